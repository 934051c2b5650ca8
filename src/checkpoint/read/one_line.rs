//! Records whose line ends have become blanks, as in an XML attribute or a JSON string.

use super::blanks::{trim, trim_start};
use super::field::Field;
use super::title::{Kind, Title, titles};

/// The bytes of a line that are seen at once. Records may share a line, so to look for its end
/// each time would take quadratic time.
pub const GLANCE: usize = 512;

/// A record within a line.
#[derive(Clone, Copy)]
pub struct Joined<'a> {
    /// The bytes at the line's start that are no part of the heading.
    pub prose: usize,
    pub fields: &'a [u8],
    /// The rest of the line.
    pub tail: &'a [u8],
    /// The record is complete and another title follows, so the rest of the line cannot matter.
    pub is_followed: bool,
}

/// Finds the first record in a line, or in its start, if nothing but blanks parts its fields.
pub fn record(line: &[u8]) -> Option<Joined<'_>> {
    let first = titles(line).next()?.start;
    let title = titles(line).find(|title| first_position(title.kind, title.after).is_some())?;
    let mut joined = after_title(title.kind, title.after)?;
    // A JSON line may speak of a title first. In any other, the later title is part of a name.
    if title.start > first {
        joined.prose = (first > 0 && joined.fields.starts_with(b"\\")).then_some(title.start)?;
    }
    // A line that ends in a colon is a plain heading, whose name looks like fields. That cannot
    // be seen in a long line, and so Save refuses a name that would make one.
    let may_be_saved = first == 0 && line.len() < GLANCE;
    let is_heading = trim(line).ends_with(b":") && (may_be_saved || !joined.is_followed);
    (!is_heading).then_some(joined)
}

#[inline(never)]
pub fn after_title(kind: Kind, text: &[u8]) -> Option<Joined<'_>> {
    let first = first_position(kind, text)?;
    let is_start = |&at: &usize| text[at] == b':' && named(&text[at + 1..]).is_some();
    let start = &text[(0..first).rfind(is_start)? + 1..];
    let (mut tail, mut seen) = (start, [false; 5]);
    while let Some((field, rest)) = after_field(tail) {
        (seen[field as usize], tail) = (true, rest);
    }
    let has = |field: Field| seen[field as usize];
    let is_complete =
        has(Field::Cg) && (kind == Kind::ShortForm || has(Field::Ig) && has(Field::Bg));
    let is_followed = titles(tail).next().is_some();
    let fields = &start[..start.len() - tail.len()];
    let is_record = (is_complete || !is_followed) && first_position(kind, tail).is_none();
    is_record.then_some(Joined { prose: 0, fields, tail, is_followed })
}

/// The flags that end a line after a title and a colon. They are prose, unless positions follow.
pub fn flags(title: Title<'_>) -> Option<&[u8]> {
    let flags = title.after.rsplit(|&byte| byte == b':').next()?;
    let mut rest = after_field(flags).filter(|_| flags.len() < title.after.len())?.1;
    while !rest.is_empty() {
        rest = after_field(rest)?.1;
    }
    Some(flags)
}

/// Whether the line holds a position of the title's record. A sentence may give the current one,
/// so that counts only after a colon.
pub fn holds_position(title: Title) -> bool {
    let colon = title.after.iter().position(|&byte| byte == b':').unwrap_or(usize::MAX);
    positions(title.kind, title.after).any(|(at, field)| at > colon || field != Field::Cg)
}

/// What stands where a line end was, in a line that [`record`] could not read.
pub fn obstacle(title: Title<'_>) -> &[u8] {
    let colon = title.after.iter().position(|&byte| byte == b':');
    let mut text = &title.after[colon.map_or(0, |colon| colon + 1)..];
    while let Some((_, rest)) = after_field(text) {
        text = rest;
    }
    trim(&text[..fields(text).next().map_or(text.len(), |(at, ..)| at)])
}

/// Skips `FIELD = value` and the blanks around it. The value is checked when it is read.
#[inline(never)]
pub fn after_field(text: &[u8]) -> Option<(Field, &[u8])> {
    let (field, mut value) = named(text)?;
    if value.starts_with(b"{") {
        value = skip(value, |byte| !b"}=:".contains(byte));
        value = value.strip_prefix(b"}").unwrap_or(value);
    } else if field.is_flag() {
        // rlecuyer leaves no blank between its flags.
        let is_flag = if is_number(value) { u8::is_ascii_digit } else { u8::is_ascii_alphabetic };
        value = skip(value, is_flag);
    } else {
        while is_number(value) {
            value = trim_start(skip(value, |byte| !byte.is_ascii_whitespace() && *byte != b'\\'));
        }
    }
    Some((field, trim_start(value)))
}

/// Each place where `FIELD = value` gives a whole position, or a list that wraps to the next line.
pub fn positions(kind: Kind, text: &[u8]) -> impl Iterator<Item = (usize, Field)> {
    let fewest = if kind == Kind::RandomStream { 2 } else { 6 };
    let is_position = move |value: &[u8]| {
        let (mut rest, mut count) = (trim_start(value.strip_prefix(b"{").unwrap_or(value)), 0);
        while is_number(rest) && count < fewest {
            // A word that R rounded still counts, so that the record is refused.
            rest = trim_start(skip(rest, |byte| byte.is_ascii_digit() || b".e+".contains(byte)));
            count += 1;
            match rest.strip_prefix(b",").map(trim_start) {
                Some([]) if count > 1 && value[0] == b'{' => return true,
                next => rest = next.unwrap_or(rest),
            }
        }
        count == fewest
    };
    let found =
        fields(text).filter(move |(_, field, value)| !field.is_flag() && is_position(value));
    found.map(|(at, field, _)| (at, field))
}

/// Each place where a word starts `FIELD =`, and what follows that.
fn fields(text: &[u8]) -> impl Iterator<Item = (usize, Field, &[u8])> {
    let starts_word = |&at: &usize| match text[..=at] {
        [.., b'\\', b'n' | b'r' | b't', _] => true,
        [.., before, _] if before.is_ascii_alphanumeric() => false,
        _ => text[at].is_ascii_alphabetic(),
    };
    let field_at = |at| named(&text[at..]).map(|(field, value)| (at, field, value));
    (0..text.len()).filter(starts_word).filter_map(field_at)
}

/// Reads `FIELD =` at the start of a text, and gives the rest.
#[inline(never)]
fn named(text: &[u8]) -> Option<(Field, &[u8])> {
    let text = trim_start(text);
    let rest = skip(text, u8::is_ascii_alphanumeric);
    let field = Field::named(&text[..text.len() - rest.len()])?;
    Some((field, trim_start(trim_start(rest).strip_prefix(b"=")?)))
}

/// The offset of the first position, if no title comes before that.
#[inline(never)]
fn first_position(kind: Kind, text: &[u8]) -> Option<usize> {
    let own = &text[..titles(text).next().map_or(text.len(), |title| title.start)];
    positions(kind, own).next().map(|(at, _)| at)
}

fn is_number(text: &[u8]) -> bool {
    text.first().is_some_and(u8::is_ascii_digit)
}

fn skip(text: &[u8], is_skipped: fn(&u8) -> bool) -> &[u8] {
    &text[text.iter().take_while(|byte| is_skipped(byte)).count()..]
}
