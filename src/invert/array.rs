//! What the array forms share: the check of every uniform, and the walk in groups of sixteen.

use super::is_uniform;
use crate::error::{Result, refusal};
use crate::output::Slot;
use crate::simd::{Backend, Register, Vector, align_stack, dispatch, narrow};

pub const LANES: usize = 16;

/// Uniforms between these need no special case in any formula. Every 32-bit output is one.
const LEAST: f64 = 1.0 / (1u64 << 36) as f64;
const GREATEST: f64 = 1.0 - LEAST;

/// Fewer than `shortest` values do not repay `many`, and go through `single`.
/// A refused array is left as it was.
#[inline(always)]
pub fn invert_array(
    u: &mut [f64],
    shortest: usize,
    many: impl Fn(&mut [f64]),
    single: impl Fn(f64) -> f64,
) -> Result<()> {
    // The portable back end's vectors are narrow, and repay their set-up later.
    let is_short = u.len() < shortest || u.len() < 3 * shortest && narrow().is_none();
    if is_short && u.iter().all(|&u| is_uniform(u)) {
        u.iter_mut().for_each(|u| *u = single(*u));
        return Ok(());
    }
    invert_runs(u, &many, &single)
}

/// Runs of ordinary uniforms go to `many`, and each other one through `single`.
#[inline(never)]
pub fn invert_runs(
    u: &mut [f64],
    many: &dyn Fn(&mut [f64]),
    single: &dyn Fn(f64) -> f64,
) -> Result<()> {
    if are_ordinary(u) {
        many(u);
        return Ok(());
    }
    if let Some(index) = u.iter().position(|&u| !is_uniform(u)) {
        return Err(refusal!("u[{index}] = {:?}; it must be from 0 to 1", u[index]));
    }
    for run in u.chunk_by_mut(|&a, &b| is_ordinary(a) == is_ordinary(b)) {
        if run.len() >= LANES && is_ordinary(run[0]) {
            many(run);
        } else {
            run.iter_mut().for_each(|u| *u = single(*u));
        }
    }
    Ok(())
}

/// The bits of positive doubles are in the order of their values.
#[inline(always)]
fn is_ordinary(u: f64) -> bool {
    (LEAST.to_bits()..=GREATEST.to_bits()).contains(&u.to_bits())
}

fn are_ordinary(u: &[f64]) -> bool {
    let (groups, rest) = u.as_chunks::<LANES>();
    rest.iter().all(|&u| is_ordinary(u))
        && dispatch!(|backend| {
            let mut outside = backend.sixteen();
            for group in groups {
                let u = outside.load(group);
                outside = outside | u.sub_words(LEAST) | u.all(GREATEST).sub_words(u);
            }
            outside.sign_bits() == 0
        })
}

/// Replaces the values with `finish(start(values))`, [`LANES`] at a time. Each group is finished
/// only after the next has started, so that one's division overlaps the other's polynomials.
/// The last group is padded with a valid uniform.
#[inline(always)]
pub fn replace<R: Register, T: Copy>(
    kind: Vector<R>,
    values: &mut [f64],
    mut start: impl FnMut(Vector<R>) -> T,
    finish: impl Fn(T) -> Vector<R>,
) {
    align_stack();
    let mut padded = [0.5; LANES];
    let (groups, rest) = values.as_chunks_mut::<LANES>();
    if !rest.is_empty() {
        padded[..rest.len()].copy_from_slice(rest);
    }
    let mut groups = groups.iter_mut().chain((!rest.is_empty()).then_some(&mut padded));
    let Some(mut group) = groups.next() else { return };
    let mut started = start(kind.load(group));
    for next in groups {
        let finishing = core::mem::replace(&mut started, start(kind.load(next)));
        finish(finishing).store(Slot::from_values(group));
        group = next;
    }
    finish(started).store(Slot::from_values(group));
    if !rest.is_empty() {
        rest.copy_from_slice(&padded[..rest.len()]);
    }
}
