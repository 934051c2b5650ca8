//! MRG32k3a. Its step has these forms, which all give the same numbers:
//!
//! - `definition.rs`, in integers, by `mrg/recurrence.rs`. It serves single draws of an
//!   `RngPosition`, the portable back end, and the rare steps that the next two forms decline.
//! - `step.rs`, in doubles, because the C struct holds doubles, and a conversion would delay a draw.
//! - `step_x86.rs`, the same method for both components in one register, which is faster there.
//! - `mrg/residue.rs`, in vectors of centred doubles, which need no range check. `fill.rs` puts
//!   parts of one stream in the lanes, and `positions.rs` puts one stream in each.
//! - `paper.rs`, with the 1999 paper's roundings, for a fork whose words are not 32-bit integers.
//! - `include/rngstreams/device.h`, with 32-bit factors, which suit a GPU.

pub mod children;
mod definition;
mod draw;
mod fill;
mod paper;
pub mod positions;
mod state;
mod step;
#[cfg(target_arch = "x86_64")]
mod step_x86;

pub use definition::*;
#[cfg(feature = "capi")]
pub use draw::{draw, draw_int, draw_raw};
pub use state::State;

use super::{BadSeed, Generator};
use crate::jump::Distance;
use crate::output::{Mode, Slot};

impl Generator for State {
    const NAME: &'static str = "mrg32k3a";
    const DEFAULT_SEED: &'static [u64] = &Mrg32k3a::DEFAULT.to_words();
    const STREAM_LOG2: u64 = STREAM_LOG2;
    const SUBSTREAM_LOG2: u64 = SUBSTREAM_LOG2;
    const STREAMS: u128 = STREAMS;

    fn from_words(words: &[u64]) -> Result<Self, BadSeed> {
        Mrg32k3a::from_words(words).map(Self::from)
    }

    fn words(&self) -> impl AsRef<[u64]> {
        self.integers().to_words()
    }

    #[inline(always)]
    fn next_u01(&mut self) -> f64 {
        self.as_integers(Mrg32k3a::next_u01)
    }

    #[inline]
    fn jump(&mut self, distance: Distance) {
        self.as_integers(|generator| generator.jump(distance));
    }

    #[inline]
    fn jump_streams(&mut self, count: u64) {
        self.as_integers(|generator| *generator = generator.after_streams(count));
    }

    #[inline(always)]
    fn jump_one_substream(&mut self) {
        self.as_integers(|generator| *generator = generator.next_substream());
    }

    #[inline(always)]
    fn draw<T>(&mut self, mode: Mode, convert: impl Fn(f64) -> T + Copy) -> T {
        draw::draw::<false, T>(self, mode, convert)
    }

    #[inline(always)]
    fn fill(&mut self, out: &mut [Slot<f64>]) {
        fill::fill(self, out);
    }
}
