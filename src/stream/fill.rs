//! Fills in every mode and of every type, on top of a generator's plain doubles.

use crate::generator::Generator;
use crate::output::{Mode, Slot};
use crate::simd::dispatch;

/// Steps buffered at a time when they need more work: one block of segments, well within L1.
const BUFFERED_STEPS: usize = 960;

/// Fewer values than this do not repay a second pass.
const FEW: usize = 4;

/// The same values, and the same final state, as one draw per slot.
#[inline(always)]
pub fn fill_u01(generator: &mut impl Generator, mode: Mode, out: &mut [Slot<f64>]) {
    #[inline(never)]
    fn in_mode(generator: &mut impl Generator, mode: Mode, out: &mut [Slot<f64>]) {
        if out.len() < FEW {
            out.iter_mut().for_each(|slot| slot.set(generator.draw(mode, |u| u)));
        } else if mode.precise {
            fill_buffered(generator, mode, out, |u| u);
        } else {
            for chunk in out.chunks_mut(BUFFERED_STEPS) {
                generator.fill(chunk);
                // SAFETY: a fill writes every slot.
                unsafe { flip(chunk) };
            }
        }
    }
    if mode == Mode::default() { generator.fill(out) } else { in_mode(generator, mode, out) }
}

/// Makes values antithetic.
///
/// # Safety
/// Every slot must be set.
#[inline(never)]
unsafe fn flip(values: &mut [Slot<f64>]) {
    // SAFETY: the caller's promise.
    let flipped = |slot: Slot<f64>| Mode::single(true).flip(unsafe { slot.get() });
    dispatch!(|_| values.iter_mut().for_each(|slot| slot.set(flipped(*slot))));
}

/// Joins pairs of plain steps into increased-precision values, which take the second half.
#[cfg(feature = "capi")]
pub fn join_at_end(steps: &mut [f64], mode: Mode) {
    /// From the last pairs down, so that no value lands on a step that is still needed.
    #[inline(always)]
    fn join_down<const N: usize>(steps: &mut [f64], mode: Mode, mut left: usize) -> usize {
        let half = steps.len() / 2;
        while left >= N {
            left -= N;
            let pairs: &[[f64; 2]] = &steps.as_chunks().0[left..][..N];
            let mut values = [0.0; N];
            values.iter_mut().zip(pairs).for_each(|(value, &[a, b])| *value = mode.join(a, b));
            steps[half + left..][..N].copy_from_slice(&values);
        }
        left
    }
    dispatch!(|_| {
        let left = join_down::<16>(steps, mode, steps.len() / 2);
        join_down::<1>(steps, mode, left);
    });
}

/// [`fill_u01`], with each value passed through `convert`. `draw` gives one such value.
#[cfg(feature = "capi")]
#[inline(always)]
pub fn fill_converted<G: Generator, T: Copy>(
    generator: &mut G,
    mode: Mode,
    out: &mut [Slot<T>],
    draw: impl Fn(&mut G) -> T,
    convert: impl Fn(f64) -> T + Copy,
) {
    if out.len() < FEW {
        out.iter_mut().for_each(|slot| slot.set(draw(generator)));
    } else {
        fill_buffered(generator, mode, out, convert);
    }
}

/// Out of line, because of its buffer.
#[inline(never)]
fn fill_buffered<T: Copy>(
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
