//! C's arrays, strings and `malloc` blocks. Each function here relies on the C contract.

use super::last_error::null;
use crate::error::{Error, Result, refusal};
use crate::output::Slot;
use core::ffi::{CStr, c_char, c_ulong};

/// Moves a value into a `malloc` block.
pub fn allocate<T>(value: T) -> Result<*mut T> {
    const { assert!(align_of::<T>() <= 8, "no malloc aligns to less") };
    let block: *mut T = malloc(size_of::<T>())?.cast();
    // SAFETY: the block is new, and has the size and alignment of a `T`.
    unsafe { block.write(value) };
    Ok(block)
}

/// Drops and frees what [`allocate`] gave. NULL is ignored.
pub unsafe fn release<T>(block: *mut T) {
    if !block.is_null() {
        // SAFETY: the C contract: the block came from `allocate`, and is not used again.
        unsafe {
            block.drop_in_place();
            libc::free(block.cast());
        }
    }
}

/// Copies bytes into a C string in a `malloc` block.
pub fn allocate_string(bytes: &[u8]) -> Result<*mut c_char> {
    let block: *mut u8 = malloc(bytes.len() + 1)?;
    // SAFETY: the block is new, and one byte longer than `bytes`.
    unsafe {
        block.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
        block.add(bytes.len()).write(0);
    }
    Ok(block.cast())
}

fn malloc(size: usize) -> Result<*mut u8> {
    // SAFETY: malloc takes any size.
    let block: *mut u8 = unsafe { libc::malloc(size) }.cast();
    if block.is_null() { Err(refusal!("out of memory for {size} bytes")) } else { Ok(block) }
}

pub unsafe fn string<'a>(text: *const c_char) -> Option<&'a [u8]> {
    // SAFETY: the C contract.
    (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) }.to_bytes())
}

pub unsafe fn reference<'a, T>(pointer: *mut T, argument: &str) -> Result<&'a mut T> {
    // SAFETY: the C contract.
    unsafe { pointer.as_mut() }.ok_or_else(|| null(argument))
}

pub unsafe fn shared<'a, T>(pointer: *const T, argument: &str) -> Result<&'a T> {
    // SAFETY: the C contract.
    unsafe { pointer.as_ref() }.ok_or_else(|| null(argument))
}

/// An empty array may be NULL, as an empty `std::vector`'s is.
#[inline(always)]
fn try_array<T>(first: *mut T, length: usize) -> Option<*mut [T]> {
    if length == 0 {
        return Some(&mut []);
    }
    (!first.is_null() && length <= longest::<T>())
        .then_some(core::ptr::slice_from_raw_parts_mut(first, length))
}

pub const fn longest<T>() -> usize {
    isize::MAX as usize / size_of::<T>()
}

#[inline(always)]
fn array<T>(first: *mut T, length: usize, argument: &str) -> Result<*mut [T]> {
    /// Out of line, so that a valid call keeps its arguments in registers.
    #[cold]
    #[inline(never)]
    fn fault(is_null: bool, length: usize, most: usize, argument: &str) -> Error {
        if is_null {
            return null(argument);
        }
        refusal!("{argument} is said to have {length} elements; an array has at most {most}")
    }
    try_array(first, length).ok_or_else(|| fault(first.is_null(), length, longest::<T>(), argument))
}

#[inline(always)]
pub unsafe fn output<'a, T: Copy>(
    first: *mut T,
    length: usize,
    argument: &str,
) -> Result<&'a mut [Slot<T>]> {
    // SAFETY: the C contract; slots ask for neither alignment nor contents.
    Ok(unsafe { &mut *array(first.cast(), length, argument)? })
}

/// [`output`] without the reason.
#[inline(always)]
pub unsafe fn try_output<'a, T: Copy>(first: *mut T, length: usize) -> Option<&'a mut [Slot<T>]> {
    // SAFETY: as in `output`.
    Some(unsafe { &mut *try_array(first.cast(), length)? })
}

pub unsafe fn input<'a, T>(first: *const T, length: usize, argument: &str) -> Result<&'a [T]> {
    // SAFETY: the C contract; the array is only read.
    Ok(unsafe { &*array(first.cast_mut(), length, argument)? })
}

#[inline(always)]
pub unsafe fn in_place<'a, T>(first: *mut T, length: usize, argument: &str) -> Result<&'a mut [T]> {
    // SAFETY: the C contract.
    Ok(unsafe { &mut *array(first, length, argument)? })
}

/// Keeps all of each word, so that one above 2^32 is refused and not truncated.
pub unsafe fn read_seed(seed: *const c_ulong) -> Result<[u64; 6]> {
    // SAFETY: the C contract.
    let words: &[c_ulong] = unsafe { input(seed, 6, "seed") }?;
    Ok(core::array::from_fn(|i| words[i].into()))
}

pub unsafe fn write_seed(seed: *mut c_ulong, words: [u64; 6]) -> Result<()> {
    // SAFETY: the C contract.
    for (slot, word) in unsafe { output(seed, 6, "seed") }?.iter_mut().zip(words) {
        slot.set(word as c_ulong);
    }
    Ok(())
}
