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

/// RngStream_RandInt for 64 bits. One draw has about 2^32 values, or 2^53 with increased
/// precision, so most numbers of a wider range never come up.
///
/// # Returns
/// The number, or `i` if `g` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandLong(g: RngStream, i: i64, j: i64) -> i64 {
    let refuse = move |g| handle::refuse("RngStream_RandLong", g, i);
    // SAFETY: the C contract.
    unsafe { draw::long::<false>(g, None, [i, j], refuse) }
}

/// Takes one step, whatever the precision.
///
/// # Returns
/// The generator's integer z in [1, 4294967087], or 4294967088 - z if antithetic; 0 if `g` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandRaw(g: RngStream) -> u32 {
    // SAFETY: the C contract.
    match unsafe { handle::drawing(g) } {
        Some((state, mode)) => draw_raw(state, mode.antithetic),
        None => handle::refuse("RngStream_RandRaw", g, 0),
    }
}

/// RngStream_RandU01 on six words of your own, in the order of Cg, with the two flags as arguments.
/// It serves as the step of a fork. Any finite words give the numbers of the original's floating-point
/// step, without fused operations, even if they are no valid seed.
///
/// # Returns
/// The number, or NaN if `Cg` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RandU01Of(Cg: *mut f64, anti: c_int, incp: c_int) -> f64 {
    let refuse = |Cg| handle::refuse_words("RngStream_RandU01Of", Cg, f64::NAN);
    // SAFETY: the C contract.
    unsafe { draw::u01_of::<true>(Cg.cast(), draw::mode(anti, incp), refuse) }
}

/// Gives the same values and final state as `n` calls of RngStream_RandU01.
/// `out` may have any alignment, and may be NULL if `n` is 0.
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

/// RngStream_FillU01, with each value rounded to the nearest float that is below 1.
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

/// Gives the same values and final state as `n` calls of RngStream_RandInt.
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

/// RngStream_FillU01 on up to `threads` threads, or on all cores if that is 0. The values and the
/// final state do not depend on the count. No thread outlives the call.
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

/// For i from n - 1 down to 1, swaps items i and RngStream_RandInt(g, 0, i), as SSJ does.
/// `n` must be at most INT_MAX.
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
