//! What the older editions of the original need. Their headers differ; their symbols do not.

use crate::ffi::handle::{self, RngStream, draw};
use core::ffi::c_long;

/// The 2010 edition's RngStream_DeleteStream: frees `g` and its name. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_DeleteStreamByValue(g: RngStream) {
    // SAFETY: the C contract.
    unsafe { handle::delete(g) }
}

/// The oldest edition's RngStream_RandInt, over all of `long`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandIntAsLong(g: RngStream, i: c_long, j: c_long) -> c_long {
    let refuse = move |g| handle::warn("RngStream_RandInt", g, i.into());
    // SAFETY: the C contract.
    unsafe { draw::long::<false>(g, None, [i.into(), j.into()], refuse) as c_long }
}
