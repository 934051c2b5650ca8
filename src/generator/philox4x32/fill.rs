//! Fills. Each lane computes one block.

use super::rounds::block;
use crate::output::Slot;
use crate::simd::{Backend, Register, Vector, align_stack, dispatch};

/// Sixteen blocks.
pub const SHORTEST: usize = 64;

/// Writes whole blocks from `counter` on, without a carry out of its low word, and gives how many.
pub fn fill_blocks(key: [u32; 2], counter: [u32; 4], out: &mut [Slot<f64>]) -> usize {
    let blocks = (out.len() / 4).min(!counter[0] as usize) / 16 * 16;
    dispatch!(
        |backend| {
            fill_lanes(backend.widest().doubled(), key, counter, &mut out[..4 * blocks]);
            blocks
        },
        else 0
    )
}

#[inline(always)]
fn fill_lanes<R: Register>(
    kind: Vector<R>,
    key: [u32; 2],
    counter: [u32; 4],
    out: &mut [Slot<f64>],
) {
    align_stack();
    let mut counters = [kind; 4];
    for (lanes, word) in counters.iter_mut().zip(counter) {
        *lanes = kind.all(u64::from(word));
    }
    let lane_numbers: [f64; 16] = core::array::from_fn(|lane| f64::from_bits(lane as u64));
    counters[0] = counters[0].add_words(kind.load(&lane_numbers));
    for slots in out.chunks_exact_mut(4 * R::LANES) {
        let rows = Vector::interleave(block(key, counters));
        for (words, slots) in rows.into_iter().zip(slots.chunks_exact_mut(R::LANES)) {
            // The last place of this number is worth 2^−32, so the result is (word + 0.5) / 2^32.
            const BASE: f64 = (1 << 20) as f64;
            ((words & 0xffff_ffff | BASE) - (BASE - 0.5 / 4294967296.0)).store(slots);
        }
        counters[0] = counters[0].add_words(R::LANES as u64);
    }
}
