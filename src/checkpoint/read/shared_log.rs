//! Ranks that print to one log mix their lines, and a record can then look whole with another's
//! fields. A heading without fields may also be prose, so only later lines show the mix: they give,
//! in order, all that this heading lacks, and no heading since has a place for them.

use super::field::{Field, field, split_flags};
use super::split::{Line, Lines};
use super::title::{Kind, titles};
use super::{classify, one_line, rstream};
use crate::error::{Error, refusal};

/// Ends each refusal that mixed lines can cause.
pub const ADVICE: &str = "if several ranks print to this log, separate the ranks' lines first";

/// A heading, and the fields that it still lacks. `IncPrec` is left out, as one kind has none.
#[derive(Clone, Copy)]
struct Unfinished<'a> {
    line: usize,
    prefix: &'a [u8],
    lacks: [bool; Field::ALL.len()],
    /// It is of the wanted kind, or a heading of that kind has come since.
    matters: bool,
}

/// Refuses a record of the wanted kind that is mixed with another text, up to the heading in line
/// `last`. It reads on only while an earlier heading is unfinished, and not past the next such case.
/// That one is left to its own Load, which keeps the time for a whole log linear.
#[inline(never)]
pub fn mixture(mut lines: Lines, wanted: Kind, last: usize) -> Option<Error> {
    let (mut earlier, mut latest) = (None::<Unfinished>, None::<Unfinished>);
    while let Some(line) = lines.next() {
        if let Some(heading) = Unfinished::at(line, wanted) {
            let is_cut = |it: &Unfinished| it.lacks[Field::Cg as usize];
            let overtaken = latest.replace(heading).filter(is_cut);
            if overtaken.is_some() && line.number > last {
                return None;
            }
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
                    return Some(refusal!(
                        "line {}: this {field:?} may belong to the heading in line {}, before another record; {ADVICE}",
                        line.number,
                        other.line
                    ));
                } else if are_finished {
                    earlier = None;
                }
            }
        }
        if earlier.is_none() && line.number >= last {
            return None;
        }
    }
    None
}

impl<'a> Unfinished<'a> {
    fn at(line: Line<'a>, wanted: Kind) -> Option<Self> {
        classify::starts_record(line.text).then_some(())?;
        let title = titles(line.text).next();
        let (prefix, words) = line.text.split_at(title.map_or(0, |title| title.start));
        let kind = title.map_or(Kind::RngStream, |title| title.kind);
        let is_short = kind == Kind::ShortForm;
        // One position is slight evidence, so that title must stand exactly as it is printed.
        (!is_short || words.starts_with(kind.title().as_bytes())).then(|| Self {
            line: line.number,
            prefix,
            lacks: Field::ALL.map(|field| match field {
                Field::Anti => !is_short && title.and_then(one_line::flags).is_none(),
                Field::IncPrec => false,
                Field::Ig | Field::Bg => !is_short,
                Field::Cg => true,
            }),
            matters: kind == wanted,
        })
    }

    /// Stands for whichever of the two is finished first.
    fn or(self, later: Self) -> Self {
        let lacks = core::array::from_fn(|i| self.lacks[i] && later.lacks[i]);
        Self { lacks, matters: self.matters || later.matters, ..later }
    }

    fn next_lack(&self) -> Option<Field> {
        Field::ALL.into_iter().find(|&field| self.lacks[field as usize])
    }

    fn take(&mut self, field: Field) -> bool {
        core::mem::take(&mut self.lacks[field as usize])
    }

    /// Whether a rank's tag shows the line to be this heading's. C++'s `>>` sees no later line.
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
