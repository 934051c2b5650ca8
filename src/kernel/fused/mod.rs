//! MRG32k3a in doubles, for CPUs with a fused multiply-add. Whole numbers below 2^53 are
//! exact in a double, and each file here shows why its values stay below that.

mod lanes;
mod step;
mod weights;

pub use lanes::fill;
pub use step::try_step;

/// Four doubles. Only a back end can make one, so holding it proves CPU support too.
pub trait Vector: Copy {
    type Backend: super::backend::Backend;

    fn from_array(backend: Self::Backend, values: [f64; 4]) -> Self;

    fn to_array(self) -> [f64; 4];

    fn add(self, other: Self) -> Self;

    fn sub(self, other: Self) -> Self;

    /// `self × factor + addend`, rounded once.
    fn mul_add(self, factor: Self, addend: Self) -> Self;

    /// Adds `addend` in the lanes that are below zero. No lane may be −0.
    fn add_if_negative(self, addend: Self) -> Self;

    fn transpose(rows: [Self; 4]) -> [Self; 4];
}
