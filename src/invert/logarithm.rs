//! Natural logarithms without branches or libm, to a few units in the last place.

use super::polynomial::polynomials;
use crate::simd::{Register, Vector};
use core::f64::consts::{FRAC_1_SQRT_2, LN_2};

/// −ln(p), for a normal `p` in (0, 1].
#[inline(always)]
pub fn minus_ln<R: Register>(p: Vector<R>) -> Vector<R> {
    let (minus_k, scale) = nearest_power(p);
    minus_ln_of_parts(minus_k, p * scale - 1.0)
}

/// −ln(1 − u), for `u` in [2^−60, 1). The rounded `1 − u` only picks the power of two.
#[inline(always)]
pub fn minus_ln_of_complement<R: Register>(u: Vector<R>) -> Vector<R> {
    let (minus_k, scale) = nearest_power(u.all(1.0) - u);
    minus_ln_of_parts(minus_k, (scale - 1.0) - u * scale)
}

/// −k and 2^−k, where `p × 2^−k` is in [√½, √2).
#[inline(always)]
fn nearest_power<R: Register>(p: Vector<R>) -> (Vector<R>, Vector<R>) {
    // The exponents of p × √2 and of its inverse add up to 2046, with the fractions' borrow.
    const MIRROR: u64 = (2047 << 52) - 1 - (1.0f64.to_bits() - FRAC_1_SQRT_2.to_bits());
    let inverse = p.all(MIRROR).sub_words(p);
    ((inverse >> 52).to_doubles(-1023.0), inverse & f64::INFINITY)
}

/// −ln(2^k (1 + g)). With t = g / (1 + g/2), ln(1 + g) is the sum of t^(2i+1) / ((2i + 1) 4^i);
/// here t²/4 < 0.0295, so the terms left out are below 3e-17 of it.
#[inline(always)]
fn minus_ln_of_parts<R: Register>(minus_k: Vector<R>, g: Vector<R>) -> Vector<R> {
    /// The terms of even and of odd i, which are summed side by side.
    const SERIES: [[f64; 5]; 2] = {
        let mut terms = [[0.0; 5]; 2];
        let mut i = 0;
        while i < 10 {
            terms[i % 2][i / 2] = 1.0 / ((2 * i + 1) << (2 * i)) as f64;
            i += 1;
        }
        terms
    };
    let t = (g + g) / (g + 2.0);
    let square = t * t;
    let [even, odd] = polynomials(square * square, &SERIES);
    minus_k * LN_2 - t * (even + square * odd)
}
