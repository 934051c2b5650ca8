//! The three statuses, and what the report says with each.

use super::*;

#[test]
fn the_printed_lines_make_the_swap() {
    let work = scratch();
    let script = format!(
        r#"{C}; mv lib/RngStream.c "lib/it's mine.c"
        "$STAGE/bin/rngstreams-try" 'cc -Ilib model.c lib/*.c' ./a.out >report
        eval "$(grep '^    cp' report)"; eval "cc -Ilib model.c lib/*.c $(grep -e -pthread report)"; RNGSTREAMS_VERBOSE=1 ./a.out 2>&1
        grep '^[1-4]\. ' report | cut -c 1-12"#
    );
    let printed = with_fixtures(work.path(), &script);
    assert!(printed.starts_with("rngstreams ") && printed.contains("\n0.127011\n"), "{printed}");
    assert!(printed.ends_with("1. Copy:\n2. Add the l\n3. Rebuild e\n4. Run once \n"), "{printed}");
}

#[test]
fn programs_that_must_keep_their_header() {
    let keeps = |setup: &[&str], arguments: &str, reason: &str| {
        let printed = passes(setup, arguments);
        let line = printed.lines().find(|line| line.starts_with("Keep your own header: "));
        assert!(line.is_some_and(|line| line.contains(reason)), "{printed}");
        assert_eq!(printed.matches("\n    cp ").count(), 1, "{printed}");
    };
    keeps(&[C], "'make MORE=-DNAMES_A_FIELD' ./model", "does not build: model.c");
    keeps(&[C, "echo '#define SCALE 2' >>lib/RngStream.h"], "make ./model", "result differs");
    // A recent compiler refuses the undeclared function, and an older one gets 0 from it.
    let stdlib = "echo '#include <stdlib.h>' >>lib/RngStream.h";
    keeps(&[C, stdlib], "'make MORE=-DNEEDS_STDLIB' ./model", "with the look-ahead header the ");
    if have("c++", "g++") {
        keeps(&[CLASS], "'c++ -O2 -DCOPIES_BYTES -Ilib *.cpp lib/*.cpp' ./a.out", "result differs");
    }
    #[cfg(all(target_arch = "x86_64", target_os = "linux"))]
    if is_x86_feature_detected!("fma") {
        keeps(&[C], "'make CC=gcc MORE=-DCLONES' ./model", "result differs");
    }
}

#[test]
fn a_change_is_status_1() {
    let edited = "'make MORE=-DDIVIDES'";
    let shown = ["Source swapped      differs\n", "In standard output, line 2:", "plain draws:"];
    check(&[C], &format!("{edited} ./model"), 1, &shown);
    let in_a_file = "'mkdir out; ./model >out/a'";
    check(&[C], &format!("{edited} {in_a_file}"), 1, &["In out/a, line 2:\n    unmodified:"]);
    check(&[C], &format!("make './model; {IS_SWAPPED}'"), 1, &["In the exit status"]);
    check(
        &[C],
        &format!("make './model; ! {IS_SWAPPED} || touch more'"),
        1,
        &["    more (not written by both"],
    );
    let unseen = ["Source swapped      identical", "This run is identical, but", "resets:"];
    check(&[C], "'make MORE=-DSUBSTREAM_LOG2=75' ./model", 1, &unseen);
    let calls_an_addition = "echo 'int f(RngStream g) { return RngStream_Coin(g); }' >>model.c";
    let errors = ["Source swapped      does not build\n", "RngStream_Coin"];
    check(&[C, calls_an_addition], "'make MORE=-DADDS' ./model", 1, &errors);
    if have("c++", "g++") {
        let cure = ["does not build", "Header swapped too  identical", "too, it builds"];
        check(&[CLASS], "'c++ -DOLDEST -Ilib *.cpp lib/*.cpp' ./a.out", 1, &cure);
    }
}

#[test]
fn nothing_learnt_is_status_2() {
    check(&["true"], "--help", 0, &["usage: rngstreams-try"]);
    for arguments in [
        "",
        "make",
        "make ./model more",
        "--copy make ./model",
        "--unknown make",
        "make ./model --ignore",
    ] {
        check(&[C], arguments, 2, &["usage: rngstreams-try"]);
    }
    check(&[C, "rm lib/*.c"], "make ./model", 2, &["no copy"]);
    let swapped = r#"cp "$STAGE/share/rngstreams/swap/rngs.c" lib/RngStream.c"#;
    check(&[C, swapped], "make ./model", 2, &["swapped already"]);
    let two = "cp -R lib old";
    check(&[C, two], "make ./model", 2, &["--copy:\nlib/RngStream.c\nold/RngStream.c\n"]);
    passes(&[C, two], "--copy \"$PWD/lib/RngStream.c\" make ./model");
    check(&[C, two], "--copy old/RngStream.c make ./model", 2, &["never used our library"]);
    for no_copy in ["model.c", "missing.c", "\"$COPIES/c/RngStream.c\""] {
        check(&[C], &format!("--copy {no_copy} make ./model"), 2, &["is not a copy"]);
    }
    check(
        &[C, "echo '#error mine' >>model.c"],
        "'make MORE=-Werror' ./model",
        2,
        &["the swap:\n", "\n    model.c:", "mine"],
    );
    check(&[C], "make ./missing", 2, &["does not run", "missing"]);
    check(&[C], "make './model >&2'", 2, &["result is empty", "2>&1"]);
    check(&[C], "make './model >&2; touch done'", 2, &["result is empty"]);
    check(&[C], "make './model; exit 3'", 0, &["RUN ends with status 3"]);
    check(&[C], "make 'echo no draw'", 2, &["never used our library"]);
    passes(&[C], "make './model 2>&1'");
    let clock = ["does not repeat", "line 3:\n    first run:  at ", "If the seed varies"];
    check(&[C], "make './model; date +\"at %s\"'", 2, &clock);
    if have("clang", "clang") {
        let elsewhere = "'make CC=clang MORE=--ld-path=$(PATH=${PATH#*:} command -v ld)'";
        check(&[C], &format!("{elsewhere} ./model"), 2, &["cannot be added"]);
        let probed = "echo \"int main() {}\" | cc -xc -; make";
        let arguments = format!("{} ./model", elsewhere.replace("make", probed));
        check(&[C], &arguments, 2, &["cannot be added"]);
    }
}

#[test]
fn compare_gets_the_real_flags() {
    if have("cmake", "cmake") {
        let configured = format!("{CMAKE}; cmake -B build -DCMAKE_C_FLAGS=-DSUBSTREAM_LOG2=75");
        check(&[C, PLAIN, &configured], "'make -C build' build/model", 1, &["resets:"]);
    }
    // A flag for the linker is none for compare, which could not find that file.
    let build = r#"'cc -Ilib model.c lib/*.c -Wl,-m,$(ld -V | sed -n 3p | tr -d " "),-Map,$PWD/gone/map -DSUBSTREAM_LOG2=75 && rm -r gone'"#;
    if cfg!(target_os = "linux") {
        check(&[C, PLAIN, "mkdir gone"], &format!("{build} ./a.out"), 1, &["resets:"]);
    }
    let unseen = r#"'make CC="$(PATH=${PATH#*:} command -v cc)"' ./model"#;
    check(&[C], unseen, 0, &["compare ran without your build's flags"]);
}

#[test]
fn compare_is_not_lost_in_silence() {
    let ranked = "'make MORE=-DRANKED' ./model";
    let found = [
        "Source swapped      identical",
        "RngStream_CreateStream: yours takes (const char name[] , int rank)",
    ];
    check(
        &[C, r#"sed 's/("model")/("model", 0)/' model.c >new; mv new model.c"#],
        ranked,
        1,
        &found,
    );
    let helper = "echo 'void helper(void) {}' >>model.c";
    let build = r#"'make MORE="-DON_CREATE=\"void helper(void); helper()\""' ./model"#;
    check(
        &[C, helper],
        build,
        0,
        &["unchecked, because the script compare could not test", "helper"],
    );
    let printed =
        check(&[C], "'make MORE=-DON_BAD_SEED=' ./model", 1, &["bad seed:", "bad package seed:"]);
    assert_eq!(printed.matches("docs/forks.md").count(), 1, "{printed}");
    assert!(!printed.contains("rngstreams-try"), "{printed}");
}

#[test]
fn a_fork_and_an_installed_library_are_led_to_their_pages() {
    let fork = "sed s/RngStream_/Mine_/g lib/RngStream.c >new; cat arithmetic.h new >lib/RngStream.c; rm arithmetic.h";
    let pieces = ["docs/forks.md", "recurrence is in:\n    lib/RngStream.c\n"];
    let printed = check(&[C, fork], "make ./model", 2, &pieces);
    assert!(
        !printed.contains("installed library") && !printed.contains("swapped already"),
        "{printed}"
    );
    check(&[C, fork], "--copy lib/RngStream.c make ./model", 2, &pieces);
    check(
        &["echo 'a12 = 1403580.0d0' >port.f90"],
        "make ./model",
        2,
        &[pieces[0], "    port.f90\n"],
    );
    for (file, line) in [
        ("Makefile", "LIBS = -lrngstreams"),
        ("configure.ac", "AC_CHECK_LIB([rngstreams], [RngStream_RandU01])"),
        ("CMakeLists.txt", "target_link_libraries(model rngstreams)"),
    ] {
        let pieces = ["docs/migration.md#an-installed-library", &format!(" by:\n    {file}\n")];
        let printed = check(&[&format!("echo '{line}' >{file}")], "make ./model", 2, &pieces);
        assert!(!printed.contains("forks.md"), "{printed}");
    }
}

#[test]
fn each_command_that_compiles_the_copy_gives_its_flags() {
    let changed = ["Source swapped      identical", "0 or less:"];
    let directly = r#"(echo '#include "rngs.c"'; cat book.c) >main.c"#;
    let by_a_header =
        r#"echo '#include <rngs.c>' >all.h; (echo '#include "all.h"'; cat book.c) >main.c"#;
    for includer in [directly, by_a_header] {
        check(&[RNGS, includer], "'cc -I. -DZERO=1234 main.c' ./a.out", 1, &changed);
    }
    check(&[RNGS], "'cc -DZERO=1234 -o other *.c; cc *.c' ./a.out", 1, &changed);
    let namesake = "mkdir tool; echo 'int main(void) { return 0; }' >tool/main.c";
    passes(&[RNGS, directly, namesake], "'cc -DZERO=1234 tool/main.c; cc main.c' ./a.out");
}

#[test]
fn a_caller_anywhere_in_the_project_counts() {
    let skipped = "mkdir src; echo 'int main(void) { return RngStream_Coin(0); }' >src/two.c";
    let found = ["RngStream_Coin: yours adds it, and src/two.c uses it"];
    check(&[C, skipped], "'make MORE=-DADDS' ./model", 1, &found);
}
