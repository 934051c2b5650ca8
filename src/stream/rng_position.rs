//! The position that Rust programs use, and that RngPosition.h declares.

use super::Stream;
use crate::error::{Result, refusal};
use crate::generator::Generator;
use crate::generator::mrg32k3a::{STREAMS, State, rows};
use crate::output::Slot;

/// All that a draw of MRG32k3a needs. It is plain data: you may embed, copy and store it.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RngPosition {
    /// The six words of Cg. They are also a seed.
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
        rows::start(first.current.integers(), slots);
        Ok(())
    }

    /// Takes as many draws from each position as fill `out`. Draw `j` of position `i` goes to
    /// `out[j * positions.len() + i]`. A position that is no valid seed draws NaN, and stays as it is.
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
        rows::fill(Self::rows(positions), out);
    }

    /// Takes one draw. A position that is no valid seed draws NaN, and stays as it is.
    #[inline]
    pub fn u01(&mut self) -> f64 {
        rows::draw(&mut self.words).unwrap_or(f64::NAN)
    }

    #[inline(always)]
    fn rows(positions: &mut [Self]) -> &mut [[u32; 6]] {
        // SAFETY: the struct has the layout of its one field.
        unsafe { core::slice::from_raw_parts_mut(positions.as_mut_ptr().cast(), positions.len()) }
    }
}
