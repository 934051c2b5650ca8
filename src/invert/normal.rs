//! The normal quantile, by the three rational functions of M. Wichura, "Algorithm AS 241: the
//! percentage points of the normal distribution", Applied Statistics 37(3), 1988.
#![allow(clippy::excessive_precision, reason = "the coefficients stand as published")]

use super::lanes::{LANES, lanes, polynomials, replace};
use super::logarithm::minus_ln;
use super::{check_scale, check_uniform, check_uniforms};
use crate::error::{Result, refusal};
use crate::kernel::{Backend, Portable, dispatch};
use crate::output::TWO_TO_52;
use std::f64::consts::LN_2;

/// The far tail has less than this probability, e^−25.
const FAR_TAIL: f64 = 1.3887943864964021e-11;

/// The quantile at `u` in [0, 1], for a finite `mean` and a finite `sd` above 0.
#[inline]
pub fn normal(u: f64, mean: f64, sd: f64) -> Result<f64> {
    check_uniform(u)?;
    check_parameters(mean, sd)?;
    let z: f64 = match u {
        _ if centrality(u) >= 0.0 => centre(Portable, [u])[0],
        _ if in_far_tail(u) => far_tail(u),
        _ => near_tail(Portable, [u], minus_ln(Portable, [tail_probability(u)]))[0],
    };
    Ok(mean + sd * z)
}

/// [`normal`] on every element, in place. A refused array is left as it was.
pub fn normal_array(u: &mut [f64], mean: f64, sd: f64) -> Result<()> {
    check_parameters(mean, sd)?;
    check_uniforms(u)?;
    dispatch!(|backend| {
        let mut tails = Tails {
            places: [0; CHUNK],
            uniforms: [0.5; CHUNK],
            values: [[0.0; LANES]; CHUNK / LANES],
        };
        for chunk in u.chunks_mut(CHUNK) {
            invert_chunk(backend, chunk, mean, sd, &mut tails);
        }
    });
    Ok(())
}

const CHUNK: usize = 512;

/// A chunk's values that lie in a tail, and where they came from.
struct Tails {
    places: [u16; CHUNK],
    uniforms: [f64; CHUNK],
    values: [[f64; LANES]; CHUNK / LANES],
}

/// Only 15% of the values need a logarithm, so they are packed together and done apart.
#[inline(always)]
fn invert_chunk(backend: impl Backend, chunk: &mut [f64], mean: f64, sd: f64, tails: &mut Tails) {
    let mut in_tails: [u64; CHUNK / 64] = [0; CHUNK / 64];
    let mut place: usize = 0;
    replace(
        chunk,
        #[inline(always)]
        |u| {
            let (r, z): ([f64; LANES], [f64; LANES]) =
                (lanes(|i| centrality(u[i])), centre(backend, u));
            let found: u64 =
                r.as_chunks().0.iter().rfold(0, |bits, &r| bits << 4 | backend.sign_bits(r));
            in_tails[place / 64] |= found << (place % 64);
            place += LANES;
            lanes(|i| if r[i].is_sign_negative() { u[i] } else { mean + sd * z[i] })
        },
    );

    let mut count: usize = 0;
    for (word, mut found) in in_tails.into_iter().enumerate() {
        while found != 0 {
            let place: usize = 64 * word + found.trailing_zeros() as usize;
            (tails.places[count], tails.uniforms[count]) = (place as u16, chunk[place]);
            count += 1;
            found &= found - 1;
        }
    }
    // Past `count`, the last group holds stale uniforms, whose results go unused.
    let groups: &[[f64; LANES]] = &tails.uniforms.as_chunks().0[..count.div_ceil(LANES)];
    for (u, value) in groups.iter().zip(&mut tails.values) {
        *value = minus_ln(backend, lanes(|i| tail_probability(u[i])));
    }
    for (&u, value) in groups.iter().zip(&mut tails.values) {
        let z: [f64; LANES] = near_tail(backend, u, *value);
        *value = lanes(|i| mean + sd * z[i]);
    }
    for (&place, &value) in tails.places[..count].iter().zip(tails.values.as_flattened()) {
        chunk[usize::from(place)] = value;
    }
    if groups.as_flattened().iter().fold(false, |any, &u| any | in_far_tail(u)) {
        for (&place, &u) in tails.places[..count].iter().zip(&tails.uniforms) {
            if in_far_tail(u) {
                chunk[usize::from(place)] = mean + sd * far_tail(u);
            }
        }
    }
}

#[inline(always)]
fn check_parameters(mean: f64, sd: f64) -> Result<()> {
    if !mean.is_finite() {
        return Err(refusal!("mean = {mean:?}; it must be finite"));
    }
    check_scale("sd", sd)
}

/// Negative in the tails, which begin 0.425 from a half.
#[inline(always)]
fn centrality(u: f64) -> f64 {
    0.180625 - (u - 0.5) * (u - 0.5)
}

#[inline(always)]
fn in_far_tail(u: f64) -> bool {
    tail_probability(u) < FAR_TAIL
}

/// Exact: `1 − u` is used only where `u` is at least a half.
#[inline(always)]
fn tail_probability(u: f64) -> f64 {
    (if u < 1.0 - u { u } else { 1.0 - u }).abs()
}

#[inline(always)]
fn centre<const L: usize>(backend: impl Backend, u: [f64; L]) -> [f64; L] {
    const ABOVE: [f64; 8] = [
        3.3871328727963666080e0,
        1.3314166789178437745e+2,
        1.9715909503065514427e+3,
        1.3731693765509461125e+4,
        4.5921953931549871457e+4,
        6.7265770927008700853e+4,
        3.3430575583588128105e+4,
        2.5090809287301226727e+3,
    ];
    const BELOW: [f64; 8] = [
        1.0,
        4.2313330701600911252e+1,
        6.8718700749205790830e+2,
        5.3941960214247511077e+3,
        2.1213794301586595867e+4,
        3.9307895800092710610e+4,
        2.8729085735721942674e+4,
        5.2264952788528545610e+3,
    ];
    let ratio: [f64; L] = rational(backend, lanes(|i| centrality(u[i])), &ABOVE, &BELOW);
    lanes(|i| (u[i] - 0.5) * ratio[i])
}

#[inline(always)]
fn near_tail<const L: usize>(backend: impl Backend, u: [f64; L], minus_ln_p: [f64; L]) -> [f64; L] {
    const ABOVE: [f64; 8] = [
        1.42343711074968357734e0,
        4.63033784615654529590e0,
        5.76949722146069140550e0,
        3.64784832476320460504e0,
        1.27045825245236838258e0,
        2.41780725177450611770e-1,
        2.27238449892691845833e-2,
        7.74545014278341407640e-4,
    ];
    const BELOW: [f64; 8] = [
        1.0,
        2.05319162663775882187e0,
        1.67638483018380384940e0,
        6.89767334985100004550e-1,
        1.48103976427480074590e-1,
        1.51986665636164571966e-2,
        5.47593808499534494600e-4,
        1.05075007164441684324e-9,
    ];
    let size: [f64; L] = rational(backend, lanes(|i| minus_ln_p[i].sqrt() - 1.6), &ABOVE, &BELOW);
    lanes(|i| size[i].copysign(u[i] - 0.5))
}

#[cold]
fn far_tail(u: f64) -> f64 {
    const ABOVE: [f64; 8] = [
        6.65790464350110377720e0,
        5.46378491116411436990e0,
        1.78482653991729133580e0,
        2.96560571828504891230e-1,
        2.65321895265761230930e-2,
        1.24266094738807843860e-3,
        2.71155556874348757815e-5,
        2.01033439929228813265e-7,
    ];
    const BELOW: [f64; 8] = [
        1.0,
        5.99832206555887937690e-1,
        1.36929880922735805310e-1,
        1.48753612908506148525e-2,
        7.86869131145613259100e-4,
        1.84631831751005468180e-5,
        1.42151175831644588870e-7,
        2.04426310338993978564e-15,
    ];
    let p: f64 = tail_probability(u);
    if p == 0.0 {
        return f64::INFINITY.copysign(u - 0.5);
    }
    let minus_ln_p: f64 = if p.is_normal() {
        minus_ln(Portable, [p])[0]
    } else {
        minus_ln(Portable, [p * TWO_TO_52])[0] + 52.0 * LN_2
    };
    rational(Portable, [minus_ln_p.sqrt() - 5.0], &ABOVE, &BELOW)[0].copysign(u - 0.5)
}

#[inline(always)]
fn rational<const L: usize>(
    backend: impl Backend,
    x: [f64; L],
    above: &[f64; 8],
    below: &[f64; 8],
) -> [f64; L] {
    let [above, below] = polynomials(backend, x, [above, below]);
    lanes(|i| above[i] / below[i])
}
