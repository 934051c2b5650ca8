//! Several values side by side. Each formula is written once over `[f64; L]`: a single call has
//! one lane, and an array call has enough to hide every operation's latency.

use crate::kernel::{Backend, align_stack};

/// Four vectors of four doubles.
pub const LANES: usize = 16;

/// `std::array::from_fn`, but certain to be inlined into the back end's function.
#[inline(always)]
pub fn lanes<const L: usize>(value: impl Fn(usize) -> f64) -> [f64; L] {
    let mut values: [f64; L] = [0.0; L];
    for (lane, slot) in values.iter_mut().enumerate() {
        *slot = value(lane);
    }
    values
}

/// Replaces the values, [`LANES`] at a time. The last group is padded with a valid uniform.
#[inline(always)]
pub fn replace(values: &mut [f64], mut formula: impl FnMut([f64; LANES]) -> [f64; LANES]) {
    align_stack();
    let mut padded: [f64; LANES] = [0.5; LANES];
    let (groups, rest) = values.as_chunks_mut::<LANES>();
    padded[..rest.len()].copy_from_slice(rest);
    for group in groups.iter_mut().chain((!rest.is_empty()).then_some(&mut padded)) {
        *group = formula(*group);
    }
    rest.copy_from_slice(&padded[..rest.len()]);
}

/// `P` polynomials in `x`, by Horner's rule. Coefficients run from the constant term up.
#[inline(always)]
pub fn polynomials<const L: usize, const N: usize, const P: usize>(
    backend: impl Backend,
    x: [f64; L],
    coefficients: [&[f64; N]; P],
) -> [[f64; L]; P] {
    let mut sums: [[f64; L]; P] = [[0.0; L]; P];
    for (sum, terms) in sums.iter_mut().zip(coefficients) {
        *sum = [terms[N - 1]; L];
    }
    // Hiding the length keeps this a loop. Unrolled, it is reordered to one vector at a time.
    let degree: usize = if L > 1 { std::hint::black_box(N - 1).min(N - 1) } else { N - 1 };
    for power in (0..degree).rev() {
        for (sum, terms) in sums.iter_mut().zip(coefficients) {
            backend.horner_step(sum, &x, terms[power]);
        }
    }
    sums
}
