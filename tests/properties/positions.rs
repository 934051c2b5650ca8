//! Positions side by side, against the naive model.

use crate::model::{Model, any_model};
use proptest::collection::vec;
use proptest::prelude::*;
use rngstreams::RngPosition;

fn position(model: &Model) -> RngPosition {
    RngPosition { words: model.words.map(|word| word as u32) }
}

proptest! {
    #![proptest_config(crate::seeded(600))]

    /// Each lane meets its edge words some steps ahead: within the fill, or as its final words.
    #[test]
    fn a_fill_equals_the_model(
        lanes in vec((any_model(), 3..20usize), 1..50),
        at_an_edge in any::<prop::sample::Index>(),
        draws in 0..20usize,
    ) {
        let n = lanes.len();
        let mut models = Vec::new();
        for (i, (mut model, ahead)) in lanes.into_iter().enumerate() {
            (model.antithetic, model.precise) = (false, false);
            if i != at_an_edge.index(2 * n) {
                (0..ahead).for_each(|_| model.step_back());
            }
            models.push(model);
        }
        let mut positions: Vec<_> = models.iter().map(position).collect();
        let mut out = vec![0.0; n * draws];
        RngPosition::fill_u01(&mut positions, &mut out).unwrap();
        for (k, u) in out.into_iter().enumerate() {
            prop_assert_eq!(u, models[k % n].u01());
        }
        for (found, model) in positions.iter_mut().zip(&mut models) {
            prop_assert_eq!(*found, position(model));
            prop_assert_eq!(found.u01(), model.u01());
        }
    }

    #[test]
    fn single_draws_equal_the_model(mut model in any_model(), (i, j) in any::<(i32, i32)>(), back in 0..9i64) {
        (model.antithetic, model.precise) = (false, false);
        let mut found = position(&model);
        found.advance(-back).unwrap();
        (0..back).for_each(|_| model.step_back());
        for _ in 0..3 {
            prop_assert_eq!(i64::from(found.raw()), model.step());
            prop_assert_eq!(i64::from(found.int(i, j)), model.whole(i.into(), j.into()));
            prop_assert_eq!(found.u01_float(), (model.u01() as f32).min(0.99999994));
        }
        prop_assert_eq!(found, position(&model));
    }

    #[test]
    fn many_children_equal_single_ones(model in any_model(), keys in vec(any::<u64>(), 0..50)) {
        let (parent, mut children) = (position(&model), vec![RngPosition::default(); keys.len()]);
        parent.derive_array(&mut children, &keys).unwrap();
        prop_assert_eq!(children, keys.iter().map(|&key| parent.derive(key)).collect::<Vec<_>>());
    }

    /// The first of a group is rebuilt from the tables too, so edge words meet them here.
    #[test]
    fn a_start_among_many_equals_one_alone(model in any_model(), n in 16..50usize) {
        let seed = model.words.map(|word| word as u64);
        let mut positions = vec![RngPosition::default(); n];
        RngPosition::init(&mut positions, Some(&seed), 0, 0).unwrap();
        prop_assert_eq!(positions[0], position(&model));
        for (stream, found) in (0..).zip(positions) {
            let mut alone = [RngPosition::default()];
            RngPosition::init(&mut alone, Some(&seed), stream, 0).unwrap();
            prop_assert_eq!(found, alone[0]);
        }
    }
}

#[test]
fn an_output_that_does_not_fit_is_refused() {
    let mut positions = [RngPosition { words: [1; 6] }; 3];
    let refusal = RngPosition::fill_u01(&mut positions, &mut [0.0; 7]).unwrap_err();
    assert_eq!(refusal.to_string(), "out has 7 elements; it must have a multiple of n = 3");
    assert!(RngPosition::fill_u01(&mut [], &mut [0.0]).is_err());
    assert!(RngPosition::fill_u01(&mut [], &mut []).is_ok());
    let refusal = positions[0].derive_array(&mut positions, &[0; 2]).unwrap_err();
    assert_eq!(refusal.to_string(), "keys has 2 elements; it must have 3, as children has");
    assert_eq!(positions[0].words, [1; 6]);
}

#[test]
fn an_invalid_state_gives_the_documented_results() {
    let (mut zeros, never) = (RngPosition::default(), RngPosition::default());
    assert!(zeros.u01().is_nan() && zeros.u01_float().is_nan());
    assert_eq!(
        (zeros.raw(), zeros.int(3, 9), zeros.spawn(), zeros.derive(1)),
        (0, 3, never, never)
    );
    assert!(zeros.advance(1).is_err() && zeros.derive_array(&mut [], &[]).is_err());
}

#[test]
#[ignore = "takes a minute"]
fn two_to_the_32_draws_equal_the_model() {
    let mut positions = vec![RngPosition::default(); 1 << 10];
    RngPosition::init(&mut positions, None, 0, 0).unwrap();
    let model = |p: &RngPosition| Model {
        words: p.words.map(i64::from),
        antithetic: false,
        precise: false,
    };
    let mut models: Vec<_> = positions.iter().map(model).collect();
    let mut out = vec![0.0; 4 << 10];
    for _ in 0..1 << 20 {
        RngPosition::fill_u01(&mut positions, &mut out).unwrap();
        assert!(out.iter().enumerate().all(|(k, &u)| u == models[k % (1 << 10)].u01()));
    }
}
