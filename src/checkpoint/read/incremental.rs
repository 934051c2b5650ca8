//! Tells a caller that gets its text line by line when Load has enough to accept or refuse it.

use super::blanks::trim;
use super::classify::{self, Dialect};
use super::find::{Found, find};
use super::one_line;
use super::split::{Lines, Source, is_line_end, piece};
use super::title::{Kind, titles};
use super::{Awaited, Cursor, LONGEST_RECORD, record_under};

pub enum Verdict {
    /// A record ends at this offset.
    Accepted(usize),
    Refused,
    /// The text before the offset need not be read again.
    Undecided(usize, Awaited),
}

/// No record starts before `settled`. All offsets count from the start of the text.
/// A heading that may be prose is read again until `patience` bytes follow it.
pub fn verdict(text: Source, settled: usize, wanted: Kind, patience: usize) -> Verdict {
    // From the line end before, so that no later line is taken for a text's first.
    let from = settled.saturating_sub(1);
    let open = |offset, most| text(from + offset, most);
    let mut lines = Lines::new(&open);
    match find(&mut lines, wanted) {
        Found::Damaged(_) => Verdict::Refused,
        Found::Nothing { settled: more, open: Some((line, dialect)), .. }
            if more <= line.end + patience =>
        {
            let start = from + line.end - line.text.len();
            Verdict::Undecided(settled.max(start), Awaited::Field(dialect))
        }
        Found::Nothing { settled: more, .. } => {
            Verdict::Undecided(settled.max(from + more), Awaited::Text)
        }
        Found::Heading(heading) => {
            let mut cursor = Cursor::new(lines, wanted);
            match (record_under(heading, &mut cursor, 0), cursor.awaited) {
                (Ok(record), _) => Verdict::Accepted(from + record.rest),
                (Err(_), Some(awaited)) => Verdict::Undecided(settled, awaited),
                (Err(_), None) => Verdict::Refused,
            }
        }
    }
}

/// What is known of the text so far. It starts as zeros.
#[repr(C)]
pub struct Progress {
    /// No record starts before this offset.
    settled: usize,
    /// The start of the line that is arriving.
    line: usize,
    /// The length of the text at the last verdict.
    judged: usize,
    /// An index into [`AWAITED`].
    awaited: usize,
}

const AWAITED: [Awaited; 5] = [
    Awaited::Text,
    Awaited::Brace,
    Awaited::Field(Dialect::Plain),
    Awaited::Field(Dialect::Prefixed),
    Awaited::Field(Dialect::Rstream),
];

impl Progress {
    /// How much of the text is for Load, once that is known. The text has grown by at most a line.
    ///
    /// A verdict reads the record from its start. To keep the time linear, one is sought only after
    /// a line that can end the record or one of its fields, or when the text has doubled.
    pub fn enough(&mut self, text: &[u8], wanted: Kind) -> Option<usize> {
        let line = text.get(self.line..)?;
        let is_whole = line.last().is_some_and(is_line_end);
        let is_due = one_line::record(line).is_some()
            || is_whole && (self.is_awaited(line) || text.len() / 2 >= self.judged);
        if is_whole {
            self.line = text.len();
        }
        // The caller's words may be wrong.
        if !is_due || self.settled.saturating_sub(1) > text.len() {
            return None;
        }
        let source = |offset, most| piece(text, offset, most);
        match verdict(&source, self.settled, wanted, LONGEST_RECORD) {
            // Another record on the same line is left for the next reader.
            Verdict::Accepted(rest) if titles(&text[rest..]).next().is_some() => Some(rest),
            _ if !is_whole => None,
            Verdict::Accepted(_) | Verdict::Refused => Some(text.len()),
            Verdict::Undecided(settled, awaited) => {
                self.settled = settled;
                self.judged = text.len();
                self.awaited = AWAITED.iter().position(|&each| each == awaited).unwrap_or(0);
                None
            }
        }
    }

    fn is_awaited(&self, line: &[u8]) -> bool {
        match AWAITED.get(self.awaited) {
            Some(&Awaited::Field(dialect)) => {
                classify::is_field(line, dialect) || classify::starts_record(line)
            }
            Some(Awaited::Brace) => line.iter().any(|byte| b"}=:".contains(byte)),
            _ => !trim(line).is_empty(),
        }
    }
}
