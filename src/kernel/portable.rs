//! The back end for every CPU: the integer generator itself.

use super::backend::Backend;
use super::{Slot, State};
use crate::generator::Generator;
use std::ffi::CStr;

#[derive(Clone, Copy)]
pub struct Portable;

impl Backend for Portable {
    const NAME: &'static CStr = c"portable";

    fn is_supported() -> bool {
        true
    }

    unsafe fn new() -> Self {
        Self
    }

    // Out of line, so that the tuned path does not pay for this one's registers.
    #[inline(never)]
    fn enter<A, R>(self, argument: A, work: impl FnOnce(A) -> R) -> R {
        work(argument)
    }

    #[inline(always)]
    fn try_steps<const N: usize>(self, state: &mut State) -> Option<[f64; N]> {
        Some(state.as_integers(|generator| std::array::from_fn(|_| generator.next_raw().into())))
    }

    fn fill(self, state: &mut State, out: &mut [Slot<f64>]) {
        state.as_integers(|generator| {
            out.iter_mut().for_each(|slot| slot.set(generator.next_u01()))
        });
    }
}
