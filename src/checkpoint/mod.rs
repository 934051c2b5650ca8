//! Streams as text. The full record is both the classic printout and the checkpoint format.
#![forbid(unsafe_code)]

mod line;
pub mod read;
pub mod write;

pub use line::Kind;

/// The size of the longest record, in bytes.
pub const LONGEST_RECORD: usize = 1 << 20;
