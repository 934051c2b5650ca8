//! A fast, bit-exact replacement for L'Ecuyer's RngStreams, with a C ABI.
//!
//! C, C++ and Fortran programs use the headers in `include`, which [`ffi`] implements.

// x87 arithmetic rounds twice, which would change the last bit of some draws.
#[cfg(all(target_arch = "x86", not(target_feature = "sse2")))]
compile_error!("32-bit x86 needs SSE2: build with RUSTFLAGS='-C target-cpu=pentium4'");

mod checkpoint;
mod error;
pub mod ffi;
mod generator;
mod jump;
mod kernel;
mod output;
mod seed;
mod stream;

pub use error::{Error, Result};
