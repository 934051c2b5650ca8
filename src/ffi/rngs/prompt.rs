//! Reads the answer to rngs.h's prompt.
#![forbid(unsafe_code)]

use crate::os::stdio::{read, unread};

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
    let mut byte: Option<u8> = core::iter::from_fn(read).find(|byte| !byte.is_ascii_whitespace());
    let sign: i64 = if byte == Some(b'-') { -1 } else { 1 };
    match byte {
        None => return Input::End,
        Some(b'+' | b'-') => byte = read(),
        Some(_) => {}
    }
    let mut value: Option<i64> = None;
    while let Some(digit @ b'0'..=b'9') = byte {
        value = Some(value.unwrap_or(0).saturating_mul(10).saturating_add((digit - b'0').into()));
        byte = read();
    }
    let Some(value) = value else {
        while byte.is_some_and(|byte| byte != b'\n') {
            byte = read();
        }
        return Input::NoNumber;
    };
    if let Some(byte) = byte {
        unread(byte);
    }
    Input::Number(sign * value)
}
