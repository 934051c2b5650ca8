//! Variates by inversion: one uniform in, one variate out, in the same order.
//!
//! Only +, −, ×, ÷ and square roots are used, unfused. IEEE 754 fixes their results, so the bits
//! are the same on every CPU and back end, and between single and array calls.
#![forbid(unsafe_code)]

mod array;
mod discrete;
mod exponential;
mod logarithm;
mod normal;
mod poisson;
mod polynomial;

pub use discrete::Discrete;
pub use exponential::{exponential, exponential_array};
pub(crate) use normal::check_parameters;
pub use normal::{normal, normal_array};

/// For the tool that writes `device_invert.h`.
#[doc(hidden)]
pub mod constants {
    pub use super::discrete::FLAT_MARK;
    pub use super::exponential::TINY;
    pub use super::logarithm::{MIRROR, SERIES};
    pub use super::normal::{
        CENTRE, CENTRE_EDGE, FAR_SHIFT, FAR_TAIL, FAR_TAIL_TERMS, NEAR_SHIFT, NEAR_TAIL,
    };
}

use crate::error::{Error, Result, rarely, refusal};

// The checks compare bits. That is quicker, and no flush-to-zero mode changes the answer.

/// The bits of `value.abs()`, hidden so that the compiler does not compare doubles after all.
fn magnitude(value: f64) -> u64 {
    core::hint::black_box(value.to_bits()) << 1 >> 1
}

#[inline(always)]
fn is_uniform(u: f64) -> bool {
    u.to_bits() <= 1.0f64.to_bits() || u.to_bits() == (-0.0f64).to_bits()
}

#[inline(always)]
fn check_uniform(u: f64) -> Result<()> {
    if is_uniform(u) { Ok(()) } else { Err(wrong("u", u, "from 0 to 1")) }
}

/// Finite and above 0.
#[inline(always)]
pub(crate) fn is_positive(value: f64) -> bool {
    (1..f64::INFINITY.to_bits()).contains(&value.to_bits())
}

/// Whether a valid scale is above 0. One of 0 must not meet the infinite ends of a quantile.
#[inline(always)]
pub(crate) fn check_scale(argument: &str, value: f64) -> Result<bool> {
    if is_positive(value) {
        return Ok(true);
    }
    rarely();
    if magnitude(value) == 0 {
        Ok(false)
    } else {
        Err(wrong(argument, value, "finite and not negative"))
    }
}

/// Out of line, so that a valid call keeps its arguments in registers.
#[cold]
#[inline(never)]
fn wrong(argument: &str, value: f64, limit: &str) -> Error {
    refusal!("{argument} = {value:?}; it must be {limit}")
}
