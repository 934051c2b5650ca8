//! The five fields of a record, and the lines that give them.

use super::blanks::trim;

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

    pub fn is_flag(self) -> bool {
        matches!(self, Self::Anti | Self::IncPrec)
    }

    /// The field that a word names. `prec53` is SSJ's.
    pub fn named(word: &[u8]) -> Option<Self> {
        let names = Self::ALL.map(|field| (field, field.name()));
        let mut names = names.into_iter().chain([(Self::IncPrec, "prec53")]);
        names.find(|(_, name)| word.eq_ignore_ascii_case(name.as_bytes())).map(|(field, _)| field)
    }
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
    Some((Field::named(key)?, &line[equals + 1..]))
}
