//! Centred residues in doubles, in which whole numbers below 2^53 are exact.
//!
//! # Why no value needs a fix-up
//!
//! Lanes hold each word minus a centre, reduced to `−h..=h` with `h = (m − 1) / 2`. A step's sum
//! `p` is then at most `(|a| + |b|) h + m` in size: below 2^53, so exact. The quotient is
//! `p × fl(1/m)` rounded once, to the nearest whole number. As `m` is odd, `p / m` is at least
//! `1 / 2m` from any half. If the product is nearer than that to `p / m`, the quotient is the whole
//! number nearest to `p / m`, and the rest is in `−h..=h`. That holds when `|p| e < 1/2`, where `e`
//! is the relative error of `fl(1/m)`, and [`Component::new`] checks it at compile time.
//! Sums from the weight tables are smaller than 2^51: six terms below 2^48, and the centre.
//! All this needs the default rounding mode.

use super::weights::{Columns, SPLIT};
use crate::simd::{Constant, Register, Vector};

/// Adding this to a number below 2^51 in size rounds it to a whole one.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// `OTHER` is the word, besides the oldest, that has a multiplier.
pub struct Component<const OTHER: usize> {
    modulus: Constant,
    inverse: Constant,
    minus_modulus: Constant,
    minus_centre: Constant,
    oldest_multiplier: Constant,
    other_multiplier: Constant,
    /// What the centres add to each step.
    drift: Constant,
    rounder: Constant,
}

impl<const OTHER: usize> Component<OTHER> {
    pub const fn new(modulus: u32, multipliers: [i64; 3], centre: u32) -> Self {
        let (a, b, m) = (multipliers[0], multipliers[OTHER], modulus as i64);
        let inverse = 1.0 / modulus as f64;

        let largest_sum = ((a.abs() + b.abs()) * (m / 2) + m) as u128;
        assert!(multipliers[3 - OTHER] == 0 && largest_sum < 1 << 53);
        // e = error / 2^100, exactly. It is at most 2^−53, which is enough for sums below 2^52.
        let error = ((inverse * (1u128 << 100) as f64) as u128 * m as u128).abs_diff(1 << 100);
        assert!(largest_sum * error < 1 << 99);

        Self {
            modulus: Constant::new(m as f64),
            inverse: Constant::new(inverse),
            minus_modulus: Constant::new(-m as f64),
            minus_centre: Constant::new(-(centre as f64)),
            oldest_multiplier: Constant::new(a as f64),
            other_multiplier: Constant::new(b as f64),
            drift: Constant::new(((a + b - 1) * centre as i64 % m) as f64),
            rounder: Constant::new(ROUNDER),
        }
    }

    #[inline(always)]
    pub fn step<R: Register>(&self, words: &mut [Vector<R>; 3]) -> Vector<R> {
        let sum = words[0].mul_add(&self.oldest_multiplier, &self.drift);
        *words =
            [words[1], words[2], self.reduce(words[OTHER].mul_add(&self.other_multiplier, sum))];
        words[2]
    }

    /// The centred values at a table's positions, from `entry` on.
    #[inline(always)]
    pub fn weigh<R: Register, const N: usize>(
        &self,
        halves: &[Vector<R>; 6],
        table: &Columns<N>,
        entry: usize,
    ) -> Vector<R> {
        // Two sums side by side halve the wait.
        let mut low = halves[0] * halves[0].load(&table[0][entry..]);
        let mut high = halves[3].mul_add(low.load(&table[3][entry..]), &self.minus_centre);
        for i in 1..3 {
            low = halves[i].mul_add(low.load(&table[i][entry..]), low);
            high = halves[i + 3].mul_add(high.load(&table[i + 3][entry..]), high);
        }
        self.reduce(low + high)
    }

    /// The output for a `difference` that is congruent to z − 1, is above −m and below m, and is
    /// never −0. The result is (z − 1 + 1) × norm, rounded once.
    #[inline(always)]
    pub fn uniform<R: Register>(&self, difference: Vector<R>, norm: &Constant) -> Vector<R> {
        difference.by_sign(difference + &self.modulus, difference).mul_add(norm, norm)
    }

    /// The lanes as words in `0..m`.
    #[inline(always)]
    pub fn uncentred<R: Register>(&self, values: Vector<R>) -> [f64; 16] {
        let words = values - &self.minus_centre;
        words.by_sign(words + &self.modulus, words).to_array()
    }

    #[inline(always)]
    fn reduce<R: Register>(&self, sum: Vector<R>) -> Vector<R> {
        (sum.mul_add(&self.inverse, &self.rounder) - &self.rounder)
            .mul_add(&self.minus_modulus, sum)
    }
}

/// The low halves of three words, then the high halves, each in every lane.
#[inline(always)]
pub fn halves<R: Register>(kind: Vector<R>, words: [f64; 3]) -> [Vector<R>; 6] {
    let mut halves = [kind; 6];
    for (i, word) in words.into_iter().enumerate() {
        let high = kind.all(word).mul_add(1.0 / SPLIT as f64, ROUNDER) - ROUNDER;
        (halves[i], halves[i + 3]) = (high.mul_add(-(SPLIT as f64), word), high);
    }
    halves
}
