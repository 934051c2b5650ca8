//! Saved text in C's buffers. Each function here relies on the C contract.

use super::error::null;
use super::memory;
use crate::checkpoint::read::{Record, first_record};
use crate::checkpoint::{Kind, write};
use crate::error::Result;
use crate::output::Slot;
use crate::text::{Text, write_into};
use core::ffi::c_char;

/// Writes a record as snprintf would, and gives its whole length.
pub unsafe fn save(text: *mut c_char, size: usize, record: impl Fn(&mut Text)) -> Result<usize> {
    let length: usize = write::measure(&record)?;
    // SAFETY: the C contract.
    let buffer: &mut [Slot<u8>] =
        unsafe { memory::output(text.cast(), size.min(length + 1), "text") }?;
    buffer.iter_mut().for_each(|byte| byte.set(0));
    if let Some(room) = buffer.len().checked_sub(1) {
        // SAFETY: these bytes were just set.
        let room: &mut [u8] = unsafe { core::slice::from_raw_parts_mut(text.cast(), room) };
        // A buffer that is too small takes what fits.
        write_into(room, record);
    }
    Ok(length)
}

/// Builds a stream from the first record, and only then moves `rest` past it.
pub unsafe fn load<T>(
    text: *const c_char,
    rest: *mut *const c_char,
    kind: Kind,
    build: impl FnOnce(&Record) -> Result<T>,
) -> Result<T> {
    if text.is_null() {
        return Err(null("text"));
    }
    // SAFETY: the C contract; `text` is not NULL.
    let record: Record = unsafe { read(text, kind) }?;
    let stream: T = build(&record)?;
    if !rest.is_null() {
        // SAFETY: the C contract; the offset is within the string.
        unsafe { rest.write(text.add(record.rest)) };
    }
    Ok(stream)
}

#[inline(never)]
unsafe fn read<'a>(mut next: *const c_char, kind: Kind) -> Result<Record<'a>> {
    // No strlen: over many records, that would take quadratic time.
    // SAFETY: the C contract: this is a C string, and `next` never passes its NUL.
    let pieces = core::iter::from_fn(move || unsafe {
        let mut length: usize = libc::strcspn(next, c"\r\n".as_ptr());
        length += usize::from(*next.add(length) != 0);
        let piece: &[u8] = core::slice::from_raw_parts(next.cast(), length);
        next = next.add(length);
        (length > 0).then_some(piece)
    });
    first_record(pieces, kind)
}
