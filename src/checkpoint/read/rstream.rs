//! The lines that R's rstream package prints for a stream. Each list stands under its label.

use super::blanks::{strip_words, trim, trim_start};
use super::field::Field;

/// Every type of stream starts with this line, so the heading is the one after it.
pub const OPENING: &str = "Object is random stream";
/// The second type is obsolete, and has the same layout and generator.
pub const HEADINGS: [&str; 2] = ["type = rstream.mrg32k3a", "type = rstream.lecuyer"];
/// Under this line stand a heading and the flags, but no state.
pub const PACKED: &str = "Rstream is PACKED";

const FLAGS: [(Field, &str); 2] =
    [(Field::Anti, "antithetic"), (Field::IncPrec, "increased Precision")];
const LABELS: [(Field, &str); 3] = [
    (Field::Ig, "initial state:"),
    (Field::Bg, "starting point of current substream:"),
    (Field::Cg, "current state:"),
];

/// What stands before `words`, if the line ends in them.
pub fn prefix<'a>(line: &'a [u8], words: &str) -> Option<&'a [u8]> {
    let line = trim(line);
    // Most lines of a log fail here, at no cost.
    line.last().filter(|last| last.eq_ignore_ascii_case(&words.as_bytes()[words.len() - 1]))?;
    let ends_in_words = |&start: &usize| strip_words(&line[start..], words) == Some(b"");
    let is_first_letter = |&start: &usize| line[start].eq_ignore_ascii_case(&words.as_bytes()[0]);
    (0..line.len()).filter(is_first_letter).find(ends_in_words).map(|start| &line[..start])
}

pub fn is_heading(line: &[u8]) -> bool {
    HEADINGS.iter().any(|heading| prefix(line, heading).is_some())
}

/// The line under the heading, which describes the generator.
pub fn is_description(line: &[u8]) -> bool {
    holds(line, "[mrg32k3a:") || holds(line, "[lecuyer:")
}

/// Whether the heading and a state are on one line.
#[inline(never)]
pub fn is_joined(line: &[u8]) -> bool {
    holds(line, LABELS[0].1) && HEADINGS.iter().any(|heading| holds(line, heading))
}

#[inline(never)]
fn holds(line: &[u8], text: &str) -> bool {
    line.windows(text.len()).any(|part| part.eq_ignore_ascii_case(text.as_bytes()))
}

/// Reads `[prefix] name = "NAME"`.
pub fn name(line: &[u8]) -> Option<&[u8]> {
    let line = trim(line).strip_suffix(b"\"")?;
    let quote = line.iter().position(|&byte| byte == b'"')?;
    prefix(trim(&line[..quote]).strip_suffix(b"=")?, "name").map(|_| &line[quote + 1..])
}

/// Reads `[prefix] FLAG = value`.
pub fn flag(line: &[u8]) -> Option<(Field, &[u8])> {
    let equals = line.iter().rposition(|&byte| byte == b'=').filter(|_| name(line).is_none())?;
    let (field, _) = FLAGS.into_iter().find(|(_, key)| prefix(&line[..equals], key).is_some())?;
    Some((field, &line[equals + 1..]))
}

/// Reads `[prefix] LABEL:`, and gives the number of words in the prefix.
pub fn label(line: &[u8]) -> Option<(Field, usize)> {
    LABELS.into_iter().find_map(|(field, label)| {
        let words = prefix(line, label)?.split(u8::is_ascii_whitespace);
        Some((field, words.filter(|word| !trim(word).is_empty()).count()))
    })
}

/// A list's line, less as many words as its label's prefix had. A prefix may hold numbers too.
pub fn without_prefix(mut line: &[u8], words: usize) -> &[u8] {
    for _ in 0..words {
        line = trim_start(line);
        line = &line[line.iter().position(u8::is_ascii_whitespace).unwrap_or(line.len())..];
    }
    line
}
