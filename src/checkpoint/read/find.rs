//! Finds where the first record in a log starts, or says what the log holds in its place.

use super::blanks::trim;
use super::classify::{self, Dialect, Heading};
use super::field::{Field, field};
use super::open::Open;
use super::split::{Line, Lines};
use super::title::{Kind, titles};
use super::{one_line, rstream};
use crate::error::{Error, Excerpt, refusal};

#[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "the details serve C"))]
pub enum Found<'a> {
    /// The lines are then at the heading.
    Heading(Heading<'a>),
    /// A record starts, but not with a whole heading.
    Damaged(Error),
    /// The text ends first.
    Nothing {
        reason: Error,
        /// More text could not make a record of what lies before this offset, but for `open`.
        settled: usize,
        /// A heading that more text could make part of a whole record.
        open: Option<(Line<'a>, Dialect)>,
        /// It ends within the start of a record.
        is_cut: bool,
    },
}

pub fn find<'a>(lines: &mut Lines<'a>, wanted: Kind) -> Found<'a> {
    let mut other = None;
    let (mut numbers, mut position) = (0, None);
    let (mut settled, mut is_opening, mut is_packed) = (0, false, false);
    let mut open: Option<Open> = None;
    while let Some(line) = lines.next() {
        let mut before_flags = None;
        if let Some(title) = titles(line.text).next()
            && let Some(flags) = one_line::flags(title)
        {
            if positions_follow(*lines, title.kind) {
                lines.take_back(flags);
            } else {
                before_flags.insert(*lines).take_back(flags);
            }
        }
        let Line { text, number, end } = lines.last;
        if end == text.len() && matches!(text, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]) {
            return Found::Damaged(refusal!("line 1: the text is UTF-16; convert it to UTF-8"));
        } else if trim(text).is_empty() {
            continue;
        }
        let is_rstream = |heading: &Heading| heading.dialect == Dialect::Rstream;
        let heading = classify::heading(text).filter(|heading| !(is_packed && is_rstream(heading)));
        is_packed = rstream::prefix(text, rstream::PACKED).is_some();
        is_opening = heading.as_ref().is_some_and(is_rstream)
            || rstream::prefix(text, rstream::OPENING).is_some();
        settled = if heading.is_some() || is_packed { end - text.len() } else { end };
        let is_start = open.as_mut().is_some_and(|open| open.note(text));
        match heading {
            Some(heading) if heading.may_be_prose && !field_follows(*lines, heading) => {
                if heading.kind != Kind::ShortForm {
                    open = Some(Open::after(open, heading, *lines, wanted));
                }
            }
            Some(heading) if heading.kind == wanted => return Found::Heading(heading),
            Some(Heading { kind: Kind::ShortForm, .. }) => {
                other = other.or(Some((Kind::ShortForm, number)))
            }
            Some(heading) => {
                other = other.or(Some((heading.kind, number)));
                let open = open.insert(Open::after(open, heading, *lines, wanted));
                // rstream has two more lines: a description and a name.
                for _ in 0..Field::ALL.len() + 2 {
                    if !field_follows(*lines, heading) {
                        break;
                    }
                    lines.next_with_text();
                    if open.note(lines.last.text)
                        && let Some(error) = open.intrusion()
                    {
                        return Found::Damaged(error);
                    }
                }
            }
            None => {
                if let Some(open) = open.filter(|_| is_start) {
                    if open.has_flag && open.heading.kind == wanted {
                        *lines = open.lines;
                        return Found::Heading(open.heading);
                    } else if open.has_own_fields() {
                        other = other.or(Some((open.heading.kind, open.lines.last.number)));
                        continue;
                    } else if let Some(error) = open.intrusion() {
                        return Found::Damaged(error);
                    }
                }
                if let Some(error) = damage(text, number, wanted) {
                    return Found::Damaged(error);
                }
                if let Some(lines) = before_flags
                    && let Some(heading) = classify::heading(lines.last.text)
                    && heading.kind != Kind::ShortForm
                {
                    open = Some(Open::new(heading, lines, true));
                }
                let garbled = titles(text).next().filter(|&title| one_line::holds_position(title));
                other = other.or(garbled.map(|title| (title.kind, number)));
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
    let is_cut = classify::is_cut_heading(last, wanted) || is_opening && wanted == Kind::RngStream;
    let open = open.filter(|open| !open.is_spoilt);
    let open = open.map(|open| (open.lines.last, open.heading.dialect));
    Found::Nothing { reason, settled, open, is_cut }
}

/// Why a line that is no heading must not be passed over: that would load the next record in the
/// place of its own.
fn damage(text: &[u8], number: usize, wanted: Kind) -> Option<Error> {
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
            "line {number}: {field:?} has no heading \"{} NAME:\" before it; the record's start is cut off or damaged",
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

/// Whether a position comes next, after at most one more flag.
fn positions_follow(mut lines: Lines, kind: Kind) -> bool {
    core::iter::from_fn(|| lines.next_with_text())
        .take(2)
        .take_while(|line| classify::is_field(line.text, Dialect::Prefixed))
        .any(|line| one_line::positions(kind, line.text).next().is_some())
}

fn field_follows(mut lines: Lines, under: Heading) -> bool {
    lines.next_with_text().is_some_and(|Line { text, .. }| {
        let is_preamble = || rstream::is_description(text) || rstream::name(text).is_some();
        classify::is_field(text, under.dialect)
            || under.dialect == Dialect::Rstream && is_preamble()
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
