//! Single draws at the speed of a fill: a stream makes a block of values, and hands them out.
//!
//! This file keeps the place in the block, from which the true position follows. `pace` decides
//! when a block pays. The source belongs to the stream, and is past the block's last value.

mod block;
mod pace;

pub use block::{Shape, Source};

use crate::output::{Mode, Slot, rounds_to_nearest};
use alloc::boxed::Box;
use core::marker::PhantomData;
use core::ptr::{null_mut, without_provenance};
use core::sync::atomic::{AtomicPtr, Ordering::Relaxed};
use {block::Block, pace::LONGEST, pace::Pace};

/// What is guaranteed: while one thread at a time draws, `next` stays within the stream's one block,
/// which lives as long as the stream.
///
/// What is only defence: some C programs share a stream between threads by mistake. That is a data
/// race, for which Rust promises nothing. Since the block never moves and `end` is set once, the
/// compiled code still stays within the block, as far as `c-tests/look_ahead/shared.c` can show.
#[repr(C)]
pub struct Ahead<S: Source, Spare> {
    /// The values that are left. The headers read both pointers, and move the first.
    next: *const f64,
    /// NULL, or the end of the uniforms of a block that this owns. It is set only once.
    end: AtomicPtr<f64>,
    waits: Waits,
    pace: Pace,
    /// Two bytes for the stream's own use. Each kind of stream has its accessors below.
    spare: Spare,
    block: PhantomData<Box<Block<S>>>,
}

/// How often a stream has waited for a block. Once it has one, this is the block's address, without
/// which valgrind would call that lost. A released C++ object has room for no more.
#[repr(transparent)]
struct Waits(usize);

impl Waits {
    /// 0 once there is a block.
    fn count(&self) -> u16 {
        u16::try_from(self.0).unwrap_or(0)
    }

    /// An address stays as it is.
    fn count_one_more(&mut self) {
        self.0 += usize::from(self.0 < u16::MAX.into());
    }

    fn end_with<T>(&mut self, block: *mut T) {
        self.0 = block.addr();
    }
}

/// A RandomStream keeps its flag in the spare bytes.
impl<S: Source> Ahead<S, bool> {
    #[inline(always)]
    pub fn is_antithetic(&self) -> bool {
        self.spare
    }

    pub fn set_antithetic(&mut self, antithetic: bool) {
        self.spare = antithetic;
    }
}

/// A classic stream's tail keeps a tag there, and then the first byte of the stream's name.
#[cfg(feature = "capi")]
impl<S: Source> Ahead<S, [u8; 2]> {
    pub const TAG_OFFSET: usize = core::mem::offset_of!(Self, spare);
}

// SAFETY: the pointers lead only into the stream's own block, whose values `&self` never changes.
unsafe impl<S: Source + Send, Spare: Send> Send for Ahead<S, Spare> {}
// SAFETY: as above.
unsafe impl<S: Source + Sync, Spare: Sync> Sync for Ahead<S, Spare> {}

impl<S: Source, Spare> Ahead<S, Spare> {
    /// `next` is the address that stands there until there is a block.
    pub fn new(next: usize, spare: Spare) -> Self {
        let (next, end) = (without_provenance(next), AtomicPtr::default());
        Self { next, end, waits: Waits(0), pace: Pace::default(), spare, block: PhantomData }
    }

    /// The block's next value, if one is left.
    #[inline(always)]
    pub fn take(&mut self) -> Option<f64> {
        let next = self.next;
        (next < self.end()).then(|| {
            self.next = next.wrapping_add(1);
            // SAFETY: `plan` set `next` within the block's uniforms, and it is before their end.
            unsafe { *next }
        })
    }

    /// Whether the next draw is to come straight from the source. No value is left then.
    #[inline(always)]
    pub fn take_single(&mut self) -> bool {
        self.pace.take_single()
    }

    /// The next value, inverted, if the block has that ready.
    #[inline(always)]
    pub fn take_variate(&mut self, shape: Shape) -> Option<f64> {
        let left = self.end().addr().wrapping_sub(self.next.addr()) / size_of::<f64>();
        let variate = self.block()?.variate(shape, left)?;
        self.next = self.next.wrapping_add(1);
        Some(variate)
    }

    /// The caller is about to invert the next value. The block may then invert the ones after it.
    pub fn expect(&mut self, shape: Shape) {
        if let left @ 1.. = self.left()
            && let Some(block) = self.block_mut()
        {
            block.expect(shape, left);
        }
    }

    #[inline(always)]
    pub fn has_values(&self) -> bool {
        self.next < self.end()
    }

    /// Fills `out` from the block, if that many values are left.
    #[inline(always)]
    pub fn take_all(&mut self, out: &mut [Slot<f64>]) -> bool {
        let (next, end) = (self.next, self.end());
        let has_enough = next < end && size_of_val(out) <= end.addr() - next.addr();
        if has_enough {
            self.next = next.wrapping_add(out.len());
            // SAFETY: as in `take`, for each value. Volatile, the loop is not made a call of memcpy.
            (0..).zip(out).for_each(|(i, slot)| slot.set(unsafe { next.add(i).read_volatile() }));
        }
        has_enough
    }

    /// Takes the values that are left, and gives the slots for which there was none.
    #[inline(always)]
    pub fn take_rest<'a>(&mut self, out: &'a mut [Slot<f64>]) -> &'a mut [Slot<f64>] {
        let (now, later) = out.split_at_mut(self.left().min(out.len()));
        self.take_all(now);
        later
    }

    /// Counts a fill that found no value left, and tells whether to plan before it.
    #[inline(always)]
    pub fn count_fill(&mut self, length: usize) -> bool {
        self.pace.count_fill(length)
    }

    /// If no value and no single draw is left, makes a block or allows some more single draws.
    #[inline(always)]
    pub fn plan(&mut self, source: &mut S, mode: Mode) {
        if !self.has_values() && !self.pace.has_singles() {
            self.plan_anew(source, mode);
        }
    }

    #[inline(never)]
    fn plan_anew(&mut self, source: &mut S, mode: Mode) {
        let retraces = self.block_mut().map_or(0, Block::take_retraces);
        self.pace.retraced(retraces);
        if self.pace.has_singles() {
            return;
        }
        // Another rounding mode would leave its bits in values that the default one may draw.
        let wanted = rounds_to_nearest().then(|| self.pace.block_length());
        let waits = self.waits.count();
        match wanted.and_then(|n| Some(self.own_block(source, waits)?.refill(source, mode, n))) {
            Some(length) => {
                self.pace.made_block(length);
                self.next = self.end().wrapping_sub(length);
            }
            None => {
                self.pace.wait(waits);
                self.waits.count_one_more();
            }
        }
    }

    /// The source from before the last block, and the steps from there to the true position.
    pub fn position(&self) -> Option<(&S, usize)> {
        Some(self.block()?.position(self.left()))
    }

    /// [`Self::position`] for a reader, after whom the stream goes on with its block.
    pub fn retrace(&self) -> Option<(&S, usize)> {
        self.block()?.count_retrace();
        self.position()
    }

    /// Drops the values that are left, because the source has been moved.
    #[inline(always)]
    pub fn abandon(&mut self) {
        let (next, end) = (&mut self.next, &self.end);
        self.pace.moved(|| {
            let end = end.load(Relaxed).cast_const();
            (!end.is_null()).then(|| distance(core::mem::replace(next, end), end))
        });
    }

    #[inline(always)]
    fn end(&self) -> *const f64 {
        self.end.load(Relaxed)
    }

    fn left(&self) -> usize {
        distance(self.next, self.end())
    }

    #[inline(always)]
    fn block_address(&self) -> Option<*mut Block<S>> {
        let end = self.end.load(Relaxed);
        (!end.is_null()).then(|| end.wrapping_sub(LONGEST).cast())
    }

    #[inline(always)]
    fn block(&self) -> Option<&Block<S>> {
        // SAFETY: a block starts with its uniforms, and this owns it.
        self.block_address().map(|block| unsafe { &*block })
    }

    fn block_mut(&mut self) -> Option<&mut Block<S>> {
        // SAFETY: as above.
        self.block_address().map(|block| unsafe { &mut *block })
    }

    fn own_block(&mut self, source: &S, waits: u16) -> Option<&mut Block<S>> {
        if self.end().is_null() {
            let block = Box::into_raw(Block::new(source, waits)?);
            let end = block.cast::<f64>().wrapping_add(LONGEST);
            self.waits.end_with(block);
            if self.end.compare_exchange(null_mut(), end, Relaxed, Relaxed).is_err() {
                // SAFETY: another thread's block came first, so nothing else knows this one.
                drop(unsafe { Box::from_raw(block) });
            }
        }
        self.block_mut()
    }
}

impl<S: Source, Spare> Drop for Ahead<S, Spare> {
    fn drop(&mut self) {
        // SAFETY: the block came from a box, in `own_block`.
        drop(self.block_address().map(|block| unsafe { Box::from_raw(block) }));
    }
}

#[inline(always)]
fn distance(next: *const f64, end: *const f64) -> usize {
    (end.addr().saturating_sub(next.addr()) / size_of::<f64>()).min(LONGEST)
}
