//! The exponential quantile.

use super::array::{invert_array, invert_runs, replace};
use super::logarithm::Reduced;
use super::{check_scale, check_uniform};
use crate::error::Result;
use crate::simd::{Backend, dispatch, scalar};

/// Below this, −ln(1 − u) rounds to u, and the series would underflow on its way there.
pub const TINY: f64 = 1.0 / (1u64 << 60) as f64;

/// −mean × ln(1 − u), for `u` in [0, 1] and a finite `mean` of 0 or more. A mean of 0 gives 0.
#[inline(always)]
pub fn exponential(u: f64, mean: f64) -> Result<f64> {
    check_uniform(u)?;
    Ok(if check_scale("mean", mean)? { quantile(u, mean) } else { 0.0 })
}

/// [`exponential`] on every element, in place. A refused array is left as it was.
#[allow(clippy::redundant_closure, reason = "only a closure is certain to be inlined")]
#[inline(always)]
pub fn exponential_array(u: &mut [f64], mean: f64) -> Result<()> {
    if !check_scale("mean", mean)? {
        return invert_runs(u, &|u| u.fill(0.0), &|_| 0.0);
    }
    let many = move |u: &mut [f64]| {
        dispatch!(|backend| replace(
            backend.sixteen(),
            u,
            #[inline(always)]
            |u| Reduced::of_complement(u),
            #[inline(always)]
            |reduced| reduced.minus_ln() * mean
        ))
    };
    invert_array(
        u,
        8,
        many,
        #[inline(always)]
        move |u| quantile(u, mean),
    )
}

#[inline(always)]
fn quantile(u: f64, mean: f64) -> f64 {
    if (TINY.to_bits()..1.0f64.to_bits()).contains(&u.to_bits()) {
        mean * Reduced::of_complement(scalar(u)).minus_ln().to_array()[0]
    } else if u == 1.0 {
        f64::INFINITY
    } else {
        mean * u.abs()
    }
}
