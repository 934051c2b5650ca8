//! Where a RandomStream keeps its positions: in itself, or on the heap if they are large.

use crate::error::{Result, refusal};
use crate::generator::Generator;
use crate::stream::Stream;
use alloc::{boxed::Box, vec::Vec};
use core::ops::{Deref, DerefMut};

/// Both kinds of storage. Neither ends the process when memory runs out.
pub trait Storage<G>: Sized {
    const HEAP_SIZE: usize;

    fn starting_at(start: &G) -> Result<Self>;

    fn stream(&mut self) -> &mut Stream<G>;

    fn try_clone(&self) -> Result<Self>;
}

impl<G: Generator> Storage<G> for Stream<G> {
    const HEAP_SIZE: usize = 0;

    fn starting_at(start: &G) -> Result<Self> {
        Ok(Self::starting_at(*start))
    }

    fn stream(&mut self) -> &mut Self {
        self
    }

    fn try_clone(&self) -> Result<Self> {
        Ok(*self)
    }
}

/// An array of one, because only a `Vec` can be allocated without the risk of an abort.
#[derive(Clone, Debug)]
pub struct Boxed<G>(Box<[Stream<G>; 1]>);

impl<G: Generator> Boxed<G> {
    #[inline(never)]
    fn new(stream: &Stream<G>) -> Result<Self> {
        let mut room = Vec::new();
        if room.try_reserve_exact(1).is_ok() {
            // This way the copy does not pass through the stack.
            room.resize_with(1, || *stream);
        }
        room.try_into()
            .map(Self)
            .map_err(|_| refusal!("out of memory for {} bytes", size_of_val(stream)))
    }
}

impl<G: Generator> Storage<G> for Boxed<G> {
    const HEAP_SIZE: usize = size_of::<Stream<G>>();

    fn starting_at(start: &G) -> Result<Self> {
        Self::new(&Stream::starting_at(*start))
    }

    fn stream(&mut self) -> &mut Stream<G> {
        self
    }

    fn try_clone(&self) -> Result<Self> {
        Self::new(self)
    }
}

impl<G> Deref for Boxed<G> {
    type Target = Stream<G>;

    fn deref(&self) -> &Stream<G> {
        &self.0[0]
    }
}

impl<G> DerefMut for Boxed<G> {
    fn deref_mut(&mut self) -> &mut Stream<G> {
        &mut self.0[0]
    }
}
