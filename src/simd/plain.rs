//! Lanes in a plain array: the portable back end, single values, and the definition that the
//! instruction sets are tested against.

use super::backend::Backend;
use super::register::{Operation, Register, Row};
use super::vector::Vector;
use crate::output::Slot;
use core::ffi::CStr;

/// One value, for formulas that are written over vectors.
#[inline(always)]
pub fn scalar(value: f64) -> Vector<Plain<1>> {
    Vector(Plain([value.to_bits()]))
}

/// `WIDEST` is 8 where this stands in for a back end that the target lacks, or in tests for
/// AVX-512.
#[derive(Clone, Copy)]
pub struct Portable<const WIDEST: usize = 4>;

impl<const WIDEST: usize> Backend for Portable<WIDEST> {
    const NAME: &'static CStr = if WIDEST == 4 { c"portable" } else { c"avx512" };
    const EXISTS: bool = WIDEST == 4 || cfg!(plain_avx512);

    #[inline(always)]
    fn four(self) -> Vector<impl Register> {
        Vector(Plain([0; 4]))
    }

    #[inline(always)]
    fn widest(self) -> Vector<impl Register> {
        Vector(Plain([0; WIDEST]))
    }

    #[inline(always)]
    fn sixteen(self) -> Vector<impl Register> {
        Vector(Plain([0; 16]))
    }

    // Out of line, so that the other back ends do not pay for this one's registers.
    #[inline(never)]
    fn enter<A, R>(self, argument: A, work: impl FnOnce(A) -> R) -> R {
        work(argument)
    }
}

#[allow(dead_code, reason = "x86-64 has every back end")]
impl Portable<8> {
    pub fn is_supported() -> bool {
        cfg!(plain_avx512)
    }

    /// # Safety
    /// None is needed; the other back ends need it.
    pub unsafe fn new() -> Self {
        Self
    }

    pub fn mul_add(self, a: f64, b: f64, c: f64) -> f64 {
        libm::fma(a, b, c)
    }

    pub fn floor(self, value: f64) -> f64 {
        libm::floor(value)
    }
}

#[derive(Clone, Copy)]
pub struct Plain<const N: usize>(pub(super) [u64; N]);

impl<const N: usize> Plain<N> {
    /// `core::array::from_fn`, but certain to be inlined.
    #[inline(always)]
    fn of(lane: impl Fn(usize) -> u64) -> Self {
        let mut lanes = [0; N];
        for (i, bits) in lanes.iter_mut().enumerate() {
            *bits = lane(i);
        }
        Self(lanes)
    }

    #[inline(always)]
    fn double(&self, lane: usize) -> f64 {
        f64::from_bits(self.0[lane])
    }
}

impl<const N: usize> Register for Plain<N> {
    const LANES: usize = N;

    #[inline(always)]
    fn splat(self, bits: u64) -> Self {
        Self([bits; N])
    }

    #[inline(always)]
    fn load(self, values: &[f64]) -> Self {
        let values = &values[..N];
        Self::of(|i| values[i].to_bits())
    }

    #[inline(always)]
    fn store(self, slots: &mut [Slot<f64>]) {
        for (i, slot) in slots[..N].iter_mut().enumerate() {
            slot.set(self.double(i));
        }
    }

    #[inline(always)]
    fn load_rows(self, rows: &[Row]) -> [Self; 3] {
        [0, 2, 4].map(|k| Self::of(|i| u64::from(rows[i][k]) | u64::from(rows[i][k + 1]) << 32))
    }

    #[inline(always)]
    fn store_rows(pairs: [Self; 3], rows: &mut [Slot<Row>]) {
        for (i, row) in rows[..N].iter_mut().enumerate() {
            row.set(core::array::from_fn(|k| (pairs[k / 2].0[i] >> (k % 2 * 32)) as u32));
        }
    }

    #[inline(always)]
    fn combine(self, operation: Operation, other: Self) -> Self {
        Self::of(
            #[inline(always)]
            |i| {
                let (a, b, x, y) = (self.0[i], other.0[i], self.double(i), other.double(i));
                match operation {
                    Operation::Add => (x + y).to_bits(),
                    Operation::Subtract => (x - y).to_bits(),
                    Operation::Multiply => (x * y).to_bits(),
                    Operation::Divide => (x / y).to_bits(),
                    Operation::Minimum => (if x < y { x } else { y }).to_bits(),
                    Operation::And => a & b,
                    Operation::Or => a | b,
                    Operation::Xor => a ^ b,
                    Operation::AddWords => a.wrapping_add(b),
                    Operation::SubtractWords => a.wrapping_sub(b),
                    Operation::MultiplyHalves => u64::from(a as u32) * u64::from(b as u32),
                    Operation::MaximumOfHalves => {
                        (a >> 32).max(b >> 32) << 32 | u64::from((a as u32).max(b as u32))
                    }
                    Operation::ShiftLeft => a << b,
                    Operation::ShiftRight => a >> b,
                }
            },
        )
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self::of(|i| libm::sqrt(self.double(i)).to_bits())
    }

    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self::of(|i| libm::fma(self.double(i), factor.double(i), addend.double(i)).to_bits())
    }

    #[inline(always)]
    fn by_sign(self, negative: Self, other: Self) -> Self {
        Self::of(|i| if self.0[i] >> 63 == 1 { negative.0[i] } else { other.0[i] })
    }

    #[inline(always)]
    fn sign_bits(self) -> u64 {
        self.0.iter().rfold(0, |bits, lane| bits << 1 | lane >> 63)
    }

    #[inline(always)]
    fn interleave(rows: [Self; 4]) -> [Self; 4] {
        [0, N, 2 * N, 3 * N].map(|first| Self::of(|i| rows[(first + i) % 4].0[(first + i) / 4]))
    }
}
