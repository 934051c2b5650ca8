//! C's own standard streams, so that our text interleaves with the caller's `printf`.

use super::system;
use crate::text::Text;

pub fn print(text: impl FnOnce(&mut Text)) {
    print_to(system::standard_files()[1], text);
}

pub fn print_error(text: impl FnOnce(&mut Text)) {
    print_to(system::standard_files()[2], text);
}

/// Holds the file's lock throughout, so that texts from several threads stay whole.
fn print_to(file: *mut libc::FILE, text: impl FnOnce(&mut Text)) {
    // SAFETY: the file is a standard stream, and each length is its slice's.
    system::uncancellable(|| unsafe {
        system::lock_file(file);
        // As after printf, a failed write shows in ferror.
        text(&mut Text(&mut |bytes| _ = libc::fwrite(bytes.as_ptr().cast(), 1, bytes.len(), file)));
        system::unlock_file(file);
    });
}

/// Shows a prompt that is still in `stdout`'s buffer.
pub fn flush() {
    // SAFETY: the file is a standard stream.
    system::uncancellable(|| unsafe { libc::fflush(system::standard_files()[1]) });
}

/// The next byte of `stdin`.
pub fn read() -> Option<u8> {
    // SAFETY: the file is a standard stream.
    system::uncancellable(|| unsafe { libc::fgetc(system::standard_files()[0]) }).try_into().ok()
}

pub fn unread(byte: u8) {
    // SAFETY: the file is a standard stream.
    unsafe { libc::ungetc(byte.into(), system::standard_files()[0]) };
}
