//! Fills in every mode and of every type, on top of a back end's plain doubles.

use super::backend::{Backend, dispatch};
use super::draw::tuned_and_plain;
use super::{Slot, State, vectorised};
use crate::generator::mrg32k3a::NORM;
use crate::output::Mode;

/// Steps buffered at a time when they need more work: one lane block, well within L1.
const BUFFERED_STEPS: usize = 960;

/// Fewer values than this do not repay a vector's set-up.
const FEW: usize = 7;

/// The same values, and the same final state, as one draw per slot.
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
