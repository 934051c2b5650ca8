//! The normal quantile, by the three rational functions of M. Wichura, "Algorithm AS 241: the
//! percentage points of the normal distribution", Applied Statistics 37(3), 1988.
#![allow(clippy::excessive_precision, reason = "the coefficients stand as published")]

use super::array::{LANES, invert_array, invert_runs, replace};
use super::logarithm::Reduced;
use super::polynomial::polynomials;
use super::{check_scale, check_uniform, magnitude, wrong};
use crate::error::Result;
use crate::simd::{Backend, Register, Vector, dispatch, scalar};
use core::f64::consts::LN_2;

/// The far tail has less than this probability, e^−25.
pub const FAR_TAIL: f64 = 1.3887943864964021e-11;

/// The quantile at `u` in [0, 1], for a finite `mean` and a finite `sd` of 0 or more.
/// An `sd` of 0 gives the mean.
#[inline(always)]
pub fn normal(u: f64, mean: f64, sd: f64) -> Result<f64> {
    check_uniform(u)?;
    Ok(if check_parameters(mean, sd)? { mean + sd * standard(u) } else { mean })
}

/// [`normal`] on every element, in place. A refused array is left as it was.
#[inline(always)]
pub fn normal_array(u: &mut [f64], mean: f64, sd: f64) -> Result<()> {
    if !check_parameters(mean, sd)? {
        return invert_runs(u, &|u| u.fill(mean), &|_| mean);
    }
    let many = move |u: &mut [f64]| {
        dispatch!(|backend| {
            let mut tails = Tails { places: [[0; 2]; CHUNK + 4], values: [0.0; BATCH] };
            for chunk in u.chunks_mut(CHUNK) {
                invert_chunk(backend.sixteen(), chunk, mean, sd, &mut tails);
            }
        })
    };
    invert_array(
        u,
        LANES,
        many,
        #[inline(always)]
        move |u| mean + sd * standard(u),
    )
}

/// Whether `sd` is above 0.
#[inline(always)]
pub(crate) fn check_parameters(mean: f64, sd: f64) -> Result<bool> {
    if !mean.is_finite() {
        return Err(wrong("mean", mean, "finite"));
    }
    check_scale("sd", sd)
}

#[inline(always)]
fn standard(u: f64) -> f64 {
    if !(FAR_TAIL.to_bits()..(1.0 - FAR_TAIL).to_bits()).contains(&u.to_bits()) {
        return extreme(u);
    }
    let u = scalar(u);
    let z = match centrality(u) {
        r if r.sign_bits() == 0 => (u - 0.5) * ratio(polynomials(r, &CENTRE)),
        _ => near_tail(Reduced::of(tail_probability(u)).minus_ln().sqrt()) | sign(u),
    };
    z.to_array()[0]
}

const CHUNK: usize = 512;

/// A chunk seldom has more values in the tails. Room for all would not fit a coroutine's stack.
const BATCH: usize = 128;

/// For each four bits, the places of those that are set, 16 bits each, and their count.
const SET_LANES: [(u64, usize); 16] = {
    let mut table = [(0, 0); 16];
    let mut index = 0;
    while index < 64 {
        let (bits, lane) = (index / 4, index % 4);
        let (places, count) = &mut table[bits];
        if bits >> lane & 1 == 1 {
            *places |= (lane as u64) << (16 * *count);
            *count += 1;
        }
        index += 1;
    }
    table
};

/// A chunk's values that lie in a tail, and where they came from.
struct Tails {
    places: [[u8; 2]; CHUNK + 4],
    values: [f64; BATCH],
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
    let (mut place, mut count) = (0, 0);
    replace(
        kind,
        chunk,
        #[inline(always)]
        |u| {
            let r = centrality(u);
            // Without a branch on any value, which the CPU could not predict.
            for shift in [0, 4, 8, 12] {
                let (lanes, found) = SET_LANES[(r.sign_bits() >> shift & 15) as usize];
                tails.places[count % CHUNK..][..4]
                    .as_flattened_mut()
                    .copy_from_slice(&(place + lanes).to_le_bytes());
                (place, count) = (place + 0x0004_0004_0004_0004, count + found);
            }
            (u, polynomials(r, &CENTRE))
        },
        #[inline(always)]
        |(u, sums)| centrality(u).by_sign(u, (u - 0.5) * ratio(sums) * sd + mean),
    );

    for places in tails.places[..count].chunks(BATCH) {
        invert_tails(kind, chunk, mean, sd, places, &mut tails.values);
    }
}

#[inline(always)]
fn invert_tails<R: Register>(
    kind: Vector<R>,
    chunk: &mut [f64],
    mean: f64,
    sd: f64,
    places: &[[u8; 2]],
    room: &mut [f64; BATCH],
) {
    let values = &mut room[..places.len().next_multiple_of(LANES)];
    let places = places.iter().map(|&place| usize::from(u16::from_le_bytes(place)));
    values.last_chunk_mut::<LANES>().into_iter().for_each(|padding| padding.fill(0.0625));
    for (value, place) in values.iter_mut().zip(places.clone()) {
        *value = chunk[place];
    }
    replace(
        kind,
        values,
        #[inline(always)]
        |u| (Reduced::of(tail_probability(u)), sign(u)),
        #[inline(always)]
        |(reduced, sign)| reduced.minus_ln() | sign,
    );
    replace(
        kind,
        values,
        #[inline(always)]
        |logarithm| ((logarithm & !SIGN).sqrt(), logarithm & SIGN),
        #[inline(always)]
        |(root, sign)| (near_tail(root) | sign) * sd + mean,
    );
    for (&value, place) in values.iter().zip(places) {
        chunk[place] = value;
    }
}

const SIGN: u64 = 1 << 63;

/// Negative in the tails, which begin 0.425 from a half.
#[inline(always)]
fn centrality<R: Register>(u: Vector<R>) -> Vector<R> {
    u.all(CENTRE_EDGE) - (u - 0.5) * (u - 0.5)
}

/// Exact: `1 − u` is used only where `u` is at least a half.
#[inline(always)]
fn tail_probability<R: Register>(u: Vector<R>) -> Vector<R> {
    u.min(u.all(1.0) - u)
}

/// The quantile's sign bit.
#[inline(always)]
fn sign<R: Register>(u: Vector<R>) -> Vector<R> {
    (u - 0.5) & SIGN
}

/// The quantile's size, from the root of −ln(p).
#[inline(always)]
fn near_tail<R: Register>(root: Vector<R>) -> Vector<R> {
    ratio(polynomials(root - NEAR_SHIFT, &NEAR_TAIL))
}

/// The far tail, and its edge.
#[cold]
fn extreme(u: f64) -> f64 {
    // Bits, because a subnormal number may trap, or be flushed to zero.
    let is_low = magnitude(u) < 0.5f64.to_bits();
    let p = if is_low { u.abs() } else { 1.0 - u };
    let minus_ln = |p: f64| Reduced::of(scalar(p)).minus_ln();
    let size = match magnitude(p) {
        0 => scalar(f64::INFINITY),
        units @ ..0x10_0000_0000_0000 => {
            far_tail((minus_ln(units as i64 as f64 * f64::MIN_POSITIVE) + 52.0 * LN_2).sqrt())
        }
        _ if p < FAR_TAIL => far_tail(minus_ln(p).sqrt()),
        _ => near_tail(minus_ln(p).sqrt()),
    };
    (if is_low { size | SIGN } else { size }).to_array()[0]
}

fn far_tail<R: Register>(root: Vector<R>) -> Vector<R> {
    ratio(polynomials(root - FAR_SHIFT, &FAR_TAIL_TERMS))
}

#[inline(always)]
fn ratio<R: Register>([above, below]: [Vector<R>; 2]) -> Vector<R> {
    above / below
}

/// 0.425²
pub const CENTRE_EDGE: f64 = 0.180625;
/// What the near tail takes from its root.
pub const NEAR_SHIFT: f64 = 1.6;
/// The same for the far tail.
pub const FAR_SHIFT: f64 = 5.0;

/// The numerator, then the denominator.
pub const CENTRE: [[f64; 8]; 2] = [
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
/// The same for the near tail.
pub const NEAR_TAIL: [[f64; 8]; 2] = [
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
/// The same for the far tail.
pub const FAR_TAIL_TERMS: [[f64; 8]; 2] = [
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
