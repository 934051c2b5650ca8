//! Horner's rule.

use crate::simd::{Register, Vector};

/// Two polynomials in `x`, side by side. Coefficients run from the constant term up.
#[inline(always)]
pub fn polynomials<R: Register, const N: usize>(
    x: Vector<R>,
    [first, second]: &[[f64; N]; 2],
) -> [Vector<R>; 2] {
    let mut sums = [x.all(first[N - 1]), x.all(second[N - 1])];
    // Hiding the length keeps this a loop. Unrolled, it is reordered to one register at a time.
    let degree = if R::LANES > 1 { core::hint::black_box(N - 1).min(N - 1) } else { N - 1 };
    for power in (0..degree).rev() {
        sums = [sums[0] * x + first[power], sums[1] * x + second[power]];
    }
    sums
}
