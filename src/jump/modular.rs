//! Powers of a first- or third-order recurrence modulo a prime just below 2^31 or 2^32.

use super::Distance;

/// Jumps `v[n] = multiplier × v[n−1] mod modulus`.
#[inline]
pub fn scalar_jump(mut value: u64, mut multiplier: u64, modulus: u64, distance: Distance) -> u64 {
    let mut steps: u128 = distance.modulo((modulus - 1).into());
    while steps > 0 {
        if steps & 1 == 1 {
            value = value * multiplier % modulus;
        }
        multiplier = multiplier * multiplier % modulus;
        steps >>= 1;
    }
    value
}

/// A linear map, modulo `M`, of three consecutive values, oldest first.
#[derive(Clone, Copy)]
pub struct Matrix<const M: u32>([[u32; 3]; 3]);

impl<const M: u32> Matrix<M> {
    /// Holds for a primitive recurrence, as all of ours are.
    pub const PERIOD: u128 = (M as u128).pow(3) - 1;

    const IDENTITY: Self = Self([[1, 0, 0], [0, 1, 0], [0, 0, 1]]);

    /// One step of `v[n] = a v[n−3] + b v[n−2] + c v[n−1]`.
    pub const fn one_step([a, b, c]: [i64; 3]) -> Self {
        const fn residue(value: i64, modulus: u32) -> u32 {
            value.rem_euclid(modulus as i64) as u32
        }
        Self([[0, 1, 0], [0, 0, 1], [residue(a, M), residue(b, M), residue(c, M)]])
    }

    pub const fn power(mut self, mut exponent: u128) -> Self {
        let mut result: Self = Self::IDENTITY;
        while exponent > 0 {
            if exponent & 1 == 1 {
                result = result.times(&self);
            }
            self = self.times(&self);
            exponent >>= 1;
        }
        result
    }

    #[inline(always)]
    pub const fn apply(&self, values: [u32; 3]) -> [u32; 3] {
        [Self::dot(self.0[0], values), Self::dot(self.0[1], values), Self::dot(self.0[2], values)]
    }

    /// The weights that give the oldest value after the jump from the three before it.
    pub const fn first_row(&self) -> [u32; 3] {
        self.0[0]
    }

    const fn times(&self, other: &Self) -> Self {
        let [a, b, c] = other.0;
        let columns = Self([[a[0], b[0], c[0]], [a[1], b[1], c[1]], [a[2], b[2], c[2]]]);
        Self([columns.apply(self.0[0]), columns.apply(self.0[1]), columns.apply(self.0[2])])
    }

    /// The sum of three products can pass 2^64, so its part above 2^32 is folded down first.
    #[inline(always)]
    const fn dot(a: [u32; 3], b: [u32; 3]) -> u32 {
        let sum: u128 = (a[0] as u64 * b[0] as u64) as u128
            + (a[1] as u64 * b[1] as u64) as u128
            + (a[2] as u64 * b[2] as u64) as u128;
        let two_to_32: u64 = const {
            assert!((1 << 32) % (M as u64) < 1 << 29, "the folded sum must fit in 64 bits");
            (1 << 32) % M as u64
        };
        (((sum >> 32) as u64 * two_to_32 + sum as u32 as u64) % M as u64) as u32
    }
}

/// Entry `[place][digit − 1]` jumps `digit × base^place` steps: one product per digit. The base is
/// `LARGEST_DIGIT + 1`. The default of 16 takes 13 KB; 4 takes 5 KB, and twice as long.
pub struct Powers<const M: u32, const LARGEST_DIGIT: usize = 15, const DIGITS: usize = 24>(
    [[Matrix<M>; LARGEST_DIGIT]; DIGITS],
);

impl<const M: u32, const LARGEST_DIGIT: usize, const DIGITS: usize>
    Powers<M, LARGEST_DIGIT, DIGITS>
{
    const DIGIT_BITS: u32 = (LARGEST_DIGIT + 1).ilog2();

    pub const fn of(one_step: Matrix<M>) -> Self {
        let mut table: [[Matrix<M>; LARGEST_DIGIT]; DIGITS] = [[one_step; LARGEST_DIGIT]; DIGITS];
        let mut next: Matrix<M> = one_step;
        let mut index: usize = 0;
        while index < DIGITS * LARGEST_DIGIT {
            let row: &mut [Matrix<M>; LARGEST_DIGIT] = &mut table[index / LARGEST_DIGIT];
            row[index % LARGEST_DIGIT] = next;
            next = next.times(&row[0]);
            index += 1;
        }
        Self(table)
    }

    /// The entries whose product jumps `count` steps.
    #[inline(always)]
    pub fn factors(&self, count: u64) -> impl Iterator<Item = &Matrix<M>> {
        const { assert!(DIGITS as u32 * Self::DIGIT_BITS == 64) };
        let used = (64 - count.leading_zeros()).div_ceil(Self::DIGIT_BITS);
        self.0.iter().zip(0..used).filter_map(move |(row, place)| {
            let digit = (count >> (place * Self::DIGIT_BITS)) as usize & LARGEST_DIGIT;
            row.get(digit.checked_sub(1)?)
        })
    }

    #[inline(never)]
    pub fn jump(&self, mut values: [u32; 3], distance: Distance) -> [u32; 3] {
        const { assert!(DIGITS as u32 * Self::DIGIT_BITS == 96, "the digits must cover the period") };
        let mut steps: u128 = distance.modulo(Matrix::<M>::PERIOD);
        let skipped: u32 = steps.trailing_zeros().min(95) / Self::DIGIT_BITS;
        steps >>= skipped * Self::DIGIT_BITS;
        for row in &self.0[skipped as usize..] {
            if let Some(entry) = (steps as usize & LARGEST_DIGIT).checked_sub(1) {
                values = row[entry].apply(values);
            }
            steps >>= Self::DIGIT_BITS;
            if steps == 0 {
                break;
            }
        }
        values
    }
}
