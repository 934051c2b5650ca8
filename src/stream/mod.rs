//! Streams and substreams, written once for every generator.

#[cfg(feature = "capi")]
pub mod classic;
pub mod fill;
pub mod look_ahead;
mod positions;
pub mod random;
pub mod rng_position;

pub use positions::Stream;
