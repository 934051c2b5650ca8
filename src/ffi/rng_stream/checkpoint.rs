//! Keeping a classic stream's position: in another stream, or as text.

use crate::checkpoint::{Kind, read::Record, write};
use crate::error::{Result, refusal};
use crate::ffi::handle::{self, RngStream};
use crate::ffi::support::last_error::{attempt, status};
use crate::ffi::support::saved_text;
use crate::generator::mrg32k3a::Mrg32k3a;
use crate::stream::Stream;
use core::ffi::{c_char, c_int};
use core::ptr::null_mut;

/// Gives `to` the three positions and both flags of `from`. Its name stays. Unlike a copy of the
/// fields, this is right for a stream that looks ahead too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Assign(to: RngStream, from: RngStream) -> c_int {
    // SAFETY: the C contract.
    status("RngStream_Assign", || unsafe { handle::assign(to, from) })
}

/// Writes RngStream_WriteStateFull's text as snprintf would, with spaces for control characters
/// in the name. `text` may be NULL if `size` is 0. What could not be loaded again is refused.
///
/// # Returns
/// The length of the whole text, without its NUL; or 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Save(g: RngStream, text: *mut c_char, size: usize) -> usize {
    // SAFETY: the C contract.
    attempt("RngStream_Save", 0, || unsafe {
        let (name, mode, stream) = handle::contents(g)?;
        for (field, state) in ["Ig", "Bg", "Cg"].into_iter().zip(stream.positions()) {
            if !state.is_valid() {
                return Err(refusal!(
                    "g->{field} = {:?} is corrupt; it must hold a valid seed",
                    state.to_array()
                ));
            }
        }
        saved_text::check_name(name)?;
        saved_text::save(text, size, |out| write::saved_form(out, name, mode, stream.positions()))
    })
}

/// Creates a stream from the first record that RngStream_Save, WriteStateFull, SSJ, rlecuyer or
/// rstream wrote in `text`, skipping other lines. The package seed stays. Unless `rest` is NULL,
/// `*rest` then points past the record and any blank lines.
///
/// # Returns
/// The stream, or NULL; the last error then names the cause and the line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Load(
    text: *const c_char,
    rest: *mut *const c_char,
) -> RngStream {
    // SAFETY: the C contract.
    attempt("RngStream_Load", null_mut(), || unsafe {
        saved_text::load(text, rest, Kind::RngStream, classic_of)
    })
}

pub(in crate::ffi) fn classic_of(record: &Record) -> Result<RngStream> {
    let mut stream = Stream::starting_at(Mrg32k3a::DEFAULT.into());
    stream.restore(record)?;
    handle::create(Some(record.name), || handle::assemble(stream, record.mode))
}

/// Tells the end of a log from a damaged record, which Load refuses alike.
///
/// # Returns
/// 1 if a record for RngStream_Load, whole or damaged, starts anywhere in `text`; 0 if none does;
/// -1 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_HasRecord(text: *const c_char) -> c_int {
    // SAFETY: the C contract.
    attempt("RngStream_HasRecord", -1, || unsafe { saved_text::has_record(text, Kind::RngStream) })
}
