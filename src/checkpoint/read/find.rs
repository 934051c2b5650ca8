//! Finds where the first record in a log starts.

use super::blanks::trim;
use super::classify::{self, Dialect, Heading};
use super::diagnosis::{Clues, damage};
use super::field::Field;
use super::open::Open;
use super::split::{Line, Lines};
use super::title::{Kind, titles};
use super::{one_line, rstream};
use crate::error::{Error, refusal};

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
    let mut search = Search { lines, wanted, open: None, clues: Clues::default() };
    let mut last = LastText::default();
    while search.lines.next().is_some() {
        let before_flags = part_from_flags(search.lines);
        let line = search.lines.last;
        let is_wide =
            matches!(line.text, [1..=255, 0, 1..=255, 0, ..] | [0, 1..=255, 0, 1..=255, ..]);
        if line.end == line.text.len()
            && (is_wide || matches!(line.text, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]))
        {
            return Found::Damaged(refusal!("line 1: the text is UTF-16; convert it to UTF-8"));
        } else if trim(line.text).is_empty() {
            continue;
        }
        let heading = last.read(line);
        let is_start = search.open.as_mut().is_some_and(|open| open.note(line.text));
        let found = match heading {
            Some(heading) => search.at_heading(heading),
            None => search.at_other_line(is_start, before_flags),
        };
        if let Some(found) = found {
            return found;
        }
    }
    let (end, open) = (search.lines.last, search.open.filter(|open| !open.is_spoilt));
    Found::Nothing {
        reason: search.clues.reason(end, wanted),
        settled: last.settled,
        open: open.map(|open| (open.lines.last, open.heading.dialect)),
        is_cut: classify::is_cut_heading(end.text, wanted)
            || last.opens_rstream && wanted == Kind::RngStream,
    }
}

/// What the last line that was not blank means for the text after it.
#[derive(Default)]
struct LastText {
    settled: usize,
    opens_rstream: bool,
    /// The heading of rstream's that follows has no state.
    is_packed: bool,
}

impl LastText {
    /// Moves on to this line, and gives its heading.
    fn read<'a>(&mut self, Line { text, end, .. }: Line<'a>) -> Option<Heading<'a>> {
        let is_rstream = |heading: &Heading| heading.dialect == Dialect::Rstream;
        let heading = classify::heading(text).filter(|it| !(self.is_packed && is_rstream(it)));
        self.is_packed = rstream::prefix(text, rstream::PACKED).is_some();
        self.opens_rstream = heading.as_ref().is_some_and(is_rstream)
            || rstream::prefix(text, rstream::OPENING).is_some();
        self.settled = if heading.is_some() || self.is_packed { end - text.len() } else { end };
        heading
    }
}

struct Search<'a, 'lines> {
    lines: &'lines mut Lines<'a>,
    wanted: Kind,
    open: Option<Open<'a>>,
    clues: Clues,
}

/// Each step gives `None` for the search to go on.
impl<'a> Search<'a, '_> {
    fn at_heading(&mut self, heading: Heading<'a>) -> Option<Found<'a>> {
        let has_fields = !heading.may_be_prose || field_follows(*self.lines, heading);
        if has_fields && heading.kind == self.wanted {
            return Some(Found::Heading(heading));
        } else if has_fields {
            self.clues.note_other(heading.kind, self.lines.last.number);
        }
        if heading.kind == Kind::ShortForm {
            return None;
        }
        let open = self.open.insert(Open::after(self.open, heading, *self.lines, self.wanted));
        // rstream has two more lines: a description and a name.
        for _ in 0..Field::ALL.len() + 2 {
            if !field_follows(*self.lines, heading) {
                break;
            }
            self.lines.next_with_text();
            if open.note(self.lines.last.text)
                && let Some(error) = open.intrusion()
            {
                return Some(Found::Damaged(error));
            }
        }
        None
    }

    /// `is_start` tells that the line gives the open heading an `Ig` or a `Bg`.
    fn at_other_line(
        &mut self,
        is_start: bool,
        before_flags: Option<Lines<'a>>,
    ) -> Option<Found<'a>> {
        if let Some(open) = self.open.filter(|_| is_start) {
            if open.has_flag && open.heading.kind == self.wanted {
                *self.lines = open.lines;
                return Some(Found::Heading(open.heading));
            } else if open.has_own_fields() {
                self.clues.note_other(open.heading.kind, open.lines.last.number);
                return None;
            } else if let Some(error) = open.intrusion() {
                return Some(Found::Damaged(error));
            }
        }
        if let Some(lines) = before_flags
            && let Some(heading) = classify::heading(lines.last.text)
            && heading.kind != Kind::ShortForm
        {
            self.open = Some(Open::new(heading, lines, true));
        }
        self.clues.note(self.lines.last);
        damage(self.lines.last, self.wanted).map(Found::Damaged)
    }
}

/// Parts the last line from flags that end it after a title, if positions follow. Otherwise it gives
/// the lines as they would be then, in case positions come later.
fn part_from_flags<'a>(lines: &mut Lines<'a>) -> Option<Lines<'a>> {
    let title = titles(lines.last.text).next()?;
    let mut parted = *lines;
    parted.take_back(one_line::flags(title)?);
    if positions_follow(*lines, title.kind) {
        *lines = parted;
        return None;
    }
    Some(parted)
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
