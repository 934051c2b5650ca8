//! Fills. Twelve lanes take consecutive segments of one stream and are transposed on the way
//! out. What is too short for that is computed straight from the state, four values at a time.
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

use super::weights::{Columns, SPLIT, Weights};
use super::Vector;
use crate::generator::mrg32k3a::{M1, M2, NORM, X_MULTIPLIERS, Y_MULTIPLIERS};
use crate::kernel::backend::{Backend, Portable};
use crate::kernel::{Slot, State};

/// Three vectors in flight hide the latency of a step.
const GROUPS: usize = 3;
const LANES: usize = 4 * GROUPS;

/// A segment length, and the three starting words of every lane.
struct Block {
    segment: usize,
    starts: Weights<{ 3 * LANES }>,
}

impl Block {
    const fn new(segment: usize) -> Self {
        assert!(segment.is_multiple_of(4));
        Self { segment, starts: Weights::new(0, segment, LANES) }
    }
}

/// Longest first. Powers of two would make the lanes' stores collide in the cache.
static BLOCKS: [Block; 4] = [
    const { Block::new(340) },
    const { Block::new(84) },
    const { Block::new(20) },
    const { Block::new(8) },
];

/// Covers whatever the shortest block leaves.
const DIRECT: usize = 8 * LANES;
static NEXT_VALUES: Weights<DIRECT> = Weights::new(3, 1, DIRECT);

/// Adding this to a number below 2^51 in size rounds it to a whole one.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// With this centre, `−h..=h` stands for exactly `0..m2`.
const Y: Component = Component::new(M2, Y_MULTIPLIERS, 2, (M2 as i64 - 1) / 2);
/// With this centre, the lanes' `x − y` is congruent to the output z minus 1.
const X: Component = Component::new(M1, X_MULTIPLIERS, 1, Y.centre as i64 + 1);

struct Component {
    modulus: f64,
    centre: f64,
    oldest_multiplier: f64,
    /// The other word that has a multiplier.
    other: usize,
    other_multiplier: f64,
    /// What the centres add to each step.
    drift: f64,
}

impl Component {
    const fn new(modulus: u32, multipliers: [i64; 3], other: usize, centre: i64) -> Self {
        Self {
            modulus: modulus as f64,
            centre: centre as f64,
            oldest_multiplier: multipliers[0] as f64,
            other,
            other_multiplier: multipliers[other] as f64,
            drift: ((multipliers[0] + multipliers[other] - 1) * centre % modulus as i64) as f64,
        }
    }
}

#[inline(always)]
pub fn fill<V: Vector>(backend: V::Backend, state: &mut State, mut out: &mut [Slot<f64>]) {
    let lanes: Lanes<V> = Lanes(backend);
    if out.len() >= 4 && !rounds_to_nearest() {
        return Portable.fill(state, out);
    }
    while out.len() >= DIRECT {
        let fits = |block: &&Block| LANES * block.segment <= out.len();
        let Some(block) = BLOCKS.iter().find(fits) else { break };
        let (now, later) = out.split_at_mut(LANES * block.segment);
        lanes.fill_block(state, block, now);
        out = later;
    }
    if out.len() >= 4 {
        lanes.fill_directly(state, out);
    } else {
        for slot in out {
            slot.set(backend.step(state) * NORM);
        }
    }
}

/// The proof above needs the default rounding mode, which a C caller may have left.
#[inline(always)]
fn rounds_to_nearest() -> bool {
    let rounder: f64 = std::hint::black_box(ROUNDER);
    (rounder + 0.75) - (rounder + 0.25) == 1.0
}

/// Everything here is inlined into the back end's function, which has the instructions.
#[derive(Clone, Copy)]
struct Lanes<V: Vector>(V::Backend);

impl<V: Vector> Lanes<V> {
    #[inline(always)]
    fn fill_block(self, state: &mut State, block: &Block, out: &mut [Slot<f64>]) {
        let (x_halves, y_halves): ([V; 6], [V; 6]) = (self.halves(state.x), self.halves(state.y));
        let mut x: [[V; 3]; GROUPS] = [[self.splat(0.0); 3]; GROUPS];
        let mut y: [[V; 3]; GROUPS] = x;
        for group in 0..GROUPS {
            for word in 0..3 {
                let entry: usize = word * LANES + 4 * group;
                x[group][word] = self.weigh(&X, &x_halves, &block.starts.x, entry);
                y[group][word] = self.weigh(&Y, &y_halves, &block.starts.y, entry);
            }
        }
        let per_lane: usize = block.segment / 4;
        let mut quads: &mut [[Slot<f64>; 4]] = out.as_chunks_mut().0;
        // Cut to one known length, the segments need no bounds checks in the loop.
        let mut segments: [&mut [[Slot<f64>; 4]]; LANES] = Default::default();
        for segment in &mut segments {
            (*segment, quads) = quads.split_at_mut(per_lane);
        }
        for quad in 0..per_lane {
            let mut values: [[V; 4]; GROUPS] = [[self.splat(0.0); 4]; GROUPS];
            for step in 0..4 {
                for (group, values) in values.iter_mut().enumerate() {
                    let next_x: V = self.step(&X, &mut x[group]);
                    let next_y: V = self.step(&Y, &mut y[group]);
                    values[step] = self.uniform(next_x, next_y);
                }
            }
            for (group, values) in values.into_iter().enumerate() {
                for (lane, values) in V::transpose(values).into_iter().enumerate() {
                    store(&mut segments[4 * group + lane][quad], values);
                }
            }
        }
        for word in 0..3 {
            state.x[word] = self.uncentred(&X, x[GROUPS - 1][word])[3];
            state.y[word] = self.uncentred(&Y, y[GROUPS - 1][word])[3];
        }
    }

    /// For 4 to [`DIRECT`] values. The last four may overlap the four before.
    #[inline(always)]
    fn fill_directly(self, state: &mut State, out: &mut [Slot<f64>]) {
        let (x_halves, y_halves): ([V; 6], [V; 6]) = (self.halves(state.x), self.halves(state.y));
        let last: usize = out.len() - 4;
        // The last four come first, since the next call waits for the state.
        for first in std::iter::once(last).chain((0..last).step_by(4)) {
            let x: V = self.weigh(&X, &x_halves, &NEXT_VALUES.x, first);
            let y: V = self.weigh(&Y, &y_halves, &NEXT_VALUES.y, first);
            if first == last {
                state.x.copy_from_slice(&self.uncentred(&X, x)[1..]);
                state.y.copy_from_slice(&self.uncentred(&Y, y)[1..]);
            }
            store(&mut out[first..first + 4], self.uniform(x, y));
        }
    }

    #[inline(always)]
    fn step(self, component: &Component, words: &mut [V; 3]) -> V {
        let sum: V =
            words[0].mul_add(self.splat(component.oldest_multiplier), self.splat(component.drift));
        let sum: V = words[component.other].mul_add(self.splat(component.other_multiplier), sum);
        *words = [words[1], words[2], self.reduce(component, sum)];
        words[2]
    }

    /// `x − y` is above −m1 and below m1. The product is (z − 1 + 1) × NORM, rounded once.
    #[inline(always)]
    fn uniform(self, x: V, y: V) -> V {
        x.sub(y).add_if_negative(self.splat(X.modulus)).mul_add(self.splat(NORM), self.splat(NORM))
    }

    /// The centred values at four of a table's positions.
    #[inline(always)]
    fn weigh<const N: usize>(
        self,
        component: &Component,
        halves: &[V; 6],
        table: &Columns<N>,
        entry: usize,
    ) -> V {
        let mut sum: V = self.splat(-component.centre);
        for (half, column) in halves.iter().zip(table).rev() {
            let weights: &[f64] = &column[entry..entry + 4];
            sum = half.mul_add(
                V::from_array(self.0, [weights[0], weights[1], weights[2], weights[3]]),
                sum,
            );
        }
        self.reduce(component, sum)
    }

    /// The low halves of three words, then the high halves.
    #[inline(always)]
    fn halves(self, words: [f64; 3]) -> [V; 6] {
        let mut halves: [V; 6] = [self.splat(0.0); 6];
        for (i, word) in words.into_iter().enumerate() {
            (halves[i + 3], halves[i]) = self.divide(self.splat(word), SPLIT as f64);
        }
        halves
    }

    #[inline(always)]
    fn uncentred(self, component: &Component, values: V) -> [f64; 4] {
        values
            .add(self.splat(component.centre))
            .add_if_negative(self.splat(component.modulus))
            .to_array()
    }

    #[inline(always)]
    fn reduce(self, component: &Component, sum: V) -> V {
        self.divide(sum, component.modulus).1
    }

    /// The nearest whole quotient, and the rest.
    #[inline(always)]
    fn divide(self, value: V, divisor: f64) -> (V, V) {
        let quotient: V =
            value.mul_add(self.splat(1.0 / divisor), self.splat(ROUNDER)).sub(self.splat(ROUNDER));
        (quotient, quotient.mul_add(self.splat(-divisor), value))
    }

    #[inline(always)]
    fn splat(self, value: f64) -> V {
        V::from_array(self.0, [value; 4])
    }
}

#[inline(always)]
fn store<V: Vector>(slots: &mut [Slot<f64>], values: V) {
    for (slot, value) in slots.iter_mut().zip(values.to_array()) {
        slot.set(value);
    }
}
