//! A recurrence is vectorised by giving each lane a segment of its own.
#![forbid(unsafe_code)]

use crate::output::Slot;
use crate::simd::{Register, Vector};

/// Cuts `out` into one segment for each lane, and writes the lanes of successive `next()` along
/// them. The segments' length must be a multiple of 4.
#[inline(always)]
pub fn fill_segments<R: Register>(out: &mut [Slot<f64>], mut next: impl FnMut() -> Vector<R>) {
    // Cut to one known length, the segments need no bounds checks in the loop.
    let per_lane = out.len() / (4 * R::LANES);
    let mut quads = out.as_chunks_mut::<4>().0;
    let mut segments: [&mut [[Slot<f64>; 4]]; 16] = Default::default();
    for segment in &mut segments[..R::LANES] {
        (*segment, quads) = quads.split_at_mut(per_lane);
    }
    #[allow(clippy::needless_range_loop, reason = "`quad` indexes every segment")]
    for quad in 0..per_lane {
        let rows = Vector::interleave([next(), next(), next(), next()]);
        let mut by_lane = [[Slot::EMPTY; 4]; 16];
        for (row, slots) in rows.iter().zip(by_lane.as_flattened_mut().chunks_mut(R::LANES)) {
            row.store(slots);
        }
        for lane in 0..R::LANES {
            segments[lane][quad] = by_lane[lane];
        }
    }
}
