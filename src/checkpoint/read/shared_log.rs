//! Ranks that print to one log mix their lines, and a record can then look whole with another's
//! fields. A heading without fields may also be prose, so only later lines show the mix: they give,
//! in order, all that this heading lacks, and no heading since has a place for them.

use super::blanks::trim;
use super::field::{Field, field, split_flags};
use super::split::{Line, Lines};
use super::title::{Kind, titles};
use super::{classify, one_line, rstream};
use crate::error::{Result, refusal};

/// Ends each refusal that mixed lines can cause.
pub const ADVICE: &str = "if several ranks print to this log, separate the ranks' lines first";

/// A heading, and the fields that it still lacks. `IncPrec` is left out, as one kind has none.
#[derive(Clone, Copy)]
struct Unfinished<'a> {
    lines: Lines<'a>,
    prefix: &'a [u8],
    lacks: [bool; Field::ALL.len()],
    /// It is of the wanted kind, or a heading of that kind has come since.
    matters: bool,
    is_short: bool,
    /// Its title starts in lower case, as within a sentence.
    is_lower: bool,
}

/// What is known of a record that no line shows to be mixed.
#[derive(Default)]
pub struct Sequel {
    /// The line of a later `Cg` that is another rank's, by the prefixes; or 0.
    pub stray: usize,
    /// The text ends while a heading that looks like the record's own is unfinished.
    #[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "it serves only `>>`"))]
    pub is_awaited: bool,
}

/// Refuses a record of the wanted kind that is mixed with another text, up to the heading in line
/// `last`. It reads on only while an earlier heading is unfinished, and not past the next such case.
/// That one is left to its own Load, which keeps the time for a whole log linear.
#[inline(never)]
pub fn mixture(mut lines: Lines, wanted: Kind, last: usize) -> Result<Sequel> {
    let (mut earlier, mut latest) = (None::<Unfinished>, None::<Unfinished>);
    let (mut stray, mut is_lower) = (0, false);
    while let Some(line) = lines.next() {
        if let Some(heading) = Unfinished::at(lines, wanted) {
            let is_cut = |it: &Unfinished| it.lacks[Field::Cg as usize];
            let overtaken = latest.replace(heading).filter(is_cut);
            if overtaken.is_some() && line.number > last {
                return Ok(Sequel::default());
            }
            is_lower |= heading.is_lower && line.number == last;
            earlier = earlier.filter(is_cut).into_iter().chain(overtaken).reduce(Unfinished::or);
            earlier.iter_mut().for_each(|earlier| earlier.matters |= heading.matters);
        } else if let Some(field) = field_in(line.text) {
            let taker = latest.as_mut().and_then(|latest| latest.take(field).then_some(*latest));
            latest = latest.filter(|latest| latest.next_lack().is_some());
            if let Some(other) = &mut earlier {
                if taker.is_none() && other.next_lack() == Some(field) {
                    other.take(field);
                }
                let are_finished = other.next_lack().is_none() && latest.is_none();
                let is_tagged = taker.is_some_and(|taker| other.has_printed(line, taker));
                if other.matters && (are_finished || is_tagged) {
                    if !(taker.is_none_or(|it| it.is_short) && other.only_surrounds(line)) {
                        let (number, heading) = (line.number, other.lines.last.number);
                        return Err(refusal!(
                            "line {number}: this {field:?} may belong to the heading in line {heading}, before another record; {ADVICE}"
                        ));
                    }
                    (earlier, stray) = (None, line.number);
                } else if are_finished {
                    earlier = None;
                }
            }
        }
        if earlier.is_none() && line.number >= last {
            break;
        }
    }
    Ok(Sequel { stray, is_awaited: earlier.is_some_and(|it| is_lower || !it.is_lower) })
}

impl<'a> Unfinished<'a> {
    fn at(lines: Lines<'a>, wanted: Kind) -> Option<Self> {
        let line = lines.last;
        classify::starts_record(line.text).then_some(())?;
        let title = titles(line.text).next();
        let (prefix, words) = line.text.split_at(title.map_or(0, |title| title.start));
        let kind = title.map_or(Kind::RngStream, |title| title.kind);
        let is_short = kind == Kind::ShortForm;
        // One position is slight evidence, so that title must stand exactly as it is printed.
        (!is_short || words.starts_with(kind.title().as_bytes())).then(|| Self {
            lines,
            prefix,
            lacks: Field::ALL.map(|field| match field {
                Field::Anti => !is_short && title.and_then(one_line::flags).is_none(),
                Field::IncPrec => false,
                Field::Ig | Field::Bg => !is_short,
                Field::Cg => true,
            }),
            matters: kind == wanted,
            is_short,
            is_lower: words.starts_with(b"t"),
        })
    }

    /// Stands for whichever of the two is finished first.
    fn or(self, later: Self) -> Self {
        let lacks = core::array::from_fn(|i| self.lacks[i] && later.lacks[i]);
        let (is_short, is_lower) =
            (self.is_short && later.is_short, self.is_lower && later.is_lower);
        let lines = if is_short { self.lines } else { later.lines };
        Self { lines, lacks, matters: self.matters || later.matters, is_short, is_lower, ..later }
    }

    /// Whether the prefixes prove that `stray` ends a short form, and that each record since then
    /// has only its own rank's lines.
    fn only_surrounds(&self, stray: Line) -> bool {
        let (mut lines, mut record, mut is_claimed) = (self.lines, None::<Self>, false);
        while self.is_short && lines.last.end < stray.end {
            if let Some(heading) = Self::at(lines, Kind::ShortForm) {
                is_claimed |= heading.tags(stray);
                record = (!heading.is_short).then_some(heading);
            }
            let is_foreign = |it: Self| field_in(lines.last.text).is_some() && !it.tags(lines.last);
            if record.is_some_and(|it| it.tags(stray) || is_foreign(it)) || lines.next().is_none() {
                return false;
            }
        }
        is_claimed
    }

    /// Whether a field has exactly this heading's prefix, or stands in its line.
    fn tags(&self, Line { text, number, .. }: Line) -> bool {
        let rest = trim(text).strip_prefix(trim(self.prefix));
        number == self.lines.last.number
            || rest.is_some_and(|it| field(split_flags(it)[0], false).is_some())
    }

    fn next_lack(&self) -> Option<Field> {
        Field::ALL.into_iter().find(|&field| self.lacks[field as usize])
    }

    fn take(&mut self, field: Field) -> bool {
        core::mem::take(&mut self.lacks[field as usize])
    }

    /// Whether a rank's tag shows the line to be this heading's. An earlier `>>` sees no later line.
    fn has_printed(&self, line: Line, rival: Self) -> bool {
        let has_own_tag = self.prefix.iter().zip(rival.prefix).any(|(a, b)| a != b);
        has_own_tag && line.text.starts_with(self.prefix)
    }
}

/// The flag or the whole position that a line gives, under any prefix.
fn field_in(line: &[u8]) -> Option<Field> {
    // No generator has shorter positions than a RandomStream's may be.
    let is_position = || one_line::positions(Kind::RandomStream, line).next().is_some();
    let given = field(split_flags(line)[0], true).or(rstream::flag(line)).map(|(field, _)| field);
    given.filter(|field| field.is_flag() || is_position()).or_else(|| Some(rstream::label(line)?.0))
}
