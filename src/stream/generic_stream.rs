//! Where a stream is, and where it and its substream began.
#![forbid(unsafe_code)]

use crate::checkpoint::Field;
use crate::checkpoint::read::Record;
use crate::error::{Result, refusal};
use crate::generator::Generator;
use crate::jump::Distance;

/// Three positions in a generator's cycle, in the order of the C struct's Cg, Bg and Ig.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Stream<G> {
    pub current: G,
    pub substream: G,
    pub start: G,
}

impl<G: Generator> Stream<G> {
    pub fn starting_at(start: G) -> Self {
        Self { current: start, substream: start, start }
    }

    /// Goes to the start of the stream that is `index` after this one.
    pub fn skip_streams(&mut self, index: u64) -> Result<()> {
        check_index::<G>("stream", index, G::STREAMS)?;
        self.start.jump_streams(index);
        self.reset_start_stream();
        Ok(())
    }

    pub fn restore(&mut self, record: &Record) -> Result<()> {
        record.position(Field::Ig, &mut self.start)?;
        record.position(Field::Bg, &mut self.substream)?;
        record.position(Field::Cg, &mut self.current)
    }

    pub fn assign(&mut self, other: &Self) {
        *self = *other;
    }

    /// Ig, Bg and Cg.
    #[cfg(feature = "capi")]
    pub fn positions(&self) -> [&G; 3] {
        [&self.start, &self.substream, &self.current]
    }

    pub fn reset_start_stream(&mut self) {
        self.substream = self.start;
        self.reset_start_substream();
    }

    pub fn reset_start_substream(&mut self) {
        self.current = self.substream;
    }

    pub fn reset_next_substream(&mut self) {
        self.substream.jump_one_substream();
        self.reset_start_substream();
    }

    pub fn reset_substream_at(&mut self, index: u64) -> Result<()> {
        check_index::<G>("substream", index, 1 << (G::STREAM_LOG2 - G::SUBSTREAM_LOG2).min(64))?;
        self.substream = self.start;
        self.substream.jump(Distance::forward(index, G::SUBSTREAM_LOG2));
        self.reset_start_substream();
        Ok(())
    }
}

fn check_index<G: Generator>(argument: &str, index: u64, count: u128) -> Result<()> {
    (u128::from(index) < count).then_some(()).ok_or_else(|| {
        let (name, count) = (G::NAME, count as u64);
        refusal!(
            "{argument} = {index} would overlap another stream; for {name} it must be below {count}"
        )
    })
}
