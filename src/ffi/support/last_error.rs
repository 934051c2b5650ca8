//! Each thread's last refusal.

use crate::error::{Error, Result, refusal};
use crate::os::{stdio, threads};
use crate::text::write_into;
use core::ffi::{CStr, c_char, c_int};
use core::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

/// A thread gets this with its first refusal.
struct Refusals {
    count: u32,
    /// A function's name, an [`Error`] and the closing NUL.
    last: [u8; 320],
}

/// Refusals in threads that could not get that memory. They count for every thread.
static UNRECORDED: AtomicU32 = AtomicU32::new(0);

fn own_refusals<'a>(create: bool) -> Option<&'a mut Refusals> {
    // SAFETY: the block has this size, zeros are valid, and each caller drops the reference at once.
    unsafe { threads::own_block(size_of::<Refusals>(), create).cast::<Refusals>().as_mut() }
}

pub fn refusals() -> u32 {
    own_refusals(false).map_or(0, |own| own.count).wrapping_add(UNRECORDED.load(Relaxed))
}

pub fn last_error() -> *const c_char {
    match own_refusals(false) {
        Some(own) => own.last.as_ptr().cast(),
        None if UNRECORDED.load(Relaxed) == 0 => c"".as_ptr(),
        None => c"out of memory, even for the reason of a refusal".as_ptr(),
    }
}

#[cold]
#[inline(never)]
pub fn record(function: &str, error: &Error) {
    // Apart, because `function` may be the last error itself.
    let mut last = [0; 320];
    write_into(&mut last[..319], |out| write!(out, "{function}: {error}"));
    match own_refusals(true) {
        Some(own) => *own = Refusals { count: own.count.wrapping_add(1), last },
        None => _ = UNRECORDED.fetch_add(1, Relaxed),
    }
}

/// Prints this thread's last error, unless one from the same function was printed before.
pub fn warn_once() {
    // A hash of each name so far, in the order of their coming. There are fewer functions than this.
    static WARNED: [AtomicU32; 128] = [const { AtomicU32::new(0) }; 128];
    // SAFETY: the last error is a C string.
    let text = unsafe { CStr::from_ptr(last_error()) }.to_bytes();
    let name = text.iter().take_while(|&&byte| byte != b':');
    let hash = name.fold(0u32, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(16777619)) | 1;
    let mut claims = WARNED.iter().map(|slot| slot.compare_exchange(0, hash, Relaxed, Relaxed));
    if claims.find(|&claim| claim == Ok(0) || claim == Err(hash)) == Some(Ok(0)) {
        stdio::print_error(|out| {
            out.write_bytes(text);
            out.write_bytes(b" (later cases are not printed)\n");
        });
    }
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

/// Records a classic call's refusal, and prints it if it is the first.
pub fn warn(function: &str, error: &Error) {
    static WARNED: AtomicBool = AtomicBool::new(false);
    if !WARNED.swap(true, Relaxed) {
        stdio::print_error(|out| {
            writeln!(out, "{function}: {error} (later cases are not printed)")
        });
    }
    record(function, error);
}
