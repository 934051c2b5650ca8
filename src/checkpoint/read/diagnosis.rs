//! Says what a log holds in the place of a record.

use super::field::{Field, field};
use super::shared_log::ADVICE;
use super::split::Line;
use super::title::{Kind, titles};
use super::{one_line, rstream};
use crate::error::{Error, Excerpt, refusal};

/// What the lines that were passed over may have been meant as.
#[derive(Default)]
pub struct Clues {
    /// The first text of another kind, and its line.
    other: Option<(Kind, usize)>,
    /// The first line that has six bare numbers.
    position: Option<usize>,
    /// The bare numbers of all lines.
    numbers: usize,
}

impl Clues {
    pub fn note_other(&mut self, kind: Kind, number: usize) {
        self.other.get_or_insert((kind, number));
    }

    /// For a line that is no heading.
    pub fn note(&mut self, Line { text, number, .. }: Line) {
        if let Some(garbled) = titles(text).next().filter(|&title| one_line::holds_position(title))
        {
            self.note_other(garbled.kind, number);
        }
        let count = count_state_words(text);
        self.numbers += count;
        self.position = self.position.or((count == 6).then_some(number));
    }

    /// Why the text, which ends in this line, has no record.
    pub fn reason(&self, Line { number, end, .. }: Line, wanted: Kind) -> Error {
        match (self.other, self.position.or((self.numbers == 6).then_some(number))) {
            (Some((Kind::ShortForm, number)), _) => refusal!(
                "line {number}: this is WriteState's short form, which holds one position only; pass its Cg to SetSeed, or use the text of WriteStateFull or Save"
            ),
            (Some((Kind::RngStream, number)), _) => {
                refusal!("line {number}: this record is for RngStream_Load")
            }
            (Some((Kind::RandomStream, number)), _) => {
                refusal!("line {number}: this record is for RandomStream_Load")
            }
            (None, Some(number)) => refusal!(
                "line {number}: no record: this text holds one position only; pass the six numbers after R's 10407 to SeedFromR, or six plain numbers to SetSeed"
            ),
            // As a C string, UTF-16 without its mark ends at the first or second byte.
            (None, None) if end <= 1 => {
                refusal!(
                    "line 1: no record: the text is empty or cut off, or is UTF-16 (convert that to UTF-8)"
                )
            }
            (None, None) => refusal!(
                "line {number}: no record: the text ends, or is cut off, before a heading \"{} NAME:\"",
                wanted.title()
            ),
        }
    }
}

/// Why a line that is no heading must not be passed over: that would load the next record in the
/// place of its own.
pub fn damage(Line { text, number, .. }: Line, wanted: Kind) -> Option<Error> {
    let title = titles(text).find(|title| title.kind == wanted);
    if let Some(title) = title.filter(|&title| one_line::holds_position(title)) {
        Some(refusal!(
            "line {number}: this record is on one line, with {} where a line end or a space should be; put its line ends back",
            Excerpt(one_line::obstacle(title))
        ))
    } else if let Some((field @ (Field::Ig | Field::Bg), _)) = field(text, false)
        && one_line::positions(wanted, text).next().is_some()
    {
        Some(refusal!(
            "line {number}: {field:?} has no heading \"{} NAME:\" before it; the record's start is cut off or damaged; {ADVICE}",
            wanted.title()
        ))
    } else if wanted == Kind::RngStream && rstream::is_joined(text) {
        Some(refusal!(
            "line {number}: this record of rstream is on one line; put its line ends back"
        ))
    } else if wanted == Kind::RngStream && rstream::label(text) == Some((Field::Bg, 0)) {
        Some(refusal!(
            "line {number}: this state has no line \"{}\" before it; the record is cut off, or of another type",
            rstream::HEADINGS[0]
        ))
    } else {
        None
    }
}

/// The whole numbers that stand alone on a line, as R prints them too, less R's leading code.
fn count_state_words(line: &[u8]) -> usize {
    let tokens = line.split(|byte| byte.is_ascii_whitespace() || b",(){}".contains(byte));
    let numbers = tokens.filter(|token| {
        let digits = token.strip_prefix(b"-").unwrap_or(token);
        let digits = digits.strip_suffix(b"L").unwrap_or(digits);
        !digits.is_empty() && digits.iter().all(u8::is_ascii_digit)
    });
    numbers.skip_while(|&token| matches!(token, b"407" | b"407L" | b"10407" | b"10407L")).count()
}
