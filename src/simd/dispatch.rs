//! Which back end this process uses, and how work gets there.

use super::backend::Backend;
use super::plain::Portable;
use crate::os;
use core::ffi::CStr;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

/// The back end with fused operations that serves single draws and short fills.
#[cfg(target_arch = "x86_64")]
pub type Narrow = super::avx2::Avx2;
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
pub type Narrow = super::neon::Neon;
#[cfg(not(any(target_arch = "x86_64", all(target_arch = "aarch64", target_feature = "neon"))))]
pub type Narrow = Portable<8>;

/// The back end for long work, where it differs.
#[cfg(all(target_arch = "x86_64", not(plain_avx512)))]
pub type Wide = super::avx512::Avx512;
#[cfg(any(not(target_arch = "x86_64"), plain_avx512))]
pub type Wide = Portable<8>;

/// Zero in the low byte for both fused back ends, so that a draw tests it and its flags at once.
const NARROW: u32 = 0;
const WIDE: u32 = 1 << 8;
const UNDECIDED: u32 = 1;
const PORTABLE: u32 = 2;
static CHOICE: AtomicU32 = AtomicU32::new(UNDECIDED);

#[inline(always)]
pub fn is_decided() -> bool {
    CHOICE.load(Relaxed) != UNDECIDED
}

#[inline(always)]
pub fn decide_once() {
    if !is_decided() {
        decide();
    }
}

/// Makes no call, and so needs no stack frame. It is `None` until the choice is made.
#[inline(always)]
pub fn narrow() -> Option<Narrow> {
    // SAFETY: only `decide` stores NARROW or WIDE, and it asks `is_supported` first.
    (Narrow::EXISTS && CHOICE.load(Relaxed) as u8 == 0).then(|| unsafe { Narrow::new() })
}

#[inline(always)]
pub fn wide() -> Option<Wide> {
    // SAFETY: only `decide` stores WIDE, and it asks `is_supported` first.
    (Wide::EXISTS && CHOICE.load(Relaxed) == WIDE).then(|| unsafe { Wide::new() })
}

/// Racing threads reach the same answer, so this needs no lock.
#[cold]
#[inline(never)]
fn decide() {
    let choice = os::with_variable(c"RNGSTREAMS_BACKEND", |wanted| {
        let is = |name: &CStr| wanted.eq_ignore_ascii_case(name.to_bytes());
        match Narrow::is_supported() && !is(<Portable>::NAME) {
            true if Wide::is_supported() && !is(Narrow::NAME) => WIDE,
            true => NARROW,
            false => PORTABLE,
        }
    });
    let is_first = CHOICE.swap(choice, Relaxed) == UNDECIDED;
    if is_first && os::with_variable(c"RNGSTREAMS_VERBOSE", |value| !matches!(value, b"" | b"0")) {
        os::stdio::print_error(|out| {
            out.write_bytes(concat!("rngstreams ", env!("CARGO_PKG_VERSION"), ", ").as_bytes());
            out.write_bytes(backend_name().to_bytes());
            out.write_bytes(b"\n");
        });
    }
}

pub fn backend_name() -> &'static CStr {
    decide_once();
    match CHOICE.load(Relaxed) {
        WIDE => Wide::NAME,
        NARROW => Narrow::NAME,
        _ => <Portable>::NAME,
    }
}

/// Compiles an expression once for each back end, and runs it on the one in use. With `else`, the
/// portable back end runs that expression in its place.
macro_rules! dispatch {
    (|$backend:pat_param| $work:expr) => {
        $crate::simd::dispatch!(|$backend| $work, else $crate::simd::dispatch!(
            on $crate::simd::Portable::<4>, |$backend| $work
        ))
    };
    (|$backend:pat_param| $work:expr, else $plainly:expr) => {{
        $crate::simd::decide_once();
        if let Some(wide) = $crate::simd::wide() {
            $crate::simd::dispatch!(on wide, |$backend| $work)
        } else if let Some(narrow) = $crate::simd::narrow() {
            $crate::simd::dispatch!(on narrow, |$backend| $work)
        } else {
            $plainly
        }
    }};
    (on $chosen:expr, |$backend:pat_param| $work:expr) => {
        $crate::simd::Backend::enter($chosen, $chosen, #[inline(always)] move |$backend| $work)
    };
}
pub(crate) use dispatch;
