//! Fills: in vectors, and for a few values by single steps.
#![forbid(unsafe_code)]

use super::definition::{M1, M2, NORM, X_MULTIPLIERS, Y_MULTIPLIERS};
use super::draw::step;
use super::state::State;
use super::step::try_steps;
use crate::generator::mrg::Tables;
use crate::output::Slot;
use crate::simd::{self, Backend, Narrow};

static TABLES: Tables = Tables::new::<M1, M2>(X_MULTIPLIERS, Y_MULTIPLIERS, NORM);

/// Fewer values than this do not repay a vector's set-up.
const FEW: usize = 7;

#[inline(always)]
pub fn fill(state: &mut State, out: &mut [Slot<f64>]) {
    match simd::narrow() {
        Some(backend) if out.len() < FEW => fill_by_steps(backend, state, out),
        _ => fill_many(state, out),
    }
}

#[inline(never)]
fn fill_many(state: &mut State, out: &mut [Slot<f64>]) {
    simd::decide_once();
    match (TABLES.fill(&mut state.0, out), simd::narrow()) {
        ([], _) => {}
        (rest, Some(backend)) => fill_by_steps(backend, state, rest),
        (rest, None) => fill_in_integers(state, rest),
    }
}

#[inline(never)]
fn fill_in_integers(state: &mut State, out: &mut [Slot<f64>]) {
    state.as_integers(|generator| out.iter_mut().for_each(|slot| slot.set(generator.next_u01())));
}

#[inline(always)]
fn fill_by_steps(backend: Narrow, state: &mut State, mut out: &mut [Slot<f64>]) {
    backend.enter(
        state,
        #[inline(always)]
        move |state| {
            // These pass the state on in registers.
            while out.len() >= 4
                && let Some(steps) = try_steps::<4, false>(backend, &mut state.0)
            {
                out.iter_mut().zip(steps).for_each(|(slot, z)| slot.set(z * NORM));
                out = &mut out[4..];
            }
            out.iter_mut().for_each(|slot| slot.set(step(backend, state) * NORM));
        },
    );
}
