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

pub use backend::backend_name;
pub use parallel::fill_u01_parallel;
pub use slot::Slot;
pub use state::State;

use crate::generator::mrg32k3a::{M1, NORM};
use crate::output::Mode;
use backend::{Backend, dispatch};

/// Steps buffered at a time when they need more work: one lane block, well within L1.
const BUFFERED_STEPS: usize = 1008;

/// One draw. The usual kind ends in jumps, not calls, and keeps its arguments in registers.
#[inline(always)]
pub fn u01(state: &mut State, mode: Mode) -> f64 {
    match (backend::tuned_if_decided(), mode) {
        (Some(backend), Mode { antithetic, precise: false }) => backend.enter(#[inline(always)] move || {
            match backend.try_step(state) {
                Some(z) => Mode::single(antithetic).flip(z * NORM),
                None => any_draw(state, Mode::single(antithetic)),
            }
        }),
        _ => any_draw(state, mode),
    }
}

#[inline(never)]
fn any_draw(state: &mut State, mode: Mode) -> f64 {
    dispatch!(|backend| {
        let first: f64 = backend.step(state) * NORM;
        if mode.precise { mode.join(first, backend.step(state) * NORM) } else { mode.flip(first) }
    })
}

/// One step, as an integer in `1..=m1`.
#[inline(always)]
pub fn raw(state: &mut State, antithetic: bool) -> u32 {
    let z: u32 = dispatch!(|backend| backend.step(state) as u32);
    if antithetic { (M1 + 1).wrapping_sub(z) } else { z }
}

/// The same values, and the same final state, as one [`u01`] per slot.
#[inline]
pub fn fill_u01(state: &mut State, mode: Mode, out: &mut [Slot<f64>]) {
    if mode == Mode::default() {
        dispatch!(|backend| backend.fill(state, out));
    } else {
        fill_converted(state, mode, out, |u| u);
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
