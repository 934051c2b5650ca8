//! A recurrence is vectorised by giving each lane a segment of its own.
#![forbid(unsafe_code)]

use crate::output::Slot;
use crate::simd::{Register, Vector};

/// Cuts `out` into one segment for each lane of up to four vectors, sixteen at most, and writes
/// along them. `next(i)` steps vector `i`. The segments' length must be a multiple of 4.
#[inline(always)]
pub fn fill_segments<R: Register>(
    kind: Vector<R>,
    vectors: usize,
    out: &mut [Slot<f64>],
    mut next: impl FnMut(usize) -> Vector<R>,
) {
    // Cut to one known length, the segments need no bounds checks in the loop.
    let per_lane = out.len() / (4 * vectors * R::LANES);
    let mut quads = out.as_chunks_mut::<4>().0;
    let mut segments: [&mut [[Slot<f64>; 4]]; 16] = Default::default();
    for segment in &mut segments[..vectors * R::LANES] {
        (*segment, quads) = quads.split_at_mut(per_lane);
    }
    #[allow(clippy::needless_range_loop, reason = "`quad` indexes every segment")]
    for quad in 0..per_lane {
        let mut values = [[kind; 4]; 4];
        // As a loop, the four steps would not always be unrolled.
        step_all(&mut values[..vectors], 0, &mut next);
        step_all(&mut values[..vectors], 1, &mut next);
        step_all(&mut values[..vectors], 2, &mut next);
        step_all(&mut values[..vectors], 3, &mut next);
        for (i, values) in values[..vectors].iter().enumerate() {
            let mut by_lane = [[Slot::EMPTY; 4]; 16];
            let rows = Vector::interleave(*values);
            for (row, slots) in rows.iter().zip(by_lane.as_flattened_mut().chunks_mut(R::LANES)) {
                row.store(slots);
            }
            for lane in 0..R::LANES {
                segments[i * R::LANES + lane][quad] = by_lane[lane];
            }
        }
    }
}

#[inline(always)]
fn step_all<V>(values: &mut [[V; 4]], step: usize, next: &mut impl FnMut(usize) -> V) {
    for (i, values) in values.iter_mut().enumerate() {
        values[step] = next(i);
    }
}
