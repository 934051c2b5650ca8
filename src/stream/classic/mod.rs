//! What only the classic API needs. This file makes its position the source of a block.
#![forbid(unsafe_code)]

pub mod package_seed;
pub mod parallel;
pub mod r_seed;

use super::fill::{fill_u01, join_at_end};
use super::look_ahead::Source;
use crate::generator::mrg32k3a::{Mrg32k3a, State};
use crate::jump::Distance;
use crate::output::{Mode, Slot};

#[derive(Clone, Copy)]
pub struct Classic {
    pub generator: Mrg32k3a,
    /// By way of a pointer, so that a program which makes no block links no jump tables for one.
    jump: fn(&mut Mrg32k3a, Distance),
}

impl Classic {
    pub fn new(generator: Mrg32k3a) -> Self {
        Self { generator, jump: Mrg32k3a::jump }
    }

    pub fn after(mut self, steps: usize) -> State {
        (self.jump)(&mut self.generator, Distance::forward(steps as u64, 0));
        self.generator.into()
    }
}

impl Source for Classic {
    fn try_clone(&self) -> crate::Result<Self> {
        Ok(*self)
    }

    fn heap_size(&self) -> usize {
        0
    }

    fn assign(&mut self, other: &Self) {
        *self = *other;
    }

    fn fill_end(&mut self, mode: Mode, room: &mut [f64]) {
        let mut state = State::from(self.generator);
        let of_steps = if mode.precise { Mode::default() } else { mode };
        fill_u01(&mut state, of_steps, Slot::from_values(room));
        if mode.precise {
            join_at_end(room, mode);
        }
        self.generator = state.integers();
    }
}
