//! Natural logarithms without branches or libm, to a few units in the last place.

use super::polynomial;
use crate::output::TWO_TO_52;
use std::f64::consts::{FRAC_1_SQRT_2, LN_2};

/// −ln(p), for a normal `p` in (0, 1].
#[inline(always)]
pub fn minus_ln(p: f64) -> f64 {
    let (k, scale): (f64, f64) = nearest_power(p);
    minus_ln_of_parts(k, p * scale - 1.0)
}

/// −ln(1 − u), for `u` in [0, 1). The rounded `1 − u` only picks the power of two.
#[inline(always)]
pub fn minus_ln_of_complement(u: f64) -> f64 {
    let (k, scale): (f64, f64) = nearest_power(1.0 - u);
    minus_ln_of_parts(k, (scale - 1.0) - u * scale)
}

/// The `k` for which `p × 2^−k` is in [√½, √2), and 2^−k.
#[inline(always)]
fn nearest_power(p: f64) -> (f64, f64) {
    let biased: u64 = (p.to_bits() + (1.0f64.to_bits() - FRAC_1_SQRT_2.to_bits())) >> 52;
    let k: f64 = f64::from_bits(TWO_TO_52.to_bits() | biased) - (TWO_TO_52 + 1023.0);
    (k, f64::from_bits(2046u64.wrapping_sub(biased) << 52))
}

/// −ln(2^k (1 + g)). With t = g / (1 + g/2), ln(1 + g) is the sum of t^(2i+1) / ((2i + 1) 4^i);
/// here t²/4 < 0.0295, so the terms left out are below 3e-17 of it.
#[inline(always)]
fn minus_ln_of_parts(k: f64, g: f64) -> f64 {
    const SERIES: [f64; 10] = {
        let mut terms: [f64; 10] = [0.0; 10];
        let mut i: usize = 0;
        while i < terms.len() {
            terms[i] = 1.0 / ((2 * i + 1) << (2 * i)) as f64;
            i += 1;
        }
        terms
    };
    let t: f64 = g / (1.0 + 0.5 * g);
    // Starting from 0.0 makes the result for p = 1 a positive zero.
    0.0 - k * LN_2 - t * polynomial(t * t, &SERIES)
}
