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

    let ns3 = format!(
        "{declaration}double RngStream::RandU01() {{ {} }}",
        line.replace("Cg, anti", &format!("{}, 0", page.span("m_currentState")))
    );
    let text = edited(&stand_in("namespaced.cpp"), "STEP", &ns3);
    keeps_its_numbers(&page, "c++", "namespaced.cpp", "namespaced.cpp", &text);

    let text = edited(&edited(&stand_in("sampler.h"), "DECLARATION", declaration), "STEP", line);
    keeps_its_numbers(&page, "c++", "sampler.cpp", "sampler.h", &text);

    a_port_takes_the_step(&page);

    let text = edited(&stand_in("ranked.c"), "STEP", page.block("U01(RngStream g)"));
    keeps_its_numbers(&page, "cc", "ranks.c ranked.c", "ranked.c", &text);
    the_originals_names_link_as_the_page_says(&page);
}

fn a_port_takes_the_step(page: &Page) {
    let (port, function) = (stand_in("port.f90"), page.block("bind(C"));
    let within = edited(&port, "STEP", &function.replace("  use port, only: RngStream\n", ""));
    let declared = "  type(RngStream) :: g\n  real(real64), external :: U01\n";
    let external =
        edited(&port, "STEP", "").replace("  type(RngStream) :: g\n", declared) + function;
    for text in [within, external] {
        keeps_its_numbers(page, "gfortran", "port.f90", "port.f90", &text);
    }
    if cfg!(target_arch = "x86_64") {
        let complaint = page.run("! gfortran -fsyntax-only -freal-8-real-16 port.f90");
        assert!(complaint.contains("Division by zero"), "{complaint}");
    }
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

    // The step is small, and clashes with a second copy unless it is weak.
    let size: u32 = page.run("size step.o | awk 'NR == 2 { print $4 }'").trim().parse().unwrap();
    assert!(size < 100_000, "{size} bytes");
    let both = r#"rm -f libstep.a; ar rcs libstep.a step.o; cc -I"$STAGE/include" "$ROOT/examples/c/dice.c" \
        -Wl,-u,RngStream_RandU01Of libstep.a "$STAGE/lib/librngstreams.a" -pthread"#;
    assert!(page.run(&format!("({both}) || true")).contains("multiple definition"));
    let cured = format!("objcopy {} step.o; {both}; ./a.out", page.span("--weaken"));
    assert!(page.run(&cured).starts_with("dice: 1 2 2 5 2"));
    assert_eq!(outcome("ranked.o libstep.a -static"), "same\n");
}
