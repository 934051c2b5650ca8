//! Streams and substreams, written once for every generator.

pub mod ahead;
mod any;
mod block;
#[cfg(feature = "capi")]
pub mod classic;
pub mod fill;
mod home;
mod pace;
#[cfg(feature = "capi")]
pub mod package;
#[cfg(feature = "capi")]
pub mod parallel;
mod positions;
pub mod random;
#[cfg(feature = "capi")]
pub mod rngs;
#[cfg(feature = "capi")]
pub mod seed;

#[cfg(feature = "capi")]
pub use positions::Stream;
