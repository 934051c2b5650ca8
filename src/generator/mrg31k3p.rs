//! MRG31k3p. P. L'Ecuyer and R. Touzin, "Fast combined multiple recursive generators with
//! multipliers of the form a = ±2^q ± 2^r", Winter Simulation Conference, 2000.
#![forbid(unsafe_code)]

use super::mrg::{self, Tables, Words};
use super::{BadSeed, Generator};
use crate::jump::Distance;
use crate::jump::modular::{Matrix, Powers};
use crate::output::Slot;

const M1: u32 = (1 << 31) - 1;
const M2: u32 = (1 << 31) - 21069;
/// Multipliers of x[n−3], x[n−2] and x[n−1].
const X_MULTIPLIERS: [i64; 3] = [129, 1 << 22, 0];
/// Multipliers of y[n−3], y[n−2] and y[n−1].
const Y_MULTIPLIERS: [i64; 3] = [(1 << 15) + 1, 0, 1 << 15];
const NORM: f64 = 1.0 / (1u32 << 31) as f64;

static X_POWERS: Powers<M1, 3, 48> = Powers::of(Matrix::one_step(X_MULTIPLIERS));
static Y_POWERS: Powers<M2, 3, 48> = Powers::of(Matrix::one_step(Y_MULTIPLIERS));

/// Oldest first, though a seed lists each component's newest word first.
#[derive(Clone, Copy, Debug)]
pub struct Mrg31k3p {
    x: [u32; 3],
    y: [u32; 3],
}

impl Generator for Mrg31k3p {
    const NAME: &'static str = "mrg31k3p";
    const DEFAULT_SEED: &'static [u64] = &[12345; 6];
    const STREAM_LOG2: u64 = 134;
    const SUBSTREAM_LOG2: u64 = 72;
    /// The period is (m1³ − 1)(m2³ − 1) / 2.
    const STREAMS: u128 = 2251733533846626;
    const SHORTEST_IN_VECTORS: usize = 16;

    fn from_words(words: &[u64]) -> Result<Self, BadSeed> {
        let [x, y] = mrg::check_seed(words, [M1, M2])?.map(|[a, b, c]| [c, b, a]);
        Ok(Self { x, y })
    }

    fn words(&self) -> impl AsRef<[u64]> {
        let Self { x, y } = *self;
        [x[2], x[1], x[0], y[2], y[1], y[0]].map(u64::from)
    }

    #[inline(always)]
    fn next_u01(&mut self) -> f64 {
        let x = const { mrg::Recurrence::<M1>::new(X_MULTIPLIERS) }.step(&mut self.x);
        let y = const { mrg::Recurrence::<M2>::new(Y_MULTIPLIERS) }.step(&mut self.y);
        f64::from(mrg::combine::<M1>(x, y)) * NORM
    }

    fn jump(&mut self, distance: Distance) {
        self.x = X_POWERS.jump(self.x, distance);
        self.y = Y_POWERS.jump(self.y, distance);
    }

    #[inline(never)]
    fn fill_in_vectors<'a>(&mut self, out: &'a mut [Slot<f64>]) -> &'a mut [Slot<f64>] {
        static TABLES: Tables = Tables::new::<M1, M2>(X_MULTIPLIERS, Y_MULTIPLIERS, NORM);
        let mut words = Words::of([self.x, self.y]);
        let rest = TABLES.fill(&mut words, out);
        [self.x, self.y] = words.integers();
        rest
    }
}
