//! One table of logs, through C, C++ and both Fortran modules.

use super::fortran::{GFORTRAN, Module};
use crate::harness::*;
use std::fs;

const ADVICE: &str = "separate the ranks' lines";
const SHORT: &str = "The current state of the Rngstream s:\n   Cg = { 9, 9, 9, 9, 9, 9 }\n\n";

/// As Save writes it. Its name and all its words are `n`.
fn record(n: usize, is_any: bool) -> String {
    let start = match is_any {
        true => "The RandomStream mrg32k3a, format 1:\n   Anti = false\n".to_owned(),
        false => format!("The RngStream {n}:\n   Anti = false\n   IncPrec = false\n"),
    };
    let line = |field| format!("   {field} = {{ {n}, {n}, {n}, {n}, {n}, {n} }}\n");
    start + &["Ig", "Bg", "Cg"].map(line).concat() + "\n"
}

/// Each digit of `order` is the rank whose line comes next. The remaining lines follow rank by rank.
fn mixed(texts: &[&str], order: &str) -> String {
    let mut left: Vec<_> = texts.iter().map(|text| text.lines()).collect();
    let ranks = order.bytes().map(|digit| usize::from(digit - b'0'));
    let rest = (0..texts.len()).flat_map(|rank| [rank; 9]);
    ranks.chain(rest).filter_map(|rank| Some(format!("{rank}: {}\n", left[rank].next()?))).collect()
}

struct Row {
    log: String,
    /// The records, or a part of the error.
    expected: Result<String, &'static str>,
    /// No unfinished heading comes before a record, so `>>` needs no way back.
    is_ordinary: bool,
}

fn table(is_any: bool) -> Vec<Row> {
    let [a, b] = [1, 2].map(|n| record(n, is_any));
    let (both, inside) = (a.clone() + &b, "1".repeat(a.lines().count()));
    let padded = |log: &str| log.lines().map(|line| format!("{line:200}\n")).collect::<String>();
    let ordinary =
        |log, records: &str| Row { log, expected: Ok(records.into()), is_ordinary: true };
    let doubtful = |log, records: &str| Row { is_ordinary: false, ..ordinary(log, records) };
    let refused = |log, cause| Row { log, expected: Err(cause), is_ordinary: false };
    let many: String = (1..=30000).map(|n| record(n, is_any)).collect();
    let array: Vec<_> = many.split_inclusive("\n\n").map(|it| format!("{it:?}")).collect();
    let around = mixed(&[&a, &b], &format!("0{inside}"));
    let surrounded = mixed(&[SHORT, &b], &format!("0{inside}"));
    let mut rows = vec![
        ordinary(mixed(&[&a, &b], ""), &both),
        ordinary(padded(&mixed(&[SHORT, &a, &b], "")), &both),
        ordinary(format!("Now the RngStream is:\nready\n{both}done\n"), &both),
        ordinary(format!("{a} dice{}\n{b}", "\0".repeat(92)), &both),
        ordinary(format!("{a}{}\0\0", b.trim_end()), &both),
        ordinary(format!("[{}]\n", array.join(", ")), &many),
        doubtful(format!("[3] The RngStream is ready:\nstep\n{both}"), &both),
        doubtful(surrounded.clone(), &b),
        doubtful(mixed(&[SHORT, &b], &format!("0{}0", &inside[1..])), &b),
        doubtful(mixed(&[SHORT, &b, SHORT], &format!("02{inside}")), &b),
        refused(surrounded.replace("0:    Cg", "2:    Cg"), ADVICE),
        refused(surrounded.replace("0:    Cg", "1:    Cg"), ADVICE),
        refused(surrounded.replace("1:    Bg", "2:    Bg"), ADVICE),
        refused(surrounded.replace("0: ", "1: "), ADVICE),
        refused(mixed(&[SHORT, &b], &format!("0{}0", &inside[2..])), ADVICE),
        refused(around.replacen("0:    Anti", &("step\n".repeat(34000) + "0:    Anti"), 1), ADVICE),
        refused(around.to_lowercase(), ADVICE),
        refused(a.replacen("{ 1, 1", "{ 1\0\x001, 1", 1), "Ig is cut off or damaged"),
    ];
    // The lines in turn; one rank's record within the other's; and the second heading over the first's fields.
    for log in [mixed(&[&a, &b], &"01".repeat(6)), around, mixed(&[&a, &b], "01")] {
        rows.extend([refused(padded(&log), ADVICE), refused(log, ADVICE)]);
    }
    rows
}

#[test]
fn all_three_languages_load_a_log_alike() {
    if !have("c++", "g++") || !have("gfortran", "gfortran") {
        return;
    }
    let fortran = |name| Module::new(name, &GFORTRAN).program("c-tests/logs/read.F90");
    let (c, handles, values) =
        (Program::c("c-tests/logs/read.c"), fortran("rngstreams"), fortran("rngstreams_value"));
    let cxx =
        Program::build(host_compiler(true), stage(), Link::Shared, &["c-tests/logs/read.cpp"]);
    let folder = scratch();
    let file = folder.path().join("log");
    for any in ["0", "1"] {
        let read = |program: &Program, more: &[&str]| {
            program.under(&WITHIN_A_MINUTE).arg(&file).arg(any).args(more).text()
        };
        for Row { log, expected, is_ordinary } in table(any == "1") {
            fs::write(&file, &log).unwrap();
            let is_error =
                |printed: &str, cause| printed.starts_with("error: ") && printed.contains(cause);
            let is_right = |printed: &str| {
                expected
                    .as_ref()
                    .map_or_else(|cause| is_error(printed, *cause), |records| printed == records)
            };
            for (i, printed) in
                [&c, &cxx, &handles, &values].map(|it| read(it, &[])).iter().enumerate()
            {
                assert!(is_right(printed), "reader {i}: {printed:.900}\n{log:.900}");
            }
            let piped = read(&cxx, &["pipe"]);
            assert!(
                is_right(&piped) || !is_ordinary && is_error(&piped, ADVICE),
                "{piped:.900}\n{log:.900}"
            );
        }
        // In C, the first NUL ends such a text.
        fs::write(&file, record(1, any == "1").replace("", "\0").split_at(1).1).unwrap();
        assert!([&cxx, &handles, &values].iter().all(|it| read(it, &[]).contains("UTF-16")));
    }
}
