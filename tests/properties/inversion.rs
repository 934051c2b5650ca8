//! Inversion keeps order and follows its definition. `c-tests/exact/inversion.c` has the accuracy.

use crate::seeded;
use proptest::prelude::*;
use rngstreams::ffi::{RngInvert_ExponentialArray, RngInvert_NormalArray};
use rngstreams::invert::*;

const M1: u32 = crate::model::M1 as u32;
const NORM: f64 = 1.0 / (M1 as f64 + 1.0);

/// Both quantiles rise strictly over the `uniforms`, which must be in order.
fn assert_order(uniforms: Vec<f64>) {
    let (mut normals, mut exponentials) = (uniforms.clone(), uniforms.clone());
    normal_array(&mut normals, 0.0, 1.0).unwrap();
    exponential_array(&mut exponentials, 1.0).unwrap();
    assert!(
        normals.is_sorted_by(|a, b| a < b) && exponentials.is_sorted_by(|a, b| a < b),
        "from {}",
        uniforms[0]
    );
}

fn outputs(first: u32, count: u32) -> Vec<f64> {
    (first..=first.saturating_add(count).min(M1)).map(|z| f64::from(z) * NORM).collect()
}

/// Where a formula changes: the centre's edges, and each new power of two in the logarithm.
fn seams() -> impl Iterator<Item = f64> {
    let halvings = (0..40).map(|k| 0.5f64.sqrt() / 2f64.powi(k));
    halvings.chain([0.0, 0.075, 0.5, (-25f64).exp()]).flat_map(|p| [p, 1.0 - p])
}

#[test]
fn order_is_kept_at_the_seams() {
    for seam in seams() {
        let plain = outputs(((seam / NORM) as u32).saturating_sub(5000).max(1), 10_000);
        assert_order(plain.iter().rev().map(|u| 1.0 - u).collect());
        assert_order(plain);
        // Finer than any 32-bit output, so that the far tail's seam is crossed too.
        let step = (seam.min(1.0 - seam) * 1e-12).max(f64::EPSILON);
        assert_order(
            (-500..500)
                .map(|i| seam + f64::from(i) * step)
                .filter(|u| (0.0..=1.0).contains(u))
                .collect(),
        );
    }
}

#[test]
#[ignore = "takes a minute: make test-long"]
fn order_is_kept_over_every_output() {
    (1..M1).step_by(10_000).for_each(|first| assert_order(outputs(first, 10_000)));
}

#[test]
fn extreme_weights_are_handled() {
    let huge = Discrete::new(&[f64::MAX, 0.0, f64::MAX, f64::MAX, f64::MAX]).unwrap();
    assert_eq!([0.25, 0.26, 0.75, 0.76].map(|u| huge.invert(u).unwrap()), [0, 2, 3, 4]);
    let tiny = Discrete::new(&[0.0, 5e-324, 5e-324, 0.0]).unwrap();
    assert_eq!([0.0, 0.5, 0.51, 1.0].map(|u| tiny.invert(u).unwrap()), [1, 1, 2, 2]);
    let mixed = Discrete::new(&[3.0, 5.0, 8.0].map(|n| f64::MIN_POSITIVE / 8.0 * n)).unwrap();
    assert_eq!([3.0, 3.01, 8.0, 8.01].map(|n| mixed.invert(n / 16.0).unwrap()), [0, 1, 1, 2]);
    let lopsided = Discrete::new(&[1e-300, 0.0, 1.0, 0.0, 1e-300, 0.0]).unwrap();
    assert_eq!(
        [1e-301, 1e-299, 1.0f64.next_down(), 1.0].map(|u| lopsided.invert(u).unwrap()),
        [0, 2, 2, 4]
    );
}

/// A plain sum would lose every small weight. Half of them hold the last 2^−43 of the probability.
#[test]
fn weights_below_the_rounding_of_the_sum_still_count() {
    let weights = [vec![1.0], vec![2f64.powi(-54); 4096]].concat();
    let value = Discrete::new(&weights).unwrap().invert(1.0 - 2f64.powi(-43)).unwrap();
    assert!((value - 2048).abs() <= 8, "{value}");
}

fn uniform() -> impl Strategy<Value = f64> {
    let tiny = || (0..=0x3fe0_0000_0000_0000u64).prop_map(f64::from_bits);
    prop_oneof![8 => 0.0..1.0, 1 => tiny(), 1 => tiny().prop_map(|p| 1.0 - p), 1 => prop::sample::select(vec![0.0, -0.0, 0.5, 0.075, 0.925, 1.0])]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn arrays_have_the_bits_of_single_calls(
        uniforms in prop_oneof![
            prop::collection::vec(uniform(), 0..40),
            prop::collection::vec(prop_oneof![30 => 0.0..1.0, 1 => uniform()], 0..1100),
            prop::collection::vec(0.0..1.0, 0..1100),
            prop::collection::vec(0.0..0.075, 500..1100),
            (uniform(), 0.0..1.0).prop_map(|(u, plain)| [[u; 40], [plain; 40]].concat()),
            (uniform(), 0.0..1.0).prop_map(|(u, plain)| [plain, u].repeat(20)),
        ],
        mean in -1e3..1e3,
        scale in 1e-3..1e3,
    ) {
        let (mut normals, mut exponentials) = (uniforms.clone(), uniforms.clone());
        normal_array(&mut normals, mean, scale).unwrap();
        exponential_array(&mut exponentials, scale).unwrap();
        for ((u, z), e) in uniforms.into_iter().zip(normals).zip(exponentials) {
            assert_eq!(z.to_bits(), normal(u, mean, scale).unwrap().to_bits());
            assert_eq!(e.to_bits(), exponential(u, scale).unwrap().to_bits());
            assert_eq!([z, e], [mean + scale * normal(u, 0.0, 1.0).unwrap(), scale * exponential(u, 1.0).unwrap()]);
            let mut alone = [u; 2];
            // SAFETY: each pointer is to one live value.
            unsafe {
                assert_eq!(RngInvert_NormalArray(&mut alone[0], 1, mean, scale), 0);
                assert_eq!(RngInvert_ExponentialArray(&mut alone[1], 1, scale), 0);
            }
            assert_eq!(alone.map(f64::to_bits), [z, e].map(f64::to_bits));
        }
    }

    #[test]
    fn order_is_kept_anywhere(first in 1..M1) {
        assert_order(outputs(first, 10_000));
    }

    /// Whole weights make every F(k) one exact division.
    #[test]
    fn a_table_gives_the_least_value_that_reaches_u(
        weights in prop::collection::vec(prop_oneof![Just(0u32), 0..4u32, any::<u32>()], 1..700),
        uniforms in prop::collection::vec(uniform(), 50),
    ) {
        let weights: Vec<f64> = weights.into_iter().map(f64::from).collect();
        let total: f64 = weights.iter().sum();
        prop_assume!(total > 0.0);
        let table = Discrete::new(&weights).unwrap();
        let steps: Vec<f64> = weights.iter().scan(0.0, |sum, weight| { *sum += weight; Some(*sum / total) }).collect();
        for u in steps.iter().flat_map(|&f| [f.next_down().max(0.0), f, f.next_up().min(1.0)]).chain(uniforms) {
            let least = (0..weights.len()).find(|&k| weights[k] > 0.0 && steps[k] >= u).unwrap();
            assert_eq!(table.invert(u).unwrap(), least as i64);
        }
    }
}
