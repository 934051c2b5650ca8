//! The back end for every CPU: the integer generator itself.

use super::backend::Backend;
use super::{Slot, State};
use crate::generator::{Generator, mrg32k3a::Mrg32k3a};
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
    fn enter<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    #[inline(always)]
    fn try_step(self, state: &mut State) -> Option<f64> {
        Some(state.as_integers(Mrg32k3a::next_raw).into())
    }

    fn fill(self, state: &mut State, out: &mut [Slot<f64>]) {
        state.as_integers(|generator| {
            out.iter_mut().for_each(|slot| slot.set(generator.next_u01()))
        });
    }
}
