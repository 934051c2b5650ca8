//! The exponential quantile.

use super::lanes::{lanes, replace};
use super::logarithm::minus_ln_of_complement;
use super::{check_scale, check_uniform, check_uniforms};
use crate::error::Result;
use crate::kernel::{Backend, Portable, dispatch};

/// −mean × ln(1 − u), for `u` in [0, 1] and a finite `mean` above 0.
#[inline]
pub fn exponential(u: f64, mean: f64) -> Result<f64> {
    check_uniform(u)?;
    check_scale("mean", mean)?;
    Ok(quantile(Portable, [u], mean)[0])
}

/// [`exponential`] on every element, in place. A refused array is left as it was.
pub fn exponential_array(u: &mut [f64], mean: f64) -> Result<()> {
    check_scale("mean", mean)?;
    check_uniforms(u)?;
    dispatch!(|backend| replace(
        u,
        #[inline(always)]
        |u| quantile(backend, u, mean)
    ));
    Ok(())
}

#[inline(always)]
fn quantile<const L: usize>(backend: impl Backend, u: [f64; L], mean: f64) -> [f64; L] {
    let x: [f64; L] = minus_ln_of_complement(backend, u);
    lanes(|i| if u[i] == 1.0 { f64::INFINITY } else { mean * x[i] })
}
