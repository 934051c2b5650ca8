//! From a generator's uniforms to what the caller asked for. Every back end shares these
//! formulas, and Rust never fuses or reorders their operations.
#![cfg_attr(not(feature = "capi"), allow(dead_code, reason = "some serve only the C exports"))]

mod slot;
pub mod whole;

pub use slot::Slot;

/// Adding this to a smaller non-negative number rounds it to a whole one, in the low bits.
pub const TWO_TO_52: f64 = (1u64 << 52) as f64;

/// `whole as u32` for a whole number in range. The cast is slower, and on 32-bit x86 it raises
/// the invalid-operation flag, which programs may trap.
#[inline(always)]
pub fn to_word(whole: f64) -> u32 {
    (whole + TWO_TO_52).to_bits() as u32
}

/// `f64::from(word)`, for a result whose bits are kept or compared. Compilers convert an unsigned
/// number by a subtraction, which makes 0 into −0 when the caller rounds downward.
#[inline(always)]
pub fn from_word(word: u32) -> f64 {
    from_integer(word.into()).abs()
}

/// `number as f64` for a magnitude below 2^51, though 0 may become −0. On x86 the cast writes half
/// of a register, and so waits for whatever the caller last computed there.
#[inline(always)]
pub fn from_integer(number: i64) -> f64 {
    const MIDDLE: f64 = 1.5 * TWO_TO_52;
    f64::from_bits(MIDDLE.to_bits().wrapping_add_signed(number)) - MIDDLE
}

/// Whether the default rounding mode is on. A C caller may have left it.
#[inline(always)]
pub fn rounds_to_nearest() -> bool {
    let whole = core::hint::black_box(TWO_TO_52);
    (whole + 0.75) - (whole + 0.25) == 1.0
}

/// A stream's two flags.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mode {
    pub antithetic: bool,
    /// Two steps make one value.
    pub precise: bool,
}

impl Mode {
    pub fn single(antithetic: bool) -> Self {
        Self { antithetic, precise: false }
    }

    pub fn steps_per_value(self) -> usize {
        1 + usize::from(self.precise)
    }

    /// One value, from one or two steps.
    #[inline(always)]
    pub fn value(self, mut step: impl FnMut() -> f64) -> f64 {
        let first = step();
        if self.precise { self.join(first, step()) } else { self.flip(first) }
    }

    /// One value from one step's uniform.
    #[inline(always)]
    pub fn flip(self, u: f64) -> f64 {
        if self.antithetic { 1.0 - u } else { u }
    }

    /// One increased-precision value from two steps' uniforms. Rarely it is 0.0 or 1.0.
    #[inline(always)]
    pub fn join(self, first: f64, second: f64) -> f64 {
        const SHIFT: f64 = 1.0 / (1 << 24) as f64;
        let (a, b): (f64, f64) = (self.flip(first), self.flip(second));
        if self.antithetic {
            let v: f64 = a + (b - 1.0) * SHIFT;
            if v < 0.0 { v + 1.0 } else { v }
        } else {
            let v: f64 = a + b * SHIFT;
            if v >= 1.0 { v - 1.0 } else { v }
        }
    }
}

/// The nearest float that is below 1.
#[inline(always)]
pub fn to_float(u: f64) -> f32 {
    (u as f32).min(1.0f32.next_down())
}
