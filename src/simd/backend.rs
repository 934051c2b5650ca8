//! An instruction set, as algorithms see it.

use super::register::Register;
use super::vector::Vector;
use core::ffi::CStr;

/// Holding a back end's value proves that the CPU has its instructions.
pub trait Backend: Copy {
    const NAME: &'static CStr;
    /// False for a stand-in, whose code is then left out.
    const EXISTS: bool = true;

    /// Four lanes, for short work.
    fn four(self) -> Vector<impl Register>;

    /// The widest register, or four lanes if that is more.
    #[inline(always)]
    fn widest(self) -> Vector<impl Register> {
        self.four()
    }

    /// Sixteen lanes: enough registers side by side to hide each operation's latency.
    #[inline(always)]
    fn sixteen(self) -> Vector<impl Register> {
        self.four().doubled().doubled()
    }

    /// Runs `work` in a function that is compiled for this back end. Mark `work`, and all that it
    /// calls, `#[inline(always)]`. A closure of more than two fields goes through memory;
    /// `argument` lets a third stay in a register.
    fn enter<A, R>(self, argument: A, work: impl FnOnce(A) -> R) -> R;
}
