//! The collision test. n points fall into k cells, and the number that land in a cell that is
//! already taken is close to Poisson, with mean n² / 2k.

use rngstreams::{RandomStream, RngPosition};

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

/// `draws(stream, substream, n)` gives the first `n` outputs there.
fn p_value(layout: Layout, length: usize, draws: impl Fn(u64, u64, usize) -> Vec<f64>) -> f64 {
    let across = |run: &dyn Fn(u64) -> Vec<f64>| {
        let pairs =
            (0..(POINTS / length) as u64).flat_map(|i| run(2 * i).into_iter().zip(run(2 * i + 1)));
        p_value_of(pairs.flat_map(|(x, y)| [x, y]))
    };
    match layout {
        Layout::Within => p_value_of(draws(0, 0, 2 * POINTS).into_iter()),
        Layout::Streams => across(&|i| draws(i, 0, length)),
        Layout::Substreams => across(&|i| draws(0, i, length)),
    }
}

/// The smaller tail probability, when each two values make a point.
fn p_value_of(mut values: impl Iterator<Item = f64>) -> f64 {
    let mut coordinate = || (values.next().unwrap() * SIDE) as u32;
    let mut cells: Vec<_> =
        (0..POINTS).map(|_| coordinate() * SIDE as u32 + coordinate()).collect();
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

/// The first draws of keys 0, 1, 2 and so on; a line of descent; a parent and its children in turn;
/// and three draws from each child.
fn families(
    derive: fn(&RngPosition, u64) -> RngPosition,
    spawn: fn(&mut RngPosition) -> RngPosition,
) -> [f64; 4] {
    let root = RngPosition { words: [12345; 6] };
    let (mut heir, mut first, mut second) = (root, root, root);
    [
        p_value_of((0..).map(|key| derive(&root, key).u01())),
        p_value_of((0..).map(|_| {
            heir = spawn(&mut heir);
            heir.u01()
        })),
        p_value_of((0..).flat_map(|_| [first.u01(), spawn(&mut first).u01()])),
        p_value_of((0..).flat_map(|_| {
            let mut child = spawn(&mut second);
            [child.u01(), child.u01(), child.u01()]
        })),
    ]
}

#[test]
fn children_pass() {
    let p = families(RngPosition::derive, RngPosition::spawn);
    assert!(p.iter().all(|&p| p > SIGNIFICANCE), "{p:?}");
}

/// Jumps commute, so each such child repeats the numbers of its sibling, one draw later.
#[test]
fn children_made_by_a_jump_fail() {
    fn jumped(parent: &RngPosition, stream: u64) -> RngPosition {
        let mut child = [RngPosition::default()];
        RngPosition::init(&mut child, Some(&parent.words.map(u64::from)), stream, 0).unwrap();
        child[0]
    }
    let [.., siblings] = families(jumped, |parent| (jumped(parent, 1), parent.u01()).0);
    assert!(siblings < SIGNIFICANCE, "{siblings}");
}
