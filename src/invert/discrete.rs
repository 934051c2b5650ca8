//! Inversion of a table of weights, through a guide table (Chen and Asau, 1974).

use super::check_uniform;
use crate::error::{Result, refusal};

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
    /// A power of two, so that products with it are exact.
    buckets: f64,
}

impl Discrete {
    /// Value `k` has a probability in proportion to `weights[k]`. Weights must be finite and
    /// not negative, and one must be above zero.
    pub fn new(weights: &[f64]) -> Result<Self> {
        if let Some(index) =
            weights.iter().position(|weight| !(0.0..f64::INFINITY).contains(weight))
        {
            return Err(refusal!(
                "weights[{index}] = {:?}; it must be finite and not negative",
                weights[index]
            ));
        }
        let is_positive = |weight: &f64| *weight > 0.0;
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
        guide.extend((0..=buckets).map(|bucket| {
            while cumulative[index] < bucket as f64 / buckets as f64 {
                index += 1;
            }
            index
        }));
        Ok(Self {
            least: first as i64,
            first: first as i64,
            cumulative,
            guide,
            buckets: buckets as f64,
        })
    }

    /// The least value of non-zero weight with F(k) ≥ u, for `u` in [0, 1].
    #[inline]
    pub fn invert(&self, u: f64) -> Result<i64> {
        check_uniform(u)?;
        let index: usize = match u {
            0.0 => return Ok(self.least),
            // F can round to 1 early, but truly reaches it only at the end.
            1.0 => self.cumulative.len() - 1,
            _ => {
                let bucket: usize = (u * self.buckets) as usize;
                let (from, to): (usize, usize) = (self.guide[bucket], self.guide[bucket + 1]);
                // Bisection, because one bucket can hold a whole tail.
                from + self.cumulative[from..to].partition_point(|&f| f < u)
            }
        };
        Ok(self.first + index as i64)
    }
}

/// Running sums over their total. A weight of zero repeats the sum before it exactly.
fn distribution_function(weights: &[f64]) -> Result<Vec<f64>> {
    // A power of two changes no ratio, and keeps the total of huge weights finite.
    const SHRINK: f64 = 1.0 / (1u128 << 64) as f64;
    let scale: f64 =
        if weights.iter().any(|&weight| weight > f64::MAX * SHRINK) { SHRINK } else { 1.0 };
    let mut sums: Vec<f64> = with_capacity(weights.len())?;
    // What each addition rounds away is kept in `lost`, so that long tables stay accurate.
    let (mut sum, mut lost, mut total): (f64, f64, f64) = (0.0, 0.0, 0.0);
    for weight in weights.iter().map(|weight| weight * scale) {
        let next: f64 = sum + weight;
        lost += (sum.max(weight) - next) + sum.min(weight);
        sum = next;
        total = total.max(sum + lost);
        sums.push(total);
    }
    sums.iter_mut().for_each(|sum| *sum /= total);
    Ok(sums)
}

/// `Vec::with_capacity` would end the process when memory runs out.
pub(super) fn with_capacity<T>(length: usize) -> Result<Vec<T>> {
    let mut vector: Vec<T> = Vec::new();
    vector
        .try_reserve_exact(length)
        .map_err(|_| refusal!("out of memory for a table of {length} entries"))?;
    Ok(vector)
}
