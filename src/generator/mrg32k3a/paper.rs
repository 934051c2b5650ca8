//! The floating-point step of the 1999 paper, for a fork whose words are not whole numbers from 0
//! to 2^32 − 1. Its roundings then decide the result, so each operation stands as it does there.
#![forbid(unsafe_code)]

use super::definition::{M1, M2, NORM, X_MULTIPLIERS as X, Y_MULTIPLIERS as Y};
use super::state::State;
use super::step::combine;
use crate::generator::mrg::Words;
use crate::output::Mode;

#[cold]
#[inline(never)]
pub fn draw(State(words): &mut State, mode: Mode) -> f64 {
    mode.value(|| {
        let Words { x, y } = *words;
        let x3 = reduced(X[1] as f64 * x[1] + X[0] as f64 * x[0], M1.into());
        let y3 = reduced(Y[2] as f64 * y[2] + Y[0] as f64 * y[0], M2.into());
        *words = Words { x: [x[1], x[2], x3], y: [y[1], y[2], y3] };
        combine(x3, y3) * NORM
    })
}

fn reduced(sum: f64, modulus: f64) -> f64 {
    let rest = sum - libm::trunc(sum / modulus) * modulus;
    if rest < 0.0 { rest + modulus } else { rest }
}
