//! The exponential quantile.

use super::logarithm::minus_ln_of_complement;
use super::{check_scale, check_uniform, check_uniforms};
use crate::error::Result;
use crate::kernel::vectorised;

/// −mean × ln(1 − u), for `u` in [0, 1] and a finite `mean` above 0.
#[inline]
pub fn exponential(u: f64, mean: f64) -> Result<f64> {
    check_uniform(u)?;
    check_scale("mean", mean)?;
    Ok(mean * quantile(u))
}

/// [`exponential`] on every element, in place. A refused array is left as it was.
pub fn exponential_array(u: &mut [f64], mean: f64) -> Result<()> {
    check_scale("mean", mean)?;
    check_uniforms(u)?;
    vectorised(
        #[inline(always)]
        move || {
            for u in u {
                *u = mean * quantile(*u);
            }
        },
    );
    Ok(())
}

#[inline(always)]
fn quantile(u: f64) -> f64 {
    let x: f64 = minus_ln_of_complement(u);
    if u == 1.0 { f64::INFINITY } else { x }
}
