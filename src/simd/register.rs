//! What an instruction set supplies. Algorithms use it through [`Vector`](super::Vector).

use crate::output::Slot;

/// Six words that belong to one lane.
pub type Row = [u32; 6];

/// What two lanes make. Each lane is a double or a 64-bit word, as the operation reads it.
#[derive(Clone, Copy, Debug)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// Of two numbers that are not NaN or zero.
    Minimum,
    And,
    Or,
    Xor,
    /// Wrapping.
    AddWords,
    SubtractWords,
    /// The 64-bit product of the two low halves.
    MultiplyHalves,
    /// The greater low half and the greater high half, as unsigned numbers.
    MaximumOfHalves,
    /// By less than 64.
    ShiftLeft,
    ShiftRight,
}

/// Some 64-bit lanes. Only a back end can make one, so holding it proves that the CPU has its
/// instructions. That is why even `splat` and `load` take `self`.
pub trait Register: Copy {
    const LANES: usize;

    fn splat(self, bits: u64) -> Self;

    /// The first `LANES` values.
    fn load(self, values: &[f64]) -> Self;

    /// Into the first `LANES` slots.
    fn store(self, slots: &mut [Slot<f64>]);

    /// Lane `i` of register `k` has words `2k` and `2k + 1` of row `i`, as its low and high half.
    fn load_rows(self, rows: &[Row]) -> [Self; 3];

    /// The reverse of [`Self::load_rows`].
    fn store_rows(pairs: [Self; 3], rows: &mut [Slot<Row>]);

    fn combine(self, operation: Operation, other: Self) -> Self;

    fn sqrt(self) -> Self;

    /// `self × factor + addend`, rounded once.
    fn mul_add(self, factor: Self, addend: Self) -> Self;

    /// `negative` in the lanes whose sign bit is set, and `other` in the rest.
    fn by_sign(self, negative: Self, other: Self) -> Self;

    /// Bit `i` is the sign bit of lane `i`.
    fn sign_bits(self) -> u64;

    /// Laid end to end, the result is lane 0 of all four rows, then lane 1, and so on.
    fn interleave(rows: [Self; 4]) -> [Self; 4];
}
