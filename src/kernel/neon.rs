//! aarch64. This file is compiled only for targets whose every CPU has NEON.

use super::backend::Backend;
use super::fused::{self, Vector};
use super::{Slot, State};
use std::arch::aarch64::*;
use std::ffi::CStr;

#[derive(Clone, Copy)]
pub struct Neon;

impl Backend for Neon {
    const NAME: &'static CStr = c"neon";

    fn is_supported() -> bool {
        true
    }

    unsafe fn new() -> Self {
        Self
    }

    #[inline(always)]
    fn enter<A, R>(self, argument: A, work: impl FnOnce(A) -> R) -> R {
        work(argument)
    }

    #[inline(always)]
    fn try_steps<const N: usize>(self, state: &mut State) -> Option<[f64; N]> {
        fused::try_steps(state)
    }

    fn fill(self, state: &mut State, out: &mut [Slot<f64>]) {
        fused::fill::<Quad>(self, state, out);
    }

    #[inline(always)]
    fn horner_step<const L: usize>(self, sum: &mut [f64; L], x: &[f64; L], term: f64) {
        Quad::horner_step(self, sum, x, term);
    }
}

/// Two registers, so that the lane layout and the tables are those of AVX2.
#[derive(Clone, Copy)]
struct Quad([float64x2_t; 2]);

impl Vector for Quad {
    type Backend = Neon;

    #[inline(always)]
    fn from_array(_: Neon, values: [f64; 4]) -> Self {
        // SAFETY: both types are four doubles.
        Self(unsafe { std::mem::transmute::<[f64; 4], [float64x2_t; 2]>(values) })
    }

    #[inline(always)]
    fn to_array(self) -> [f64; 4] {
        // SAFETY: both types are four doubles.
        unsafe { std::mem::transmute::<[float64x2_t; 2], [f64; 4]>(self.0) }
    }

    #[inline(always)]
    fn store(self, slots: &mut [Slot<f64>; 4]) {
        // SAFETY: both types are four doubles, and this store needs no alignment.
        unsafe { slots.as_mut_ptr().cast::<Self>().write_unaligned(self) }
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        // SAFETY: the target has NEON.
        Self([0, 1].map(|i| unsafe { vaddq_f64(self.0[i], other.0[i]) }))
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        // SAFETY: the target has NEON.
        Self([0, 1].map(|i| unsafe { vsubq_f64(self.0[i], other.0[i]) }))
    }

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        // SAFETY: the target has NEON.
        Self([0, 1].map(|i| unsafe { vmulq_f64(self.0[i], other.0[i]) }))
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        // SAFETY: the target has NEON.
        Self([0, 1].map(|i| unsafe { vfmaq_f64(addend.0[i], self.0[i], factor.0[i]) }))
    }

    #[inline(always)]
    fn add_if_negative(self, addend: Self) -> Self {
        let sum: Self = self.add(addend);
        // SAFETY: the target has NEON.
        Self([0, 1].map(|i| unsafe { vbslq_f64(vcltzq_f64(self.0[i]), sum.0[i], self.0[i]) }))
    }

    #[inline(always)]
    fn transpose([Self(a), Self(b), Self(c), Self(d)]: [Self; 4]) -> [Self; 4] {
        // SAFETY: the target has NEON.
        unsafe {
            [
                Self([vzip1q_f64(a[0], b[0]), vzip1q_f64(c[0], d[0])]),
                Self([vzip2q_f64(a[0], b[0]), vzip2q_f64(c[0], d[0])]),
                Self([vzip1q_f64(a[1], b[1]), vzip1q_f64(c[1], d[1])]),
                Self([vzip2q_f64(a[1], b[1]), vzip2q_f64(c[1], d[1])]),
            ]
        }
    }
}
