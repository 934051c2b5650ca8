//! MRG32k3a. P. L'Ecuyer, "Good parameters and implementations for combined multiple
//! recursive random number generators", Operations Research 47(1), 1999.
#![forbid(unsafe_code)]

use crate::generator::{BadSeed, mrg};
use crate::jump::Distance;
use crate::jump::modular::{Matrix, Powers};
use crate::output::from_integer;

/// The modulus of x.
pub const M1: u32 = 4294967087;
/// The modulus of y.
pub const M2: u32 = 4294944443;
/// Multipliers of x[n−3], x[n−2] and x[n−1].
pub const X_MULTIPLIERS: [i64; 3] = [-810728, 1403580, 0];
/// Multipliers of y[n−3], y[n−2] and y[n−1].
pub const Y_MULTIPLIERS: [i64; 3] = [-1370589, 0, 527612];
/// 0x1.000000d00000bp-32. Outputs are products with it; a quotient rounds differently.
pub const NORM: f64 = 1.0 / (M1 as f64 + 1.0);

/// Streams are 2^this steps apart.
pub const STREAM_LOG2: u64 = 127;
/// Substreams are 2^this steps apart.
pub const SUBSTREAM_LOG2: u64 = 76;
/// The period is (m1³ − 1)(m2³ − 1) / 2.
pub const STREAMS: u128 = 18446446923712103913;
/// The default seed is this, six times.
pub const DEFAULT_WORD: u32 = 12345;

const X_STEP: Matrix<M1> = Matrix::one_step(X_MULTIPLIERS);
const Y_STEP: Matrix<M2> = Matrix::one_step(Y_MULTIPLIERS);
static X_POWERS: Powers<M1> = Powers::of(X_STEP);
static Y_POWERS: Powers<M2> = Powers::of(Y_STEP);

/// The last three values of each component, oldest first.
#[derive(Clone, Copy, Debug)]
pub struct Mrg32k3a {
    pub x: [u32; 3],
    pub y: [u32; 3],
}

impl Mrg32k3a {
    pub const DEFAULT: Self = Self { x: [DEFAULT_WORD; 3], y: [DEFAULT_WORD; 3] };

    pub const fn to_words(self) -> [u64; 6] {
        let Self { x, y } = self;
        [x[0] as u64, x[1] as u64, x[2] as u64, y[0] as u64, y[1] as u64, y[2] as u64]
    }

    /// One step. The result is (x − y) mod m1, with 0 replaced by m1.
    #[inline(always)]
    pub fn next_raw(&mut self) -> u32 {
        let x = const { mrg::Recurrence::<M1>::new(X_MULTIPLIERS) }.step(&mut self.x);
        let y = const { mrg::Recurrence::<M2>::new(Y_MULTIPLIERS) }.step(&mut self.y);
        mrg::combine::<M1>(x, y)
    }

    /// A jump of `COUNT` × 2^`LOG2` steps, as a single product.
    #[inline(always)]
    pub(super) fn after_fixed<const COUNT: usize, const LOG2: u64>(self) -> Self {
        Self {
            x: const { X_STEP.power(1 << LOG2).power(COUNT as u128) }.apply(self.x),
            y: const { Y_STEP.power(1 << LOG2).power(COUNT as u128) }.apply(self.y),
        }
    }

    /// Every stream created in turn takes this jump.
    pub fn next_stream(self) -> Self {
        self.after_fixed::<1, STREAM_LOG2>()
    }

    #[inline(always)]
    pub fn next_substream(self) -> Self {
        self.after_fixed::<1, SUBSTREAM_LOG2>()
    }

    /// One product for each hexadecimal digit of the count. Counted in steps, it would have 24.
    #[inline(always)]
    pub fn after_streams(mut self, count: u64) -> Self {
        static X: Powers<M1, 15, 16> = Powers::of(X_STEP.power(1 << STREAM_LOG2));
        static Y: Powers<M2, 15, 16> = Powers::of(Y_STEP.power(1 << STREAM_LOG2));
        for (x, y) in X.factors(count).zip(Y.factors(count)) {
            self = Self { x: x.apply(self.x), y: y.apply(self.y) };
        }
        self
    }

    pub fn from_words(words: &[u64]) -> Result<Self, BadSeed> {
        mrg::check_seed(words, [M1, M2]).map(|[x, y]| Self { x, y })
    }

    #[inline(always)]
    pub fn next_u01(&mut self) -> f64 {
        from_integer(self.next_raw().into()) * NORM
    }

    #[inline]
    pub fn jump(&mut self, distance: Distance) {
        self.x = X_POWERS.jump(self.x, distance);
        self.y = Y_POWERS.jump(self.y, distance);
    }
}
