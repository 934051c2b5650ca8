//! All that knows the classic struct, its tail and its seal. The exports see only these functions,
//! which serve a stream whether or not it looks ahead.
//!
//! Each needs the C contract, and takes NULL. Its `# Safety` says how much `g` must point to, and
//! what else it needs. A struct with a tail or a seal is always one that `seal` gave it to. A
//! reference that comes back must be the only one to the struct, and must end with the export's call.
//!
//! | Accessor | With a sealed stream, it |
//! |---|---|
//! | [`state`], [`drawing`], [`require_drawing`], [`release`] | Opens the seal |
//! | [`current`], [`fields`], [`contents`], and [`assign`] for `from` | Retraces the position, and leaves the seal |
//! | [`plain`] | Gives `None` |
//! | [`positions`], and [`assign`] for `to` | Ignores the seal, since Cg is overwritten |
//! | Those of [`draw`] | Takes the block's value or opens the seal, as the table in `seal.rs` says |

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

/// [`refuse`] for a call that takes only the six words of Cg.
#[cold]
#[inline(never)]
pub fn refuse_words<T>(function: &str, words: RngStream, refused: T) -> T {
    last_error::record(function, &fault(words, "Cg"));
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
///
/// # Safety
/// `g` points to a struct, of which Cg and the flags are initialised.
#[inline(always)]
pub unsafe fn plain<'a>(g: RngStream) -> Option<(&'a mut State, Mode)> {
    // SAFETY: `g` is not NULL, and without a seal Cg holds the position.
    unsafe { (!g.is_null() && !seal::is_sealed(g)).then(|| state_and_mode(g)) }
}

/// Cg alone, to be moved.
///
/// # Safety
/// `g` need only point to six words. More is touched only if they are a seal, which has a tail.
#[inline(always)]
pub unsafe fn state<'a>(g: RngStream) -> Option<&'a mut State> {
    // SAFETY: `open` gets a sealed `g` that is not NULL. The struct starts with Cg.
    unsafe {
        if !g.is_null() && seal::is_sealed(g) {
            seal::open(g, Classic::after)?;
        }
        g.cast::<State>().as_mut()
    }
}

/// All that a draw reads.
///
/// # Safety
/// As for [`plain`].
#[inline(always)]
pub unsafe fn drawing<'a>(g: RngStream) -> Option<(&'a mut State, Mode)> {
    // SAFETY: the caller's promise; `state` refuses NULL, and opens a seal.
    unsafe { state(g).is_some().then(|| state_and_mode(g)) }
}

/// # Safety
/// As for [`plain`].
#[inline(always)]
pub unsafe fn require_drawing<'a>(g: RngStream) -> Result<(&'a mut State, Mode)> {
    // SAFETY: the caller's promise.
    unsafe { drawing(g) }.ok_or_else(|| fault(g, "g"))
}

/// For a move that overwrites Cg without reading it. That also ends any block.
///
/// # Safety
/// `g` points to a struct. Cg may hold a seal, which is no position.
pub unsafe fn positions<'a>(g: RngStream) -> Option<&'a mut Stream<State>> {
    // SAFETY: the caller's promise, and the layout asserted in `layout`.
    unsafe { g.cast::<Stream<State>>().as_mut() }
}

/// Cg alone, for reading: several threads may look at one stream.
///
/// # Safety
/// As for [`state`], but other threads may read the stream too.
#[inline(always)]
pub unsafe fn current(g: RngStream) -> Option<State> {
    // SAFETY: `as_ref` refuses NULL, and `position` gets a seal. The struct starts with Cg.
    unsafe {
        let state = g.cast::<State>().as_ref()?;
        if seal::is_sealed(g) { seal::position(g) } else { Some(*state) }
    }
}

/// The struct with its true Cg, for reading.
///
/// # Safety
/// `g` points to a whole struct, which other threads may read too.
#[inline(always)]
pub unsafe fn fields(g: RngStream, argument: &str) -> Result<RngStream_InfoState> {
    // SAFETY: the caller's promise; `current` refuses NULL.
    unsafe {
        let Cg = current(g).ok_or_else(|| fault(g, argument))?.to_array();
        Ok(RngStream_InfoState { Cg, ..*g })
    }
}

/// The name (empty if NULL), flags and positions, for reading.
///
/// # Safety
/// As for [`fields`], and the name is NULL or a C string that outlives `'a`.
pub unsafe fn contents<'a>(g: RngStream) -> Result<(&'a [u8], Mode, Stream<State>)> {
    // SAFETY: the caller's promise. The copy has no seal, and the layout asserted in `layout`.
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
///
/// # Safety
/// `from` is as for [`fields`]. `to` has room for a struct, and may be `from`.
#[inline(never)]
pub unsafe fn assign(to: RngStream, from: RngStream) -> Result<()> {
    // SAFETY: the caller's promise. `from` is copied first, and `to` is not NULL when it is
    // written.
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
///
/// # Safety
/// `g` is as for [`delete`], since it is freed. Unless it has a tail, it has no seal.
#[inline(never)]
pub unsafe fn extend(g: RngStream) -> RngStream {
    // SAFETY: the caller's promise. The new block has room for the struct, the tail and the name.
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
///
/// # Safety
/// As for [`assign`], and `to` has room for a tail. A block that it had is leaked.
pub unsafe fn embed(to: RngStream, from: RngStream) -> Result<()> {
    // SAFETY: the caller's promise; `assign` refuses NULL, and an empty name fits the tail itself.
    unsafe { assign(to, from).map(|()| seal::add_tail(to, b"")) }
}

/// Runs `init`, which gives 0 if it has overwritten the struct. A tail stays, with an empty name.
///
/// # Safety
/// `g` points to a struct whose name is initialised, and `init` does not free it.
pub unsafe fn keeping_tail(g: RngStream, init: impl FnOnce() -> c_int) -> c_int {
    // SAFETY: the caller's promise, and `g` is not NULL. A name in a tail has at least its NUL.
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
///
/// # Safety
/// `g` points to a struct whose name is initialised, with or without a tail.
pub unsafe fn release(g: RngStream) {
    // SAFETY: `g` is not NULL and has a tail, and `open` gets a seal.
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

/// # Safety
/// The struct is a malloc block, and is not used again. Its name is NULL, in its tail, or a malloc
/// block too.
pub unsafe fn delete(g: RngStream) {
    if !g.is_null() {
        // SAFETY: the caller's promise, and `g` is not NULL. `remove_tail` gets a tail, and leaves
        // no name to free.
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
