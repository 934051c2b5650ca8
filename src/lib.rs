//! A fast, bit-exact replacement for L'Ecuyer's RngStreams, with a C ABI.
//!
//! C, C++ and Fortran programs use the headers in `include`, which [`ffi`] implements.
//! Rust programs use [`RandomStream`], [`RngPosition`] and [`invert`]:
//!
//! ```
//! let mut stream = rngstreams::RandomStream::new("mrg32k3a", None, 0)?;
//! assert_eq!(stream.u01(), 0.12701112204657714);
//!
//! let mut noise = [0.0; 1000];
//! stream.fill_u01(&mut noise);
//! rngstreams::invert::normal_array(&mut noise, 0.0, 1.0)?;
//! # Ok::<(), rngstreams::Error>(())
//! ```
//!
//! The C exports are the default feature `capi`, which a Rust program may turn off.
// The object that ships is built with `--cfg standalone`, and needs only the C library.
#![no_std]

// x87 arithmetic rounds twice, which would change the last bit of some draws.
#[cfg(all(target_arch = "x86", not(target_feature = "sse2")))]
compile_error!("32-bit x86 needs SSE2: build with RUSTFLAGS='-C target-cpu=pentium4'");

extern crate alloc;
#[cfg(not(standalone))]
extern crate std;

mod checkpoint;
mod error;
#[cfg(feature = "capi")]
pub mod ffi;
mod generator;
pub mod invert;
mod jump;
mod os;
mod output;
#[cfg(feature = "capi")]
mod park_geyer;
mod simd;
mod stream;
mod text;

pub use error::{Error, Result};
/// For the tool that writes `device.h`.
#[doc(hidden)]
pub mod mrg32k3a {
    pub use crate::generator::mrg32k3a::{
        DEFAULT_WORD, M1, M2, NORM, STREAM_LOG2, STREAMS, SUBSTREAM_LOG2, X_MULTIPLIERS,
        Y_MULTIPLIERS,
    };
}
pub use stream::{random::RandomStream, rng_position::RngPosition};
