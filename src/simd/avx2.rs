//! x86-64 with AVX2 and FMA.

use super::backend::Backend;
use super::register::{Operation, Register, Row};
use super::vector::Vector;
use crate::output::Slot;
use core::arch::x86_64::*;
use core::ffi::CStr;

cpufeatures::new!(features, "avx2", "fma");

#[derive(Clone, Copy)]
pub struct Avx2(());

impl Avx2 {
    pub fn is_supported() -> bool {
        features::get()
    }

    /// # Safety
    /// [`Self::is_supported`] must be true.
    pub unsafe fn new() -> Self {
        Self(())
    }

    /// `a × b + c`, rounded once.
    #[inline(always)]
    pub fn mul_add(self, a: f64, b: f64, c: f64) -> f64 {
        // SAFETY: `self` proves FMA.
        unsafe { _mm_cvtsd_f64(_mm_fmadd_sd(_mm_set1_pd(a), _mm_set1_pd(b), _mm_set1_pd(c))) }
    }

    #[inline(always)]
    pub fn floor(self, value: f64) -> f64 {
        // SAFETY: `self` proves AVX2.
        unsafe { _mm_cvtsd_f64(_mm_floor_sd(_mm_set1_pd(value), _mm_set1_pd(value))) }
    }
}

impl Backend for Avx2 {
    const NAME: &'static CStr = c"avx2";

    #[inline(always)]
    fn four(self) -> Vector<impl Register> {
        // SAFETY: `self` proves AVX2.
        Vector(Ymm(unsafe { _mm256_setzero_pd() }))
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
}

#[derive(Clone, Copy)]
pub struct Ymm(__m256d);

impl Register for Ymm {
    const LANES: usize = 4;

    #[inline(always)]
    fn splat(self, bits: u64) -> Self {
        // SAFETY: a `Ymm` proves AVX2.
        Self(unsafe { _mm256_set1_pd(f64::from_bits(bits)) })
    }

    #[inline(always)]
    fn load(self, values: &[f64]) -> Self {
        // SAFETY: a `Ymm` proves AVX2; the length is checked, and any alignment will do.
        Self(unsafe { _mm256_loadu_pd(values[..4].as_ptr()) })
    }

    #[inline(always)]
    fn store(self, slots: &mut [Slot<f64>]) {
        // SAFETY: as in `load`.
        unsafe { _mm256_storeu_pd(slots[..4].as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn load_rows(self, rows: &[Row]) -> [Self; 3] {
        let first = rows[..4].as_ptr().cast::<f64>();
        // SAFETY: a `Ymm` proves AVX2. Four rows are twelve lanes long, and any alignment will do.
        unsafe {
            // Each half of a register serves two rows.
            let ab = _mm256_loadu2_m128d(first.add(6), first);
            let ca = _mm256_loadu2_m128d(first.add(8), first.add(2));
            let bc = _mm256_loadu2_m128d(first.add(10), first.add(4));
            [
                Self(_mm256_blend_pd::<0b1010>(ab, ca)),
                Self(_mm256_shuffle_pd::<0b0101>(ab, bc)),
                Self(_mm256_blend_pd::<0b1010>(ca, bc)),
            ]
        }
    }

    #[inline(always)]
    fn store_rows([Self(a), Self(b), Self(c)]: [Self; 3], rows: &mut [Slot<Row>]) {
        let first = rows[..4].as_mut_ptr().cast::<f64>();
        // SAFETY: as in `load_rows`.
        unsafe {
            _mm256_storeu2_m128d(first.add(6), first, _mm256_unpacklo_pd(a, b));
            _mm256_storeu2_m128d(first.add(8), first.add(2), _mm256_blend_pd::<0b1010>(c, a));
            _mm256_storeu2_m128d(first.add(10), first.add(4), _mm256_unpackhi_pd(b, c));
        }
    }

    #[inline(always)]
    fn combine(self, operation: Operation, Self(y): Self) -> Self {
        // SAFETY: a `Ymm` proves AVX2.
        Self(unsafe {
            let (x, a, b) = (self.0, _mm256_castpd_si256(self.0), _mm256_castpd_si256(y));
            match operation {
                Operation::Add => _mm256_add_pd(x, y),
                Operation::Subtract => _mm256_sub_pd(x, y),
                Operation::Multiply => _mm256_mul_pd(x, y),
                Operation::Divide => _mm256_div_pd(x, y),
                Operation::Minimum => _mm256_min_pd(x, y),
                Operation::And => _mm256_and_pd(x, y),
                Operation::Or => _mm256_or_pd(x, y),
                Operation::Xor => _mm256_xor_pd(x, y),
                Operation::AddWords => _mm256_castsi256_pd(_mm256_add_epi64(a, b)),
                Operation::SubtractWords => _mm256_castsi256_pd(_mm256_sub_epi64(a, b)),
                Operation::MultiplyHalves => _mm256_castsi256_pd(_mm256_mul_epu32(a, b)),
                Operation::MaximumOfHalves => _mm256_castsi256_pd(_mm256_max_epu32(a, b)),
                Operation::ShiftLeft => _mm256_castsi256_pd(_mm256_sllv_epi64(a, b)),
                Operation::ShiftRight => _mm256_castsi256_pd(_mm256_srlv_epi64(a, b)),
            }
        })
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        // SAFETY: a `Ymm` proves AVX2.
        Self(unsafe { _mm256_sqrt_pd(self.0) })
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        // SAFETY: a `Ymm` proves FMA.
        Self(unsafe { _mm256_fmadd_pd(self.0, factor.0, addend.0) })
    }

    #[inline(always)]
    fn by_sign(self, negative: Self, other: Self) -> Self {
        // SAFETY: a `Ymm` proves AVX2.
        Self(unsafe { _mm256_blendv_pd(other.0, negative.0, self.0) })
    }

    #[inline(always)]
    fn sign_bits(self) -> u64 {
        // SAFETY: a `Ymm` proves AVX2.
        unsafe { _mm256_movemask_pd(self.0) as u64 }
    }

    #[inline(always)]
    fn interleave([Self(a), Self(b), Self(c), Self(d)]: [Self; 4]) -> [Self; 4] {
        // SAFETY: a `Ymm` proves AVX2.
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
