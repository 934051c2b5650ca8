//! All that touches the operating system, through the C library alone. `unix.rs` and `windows.rs`
//! offer the same few primitives, and the other files are written over those.
#![cfg_attr(not(feature = "capi"), allow(dead_code, reason = "most of it serves the C exports"))]

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

#[cfg(standalone)]
mod standalone;
pub mod stdio;
pub mod threads;

use core::ffi::CStr;

/// Looks at an environment variable, which is empty if it is not set. Nothing is allocated.
pub fn with_variable<R>(name: &CStr, look: impl FnOnce(&[u8]) -> R) -> R {
    // SAFETY: the name is a C string, and getenv gives NULL or another.
    look(unsafe {
        let value = libc::getenv(name.as_ptr());
        if value.is_null() { b"" } else { CStr::from_ptr(value).to_bytes() }
    })
}

/// Seconds since 1970.
pub fn clock() -> u64 {
    // SAFETY: time accepts NULL.
    unsafe { libc::time(core::ptr::null_mut()) }.try_into().unwrap_or(0)
}
