//! The block function, for one counter or for many.

use crate::simd::{Register, Vector};

const MULTIPLIERS: [u64; 2] = [0xd251_1f53, 0xcd9e_8d57];
const KEY_STEPS: [u32; 2] = [0x9e37_79b9, 0xbb67_ae85];

/// Each word is the low half of a lane. The high halves hold junk.
#[inline(always)]
pub fn block<R: Register>(key: [u32; 2], counter: [Vector<R>; 4]) -> [Vector<R>; 4] {
    // As a loop, the rounds would not be unrolled.
    let (key, counter) = round(round(round(round(round((key, counter))))));
    round(round(round(round(round((key, counter)))))).1
}

#[inline(always)]
fn round<R: Register>((key, words): ([u32; 2], [Vector<R>; 4])) -> ([u32; 2], [Vector<R>; 4]) {
    let (a, b) = (words[0].mul_halves(MULTIPLIERS[0]), words[2].mul_halves(MULTIPLIERS[1]));
    let (odd, last) = (words[1] ^ u64::from(key[0]), words[3] ^ u64::from(key[1]));
    let key = [key[0].wrapping_add(KEY_STEPS[0]), key[1].wrapping_add(KEY_STEPS[1])];
    (key, [(b >> 32) ^ odd, b, (a >> 32) ^ last, a])
}
