//! The recurrences. Each is defined in exact integers, and steps first, then outputs.

pub mod lfsr;
pub mod mlcg1986;
mod mrg;
pub mod mrg31k3p;
pub mod mrg32k3a;
pub mod mt19937;
pub mod philox4x32;
mod segments;
mod threefry;
pub mod well512;

use crate::error::{Error, refusal};
use crate::jump::Distance;
use crate::output::{Mode, Slot};
use core::ops::Range;

/// The state of one generator, and how it is cut into streams.
pub trait Generator: Copy {
    const NAME: &'static str;
    const DEFAULT_SEED: &'static [u64];
    /// Streams are 2^this steps apart.
    const STREAM_LOG2: u64;
    /// Substreams are 2^this steps apart.
    const SUBSTREAM_LOG2: u64;
    /// How many whole streams fit in the period, or 2^64 if that is fewer.
    const STREAMS: u128;

    /// Checks a user's seed. For most generators that is a whole state.
    fn from_seed(seed: &[u64]) -> Result<Self, BadSeed> {
        Self::from_words(seed)
    }

    /// Checks a state that [`Self::words`] gave.
    fn from_words(words: &[u64]) -> Result<Self, BadSeed>;

    /// The whole state.
    fn words(&self) -> impl AsRef<[u64]>;

    fn next_u01(&mut self) -> f64;

    fn jump(&mut self, distance: Distance);

    #[inline(always)]
    fn jump_streams(&mut self, count: u64) {
        self.jump(Distance::forward(count, Self::STREAM_LOG2));
    }

    #[inline(always)]
    fn jump_one_substream(&mut self) {
        self.jump(Distance::forward(1, Self::SUBSTREAM_LOG2));
    }

    /// Fewer steps than this are sooner taken than jumped.
    const SHORTEST_JUMP: usize = 16;

    /// Takes a few steps.
    #[inline(never)]
    fn skip(&mut self, mut steps: usize) {
        if steps >= Self::SHORTEST_JUMP {
            // The last is a step, because a jump would keep the unused bits of an LFSR's seed.
            self.jump(Distance::forward(steps as u64 - 1, 0));
            steps = 1;
        }
        (0..steps).for_each(|_| _ = self.next_u01());
    }

    /// One draw, passed through `convert`. Only MRG32k3a has increased precision. This is out of
    /// line, so that no generator pays for another's registers.
    #[inline(never)]
    fn draw<T>(&mut self, mode: Mode, convert: impl Fn(f64) -> T + Copy) -> T {
        convert(mode.flip(self.next_u01()))
    }

    /// Fills of fewer values do not repay [`Self::fill_in_vectors`].
    const SHORTEST_IN_VECTORS: usize = usize::MAX;

    /// Fills the start of `out`, and gives the rest.
    fn fill_in_vectors<'a>(&mut self, out: &'a mut [Slot<f64>]) -> &'a mut [Slot<f64>] {
        out
    }

    /// Writes one [`Self::next_u01`] to every slot.
    #[inline(always)]
    fn fill(&mut self, mut out: &mut [Slot<f64>]) {
        if out.len() >= Self::SHORTEST_IN_VECTORS {
            out = self.fill_in_vectors(out);
        }
        fill_plainly(self, out);
    }
}

#[inline(always)]
fn fill_plainly(generator: &mut impl Generator, out: &mut [Slot<f64>]) {
    out.iter_mut().for_each(|slot| slot.set(generator.next_u01()));
}

const ANY_WORD: (u64, u64) = (0, u32::MAX as u64);
const WORD_NORM: f64 = 1.0 / 4294967297.0;

/// word / (2^32 + 1), as a product, with 0 taken as 2^32.
#[inline(always)]
fn nonzero_word_to_u01(word: u32) -> f64 {
    (f64::from(word.wrapping_sub(1)) + 1.0) * WORD_NORM
}

/// The first fault in a seed.
#[derive(Clone, Debug)]
pub enum BadSeed {
    Length { found: usize, expected: usize },
    Word { index: usize, value: u64, least: u64, most: u64 },
    AllZero(Range<usize>),
}

impl BadSeed {
    /// `argument` is what the caller knows the seed as.
    #[cold]
    #[inline(never)]
    pub fn in_argument(&self, argument: &str) -> Error {
        match self {
            Self::Length { found, expected } => {
                refusal!("{argument} has {found} words; it must have {expected}")
            }
            &Self::Word { index, value, least, most } => {
                let (side, limit) =
                    if value < least { ("at least", least) } else { ("below", most + 1) };
                refusal!("{argument}[{index}] = {value} is out of range; it must be {side} {limit}")
            }
            Self::AllZero(words) => {
                let (first, last) = (words.start, words.end - 1);
                refusal!("{argument}[{first}] to {argument}[{last}] are all 0; one must not be")
            }
        }
    }
}

impl From<BadSeed> for Error {
    fn from(fault: BadSeed) -> Self {
        fault.in_argument("seed")
    }
}

/// Checks that there is one word for each `(least, most)` pair, and that it lies within it.
fn check_words<const N: usize>(
    words: &[u64],
    limits: [(u64, u64); N],
) -> Result<[u64; N], BadSeed> {
    let words: [u64; N] =
        words.try_into().map_err(|_| BadSeed::Length { found: words.len(), expected: N })?;
    for (index, (value, (least, most))) in words.into_iter().zip(limits).enumerate() {
        if !(least..=most).contains(&value) {
            return Err(BadSeed::Word { index, value, least, most });
        }
    }
    Ok(words)
}

/// [`check_words`] for a state of many 32-bit words, which is not copied about.
fn narrow_words(words: &[u64], state: &mut [u32]) -> Result<(), BadSeed> {
    if words.len() != state.len() {
        return Err(BadSeed::Length { found: words.len(), expected: state.len() });
    }
    let (least, most) = ANY_WORD;
    for (index, (word, &value)) in state.iter_mut().zip(words).enumerate() {
        *word = value.try_into().map_err(|_| BadSeed::Word { index, value, least, most })?;
    }
    Ok(())
}
