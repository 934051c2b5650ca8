//! What the generators of two third-order components have in common.
#![forbid(unsafe_code)]

mod fill;
mod recurrence;
pub mod residue;
pub mod weights;
mod words;

pub use fill::Tables;
pub use recurrence::Recurrence;
pub use words::Words;

use super::{BadSeed, check_words};

pub fn check_seed(words: &[u64], moduli: [u32; 2]) -> Result<[[u32; 3]; 2], BadSeed> {
    let limits: [(u64, u64); 6] = core::array::from_fn(|i| (0, u64::from(moduli[i / 3]) - 1));
    match check_words(words, limits)?.map(|word| word as u32) {
        [0, 0, 0, ..] => Err(BadSeed::AllZero(0..3)),
        [.., 0, 0, 0] => Err(BadSeed::AllZero(3..6)),
        [a, b, c, d, e, f] => Ok([[a, b, c], [d, e, f]]),
    }
}

/// `(x − y) mod M`, with 0 replaced by `M`.
#[inline(always)]
pub fn combine<const M: u32>(x: u32, y: u32) -> u32 {
    x.wrapping_sub(y).wrapping_add(core::hint::select_unpredictable(x > y, 0, M))
}
