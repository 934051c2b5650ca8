//! Why a call was refused. Nothing here allocates, so a lack of memory can be reported too.
#![forbid(unsafe_code)]

use crate::text::write_into;
use core::fmt::{self, Display, Formatter};

const CAPACITY: usize = 255;

/// A refusal. Its text names the argument, its value and the limit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Error {
    text: [u8; CAPACITY],
    length: u8,
}

/// The result of a call that can be refused.
pub type Result<T> = core::result::Result<T, Error>;

/// Builds an [`Error`] as `format!` builds a string.
macro_rules! refusal {
    ($($message:tt)*) => { $crate::error::Error::new(format_args!($($message)*)) };
}
pub(crate) use refusal;

impl Error {
    #[cold]
    #[inline(never)]
    pub(crate) fn new(message: fmt::Arguments) -> Self {
        let mut text = [0; CAPACITY];
        let length = write_into(&mut text, |out| out.write_fmt(message)) as u8;
        Self { text, length }
    }

    pub(crate) fn as_str(&self) -> &str {
        self.text[..self.length.into()].utf8_chunks().next().map_or("", |chunk| chunk.valid())
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl core::error::Error for Error {}

/// Keeps the code after it out of the usual path.
#[cold]
#[inline]
pub(crate) fn rarely() {}

/// The start of a caller's text, quoted, in printable ASCII.
pub(crate) struct Excerpt<'a>(pub &'a [u8]);

impl Display for Excerpt<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let (shown, rest) = self.0.split_at(self.0.len().min(24));
        write!(f, "\"{}{}\"", shown.escape_ascii(), if rest.is_empty() { "" } else { "..." })
    }
}
