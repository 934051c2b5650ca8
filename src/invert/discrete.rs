//! Inversion of a table of weights, through a guide table (Chen and Asau, 1974).

use super::{check_uniform, magnitude};
use crate::error::{Result, refusal};
use alloc::vec::Vec;

/// Starts a flat table, in this layout. No array of weights or probabilities does.
pub const FLAT_MARK: f64 = -1.0;

/// A distribution on 0, 1, 2, …, ready to invert.
#[derive(Clone, Debug)]
pub struct Discrete {
    /// The result for u = 0.
    pub(super) least: i64,
    /// The value that `cumulative[0]` stands for.
    pub(super) first: i64,
    /// F, from the first weight above zero to the last. It ends in exactly 1.
    cumulative: Vec<f64>,
    /// Entry `b` is the least index whose F reaches `b / buckets`.
    guide: Vec<usize>,
    /// Less u's exponent, this shifts u's 64 leading bits down to its bucket.
    shift: u32,
}

impl Discrete {
    /// Value `k` has a probability in proportion to `weights[k]`. Weights must be finite and
    /// not negative, and one must be above zero.
    pub fn new(weights: &[f64]) -> Result<Self> {
        // Weights and F are compared as bits, which no flush-to-zero mode changes.
        let is_positive = |weight: &f64| magnitude(*weight) > 0;
        let is_bad =
            |weight: &f64| weight.to_bits() >= f64::INFINITY.to_bits() && is_positive(weight);
        if let Some(index) = weights.iter().position(is_bad) {
            return Err(refusal!(
                "weights[{index}] = {:?}; it must be finite and not negative",
                weights[index]
            ));
        }
        let (Some(first), Some(last)) =
            (weights.iter().position(is_positive), weights.iter().rposition(is_positive))
        else {
            return Err(refusal!(
                "all n = {} weights are zero; one must be above zero",
                weights.len()
            ));
        };
        let cumulative: Vec<f64> = distribution_function(&weights[first..=last])?;

        // With spare buckets, most hold one value and need no search. A long table has few, for
        // the cache's sake.
        let length: usize = cumulative.len();
        let buckets: usize = (length.min(512) * 8).max(length / 2).next_power_of_two();
        let mut guide: Vec<usize> = with_capacity(buckets + 1)?;
        let mut index: usize = 0;
        guide.push(0);
        // Not from 0, which a downward rounding mode would convert to −0.
        guide.extend((1..=buckets).map(|bucket| {
            while cumulative[index].to_bits() < (bucket as f64 / buckets as f64).to_bits() {
                index += 1;
            }
            index
        }));
        Ok(Self {
            least: first as i64,
            first: first as i64,
            cumulative,
            guide,
            shift: 1023 + 63 - buckets.ilog2(),
        })
    }

    /// A clone that reports a lack of memory.
    #[cfg(feature = "capi")]
    pub(crate) fn try_clone(&self) -> Result<Self> {
        let (mut cumulative, mut guide) =
            (with_capacity(self.cumulative.len())?, with_capacity(self.guide.len())?);
        cumulative.extend_from_slice(&self.cumulative);
        guide.extend_from_slice(&self.guide);
        Ok(Self { cumulative, guide, ..*self })
    }

    /// The table as one array, which `RngDevice_Invert` in `device_invert.h` reads.
    pub fn flatten(&self) -> impl Iterator<Item = f64> + Clone {
        let last = self.first + self.cumulative.len() as i64 - 1;
        let head = [self.least, last, self.first, self.guide.len() as i64 - 1];
        let whole = head.into_iter().chain(self.guide.iter().map(|&index| index as i64));
        [FLAT_MARK]
            .into_iter()
            .chain(whole.map(|number| number as f64))
            .chain(self.cumulative.iter().copied())
    }

    /// The least value of non-zero weight with F(k) ≥ u, for `u` in [0, 1].
    #[inline]
    pub fn invert(&self, u: f64) -> Result<i64> {
        check_uniform(u)?;
        const ONE: u64 = 1.0f64.to_bits();
        let index = match u.to_bits() << 1 >> 1 {
            0 => return Ok(self.least),
            // F can round to 1 early, but truly reaches it only at the end.
            ONE => self.cumulative.len() - 1,
            bits => {
                let bucket = (bits << 11 | 1 << 63).unbounded_shr(self.shift - (bits >> 52) as u32);
                let (from, to) = (self.guide[bucket as usize], self.guide[bucket as usize + 1]);
                // Bisection, because one bucket can hold a whole tail.
                from + self.cumulative[from..to].partition_point(|f| f.to_bits() < bits)
            }
        };
        Ok(self.first + index as i64)
    }
}

/// Running sums over their total. A weight of zero repeats the sum before it exactly.
fn distribution_function(weights: &[f64]) -> Result<Vec<f64>> {
    // A power of two changes no ratio. This one puts the largest weight near 2^900, so that no sum
    // overflows and nothing that matters is subnormal.
    let largest = weights.iter().map(|&weight| parts(weight).1).max().unwrap_or_default();
    let scaled = |&weight: &f64| match parts(weight) {
        (fraction, exponent) if exponent + 1860 > largest => {
            f64::from_bits(((exponent - largest + 1023 + 900) as u64) << 52 | fraction)
        }
        _ => 0.0,
    };
    let mut sums: Vec<f64> = with_capacity(weights.len())?;
    // What each addition rounds away is kept in `lost`, so that long tables stay accurate.
    let (mut sum, mut lost, mut total): (f64, f64, f64) = (0.0, 0.0, 0.0);
    for weight in weights.iter().map(scaled) {
        let next: f64 = sum + weight;
        lost += (sum.max(weight) - next) + sum.min(weight);
        sum = next;
        total = total.max(sum + lost);
        sums.push(total);
    }
    // F is compared as bits, so a 0 must not have the sign that rounding downward gives it.
    sums.iter_mut().for_each(|sum| *sum = (*sum / total).abs());
    Ok(sums)
}

/// The 52 bits after the leading 1, and the exponent; for 0, one far below all others.
fn parts(weight: f64) -> (u64, i32) {
    const FRACTION: u64 = (1 << 52) - 1;
    match magnitude(weight) {
        0 => (0, -4000),
        bits @ ..=FRACTION => {
            let zeros = bits.leading_zeros() - 11;
            (bits << zeros & FRACTION, 1 - zeros as i32)
        }
        bits => (bits & FRACTION, (bits >> 52) as i32),
    }
}

/// `Vec::with_capacity` would end the process when memory runs out.
pub(super) fn with_capacity<T>(length: usize) -> Result<Vec<T>> {
    let mut vector: Vec<T> = Vec::new();
    vector
        .try_reserve_exact(length)
        .map_err(|_| refusal!("out of memory for a table of {length} entries"))?;
    Ok(vector)
}
