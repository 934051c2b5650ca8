//! RngInvert.h: variates by inversion.

use super::support::last_error::{attempt, status};
use super::support::pointers;
use crate::error::{Result, refusal};
use crate::invert::{self, Discrete};
use core::ffi::c_int;
use core::ptr::null_mut;

/// Opaque. It is read-only once made, so threads may share it.
pub struct RngDiscrete_Table(Discrete);

/// A handle to a discrete distribution.
pub type RngDiscrete = *mut RngDiscrete_Table;

/// The exponential quantile -mean * ln(1 - u), for `u` in [0, 1] and a finite `mean` of 0 or more.
/// A mean of 0 gives 0 for every `u`.
///
/// # Returns
/// The variate (infinity at u = 1), or NaN.
#[unsafe(no_mangle)]
pub extern "C" fn RngInvert_Exponential(u: f64, mean: f64) -> f64 {
    attempt("RngInvert_Exponential", f64::NAN, || invert::exponential(u, mean))
}

/// The normal quantile, for `u` in [0, 1], a finite `mean`, and a finite `sd` of 0 or more.
/// An `sd` of 0 gives the mean for every `u`.
///
/// # Returns
/// The variate (an infinity at u = 0 and u = 1), or NaN.
#[unsafe(no_mangle)]
pub extern "C" fn RngInvert_Normal(u: f64, mean: f64, sd: f64) -> f64 {
    attempt("RngInvert_Normal", f64::NAN, || invert::normal(u, mean, sd))
}

/// RngInvert_Exponential on `n` values, in place and with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngInvert_ExponentialArray(u: *mut f64, n: usize, mean: f64) -> c_int {
    let single = move |u| invert::exponential(u, mean);
    let whole = move |u: &mut [f64]| invert::exponential_array(u, mean);
    // SAFETY: the C contract.
    unsafe { in_place(&"RngInvert_ExponentialArray", u, n, single, whole) }
}

/// RngInvert_Normal on `n` values, in place and with the same bits.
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

/// Creates the distribution on 0 to n - 1 with probabilities in proportion to `weights`.
/// They must be finite and not negative, and one must be above zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngDiscrete_Create(weights: *const f64, n: usize) -> RngDiscrete {
    attempt("RngDiscrete_Create", null_mut(), || {
        // SAFETY: the C contract.
        let weights: &[f64] = unsafe { pointers::input(weights, n, "weights") }?;
        pointers::allocate(RngDiscrete_Table(Discrete::new(weights)?))
    })
}

/// Creates the Poisson distribution, for a `mean` from 0 to 1e9.
#[unsafe(no_mangle)]
pub extern "C" fn RngDiscrete_CreatePoisson(mean: f64) -> RngDiscrete {
    attempt("RngDiscrete_CreatePoisson", null_mut(), || {
        pointers::allocate(RngDiscrete_Table(Discrete::poisson(mean)?))
    })
}

/// Creates an equal table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngDiscrete_Copy(d: RngDiscrete) -> RngDiscrete {
    attempt("RngDiscrete_Copy", null_mut(), || {
        // SAFETY: the C contract.
        pointers::allocate(RngDiscrete_Table(unsafe { pointers::shared(d, "d") }?.0.try_clone()?))
    })
}

/// Inverts `u` in [0, 1], in expected constant time. A value of weight zero never comes up.
///
/// # Returns
/// The least k with F(k) >= u, or -1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngDiscrete_Invert(d: RngDiscrete, u: f64) -> i64 {
    // SAFETY: the C contract.
    attempt("RngDiscrete_Invert", -1, || unsafe { pointers::shared(d, "d") }?.0.invert(u))
}

/// Writes the table as one array of doubles, which a kernel inverts with RngDevice_Invert, of
/// rngstreams/device_invert.h. With an `n` of 0 it only gives the length; any other must reach that.
///
/// # Returns
/// The number of doubles, or 0.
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
