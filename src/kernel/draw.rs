//! Single draws.

use super::State;
use super::backend::{self, Backend, Tuned, dispatch};
use super::whole::{to_int, to_int_unbounded};
use crate::generator::Generator;
use crate::generator::mrg32k3a::{M1, NORM};
use crate::output::{Mode, to_word};

/// One draw, passed through `convert`. Each mode has a function of its own, which is reached by a
/// jump and has no stack frame: at this scale, either would show.
#[inline(always)]
pub fn draw<T>(state: &mut State, mode: Mode, convert: impl Fn(f64) -> T + Copy) -> T {
    match tuned_and_plain(mode) {
        Some(backend) => draw_tuned::<false, false, T>(backend, state, convert),
        None => draw_otherwise(state, convert, mode),
    }
}

/// [`draw`] through [`to_int`], sign-extended.
#[inline(always)]
pub fn draw_int(state: &mut State, mode: Mode, i: i32, j: i32) -> i64 {
    match tuned_and_plain(mode) {
        Some(backend) => {
            draw_tuned::<false, false, i64>(backend, state, move |u| to_int_unbounded(u, i, j))
        }
        None => draw_otherwise(state, move |u| to_int(u, i, j).into(), mode),
    }
}

#[inline(always)]
pub(super) fn tuned_and_plain(mode: Mode) -> Option<Tuned> {
    backend::tuned_if_decided().filter(|_| mode == Mode::default())
}

#[inline(never)]
fn draw_otherwise<T>(state: &mut State, convert: impl Fn(f64) -> T + Copy, mode: Mode) -> T {
    match (backend::tuned_if_decided(), mode.antithetic, mode.precise) {
        (Some(backend), false, true) => draw_tuned::<false, true, T>(backend, state, convert),
        (Some(backend), true, false) => draw_tuned::<true, false, T>(backend, state, convert),
        (Some(backend), true, true) => draw_tuned::<true, true, T>(backend, state, convert),
        _ => draw_in_integers(state, convert, mode),
    }
}

#[inline(always)]
fn draw_tuned<const ANTITHETIC: bool, const PRECISE: bool, T>(
    backend: Tuned,
    state: &mut State,
    convert: impl Fn(f64) -> T + Copy,
) -> T {
    backend.enter(
        state,
        #[inline(always)]
        move |state| {
            let mode = Mode { antithetic: ANTITHETIC, precise: PRECISE };
            match try_u01(backend, state, mode) {
                Some(u) => convert(u),
                None => draw_in_integers(state, convert, mode),
            }
        },
    )
}

#[inline(always)]
fn try_u01(backend: impl Backend, state: &mut State, mode: Mode) -> Option<f64> {
    Some(if mode.precise {
        let [first, second] = backend.try_steps(state)?;
        mode.join(first * NORM, second * NORM)
    } else {
        let [z] = backend.try_steps(state)?;
        mode.flip(z * NORM)
    })
}

/// Serves the portable back end, the tuned one's rare steps, and a process's first draw.
#[inline(never)]
fn draw_in_integers<T>(state: &mut State, convert: impl Fn(f64) -> T, mode: Mode) -> T {
    backend::decide_once();
    convert(state.as_integers(|generator| {
        let first: f64 = generator.next_u01();
        if mode.precise { mode.join(first, generator.next_u01()) } else { mode.flip(first) }
    }))
}

/// One step, as an integer in `1..=m1`.
#[inline(always)]
pub fn raw(state: &mut State, antithetic: bool) -> u32 {
    let z: u32 = dispatch!(|backend| to_word(backend.step(state)));
    if antithetic { (M1 + 1).wrapping_sub(z) } else { z }
}
