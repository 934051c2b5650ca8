//! The core's views of the public struct, whether or not the stream looks ahead. Each function
//! relies on the C contract.

mod layout;
pub mod seal;

pub use layout::{RngStream, RngStream_InfoState, state_and_mode};

use crate::error::{Error, Result, refusal};
use crate::ffi::support::last_error::{self, null};
use crate::ffi::support::pointers::{allocate, allocate_string, string};
use crate::generator::Generator;
use crate::generator::mrg32k3a::State;
use crate::output::Mode;
use crate::stream::Stream;
use core::ffi::c_char;
use core::ptr::null_mut;

/// Why a view of the stream `g` could not be had.
#[cold]
#[inline(never)]
pub fn fault(g: RngStream, argument: &str) -> Error {
    if g.is_null() {
        return null(argument);
    }
    refusal!(
        "{argument} has no position: it is corrupt, or the bytes of a stream that looks ahead were copied into it"
    )
}

/// Records the [`fault`]. Out of line, so that a draw needs no stack frame.
#[cold]
#[inline(never)]
pub fn refuse<T>(function: &str, g: RngStream, refused: T) -> T {
    last_error::record(function, &fault(g, "g"));
    refused
}

/// [`refuse`] for a classic call, whose caller cannot be looking for an error.
#[cold]
#[inline(never)]
pub fn warn<T>(function: &str, g: RngStream, refused: T) -> T {
    last_error::warn(function, &fault(g, "g"));
    refused
}

/// Whether `g` is neither NULL nor sealed. Draws leave all else to one call at their end, and so
/// need no stack frame.
#[inline(always)]
pub unsafe fn is_plain(g: RngStream) -> bool {
    // SAFETY: the C contract.
    !g.is_null() && !unsafe { seal::is_sealed(g) }
}

/// One draw: by `plainly`, or else a block's next value through `convert`.
#[inline(always)]
pub unsafe fn draw<T>(
    g: RngStream,
    plainly: impl FnOnce(&mut State, Mode) -> T,
    convert: impl FnOnce(f64) -> T,
    refuse: impl FnOnce(RngStream) -> T,
) -> T {
    #[cold]
    #[inline(never)]
    unsafe fn otherwise<T>(
        g: RngStream,
        convert: impl FnOnce(f64) -> T,
        refuse: impl FnOnce(RngStream) -> T,
    ) -> T {
        // SAFETY: the C contract.
        let u = unsafe { (!g.is_null()).then(|| seal::take(g)).flatten().or_else(|| step(g)) };
        u.map_or_else(|| refuse(g), convert)
    }
    // SAFETY: the C contract.
    unsafe {
        if !is_plain(g) {
            return otherwise(g, convert, refuse);
        }
        let (state, mode) = state_and_mode(g);
        plainly(state, mode)
    }
}

/// One draw from the true position, past any block.
#[inline(never)]
pub unsafe fn step(g: RngStream) -> Option<f64> {
    // SAFETY: the C contract.
    unsafe { drawing(g) }.map(|(state, mode)| state.draw(mode, |u| u))
}

/// Cg alone, to be moved.
#[inline(always)]
pub unsafe fn state<'a>(g: RngStream) -> Option<&'a mut State> {
    // SAFETY: the C contract; the struct starts with Cg.
    unsafe { (is_plain(g) || !g.is_null() && seal::open(g)).then(|| &mut *g.cast()) }
}

/// All that a draw reads.
#[inline(always)]
pub unsafe fn drawing<'a>(g: RngStream) -> Option<(&'a mut State, Mode)> {
    // SAFETY: the C contract; `state` refuses NULL.
    unsafe { state(g).is_some().then(|| state_and_mode(g)) }
}

#[inline(always)]
pub unsafe fn require_drawing<'a>(g: RngStream) -> Result<(&'a mut State, Mode)> {
    // SAFETY: the C contract.
    unsafe { drawing(g) }.ok_or_else(|| fault(g, "g"))
}

/// For a move that overwrites Cg without reading it. That also ends any block.
pub unsafe fn positions<'a>(g: RngStream) -> Option<&'a mut Stream<State>> {
    // SAFETY: the C contract, and the layout asserted in `layout`.
    unsafe { g.cast::<Stream<State>>().as_mut() }
}

/// Cg alone, for reading: several threads may look at one stream.
#[inline(always)]
pub unsafe fn current(g: RngStream) -> Option<State> {
    // SAFETY: the C contract; the struct starts with Cg.
    unsafe {
        let state = g.cast::<State>().as_ref()?;
        if seal::is_sealed(g) { seal::position(g) } else { Some(*state) }
    }
}

/// The struct with its true Cg, for reading.
#[inline(always)]
pub unsafe fn fields(g: RngStream, argument: &str) -> Result<RngStream_InfoState> {
    // SAFETY: the C contract; `current` refuses NULL.
    unsafe {
        let Cg = current(g).ok_or_else(|| fault(g, argument))?.to_array();
        Ok(RngStream_InfoState { Cg, ..*g })
    }
}

/// The name (empty if NULL), flags and positions, for reading.
pub unsafe fn contents<'a>(g: RngStream) -> Result<(&'a [u8], Mode, Stream<State>)> {
    // SAFETY: the C contract, and the layout asserted in `layout`.
    unsafe {
        let copy: RngStream = &mut fields(g, "g")?;
        Ok((string((*copy).name).unwrap_or_default(), state_and_mode(copy).1, *copy.cast()))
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
        // SAFETY: the C contract: the struct is a malloc block. So is the name, unless it is in a tail.
        unsafe {
            if !seal::remove_tail(g) {
                libc::free((*g).name.cast());
            }
            libc::free(g.cast());
        }
    }
}
