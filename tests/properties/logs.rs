//! Every record of a log loads, in order, whatever else the program printed.
#![allow(clippy::undocumented_unsafe_blocks, reason = "every pointer is to a live local")]

use crate::checkpoints::{AS_IN_RLECUYER, AS_IN_RSTREAM, RECORD, has_record, load, needed_by};
use crate::seeded;
use proptest::prelude::*;
use proptest::sample::select;
use rngstreams::RandomStream;
use rngstreams::ffi::RngStream_NeedsMore;
use std::ffi::CString;

pub const OF_ANY_GENERATOR: &str = "The RandomStream mrg32k3a, format 1:
   Anti = true
   Ig = { 1, 2, 3, 4, 5, 6 }
   Bg = { 7, 8, 9, 10, 11, 12 }
   Cg = { 13, 14, 4294967086, 16, 17, 4294944442 }

";

pub fn prefixed(prefix: &str, text: &str) -> String {
    let line = |(number, line)| format!("{}{line}\n", prefix.replace('#', &format!("{number}")));
    text.lines().enumerate().map(line).collect()
}

/// A record in some form, as pairs of a line and the other lines after it.
fn record() -> impl Strategy<Value = Vec<(String, Vec<&'static str>)>> {
    let ssj = RECORD.replace("RngStream", "MRG32k3a stream").replace("IncPrec", "prec53");
    let with_flags = |text: &str, flags| text.replacen('\n', " ", flags);
    let forms = vec![
        RECORD.into(),
        OF_ANY_GENERATOR.into(),
        AS_IN_RLECUYER.into(),
        AS_IN_RSTREAM.into(),
        ssj,
        with_flags(RECORD, 1),
        with_flags(OF_ANY_GENERATOR, 1),
    ];
    let others = select(vec![
        "",
        "step 5 done",
        "t = 0.5",
        "results:",
        "1 2 3 4 5 6",
        "{ 1, 2 }",
        "the RngStream is in use",
    ]);
    let gaps = prop::collection::vec(prop::collection::vec(others, 0..3), 16);
    (select(forms), gaps)
        .prop_map(|(form, gaps)| form.lines().map(String::from).zip(gaps).collect())
}

/// What the record's own lines and the whole log say, with each record's number as its Cg[0].
fn written(records: &[Vec<(String, Vec<&str>)>]) -> (Vec<String>, String) {
    let (mut alone, mut log) = (Vec::new(), String::new());
    for (number, lines) in records.iter().enumerate() {
        let mut own = String::new();
        for (line, others) in lines {
            let line = line.replace("13", &number.to_string()) + "\n";
            own += &line;
            log += &line;
            // rstream's lists stand straight under their labels.
            if !line.starts_with("\t  ") || !line.ends_with(":\n") {
                log.extend(others.iter().flat_map(|other| [other, "\n"]));
            }
        }
        alone.push(own);
    }
    (alone, log)
}

fn load_any(text: &str) -> Option<(String, usize)> {
    let (stream, rest) = RandomStream::load(text.as_bytes()).ok()?;
    let mut saved = Vec::new();
    stream.save(&mut saved).unwrap();
    Some((String::from_utf8(saved).unwrap(), rest.len()))
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_record_loads_in_order(
        records in prop::collection::vec(record(), 1..5),
        prefix in select(vec!["", "[3] ", "3 ", "2026-12-20 13:56:# ", "rank=# | ", "INFO: ", "> ", "\x1b[32m#\x1b[0m "]),
    ) {
        let (alone, log) = written(&records);
        let log = prefixed(prefix, &log);
        let (mut classic, mut any) = (log.as_str(), log.as_str());
        for (number, own) in alone.iter().enumerate() {
            if own.contains("RandomStream") {
                let expected = OF_ANY_GENERATOR.replace("13", &number.to_string());
                let (found, rest) = load_any(any).expect(&log);
                assert_eq!(found, expected, "{log}");
                assert_eq!(load_any(needed_by(1, any)), Some((expected, 0)), "{log}");
                any = &any[any.len() - rest..];
            } else {
                let (found, rest) = load(classic).expect(&log);
                let current = [number as f64, 14.0, 4294967086.0, 16.0, 17.0, 4294944442.0];
                assert_eq!((found.0[2], found.1, &found.2[..]), (current, [true, false], &b"one"[..]), "{log}");
                assert_eq!(load(needed_by(0, classic)), Ok((found, vec![])), "{log}");
                classic = &classic[classic.len() - rest.len()..];
            }
        }
        assert!(!has_record(classic) && load_any(any).is_none(), "{log}");
    }
}

#[test]
fn a_record_that_cannot_be_read_is_refused_and_not_passed_over() {
    let parted = RECORD.replacen('\n', "\nstep 5 done\n", 1);
    let short = "The current state of the Rngstream:\n   Cg = { 1, 1, 1, 1, 1, 1 }\n   Ig";
    for (old, new) in [
        ("{ 1, ", "{ 1,\n"),
        ("9, ", "9,\n"),
        ("   Ig", short),
        ("   Ig", "anti = 0\n   Ig"),
        ("   Ig", "now the RngStream is:\nstep 6 done\n   Ig"),
        ("   Ig", "now the RandomStream is:\n   Ig"),
        ("   Anti", "now the RandomStream is:\n   Anti"),
        ("   Anti", "now the RandomStream is:\nstep 6 done\n   Anti"),
        ("   Ig = { 1, 2, 3, 4, 5, 6 }\n", ""),
    ] {
        let log = prefixed("[3] ", &(parted.replace(old, new) + RECORD));
        assert!(load(&log).is_err() && load(needed_by(0, &log)).is_err(), "{log}");
    }
}

/// Which heading owns the positions is in doubt, and `>>` must judge that as Load does.
#[test]
fn a_record_within_the_start_of_another_is_refused() {
    let (flags, start) = ("   Anti = true\n   IncPrec = false\n", "   Ig = { 1, 2, 3, 4, 5, 6 }\n");
    let inner = RECORD.replace(flags, "step 6 done\n").replace(start, &format!("{start}{flags}"));
    let log = prefixed("[3] ", &format!("The RngStream two:\nstep 5 done\n{flags}{inner}{RECORD}"));
    let refusal = "RngStream_Load: line 5: this heading stands within the record from line 1";
    assert!(load(&log).unwrap_err().starts_with(refusal));
    assert!(load(needed_by(0, &log)).unwrap_err().starts_with(refusal));
}

#[test]
fn a_programs_own_settings_are_no_record() {
    for lines in
        ["anti = 0\nbg = { 255, 0, 0 }", "Ig = { 1, 2, 3, 4, 5, 6 }", "anti = 0\nCg = 1 2 3 4 5 6"]
    {
        let log = prefixed("[3] ", &format!("Now the RngStream is:\nready\n{lines}\n{RECORD}"));
        assert_eq!(load(&log).map(|(found, _)| found), Ok(load(RECORD).unwrap().0), "{log}");
    }
}

/// Programs that were compiled with an earlier `>>` call this.
#[test]
fn needs_more_finds_a_parted_record() {
    let log = prefixed("[3] ", &RECORD.trim_end().replace('\n', "\nstep 5 done\n"));
    let (mut text, mut settled) = (String::new(), 0);
    for line in log.split_inclusive('\n') {
        text += line;
        let lines = CString::new(text.clone()).unwrap();
        let more = unsafe { RngStream_NeedsMore(lines.as_ptr(), 0, &mut settled) };
        assert_eq!(more == 1, !line.contains("Cg"), "{text}");
    }
}

#[test]
fn a_damaged_record_after_one_of_the_other_kind_counts() {
    let garbled = "The RandomStream x: Anti = true; Ig = { 1, 2, 3, 4, 5, 6 }\n";
    let start = "The RandomStream mrg32k3a, format 1:\n   Anti = true\nstep 5 done\n";
    let headless = "   Ig = { 1, 2, 3, 4, 5, 6 }\n";
    assert!(!has_record([start, headless].concat()));
    for title in [garbled, "The current state of the Rngstream:\n"] {
        assert!(has_record([start, title, headless].concat()), "{title}");
    }
}
