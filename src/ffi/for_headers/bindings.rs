//! What the C++ class and the Fortran modules need beyond the C API.

use crate::RngPosition;
use crate::checkpoint::Kind;
use crate::checkpoint::read::incremental::Progress;
use crate::error::refusal;
use crate::ffi::handle::{self, draw};
use crate::ffi::support::last_error::{attempt, record, refusals, refuse_null, warn_once};
use crate::ffi::support::{pointers, saved_text};
use crate::ffi::{RngPosition_Spawn, WidenedInt};
use crate::generator::mrg32k3a::draw_raw;
use core::ffi::{c_char, c_int, c_void};

/// A faster RngStream_RandU01Of, for words that are known to be a valid seed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandU01OfValid(Cg: *mut f64, anti: c_int, incp: c_int) -> f64 {
    let refuse = |Cg| handle::refuse_words("RngStream_RandU01OfValid", Cg, f64::NAN);
    // SAFETY: the C contract.
    unsafe { draw::u01_of::<false>(Cg.cast(), draw::mode(anti, incp), refuse) }
}

/// The same for RngStream_RandInt.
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

/// The same for RngStream_RandLong.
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

/// The same for RngStream_RandRaw.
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

/// Writes how many of this thread's calls were refused, modulo 2^32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_CountRefusals(count: *mut u32) {
    if count.is_null() {
        return refuse_null("RngStream_CountRefusals", "count", ());
    }
    // SAFETY: the C contract.
    unsafe { count.write(refusals()) };
}

/// Records a refusal of their own, as this thread's last error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Refuse(function: *const c_char, reason: *const c_char) {
    let [function, reason] = [function, reason].map(|text| {
        // SAFETY: the C contract.
        unsafe { pointers::string(text) }.and_then(|text| str::from_utf8(text).ok()).unwrap_or("?")
    });
    record(function, &refusal!("{reason}"));
}

/// Prints this thread's last error on stderr, once for each function that refuses.
#[unsafe(no_mangle)]
pub extern "C" fn RngStream_Warn() {
    warn_once();
}

/// For a text that comes piece by piece: how many of the `length` bytes so far Load needs,
/// to accept or refuse them. Call it at each line end, and in a long line whenever that has doubled.
/// `any` is non-zero for RandomStream_Load. `progress` is four words, which start at 0.
///
/// # Returns
/// The number of bytes; or 0 if Load needs more, or for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Enough(
    text: *const c_char,
    length: usize,
    any: c_int,
    progress: *mut usize,
) -> usize {
    // SAFETY: the C contract; any four words are a `Progress`.
    attempt("RngStream_Enough", 0, || unsafe {
        let text = pointers::input(text.cast(), length, "text")?;
        let progress = pointers::reference(progress.cast::<Progress>(), "progress")?;
        Ok(progress.enough(text, kind(any)).unwrap_or(0))
    })
}

/// A slower RngStream_Enough, for programs that were compiled with it: whether Load needs more than
/// the lines so far. `*settled` starts at 0, and keeps how much need not be read again.
///
/// # Returns
/// 1 or 0; or -1 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_NeedsMore(
    text: *const c_char,
    any: c_int,
    settled: *mut usize,
) -> c_int {
    // SAFETY: the C contract.
    attempt("RngStream_NeedsMore", -1, || unsafe {
        saved_text::needs_more(text, kind(any), pointers::reference(settled, "settled")?)
    })
}

fn kind(any: c_int) -> Kind {
    if any == 0 { Kind::RngStream } else { Kind::RandomStream }
}
