//! The public struct, and the core's views of it. Each function relies on the C contract.

use super::error::null;
use super::memory::{allocate, allocate_string, shared, string};
use crate::error::Result;
use crate::generator::mrg32k3a::State;
use crate::output::Mode;
use crate::stream::Stream;
use core::ffi::{c_char, c_int};
use core::mem::offset_of;
use core::ptr::null_mut;

/// A stream's whole state. You may read and write the fields, copy the struct, or embed it.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct RngStream_InfoState {
    /// The current state: three words of each component, oldest first.
    pub Cg: [f64; 6],
    /// The start of the current substream.
    pub Bg: [f64; 6],
    /// The start of the stream.
    pub Ig: [f64; 6],
    /// Non-zero for antithetic draws.
    pub Anti: c_int,
    /// Non-zero for increased precision.
    pub IncPrec: c_int,
    /// NULL, or a string in a malloc block.
    pub name: *mut c_char,
}

/// A handle to a stream.
pub type RngStream = *mut RngStream_InfoState;

// The casts below take Cg as a `State`, and Cg, Bg and Ig together as a `Stream`.
const _: () = {
    assert!(offset_of!(RngStream_InfoState, Cg) == offset_of!(Stream<State>, current));
    assert!(offset_of!(RngStream_InfoState, Bg) == offset_of!(Stream<State>, substream));
    assert!(offset_of!(RngStream_InfoState, Ig) == offset_of!(Stream<State>, start));
    assert!(offset_of!(RngStream_InfoState, Anti) == size_of::<Stream<State>>());
};

/// All that a draw reads. The caller may have left the other fields uninitialised.
#[inline(always)]
pub unsafe fn drawing<'a>(g: RngStream) -> Option<(&'a mut State, Mode)> {
    // SAFETY: the C contract, and the layout asserted above.
    (!g.is_null()).then(|| unsafe {
        (&mut *g.cast(), Mode { antithetic: (*g).Anti != 0, precise: (*g).IncPrec != 0 })
    })
}

#[inline(always)]
pub unsafe fn require_drawing<'a>(g: RngStream) -> Result<(&'a mut State, Mode)> {
    // SAFETY: the C contract.
    unsafe { drawing(g) }.ok_or_else(|| null("g"))
}

pub unsafe fn positions<'a>(g: RngStream) -> Option<&'a mut Stream<State>> {
    // SAFETY: the C contract, and the layout asserted above.
    unsafe { g.cast::<Stream<State>>().as_mut() }
}

/// Cg alone, for reading: several threads may look at one stream.
pub unsafe fn current(g: RngStream) -> Option<State> {
    // SAFETY: the C contract, and the layout asserted above.
    unsafe { g.cast::<State>().as_ref() }.copied()
}

/// The name (empty if NULL), flags and positions, for reading.
pub unsafe fn contents<'a>(g: RngStream) -> Result<(&'a [u8], Mode, Stream<State>)> {
    // SAFETY: the C contract, and the layout asserted above.
    unsafe {
        let fields: &RngStream_InfoState = shared(g, "g")?;
        let mode = Mode { antithetic: fields.Anti != 0, precise: fields.IncPrec != 0 };
        Ok((string(fields.name).unwrap_or_default(), mode, *g.cast()))
    }
}

/// A struct without a name.
pub fn assemble(stream: Stream<State>, mode: Mode) -> RngStream_InfoState {
    RngStream_InfoState {
        Cg: stream.current.to_array(),
        Bg: stream.substream.to_array(),
        Ig: stream.start.to_array(),
        Anti: mode.antithetic.into(),
        IncPrec: mode.precise.into(),
        name: null_mut(),
    }
}

/// Allocates the struct and a copy of the name. `fields` runs only once nothing can fail.
pub fn create(
    name: Option<&[u8]>,
    fields: impl FnOnce() -> RngStream_InfoState,
) -> Result<RngStream> {
    let g: RngStream = allocate(core::mem::MaybeUninit::<RngStream_InfoState>::uninit())?.cast();
    // SAFETY: `g` is a new block of the struct's size, freed or written exactly once.
    unsafe {
        let name: *mut c_char =
            name.map_or(Ok(null_mut()), allocate_string).inspect_err(|_| libc::free(g.cast()))?;
        g.write(RngStream_InfoState { name, ..fields() });
    }
    Ok(g)
}

pub unsafe fn delete(g: RngStream) {
    if !g.is_null() {
        // SAFETY: the C contract: the struct and its name are each a malloc block.
        unsafe {
            libc::free((*g).name.cast());
            libc::free(g.cast());
        }
    }
}
