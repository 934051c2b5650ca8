//! Each way to build and install the library.

pub mod installs;
mod rust;
