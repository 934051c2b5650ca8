//! RandomStream.h: streams of any generator.

use super::support::last_error::{attempt, null, refuse_null, status};
use super::support::shuffle::shuffle;
use super::support::{pointers, saved_text};
use crate::checkpoint::Kind;
use crate::checkpoint::read::Record;
use crate::error::Result;
use core::ffi::{c_char, c_int, c_void};
use core::ptr::null_mut;

/// The fields are private.
pub struct RandomStream_State(pub(super) crate::RandomStream);

// The header finds the two pointers of `Ahead` at the handle's start.
const _: () = assert!(size_of::<RandomStream_State>() == size_of::<crate::RandomStream>());

/// A handle to a stream of any generator.
pub type RandomStream = *mut RandomStream_State;

/// Creates stream number `stream`, counted from 0 at `seed`. A NULL seed means the generator's
/// default seed. These are the names for `generator`, in any letter case, each with the number of
/// integers in its seed: mrg32k3a (6), mrg31k3p (6), lfsr113 (4), lfsr258 (5), philox4x32 (2),
/// mlcg1986 (2), mt19937 (1), well512 (16).
///
/// # Returns
/// The stream; or NULL if the name is unknown, the seed is invalid or has the wrong length, the
/// generator has no stream of that number, or there is no memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_Create(
    generator: *const c_char,
    seed: *const u64,
    seed_words: usize,
    stream: u64,
) -> RandomStream {
    // SAFETY: the C contract.
    attempt("RandomStream_Create", null_mut(), || unsafe {
        let name: &[u8] = pointers::string(generator).ok_or_else(|| null("generator"))?;
        let seed: Option<&[u64]> =
            if seed.is_null() { None } else { Some(pointers::input(seed, seed_words, "seed")?) };
        allocate(crate::RandomStream::new(name, seed, stream)?)
    })
}

/// Creates a stream that continues with the same numbers as `g`.
///
/// # Returns
/// The copy; or NULL if `g` is NULL or there is no memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_Copy(g: RandomStream) -> RandomStream {
    attempt("RandomStream_Copy", null_mut(), || {
        // SAFETY: the C contract.
        allocate(unsafe { pointers::shared(g, "g") }?.0.try_clone()?)
    })
}

/// Frees a stream. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_Delete(g: RandomStream) {
    // SAFETY: the C contract.
    unsafe { pointers::release(g) }
}

/// Goes back to the start of the stream. If `g` is NULL, it only sets the last error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_ResetStartStream(g: RandomStream) {
    // SAFETY: the C contract.
    unsafe { with("RandomStream_ResetStartStream", g, (), |g| g.reset_start_stream()) }
}

/// Goes back to the start of the current substream. If `g` is NULL, it only sets the last error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_ResetStartSubstream(g: RandomStream) {
    // SAFETY: the C contract.
    unsafe { with("RandomStream_ResetStartSubstream", g, (), |g| g.reset_start_substream()) }
}

/// Goes to the start of the next substream. After the last substream comes the first one of the
/// next stream. If `g` is NULL, it only sets the last error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_ResetNextSubstream(g: RandomStream) {
    // SAFETY: the C contract.
    unsafe { with("RandomStream_ResetNextSubstream", g, (), |g| g.reset_next_substream()) }
}

/// Goes to the start of this stream's substream number `substream`, counted from 0.
///
/// # Returns
/// 0; or -1 if `g` is NULL, or that substream would overlap the next stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_ResetSubstreamAt(g: RandomStream, substream: u64) -> c_int {
    status("RandomStream_ResetSubstreamAt", || {
        // SAFETY: the C contract.
        unsafe { pointers::reference(g, "g") }?.0.reset_substream_at(substream)
    })
}

/// Moves the current state by `steps`, backward if that is negative. The starts of the stream and
/// the substream stay.
///
/// # Returns
/// 0; or -1 if `g` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_Advance(g: RandomStream, steps: i64) -> c_int {
    status("RandomStream_Advance", || {
        // SAFETY: the C contract.
        unsafe { pointers::reference(g, "g") }.map(|g| g.0.advance(steps))
    })
}

/// Turns the antithetic mode on if `a` is not 0, and off otherwise. In that mode a draw gives 1 - u
/// instead of u. If `g` is NULL, it only sets the last error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_SetAntithetic(g: RandomStream, a: c_int) {
    // SAFETY: the C contract.
    unsafe { with("RandomStream_SetAntithetic", g, (), |g| g.set_antithetic(a != 0)) }
}

/// Draws a uniform number, strictly between 0 and 1. As an exception, an antithetic draw of lfsr258
/// can round to 1.
///
/// # Returns
/// The number; or NaN if `g` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_RandU01(g: RandomStream) -> f64 {
    // SAFETY: the C contract.
    unsafe { with("RandomStream_RandU01", g, f64::NAN, |g| g.u01()) }
}

/// Draws an exponential variate. It has the bits of RngInvert_Exponential for one uniform.
///
/// # Returns
/// The variate; or NaN, with no draw, if `g` is NULL, or `mean` is negative or not finite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_Exponential(g: RandomStream, mean: f64) -> f64 {
    // Out of line, so that the usual case needs no stack frame.
    #[inline(never)]
    fn otherwise(g: Option<&mut RandomStream_State>, mean: f64) -> f64 {
        attempt("RandomStream_Exponential", f64::NAN, || {
            g.ok_or_else(|| null("g"))?.0.exponential(mean)
        })
    }
    // SAFETY: the C contract.
    let mut g = unsafe { g.as_mut() };
    g.as_mut().and_then(|g| g.0.ready_exponential(mean)).unwrap_or_else(|| otherwise(g, mean))
}

/// Draws a normal variate. It has the bits of RngInvert_Normal for one uniform.
///
/// # Returns
/// The variate; or NaN, with no draw, if `g` is NULL, `sd` is negative, or `mean` or `sd` is not
/// finite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_Normal(g: RandomStream, mean: f64, sd: f64) -> f64 {
    #[inline(never)]
    fn otherwise(g: Option<&mut RandomStream_State>, mean: f64, sd: f64) -> f64 {
        attempt("RandomStream_Normal", f64::NAN, || g.ok_or_else(|| null("g"))?.0.normal(mean, sd))
    }
    // SAFETY: the C contract.
    let mut g = unsafe { g.as_mut() };
    g.as_mut().and_then(|g| g.0.ready_normal(mean, sd)).unwrap_or_else(|| otherwise(g, mean, sd))
}

/// Draws an integer from `i` to `j`, both included, as i + trunc((j - i + 1.0) * u) for one uniform
/// u. The result is at most `j` if i <= j.
///
/// # Returns
/// The number; or `i` if `g` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_RandInt(g: RandomStream, i: c_int, j: c_int) -> c_int {
    // SAFETY: the C contract.
    unsafe { with("RandomStream_RandInt", g, i, |g| g.int(i, j)) }
}

/// Draws a 64-bit integer from `i` to `j`, both included, by the formula of RandomStream_RandInt.
/// One draw has 31 or 32 bits, or 53 with lfsr258, so most integers of a wider range cannot occur.
///
/// # Returns
/// The number; or `i` if `g` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_RandLong(g: RandomStream, i: i64, j: i64) -> i64 {
    // SAFETY: the C contract.
    unsafe { with("RandomStream_RandLong", g, i, |g| g.long(i, j)) }
}

/// Writes `n` uniforms to `out`. The values and the final state are those of `n` calls of
/// RandomStream_RandU01.
///
/// # Returns
/// 0; or -1 if `g` is NULL, if `out` is NULL and `n` is not 0, or if `n` is too large for an array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_FillU01(g: RandomStream, out: *mut f64, n: usize) -> c_int {
    #[cold]
    #[inline(never)]
    unsafe fn refuse(g: RandomStream, out: *mut f64, n: usize) -> c_int {
        // SAFETY: the C contract.
        status("RandomStream_FillU01", || unsafe {
            pointers::reference(g, "g").and(pointers::output(out, n, "out").map(drop))
        })
    }
    // SAFETY: the C contract.
    unsafe {
        match (g.as_mut(), pointers::try_output(out, n)) {
            (Some(g), Some(out)) => g.0.fill_slots(out),
            _ => return refuse(g, out, n),
        }
    }
    0
}

/// Shuffles `n` items of `item_size` bytes each. For i from n - 1 down to 1, it swaps items i and
/// RandomStream_RandInt(g, 0, i), as the Java library SSJ does.
///
/// # Returns
/// 0; or -1 if `g` is NULL, if `items` is NULL and there are items, or if `n` is above INT_MAX or
/// too large for an array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_Shuffle(
    g: RandomStream,
    items: *mut c_void,
    n: usize,
    item_size: usize,
) -> c_int {
    // SAFETY: the C contract.
    status("RandomStream_Shuffle", || unsafe {
        let g = &mut pointers::reference(g, "g")?.0;
        shuffle(items, n, item_size, |out| g.fill_slots(out))
    })
}

/// Writes the stream as a record: a text that also names the generator and the format. Like
/// snprintf, it writes at most `size` bytes, with a NUL at the end. `text` may be NULL if `size` is
/// 0.
///
/// # Returns
/// The length of the whole record, without the NUL; or 0 if a pointer is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_Save(
    g: RandomStream,
    text: *mut c_char,
    size: usize,
) -> usize {
    // SAFETY: the C contract.
    attempt("RandomStream_Save", 0, || unsafe {
        let stream: &crate::RandomStream = &pointers::shared(g, "g")?.0;
        saved_text::save(text, size, |out| stream.write(out))
    })
}

/// Creates a stream from the first record in `text` that RandomStream_Save wrote. Other lines are
/// skipped. Unless `rest` is NULL, `*rest` then points past the record and any blank lines.
///
/// # Returns
/// The stream; or NULL if `text` is NULL, has no record, or its first record is damaged, or if
/// there is no memory. The last error then names the cause, and the line of any damage.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_Load(
    text: *const c_char,
    rest: *mut *const c_char,
) -> RandomStream {
    // SAFETY: the C contract.
    attempt("RandomStream_Load", null_mut(), || unsafe {
        saved_text::load(text, rest, Kind::RandomStream, any_of)
    })
}

pub(super) fn any_of(record: &Record) -> Result<RandomStream> {
    allocate(crate::RandomStream::from_record(record)?)
}

/// Tells whether `text` holds a record for RandomStream_Load, whole or damaged. Load fails both at
/// the end of a log and on a damaged record, so use this to tell the two cases apart.
///
/// # Returns
/// 1 if a record starts anywhere in `text`; 0 if none does; or -1 if `text` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_HasRecord(text: *const c_char) -> c_int {
    // SAFETY: the C contract.
    attempt("RandomStream_HasRecord", -1, || unsafe {
        saved_text::has_record(text, Kind::RandomStream)
    })
}

#[inline(never)]
fn allocate(stream: crate::RandomStream) -> Result<RandomStream> {
    pointers::allocate(RandomStream_State(stream))
}

#[inline(always)]
pub(super) unsafe fn with<T>(
    function: &str,
    g: RandomStream,
    refused: T,
    work: impl FnOnce(&mut crate::RandomStream) -> T,
) -> T {
    // SAFETY: the C contract.
    match unsafe { g.as_mut() } {
        Some(g) => work(&mut g.0),
        None => refuse_null(function, "g", refused),
    }
}
