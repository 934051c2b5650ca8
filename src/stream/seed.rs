//! Where MRG32k3a's seeds come from.
#![forbid(unsafe_code)]

use crate::generator::mrg32k3a::{M2, Mrg32k3a};
use crate::os::threads::Locked;

/// The start of the next stream to be created.
pub static PACKAGE_SEED: Locked<Mrg32k3a> = Locked::new(Mrg32k3a::DEFAULT);

/// Takes the package seed and moves it on one stream, as one step for all threads.
pub fn take_package_seed() -> Mrg32k3a {
    PACKAGE_SEED.with(|seed| core::mem::replace(seed, seed.next_stream()))
}

/// The seed that R's `set.seed(n)` makes for its "L'Ecuyer-CMRG" generator.
pub fn from_integer(n: i32) -> [u64; 6] {
    let next = |s: &u32| Some(s.wrapping_mul(69069).wrapping_add(1));
    // The sequence has the full period, so words below m2 never run out.
    let mut words = core::iter::successors(Some(n as u32), next).skip(51).filter(|&s| s < M2);
    core::array::from_fn(|_| words.next().unwrap_or_default().into())
}
