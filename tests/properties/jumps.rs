//! Jumps equal steps, and cancel.
#![allow(clippy::undocumented_unsafe_blocks, reason = "every pointer is to a live local")]

use crate::model::any_model;
use crate::seeded;
use proptest::prelude::*;
use rngstreams::ffi::*;
use std::ffi::{c_long, c_ulong};

fn exponent() -> impl Strategy<Value = c_long> {
    prop_oneof![1..300 as c_long, 1..c_long::MAX]
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn jumping_equals_stepping(mut model in any_model(), e in -13..=13 as c_long, c in -5000..5000 as c_long) {
        let mut stream = model.stream();
        unsafe { RngStream_AdvanceState(&mut stream, e, c) };
        assert_eq!((stream.Bg, stream.Ig), (model.stream().Bg, model.stream().Ig));
        let steps = e.signum() * (1 << e.abs()) + c;
        (0..steps).for_each(|_| _ = model.step());
        (steps..0).for_each(|_| model.step_back());
        model.assert_at(&stream);
    }

    #[test]
    fn direct_addressing_equals_jumping(model in any_model(), index in 0..18446446923712103913u64, substream in 0..1u64 << 51) {
        let (mut direct, mut jumped) = (model.stream(), model.stream());
        let seed = model.words.map(|word| word as c_ulong);
        unsafe {
            assert_eq!(RngStream_InitStreamAt(&mut direct, seed.as_ptr(), index), 0);
            (0..64).filter(|bit| index >> bit & 1 == 1).for_each(|bit| RngStream_AdvanceState(&mut jumped, 127 + bit, 0));
            let start = jumped.Cg;
            assert_eq!(RngStream_ResetSubstreamAt(&mut direct, substream), 0);
            (0..51).filter(|bit| substream >> bit & 1 == 1).for_each(|bit| RngStream_AdvanceState(&mut jumped, 76 + bit, 0));
            assert_eq!([direct.Ig, direct.Bg, direct.Cg], [start, jumped.Cg, jumped.Cg]);
        }
    }

    #[test]
    fn a_jump_and_its_inverse_cancel(model in any_model(), e in exponent(), c in -c_long::MAX..c_long::MAX) {
        let mut stream = model.stream();
        unsafe { RngStream_AdvanceState(&mut stream, e, c) };
        assert_ne!(stream.Cg, stream.Ig);
        unsafe { RngStream_AdvanceState(&mut stream, -e, -c) };
        model.assert_at(&stream);
    }

    #[test]
    fn two_jumps_equal_one_of_twice_the_length(model in any_model(), e in exponent(), c in c_long::MIN / 2..c_long::MAX / 2) {
        let (mut twice, mut once) = (model.stream(), model.stream());
        unsafe {
            RngStream_AdvanceState(&mut twice, e, c);
            RngStream_AdvanceState(&mut twice, e, c);
            RngStream_AdvanceState(&mut once, e + 1, 2 * c);
        }
        assert_eq!(twice.Cg, once.Cg);
    }
}
