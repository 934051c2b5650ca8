//! The manual's programs and commands as they stand there, and its links and prototypes.

mod forks;
mod linking;
mod new_projects;
mod page;
mod snippets;

use crate::harness::*;
use std::fs;
use std::path::Path;

/// The README's code blocks in this language.
fn readme_blocks(language: &str) -> Vec<&'static str> {
    let all = include_str!("../../../../README.md").split("```").skip(1).step_by(2);
    all.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

/// The table in a report of `rngstreams-try`, less its times.
fn verdicts(report: &str) -> Vec<&str> {
    let rows = report.lines().skip_while(|line| !line.ends_with("CPU time"));
    rows.take_while(|row| !row.is_empty()).map(|row| &row[..29]).collect()
}

#[test]
fn the_program_and_the_swap_run_as_written() {
    stage();
    let home = scratch();
    let run = |folder: &Path, script: &str| {
        // Cargo must still be found from the new home.
        let script = format!(
            r#"export CARGO_HOME="${{CARGO_HOME:-$HOME/.cargo}}" RUSTUP_HOME="${{RUSTUP_HOME:-$HOME/.rustup}}"
            export HOME="$NEW_HOME"; exec 2>&1
            {script}"#
        );
        let mut shell = shell(folder, &script);
        shell.env("NEW_HOME", home.path()).env("CARGO_TARGET_DIR", target_dir()).text()
    };
    let [commands, compile, trial, swap] = readme_blocks("sh")[..] else { panic!("four blocks") };
    let [example, test, install] = commands.lines().collect::<Vec<_>>()[..] else { panic!() };
    assert!(test.starts_with("make test "));
    assert!(run(&source(""), example).contains("variance ratio 18.85"));
    run(&source(""), install);

    fs::write(home.path().join("dice.c"), readme_blocks("c")[0]).unwrap();
    let (_, promised) = compile.split_once("# prints: ").unwrap();
    assert_eq!(run(home.path(), compile), promised);

    // A model around a faithful copy, built before the swap.
    let model = r#"mkdir my-model; cd my-model; fixtures=$ROOT/c-tests/fixtures
        cp "$fixtures/copies/c/RngStream.h" "$fixtures/copies/arithmetic.h" .; sed 's|[.][.]/||' "$fixtures/copies/c/RngStream.c" >RngStream.c
        sed 's/<RngStream.h>/"RngStream.h"/' ../dice.c >main.c; printf 'model: main.o RngStream.o\n\tcc -o $@ *.o' >Makefile; make -s; ./model"#;
    assert_eq!(run(home.path(), model), promised);
    let model = home.path().join("my-model");
    let shown = verdicts(readme_blocks("text")[0]);
    assert_eq!(shown.len(), 5);
    assert_eq!(verdicts(&run(&model, trial)), shown);
    let version = format!("rngstreams {}, {}", env!("CARGO_PKG_VERSION"), native_backends()[0]);
    assert_eq!(run(&model, swap), format!("{version}\n{promised}"));
}

#[test]
fn each_page_with_code_has_a_test() {
    let tests = [
        include_str!("forks.rs"),
        include_str!("linking.rs"),
        include_str!("new_projects.rs"),
        include_str!("snippets.rs"),
    ];
    let pages = shell(&source(""), "grep -l '```' docs/*.md").text();
    // The benchmark's commands take minutes, and one of them needs Intel's library.
    for page in pages.lines().filter(|&page| page != "docs/performance.md") {
        let opening = format!("Page::new({page:?})");
        assert!(tests.iter().any(|test| test.contains(&opening)), "{page}");
    }
}

/// A page without its code blocks.
fn prose(page: &Path) -> String {
    fs::read_to_string(page).unwrap().split("```").step_by(2).collect()
}

/// The anchors that GitHub gives a page's headings.
fn anchors(page: &Path) -> Vec<String> {
    let mut anchors = Vec::new();
    for heading in prose(page).lines().filter(|line| line.starts_with('#')) {
        let title = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        let plain = title.replace(|c: char| !c.is_alphanumeric() && !"-_".contains(c), "");
        let numbered = (1..).map(|n| format!("{plain}-{n}"));
        let mut choices = [plain.clone()].into_iter().chain(numbered);
        anchors.push(choices.find(|anchor| !anchors.contains(anchor)).unwrap());
    }
    anchors
}

#[test]
fn every_link_and_anchor_leads_somewhere() {
    let pages = shell(&source(""), "find README.md docs c-tests examples -name '*.md'").text();
    let mut reached = vec![source("README.md")];
    for page in pages.lines().map(source) {
        for link in prose(&page).split("](").skip(1).map(|rest| rest.split(')').next().unwrap()) {
            if link.starts_with("https://") {
                continue;
            }
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            assert!(target.exists(), "{page:?}: {link}");
            let has_anchor = || anchors(&target).iter().any(|found| found == anchor);
            assert!(anchor.is_empty() || has_anchor(), "{page:?}: {link}");
            reached.extend((page == source("README.md")).then_some(target));
        }
    }
    for page in pages.lines().filter(|page| page.starts_with("docs/")) {
        assert!(reached.contains(&source(page)), "the README does not list {page}");
    }
}

#[test]
fn the_reference_has_each_public_prototype() {
    let squeezed = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    let reference = squeezed(include_str!("../../../../docs/api.md"));
    for (header, least) in
        [("RngStream.h", 10), ("RandomStream.h", 10), ("RngInvert.h", 10), ("RngPosition.h", 10)]
    {
        let text = fs::read_to_string(source("include").join(header)).unwrap();
        let public = text.split("======== Only ").next().unwrap();
        let code = public.split("*/\n").filter_map(|part| part.split_once(");\n"));
        let prototypes: Vec<_> = code
            .map(|(start, _)| squeezed(start).replace("struct RngPosition", "RngPosition") + ")")
            .collect();
        assert!(prototypes.len() >= least, "{header}");
        prototypes.iter().for_each(|whole| assert!(reference.contains(whole), "{whole}"));
    }
}

#[test]
fn the_top_level_has_what_a_reader_looks_for() {
    let names =
        ["Cargo.toml", "build.rs", "src", "include", "c-tests", "cbindgen.toml", "README.md"];
    assert!(names.iter().all(|name| source(name).exists()));
}
