//! Maximal jump multipliers for a Lehmer generator x ← a x mod m (Leemis and Park, Discrete-Event
//! Simulation, section 3.2).
//!
//!     cargo run --release --example jump_multipliers [A M STREAMS...]

use std::process::ExitCode;

fn multiply(a: u64, b: u64, m: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(m)) as u64
}

fn power(a: u64, exponent: u64, m: u64) -> u64 {
    (0..64).rev().fold(1, |x, bit| {
        multiply(multiply(x, x, m), if exponent >> bit & 1 == 1 { a } else { 1 }, m)
    })
}

/// The largest j below ⌊m / streams⌋, and its b = a^j mod m, such that b x mod m can be computed
/// without overflow: m mod b < m div b.
fn maximal_jump(a: u64, m: u64, streams: u64) -> Option<(u64, u64)> {
    const BLOCK: u64 = 4096;
    let mut end: u64 = m / streams;
    // Blocks go downward, but within one each b comes from the last by a single product.
    while end > 1 {
        let start: u64 = end.saturating_sub(BLOCK).max(1);
        let multipliers =
            std::iter::successors(Some(power(a, start, m)), |&b| Some(multiply(a, b, m)));
        let found: Option<(u64, u64)> =
            (start..end).zip(multipliers).filter(|&(_, b)| b > 0 && m % b < m / b).last();
        if found.is_some() {
            return found;
        }
        end = start;
    }
    None
}

fn print_table(a: u64, m: u64, stream_counts: &[u64]) {
    println!("a = {a}, m = {m}\n{:>8} {:>12} {:>12}", "streams", "jump", "multiplier");
    for &streams in stream_counts {
        match maximal_jump(a, m, streams) {
            Some((jump, multiplier)) => println!("{streams:>8} {jump:>12} {multiplier:>12}"),
            None => println!("{streams:>8} {:>12}", "none"),
        }
    }
}

fn main() -> ExitCode {
    let numbers: Result<Vec<u64>, _> = std::env::args().skip(1).map(|word| word.parse()).collect();
    match numbers.as_deref() {
        Ok([]) => [48271, 16807]
            .into_iter()
            .for_each(|a| print_table(a, 2147483647, &[1024, 512, 256, 128])),
        Ok([a, m, streams @ ..]) if (1..*m).contains(a) && streams.iter().min() > Some(&0) => {
            print_table(*a, *m, streams)
        }
        _ => {
            eprintln!(
                "usage: jump_multipliers [A M STREAMS...], with 0 < A < M < 2^64 and STREAMS > 0"
            );
            return ExitCode::from(2);
        }
    }
    ExitCode::SUCCESS
}

#[test]
fn both_published_tables() {
    let table =
        |a| [1024, 512, 256, 128].map(|streams| maximal_jump(a, 2147483647, streams).unwrap());
    assert_eq!(
        table(48271),
        [(2082675, 97070), (4170283, 44857), (8367782, 22925), (16775552, 40509)]
    );
    assert_eq!(
        table(16807),
        [(2085659, 8208), (4184337, 374844), (8335476, 36563), (16776028, 188756)]
    );
    assert_eq!(maximal_jump(3, 7, 4), None);
}
