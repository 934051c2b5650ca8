//! One fill on several threads. Each takes the next chunk and jumps straight to its place.

use crate::generator::{Generator, mrg32k3a::State};
use crate::jump::Distance;
use crate::os::threads;
use crate::output::{Mode, Slot};
use crate::stream::fill::fill_u01;

/// Whole blocks of segments, and about as long to fill as a thread takes to start.
const CHUNK: usize = 4 * 65_216;

/// [`fill_u01`] on up to `count` threads; 0 stands for all cores.
#[inline(always)]
pub fn fill_u01_parallel(state: &mut State, mode: Mode, out: &mut [Slot<f64>], count: usize) {
    if out.len() < 2 * CHUNK { fill_u01(state, mode, out) } else { share(state, mode, out, count) }
}

#[inline(never)]
fn share(state: &mut State, mode: Mode, out: &mut [Slot<f64>], count: usize) {
    let start = *state;
    let after = |values: usize| {
        let mut state = start;
        state.jump(Distance::forward(values as u64 * mode.steps_per_value() as u64, 0));
        state
    };
    *state = after(out.len());

    let count = if count == 0 { threads::cores() } else { count };
    threads::for_each_chunk(count.min(out.len() / CHUNK), out, CHUNK, |offset, chunk| {
        fill_u01(&mut after(offset), mode, chunk);
    });
}
