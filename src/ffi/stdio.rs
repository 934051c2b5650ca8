//! C's own `stdout` and `stderr`, so that our text interleaves with the caller's `printf`.

use libc::FILE;
use std::io::{self, Write};

// The libc crate has none of these on Linux.
unsafe extern "C" {
    #[cfg_attr(any(target_vendor = "apple", target_os = "freebsd"), link_name = "__stdoutp")]
    static mut stdout: *mut FILE;
    #[cfg_attr(any(target_vendor = "apple", target_os = "freebsd"), link_name = "__stderrp")]
    static mut stderr: *mut FILE;
    fn flockfile(file: *mut FILE);
    fn funlockfile(file: *mut FILE);
}

struct File(*mut FILE);

impl Write for File {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // SAFETY: the file is a standard stream, and the length is the slice's.
        Ok(unsafe { libc::fwrite(bytes.as_ptr().cast(), 1, bytes.len(), self.0) })
    }

    fn flush(&mut self) -> io::Result<()> {
        // SAFETY: the file is a standard stream.
        unsafe { libc::fflush(self.0) };
        Ok(())
    }
}

pub fn print(text: impl FnOnce(&mut dyn Write) -> io::Result<()>) {
    // SAFETY: libc sets this variable before any of our code runs.
    print_to(File(unsafe { stdout }), text);
}

pub fn print_error(text: impl FnOnce(&mut dyn Write) -> io::Result<()>) {
    // SAFETY: libc sets this variable before any of our code runs.
    print_to(File(unsafe { stderr }), text);
}

/// Holds the file's lock throughout, so that texts from several threads stay whole.
fn print_to(mut file: File, text: impl FnOnce(&mut dyn Write) -> io::Result<()>) {
    // SAFETY: the file is a standard stream.
    unsafe { flockfile(file.0) };
    // As after printf, a failed write shows in ferror.
    let _ = text(&mut file);
    // SAFETY: this thread took the lock above.
    unsafe { funlockfile(file.0) };
}
