//! Shuffling C's arrays, for both kinds of stream.

use super::memory;
use crate::error::{Result, refusal};
use core::ffi::{c_int, c_void};

/// `draw(i)` gives a whole number from 0 to `i`.
pub unsafe fn shuffle(
    items: *mut c_void,
    n: usize,
    item_size: usize,
    mut draw: impl FnMut(c_int) -> c_int,
) -> Result<()> {
    let count =
        c_int::try_from(n).map_err(|_| refusal!("n = {n}; it must be at most {}", c_int::MAX))?;
    if item_size == 0 {
        return Err(refusal!("item_size = 0; it must be at least 1"));
    }
    // SAFETY: the C contract. As slots, the bytes may be an item's padding.
    let bytes =
        unsafe { memory::output(items.cast::<u8>(), n.saturating_mul(item_size), "items") }?;
    for i in (1..count).rev() {
        let (earlier, item) =
            bytes[..(i as usize + 1) * item_size].split_at_mut(i as usize * item_size);
        if let Some(other) = earlier[draw(i) as usize * item_size..].get_mut(..item_size) {
            item.swap_with_slice(other);
        }
    }
    Ok(())
}
