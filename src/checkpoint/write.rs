//! The texts that the library prints and saves. The classic ones are fixed, byte for byte.

use super::{FORMAT, Kind, LONGEST_RECORD};
use crate::error::{self, refusal};
use crate::generator::{BadSeed, Generator};
use crate::output::Mode;
use crate::stream::Stream;
use std::io::{Result, Write};

/// WriteState's text.
pub fn short_form(out: &mut dyn Write, name: &[u8], current: &impl Generator) -> Result<()> {
    heading(out, Kind::ShortForm, name, |_| false)?;
    position(out, "Cg", current.words().as_ref())?;
    writeln!(out)
}

/// WriteStateFull's text.
pub fn full_form(
    out: &mut dyn Write,
    name: &[u8],
    mode: Mode,
    stream: &Stream<impl Generator>,
) -> Result<()> {
    heading(out, Kind::RngStream, name, |_| false)?;
    body(out, mode, stream)
}

/// [`full_form`] with spaces for the name's control characters, so that it cannot forge a field.
pub fn saved_form(
    out: &mut dyn Write,
    name: &[u8],
    mode: Mode,
    stream: &Stream<impl Generator>,
) -> Result<()> {
    heading(out, Kind::RngStream, name, u8::is_ascii_control)?;
    body(out, mode, stream)
}

/// A RandomStream's record. Its heading gives the generator and the format.
pub fn generic_form<G: Generator>(
    out: &mut dyn Write,
    antithetic: bool,
    stream: &Stream<G>,
) -> Result<()> {
    writeln!(out, "{} {}, format {FORMAT}:", Kind::RandomStream.title(), G::NAME)?;
    writeln!(out, "   Anti = {antithetic}")?;
    positions(out, stream)
}

/// The length of a record, which must be short enough to load.
pub fn measure(record: impl FnOnce(&mut dyn Write) -> Result<()>) -> error::Result<usize> {
    struct Counter(usize);
    impl Write for Counter {
        fn write(&mut self, bytes: &[u8]) -> Result<usize> {
            self.0 += bytes.len();
            Ok(bytes.len())
        }
        fn flush(&mut self) -> Result<()> {
            Ok(())
        }
    }
    let mut counter: Counter = Counter(0);
    let _ = record(&mut counter);
    match counter.0 {
        length @ ..=LONGEST_RECORD => Ok(length),
        length => Err(refusal!(
            "g's name makes a record of {length} bytes; the limit is 1 MiB ({LONGEST_RECORD} bytes)"
        )),
    }
}

/// What SetSeed and SetPackageSeed print.
pub fn seed_complaint(out: &mut dyn Write, fault: &BadSeed) -> Result<()> {
    match fault {
        BadSeed::Word { index, .. } => writeln!(
            out,
            "{0:*<40}\nERROR: Seed[{index}] >= m{1}, Seed is not set.\n{0:*<40}\n",
            "",
            index / 3 + 1
        ),
        BadSeed::AllZero(words) => {
            let half: &str = if words.start == 0 { "First" } else { "Last" };
            writeln!(out, "{0:*<28}\nERROR: {half} 3 seeds = 0.\n{0:*<28}\n", "")
        }
        // The classic functions always read six words.
        BadSeed::Length { .. } => Ok(()),
    }
}

/// The name's bytes that are `blanked` come out as spaces.
fn heading(out: &mut dyn Write, kind: Kind, name: &[u8], blanked: fn(&u8) -> bool) -> Result<()> {
    out.write_all(kind.title().as_bytes())?;
    if !name.is_empty() {
        for part in name.split(blanked) {
            out.write_all(b" ")?;
            out.write_all(part)?;
        }
    }
    out.write_all(b":\n")
}

fn body(out: &mut dyn Write, mode: Mode, stream: &Stream<impl Generator>) -> Result<()> {
    writeln!(out, "   Anti = {}\n   IncPrec = {}", mode.antithetic, mode.precise)?;
    positions(out, stream)
}

fn positions(out: &mut dyn Write, stream: &Stream<impl Generator>) -> Result<()> {
    position(out, "Ig", stream.start.words().as_ref())?;
    position(out, "Bg", stream.substream.words().as_ref())?;
    position(out, "Cg", stream.current.words().as_ref())?;
    writeln!(out)
}

#[inline(never)]
fn position(out: &mut dyn Write, field: &str, words: &[u64]) -> Result<()> {
    write!(out, "   {field} = {{")?;
    for (index, word) in words.iter().enumerate() {
        write!(out, "{} {word}", if index == 0 { "" } else { "," })?;
    }
    writeln!(out, " }}")
}
