//! The package seed: the start of the next stream to be created.
//!
//! It has no lock, so a fork at any moment leaves the child a whole seed and nothing to wait for.
//! A change is written to a spare cell, and takes effect in one exchange of [`CURRENT`].

use crate::generator::mrg32k3a::Mrg32k3a;
use core::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicBool, AtomicU32, AtomicU64};

/// A thread has a spare cell for a few instructions, and would wait only if this many had one at
/// once. Cells that are never needed take no memory.
const CELLS: usize = 1024;

struct Cell {
    is_taken: AtomicBool,
    words: [[AtomicU32; 3]; 2],
}

static CELL: [Cell; CELLS] = [const {
    Cell {
        is_taken: AtomicBool::new(false),
        words: [const { [const { AtomicU32::new(0) }; 3] }; 2],
    }
}; CELLS];

/// The number of changes × `CELLS` + the seed's cell. Cell 0 stands for the default seed.
static CURRENT: AtomicU64 = AtomicU64::new(0);

/// Replaces the seed with `change(seed)`, as one step for all threads, and gives the old one.
#[inline(always)]
pub fn update_package_seed(change: impl Fn(Mrg32k3a) -> Mrg32k3a) -> Mrg32k3a {
    loop {
        let seen = CURRENT.load(Acquire);
        let index = seen as usize % CELLS;
        // The cell may be in new use by now, but then the exchange below fails.
        let [x, y] = CELL[index].words.each_ref().map(|w| w.each_ref().map(|w| w.load(Relaxed)));
        let old = if index == 0 { Mrg32k3a::DEFAULT } else { Mrg32k3a { x, y } };
        let Mrg32k3a { x, y } = change(old);

        let Some(spare) = (1..CELLS).find(|&i| CELL[i].take()) else { continue };
        for (word, &value) in CELL[spare].words.as_flattened().iter().zip([x, y].as_flattened()) {
            word.store(value, Relaxed);
        }
        let next = (seen - index as u64).wrapping_add((CELLS + spare) as u64);
        let is_done = CURRENT.compare_exchange(seen, next, AcqRel, Relaxed).is_ok();
        CELL[if is_done { index } else { spare }].is_taken.store(false, Release);
        if is_done {
            return old;
        }
    }
}

impl Cell {
    #[inline(always)]
    fn take(&self) -> bool {
        !self.is_taken.load(Relaxed) && !self.is_taken.swap(true, Acquire)
    }
}
