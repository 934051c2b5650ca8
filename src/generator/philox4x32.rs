//! Philox4x32-10. J. Salmon, M. Moraes, R. Dror and D. Shaw, "Parallel random numbers: as easy
//! as 1, 2, 3", SC11, 2011. Output n is word n mod 4 of the block with counter n div 4.
#![forbid(unsafe_code)]

use super::{BadSeed, Generator, check_words};
use crate::jump::Distance;

const MULTIPLIERS: [u64; 2] = [0xd251_1f53, 0xcd9e_8d57];
const KEY_STEPS: [u32; 2] = [0x9e37_79b9, 0xbb67_ae85];
const ANY_WORD: (u64, u64) = (0, u32::MAX as u64);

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
        let (mut block, mut round_key): ([u32; 4], [u32; 2]) = (counter, key);
        for _ in 0..10 {
            let a: u64 = MULTIPLIERS[0] * u64::from(block[0]);
            let b: u64 = MULTIPLIERS[1] * u64::from(block[2]);
            block = [
                (b >> 32) as u32 ^ block[1] ^ round_key[0],
                b as u32,
                (a >> 32) as u32 ^ block[3] ^ round_key[1],
                a as u32,
            ];
            round_key = [0, 1].map(|i| round_key[i].wrapping_add(KEY_STEPS[i]));
        }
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
}
