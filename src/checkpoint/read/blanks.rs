//! What counts as white space in a log, and words that are parted by any amount of it.

/// Strips whole words, in any letter case and with any spacing.
pub fn strip_words<'a>(text: &'a [u8], words: &str) -> Option<&'a [u8]> {
    after_words(text, words).and_then(past_gap)
}

/// What stands straight after the last of the words.
#[inline(never)]
pub fn after_words<'a>(mut text: &'a [u8], words: &str) -> Option<&'a [u8]> {
    for (index, word) in words.as_bytes().split(u8::is_ascii_whitespace).enumerate() {
        let start = if index == 0 { text } else { past_gap(text)? };
        let (found, rest) = start.split_at_checked(word.len())?;
        text = found.eq_ignore_ascii_case(word).then_some(rest)?;
    }
    Some(text)
}

/// Skips the blanks that must follow a word, unless the text ends there.
#[inline(never)]
pub fn past_gap(text: &[u8]) -> Option<&[u8]> {
    Some(trim_start(text)).filter(|rest| rest.len() < text.len() || text.is_empty())
}

/// Besides ASCII's white space: UTF-8's byte-order mark and no-break space, and JSON's escapes.
const WIDE_BLANKS: [&[u8]; 5] =
    ["\u{feff}".as_bytes(), "\u{a0}".as_bytes(), br"\n", br"\r", br"\t"];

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

/// NULs may pad a line's end. Within a list they are damage.
#[inline(never)]
pub fn trim(mut text: &[u8]) -> &[u8] {
    loop {
        text = text.trim_ascii_end();
        let before_colour = || {
            let code: &[u8] = text.strip_suffix(b"m")?;
            let parameters: usize = code.iter().rev().take_while(is_colour_parameter).count();
            code[..code.len() - parameters].strip_suffix(b"\x1b[")
        };
        let mut blanks = WIDE_BLANKS.into_iter().chain([&b"\0"[..]]);
        match blanks.find_map(|blank| text.strip_suffix(blank)).or_else(before_colour) {
            Some(rest) => text = rest,
            None => return trim_start(text),
        }
    }
}
