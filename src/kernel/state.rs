//! MRG32k3a's state as the C struct holds it.

use crate::generator::{BadSeed, Generator, mrg32k3a::Mrg32k3a};
use crate::jump::Distance;
use crate::output::{Mode, to_word};

/// Six whole numbers in doubles, oldest first. C callers can write anything here, so
/// nothing but the numbers that come out may depend on their being valid.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct State {
    pub(super) x: [f64; 3],
    pub(super) y: [f64; 3],
}

impl State {
    pub fn to_array(self) -> [f64; 6] {
        let Self { x, y } = self;
        [x[0], x[1], x[2], y[0], y[1], y[2]]
    }

    /// Whether the words are whole numbers that make a valid seed.
    #[inline(never)]
    pub fn is_valid(&self) -> bool {
        Self::from_words(self.words().as_ref())
            .is_ok_and(|state| state.to_array() == self.to_array())
    }

    #[inline(always)]
    pub fn integers(&self) -> Mrg32k3a {
        Mrg32k3a { x: self.x.map(to_word), y: self.y.map(to_word) }
    }

    #[inline(always)]
    pub(super) fn as_integers<R>(&mut self, work: impl FnOnce(&mut Mrg32k3a) -> R) -> R {
        let mut generator: Mrg32k3a = self.integers();
        let result: R = work(&mut generator);
        *self = generator.into();
        result
    }
}

impl From<Mrg32k3a> for State {
    #[inline(always)]
    fn from(generator: Mrg32k3a) -> Self {
        Self { x: generator.x.map(f64::from), y: generator.y.map(f64::from) }
    }
}

impl Generator for State {
    const NAME: &'static str = Mrg32k3a::NAME;
    const DEFAULT_SEED: &'static [u64] = Mrg32k3a::DEFAULT_SEED;
    const STREAM_LOG2: u64 = Mrg32k3a::STREAM_LOG2;
    const SUBSTREAM_LOG2: u64 = Mrg32k3a::SUBSTREAM_LOG2;
    const STREAMS: u64 = Mrg32k3a::STREAMS;

    fn from_words(words: &[u64]) -> Result<Self, BadSeed> {
        Mrg32k3a::from_words(words).map(Self::from)
    }

    fn words(&self) -> impl AsRef<[u64]> {
        self.integers().to_words()
    }

    #[inline(always)]
    fn next_u01(&mut self) -> f64 {
        super::draw(self, Mode::default(), |u| u)
    }

    #[inline]
    fn jump(&mut self, distance: Distance) {
        self.as_integers(|generator| generator.jump(distance));
    }
}
