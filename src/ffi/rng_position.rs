//! RngPosition.h: a stream for each of many agents.

use super::support::last_error::{attempt, null, status};
use super::support::pointers;
use crate::error::refusal;
use crate::output::to_float;
use crate::{RngPosition, simd};
use core::ffi::{c_int, c_ulong};
use core::ops::Deref;
use core::slice::from_raw_parts_mut;

/// Puts `positions[i]` at the start of substream `substream` of stream `stream + i`, for each i
/// below `n`. Streams are counted from 0 at `seed`. A NULL seed means 12345 six times.
///
/// # Returns
/// 0; or -1 if `positions` is NULL, the seed is invalid, `stream + n` is above
/// 18446446923712103913, or `substream` is 2^51 or more.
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

/// Takes `draws` uniforms from each of `n` states. Draw j of state i goes to `out[j * n + i]`.
/// `out` must not overlap `positions`. An invalid state draws NaN and stays as it is; that does not
/// make the call fail.
///
/// # Returns
/// 0; or -1 if a pointer is NULL, or `n * draws` is too large for an array.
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
        simd::decide_once();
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
        let is_large = (n | draws) >> (usize::BITS / 2 - 3) != 0;
        if positions.is_null() || out.is_null() || is_large || !simd::is_decided() {
            return checked(positions, n, out, draws);
        }
        let out = from_raw_parts_mut(out.cast(), n * draws);
        RngPosition::fill_slots(from_raw_parts_mut(positions, n), out);
    }
    0
}

/// Sets `children[i]` to `RngPosition_Derive(parent, keys[i])`, for each i below `n`. The parent
/// may be one of `children`, but `keys` must not overlap them.
///
/// # Returns
/// 0; or -1 if a pointer is NULL, or the parent's state is invalid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngPosition_DeriveArray(
    children: *mut RngPosition,
    n: usize,
    parent: *const RngPosition,
    keys: *const u64,
) -> c_int {
    simd::decide_once();
    // SAFETY: the C contract. The parent is copied before the children are borrowed.
    status("RngPosition_DeriveArray", || unsafe {
        let parent = *pointers::shared(parent, "parent")?;
        let slots = pointers::output(children.cast(), n, "children")?;
        parent.derive_slots(slots, pointers::input(keys, n, "keys")?)
    })
}

/// Skips `draws` draws, or goes back if the number is negative.
///
/// # Returns
/// 0; or -1 if `position` is NULL or its state is invalid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngPosition_Advance(position: *mut RngPosition, draws: i64) -> c_int {
    status("RngPosition_Advance", || {
        // SAFETY: the C contract.
        unsafe { pointers::reference(position, "position") }?.advance(draws)
    })
}

/// Draws one uniform in (0, 1). It is the number of RngStream_RandU01 with neither mode set.
///
/// # Returns
/// The number; or NaN if `position` is NULL or its state is invalid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngPosition_RandU01(position: *mut RngPosition) -> f64 {
    // SAFETY: the C contract.
    single(&("RngPosition_RandU01", POSITION), unsafe { position.as_mut() }, f64::NAN, |it| {
        it.try_u01()
    })
}

/// Draws one uniform, and rounds it to the nearest float that is below 1.
///
/// # Returns
/// The number; or NaN if `position` is NULL or its state is invalid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngPosition_RandU01Float(position: *mut RngPosition) -> f32 {
    let draw = |it: &mut &mut RngPosition| it.try_u01().map(to_float);
    // SAFETY: the C contract.
    single(&("RngPosition_RandU01Float", POSITION), unsafe { position.as_mut() }, f32::NAN, draw)
}

/// Draws one integer from `i` to `j`, both included. It is the number of RngStream_RandInt.
///
/// # Returns
/// The number; or `i` if `position` is NULL or its state is invalid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngPosition_RandInt(
    position: *mut RngPosition,
    i: c_int,
    j: c_int,
) -> c_int {
    let draw = move |it: &mut &mut RngPosition| it.try_int(i, j);
    // SAFETY: the C contract.
    single(&("RngPosition_RandInt", POSITION), unsafe { position.as_mut() }, i, draw)
}

/// Draws one output of the generator, which is an integer from 1 to 4294967087.
///
/// # Returns
/// The number; or 0 if `position` is NULL or its state is invalid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngPosition_RandRaw(position: *mut RngPosition) -> u32 {
    // SAFETY: the C contract.
    single(&("RngPosition_RandRaw", POSITION), unsafe { position.as_mut() }, 0, |it| it.try_raw())
}

/// Makes the state of a new child stream, and moves the parent on by one draw. Each call therefore
/// gives another child.
///
/// # Returns
/// The child; or six zeros, which are an invalid state, if `parent` is NULL or invalid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngPosition_Spawn(parent: *mut RngPosition) -> RngPosition {
    // SAFETY: the C contract.
    single(
        &("RngPosition_Spawn", PARENT),
        unsafe { parent.as_mut() },
        RngPosition::default(),
        #[inline(always)]
        |it| it.try_spawn(),
    )
}

/// Makes the state of the child stream with this key, and does not change the parent. The same
/// state and key always give the same child.
///
/// # Returns
/// The child; or six zeros, which are an invalid state, if `parent` is NULL or invalid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngPosition_Derive(parent: *const RngPosition, key: u64) -> RngPosition {
    // SAFETY: the C contract.
    let parent = unsafe { parent.as_ref() };
    single(
        &("RngPosition_Derive", PARENT),
        parent,
        RngPosition::default(),
        #[inline(always)]
        move |it| it.try_derive(key),
    )
}

const POSITION: [&str; 2] = ["position", "position->words"];
const PARENT: [&str; 2] = ["parent", "parent->words"];

/// Runs `work`, which gives `None` for an invalid state. `names` are those of the function, of its
/// argument and of that argument's words.
#[inline(always)]
fn single<P: Deref<Target = RngPosition>, T>(
    names: &(&str, [&str; 2]),
    mut position: Option<P>,
    refused: T,
    work: impl Fn(&mut P) -> Option<T>,
) -> T {
    /// A refusal, or a process's first draw. Out of line, so that a draw needs no stack frame.
    #[cold]
    #[inline(never)]
    fn otherwise<P: Deref<Target = RngPosition>, T>(
        position: Option<P>,
        work: impl Fn(&mut P) -> Option<T>,
        refused: T,
        &(function, [argument, words]): &(&str, [&str; 2]),
    ) -> T {
        simd::decide_once();
        attempt(function, refused, || {
            let mut position = position.ok_or_else(|| null(argument))?;
            work(&mut position).ok_or_else(|| position.fault(words))
        })
    }
    if let Some(position) = &mut position
        && simd::is_decided()
        && let Some(result) = work(position)
    {
        return result;
    }
    otherwise(position, work, refused, names)
}
