//! A classic stream that looks ahead: the public struct, and then a tail.
//!
//! ```text
//!   0  Cg              ┐ six words, or the seal six times
//!  48  Bg, Ig          │ the public struct
//! 144  Anti, IncPrec   │
//! 152  name ──────┐    ┘
//! 160  next, end  │    ┐ the block's values that are left
//! 176  waits      │    │ the tail, which is an `Ahead`
//! 184  pace       │    │
//! 190  TAG        │    │
//! 191  "name" <───┘    ┘ its first byte; the others follow
//! ```
//!
//! The offsets are those of 64-bit targets. A struct has a tail if its `name` points just past a
//! [`TAG`] at that place. While a block is in use, each word of Cg holds the *seal*: a NaN that is
//! made of the struct's address and flags, `(g | SEAL) ^ flags`.
//!
//! | State | Tail | Cg holds | The position is | The next draw |
//! |---|---|---|---|---|
//! | Plain | No | Words | In Cg | Steps Cg |
//! | Open | Yes | Words | In Cg | Steps Cg, or makes a block and seals the stream |
//! | Sealed | Yes | The seal | Retraced from the block | Takes the block's next value, if one is left |
//! | A flag was changed | Yes | The seal for other flags | Retraced from the block | Opens the stream first |
//! | Copied as bytes | No | Another address's seal | Lost | Is refused |
//!
//! To *open* a stream is to write its true position back to Cg. Overwriting Cg leaves it open too.
//! So whoever overwrites Cg or changes a flag need not know of the block, and only those who read Cg
//! must ask here.
//!
//! Each function needs the C contract, and a `g` that is not NULL; its `# Safety` says what else. Only
//! `take_from_new_block` writes a seal, so a struct that holds its own seal has a tail.

use super::layout::{RngStream, RngStream_InfoState, state_and_mode};
use crate::generator::mrg32k3a::State;
use crate::stream::classic::Classic;
use crate::stream::look_ahead::Ahead;
use core::ffi::c_char;
use core::mem::offset_of;

/// The spare bytes are [`TAG`], in case a caller's own name should happen to lie next, and the
/// name's first byte. The allocation has room for the others.
type Tail = Ahead<Classic, [u8; 2]>;

const TAG: u8 = 0xf5;

#[repr(C)]
struct Extended {
    fields: RngStream_InfoState,
    tail: Tail,
}

/// The bytes before the name.
pub const NAME_OFFSET: usize = offset_of!(Extended, tail) + Tail::TAG_OFFSET + 1;

// Released C++ objects embed `struct RngStream_Ahead`: the struct, two pointers and ten bytes.
const _: () = {
    let released = size_of::<RngStream_InfoState>() + 2 * size_of::<usize>() + 10;
    assert!(size_of::<Extended>() == released.next_multiple_of(align_of::<Extended>()));
};

/// Every seal has these bits, and so is a quiet NaN.
const SEAL: u64 = 0xffff << 48;

/// Tells a struct's first word from a handle. `Cg[0]` is a whole number in [1, 2^32), whose
/// bits are 0x3ff0… to 0x41ef…: far above every user-space address. So is the −0 that a caller's
/// own conversion of 0 can leave there, and so is a seal.
pub fn is_first_word(word: usize) -> bool {
    // As a double, an address is subnormal, and comparing it would raise a flag.
    let bits = word as u64;
    (1.0f64.to_bits()..4294967296.0f64.to_bits()).contains(&bits)
        || bits == (-0.0f64).to_bits()
        || bits >= SEAL
}

/// # Safety
/// `g` need only point to six words.
#[inline(always)]
pub unsafe fn is_sealed(g: RngStream) -> bool {
    // SAFETY: the caller's promise.
    unsafe { first_word(g) >= SEAL }
}

/// # Safety
/// `g` points to a struct whose name is initialised.
#[inline(always)]
pub unsafe fn has_tail(g: RngStream) -> bool {
    // SAFETY: the caller's promise. The tag is read only if the name points just past it.
    unsafe { (*g).name == name_in_tail(g) && *name_in_tail(g).cast::<u8>().sub(1) == TAG }
}

/// Gives the struct a tail with this name.
///
/// # Safety
/// The struct has room after it for a tail, and for the name and its NUL.
#[inline(always)]
pub unsafe fn add_tail(g: RngStream, name: &[u8]) {
    let to = name_in_tail(g);
    // SAFETY: the caller's promise.
    unsafe {
        // Above every `end`: a thread may store it back after another has made the block.
        tail(g).write(Ahead::new(usize::MAX, [TAG, 0]));
        to.copy_from_nonoverlapping(name.as_ptr().cast(), name.len());
        to.add(name.len()).write(0);
        (*g).name = to;
    }
}

/// Frees the block, and leaves no name.
///
/// # Safety
/// The struct has a tail.
#[inline(always)]
pub unsafe fn remove_tail(g: RngStream) {
    // SAFETY: the caller's promise.
    unsafe {
        tail(g).drop_in_place();
        // The next struct at this address must not find the sign among its uninitialised bytes.
        (&raw mut (*g).name).write_volatile(core::ptr::null_mut());
    }
}

/// The block's next value, if the seal is whole and one is left. The headers do the same inline.
///
/// # Safety
/// `g` points to a struct whose Cg and flags are initialised.
#[inline(always)]
pub unsafe fn take(g: RngStream) -> Option<f64> {
    // SAFETY: the caller's promise; the tail is used only under the struct's own seal.
    unsafe { (first_word(g) == seal_for(g, flags(g))).then(|| (*tail(g)).take())? }
}

/// Whether the next draw is to come straight from Cg.
///
/// # Safety
/// `g` points to a whole struct, which has no seal.
#[inline(always)]
pub unsafe fn take_single(g: RngStream) -> bool {
    // SAFETY: the caller's promise; the tail is used only if it is there.
    unsafe {
        if !has_tail(g) {
            return true;
        }
        // No reset tells the tail, but each leaves the stream at the start of a substream.
        if (*g).Cg[2].to_bits() == (*g).Bg[2].to_bits() {
            (*tail(g)).abandon();
        }
        (*tail(g)).take_single()
    }
}

/// Makes a block if that pays, seals the stream, and gives the first value.
///
/// # Safety
/// As for [`take_single`].
pub unsafe fn take_from_new_block(g: RngStream) -> Option<f64> {
    // SAFETY: the caller's promise; the tail is used only if it is there.
    unsafe {
        let ahead = has_tail(g).then(|| &mut *tail(g))?;
        // Whatever broke the seal has moved the stream, or changed its mode.
        if ahead.has_values() {
            ahead.abandon();
        }
        let (state, mode) = state_and_mode(g);
        ahead.plan(&mut Classic::new(state.integers()), mode);
        let Some(first) = ahead.take() else {
            ahead.take_single();
            return None;
        };
        ((*g).Anti, (*g).IncPrec) = (mode.antithetic.into(), mode.precise.into());
        g.cast::<[u64; 6]>().write([seal_for(g, flags(g)); 6]);
        Some(first)
    }
}

/// A sealed stream's true Cg, for a reader. It is `None` if the seal is not this struct's own.
///
/// # Safety
/// `g` need only point to six words, which other threads may read too.
#[cold]
#[inline(never)]
pub unsafe fn position(g: RngStream) -> Option<State> {
    // SAFETY: the caller's promise, and `sealed_tail` gives only a tail that is there.
    let (behind, steps) = unsafe { &*sealed_tail(g)? }.retrace()?;
    Some(behind.after(steps))
}

/// Writes a sealed stream's true Cg back, unless the seal is not this struct's own.
///
/// # Safety
/// `g` need only point to six words.
#[cold]
#[inline(never)]
pub unsafe fn open(g: RngStream, after: impl FnOnce(Classic, usize) -> State) -> Option<()> {
    // SAFETY: the caller's promise, and `sealed_tail` gives only a tail that is there.
    unsafe { (*sealed_tail(g)?).position().map(|(&behind, n)| *g.cast() = after(behind, n)) }
}

/// The tail, if the seal was made at this address. The flags may have changed since.
///
/// # Safety
/// `g` need only point to six words.
unsafe fn sealed_tail(g: RngStream) -> Option<*mut Tail> {
    const BOTH_FLAGS: u64 = 1 << 32 | 1;
    // SAFETY: the caller's promise.
    ((unsafe { first_word(g) } ^ seal_for(g, 0)) & !BOTH_FLAGS == 0).then(|| tail(g))
}

#[inline(always)]
fn seal_for(g: RngStream, flags: u64) -> u64 {
    (g.addr() as u64 | SEAL) ^ flags
}

#[inline(always)]
fn name_in_tail(g: RngStream) -> *mut c_char {
    g.cast::<c_char>().wrapping_add(NAME_OFFSET)
}

/// Both flags as one word.
///
/// # Safety
/// `g` points to a struct whose flags are initialised.
#[inline(always)]
unsafe fn flags(g: RngStream) -> u64 {
    // SAFETY: the caller's promise; IncPrec follows Anti.
    unsafe { g.byte_add(offset_of!(RngStream_InfoState, Anti)).cast::<u64>().read() }
}

/// # Safety
/// `g` need only point to six words.
#[inline(always)]
unsafe fn first_word(g: RngStream) -> u64 {
    // SAFETY: the caller's promise.
    unsafe { g.cast::<u64>().read() }
}

#[inline(always)]
fn tail(g: RngStream) -> *mut Tail {
    g.wrapping_byte_add(offset_of!(Extended, tail)).cast()
}
