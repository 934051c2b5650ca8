//! Tables that give a later value of each component straight from the current state.

use crate::jump::modular::Matrix;

/// Each state word is split as `high × SPLIT + low`, to keep its products exact.
pub const SPLIT: u64 = 1 << 16;

/// For `N` positions, the weights of one component's three low and three high halves.
pub type Columns<const N: usize> = [[f64; N]; 6];

#[repr(align(64))]
pub struct Weights<const N: usize> {
    pub x: Columns<N>,
    pub y: Columns<N>,
}

impl<const N: usize> Weights<N> {
    pub const ZERO: Self = Self { x: [[0.0; N]; 6], y: [[0.0; N]; 6] };

    /// `x` and `y` are the multipliers. Position 0 is the oldest word of the state, and 3 the next
    /// value. Entry `i` is for position `first + (i mod run) × stride + i div run`.
    pub const fn new<const M1: u32, const M2: u32>(
        x: [i64; 3],
        y: [i64; 3],
        first: usize,
        stride: u128,
        run: usize,
    ) -> Self {
        Self {
            x: columns(Matrix::<M1>::one_step(x), first, stride, run),
            y: columns(Matrix::<M2>::one_step(y), first, stride, run),
        }
    }
}

const fn columns<const M: u32, const N: usize>(
    one_step: Matrix<M>,
    first: usize,
    stride: u128,
    run: usize,
) -> Columns<N> {
    let mut columns: Columns<N> = [[0.0; N]; 6];
    let mut i: usize = 0;
    while i < N {
        let strides = (i % run) as u128 * (stride % Matrix::<M>::PERIOD);
        let row: [u32; 3] = one_step.power((first + i / run) as u128 + strides).first_row();
        let mut word: usize = 0;
        while word < 3 {
            columns[word][i] = row[word] as f64;
            columns[word + 3][i] = (row[word] as u64 * SPLIT % M as u64) as f64;
            word += 1;
        }
        i += 1;
    }
    columns
}
