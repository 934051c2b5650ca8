//! One element of a caller's output array.

use core::mem::MaybeUninit;

/// Room for a `T` that may be uninitialised and may sit at any address.
#[derive(Clone, Copy)]
#[repr(C, packed)]
pub struct Slot<T: Copy>(MaybeUninit<T>);

impl<T: Copy> Slot<T> {
    /// For buffers alone: stored into [`Self::from_values`], it would destroy a value.
    pub const EMPTY: Self = Self(MaybeUninit::uninit());

    #[inline(always)]
    pub fn from_values(values: &mut [T]) -> &mut [Self] {
        // SAFETY: a slot has the size of a `T` and no alignment, and callers only `set` it.
        unsafe { core::slice::from_raw_parts_mut(values.as_mut_ptr().cast(), values.len()) }
    }

    #[inline(always)]
    pub fn set(&mut self, value: T) {
        self.0 = MaybeUninit::new(value);
    }

    /// # Safety
    /// The slot must have been set.
    #[inline(always)]
    pub unsafe fn get(self) -> T {
        // SAFETY: the caller's promise.
        unsafe { self.0.assume_init() }
    }
}
