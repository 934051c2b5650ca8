//! The exports that only our own headers and Fortran modules call.

mod bindings;
mod look_ahead;

pub use {bindings::*, look_ahead::*};
