//! The combined generator of P. L'Ecuyer, "Efficient and portable 32-bit random variate
//! generators", Winter Simulation Conference, 1986. It adds; the 1988 generator subtracts.
#![forbid(unsafe_code)]

use super::{BadSeed, Generator, check_words};
use crate::jump::Distance;
use crate::jump::modular::scalar_jump;
use crate::output::Slot;

const MULTIPLIERS: [u64; 2] = [40692, 40014];
const MODULI: [u64; 2] = [2147483399, 2147483563];

#[derive(Clone, Copy, Debug)]
pub struct Mlcg1986([u64; 2]);

impl Mlcg1986 {
    /// The state after one or two steps, in one product.
    #[inline(always)]
    fn after(self, steps: u32) -> Self {
        let power = |i: usize| MULTIPLIERS[i].pow(steps) % MODULI[i];
        Self([0, 1].map(|i| self.0[i] * power(i) % MODULI[i]))
    }

    #[inline(always)]
    fn output(self) -> f64 {
        let z: u32 = (self.0[0] + self.0[1] - 2) as u32 % (MODULI[1] as u32 - 1) + 1;
        f64::from(z) / MODULI[1] as f64
    }
}

impl Generator for Mlcg1986 {
    const NAME: &'static str = "mlcg1986";
    const DEFAULT_SEED: &'static [u64] = &[123456789, 1234567890];
    const STREAM_LOG2: u64 = 50;
    const SUBSTREAM_LOG2: u64 = 30;
    /// The period is (m1 − 1)(m2 − 1) / 2.
    const STREAMS: u128 = 2047;
    const SHORTEST_IN_VECTORS: usize = 8;

    fn from_words(words: &[u64]) -> Result<Self, BadSeed> {
        check_words(words, MODULI.map(|m| (1, m - 1))).map(Self)
    }

    fn words(&self) -> impl AsRef<[u64]> {
        self.0
    }

    #[inline(always)]
    fn next_u01(&mut self) -> f64 {
        *self = self.after(1);
        self.output()
    }

    /// Two steps side by side, since each product would wait for the one before it.
    #[inline(never)]
    fn fill_in_vectors<'a>(&mut self, out: &'a mut [Slot<f64>]) -> &'a mut [Slot<f64>] {
        let (pairs, rest) = out.as_chunks_mut();
        for [first, second] in pairs {
            first.set(self.after(1).output());
            *self = self.after(2);
            second.set(self.output());
        }
        rest
    }

    fn jump(&mut self, distance: Distance) {
        self.0 = [0, 1].map(|i| scalar_jump(self.0[i], MULTIPLIERS[i], MODULI[i], distance));
    }
}
