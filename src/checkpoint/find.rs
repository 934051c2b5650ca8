//! Finds where the first record in a log starts, or says what the log holds in its place.

use super::line::{self, Field, Heading, Kind, Line, Lines};
use super::rstream;
use crate::error::{Error, refusal};

pub enum Found<'a> {
    /// The lines are then at the heading.
    Heading(Heading<'a>),
    /// A record starts, but not with a whole heading.
    Damaged(Error),
    /// More text could not make a record of what lies before this offset.
    #[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "the offset serves C++"))]
    Nothing(Error, usize),
}

pub fn find<'a>(lines: &mut Lines<'a>, wanted: Kind) -> Found<'a> {
    let mut other = None;
    let (mut numbers, mut position) = (0, None);
    let (mut settled, mut is_opening) = (0, false);
    while let Some(Line { text, number, end }) = lines.next() {
        if number == 1 && matches!(text, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]) {
            return Found::Damaged(refusal!("line 1: the text is UTF-16; convert it to UTF-8"));
        }
        let heading = line::heading(text);
        if !line::trim(text).is_empty() {
            settled = if heading.is_some() { end - text.len() } else { end };
            is_opening = heading.is_some_and(|heading| heading.is_rstream)
                || rstream::prefix(text, rstream::OPENING).is_some();
        }
        match heading {
            Some(heading) if heading.may_be_prose && !field_follows(*lines, heading) => {}
            Some(heading) if heading.kind == wanted => return Found::Heading(heading),
            Some(Heading { kind: Kind::ShortForm, .. }) => {
                other = other.or(Some((Kind::ShortForm, number)))
            }
            Some(heading) => {
                other = other.or(Some((heading.kind, number)));
                while field_follows(*lines, heading) {
                    lines.next_with_text();
                }
            }
            // To skip a record that lost its heading would load the next in its place.
            None => {
                if let Some((field @ (Field::Ig | Field::Bg), _)) = line::field(text, false) {
                    return Found::Damaged(refusal!(
                        "line {number}: {field:?} has no heading \"{} NAME:\" before it; the record's start is cut off or damaged",
                        wanted.title()
                    ));
                }
                if wanted == Kind::RngStream && rstream::label(text) == Some((Field::Bg, 0)) {
                    return Found::Damaged(refusal!(
                        "line {number}: this state has no line \"{}\" before it; the record is cut off, or of another type",
                        rstream::HEADING
                    ));
                }
                let count = count_state_words(text);
                numbers += count;
                position = position.or((count == 6).then_some(number));
            }
        }
    }

    let Line { text: last, number, end } = lines.last;
    let reason = match (other, position.or((numbers == 6).then_some(number))) {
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
    };
    if line::is_cut_heading(last, wanted) || is_opening && wanted == Kind::RngStream {
        return Found::Damaged(reason);
    }
    Found::Nothing(reason, settled)
}

fn field_follows(mut lines: Lines, under: Heading) -> bool {
    lines.next_with_text().is_some_and(|line| {
        let is_preamble = |text| rstream::is_description(text) || rstream::name(text).is_some();
        line.is_field(under) || under.is_rstream && is_preamble(line.text)
    })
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
