//! MT19937. M. Matsumoto and T. Nishimura, "Mersenne Twister", ACM Transactions on Modeling and
//! Computer Simulation 8(1), 1998, with the seeding of 2002, as the C++ standard defines it.
#![forbid(unsafe_code)]

mod recurrence;

use super::{ANY_WORD, BadSeed, Generator, check_words, narrow_words};
use crate::jump::Distance;
use crate::jump::linear::{Jumps, apply};
use crate::jump::polynomial::{Modulus, room};
use crate::output::Slot;
use crate::simd::dispatch;
use recurrence::{MIDDLE, TOP_BIT, TWIST, WINDOW, twist};

static JUMPS: Jumps = include!(concat!(env!("OUT_DIR"), "/mt19937.rs"));

/// The sequence is made a block at a time.
#[derive(Clone, Copy, Debug)]
pub struct Mt19937 {
    block: [u32; WINDOW],
    /// How many of its words are used: at least 1. When all are, the block is the state.
    used: usize,
}

impl Mt19937 {
    /// Also passes each new word to `made`, with its place.
    #[inline(always)]
    fn next_block(&mut self, mut made: impl FnMut(usize, u32)) {
        const LAG: usize = WINDOW - MIDDLE;
        let block = &mut self.block;
        let mut make = |i: usize, second: usize, middle: usize| {
            block[i] = block[middle] ^ twist(block[i], block[second]);
            made(i, block[i]);
        };
        for i in 0..LAG {
            make(i, i + 1, i + MIDDLE);
        }
        // In two runs that read nothing which they write, so that both are vectorised in full.
        for i in LAG..2 * LAG {
            make(i, i + 1, i - LAG);
        }
        for i in 2 * LAG..WINDOW - 1 {
            make(i, i + 1, i - LAG);
        }
        make(WINDOW - 1, 0, MIDDLE - 1);
        self.used = 0;
    }

    /// Takes back the words that were made but not used, so that the block is the state.
    fn settle(&mut self) {
        let block = &mut self.block;
        for i in (self.used..WINDOW).rev() {
            let twisted = block[i] ^ block[(i + MIDDLE) % WINDOW];
            // Only TWIST can have set the top bit.
            let joined =
                if twisted & TOP_BIT == 0 { twisted << 1 } else { (twisted ^ TWIST) << 1 | 1 };
            block[i] = joined & TOP_BIT;
            if let Some(second) = block.get_mut(i + 1) {
                *second |= joined & !TOP_BIT;
            }
        }
        block.rotate_left(self.used);
        // The low bits of the oldest word are no part of the state.
        block[0] &= TOP_BIT;
        self.used = WINDOW;
    }
}

/// The output word less 2^31, because vectors convert signed words sooner.
#[inline(always)]
fn tempered(mut word: u32) -> i32 {
    word ^= word >> 11;
    word ^= word << 7 & 0x9d2c_5680;
    word ^= word << 15 & 0xefc6_0000;
    (word ^ word >> 18 ^ TOP_BIT).cast_signed()
}

/// (word + 0.5) / 2^32, exactly.
#[inline(always)]
fn to_u01(tempered: i32) -> f64 {
    f64::from(tempered) / 4294967296.0 + (0.5 + 0.5 / 4294967296.0)
}

impl Generator for Mt19937 {
    const NAME: &'static str = "mt19937";
    const DEFAULT_SEED: &'static [u64] = &[5489];
    const STREAM_LOG2: u64 = 128;
    const SUBSTREAM_LOG2: u64 = recurrence::SUBSTREAM_LOG2;
    /// The period is 2^19937 − 1, so every index is valid.
    const STREAMS: u128 = 1 << 64;
    const SHORTEST_IN_VECTORS: usize = 32;

    fn from_seed(seed: &[u64]) -> Result<Self, BadSeed> {
        let mut block = [check_words(seed, [ANY_WORD])?[0] as u32; WINDOW];
        for i in 1..WINDOW {
            block[i] =
                (block[i - 1] ^ block[i - 1] >> 30).wrapping_mul(1812433253).wrapping_add(i as u32);
        }
        Ok(Self { block, used: WINDOW })
    }

    fn from_words(words: &[u64]) -> Result<Self, BadSeed> {
        let mut block = [0; WINDOW];
        narrow_words(words, &mut block)?;
        block[0] &= TOP_BIT;
        if block.iter().all(|&word| word == 0) {
            return Err(BadSeed::AllZero(0..WINDOW));
        }
        Ok(Self { block, used: WINDOW })
    }

    fn words(&self) -> impl AsRef<[u64]> {
        let mut settled = *self;
        settled.settle();
        let mut words = [0; WINDOW];
        words.iter_mut().zip(&settled.block).for_each(|(wide, &word)| *wide = word.into());
        words
    }

    #[inline(always)]
    fn next_u01(&mut self) -> f64 {
        #[inline(never)]
        fn from_next_block(generator: &mut Mt19937) -> f64 {
            dispatch!(|_| {
                generator.next_block(|_, _| {});
                generator.used = 1;
                to_u01(tempered(generator.block[0]))
            })
        }
        let Some(&word) = self.block.get(self.used) else { return from_next_block(self) };
        self.used += 1;
        to_u01(tempered(word))
    }

    fn jump(&mut self, distance: Distance) {
        self.settle();
        JUMPS.polynomials::<{ room(JUMPS.modulus.words.len()) }>(distance, &mut |polynomial| {
            apply::<_, WINDOW, 48, 2>(polynomial, &mut self.block, recurrence::next);
        });
    }

    #[inline(never)]
    fn skip(&mut self, mut steps: usize) {
        while steps > WINDOW - self.used {
            steps -= WINDOW - self.used + 1;
            self.used = WINDOW;
            self.next_u01();
        }
        self.used += steps;
    }

    /// Plain loops, which the compiler vectorises with each back end's instructions.
    #[inline(never)]
    fn fill_in_vectors<'a>(&mut self, mut out: &'a mut [Slot<f64>]) -> &'a mut [Slot<f64>] {
        // Apart from the doubles, the tempering has twice the lanes, and overlaps the twist's loads.
        let outputs = &mut [0; WINDOW];
        dispatch!(|_| while !out.is_empty() {
            let count = if self.used == WINDOW {
                self.next_block(|i, word| outputs[i] = tempered(word));
                WINDOW.min(out.len())
            } else {
                let words = &self.block[self.used..WINDOW.min(self.used + out.len())];
                outputs.iter_mut().zip(words).for_each(|(output, &word)| *output = tempered(word));
                words.len()
            };
            let (now, later) = out.split_at_mut(count);
            now.iter_mut().zip(&*outputs).for_each(|(slot, &output)| slot.set(to_u01(output)));
            self.used += now.len();
            out = later;
        });
        &mut []
    }
}
