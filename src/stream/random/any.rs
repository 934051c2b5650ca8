//! The positions of a stream of any generator, chosen by name.

use super::storage::{Boxed, Storage};
use crate::checkpoint::read::Record;
use crate::checkpoint::write;
use crate::error::{Excerpt, Result, rarely, refusal};
use crate::generator::Generator;
use crate::generator::lfsr::{Lfsr113, Lfsr258};
use crate::generator::mrg32k3a::State;
use crate::generator::{mlcg1986::Mlcg1986, mrg31k3p::Mrg31k3p, philox4x32::Philox4x32};
use crate::generator::{mt19937::Mt19937, well512::Well512};
use crate::jump::Distance;
use crate::output::{Mode, Slot};
use crate::stream::{Stream, fill::fill_u01, look_ahead::Source};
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
    fn stream<G: Generator, H: Storage<G>>(self) -> Result<H> {
        #[inline(never)]
        fn at_seed<G: Generator, H: Storage<G>>(seed: Option<&[u64]>) -> Result<H> {
            H::starting_at(&G::from_seed(seed.unwrap_or(G::DEFAULT_SEED))?)
        }
        // Not every generator asks for the back end when it draws, and the choice may be printed.
        crate::simd::decide_once();
        let mut storage: H = at_seed(if let Self::Seed(seed, _) = self { seed } else { None })?;
        match self {
            Self::Seed(_, index) => storage.stream().skip_streams(index)?,
            Self::Saved(record) => storage.stream().restore(record)?,
        }
        Ok(storage)
    }
}

/// Declares the enum of all streams, and `each!`, which runs one expression on any of them.
macro_rules! generators {
    ($($variant:ident($storage:ident<$generator:ty>)),*) => {
        #[derive(Clone, Debug)]
        #[repr(u8)]
        pub enum Any { $($variant($storage<$generator>)),* }

        impl Source for Any {
            fn try_clone(&self) -> Result<Self> {
                match self { $(Self::$variant(storage) => storage.try_clone().map(Self::$variant)),* }
            }

            fn heap_size(&self) -> usize {
                match self { $(Self::$variant(_) => <$storage<$generator>>::HEAP_SIZE),* }
            }

            fn assign(&mut self, other: &Self) {
                match (self, other) {
                    $((Self::$variant(to), Self::$variant(from)) => to.stream().assign(from),)*
                    _ => unreachable!(),
                }
            }

            fn fill_end(&mut self, mode: Mode, room: &mut [f64]) {
                self.fill(mode.antithetic, Slot::from_values(room));
            }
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

const _: () = assert!(size_of::<Any>() <= 152, "a large generator must be boxed");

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

impl Any {
    pub fn new(name: &[u8], seed: Option<&[u64]>, index: u64) -> Result<Self> {
        named(name, Origin::Seed(seed, index)).ok_or_else(|| unknown(name))?
    }

    pub fn from_record(record: &Record) -> Result<Self> {
        let name = record.generator()?;
        named(name, Origin::Saved(record))
            .ok_or_else(|| refusal!("line {}: {}", record.line, unknown(name)))?
    }

    pub fn reset_start_stream(&mut self) {
        each!(self, |stream| stream.reset_start_stream());
    }

    #[inline]
    pub fn reset_start_substream(&mut self) {
        each!(self, |stream| stream.reset_start_substream());
    }

    pub fn reset_next_substream(&mut self) {
        each!(self, |stream| stream.reset_next_substream());
    }

    pub fn reset_substream_at(&mut self, index: u64) -> Result<()> {
        each!(self, |stream| stream.reset_substream_at(index))
    }

    pub fn advance(&mut self, steps: i64) {
        each!(self, |stream| stream.current.jump(Distance::signed(steps, 0)));
    }

    /// [`Self::advance`] for a few steps.
    pub fn skip(&mut self, steps: usize) {
        each!(self, |stream| stream.current.skip(steps));
    }

    #[inline(always)]
    pub fn draw<T>(&mut self, antithetic: bool, convert: impl Fn(f64) -> T + Copy) -> T {
        let mode = Mode::single(antithetic);
        // The default generator is spared the jump through a table.
        if let Self::Mrg32k3a(stream) = self {
            return stream.current.draw(mode, convert);
        }
        rarely();
        each!(self, |stream| stream.current.draw(mode, convert))
    }

    #[inline(never)]
    pub fn fill(&mut self, antithetic: bool, out: &mut [Slot<f64>]) {
        each!(self, |stream| fill_u01(&mut stream.current, Mode::single(antithetic), out));
    }

    /// Writes the record of this stream as it will be after a few `steps`.
    pub fn write(&self, out: &mut Text, antithetic: bool, steps: usize) {
        /// Out of line, so that only one generator's state is on the stack.
        #[inline(never)]
        fn after<G: Generator>(stream: &Stream<G>, out: &mut Text, antithetic: bool, steps: usize) {
            let mut current = stream.current;
            current.skip(steps);
            write::generic_form(out, antithetic, [&stream.start, &stream.substream, &current]);
        }
        each!(self, |stream| after(stream, out, antithetic, steps));
    }
}
