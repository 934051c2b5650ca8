//! x86-64 with AVX-512 F and DQ.

use super::avx2::Avx2;
use super::backend::Backend;
use super::register::{Operation, Register, Row};
use super::vector::Vector;
use crate::output::Slot;
use core::arch::x86_64::*;
use core::ffi::CStr;

cpufeatures::new!(features, "avx512f", "avx512dq");

#[derive(Clone, Copy)]
pub struct Avx512(Avx2);

impl Avx512 {
    pub fn is_supported() -> bool {
        Avx2::is_supported() && features::get()
    }

    /// # Safety
    /// [`Self::is_supported`] must be true.
    pub unsafe fn new() -> Self {
        // SAFETY: that includes AVX2.
        Self(unsafe { Avx2::new() })
    }
}

impl Backend for Avx512 {
    const NAME: &'static CStr = c"avx512";

    #[inline(always)]
    fn four(self) -> Vector<impl Register> {
        self.0.four()
    }

    #[inline(always)]
    fn widest(self) -> Vector<impl Register> {
        // SAFETY: `self` proves AVX-512.
        Vector(Zmm(unsafe { _mm512_setzero_pd() }))
    }

    #[inline(always)]
    fn sixteen(self) -> Vector<impl Register> {
        self.widest().doubled()
    }

    #[inline(always)]
    fn enter<A, R>(self, argument: A, work: impl FnOnce(A) -> R) -> R {
        #[target_feature(enable = "avx2,fma,avx512f,avx512dq")]
        fn with_instructions<A, R>(argument: A, work: impl FnOnce(A) -> R) -> R {
            work(argument)
        }
        // SAFETY: `self` proves that the CPU has all four.
        unsafe { with_instructions(argument, work) }
    }
}

#[derive(Clone, Copy)]
pub struct Zmm(__m512d);

impl Zmm {
    /// Eight of the 24 lanes of three registers.
    #[inline(always)]
    fn pick(self, [a, b, c]: [__m512d; 3], lanes: [i64; 8]) -> Self {
        // SAFETY: a `Zmm` proves AVX-512, and `lanes` has the size of one.
        Self(unsafe {
            // Each shuffle reads only the low bits of an index.
            let lanes = _mm512_loadu_epi64(lanes.as_ptr());
            let is_from_c = _mm512_cmpge_epi64_mask(lanes, _mm512_set1_epi64(16));
            _mm512_mask_permutexvar_pd(_mm512_permutex2var_pd(a, lanes, b), is_from_c, lanes, c)
        })
    }
}

impl Register for Zmm {
    const LANES: usize = 8;

    #[inline(always)]
    fn splat(self, bits: u64) -> Self {
        // SAFETY: a `Zmm` proves AVX-512.
        Self(unsafe { _mm512_set1_pd(f64::from_bits(bits)) })
    }

    #[inline(always)]
    fn load(self, values: &[f64]) -> Self {
        // SAFETY: a `Zmm` proves AVX-512; the length is checked, and any alignment will do.
        Self(unsafe { _mm512_loadu_pd(values[..8].as_ptr()) })
    }

    #[inline(always)]
    fn store(self, slots: &mut [Slot<f64>]) {
        // SAFETY: as in `load`.
        unsafe { _mm512_storeu_pd(slots[..8].as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn load_rows(self, rows: &[Row]) -> [Self; 3] {
        let first = rows[..8].as_ptr().cast::<f64>();
        // SAFETY: a `Zmm` proves AVX-512. Eight rows are 24 lanes long, and any alignment will do.
        let all = unsafe {
            [_mm512_loadu_pd(first), _mm512_loadu_pd(first.add(8)), _mm512_loadu_pd(first.add(16))]
        };
        [
            self.pick(all, [0, 3, 6, 9, 12, 15, 18, 21]),
            self.pick(all, [1, 4, 7, 10, 13, 16, 19, 22]),
            self.pick(all, [2, 5, 8, 11, 14, 17, 20, 23]),
        ]
    }

    #[inline(always)]
    fn store_rows([a, b, c]: [Self; 3], rows: &mut [Slot<Row>]) {
        let (all, first) = ([a.0, b.0, c.0], rows[..8].as_mut_ptr().cast::<f64>());
        // SAFETY: as in `load_rows`.
        unsafe {
            _mm512_storeu_pd(first, a.pick(all, [0, 8, 16, 1, 9, 17, 2, 10]).0);
            _mm512_storeu_pd(first.add(8), a.pick(all, [18, 3, 11, 19, 4, 12, 20, 5]).0);
            _mm512_storeu_pd(first.add(16), a.pick(all, [13, 21, 6, 14, 22, 7, 15, 23]).0);
        }
    }

    #[inline(always)]
    fn combine(self, operation: Operation, Self(y): Self) -> Self {
        // SAFETY: a `Zmm` proves AVX-512.
        Self(unsafe {
            let (x, a, b) = (self.0, _mm512_castpd_si512(self.0), _mm512_castpd_si512(y));
            match operation {
                Operation::Add => _mm512_add_pd(x, y),
                Operation::Subtract => _mm512_sub_pd(x, y),
                Operation::Multiply => _mm512_mul_pd(x, y),
                Operation::Divide => _mm512_div_pd(x, y),
                Operation::Minimum => _mm512_min_pd(x, y),
                Operation::And => _mm512_and_pd(x, y),
                Operation::Or => _mm512_or_pd(x, y),
                Operation::Xor => _mm512_xor_pd(x, y),
                Operation::AddWords => _mm512_castsi512_pd(_mm512_add_epi64(a, b)),
                Operation::SubtractWords => _mm512_castsi512_pd(_mm512_sub_epi64(a, b)),
                Operation::MultiplyHalves => _mm512_castsi512_pd(_mm512_mul_epu32(a, b)),
                Operation::MaximumOfHalves => _mm512_castsi512_pd(_mm512_max_epu32(a, b)),
                Operation::ShiftLeft => _mm512_castsi512_pd(_mm512_sllv_epi64(a, b)),
                Operation::ShiftRight => _mm512_castsi512_pd(_mm512_srlv_epi64(a, b)),
            }
        })
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        // SAFETY: a `Zmm` proves AVX-512.
        Self(unsafe { _mm512_sqrt_pd(self.0) })
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        // SAFETY: a `Zmm` proves AVX-512.
        Self(unsafe { _mm512_fmadd_pd(self.0, factor.0, addend.0) })
    }

    #[inline(always)]
    fn by_sign(self, negative: Self, other: Self) -> Self {
        // SAFETY: a `Zmm` proves AVX-512.
        Self(unsafe { _mm512_mask_blend_pd(self.sign_bits() as u8, other.0, negative.0) })
    }

    #[inline(always)]
    fn sign_bits(self) -> u64 {
        // SAFETY: a `Zmm` proves AVX-512.
        unsafe { _mm512_movepi64_mask(_mm512_castpd_si512(self.0)) }.into()
    }

    #[inline(always)]
    fn interleave([Self(a), Self(b), Self(c), Self(d)]: [Self; 4]) -> [Self; 4] {
        // SAFETY: a `Zmm` proves AVX-512.
        unsafe {
            // Indices from 8 on pick from the second row. Unpacking is the cheaper shuffle.
            let low = _mm512_setr_epi64(0, 2, 8, 10, 1, 3, 9, 11);
            let high = _mm512_setr_epi64(4, 6, 12, 14, 5, 7, 13, 15);
            let ac = [_mm512_permutex2var_pd(a, low, c), _mm512_permutex2var_pd(a, high, c)];
            let bd = [_mm512_permutex2var_pd(b, low, d), _mm512_permutex2var_pd(b, high, d)];
            [
                Self(_mm512_unpacklo_pd(ac[0], bd[0])),
                Self(_mm512_unpackhi_pd(ac[0], bd[0])),
                Self(_mm512_unpacklo_pd(ac[1], bd[1])),
                Self(_mm512_unpackhi_pd(ac[1], bd[1])),
            ]
        }
    }
}
