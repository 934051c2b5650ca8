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

/// Copies the three states and both modes of `from` to `to`, which keeps its name. Unlike a copy of
/// the fields, this also works with the look-ahead header.
///
/// # Returns
/// 0; or -1 if a stream is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Assign(to: RngStream, from: RngStream) -> c_int {
    // SAFETY: the C contract.
    status("RngStream_Assign", || unsafe { handle::assign(to, from) })
}

/// Writes the stream as a record: the text of RngStream_WriteStateFull, with spaces for any control
/// characters in the name. Like snprintf, it writes at most `size` bytes, with a NUL at the end.
/// `text` may be NULL if `size` is 0.
///
/// # Returns
/// The length of the whole record, without the NUL; or 0 if a pointer is NULL, the struct is
/// corrupt, or the record could not be loaded again.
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

/// Creates a stream from the first record in `text` that RngStream_Save, WriteStateFull, SSJ,
/// rlecuyer or rstream wrote. The package seed does not change. Other lines are skipped. Unless
/// `rest` is NULL, `*rest` then points past the record and any blank lines.
///
/// # Returns
/// The stream; or NULL if `text` is NULL, has no record, or its first record is damaged, or if
/// there is no memory. The last error then names the cause, and the line of any damage.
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

/// Tells whether `text` holds a record for RngStream_Load, whole or damaged. Load fails both at the
/// end of a log and on a damaged record, so use this to tell the two cases apart.
///
/// # Returns
/// 1 if a record starts anywhere in `text`; 0 if none does; or -1 if `text` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_HasRecord(text: *const c_char) -> c_int {
    // SAFETY: the C contract.
    attempt("RngStream_HasRecord", -1, || unsafe { saved_text::has_record(text, Kind::RngStream) })
}
