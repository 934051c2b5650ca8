//! Fills for both generators, which differ only in their [`Tables`]. Sixteen lanes take consecutive
//! segments of the stream. What is too short for that comes straight from the state.

use super::residue::{Component, halves};
use super::weights::Weights;
use super::words::Words;
use crate::generator::segments::fill_segments;
use crate::output::{Slot, rounds_to_nearest};
use crate::simd::{self, Backend, Constant, Register, Vector, align_stack, dispatch};

const LANES: usize = 16;

/// Longest first. The longest lets the CPU's prefetcher follow each lane through a large array.
/// Powers of two would make the lanes' stores collide in the cache.
const SEGMENTS: [usize; 5] = [4076, 252, 60, 16, 8];

/// Covers whatever the shortest segments leave.
const DIRECT: usize = 8 * LANES;

/// Fewer values than this do not repay the widest registers.
const MANY: usize = 48;

pub struct Tables {
    /// With its centre, the lanes' `x − y` is congruent to the output z minus 1.
    x: Component<1>,
    /// With its centre, `−h..=h` stands for exactly `0..m2`.
    y: Component<2>,
    norm: Constant,
    /// For each length of segment, the three starting words of every lane.
    starts: [Weights<{ 3 * LANES }>; SEGMENTS.len()],
    next_values: Weights<DIRECT>,
}

impl Tables {
    /// An output is z × `norm`.
    pub const fn new<const M1: u32, const M2: u32>(x: [i64; 3], y: [i64; 3], norm: f64) -> Self {
        let mut starts = [Weights::ZERO; SEGMENTS.len()];
        let mut i = 0;
        while i < SEGMENTS.len() {
            starts[i] = Weights::new::<M1, M2>(x, y, 0, SEGMENTS[i] as u128, LANES);
            i += 1;
        }
        Self {
            x: Component::new(M1, x, M2 / 2 + 1),
            y: Component::new(M2, y, M2 / 2),
            norm: Constant::new(norm),
            starts,
            next_values: Weights::new::<M1, M2>(x, y, 3, 1, DIRECT),
        }
    }

    /// Fills the start of `out`, and gives the rest: under four slots, or all of them if the back
    /// end or the rounding mode does not allow this method.
    #[inline(always)]
    pub fn fill<'a>(&self, words: &mut Words, mut out: &'a mut [Slot<f64>]) -> &'a mut [Slot<f64>] {
        if !rounds_to_nearest() {
            return out;
        }
        if out.len() >= MANY {
            out = self.fill_widely(words, out);
        }
        match simd::narrow() {
            Some(backend) if out.len() >= 4 => {
                backend.enter(
                    (self, words),
                    #[inline(always)]
                    move |(tables, words)| tables.fill_directly(backend.four(), words, out),
                );
                &mut []
            }
            _ => out,
        }
    }

    #[inline(never)]
    fn fill_widely<'a>(
        &self,
        words: &mut Words,
        mut out: &'a mut [Slot<f64>],
    ) -> &'a mut [Slot<f64>] {
        // Hidden, the tables stay data, and one copy of the code serves both generators.
        let tables = core::hint::black_box(self);
        dispatch!(
            |backend| {
                align_stack();
                while let Some(i) = SEGMENTS.iter().position(|length| LANES * length <= out.len()) {
                    let (block, rest) = out.split_at_mut(LANES * SEGMENTS[i]);
                    tables.fill_block(backend.widest(), words, &tables.starts[i], block);
                    out = rest;
                }
                if out.len() < MANY {
                    return out;
                }
                tables.fill_directly(backend.widest(), words, out);
                &mut []
            },
            else out
        )
    }

    #[inline(always)]
    fn fill_block<R: Register>(
        &self,
        kind: Vector<R>,
        words: &mut Words,
        starts: &Weights<{ 3 * LANES }>,
        out: &mut [Slot<f64>],
    ) {
        let vectors = LANES / R::LANES;
        let (mut x, mut y) = ([[kind; 3]; 4], [[kind; 3]; 4]);
        let y_halves = halves(kind, words.y);
        for i in 0..3 * vectors {
            y[i % vectors][i / vectors] = self.y.weigh(&y_halves, &starts.y, i * R::LANES);
        }
        let x_halves = halves(kind, words.x);
        for i in 0..3 * vectors {
            x[i % vectors][i / vectors] = self.x.weigh(&x_halves, &starts.x, i * R::LANES);
        }
        fill_segments(
            kind,
            vectors,
            out,
            #[inline(always)]
            |i| self.uniform(self.x.step(&mut x[i]), self.y.step(&mut y[i])),
        );
        for word in 0..3 {
            words.x[word] = self.x.uncentred(x[vectors - 1][word])[R::LANES - 1];
            words.y[word] = self.y.uncentred(y[vectors - 1][word])[R::LANES - 1];
        }
    }

    /// For one vector to [`DIRECT`] values. The last vector may overlap the one before.
    #[inline(always)]
    fn fill_directly<R: Register>(
        &self,
        kind: Vector<R>,
        words: &mut Words,
        out: &mut [Slot<f64>],
    ) {
        align_stack();
        let (x_halves, y_halves) = (halves(kind, words.x), halves(kind, words.y));

        // The last vector comes first, since the next call waits for the state.
        let last = out.len() - R::LANES;
        let x = self.x.weigh(&x_halves, &self.next_values.x, last);
        let y = self.y.weigh(&y_halves, &self.next_values.y, last);
        words.x.copy_from_slice(&self.x.uncentred(x)[R::LANES - 3..R::LANES]);
        words.y.copy_from_slice(&self.y.uncentred(y)[R::LANES - 3..R::LANES]);
        self.uniform(x, y).store(&mut out[last..]);

        for (i, slots) in out[..last + R::LANES - 1].chunks_exact_mut(R::LANES).enumerate() {
            // Hidden, the constants stay operands, and leave the registers to the halves.
            let tables = core::hint::black_box(self);
            let x = tables.x.weigh(&x_halves, &tables.next_values.x, i * R::LANES);
            let y = tables.y.weigh(&y_halves, &tables.next_values.y, i * R::LANES);
            tables.uniform(x, y).store(slots);
        }
    }

    #[inline(always)]
    fn uniform<R: Register>(&self, x: Vector<R>, y: Vector<R>) -> Vector<R> {
        self.x.uniform(x - y, &self.norm)
    }
}
