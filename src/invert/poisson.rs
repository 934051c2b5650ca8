//! Poisson tables. Weights are taken outward from the mode, by the ratio of neighbours, so
//! exp(−mean) is never needed and cannot underflow.

use super::discrete::{Discrete, with_capacity};
use super::magnitude;
use crate::error::{Result, refusal};
use alloc::vec::Vec;
use core::iter::successors;

const LARGEST_MEAN: f64 = 1e9;
/// Values less likely than this, beside the mode, are left out. That is 12.9 standard deviations
/// for a large mean, and far below the smallest output of any generator.
const NEGLIGIBLE: f64 = 1.0 / (1u128 << 120) as f64;

impl Discrete {
    /// The Poisson distribution, for a `mean` from 0 to 10^9.
    pub fn poisson(mean: f64) -> Result<Self> {
        if mean.to_bits() > LARGEST_MEAN.to_bits() && magnitude(mean) != 0 {
            return Err(refusal!("mean = {mean:?}; it must be from 0 to 1e9"));
        }
        // The table of a smaller mean is that of 0, and working it out would underflow.
        let mean = f64::from_bits(magnitude(mean).max(NEGLIGIBLE.to_bits()));
        let mode: u32 = mean as u32;
        let matters = |&(_, weight): &(u32, f64)| weight > NEGLIGIBLE;
        // Below 1 there is no step down, but the compiler may divide anyway; 0 / 0 could trap.
        let divisor: f64 = mean.max(1.0);
        let downward = successors(Some((mode, 1.0)), |&(k, weight)| {
            Some((k.checked_sub(1)?, weight * f64::from(k) / divisor))
        })
        .take_while(matters);
        let upward = successors(Some((mode, 1.0)), |&(k, weight)| {
            Some((k + 1, weight * mean / f64::from(k + 1)))
        })
        .skip(1)
        .take_while(matters);

        let up_to_mode: usize = downward.clone().count();
        let mut weights: Vec<f64> = with_capacity(up_to_mode + upward.clone().count())?;
        weights.extend(downward.map(|(_, weight)| weight));
        weights.reverse();
        weights.extend(upward.map(|(_, weight)| weight));

        let mut table: Self = Self::new(&weights)?;
        table.first = i64::from(mode) + 1 - up_to_mode as i64;
        table.least = 0;
        Ok(table)
    }
}
