//! Builds and runs the programs in `c-tests` and `examples` against the shipped libraries.

mod abi;
mod c;
mod cross;
mod exactness;
mod examples;
mod fortran;
mod harness;
mod languages;
mod packaging;
mod rngs;
mod swap;
