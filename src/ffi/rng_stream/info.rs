//! Facts about the library itself.

use core::ffi::c_char;

/// Gives the reason why this thread's most recent failed call failed. A call that succeeds does not
/// change it.
///
/// # Returns
/// A string, which this thread's next failed call overwrites. It is empty until a call fails.
#[unsafe(no_mangle)]
pub extern "C" fn RngStream_LastError() -> *const c_char {
    crate::ffi::support::last_error::last_error()
}

/// Gives the library's version, as "major.minor.patch". It cannot fail.
#[unsafe(no_mangle)]
pub extern "C" fn RngStream_Version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// Names the instruction set in use: "avx512", "avx2", "neon" or "portable". All give the same
/// bits. To choose another that the CPU has, set the environment variable RNGSTREAMS_BACKEND before
/// the first call. It cannot fail.
#[unsafe(no_mangle)]
pub extern "C" fn RngStream_Backend() -> *const c_char {
    crate::simd::backend_name().as_ptr()
}
