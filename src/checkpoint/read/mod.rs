//! Reads the first record in a log. Whatever is doubtful is refused, with its line.

mod blanks;
mod classify;
mod diagnosis;
mod field;
mod find;
#[cfg(feature = "capi")]
pub mod incremental;
pub(super) mod one_line;
mod open;
mod rstream;
mod shared_log;
mod split;
mod title;

pub use {field::Field, split::piece, title::Kind};

use super::{FORMAT, LONGEST_RECORD};
use crate::error::{Excerpt, Result, refusal};
use crate::generator::{BadSeed, Generator};
use crate::output::Mode;
use blanks::{strip_words, trim, trim_start};
use classify::{Dialect, Heading};
use find::{Found, find};
use shared_log::{ADVICE, Sequel, mixture};
use split::{Line, Lines, Source};

/// No generator's state has more words.
const MOST_WORDS: usize = 624;

/// A record whose form is right. [`Record::position`] checks its words against a generator.
pub struct Record<'a> {
    pub name: &'a [u8],
    /// The line of the heading.
    pub line: usize,
    pub mode: Mode,
    /// The offset of whatever follows the record and its blank lines.
    pub rest: usize,
    /// Where each field's value starts. Lists are too long to keep, so they are read again.
    values: [Option<Cursor<'a>>; 5],
}

impl Record<'_> {
    /// The generator in a RandomStream's heading, if the format is one that we read.
    pub fn generator(&self) -> Result<&[u8]> {
        let mut parts = self.name.splitn(2, |&byte| byte == b',').map(trim);
        let (generator, format) =
            (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
        if strip_words(format, "format") != Some(FORMAT.as_bytes()) {
            return Err(refusal!(
                "line {}: the heading gives {}; this release reads format {FORMAT}",
                self.line,
                Excerpt(format)
            ));
        }
        match self.values[Field::IncPrec as usize] {
            None => Ok(generator),
            Some(value) => Err(refusal!("line {}: a RandomStream has no IncPrec", value.line())),
        }
    }

    pub fn position<G: Generator>(&self, field: Field, position: &mut G) -> Result<()> {
        self.take_words(field, &mut |words| G::from_words(words).map(|state| *position = state))
    }

    /// The part that is the same for all generators.
    #[inline(never)]
    fn take_words(
        &self,
        field: Field,
        take: &mut dyn FnMut(&[u64]) -> core::result::Result<(), BadSeed>,
    ) -> Result<()> {
        let mut cursor =
            self.values[field as usize].ok_or_else(|| refusal!("{field:?} is missing"))?;
        let (line, mut words) = (cursor.line(), [0; MOST_WORDS]);
        let count = cursor.read_words(field, &mut words)?;
        take(&words[..count])
            .map_err(|fault| refusal!("line {line}: {}", fault.in_argument(field.name())))
    }
}

/// What a record lacked when its text ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Awaited {
    /// Any line that is not blank.
    Text,
    /// The end of a list.
    Brace,
    Field(Dialect),
}

/// 0 if no record of this kind starts in the text, whole or damaged. Otherwise 1, or 2 if lines
/// after the text could show that ranks have mixed it.
#[cfg(feature = "capi")]
pub fn presence(text: Source, wanted: Kind) -> u8 {
    match search(text, wanted) {
        Ok((Found::Nothing { is_cut: false, .. }, ..)) => 0,
        Ok((Found::Heading(_), _, Sequel { is_awaited: true, .. })) => 2,
        _ => 1,
    }
}

#[inline(never)]
pub fn first_record<'a>(text: Source<'a>, wanted: Kind) -> Result<Record<'a>> {
    match search(text, wanted)? {
        (Found::Heading(heading), lines, Sequel { stray, .. }) => {
            record_under(heading, &mut Cursor::new(lines, wanted), stray)
        }
        (Found::Damaged(reason) | Found::Nothing { reason, .. }, ..) => Err(reason),
    }
}

#[inline(always)]
fn search<'a>(text: Source<'a>, wanted: Kind) -> Result<(Found<'a>, Lines<'a>, Sequel)> {
    let mut lines = Lines::new(text);
    let (found, last) = (find(&mut lines, wanted), lines.last.number);
    // No heading stands before one in the first line.
    let sequel =
        if last > 1 { mixture(Lines::new(text), wanted, last)? } else { Sequel::default() };
    Ok((found, lines, sequel))
}

#[inline(never)]
fn record_under<'a>(
    heading: Heading<'a>,
    cursor: &mut Cursor<'a>,
    stray: usize,
) -> Result<Record<'a>> {
    let Heading { name, kind, dialect, .. } = heading;
    let mut record =
        Record { name, line: cursor.line(), mode: Mode::default(), rest: 0, values: [None; 5] };
    loop {
        let is_needed = |field| field != Field::IncPrec || kind == Kind::RngStream;
        let missing = Field::ALL
            .into_iter()
            .find(|&field| is_needed(field) && record.values[field as usize].is_none());
        // A field straight after the last one is read too, and so is refused as a repeat.
        // What follows on the same line, such as an XML attribute, has no prefix.
        let is_field = |Line { text, number, .. }| {
            let dialect = if number == cursor.line() { Dialect::Plain } else { dialect };
            number != stray && classify::is_field(text, dialect)
        };
        if missing.is_none() && !{ cursor.lines }.next().is_some_and(is_field) {
            break;
        }
        cursor.next_line(missing.map_or("a field", Field::name), Awaited::Field(dialect))?;
        read_fields(&mut record, cursor, dialect)?;
    }
    record.rest = match cursor.lines.next_with_text() {
        Some(next) => next.end - next.text.len(),
        None => cursor.lines.last.end,
    };
    Ok(record)
}

fn read_fields<'a>(
    record: &mut Record<'a>,
    cursor: &mut Cursor<'a>,
    dialect: Dialect,
) -> Result<()> {
    if dialect != Dialect::Rstream {
        let is_field = classify::is_field(cursor.text, dialect);
        return field::split_flags(cursor.text)
            .into_iter()
            .filter(|_| is_field)
            .filter_map(|part| field::field(part, dialect == Dialect::Prefixed))
            .try_for_each(|(field, value)| read_value(record, cursor, field, value));
    }
    if let Some(name) = rstream::name(cursor.text) {
        record.name = name;
    } else if let Some((field, value)) = rstream::flag(cursor.text) {
        read_value(record, cursor, field, value)?;
    } else if let Some((field, prefix_words)) = rstream::label(cursor.text) {
        cursor.next_line(field.name(), Awaited::Text)?;
        read_value(record, cursor, field, rstream::without_prefix(cursor.text, prefix_words))?;
    }
    Ok(())
}

fn read_value<'a>(
    record: &mut Record<'a>,
    cursor: &mut Cursor<'a>,
    field: Field,
    value: &'a [u8],
) -> Result<()> {
    cursor.text = value;
    if let Some(first) = record.values[field as usize].replace(*cursor) {
        let (number, first) = (cursor.line(), first.line());
        return Err(refusal!(
            "line {number}: {field:?} is repeated; line {first} gave it first; {ADVICE}"
        ));
    }
    match field {
        Field::Anti => record.mode.antithetic = cursor.read_flag(field)?,
        Field::IncPrec => record.mode.precise = cursor.read_flag(field)?,
        _ => _ = cursor.read_words(field, &mut [])?,
    }
    Ok(())
}

/// A place within a record.
#[derive(Clone, Copy)]
struct Cursor<'a> {
    lines: Lines<'a>,
    /// What is left of the current line.
    text: &'a [u8],
    kind: Kind,
    first_line: usize,
    /// The offset at which the record grows too long.
    limit: usize,
    /// A space followed the last word of an earlier list without braces.
    blank_follows: bool,
    /// Set once the text has ended too soon.
    pub awaited: Option<Awaited>,
}

impl<'a> Cursor<'a> {
    /// The lines are at a heading.
    pub fn new(lines: Lines<'a>, kind: Kind) -> Self {
        let Line { text, number: first_line, end } = lines.last;
        let limit = end - text.len() + LONGEST_RECORD;
        Self { lines, text: b"", kind, first_line, limit, blank_follows: false, awaited: None }
    }

    fn line(&self) -> usize {
        self.lines.last.number
    }

    fn next_line(&mut self, missing: &str, awaited: Awaited) -> Result<()> {
        let next = self.lines.next();
        self.awaited = next.is_none().then_some(awaited);
        let (first, number) = (self.first_line, self.line());
        if self.lines.last.end > self.limit {
            return Err(refusal!(
                "line {number}: the record from line {first} is too long; the limit is 1 MiB ({LONGEST_RECORD} bytes)"
            ));
        }
        let Some(Line { text, .. }) = next else {
            return Err(refusal!(
                "line {number}: the record from line {first} is cut off or incomplete: {missing} is missing"
            ));
        };
        if classify::starts_record(text) {
            return Err(refusal!(
                "line {number}: the record from line {first} is cut off or incomplete: {missing} is missing before this heading; {ADVICE}"
            ));
        }
        self.text = text;
        Ok(())
    }

    fn read_flag(&self, field: Field) -> Result<bool> {
        match trim(self.text) {
            value if value.eq_ignore_ascii_case(b"true") => Ok(true),
            value if value.eq_ignore_ascii_case(b"false") => Ok(false),
            &[digit @ (b'0' | b'1')] if self.kind == Kind::RngStream => Ok(digit == b'1'),
            value => Err(refusal!(
                "line {}: {field:?} = {} is cut off or wrong; it must be true or false",
                self.line(),
                Excerpt(value)
            )),
        }
    }

    /// Reads a list, keeps as many words as fit, and gives their count.
    fn read_words(&mut self, field: Field, words: &mut [u64]) -> Result<usize> {
        self.skip_blanks(field, Awaited::Text)?;
        if self.kind == Kind::RngStream && self.text[0].is_ascii_digit() {
            return self.read_bare_words(field, words);
        }
        // A mail program may have wrapped `{ 1, 2, 3 }`.
        for count in 0.. {
            match self.text.split_first() {
                Some((&mark, rest)) if mark == if count == 0 { b'{' } else { b',' } => {
                    self.text = rest
                }
                Some((b'}', rest)) if count > 0 && trim(rest).is_empty() => return Ok(count),
                _ => break,
            }
            self.skip_blanks(field, Awaited::Brace)?;
            self.read_word(field, words, count)?;
            self.skip_blanks(field, Awaited::Brace)?;
        }
        Err(self.damaged(field))
    }

    /// Reads R's `1 2 3 `. Only what follows the last number shows that it is whole.
    fn read_bare_words(&mut self, field: Field, words: &mut [u64]) -> Result<usize> {
        let (mut count, mut after) = (0, self.text);
        while !self.text.is_empty() {
            self.read_word(field, words, count)?;
            (count, after) = (count + 1, self.text);
            self.text = trim_start(after);
        }
        let blank_follows = !matches!(after, [] | [b'\r' | b'\n' | b'\\', ..]);
        if after.is_empty() || self.blank_follows && !blank_follows {
            return Err(refusal!(
                "line {}: {field:?} may be cut off in its last number; a space or line end must follow that, as in the lines before",
                self.line()
            ));
        }
        self.blank_follows = blank_follows;
        Ok(count)
    }

    fn read_word(&mut self, field: Field, words: &mut [u64], index: usize) -> Result<()> {
        let (digits, rest) =
            self.text.split_at(self.text.iter().take_while(|byte| byte.is_ascii_digit()).count());
        let number = self.line();
        if digits.is_empty() {
            return Err(self.damaged(field));
        } else if index == MOST_WORDS {
            return Err(refusal!("line {number}: {field:?} has too many words"));
        } else if let Some(rounded) = in_scientific_notation(self.text) {
            return Err(refusal!(
                "line {number}: {field:?}[{index}] = {} was rounded in printing, and its digits are lost; in R, set options(scipen=99) before you print a stream",
                Excerpt(rounded)
            ));
        }
        let value = digits
            .iter()
            .try_fold(0u64, |sum, digit| sum.checked_mul(10)?.checked_add((digit - b'0').into()));
        let value = value.ok_or_else(|| {
            refusal!(
                "line {number}: {field:?}[{index}] = {} is out of range; it has more than 64 bits",
                Excerpt(digits)
            )
        })?;
        if let Some(word) = words.get_mut(index) {
            *word = value;
        }
        self.text = rest;
        Ok(())
    }

    /// Goes on over the ends of lines, until there is some text.
    fn skip_blanks(&mut self, field: Field, awaited: Awaited) -> Result<()> {
        loop {
            self.text = trim_start(self.text);
            if !self.text.is_empty() {
                return Ok(());
            }
            self.next_line(field.name(), awaited)?;
        }
    }

    fn damaged(&self, field: Field) -> crate::Error {
        refusal!(
            "line {}: {field:?} is cut off or damaged at {}; it must be {{ 1, 2, ... }}, with no word signed or out of range",
            self.line(),
            Excerpt(trim(self.text))
        )
    }
}

/// The number at the start of the text, if it is like `1.644e+09`.
fn in_scientific_notation(text: &[u8]) -> Option<&[u8]> {
    let mantissa = text.iter().take_while(|byte| matches!(byte, b'0'..=b'9' | b'.')).count();
    let [b'e' | b'E', b'+', exponent @ ..] = &text[mantissa..] else { return None };
    Some(&text[..mantissa + 2 + exponent.iter().take_while(|byte| byte.is_ascii_digit()).count()])
}
