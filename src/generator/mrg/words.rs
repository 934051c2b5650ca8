//! A state in doubles.

use crate::output::{from_word, to_word};

/// The last three values of each component, oldest first, as whole numbers.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Words {
    pub x: [f64; 3],
    pub y: [f64; 3],
}

impl Words {
    #[inline(always)]
    pub fn of([x, y]: [[u32; 3]; 2]) -> Self {
        Self { x: x.map(from_word), y: y.map(from_word) }
    }

    #[inline(always)]
    pub fn integers(&self) -> [[u32; 3]; 2] {
        [self.x.map(to_word), self.y.map(to_word)]
    }
}
