//! The C ABI: pointers, NULL and errors. The headers are written from these files.
//!
//! # Safety
//! One contract holds for every function. Each pointer is NULL, or is valid for what its type
//! and the documentation say; an output array does not overlap a stream; and no other thread uses
//! the same stream meanwhile. `unsafe` blocks call this "the C contract".
#![allow(non_snake_case, non_camel_case_types, clippy::missing_safety_doc)]

mod for_headers;
mod handle;
mod invert;
mod random_stream;
mod rng_stream;
mod rngs;
mod support;

pub use handle::{RngStream, RngStream_InfoState};
pub use {for_headers::*, invert::*, random_stream::*, rng_stream::*, rngs::*};
