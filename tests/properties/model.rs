//! MRG32k3a as the paper states it, in plain integers.

use proptest::prelude::*;
use rngstreams::ffi::RngStream_InfoState;

pub const M1: i64 = 4294967087;
pub const M2: i64 = 4294944443;

#[derive(Clone, Copy, Debug)]
pub struct Model {
    pub words: [i64; 6],
    pub antithetic: bool,
    pub precise: bool,
}

impl Model {
    pub fn step(&mut self) -> i64 {
        let [x0, x1, x2, y0, y1, y2] = self.words;
        let x = (1403580 * x1 - 810728 * x0).rem_euclid(M1);
        let y = (527612 * y2 - 1370589 * y0).rem_euclid(M2);
        self.words = [x1, x2, x, y1, y2, y];
        (x - y - 1).rem_euclid(M1) + 1
    }

    pub fn step_back(&mut self) {
        // The inverses of 810728 mod m1 and of 1370589 mod m2.
        let divide =
            |sum: i64, inverse: i128, m: i64| (sum as i128 * inverse).rem_euclid(m as i128) as i64;
        let [x0, x1, x2, y0, y1, y2] = self.words;
        let x = divide(1403580 * x0 - x2, 2349796154, M1);
        let y = divide(527612 * y1 - y2, 69372715, M2);
        self.words = [x, x0, x1, y, y0, y1];
    }

    fn output(&mut self) -> f64 {
        let u = self.step() as f64 * f64::from_bits(0x3df0_0000_0d00_000b);
        if self.antithetic { 1.0 - u } else { u }
    }

    pub fn u01(&mut self) -> f64 {
        let a = self.output();
        match (self.precise, self.antithetic) {
            (false, _) => a,
            (true, false) => (a + self.output() / 16777216.0) % 1.0,
            (true, true) => match a + (self.output() - 1.0) / 16777216.0 {
                v if v < 0.0 => v + 1.0,
                v => v,
            },
        }
    }

    pub fn whole(&mut self, i: i64, j: i64) -> i64 {
        let (i, j) = (i as i128, j as i128);
        let value = i + (((j - i) as f64 + 1.0) * self.u01()) as i128;
        value.clamp(i.min(j), i.max(j)) as i64
    }

    pub fn stream(&self) -> RngStream_InfoState {
        let words = self.words.map(|word| word as f64);
        RngStream_InfoState {
            Cg: words,
            Bg: words,
            Ig: words,
            Anti: self.antithetic.into(),
            IncPrec: self.precise.into(),
            name: std::ptr::null_mut(),
        }
    }

    /// Compares bits, because −0 in the struct would be a fault.
    #[track_caller]
    pub fn assert_at(&self, stream: &RngStream_InfoState) {
        assert_eq!(stream.Cg.map(f64::to_bits), self.stream().Cg.map(f64::to_bits));
    }
}

/// Often at the ends or the middle of the range, where a reduction would go wrong.
fn word(m: i64) -> impl Strategy<Value = i64> {
    prop_oneof![0..m, 0..3i64, m - 3..m, m / 2 - 1..m / 2 + 3, M2 / 2 - 1..M2 / 2 + 3, M2 - 3..M2]
}

pub fn any_model() -> impl Strategy<Value = Model> {
    ([word(M1), word(M1), word(M1), word(M2), word(M2), word(M2)], any::<[bool; 2]>())
        .prop_filter("a valid seed", |(words, _)| words[..3] != [0; 3] && words[3..] != [0; 3])
        .prop_map(|(words, [antithetic, precise])| Model { words, antithetic, precise })
}
