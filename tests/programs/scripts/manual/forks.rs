//! The stand-ins of `c-tests/fixtures/forks` take the manual's edits, and keep their numbers.

use super::page::Page;
use super::readme_blocks;
use crate::harness::*;
use std::fs;

fn stand_in(file: &str) -> String {
    fs::read_to_string(source("c-tests/fixtures/forks").join(file)).unwrap()
}

/// Puts `edit` in the place of the lines from one mark to the other.
fn edited(text: &str, part: &str, edit: &str) -> String {
    let (before, rest) = text.split_once(&format!("BEGIN {part}")).unwrap();
    let (_, after) = rest.split_once(&format!("END {part}")).unwrap();
    [before.rsplit_once('\n').unwrap().0, edit, after.split_once('\n').unwrap().1].join("\n")
}

/// Builds `sources` as they are, and again with `file` edited, by the page's commands.
fn keeps_its_numbers(page: &Page, compiler: &str, sources: &str, file: &str, text: &str) {
    let compile = format!("rm -f *.o; {compiler} -O2 {} -c {sources}", STRICT.join(" "));
    page.run(&format!(
        r#"cp "$ROOT"/c-tests/fixtures/forks/* .; {compile}; {compiler} -o model *.o -lm; ./model >before.txt; test -s before.txt"#
    ));
    page.write(file, text);
    let commands = page.block("objcopy").replace("\ncc ", &format!("\n{compiler} "));
    page.run(&compile);
    for backend in native_backends() {
        let printed = page.run(&format!("export RNGSTREAMS_BACKEND={backend}\n{commands}"));
        assert_eq!(printed, format!("rngstreams {}, {backend}\n", env!("CARGO_PKG_VERSION")));
    }
}

#[test]
fn each_kind_of_fork_takes_the_step() {
    if !cfg!(target_os = "linux") || !have("c++", "g++") || !have("gfortran", "gfortran") {
        return;
    }
    let page = Page::new("docs/forks.md");
    let (declaration, line) = (page.block("extern \"C\""), page.block("(Cg, anti, 0)"));
    assert_eq!(readme_blocks("cpp"), [line]);

    let ns3 = [declaration, page.block("m_currentState")].concat();
    let text = edited(&stand_in("namespaced.cpp"), "STEP", &ns3);
    keeps_its_numbers(&page, "c++", "namespaced.cpp", "namespaced.cpp", &text);

    let text = edited(&edited(&stand_in("sampler.h"), "DECLARATION", declaration), "STEP", line);
    keeps_its_numbers(&page, "c++", "sampler.cpp", "sampler.h", &text);

    let text = edited(&stand_in("port.f90"), "STEP", page.block("bind(C"));
    keeps_its_numbers(&page, "gfortran", "port.f90", "port.f90", &text);

    let text = edited(&stand_in("ranked.c"), "STEP", page.block("U01(RngStream g)"));
    keeps_its_numbers(&page, "cc", "ranks.c ranked.c", "ranked.c", &text);
    the_originals_names_link_as_the_page_says(&page);
}

fn the_originals_names_link_as_the_page_says(page: &Page) {
    let shared = r#"-L"$STAGE/lib" -Wl,-rpath,"$STAGE/lib" -lrngstreams"#;
    let outcome = |inputs: &str| {
        page.run(&format!(
            "if ! cc ranks.o {inputs} -pthread 2>log; then echo clashes
            elif RNGSTREAMS_VERBOSE=1 ./a.out 2>log | cmp -s - before.txt && test -s log; then echo same
            else echo differs; fi"
        ))
    };
    page.run("ar rcs libfork.a ranked.o");
    assert_eq!(outcome(&format!("ranked.o {shared}")), "same\n");
    assert_eq!(outcome("ranked.o step.o -static"), "same\n");
    assert_eq!(outcome("step.o libfork.a"), "same\n");
    assert_eq!(outcome(r#"ranked.o "$STAGE/lib/librngstreams.a""#), "clashes\n");
    assert_eq!(outcome(&format!("{shared} libfork.a")), "differs\n");
}
