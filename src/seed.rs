//! Where MRG32k3a's seeds come from.
#![forbid(unsafe_code)]

use crate::generator::mrg32k3a::Mrg32k3a;
use std::sync::{Mutex, MutexGuard, PoisonError};

static PACKAGE_SEED: Mutex<Mrg32k3a> = Mutex::new(Mrg32k3a::DEFAULT);

/// The start of the next stream to be created.
pub fn package_seed() -> MutexGuard<'static, Mrg32k3a> {
    PACKAGE_SEED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Takes the package seed and moves it on one stream, as one step for all threads.
pub fn take_package_seed() -> Mrg32k3a {
    let mut seed: MutexGuard<Mrg32k3a> = package_seed();
    let taken: Mrg32k3a = *seed;
    *seed = taken.next_stream();
    taken
}
