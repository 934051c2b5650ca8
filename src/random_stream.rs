//! A stream of any generator, chosen by name.
#![forbid(unsafe_code)]

use crate::checkpoint::read::{Record, first_record};
use crate::checkpoint::{Kind, write};
use crate::error::{Excerpt, Result, refusal};
use crate::generator::Generator;
use crate::generator::lfsr::{Lfsr113, Lfsr258};
use crate::generator::{mlcg1986::Mlcg1986, mrg31k3p::Mrg31k3p, philox4x32::Philox4x32};
use crate::jump::Distance;
use crate::kernel::{self, Slot, State, to_int};
use crate::output::Mode;
use crate::stream::Stream;
use std::io::{self, Write};

/// Where a new stream's positions come from.
#[derive(Clone, Copy)]
enum Origin<'a> {
    Seed(Option<&'a [u64]>, u64),
    Saved(&'a Record<'a>),
}

impl Origin<'_> {
    fn stream<G: Generator>(self) -> Result<Stream<G>> {
        match self {
            Self::Seed(seed, index) => {
                Stream::numbered(G::from_seed(seed.unwrap_or(G::DEFAULT_SEED))?, index)
            }
            Self::Saved(record) => record.stream(),
        }
    }
}

/// Declares the enum of all streams, and `each!`, which runs one expression on any of them.
macro_rules! generators {
    ($($variant:ident($generator:ty)),*) => {
        #[derive(Clone, Copy, Debug)]
        #[repr(u8)]
        enum Any { $($variant(Stream<$generator>)),* }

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
    Mrg32k3a(State),
    Mrg31k3p(Mrg31k3p),
    Lfsr113(Lfsr113),
    Lfsr258(Lfsr258),
    Philox4x32(Philox4x32),
    Mlcg1986(Mlcg1986)
);

fn unknown(name: &[u8]) -> crate::Error {
    struct Names;
    impl std::fmt::Display for Names {
        fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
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
    /// The generators are mrg32k3a, mrg31k3p, lfsr113, lfsr258, philox4x32 and mlcg1986.
    pub fn new(generator: impl AsRef<[u8]>, seed: Option<&[u64]>, index: u64) -> Result<Self> {
        let name: &[u8] = generator.as_ref();
        let stream: Any = named(name, Origin::Seed(seed, index)).ok_or_else(|| unknown(name))??;
        Ok(Self { stream, antithetic: false })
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
        /// Out of line, so that no generator pays for another's registers.
        #[inline(never)]
        fn from<T>(
            generator: &mut impl Generator,
            antithetic: bool,
            convert: impl Fn(f64) -> T,
        ) -> T {
            convert(Mode::single(antithetic).flip(generator.next_u01()))
        }
        match &mut self.stream {
            Any::Mrg32k3a(stream) => {
                kernel::draw(&mut stream.current, Mode::single(self.antithetic), convert)
            }
            other => each!(other, |stream| from(&mut stream.current, self.antithetic, convert)),
        }
    }

    /// Gives the same values and final position as one [`Self::u01`] per element.
    pub fn fill_u01(&mut self, out: &mut [f64]) {
        self.fill_slots(Slot::from_values(out));
    }

    pub(crate) fn fill_slots(&mut self, out: &mut [Slot<f64>]) {
        let mode: Mode = Mode::single(self.antithetic);
        match &mut self.stream {
            Any::Mrg32k3a(stream) => kernel::fill_u01(&mut stream.current, mode, out),
            other => each!(other, |stream| {
                out.iter_mut().for_each(|slot| slot.set(mode.flip(stream.current.next_u01())))
            }),
        }
    }

    /// Writes the stream as text that [`Self::load`] reads.
    pub fn save(&self, out: &mut dyn Write) -> io::Result<()> {
        each!(&self.stream, |stream| write::generic_form(out, self.antithetic, stream))
    }

    /// Restores the first stream saved in `text`, and gives the text after it.
    pub fn load(text: &[u8]) -> Result<(Self, &[u8])> {
        let pieces = text.split_inclusive(|byte| matches!(byte, b'\r' | b'\n'));
        let record: Record = first_record(pieces, Kind::RandomStream)?;
        Ok((Self::from_record(&record)?, &text[record.rest..]))
    }

    pub(crate) fn from_record(record: &Record) -> Result<Self> {
        let name: &[u8] = record.generator()?;
        let stream: Any = named(name, Origin::Saved(record))
            .ok_or_else(|| refusal!("line {}: {}", record.line, unknown(name)))??;
        Ok(Self { stream, antithetic: record.mode.antithetic })
    }
}
