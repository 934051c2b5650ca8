//! How the C++ classes and the Fortran modules read records. `any` is non-zero for a RandomStream.

use crate::checkpoint::read::{first_record, incremental::Progress, presence};
use crate::checkpoint::{Kind, piece};
use crate::ffi::support::last_error::attempt;
use crate::ffi::support::{pointers, saved_text};
use crate::ffi::{any_of, classic_of};
use core::ffi::{c_char, c_int, c_void};

/// RngStream_Load, or with `any` RandomStream_Load, on `length` bytes that may hold NULs.
/// `*rest` becomes the offset of what follows the record.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_LoadBytes(
    text: *const c_char,
    length: usize,
    any: c_int,
    rest: *mut usize,
) -> *mut c_void {
    let function = if any == 0 { "RngStream_Load" } else { "RandomStream_Load" };
    // SAFETY: the C contract.
    attempt(function, core::ptr::null_mut(), || unsafe {
        let (text, rest) =
            (pointers::input(text.cast(), length, "text")?, pointers::reference(rest, "rest")?);
        let source = |offset, most| piece(text, offset, most);
        let record = first_record(&source, kind(any))?;
        let stream = if any == 0 { classic_of(&record)?.cast() } else { any_of(&record)?.cast() };
        *rest = record.rest;
        Ok(stream)
    })
}

/// HasRecord on `length` bytes. It gives 2 in the place of 1 if further lines could show that
/// several ranks have mixed the record.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_FindInBytes(
    text: *const c_char,
    length: usize,
    any: c_int,
) -> c_int {
    attempt("RngStream_FindInBytes", -1, || {
        // SAFETY: the C contract.
        let text = unsafe { pointers::input(text.cast(), length, "text") }?;
        Ok(presence(&|offset, most| piece(text, offset, most), kind(any)).into())
    })
}

/// For a text that comes piece by piece: how many of the `length` bytes so far Load needs,
/// to accept or reject them. Call it at each line end, and in a long line whenever that has doubled.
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
