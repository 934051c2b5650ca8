//! Values that a stream has made ahead of time, and the memory that all streams may have for them.
#![forbid(unsafe_code)]

use super::any::Any;
use crate::invert;
use crate::output::{Slot, rounds_to_nearest};
use alloc::{boxed::Box, vec::Vec};
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

/// The most values in a block: 60 for each of a fill's sixteen lanes.
pub const LONGEST: usize = 960;

/// With 7.5 KB each, all rooms together stay below 12 MB. More would not stay in the cache.
const MOST_ROOMS: usize = 1536;
static ROOMS: AtomicUsize = AtomicUsize::new(0);

/// Memory for [`LONGEST`] values, or none. A stream that gets none does without.
#[derive(Default)]
struct Room(Vec<f64>);

impl Room {
    fn reserve(&mut self) -> bool {
        let one_more = |rooms| (rooms < MOST_ROOMS).then_some(rooms + 1);
        if self.0.capacity() == 0
            && ROOMS.fetch_update(Relaxed, Relaxed, one_more).is_ok()
            && self.0.try_reserve_exact(LONGEST).is_err()
        {
            ROOMS.fetch_sub(1, Relaxed);
        }
        self.0.capacity() != 0
    }
}

impl Drop for Room {
    fn drop(&mut self) {
        if self.0.capacity() != 0 {
            ROOMS.fetch_sub(1, Relaxed);
        }
    }
}

/// A standard variate, which its caller scales.
#[derive(Clone, Copy)]
pub enum Shape {
    Exponential,
    Normal,
}

pub struct Block {
    /// The stream as it was before these values.
    pub behind: Any,
    /// The stream was copied or saved from there.
    pub was_retraced: AtomicBool,
    uniforms: Room,
    length: usize,
    /// For each shape, nothing; or the variates in the places of the uniforms that are left.
    variates: [Room; 2],
    /// For each shape, how many were inverted singly.
    asked: [usize; 2],
}

impl Block {
    /// An array of one, because only a `Vec` can be allocated without the risk of an abort.
    pub fn new(source: &Any) -> Option<Box<[Self; 1]>> {
        let (mut uniforms, mut home) = (Room::default(), Vec::new());
        uniforms.reserve().then(|| uniforms.0.resize(LONGEST, 0.0))?;
        home.try_reserve_exact(1).ok()?;
        let behind = source.try_clone().ok()?;
        home.push(Self {
            behind,
            was_retraced: AtomicBool::new(false),
            uniforms,
            length: 0,
            variates: Default::default(),
            asked: [0; 2],
        });
        home.try_into().ok()
    }

    /// Takes the source's next values.
    pub fn refill(&mut self, source: &mut Any, antithetic: bool, length: usize) {
        self.behind.assign(source);
        source.fill(antithetic, Slot::from_values(&mut self.uniforms.0[..length]));
        (self.length, self.asked) = (length, [0; 2]);
        self.variates.iter_mut().for_each(|room| room.0.clear());
    }

    #[inline(always)]
    pub fn uniforms(&self) -> &[f64] {
        &self.uniforms.0[..self.length]
    }

    #[inline(always)]
    pub fn place_of(&self, uniform: *const f64) -> usize {
        (uniform.addr() - self.uniforms.0.as_ptr().addr()) / size_of::<f64>()
    }

    #[inline(always)]
    pub fn variates(&self, shape: Shape) -> &[f64] {
        &self.variates[shape as usize].0
    }

    /// Notes that the uniform at this place is inverted singly. Once a shape has been a quarter of
    /// the draws, it pays to invert the rest of the block.
    pub fn expect(&mut self, shape: Shape, place: usize) {
        let (asked, room) = (&mut self.asked[shape as usize], &mut self.variates[shape as usize]);
        *asked += 1;
        let pays = *asked > 2 && 4 * *asked > place && room.0.is_empty();
        if pays && rounds_to_nearest() && room.reserve() {
            room.0.extend_from_slice(&self.uniforms.0[..self.length]);
            let inverted = match shape {
                Shape::Exponential => invert::exponential_array(&mut room.0[place..], 1.0),
                Shape::Normal => invert::normal_array(&mut room.0[place..], 0.0, 1.0),
            };
            inverted.unwrap_or_else(|_| room.0.clear());
        }
    }
}
