//! Park and Geyer's 256 Lehmer streams (Leemis and Park, Discrete-Event Simulation, section 3.2).
//! The state is global, as there. Atomics keep a race harmless, though not reproducible.
#![forbid(unsafe_code)]

use core::sync::atomic::{AtomicBool, AtomicU8, AtomicU32, Ordering::Relaxed};

pub const MODULUS: u32 = (1 << 31) - 1;
const MULTIPLIER: u32 = 48271;
/// MULTIPLIER to the power 8,367,782: the distance between streams.
const JUMP_MULTIPLIER: u32 = 22925;
const DEFAULT_SEED: u32 = 123456789;

static STATES: [AtomicU32; 256] = [const { AtomicU32::new(DEFAULT_SEED) }; 256];
static ACTIVE: AtomicU8 = AtomicU8::new(0);
static PLANTED: AtomicBool = AtomicBool::new(false);

fn active() -> &'static AtomicU32 {
    &STATES[usize::from(ACTIVE.load(Relaxed))]
}

fn multiply(a: u32, x: u32) -> u32 {
    (u64::from(a) * u64::from(x) % u64::from(MODULUS)) as u32
}

pub fn random() -> f64 {
    // No back end serves this, but the choice may be printed.
    crate::simd::decide_once();
    let state: &AtomicU32 = active();
    let x: u32 = multiply(MULTIPLIER, state.load(Relaxed));
    state.store(x, Relaxed);
    crate::output::from_integer(x.into()) / f64::from(MODULUS)
}

pub fn seed() -> u32 {
    active().load(Relaxed)
}

pub fn put_seed(x: u32) {
    active().store(x, Relaxed);
}

pub fn plant_seeds(mut x: u32) {
    for state in &STATES {
        state.store(x, Relaxed);
        x = multiply(JUMP_MULTIPLIER, x);
    }
    PLANTED.store(true, Relaxed);
}

pub fn select_stream(index: u8) {
    ACTIVE.store(index, Relaxed);
    // This overwrites stream 0 too. Programs depend on it.
    if index != 0 && !PLANTED.load(Relaxed) {
        plant_seeds(DEFAULT_SEED);
    }
}

/// The book's self-test. It leaves stream 1 active and all streams planted from 1.
pub fn self_test() -> bool {
    select_stream(0);
    put_seed(1);
    (0..10_000).for_each(|_| _ = random());
    let steps_right: bool = seed() == 399268537;
    select_stream(1);
    plant_seeds(1);
    steps_right && seed() == 22925
}
