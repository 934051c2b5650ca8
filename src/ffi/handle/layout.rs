//! The public struct.

use crate::generator::mrg32k3a::State;
use crate::output::Mode;
use crate::stream::Stream;
use core::ffi::{c_char, c_int};
use core::mem::offset_of;

/// All the data of a stream. You may read and write the fields, copy the struct, or embed it.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct RngStream_InfoState {
    /// The current state: three integers for each of the two recurrences, oldest first.
    pub Cg: [f64; 6],
    /// The start of the current substream.
    pub Bg: [f64; 6],
    /// The start of the stream.
    pub Ig: [f64; 6],
    /// Non-zero for antithetic draws.
    pub Anti: c_int,
    /// Non-zero for increased precision.
    pub IncPrec: c_int,
    /// NULL, or a string from malloc.
    pub name: *mut c_char,
}

/// A handle to a stream.
pub type RngStream = *mut RngStream_InfoState;

// Casts take Cg as a `State`, and Cg, Bg and Ig together as a `Stream`.
const _: () = {
    assert!(offset_of!(RngStream_InfoState, Cg) == offset_of!(Stream<State>, current));
    assert!(offset_of!(RngStream_InfoState, Bg) == offset_of!(Stream<State>, substream));
    assert!(offset_of!(RngStream_InfoState, Ig) == offset_of!(Stream<State>, start));
    assert!(offset_of!(RngStream_InfoState, Anti) == size_of::<Stream<State>>());
};

/// Cg and the flags as they stand. The caller may have left the other fields uninitialised.
///
/// # Safety
/// The C contract, and `g` is not NULL. It points to a struct, and not only to six words. Cg is a
/// position only if it has no seal.
#[inline(always)]
pub unsafe fn state_and_mode<'a>(g: RngStream) -> (&'a mut State, Mode) {
    // SAFETY: the caller's promise, and the layout asserted above.
    unsafe { (&mut *g.cast(), Mode { antithetic: (*g).Anti != 0, precise: (*g).IncPrec != 0 }) }
}
