//! Other programs' ways to make a seed of MRG32k3a.

use crate::generator::mrg32k3a::M2;

/// The seed that R's `set.seed(n)` makes for its "L'Ecuyer-CMRG" generator.
pub fn from_integer(n: i32) -> [u64; 6] {
    let next = |s: &u32| Some(s.wrapping_mul(69069).wrapping_add(1));
    // The sequence has the full period, so words below m2 never run out.
    let mut words = core::iter::successors(Some(n as u32), next).skip(51).filter(|&s| s < M2);
    core::array::from_fn(|_| words.next().unwrap_or_default().into())
}
