//! Programs under valgrind, and under the address and undefined-behaviour sanitizers.

use crate::harness::*;

const MIXED: [&str; 2] = ["c-tests/look_ahead/mixed.c", "c-tests/look_ahead/stale.c"];

/// Builds a C program, and runs it under valgrind and under the sanitizers.
fn runs_clean(arguments: &[&str]) {
    Program::build(host_compiler(false), stage(), Link::Static, arguments).checked().succeeds();
    let flags = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
    let probe = format!("echo 'int main(void) {{ return 0; }}' | cc {} -xc -; ./a.out", flags[0]);
    if !shell(scratch().path(), &probe).output().unwrap().status.success() {
        return skip("the sanitizers' run-time libraries (apt-get install libasan8 libubsan1)");
    }
    let arguments = [&flags, arguments].concat();
    Program::build(host_compiler(false), stage(), Link::Static, &arguments).command().succeeds();
}

#[test]
fn objects_built_for_each_old_edition_run_clean() {
    for edition in ["-DEDITION=2011", "-DEDITION=2010", "-DEDITION=0"] {
        let program = Program::build(
            host_compiler(false),
            stage(),
            Link::Shared,
            &[edition, "c-tests/compatibility/editions.c"],
        );
        program.checked().succeeds();
    }
}

#[test]
fn source_for_each_old_edition_runs_clean() {
    let variants: [&[&str]; 5] = [
        &["-std=c89"],
        &["-std=c11"],
        &["-std=c89", "-DRNGSTREAM_DELETE_BY_VALUE"],
        &["-std=c11", "-DRNGSTREAM_LONG_RANDINT"],
        &["-std=c++98", "-xc++"],
    ];
    for flags in variants {
        if flags.contains(&"-xc++") && !have("c++", "g++") {
            continue;
        }
        let arguments = [flags, &["c-tests/compatibility/dialects.c"]].concat();
        Program::build(host_compiler(false), stage(), Link::Shared, &arguments)
            .checked()
            .succeeds();
    }
}

#[test]
fn clients_of_the_struct_run_clean() {
    let program = Program::c("c-tests/compatibility/clients.c");
    program.checked().succeeds();
    program.checked().env("RNGSTREAMS_BACKEND", "portable").succeeds();
}

#[test]
fn bad_input_runs_clean_and_warns_once() {
    let output = Program::c("c-tests/api/bad_input.c").checked().succeeds();
    assert_eq!(String::from_utf8(output.stderr).unwrap().matches("NULL").count(), 1);
    assert!(output.stdout.is_empty());
}

#[test]
fn generators_and_tables_run_clean() {
    Program::c("c-tests/exact/generators.c").checked().succeeds();
    Program::c("c-tests/exact/inversion.c").checked().succeeds();
}

#[test]
fn the_inline_draws_run_clean() {
    runs_clean(&["c-tests/look_ahead/random_stream.c"]);
}

/// `exactness` runs it on each back end.
#[test]
fn a_mix_of_all_calls_runs_clean() {
    runs_clean(&MIXED);
    let as_calls = [&["-DRANDOMSTREAM_NO_INLINE"], &MIXED[..]].concat();
    Program::build(host_compiler(false), stage(), Link::Static, &as_calls).command().succeeds();
}

#[test]
#[cfg(target_os = "linux")]
fn the_numbers_stay_when_allocations_fail() {
    runs_clean(&[&["-DFAILING", "-Wl,--wrap=malloc,--wrap=calloc"], &MIXED[..]].concat());
}

#[test]
fn the_block_of_a_live_stream_is_not_lost() {
    if have("valgrind", "valgrind") {
        let valgrind = ["valgrind", "-q", "--error-exitcode=9", "--leak-check=full"];
        Program::c("c-tests/look_ahead/never_deleted.c").under(&valgrind).succeeds();
    }
}
