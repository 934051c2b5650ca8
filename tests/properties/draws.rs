//! Draws and fills equal the model's.
#![allow(clippy::undocumented_unsafe_blocks, reason = "every pointer is to a live local")]

use crate::model::{M1, Model, any_model};
use crate::seeded;
use proptest::prelude::*;
use rngstreams::ffi::*;

/// Past two lane blocks of 4,032 steps. Only plain doubles ever reach a longer one.
const LONGEST: usize = 8400;
/// Past the longest lane block, of 65,216 steps, and the one after it.
const LONGEST_PLAIN: usize = 69_400;
const GUARD: u8 = 0xa5;

/// Fills `n` values at `offset` bytes into a guarded buffer, and gives their bytes.
fn guarded<T>(n: usize, offset: usize, fill: impl FnOnce(*mut T) -> i32) -> Vec<u8> {
    let (start, end) = (64 + offset, 64 + offset + n * size_of::<T>());
    let mut buffer = vec![GUARD; end + 64];
    assert_eq!(fill(buffer[start..].as_mut_ptr().cast()), 0);
    assert!(buffer[..start].iter().chain(&buffer[end..]).all(|&byte| byte == GUARD), "n = {n}");
    buffer[start..end].to_vec()
}

fn bound() -> impl Strategy<Value = i32> {
    prop_oneof![any::<i32>(), -5..5, Just(i32::MIN), Just(i32::MAX)]
}

#[test]
fn fills_of_every_length_equal_single_draws() {
    for mode in 0..4 {
        let start =
            Model { words: [12345 + mode; 6], antithetic: mode & 1 == 1, precise: mode & 2 == 2 };
        let mut model = start;
        let (mut doubles, mut floats, mut ints) = (Vec::new(), Vec::new(), Vec::new());
        for n in 0..=LONGEST {
            let mut streams = [start.stream(); 3];
            let [a, b, c] = &mut streams;
            assert!(
                guarded(n, n % 33, |out| unsafe { RngStream_FillU01(a, out, n) }) == doubles,
                "n = {n}"
            );
            assert!(
                guarded(n, n % 33, |out| unsafe { RngStream_FillU01Float(b, out, n) }) == floats,
                "n = {n}"
            );
            assert!(
                guarded(n, n % 33, |out| unsafe { RngStream_FillInt(c, out, n, -7, 1000) }) == ints,
                "n = {n}"
            );
            streams.iter().for_each(|stream| model.assert_at(stream));

            ints.extend(({ model }.whole(-7, 1000) as i32).to_ne_bytes());
            let u = model.u01();
            doubles.extend(u.to_ne_bytes());
            floats.extend((u as f32).min(0.99999994).to_ne_bytes());
        }
    }
}

#[test]
fn shuffles_swap_by_single_draws() {
    for (mode, n) in (0..4).flat_map(|mode| [2, 5, 256, 257, 258, 1000].map(|n| (mode, n))) {
        let mut model =
            Model { words: [n as i64; 6], antithetic: mode & 1 == 1, precise: mode & 2 == 2 };
        let (mut stream, mut items): (_, Vec<u32>) = (model.stream(), (0..n as u32).collect());
        let mut expected = items.clone();
        (1..n).rev().for_each(|i| expected.swap(i, model.whole(0, i as i64) as usize));
        unsafe { RngStream_Shuffle(&mut stream, items.as_mut_ptr().cast(), n, 4) };
        assert_eq!(items, expected);
        model.assert_at(&stream);
    }
}

#[test]
fn plain_fills_of_every_length_equal_single_draws() {
    let start = Model { words: [7, 6, 5, 4, 3, 2], antithetic: false, precise: false };
    let (mut model, mut expected) = (start, Vec::new());
    let mut buffer = vec![GUARD; 8 * (LONGEST_PLAIN + 16)];
    // Without vectors, every length would take too long.
    let is_portable = std::env::var("RNGSTREAMS_BACKEND").is_ok_and(|name| name == "portable");
    let stride = if is_portable || cfg!(plain_avx512) { 97 } else { 1 };
    for n in 0..=LONGEST_PLAIN {
        if n % stride == 0 {
            let mut stream = start.stream();
            buffer[..8 * n].fill(GUARD);
            unsafe { RngStream_FillU01(&mut stream, buffer.as_mut_ptr().cast(), n) };
            assert!(
                buffer[..8 * n] == expected && buffer[8 * n..][..128] == [GUARD; 128],
                "n = {n}"
            );
            model.assert_at(&stream);
        }
        expected.extend(model.u01().to_ne_bytes());
    }
}

/// The seed is one of those in edges.trace.
#[test]
fn a_draw_of_one_stays_within_the_bounds() {
    let mut model = Model {
        words: [2313096369, 241891026, 3194427534, 2478859726, 1103296842, 416073385],
        antithetic: true,
        precise: true,
    };
    assert_eq!({ model }.u01(), 1.0);
    let mut items = [1, 2, 3];
    unsafe { RngStream_Shuffle(&mut model.stream(), items.as_mut_ptr().cast(), 2, 4) };
    assert_eq!(items, [1, 2, 3]);
    for (i, j, expected) in [(1, 6, 6), (i32::MIN, i32::MAX, i32::MAX), (3, 3, 3), (6, 1, 2)] {
        let (mut alone, mut among_many) = (0, [0; 16]);
        unsafe {
            assert_eq!(RngStream_RandInt(&mut model.stream(), i, j), expected.into());
            assert_eq!(
                RngStream_RandLong(&mut model.stream(), i.into(), j.into()),
                expected.into()
            );
            RngStream_FillInt(&mut model.stream(), &mut alone, 1, i, j);
            RngStream_FillInt(&mut model.stream(), among_many.as_mut_ptr(), 16, i, j);
        }
        assert_eq!([alone, among_many[0]], [expected; 2]);
    }
    assert_eq!(unsafe { RngStream_RandLong(&mut model.stream(), i64::MIN, i64::MAX) }, i64::MAX);
    assert_eq!(model.whole(0, 9), 9);
}

#[test]
#[ignore = "takes a minute: make test-long"]
fn four_billion_draws_equal_the_model() {
    let mut model = Model { words: [12345; 6], antithetic: false, precise: false };
    let (mut drawn, mut filled) = (model.stream(), model.stream());
    let mut values = vec![0.0; 70_700];
    for _ in 0..(1u64 << 32) / 70_700 + 1 {
        unsafe { RngStream_FillU01(&mut filled, values.as_mut_ptr(), values.len()) };
        for &value in &values {
            assert!(value == model.u01() && value == unsafe { RngStream_RandU01(&mut drawn) });
        }
    }
}

proptest! {
    #![proptest_config(seeded(4000))]

    /// The state under test comes up `lead` steps in: at any place in any lane.
    #[test]
    fn extreme_states_come_out_right(mut model in any_model(), lead in prop_oneof![8 => 0..10usize, 8 => 0..150usize, 16 => 0..4500usize, 1 => 0..2 * LONGEST_PLAIN], tail in 0..300usize) {
        (0..lead).for_each(|_| model.step_back());
        let (mut drawn, mut filled) = (model.stream(), model.stream());
        let mut values = vec![0.0; lead / (1 + model.precise as usize) + tail % 7 * (tail % 43)];
        unsafe { RngStream_FillU01(&mut filled, values.as_mut_ptr(), values.len()) };
        for value in values {
            let expected = model.u01().to_bits();
            assert_eq!(value.to_bits(), expected);
            assert_eq!(unsafe { RngStream_RandU01(&mut drawn) }.to_bits(), expected);
            model.assert_at(&drawn);
        }
        model.assert_at(&filled);
    }

    #[test]
    fn whole_numbers_follow_the_rule(mut model in any_model(), i in bound(), j in bound(), wide in any::<[i64; 2]>()) {
        let mut stream = model.stream();
        let mut filled = [0; 19];
        unsafe {
            assert_eq!(RngStream_RandInt(&mut stream, i, j) as i128, model.whole(i.into(), j.into()).into());
            assert_eq!(RngStream_RandLong(&mut stream, wide[0], wide[1]), model.whole(wide[0], wide[1]));
            assert_eq!(RngStream_RandLong(&mut stream, i.into(), j.into()), model.whole(i.into(), j.into()));
            RngStream_FillInt(&mut stream, filled.as_mut_ptr(), filled.len(), i, j);
            assert_eq!(filled, filled.map(|_| model.whole(i.into(), j.into()) as i32));
            let z = model.step();
            assert_eq!(RngStream_RandRaw(&mut stream) as i64, if model.antithetic { M1 + 1 - z } else { z });
        }
    }
}
