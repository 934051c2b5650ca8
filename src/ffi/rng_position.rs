//! RngPosition.h: a stream for each of many agents.

use super::support::last_error::{null, record, status};
use super::support::pointers;
use crate::RngPosition;
use crate::error::refusal;
use crate::generator::mrg32k3a::{Mrg32k3a, rows};
use core::ffi::{c_int, c_ulong};
use core::slice::from_raw_parts_mut;

/// Puts `positions[i]` at the start of substream `substream` of stream `stream + i`. Streams are
/// counted from 0 at `seed`, or at 12345 six times if that is NULL. `stream + n` must be at most
/// 18446446923712103913, and `substream` below 2^51.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngPosition_Init(
    positions: *mut RngPosition,
    n: usize,
    seed: *const c_ulong,
    stream: u64,
    substream: u64,
) -> c_int {
    // SAFETY: the C contract. A position has the layout of its words.
    status("RngPosition_Init", || unsafe {
        let seed = (!seed.is_null()).then(|| pointers::read_seed(seed)).transpose()?;
        let slots = pointers::output(positions.cast(), n, "positions")?;
        RngPosition::init_slots(slots, seed.as_ref().map(|words| &words[..]), stream, substream)
    })
}

/// Takes `draws` draws from each of `n` positions. Draw j of position i goes to `out[j * n + i]`.
/// A position that is no valid seed draws NaN and stays as it is, and the others draw as usual.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngPosition_FillU01(
    positions: *mut RngPosition,
    n: usize,
    out: *mut f64,
    draws: usize,
) -> c_int {
    /// Out of line: these checks would cost a short fill as much as a value.
    #[inline(never)]
    unsafe fn checked(positions: *mut RngPosition, n: usize, out: *mut f64, draws: usize) -> c_int {
        // SAFETY: the C contract.
        status("RngPosition_FillU01", || unsafe {
            let (length, most) = (n.saturating_mul(draws), pointers::longest::<f64>());
            if length > most {
                return Err(refusal!(
                    "n = {n} times draws = {draws} is too many; an array has at most {most} elements"
                ));
            }
            let positions = pointers::in_place(positions, n.min(length), "positions")?;
            RngPosition::fill_slots(positions, pointers::output(out, length, "out")?);
            Ok(())
        })
    }
    // SAFETY: the C contract. Neither pointer is NULL, and neither size in bytes can overflow.
    unsafe {
        if positions.is_null() || out.is_null() || (n | draws) >> (usize::BITS / 2 - 3) != 0 {
            return checked(positions, n, out, draws);
        }
        let out = from_raw_parts_mut(out.cast(), n * draws);
        RngPosition::fill_slots(from_raw_parts_mut(positions, n), out);
    }
    0
}

/// Takes one draw, which is that of RngStream_RandU01 without either flag.
///
/// # Returns
/// The number; or NaN if `position` is NULL or no valid seed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngPosition_RandU01(position: *mut RngPosition) -> f64 {
    /// Out of line, so that a draw needs no stack frame.
    #[cold]
    #[inline(never)]
    fn refuse(position: Option<&mut RngPosition>) -> f64 {
        let fault = position.and_then(|p| Mrg32k3a::from_words(&p.words.map(u64::from)).err());
        let error = fault.map_or_else(|| null("position"), |it| it.in_argument("position->words"));
        record("RngPosition_RandU01", &error);
        core::hint::black_box(f64::NAN)
    }
    // SAFETY: the C contract.
    let mut position = unsafe { position.as_mut() };
    position.as_mut().and_then(|p| rows::draw(&mut p.words)).unwrap_or_else(|| refuse(position))
}
