//! What the inline draws of RandomStream.h call.
#![allow(non_upper_case_globals)]

use crate::ffi::random_stream::*;
use core::{ffi::c_int, ptr::null};

/// A stream starts with the values that it has made ahead of time.
#[repr(C)]
pub struct RandomStream_Values {
    next: *const f64,
    end: *const f64,
}

/// What an inline draw reads, and writes back, in the place of a NULL stream.
#[unsafe(no_mangle)]
pub static mut RandomStream_NoValues: RandomStream_Values =
    RandomStream_Values { next: null(), end: null() };

/// RandomStream_RandU01, under a name that older libraries lack.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn RandomStream_Refill(g: RandomStream) -> f64 {
    // SAFETY: the C contract.
    unsafe { with("RandomStream_RandU01", g, f64::NAN, |g| g.u01_from_empty()) }
}

/// The type of RandomStream_Refill.
pub type RandomStream_Refiller = unsafe extern "C" fn(g: RandomStream) -> f64;

/// RandomStream_Refill, as data. That is bound when a program starts, and so stops one on an older
/// library before the inline draw can misread a stream.
#[unsafe(no_mangle)]
pub static RandomStream_RefillPointer: RandomStream_Refiller = RandomStream_Refill;

/// The type of RandomStream_Calls.
#[repr(C)]
pub struct RandomStream_CallTable {
    RandInt: unsafe extern "C" fn(g: RandomStream, i: c_int, j: c_int) -> c_int,
    Exponential: unsafe extern "C" fn(g: RandomStream, mean: f64) -> f64,
    Normal: unsafe extern "C" fn(g: RandomStream, mean: f64, sd: f64) -> f64,
}

/// The functions that the other inline draws fall back on, as data for the same reason.
#[unsafe(no_mangle)]
pub static RandomStream_Calls: RandomStream_CallTable = RandomStream_CallTable {
    RandInt: RandomStream_RandInt,
    Exponential: RandomStream_Exponential,
    Normal: RandomStream_Normal,
};
