//! LFSR113 and LFSR258. P. L'Ecuyer, "Tables of maximally equidistributed combined LFSR
//! generators", Mathematics of Computation 68(225), 1999.
#![forbid(unsafe_code)]

mod fill;

use super::{BadSeed, Generator, WORD_NORM, check_words, nonzero_word_to_u01};
use crate::jump::Distance;
use crate::jump::binary::{Powers, Tausworthe};
use crate::output::{Slot, TWO_TO_52};
use crate::simd::{Register, Vector};
use fill::Lanes;

const fn component(w: u32, k: u32, q: u32, s: u32) -> Tausworthe {
    Tausworthe { w, k, q, s }
}

const SHORT: [Tausworthe; 4] = [
    component(32, 31, 6, 18),
    component(32, 29, 2, 2),
    component(32, 28, 13, 7),
    component(32, 25, 3, 13),
];
const LONG: [Tausworthe; 5] = [
    component(64, 63, 1, 10),
    component(64, 55, 24, 5),
    component(64, 52, 3, 29),
    component(64, 47, 5, 23),
    component(64, 41, 3, 8),
];

/// 0x1.0000000000001p-64
const LONG_NORM: f64 = (1.0 / (1u128 << 64) as f64).next_up();

#[derive(Clone, Copy, Debug)]
pub struct Lfsr113([u64; 4]);

#[derive(Clone, Copy, Debug)]
pub struct Lfsr258([u64; 5]);

impl Generator for Lfsr113 {
    const NAME: &'static str = "lfsr113";
    const DEFAULT_SEED: &'static [u64] = &[987654321; 4];
    const STREAM_LOG2: u64 = 90;
    const SUBSTREAM_LOG2: u64 = 55;
    /// The period is the product of the four 2^k − 1.
    const STREAMS: u128 = 8388607;
    const SHORTEST_JUMP: usize = 256;
    const SHORTEST_IN_VECTORS: usize = fill::SHORTEST;

    fn from_words(words: &[u64]) -> Result<Self, BadSeed> {
        check_words(words, SHORT.map(Tausworthe::limits)).map(Self)
    }

    fn words(&self) -> impl AsRef<[u64]> {
        self.0
    }

    #[inline(always)]
    fn next_u01(&mut self) -> f64 {
        nonzero_word_to_u01(step(&mut self.0, SHORT) as u32)
    }

    fn jump(&mut self, distance: Distance) {
        static POWERS: [Powers; 4] = Powers::of(SHORT);
        self.0 = core::array::from_fn(|i| POWERS[i].jump(self.0[i], distance));
    }

    #[inline(never)]
    fn fill_in_vectors<'a>(&mut self, out: &'a mut [Slot<f64>]) -> &'a mut [Slot<f64>] {
        Self::fill_blocks(&mut self.0, out)
    }
}

impl Lanes<4> for Lfsr113 {
    const COMPONENTS: [Tausworthe; 4] = SHORT;

    #[inline(always)]
    fn uniform<R: Register>(words: Vector<R>) -> Vector<R> {
        (words.sub_words(1 << 32) >> 32).to_doubles(1.0) * WORD_NORM
    }
}

impl Generator for Lfsr258 {
    const NAME: &'static str = "lfsr258";
    const DEFAULT_SEED: &'static [u64] = &[123456789123456789; 5];
    const STREAM_LOG2: u64 = 200;
    const SUBSTREAM_LOG2: u64 = 100;
    /// The period is the product of the five 2^k − 1.
    const STREAMS: u128 = 288230376151578551;
    const SHORTEST_JUMP: usize = 256;
    const SHORTEST_IN_VECTORS: usize = fill::SHORTEST;

    fn from_words(words: &[u64]) -> Result<Self, BadSeed> {
        check_words(words, LONG.map(Tausworthe::limits)).map(Self)
    }

    fn words(&self) -> impl AsRef<[u64]> {
        self.0
    }

    #[inline(always)]
    fn next_u01(&mut self) -> f64 {
        let u: f64 = step(&mut self.0, LONG).cast_signed() as f64 * LONG_NORM;
        u + if u <= 0.0 { 1.0f64.next_down() } else { 0.0 }
    }

    fn jump(&mut self, distance: Distance) {
        static POWERS: [Powers; 5] = Powers::of(LONG);
        self.0 = core::array::from_fn(|i| POWERS[i].jump(self.0[i], distance));
    }

    #[inline(never)]
    fn fill_in_vectors<'a>(&mut self, out: &'a mut [Slot<f64>]) -> &'a mut [Slot<f64>] {
        Self::fill_blocks(&mut self.0, out)
    }
}

impl Lanes<5> for Lfsr258 {
    const COMPONENTS: [Tausworthe; 5] = LONG;

    #[inline(always)]
    fn uniform<R: Register>(words: Vector<R>) -> Vector<R> {
        // Each half of the signed word becomes a double exactly, so only their sum is rounded.
        const TWO_TO_84: f64 = (1u128 << 84) as f64;
        const EXCESS: f64 = TWO_TO_84 + (1u64 << 63) as f64 + TWO_TO_52;
        let high = ((words >> 32) ^ (TWO_TO_84.to_bits() | 1 << 31)) - EXCESS;
        let u = (high + (words & 0xffff_ffff | TWO_TO_52)) * LONG_NORM;
        // The subtraction gives 0 a sign.
        u.sub_words(1).by_sign(u + 1.0f64.next_down(), u)
    }
}

/// Steps every component, and gives their xor.
#[inline(always)]
fn step<const N: usize>(words: &mut [u64; N], components: [Tausworthe; N]) -> u64 {
    words.iter_mut().zip(components).fold(0, |sum, (z, component)| {
        *z = component.step(*z);
        sum ^ *z
    })
}
