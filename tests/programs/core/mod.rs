//! The main job. These tests need only cargo, a C compiler and make, and may skip nothing.

mod abi;
mod c;
pub mod exactness;
pub mod examples;
mod host_process;
mod rngs;
mod swap;
