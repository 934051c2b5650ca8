//! Two registers as one of twice the width.
#![forbid(unsafe_code)]

use super::register::{Operation, Register, Row};
use crate::output::Slot;

#[derive(Clone, Copy)]
pub struct Pair<R>(pub R, pub R);

impl<R: Register> Register for Pair<R> {
    const LANES: usize = 2 * R::LANES;

    #[inline(always)]
    fn splat(self, bits: u64) -> Self {
        let half = self.0.splat(bits);
        Self(half, half)
    }

    #[inline(always)]
    fn load(self, values: &[f64]) -> Self {
        let (low, high) = values[..Self::LANES].split_at(R::LANES);
        Self(self.0.load(low), self.0.load(high))
    }

    #[inline(always)]
    fn store(self, slots: &mut [Slot<f64>]) {
        let (low, high) = slots[..Self::LANES].split_at_mut(R::LANES);
        self.0.store(low);
        self.1.store(high);
    }

    #[inline(always)]
    fn load_rows(self, rows: &[Row]) -> [Self; 3] {
        let (low, high) = rows[..Self::LANES].split_at(R::LANES);
        let (low, high) = (self.0.load_rows(low), self.0.load_rows(high));
        [Self(low[0], high[0]), Self(low[1], high[1]), Self(low[2], high[2])]
    }

    #[inline(always)]
    fn store_rows([a, b, c]: [Self; 3], rows: &mut [Slot<Row>]) {
        let (low, high) = rows[..Self::LANES].split_at_mut(R::LANES);
        R::store_rows([a.0, b.0, c.0], low);
        R::store_rows([a.1, b.1, c.1], high);
    }

    #[inline(always)]
    fn combine(self, operation: Operation, other: Self) -> Self {
        Self(self.0.combine(operation, other.0), self.1.combine(operation, other.1))
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(self.0.sqrt(), self.1.sqrt())
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self(self.0.mul_add(factor.0, addend.0), self.1.mul_add(factor.1, addend.1))
    }

    #[inline(always)]
    fn by_sign(self, negative: Self, other: Self) -> Self {
        Self(self.0.by_sign(negative.0, other.0), self.1.by_sign(negative.1, other.1))
    }

    #[inline(always)]
    fn sign_bits(self) -> u64 {
        self.0.sign_bits() | self.1.sign_bits() << R::LANES
    }

    #[inline(always)]
    fn interleave([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        let (low, high) =
            (R::interleave([a.0, b.0, c.0, d.0]), R::interleave([a.1, b.1, c.1, d.1]));
        [Self(low[0], low[1]), Self(low[2], low[3]), Self(high[0], high[1]), Self(high[2], high[3])]
    }
}
