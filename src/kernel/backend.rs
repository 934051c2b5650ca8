//! What a back end offers, and which one this process uses.

use super::{Slot, State};
use crate::generator::mrg32k3a::Mrg32k3a;
use std::ffi::{CStr, c_char};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

pub use super::portable::Portable;

#[cfg(target_arch = "x86_64")]
pub type Tuned = super::avx2::Avx2;
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
pub type Tuned = super::neon::Neon;
#[cfg(not(any(target_arch = "x86_64", all(target_arch = "aarch64", target_feature = "neon"))))]
pub type Tuned = Portable;

/// Holding a back end's value proves that the CPU has its instructions.
pub trait Backend: Copy {
    const NAME: &'static CStr;

    fn is_supported() -> bool;

    /// # Safety
    /// [`Self::is_supported`] must be true.
    unsafe fn new() -> Self;

    /// Runs `work` in a function that is compiled for this back end. A closure of more than two
    /// fields goes through memory; `argument` lets a third stay in a register.
    fn enter<A, R>(self, argument: A, work: impl FnOnce(A) -> R) -> R;

    /// `N` steps, unless one of them is of the rare kind that needs integers.
    fn try_steps<const N: usize>(self, state: &mut State) -> Option<[f64; N]>;

    /// One step. The result is a whole number in `1..=m1`.
    #[inline(always)]
    fn step(self, state: &mut State) -> f64 {
        #[cold]
        #[inline(never)]
        fn in_integers(state: &mut State) -> f64 {
            state.as_integers(Mrg32k3a::next_raw).into()
        }
        match self.try_steps(state) {
            Some([z]) => z,
            None => in_integers(state),
        }
    }

    /// Writes one plain uniform to every slot.
    fn fill(self, state: &mut State, out: &mut [Slot<f64>]);

    /// `sum × x + term` in every lane, rounded twice.
    #[inline(always)]
    fn horner_step<const L: usize>(self, sum: &mut [f64; L], x: &[f64; L], term: f64) {
        for (sum, x) in sum.iter_mut().zip(x) {
            *sum = *sum * x + term;
        }
    }

    /// Bit `i` is the sign bit of `values[i]`.
    #[inline(always)]
    fn sign_bits(self, values: [f64; 4]) -> u64 {
        values.iter().rfold(0, |bits, value| bits << 1 | value.to_bits() >> 63)
    }
}

/// Zero, so that a draw tests it and both flags at once.
const TUNED: u32 = 0;
const UNDECIDED: u32 = 1;
const PORTABLE: u32 = 2;
static CHOICE: AtomicU32 = AtomicU32::new(UNDECIDED);

/// The tuned back end, if it is in use.
#[inline(always)]
pub fn tuned() -> Option<Tuned> {
    decide_once();
    tuned_if_decided()
}

#[inline(always)]
pub fn decide_once() {
    if CHOICE.load(Relaxed) == UNDECIDED {
        decide();
    }
}

/// [`tuned`] without a call, and so without a stack frame. It is `None` until the choice is made.
#[inline(always)]
pub fn tuned_if_decided() -> Option<Tuned> {
    // SAFETY: only `decide` stores TUNED, and it asks `is_supported` first.
    (CHOICE.load(Relaxed) == TUNED).then(|| unsafe { Tuned::new() })
}

/// Racing threads reach the same answer, so this needs no lock.
#[cold]
#[inline(never)]
fn decide() {
    // SAFETY: the name is a C string, and getenv gives NULL or another. (`std::env` would
    // allocate, which a draw must not.)
    let forced: bool = unsafe {
        let value: *const c_char = libc::getenv(c"RNGSTREAMS_BACKEND".as_ptr());
        !value.is_null() && CStr::from_ptr(value).to_bytes().eq_ignore_ascii_case(b"portable")
    };
    let choice = if !forced && Tuned::is_supported() { TUNED } else { PORTABLE };
    // SAFETY: as above, and the format matches its arguments.
    unsafe {
        let verbose = libc::getenv(c"RNGSTREAMS_VERBOSE".as_ptr());
        if CHOICE.swap(choice, Relaxed) == UNDECIDED && !verbose.is_null() && *verbose as u8 == b'1'
        {
            eprintln!(
                "rngstreams {}, {}",
                env!("CARGO_PKG_VERSION"),
                backend_name().to_string_lossy()
            );
        }
    }
}

/// The back end in use: "avx2", "neon" or "portable".
pub fn backend_name() -> &'static CStr {
    if tuned().is_some() { Tuned::NAME } else { Portable::NAME }
}

/// Compiles an expression once for each back end, and runs it on the one in use.
macro_rules! dispatch {
    (|$backend:ident| $work:expr) => {
        if let Some($backend) = $crate::kernel::tuned() {
            $backend.enter(
                (),
                #[inline(always)]
                move |()| $work,
            )
        } else {
            let $backend = $crate::kernel::Portable;
            $backend.enter(
                (),
                #[inline(always)]
                move |()| $work,
            )
        }
    };
}
pub(crate) use dispatch;
