//! The tuned MRG32k3a paths: one algorithm over thin back ends, chosen once at run time.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod backend;
mod draw;
mod fill;
#[cfg(any(target_arch = "x86_64", all(target_arch = "aarch64", target_feature = "neon")))]
mod fused;
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod neon;
mod parallel;
mod portable;
mod slot;
mod state;
mod whole;

pub(crate) use backend::dispatch;
pub use backend::{Backend, Portable, backend_name, tuned};
pub use draw::{draw, draw_int, raw};
pub use fill::{fill_converted, fill_u01};
pub use parallel::fill_u01_parallel;
pub use slot::Slot;
pub use state::State;
pub use whole::{to_int, to_int_in_vectors, to_long};

use std::mem::MaybeUninit;

/// Runs plain loops with the back end's instructions, so that the compiler vectorises them.
/// Mark `work`, and all that it calls, `#[inline(always)]`. The results cannot differ.
#[inline(always)]
pub fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    dispatch!(|_backend| work())
}

/// For functions that spill vectors. Otherwise one can straddle two pages, which costs a third
/// of the speed in the odd process whose stack lies so.
#[inline(always)]
pub fn align_stack() {
    #[repr(align(32))]
    struct Aligned(#[allow(dead_code, reason = "only its address matters")] MaybeUninit<u8>);
    std::hint::black_box(&mut Aligned(MaybeUninit::uninit()));
}
