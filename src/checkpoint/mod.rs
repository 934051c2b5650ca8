//! Streams as text. The full record is both the classic printout and the checkpoint format.
#![forbid(unsafe_code)]

pub mod write;
