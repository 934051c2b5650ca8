//! Threefry4x64 with 20 rounds, for one counter or for many. J. K. Salmon, M. A. Moraes, R. O. Dror
//! and D. E. Shaw, "Parallel random numbers: as easy as 1, 2, 3", SC11.
#![forbid(unsafe_code)]

use crate::simd::{Register, Vector};

const PARITY: u64 = 0x1bd1_1bda_a9fc_1a22;
/// The two rotations of each round, for four rounds and for the next four.
const ROTATIONS: [[[u64; 2]; 4]; 2] =
    [[[14, 16], [52, 57], [23, 40], [5, 37]], [[25, 33], [46, 12], [58, 22], [32, 32]]];

type Words<R> = [Vector<R>; 4];

#[inline(always)]
pub fn block<R: Register>([a, b, c, d]: [u64; 4], counter: Words<R>) -> Words<R> {
    let keys = [a, b, c, d, a ^ b ^ c ^ d ^ PARITY];
    // As a loop, the rounds would not be unrolled.
    let words = add_key(keys, 0, counter);
    let words = add_key(keys, 1, four_rounds(ROTATIONS[0], words));
    let words = add_key(keys, 2, four_rounds(ROTATIONS[1], words));
    let words = add_key(keys, 3, four_rounds(ROTATIONS[0], words));
    let words = add_key(keys, 4, four_rounds(ROTATIONS[1], words));
    add_key(keys, 5, four_rounds(ROTATIONS[0], words))
}

#[inline(always)]
fn add_key<R: Register>(keys: [u64; 5], s: usize, [a, b, c, d]: Words<R>) -> Words<R> {
    [
        a.add_words(keys[s % 5]),
        b.add_words(keys[(s + 1) % 5]),
        c.add_words(keys[(s + 2) % 5]),
        d.add_words(keys[(s + 3) % 5].wrapping_add(s as u64)),
    ]
}

#[inline(always)]
fn four_rounds<R: Register>(by: [[u64; 2]; 4], words: Words<R>) -> Words<R> {
    round(by[3], round(by[2], round(by[1], round(by[0], words))))
}

/// The second and fourth words change places, so that the next round mixes the other pairs.
#[inline(always)]
fn round<R: Register>(by: [u64; 2], [a, b, c, d]: Words<R>) -> Words<R> {
    let (a, c) = (a.add_words(b), c.add_words(d));
    [a, (d << by[1] | d >> (64 - by[1])) ^ c, c, (b << by[0] | b >> (64 - by[0])) ^ a]
}
