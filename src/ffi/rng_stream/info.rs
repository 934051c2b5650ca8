//! Facts about the library itself.

use core::ffi::c_char;

/// Says why this thread's latest refused call was refused. Calls that succeed leave it alone.
///
/// # Returns
/// A string that the thread's next refusal overwrites; empty before the first.
#[unsafe(no_mangle)]
pub extern "C" fn RngStream_LastError() -> *const c_char {
    crate::ffi::support::last_error::last_error()
}

/// The library's version, as "major.minor.patch".
#[unsafe(no_mangle)]
pub extern "C" fn RngStream_Version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The back end in use: "avx512", "avx2", "neon" or "portable". All give the same bits.
/// RNGSTREAMS_BACKEND, set in the environment before the first call, picks any that the CPU has.
#[unsafe(no_mangle)]
pub extern "C" fn RngStream_Backend() -> *const c_char {
    crate::simd::backend_name().as_ptr()
}
