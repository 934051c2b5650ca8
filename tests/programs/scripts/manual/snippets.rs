//! The snippets of the reference pages. Expected numbers are from `c-tests/vectors` and its README.

use super::new_projects::fortran_prints;
use super::page::{Page, program};
use super::readme_blocks;
use crate::harness::*;

pub const DRAWS: &str = r#"printf("%f", RngStream_RandU01(g));"#;
pub const FIRST_STATE: &str = "{{12345, 12345, 12345, 12345, 12345, 12345}}";
pub const HAS_G: &str =
    "static struct RngStream_InfoState own = {.Cg = {12345, 12345, 12345, 12345, 12345, 12345},
    .Bg = {1, 2, 3, 4, 5, 6}, .Ig = {1, 2, 3, 4, 5, 6}}; static RngStream g = &own;";

/// A page without a command of its own has the README's.
fn readme_command() -> String {
    let (command, _) = readme_blocks("sh")[1].split_once(" && ").unwrap();
    command.replace("$HOME/.local", "$STAGE")
}

#[track_caller]
pub fn c_prints(page: &Page, piece: &str, given: &str, then: &str, flags: &str) -> String {
    let given = format!("#include <RngStream.h>\n#include <stdlib.h>\n{given}");
    page.write("dice.c", &program(&given, page.block(piece), then));
    page.build_and_run(&format!("{} {flags}", readme_command()))
}

#[test]
fn the_c_api() {
    let page = Page::new("docs/api.md");
    assert_eq!(c_prints(&page, "DeleteStream", "", r#"printf("%f", u);"#, ""), "0.127011");
    let size = r#"printf("%d", sizeof *(RngStream)0 == 152 + sizeof(char *));"#;
    page.write("dice.c", &program(page.block("typedef"), "", size));
    assert_eq!(page.build_and_run(&readme_command()), "1");

    let header = "#include <RandomStream.h>";
    let then = r#"printf("%d", u > 0 && u < 1);"#;
    assert_eq!(c_prints(&page, "RandomStream_Create(", header, then, ""), "1");
    assert_eq!(c_prints(&page, "RandomStream_HasRecord", header, "", ""), "");

    let given = format!("#include <RngInvert.h>\n{HAS_G} enum {{ n = 3 }}; double noise[n];");
    // −4 ln(1 − 0.1270111), and the normal quantile of 0.3185276.
    let then = r#"printf("%.4f %.4f", wait, noise[0]);"#;
    assert_eq!(c_prints(&page, "RngInvert_NormalArray", &given, then, ""), "0.5433 -0.4718");
}

#[test]
fn checkpoints() {
    let page = Page::new("docs/checkpoints.md");
    let then = format!("g = again; {DRAWS}");
    assert_eq!(c_prints(&page, "RngStream_Save", HAS_G, &then, ""), "0.127011");
    let given = format!(
        "static RngStream g; static const char *text = {:?};
        static void keep(RngStream g) {{ {DRAWS} }} static void fail(const char *why) {{ puts(why), exit(1); }}",
        page.block("The RngStream demands").repeat(2)
    );
    assert_eq!(c_prints(&page, "RngStream_HasRecord", &given, "", ""), "0.318528".repeat(2));

    // Two ranks print that record, line by line in turn.
    let lines = page.block("The RngStream demands").lines();
    page.write("mixed.log", &lines.map(|it| format!("1: {it}\n10: {it}\n")).collect::<String>());
    let separate = page.block("sort ");
    assert!(
        include_str!("../../../../docs/install.md").contains(separate.split(" >").next().unwrap())
    );
    let loads = |log: &str| {
        page.run(&format!(r#"cc -I"$STAGE/include" "$ROOT/c-tests/logs/read.c" "$STAGE/lib/RngStream.o" -pthread; ./a.out {log} 0"#))
    };
    assert!(loads("mixed.log").starts_with("error: "));
    page.run(separate);
    assert_eq!(loads("separated.log").matches("The RngStream demands").count(), 2);
}

#[test]
fn devices() {
    let page = Page::new("docs/devices.md");
    let then = r#"printf("%f", u);"#;
    let given = "enum { ARRIVALS = 0, run = 1 };";
    assert_eq!(c_prints(&page, "RngDevice_InitStreamAt", given, then, ""), "0.079399");
    let given = format!("enum {{ id = 0 }}; RngPosition states[] = {{{FIRST_STATE}}};");
    let twice = r#"printf("%f %f", u, RngPosition_RandU01(states));"#;
    assert_eq!(c_prints(&page, "states[id]", &given, twice, ""), "0.127011 0.318528");

    let given = "#include <RngInvert.h>\n#include <rngstreams/device_invert.h>
        static RngDevice_Stream g; static double table[99];
        __attribute__((constructor)) static void prepare(void) {
            RngDevice_InitStreamAt(&g, 0, 0); RngDiscrete_Flatten(RngDiscrete_Create((double[]){1, 3}, 2), table, 99); }";
    let then = r#"printf("%.4f %.4f %ld", wait, noise, demand);"#;
    assert_eq!(c_prints(&page, "RngDevice_Invert", given, then, "-lm"), "0.5433 -0.4718 1");

    let given = format!("#include <rngstreams/transfer.h>\n{HAS_G}");
    let then = format!(r#"{DRAWS} printf(" %f", RngDevice_RandU01(&d));"#);
    assert_eq!(c_prints(&page, "RngDevice_FromStream", &given, &then, ""), "0.127011 0.127011");
}

#[test]
fn parallel_runs() {
    let page = Page::new("docs/parallel.md");
    let given = "enum { BATCHES = 9 }; static double prices[BATCHES];
        static double batch_price(RngStream g) { return RngStream_RandU01(g); }";
    let then = r#"printf("%f %f", prices[0], prices[1]);"#;
    let flags = "$(if echo | cc -fopenmp -E - >/dev/null 2>&1; then echo -fopenmp; else echo -Wno-unknown-pragmas; fi)";
    assert_eq!(c_prints(&page, "omp parallel", given, then, flags), "0.127011 0.079399");
    let then = r#"printf("%zu", sizeof streams / THREADS);"#;
    assert_eq!(c_prints(&page, "_Alignas", "enum { THREADS = 2 };", then, ""), "256");
    let given = "enum { SOURCES = 9, ARRIVALS = 0, cell = 0, run = 1 }; unsigned long *seed;";
    assert_eq!(c_prints(&page, "SOURCES", given, DRAWS, ""), "0.079399");
}

#[test]
fn other_software() {
    let page = Page::new("docs/other-software.md");
    let given = "enum { s = 0, k = 1 }; unsigned long *seed;";
    let then = format!("RngStream_ResetStartSubstream(g); {DRAWS}");
    assert_eq!(c_prints(&page, "seed, s)", given, &then, ""), "0.079399");
    assert_eq!(c_prints(&page, "SeedFromInteger", "", "", ""), "0.6775328286287442\n");
}

#[test]
fn cxx() {
    if !have("c++", "g++") || !have("pkg-config", "pkg-config") {
        return;
    }
    let page = Page::new("docs/cxx.md");
    let both = [page.block("dice.RandInt"), page.block("lfsr258")].concat();
    let then = r#"printf("%d %d", roll, k > 50 && k < 150 && z * z < 50);"#;
    let given = "#include <vector>\nstd::vector<int> hand(5);";
    for command in page.block("c++ model.cpp").lines() {
        page.write("model.cpp", &program(given, &both, then));
        assert_eq!(page.build_and_run(command), "1 1");
        page.write("model.cpp", &program(given, page.block("lfsr258"), ""));
        page.build_and_run(command);
        let state = format!("RngPosition state = {FIRST_STATE};");
        let drew = r#"printf("%d", repair > 0 && state.words[5] != 12345);"#;
        page.write("model.cpp", &program(&state, page.block("PositionEngine"), drew));
        assert_eq!(page.build_and_run(command), "1");
        page.run(r#"cp "$ROOT/examples/cxx/dice.cpp" model.cpp"#);
        assert!(page.build_and_run(command).starts_with("dice: 1 2 2 5 2\n"));
    }
}

#[test]
fn fortran() {
    if !have("gfortran", "gfortran") || !have("pkg-config", "pkg-config") {
        return;
    }
    let page = Page::new("docs/fortran.md");
    let then = "\nprint '(i1, f9.6, 1x, 4a1)', roll, u(1, 1), g%name(:4)\nend\n";
    page.write("model.f90", &page.block("use rngstreams_value").replace("\nend\n", then));
    for command in page.block("gfortran").lines() {
        assert_eq!(page.build_and_run(command), "1 0.318528 dice\n");
    }
    let program = format!(
        "use iso_fortran_env\nuse rngstreams_value\ninteger :: run = 1\n{}
        print '(2f9.6, 2l2)', u(2, :), all(seed >= 0), any(child%words < 0)\nend\n",
        page.block("type(RngPosition)")
    );
    assert_eq!(fortran_prints(&page, &program), " 0.918546 0.464158 T T\n");
}

#[test]
fn generators() {
    if have("pkg-config", "pkg-config") {
        let page = Page::new("docs/generators.md");
        let (header, then) = ("#include <RandomStream.h>", r#"printf("%d", g != NULL);"#);
        assert_eq!(c_prints(&page, "lfsr258", header, then, ""), "1");
        page.write("model.c", &program("#include \"rngs.h\"", "TestRandom();", ""));
        assert!(page.build_and_run(page.block("cc model.c").trim()).contains("is correct"));
    }
}

#[test]
fn a_child_process() {
    let page = Page::new("docs/host-process.md");
    let given = format!(
        "#include <sys/wait.h>\n#include <unistd.h>\n{HAS_G}
        __attribute__((constructor)) static void prepare(void) {{ RngStream_InitStreamAt(g, NULL, 0); }}"
    );
    let then = format!("wait(NULL); {DRAWS}");
    assert_eq!(c_prints(&page, "fork()", &given, &then, ""), "0.0793990.127011");
}

#[test]
fn looking_ahead() {
    let page = Page::new("docs/looking-ahead.md");
    page.write("model.c", readme_blocks("c")[0]);
    assert_eq!(page.build_and_run(page.block("cc ").trim()), "1 2 2 5 2 0.533395\n");
    assert_eq!(
        page.run(
            "cc -E -DRNGSTREAM_LOOK_AHEAD -I$STAGE/include model.c | grep -c 'CreateAhead(.dice'"
        ),
        "1\n"
    );
}

#[test]
fn trying_the_swap() {
    let page = Page::new("docs/trial.md");
    page.write("main.c", &readme_blocks("c")[0].replace("<RngStream.h>", "\"RngStream.h\""));
    let project = r#"mkdir model; cd model; cp -R "$ROOT/c-tests/fixtures/copies/c" lib; cp "$ROOT/c-tests/fixtures/copies/arithmetic.h" ../main.c .
        printf 'model:\n\tcc -Ilib -o model main.c lib/RngStream.c' >Makefile"#;
    let report = page.run(&format!("{project}\n{}", page.block("rngstreams-try")));
    assert!(report.contains("Source swapped      identical"), "{report}");
}
