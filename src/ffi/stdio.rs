//! C's own standard streams, so that our text interleaves with the caller's `printf`.

use libc::FILE;
use std::io::{self, Write};

// The libc crate has none of these on Linux.
unsafe extern "C" {
    #[cfg_attr(any(target_vendor = "apple", target_os = "freebsd"), link_name = "__stdoutp")]
    static mut stdout: *mut FILE;
    #[cfg_attr(any(target_vendor = "apple", target_os = "freebsd"), link_name = "__stderrp")]
    static mut stderr: *mut FILE;
    #[cfg_attr(any(target_vendor = "apple", target_os = "freebsd"), link_name = "__stdinp")]
    static mut stdin: *mut FILE;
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

/// What was next on C's `stdin`.
pub enum Input {
    /// A number beyond 64 bits comes back as the nearest that fits.
    Number(i64),
    /// The rest of that line has been skipped.
    NoNumber,
    End,
}

/// Reads a decimal integer and, like scanf, leaves what follows it for the caller's next read.
pub fn read_integer() -> Input {
    // SAFETY: libc sets `stdin` before any of our code runs.
    let next = || u8::try_from(unsafe { libc::fgetc(stdin) }).ok();
    let mut byte: Option<u8> = std::iter::from_fn(next).find(|byte| !byte.is_ascii_whitespace());
    let sign: i64 = if byte == Some(b'-') { -1 } else { 1 };
    match byte {
        None => return Input::End,
        Some(b'+' | b'-') => byte = next(),
        Some(_) => {}
    }
    let mut value: Option<i64> = None;
    while let Some(digit @ b'0'..=b'9') = byte {
        value = Some(value.unwrap_or(0).saturating_mul(10).saturating_add((digit - b'0').into()));
        byte = next();
    }
    let Some(value) = value else {
        while byte.is_some_and(|byte| byte != b'\n') {
            byte = next();
        }
        return Input::NoNumber;
    };
    if let Some(byte) = byte {
        // SAFETY: as above.
        unsafe { libc::ungetc(byte.into(), stdin) };
    }
    Input::Number(sign * value)
}
