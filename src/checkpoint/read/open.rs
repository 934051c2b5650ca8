//! The last heading that was passed over. Other lines may stand between a heading and its fields,
//! so only a later line can show that it starts a record.

use super::blanks::trim_start;
use super::classify::{self, Dialect, Heading};
use super::field::{Field, field, split_flags};
use super::shared_log::ADVICE;
use super::split::Lines;
use super::title::Kind;
use super::{one_line, rstream};
use crate::error::{Error, refusal};

#[derive(Clone, Copy)]
pub struct Open<'a> {
    pub heading: Heading<'a>,
    /// They are at the heading.
    pub lines: Lines<'a>,
    pub has_flag: bool,
    /// A field was repeated, or a title came between, so its record would be refused.
    pub is_spoilt: bool,
    seen: [bool; Field::ALL.len()],
    begun: Option<Begun>,
}

/// An earlier heading of the wanted kind, which no position has followed.
#[derive(Clone, Copy)]
struct Begun {
    line: usize,
    has_flag: bool,
}

impl<'a> Open<'a> {
    pub fn new(heading: Heading<'a>, lines: Lines<'a>, has_flag: bool) -> Self {
        Self {
            heading,
            lines,
            has_flag,
            is_spoilt: false,
            seen: [false; Field::ALL.len()],
            begun: None,
        }
    }

    /// A heading that may be prose can stand within the record that an earlier one began.
    #[inline(never)]
    pub fn after(
        earlier: Option<Self>,
        heading: Heading<'a>,
        lines: Lines<'a>,
        wanted: Kind,
    ) -> Self {
        let begun = earlier.filter(|_| heading.may_be_prose).and_then(|it| it.unfinished(wanted));
        Self { begun, ..Self::new(heading, lines, false) }
    }

    fn unfinished(&self, wanted: Kind) -> Option<Begun> {
        if self.seen[Field::Ig as usize] {
            None
        } else if self.heading.kind == wanted && (self.has_flag || self.begun.is_none()) {
            Some(Begun { line: self.lines.last.number, has_flag: self.has_flag })
        } else {
            self.begun.map(|it| Begun { has_flag: it.has_flag || self.has_flag, ..it })
        }
    }

    /// Refuses a position that seems to be the earlier record's, which would else be passed over.
    pub fn intrusion(&self) -> Option<Error> {
        let begun = self.begun?;
        let is_earlier = if self.has_flag { !self.flags_suit() } else { begun.has_flag };
        is_earlier.then(|| {
            refusal!(
                "line {}: this heading stands within the record from line {}; {ADVICE}",
                self.lines.last.number,
                begun.line
            )
        })
    }

    /// Notes a later line, and tells whether it gives `Ig` or `Bg`. After a flag, that shows a
    /// record. Either alone may be a program's own setting.
    #[inline(never)]
    pub fn note(&mut self, line: &[u8]) -> bool {
        self.is_spoilt |= classify::starts_record(line);
        if !classify::is_field(line, self.heading.dialect) {
            return false;
        } else if self.heading.dialect == Dialect::Rstream {
            let field = rstream::flag(line).map(|(field, _)| field);
            let field = field.or(rstream::label(line).map(|(field, _)| field));
            return field.is_some_and(|field| self.count(field));
        }
        let mut is_start = false;
        for (field, value) in split_flags(line).into_iter().filter_map(|part| field(part, true)) {
            is_start |= self.count(field) && self.is_position(line, value);
        }
        is_start
    }

    /// Whether the fields so far suit the heading's kind, and so are not another record's.
    pub fn has_own_fields(&self) -> bool {
        self.has_flag && !self.is_spoilt && self.flags_suit()
    }

    fn flags_suit(&self) -> bool {
        self.seen[Field::IncPrec as usize] == (self.heading.kind == Kind::RngStream)
    }

    fn count(&mut self, field: Field) -> bool {
        self.is_spoilt |= core::mem::replace(&mut self.seen[field as usize], true);
        self.has_flag |= field.is_flag();
        matches!(field, Field::Ig | Field::Bg)
    }

    fn is_position(&self, line: &[u8], value: &[u8]) -> bool {
        let list = trim_start(value).strip_prefix(b"{").map(trim_start);
        let is_cut = matches!(list, Some([b'0'..=b'9', ..])) && !value.contains(&b'}');
        is_cut || one_line::positions(self.heading.kind, line).next().is_some()
    }
}
