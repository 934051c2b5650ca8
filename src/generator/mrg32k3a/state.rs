//! MRG32k3a's state as the C struct holds it.
#![forbid(unsafe_code)]

use super::definition::Mrg32k3a;
use crate::generator::mrg::Words;

/// C callers can write anything here, so nothing but the numbers that come out may depend on the
/// words' being valid.
#[derive(Clone, Copy, Debug)]
#[repr(transparent)]
pub struct State(pub(super) Words);

impl State {
    #[cfg(feature = "capi")]
    pub fn to_array(self) -> [f64; 6] {
        let Words { x, y } = self.0;
        [x[0], x[1], x[2], y[0], y[1], y[2]]
    }

    /// Whether the words are whole numbers that make a valid seed.
    #[cfg(feature = "capi")]
    #[inline(never)]
    pub fn is_valid(&self) -> bool {
        Mrg32k3a::from_words(&self.integers().to_words())
            .is_ok_and(|generator| Self::from(generator).to_array() == self.to_array())
    }

    /// Whether the words are whole numbers from 0 to 2^32 − 1, which [`Self::integers`] keeps.
    #[inline(always)]
    pub(super) fn fits_integers(&self) -> bool {
        let kept = Self::from(self.integers()).0;
        (0..3).all(|i| kept.x[i] == self.0.x[i] && kept.y[i] == self.0.y[i])
    }

    #[inline(always)]
    pub fn integers(&self) -> Mrg32k3a {
        let [x, y] = self.0.integers();
        Mrg32k3a { x, y }
    }

    #[inline(always)]
    pub(super) fn as_integers<R>(&mut self, work: impl FnOnce(&mut Mrg32k3a) -> R) -> R {
        let mut generator = self.integers();
        let result = work(&mut generator);
        *self = generator.into();
        result
    }
}

impl From<Mrg32k3a> for State {
    #[inline(always)]
    fn from(generator: Mrg32k3a) -> Self {
        Self(Words::of([generator.x, generator.y]))
    }
}
