//! `i + trunc((j − i + 1.0) × u)`, never past `j`, for `u` in [0, 1]: one rule in several forms.

use super::{TWO_TO_52, from_integer};

#[inline(always)]
pub fn to_long(u: f64, i: i64, j: i64) -> i64 {
    let span: u64 = i.abs_diff(j);
    if i <= j {
        i.wrapping_add_unsigned(whole_part((span as f64 + 1.0) * u).min(span))
    } else {
        i.wrapping_sub_unsigned(whole_part((span as f64 - 1.0) * u).min(span))
    }
}

/// `value.abs() as u64`, from the bits: the cast raises the invalid-operation flag from 2^63 on.
#[inline(always)]
fn whole_part(value: f64) -> u64 {
    let bits = value.abs().to_bits();
    match bits >> 52 {
        ..1023 => 0,
        exponent @ 1023..=1086 => (bits << 11 | 1 << 63) >> (1086 - exponent),
        _ => u64::MAX,
    }
}

/// [`to_long`] for 32 bits, where nothing can overflow.
#[inline(always)]
pub fn to_int(u: f64, i: i32, j: i32) -> i32 {
    to_int_unbounded(u, i, j).min(i.max(j).into()) as i32
}

/// [`to_int`] for `u` below 1, which is all that one step gives. Only 1 itself would pass `j`.
#[inline(always)]
pub fn to_int_unbounded(u: f64, i: i32, j: i32) -> i64 {
    let (i, j): (i64, i64) = (i.into(), j.into());
    i.wrapping_add(truncate(from_integer(j - i + 1) * u))
}

/// `value as i64`, without the range checks that would slow a draw by a third on x86-64.
#[inline(always)]
fn truncate(value: f64) -> i64 {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 CPU has SSE2, and the instruction takes any value.
    return unsafe { core::arch::x86_64::_mm_cvttsd_si64(core::arch::x86_64::_mm_set1_pd(value)) };
    #[cfg(not(target_arch = "x86_64"))]
    return value as i64;
}

/// [`to_int`] without a cast from a float, because those do not vectorise.
#[inline(always)]
pub fn to_int_in_vectors(u: f64, i: i32, j: i32) -> i32 {
    let span: f64 = f64::from(j) - f64::from(i);
    let scaled: f64 = ((span + 1.0) * u).abs();
    let scaled: f64 = if scaled < span.abs() { scaled } else { span.abs() };
    let rounded: f64 = scaled + TWO_TO_52;
    let rounded_up: bool = rounded - TWO_TO_52 > scaled;
    let offset: i32 = rounded.to_bits().wrapping_sub(rounded_up.into()) as i32;
    if i <= j { i.wrapping_add(offset) } else { i.wrapping_sub(offset) }
}
