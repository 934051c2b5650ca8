//! Jumps ahead and back. Where a component has a short period, any distance is first reduced to a
//! forward one, shorter than that.
#![forbid(unsafe_code)]

pub mod binary;
pub mod linear;
pub mod modular;
pub mod polynomial;

/// A signed number of steps, `count × 2^log2`.
#[derive(Clone, Copy, Debug)]
pub struct Distance {
    backward: bool,
    count: u64,
    log2: u64,
}

impl Distance {
    pub const fn forward(count: u64, log2: u64) -> Self {
        Self { backward: false, count, log2 }
    }

    pub const fn signed(count: i64, log2: u64) -> Self {
        Self { backward: count < 0, count: count.unsigned_abs(), log2 }
    }

    /// The same move as `4 × fours + rest` steps forward, for a period of 2^130.
    pub fn in_fours(self) -> (u128, u32) {
        let count: i128 = if self.backward { -i128::from(self.count) } else { self.count.into() };
        match self.log2 {
            0 | 1 => ((count << self.log2 >> 2) as u128, (count << self.log2 & 3) as u32),
            2..130 => ((count as u128) << (self.log2 - 2), 0),
            _ => (0, 0),
        }
    }

    /// The same move as a number of steps in `0..period`, for `1 < period < 2^96`.
    #[inline]
    pub const fn modulo(self, period: u128) -> u128 {
        let count: u128 = self.count as u128;
        let steps: u128 = if self.log2 < count.leading_zeros() as u64 {
            remainder(count << self.log2, period)
        } else {
            multiply(remainder(count, period), power_of_two(self.log2, period), period)
        };
        if self.backward && steps != 0 { period - steps } else { steps }
    }
}

/// `a × b mod period`, in digits of 31 bits so that no sum passes 2^128.
const fn multiply(a: u128, b: u128, period: u128) -> u128 {
    let mut product: u128 = 0;
    let mut shift: u32 = 4 * 31;
    while shift > 0 {
        shift -= 31;
        product = remainder((product << 31) + (a >> shift & 0x7fff_ffff) * b, period);
    }
    product
}

const fn power_of_two(log2: u64, period: u128) -> u128 {
    if log2 < 128 {
        return remainder(1 << log2, period);
    }
    let root: u128 = power_of_two(log2 / 2, period);
    remainder(multiply(root, root, period) << (log2 % 2), period)
}

/// `value % divisor`, some 30 bits at a time. The operator would need a run-time library, which
/// Microsoft's compilers lack.
#[inline]
const fn remainder(mut value: u128, divisor: u128) -> u128 {
    let dropped = 96u32.saturating_sub(divisor.leading_zeros());
    // Rounded up, so that no quotient is too large.
    let top = (divisor >> dropped) as u64 + 1;
    while value >= divisor {
        let shift = 64u32.saturating_sub(value.leading_zeros()).saturating_sub(dropped);
        let quotient = (value >> dropped >> shift) as u64 / top;
        value -= if quotient == 0 { divisor } else { (quotient as u128 * divisor) << shift };
    }
    value
}

#[test]
fn the_remainder_equals_the_operator() {
    let near_powers =
        |most: u32| (2..most).flat_map(|k| [(1 << k) - 1, 1 << k, (u128::MAX / 7) >> k]);
    for divisor in near_powers(96).filter(|&divisor| divisor < 1 << 96) {
        for value in near_powers(128).chain([0, divisor, 2 * divisor - 1, u128::MAX]) {
            assert_eq!(remainder(value, divisor), value % divisor);
        }
    }
}
