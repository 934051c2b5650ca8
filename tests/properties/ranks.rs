//! Two ranks print to one log. Each way to mix their lines gives the saved streams, or a refusal.
#![allow(clippy::undocumented_unsafe_blocks, reason = "every pointer is to a live local")]

use crate::checkpoints::{AS_IN_RLECUYER, RECORD, has_record, load, needed_by};
use crate::logs::{OF_ANY_GENERATOR, prefixed};
use rngstreams::RandomStream;
use rngstreams::ffi::RandomStream_HasRecord;

const SHORT: &str = "The current state of the Rngstream two:\n   Cg = { 1, 1, 1, 1, 1, 1 }\n\n";
const TAGS: [[&str; 2]; 4] =
    [["", ""], ["[1,0]<stdout>:", "[1,1]<stdout>:"], ["9: ", "10: "], ["INFO ", "INFO "]];

/// The same form, with another value in each line.
fn another(record: &str) -> String {
    let changes =
        [("one", "two"), ("true", "no"), ("false", "true"), ("no", "false"), (" 1", " 2")];
    let changed = changes.iter().fold(record.to_owned(), |text, (old, new)| text.replace(old, new));
    changed.replace("format 2", "format 1").replace("=  2IncPrec =  0", "=  0IncPrec =  1")
}

/// Each log that keeps the order of both texts' lines.
fn mixtures(texts: [&str; 2], tags: [&str; 2]) -> Vec<String> {
    let lines = texts.map(|text| text.lines().count());
    let choices =
        (0..1u32 << (lines[0] + lines[1])).filter(|it| it.count_ones() == lines[1] as u32);
    let log = |choice: u32| {
        let mut left = texts.map(str::lines);
        let ranks = (0..lines[0] + lines[1]).map(|i| (choice >> i & 1) as usize);
        ranks.map(|rank| format!("{}{}\n", tags[rank], left[rank].next().unwrap())).collect()
    };
    choices.map(log).collect()
}

/// The manual's loop: the streams that it keeps, and the refusal in which it ends.
fn loaded(log: &str, is_classic: bool) -> (Vec<String>, Option<String>) {
    let has_any =
        |text: &[u8]| unsafe { RandomStream_HasRecord([text, b"\0"].concat().as_ptr().cast()) };
    let (mut kept, mut rest) = (Vec::new(), log.as_bytes());
    while if is_classic { has_record(rest) } else { has_any(rest) == 1 } {
        let next = match is_classic {
            true => load(rest).map(|(found, rest)| (format!("{found:?}"), rest.len())),
            false => RandomStream::load(rest)
                .map(|(found, rest)| (format!("{found:?}"), rest.len()))
                .map_err(|error| error.to_string()),
        };
        let Ok((stream, left)) = next else { return (kept, next.err()) };
        kept.push(stream);
        rest = &rest[rest.len() - left..];
    }
    kept.sort();
    (kept, None)
}

fn each_mixture_is_whole_or_refused(texts: [&str; 2], is_classic: bool, count: usize) {
    let (saved, refusal) = loaded(&texts.concat(), is_classic);
    assert_eq!((saved.len(), refusal), (count, None));
    for tags in TAGS {
        let mut whole = 0;
        for log in mixtures(texts, tags) {
            let (kept, refusal) = loaded(&log, is_classic);
            assert!(kept.iter().all(|stream| saved.contains(stream)), "{log}");
            whole += usize::from(refusal.is_none());
            match refusal {
                Some(reason) => assert!(reason.contains("separate the ranks"), "{reason}\n{log}"),
                None => assert_eq!(kept, saved, "{log}"),
            }
        }
        assert!(whole >= 2);
    }
}

#[test]
fn two_records() {
    for (record, is_classic) in [(RECORD, true), (AS_IN_RLECUYER, true), (OF_ANY_GENERATOR, false)]
    {
        each_mixture_is_whole_or_refused([record, &another(record)], is_classic, 2);
    }
}

#[test]
fn a_record_and_one_of_the_other_kind() {
    for is_classic in [true, false] {
        each_mixture_is_whole_or_refused([RECORD, &another(OF_ANY_GENERATOR)], is_classic, 1);
    }
}

#[test]
fn a_record_and_a_short_form() {
    for (record, is_classic) in [(RECORD, true), (AS_IN_RLECUYER, true), (OF_ANY_GENERATOR, false)]
    {
        each_mixture_is_whole_or_refused([record, SHORT], is_classic, 1);
    }
}

#[test]
fn many_records_between_a_heading_and_its_fields() {
    let [late, others] = [prefixed("[1] ", RECORD), prefixed("[0] ", &another(RECORD))];
    let (heading, fields) = late.split_at(late.find('\n').unwrap() + 1);
    let (kept, refusal) = loaded(&[heading, &others.repeat(1000), fields].concat(), true);
    assert!(kept.is_empty() && refusal.unwrap().contains("heading in line 1,"));
    // Without the fields, that heading is prose. Each Load would else read all that is left.
    assert_eq!(loaded(&[heading, &others].concat().repeat(300), true).0.len(), 300);
}

/// Of two unfinished headings, either may be prose. The other one's fields still show the mix.
#[test]
fn two_headings_before_a_record() {
    let (prose, whole) = ("[2] Now the RandomStream is:\n", prefixed("[1] ", &another(RECORD)));
    let late = prefixed("[0] ", OF_ANY_GENERATOR);
    let (begun, fields) = late.split_at(late.find("[0]    Ig").unwrap());
    for start in [[prose, begun], [begun, prose]] {
        let log = [start[0], start[1], &whole, fields].concat();
        for is_classic in [true, false] {
            let (kept, refusal) = loaded(&log, is_classic);
            assert!(kept.is_empty() && refusal.expect(&log).contains("separate the ranks"));
        }
    }
}

#[test]
fn tags_prove_a_record_safe_within_a_short_form() {
    let is_surrounded = |log: &&String| {
        let (start, end) = (log.find("The current").unwrap(), log.find("{ 1, 1,").unwrap());
        start < log.find("The RngStream").unwrap() && log.find("{ 13,").unwrap() < end
    };
    for tags in TAGS {
        let logs = mixtures([RECORD, SHORT], tags);
        assert_eq!(logs.iter().filter(is_surrounded).count(), 3);
        for log in logs.iter().filter(is_surrounded) {
            assert_eq!(loaded(log, true) == loaded(RECORD, true), tags[0] != tags[1], "{log}");
        }
    }
}

#[test]
fn a_tag_keeps_a_wrong_stream_from_the_reader_that_sees_no_later_line() {
    let other = another(RECORD);
    for text in [&other[..], SHORT] {
        let saved = [load(RECORD).unwrap().0, load(&other).unwrap().0];
        for log in mixtures([RECORD, text], TAGS[1]) {
            assert!(load(needed_by(0, &log)).ok().is_none_or(|it| saved.contains(&it.0)), "{log}");
        }
    }
}

#[test]
fn prose_and_a_programs_own_lines_are_no_mixture() {
    let [ig, bg, cg] =
        ["Ig", "Bg", "Cg"].map(|field| format!("{field} = {{ 1, 2, 3, 4, 5, 6 }}\n"));
    for (before, after) in [
        ("Now the RngStream is:\n", [&ig[..], &bg, &cg].concat()),
        ("Now the RngStream is:\n", ["anti = 0\n", &cg, &bg, &ig].concat()),
        ("The current state of the RngStream is:\n", cg.clone()),
    ] {
        let log = prefixed("[3] ", &format!("{before}{RECORD}{after}"));
        assert_eq!(loaded(&log, true), loaded(RECORD, true), "{log}");
    }
}
