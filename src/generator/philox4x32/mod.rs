//! Philox4x32-10. J. Salmon, M. Moraes, R. Dror and D. Shaw, "Parallel random numbers: as easy
//! as 1, 2, 3", SC11, 2011. Output n is word n mod 4 of the block with counter n div 4.
#![forbid(unsafe_code)]

mod fill;
mod rounds;

use super::{ANY_WORD, BadSeed, Generator, check_words, fill_plainly};
use crate::jump::Distance;
use crate::output::Slot;
use crate::simd::scalar;

#[derive(Clone, Copy, Debug)]
pub struct Philox4x32 {
    key: [u32; 2],
    /// Low word first; not a `u128`, which is more aligned than some mallocs.
    counter: [u32; 4],
    /// The counter's block, and which word of it is next.
    block: [u32; 4],
    next: u32,
}

impl Philox4x32 {
    #[inline(always)]
    fn at(key: [u32; 2], counter: [u32; 4], next: u32) -> Self {
        let words = rounds::block(key, counter.map(|word| scalar(0.0).all(u64::from(word))));
        let block = words.map(|word| word.to_array()[0].to_bits() as u32);
        Self { key, counter, block, next }
    }

    #[inline(never)]
    fn move_on(&mut self, blocks: u128, next: u32) {
        let counter: u128 = self.counter.iter().rfold(0, |sum, &word| sum << 32 | u128::from(word));
        let counter: u128 = counter.wrapping_add(blocks);
        *self = Self::at(self.key, [0, 32, 64, 96].map(|shift| (counter >> shift) as u32), next);
    }
}

impl Generator for Philox4x32 {
    const NAME: &'static str = "philox4x32";
    const DEFAULT_SEED: &'static [u64] = &[0, 0];
    const STREAM_LOG2: u64 = 102;
    const SUBSTREAM_LOG2: u64 = 66;
    /// The period is 2^130.
    const STREAMS: u128 = 1 << 28;
    const SHORTEST_IN_VECTORS: usize = fill::SHORTEST;

    fn from_seed(key: &[u64]) -> Result<Self, BadSeed> {
        Ok(Self::at(check_words(key, [ANY_WORD; 2])?.map(|word| word as u32), [0; 4], 0))
    }

    fn from_words(words: &[u64]) -> Result<Self, BadSeed> {
        let mut limits: [(u64, u64); 7] = [ANY_WORD; 7];
        limits[6] = (0, 3);
        let [k0, k1, counter @ .., next] = check_words(words, limits)?.map(|word| word as u32);
        Ok(Self::at([k0, k1], counter, next))
    }

    fn words(&self) -> impl AsRef<[u64]> {
        let Self { key: [k0, k1], counter: [c0, c1, c2, c3], next, .. } = *self;
        [k0, k1, c0, c1, c2, c3, next].map(u64::from)
    }

    #[inline(always)]
    fn next_u01(&mut self) -> f64 {
        let word: u32 = self.block[self.next as usize % 4];
        self.next += 1;
        if self.next == 4 {
            self.move_on(1, 0);
        }
        (f64::from(word) + 0.5) / (1u64 << 32) as f64
    }

    fn jump(&mut self, distance: Distance) {
        let (blocks, words): (u128, u32) = distance.in_fours();
        let next: u32 = self.next + words;
        self.move_on(blocks.wrapping_add((next / 4).into()), next % 4);
    }

    #[inline(never)]
    fn fill_in_vectors<'a>(&mut self, mut out: &'a mut [Slot<f64>]) -> &'a mut [Slot<f64>] {
        while out.len() >= fill::SHORTEST {
            let blocks =
                if self.next == 0 { fill::fill_blocks(self.key, self.counter, out) } else { 0 };
            if blocks > 0 {
                self.move_on(blocks as u128, 0);
                out = &mut out[4 * blocks..];
            } else {
                // Single steps reach a block's start, cross a carry, or serve the portable back end.
                let length = if self.next == 0 { fill::SHORTEST } else { 4 - self.next as usize };
                let (now, later) = out.split_at_mut(length);
                fill_plainly(self, now);
                out = later;
            }
        }
        out
    }
}
