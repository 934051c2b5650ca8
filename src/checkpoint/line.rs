//! What one line of a log is: a heading, a field, or something else.

use super::rstream;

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
    /// A sentence can end in such a title and a colon too; then no field follows.
    pub may_be_prose: bool,
    /// The record is in the form of R's rstream.
    pub is_rstream: bool,
}

/// Each title that we read. The last is SSJ's; rlecuyer's differs from ours only in letter case.
const TITLES: [(Kind, &str); 4] = [
    (Kind::ShortForm, Kind::ShortForm.title()),
    (Kind::RngStream, Kind::RngStream.title()),
    (Kind::RandomStream, Kind::RandomStream.title()),
    (Kind::RngStream, "The MRG32k3a stream"),
];

/// Reads `[prefix] TITLE [name]:`, or rstream's heading.
pub fn heading(line: &[u8]) -> Option<Heading<'_>> {
    if let Some(line) = trim(line).strip_suffix(b":") {
        return titled(line);
    }
    let prefixed = !rstream::prefix(line, rstream::HEADING)?.is_empty();
    Some(Heading {
        kind: Kind::RngStream,
        name: b"",
        prefixed,
        may_be_prose: true,
        is_rstream: true,
    })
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
    (0..line.len()).filter(|&start| line[start].eq_ignore_ascii_case(&b't')).find_map(|start| {
        TITLES.into_iter().find_map(|(kind, title)| {
            let text = &line[start..];
            let loose_name = trim(strip_words(text, title)?);
            // Under an untouched title, the name's own outer spaces are kept.
            let exact_name =
                text.strip_prefix(title.as_bytes()).and_then(|rest| rest.strip_prefix(b" "));
            let (name, prefixed) = (exact_name.unwrap_or(loose_name), start > 0);
            let may_be_prose = prefixed || title != kind.title();
            Some(Heading { kind, name, prefixed, may_be_prose, is_rstream: false })
        })
    })
}

/// Parts rlecuyer's `Anti =  0IncPrec =  0`. The second part of any other line is empty.
pub fn split_flags(line: &[u8]) -> [&[u8]; 2] {
    let is_seam =
        |bytes: &[u8]| bytes[0].is_ascii_digit() && bytes[1..].eq_ignore_ascii_case(b"IncPrec");
    line.split_at(line.windows(8).position(is_seam).map_or(line.len(), |digit| digit + 1)).into()
}

/// Reads `FIELD = value`, which may follow other text only if the heading did.
pub fn field(line: &[u8], prefixed: bool) -> Option<(Field, &[u8])> {
    let equals = line.iter().rposition(|&byte| byte == b'=')?;
    let mut key = trim(&line[..equals]);
    if prefixed {
        key = key.rsplit(|byte| !byte.is_ascii_alphanumeric()).next()?;
    }
    let mut names = Field::ALL
        .into_iter()
        .map(|field| (field, field.name()))
        .chain([(Field::IncPrec, "prec53")]);
    let (field, _) = names.find(|(_, name)| key.eq_ignore_ascii_case(name.as_bytes()))?;
    Some((field, &line[equals + 1..]))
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

impl Line<'_> {
    pub fn is_field(&self, under: Heading) -> bool {
        let text = self.text;
        heading(text).is_none()
            && match under.is_rstream {
                true => rstream::flag(text).is_some() || rstream::label(text).is_some(),
                false => field(split_flags(text)[0], under.prefixed).is_some(),
            }
    }
}

/// A text, as its piece from an offset up to and including the next CR or LF. At the end that is
/// empty. It is asked only for 0 and for the ends of earlier pieces.
pub type Source<'a> = &'a dyn Fn(usize) -> &'a [u8];

/// Numbers the lines of a text. It reads no further than it is asked to, which keeps the loading of
/// many records linear.
#[derive(Clone, Copy)]
pub struct Lines<'a> {
    source: Source<'a>,
    pub last: Line<'a>,
}

impl<'a> Lines<'a> {
    pub fn new(source: Source<'a>) -> Self {
        Self { source, last: Line::default() }
    }

    pub fn next(&mut self) -> Option<Line<'a>> {
        let mut text = (self.source)(self.last.end);
        if text == b"\n" && self.last.text.ends_with(b"\r") {
            self.last.end += 1;
            text = (self.source)(self.last.end);
        }
        if text.is_empty() {
            return None;
        }
        self.last = Line { text, number: self.last.number + 1, end: self.last.end + text.len() };
        Some(self.last)
    }

    pub fn next_with_text(&mut self) -> Option<Line<'a>> {
        core::iter::from_fn(|| self.next()).find(|line| !trim(line.text).is_empty())
    }
}
