//! The exports of RngStream.h that users call.

mod addressing;
mod checkpoint;
mod classic;
mod draws;
mod editions;
mod info;

pub use {addressing::*, checkpoint::*, classic::*, draws::*, editions::*, info::*};
