//! Vectors of any width, one thin file for each instruction set, and the choice among them.
//! Nothing here knows a generator.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(all(target_arch = "x86_64", not(plain_avx512)))]
mod avx512;
mod backend;
mod dispatch;
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod neon;
mod pair;
mod plain;
mod register;
#[cfg(test)]
mod tests;
mod vector;

pub use backend::Backend;
pub use dispatch::*;
pub use plain::{Portable, scalar};
pub use register::{Register, Row};
pub use vector::{Constant, Vector};

use core::mem::MaybeUninit;

/// For functions that spill vectors. Otherwise one can straddle two pages, which costs a third
/// of the speed in the odd process whose stack lies so.
#[inline(always)]
pub fn align_stack() {
    #[repr(align(64))]
    struct Aligned(#[allow(dead_code, reason = "only its address matters")] MaybeUninit<u8>);
    core::hint::black_box(&mut Aligned(MaybeUninit::uninit()));
}
