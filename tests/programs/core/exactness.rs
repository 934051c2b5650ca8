//! The recorded bits, on every way to link, back end and CPU.

use crate::harness::*;
use std::path::Path;
use std::process::Command;

/// Programs that check their own results.
const PROGRAMS: [&str; 14] = [
    "abi",
    "addressing",
    "bad_input",
    "checkpoints",
    "generators",
    "guest/flags",
    "guest/modes",
    "inversion",
    "look_ahead",
    "other_software",
    "parallel",
    "rngs",
    "threads",
    "values",
];

pub fn check(
    compiler: impl Fn() -> Command,
    stage: &Path,
    link: Link,
    launcher: &[&str],
    backends: &[&str],
) {
    let build = |name| Program::build(compiler(), stage, link, &[&format!("c-tests/{name}.c")]);
    build("trace").replays_traces(launcher, backends);
    let ahead = |files: &[&str]| Program::build(compiler(), stage, link, files);
    ahead(&["c-tests/ahead/mixed.c", "c-tests/ahead/stale.c"])
        .succeeds_on_each_backend(launcher, backends);
    assert_prints(&mut build("texts").under(launcher), "c-tests/texts");
    for program in PROGRAMS.map(build) {
        program.succeeds_on_each_backend(launcher, backends);
    }
}

#[test]
fn shared_library() {
    check(|| host_compiler(false), stage(), Link::Shared, &[], native_backends());
}

#[test]
#[cfg(target_os = "linux")]
fn what_a_plain_cargo_build_leaves() {
    let (folder, stage) = (target_dir().join("plain"), scratch());
    let script = r#"(cd "$ROOT"; cargo build -q --release); cp -R "$ROOT/include" .; mkdir lib
        cp "$CARGO_TARGET_DIR/release/librngstreams.so" lib; test ! -e "$CARGO_TARGET_DIR/release/librngstreams.a""#;
    shell(stage.path(), script).env("CARGO_TARGET_DIR", folder).succeeds();
    let library = stage.path().join("lib/librngstreams.so");
    assert_eq!(crate::abi::symbols(&["-D", "--defined-only"], &library), exports());
    check(|| host_compiler(false), stage.path(), Link::Shared, &[], native_backends());
}

#[test]
fn static_library() {
    check(|| host_compiler(false), stage(), Link::Static, &[], native_backends());
}
