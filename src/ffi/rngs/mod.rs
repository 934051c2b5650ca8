//! rngs.h: Park and Geyer's library, with its clock and its prompts.

mod prompt;

use crate::error::{Error, refusal};
use crate::ffi::support::last_error::{record, refuse_null};
use crate::os::{self, stdio};
use crate::park_geyer::{self, MODULUS};
use core::ffi::{c_int, c_long};
use prompt::{Input, read_integer};

/// Draws a uniform number in (0, 1) from the active stream. It cannot fail.
#[unsafe(no_mangle)]
pub extern "C" fn Rngs_Random() -> f64 {
    park_geyer::random()
}

/// Seeds stream 0 as Rngs_PutSeed would, and each other stream from the one before it.
#[unsafe(no_mangle)]
pub extern "C" fn Rngs_PlantSeeds(x: c_long) {
    if let Some(seed) = choose_seed("Rngs_PlantSeeds", x) {
        park_geyer::plant_seeds(seed);
    }
}

/// Sets the active stream's state to `x` mod 2^31 - 1. A negative `x` stands for the clock. If the
/// result is 0, it asks for a seed on stdout, and reads stdin. If the input ends there, the state
/// does not change.
#[unsafe(no_mangle)]
pub extern "C" fn Rngs_PutSeed(x: c_long) {
    if let Some(seed) = choose_seed("Rngs_PutSeed", x) {
        park_geyer::put_seed(seed);
    }
}

/// Writes the active stream's state to `*x`. If `x` is NULL, it writes nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn Rngs_GetSeed(x: *mut c_long) {
    if x.is_null() {
        return refuse_null("Rngs_GetSeed", "x", ());
    }
    // SAFETY: the C contract.
    unsafe { x.write(park_geyer::seed() as c_long) };
}

/// Makes stream `index` mod 256 the active one. If that is not stream 0 and Rngs_PlantSeeds has not
/// run, it first calls Rngs_PlantSeeds(123456789), which overwrites stream 0 too.
#[unsafe(no_mangle)]
pub extern "C" fn Rngs_SelectStream(index: c_int) {
    park_geyer::select_stream(index as u8);
}

/// Runs the book's self-test, and prints whether it passed. It reseeds all streams.
#[unsafe(no_mangle)]
pub extern "C" fn Rngs_TestRandom() {
    let verdict: &str = if park_geyer::self_test() {
        "\n The implementation of rngs.c is correct.\n\n"
    } else {
        "\n\x07 ERROR -- the implementation of rngs.c is not correct.\n\n"
    };
    stdio::print(|out| out.write_bytes(verdict.as_bytes()));
}

fn choose_seed(function: &str, x: c_long) -> Option<u32> {
    match u64::try_from(x).unwrap_or_else(|_| os::clock()) % u64::from(MODULUS) {
        0 => ask_for_seed(function),
        seed => Some(seed as u32),
    }
}

fn ask_for_seed(function: &str) -> Option<u32> {
    loop {
        stdio::print(|out| {
            out.write_bytes(b"\nEnter a positive integer seed (9 digits or less) >> ")
        });
        stdio::flush();
        match read_integer() {
            Input::Number(seed) if (1..MODULUS.into()).contains(&seed) => return Some(seed as u32),
            Input::Number(_) | Input::NoNumber => {
                stdio::print(|out| out.write_bytes(b"\nInput out of range ... try again\n"));
            }
            Input::End => {
                let error: Error = refusal!(
                    "end of input before a seed from 1 to {}; the state is unchanged",
                    MODULUS - 1
                );
                stdio::print_error(|out| writeln!(out, "{function}: {error}"));
                record(function, &error);
                return None;
            }
        }
    }
}
