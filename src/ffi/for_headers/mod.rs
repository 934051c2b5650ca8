//! The exports that only our own headers and Fortran modules call.

mod bindings;
mod inline_draws;
mod look_ahead;
mod reading;

pub use {bindings::*, inline_draws::*, look_ahead::*, reading::*};
