//! The sequence of untempered words. The build script uses this file too, so it imports nothing.

pub const WINDOW: usize = 624;
pub const MIDDLE: usize = 397;
pub const TWIST: u32 = 0x9908_b0df;
pub const TOP_BIT: u32 = 1 << 31;
pub const SUBSTREAM_LOG2: u64 = 64;

#[inline(always)]
pub fn next(window: &[u32]) -> u32 {
    window[MIDDLE] ^ twist(window[0], window[1])
}

#[inline(always)]
pub fn twist(oldest: u32, second: u32) -> u32 {
    (oldest & TOP_BIT | second & !TOP_BIT) >> 1 ^ (second & 1).wrapping_neg() & TWIST
}
