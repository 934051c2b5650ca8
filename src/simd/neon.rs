//! aarch64. This file is compiled only for targets whose every CPU has NEON, which is what makes
//! each `unsafe` block here sound.

use super::backend::Backend;
use super::register::{Operation, Register, Row};
use super::vector::Vector;
use crate::output::Slot;
use core::arch::aarch64::*;
use core::ffi::CStr;

#[derive(Clone, Copy)]
pub struct Neon;

impl Neon {
    pub fn is_supported() -> bool {
        true
    }

    /// # Safety
    /// None is needed; the other back ends need it.
    pub unsafe fn new() -> Self {
        Self
    }

    /// `a × b + c`, rounded once.
    #[inline(always)]
    pub fn mul_add(self, a: f64, b: f64, c: f64) -> f64 {
        // SAFETY: the target has NEON.
        unsafe { vget_lane_f64::<0>(vfma_f64(vdup_n_f64(c), vdup_n_f64(a), vdup_n_f64(b))) }
    }

    #[inline(always)]
    pub fn floor(self, value: f64) -> f64 {
        // SAFETY: the target has NEON.
        unsafe { vget_lane_f64::<0>(vrndm_f64(vdup_n_f64(value))) }
    }
}

impl Backend for Neon {
    const NAME: &'static CStr = c"neon";

    #[inline(always)]
    fn four(self) -> Vector<impl Register> {
        // SAFETY: the target has NEON.
        Vector(Two(unsafe { vdupq_n_f64(0.0) })).doubled()
    }

    #[inline(always)]
    fn enter<A, R>(self, argument: A, work: impl FnOnce(A) -> R) -> R {
        work(argument)
    }
}

#[derive(Clone, Copy)]
pub struct Two(float64x2_t);

impl Register for Two {
    const LANES: usize = 2;

    #[inline(always)]
    fn splat(self, bits: u64) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe { vdupq_n_f64(f64::from_bits(bits)) })
    }

    #[inline(always)]
    fn load(self, values: &[f64]) -> Self {
        // SAFETY: the target has NEON, and the length is checked.
        Self(unsafe { vld1q_f64(values[..2].as_ptr()) })
    }

    #[inline(always)]
    fn store(self, slots: &mut [Slot<f64>]) {
        // SAFETY: the length is checked, and this store needs no alignment.
        unsafe { slots[..2].as_mut_ptr().cast::<Self>().write_unaligned(self) }
    }

    #[inline(always)]
    fn load_rows(self, rows: &[Row]) -> [Self; 3] {
        [0, 2, 4].map(|k| {
            let halves = [rows[0][k], rows[0][k + 1], rows[1][k], rows[1][k + 1]];
            // SAFETY: the target has NEON, and the array has the size of a register.
            Self(unsafe { vreinterpretq_f64_u32(vld1q_u32(halves.as_ptr())) })
        })
    }

    #[inline(always)]
    fn store_rows(pairs: [Self; 3], rows: &mut [Slot<Row>]) {
        let [a, b, c] = pairs.map(|Self(pair)| {
            let mut halves = [0; 4];
            // SAFETY: as in `load_rows`.
            unsafe { vst1q_u32(halves.as_mut_ptr(), vreinterpretq_u32_f64(pair)) };
            halves
        });
        rows[0].set([a[0], a[1], b[0], b[1], c[0], c[1]]);
        rows[1].set([a[2], a[3], b[2], b[3], c[2], c[3]]);
    }

    #[inline(always)]
    fn combine(self, operation: Operation, Self(y): Self) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe {
            let (x, a, b) = (self.0, vreinterpretq_u64_f64(self.0), vreinterpretq_u64_f64(y));
            vreinterpretq_f64_u64(match operation {
                Operation::Add => return Self(vaddq_f64(x, y)),
                Operation::Subtract => return Self(vsubq_f64(x, y)),
                Operation::Multiply => return Self(vmulq_f64(x, y)),
                Operation::Divide => return Self(vdivq_f64(x, y)),
                Operation::Minimum => return Self(vminq_f64(x, y)),
                Operation::And => vandq_u64(a, b),
                Operation::Or => vorrq_u64(a, b),
                Operation::Xor => veorq_u64(a, b),
                Operation::AddWords => vaddq_u64(a, b),
                Operation::SubtractWords => vsubq_u64(a, b),
                Operation::MultiplyHalves => vmull_u32(vmovn_u64(a), vmovn_u64(b)),
                Operation::MaximumOfHalves => vreinterpretq_u64_u32(vmaxq_u32(
                    vreinterpretq_u32_u64(a),
                    vreinterpretq_u32_u64(b),
                )),
                Operation::ShiftLeft => vshlq_u64(a, vreinterpretq_s64_u64(b)),
                Operation::ShiftRight => vshlq_u64(a, vnegq_s64(vreinterpretq_s64_u64(b))),
            })
        })
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe { vsqrtq_f64(self.0) })
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe { vfmaq_f64(addend.0, self.0, factor.0) })
    }

    #[inline(always)]
    fn by_sign(self, negative: Self, other: Self) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe { vbslq_f64(vcltzq_s64(vreinterpretq_s64_f64(self.0)), negative.0, other.0) })
    }

    #[inline(always)]
    fn sign_bits(self) -> u64 {
        // SAFETY: the target has NEON.
        unsafe {
            let words = vreinterpretq_u64_f64(self.0);
            vgetq_lane_u64::<0>(words) >> 63 | vgetq_lane_u64::<1>(words) >> 63 << 1
        }
    }

    #[inline(always)]
    fn interleave([Self(a), Self(b), Self(c), Self(d)]: [Self; 4]) -> [Self; 4] {
        // SAFETY: the target has NEON.
        unsafe { [vzip1q_f64(a, b), vzip1q_f64(c, d), vzip2q_f64(a, b), vzip2q_f64(c, d)] }
            .map(Self)
    }
}
