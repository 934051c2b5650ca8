//! One step, for single draws.
//!
//! With words below 2^32 and multipliers below 2^21 and of opposite signs, the sum `p` of the
//! two products is exact, and so is `p − q m` for a whole `q` near `p / m`. Hence a result in
//! `0..m` is the residue, however `q` was found. It is estimated from the inputs, beside `p`,
//! because a draw waits on the one before it. Next to a multiple of `m` the estimate can be off
//! by one; the range check sees that, and the integer generator takes the step instead.

use crate::generator::mrg32k3a::{M1, M2, X_MULTIPLIERS, Y_MULTIPLIERS};
use crate::kernel::State;
use crate::kernel::backend::{Backend, Portable};

#[inline(always)]
pub fn step(state: &mut State) -> f64 {
    let State { x: [x0, x1, x2], y: [y0, y1, y2] } = *state;
    let x: f64 = likely_residue(M1, (X_MULTIPLIERS[0], x0), (X_MULTIPLIERS[1], x1));
    let y: f64 = likely_residue(M2, (Y_MULTIPLIERS[0], y0), (Y_MULTIPLIERS[2], y2));
    if !(is_residue(x, M1) && is_residue(y, M2)) {
        return integer_step(state);
    }
    store(&mut state.y, [y1, y2, y]);
    store(&mut state.x, [x1, x2, x]);
    (x - y) + if x <= y { M1.into() } else { 0.0 }
}

#[inline(always)]
fn likely_residue(modulus: u32, (a, older): (i64, f64), (b, newer): (i64, f64)) -> f64 {
    let (a, b, m): (f64, f64, f64) = (a as f64, b as f64, modulus.into());
    let sum: f64 = newer.mul_add(b, older * a);
    let quotient: f64 = newer.mul_add(b / m, older * (a / m)).floor();
    quotient.mul_add(-m, sum)
}

/// Read as integers, the bits of negative numbers and NaNs are above those of any modulus.
#[inline(always)]
fn is_residue(value: f64, modulus: u32) -> bool {
    value.to_bits() < f64::from(modulus).to_bits()
}

#[cold]
#[inline(never)]
fn integer_step(state: &mut State) -> f64 {
    Portable.step(state)
}

/// Word by word: merged into wider moves, they would stall the next draw's store forwarding.
#[inline(always)]
fn store(words: &mut [f64; 3], values: [f64; 3]) {
    for (word, value) in words.iter_mut().zip(values) {
        // SAFETY: the pointer comes from a live reference.
        unsafe { std::ptr::write_volatile(word, value) };
    }
}
