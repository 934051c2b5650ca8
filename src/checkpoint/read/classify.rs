//! What one line of a log is: a heading, a field, or something else.

use super::blanks::{past_gap, trim};
use super::field::{field, split_flags};
use super::title::{Kind, TITLES, titles};
use super::{one_line, rstream};

/// How the fields under a heading are written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Plain,
    /// Other text comes first on each line, such as a time stamp or a rank.
    Prefixed,
    /// The form of R's rstream.
    Rstream,
}

#[derive(Clone, Copy)]
pub struct Heading<'a> {
    pub kind: Kind,
    pub name: &'a [u8],
    pub dialect: Dialect,
    /// A sentence can end in such a title and a colon too; then no field follows.
    pub may_be_prose: bool,
}

/// Reads `[prefix] TITLE [name]:`, or rstream's heading.
#[inline(never)]
pub fn heading(line: &[u8]) -> Option<Heading<'_>> {
    match trim(line).strip_suffix(b":") {
        Some(line) => titled(line),
        None => rstream::is_heading(line).then_some(Heading {
            kind: Kind::RngStream,
            name: b"",
            dialect: Dialect::Rstream,
            may_be_prose: true,
        }),
    }
}

pub fn starts_record(line: &[u8]) -> bool {
    // `Lines` has parted the readable records, so these are garbled or go on in the next line.
    let has_fields = |title| one_line::holds_position(title) || one_line::flags(title).is_some();
    heading(line).is_some()
        || titles(line).next().is_some_and(has_fields)
        || rstream::is_joined(line)
}

pub fn is_field(line: &[u8], dialect: Dialect) -> bool {
    let has_form = match dialect {
        Dialect::Rstream => rstream::flag(line).is_some() || rstream::label(line).is_some(),
        _ => field(split_flags(line)[0], dialect == Dialect::Prefixed).is_some(),
    };
    has_form && titles(line).next().is_none() && !rstream::is_joined(line)
}

/// Whether a text's last line is a heading, or the start of one without a line end.
pub fn is_cut_heading(last: &[u8], wanted: Kind) -> bool {
    let line = trim(last);
    let begins = |title: &str| {
        title.as_bytes().get(..line.len()).is_some_and(|start| start.eq_ignore_ascii_case(line))
    };
    !line.is_empty()
        && (heading(line).is_some() || !matches!(last, [.., b'\r' | b'\n']))
        && (titled(line.strip_suffix(b":").unwrap_or(line))
            .is_some_and(|heading| heading.kind == wanted)
            || TITLES.iter().any(|&(kind, title)| kind == wanted && begins(title)))
}

/// The leftmost title counts, so a name cannot forge one.
fn titled(line: &[u8]) -> Option<Heading<'_>> {
    let title = titles(line).find(|title| past_gap(title.after).is_some())?;
    // Under an untouched title, the name's own outer spaces are kept.
    let exact_name = line[title.start..].strip_prefix(title.words.as_bytes());
    let name = exact_name.and_then(|rest| rest.strip_prefix(b" ")).unwrap_or(trim(title.after));
    let is_ours = title.start == 0 && title.words == title.kind.title();
    Some(Heading {
        kind: title.kind,
        name,
        dialect: if title.start == 0 { Dialect::Plain } else { Dialect::Prefixed },
        may_be_prose: !is_ours && !one_line::holds_position(title),
    })
}
