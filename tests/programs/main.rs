//! Builds and runs the programs in `c-tests` and `examples` against the shipped libraries.
//! Each module but the harness is a group: `make test` runs `core`, and `make test-NAME` another.

mod core;
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
mod cross;
mod devices;
mod harness;
mod languages;
mod packaging;
mod sanitizers;
mod scripts;
