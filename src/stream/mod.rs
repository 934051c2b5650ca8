//! Streams and substreams, written once for every generator.

pub mod any;
pub mod fill;
mod home;
#[cfg(feature = "capi")]
pub mod package;
#[cfg(feature = "capi")]
pub mod parallel;
mod positions;
#[cfg(feature = "capi")]
pub mod rngs;
#[cfg(feature = "capi")]
pub mod seed;

#[cfg(feature = "capi")]
pub use positions::Stream;
