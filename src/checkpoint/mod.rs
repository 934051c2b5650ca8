//! Streams as text. The full record is both the classic printout and the checkpoint format.
#![forbid(unsafe_code)]

pub mod read;
#[cfg(test)]
mod tests;
#[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "the classic texts serve C"))]
pub mod write;

pub use read::{Field, Kind, piece};

/// The size of the longest record, in bytes.
pub const LONGEST_RECORD: usize = 1 << 20;

/// The version in a RandomStream's heading. Every later release must still read this one.
const FORMAT: &str = "1";
