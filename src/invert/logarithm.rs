//! Natural logarithms without branches or libm, to a few units in the last place.

use super::lanes::{lanes, polynomials};
use crate::kernel::Backend;
use crate::output::TWO_TO_52;
use std::f64::consts::{FRAC_1_SQRT_2, LN_2};

/// −ln(p), for a normal `p` in (0, 1].
#[inline(always)]
pub fn minus_ln<const L: usize>(backend: impl Backend, p: [f64; L]) -> [f64; L] {
    let (k, scale): ([f64; L], [f64; L]) = nearest_power(p);
    minus_ln_of_parts(backend, k, lanes(|i| p[i] * scale[i] - 1.0))
}

/// −ln(1 − u), for `u` in [0, 1). The rounded `1 − u` only picks the power of two.
#[inline(always)]
pub fn minus_ln_of_complement<const L: usize>(backend: impl Backend, u: [f64; L]) -> [f64; L] {
    let (k, scale): ([f64; L], [f64; L]) = nearest_power(lanes(|i| 1.0 - u[i]));
    minus_ln_of_parts(backend, k, lanes(|i| (scale[i] - 1.0) - u[i] * scale[i]))
}

/// The `k` for which `p × 2^−k` is in [√½, √2), and 2^−k.
#[inline(always)]
fn nearest_power<const L: usize>(p: [f64; L]) -> ([f64; L], [f64; L]) {
    let biased = |i: usize| (p[i].to_bits() + (1.0f64.to_bits() - FRAC_1_SQRT_2.to_bits())) >> 52;
    (
        lanes(|i| f64::from_bits(TWO_TO_52.to_bits() | biased(i)) - (TWO_TO_52 + 1023.0)),
        lanes(|i| f64::from_bits(2046u64.wrapping_sub(biased(i)) << 52)),
    )
}

/// −ln(2^k (1 + g)). With t = g / (1 + g/2), ln(1 + g) is the sum of t^(2i+1) / ((2i + 1) 4^i);
/// here t²/4 < 0.0295, so the terms left out are below 3e-17 of it.
#[inline(always)]
fn minus_ln_of_parts<const L: usize>(backend: impl Backend, k: [f64; L], g: [f64; L]) -> [f64; L] {
    /// The terms of even and of odd i, which are summed side by side.
    const SERIES: [[f64; 5]; 2] = {
        let mut terms: [[f64; 5]; 2] = [[0.0; 5]; 2];
        let mut i: usize = 0;
        while i < 10 {
            terms[i % 2][i / 2] = 1.0 / ((2 * i + 1) << (2 * i)) as f64;
            i += 1;
        }
        terms
    };
    let t: [f64; L] = lanes(|i| g[i] / (1.0 + 0.5 * g[i]));
    let square: [f64; L] = lanes(|i| t[i] * t[i]);
    let [even, odd] =
        polynomials(backend, lanes::<L>(|i| square[i] * square[i]), SERIES.each_ref());
    // Starting from 0.0 makes the result for p = 1 a positive zero.
    lanes(|i| 0.0 - k[i] * LN_2 - t[i] * (even[i] + square[i] * odd[i]))
}
