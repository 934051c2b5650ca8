//! The C ABI: pointers, NULL and errors. The headers are written from these files.
//! A refused call gives -1, NULL, NaN or size 0. An `int` with no other meaning is otherwise 0.
//!
//! # Safety
//! One contract holds for every function. Each pointer is NULL, or is valid for what its type
//! and the documentation say; an output array does not overlap a stream; and no other thread uses
//! the same stream meanwhile. `unsafe` blocks call this "the C contract".
#![allow(non_snake_case, non_camel_case_types, clippy::missing_safety_doc)]
#![allow(clippy::useless_conversion, reason = "`long` has 32 bits on some targets")]

mod for_headers;
mod handle;
mod invert;
mod random_stream;
mod rng_position;
mod rng_stream;
mod rngs;
mod support;

pub use handle::{RngStream, RngStream_InfoState};
pub use {for_headers::*, invert::*, random_stream::*, rng_position::*, rng_stream::*, rngs::*};
