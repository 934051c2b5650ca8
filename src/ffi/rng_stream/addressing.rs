//! Direct access to any stream and substream, and other programs' seeds.

use crate::error::Result;
use crate::ffi::handle::{self, RngStream, RngStream_InfoState};
use crate::ffi::support::last_error::{attempt, null, status};
use crate::ffi::support::pointers;
use crate::generator::mrg32k3a::State;
use crate::generator::{Generator, mrg32k3a::Mrg32k3a};
use crate::jump::Distance;
use crate::output::Mode;
use crate::stream::Stream;
use core::ffi::{c_char, c_int, c_ulong};
use core::ptr::null_mut;

/// Creates stream number `stream`, counted from 0 at `seed`. A NULL seed means 12345 six times. The
/// package seed is not read or moved. The name is copied, and may be NULL.
///
/// # Returns
/// The stream; or NULL if the seed is invalid, `stream` is 18446446923712103913 or more, or there
/// is no memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_CreateStreamAt(
    name: *const c_char,
    seed: *const c_ulong,
    stream: u64,
) -> RngStream {
    // SAFETY: the C contract.
    attempt("RngStream_CreateStreamAt", null_mut(), || unsafe {
        let fields: RngStream_InfoState = numbered(seed, stream)?;
        handle::create(pointers::string(name), || fields)
    })
}

/// Starts stream number `stream` of `seed` in a struct that you provide. A NULL seed means 12345
/// six times. It reads no field, turns both modes off, and sets the name to NULL.
///
/// # Returns
/// 0; or -1 if `g` is NULL, the seed is invalid, or `stream` is 18446446923712103913 or more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_InitStreamAt(
    g: RngStream,
    seed: *const c_ulong,
    stream: u64,
) -> c_int {
    // SAFETY: the C contract.
    status("RngStream_InitStreamAt", || unsafe {
        let fields: RngStream_InfoState = numbered(seed, stream)?;
        pointers::output(g, 1, "g")?[0].set(fields);
        Ok(())
    })
}

/// Goes to the start of this stream's substream number `substream`, counted from 0.
///
/// # Returns
/// 0; or -1 if `g` is NULL, or `substream` is 2^51 or more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_ResetSubstreamAt(g: RngStream, substream: u64) -> c_int {
    status("RngStream_ResetSubstreamAt", || {
        // SAFETY: the C contract.
        unsafe { handle::positions(g) }.ok_or_else(|| null("g"))?.reset_substream_at(substream)
    })
}

/// Moves the current state as RngStream_AdvanceState does, but takes 64-bit arguments even on
/// Windows, where `long` has 32 bits. If `g` is NULL, it does nothing but set the last error, and
/// warn once on stderr.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_AdvanceState64(g: RngStream, e: i64, c: i64) {
    // SAFETY: the C contract.
    match unsafe { handle::state(g) } {
        Some(state) => advance(state, e, c),
        None => handle::refuse("RngStream_AdvanceState64", g, ()),
    }
}

#[inline(never)]
pub(super) fn advance(state: &mut State, e: i64, c: i64) {
    if e != 0 {
        state.jump(Distance::signed(e.signum(), e.unsigned_abs()));
    }
    state.jump(Distance::signed(c, 0));
}

/// Writes the six integers of the seed that R's set.seed(n) makes under RNGkind("L'Ecuyer-CMRG").
///
/// # Returns
/// 0; or -1 if `seed` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_SeedFromInteger(n: i32, seed: *mut c_ulong) -> c_int {
    // SAFETY: the C contract.
    status("RngStream_SeedFromInteger", || unsafe {
        pointers::write_seed(seed, crate::stream::classic::r_seed::from_integer(n))
    })
}

/// Converts six signed integers, elements 2 to 7 of R's .Random.seed, to a seed.
///
/// # Returns
/// 0; or -1 if a pointer is NULL, or the integers are not a valid seed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_SeedFromR(words: *const i32, seed: *mut c_ulong) -> c_int {
    // SAFETY: the C contract.
    status("RngStream_SeedFromR", || unsafe {
        let signed: &[i32] = pointers::input(words, 6, "words")?;
        let unsigned: [u64; 6] = core::array::from_fn(|i| signed[i].cast_unsigned().into());
        Mrg32k3a::from_words(&unsigned).map_err(|fault| fault.in_argument("words"))?;
        pointers::write_seed(seed, unsigned)
    })
}

unsafe fn numbered(seed: *const c_ulong, index: u64) -> Result<RngStream_InfoState> {
    let seed: State = if seed.is_null() {
        Mrg32k3a::DEFAULT.into()
    } else {
        // SAFETY: the C contract.
        State::from_words(&unsafe { pointers::read_seed(seed) }?)?
    };
    let mut stream = Stream::starting_at(seed);
    stream.skip_streams(index)?;
    Ok(handle::assemble(stream, Mode::default()))
}
