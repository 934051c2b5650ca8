//! The stream that Rust programs use, and that RandomStream.h wraps.
#![forbid(unsafe_code)]

use super::ahead::LookAhead;
use super::any::Any;
use super::block::Shape;
use crate::checkpoint::Kind;
use crate::checkpoint::read::{Record, first_record};
use crate::error::Result;
use crate::invert::{self, check_parameters, check_scale, is_positive};
use crate::output::Slot;
use crate::output::whole::{to_int, to_long};
use crate::text::Text;
use core::convert::Infallible;
use core::fmt;

/// One stream, with its substreams, of one of the library's generators.
///
/// A busy stream makes its values in blocks, ahead of the draws. That changes no number.
#[repr(transparent)]
pub struct RandomStream(LookAhead);

impl RandomStream {
    /// Stream number `index`, counted from 0 at `seed` or at the generator's default seed.
    /// The generators are mrg32k3a, mrg31k3p, lfsr113, lfsr258, philox4x32, mlcg1986, mt19937 and
    /// well512.
    pub fn new(generator: impl AsRef<[u8]>, seed: Option<&[u64]>, index: u64) -> Result<Self> {
        Ok(Self(LookAhead::new(Any::new(generator.as_ref(), seed, index)?, false)))
    }

    /// A clone that reports a lack of memory.
    #[cfg(feature = "capi")]
    pub(crate) fn try_clone(&self) -> Result<Self> {
        self.0.copy(Any::try_clone).map(Self)
    }

    /// Goes back to the start of the stream.
    pub fn reset_start_stream(&mut self) {
        self.0.abandoned().reset_start_stream();
    }

    /// Goes back to the start of the current substream.
    pub fn reset_start_substream(&mut self) {
        self.0.abandoned().reset_start_substream();
    }

    /// Goes to the start of the next substream.
    pub fn reset_next_substream(&mut self) {
        self.0.abandoned().reset_next_substream();
    }

    /// Goes to the start of this stream's substream number `index`.
    pub fn reset_substream_at(&mut self, index: u64) -> Result<()> {
        self.0.try_move(|stream| stream.reset_substream_at(index))
    }

    /// Moves the current position alone, forward or back.
    pub fn advance(&mut self, steps: i64) {
        self.0.settled().advance(steps);
    }

    /// Makes draws give 1 − u in place of u.
    pub fn set_antithetic(&mut self, antithetic: bool) {
        self.0.set_antithetic(antithetic);
    }

    /// Draws a uniform number.
    #[inline]
    pub fn u01(&mut self) -> f64 {
        self.0.draw(|u| u)
    }

    #[cfg(feature = "capi")]
    #[inline(always)]
    pub(crate) fn u01_from_empty(&mut self) -> f64 {
        self.0.draw_beyond(|u| u)
    }

    /// Draws a whole number from `i` to `j`.
    #[inline]
    pub fn int(&mut self, i: i32, j: i32) -> i32 {
        self.0.draw(move |u| to_int(u, i, j))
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
        invert::exponential(self.0.draw_for(Shape::Exponential), mean)
    }

    /// [`invert::normal`] of one draw. A refusal draws nothing.
    #[inline]
    pub fn normal(&mut self, mean: f64, sd: f64) -> Result<f64> {
        if let Some(variate) = self.ready_normal(mean, sd) {
            return Ok(variate);
        }
        check_parameters(mean, sd)?;
        invert::normal(self.0.draw_for(Shape::Normal), mean, sd)
    }

    /// The usual case of [`Self::exponential`]. `None` draws nothing.
    #[inline(always)]
    pub(crate) fn ready_exponential(&mut self, mean: f64) -> Option<f64> {
        Some(mean * is_positive(mean).then(|| self.0.take_variate(Shape::Exponential))??)
    }

    /// The usual case of [`Self::normal`]. `None` draws nothing.
    #[inline(always)]
    pub(crate) fn ready_normal(&mut self, mean: f64, sd: f64) -> Option<f64> {
        let is_usual = mean.is_finite() && is_positive(sd);
        Some(mean + sd * is_usual.then(|| self.0.take_variate(Shape::Normal))??)
    }

    /// Gives the same values and final position as one [`Self::u01`] per element.
    pub fn fill_u01(&mut self, out: &mut [f64]) {
        self.fill_slots(Slot::from_values(out));
    }

    #[inline]
    pub(crate) fn fill_slots(&mut self, out: &mut [Slot<f64>]) {
        self.0.fill(out);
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
        self.0.write(out);
    }

    /// Restores the first stream saved in `text`, and gives the text after it.
    pub fn load(text: &[u8]) -> Result<(Self, &[u8])> {
        let piece_at = |offset: usize| {
            text[offset..]
                .split_inclusive(|byte| matches!(byte, b'\r' | b'\n'))
                .next()
                .unwrap_or_default()
        };
        let record = first_record(&piece_at, Kind::RandomStream)?;
        Ok((Self::from_record(&record)?, &text[record.rest..]))
    }

    pub(crate) fn from_record(record: &Record) -> Result<Self> {
        Ok(Self(LookAhead::new(Any::from_record(record)?, record.mode.antithetic)))
    }
}

impl Clone for RandomStream {
    fn clone(&self) -> Self {
        let Ok(copy) = self.0.copy(|stream| Ok::<_, Infallible>(stream.clone()));
        Self(copy)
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
