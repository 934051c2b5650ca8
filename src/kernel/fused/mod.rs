//! MRG32k3a in doubles, for CPUs with a fused multiply-add. Whole numbers below 2^53 are
//! exact in a double, and each file here shows why its values stay below that.

mod lanes;
mod residue;
mod step;
mod weights;

use super::Slot;

pub use lanes::fill;
pub use step::try_steps;
#[cfg(target_arch = "x86_64")]
pub use step::{combine, in_register, is_residue};

/// Four doubles. Only a back end can make one, so holding it proves CPU support too.
pub trait Vector: Copy {
    type Backend: super::backend::Backend;

    fn from_array(backend: Self::Backend, values: [f64; 4]) -> Self;

    fn to_array(self) -> [f64; 4];

    fn store(self, slots: &mut [Slot<f64>; 4]);

    fn add(self, other: Self) -> Self;

    fn sub(self, other: Self) -> Self;

    fn mul(self, other: Self) -> Self;

    /// `self × factor + addend`, rounded once.
    fn mul_add(self, factor: Self, addend: Self) -> Self;

    /// Adds `addend` in the lanes that are below zero. No lane may be −0.
    fn add_if_negative(self, addend: Self) -> Self;

    fn transpose(rows: [Self; 4]) -> [Self; 4];

    /// Spelled out in vectors, because that is faster than what the compiler makes of a plain loop.
    #[inline(always)]
    fn horner_step<const L: usize>(
        backend: Self::Backend,
        sum: &mut [f64; L],
        x: &[f64; L],
        term: f64,
    ) {
        const { assert!(L.is_multiple_of(4)) };
        for (sum, &x) in sum.as_chunks_mut().0.iter_mut().zip(x.as_chunks().0) {
            let product: Self = Self::from_array(backend, *sum).mul(Self::from_array(backend, x));
            *sum = product.add(Self::from_array(backend, [term; 4])).to_array();
        }
    }
}
