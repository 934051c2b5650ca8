//! Draws and fills that the original does not have.

use crate::error::refusal;
use crate::ffi::handle::{self, RngStream, draw};
use crate::ffi::support::last_error::status;
use crate::ffi::support::pointers;
use crate::ffi::support::shuffle::shuffle;
use crate::generator::Generator;
use crate::generator::mrg32k3a::{State, draw_int, draw_raw};
use crate::output::whole::to_int_in_vectors;
use crate::output::{Mode, Slot, to_float};
use crate::stream::classic::parallel::fill_u01_parallel;
use crate::stream::fill::{fill_converted, fill_u01};
use core::ffi::{c_int, c_void};

/// Draws a 64-bit integer from `i` to `j`, both included, by the formula of RngStream_RandInt. One
/// draw has about 2^32 possible values, or 2^53 with increased precision, so most integers of a
/// wider range cannot occur.
///
/// # Returns
/// The number; or `i` if `g` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandLong(g: RngStream, i: i64, j: i64) -> i64 {
    let refuse = move |g| handle::refuse("RngStream_RandLong", g, i);
    // SAFETY: the C contract.
    unsafe { draw::long::<false>(g, None, [i, j], refuse) }
}

/// Draws the generator's integer output z, from 1 to 4294967087. It takes one step, even with
/// increased precision.
///
/// # Returns
/// z, or 4294967088 - z in the antithetic mode; or 0 if `g` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandRaw(g: RngStream) -> u32 {
    // SAFETY: the C contract.
    match unsafe { handle::drawing(g) } {
        Some((state, mode)) => draw_raw(state, mode.antithetic),
        None => handle::refuse("RngStream_RandRaw", g, 0),
    }
}

/// Draws a uniform from a state that you keep: six doubles in the order of Cg. `anti` and `incp`
/// are the two modes. A modified copy of RngStreams can call this instead of its own arithmetic.
/// Any finite doubles, even an invalid seed, give the numbers of the original's floating-point
/// arithmetic without fused operations.
///
/// # Returns
/// The number; or NaN if `Cg` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandU01Of(Cg: *mut f64, anti: c_int, incp: c_int) -> f64 {
    let refuse = |Cg| handle::refuse_words("RngStream_RandU01Of", Cg, f64::NAN);
    // SAFETY: the C contract.
    unsafe { draw::u01_of::<true>(Cg.cast(), draw::mode(anti, incp), refuse) }
}

/// Writes `n` uniforms to `out`, which may have any alignment. The values and the final state are
/// those of `n` calls of RngStream_RandU01.
///
/// # Returns
/// 0; or -1 if `g` is NULL, if `out` is NULL and `n` is not 0, or if `n` is too large for an array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_FillU01(g: RngStream, out: *mut f64, n: usize) -> c_int {
    // SAFETY: the C contract.
    unsafe { fill(&"RngStream_FillU01", g, out, n, fill_u01) }
}

/// Runs `work` on the stream and the array. As a `&&str`, the function's name takes one register.
#[inline(always)]
unsafe fn fill<T: Copy>(
    function: &&str,
    g: RngStream,
    out: *mut T,
    n: usize,
    work: impl FnOnce(&mut State, Mode, &mut [Slot<T>]),
) -> c_int {
    /// Out of line: this stack frame would cost a short fill as much as two values.
    #[cold]
    #[inline(never)]
    unsafe fn otherwise<T: Copy>(
        g: RngStream,
        out: *mut T,
        n: usize,
        work: impl FnOnce(&mut State, Mode, &mut [Slot<T>]),
        function: &&str,
    ) -> c_int {
        // SAFETY: the C contract.
        status(function, || unsafe {
            let (state, mode) = handle::require_drawing(g)?;
            work(state, mode, pointers::output(out, n, "out")?);
            Ok(())
        })
    }
    // SAFETY: the C contract.
    unsafe {
        match (handle::plain(g), pointers::try_output(out, n)) {
            (Some((state, mode)), Some(out)) => work(state, mode, out),
            _ => return otherwise(g, out, n, work, function),
        }
    }
    0
}

/// Writes `n` uniforms to `out`. Each is the value of RngStream_RandU01, rounded to the nearest
/// float that is below 1.
///
/// # Returns
/// 0; or -1 if `g` is NULL, if `out` is NULL and `n` is not 0, or if `n` is too large for an array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_FillU01Float(g: RngStream, out: *mut f32, n: usize) -> c_int {
    // SAFETY: the C contract.
    unsafe {
        fill(
            &"RngStream_FillU01Float",
            g,
            out,
            n,
            #[inline(always)]
            |state, mode, out| {
                fill_converted(state, mode, out, |state| state.draw(mode, to_float), to_float)
            },
        )
    }
}

/// Writes `n` integers from `i` to `j` to `out`. The values and the final state are those of `n`
/// calls of RngStream_RandInt.
///
/// # Returns
/// 0; or -1 if `g` is NULL, if `out` is NULL and `n` is not 0, or if `n` is too large for an array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_FillInt(
    g: RngStream,
    out: *mut c_int,
    n: usize,
    i: c_int,
    j: c_int,
) -> c_int {
    // SAFETY: the C contract.
    unsafe {
        fill(
            &"RngStream_FillInt",
            g,
            out,
            n,
            #[inline(always)]
            move |state, mode, out| {
                let draw = |state: &mut State| draw_int(state, mode, i, j) as c_int;
                fill_converted(state, mode, out, draw, move |u| to_int_in_vectors(u, i, j))
            },
        )
    }
}

/// Writes the `n` uniforms of RngStream_FillU01 to `out`, on up to `threads` threads, or on all
/// cores if `threads` is 0. The values and the final state do not depend on the number of threads.
/// All threads end before the call returns.
///
/// # Returns
/// 0; or -1 if `threads` is negative, or for the arguments on which RngStream_FillU01 fails.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_FillU01Parallel(
    g: RngStream,
    out: *mut f64,
    n: usize,
    threads: c_int,
) -> c_int {
    const FUNCTION: &str = "RngStream_FillU01Parallel";
    #[cold]
    #[inline(never)]
    fn refuse(threads: c_int) -> c_int {
        status(FUNCTION, || Err(refusal!("threads = {threads}; it must be 0 (all cores) or more")))
    }
    let Ok(threads) = usize::try_from(threads) else { return refuse(threads) };
    // SAFETY: the C contract.
    unsafe {
        fill(
            &FUNCTION,
            g,
            out,
            n,
            #[inline(always)]
            move |state, mode, out| fill_u01_parallel(state, mode, out, threads),
        )
    }
}

/// Shuffles `n` items of `item_size` bytes each. For i from n - 1 down to 1, it swaps items i and
/// RngStream_RandInt(g, 0, i), as the Java library SSJ does.
///
/// # Returns
/// 0; or -1 if `g` is NULL, if `items` is NULL and there are items, or if `n` is above INT_MAX or
/// too large for an array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Shuffle(
    g: RngStream,
    items: *mut c_void,
    n: usize,
    item_size: usize,
) -> c_int {
    // SAFETY: the C contract.
    status("RngStream_Shuffle", || unsafe {
        let (state, mode) = handle::require_drawing(g)?;
        shuffle(items, n, item_size, |out| fill_u01(state, mode, out))
    })
}
