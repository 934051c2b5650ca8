//! What the older editions of the original need. Their headers differ; their symbols do not.

use crate::ffi::handle::{self, RngStream, draw};
use core::ffi::c_long;

/// Frees `g` and its name, as RngStream_DeleteStream does in the original's edition of 2010. NULL
/// is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_DeleteStreamByValue(g: RngStream) {
    // SAFETY: the C contract.
    unsafe { handle::delete(g) }
}

/// Draws an integer from `i` to `j`, both included, as RngStream_RandInt does in the original's
/// oldest edition, whose bounds are of type long.
///
/// # Returns
/// The number; or `i` if `g` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandIntAsLong(g: RngStream, i: c_long, j: c_long) -> c_long {
    let refuse = move |g| handle::warn("RngStream_RandInt", g, i.into());
    // SAFETY: the C contract.
    unsafe { draw::long::<false>(g, None, [i.into(), j.into()], refuse) as c_long }
}
