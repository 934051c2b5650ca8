//! A classic stream that looks ahead: the public struct, and then a tail.
//!
//! The tail ends in the stream's name, so the struct's `name` tells that there is one. Until a block
//! is made, the struct is as any other. Then Cg holds the *seal*: a NaN that is made of the struct's
//! address and flags. The block's values count only while the seal is whole. So whoever overwrites
//! Cg or changes a flag need not know of the block, and only those who read Cg must ask here.
//!
//! Each function relies on the C contract, and on a `g` that is not NULL.

use super::layout::{RngStream, RngStream_InfoState, state_and_mode};
use crate::generator::mrg32k3a::State;
use crate::output::Mode;
use crate::stream::classic::Classic;
use crate::stream::look_ahead::Ahead;
use core::ffi::c_char;
use core::mem::offset_of;

/// `rngstreams/look_ahead.h` has this layout too.
#[repr(C)]
struct Extended {
    fields: RngStream_InfoState,
    ahead: Ahead<Classic>,
    /// [`TAG`], in case a caller's own name should happen to lie at the offset of the next field.
    tag: u8,
    /// The first byte. The allocation has room for the others.
    name: c_char,
}

const TAG: u8 = 0xf5;

/// The bytes before the name.
pub const NAME_OFFSET: usize = offset_of!(Extended, name);

/// Every seal has these bits, and so is a quiet NaN.
const SEAL: u64 = 0xffff << 48;

#[inline(always)]
pub fn is_seal(bits: u64) -> bool {
    bits >= SEAL
}

#[inline(always)]
pub unsafe fn is_sealed(g: RngStream) -> bool {
    // SAFETY: the module's contract.
    is_seal(unsafe { first_word(g) })
}

#[inline(always)]
pub unsafe fn has_tail(g: RngStream) -> bool {
    // SAFETY: the module's contract. The tag lies between the struct and the name that it points to.
    unsafe { (*g).name == name_in_tail(g) && (*g.cast::<Extended>()).tag == TAG }
}

/// Gives the struct a tail with this name. There must be room for that and its NUL.
#[inline(always)]
pub unsafe fn add_tail(g: RngStream, name: &[u8]) {
    let (extended, to) = (g.cast::<Extended>(), name_in_tail(g));
    // SAFETY: the module's contract, and the caller's promise.
    unsafe {
        (&raw mut (*extended).ahead).write(Ahead::new());
        (*extended).tag = TAG;
        to.copy_from_nonoverlapping(name.as_ptr().cast(), name.len());
        to.add(name.len()).write(0);
        (*g).name = to;
    }
}

/// Frees the block, if there is a tail, and tells whether there was. The stream is then unusable.
#[inline(always)]
pub unsafe fn remove_tail(g: RngStream) -> bool {
    // SAFETY: the module's contract.
    unsafe {
        if !has_tail(g) {
            return false;
        }
        core::ptr::drop_in_place(ahead(g));
        // The next struct at this address must not find either sign among its uninitialised bytes.
        (&raw mut (*g).name).write_volatile(core::ptr::null_mut());
        g.cast::<u64>().write_volatile(0);
    }
    true
}

/// The block's next value, if the seal is whole and one is left. The headers do the same inline.
#[inline(always)]
pub unsafe fn take(g: RngStream) -> Option<f64> {
    // SAFETY: the module's contract; only a struct with a tail gets a seal.
    unsafe { (first_word(g) == seal_for(g, flags(g))).then(|| ahead(g).take())? }
}

/// Cg and the flags, if the next draw is to come straight from them.
#[inline(always)]
pub unsafe fn take_single<'a>(g: RngStream) -> Option<(&'a mut State, Mode)> {
    // SAFETY: the module's contract; the tail is used only if it is there.
    unsafe {
        if is_sealed(g) {
            return None;
        }
        if has_tail(g) {
            // No reset tells the tail, but each leaves the stream at the start of a substream.
            if (*g).Cg[2].to_bits() == (*g).Bg[2].to_bits() {
                ahead(g).abandon();
            }
            ahead(g).take_single().then_some(())?;
        }
        Some(state_and_mode(g))
    }
}

/// Makes a block if that pays, seals the stream, and gives the first value. It must not be sealed.
pub unsafe fn take_from_new_block(g: RngStream) -> Option<f64> {
    // SAFETY: the module's contract; the tail is used only if it is there.
    unsafe {
        let ahead = has_tail(g).then(|| ahead(g))?;
        // Whatever broke the seal has moved the stream, or changed its mode.
        if ahead.has_values() {
            ahead.abandon();
        }
        let (state, mode) = state_and_mode(g);
        ahead.plan(&mut Classic::new(state, mode));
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
#[cold]
#[inline(never)]
pub unsafe fn position(g: RngStream) -> Option<State> {
    // SAFETY: the module's contract.
    let (behind, draws) = unsafe { &*sealed_tail(g)? }.retrace()?;
    Some(behind.after(draws))
}

/// Writes a sealed stream's true Cg back, unless the seal is not this struct's own.
#[cold]
#[inline(never)]
pub unsafe fn open(g: RngStream) -> bool {
    // SAFETY: the module's contract.
    unsafe {
        let Some((behind, draws)) = sealed_tail(g).and_then(|ahead| (*ahead).position()) else {
            return false;
        };
        g.cast::<State>().write(behind.after(draws));
    }
    true
}

/// The tail, if the seal was made at this address. The flags may have changed since.
unsafe fn sealed_tail(g: RngStream) -> Option<*mut Ahead<Classic>> {
    const BOTH_FLAGS: u64 = 1 << 32 | 1;
    // SAFETY: the module's contract; only a struct with a tail gets a seal.
    unsafe {
        let is_own = (first_word(g) ^ seal_for(g, 0)) & !BOTH_FLAGS == 0;
        is_own.then(|| &raw mut (*g.cast::<Extended>()).ahead)
    }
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
#[inline(always)]
unsafe fn flags(g: RngStream) -> u64 {
    // SAFETY: the module's contract; IncPrec follows Anti.
    unsafe { g.byte_add(offset_of!(RngStream_InfoState, Anti)).cast::<u64>().read() }
}

#[inline(always)]
unsafe fn first_word(g: RngStream) -> u64 {
    // SAFETY: the module's contract.
    unsafe { g.cast::<u64>().read() }
}

/// There must be a tail.
#[inline(always)]
unsafe fn ahead<'a>(g: RngStream) -> &'a mut Ahead<Classic> {
    // SAFETY: the module's contract, and the caller's promise.
    unsafe { &mut (*g.cast::<Extended>()).ahead }
}
