//! Streams and substreams, written once for every generator.

#[cfg(feature = "capi")]
pub mod classic;
pub mod fill;
pub mod look_ahead;
mod positions;
pub mod random;

pub use positions::Stream;
