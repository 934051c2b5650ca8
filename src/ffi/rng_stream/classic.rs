//! The seventeen classic functions.

use crate::checkpoint::write;
use crate::error::Result;
use crate::ffi::handle::{self, RngStream, RngStream_InfoState, draw};
use crate::ffi::support::last_error::{attempt, null, status, warn};
use crate::ffi::support::pointers;
use crate::generator::mrg32k3a::{Mrg32k3a, State};
use crate::os::stdio;
use crate::output::Mode;
use crate::stream::Stream;
use crate::stream::classic::package_seed::update_package_seed;
use core::ffi::{c_char, c_int, c_long, c_ulong};
use core::ptr::null_mut;

/// An `int` that fills its register, because the oldest edition's callers read a `long`.
/// The header declares it as `int`.
pub type WidenedInt = c_long;

/// Sets the package seed, which is where the next new stream starts. At first it is 12345 six
/// times. A valid seed has six integers: the first three below 4294967087 and not all 0, and the
/// last three below 4294944443 and not all 0.
///
/// # Returns
/// 0; or -1 if `seed` is NULL or invalid. An invalid seed also prints a message on stderr.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_SetPackageSeed(seed: *const c_ulong) -> c_int {
    status("RngStream_SetPackageSeed", || {
        // SAFETY: the C contract.
        let seed: Mrg32k3a = unsafe { checked_seed(seed) }?;
        update_package_seed(|_| seed);
        Ok(())
    })
}

/// Writes the six integers of the package seed, which is where the next new stream starts.
///
/// # Returns
/// 0; or -1 if `seed` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_GetPackageSeed(seed: *mut c_ulong) -> c_int {
    let words: [u64; 6] = update_package_seed(|seed| seed).to_words();
    // SAFETY: the C contract.
    status("RngStream_GetPackageSeed", || unsafe { pointers::write_seed(seed, words) })
}

/// Creates a stream at the package seed, and moves the package seed on by 2^127 steps. Several
/// threads may call it at once. The name is copied, and may be NULL.
///
/// # Returns
/// The stream; or NULL if there is no memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_CreateStream(name: *const c_char) -> RngStream {
    let fields = || {
        let seed = update_package_seed(Mrg32k3a::next_stream);
        handle::assemble(Stream::starting_at(seed.into()), Mode::default())
    };
    attempt("RngStream_CreateStream", null_mut(), || {
        // SAFETY: the C contract.
        handle::create(unsafe { pointers::string(name) }, fields)
    })
}

/// Creates a stream with the same states and modes as `g`, and its own copy of the name.
///
/// # Returns
/// The copy; or NULL if `g` is NULL or there is no memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_CopyStream(g: RngStream) -> RngStream {
    // SAFETY: the C contract.
    attempt("RngStream_CopyStream", null_mut(), || unsafe {
        let fields: RngStream_InfoState = handle::fields(g, "g")?;
        handle::create(pointers::string(fields.name), || fields)
    })
}

/// Frees the stream `*pg` and its name, and sets `*pg` to NULL. NULL is ignored.
///
/// # Safety
/// If you made the struct yourself, it and its name must each come from malloc. The name may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_DeleteStream(pg: *mut RngStream) {
    // SAFETY: the C contract: `pg` points to a handle or, in the 2010 edition, to a struct, and
    // either has a first word. A zero is not written back, so such a struct is left as it is.
    unsafe {
        match pg.as_ref().map_or(0, |g| g.addr()) {
            0 => {}
            first_word if handle::is_first_word(first_word) => handle::delete(pg.cast()),
            _ => handle::delete(pg.replace(null_mut())),
        }
    }
}

/// Goes back to the start of the stream. If `g` is NULL, it does nothing but set the last error,
/// and warn once on stderr.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_ResetStartStream(g: RngStream) {
    // SAFETY: the C contract.
    unsafe { reposition("RngStream_ResetStartStream", g, Stream::reset_start_stream) }
}

/// Goes back to the start of the current substream. If `g` is NULL, it does nothing but set the
/// last error, and warn once on stderr.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_ResetStartSubstream(g: RngStream) {
    // SAFETY: the C contract.
    unsafe { reposition("RngStream_ResetStartSubstream", g, Stream::reset_start_substream) }
}

/// Goes to the start of the next substream, 2^76 steps after the start of the current one. If `g`
/// is NULL, it does nothing but set the last error, and warn once on stderr.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_ResetNextSubstream(g: RngStream) {
    // SAFETY: the C contract.
    unsafe { reposition("RngStream_ResetNextSubstream", g, Stream::reset_next_substream) }
}

/// Turns the antithetic mode on if `a` is not 0, and off otherwise. In that mode a draw gives 1 - u
/// instead of u. If `g` is NULL, it does nothing but set the last error, and warn once on stderr.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_SetAntithetic(g: RngStream, a: c_int) {
    if g.is_null() {
        return handle::warn("RngStream_SetAntithetic", g, ());
    }
    // SAFETY: the C contract.
    unsafe { (*g).Anti = a };
}

/// Turns increased precision on if `incp` is not 0, and off otherwise. In that mode a draw takes
/// two steps, and has 53 bits instead of 32. If `g` is NULL, it does nothing but set the last
/// error, and warn once on stderr.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_IncreasedPrecis(g: RngStream, incp: c_int) {
    if g.is_null() {
        return handle::warn("RngStream_IncreasedPrecis", g, ());
    }
    // SAFETY: the C contract.
    unsafe { (*g).IncPrec = incp };
}

/// Restarts this stream at `seed`, and keeps its modes. The stream is then no longer a known
/// distance from the others. RngStream_SetPackageSeed says which seeds are valid.
///
/// # Returns
/// 0; or -1 if a pointer is NULL or the seed is invalid. An invalid seed also prints a message on
/// stderr.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_SetSeed(g: RngStream, seed: *const c_ulong) -> c_int {
    // SAFETY: the C contract.
    status("RngStream_SetSeed", || unsafe {
        let stream: &mut Stream<State> = handle::positions(g).ok_or_else(|| null("g"))?;
        *stream = Stream::starting_at(checked_seed(seed)?.into());
        Ok(())
    })
}

/// Moves the current state by 2^e + c steps if e > 0, by -2^-e + c if e < 0, and by c if e = 0. The
/// starts of the stream and the substream stay. Any `e` and `c` are valid. If `g` is NULL, it does
/// nothing but set the last error, and warn once on stderr.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_AdvanceState(g: RngStream, e: c_long, c: c_long) {
    // SAFETY: the C contract.
    match unsafe { handle::state(g) } {
        Some(state) => super::addressing::advance(state, e.into(), c.into()),
        None => handle::warn("RngStream_AdvanceState", g, ()),
    }
}

/// Writes the six integers of the current state, which are a valid seed. If a pointer is NULL, it
/// does nothing but set the last error, and warn once on stderr.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_GetState(g: RngStream, seed: *mut c_ulong) {
    // SAFETY: the C contract.
    let Some(state) = (unsafe { handle::current(g) }) else {
        return handle::warn("RngStream_GetState", g, ());
    };
    // SAFETY: the C contract.
    if let Err(error) = unsafe { pointers::write_seed(seed, state.integers().to_words()) } {
        warn("RngStream_GetState", &error);
    }
}

/// Prints the name and the current state on stdout. If `g` is NULL, it prints nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_WriteState(g: RngStream) {
    // SAFETY: the C contract.
    let Some(state) = (unsafe { handle::current(g) }) else {
        return handle::refuse("RngStream_WriteState", g, ());
    };
    // SAFETY: the C contract; `g` is not NULL.
    let name: &[u8] = unsafe { pointers::string((*g).name) }.unwrap_or_default();
    stdio::print(|out| write::short_form(out, name, &state));
}

/// Prints the name, both modes and all three states on stdout. If `g` is NULL, it prints nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_WriteStateFull(g: RngStream) {
    attempt("RngStream_WriteStateFull", (), || {
        // SAFETY: the C contract.
        let (name, mode, stream) = unsafe { handle::contents(g) }?;
        stdio::print(|out| write::full_form(out, name, mode, stream.positions()));
        Ok(())
    });
}

/// Draws a uniform number. It is strictly between 0 and 1, except with increased precision, where
/// it is very rarely exactly 0 or 1.
///
/// # Returns
/// The number; or NaN if `g` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandU01(g: RngStream) -> f64 {
    let refuse = move |g| handle::warn("RngStream_RandU01", g, f64::NAN);
    // SAFETY: the C contract.
    unsafe { draw::u01::<false>(g, refuse) }
}

/// Draws an integer from `i` to `j`, both included, as i + trunc((j - i + 1.0) * u) for one uniform
/// u. No range overflows, and the result is at most `j` if i <= j.
///
/// # Returns
/// The number; or `i` if `g` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandInt(g: RngStream, i: c_int, j: c_int) -> WidenedInt {
    let refuse = move |g| handle::warn("RngStream_RandInt", g, i.into());
    // SAFETY: the C contract.
    unsafe { draw::int::<false>(g, None, [i, j], refuse) as WidenedInt }
}

unsafe fn reposition(function: &str, g: RngStream, change: impl FnOnce(&mut Stream<State>)) {
    // SAFETY: the C contract.
    match unsafe { handle::positions(g) } {
        Some(stream) => change(stream),
        None => handle::warn(function, g, ()),
    }
}

unsafe fn checked_seed(seed: *const c_ulong) -> Result<Mrg32k3a> {
    // SAFETY: the C contract.
    Ok(Mrg32k3a::from_words(&unsafe { pointers::read_seed(seed) }?)
        .inspect_err(|fault| stdio::print_error(|out| write::seed_complaint(out, fault)))?)
}
