//! Each instruction set that this CPU has, against plain arrays, lane by lane.

use super::register::Operation::*;
use super::*;
use crate::output::Slot;
use std::vec::Vec;

/// The bits of every operation's result, on inputs that `seed` picks.
#[inline(always)]
fn results<R: Register>(kind: Vector<R>, mut seed: u64) -> Vec<u64> {
    let mut words = |shape: fn(u64) -> u64| {
        kind.load(&[0; 16].map(|_| {
            seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            f64::from_bits(shape(seed ^ seed >> 32))
        }))
    };
    // Doubles of either sign, from 2^−15 to 2.
    let [a, b, c, d] = [0; 4].map(|_| words(|word| word & !(1 << 62) | 0x3f << 56));
    let (any, count) = (words(|word| word), words(|word| word % 64));
    let mut all = Vec::from(Vector::interleave([a, b, c, d]));
    all.extend([a.mul_add(b, c), (a * a).sqrt(), any.by_sign(a, b), a.all(any.sign_bits())]);
    all.extend([Add, Subtract, Multiply, Divide, Minimum].map(|op| Vector(a.0.combine(op, b.0))));
    let on_words = [And, Or, Xor, AddWords, SubtractWords, MultiplyHalves, MaximumOfHalves];
    all.extend(on_words.map(|op| Vector(any.0.combine(op, a.0))));
    all.extend([any << count, any >> count]);
    let mut rows = [[0; 6]; 16];
    Vector::store_rows([any, a, b], Slot::from_values(&mut rows));
    all.extend(kind.load_rows(&rows));
    let lanes = all.into_iter().flat_map(|vector| vector.to_array().map(f64::to_bits));
    lanes.chain(rows.into_iter().flatten().map(u64::from)).collect()
}

fn equals_plain_arrays<const WIDEST: usize>(backend: impl Backend) {
    let plain = Portable::<WIDEST>;
    for seed in 0..500 {
        assert_eq!(results(backend.four(), seed), results(plain.four(), seed));
        assert_eq!(results(backend.widest(), seed), results(plain.widest(), seed));
        assert_eq!(results(backend.sixteen(), seed), results(plain.sixteen(), seed));
    }
}

#[test]
fn every_back_end_equals_plain_arrays() {
    // SAFETY: each is made only if it is supported.
    unsafe {
        if Narrow::is_supported() {
            equals_plain_arrays::<4>(Narrow::new());
        }
        if Wide::is_supported() {
            equals_plain_arrays::<8>(Wide::new());
        }
    }
    // How AVX-512 makes sixteen lanes, on any CPU.
    assert_eq!(results(Portable::<8>.widest().doubled(), 1), results(Portable::<8>.sixteen(), 1));
}
