//! What the C++ class and the Fortran modules need beyond the C API.

use crate::RngPosition;
use crate::error::refusal;
use crate::ffi::handle::{self, draw};
use crate::ffi::support::last_error::{record, refusals, refuse_null, warn_once};
use crate::ffi::support::pointers;
use crate::ffi::{RngPosition_Spawn, WidenedInt};
use crate::generator::mrg32k3a::draw_raw;
use core::ffi::{c_char, c_int, c_void};

/// Draws a uniform from six doubles that are known to be a valid seed. A NULL `Cg` gives NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandU01OfValid(Cg: *mut f64, anti: c_int, incp: c_int) -> f64 {
    let refuse = |Cg| handle::refuse_words("RngStream_RandU01OfValid", Cg, f64::NAN);
    // SAFETY: the C contract.
    unsafe { draw::u01_of::<false>(Cg.cast(), draw::mode(anti, incp), refuse) }
}

/// Draws RngStream_RandInt's integer from six doubles that are a valid seed. A NULL `Cg` gives `i`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandIntOf(
    Cg: *mut f64,
    i: c_int,
    j: c_int,
    anti: c_int,
    incp: c_int,
) -> WidenedInt {
    let refuse = move |Cg| handle::refuse_words("RngStream_RandIntOf", Cg, i.into());
    // SAFETY: the C contract.
    unsafe { draw::int::<false>(Cg.cast(), draw::mode(anti, incp), [i, j], refuse) as WidenedInt }
}

/// Draws RngStream_RandLong's integer from six doubles that are a valid seed. A NULL `Cg` gives
/// `i`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandLongOf(
    Cg: *mut f64,
    i: i64,
    j: i64,
    anti: c_int,
    incp: c_int,
) -> i64 {
    let refuse = move |Cg| handle::refuse_words("RngStream_RandLongOf", Cg, i);
    // SAFETY: the C contract.
    unsafe { draw::long::<false>(Cg.cast(), draw::mode(anti, incp), [i, j], refuse) }
}

/// Draws RngStream_RandRaw's integer from six doubles that are a valid seed. A NULL `Cg` gives 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandRawOf(Cg: *mut f64, anti: c_int) -> u32 {
    // SAFETY: the C contract. Past the six words, nothing is read but after a seal.
    match unsafe { handle::state(Cg.cast()) } {
        Some(state) => draw_raw(state, anti != 0),
        None => handle::refuse_words("RngStream_RandRawOf", Cg.cast(), 0),
    }
}

/// RngPosition_Spawn for a pure Fortran subroutine, which can call no function with an effect.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_SpawnInto(parent: *mut c_void, child: *mut c_void) {
    if child.is_null() {
        return refuse_null("RngStream_SpawnInto", "child", ());
    }
    // SAFETY: the C contract: each points to an RngPosition, which RngStream.h does not declare.
    unsafe { child.cast::<RngPosition>().write(RngPosition_Spawn(parent.cast())) };
}

/// Writes how many of this thread's calls have failed, modulo 2^32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_CountRefusals(count: *mut u32) {
    if count.is_null() {
        return refuse_null("RngStream_CountRefusals", "count", ());
    }
    // SAFETY: the C contract.
    unsafe { count.write(refusals()) };
}

/// Records an error that a header or a module has found, as this thread's last error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Refuse(function: *const c_char, reason: *const c_char) {
    let [function, reason] = [function, reason].map(|text| {
        // SAFETY: the C contract.
        unsafe { pointers::string(text) }.and_then(|text| str::from_utf8(text).ok()).unwrap_or("?")
    });
    record(function, &refusal!("{reason}"));
}

/// Prints this thread's last error on stderr, once for each function that fails.
#[unsafe(no_mangle)]
pub extern "C" fn RngStream_Warn() {
    warn_once();
}
