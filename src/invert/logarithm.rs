//! Natural logarithms without branches or libm, to a few units in the last place.

use super::polynomial::polynomials;
use crate::simd::{Register, Vector};
use core::f64::consts::{FRAC_1_SQRT_2, LN_2};

/// A logarithm on its way: of 2^k (1 + g), with t = g / (1 + g/2).
#[derive(Clone, Copy)]
pub struct Reduced<R> {
    minus_k: Vector<R>,
    t: Vector<R>,
}

impl<R: Register> Reduced<R> {
    /// For a normal `p` in (0, 1].
    #[inline(always)]
    pub fn of(p: Vector<R>) -> Self {
        let (minus_k, scale) = nearest_power(p);
        Self::from_parts(minus_k, p * scale - 1.0)
    }

    /// Of 1 − u, for `u` in [2^−60, 1). The rounded `1 − u` only picks the power of two.
    #[inline(always)]
    pub fn of_complement(u: Vector<R>) -> Self {
        let (minus_k, scale) = nearest_power(u.all(1.0) - u);
        Self::from_parts(minus_k, (scale - 1.0) - u * scale)
    }

    #[inline(always)]
    fn from_parts(minus_k: Vector<R>, g: Vector<R>) -> Self {
        Self { minus_k, t: (g + g) / (g + 2.0) }
    }

    /// ln(1 + g) is the sum of t^(2i+1) / ((2i + 1) 4^i); here t²/4 < 0.0295, so the terms left
    /// out are below 3e-17 of it.
    #[inline(always)]
    pub fn minus_ln(self) -> Vector<R> {
        let square = self.t * self.t;
        let [even, odd] = polynomials(square * square, &SERIES);
        self.minus_k * LN_2 - self.t * (even + square * odd)
    }
}

/// The terms of even and of odd i, which are summed side by side.
pub const SERIES: [[f64; 5]; 2] = {
    let mut terms = [[0.0; 5]; 2];
    let mut i = 0;
    while i < 10 {
        terms[i % 2][i / 2] = 1.0 / ((2 * i + 1) << (2 * i)) as f64;
        i += 1;
    }
    terms
};

/// The exponents of p × √2 and of its inverse add up to 2046, with the fractions' borrow.
pub const MIRROR: u64 = (2047 << 52) - 1 - (1.0f64.to_bits() - FRAC_1_SQRT_2.to_bits());

/// −k and 2^−k, where `p × 2^−k` is in [√½, √2).
#[inline(always)]
fn nearest_power<R: Register>(p: Vector<R>) -> (Vector<R>, Vector<R>) {
    let inverse = p.all(MIRROR).sub_words(p);
    ((inverse >> 52).to_doubles(-1023.0), inverse & f64::INFINITY)
}
