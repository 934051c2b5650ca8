//! All that knows the classic struct, its tail and its seal. The exports see only these functions,
//! which serve a stream whether or not it looks ahead. Each relies on the C contract.

pub mod draw;
mod layout;
mod seal;

pub use layout::{RngStream, RngStream_InfoState};
pub use seal::is_first_word;

use crate::error::{Error, Result, refusal};
use crate::ffi::support::last_error::{self, null};
use crate::ffi::support::pointers::{allocate, allocate_string, string};
use crate::generator::mrg32k3a::State;
use crate::output::Mode;
use crate::stream::Stream;
use crate::stream::classic::Classic;
use core::ffi::{c_char, c_int};
use core::ptr::null_mut;
use layout::state_and_mode;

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

/// All that a draw reads, if `g` is neither NULL nor sealed. That takes no call.
#[inline(always)]
pub unsafe fn plain<'a>(g: RngStream) -> Option<(&'a mut State, Mode)> {
    // SAFETY: the C contract.
    unsafe { (!g.is_null() && !seal::is_sealed(g)).then(|| state_and_mode(g)) }
}

/// Cg alone, to be moved.
#[inline(always)]
pub unsafe fn state<'a>(g: RngStream) -> Option<&'a mut State> {
    // SAFETY: the C contract; the struct starts with Cg.
    unsafe {
        if !g.is_null() && seal::is_sealed(g) {
            seal::open(g, Classic::after)?;
        }
        g.cast::<State>().as_mut()
    }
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

/// Copies the positions and the flags. Nothing of `to` is read.
#[inline(never)]
pub unsafe fn assign(to: RngStream, from: RngStream) -> Result<()> {
    // SAFETY: the C contract.
    unsafe {
        let RngStream_InfoState { Cg, Bg, Ig, Anti, IncPrec, .. } = fields(from, "from")?;
        if to.is_null() {
            return Err(null("to"));
        }
        ((*to).Cg, (*to).Bg, (*to).Ig, (*to).Anti, (*to).IncPrec) = (Cg, Bg, Ig, Anti, IncPrec);
    }
    Ok(())
}

/// A stream that looks ahead, in the place of a new one. Without memory it is `g` itself.
#[inline(never)]
pub unsafe fn extend(g: RngStream) -> RngStream {
    // SAFETY: the C contract. The new block has room for the struct, the tail and the name.
    unsafe {
        if g.is_null() || seal::has_tail(g) {
            return g;
        }
        let name = string((*g).name).unwrap_or_default();
        let extended: RngStream = libc::malloc(seal::NAME_OFFSET + name.len() + 1).cast();
        if extended.is_null() {
            return g;
        }
        extended.write(*g);
        seal::add_tail(extended, name);
        delete(g);
        extended
    }
}

/// [`assign`] to a `struct RngStream_Ahead`, which gets a tail.
pub unsafe fn embed(to: RngStream, from: RngStream) -> Result<()> {
    // SAFETY: the C contract; `assign` refuses NULL.
    unsafe { assign(to, from).map(|()| seal::add_tail(to, b"")) }
}

/// Runs `init`, which gives 0 if it has overwritten the struct. A tail stays, with an empty name.
pub unsafe fn keeping_tail(g: RngStream, init: impl FnOnce() -> c_int) -> c_int {
    // SAFETY: the C contract. A name in a tail has at least its NUL.
    unsafe {
        let name_in_tail = (!g.is_null() && seal::has_tail(g)).then(|| (*g).name);
        let status = init();
        if let Some(name) = name_in_tail.filter(|_| status == 0) {
            name.write(0);
            (*g).name = name;
        }
        status
    }
}

/// Leaves a plain stream, at its true position.
pub unsafe fn release(g: RngStream) {
    // SAFETY: the C contract.
    unsafe {
        if !g.is_null() && seal::has_tail(g) {
            if seal::is_sealed(g) {
                // The plugin that made the block may be gone, and its jump with it.
                seal::open(g, |behind, steps| Classic::new(behind.generator).after(steps));
            }
            seal::remove_tail(g);
        }
    }
}

pub unsafe fn delete(g: RngStream) {
    if !g.is_null() {
        // SAFETY: the C contract: the struct is a malloc block. So is the name, unless it is in a tail.
        unsafe {
            if seal::has_tail(g) {
                seal::remove_tail(g);
                // Nor may the next struct at this address find a seal.
                g.cast::<u64>().write_volatile(0);
            }
            libc::free((*g).name.cast());
            libc::free(g.cast());
        }
    }
}
