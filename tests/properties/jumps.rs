//! Jumps equal steps, and cancel.
#![allow(clippy::undocumented_unsafe_blocks, reason = "every pointer is to a live local")]

use crate::model::any_model;
use crate::seeded;
use proptest::prelude::*;
use rngstreams::ffi::*;
use std::ffi::c_long;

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
