//! A stream that looks ahead, against one that only ever fills, and so never does.
#![allow(clippy::undocumented_unsafe_blocks, reason = "every pointer is to a live stream or local")]

use crate::seeded;
use proptest::prelude::*;
use rngstreams::ffi::*;
use rngstreams::invert::{exponential, normal};
use std::ffi::{CStr, CString};
use std::ptr::{null, null_mut};

const GENERATORS: [&CStr; 8] = [
    c"mrg32k3a",
    c"mrg31k3p",
    c"lfsr113",
    c"lfsr258",
    c"philox4x32",
    c"mlcg1986",
    c"mt19937",
    c"well512",
];

#[derive(Clone, Copy, Debug)]
enum Draw {
    Uniform,
    Refill,
    Int(i32, i32),
    Long(i64, i64),
    Exponential(f64),
    Normal(f64, f64),
}

#[derive(Clone, Debug)]
enum Call {
    /// So many draws, of these kinds in turn.
    Draws(usize, Vec<Draw>),
    /// The substream again and again, for so many draws each time.
    Runs(Vec<usize>),
    Fill(usize),
    ShortFills(usize),
    Shuffle(usize, usize),
    Reset(usize),
    SubstreamAt(u64),
    Advance(i64),
    Antithetic(bool),
    Copy,
    SaveAndLoad,
    Save,
}

fn any_call() -> impl Strategy<Value = Call> {
    let scale = || prop_oneof![8 => 1e-3..1e3, 1 => Just(0.0), 1 => Just(-1.0)];
    let draw = prop_oneof![
        Just(Draw::Uniform),
        Just(Draw::Refill),
        any::<(i32, i32)>().prop_map(|(i, j)| Draw::Int(i, j)),
        any::<(i64, i64)>().prop_map(|(i, j)| Draw::Long(i, j)),
        scale().prop_map(Draw::Exponential),
        (prop_oneof![9 => -1e3..1e3, 1 => Just(f64::NAN)], scale())
            .prop_map(|(mean, sd)| Draw::Normal(mean, sd)),
    ];
    // Often just where a block ends.
    let length =
        || prop_oneof![0..40usize, 0..3000usize, prop::sample::select(vec![16, 32, 256, 512, 960])];
    prop_oneof![
        12 => (length(), prop::collection::vec(draw, 1..7)).prop_map(|(n, kinds)| Call::Draws(n, kinds)),
        2 => prop::collection::vec(prop_oneof![0..40usize, 15..18usize], 12).prop_map(Call::Runs),
        2 => length().prop_map(Call::Fill),
        1 => (1..35usize).prop_map(Call::ShortFills),
        1 => (length(), prop::sample::select(vec![1, 4, 8, 12])).prop_map(|(n, size)| Call::Shuffle(n, size)),
        2 => (0..3usize).prop_map(Call::Reset),
        1 => prop_oneof![0..3u64, Just(u64::MAX)].prop_map(Call::SubstreamAt),
        1 => (-20..1000i64).prop_map(Call::Advance),
        2 => any::<bool>().prop_map(Call::Antithetic),
        1 => prop::sample::select(vec![Call::Copy, Call::SaveAndLoad]),
        2 => Just(Call::Save),
    ]
}

fn filled(g: RandomStream, n: usize) -> Vec<f64> {
    let mut values = vec![0.0; n];
    unsafe { RandomStream_FillU01(g, values.as_mut_ptr(), n) };
    values
}

/// Each move ends the run, so this stream never gets a block.
fn filled_plainly(plain: RandomStream, n: usize) -> Vec<f64> {
    unsafe { RandomStream_Advance(plain, 0) };
    filled(plain, n)
}

fn saved(g: RandomStream) -> CString {
    let mut text = vec![0u8; 32768];
    unsafe { RandomStream_Save(g, text.as_mut_ptr().cast(), text.len()) };
    CStr::from_bytes_until_nul(&text).unwrap().into()
}

fn whole(u: f64, i: i64, j: i64) -> i64 {
    let (i, j) = (i128::from(i), i128::from(j));
    (i + (((j - i) as f64 + 1.0) * u) as i128).clamp(i.min(j), i.max(j)) as i64
}

fn check_draw(g: RandomStream, plain: RandomStream, draw: Draw) {
    let u = || filled_plainly(plain, 1)[0];
    // A refusal draws nothing.
    let variate = |invert: &dyn Fn(f64) -> rngstreams::Result<f64>| {
        invert(0.5).and_then(|_| invert(u())).unwrap_or(f64::NAN).to_bits()
    };
    unsafe {
        match draw {
            Draw::Uniform => assert_eq!(RandomStream_RandU01(g), u()),
            Draw::Refill => assert_eq!(RandomStream_Refill(g), u()),
            Draw::Int(i, j) => {
                assert_eq!(i64::from(RandomStream_RandInt(g, i, j)), whole(u(), i.into(), j.into()))
            }
            Draw::Long(i, j) => assert_eq!(RandomStream_RandLong(g, i, j), whole(u(), i, j)),
            Draw::Exponential(mean) => assert_eq!(
                RandomStream_Exponential(g, mean).to_bits(),
                variate(&|u| exponential(u, mean))
            ),
            Draw::Normal(mean, sd) => assert_eq!(
                RandomStream_Normal(g, mean, sd).to_bits(),
                variate(&|u| normal(u, mean, sd))
            ),
        }
    }
}

fn check_shuffle(g: RandomStream, plain: RandomStream, n: usize, size: usize) {
    let mut items: Vec<_> =
        (0..n).map(|i| (i as u128 * 0x0101_0101_0301).to_le_bytes()[..size].to_vec()).collect();
    let mut bytes = items.concat();
    for i in (1..n).rev() {
        items.swap(i, whole(filled_plainly(plain, 1)[0], 0, i as i64) as usize);
    }
    unsafe { RandomStream_Shuffle(g, bytes.as_mut_ptr().cast(), n, size) };
    assert_eq!(bytes, items.concat());
}

/// As the inline draw of the first released header sees it: later ones compare with `<`.
fn has_values(g: RandomStream) -> bool {
    let [next, end] = unsafe { *g.cast::<[usize; 2]>() };
    next != end
}

fn check_calls(generator: &CStr, calls: &[Call]) {
    let create = || unsafe { RandomStream_Create(generator.as_ptr(), null(), 0, 0) };
    let (mut g, plain) = (create(), create());
    (0..300).for_each(|_| check_draw(g, plain, Draw::Uniform));
    assert!(has_values(g));
    for call in calls {
        let both = [g, plain];
        unsafe {
            match *call {
                Call::Draws(n, ref kinds) => {
                    kinds.iter().cycle().take(n).for_each(|&draw| check_draw(g, plain, draw))
                }
                Call::Runs(ref lengths) => lengths.iter().for_each(|&n| {
                    both.into_iter().for_each(|g| RandomStream_ResetStartSubstream(g));
                    (0..n).for_each(|_| check_draw(g, plain, Draw::Uniform));
                }),
                Call::Fill(n) => assert_eq!(filled(g, n), filled_plainly(plain, n)),
                Call::ShortFills(n) => {
                    let all: Vec<_> = (0..3000 / n).flat_map(|_| filled(g, n)).collect();
                    assert_eq!(all, filled_plainly(plain, all.len()));
                }
                Call::Shuffle(n, size) => check_shuffle(g, plain, n, size),
                Call::Reset(kind) => {
                    let resets = [
                        RandomStream_ResetStartStream,
                        RandomStream_ResetStartSubstream,
                        RandomStream_ResetNextSubstream,
                    ];
                    both.into_iter().for_each(|g| resets[kind](g));
                }
                // This index is valid there, and takes long.
                Call::SubstreamAt(u64::MAX) if generator == c"mt19937" => {}
                Call::SubstreamAt(k) => assert_eq!(
                    RandomStream_ResetSubstreamAt(g, k),
                    RandomStream_ResetSubstreamAt(plain, k)
                ),
                Call::Advance(steps) => {
                    both.into_iter().for_each(|g| _ = RandomStream_Advance(g, steps))
                }
                Call::Antithetic(flag) => {
                    both.into_iter().for_each(|g| RandomStream_SetAntithetic(g, flag.into()))
                }
                Call::Copy => g = RandomStream_Copy(g),
                Call::SaveAndLoad => g = RandomStream_Load(saved(g).as_ptr(), null_mut()),
                Call::Save => assert_eq!(saved(g), saved(plain)),
            }
            if g != both[0] {
                RandomStream_Delete(both[0]);
            }
        }
        assert!(!has_values(plain));
    }
    assert_eq!(saved(g), saved(plain));
    [g, plain].into_iter().for_each(|g| unsafe { RandomStream_Delete(g) });
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn no_call_can_tell(calls in prop::collection::vec(any_call(), 60)) {
        GENERATORS.into_iter().for_each(|generator| check_calls(generator, &calls));
    }
}

#[test]
fn a_rust_stream_may_be_cloned_moved_and_shared() {
    let mut stream = rngstreams::RandomStream::new("mrg32k3a", None, 0).unwrap();
    let mut plain = stream.clone();
    let mut expected = [0.0; 302];
    plain.fill_u01(&mut expected[..300]);
    assert!(expected[..300].iter().all(|&u| stream.u01() == u));
    assert_eq!(format!("{stream:?}"), format!("{plain:?}"));
    plain.fill_u01(&mut expected[300..]);
    let first = std::thread::scope(|scope| scope.spawn(|| stream.clone().u01()).join().unwrap());
    let moved = std::thread::spawn(move || [stream.u01(), stream.exponential(2.0).unwrap()]);
    assert_eq!(moved.join().unwrap(), [first, exponential(expected[301], 2.0).unwrap()]);
    assert_eq!(first, expected[300]);
}

#[test]
fn only_a_long_run_of_short_fills_gets_a_block() {
    for (length, fills, gets_one) in [(7, 400, true), (7, 200, false), (33, 400, false)] {
        let g = unsafe { RandomStream_Create(c"mrg32k3a".as_ptr(), null(), 0, 0) };
        (0..fills).for_each(|_| drop(filled(g, length)));
        assert_eq!(has_values(g), gets_one, "{fills} fills of {length}");
        unsafe { RandomStream_Delete(g) };
    }
}
