//! Builds and runs the programs in `c-tests` and `examples` against the shipped libraries.

mod c;
mod exactness;
mod harness;
