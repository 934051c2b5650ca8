//! Builds and runs the programs in `c-tests` and `examples` against the shipped libraries.

mod abi;
mod c;
mod compare;
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
mod cross;
mod device;
mod exactness;
mod examples;
mod fortran;
mod guest;
mod harness;
mod headers;
mod languages;
mod packaging;
mod readme;
mod rngs;
mod swap;
