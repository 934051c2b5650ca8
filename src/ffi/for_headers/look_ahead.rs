//! What the headers need for classic streams that look ahead. Their macros name the `Ahead` ones:
//! a helper in a header would be slow unoptimised, and could not be used in an inline function.

use crate::ffi::handle::{self, RngStream, draw};
use crate::ffi::rng_stream::*;
use crate::ffi::support::last_error::status;
use core::ffi::{c_char, c_int, c_long, c_ulong};

/// Takes a stream that was just created, and gives one that looks ahead in its place. For NULL,
/// and if memory runs out, it gives `g` itself.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_LookAhead(g: RngStream) -> RngStream {
    // SAFETY: the C contract.
    unsafe { handle::extend(g) }
}

/// Creates a stream that looks ahead. The arguments and the errors are those of
/// RngStream_CreateStream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_CreateAhead(name: *const c_char) -> RngStream {
    // SAFETY: the C contract.
    unsafe { handle::extend(RngStream_CreateStream(name)) }
}

/// Creates a stream that looks ahead. The arguments and the errors are those of
/// RngStream_CreateStreamAt.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_CreateAheadAt(
    name: *const c_char,
    seed: *const c_ulong,
    stream: u64,
) -> RngStream {
    // SAFETY: the C contract.
    unsafe { handle::extend(RngStream_CreateStreamAt(name, seed, stream)) }
}

/// Creates a stream that looks ahead. The arguments and the errors are those of
/// RngStream_CopyStream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_CopyAhead(g: RngStream) -> RngStream {
    // SAFETY: the C contract.
    unsafe { handle::extend(RngStream_CopyStream(g)) }
}

/// Creates a stream that looks ahead. The arguments and the errors are those of RngStream_Load.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_LoadAhead(
    text: *const c_char,
    rest: *mut *const c_char,
) -> RngStream {
    // SAFETY: the C contract.
    unsafe { handle::extend(RngStream_Load(text, rest)) }
}

/// RngStream_InitStreamAt, after which a stream still looks ahead if it did before.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_InitAheadAt(
    g: RngStream,
    seed: *const c_ulong,
    stream: u64,
) -> c_int {
    // SAFETY: the C contract.
    unsafe { handle::keeping_tail(g, || RngStream_InitStreamAt(g, seed, stream)) }
}

/// Makes a nameless copy of `from` that looks ahead, in a `struct RngStream_Ahead`. Gives 0, or -1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Embed(to: RngStream, from: RngStream) -> c_int {
    // SAFETY: the C contract.
    status("RngStream_Embed", || unsafe { handle::embed(to, from) })
}

/// Frees the buffer of a stream from RngStream_Embed, which then no longer looks ahead. NULL is
/// ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Release(g: RngStream) {
    // SAFETY: the C contract.
    unsafe { handle::release(g) }
}

/// Draws RngStream_RandU01's number, and refills the buffer of a stream that looks ahead. NULL
/// gives NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_AheadU01(g: RngStream) -> f64 {
    // SAFETY: the C contract.
    unsafe { draw::u01::<true>(g, |g| handle::warn("RngStream_RandU01", g, f64::NAN)) }
}

/// Draws RngStream_RandInt's number, and refills the buffer of a stream that looks ahead. NULL
/// gives `i`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_AheadInt(g: RngStream, i: c_int, j: c_int) -> WidenedInt {
    let refuse = move |g| handle::warn("RngStream_RandInt", g, i.into());
    // SAFETY: the C contract.
    unsafe { draw::int::<true>(g, None, [i, j], refuse) as WidenedInt }
}

/// Draws RngStream_RandIntAsLong's number, and refills the buffer of a stream that looks ahead.
/// NULL gives `i`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_AheadLong(g: RngStream, i: c_long, j: c_long) -> c_long {
    // SAFETY: the C contract.
    unsafe { RngStream_RefillInt(g, i.into(), j.into()) as c_long }
}

/// Is RngStream_AheadU01 under a second name, by which the inline form can call it. NULL gives NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Refill(g: RngStream) -> f64 {
    // SAFETY: the C contract.
    unsafe { draw::u01::<true>(g, |g| handle::warn("RngStream_RandU01", g, f64::NAN)) }
}

/// Is RngStream_AheadInt with 64-bit bounds, for its inline form to call. NULL gives `i`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RefillInt(g: RngStream, i: i64, j: i64) -> i64 {
    let refuse = move |g| handle::warn("RngStream_RandInt", g, i);
    // SAFETY: the C contract.
    unsafe {
        match (i32::try_from(i), i32::try_from(j)) {
            (Ok(i), Ok(j)) => draw::int::<true>(g, None, [i, j], refuse),
            _ => draw::long::<true>(g, None, [i, j], refuse),
        }
    }
}
