//! Variates by inversion: one uniform in, one variate out, in the same order.
//!
//! Only +, −, ×, ÷ and square roots are used, unfused. IEEE 754 fixes their results, so the bits
//! are the same on every CPU and back end, and between single and array calls.
#![forbid(unsafe_code)]

mod discrete;
mod exponential;
mod lanes;
mod logarithm;
mod normal;
mod poisson;

pub use discrete::Discrete;
pub use exponential::{exponential, exponential_array};
pub use normal::{normal, normal_array};

use crate::error::{Result, refusal};
use crate::kernel::vectorised;

#[inline(always)]
fn is_uniform(u: f64) -> bool {
    (0.0..=1.0).contains(&u)
}

#[inline(always)]
fn check_uniform(u: f64) -> Result<()> {
    if is_uniform(u) { Ok(()) } else { Err(refusal!("u = {u:?}; it must be from 0 to 1")) }
}

fn check_uniforms(u: &[f64]) -> Result<()> {
    // A search could stop early, and so would not be vectorised.
    if vectorised(
        #[inline(always)]
        || u.iter().filter(|&&u| is_uniform(u)).count(),
    ) == u.len()
    {
        return Ok(());
    }
    let index: usize = u.iter().take_while(|&&u| is_uniform(u)).count();
    Err(refusal!("u[{index}] = {:?}; it must be from 0 to 1", u[index]))
}

#[inline(always)]
fn check_scale(argument: &str, value: f64) -> Result<()> {
    if value > 0.0 && value.is_finite() {
        return Ok(());
    }
    Err(refusal!("{argument} = {value:?}; it must be finite and above 0"))
}
