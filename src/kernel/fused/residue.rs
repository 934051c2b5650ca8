//! Centred residues, four at a time.
//!
//! # Why no value needs a fix-up
//!
//! Lanes hold each word minus a centre, reduced to `−h..=h` with `h = (m − 1) / 2`. A step's sum
//! `p` is then at most `(|a| + |b|) h + m` in size: below 2^53, so exact, and below 1,107,156 m1
//! or 949,102 m2. The quotient is `p × fl(1/m)` rounded once, to the nearest whole number. The
//! relative error of `fl(1/m)` is 0.68 × 2^−53 for m1 and 0.94 × 2^−53 for m2, so that product
//! is within 0.86 × 2^−33 of `p / m`. As `m` is odd, `p / m` is at least `1 / 2m > 2^−33` from any
//! half. So the quotient is the whole number nearest to `p / m`, and the rest is in `−h..=h`.
//! Sums from the weight tables are smaller: six terms below 2^48, and the centre.

use super::Vector;
use super::weights::{Columns, SPLIT};
use crate::generator::mrg32k3a::{M1, M2, NORM, X_MULTIPLIERS, Y_MULTIPLIERS};
use std::hint::black_box;

/// Adding this to a number below 2^51 in size rounds it to a whole one.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// The proof above needs the default rounding mode, which a C caller may have left.
#[inline(always)]
pub fn rounds_to_nearest() -> bool {
    let rounder: f64 = black_box(ROUNDER);
    (rounder + 0.75) - (rounder + 0.25) == 1.0
}

/// One number for each lane.
#[repr(align(32))]
struct Constant([f64; 4]);

impl Constant {
    const fn new(value: f64) -> Self {
        Self([value; 4])
    }
}

struct Divisor {
    inverse: Constant,
    negated: Constant,
}

impl Divisor {
    const fn new(value: f64) -> Self {
        Self { inverse: Constant::new(1.0 / value), negated: Constant::new(-value) }
    }
}

/// `OTHER` is the word, besides the oldest, that has a multiplier.
pub struct Component<const OTHER: usize> {
    modulus: Constant,
    divisor: Divisor,
    minus_centre: Constant,
    oldest_multiplier: Constant,
    other_multiplier: Constant,
    /// What the centres add to each step.
    drift: Constant,
}

impl<const OTHER: usize> Component<OTHER> {
    const fn new(modulus: u32, multipliers: [i64; 3], centre: u32) -> Self {
        let (a, b): (i64, i64) = (multipliers[0], multipliers[OTHER]);
        Self {
            modulus: Constant::new(modulus as f64),
            divisor: Divisor::new(modulus as f64),
            minus_centre: Constant::new(-(centre as f64)),
            oldest_multiplier: Constant::new(a as f64),
            other_multiplier: Constant::new(b as f64),
            drift: Constant::new(((a + b - 1) * centre as i64 % modulus as i64) as f64),
        }
    }
}

pub struct Constants {
    /// With its centre, the lanes' `x − y` is congruent to the output z minus 1.
    pub x: Component<1>,
    /// With its centre, `−h..=h` stands for exactly `0..m2`.
    pub y: Component<2>,
    split: Divisor,
    rounder: Constant,
    norm: Constant,
}

static CONSTANTS: Constants = Constants {
    x: Component::new(M1, X_MULTIPLIERS, M2 / 2 + 1),
    y: Component::new(M2, Y_MULTIPLIERS, M2 / 2),
    split: Divisor::new(SPLIT as f64),
    rounder: Constant::new(ROUNDER),
    norm: Constant::new(NORM),
};

/// Everything here is inlined into the back end's function, which has the instructions.
#[derive(Clone, Copy)]
pub struct Arithmetic<V: Vector> {
    backend: V::Backend,
    pub constants: &'static Constants,
}

impl<V: Vector> Arithmetic<V> {
    #[inline(always)]
    pub fn new(backend: V::Backend) -> Self {
        // Hidden from the compiler, constants become memory operands. Otherwise it rebuilds
        // each in a register at every use, which takes half as many instructions again.
        Self { backend, constants: black_box(&CONSTANTS) }
    }

    #[inline(always)]
    pub fn step<const OTHER: usize>(self, component: &Component<OTHER>, words: &mut [V; 3]) -> V {
        let sum: V =
            words[0].mul_add(self.get(&component.oldest_multiplier), self.get(&component.drift));
        let sum: V = words[OTHER].mul_add(self.get(&component.other_multiplier), sum);
        *words = [words[1], words[2], self.divide(sum, &component.divisor).1];
        words[2]
    }

    /// `x − y` is above −m1 and below m1. The product is (z − 1 + 1) × NORM, rounded once.
    #[inline(always)]
    pub fn uniform(self, x: V, y: V) -> V {
        let norm: V = self.get(&self.constants.norm);
        x.sub(y).add_if_negative(self.get(&self.constants.x.modulus)).mul_add(norm, norm)
    }

    /// The low halves of a state's three words, then the high halves, in every lane.
    #[inline(always)]
    pub fn halves(self, words: [f64; 3]) -> [V; 6] {
        let mut halves: [V; 6] = [self.splat(0.0); 6];
        for (i, word) in words.into_iter().enumerate() {
            (halves[i + 3], halves[i]) = self.divide(self.splat(word), &self.constants.split);
        }
        halves
    }

    /// The centred values at four of a table's positions.
    #[inline(always)]
    pub fn weigh<const OTHER: usize, const N: usize>(
        self,
        component: &Component<OTHER>,
        halves: &[V; 6],
        table: &Columns<N>,
        entry: usize,
    ) -> V {
        let mut sum: V = self.get(&component.minus_centre);
        for (half, column) in halves.iter().zip(table).rev() {
            let weights: &[f64] = &column[entry..entry + 4];
            sum = half.mul_add(
                V::from_array(self.backend, [weights[0], weights[1], weights[2], weights[3]]),
                sum,
            );
        }
        self.divide(sum, &component.divisor).1
    }

    #[inline(always)]
    pub fn uncentred<const OTHER: usize>(
        self,
        component: &Component<OTHER>,
        values: V,
    ) -> [f64; 4] {
        values
            .sub(self.get(&component.minus_centre))
            .add_if_negative(self.get(&component.modulus))
            .to_array()
    }

    #[inline(always)]
    pub fn splat(self, value: f64) -> V {
        V::from_array(self.backend, [value; 4])
    }

    /// The nearest whole quotient, and the rest.
    #[inline(always)]
    fn divide(self, value: V, divisor: &Divisor) -> (V, V) {
        let rounder: V = self.get(&self.constants.rounder);
        let quotient: V = value.mul_add(self.get(&divisor.inverse), rounder).sub(rounder);
        (quotient, quotient.mul_add(self.get(&divisor.negated), value))
    }

    #[inline(always)]
    fn get(self, constant: &Constant) -> V {
        V::from_array(self.backend, constant.0)
    }
}
