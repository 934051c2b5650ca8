//! When a block pays, and how long it should be. No number that a stream gives depends on this file.
//!
//! A *run* is the draws between two moves of a stream, such as those of one substream.
#![forbid(unsafe_code)]

/// The most values in a block: 60 for each of a fill's sixteen lanes.
pub const LONGEST: usize = 960;

/// The next length down that is a whole number of a fill's segments.
const MIDDLING: u16 = 256;

/// A shorter block does not repay its making.
const SHORTEST: u16 = 16;

/// Fills up to this long are sooner copied from a block.
const SHORT_FILL: usize = 32;

/// A stream draws so many values singly before it asks for memory, and again before it asks anew.
const PATIENCE: u16 = 256;

/// Until all blocks together take this many bytes, one wait earns memory.
const PLENTY: usize = 10_000_000;

/// From there on, the waits that it takes double with each such amount.
const DOUBLING: usize = 400_000;

/// One stream's recent history. A new stream's is all zeros.
#[derive(Clone, Copy, Default)]
pub struct Pace {
    /// The single draws that are left before the next decision. It is 0 while a block has values.
    singles: u16,
    /// How long this run will be when those, or the block's values, are used up.
    run: u16,
    /// How long runs are expected to be. It falls at once, and rises by steps.
    usual_run: u16,
}

impl Pace {
    /// Uses up a single draw, if one is left.
    #[inline(always)]
    pub fn take_single(&mut self) -> bool {
        self.singles.checked_sub(1).map(|left| self.singles = left).is_some()
    }

    pub fn has_singles(self) -> bool {
        self.singles != 0
    }

    /// Allows single draws in place of a block, after so many earlier `waits`.
    pub fn wait(&mut self, waits: u16) {
        // Late waits are longer, or their count would reach its limit within a second.
        self.singles = PATIENCE.max(waits);
        self.run = self.run.saturating_add(self.singles);
    }

    /// The rest of the usual run. Past that, half of this run so far, which bounds the waste.
    pub fn block_length(self) -> usize {
        match if self.run < self.usual_run { self.usual_run - self.run } else { self.run / 2 } {
            wanted if usize::from(wanted) >= LONGEST => LONGEST,
            wanted => wanted.clamp(SHORTEST, MIDDLING).into(),
        }
    }

    pub fn made_block(&mut self, length: usize) {
        self.run = self.run.saturating_add(length as u16);
    }

    /// Counts a fill that found no value left, and tells whether a block would serve it better. A fill
    /// is quick by itself, so only the longest block would, and only for a short fill.
    #[inline(always)]
    pub fn count_fill(&mut self, length: usize) -> bool {
        if length > SHORT_FILL {
            return false;
        }
        if let Some(left) = self.singles.checked_sub(length as u16) {
            self.singles = left;
            return false;
        }
        self.run = self.run.saturating_add(length as u16 - core::mem::take(&mut self.singles));
        usize::from(self.run) >= 2 * LONGEST
    }

    /// The run is over. `unused` values were left in the block, if the stream has one.
    #[inline(always)]
    pub fn moved(&mut self, unused: impl FnOnce() -> Option<usize>) {
        // The shortest runs would notice even the few sums below.
        if self.run == SHORTEST && self.singles != 0 {
            self.singles = SHORTEST;
            return;
        }
        let unused = unused();
        let run = self.run.saturating_sub(self.singles.max(unused.unwrap_or(0) as u16));
        if run != 0 {
            self.usual_run = run.min(self.usual_run.saturating_mul(2).saturating_add(SHORTEST));
        }
        self.singles = match unused {
            Some(_) if self.usual_run >= SHORTEST => 0,
            Some(_) => SHORTEST,
            // The wait goes on from run to run, but cannot end in a short one.
            None => self.singles.max(SHORTEST),
        };
        self.run = self.singles;
    }

    /// The position was read so many `times` during the last block, and each retraced its steps.
    pub fn retraced(&mut self, times: u8) {
        if times > 0 {
            self.singles = if u16::from(times) < SHORTEST / 2 { 0 } else { PATIENCE };
            (self.run, self.usual_run) = (0, 0);
        }
    }
}

/// Whether a stream may have a block. Idle streams keep theirs, so a fixed limit would starve all
/// later ones. This way a busier stream always gets one, and the total grows only with the
/// logarithm of the draws.
pub fn has_earned_memory(waits: u16, bytes_in_use: usize) -> bool {
    let doublings = (bytes_in_use.saturating_sub(PLENTY) / DOUBLING).min(16);
    u32::from(waits) >= (1u32 << doublings).min(u16::MAX.into())
}

/// Whether to invert the rest of a block, when `asked` of its `used` values had one shape.
pub fn inverting_pays(asked: usize, used: usize) -> bool {
    asked > 2 && 4 * asked > used
}

#[cfg(test)]
mod tests;
