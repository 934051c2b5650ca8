//! x86-64 with AVX2 and FMA.

use super::backend::Backend;
use super::fused::{self, Vector};
use super::{Slot, State};
use std::arch::x86_64::*;
use std::ffi::CStr;

#[derive(Clone, Copy)]
pub struct Avx2(());

impl Backend for Avx2 {
    const NAME: &'static CStr = c"avx2";

    fn is_supported() -> bool {
        is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma")
    }

    unsafe fn new() -> Self {
        Self(())
    }

    #[inline(always)]
    fn enter<R>(self, work: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx2,fma")]
        fn with_instructions<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // SAFETY: `self` proves that the CPU has both.
        unsafe { with_instructions(work) }
    }

    #[inline(always)]
    fn try_step(self, state: &mut State) -> Option<f64> {
        fused::try_step(state)
    }

    #[inline(always)]
    fn fill(self, state: &mut State, out: &mut [Slot<f64>]) {
        fused::fill::<Quad>(self, state, out);
    }
}

#[derive(Clone, Copy)]
struct Quad(__m256d);

impl Vector for Quad {
    type Backend = Avx2;

    #[inline(always)]
    fn from_array(_: Avx2, values: [f64; 4]) -> Self {
        // SAFETY: both types are four doubles.
        Self(unsafe { std::mem::transmute::<[f64; 4], __m256d>(values) })
    }

    #[inline(always)]
    fn to_array(self) -> [f64; 4] {
        // SAFETY: both types are four doubles.
        unsafe { std::mem::transmute::<__m256d, [f64; 4]>(self.0) }
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        // SAFETY: a `Quad` proves AVX2.
        Self(unsafe { _mm256_add_pd(self.0, other.0) })
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        // SAFETY: a `Quad` proves AVX2.
        Self(unsafe { _mm256_sub_pd(self.0, other.0) })
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        // SAFETY: a `Quad` proves FMA.
        Self(unsafe { _mm256_fmadd_pd(self.0, factor.0, addend.0) })
    }

    #[inline(always)]
    fn add_if_negative(self, addend: Self) -> Self {
        // SAFETY: a `Quad` proves AVX2.
        Self(unsafe { _mm256_blendv_pd(self.0, self.add(addend).0, self.0) })
    }

    #[inline(always)]
    fn transpose([Self(a), Self(b), Self(c), Self(d)]: [Self; 4]) -> [Self; 4] {
        // SAFETY: a `Quad` proves AVX2.
        unsafe {
            let (ab_even, ab_odd) = (_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b));
            let (cd_even, cd_odd) = (_mm256_unpacklo_pd(c, d), _mm256_unpackhi_pd(c, d));
            [
                Self(_mm256_permute2f128_pd::<0x20>(ab_even, cd_even)),
                Self(_mm256_permute2f128_pd::<0x20>(ab_odd, cd_odd)),
                Self(_mm256_permute2f128_pd::<0x31>(ab_even, cd_even)),
                Self(_mm256_permute2f128_pd::<0x31>(ab_odd, cd_odd)),
            ]
        }
    }
}
