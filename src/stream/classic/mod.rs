//! What only the classic API needs. This file makes its position the source of a block.
#![forbid(unsafe_code)]

pub mod package_seed;
pub mod parallel;
pub mod r_seed;

use super::fill::{fill_u01, join_at_end};
use super::look_ahead::{LONGEST, Source};
use crate::generator::mrg32k3a::{Mrg32k3a, State};
use crate::jump::Distance;
use crate::output::{Mode, Slot};

#[derive(Clone, Copy)]
pub struct Classic {
    generator: Mrg32k3a,
    mode: Mode,
    /// By way of a pointer, so that a program which makes no block links no jump tables for one.
    jump: fn(&mut Mrg32k3a, Distance),
}

impl Classic {
    pub fn new(state: &State, mode: Mode) -> Self {
        Self { generator: state.integers(), mode, jump: Mrg32k3a::jump }
    }

    /// The state after so many draws.
    pub fn after(mut self, draws: usize) -> State {
        let steps = draws * self.mode.steps_per_value();
        (self.jump)(&mut self.generator, Distance::forward(steps as u64, 0));
        self.generator.into()
    }
}

impl Source for Classic {
    fn try_clone(&self) -> Option<Self> {
        Some(*self)
    }

    fn heap_size(&self) -> usize {
        0
    }

    fn assign(&mut self, other: &Self) {
        *self = *other;
    }

    fn fill_end(&mut self, room: &mut [f64; LONGEST], wanted: usize) -> usize {
        let mut state = State::from(self.generator);
        let steps = &mut room[LONGEST.saturating_sub(wanted * self.mode.steps_per_value())..];
        if self.mode.precise {
            fill_u01(&mut state, Mode::default(), Slot::from_values(steps));
            join_at_end(steps, self.mode);
        } else {
            fill_u01(&mut state, self.mode, Slot::from_values(steps));
        }
        self.generator = state.integers();
        steps.len() / self.mode.steps_per_value()
    }
}
