//! The position that Rust programs use, and that RngPosition.h declares.

use super::Stream;
use crate::error::{Error, Result, refusal};
use crate::generator::Generator;
use crate::generator::mrg32k3a::children::{self, Kind};
use crate::generator::mrg32k3a::{Mrg32k3a, STREAMS, State, positions};
use crate::jump::Distance;
use crate::output::whole::to_int_unbounded;
use crate::output::{Slot, to_float};

/// The state of one MRG32k3a stream. It is plain data: you may embed, copy and store it.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RngPosition {
    /// The six integers of the state. They are valid if they are a valid seed: the first three
    /// below 4294967087 and not all 0, and the last three below 4294944443 and not all 0.
    pub words: [u32; 6],
}

impl RngPosition {
    /// Puts `positions[i]` at the start of that substream of stream `stream + i`, counted from 0 at
    /// `seed` or at the default seed.
    ///
    /// ```
    /// use rngstreams::RngPosition;
    ///
    /// let mut agents = vec![RngPosition::default(); 1000];
    /// RngPosition::init(&mut agents, None, 0, 0)?;
    /// assert_eq!(agents[0].u01(), 0.12701112204657714);
    ///
    /// let mut u = vec![0.0; 3 * agents.len()];
    /// RngPosition::fill_u01(&mut agents, &mut u)?;
    /// assert_eq!(u[1], 0.7595818622487196);
    /// # Ok::<(), rngstreams::Error>(())
    /// ```
    pub fn init(
        positions: &mut [Self],
        seed: Option<&[u64]>,
        stream: u64,
        substream: u64,
    ) -> Result<()> {
        Self::init_slots(Slot::from_values(Self::rows(positions)), seed, stream, substream)
    }

    pub(crate) fn init_slots(
        slots: &mut [Slot<[u32; 6]>],
        seed: Option<&[u64]>,
        stream: u64,
        substream: u64,
    ) -> Result<()> {
        let mut first = Stream::starting_at(State::from_seed(seed.unwrap_or(State::DEFAULT_SEED))?);
        let (n, most) = (slots.len(), STREAMS as u64);
        if stream.checked_add(n as u64).is_none_or(|end| end > most) {
            return Err(refusal!(
                "stream = {stream} with n = {n} would overlap another stream; their sum must be at most {most}"
            ));
        }
        first.reset_substream_at(substream)?;
        first.current.jump_streams(stream);
        // Single draws never ask for the back end, and the choice may be printed.
        crate::simd::decide_once();
        positions::start(first.current.integers(), slots);
        Ok(())
    }

    /// Takes as many draws from each position as fill `out`. Draw `j` of position `i` goes to
    /// `out[j * positions.len() + i]`. An invalid state draws NaN, and stays as it is.
    pub fn fill_u01(positions: &mut [Self], out: &mut [f64]) -> Result<()> {
        let (n, length) = (positions.len(), out.len());
        if !length.is_multiple_of(n) {
            return Err(refusal!("out has {length} elements; it must have a multiple of n = {n}"));
        }
        Self::fill_slots(positions, Slot::from_values(out));
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn fill_slots(positions: &mut [Self], out: &mut [Slot<f64>]) {
        positions::fill(Self::rows(positions), out);
    }

    /// Takes one draw. An invalid state gives NaN, and stays as it is.
    #[inline]
    pub fn u01(&mut self) -> f64 {
        self.try_u01().unwrap_or(f64::NAN)
    }

    /// Takes one draw, as the nearest float that is below 1. An invalid state gives NaN.
    #[inline]
    pub fn u01_float(&mut self) -> f32 {
        self.try_u01().map_or(f32::NAN, to_float)
    }

    /// Takes one draw, as an integer from 1 to 4294967087. An invalid state gives 0.
    #[inline]
    pub fn raw(&mut self) -> u32 {
        self.try_raw().unwrap_or(0)
    }

    /// Takes one draw, as an integer from `i` to `j`. An invalid state gives `i`.
    #[inline]
    pub fn int(&mut self, i: i32, j: i32) -> i32 {
        self.try_int(i, j).unwrap_or(i)
    }

    /// Skips that many draws, or goes back if the number is negative. It fails for an invalid state.
    pub fn advance(&mut self, draws: i64) -> Result<()> {
        positions::with_generator(&mut self.words, |it| it.jump(Distance::signed(draws, 0)))
            .ok_or_else(|| self.fault("position->words"))
    }

    /// Gives a new child, and moves on by one draw. An invalid state gives zeros, which are invalid.
    ///
    /// ```
    /// let mut parent = rngstreams::RngPosition { words: [12345; 6] };
    /// assert_eq!(parent.derive(1).words[0], 1328123712);
    /// assert_eq!(parent.spawn().words[0], 3785676212);
    /// assert_eq!(parent.u01(), 0.3185275653967945);
    /// ```
    #[inline]
    pub fn spawn(&mut self) -> Self {
        self.try_spawn().unwrap_or_default()
    }

    /// Gives the child for this state and key. An invalid state gives zeros, which are invalid.
    #[inline]
    pub fn derive(&self, key: u64) -> Self {
        self.try_derive(key).unwrap_or_default()
    }

    /// Sets `children[i]` to `self.derive(keys[i])`. It fails for an invalid state, or if the
    /// lengths differ.
    pub fn derive_array(self, children: &mut [Self], keys: &[u64]) -> Result<()> {
        let (n, length) = (children.len(), keys.len());
        if n != length {
            return Err(refusal!("keys has {length} elements; it must have {n}, as children has"));
        }
        self.derive_slots(Slot::from_values(Self::rows(children)), keys)
    }

    #[inline(always)]
    pub(crate) fn derive_slots(self, slots: &mut [Slot<[u32; 6]>], keys: &[u64]) -> Result<()> {
        positions::generator_of(self.words).ok_or_else(|| self.fault("parent->words"))?;
        children::derive(self.words, keys, slots);
        Ok(())
    }

    // Each of these gives `None` for an invalid state, and leaves it alone.

    #[inline(always)]
    pub(crate) fn try_u01(&mut self) -> Option<f64> {
        positions::with_generator(&mut self.words, Mrg32k3a::next_u01)
    }

    #[inline(always)]
    pub(crate) fn try_raw(&mut self) -> Option<u32> {
        positions::with_generator(&mut self.words, Mrg32k3a::next_raw)
    }

    #[inline(always)]
    pub(crate) fn try_int(&mut self, i: i32, j: i32) -> Option<i32> {
        Some(to_int_unbounded(self.try_u01()?, i, j) as i32)
    }

    #[inline(always)]
    pub(crate) fn try_spawn(&mut self) -> Option<Self> {
        let before = self.words;
        self.try_raw()?;
        Some(Self { words: children::child(before, 0, Kind::Spawned) })
    }

    #[inline(always)]
    pub(crate) fn try_derive(&self, key: u64) -> Option<Self> {
        positions::generator_of(self.words)?;
        Some(Self { words: children::child(self.words, key, Kind::Derived) })
    }

    /// Why the state is invalid. `argument` is what the caller knows its words as.
    #[cold]
    pub(crate) fn fault(self, argument: &str) -> Error {
        match Mrg32k3a::from_words(&self.words.map(u64::from)) {
            Err(fault) => fault.in_argument(argument),
            Ok(_) => refusal!("{argument} changed during the call; threads must not share a state"),
        }
    }

    #[inline(always)]
    fn rows(positions: &mut [Self]) -> &mut [[u32; 6]] {
        // SAFETY: the struct has the layout of its one field.
        unsafe { core::slice::from_raw_parts_mut(positions.as_mut_ptr().cast(), positions.len()) }
    }
}
