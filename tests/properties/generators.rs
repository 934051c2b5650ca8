//! One suite for every generator. `c-tests/exact/generators.c` has the reference values.

use crate::seeded;
use proptest::prelude::*;
use rngstreams::RandomStream;

#[derive(Clone, Debug)]
struct Facts {
    name: &'static str,
    /// The least and the greatest value of each seed word.
    words: Vec<(u64, u64)>,
    /// ⌊period / stream spacing⌋, or 2^64 if that is less.
    streams: u128,
    substreams_log2: u32,
}

fn all() -> Vec<Facts> {
    let mrg = |m1: u64, m2: u64| [[(0, m1 - 1); 3], [(0, m2 - 1); 3]].concat();
    let lfsr =
        |w: u32, ks: &[u32]| ks.iter().map(|k| (1 << (w - k), u64::MAX >> (64 - w))).collect();
    let facts =
        |name, words, streams, substreams_log2| Facts { name, words, streams, substreams_log2 };
    vec![
        facts("mrg32k3a", mrg(4294967087, 4294944443), 18446446923712103913, 127 - 76),
        facts("mrg31k3p", mrg(2147483647, 2147462579), 2251733533846626, 134 - 72),
        facts("lfsr113", lfsr(32, &[31, 29, 28, 25]), 8388607, 90 - 55),
        facts("lfsr258", lfsr(64, &[63, 55, 52, 47, 41]), 288230376151578551, 200 - 100),
        facts("philox4x32", vec![(0, u32::MAX.into()); 2], 1 << 28, 102 - 66),
        facts("mlcg1986", vec![(1, 2147483398), (1, 2147483562)], 2047, 50 - 30),
        facts("mt19937", vec![(0, u32::MAX.into())], 1 << 64, 128 - 64),
        facts("well512", vec![(0, u32::MAX.into()); 16], 1 << 64, 350 - 200),
    ]
}

/// A generator, a valid seed that is often at the limits, and a stream that has a next one.
fn any_stream() -> impl Strategy<Value = (Facts, Vec<u64>, u64)> {
    prop::sample::select(all()).prop_flat_map(|facts| {
        let word = |&(least, most): &(u64, u64)| {
            prop_oneof![least.max(1)..=most, Just(least.max(1)), Just(most)]
        };
        (
            Just(facts.clone()),
            facts.words.iter().map(word).collect::<Vec<_>>(),
            prop_oneof![Just(0), 0..(facts.streams - 1) as u64],
        )
    })
}

/// One plain step. After a few hundred calls, `u01` would itself read from a fill in vectors.
fn step(stream: &mut RandomStream) -> f64 {
    let mut value = [0.0];
    stream.fill_u01(&mut value);
    value[0]
}

fn next(stream: &RandomStream) -> [u64; 9] {
    let mut copy = stream.clone();
    [0; 9].map(|_| copy.u01().to_bits())
}

fn saved(stream: &RandomStream) -> String {
    let mut text = Vec::new();
    stream.save(&mut text).unwrap();
    String::from_utf8(text).unwrap()
}

fn at_state(name: &str, words: &str) -> RandomStream {
    let text = format!(
        "The RandomStream {name}, format 1:\nAnti = false\nIg = {{{words}}}\nBg = {{{words}}}\nCg = {{{words}}}"
    );
    RandomStream::load(text.as_bytes()).unwrap().0
}

/// What chance meets once in 2^31 draws or less, at many places in a vector's lanes.
#[test]
fn fills_pass_through_rare_states() {
    // The next outputs of these have an xor of 0, equal components, or a residue at a limit.
    let rare = [
        (
            "lfsr113",
            "835618090, 3116536048, 2864060096, 3482666240",
            Some(4294967296.0 * (1.0 / 4294967297.0)),
        ),
        (
            "lfsr258",
            "6228655879749526372, 12824336095487436288, 16704879793036091392, 6532403558593986560, 3855295770076905472",
            Some(1.0f64.next_down()),
        ),
        ("mrg31k3p", "1, 0, 0, 0, 1, 0", Some(2147483647.0 / 2147483648.0)),
        (
            "mrg31k3p",
            "2147483646, 2147483646, 2147483646, 2147462578, 2147462578, 2147462578",
            None,
        ),
        ("mrg31k3p", "1073731290, 1073731289, 0, 1073731289, 2147462578, 0", None),
        // The counter carries out of one word, and out of all four.
        ("philox4x32", "1, 2, 4294967295, 7, 0, 0, 3", None),
        ("philox4x32", "1, 2, 4294967295, 4294967295, 4294967295, 4294967295, 0", None),
    ];
    for (name, words, first) in rare {
        assert!(first.is_none_or(|first| at_state(name, words).u01() == first), "{name}");
        for lead in (0..4100).step_by(41) {
            let (mut drawn, mut values) = (at_state(name, words), vec![0.0; 4200]);
            drawn.advance(-lead);
            let mut filled = drawn.clone();
            filled.fill_u01(&mut values);
            assert!(values.into_iter().all(|value| value == step(&mut drawn)), "{name}, {lead}");
            assert_eq!(saved(&filled), saved(&drawn));
        }
    }
}

#[test]
#[ignore = "takes minutes: make test-long"]
fn four_billion_filled_values_equal_single_draws() {
    for Facts { name, .. } in all() {
        let (mut stepped, mut values) =
            (RandomStream::new(name, None, 1).unwrap(), vec![0.0; 70_701]);
        let (mut filled, mut drawn) = (stepped.clone(), stepped.clone());
        for _ in 0..(1u64 << 32) / 70_701 + 1 {
            filled.fill_u01(&mut values);
            assert!(values.iter().all(|&u| u == step(&mut stepped) && u == drawn.u01()), "{name}");
        }
    }
}

#[test]
fn mt19937_jumps_from_every_place_in_a_block() {
    let mut stepped = RandomStream::new("mt19937", None, 0).unwrap();
    let places: Vec<_> = (0..3200).map(|_| (stepped.clone(), step(&mut stepped)).0).collect();
    for from in 0..=1250usize {
        for to in [from + 1, 623, 624, 625, from + 624, from + 1249]
            .into_iter()
            .filter(|&to| to >= from || from % 50 == 0)
        {
            let mut jumped = places[from].clone();
            jumped.advance(to as i64 - from as i64);
            assert!(
                saved(&jumped) == saved(&places[to]) && next(&jumped) == next(&places[to]),
                "{from} to {to}"
            );
        }
    }
}

#[test]
fn a_state_of_zeros_is_refused() {
    let load = |name: &str, first: u32, words: usize| {
        let list = format!("{{{first}{}}}", ", 0".repeat(words - 1));
        let text = format!(
            "The RandomStream {name}, format 1:\nAnti = false\nIg = {list}\nBg = {list}\nCg = {list}"
        );
        RandomStream::load(text.as_bytes()).map(drop).map_err(|error| error.to_string())
    };
    // Of mt19937's oldest word, only the top bit is state.
    for (name, words, dead, alive) in
        [("mt19937", 624, 0x7fff_ffff, 1 << 31), ("well512", 16, 0, 1)]
    {
        assert!(load(name, dead, words).unwrap_err().contains("all 0"));
        assert_eq!(load(name, alive, words), Ok(()));
        assert!(load(name, alive, words - 1).unwrap_err().contains(&format!("must have {words}")));
    }
    assert!(load("mt19937", 1, 625).unwrap_err().contains("too many words"));
}

#[test]
fn a_bad_seed_or_index_names_the_limit() {
    for Facts { name, words, streams, substreams_log2 } in all() {
        let refusal = |seed: &[u64], index| {
            RandomStream::new(name, Some(seed), index).unwrap_err().to_string()
        };
        let good: Vec<u64> = words.iter().map(|&(_, most)| most).collect();
        for (i, &(least, most)) in words.iter().enumerate() {
            let with = |word| [&good[..i], &[word], &good[i + 1..]].concat();
            assert!(RandomStream::new(name, Some(&with(least)), 0).is_ok());
            if let Some(low) = least.checked_sub(1) {
                assert_eq!(
                    refusal(&with(low), 0),
                    format!("seed[{i}] = {low} is out of range; it must be at least {least}")
                );
            }
            if let Some(high) = most.checked_add(1) {
                assert_eq!(
                    refusal(&with(high), 0),
                    format!("seed[{i}] = {high} is out of range; it must be below {high}")
                );
            }
        }
        assert!(refusal(&good[1..], 0).ends_with(&format!("it must have {}", good.len())));
        if name.starts_with("mrg") {
            assert!(
                refusal(&[0, 0, 0, 1, 1, 1], 0).contains("all 0")
                    && refusal(&[1, 1, 1, 0, 0, 0], 0).contains("all 0")
            );
        }

        if let Ok(streams) = u64::try_from(streams) {
            assert!(refusal(&good, streams).ends_with(&format!("below {streams}")));
        }
        let mut last = RandomStream::new(name.to_uppercase(), None, (streams - 1) as u64).unwrap();
        if let Some(substreams) = 1u64.checked_shl(substreams_log2) {
            let before = next(&last);
            assert!(
                last.reset_substream_at(substreams)
                    .unwrap_err()
                    .to_string()
                    .ends_with(&format!("below {substreams}"))
            );
            assert_eq!(next(&last), before);
        } else {
            last.reset_substream_at(u64::MAX).unwrap();
        }
    }
}

#[test]
fn text_of_another_kind_or_format_is_refused() {
    let text = "The RandomStream mlcg1986, format 1:\nAnti = false\nIg = { 1, 2 }\nBg = { 1, 2 }\nCg = { 1, 1 }";
    let (mut stream, _) = RandomStream::load(text.as_bytes()).unwrap();
    assert_eq!(stream.u01(), (40692.0 + 40014.0 - 1.0) / 2147483563.0);
    for (old, new, cause) in [
        ("format 1", "format 2", "line 1: the heading gives \"format 2\""),
        ("mlcg1986", "mlcg1988", "line 1: generator \"mlcg1988\" is unknown"),
        ("mlcg1986", "lfsr113", "line 3: Ig has 2 words"),
        ("false", "0", "line 2: Anti = \"0\""),
        ("1, 1", "0, 1", "line 5: Cg[0] = 0"),
        ("RandomStream", "RngStream", "line 1: this record is for RngStream_Load"),
    ] {
        let error = RandomStream::load(text.replace(old, new).as_bytes()).unwrap_err().to_string();
        assert!(error.starts_with(cause), "{error}");
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn jumping_equals_stepping((facts, seed, index) in any_stream(), steps in prop_oneof![0..9i64, 0..3000i64], far in -i64::MAX..i64::MAX) {
        let start = RandomStream::new(facts.name, Some(&seed), index).unwrap();
        let (mut stepped, mut jumped) = (start.clone(), start.clone());
        (0..steps).for_each(|_| _ = step(&mut stepped));
        jumped.advance(steps);
        assert_eq!(next(&jumped), next(&stepped));
        stepped.advance(far);
        stepped.advance(-steps);
        stepped.advance(-far);
        assert_eq!(next(&stepped), next(&start));
    }

    #[test]
    fn substreams_tile_their_stream((facts, seed, index) in any_stream(), place: u64) {
        let mut stream = RandomStream::new(facts.name, Some(&seed), index).unwrap();
        let (start, mut stepped) = (next(&stream), stream.clone());
        let last = u64::MAX >> 64u32.saturating_sub(facts.substreams_log2);
        stepped.reset_substream_at(place % last).unwrap();
        stepped.u01();
        stepped.reset_next_substream();
        stepped.u01();
        stepped.reset_start_substream();
        stream.reset_substream_at(place % last + 1).unwrap();
        assert_eq!(next(&stepped), next(&stream));
        if facts.substreams_log2 <= 64 {
            stream.reset_substream_at(last).unwrap();
            stream.reset_next_substream();
            assert_eq!(next(&stream), next(&RandomStream::new(facts.name, Some(&seed), index + 1).unwrap()));
        }
        stream.reset_start_stream();
        assert_eq!(next(&stream), start);
    }

    #[test]
    fn fills_and_whole_numbers_follow_the_draws((facts, seed, index) in any_stream(), n in prop_oneof![8 => 0..150usize, 8 => 0..5000usize, 1 => 60_000..75_000usize], lead in 0..700i64, antithetic: bool) {
        let mut plain = RandomStream::new(facts.name, Some(&seed), index).unwrap();
        plain.advance(lead);
        let (mut other, mut values) = (plain.clone(), vec![0.0; n]);
        let mut expected = || if antithetic { 1.0 - step(&mut plain) } else { step(&mut plain) };
        other.set_antithetic(antithetic);
        other.fill_u01(&mut values);
        assert!(values.into_iter().all(|value| value == expected()));
        assert_eq!(other.u01(), expected());
        assert_eq!(other.int(-3, 996), (-3 + (1000.0 * expected()) as i32).min(996));
        plain.set_antithetic(antithetic);
        assert_eq!(saved(&other), saved(&plain));
    }

    #[test]
    fn save_and_load_restore_every_position((facts, seed, index) in any_stream(), steps: i64, antithetic: bool) {
        let mut stream = RandomStream::new(facts.name, Some(&seed), index).unwrap();
        stream.reset_next_substream();
        stream.advance(steps);
        stream.set_antithetic(antithetic);
        let mut text = Vec::new();
        stream.save(&mut text).unwrap();
        assert!((0..text.len() - 2).rev().step_by(1 + text.len() / 1000 * 29).all(|length| RandomStream::load(&text[..length]).is_err()));

        text.extend(b"next");
        let (mut loaded, rest) = RandomStream::load(&text).unwrap();
        assert_eq!((next(&loaded), rest), (next(&stream), b"next".as_slice()));
        for reset in [RandomStream::reset_start_substream, RandomStream::reset_start_stream] {
            reset(&mut loaded);
            reset(&mut stream);
            assert_eq!(next(&loaded), next(&stream));
        }
    }
}
