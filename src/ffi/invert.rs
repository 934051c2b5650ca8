//! RngInvert.h: variates by inversion.

use super::support::last_error::{attempt, status};
use super::support::pointers;
use crate::error::{Result, refusal};
use crate::invert::{self, Discrete};
use core::ffi::c_int;
use core::ptr::null_mut;

/// The fields are private. A table does not change once it is made, so threads may share it.
pub struct RngDiscrete_Table(Discrete);

/// A handle to a discrete distribution.
pub type RngDiscrete = *mut RngDiscrete_Table;

/// Converts a uniform `u` to the exponential variate -mean * ln(1 - u). A mean of 0 gives 0 for any
/// `u`.
///
/// # Returns
/// The variate, which is infinite at u = 1; or NaN if `u` is not in [0, 1], or `mean` is negative
/// or not finite.
#[unsafe(no_mangle)]
pub extern "C" fn RngInvert_Exponential(u: f64, mean: f64) -> f64 {
    attempt("RngInvert_Exponential", f64::NAN, || invert::exponential(u, mean))
}

/// Converts a uniform `u` to a normal variate, by inversion. An `sd` of 0 gives the mean for any
/// `u`.
///
/// # Returns
/// The variate, which is infinite at u = 0 and u = 1; or NaN if `u` is not in [0, 1], `sd` is
/// negative, or `mean` or `sd` is not finite.
#[unsafe(no_mangle)]
pub extern "C" fn RngInvert_Normal(u: f64, mean: f64, sd: f64) -> f64 {
    attempt("RngInvert_Normal", f64::NAN, || invert::normal(u, mean, sd))
}

/// Replaces `n` uniforms with their exponential variates, which have the bits of
/// RngInvert_Exponential.
///
/// # Returns
/// 0; or -1, with the array unchanged, if `u` is NULL and `n` is not 0, or if RngInvert_Exponential
/// would fail for any element.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngInvert_ExponentialArray(u: *mut f64, n: usize, mean: f64) -> c_int {
    let single = move |u| invert::exponential(u, mean);
    let whole = move |u: &mut [f64]| invert::exponential_array(u, mean);
    // SAFETY: the C contract.
    unsafe { in_place(&"RngInvert_ExponentialArray", u, n, single, whole) }
}

/// Replaces `n` uniforms with their normal variates, which have the bits of RngInvert_Normal.
///
/// # Returns
/// 0; or -1, with the array unchanged, if `u` is NULL and `n` is not 0, or if RngInvert_Normal
/// would fail for any element.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngInvert_NormalArray(u: *mut f64, n: usize, mean: f64, sd: f64) -> c_int {
    let single = move |u| invert::normal(u, mean, sd);
    let whole = move |u: &mut [f64]| invert::normal_array(u, mean, sd);
    // SAFETY: the C contract.
    unsafe { in_place(&"RngInvert_NormalArray", u, n, single, whole) }
}

/// Inverts the array by `whole`, unless it has one value and `single` accepts that.
#[inline(always)]
unsafe fn in_place(
    function: &&str,
    u: *mut f64,
    n: usize,
    single: impl FnOnce(f64) -> Result<f64>,
    whole: impl FnOnce(&mut [f64]) -> Result<()>,
) -> c_int {
    /// Out of line: its set-up would cost one value a quarter of its time.
    #[inline(never)]
    unsafe fn otherwise(
        u: *mut f64,
        n: usize,
        whole: impl FnOnce(&mut [f64]) -> Result<()>,
        function: &&str,
    ) -> c_int {
        // SAFETY: the C contract.
        status(function, || whole(unsafe { pointers::in_place(u, n, "u") }?))
    }
    // SAFETY: the C contract.
    unsafe {
        if n == 1
            && let Some(only) = u.as_mut()
            && let Ok(variate) = single(*only)
        {
            *only = variate;
            return 0;
        }
        otherwise(u, n, whole, function)
    }
}

/// Creates the table of a distribution on 0 to n - 1, with probabilities in proportion to
/// `weights`.
///
/// # Returns
/// The table; or NULL if `weights` is NULL, a weight is negative or not finite, no weight is above
/// 0, or there is no memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngDiscrete_Create(weights: *const f64, n: usize) -> RngDiscrete {
    attempt("RngDiscrete_Create", null_mut(), || {
        // SAFETY: the C contract.
        let weights: &[f64] = unsafe { pointers::input(weights, n, "weights") }?;
        pointers::allocate(RngDiscrete_Table(Discrete::new(weights)?))
    })
}

/// Creates the table of a Poisson distribution.
///
/// # Returns
/// The table; or NULL if `mean` is not from 0 to 1e9, or there is no memory.
#[unsafe(no_mangle)]
pub extern "C" fn RngDiscrete_CreatePoisson(mean: f64) -> RngDiscrete {
    attempt("RngDiscrete_CreatePoisson", null_mut(), || {
        pointers::allocate(RngDiscrete_Table(Discrete::poisson(mean)?))
    })
}

/// Creates a copy of a table.
///
/// # Returns
/// The copy; or NULL if `d` is NULL or there is no memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngDiscrete_Copy(d: RngDiscrete) -> RngDiscrete {
    attempt("RngDiscrete_Copy", null_mut(), || {
        // SAFETY: the C contract.
        pointers::allocate(RngDiscrete_Table(unsafe { pointers::shared(d, "d") }?.0.try_clone()?))
    })
}

/// Converts a uniform `u` to a value of the distribution, in expected constant time. A value of
/// weight 0 does not occur.
///
/// # Returns
/// The least k whose cumulative probability is `u` or more; or -1 if `d` is NULL or `u` is not in
/// [0, 1].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngDiscrete_Invert(d: RngDiscrete, u: f64) -> i64 {
    // SAFETY: the C contract.
    attempt("RngDiscrete_Invert", -1, || unsafe { pointers::shared(d, "d") }?.0.invert(u))
}

/// Writes the table as one array of doubles, for RngDevice_Invert in rngstreams/device_invert.h. If
/// `n` is 0, it writes nothing, and only gives the length.
///
/// # Returns
/// The number of doubles; or 0 if `d` is NULL, or if `n` is not 0 and `out` is NULL or too short.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngDiscrete_Flatten(d: RngDiscrete, out: *mut f64, n: usize) -> usize {
    // SAFETY: the C contract.
    attempt("RngDiscrete_Flatten", 0, || unsafe {
        let values = pointers::shared(d, "d")?.0.flatten();
        let length = values.clone().count();
        if (1..length).contains(&n) {
            return Err(refusal!("n = {n}; it must be 0, or at least {length}"));
        }
        let slots = pointers::output(out, n.min(length), "out")?;
        slots.iter_mut().zip(values).for_each(|(slot, value)| slot.set(value));
        Ok(length)
    })
}

/// Frees a table. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngDiscrete_Delete(d: RngDiscrete) {
    // SAFETY: the C contract.
    unsafe { pointers::release(d) }
}
