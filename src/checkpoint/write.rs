//! The texts that the classic functions print, byte for byte.

use crate::generator::{BadSeed, Generator};
use crate::output::Mode;
use crate::stream::Stream;
use std::io::{Result, Write};

/// WriteState's text.
pub fn short_form(out: &mut dyn Write, name: &[u8], current: &impl Generator) -> Result<()> {
    heading(out, "The current state of the Rngstream", name)?;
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
    heading(out, "The RngStream", name)?;
    writeln!(out, "   Anti = {}\n   IncPrec = {}", mode.antithetic, mode.precise)?;
    positions(out, stream)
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

fn heading(out: &mut dyn Write, title: &str, name: &[u8]) -> Result<()> {
    out.write_all(title.as_bytes())?;
    if !name.is_empty() {
        out.write_all(b" ")?;
        out.write_all(name)?;
    }
    out.write_all(b":\n")
}

fn positions(out: &mut dyn Write, stream: &Stream<impl Generator>) -> Result<()> {
    position(out, "Ig", stream.start.words().as_ref())?;
    position(out, "Bg", stream.substream.words().as_ref())?;
    position(out, "Cg", stream.current.words().as_ref())?;
    writeln!(out)
}

fn position(out: &mut dyn Write, field: &str, words: &[u64]) -> Result<()> {
    write!(out, "   {field} = {{")?;
    for (index, word) in words.iter().enumerate() {
        write!(out, "{} {word}", if index == 0 { "" } else { "," })?;
    }
    writeln!(out, " }}")
}
