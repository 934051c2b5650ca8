//! Shuffling C's arrays, for both kinds of stream.

use super::pointers;
use crate::error::{Result, refusal};
use crate::output::Slot;
use crate::output::whole::to_int_unbounded;
use core::ffi::{c_int, c_void};

/// `fill` must set every slot to the stream's next draw.
pub unsafe fn shuffle(
    items: *mut c_void,
    n: usize,
    item_size: usize,
    mut fill: impl FnMut(&mut [Slot<f64>]),
) -> Result<()> {
    c_int::try_from(n).map_err(|_| refusal!("n = {n}; it must be at most {}", c_int::MAX))?;
    if item_size == 0 {
        return Err(refusal!("item_size = 0; it must be at least 1"));
    }
    // SAFETY: the C contract. As slots, the bytes may be an item's padding.
    let bytes =
        unsafe { pointers::output(items.cast::<u8>(), n.saturating_mul(item_size), "items") }?;
    let mut buffer = [Slot::EMPTY; 256];
    let mut left = n;
    while left > 1 {
        let draws = &mut buffer[..(left - 1).min(256)];
        fill(draws);
        // SAFETY: the caller's promise.
        let draws = draws.iter().map(|draw| unsafe { draw.get() });
        // A constant size makes each swap four instructions.
        left = match item_size {
            4 => swap_down(left, draws, |j, i| bytes.as_chunks_mut::<4>().0.swap(j, i)),
            8 => swap_down(left, draws, |j, i| bytes.as_chunks_mut::<8>().0.swap(j, i)),
            size => swap_down(left, draws, |j, i| {
                let (earlier, item) = bytes[..(i + 1) * size].split_at_mut(i * size);
                if let Some(other) = earlier[j * size..].get_mut(..size) {
                    item.swap_with_slice(other);
                }
            }),
        };
    }
    Ok(())
}

/// Each draw settles the last of the items that are `left`. Gives how many are left then.
#[inline(always)]
fn swap_down(
    mut left: usize,
    draws: impl Iterator<Item = f64>,
    mut swap: impl FnMut(usize, usize),
) -> usize {
    for u in draws {
        left -= 1;
        // The bound is for a draw of 1, and for any from a corrupt stream.
        swap((to_int_unbounded(u, 0, left as c_int) as usize).min(left), left);
    }
    left
}
