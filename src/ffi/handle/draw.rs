//! One draw from a classic stream. With `AHEAD`, one that looks ahead gets a block where one is due.
//!
//! # Safety
//! Each function needs the C contract, and `g` is NULL or has this much:
//! - with a `mode`, only six words, and `AHEAD` must be false; more is touched only if they are a seal;
//! - without one, a struct whose Cg and flags are initialised;
//! - with `AHEAD`, a whole struct, since its name tells whether it has a tail.

use super::{RngStream, seal, state, state_and_mode};
use crate::generator::Generator;
use crate::generator::mrg32k3a::{self, State, draw_int};
use crate::output::Mode;
use crate::output::whole::{to_int, to_long};
use core::ffi::c_int;

/// The `mode` of a call that passes its flags beside the words.
#[inline(always)]
pub fn mode(anti: c_int, incp: c_int) -> Option<Mode> {
    Some(Mode { antithetic: anti != 0, precise: incp != 0 })
}

#[inline(always)]
pub unsafe fn u01<const AHEAD: bool>(g: RngStream, refuse: impl FnOnce(RngStream) -> f64) -> f64 {
    // SAFETY: the module's contract, which `draw` shares.
    unsafe { draw::<AHEAD, _>(g, None, |state, mode| state.draw(mode, |u| u), |u| u, refuse) }
}

/// [`u01`] on six words. `ANY_WORDS` is for a fork's, which may be any finite ones.
#[inline(always)]
pub unsafe fn u01_of<const ANY_WORDS: bool>(
    words: RngStream,
    mode: Option<Mode>,
    refuse: impl FnOnce(RngStream) -> f64,
) -> f64 {
    let plainly = |state: &mut State, mode| mrg32k3a::draw::<ANY_WORDS, _>(state, mode, |u| u);
    // SAFETY: the module's contract, which `draw` shares.
    unsafe { draw::<false, _>(words, mode, plainly, |u| u, refuse) }
}

/// The result is sign-extended.
#[inline(always)]
pub unsafe fn int<const AHEAD: bool>(
    g: RngStream,
    mode: Option<Mode>,
    [i, j]: [i32; 2],
    refuse: impl FnOnce(RngStream) -> i64,
) -> i64 {
    let plainly = move |state: &mut State, mode| draw_int(state, mode, i, j);
    // SAFETY: the module's contract, which `draw` shares.
    unsafe { draw::<AHEAD, _>(g, mode, plainly, move |u| to_int(u, i, j).into(), refuse) }
}

#[inline(always)]
pub unsafe fn long<const AHEAD: bool>(
    g: RngStream,
    mode: Option<Mode>,
    [i, j]: [i64; 2],
    refuse: impl FnOnce(RngStream) -> i64,
) -> i64 {
    let convert = move |u| to_long(u, i, j);
    let plainly = move |state: &mut State, mode| state.draw(mode, convert);
    // SAFETY: the module's contract, which `draw` shares.
    unsafe { draw::<AHEAD, _>(g, mode, plainly, convert, refuse) }
}

/// A block's next value through `convert`, or a step by `plainly`. All else is left to one call at
/// the end, so that a draw needs no stack frame.
#[inline(always)]
unsafe fn draw<const AHEAD: bool, T>(
    g: RngStream,
    mode: Option<Mode>,
    plainly: impl FnOnce(&mut State, Mode) -> T,
    convert: impl FnOnce(f64) -> T,
    refuse: impl FnOnce(RngStream) -> T,
) -> T {
    // SAFETY: the module's contract. `g` is not NULL for `seal`, and has no seal for `take_single`
    // and `plainly`. The flags and the name are read only without a `mode`.
    unsafe {
        if !g.is_null() {
            if AHEAD && let Some(u) = seal::take(g) {
                return convert(u);
            } else if !seal::is_sealed(g) && (!AHEAD || seal::take_single(g)) {
                return plainly(&mut *g.cast(), mode.unwrap_or_else(|| state_and_mode(g).1));
            }
        }
        otherwise::<AHEAD, T>(g, convert, refuse, mode)
    }
}

#[cold]
#[inline(never)]
unsafe fn otherwise<const AHEAD: bool, T>(
    g: RngStream,
    convert: impl FnOnce(f64) -> T,
    refuse: impl FnOnce(RngStream) -> T,
    mode: Option<Mode>,
) -> T {
    // SAFETY: `g` is not NULL, and without a `mode` it has the flags that `take` reads.
    let ready = (!g.is_null() && mode.is_none()).then(|| unsafe { seal::take(g) }).flatten();
    // SAFETY: the module's contract, which `past_block` shares.
    ready.or_else(|| unsafe { past_block::<AHEAD>(g, mode) }).map_or_else(|| refuse(g), convert)
}

/// One draw from the true position.
#[inline(never)]
unsafe fn past_block<const AHEAD: bool>(g: RngStream, mode: Option<Mode>) -> Option<f64> {
    // SAFETY: the module's contract. Past `state`, `g` is neither NULL nor sealed.
    unsafe {
        state(g)?;
        if AHEAD && let Some(u) = seal::take_from_new_block(g) {
            return Some(u);
        }
        let mode = mode.unwrap_or_else(|| state_and_mode(g).1);
        Some((*g.cast::<State>()).draw(mode, |u| u))
    }
}
