//! The recurrence, and its form as a sequence of words. The build script uses this file too, so it
//! imports nothing.

pub const WINDOW: usize = 16;
pub const STREAM_LOG2: u64 = 350;
pub const SUBSTREAM_LOG2: u64 = 200;

/// The new v0 and v1. The old v1 to v14 become v2 to v15.
#[inline(always)]
pub fn step(v0: u32, v9: u32, v13: u32, v15: u32) -> (u32, u32) {
    let p = v0 ^ v0 << 16 ^ v13 ^ v13 << 15;
    let q = v9 ^ v9 >> 11;
    let a = p ^ q;
    (v15 ^ v15 << 2 ^ p ^ p << 18 ^ q << 28 ^ a ^ (a << 5 & 0xda44_2d24), a)
}

/// Each word has a step's v0 in its high half and v1 in its low one. So v0 is in the newest word,
/// and vk in the k-th from the end.
#[inline(always)]
pub fn next(window: &[u64]) -> u64 {
    let v = |k: usize| window[WINDOW - k] as u32;
    let (v0, v1) = step((window[WINDOW - 1] >> 32) as u32, v(9), v(13), v(15));
    u64::from(v0) << 32 | u64::from(v1)
}
