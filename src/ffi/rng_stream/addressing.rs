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

/// Creates stream number `stream`, counted from 0 at `seed`, or at 12345 six times if that is
/// NULL. The package seed is neither read nor moved. `stream` must be below 18446446923712103913.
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

/// RngStream_CreateStreamAt in your own storage. It overwrites every field without reading any:
/// the flags become 0 and the name NULL.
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

/// Goes to the start of this stream's substream number `substream`, from 0 and below 2^51.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_ResetSubstreamAt(g: RngStream, substream: u64) -> c_int {
    status("RngStream_ResetSubstreamAt", || {
        // SAFETY: the C contract.
        unsafe { handle::positions(g) }.ok_or_else(|| null("g"))?.reset_substream_at(substream)
    })
}

/// RngStream_AdvanceState with 64 bits, which `long` lacks on Windows.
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

/// Writes the seed that R's set.seed(n) makes under RNGkind("L'Ecuyer-CMRG").
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_SeedFromInteger(n: i32, seed: *mut c_ulong) -> c_int {
    // SAFETY: the C contract.
    status("RngStream_SeedFromInteger", || unsafe {
        pointers::write_seed(seed, crate::stream::classic::r_seed::from_integer(n))
    })
}

/// Turns six signed words, elements 2 to 7 of R's .Random.seed, into a seed.
///
/// # Returns
/// 0, or -1 if they are no valid seed.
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
