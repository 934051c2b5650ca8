//! A stream of any generator, chosen by name.
#![forbid(unsafe_code)]

use super::fill::fill_u01;
use super::home::{Boxed, Home};
use super::positions::Stream;
use crate::checkpoint::read::{Record, first_record};
use crate::checkpoint::{Kind, write};
use crate::error::{Excerpt, Result, refusal};
use crate::generator::Generator;
use crate::generator::lfsr::{Lfsr113, Lfsr258};
use crate::generator::mrg32k3a::State;
use crate::generator::{mlcg1986::Mlcg1986, mrg31k3p::Mrg31k3p, philox4x32::Philox4x32};
use crate::generator::{mt19937::Mt19937, well512::Well512};
use crate::jump::Distance;
use crate::output::whole::to_int;
use crate::output::{Mode, Slot};
use crate::text::Text;

/// Where a new stream's positions come from.
#[derive(Clone, Copy)]
enum Origin<'a, 'text> {
    Seed(Option<&'a [u64]>, u64),
    Saved(&'a Record<'text>),
}

impl Origin<'_, '_> {
    /// Out of line, as is `at_seed`, so that a large state is on the stack only while it must be.
    #[inline(never)]
    fn stream<G: Generator, H: Home<G>>(self) -> Result<H> {
        #[inline(never)]
        fn at_seed<G: Generator, H: Home<G>>(seed: Option<&[u64]>) -> Result<H> {
            H::starting_at(&G::from_seed(seed.unwrap_or(G::DEFAULT_SEED))?)
        }
        // Not every generator asks for the back end when it draws, and the choice may be printed.
        crate::simd::decide_once();
        let mut home: H = at_seed(if let Self::Seed(seed, _) = self { seed } else { None })?;
        match self {
            Self::Seed(_, index) => home.stream().skip_streams(index)?,
            Self::Saved(record) => home.stream().restore(record)?,
        }
        Ok(home)
    }
}

/// Declares the enum of all streams, and `each!`, which runs one expression on any of them.
macro_rules! generators {
    ($($variant:ident($home:ident<$generator:ty>)),*) => {
        #[derive(Clone, Debug)]
        #[repr(u8)]
        enum Any { $($variant($home<$generator>)),* }

        #[cfg(feature = "capi")]
        fn try_clone(any: &Any) -> Result<Any> {
            match any { $(Any::$variant(home) => home.try_clone().map(Any::$variant)),* }
        }

        const NAMES: &[&str] = &[$(<$generator>::NAME),*];

        fn named(name: &[u8], origin: Origin) -> Option<Result<Any>> {
            $(if name.eq_ignore_ascii_case(<$generator>::NAME.as_bytes()) {
                return Some(origin.stream().map(Any::$variant));
            })*
            None
        }

        macro_rules! each {
            ($any:expr, |$stream:ident| $work:expr) => {
                match $any { $(Any::$variant($stream) => $work),* }
            };
        }
    };
}

generators!(
    Mrg32k3a(Stream<State>),
    Mrg31k3p(Stream<Mrg31k3p>),
    Lfsr113(Stream<Lfsr113>),
    Lfsr258(Stream<Lfsr258>),
    Philox4x32(Stream<Philox4x32>),
    Mlcg1986(Stream<Mlcg1986>),
    Mt19937(Boxed<Mt19937>),
    Well512(Boxed<Well512>)
);

const _: () = assert!(size_of::<RandomStream>() <= 160, "a large generator must be boxed");

fn unknown(name: &[u8]) -> crate::Error {
    struct Names;
    impl core::fmt::Display for Names {
        fn fmt(&self, f: &mut core::fmt::Formatter) -> core::fmt::Result {
            f.write_str(NAMES[0])?;
            NAMES[1..].iter().try_for_each(|name| write!(f, ", {name}"))
        }
    }
    refusal!("generator {} is unknown; it must be one of {Names}", Excerpt(name))
}

/// One stream, with its substreams, of one of the library's generators.
#[derive(Clone, Debug)]
pub struct RandomStream {
    stream: Any,
    antithetic: bool,
}

impl RandomStream {
    /// Stream number `index`, counted from 0 at `seed` or at the generator's default seed.
    /// The generators are mrg32k3a, mrg31k3p, lfsr113, lfsr258, philox4x32, mlcg1986, mt19937 and
    /// well512.
    pub fn new(generator: impl AsRef<[u8]>, seed: Option<&[u64]>, index: u64) -> Result<Self> {
        let name: &[u8] = generator.as_ref();
        let stream: Any = named(name, Origin::Seed(seed, index)).ok_or_else(|| unknown(name))??;
        Ok(Self { stream, antithetic: false })
    }

    /// A clone that reports a lack of memory.
    #[cfg(feature = "capi")]
    pub(crate) fn try_clone(&self) -> Result<Self> {
        Ok(Self { stream: try_clone(&self.stream)?, ..*self })
    }

    /// Goes back to the start of the stream.
    pub fn reset_start_stream(&mut self) {
        each!(&mut self.stream, |stream| stream.reset_start_stream());
    }

    /// Goes back to the start of the current substream.
    pub fn reset_start_substream(&mut self) {
        each!(&mut self.stream, |stream| stream.reset_start_substream());
    }

    /// Goes to the start of the next substream.
    pub fn reset_next_substream(&mut self) {
        each!(&mut self.stream, |stream| stream.reset_next_substream());
    }

    /// Goes to the start of this stream's substream number `index`.
    pub fn reset_substream_at(&mut self, index: u64) -> Result<()> {
        each!(&mut self.stream, |stream| stream.reset_substream_at(index))
    }

    /// Moves the current position alone, forward or back.
    pub fn advance(&mut self, steps: i64) {
        each!(&mut self.stream, |stream| stream.current.jump(Distance::signed(steps, 0)));
    }

    /// Makes draws give 1 − u in place of u.
    pub fn set_antithetic(&mut self, antithetic: bool) {
        self.antithetic = antithetic;
    }

    /// Draws a uniform number.
    #[inline]
    pub fn u01(&mut self) -> f64 {
        self.draw(|u| u)
    }

    /// Draws a whole number from `i` to `j`.
    #[inline]
    pub fn int(&mut self, i: i32, j: i32) -> i32 {
        self.draw(move |u| to_int(u, i, j))
    }

    #[inline(always)]
    fn draw<T>(&mut self, convert: impl Fn(f64) -> T + Copy) -> T {
        let mode = Mode::single(self.antithetic);
        each!(&mut self.stream, |stream| stream.current.draw(mode, convert))
    }

    /// Gives the same values and final position as one [`Self::u01`] per element.
    pub fn fill_u01(&mut self, out: &mut [f64]) {
        self.fill_slots(Slot::from_values(out));
    }

    pub(crate) fn fill_slots(&mut self, out: &mut [Slot<f64>]) {
        let mode = Mode::single(self.antithetic);
        each!(&mut self.stream, |stream| fill_u01(&mut stream.current, mode, out));
    }

    /// Writes the stream as text that [`Self::load`] reads.
    #[cfg(not(standalone))]
    pub fn save(&self, out: &mut dyn std::io::Write) -> std::io::Result<()> {
        let mut result = Ok(());
        self.write(&mut Text(&mut |bytes| {
            if result.is_ok() {
                result = out.write_all(bytes);
            }
        }));
        result
    }

    pub(crate) fn write(&self, out: &mut Text) {
        each!(&self.stream, |stream| write::generic_form(out, self.antithetic, stream.positions()));
    }

    /// Restores the first stream saved in `text`, and gives the text after it.
    pub fn load(text: &[u8]) -> Result<(Self, &[u8])> {
        let piece_at = |offset: usize| {
            text[offset..]
                .split_inclusive(|byte| matches!(byte, b'\r' | b'\n'))
                .next()
                .unwrap_or_default()
        };
        let record = first_record(&piece_at, Kind::RandomStream)?;
        Ok((Self::from_record(&record)?, &text[record.rest..]))
    }

    pub(crate) fn from_record(record: &Record) -> Result<Self> {
        let name: &[u8] = record.generator()?;
        let stream: Any = named(name, Origin::Saved(record))
            .ok_or_else(|| refusal!("line {}: {}", record.line, unknown(name)))??;
        Ok(Self { stream, antithetic: record.mode.antithetic })
    }
}
