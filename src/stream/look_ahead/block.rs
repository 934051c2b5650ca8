//! Values that a stream has made ahead of time, and the memory that all streams hold for them.

use super::pace::{LONGEST, has_earned_memory, inverting_pays};
use crate::invert;
use crate::output::{Mode, rounds_to_nearest};
use alloc::{alloc::alloc_zeroed, boxed::Box, vec::Vec};
use core::alloc::Layout;
use core::ptr::null;
use core::sync::atomic::{AtomicU8, AtomicUsize, Ordering::Relaxed};

/// A position, from which blocks are made.
pub trait Source: Sized {
    /// A clone that reports a lack of memory.
    fn try_clone(&self) -> crate::Result<Self>;

    /// The bytes that a clone allocates.
    fn heap_size(&self) -> usize;

    /// Takes the position of a clone, without allocating.
    fn assign(&mut self, other: &Self);

    /// Takes one step for each element of `room`, and leaves the values at its end.
    fn fill_end(&mut self, mode: Mode, room: &mut [f64]);
}

static BYTES_IN_USE: AtomicUsize = AtomicUsize::new(0);

/// Counts so many bytes as in use, for as long as it lives.
struct Claim(usize);

impl Claim {
    fn new(bytes: usize) -> Self {
        BYTES_IN_USE.fetch_add(bytes, Relaxed);
        Self(bytes)
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        // Another copy of the library, in another plugin, may have counted them.
        _ = BYTES_IN_USE.fetch_update(Relaxed, Relaxed, |all| Some(all.saturating_sub(self.0)));
    }
}

/// A standard variate, which its caller scales.
#[derive(Clone, Copy)]
pub enum Shape {
    Exponential,
    Normal,
}

/// Values lie at the end of their array, so that a stream's `end` pointer never changes.
#[repr(C)]
pub struct Block<S> {
    uniforms: [f64; LONGEST],
    /// For each shape, NULL, or the end of an array with a variate for each value that is left.
    /// RandomStream.h finds these at the end of the uniforms.
    ready: [*const f64; 2],
    length: usize,
    /// For each shape, how many values were inverted singly.
    asked: [usize; 2],
    /// How often the position was read. Several threads may do that at once.
    retraces: AtomicU8,
    /// The source as it was before these values.
    behind: S,
    mode: Mode,
    variates: [Option<(Vec<f64>, Claim)>; 2],
    claim: Claim,
}

impl<S: Source> Block<S> {
    /// An empty block, if the stream has earned the memory and there is any.
    #[inline(never)]
    pub fn new(source: &S, waits: u16) -> Option<Box<Self>> {
        has_earned_memory(waits, BYTES_IN_USE.load(Relaxed)).then_some(())?;
        let claim = Claim::new(size_of::<Self>() + source.heap_size());
        let behind = source.try_clone().ok()?;
        // SAFETY: the layout is that of a box of this type. Zeros are valid for all fields but the
        // three that are written. (`Box::new` could abort, and would pass 8 KB through the stack.)
        unsafe {
            let block = core::ptr::NonNull::new(alloc_zeroed(Layout::new::<Self>()))?;
            let block = block.cast::<Self>().as_ptr();
            (&raw mut (*block).behind).write(behind);
            (&raw mut (*block).variates).write([None, None]);
            (&raw mut (*block).claim).write(claim);
            Some(Box::from_raw(block))
        }
    }

    /// Takes the source's next values, `wanted` at most, and gives their number.
    pub fn refill(&mut self, source: &mut S, mode: Mode, wanted: usize) -> usize {
        self.behind.assign(source);
        let length = wanted.min(LONGEST / mode.steps_per_value());
        source.fill_end(mode, &mut self.uniforms[LONGEST - length * mode.steps_per_value()..]);
        (self.ready, self.asked, self.length, self.mode) = ([null(); 2], [0; 2], length, mode);
        length
    }

    /// The first of the last `left` variates, if they were made.
    #[inline(always)]
    pub fn variate(&self, shape: Shape, left: usize) -> Option<f64> {
        let end = self.ready[shape as usize];
        // SAFETY: `expect` set this to the end of LONGEST values, which the block owns.
        (!end.is_null() && (1..=LONGEST).contains(&left)).then(|| unsafe { *end.sub(left) })
    }

    /// Notes that the first of the last `left` values is inverted singly, and may invert them all.
    pub fn expect(&mut self, shape: Shape, left: usize) {
        let i = shape as usize;
        self.asked[i] += 1;
        let pays = inverting_pays(self.asked[i], self.length.saturating_sub(left));
        if !pays || !self.ready[i].is_null() || !rounds_to_nearest() {
            return;
        }
        if self.variates[i].is_none() {
            self.variates[i] = new_array();
        }
        let Some((array, _)) = &mut self.variates[i] else { return };
        let values = &mut array[LONGEST - left..];
        values.copy_from_slice(&self.uniforms[LONGEST - left..]);
        let inverted = match shape {
            Shape::Exponential => invert::exponential_array(values, 1.0),
            Shape::Normal => invert::normal_array(values, 0.0, 1.0),
        };
        if inverted.is_ok() {
            self.ready[i] = array.as_ptr_range().end;
        }
    }

    /// A source, and how many of its steps come before the last `left`.
    pub fn position(&self, left: usize) -> (&S, usize) {
        (&self.behind, self.length.saturating_sub(left) * self.mode.steps_per_value())
    }

    pub fn count_retrace(&self) {
        self.retraces.store(self.retraces.load(Relaxed).saturating_add(1), Relaxed);
    }

    pub fn take_retraces(&mut self) -> u8 {
        core::mem::take(self.retraces.get_mut())
    }
}

fn new_array() -> Option<(Vec<f64>, Claim)> {
    let mut array = Vec::new();
    array.try_reserve_exact(LONGEST).ok()?;
    array.resize(LONGEST, 0.0);
    Some((array, Claim::new(size_of::<[f64; LONGEST]>())))
}
