//! A register with operators, so that a formula reads the same for one value as for sixteen.
//! `+ − × ÷` read the lanes as doubles, and `& | ^ << >>` as words.
#![forbid(unsafe_code)]

use super::pair::Pair;
use super::register::{Operation, Register, Row};
use crate::output::{Slot, TWO_TO_52};
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Shl, Shr, Sub};

#[derive(Clone, Copy)]
pub struct Vector<R>(pub(super) R);

/// A vector, or one double or word for all of its lanes.
pub trait Operand<R> {
    fn beside(self, vector: Vector<R>) -> R;
}

impl<R: Register> Operand<R> for Vector<R> {
    #[inline(always)]
    fn beside(self, _: Self) -> R {
        self.0
    }
}

impl<R: Register> Operand<R> for f64 {
    #[inline(always)]
    fn beside(self, vector: Vector<R>) -> R {
        vector.0.splat(self.to_bits())
    }
}

impl<R: Register> Operand<R> for u64 {
    #[inline(always)]
    fn beside(self, vector: Vector<R>) -> R {
        vector.0.splat(self)
    }
}

/// A double, repeated to the width of any one register. Read from memory that the compiler cannot
/// see into, it becomes an instruction's operand, and so leaves the registers to the state.
#[repr(align(64))]
pub struct Constant([f64; 8]);

impl Constant {
    pub const fn new(value: f64) -> Self {
        Self([value; 8])
    }
}

impl<R: Register> Operand<R> for &Constant {
    #[inline(always)]
    fn beside(self, vector: Vector<R>) -> R {
        if R::LANES <= self.0.len() { vector.0.load(&self.0) } else { self.0[0].beside(vector) }
    }
}

macro_rules! operators {
    ($($operator:ident::$method:ident => $operation:ident),*) => {$(
        impl<R: Register, O: Operand<R>> $operator<O> for Vector<R> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: O) -> Self {
                self.combine(Operation::$operation, other)
            }
        }
    )*};
}

operators!(
    Add::add => Add, Sub::sub => Subtract, Mul::mul => Multiply, Div::div => Divide,
    BitAnd::bitand => And, BitOr::bitor => Or, BitXor::bitxor => Xor,
    Shl::shl => ShiftLeft, Shr::shr => ShiftRight
);

impl<R: Register> Vector<R> {
    /// A vector of this kind, with `value` in every lane.
    #[inline(always)]
    pub fn all(self, value: impl Operand<R>) -> Self {
        Self(value.beside(self))
    }

    #[inline(always)]
    pub fn lanes(self) -> usize {
        R::LANES
    }

    /// Twice as many lanes.
    #[inline(always)]
    pub fn doubled(self) -> Vector<Pair<R>> {
        Vector(Pair(self.0, self.0))
    }

    #[inline(always)]
    pub fn load(self, values: &[f64]) -> Self {
        Self(self.0.load(values))
    }

    #[inline(always)]
    pub fn store(self, slots: &mut [Slot<f64>]) {
        self.0.store(slots);
    }

    #[inline(always)]
    pub fn load_rows(self, rows: &[Row]) -> [Self; 3] {
        let [a, b, c] = self.0.load_rows(rows);
        [Self(a), Self(b), Self(c)]
    }

    #[inline(always)]
    pub fn store_rows([a, b, c]: [Self; 3], rows: &mut [Slot<Row>]) {
        R::store_rows([a.0, b.0, c.0], rows);
    }

    /// The lanes, and then zeros.
    #[inline(always)]
    pub fn to_array(self) -> [f64; 16] {
        let mut lanes = [0.0; 16];
        self.store(Slot::from_values(&mut lanes));
        lanes
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        self.combine(Operation::Minimum, other)
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }

    #[inline(always)]
    pub fn mul_add(self, factor: impl Operand<R>, addend: impl Operand<R>) -> Self {
        Self(self.0.mul_add(factor.beside(self), addend.beside(self)))
    }

    #[inline(always)]
    pub fn add_words(self, other: impl Operand<R>) -> Self {
        self.combine(Operation::AddWords, other)
    }

    #[inline(always)]
    pub fn sub_words(self, other: impl Operand<R>) -> Self {
        self.combine(Operation::SubtractWords, other)
    }

    #[inline(always)]
    pub fn mul_halves(self, other: impl Operand<R>) -> Self {
        self.combine(Operation::MultiplyHalves, other)
    }

    #[inline(always)]
    pub fn max_of_halves(self, other: impl Operand<R>) -> Self {
        self.combine(Operation::MaximumOfHalves, other)
    }

    /// Words below 2^52, as doubles, plus a whole `offset`.
    #[inline(always)]
    pub fn to_doubles(self, offset: f64) -> Self {
        (self | TWO_TO_52) - (TWO_TO_52 - offset)
    }

    #[inline(always)]
    pub fn by_sign(self, negative: Self, other: Self) -> Self {
        Self(self.0.by_sign(negative.0, other.0))
    }

    #[inline(always)]
    pub fn sign_bits(self) -> u64 {
        self.0.sign_bits()
    }

    #[inline(always)]
    pub fn interleave([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        let [a, b, c, d] = R::interleave([a.0, b.0, c.0, d.0]);
        [Self(a), Self(b), Self(c), Self(d)]
    }

    #[inline(always)]
    fn combine(self, operation: Operation, other: impl Operand<R>) -> Self {
        Self(self.0.combine(operation, other.beside(self)))
    }
}
