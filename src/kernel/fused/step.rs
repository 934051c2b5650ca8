//! One step, for single draws.
//!
//! With words below 2^32 and multipliers below 2^21 and of opposite signs, the sum `p` of the
//! two products is exact, and so is `p − q m` for a whole `q` near `p / m`. Hence a result in
//! `0..m` is the residue, however `q` was found. It is estimated from the inputs, beside `p`,
//! because a draw waits on the one before it. Next to a multiple of `m` the estimate can be off
//! by one; the range check sees that, and the integer generator takes the step instead.

use crate::generator::mrg32k3a::{M1, M2, X_MULTIPLIERS, Y_MULTIPLIERS};
use crate::kernel::State;

/// Gives `None`, and leaves the state alone, about once in 2^32 steps.
#[inline(always)]
pub fn try_step(state: &mut State) -> Option<f64> {
    let ([x0, x1, x2], [y0, y1, y2]) = (load(&state.x), load(&state.y));
    let x: f64 = likely_residue(M1, (X_MULTIPLIERS[0], x0), (X_MULTIPLIERS[1], x1));
    let y: f64 = likely_residue(M2, (Y_MULTIPLIERS[0], y0), (Y_MULTIPLIERS[2], y2));
    let (x3, y3): (u64, u64) = (in_register(x.to_bits()), in_register(y.to_bits()));
    // As integers, the bits of negative numbers and NaNs are above those of any modulus.
    if x3 >= f64::from(M1).to_bits() || y3 >= f64::from(M2).to_bits() {
        return None;
    }
    store(&mut state.y, [y1, y2, y3]);
    store(&mut state.x, [x1, x2, x3]);
    Some((x - y) + if x <= y { M1.into() } else { 0.0 })
}

#[inline(always)]
fn likely_residue(modulus: u32, (a, older): (i64, u64), (b, newer): (i64, u64)) -> f64 {
    let (a, b, m): (f64, f64, f64) = (a as f64, b as f64, modulus.into());
    let (older, newer): (f64, f64) = (f64::from_bits(older), f64::from_bits(newer));
    let sum: f64 = newer.mul_add(b, older * a);
    let quotient: f64 = newer.mul_add(b / m, older * (a / m)).floor();
    quotient.mul_add(-m, sum)
}

#[inline(always)]
fn load(words: &[f64; 3]) -> [u64; 3] {
    [words[0].to_bits(), in_register(words[1].to_bits()), in_register(words[2].to_bits())]
}

#[inline(always)]
fn store(words: &mut [f64; 3], bits: [u64; 3]) {
    *words = bits.map(f64::from_bits);
}

/// Keeps a word in an integer register. The next draw then gets it from the store buffer
/// soonest; left alone, the compiler merges the moves into wide ones, which stall there.
#[inline(always)]
fn in_register(mut bits: u64) -> u64 {
    // SAFETY: there is no instruction, only a comment.
    unsafe { std::arch::asm!("/* {} */", inout(reg) bits, options(pure, nomem, nostack, preserves_flags)) };
    bits
}
