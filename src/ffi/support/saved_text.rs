//! Saved text in C's buffers. Each function here relies on the C contract.

use super::last_error::null;
use super::pointers;
use crate::checkpoint::read::incremental::{self, Verdict};
use crate::checkpoint::read::{self, Record, first_record};
use crate::checkpoint::{Kind, piece, write};
use crate::error::Result;
use crate::output::Slot;
use crate::text::{Text, write_into};
use core::ffi::{c_char, c_int};

/// Writes a record as snprintf would, and gives its whole length.
pub unsafe fn save(text: *mut c_char, size: usize, record: impl Fn(&mut Text)) -> Result<usize> {
    let length: usize = write::measure(&record)?;
    // SAFETY: the C contract.
    let buffer: &mut [Slot<u8>] =
        unsafe { pointers::output(text.cast(), size.min(length + 1), "text") }?;
    buffer.iter_mut().for_each(|byte| byte.set(0));
    if let Some(room) = buffer.len().checked_sub(1) {
        // SAFETY: these bytes were just set.
        let room: &mut [u8] = unsafe { core::slice::from_raw_parts_mut(text.cast(), room) };
        // A buffer that is too small takes what fits.
        write_into(room, record);
    }
    Ok(length)
}

/// Refuses a name that would be loaded in the place of its stream.
pub fn check_name(name: &[u8]) -> Result<()> {
    if name.len() <= write::SHORT_NAME {
        return Ok(());
    }
    let copy = pointers::allocate_string(name)?;
    // SAFETY: the copy is new, has this length, and is not used after it is freed.
    unsafe {
        let checked = write::check_name(core::slice::from_raw_parts_mut(copy.cast(), name.len()));
        libc::free(copy.cast());
        checked
    }
}

/// Builds a stream from the first record, and only then moves `rest` past it.
pub unsafe fn load<T>(
    text: *const c_char,
    rest: *mut *const c_char,
    kind: Kind,
    build: impl FnOnce(&Record) -> Result<T>,
) -> Result<T> {
    // SAFETY: the C contract.
    let source = unsafe { source(text) }?;
    let record = first_record(&source, kind)?;
    let stream: T = build(&record)?;
    if !rest.is_null() {
        // SAFETY: the C contract; the offset is within the string.
        unsafe { rest.write(text.add(record.rest)) };
    }
    Ok(stream)
}

pub unsafe fn has_record(text: *const c_char, kind: Kind) -> Result<c_int> {
    // SAFETY: the C contract.
    Ok(read::presence(&unsafe { source(text) }?, kind).min(1).into())
}

pub unsafe fn needs_more(text: *const c_char, kind: Kind, settled: &mut usize) -> Result<c_int> {
    // Each line brings a verdict, so more would make the time quadratic.
    const PATIENCE: usize = 2048;
    // SAFETY: the C contract; an earlier call read as far as `settled`.
    let verdict = incremental::verdict(&unsafe { source(text) }?, *settled, kind, PATIENCE);
    let Verdict::Undecided(open, _) = verdict else { return Ok(0) };
    *settled = open;
    Ok(1)
}

/// No strlen: over many records, that would take quadratic time.
unsafe fn source<'a>(text: *const c_char) -> Result<impl Copy + Fn(usize, usize) -> &'a [u8]> {
    if text.is_null() {
        return Err(null("text"));
    }
    // SAFETY: the C contract: this is a C string. Each offset is one that an earlier piece reached,
    // and no piece passes the NUL.
    Ok(move |offset: usize, most: usize| unsafe {
        let start = text.add(offset);
        piece(core::slice::from_raw_parts(start.cast(), libc::strnlen(start, most)), 0, most)
    })
}
