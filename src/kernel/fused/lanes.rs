//! Fills. Lanes take consecutive segments of one stream and are transposed on the way out.
//! What is too short for that is computed straight from the state, four values at a time.

use super::Vector;
use super::residue::{Arithmetic, Constants, rounds_to_nearest};
use super::weights::Weights;
use crate::generator::mrg32k3a::NORM;
use crate::kernel::backend::{Backend, Portable};
use crate::kernel::{Slot, State, align_stack};

/// Four vectors in flight hide the latency of a step.
const GROUPS: usize = 4;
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

/// Longest first. The longest lets the CPU's prefetcher follow each lane through a large array.
/// Powers of two would make the lanes' stores collide in the cache.
static BLOCKS: [Block; 5] = [
    const { Block::new(4076) },
    const { Block::new(252) },
    const { Block::new(60) },
    const { Block::new(16) },
    const { Block::new(8) },
];

/// Covers whatever the shortest block leaves.
const DIRECT: usize = 8 * LANES;
static NEXT_VALUES: Weights<DIRECT> = Weights::new(3, 1, DIRECT);

#[inline(always)]
pub fn fill<V: Vector>(backend: V::Backend, state: &mut State, mut out: &mut [Slot<f64>]) {
    if !rounds_to_nearest() {
        return Portable.fill(state, out);
    }
    align_stack();
    while let Some(block) = BLOCKS.iter().find(|block| LANES * block.segment <= out.len()) {
        let (now, later) = out.split_at_mut(LANES * block.segment);
        fill_block(Arithmetic::<V>::new(backend), state, block, now);
        out = later;
    }
    if out.len() >= 4 {
        fill_directly(Arithmetic::<V>::new(backend), state, out);
    } else {
        for slot in out {
            slot.set(backend.step(state) * NORM);
        }
    }
}

#[inline(always)]
fn fill_block<V: Vector>(
    math: Arithmetic<V>,
    state: &mut State,
    block: &Block,
    out: &mut [Slot<f64>],
) {
    let Constants { x: of_x, y: of_y, .. } = math.constants;
    let mut x: [[V; 3]; GROUPS] = [[math.splat(0.0); 3]; GROUPS];
    let mut y: [[V; 3]; GROUPS] = x;
    let halves: [V; 6] = math.halves(state.y);
    for entry in 0..3 * GROUPS {
        y[entry % GROUPS][entry / GROUPS] = math.weigh(of_y, &halves, &block.starts.y, 4 * entry);
    }
    let halves: [V; 6] = math.halves(state.x);
    for entry in 0..3 * GROUPS {
        x[entry % GROUPS][entry / GROUPS] = math.weigh(of_x, &halves, &block.starts.x, 4 * entry);
    }

    // Cut to one known length, the segments need no bounds checks in the loop.
    let per_lane: usize = block.segment / 4;
    let mut quads: &mut [[Slot<f64>; 4]] = out.as_chunks_mut().0;
    let mut segments: [&mut [[Slot<f64>; 4]]; LANES] = Default::default();
    for segment in &mut segments {
        (*segment, quads) = quads.split_at_mut(per_lane);
    }

    #[allow(clippy::needless_range_loop, reason = "`quad` indexes every segment")]
    for quad in 0..per_lane {
        let mut values: [[V; 4]; GROUPS] = [[math.splat(0.0); 4]; GROUPS];
        for step in 0..4 {
            for (group, values) in values.iter_mut().enumerate() {
                values[step] =
                    math.uniform(math.step(of_x, &mut x[group]), math.step(of_y, &mut y[group]));
            }
        }
        for (group, values) in values.iter().enumerate() {
            for (lane, values) in V::transpose(*values).into_iter().enumerate() {
                values.store(&mut segments[4 * group + lane][quad]);
            }
        }
    }

    for word in 0..3 {
        state.x[word] = math.uncentred(of_x, x[GROUPS - 1][word])[3];
        state.y[word] = math.uncentred(of_y, y[GROUPS - 1][word])[3];
    }
}

/// For 4 to [`DIRECT`] values. The last four may overlap the four before.
#[inline(always)]
fn fill_directly<V: Vector>(math: Arithmetic<V>, state: &mut State, out: &mut [Slot<f64>]) {
    let Constants { x: of_x, y: of_y, .. } = math.constants;
    let (x_halves, y_halves): ([V; 6], [V; 6]) = (math.halves(state.x), math.halves(state.y));

    // The last four come first, since the next call waits for the state.
    let last: usize = out.len() - 4;
    let x: V = math.weigh(of_x, &x_halves, &NEXT_VALUES.x, last);
    let y: V = math.weigh(of_y, &y_halves, &NEXT_VALUES.y, last);
    state.x.copy_from_slice(&math.uncentred(of_x, x)[1..]);
    state.y.copy_from_slice(&math.uncentred(of_y, y)[1..]);
    math.uniform(x, y).store(&mut out[last..].as_chunks_mut().0[0]);

    for (quad, slots) in out[..last + 3].as_chunks_mut().0.iter_mut().enumerate() {
        let x: V = math.weigh(of_x, &x_halves, &NEXT_VALUES.x, 4 * quad);
        let y: V = math.weigh(of_y, &y_halves, &NEXT_VALUES.y, 4 * quad);
        math.uniform(x, y).store(slots);
    }
}
