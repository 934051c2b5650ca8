//! What the older editions of the original need. Their headers differ; their symbols do not.

use crate::ffi::handle::seal;
use crate::ffi::handle::{self, RngStream};
use crate::generator::Generator;
use crate::output::whole::to_long;
use core::ffi::c_long;

/// Tells a struct's first word from a handle. `Cg[0]` is a whole number in [1, 2^32), whose
/// bits are 0x3ff0… to 0x41ef…: far above every user-space address. So is the −0 that a caller's
/// own conversion of 0 can leave there, and so is a seal.
pub(super) fn is_stream_by_value(first_word: usize) -> bool {
    // As a double, an address is subnormal, and comparing it would raise a flag.
    let bits = first_word as u64;
    (1.0f64.to_bits()..4294967296.0f64.to_bits()).contains(&bits)
        || bits == (-0.0f64).to_bits()
        || seal::is_seal(bits)
}

/// The 2010 edition's RngStream_DeleteStream: frees `g` and its name. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_DeleteStreamByValue(g: RngStream) {
    // SAFETY: the C contract.
    unsafe { handle::delete(g) }
}

/// The oldest edition's RngStream_RandInt, over all of `long`.
#[unsafe(no_mangle)]
#[allow(clippy::useless_conversion, reason = "`long` has 32 bits on some targets")]
pub unsafe extern "C" fn RngStream_RandIntAsLong(g: RngStream, i: c_long, j: c_long) -> c_long {
    let convert = move |u| to_long(u, i.into(), j.into()) as c_long;
    let refuse = move |g| handle::warn("RngStream_RandInt", g, i);
    // SAFETY: the C contract.
    unsafe { handle::draw(g, move |state, mode| state.draw(mode, convert), convert, refuse) }
}
