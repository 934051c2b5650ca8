//! The stream that Rust programs use, and that RandomStream.h wraps.
#![forbid(unsafe_code)]

mod any;
mod storage;

use super::look_ahead::{Ahead, Shape, Source};
use crate::checkpoint::read::{Record, first_record};
use crate::checkpoint::{Kind, piece};
use crate::error::Result;
use crate::invert::{self, check_parameters, check_scale, is_positive};
use crate::output::whole::{to_int, to_long};
use crate::output::{Mode, Slot};
use crate::text::Text;
use any::Any;
use core::convert::Infallible;
use core::fmt;

/// One stream, with its substreams, of one of the library's generators.
///
/// A busy stream makes its values in blocks, ahead of the draws. That changes no number.
#[repr(C)]
pub struct RandomStream {
    ahead: Ahead<Any, bool>,
    /// The true position while no value is left; otherwise it is past them all.
    source: Any,
}

impl RandomStream {
    /// Stream number `index`, counted from 0 at `seed` or at the generator's default seed.
    /// The generators are mrg32k3a, mrg31k3p, lfsr113, lfsr258, philox4x32, mlcg1986, mt19937 and
    /// well512.
    pub fn new(generator: impl AsRef<[u8]>, seed: Option<&[u64]>, index: u64) -> Result<Self> {
        Ok(Self::at(Any::new(generator.as_ref(), seed, index)?, false))
    }

    /// A clone that reports a lack of memory.
    #[cfg(feature = "capi")]
    pub(crate) fn try_clone(&self) -> Result<Self> {
        self.copy(Any::try_clone)
    }

    /// Goes back to the start of the stream.
    pub fn reset_start_stream(&mut self) {
        self.abandoned().reset_start_stream();
    }

    /// Goes back to the start of the current substream.
    pub fn reset_start_substream(&mut self) {
        self.abandoned().reset_start_substream();
    }

    /// Goes to the start of the next substream.
    pub fn reset_next_substream(&mut self) {
        self.abandoned().reset_next_substream();
    }

    /// Goes to the start of this stream's substream number `index`.
    pub fn reset_substream_at(&mut self, index: u64) -> Result<()> {
        // A refusal must change nothing, so the block goes only afterwards.
        self.source.reset_substream_at(index)?;
        self.ahead.abandon();
        Ok(())
    }

    /// Moves the current position alone, forward or back.
    pub fn advance(&mut self, steps: i64) {
        self.settled().advance(steps);
    }

    /// Makes draws give 1 − u in place of u.
    pub fn set_antithetic(&mut self, antithetic: bool) {
        if antithetic != self.ahead.is_antithetic() {
            self.settled();
            self.ahead.set_antithetic(antithetic);
        }
    }

    /// Draws a uniform number.
    #[inline]
    pub fn u01(&mut self) -> f64 {
        self.draw(|u| u)
    }

    #[cfg(feature = "capi")]
    #[inline(always)]
    pub(crate) fn u01_from_empty(&mut self) -> f64 {
        self.draw_beyond(|u| u)
    }

    /// Draws a whole number from `i` to `j`.
    #[inline]
    pub fn int(&mut self, i: i32, j: i32) -> i32 {
        self.draw(move |u| to_int(u, i, j))
    }

    /// [`Self::int`] for 64 bits. A draw has too few bits to reach most numbers of a wide range.
    #[inline]
    pub fn long(&mut self, i: i64, j: i64) -> i64 {
        to_long(self.u01(), i, j)
    }

    /// [`invert::exponential`] of one draw. A refusal draws nothing.
    #[inline]
    pub fn exponential(&mut self, mean: f64) -> Result<f64> {
        if let Some(variate) = self.ready_exponential(mean) {
            return Ok(variate);
        }
        check_scale("mean", mean)?;
        invert::exponential(self.draw_for(Shape::Exponential), mean)
    }

    /// [`invert::normal`] of one draw. A refusal draws nothing.
    #[inline]
    pub fn normal(&mut self, mean: f64, sd: f64) -> Result<f64> {
        if let Some(variate) = self.ready_normal(mean, sd) {
            return Ok(variate);
        }
        check_parameters(mean, sd)?;
        invert::normal(self.draw_for(Shape::Normal), mean, sd)
    }

    /// The usual case of [`Self::exponential`]. `None` draws nothing.
    #[inline(always)]
    pub(crate) fn ready_exponential(&mut self, mean: f64) -> Option<f64> {
        Some(mean * is_positive(mean).then(|| self.ahead.take_variate(Shape::Exponential))??)
    }

    /// The usual case of [`Self::normal`]. `None` draws nothing.
    #[inline(always)]
    pub(crate) fn ready_normal(&mut self, mean: f64, sd: f64) -> Option<f64> {
        let is_usual = mean.is_finite() && is_positive(sd);
        Some(mean + sd * is_usual.then(|| self.ahead.take_variate(Shape::Normal))??)
    }

    /// Gives the same values and final position as one [`Self::u01`] per element.
    pub fn fill_u01(&mut self, out: &mut [f64]) {
        self.fill_slots(Slot::from_values(out));
    }

    #[inline(always)]
    pub(crate) fn fill_slots(&mut self, out: &mut [Slot<f64>]) {
        if self.ahead.take_all(out) {
            return;
        }
        if self.ahead.has_values() || self.ahead.count_fill(out.len()) {
            return self.fill_across_blocks(out);
        }
        self.source.fill(self.ahead.is_antithetic(), out);
    }

    #[cold]
    #[inline(never)]
    fn fill_across_blocks(&mut self, out: &mut [Slot<f64>]) {
        self.ahead.plan(&mut self.source, Mode::single(self.ahead.is_antithetic()));
        self.source.fill(self.ahead.is_antithetic(), self.ahead.take_rest(out));
    }

    /// Writes the stream as text that [`Self::load`] reads.
    #[cfg(not(standalone))]
    pub fn save(&self, out: &mut dyn std::io::Write) -> std::io::Result<()> {
        let mut result = Ok(());
        self.write(&mut Text(&mut |bytes| {
            if result.is_ok() {
                result = out.write_all(bytes);
            }
        }));
        result
    }

    pub(crate) fn write(&self, out: &mut Text) {
        let (stream, steps) = self.position();
        stream.write(out, self.ahead.is_antithetic(), steps);
    }

    /// Restores the first stream saved in `text`, and gives the text after it.
    pub fn load(text: &[u8]) -> Result<(Self, &[u8])> {
        let piece_at = |offset, most| piece(text, offset, most);
        let record = first_record(&piece_at, Kind::RandomStream)?;
        Ok((Self::from_record(&record)?, &text[record.rest..]))
    }

    pub(crate) fn from_record(record: &Record) -> Result<Self> {
        Ok(Self::at(Any::from_record(record)?, record.mode.antithetic))
    }
}

/// Between the block and the source.
impl RandomStream {
    #[inline(never)]
    fn at(source: Any, antithetic: bool) -> Self {
        // A released RandomStream.h finds a value wherever `next` differs from `end`.
        Self { ahead: Ahead::new(0, antithetic), source }
    }

    #[inline(always)]
    fn draw<T>(&mut self, convert: impl Fn(f64) -> T + Copy) -> T {
        match self.ahead.take() {
            Some(u) => convert(u),
            None => self.draw_beyond(convert),
        }
    }

    /// [`Self::draw`], laid out for a caller that has just found no value left.
    #[inline(always)]
    fn draw_beyond<T>(&mut self, convert: impl Fn(f64) -> T + Copy) -> T {
        if self.ahead.take_single() {
            self.source.draw(self.ahead.is_antithetic(), convert)
        } else {
            self.draw_after_planning(convert)
        }
    }

    /// Apart, so that a draw needs no stack frame.
    #[cold]
    #[inline(never)]
    fn draw_after_planning<T>(&mut self, convert: impl Fn(f64) -> T + Copy) -> T {
        self.ahead.plan(&mut self.source, Mode::single(self.ahead.is_antithetic()));
        self.draw(convert)
    }

    /// One draw, for the caller to invert.
    #[inline(never)]
    fn draw_for(&mut self, shape: Shape) -> f64 {
        self.ahead.plan(&mut self.source, Mode::single(self.ahead.is_antithetic()));
        self.ahead.expect(shape);
        self.draw(|u| u)
    }

    /// The stream at its true position, to be moved.
    fn settled(&mut self) -> &mut Any {
        if let Some((behind, steps)) = self.ahead.position().filter(|_| self.ahead.has_values()) {
            self.source.assign(behind);
            self.source.skip(steps);
        }
        self.abandoned()
    }

    /// The stream, for a move that does not depend on the current position.
    #[inline(always)]
    fn abandoned(&mut self) -> &mut Any {
        self.ahead.abandon();
        &mut self.source
    }

    /// A stream, and the steps from there to the true position.
    fn position(&self) -> (&Any, usize) {
        let retraced = self.ahead.has_values().then(|| self.ahead.retrace()).flatten();
        retraced.unwrap_or((&self.source, 0))
    }

    /// A copy at the true position, by way of `clone`.
    fn copy<E>(
        &self,
        clone: impl FnOnce(&Any) -> core::result::Result<Any, E>,
    ) -> core::result::Result<Self, E> {
        let (stream, steps) = self.position();
        let mut stream = clone(stream)?;
        stream.skip(steps);
        Ok(Self::at(stream, self.ahead.is_antithetic()))
    }
}

impl Clone for RandomStream {
    fn clone(&self) -> Self {
        let Ok(copy) = self.copy(|stream| Ok::<_, Infallible>(stream.clone()));
        copy
    }
}

/// The stream's record.
impl fmt::Debug for RandomStream {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut result = Ok(());
        self.write(&mut Text(&mut |bytes| {
            result = result.and_then(|()| f.write_str(str::from_utf8(bytes).unwrap_or_default()));
        }));
        result
    }
}
