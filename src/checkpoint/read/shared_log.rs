//! Ranks that print to one log mix their lines, and a record can then look whole with another's
//! fields. A heading without positions may also be prose, so only a later line shows the mix: it
//! gives a position that no heading since has a place for.

use super::field::{Field, field};
use super::split::{Line, Lines};
use super::title::{Kind, titles};
use super::{classify, one_line, rstream};
use crate::error::{Error, refusal};

/// Ends each refusal that mixed lines can cause.
pub const ADVICE: &str = "if several ranks print to this log, separate the ranks' lines first";

/// A heading, and the positions that it still lacks.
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
            if latest.is_some() && line.number > last {
                return None;
            }
            earlier =
                [earlier, latest.replace(heading)].into_iter().flatten().reduce(Unfinished::or);
            earlier.iter_mut().for_each(|earlier| earlier.matters |= heading.matters);
        } else if let Some(field) = position_in(line.text) {
            let is_taken = latest.as_mut().is_some_and(|latest| latest.take(field));
            if let Some(other) = &mut earlier {
                let is_mixed = match latest.filter(|_| is_taken) {
                    Some(latest) => other.has_printed(line, latest),
                    None => other.take(field) && !other.lacks.contains(&true),
                };
                if is_mixed && other.matters {
                    return Some(refusal!(
                        "line {}: this {field:?} may belong to the heading in line {}, before another record; {ADVICE}",
                        line.number,
                        other.line
                    ));
                }
            }
            latest = latest.filter(|latest| latest.lacks[Field::Cg as usize]);
            earlier = earlier.filter(|earlier| earlier.lacks.contains(&true));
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
            lacks: Field::ALL.map(|field| field == Field::Cg || !field.is_flag() && !is_short),
            matters: kind == wanted,
        })
    }

    /// Stands for whichever of the two is finished first.
    fn or(self, later: Self) -> Self {
        let lacks = core::array::from_fn(|i| self.lacks[i] && later.lacks[i]);
        Self { lacks, matters: self.matters || later.matters, ..later }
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

fn position_in(line: &[u8]) -> Option<Field> {
    // No generator has shorter positions than a RandomStream's may be.
    let is_position = || one_line::positions(Kind::RandomStream, line).next().is_some();
    let given = field(line, true).filter(|_| is_position()).map(|(field, _)| field);
    given.or_else(|| Some(rstream::label(line)?.0))
}
