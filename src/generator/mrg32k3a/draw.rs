//! Single draws.
#![forbid(unsafe_code)]

use super::definition::{Mrg32k3a, NORM};
use super::paper;
use super::state::State;
#[cfg(not(target_arch = "x86_64"))]
use super::step::try_step;
use super::step::try_steps;
#[cfg(target_arch = "x86_64")]
use super::step_x86::try_step;
use crate::output::Mode;
use crate::simd::{self, Backend, Narrow};

/// One draw, passed through `convert`. Each mode has a function of its own, which is reached by a
/// jump and has no stack frame: at this scale, either would show. `ANY_WORDS` is for a fork's
/// words, which need not be whole or in range.
#[inline(always)]
pub fn draw<const ANY_WORDS: bool, T>(
    state: &mut State,
    mode: Mode,
    convert: impl Fn(f64) -> T + Copy,
) -> T {
    match tuned_and_plain(mode) {
        Some(backend) => draw_tuned::<false, false, ANY_WORDS, T>(backend, state, convert),
        None => draw_otherwise::<ANY_WORDS, T>(state, convert, mode),
    }
}

/// [`draw`] of a whole number from `i` to `j`, sign-extended.
#[cfg(feature = "capi")]
#[inline(always)]
pub fn draw_int(state: &mut State, mode: Mode, i: i32, j: i32) -> i64 {
    use crate::output::whole::{to_int, to_int_unbounded};
    match tuned_and_plain(mode) {
        Some(backend) => draw_tuned::<false, false, false, i64>(backend, state, move |u| {
            to_int_unbounded(u, i, j)
        }),
        None => draw_otherwise::<false, i64>(state, move |u| to_int(u, i, j).into(), mode),
    }
}

/// One step, as an integer in `1..=m1`.
#[cfg(feature = "capi")]
#[inline(always)]
pub fn draw_raw(state: &mut State, antithetic: bool) -> u32 {
    let z = crate::output::to_word(match simd::narrow() {
        Some(backend) => simd::dispatch!(on backend, |backend| step(backend, state)),
        None => step_in_integers(state),
    });
    if antithetic { (super::definition::M1 + 1).wrapping_sub(z) } else { z }
}

/// One step. The result is a whole number in `1..=m1`.
#[inline(always)]
pub fn step(backend: Narrow, state: &mut State) -> f64 {
    match try_step::<false>(backend, &mut state.0) {
        Some([z]) => z,
        None => step_in_integers(state),
    }
}

#[inline(always)]
fn tuned_and_plain(mode: Mode) -> Option<Narrow> {
    simd::narrow().filter(|_| mode == Mode::default())
}

#[inline(never)]
fn draw_otherwise<const ANY_WORDS: bool, T>(
    state: &mut State,
    convert: impl Fn(f64) -> T + Copy,
    mode: Mode,
) -> T {
    match (simd::narrow(), mode.antithetic, mode.precise) {
        (Some(backend), false, true) => {
            draw_tuned::<false, true, ANY_WORDS, T>(backend, state, convert)
        }
        (Some(backend), true, false) => {
            draw_tuned::<true, false, ANY_WORDS, T>(backend, state, convert)
        }
        (Some(backend), true, true) => {
            draw_tuned::<true, true, ANY_WORDS, T>(backend, state, convert)
        }
        _ => draw_in_integers::<ANY_WORDS, T>(state, convert, mode),
    }
}

#[inline(always)]
fn draw_tuned<const ANTITHETIC: bool, const PRECISE: bool, const ANY_WORDS: bool, T>(
    backend: Narrow,
    state: &mut State,
    convert: impl Fn(f64) -> T + Copy,
) -> T {
    backend.enter(
        state,
        #[inline(always)]
        move |state| {
            let mode = Mode { antithetic: ANTITHETIC, precise: PRECISE };
            let u = if PRECISE {
                try_steps::<2, ANY_WORDS>(backend, &mut state.0)
                    .map(|[a, b]| mode.join(a * NORM, b * NORM))
            } else {
                try_step::<ANY_WORDS>(backend, &mut state.0).map(|[z]| mode.flip(z * NORM))
            };
            match u {
                Some(u) => convert(u),
                None => draw_in_integers::<ANY_WORDS, T>(state, convert, mode),
            }
        },
    )
}

/// Serves the portable back end, the tuned one's rare steps, and a process's first draw.
#[inline(never)]
fn draw_in_integers<const ANY_WORDS: bool, T>(
    state: &mut State,
    convert: impl Fn(f64) -> T,
    mode: Mode,
) -> T {
    simd::decide_once();
    if ANY_WORDS && !state.fits_integers() {
        return convert(paper::draw(state, mode));
    }
    convert(state.as_integers(|generator| {
        mode.value(
            #[inline(always)]
            || generator.next_u01(),
        )
    }))
}

#[cold]
#[inline(never)]
fn step_in_integers(state: &mut State) -> f64 {
    simd::decide_once();
    state.as_integers(Mrg32k3a::next_raw).into()
}
