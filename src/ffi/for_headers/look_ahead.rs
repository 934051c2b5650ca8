//! What the headers need for classic streams that look ahead.

use crate::error::Result;
use crate::ffi::RngStream_InitStreamAt;
use crate::ffi::handle::seal;
use crate::ffi::handle::{self, RngStream, RngStream_InfoState};
use crate::ffi::support::last_error::status;
use crate::ffi::support::pointers;
use crate::generator::Generator;
use crate::generator::mrg32k3a::{State, draw_int};
use crate::output::Mode;
use crate::output::whole::{to_int, to_long};
use core::ffi::{c_int, c_ulong};

/// Gives `to` the three positions and both flags of `from`. Its name stays. Unlike a copy of the
/// fields, this is right for a stream that looks ahead too.
///
/// # Returns
/// 0, or -1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Assign(to: RngStream, from: RngStream) -> c_int {
    // SAFETY: the C contract.
    status("RngStream_Assign", || unsafe { assign(to, from) })
}

/// For the headers: takes a stream that was just created, and gives one that looks ahead in its
/// place. For NULL, and if memory runs out, it gives `g` itself.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_LookAhead(g: RngStream) -> RngStream {
    // SAFETY: the C contract. The new block has room for the struct, the tail and the name.
    unsafe {
        if g.is_null() || seal::has_tail(g) {
            return g;
        }
        let name = pointers::string((*g).name).unwrap_or_default();
        let extended: RngStream = libc::malloc(seal::NAME_OFFSET + name.len() + 1).cast();
        if extended.is_null() {
            return g;
        }
        extended.write(*g);
        seal::add_tail(extended, name);
        handle::delete(g);
        extended
    }
}

/// For the headers: RngStream_InitStreamAt, after which a stream still looks ahead if it did before.
///
/// # Returns
/// 0, or -1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_InitAheadAt(
    g: RngStream,
    seed: *const c_ulong,
    stream: u64,
) -> c_int {
    // SAFETY: the C contract. A name in a tail has at least its NUL.
    unsafe {
        let name_in_tail = (!g.is_null() && seal::has_tail(g)).then(|| (*g).name);
        let status = RngStream_InitStreamAt(g, seed, stream);
        if let Some(name) = name_in_tail.filter(|_| status == 0) {
            name.write(0);
            (*g).name = name;
        }
        status
    }
}

/// For the headers: makes a nameless copy of `from` that looks ahead, in a `struct RngStream_Ahead`.
///
/// # Returns
/// 0, or -1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Embed(to: RngStream, from: RngStream) -> c_int {
    // SAFETY: the C contract; `assign` refuses NULL.
    status("RngStream_Embed", || unsafe { assign(to, from).map(|()| seal::add_tail(to, b"")) })
}

/// For the headers: ends a stream from RngStream_Embed, and frees its block. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Release(g: RngStream) {
    if !g.is_null() {
        // SAFETY: the C contract.
        unsafe { seal::remove_tail(g) };
    }
}

/// For the headers: RngStream_RandU01, which also makes the blocks of a stream that looks ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_Refill(g: RngStream) -> f64 {
    let refuse = move |g| handle::warn("RngStream_RandU01", g, f64::NAN);
    // SAFETY: the C contract.
    unsafe { draw(g, |state, mode| state.draw(mode, |u| u), |u| u, refuse) }
}

/// For the headers: the same for the RandInt of any edition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RngStream_RefillInt(g: RngStream, i: i64, j: i64) -> i64 {
    let refuse = move |g| handle::warn("RngStream_RandInt", g, i);
    let convert = move |u| to_long(u, i, j);
    // SAFETY: the C contract.
    unsafe {
        match (i32::try_from(i), i32::try_from(j)) {
            (Ok(i), Ok(j)) => {
                let convert = move |u| to_int(u, i, j).into();
                draw(g, move |state, mode| draw_int(state, mode, i, j), convert, refuse)
            }
            _ => draw(g, move |state, mode| state.draw(mode, convert), convert, refuse),
        }
    }
}

/// [`handle::draw`], which makes a block where one is due.
#[inline(always)]
unsafe fn draw<T>(
    g: RngStream,
    plainly: impl FnOnce(&mut State, Mode) -> T,
    convert: impl FnOnce(f64) -> T,
    refuse: impl FnOnce(RngStream) -> T,
) -> T {
    #[cold]
    #[inline(never)]
    unsafe fn after_planning<T>(
        g: RngStream,
        convert: impl FnOnce(f64) -> T,
        refuse: impl FnOnce(RngStream) -> T,
    ) -> T {
        // SAFETY: the C contract; `state` refuses NULL, and opens a seal.
        let u = unsafe {
            handle::state(g).and_then(|_| seal::take_from_new_block(g).or_else(|| handle::step(g)))
        };
        u.map_or_else(|| refuse(g), convert)
    }
    // SAFETY: the C contract.
    unsafe {
        if !g.is_null() {
            if let Some(u) = seal::take(g) {
                return convert(u);
            }
            if let Some((state, mode)) = seal::take_single(g) {
                return plainly(state, mode);
            }
        }
        after_planning(g, convert, refuse)
    }
}

#[inline(never)]
unsafe fn assign(to: RngStream, from: RngStream) -> Result<()> {
    // SAFETY: the C contract. Nothing of `to` is read.
    unsafe {
        let RngStream_InfoState { Cg, Bg, Ig, Anti, IncPrec, .. } = handle::fields(from, "from")?;
        if to.is_null() {
            return Err(handle::fault(to, "to"));
        }
        ((*to).Cg, (*to).Bg, (*to).Ig, (*to).Anti, (*to).IncPrec) = (Cg, Bg, Ig, Anti, IncPrec);
    }
    Ok(())
}
