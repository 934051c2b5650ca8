//! One component's step in integers, without a division.
//!
//! # Why it is exact
//!
//! Take each multiplier `a` modulo `m`, and let its fraction be `f = a 2^64 / m`, rounded up. Then
//! `f m = a 2^64 + e`, with an excess `e` in `0..m`. For words `w`, let `Σ a w = q m + r`. Then
//! `m Σ f w = q m 2^64 + r 2^64 + Σ e w`. If `Σ e w < 2^64`, the last two terms are below `m 2^64`,
//! so they equal `m (Σ f w mod 2^64)`, and the high half of that product is the residue `r`.
//! [`Recurrence::new`] checks the condition at compile time, for any words of 32 bits.

/// `v[n] = (a v[n−3] + b v[n−2] + c v[n−1]) mod M`.
#[derive(Clone, Copy)]
pub struct Recurrence<const M: u32> {
    fractions: [u64; 3],
}

impl<const M: u32> Recurrence<M> {
    pub const fn new(multipliers: [i64; 3]) -> Self {
        let (mut fractions, mut excess, mut i) = ([0; 3], 0, 0);
        while i < 3 {
            let scaled = (multipliers[i].rem_euclid(M as i64) as u128) << 64;
            fractions[i] = scaled.div_ceil(M as u128) as u64;
            excess += fractions[i] as u128 * M as u128 - scaled;
            i += 1;
        }
        assert!(excess * (u32::MAX as u128) < 1 << 64);
        Self { fractions }
    }

    /// `values` are the last three, oldest first.
    #[inline(always)]
    pub fn step(self, values: &mut [u32; 3]) -> u32 {
        let term = |i: usize| self.fractions[i].wrapping_mul(values[i].into());
        let sum = term(0).wrapping_add(term(1)).wrapping_add(term(2));
        let next = ((u128::from(sum) * u128::from(M)) >> 64) as u32;
        *values = [values[1], values[2], next];
        next
    }
}
