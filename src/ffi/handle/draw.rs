//! One draw from a classic stream. Each function relies on the C contract.
//!
//! With `AHEAD`, a stream that looks ahead gets a block where one is due. With a `mode`, `g` need
//! only point to six words: more is read only after a seal.

use super::{RngStream, seal, state, state_and_mode};
use crate::generator::Generator;
use crate::generator::mrg32k3a::{State, draw_int};
use crate::output::Mode;
use crate::output::whole::{to_int, to_long};

#[inline(always)]
pub unsafe fn u01<const AHEAD: bool>(
    g: RngStream,
    mode: Option<Mode>,
    refuse: impl FnOnce(RngStream) -> f64,
) -> f64 {
    // SAFETY: the C contract.
    unsafe { draw::<AHEAD, _>(g, mode, |state, mode| state.draw(mode, |u| u), |u| u, refuse) }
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
    // SAFETY: the C contract.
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
    // SAFETY: the C contract.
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
    // SAFETY: the C contract.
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
    // SAFETY: the C contract.
    let ready = (!g.is_null() && mode.is_none()).then(|| unsafe { seal::take(g) }).flatten();
    // SAFETY: the C contract.
    ready.or_else(|| unsafe { past_block::<AHEAD>(g, mode) }).map_or_else(|| refuse(g), convert)
}

/// One draw from the true position.
#[inline(never)]
unsafe fn past_block<const AHEAD: bool>(g: RngStream, mode: Option<Mode>) -> Option<f64> {
    // SAFETY: the C contract; `state` refuses NULL, and opens a seal.
    unsafe {
        state(g)?;
        if AHEAD && let Some(u) = seal::take_from_new_block(g) {
            return Some(u);
        }
        let mode = mode.unwrap_or_else(|| state_and_mode(g).1);
        Some((*g.cast::<State>()).draw(mode, |u| u))
    }
}
