//! Finds and reads the first record in a log. Whatever is doubtful is refused, with its line.

use super::line::{self, Field, Heading, Kind, Line, Lines};
use super::{FORMAT, LONGEST_RECORD};
use crate::error::{Excerpt, Result, refusal};
use crate::generator::Generator;
use crate::output::Mode;

/// No generator's state has more words.
const MOST_WORDS: usize = 7;

/// A record whose form is right. [`Record::position`] checks its words against a generator.
pub struct Record<'a> {
    pub name: &'a [u8],
    /// The line of the heading.
    pub line: usize,
    pub mode: Mode,
    /// The offset of whatever follows the record and its blank lines.
    pub rest: usize,
    /// By field, the line that gave it, or 0.
    lines: [usize; 5],
    words: [Words; 5],
}

#[derive(Clone, Copy, Default)]
struct Words {
    values: [u64; MOST_WORDS],
    count: usize,
}

impl Record<'_> {
    /// The generator in a RandomStream's heading, if the format is one that we read.
    pub fn generator(&self) -> Result<&[u8]> {
        let mut parts = self.name.splitn(2, |&byte| byte == b',').map(line::trim);
        let (generator, format) =
            (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
        if line::strip_words(format, "format") != Some(FORMAT.as_bytes()) {
            return Err(refusal!(
                "line {}: the heading gives {}; this release reads format {FORMAT}",
                self.line,
                Excerpt(format)
            ));
        }
        match self.lines[Field::IncPrec as usize] {
            0 => Ok(generator),
            number => Err(refusal!("line {number}: a RandomStream has no IncPrec")),
        }
    }

    #[inline(never)]
    pub fn position<G: Generator>(&self, field: Field) -> Result<G> {
        let Words { values, count } = &self.words[field as usize];
        G::from_words(&values[..*count]).map_err(|fault| {
            refusal!("line {}: {}", self.lines[field as usize], fault.in_argument(field.name()))
        })
    }
}

/// `pieces` is the text, cut after every CR and LF.
pub fn first_record<'a>(
    pieces: impl Iterator<Item = &'a [u8]> + Clone,
    wanted: Kind,
) -> Result<Record<'a>> {
    let mut lines = Lines::new(pieces);
    let mut other: Option<(Kind, usize)> = None;
    while let Some(Line { text, number, .. }) = lines.next() {
        if number == 1 && matches!(text, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]) {
            return Err(refusal!("line 1: the text is UTF-16; convert it to UTF-8"));
        }
        match line::heading(text) {
            // A sentence can end in a title and a colon too; then no field follows.
            Some(heading) if heading.prefixed && !field_follows(&lines, heading) => {}
            Some(heading) if heading.kind == wanted => return Body::new(lines, heading).read(),
            Some(Heading { kind: Kind::ShortForm, .. }) => {
                other = other.or(Some((Kind::ShortForm, number)))
            }
            Some(heading) => {
                other = other.or(Some((heading.kind, number)));
                while field_follows(&lines, heading) {
                    lines.find(|line| !is_blank(line));
                }
            }
            // To skip a record that lost its heading would load the next in its place.
            None => {
                if let Some((field @ (Field::Ig | Field::Bg), _)) = line::field(text, false) {
                    return Err(refusal!(
                        "line {number}: {field:?} has no heading \"{} NAME:\" before it; the record's start is cut off or damaged",
                        wanted.title()
                    ));
                }
            }
        }
    }
    Err(match (other, lines.last) {
        (Some((Kind::ShortForm, number)), _) => refusal!(
            "line {number}: this is WriteState's short form, which lacks Ig, Bg and the flags; use the text of WriteStateFull or Save"
        ),
        (Some((Kind::RngStream, number)), _) => {
            refusal!("line {number}: this record is for RngStream_Load")
        }
        (Some((Kind::RandomStream, number)), _) => {
            refusal!("line {number}: this record is for RandomStream_Load")
        }
        // As a C string, UTF-16 without its mark ends at the first or second byte.
        (None, Line { end: 0..=1, .. }) => {
            refusal!(
                "line 1: no record: the text is empty or cut off, or is UTF-16 (convert that to UTF-8)"
            )
        }
        (None, Line { number, .. }) => refusal!(
            "line {number}: no record: the text ends, or is cut off, before a heading \"{} NAME:\"",
            wanted.title()
        ),
    })
}

fn is_blank(line: &Line) -> bool {
    line::trim(line.text).is_empty()
}

fn is_field(line: Line, under: Heading) -> bool {
    line::heading(line.text).is_none() && line::field(line.text, under.prefixed).is_some()
}

fn field_follows<'a>(
    lines: &Lines<'a, impl Iterator<Item = &'a [u8]> + Clone>,
    under: Heading,
) -> bool {
    lines.clone().find(|line| !is_blank(line)).is_some_and(|line| is_field(line, under))
}

/// The lines under a heading.
struct Body<'a, I> {
    lines: Lines<'a, I>,
    heading: Heading<'a>,
    /// The offset at which the record grows too long.
    limit: usize,
    record: Record<'a>,
}

impl<'a, I: Iterator<Item = &'a [u8]> + Clone> Body<'a, I> {
    fn new(lines: Lines<'a, I>, heading: Heading<'a>) -> Self {
        let Line { text, number, end } = lines.last;
        let record = Record {
            name: heading.name,
            line: number,
            mode: Mode::default(),
            rest: 0,
            lines: [0; 5],
            words: Default::default(),
        };
        Self { lines, heading, limit: end - text.len() + LONGEST_RECORD, record }
    }

    fn read(mut self) -> Result<Record<'a>> {
        // A field straight after the last one is read too, and so is refused as a repeat.
        while self.missing().is_some()
            || self.lines.clone().next().is_some_and(|line| is_field(line, self.heading))
        {
            let text: &[u8] = self.next_line()?;
            if let Some((field, value)) = line::field(text, self.heading.prefixed) {
                self.read_field(field, value)?;
            }
        }
        self.record.rest = match self.lines.find(|line| !is_blank(line)) {
            Some(next) => next.end - next.text.len(),
            None => self.lines.last.end,
        };
        Ok(self.record)
    }

    fn missing(&self) -> Option<Field> {
        Field::ALL.into_iter().find(|&field| {
            self.record.lines[field as usize] == 0
                && (field != Field::IncPrec || self.heading.kind == Kind::RngStream)
        })
    }

    fn next_line(&mut self) -> Result<&'a [u8]> {
        let next: Option<Line> = self.lines.next();
        let (first, Line { number, end, .. }) = (self.record.line, self.lines.last);
        if end > self.limit {
            return Err(refusal!(
                "line {number}: the record from line {first} is too long; the limit is 1 MiB ({LONGEST_RECORD} bytes)"
            ));
        }
        match next {
            Some(line) if line::heading(line.text).is_none() => Ok(line.text),
            _ => Err(refusal!(
                "line {number}: the record from line {first} is cut off or incomplete: {} is missing",
                self.missing().map_or("a field", Field::name)
            )),
        }
    }

    fn read_field(&mut self, field: Field, value: &'a [u8]) -> Result<()> {
        let number: usize = self.lines.last.number;
        if let first @ 1.. = self.record.lines[field as usize] {
            return Err(refusal!(
                "line {number}: {field:?} is repeated; line {first} gave it first"
            ));
        }
        let flag = || -> Result<bool> {
            match value {
                _ if value.eq_ignore_ascii_case(b"true") => Ok(true),
                _ if value.eq_ignore_ascii_case(b"false") => Ok(false),
                _ => Err(refusal!(
                    "line {number}: {field:?} = {} is cut off or wrong; it must be true or false",
                    Excerpt(value)
                )),
            }
        };
        match field {
            Field::Anti => self.record.mode.antithetic = flag()?,
            Field::IncPrec => self.record.mode.precise = flag()?,
            _ => self.record.words[field as usize] = self.read_words(field, value)?,
        }
        self.record.lines[field as usize] = number;
        Ok(())
    }

    /// Reads `{ 1, 2, 3 }`, which a mail program may have wrapped.
    fn read_words(&mut self, field: Field, mut text: &'a [u8]) -> Result<Words> {
        let mut words: Words = Words::default();
        let mut mark: u8 = b'{';
        loop {
            text = self.next_token(text)?;
            match text.split_first() {
                Some((&first, rest)) if first == mark => text = self.next_token(rest)?,
                Some((b'}', rest)) if mark == b',' && line::trim(rest).is_empty() => {
                    return Ok(words);
                }
                _ => break,
            }
            mark = b',';
            let (digits, rest) =
                text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count());
            if digits.is_empty() {
                break;
            }
            let (number, index): (usize, usize) = (self.lines.last.number, words.count);
            let word: &mut u64 = words
                .values
                .get_mut(index)
                .ok_or_else(|| refusal!("line {number}: {field:?} has too many words"))?;
            *word = str::from_utf8(digits).ok().and_then(|digits| digits.parse().ok()).ok_or_else(|| {
                refusal!("line {number}: {field:?}[{index}] = {} is out of range; it has more than 64 bits", Excerpt(digits))
            })?;
            words.count += 1;
            text = rest;
        }
        Err(refusal!(
            "line {}: {field:?} is cut off or damaged at {}; it must be {{ 1, 2, ... }}, with no word signed or out of range",
            self.lines.last.number,
            Excerpt(line::trim(text))
        ))
    }

    /// Skips blanks, over the ends of lines.
    fn next_token(&mut self, mut text: &'a [u8]) -> Result<&'a [u8]> {
        while line::trim_start(text).is_empty() {
            text = self.next_line()?;
        }
        Ok(line::trim_start(text))
    }
}
