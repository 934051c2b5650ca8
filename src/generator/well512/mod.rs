//! WELL512a. F. Panneton, P. L'Ecuyer and M. Matsumoto, "Improved long-period generators based on
//! linear recurrences modulo 2", ACM Transactions on Mathematical Software 32(1), 2006.
#![forbid(unsafe_code)]

mod recurrence;

use super::{BadSeed, Generator, narrow_words, nonzero_word_to_u01};
use crate::jump::Distance;
use crate::jump::linear::{Jumps, apply};
use crate::jump::polynomial::{Modulus, room};
use crate::output::Slot;
use core::hint::black_box;
use recurrence::{WINDOW, step};

static JUMPS: Jumps = include!(concat!(env!("OUT_DIR"), "/well512.rs"));

const BATCH: usize = 64;

#[derive(Clone, Copy, Debug)]
pub struct Well512 {
    ring: [u32; 16],
    /// Where v0 is.
    first: usize,
}

impl Well512 {
    #[inline(always)]
    fn v(&self, k: usize) -> u32 {
        self.ring[(self.first + k) % 16]
    }
}

impl Generator for Well512 {
    const NAME: &'static str = "well512";
    #[rustfmt::skip]
    const DEFAULT_SEED: &'static [u64] = &[
        0xa341bf9a, 0xafe4901b, 0x6b10de18, 0x05fe1420, 0xe48b1a9c, 0x590ae15e, 0xc5eb82a7, 0x37eab2f9,
        0x90e1c6ea, 0x3ae63902, 0x735dc91c, 0x902e3a8c, 0x6cb28a5d, 0x8474e7d1, 0x843e01a3, 0x5a7370ef,
    ];
    const STREAM_LOG2: u64 = recurrence::STREAM_LOG2;
    const SUBSTREAM_LOG2: u64 = recurrence::SUBSTREAM_LOG2;
    /// The period is 2^512 − 1, so every index is valid.
    const STREAMS: u128 = 1 << 64;
    const SHORTEST_JUMP: usize = usize::MAX;
    const SHORTEST_IN_VECTORS: usize = BATCH;

    fn from_words(words: &[u64]) -> Result<Self, BadSeed> {
        let mut ring = [0; 16];
        narrow_words(words, &mut ring)?;
        if ring == [0; 16] { Err(BadSeed::AllZero(0..16)) } else { Ok(Self { ring, first: 0 }) }
    }

    fn words(&self) -> impl AsRef<[u64]> {
        core::array::from_fn::<_, 16, _>(|k| u64::from(self.v(k)))
    }

    #[inline(always)]
    fn next_u01(&mut self) -> f64 {
        let (v0, v1) = step(self.v(0), self.v(9), self.v(13), self.v(15));
        self.ring[self.first % 16] = v1;
        self.first = (self.first + 15) % 16;
        self.ring[self.first] = v0;
        nonzero_word_to_u01(v0)
    }

    /// Each step waits for v0. The step is linear, so the other words' share is kept out of that.
    #[inline(never)]
    fn fill_in_vectors<'a>(&mut self, out: &'a mut [Slot<f64>]) -> &'a mut [Slot<f64>] {
        let (batches, rest) = out.as_chunks_mut::<BATCH>();
        // At step i, vk is word i + 16 − k.
        let (mut words, mut outputs, mut v0) = ([0; 16 + BATCH], [0; BATCH], self.v(0));
        (1..16).for_each(|k| words[16 - k] = self.v(k));
        for slots in batches {
            for i in 0..BATCH {
                let (own, others) =
                    (step(v0, 0, 0, 0), step(0, words[i + 7], words[i + 3], words[i + 1]));
                (v0, words[i + 16]) = (own.0 ^ black_box(others.0), own.1 ^ others.1);
                outputs[i] = v0;
            }
            slots.iter_mut().zip(outputs).for_each(|(slot, v0)| slot.set(nonzero_word_to_u01(v0)));
            words.copy_within(BATCH.., 0);
        }
        words[16] = v0;
        *self = Self { ring: core::array::from_fn(|k| words[16 - k]), first: 0 };
        rest
    }

    fn jump(&mut self, distance: Distance) {
        let mut window: [u64; WINDOW] = core::array::from_fn(|i| self.v(WINDOW - i).into());
        window[WINDOW - 1] |= u64::from(self.v(0)) << 32;
        JUMPS.polynomials::<{ room(JUMPS.modulus.words.len()) }>(distance, &mut |polynomial| {
            apply::<_, WINDOW, WINDOW, 17>(polynomial, &mut window, recurrence::next);
        });
        let v = |k: usize| if k == 0 { window[WINDOW - 1] >> 32 } else { window[WINDOW - k] };
        *self = Self { ring: core::array::from_fn(|k| v(k) as u32), first: 0 };
    }
}
