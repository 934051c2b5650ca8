//! The spectral figure of merit M6 of a Lehmer generator x ← a x mod m, and the search in
//! P. L'Ecuyer, "Efficient and portable 32-bit random variate generators", 1986.
//!
//!     cargo run --release --example spectral M A
//!     cargo run --release --example spectral search

use std::process::ExitCode;

const DIMENSIONS: usize = 6;
/// Keeps every sum of products within `i128`.
const LARGEST_MODULUS: u64 = 1 << 60;

type Vector = [i128; DIMENSIONS];

fn dot(a: &Vector, b: &Vector) -> i128 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn add_multiple(a: Vector, factor: i128, b: Vector) -> Vector {
    std::array::from_fn(|i| a[i] + factor * b[i])
}

fn nearest_quotient(a: i128, b: i128) -> i128 {
    (a + b / 2).div_euclid(b)
}

/// Bases of the points' lattice and of its dual, in exact integers. `primal[i] · dual[j]` is m
/// where i = j, and otherwise 0. The method is Dieter's and Knuth's.
struct Lattice {
    m: i128,
    primal: Vec<Vector>,
    dual: Vec<Vector>,
}

impl Lattice {
    /// `multiplier` takes a point's first coordinate to the new one.
    fn add_dimension(&mut self, multiplier: i128) {
        let (new, m): (usize, i128) = (self.dual.len(), self.m);
        let (mut primal, mut dual): (Vector, Vector) = ([0; DIMENSIONS], [0; DIMENSIONS]);
        (primal[new], dual[0], dual[new]) = (m, -multiplier, 1);
        for (vector, &partner) in self.primal.iter_mut().zip(&self.dual) {
            let quotient: i128 = nearest_quotient(vector[0] * multiplier, m);
            vector[new] = vector[0] * multiplier - quotient * m;
            dual = add_multiple(dual, quotient, partner);
        }
        self.primal.push(primal);
        self.dual.push(dual);
    }

    /// Shortens the primal vectors against each other, which narrows the search.
    fn reduce(&mut self) {
        let size: usize = self.dual.len();
        let mut changed: bool = true;
        while std::mem::take(&mut changed) {
            for (i, j) in (0..size * size).map(|pair| (pair / size, pair % size)) {
                let (along, length) =
                    (dot(&self.primal[i], &self.primal[j]), dot(&self.primal[j], &self.primal[j]));
                if i != j && 2 * along.abs() > length {
                    let quotient: i128 = nearest_quotient(along, length);
                    self.primal[i] = add_multiple(self.primal[i], -quotient, self.primal[j]);
                    self.dual[j] = add_multiple(self.dual[j], quotient, self.dual[i]);
                    changed = true;
                }
            }
        }
    }

    /// Lowers `best` to the squared length of the shortest dual vector that is `sum` plus
    /// multiples of `dual[index..]`.
    fn search(&self, index: usize, sum: Vector, best: &mut i128) {
        let Some(primal) = self.primal.get(index) else {
            if sum != [0; DIMENSIONS] {
                *best = dot(&sum, &sum).min(*best);
            }
            return;
        };
        // A coefficient is vector · primal / m, so Cauchy–Schwarz bounds it; rounded up for safety.
        let bound: i128 =
            ((dot(primal, primal) as f64 * *best as f64).sqrt() / self.m as f64 * 1.000001) as i128;
        for factor in -bound..=bound {
            self.search(index + 1, add_multiple(sum, factor, self.dual[index]), best);
        }
    }
}

/// For k = 2 to 6, the squared length of the shortest dual vector.
fn shortest_squares(m: u64, a: u64) -> impl Iterator<Item = i128> {
    let (m, a): (i128, i128) = (m.into(), a.into());
    let mut lattice =
        Lattice { m, primal: vec![[1, 0, 0, 0, 0, 0]], dual: vec![[m, 0, 0, 0, 0, 0]] };
    let (mut multiplier, mut best): (i128, i128) = (1, m * m);
    (2..=DIMENSIONS).map(move |_| {
        multiplier = multiplier * a % m;
        lattice.add_dimension(multiplier);
        lattice.reduce();
        best = lattice.dual.iter().map(|vector| dot(vector, vector)).fold(best, i128::min);
        lattice.search(0, [0; DIMENSIONS], &mut best);
        best
    })
}

/// For k = 2 to 6, that length over the greatest that any lattice of this density allows.
fn figures(m: u64, a: u64) -> impl Iterator<Item = f64> {
    // Hermite's constant for k dimensions, to the power k.
    let hermite: [f64; 5] = [4.0 / 3.0, 2.0, 4.0, 8.0, 64.0 / 3.0];
    shortest_squares(m, a).zip(hermite).zip(2..).map(move |((square, hermite), k)| {
        (square as f64).sqrt() / (hermite.sqrt() * m as f64).powf(1.0 / f64::from(k))
    })
}

fn m6(m: u64, a: u64) -> f64 {
    figures(m, a).fold(1.0, f64::min)
}

fn prime_factors(mut n: u64) -> Vec<u64> {
    let mut factors: Vec<u64> = Vec::new();
    while n > 1 {
        let factor: u64 = (2..=n.isqrt()).find(|&factor| n.is_multiple_of(factor)).unwrap_or(n);
        factors.push(factor);
        n /= factor;
    }
    factors
}

/// For a prime m below 2^32.
fn is_primitive(a: u64, m: u64) -> bool {
    let power = |exponent: u64| {
        (0..32).rev().fold(1, |x, bit| x * x % m * a.pow((exponent >> bit & 1) as u32) % m)
    };
    prime_factors(m - 1).into_iter().all(|factor| power((m - 1) / factor) != 1)
}

/// The best (M6, m, a) over the 50 largest primes below 2^31 − 1, and primitive a ≤ √m.
fn best_generators(count: usize) -> Vec<(f64, u64, u64)> {
    let mut best: Vec<(f64, u64, u64)> = Vec::new();
    let primes = (2..2147483647).rev().filter(|&m| prime_factors(m).len() == 1);
    for (number, m) in (1..=50).zip(primes) {
        eprint!("\rprime {number} of 50: {m}");
        for a in 2..=m.isqrt() {
            let to_beat: f64 = best.get(count - 1).map_or(0.0, |entry| entry.0);
            if figures(m, a).all(|figure| figure > to_beat) && is_primitive(a, m) {
                best.push((m6(m, a), m, a));
                best.sort_by(|x, y| y.0.total_cmp(&x.0));
                best.truncate(count);
            }
        }
    }
    eprintln!();
    best
}

fn main() -> ExitCode {
    let words: Vec<String> = std::env::args().skip(1).collect();
    let numbers: Result<Vec<u64>, _> = words.iter().map(|word| word.parse()).collect();
    let rows: Vec<(f64, u64, u64)> = match numbers.as_deref() {
        Ok(&[m, a]) if (1..m).contains(&a) && m <= LARGEST_MODULUS => vec![(m6(m, a), m, a)],
        _ if words == ["search"] => best_generators(10),
        _ => {
            eprintln!("usage: spectral M A, with 0 < A < M <= 2^60; or spectral search");
            return ExitCode::from(2);
        }
    };
    for (figure, m, a) in rows {
        println!("m = {m}  a = {a}  M6 = {figure:.4}");
    }
    ExitCode::SUCCESS
}

#[test]
fn the_five_published_figures() {
    let generators = [
        (2147483399, 40692),
        (2147483563, 40014),
        (2147482811, 41546),
        (2147483647, 16807),
        (2147483647, 742938285),
    ];
    assert_eq!(
        generators.map(|(m, a)| format!("{:.4}", m6(m, a))),
        ["0.8051", "0.7885", "0.7870", "0.3375", "0.8319"]
    );
}

#[test]
fn shortest_vectors_equal_those_of_brute_force() {
    for m in [2, 12, 31, 64, 101] {
        for a in 1..m {
            // Up to three dimensions, a shortest vector has no coordinate above 11.
            let least = |k: u32| {
                let vectors = (0..23i128.pow(k))
                    .map(|n| (0..k).map(|i| n / 23i128.pow(i) % 23 - 11).collect::<Vec<_>>());
                let dual = vectors
                    .filter(|h| h.iter().rfold(0, |sum, h| sum * a as i128 + h) % m as i128 == 0);
                dual.map(|h| h.iter().map(|h| h * h).sum::<i128>())
                    .filter(|&square| square > 0)
                    .min()
                    .unwrap()
            };
            assert!(shortest_squares(m, a).take(2).eq([least(2), least(3)]), "{a} mod {m}");
        }
    }
}

#[test]
fn large_moduli_do_not_overflow() {
    for a in [
        1,
        2,
        1 << 30,
        LARGEST_MODULUS / 2 + 1,
        LARGEST_MODULUS - 3,
        0x0123_4567_89ab_cdef,
        13u64.pow(13),
    ] {
        assert!((0.0..1.0).contains(&m6(LARGEST_MODULUS, a)));
    }
}
