//! x86-64 with AVX2 and FMA.

mod step;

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
    fn enter<A, R>(self, argument: A, work: impl FnOnce(A) -> R) -> R {
        #[target_feature(enable = "avx2,fma")]
        fn with_instructions<A, R>(argument: A, work: impl FnOnce(A) -> R) -> R {
            work(argument)
        }
        // SAFETY: `self` proves that the CPU has both.
        unsafe { with_instructions(argument, work) }
    }

    #[inline(always)]
    fn try_steps<const N: usize>(self, state: &mut State) -> Option<[f64; N]> {
        if N == 1 { step::try_step(self, state).map(|z| [z; N]) } else { fused::try_steps(state) }
    }

    #[inline(always)]
    fn fill(self, state: &mut State, out: &mut [Slot<f64>]) {
        fused::fill::<Quad>(self, state, out);
    }

    #[inline(always)]
    fn horner_step<const L: usize>(self, sum: &mut [f64; L], x: &[f64; L], term: f64) {
        Quad::horner_step(self, sum, x, term);
    }

    #[inline(always)]
    fn sign_bits(self, values: [f64; 4]) -> u64 {
        // SAFETY: `self` proves AVX2.
        unsafe { _mm256_movemask_pd(Quad::from_array(self, values).0) as u64 }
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
    fn store(self, slots: &mut [Slot<f64>; 4]) {
        // SAFETY: a `Quad` proves AVX2, and this store needs no alignment.
        unsafe { _mm256_storeu_pd(slots.as_mut_ptr().cast(), self.0) }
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
    fn mul(self, other: Self) -> Self {
        // SAFETY: a `Quad` proves AVX2.
        Self(unsafe { _mm256_mul_pd(self.0, other.0) })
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
