//! A fast, bit-exact replacement for L'Ecuyer's RngStreams, with a C ABI.
//!
//! C, C++ and Fortran programs use the headers in `include`, which [`ffi`] implements.
//! Rust programs use [`RandomStream`] and [`invert`]:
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

// x87 arithmetic rounds twice, which would change the last bit of some draws.
#[cfg(all(target_arch = "x86", not(target_feature = "sse2")))]
compile_error!("32-bit x86 needs SSE2: build with RUSTFLAGS='-C target-cpu=pentium4'");

mod checkpoint;
mod error;
pub mod ffi;
mod generator;
pub mod invert;
mod jump;
mod kernel;
mod output;
mod random_stream;
mod rngs;
mod seed;
mod stream;

pub use error::{Error, Result};
pub use random_stream::RandomStream;
