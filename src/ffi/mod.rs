//! The C ABI: pointers, NULL and errors. The headers are written from these files.
//!
//! # Safety
//! One contract holds for every function. Each pointer is NULL, or is valid for what its type
//! and the documentation say; an output array does not overlap a stream; and no other thread uses
//! the same stream meanwhile. `unsafe` blocks call this "the C contract".
#![allow(non_snake_case, non_camel_case_types, clippy::missing_safety_doc)]

mod addressing;
mod bindings;
mod checkpoint;
mod classic;
mod draws;
mod editions;
mod error;
mod fields;
mod handle;
mod info;
mod invert;
mod look_ahead;
mod memory;
mod random_stream;
mod rngs;
mod scan;
mod seal;
mod shuffle;
mod text;

pub use addressing::*;
pub use bindings::*;
pub use checkpoint::*;
pub use classic::*;
pub use draws::*;
pub use editions::*;
pub use fields::{RngStream, RngStream_InfoState};
pub use info::*;
pub use invert::*;
pub use look_ahead::*;
pub use random_stream::*;
pub use rngs::*;
