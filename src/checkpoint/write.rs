//! The texts that the library prints and saves. The classic ones are fixed, byte for byte.

use super::read::one_line;
use super::{FORMAT, Kind, LONGEST_RECORD};
use crate::error::{self, refusal};
use crate::generator::{BadSeed, Generator};
use crate::output::Mode;
use crate::text::Text;

/// WriteState's text.
pub fn short_form(out: &mut Text, name: &[u8], current: &impl Generator) {
    heading(out, Kind::ShortForm, name, |_| false);
    position(out, "Cg", current.words().as_ref());
    writeln!(out)
}

/// WriteStateFull's text.
pub fn full_form(out: &mut Text, name: &[u8], mode: Mode, stream: [&impl Generator; 3]) {
    heading(out, Kind::RngStream, name, |_| false);
    body(out, mode, stream)
}

/// [`full_form`] with spaces for the name's control characters, so that it cannot forge a field.
pub fn saved_form(out: &mut Text, name: &[u8], mode: Mode, stream: [&impl Generator; 3]) {
    heading(out, Kind::RngStream, name, u8::is_ascii_control);
    body(out, mode, stream)
}

/// A RandomStream's record. Its heading gives the generator and the format.
pub fn generic_form<G: Generator>(out: &mut Text, antithetic: bool, stream: [&G; 3]) {
    writeln!(out, "{} {}, format {FORMAT}:", Kind::RandomStream.title(), G::NAME);
    writeln!(out, "   Anti = {antithetic}");
    positions(out, stream)
}

/// The length of a record, which must be short enough to load.
pub fn measure(record: impl FnOnce(&mut Text)) -> error::Result<usize> {
    let mut length = 0;
    record(&mut Text(&mut |bytes| length += bytes.len()));
    match length {
        length @ ..=LONGEST_RECORD => Ok(length),
        length => Err(refusal!(
            "g's name makes a record of {length} bytes; the limit is 1 MiB ({LONGEST_RECORD} bytes)"
        )),
    }
}

/// With a name of up to so many bytes, Load sees the whole heading at once.
pub const SHORT_NAME: usize = one_line::GLANCE - 32;

/// Refuses a longer name with which the heading would read as a record on one line, and the next
/// heading. It blanks the name as [`saved_form`] does.
pub fn check_name(name: &mut [u8]) -> error::Result<()> {
    name.iter_mut().filter(|byte| byte.is_ascii_control()).for_each(|byte| *byte = b' ');
    match one_line::after_title(Kind::RngStream, name) {
        Some(record) if record.is_followed => Err(refusal!(
            "g's name holds the fields of a record and then a title; such a name may have at most {SHORT_NAME} bytes"
        )),
        _ => Ok(()),
    }
}

/// What SetSeed and SetPackageSeed print.
pub fn seed_complaint(out: &mut Text, fault: &BadSeed) {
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
        BadSeed::Length { .. } => {}
    }
}

/// The name's bytes that are `blanked` come out as spaces.
fn heading(out: &mut Text, kind: Kind, name: &[u8], blanked: fn(&u8) -> bool) {
    out.write_bytes(kind.title().as_bytes());
    if !name.is_empty() {
        for part in name.split(blanked) {
            out.write_bytes(b" ");
            out.write_bytes(part);
        }
    }
    out.write_bytes(b":\n")
}

fn body(out: &mut Text, mode: Mode, stream: [&impl Generator; 3]) {
    writeln!(out, "   Anti = {}\n   IncPrec = {}", mode.antithetic, mode.precise);
    positions(out, stream)
}

fn positions(out: &mut Text, stream: [&impl Generator; 3]) {
    /// Out of line, so that the stack holds one position's words at a time.
    #[inline(never)]
    fn one(out: &mut Text, field: &str, state: &impl Generator) {
        position(out, field, state.words().as_ref());
    }
    for (field, state) in ["Ig", "Bg", "Cg"].into_iter().zip(stream) {
        one(out, field, state);
    }
    writeln!(out)
}

#[inline(never)]
fn position(out: &mut Text, field: &str, words: &[u64]) {
    write!(out, "   {field} = {{");
    for (index, word) in words.iter().enumerate() {
        write!(out, "{} {word}", if index == 0 { "" } else { "," });
    }
    writeln!(out, " }}")
}
