//! Somewhere to write text. Unlike `fmt::Write` it takes any bytes, as a stream's name may hold.
#![forbid(unsafe_code)]

use core::fmt;

/// Hands each piece to a function. `write!` and `writeln!` work on it, and cannot fail.
pub struct Text<'a>(pub &'a mut dyn FnMut(&[u8]));

impl Text<'_> {
    pub fn write_bytes(&mut self, bytes: &[u8]) {
        self.0(bytes);
    }

    pub fn write_fmt(&mut self, arguments: fmt::Arguments) {
        let _ = fmt::write(self, arguments);
    }
}

impl fmt::Write for Text<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.write_bytes(text.as_bytes());
        Ok(())
    }
}

/// Writes as much of a text as fits, and gives that length.
pub fn write_into(buffer: &mut [u8], text: impl FnOnce(&mut Text)) -> usize {
    let mut length = 0;
    text(&mut Text(&mut |bytes| {
        let fitting = bytes.len().min(buffer.len() - length);
        buffer[length..][..fitting].copy_from_slice(&bytes[..fitting]);
        length += fitting;
    }));
    length
}
