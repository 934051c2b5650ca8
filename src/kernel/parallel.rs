//! One fill on several threads. Each takes the next chunk and jumps straight to its place.

use super::{Slot, State, fill_u01};
use crate::generator::Generator;
use crate::jump::Distance;
use crate::output::Mode;
use std::ffi::c_void;
use std::sync::{Mutex, PoisonError};

/// Whole lane blocks, and about as long to fill as a thread takes to start.
const CHUNK: usize = 4 * 65_216;
const MOST_THREADS: usize = 256;

/// [`fill_u01`] on up to `threads` threads; 0 stands for all cores.
pub fn fill_u01_parallel(state: &mut State, mode: Mode, out: &mut [Slot<f64>], threads: usize) {
    let useful: usize = out.len() / CHUNK;
    if useful < 2 {
        return fill_u01(state, mode, out);
    }
    let start: State = *state;
    let after = |values: usize| -> State {
        let mut state: State = start;
        state.jump(Distance::forward(values as u64 * mode.steps_per_value() as u64, 0));
        state
    };
    *state = after(out.len());

    let chunks = Mutex::new(out.chunks_mut(CHUNK).enumerate());
    let next_chunk = || chunks.lock().unwrap_or_else(PoisonError::into_inner).next();
    let threads: usize = if threads == 0 { cores() } else { threads };
    run_on_threads(threads.min(useful), &|| {
        while let Some((index, chunk)) = next_chunk() {
            fill_u01(&mut after(index * CHUNK), mode, chunk);
        }
    });
}

/// Runs `work` here and on as many more threads as will start, and waits for them all.
/// `std::thread` is no option: it ends the process when memory runs out.
fn run_on_threads<F: Fn() + Sync>(count: usize, work: &F) {
    extern "C" fn run<F: Fn() + Sync>(work: *mut c_void) -> *mut c_void {
        // SAFETY: this is the `&F` below, which outlives the thread.
        unsafe { (*work.cast::<F>())() };
        std::ptr::null_mut()
    }
    let argument: *mut c_void = std::ptr::from_ref(work).cast_mut().cast();
    let mut threads: [Option<libc::pthread_t>; MOST_THREADS - 1] = [None; MOST_THREADS - 1];
    for thread in threads.iter_mut().take(count.saturating_sub(1)) {
        // SAFETY: a zeroed `pthread_t` is valid, and every thread is joined before we return.
        // `run` cannot unwind past the joins: a panic in it ends the process.
        *thread = unsafe {
            let mut id: libc::pthread_t = std::mem::zeroed();
            (libc::pthread_create(&mut id, std::ptr::null(), run::<F>, argument) == 0).then_some(id)
        };
    }
    run::<F>(argument);
    for id in threads.into_iter().flatten() {
        // SAFETY: the thread was started above, and is joined once.
        unsafe { libc::pthread_join(id, std::ptr::null_mut()) };
    }
}

/// The cores that this thread may use; mpirun and taskset narrow them.
fn cores() -> usize {
    #[cfg(target_os = "linux")]
    // SAFETY: a zeroed set is valid, and its size is passed along.
    unsafe {
        let mut set: libc::cpu_set_t = std::mem::zeroed();
        if libc::sched_getaffinity(0, size_of_val(&set), &mut set) == 0 {
            return libc::CPU_COUNT(&set) as usize;
        }
    }
    // SAFETY: sysconf takes any name.
    unsafe { libc::sysconf(libc::_SC_NPROCESSORS_ONLN) }.try_into().unwrap_or(1)
}
