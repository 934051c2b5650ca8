//! The README's program and its lines for the swap, as they stand there.

use crate::harness::*;
use std::fs;

/// The README's code blocks in this language.
fn blocks(language: &str) -> Vec<&'static str> {
    let all = include_str!("../../../README.md").split("```").skip(1).step_by(2);
    all.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

#[test]
fn the_program_and_the_swap_run_as_written() {
    stage();
    let home = scratch();
    let run = |folder: &std::path::Path, script: &str| {
        // Cargo must still be found from the new home.
        let script = format!(
            r#"export CARGO_HOME="${{CARGO_HOME:-$HOME/.cargo}}" RUSTUP_HOME="${{RUSTUP_HOME:-$HOME/.rustup}}"
            export HOME="$NEW_HOME"; exec 2>&1
            {script}"#
        );
        let mut shell = shell(folder, &script);
        shell.env("NEW_HOME", home.path()).env("CARGO_TARGET_DIR", target_dir()).text()
    };
    let [commands, compile, swap] = blocks("sh")[..] else { panic!("three blocks of commands") };
    let [example, test, install] = commands.lines().collect::<Vec<_>>()[..] else { panic!() };
    assert!(example.starts_with("make example ") && test.starts_with("make test "));
    run(&source(""), install);

    fs::write(home.path().join("dice.c"), blocks("c")[0]).unwrap();
    let (_, promised) = compile.split_once("# prints: ").unwrap();
    assert_eq!(run(home.path(), compile), promised);

    // A model around a faithful copy, built before the swap.
    let model = r#"cp -R "$ROOT/c-tests/fixtures/copies" old; cp old/arithmetic.h .; mv old/c my-model; cd my-model
        cp "$ROOT"/c-tests/fixtures/projects/c/Makefile "$ROOT"/c-tests/fixtures/projects/c/main.c .
        make -s; ./model; touch -t 200001010000 *"#;
    assert_eq!(run(home.path(), model), "0.127011 127\n");
    let printed = run(&home.path().join("my-model"), swap);
    let version = format!("rngstreams {}, {}", env!("CARGO_PKG_VERSION"), native_backends()[0]);
    assert!(printed.contains("The swap changes no number"), "{printed}");
    assert!(printed.ends_with(&format!("{version}\n0.127011 127\n")), "{printed}");
}

#[test]
fn the_top_level_has_what_a_reader_looks_for() {
    let names =
        ["Cargo.toml", "build.rs", "src", "include", "c-tests", "cbindgen.toml", "README.md"];
    assert!(names.iter().all(|name| source(name).exists()));
}
