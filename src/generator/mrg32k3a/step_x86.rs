//! One step of both components in one register: y in the low lane and x in the high one.
//!
//! This is the method of `step.rs`, and the same argument makes it exact. It is in assembly
//! because it stands or falls with the width of each load, which the compiler would change.

use super::definition::{M1, M2, X_MULTIPLIERS as X, Y_MULTIPLIERS as Y};
use super::step::{SUM_LIMIT, combine, in_register, is_residue};
use crate::generator::mrg::Words;
use crate::simd::Narrow;

/// Each row is `[for y, for x]`. The comments in [`try_step`] name them.
#[repr(align(16))]
struct Constants(#[allow(dead_code, reason = "the assembly reads it")] [[f64; 2]; 8]);

static CONSTANTS: Constants = Constants([
    [Y[0] as f64, X[0] as f64],
    [0.0, X[1] as f64],
    [1.0 / M2 as f64, 1.0 / M1 as f64],
    [Y[2] as f64 / M2 as f64, 0.0],
    [Y[2] as f64, 0.0],
    [-(M2 as f64), -(M1 as f64)],
    [M2 as f64, M1 as f64],
    [SUM_LIMIT * SUM_LIMIT; 2],
]);

/// Gives `None`, and leaves the state alone, about once in 2^32 steps.
#[inline(always)]
pub fn try_step<const ANY_WORDS: bool>(_: Narrow, state: &mut Words) -> Option<[f64; 1]> {
    let (x, y): (f64, f64);
    let (x3, y2, y3): (u64, u64, u64);
    macro_rules! step {
        ([$($x_sum:literal),*], [$($y_sum:literal),*], [$($check:literal),*]) => {
            core::arch::asm!(
                "mov {y2}, [{state} + 40]",
                "vmovq {newest}, {y2}",
                "vmovsd {sum}, [{state} + 24]",
                "vmovhpd {sum}, {sum}, [{state}]",
                "vmovddup {x}, [{state} + 8]",
                "vmulpd {sum}, {sum}, [{c}]",             // p = a × the oldest words
                $($x_sum,)*                               // x's p is whole: + b × x[n−2]
                "vmulpd {y}, {sum}, [{c} + 32]",          // q = p / m
                "vfmadd231pd {y}, {newest}, [{c} + 48]",  // y's q: + c / m × y[n−1]
                $($y_sum,)*                               // y's p: + c × y[n−1]
                "vroundpd {y}, {y}, 9",                   // down
                "vfmadd132pd {y}, {sum}, [{c} + 80]",     // p − q m
                "vmovq {y3}, {y}",
                "vunpckhpd {x}, {y}, {y}",
                "vmovq {x3}, {x}",
                "cmp {y3}, [{c} + 96]",                   // a y out of range puts x out too,
                "cmovae {x3}, [{c} + 104]",               // so that one check serves both
                $($check,)*                               // and so does a p too large
                state = in(reg) core::ptr::from_ref(state),
                // In a register: only the compiler knows how to reach a symbol from a shared object.
                c = in(reg) &raw const CONSTANTS,
                sum = out(xmm_reg) _, newest = out(xmm_reg) _, x = out(xmm_reg) x, y = out(xmm_reg) y,
                x3 = out(reg) x3, y2 = out(reg) y2, y3 = out(reg) y3,
                options(pure, readonly, nostack),
            )
        };
    }
    // SAFETY: the back end proves the instructions. They read the state's 48 bytes (x at 0, y at 24)
    // and the constants, and write only the declared registers.
    unsafe {
        if ANY_WORDS {
            step!(
                ["vmulpd {x}, {x}, [{c} + 16]", "vaddpd {sum}, {sum}, {x}"],
                ["vmulpd {newest}, {newest}, [{c} + 64]", "vaddpd {sum}, {sum}, {newest}"],
                [
                    "vfnmadd213pd {sum}, {sum}, [{c} + 112]",
                    "vtestpd {sum}, {sum}",
                    "cmovnz {x3}, [{c} + 104]"
                ]
            );
        } else {
            step!(
                ["vfmadd231pd {sum}, {x}, [{c} + 16]"],
                ["vfmadd231pd {sum}, {newest}, [{c} + 64]"],
                []
            );
        }
    }
    if !is_residue(x3, M1) {
        return None;
    }
    state.y = [in_register(state.y[1]), y2, y3].map(f64::from_bits);
    state.x = [in_register(state.x[1]), in_register(state.x[2]), x3].map(f64::from_bits);
    Some([combine(x, y)])
}
