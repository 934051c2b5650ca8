//! What the libraries export, and what they leave alone.

use crate::harness::*;
use std::fs;

#[test]
fn only_the_listed_symbols_are_global() {
    let prefixes =
        ["RngStream_", "RandomStream_", "RngInvert_", "RngDiscrete_", "RngPosition_", "Rngs_"];
    assert!(exports().iter().all(|name| prefixes.iter().any(|prefix| name.starts_with(prefix))));
    let shared = match cfg!(target_os = "macos") {
        true => ("-g", "librngstreams.dylib"),
        false => ("-D", "librngstreams.so"),
    };
    for (flag, file) in [("-g", "RngStream.o"), ("-g", "librngstreams.a"), shared] {
        assert_eq!(
            symbols(&[flag, "--defined-only"], &stage().join("lib").join(file)),
            exports(),
            "{file}"
        );
    }
}

/// One call that is not inlined into a back end's function makes its loop ten times slower.
#[test]
fn no_vector_instruction_is_left_as_a_function() {
    let names = symbols(&[], &stage().join("lib/RngStream.o"));
    assert!(names.len() > exports().len(), "the local symbols must be there");
    let left: Vec<_> =
        names.iter().filter(|name| name.contains("_mm") && name.contains("core")).collect();
    assert!(left.is_empty(), "{left:?}");
}

#[test]
fn the_headers_keep_the_released_abi() {
    Program::c("c-tests/compatibility/abi.c").command().succeeds();
    let declared = |text: String| {
        let prototypes = text
            .lines()
            .filter(|line| line.starts_with(char::is_alphabetic) && !line.starts_with("static"));
        let names = prototypes.filter_map(|line| {
            let end = if line.starts_with("extern") && !line.contains('(') { ';' } else { '(' };
            line.split_once(end)?.0.rsplit([' ', '*']).next()
        });
        let mut names: Vec<_> = names
            .filter(|name| name.starts_with('R') && name.contains('_'))
            .map(str::to_owned)
            .collect();
        names.sort();
        names.dedup();
        names
    };
    assert_eq!(
        declared(fs::read_to_string(source("c-tests/compatibility/abi.c")).unwrap()),
        exports()
    );
    let mut headers = host_compiler(false);
    headers
        .args(["-E", "-P", "-I"])
        .arg(source("include"))
        .arg(source("c-tests/compatibility/abi.c"));
    assert_eq!(declared(headers.text()), exports());
}
