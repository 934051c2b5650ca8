//! Streams and substreams, written once for every generator.

#[cfg(feature = "capi")]
pub mod classic;
pub mod fill;
mod generic_stream;
pub mod look_ahead;
pub mod random;
pub mod rng_position;

pub use generic_stream::Stream;
