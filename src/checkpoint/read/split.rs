//! Cuts a text into numbered lines. A record on one line comes out as the lines that it had.

use super::blanks::trim;
use super::one_line::{self, Joined};

/// One line, with its place in the text.
#[derive(Clone, Copy, Default)]
pub struct Line<'a> {
    pub text: &'a [u8],
    /// From 1.
    pub number: usize,
    /// The offset just past the line's end.
    pub end: usize,
}

/// A text, as its piece from an offset up to and including the next CR or LF, but of at most so
/// many bytes. At the end that is empty. It is asked only for offsets that earlier pieces reached.
pub type Source<'a> = &'a dyn Fn(usize, usize) -> &'a [u8];

/// A [`Source`]'s piece of a slice.
#[inline(never)]
pub fn piece(text: &[u8], offset: usize, most: usize) -> &[u8] {
    let text = &text[offset..];
    text[..most.min(text.len())].split_inclusive(is_line_end).next().unwrap_or_default()
}

pub fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// Reads little further than it is asked to, which keeps the loading of many records linear, even
/// where they share a line.
#[derive(Clone, Copy)]
pub struct Lines<'a> {
    source: Source<'a>,
    pub last: Line<'a>,
    /// The fields yet to come of a record on one line.
    fields: &'a [u8],
}

impl<'a> Lines<'a> {
    pub fn new(source: Source<'a>) -> Self {
        Self { source, last: Line::default(), fields: b"" }
    }

    #[inline(never)]
    pub fn next(&mut self) -> Option<Line<'a>> {
        if self.last.text.ends_with(b"\r") && (self.source)(self.last.end, 1) == b"\n" {
            self.last.end += 1;
            self.last.text = b"\n";
        }
        let text = match one_line::after_field(self.fields) {
            Some((_, rest)) => {
                let field = &self.fields[..self.fields.len() - rest.len()];
                self.fields = rest;
                field
            }
            None => {
                let (text, record) = self.read();
                let Some(record) = record else { return self.give(text) };
                self.fields = record.fields;
                self.last.end += record.prose;
                &text[record.prose..text.len() - record.fields.len() - record.tail.len()]
            }
        };
        self.give(text)
    }

    pub fn next_with_text(&mut self) -> Option<Line<'a>> {
        core::iter::from_fn(|| self.next()).find(|line| !trim(line.text).is_empty())
    }

    /// Takes back the fields that end the last line, so that they come next.
    pub fn take_back(&mut self, fields: &'a [u8]) {
        self.last.text = &self.last.text[..self.last.text.len() - fields.len()];
        self.last.end -= fields.len();
        self.fields = fields;
    }

    fn give(&mut self, text: &'a [u8]) -> Option<Line<'a>> {
        text.first()?;
        let number = self.last.number + usize::from(self.last.text.last().is_none_or(is_line_end));
        self.last = Line { text, number, end: self.last.end + text.len() };
        Some(self.last)
    }

    /// Gives the rest of the line, or enough of that for the record in it.
    fn read(&self) -> (&'a [u8], Option<Joined<'a>>) {
        let mut most = one_line::GLANCE;
        loop {
            let text = (self.source)(self.last.end, most);
            let record = one_line::record(text);
            let is_whole = text.len() < most || text.last().is_some_and(is_line_end);
            if is_whole || record.is_some_and(|record| record.is_followed) {
                return (text, record);
            }
            most = most.saturating_mul(2);
        }
    }
}
