//! Single draws at the speed of a fill: a stream makes a block of values, and hands them out.
//!
//! While values are left, `source` is past them all, and the true position is the block's `behind`
//! plus the values handed out. While none is left, `source` is the true position. Only this file
//! knows that; whatever else needs the position settles the stream first.

use super::any::Any;
use super::block::{Block, LONGEST, Shape};
use crate::error::{Result, rarely};
use crate::output::{Slot, rounds_to_nearest};
use crate::text::Text;
use alloc::boxed::Box;
use core::ptr::null;
use core::sync::atomic::Ordering::Relaxed;

/// A stream draws so many values singly before it asks for memory, and again before it asks anew.
const PATIENCE: u16 = 256;

/// A shorter block does not repay its making. No block is longer than a run of draws that was just
/// seen, so a move cannot waste more values than were used.
const SHORTEST: u16 = 16;

#[repr(C)]
pub struct LookAhead {
    /// The values left in the block. RandomStream.h reads both pointers, and moves the first.
    next: *const f64,
    end: *const f64,
    /// The single draws that come before the next block. It is 0 while values are left.
    singles: u16,
    /// How many draws there will have been by then, since the stream was moved; up to a limit.
    run: u16,
    /// How many there were before that move, until the first block is made.
    last_run: u16,
    antithetic: bool,
    source: Any,
    /// Last, so that a draw without a block touches two cache lines at most.
    block: Option<Box<[Block; 1]>>,
}

// SAFETY: the pointers lead only into the stream's own block, whose values `&self` never changes.
unsafe impl Send for LookAhead {}
// SAFETY: as above.
unsafe impl Sync for LookAhead {}

impl LookAhead {
    pub fn new(source: Any, antithetic: bool) -> Self {
        let (next, end, singles, run) = (null(), null(), PATIENCE, PATIENCE);
        Self { next, end, block: None, singles, run, last_run: 0, antithetic, source }
    }

    #[inline(always)]
    pub fn draw<T>(&mut self, convert: impl Fn(f64) -> T + Copy) -> T {
        match self.take() {
            Some(u) => convert(u),
            None => self.draw_beyond(convert),
        }
    }

    /// [`Self::draw`], laid out for a caller that has just found no value left.
    #[inline(always)]
    pub fn draw_beyond<T>(&mut self, convert: impl Fn(f64) -> T + Copy) -> T {
        let Some(singles) = self.singles.checked_sub(1) else {
            rarely();
            return self.take().map_or_else(|| self.draw_after_planning(convert), convert);
        };
        self.singles = singles;
        self.source.draw(self.antithetic, convert)
    }

    /// Apart, so that a draw needs no stack frame.
    #[cold]
    #[inline(never)]
    fn draw_after_planning<T>(&mut self, convert: impl Fn(f64) -> T + Copy) -> T {
        self.plan();
        self.draw(convert)
    }

    /// The next draw, inverted, if the block has that ready.
    #[inline(always)]
    pub fn take_variate(&mut self, shape: Shape) -> Option<f64> {
        let [block] = self.block.as_deref()?;
        let variate = *block.variates(shape).get(block.place_of(self.next))?;
        self.next = self.next.wrapping_add(1);
        Some(variate)
    }

    /// One draw, for the caller to invert. The block may then invert the ones after it.
    #[inline(never)]
    pub fn draw_for(&mut self, shape: Shape) -> f64 {
        self.plan();
        if let Some([block]) = self.block.as_deref_mut().filter(|_| self.next != self.end) {
            block.expect(shape, block.place_of(self.next));
        }
        self.draw(|u| u)
    }

    #[inline(always)]
    pub fn fill(&mut self, mut out: &mut [Slot<f64>]) {
        if self.next != self.end {
            out = self.fill_from_block(out);
        }
        self.source.fill(self.antithetic, out);
    }

    /// Gives the slots for which no value was left.
    #[cold]
    #[inline(never)]
    fn fill_from_block<'a>(&mut self, out: &'a mut [Slot<f64>]) -> &'a mut [Slot<f64>] {
        let Some((block, place)) = self.open_block() else { return out };
        let left = &block.uniforms()[place..];
        let (now, later) = out.split_at_mut(left.len().min(out.len()));
        now.iter_mut().zip(left).for_each(|(slot, &u)| slot.set(u));
        self.next = self.next.wrapping_add(now.len());
        later
    }

    /// The stream at its true position, to be moved.
    pub fn settled(&mut self) -> &mut Any {
        if let Some([block]) = self.block.as_deref().filter(|_| self.next != self.end) {
            self.source.assign(&block.behind);
            self.source.skip(block.place_of(self.next));
        }
        self.abandoned()
    }

    /// The stream, for a move that does not depend on the current position.
    #[inline(always)]
    pub fn abandoned(&mut self) -> &mut Any {
        // The shortest substreams would notice even the few sums below.
        if self.run == SHORTEST && self.singles != 0 {
            self.singles = SHORTEST;
            return &mut self.source;
        }
        let left = (self.end.addr() - self.next.addr()) / size_of::<f64>();
        let unused = left.max(self.singles.into());
        self.next = self.end;
        self.last_run = usize::from(self.run).saturating_sub(unused) as u16;
        self.singles = match self.block {
            Some(_) if self.last_run >= SHORTEST => 0,
            Some(_) => SHORTEST,
            None => self.singles.max(SHORTEST),
        };
        self.run = self.singles;
        &mut self.source
    }

    /// [`Self::abandoned`] for a move that may be refused, which must then change nothing.
    pub fn try_move(&mut self, change: impl FnOnce(&mut Any) -> Result<()>) -> Result<()> {
        change(&mut self.source)?;
        self.abandoned();
        Ok(())
    }

    pub fn set_antithetic(&mut self, antithetic: bool) {
        if antithetic != self.antithetic {
            self.settled();
            self.antithetic = antithetic;
        }
    }

    /// A copy at the true position, by way of `clone`.
    pub fn copy<E>(
        &self,
        clone: impl FnOnce(&Any) -> core::result::Result<Any, E>,
    ) -> core::result::Result<Self, E> {
        let (stream, steps) = self.position();
        let mut source = clone(stream)?;
        source.skip(steps);
        Ok(Self::new(source, self.antithetic))
    }

    pub fn write(&self, out: &mut Text) {
        let (stream, steps) = self.position();
        stream.write(out, self.antithetic, steps);
    }

    /// A stream, and the steps from there to the true position.
    fn position(&self) -> (&Any, usize) {
        let Some((block, place)) = self.open_block() else { return (&self.source, 0) };
        block.was_retraced.store(true, Relaxed);
        (&block.behind, place)
    }

    #[inline(always)]
    fn take(&mut self) -> Option<f64> {
        (self.next != self.end).then(|| {
            let taken = self.next;
            self.next = taken.wrapping_add(1);
            // SAFETY: `plan` set both pointers to the ends of the block's uniforms, which stay as
            // they are until it does so again, and `next` never passes `end`.
            unsafe { *taken }
        })
    }

    /// The block and the next value's place in it, if one is left.
    #[inline(always)]
    fn open_block(&self) -> Option<(&Block, usize)> {
        let [block] = self.block.as_deref().filter(|_| self.next != self.end)?;
        Some((block, block.place_of(self.next)))
    }

    /// If no value and no single draw is left, makes a block or allows some more single draws.
    fn plan(&mut self) {
        if self.next != self.end || self.singles != 0 {
            return;
        }
        // Each copy retraces the block's steps, so a stream that is copied often gets short ones.
        if let Some([block]) = self.block.as_deref_mut()
            && core::mem::take(block.was_retraced.get_mut())
        {
            self.run = SHORTEST;
        }
        // 256 and LONGEST are whole numbers of a fill's segments.
        let seen = self.run.max(core::mem::take(&mut self.last_run));
        let length = if seen >= LONGEST as u16 { LONGEST as u16 } else { seen.min(256) };
        self.run = (self.run + length).min(2 * LONGEST as u16);
        self.singles = length;
        // Another rounding mode would leave its bits in values that the default one may draw.
        if !rounds_to_nearest() {
            return;
        }
        self.block = self.block.take().or_else(|| Block::new(&self.source));
        match self.block.as_deref_mut() {
            Some([block]) => {
                block.refill(&mut self.source, self.antithetic, length.into());
                let values = block.uniforms().as_ptr_range();
                (self.next, self.end, self.singles) = (values.start, values.end, 0);
            }
            None => self.singles = PATIENCE,
        }
    }
}
