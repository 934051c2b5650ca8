//! What rngs.h prints and reads. `c-tests/exact/rngs.c` checks its numbers.

use crate::harness::*;
use std::fs::{self, File};

const ASK: &str = "\nEnter a positive integer seed (9 digits or less) >> ";
const AGAIN: &str = "\nInput out of range ... try again\n";

#[test]
fn verdict_and_prompts() {
    let (program, folder) = (Program::c("c-tests/exact/rngs.c"), scratch());
    assert_eq!(program.command().text(), "\n The implementation of rngs.c is correct.\n\n");

    let typed = |call: &str, seed: &str, input: &str| {
        let file = folder.path().join("input");
        fs::write(&file, input).unwrap();
        let output =
            program.command().args([call, seed]).stdin(File::open(file).unwrap()).succeeds();
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap())
    };
    for call in ["put", "plant"] {
        assert_eq!(typed(call, "5", "A"), ["[5, then 65]", ""]);
        assert_eq!(typed(call, "0", " 42\n"), [&format!("{ASK}[42, then 10]"), ""]);
        let retries = format!("{AGAIN}{ASK}").repeat(5);
        let input = "0\n-3 2147483647\n99999999999999999999999\nseven 8\n2147483646";
        assert_eq!(
            typed(call, "2147483647", input),
            [&format!("{ASK}{retries}[2147483646, then -1]"), ""]
        );
        let [printed, complaint] = typed(call, "0", "no\n");
        assert_eq!(printed, format!("{ASK}{AGAIN}{ASK}[123456789, then -1]"));
        assert!(complaint.contains("end of input"), "{complaint}");
    }
}
