//! The words with which a record starts.

use super::blanks::{after_words, past_gap};

/// What a heading introduces.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    RngStream,
    RandomStream,
    /// WriteState's text, which cannot restore a stream.
    ShortForm,
}

impl Kind {
    pub const fn title(self) -> &'static str {
        match self {
            Self::RngStream => "The RngStream",
            Self::RandomStream => "The RandomStream",
            Self::ShortForm => "The current state of the Rngstream",
        }
    }
}

/// Each title that we read. The last is SSJ's; rlecuyer's differs from ours only in letter case.
pub const TITLES: [(Kind, &str); 4] = [
    (Kind::ShortForm, Kind::ShortForm.title()),
    (Kind::RngStream, Kind::RngStream.title()),
    (Kind::RandomStream, Kind::RandomStream.title()),
    (Kind::RngStream, "The MRG32k3a stream"),
];

/// A title within a line.
#[derive(Clone, Copy)]
pub struct Title<'a> {
    pub kind: Kind,
    pub words: &'static str,
    pub start: usize,
    pub after: &'a [u8],
}

/// The titles in a line, from left to right.
pub fn titles(mut line: &[u8]) -> impl Iterator<Item = Title<'_>> {
    let length = line.len();
    core::iter::from_fn(move || {
        let title = first_title(line)?;
        let start = length - line.len() + title.start;
        line = title.after;
        Some(Title { start, ..title })
    })
}

#[inline(never)]
fn first_title(line: &[u8]) -> Option<Title<'_>> {
    let is_article = |(_, word): &(usize, &[u8])| word.eq_ignore_ascii_case(b"the");
    line.windows(3).enumerate().filter(is_article).find_map(|(start, _)| {
        TITLES.into_iter().find_map(|(kind, words)| {
            let after = after_words(&line[start..], words)?;
            let is_whole = after.starts_with(b":") || past_gap(after).is_some();
            is_whole.then_some(Title { kind, words, start, after })
        })
    })
}
