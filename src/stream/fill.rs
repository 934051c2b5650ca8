//! Fills in every mode and of every type, on top of a generator's plain doubles.

use crate::generator::Generator;
use crate::output::{Mode, Slot};
use crate::simd::dispatch;

/// Steps buffered at a time when they need more work: one block of segments, well within L1.
const BUFFERED_STEPS: usize = 960;

/// The same values, and the same final state, as one draw per slot.
#[inline(always)]
pub fn fill_u01(generator: &mut impl Generator, mode: Mode, out: &mut [Slot<f64>]) {
    #[inline(never)]
    fn in_mode(generator: &mut impl Generator, mode: Mode, out: &mut [Slot<f64>]) {
        // A few values do not repay the buffer.
        if out.len() < 4 {
            out.iter_mut().for_each(|slot| slot.set(generator.draw(mode, |u| u)));
        } else {
            fill_converted(generator, mode, out, unchanged);
        }
    }
    #[inline(always)]
    fn unchanged(u: f64) -> f64 {
        u
    }
    if mode == Mode::default() { generator.fill(out) } else { in_mode(generator, mode, out) }
}

/// Takes a few steps. For most generators a fill does that sooner than a jump.
#[inline(never)]
pub fn skip(generator: &mut impl Generator, mut steps: usize) {
    let mut unused = [Slot::EMPTY; BUFFERED_STEPS];
    while steps > 0 {
        let count = steps.min(BUFFERED_STEPS);
        generator.fill(&mut unused[..count]);
        steps -= count;
    }
}

/// [`fill_u01`], with each value passed through `convert`.
pub fn fill_converted<T: Copy>(
    generator: &mut impl Generator,
    mode: Mode,
    out: &mut [Slot<T>],
    convert: impl Fn(f64) -> T + Copy,
) {
    let mut buffer = [Slot::EMPTY; BUFFERED_STEPS];
    for chunk in out.chunks_mut(BUFFERED_STEPS / mode.steps_per_value()) {
        let steps = &mut buffer[..chunk.len() * mode.steps_per_value()];
        generator.fill(steps);
        // SAFETY: a fill writes every slot.
        unsafe { convert_steps(steps, mode, chunk, convert) };
    }
}

/// Plain loops, which the compiler vectorises with each back end's instructions.
///
/// # Safety
/// Every step must be set.
#[inline(always)]
unsafe fn convert_steps<T: Copy>(
    steps: &[Slot<f64>],
    mode: Mode,
    out: &mut [Slot<T>],
    convert: impl Fn(f64) -> T + Copy,
) {
    // SAFETY: the caller's promise.
    let read = |step: &Slot<f64>| unsafe { step.get() };
    dispatch!(|_| if mode.precise {
        for (slot, [first, second]) in out.iter_mut().zip(steps.as_chunks().0) {
            slot.set(convert(mode.join(read(first), read(second))));
        }
    } else {
        for (slot, step) in out.iter_mut().zip(steps) {
            slot.set(convert(mode.flip(read(step))));
        }
    });
}
