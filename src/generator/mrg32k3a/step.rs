//! A few steps, for single draws.
//!
//! With words below 2^32 and multipliers below 2^21 and of opposite signs, the sum `p` of the
//! two products is exact, and so is `p − q m` for a whole `q` near `p / m`. Hence a result in
//! `0..m` is the residue, however `q` was found. It is estimated from the inputs, beside `p`,
//! because a draw waits on the one before it. Next to a multiple of `m` the estimate can be off
//! by one; the range check sees that, and the integer generator takes the step instead.
//!
//! A fork's words may be any doubles. With `ANY_WORDS`, `p` is rounded as the paper rounds it, and
//! must be so small that `q m` is exact. Then both methods give the residue of that `p`, rounded
//! once. A declined step goes to the integer generator as usual, or to `paper.rs` if the words are
//! not whole numbers from 0 to 2^32 − 1.

use super::definition::{M1, M2, X_MULTIPLIERS as X, Y_MULTIPLIERS as Y};
use crate::generator::mrg::Words;
use crate::simd::Narrow;

/// Words from 0 to 2^32 give no `p` of this size, and below it `q m` is below 2^53.
pub const SUM_LIMIT: f64 = 8e15;

/// Gives `None`, and leaves the state alone, about once in 2^32 steps.
#[inline(always)]
pub fn try_steps<const N: usize, const ANY_WORDS: bool>(
    backend: Narrow,
    state: &mut Words,
) -> Option<[f64; N]> {
    let (mut x, mut y) = (load(&state.x), load(&state.y));
    let mut outputs = [0.0; N];
    for output in &mut outputs {
        let x3 = likely_residue::<ANY_WORDS>(backend, M1, (X[0], x[0]), (X[1], x[1]))?;
        let y3 = likely_residue::<ANY_WORDS>(backend, M2, (Y[0], y[0]), (Y[2], y[2]))?;
        if !is_residue(x3.bits, M1) || !is_residue(y3.bits, M2) {
            return None;
        }
        (x, y) = ([x[1], x[2], x3], [y[1], y[2], y3]);
        *output = combine(x3.value, y3.value);
    }
    state.y = y.map(|word| f64::from_bits(word.bits));
    state.x = x.map(|word| f64::from_bits(word.bits));
    Some(outputs)
}

#[cfg(not(target_arch = "x86_64"))]
#[inline(always)]
pub fn try_step<const ANY_WORDS: bool>(backend: Narrow, state: &mut Words) -> Option<[f64; 1]> {
    try_steps::<1, ANY_WORDS>(backend, state)
}

/// As integers, the bits of negative numbers and NaNs are above those of any modulus.
#[inline(always)]
pub fn is_residue(bits: u64, modulus: u32) -> bool {
    bits < f64::from(modulus).to_bits()
}

/// `(x − y) mod m1`, with 0 replaced by m1.
#[inline(always)]
pub fn combine(x: f64, y: f64) -> f64 {
    (x - y) + if x <= y { M1.into() } else { 0.0 }
}

/// One number twice: to compute with, and to store.
#[derive(Clone, Copy)]
struct Word {
    value: f64,
    bits: u64,
}

#[inline(always)]
fn likely_residue<const ANY_WORDS: bool>(
    backend: Narrow,
    modulus: u32,
    (a, older): (i64, Word),
    (b, newer): (i64, Word),
) -> Option<Word> {
    let (a, b, m) = (a as f64, b as f64, f64::from(modulus));
    let sum = match ANY_WORDS {
        true => newer.value * b + older.value * a,
        false => backend.mul_add(newer.value, b, older.value * a),
    };
    let quotient = backend.floor(backend.mul_add(newer.value, b / m, older.value * (a / m)));
    let value = backend.mul_add(quotient, -m, sum);
    (!ANY_WORDS || sum.to_bits() << 1 < SUM_LIMIT.to_bits() << 1)
        .then(|| Word { value, bits: in_register(value) })
}

#[inline(always)]
fn load(words: &[f64; 3]) -> [Word; 3] {
    [words[0].to_bits(), in_register(words[1]), in_register(words[2])]
        .map(|bits| Word { value: f64::from_bits(bits), bits })
}

/// Keeps a word in an integer register. The next draw then gets it from the store buffer
/// soonest; left alone, the compiler merges the moves into wide ones, which stall there.
#[inline(always)]
pub fn in_register(word: f64) -> u64 {
    #[allow(unused_mut, reason = "only the tuned CPUs have the assembly")]
    let mut bits = word.to_bits();
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    // SAFETY: there is no instruction, only a comment.
    unsafe {
        core::arch::asm!("/* {} */", inout(reg) bits, options(pure, nomem, nostack, preserves_flags))
    };
    bits
}
