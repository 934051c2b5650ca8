//! `rngstreams-try`, on the models of `c-tests/fixtures/trial`.

mod builds;
mod control;
mod environment;
mod harm;
mod paths;
mod results;
mod timing;
mod verdicts;

use crate::harness::*;
use std::fs;
use std::path::Path;

/// A C project, with its copy in `lib` and a Makefile that knows nothing of headers or LDFLAGS.
const C: &str = r#"cp -R "$COPIES/c" lib; cp "$COPIES/arithmetic.h" "$MODELS/model.c" .
    printf 'CFLAGS = -O2 -Ilib $(MORE)\nmodel: model.o lib/RngStream.o\n\t$(CC) $(MORE) -o $@ model.o lib/RngStream.o\n' >Makefile"#;
const CLASS: &str = r#"cp -R "$COPIES/cxx" lib; cp "$COPIES/arithmetic.h" "$MODELS/model.cpp" ."#;
const RNGS: &str = r#"cp "$COPIES"/rngs/* "$MODELS/book.c" ."#;
const R_PACKAGE: &str = r#"cp -R "$ROOT/c-tests/fixtures/projects/r/." .; cp "$COPIES"/c/* src; cp "$COPIES/arithmetic.h" ."#;
const CMAKE: &str = r#"echo 'cmake_minimum_required(VERSION 3.16)
    project(model C)
    include_directories(lib)
    add_library(generator ${KIND} lib/RngStream.c)
    add_executable(model model.c)
    target_link_libraries(model generator)' >CMakeLists.txt"#;

/// Many tools cannot work in a folder with a space, an & or brackets.
const PLAIN: &str = r#"mv "$PWD" ../sim; cd ../sim"#;
/// Commands that tell which of our files are in place.
const IS_SWAPPED: &str = r#"grep -q "copy this file" lib/RngStream.c"#;
const IS_CONTROL: &str = "grep -q RNGSTREAMS_TRIAL lib/RngStream.c";

const KEEPS: &str = "/RngStream.c lib/RngStream.c\n";
const TAKES_HEADER: &str = "/RngStream.h lib/RngStream.h\n";

/// What a script prints, given the folders that the setups above name.
#[track_caller]
fn with_fixtures(folder: &Path, script: &str) -> String {
    let mut shell = shell(folder, script);
    shell.env("COPIES", source("c-tests/fixtures/copies")).env("STAGE", stage());
    shell.env("MODELS", source("c-tests/fixtures/trial")).text()
}

/// Runs `setup` in a new project, and then the command there. Nothing may change beside it, and the
/// output must hold each of `pieces`.
#[track_caller]
fn check(setup: &[&str], arguments: &str, status: i32, pieces: &[&str]) -> String {
    let work = scratch();
    let script = format!(
        r#"mkdir -p 'a tmp' 'home/my [model] & co'; export TMPDIR="$PWD/a tmp" OUTSIDE="$PWD"; cd home/my*
        {{ {}; }} >&2
        listing() (cd "$OUTSIDE/home"; ls -lAR; find . -type f -exec cksum {{}} +; find . -newer "$OUTSIDE/start")
        touch "$OUTSIDE/start"; listing >"$OUTSIDE/before"; status=0
        ${{INTERPRETER-}} "$STAGE/bin/rngstreams-try" {arguments} 2>&1 || status=$?
        listing | diff "$OUTSIDE/before" - >&2; echo "status $status""#,
        setup.join("\n")
    );
    let printed = with_fixtures(work.path(), &script);
    assert!(printed.ends_with(&format!("status {status}\n")), "{printed}");
    assert_eq!(fs::read_dir(work.path().join("a tmp")).unwrap().count(), 0);
    pieces.iter().for_each(|piece| assert!(printed.contains(piece), "{piece}\n{printed}"));
    assert_eq!(printed.contains("\n    cp "), status == 0 && arguments != "--help", "{printed}");
    printed
}

/// Whether a test can mount folders. If not, it is told to skip.
fn can_mount() -> bool {
    let probe = shell(&source(""), "unshare -rm mount -t tmpfs none /tmp").output();
    let can = cfg!(target_os = "linux") && probe.unwrap().status.success();
    if !can {
        skip("Linux, and the right to `unshare -rm`");
    }
    can
}

#[track_caller]
fn passes(setup: &[&str], arguments: &str) -> String {
    let printed = check(setup, arguments, 0, &["Source swapped      identical", "-pthread\n"]);
    assert!(printed.contains("With other numbers  differs, as it should\n"), "{printed}");
    assert!(!printed.contains("unchecked") && !printed.contains("real project"), "{printed}");
    printed
}
