//! The tuned MRG32k3a paths: one algorithm over thin back ends, chosen once at run time.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod backend;
#[cfg(any(target_arch = "x86_64", all(target_arch = "aarch64", target_feature = "neon")))]
mod fused;
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod neon;
mod parallel;
mod portable;
mod slot;
mod state;
mod whole;

pub(crate) use backend::dispatch;
pub use backend::{Backend, Portable, backend_name, tuned};
pub use parallel::fill_u01_parallel;
pub use slot::Slot;
pub use state::State;
pub use whole::{to_int, to_int_in_vectors, to_long};

use crate::generator::Generator;
use crate::generator::mrg32k3a::{M1, NORM};
use crate::output::Mode;
use backend::Tuned;
use std::mem::MaybeUninit;
use whole::to_int_unbounded;

/// Steps buffered at a time when they need more work: one lane block, well within L1.
const BUFFERED_STEPS: usize = 960;

/// Fewer values than this do not repay a vector's set-up.
const FEW: usize = 7;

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
fn tuned_and_plain(mode: Mode) -> Option<Tuned> {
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
    let z: u32 = dispatch!(|backend| backend.step(state) as u32);
    if antithetic { (M1 + 1).wrapping_sub(z) } else { z }
}

/// The same values, and the same final state, as one [`draw`] per slot.
#[inline(always)]
pub fn fill_u01(state: &mut State, mode: Mode, out: &mut [Slot<f64>]) {
    match tuned_and_plain(mode) {
        Some(backend) if out.len() < FEW => {
            backend.enter(
                state,
                #[inline(always)]
                move |state| fill_few(backend, state, out),
            );
        }
        _ => fill_many(state, mode, out),
    }
}

#[inline(never)]
fn fill_many(state: &mut State, mode: Mode, out: &mut [Slot<f64>]) {
    if mode == Mode::default() {
        dispatch!(|backend| backend.fill(state, out));
    } else {
        fill_converted(state, mode, out, |u| u);
    }
}

/// Steps that pass the state on in registers.
#[inline(always)]
fn fill_few(backend: impl Backend, state: &mut State, mut out: &mut [Slot<f64>]) {
    if out.len() >= 4
        && let Some(steps) = backend.try_steps::<4>(state)
    {
        out.iter_mut().zip(steps).for_each(|(slot, z)| slot.set(z * NORM));
        out = &mut out[4..];
    }
    for slot in out {
        slot.set(backend.step(state) * NORM);
    }
}

/// [`fill_u01`], with each value passed through `convert`.
pub fn fill_converted<T: Copy>(
    state: &mut State,
    mode: Mode,
    out: &mut [Slot<T>],
    convert: impl Fn(f64) -> T + Copy,
) {
    let mut buffer: [Slot<f64>; BUFFERED_STEPS] = [Slot::EMPTY; BUFFERED_STEPS];
    for chunk in out.chunks_mut(BUFFERED_STEPS / mode.steps_per_value()) {
        let steps: &mut [Slot<f64>] = &mut buffer[..chunk.len() * mode.steps_per_value()];
        fill_u01(state, Mode::default(), steps);
        // SAFETY: a fill writes every slot.
        let read = |step: &Slot<f64>| unsafe { step.get() };
        vectorised(
            #[inline(always)]
            move || {
                if mode.precise {
                    for (slot, [first, second]) in chunk.iter_mut().zip(steps.as_chunks().0) {
                        slot.set(convert(mode.join(read(first), read(second))));
                    }
                } else {
                    for (slot, step) in chunk.iter_mut().zip(steps) {
                        slot.set(convert(mode.flip(read(step))));
                    }
                }
            },
        );
    }
}

/// Runs plain loops with the back end's instructions, so that the compiler vectorises them.
/// Mark `work`, and all that it calls, `#[inline(always)]`. The results cannot differ.
#[inline(always)]
pub fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    dispatch!(|_backend| work())
}

/// For functions that spill vectors. Otherwise one can straddle two pages, which costs a third
/// of the speed in the odd process whose stack lies so.
#[inline(always)]
pub fn align_stack() {
    #[repr(align(32))]
    struct Aligned(#[allow(dead_code, reason = "only its address matters")] MaybeUninit<u8>);
    std::hint::black_box(&mut Aligned(MaybeUninit::uninit()));
}
