//! What one line of a log is: a heading, a field, or something else.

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Anti,
    IncPrec,
    Ig,
    Bg,
    Cg,
}

impl Field {
    pub const ALL: [Self; 5] = [Self::Anti, Self::IncPrec, Self::Ig, Self::Bg, Self::Cg];

    pub fn name(self) -> &'static str {
        ["Anti", "IncPrec", "Ig", "Bg", "Cg"][self as usize]
    }
}

#[derive(Clone, Copy)]
pub struct Heading<'a> {
    pub kind: Kind,
    pub name: &'a [u8],
    /// Other text comes first on the line, such as a time stamp or a rank.
    pub prefixed: bool,
}

/// Reads `[prefix] TITLE [name]:`. The leftmost title counts, so a name cannot forge one.
pub fn heading(line: &[u8]) -> Option<Heading<'_>> {
    let line: &[u8] = trim(line).strip_suffix(b":")?;
    (0..line.len()).filter(|&start| line[start].eq_ignore_ascii_case(&b't')).find_map(|start| {
        [Kind::ShortForm, Kind::RngStream, Kind::RandomStream].into_iter().find_map(|kind| {
            let text: &[u8] = &line[start..];
            let loose_name: &[u8] = trim(strip_words(text, kind.title())?);
            // Under an untouched title, the name's own outer spaces are kept.
            let exact_name =
                text.strip_prefix(kind.title().as_bytes()).and_then(|rest| rest.strip_prefix(b" "));
            Some(Heading { kind, name: exact_name.unwrap_or(loose_name), prefixed: start > 0 })
        })
    })
}

/// Reads `FIELD = value`, which may follow other text only if the heading did.
pub fn field(line: &[u8], prefixed: bool) -> Option<(Field, &[u8])> {
    let equals: usize = line.iter().rposition(|&byte| byte == b'=')?;
    let mut key: &[u8] = trim(&line[..equals]);
    if prefixed {
        key = key.rsplit(|byte| !byte.is_ascii_alphanumeric()).next()?;
    }
    let field: Field =
        Field::ALL.into_iter().find(|field| key.eq_ignore_ascii_case(field.name().as_bytes()))?;
    Some((field, trim(&line[equals + 1..])))
}

/// Strips whole words, in any letter case and with any spacing.
#[inline(never)]
pub fn strip_words<'a>(mut text: &'a [u8], words: &str) -> Option<&'a [u8]> {
    for word in words.split(' ') {
        let (found, rest) = text.split_at_checked(word.len())?;
        if !found.eq_ignore_ascii_case(word.as_bytes()) {
            return None;
        }
        text = trim_start(rest);
        if text.len() == rest.len() && !rest.is_empty() {
            return None;
        }
    }
    Some(text)
}

/// Besides ASCII's white space: UTF-8's byte-order mark and no-break space.
const WIDE_BLANKS: [&[u8]; 2] = ["\u{feff}".as_bytes(), "\u{a0}".as_bytes()];

/// A terminal's colour codes, `ESC [ 1;32 m`, count as blanks too.
fn is_colour_parameter(byte: &&u8) -> bool {
    matches!(byte, b'0'..=b'9' | b';')
}

#[inline(never)]
pub fn trim_start(mut text: &[u8]) -> &[u8] {
    loop {
        text = text.trim_ascii_start();
        let after_colour = || {
            let code: &[u8] = text.strip_prefix(b"\x1b[")?;
            code[code.iter().take_while(is_colour_parameter).count()..].strip_prefix(b"m")
        };
        match WIDE_BLANKS.iter().find_map(|&blank| text.strip_prefix(blank)).or_else(after_colour) {
            Some(rest) => text = rest,
            None => return text,
        }
    }
}

#[inline(never)]
pub fn trim(mut text: &[u8]) -> &[u8] {
    loop {
        text = text.trim_ascii_end();
        let before_colour = || {
            let code: &[u8] = text.strip_suffix(b"m")?;
            let parameters: usize = code.iter().rev().take_while(is_colour_parameter).count();
            code[..code.len() - parameters].strip_suffix(b"\x1b[")
        };
        match WIDE_BLANKS.iter().find_map(|&blank| text.strip_suffix(blank)).or_else(before_colour)
        {
            Some(rest) => text = rest,
            None => return trim_start(text),
        }
    }
}

/// One line, with its place in the text.
#[derive(Clone, Copy, Default)]
pub struct Line<'a> {
    pub text: &'a [u8],
    /// From 1.
    pub number: usize,
    /// The offset just past the line's end.
    pub end: usize,
}

/// Numbers the lines of a text that comes in pieces, each ending at a CR or an LF. It reads no
/// further than it is asked to, which keeps the loading of many records linear.
#[derive(Clone)]
pub struct Lines<'a, I> {
    pieces: I,
    pub last: Line<'a>,
}

impl<I> Lines<'_, I> {
    pub fn new(pieces: I) -> Self {
        Self { pieces, last: Line::default() }
    }
}

impl<'a, I: Iterator<Item = &'a [u8]>> Iterator for Lines<'a, I> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        let mut text: &[u8] = self.pieces.next()?;
        if text == b"\n" && self.last.text.ends_with(b"\r") {
            self.last.end += 1;
            text = self.pieces.next()?;
        }
        self.last = Line { text, number: self.last.number + 1, end: self.last.end + text.len() };
        Some(self.last)
    }
}
