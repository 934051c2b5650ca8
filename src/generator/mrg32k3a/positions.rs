//! Many positions side by side, each a row of six words, and each in a lane of its own.
//!
//! The step and its proof are those of `mrg/residue.rs`. Here each centre is (m − 1) / 2, so that
//! `−h..=h` stands for exactly `0..m`, and one sum turns a word into a lane or back.
#![forbid(unsafe_code)]

use super::definition::*;
use super::state::State;
use crate::generator::Generator;
use crate::generator::mrg::residue::{Component, halves};
use crate::generator::mrg::weights::Weights;
use crate::output::{Slot, TWO_TO_52, rounds_to_nearest};
use crate::simd::{self, Backend, Constant, Register, Row, Vector, align_stack, dispatch};

const X_CENTRE: f64 = (M1 / 2) as f64;
const Y_CENTRE: f64 = (M2 / 2) as f64;
static X: Component<1> = Component::new(M1, X_MULTIPLIERS, M1 / 2);
static Y: Component<2> = Component::new(M2, Y_MULTIPLIERS, M2 / 2);
static SCALE: Constant = Constant::new(NORM);

const LOW_HALF: u64 = u32::MAX as u64;
const BOTH_HALVES: u64 = 1 << 32 | 1;

/// So many streams are started straight from the first of them.
const STARTED: usize = 16;
static STARTS: Weights<{ 3 * STARTED }> =
    Weights::new::<M1, M2>(X_MULTIPLIERS, Y_MULTIPLIERS, 0, 1 << STREAM_LOG2, STARTED);

/// A pass over the rows takes at most so many draws from each. With more, the stores would go to
/// more places than the cache can follow.
const DRAWS_IN_A_PASS: usize = 16;

/// Fewer values than this do not repay a vector's set-up.
const FEW: usize = 8;

/// Each row gets the position one stream after that of the row before.
#[inline(always)]
pub fn start(mut next: Mrg32k3a, mut rows: &mut [Slot<Row>]) {
    if rows.len() >= STARTED && rounds_to_nearest() {
        let next = &mut next;
        rows = dispatch!(|backend| start_groups(backend.widest(), next, rows), else rows);
    }
    if let [first, others @ ..] = rows {
        first.set(row_of(next));
        for row in others {
            next = next.next_stream();
            row.set(row_of(next));
        }
    }
}

/// Gives the rows that are left.
#[inline(always)]
fn start_groups<'a, R: Register>(
    kind: Vector<R>,
    next: &mut Mrg32k3a,
    rows: &'a mut [Slot<Row>],
) -> &'a mut [Slot<Row>] {
    align_stack();
    let (groups, rest) = rows.as_chunks_mut::<STARTED>();
    for group in groups {
        let first = State::from(*next).0;
        *next = next.after_fixed::<STARTED, STREAM_LOG2>();
        let (x_halves, y_halves) = (halves(kind, first.x), halves(kind, first.y));
        for (i, rows) in group.chunks_exact_mut(R::LANES).enumerate() {
            let (mut x, mut y) = ([kind; 3], [kind; 3]);
            for word in 0..3 {
                x[word] = X.weigh(&x_halves, &STARTS.x, word * STARTED + i * R::LANES);
                y[word] = Y.weigh(&y_halves, &STARTS.y, word * STARTED + i * R::LANES);
            }
            store(x, y, rows);
        }
    }
    rest
}

/// Moves a row by `work`, unless it is no valid seed.
#[inline(always)]
pub fn with_generator<T>(row: &mut Row, work: impl FnOnce(&mut Mrg32k3a) -> T) -> Option<T> {
    let mut generator = generator_of(*row)?;
    let result = work(&mut generator);
    *row = row_of(generator);
    Some(result)
}

/// Draw `j` of row `i` goes to `out[j × rows.len() + i]`, for as many draws as fill `out`.
#[inline(always)]
pub fn fill(rows: &mut [Row], out: &mut [Slot<f64>]) {
    // One or two values do not even repay the registers that a loop must save.
    match (rows, out) {
        ([row], [slot]) => draw_into(row, slot),
        ([first, second], [u, v]) => {
            draw_into(first, u);
            draw_into(second, v);
        }
        (rows, out) if out.len() < FEW => fill_singly(rows.len(), rows, out),
        (rows, out) => fill_many(rows, out),
    }
}

#[inline(always)]
fn draw_into(row: &mut Row, slot: &mut Slot<f64>) {
    slot.set(with_generator(row, Mrg32k3a::next_u01).unwrap_or(f64::NAN));
}

#[inline(never)]
fn fill_many(rows: &mut [Row], out: &mut [Slot<f64>]) {
    simd::decide_once();
    let (n, has_vectors) = (rows.len(), simd::narrow().is_some() && rounds_to_nearest());
    if has_vectors
        && let [row] = rows
        && let Some(generator) = generator_of(*row)
    {
        let mut state = State::from(generator);
        state.fill(out);
        *row = row_of(state.integers());
        return;
    }
    for out in out.chunks_mut(n.saturating_mul(DRAWS_IN_A_PASS)) {
        let done = if has_vectors && n >= 4 { fill_in_vectors(rows, out) } else { 0 };
        if done < n {
            fill_singly(n, &mut rows[done..], &mut out[done..]);
        }
    }
}

/// Gives the first row that is left.
#[inline(always)]
fn fill_in_vectors(rows: &mut [Row], out: &mut [Slot<f64>]) -> usize {
    dispatch!(
        |backend| {
            align_stack();
            // Two vectors side by side hide each other's waits, and still fit the registers.
            let done = fill_groups(backend.widest().doubled(), rows, 0, out);
            fill_groups(backend.four(), rows, done, out)
        },
        else 0
    )
}

/// Serves the rows from `first` on, a vector at a time, and gives the first that is left.
#[inline(always)]
fn fill_groups<R: Register>(
    kind: Vector<R>,
    rows: &mut [Row],
    mut first: usize,
    out: &mut [Slot<f64>],
) -> usize {
    let n = rows.len();
    for group in rows[first..].chunks_exact_mut(R::LANES) {
        let pairs @ [a, b, c] = kind.load_rows(group);
        if are_plainly_valid(pairs) {
            let mut x = [low(a, X_CENTRE), high(a, X_CENTRE), low(b, X_CENTRE)];
            let mut y = [high(b, Y_CENTRE), low(c, Y_CENTRE), high(c, Y_CENTRE)];
            let mut place = first;
            while let Some(slots) = out.get_mut(place..place + R::LANES) {
                let difference = X.step(&mut x) - Y.step(&mut y) + (X_CENTRE - Y_CENTRE - 1.0);
                X.uniform(difference, &SCALE).store(slots);
                place += n;
            }
            store(x, y, Slot::from_values(group));
        } else {
            fill_rarely(n, group, &mut out[first..]);
        }
        first += R::LANES;
    }
    first
}

/// Cold, so that the vectors keep their registers.
#[cold]
#[inline(never)]
fn fill_rarely(stride: usize, rows: &mut [Row], out: &mut [Slot<f64>]) {
    fill_singly(stride, rows, out);
}

/// Each row's draws go to `out`, `stride` apart.
#[inline(never)]
fn fill_singly(stride: usize, rows: &mut [Row], out: &mut [Slot<f64>]) {
    if out.len() <= stride {
        rows.iter_mut().zip(out).for_each(|(row, slot)| draw_into(row, slot));
        return;
    }
    for (mut place, row) in rows.iter_mut().enumerate() {
        let Some(mut generator) = generator_of(*row) else {
            while let Some(slot) = out.get_mut(place) {
                slot.set(f64::NAN);
                place += stride;
            }
            continue;
        };
        while let Some(slot) = out.get_mut(place) {
            slot.set(generator.next_u01());
            place += stride;
        }
        *row = row_of(generator);
    }
}

/// Whether each word is below m2, and the middle two, one of each component, are not 0.
/// One valid row in 60,000 fails this.
#[inline(always)]
fn are_plainly_valid<R: Register>([a, b, c]: [Vector<R>; 3]) -> bool {
    const LIMIT: u64 = (M2 as u64 - 1) * BOTH_HALVES;
    // Less 1, a half of 0 becomes the greatest, or the borrow comes from a half that does.
    let greatest = a.max_of_halves(b).max_of_halves(c.max_of_halves(b.sub_words(BOTH_HALVES)));
    // Each half of the excess is below 2^15.
    let excess = greatest.max_of_halves(LIMIT).sub_words(LIMIT);
    a.all(0).sub_words(excess).sign_bits() == 0
}

#[inline(always)]
fn low<R: Register>(pair: Vector<R>, centre: f64) -> Vector<R> {
    (pair & LOW_HALF).to_doubles(-centre)
}

#[inline(always)]
fn high<R: Register>(pair: Vector<R>, centre: f64) -> Vector<R> {
    (pair >> 32).to_doubles(-centre)
}

#[inline(always)]
fn store<R: Register>(x: [Vector<R>; 3], y: [Vector<R>; 3], rows: &mut [Slot<Row>]) {
    // Each sum has the word as its low half.
    let (to_x, to_y) = (TWO_TO_52 + X_CENTRE, TWO_TO_52 + Y_CENTRE);
    let pairs = [
        (x[0] + to_x) & LOW_HALF | (x[1] + to_x) << 32,
        (x[2] + to_x) & LOW_HALF | (y[0] + to_y) << 32,
        (y[1] + to_y) & LOW_HALF | (y[2] + to_y) << 32,
    ];
    Vector::store_rows(pairs, rows);
}

/// The rule of [`Mrg32k3a::from_words`], as bare comparisons, since each single draw pays for it.
#[inline(always)]
pub fn generator_of([a, b, c, d, e, f]: Row) -> Option<Mrg32k3a> {
    let is_valid = a < M1
        && (a | b | c) != 0
        && d < M2
        && b < M1
        && e < M2
        && (d | e | f) != 0
        && c < M1
        && f < M2;
    is_valid.then_some(Mrg32k3a { x: [a, b, c], y: [d, e, f] })
}

#[inline(always)]
fn row_of(Mrg32k3a { x, y }: Mrg32k3a) -> Row {
    [x[0], x[1], x[2], y[0], y[1], y[2]]
}
