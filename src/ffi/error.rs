//! Each thread's last refusal.

use super::stdio;
use crate::error::{Error, Result, refusal};
use std::cell::Cell;
use std::ffi::{c_char, c_int};
use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Holds a function's name, an [`Error`] and the closing NUL.
const CAPACITY: usize = 320;

thread_local! {
    // No destructor and no allocation, so unloading the library is safe.
    static LAST_ERROR: Cell<[u8; CAPACITY]> = const { Cell::new([0; CAPACITY]) };
    static REFUSALS: Cell<u32> = const { Cell::new(0) };
}

pub fn refusals() -> u32 {
    REFUSALS.get()
}

pub fn last_error() -> *const c_char {
    LAST_ERROR.with(|text| text.as_ptr().cast())
}

#[cold]
#[inline(never)]
pub fn record(function: &str, error: &Error) {
    let mut text: [u8; CAPACITY] = [0; CAPACITY];
    let _ = write!(&mut text[..CAPACITY - 1], "{function}: {error}");
    LAST_ERROR.set(text);
    REFUSALS.set(REFUSALS.get().wrapping_add(1));
}

/// Runs an export's body. A refusal is recorded, and gives `refused`.
#[inline(always)]
pub fn attempt<T>(function: &str, refused: T, body: impl FnOnce() -> Result<T>) -> T {
    match body() {
        Ok(value) => value,
        Err(error) => {
            record(function, &error);
            refused
        }
    }
}

/// [`attempt`], for exports that return 0 or −1.
#[inline(always)]
pub fn status(function: &str, body: impl FnOnce() -> Result<()>) -> c_int {
    attempt(function, -1, || body().map(|()| 0))
}

#[cold]
#[inline(never)]
pub fn null(argument: &str) -> Error {
    refusal!("{argument} is NULL; it must not be")
}

/// Records a NULL argument. Out of line, so that a draw needs no stack frame.
#[cold]
#[inline(never)]
pub fn refuse_null<T>(function: &str, argument: &str, refused: T) -> T {
    record(function, &null(argument));
    refused
}

/// [`refuse_null`] for a classic call, whose caller cannot be looking for an error.
#[cold]
#[inline(never)]
pub fn warn_null<T>(function: &str, argument: &str, refused: T) -> T {
    static WARNED: AtomicBool = AtomicBool::new(false);
    if !WARNED.swap(true, Relaxed) {
        stdio::print_error(|out| {
            writeln!(out, "{function}: {} (later cases are not printed)", null(argument))
        });
    }
    refuse_null(function, argument, refused)
}
