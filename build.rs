//! Derives the jump polynomials of mt19937 and well512 from their recurrences, which would take
//! minutes as constant functions.

#[path = "src/generator/mt19937/recurrence.rs"]
mod mt19937;
#[path = "src/jump/polynomial.rs"]
mod polynomial;
#[path = "src/generator/well512/recurrence.rs"]
mod well512;

use polynomial::{Modulus, add_shifted, room};
use std::{env, fs, path::Path};

fn main() {
    // One table entry takes 2.5 KB here, so there is only that for the next substream.
    let bits = sequence::<u32, { mt19937::WINDOW }>(mt19937::next, 2 * 19937);
    write_jumps("mt19937", &bits, &[(mt19937::SUBSTREAM_LOG2, 1)]);
    let bits = sequence::<u64, { well512::WINDOW }>(well512::next, 2 * 512);
    write_jumps(
        "well512",
        &bits,
        &[(well512::SUBSTREAM_LOG2, 15 * 16), (well512::STREAM_LOG2, 15 * 16)],
    );

    // The tests need this to find a C compiler.
    println!("cargo::rustc-env=RNGSTREAMS_TARGET={}", env::var("TARGET").unwrap());
    println!("cargo::rerun-if-changed=build.rs");
}

/// The low bits of successive words. The polynomial is irreducible, so any start but zero will do.
fn sequence<T, const N: usize>(next: fn(&[T]) -> T, length: usize) -> Vec<bool>
where
    T: Copy + From<u32> + Into<u64>,
{
    let mut words = vec![T::from(u32::MAX); N];
    for i in 0..length + N {
        words.push(next(&words[i..]));
    }
    words[2 * N..].iter().map(|&word| word.into() & 1 == 1).collect()
}

/// The exponents of the characteristic polynomial, highest first, by Berlekamp and Massey's method.
fn characteristic_terms(bits: &[bool]) -> Vec<u16> {
    let size = bits.len() / 64 + 3;
    let (mut current, mut earlier, mut history) = (vec![0u64; size], vec![1], vec![0u64; size]);
    let (mut degree, mut since) = (0, 1);
    current[0] = 1;
    for (n, &bit) in bits.iter().enumerate() {
        let (mut carry, mut products) = (u64::from(bit), 0);
        for i in 0..=n / 64 {
            (history[i], carry) = (history[i] << 1 | carry, history[i] >> 63);
            products ^= history[i] & current[i];
        }
        if products.count_ones() % 2 == 1 {
            let before = current[..=degree / 64].to_vec();
            add_shifted(&mut current, &earlier, since);
            if 2 * degree <= n {
                (earlier, degree, since) = (before, n + 1 - degree, 0);
            }
        }
        since += 1;
    }
    assert_eq!(2 * degree, bits.len(), "the recurrence must have its full degree");
    let is_set = |&i: &usize| current[i / 64] >> (i % 64) & 1 == 1;
    (0..=degree).filter(is_set).map(|i| (degree - i) as u16).collect()
}

/// Writes a `jump::linear::Jumps`, with a table for each pair of a `log2` and a count of entries.
fn write_jumps(name: &str, bits: &[bool], wanted: &[(u64, usize)]) {
    let terms = characteristic_terms(bits);
    let mut words = vec![0u64; usize::from(terms[0]) / 64 + 1];
    terms.iter().for_each(|&term| words[usize::from(term) / 64] |= 1 << (term % 64));
    let modulus = Modulus { words: &words, terms: &terms };

    let mut tables = String::new();
    for &(log2, entries) in wanted {
        let (mut table, mut powers) = (Vec::<u64>::new(), Vec::new());
        for digit in 1..=entries.min(15) {
            powers.push(vec![0; room(words.len())]);
            modulus.power(false, digit as u64, log2, &mut powers[digit - 1]);
        }
        for entry in 0..entries {
            table.extend(&powers[entry % 15][..words.len()]);
            (0..4).for_each(|_| modulus.square(&mut powers[entry % 15]));
        }
        tables += &format!("({log2}, &{table:?}),");
    }
    let source = format!(
        "Jumps {{ modulus: Modulus {{ words: &{words:?}, terms: &{terms:?} }}, tables: &[{tables}] }}"
    );
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join(format!("{name}.rs")), source).unwrap();
}
