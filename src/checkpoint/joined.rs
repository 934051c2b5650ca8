//! Records whose line ends have become spaces, as in an XML attribute or a Fortran namelist.

use super::blanks::{trim, trim_start};
use super::field::Field;
use super::title::{Kind, Title, titles};

/// A record within a line.
#[derive(Clone, Copy)]
pub struct Joined<'a> {
    pub fields: &'a [u8],
    /// The rest of the line.
    pub tail: &'a [u8],
    /// The record is complete and another title follows, so the rest of the line cannot matter.
    pub is_followed: bool,
}

/// Finds the first record in a line, if nothing but blanks stands between its parts.
pub fn record(line: &[u8]) -> Option<Joined<'_>> {
    titles(line).next().and_then(|title| after_title(title.kind, title.after))
}

#[inline(never)]
pub fn after_title(kind: Kind, text: &[u8]) -> Option<Joined<'_>> {
    let own = before_title(text);
    let colon = (0..own.len()).find(|&at| own[at] == b':' && named(&own[at + 1..]).is_some())?;
    let (mut tail, mut seen) = (&text[colon + 1..], [false; 5]);
    while let Some((field, rest)) = after_field(tail) {
        (seen[field as usize], tail) = (true, rest);
    }
    let has = |field: Field| seen[field as usize];
    let is_complete =
        has(Field::Cg) && (kind == Kind::ShortForm || has(Field::Ig) && has(Field::Bg));
    let own = before_title(tail);
    let is_followed = own.len() < tail.len();
    // A line that ends in a colon is a plain heading, whose name looks like fields.
    let is_record = if is_followed { is_complete } else { !trim(tail).ends_with(b":") };
    let joined = Joined { fields: &text[colon + 1..text.len() - tail.len()], tail, is_followed };
    (is_record && fields(own).next().is_none()).then_some(joined)
}

/// Whether the line holds some of the title's record. A sentence may name a flag, so that counts
/// only after a colon.
pub fn holds_field(title: Title) -> bool {
    let colon = title.after.iter().position(|&byte| byte == b':').unwrap_or(usize::MAX);
    fields(title.after).any(|(at, field)| at > colon || matches!(field, Field::Ig | Field::Bg))
}

/// What stands where a line end was, in a line that [`record`] could not read.
pub fn obstacle(title: Title<'_>) -> &[u8] {
    let colon = title.after.iter().position(|&byte| byte == b':');
    let mut text = &title.after[colon.map_or(0, |colon| colon + 1)..];
    while let Some((_, rest)) = after_field(text) {
        text = rest;
    }
    trim(&text[..fields(text).next().map_or(text.len(), |(at, _)| at)])
}

/// Skips `FIELD = value` and the blanks around it. The value is checked when it is read.
#[inline(never)]
pub fn after_field(text: &[u8]) -> Option<(Field, &[u8])> {
    let (field, mut value) = named(text)?;
    let is_number = |text: &[u8]| text.first().is_some_and(u8::is_ascii_digit);
    if value.starts_with(b"{") {
        value = skip(value, |byte| !b"}=:".contains(byte));
        value = value.strip_prefix(b"}").unwrap_or(value);
    } else if matches!(field, Field::Anti | Field::IncPrec) {
        // rlecuyer leaves no blank between its flags.
        let is_flag = if is_number(value) { u8::is_ascii_digit } else { u8::is_ascii_alphabetic };
        value = skip(value, is_flag);
    } else {
        while is_number(value) {
            value = trim_start(skip(value, |byte| !byte.is_ascii_whitespace()));
        }
    }
    Some((field, trim_start(value)))
}

/// Reads `FIELD =` at the start of a text, and gives the rest.
#[inline(never)]
fn named(text: &[u8]) -> Option<(Field, &[u8])> {
    let text = trim_start(text);
    let rest = skip(text, u8::is_ascii_alphanumeric);
    let field = Field::named(&text[..text.len() - rest.len()])?;
    Some((field, trim_start(trim_start(rest).strip_prefix(b"=")?)))
}

/// Each place where a word starts `FIELD = value`, with a value such as records have.
fn fields(text: &[u8]) -> impl Iterator<Item = (usize, Field)> {
    let starts_word = |&at: &usize| match text[..=at] {
        [.., b'\\', b'n' | b'r', _] => true,
        [.., before, _] if before.is_ascii_alphanumeric() => false,
        _ => text[at].is_ascii_alphabetic(),
    };
    (0..text.len()).filter(starts_word).filter_map(|at| match named(&text[at..])? {
        (field, [b'{' | b'0'..=b'9' | b't' | b'T' | b'f' | b'F', ..]) => Some((at, field)),
        _ => None,
    })
}

#[inline(never)]
fn before_title(text: &[u8]) -> &[u8] {
    &text[..titles(text).next().map_or(text.len(), |title| title.start)]
}

fn skip(text: &[u8], is_skipped: fn(&u8) -> bool) -> &[u8] {
    &text[text.iter().take_while(|byte| is_skipped(byte)).count()..]
}
