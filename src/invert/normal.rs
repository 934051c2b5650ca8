//! The normal quantile, by the three rational functions of M. Wichura, "Algorithm AS 241: the
//! percentage points of the normal distribution", Applied Statistics 37(3), 1988.
#![allow(clippy::excessive_precision, reason = "the coefficients stand as published")]

use super::array::{LANES, invert_array, replace};
use super::logarithm::minus_ln;
use super::polynomial::polynomials;
use super::{check_scale, check_uniform, magnitude};
use crate::error::{Result, refusal};
use crate::output::Slot;
use crate::simd::{Backend, Register, Vector, dispatch, scalar};
use core::f64::consts::LN_2;

/// The far tail has less than this probability, e^−25.
const FAR_TAIL: f64 = 1.3887943864964021e-11;

/// The quantile at `u` in [0, 1], for a finite `mean` and a finite `sd` above 0.
#[inline]
pub fn normal(u: f64, mean: f64, sd: f64) -> Result<f64> {
    check_uniform(u)?;
    check_parameters(mean, sd)?;
    Ok(mean + sd * standard(u))
}

/// [`normal`] on every element, in place. A refused array is left as it was.
pub fn normal_array(u: &mut [f64], mean: f64, sd: f64) -> Result<()> {
    check_parameters(mean, sd)?;
    let many = |u: &mut [f64]| {
        dispatch!(|backend| {
            let mut tails = Tails { places: [0; CHUNK], values: [0.5; CHUNK] };
            for chunk in u.chunks_mut(CHUNK) {
                invert_chunk(backend.sixteen(), chunk, mean, sd, &mut tails);
            }
        })
    };
    invert_array(u, &many, &|u| mean + sd * standard(u))
}

#[inline(always)]
fn check_parameters(mean: f64, sd: f64) -> Result<()> {
    if !mean.is_finite() {
        return Err(refusal!("mean = {mean:?}; it must be finite"));
    }
    check_scale("sd", sd)
}

#[inline(always)]
fn standard(u: f64) -> f64 {
    if !(FAR_TAIL.to_bits()..(1.0 - FAR_TAIL).to_bits()).contains(&u.to_bits()) {
        return extreme(u);
    }
    let u = scalar(u);
    let z = if centrality(u).sign_bits() == 0 { centre(u) } else { near_tail(signed_logarithm(u)) };
    z.to_array()[0]
}

const CHUNK: usize = 512;

/// A chunk's values that lie in a tail, and where they came from.
struct Tails {
    places: [u16; CHUNK],
    values: [f64; CHUNK],
}

/// Only 15% of the values need a logarithm, so they are packed together and done apart.
/// None lies in the far tail.
#[inline(always)]
fn invert_chunk<R: Register>(
    kind: Vector<R>,
    chunk: &mut [f64],
    mean: f64,
    sd: f64,
    tails: &mut Tails,
) {
    let mut in_tails = [0u64; CHUNK / 64];
    let mut place = 0;
    replace(
        kind,
        chunk,
        #[inline(always)]
        |u| {
            let r = centrality(u);
            in_tails[place / 64] |= r.sign_bits() << (place % 64);
            place += LANES;
            r.by_sign(u, centre(u) * sd + mean)
        },
    );

    let mut count = 0;
    for (word, mut found) in in_tails.into_iter().enumerate() {
        while found != 0 {
            let place = 64 * word + found.trailing_zeros() as usize;
            (tails.places[count], tails.values[count]) = (place as u16, chunk[place]);
            count += 1;
            found &= found - 1;
        }
    }
    let padded = &mut tails.values[..count.next_multiple_of(LANES)];
    padded[count..].fill(0.0625);
    let groups = padded.as_chunks_mut::<LANES>().0;
    for group in groups.iter_mut() {
        signed_logarithm(kind.load(group)).store(Slot::from_values(group));
    }
    for group in groups {
        (near_tail(kind.load(group)) * sd + mean).store(Slot::from_values(group));
    }
    for (&place, &value) in tails.places[..count].iter().zip(&tails.values) {
        chunk[usize::from(place)] = value;
    }
}

const SIGN: u64 = 1 << 63;

/// Negative in the tails, which begin 0.425 from a half.
#[inline(always)]
fn centrality<R: Register>(u: Vector<R>) -> Vector<R> {
    u.all(0.180625) - (u - 0.5) * (u - 0.5)
}

#[inline(always)]
fn centre<R: Register>(u: Vector<R>) -> Vector<R> {
    (u - 0.5) * rational(centrality(u), &CENTRE)
}

/// −ln of the tail's probability, with the quantile's sign. `1 − u` is exact where it is used.
#[inline(always)]
fn signed_logarithm<R: Register>(u: Vector<R>) -> Vector<R> {
    minus_ln(u.min(u.all(1.0) - u)) | ((u - 0.5) & SIGN)
}

#[inline(always)]
fn near_tail<R: Register>(logarithm: Vector<R>) -> Vector<R> {
    rational((logarithm & !SIGN).sqrt() - 1.6, &NEAR_TAIL) | (logarithm & SIGN)
}

/// The far tail, and its edge.
#[cold]
fn extreme(u: f64) -> f64 {
    // Bits, because a subnormal number may trap, or be flushed to zero.
    let is_low = magnitude(u) < 0.5f64.to_bits();
    let p = if is_low { u.abs() } else { 1.0 - u };
    let size = match magnitude(p) {
        0 => f64::INFINITY,
        units @ ..0x10_0000_0000_0000 => {
            far_tail(minus_ln(scalar(units as i64 as f64 * f64::MIN_POSITIVE)) + 52.0 * LN_2)
        }
        _ if p < FAR_TAIL => far_tail(minus_ln(scalar(p))),
        _ => near_tail(minus_ln(scalar(p))).to_array()[0],
    };
    if is_low { -size } else { size }
}

fn far_tail<R: Register>(logarithm: Vector<R>) -> f64 {
    rational(logarithm.sqrt() - 5.0, &FAR_TAIL_TERMS).to_array()[0]
}

#[inline(always)]
fn rational<R: Register>(x: Vector<R>, coefficients: &[[f64; 8]; 2]) -> Vector<R> {
    let [above, below] = polynomials(x, coefficients);
    above / below
}

// Each numerator, then its denominator.
const CENTRE: [[f64; 8]; 2] = [
    [
        3.3871328727963666080e0,
        1.3314166789178437745e+2,
        1.9715909503065514427e+3,
        1.3731693765509461125e+4,
        4.5921953931549871457e+4,
        6.7265770927008700853e+4,
        3.3430575583588128105e+4,
        2.5090809287301226727e+3,
    ],
    [
        1.0,
        4.2313330701600911252e+1,
        6.8718700749205790830e+2,
        5.3941960214247511077e+3,
        2.1213794301586595867e+4,
        3.9307895800092710610e+4,
        2.8729085735721942674e+4,
        5.2264952788528545610e+3,
    ],
];
const NEAR_TAIL: [[f64; 8]; 2] = [
    [
        1.42343711074968357734e0,
        4.63033784615654529590e0,
        5.76949722146069140550e0,
        3.64784832476320460504e0,
        1.27045825245236838258e0,
        2.41780725177450611770e-1,
        2.27238449892691845833e-2,
        7.74545014278341407640e-4,
    ],
    [
        1.0,
        2.05319162663775882187e0,
        1.67638483018380384940e0,
        6.89767334985100004550e-1,
        1.48103976427480074590e-1,
        1.51986665636164571966e-2,
        5.47593808499534494600e-4,
        1.05075007164441684324e-9,
    ],
];
const FAR_TAIL_TERMS: [[f64; 8]; 2] = [
    [
        6.65790464350110377720e0,
        5.46378491116411436990e0,
        1.78482653991729133580e0,
        2.96560571828504891230e-1,
        2.65321895265761230930e-2,
        1.24266094738807843860e-3,
        2.71155556874348757815e-5,
        2.01033439929228813265e-7,
    ],
    [
        1.0,
        5.99832206555887937690e-1,
        1.36929880922735805310e-1,
        1.48753612908506148525e-2,
        7.86869131145613259100e-4,
        1.84631831751005468180e-5,
        1.42151175831644588870e-7,
        2.04426310338993978564e-15,
    ],
];
