//! The collision test. n points fall into k cells, and the number that land in a cell that is
//! already taken is close to Poisson, with mean n² / 2k.

use rngstreams::RandomStream;

const POINTS: usize = 1 << 20;
/// The points are pairs, on a square grid of this many cells a side.
const SIDE: f64 = 65536.0;
/// Each pair of streams or substreams gives this many points.
const RUN: usize = 256;
const SIGNIFICANCE: f64 = 1e-4;

#[derive(Clone, Copy, Debug)]
enum Layout {
    /// Successive outputs.
    Within,
    /// Outputs at the same place in neighbouring streams.
    Streams,
    Substreams,
}

const LAYOUTS: [Layout; 3] = [Layout::Within, Layout::Streams, Layout::Substreams];

/// The smaller tail probability. `draws(stream, substream, n)` gives the first `n` outputs there.
fn p_value(layout: Layout, length: usize, draws: impl Fn(u64, u64, usize) -> Vec<f64>) -> f64 {
    let cell = |x: f64, y: f64| (x * SIDE) as u32 * SIDE as u32 + (y * SIDE) as u32;
    let across = |run: &dyn Fn(u64) -> Vec<f64>| {
        let pairs =
            (0..(POINTS / length) as u64).flat_map(|i| run(2 * i).into_iter().zip(run(2 * i + 1)));
        pairs.map(|(x, y)| cell(x, y)).collect()
    };
    let mut cells: Vec<u32> = match layout {
        Layout::Within => {
            draws(0, 0, 2 * POINTS).chunks(2).map(|pair| cell(pair[0], pair[1])).collect()
        }
        Layout::Streams => across(&|i| draws(i, 0, length)),
        Layout::Substreams => across(&|i| draws(0, i, length)),
    };
    cells.sort_unstable();
    cells.dedup();
    let collisions = POINTS - cells.len();

    let mean = (POINTS as f64).powi(2) / (2.0 * SIDE * SIDE);
    let (mut below, mut exactly) = (0.0, (-mean).exp());
    for k in 1..=collisions {
        below += exactly;
        exactly *= mean / k as f64;
    }
    f64::min(below + exactly, 1.0 - below)
}

#[test]
fn the_recommended_generators_pass() {
    for name in ["mrg32k3a", "mrg31k3p", "lfsr113", "lfsr258", "philox4x32", "well512", "mt19937"] {
        for layout in LAYOUTS {
            // Each jump of mt19937 takes milliseconds, so its runs are fewer and longer.
            let run = if name == "mt19937" { 64 * RUN } else { RUN };
            let p = p_value(layout, run, |index, substream, n| {
                let (mut stream, mut values) =
                    (RandomStream::new(name, None, index).unwrap(), vec![0.0; n]);
                stream.reset_substream_at(substream).unwrap();
                stream.fill_u01(&mut values);
                values
            });
            assert!(p > SIGNIFICANCE, "{name}, {layout:?}: p = {p}");
        }
    }
}

/// The period of the first is too short, which gives too many collisions. Successive outputs of
/// the second are spread too evenly, which gives too few.
#[test]
fn small_lehmer_generators_fail() {
    for (a, m, layouts) in
        [(22202u64, 1048573u64, &LAYOUTS[..]), (742938285, 2147483647, &[Layout::Within])]
    {
        let power = |steps: u64| {
            (0..64).rev().fold(1, |x, bit| x * x % m * a.pow((steps >> bit & 1) as u32) % m)
        };
        for &layout in layouts {
            let p = p_value(layout, RUN, |stream, substream, n| {
                let first = power(1 + (stream << 17) + (substream << 9));
                let states = std::iter::successors(Some(first), |x| Some(x * a % m));
                states.take(n).map(|x| x as f64 / m as f64).collect()
            });
            assert!(p < SIGNIFICANCE, "{a} mod {m}, {layout:?}: p = {p}");
        }
    }
}
