//! `rngstreams-try`, on the models of `c-tests/fixtures/trial`.

use crate::harness::*;
use std::fs;

/// A C project, with its copy in `lib` and a Makefile that knows nothing of headers or LDFLAGS.
const C: &str = r#"cp -R "$COPIES/c" lib; cp "$COPIES/arithmetic.h" "$MODELS/model.c" .
    printf 'CFLAGS = -O2 -Ilib $(MORE)\nmodel: model.o lib/RngStream.o\n\t$(CC) $(MORE) -o $@ model.o lib/RngStream.o\n' >Makefile"#;
const CLASS: &str = r#"cp -R "$COPIES/cxx" lib; cp "$COPIES/arithmetic.h" "$MODELS/model.cpp" ."#;
const CMAKE: &str = r#"echo 'cmake_minimum_required(VERSION 3.16)
    project(model C)
    include_directories(lib)
    add_library(generator ${KIND} lib/RngStream.c)
    add_executable(model model.c)
    target_link_libraries(model generator)' >CMakeLists.txt"#;

const KEEPS: &str = "/RngStream.c lib/RngStream.c\n";
const TAKES_HEADER: &str = "/RngStream.h lib/RngStream.h\n";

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
    let mut shell = shell(work.path(), &script);
    shell.env("COPIES", source("c-tests/fixtures/copies")).env("STAGE", stage());
    let printed = shell.env("MODELS", source("c-tests/fixtures/trial")).text();
    assert!(printed.ends_with(&format!("status {status}\n")), "{printed}");
    assert_eq!(fs::read_dir(work.path().join("a tmp")).unwrap().count(), 0);
    pieces.iter().for_each(|piece| assert!(printed.contains(piece), "{piece}\n{printed}"));
    assert_eq!(printed.contains("\n    cp "), status == 0 && arguments != "--help", "{printed}");
    printed
}

#[track_caller]
fn passes(setup: &[&str], arguments: &str) -> String {
    let printed = check(setup, arguments, 0, &["Source swapped      identical", "-pthread\n"]);
    assert!(!printed.contains("unchecked"), "{printed}");
    printed
}

/// A RUN whose CPU time is set by which of our files are in place, whatever the machine's speed.
/// With our header, it takes each of `header`'s seconds in turn.
fn taking(original: f64, source: f64, header: &str) -> String {
    format!(
        r#"make './model; t={original}
        if grep -q "copy this file" lib/RngStream.c; then t={source}; fi
        if grep -q "Copy this file" lib/RngStream.h; then
            echo >>"$OUTSIDE/runs"; t=$(echo {header} | cut -d, -f $(($(wc -l <"$OUTSIDE/runs"))))
        fi
        perl -e "1 while (times)[0] + (times)[1] < $t"'"#
    )
}

#[test]
fn the_header_is_offered_for_a_clear_gain_alone() {
    let pieces = [
        "Found lib/RngStream.c and lib/RngStream.h.\nBuilding as it is...\n",
        "As it is            repeats       1.",
        "Source swapped      identical     0.",
        " times as fast\nHeader swapped too  identical     0.",
        KEEPS,
        TAKES_HEADER,
        "/lib/RngStream.o -pthread\n",
    ];
    check(&[C], &taking(1.05, 0.5, "0.1,0.1,0.1"), 0, &pieces);
    for header in ["0.29,0.29,0.29", "0.1,0.1,0.3"] {
        let printed = check(&[C], &taking(0.3, 0.3, header), 0, &["not clearly a tenth faster"]);
        assert!(!printed.contains(TAKES_HEADER), "{printed}");
    }
    let short = ["identical   too short to time\n", "header: this run is too short"];
    let printed = check(&[C], "make ./model", 0, &short);
    assert!(!printed.contains("times as fast") && !printed.contains(TAKES_HEADER), "{printed}");
}

#[test]
fn the_printed_lines_make_the_swap() {
    let work = scratch();
    let script = format!(
        r#"COPIES=$ROOT/c-tests/fixtures/copies MODELS=$ROOT/c-tests/fixtures/trial; {C}; mv lib/RngStream.c "lib/it's mine.c"
        "$STAGE/bin/rngstreams-try" 'cc -Ilib model.c lib/*.c' ./a.out >report
        eval "$(grep '^    cp' report)"; eval "cc -Ilib model.c lib/*.c $(tail -n 1 report)"; RNGSTREAMS_VERBOSE=1 ./a.out 2>&1"#
    );
    let printed = shell(work.path(), &script).env("STAGE", stage()).text();
    assert!(printed.starts_with("rngstreams ") && printed.contains("\n0.127011\n"), "{printed}");
}

#[test]
fn with_each_compiler_and_way_to_link() {
    let mut ways = vec!["MORE=-flto", r#"CC='"$(command -v cc)"'"#];
    if cfg!(target_os = "linux") {
        ways.extend(["MORE=-static", "MORE=-fuse-ld=gold"]);
    }
    if have("clang", "clang") && have("ld.lld", "lld") {
        ways.extend(["CC=clang", r#"CC=clang MORE="-flto -fuse-ld=lld""#]);
    }
    for way in ways {
        passes(&[C], &format!("'make {way}' ./model"));
    }
    if have("bash", "bash") {
        passes(&[C, "INTERPRETER=bash"], "make ./model");
    }
}

#[test]
fn the_class_rngs_and_fortran() {
    let book = r#"cp "$COPIES"/rngs/* "$MODELS/book.c" .; mv rngs.c lehmer.c"#;
    let printed = passes(&[book], "'cc *.c' ./a.out");
    assert!(printed.contains("/rngs.c lehmer.c\n") && !printed.contains("Header"), "{printed}");
    if have("c++", "g++") {
        let nearby = "mkdir include; mv lib/*.h include; sed 's|\"RngStream.h|\"../include/RngStream.h|' lib/*.cpp >lib/mrg.cc; rm lib/*.cpp";
        let printed =
            passes(&[CLASS, nearby], "'c++ -Iinclude -c model.cpp; c++ model.o lib/*.cc' ./a.out");
        assert!(printed.contains("Found lib/mrg.cc and include/RngStream.h."), "{printed}");
        assert!(printed.contains("Header swapped too  identical"), "{printed}");
    }
    if have("gfortran", "gfortran") {
        let build = "'cc -c lib/*.c && gfortran model.f90 RngStream.o' ./a.out";
        passes(&[C, r#"cp "$MODELS/model.f90" ."#], build);
    }
}

#[test]
fn an_r_package() {
    if have("R", "r-base-dev") {
        let package = r#"cp -R "$ROOT/c-tests/fixtures/projects/r/." .; cp "$COPIES"/c/* src; cp "$COPIES/arithmetic.h" .
            mkdir ../library; TMPDIR=$OUTSIDE R CMD INSTALL --no-docs -l ../library ."#;
        let commands = r#"'mkdir ../library; R CMD INSTALL --no-docs --no-byte-compile -l ../library .' \
            'R_LIBS=../library Rscript -e "model::draw(1:12, 1000)"'"#;
        passes(&[package], commands);
    }
}

#[test]
fn configured_folders_are_left_alone() {
    if have("cmake", "cmake") && have("ninja", "ninja-build") {
        // No generator of CMake's can build in a folder with an & or brackets.
        let configured = |flags| {
            format!(
                r#"mv "$PWD" ../'my model'; cd ../'my model'; {CMAKE}; cmake {flags}; cmake --build {}"#,
                if flags == "." { "." } else { "build" }
            )
        };
        passes(&[C, &configured("-B build")], "'make -C build' build/model");
        passes(&[C, "rm Makefile", &configured(".")], "'cmake . && make' ./model");
        let shared = configured("-B build -G Ninja -DKIND=SHARED");
        passes(&[C, &shared], "'cmake --build build' 'ls build/*generator.[sd]* && build/model'");
    }
    if have("meson", "meson") {
        let meson = r#"echo "project('m', 'c')
            executable('model', 'model.c', 'lib/RngStream.c', include_directories: 'lib')" >meson.build; meson setup build"#;
        passes(&[C, meson], "'meson setup build && ninja -C build' build/model");
        check(&[C, meson], "'ninja -C build' build/model", 2, &["such as meson setup"]);
    }
}

#[test]
fn nothing_is_written_through_a_link() {
    let links = r#"mkdir ../results ../shared; echo 1 >../input; mv lib/RngStream.c ../shared; echo old >kept
        ln -s ../../shared/RngStream.c lib; mv lib/RngStream.h real.h; ln -s "$PWD/real.h" lib/RngStream.h
        ln -s ../results out; ln -s ../input .; ln -s "$PWD/kept" log; ln -s "$PWD/new" dangling; ln -s ../new beyond
        ln -s .. up; ln -s /dev/null quiet; ln -s loop loop"#;
    let run = "'for to in out/a log dangling beyond quiet; do ./model >$to; done; cat input >>input.copy; echo 2 >input'";
    let printed = passes(&[C, links], &format!("make {run}"));
    assert!(printed.contains("Found lib/RngStream.c and real.h."), "{printed}");
    passes(&[C, "mkdir tmp; TMPDIR=$PWD/tmp"], "make ./model");
}

#[test]
fn an_interrupt_leaves_nothing_behind() {
    // The shell between the script and RUN is the parent of RUN.
    let run = "'./model >out; kill -TERM $(ps -o ppid= -p $PPID)'";
    if have("ps", "procps") {
        let printed = check(&[C], &format!("make {run}"), 2, &["Running the original"]);
        assert!(!printed.contains("Comparing"), "{printed}");
    }
}

#[test]
fn each_build_starts_from_clean() {
    // These objects are newer than any source, and print something else.
    let stale = "make MORE=-DSCALE=2; touch -t 203701010000 model *.o lib/*.o";
    passes(&[C, stale], "make './model | test $(wc -l) = 2 && echo rebuilt'");
    let without_prerequisites =
        r#"printf 'model:\n\tcc -Ilib -o $@ model.c lib/*.c\n' >Makefile; make"#;
    passes(&[C, without_prerequisites], "make ./model");
    let foreign = "echo 'int given;' | cc -xc -c -o given.o -";
    passes(&[C, foreign], "'make MORE= LDLIBS= && test -f given.o' ./model");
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
    keeps(&[C, stdlib], "'make MORE=-DNEEDS_STDLIB' ./model", "with ours the ");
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
    check(&[C], &format!("{edited} {in_a_file}"), 1, &["In out/a, line 2:\n    as it is:"]);
    let swapped = r#"grep -q "copy this file" lib/RngStream.c"#;
    check(&[C], &format!("make './model; {swapped}'"), 1, &["In the exit status"]);
    check(&[C], &format!("make './model; ! {swapped} || touch more'"), 1, &["./more"]);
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
    for arguments in ["", "make", "make ./model more", "--copy make ./model", "--unknown make"] {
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
        check(&[C], &format!("--copy {no_copy} make ./model"), 2, &["is no copy"]);
    }
    check(
        &[C, "echo '#error mine' >>model.c"],
        "'make MORE=-Werror' ./model",
        2,
        &["the swap:\nmodel.c:", "mine"],
    );
    check(&[C], "make ./missing", 2, &["does not run", "missing"]);
    check(&[C], "make './model >&2'", 2, &["result is empty", "2>&1"]);
    check(&[C], "make './model >&2; touch done'", 2, &["result is empty"]);
    check(&[C], "make './model; exit 3'", 0, &["RUN ends with status 3"]);
    check(&[C], "make 'echo no draw'", 2, &["never used our library"]);
    passes(&[C], "make './model 2>&1'");
    let clock = ["does not repeat", "line 3:\n    first run:  at ", "Fix the seed, or filter"];
    check(&[C], "make './model; date +\"at %s\"'", 2, &clock);
    if cfg!(target_os = "linux") {
        let elsewhere = "'make MORE=-B$(dirname $(PATH=${PATH#*:} command -v ld))'";
        check(&[C], &format!("{elsewhere} ./model"), 2, &["cannot be added"]);
        let probed = "echo \"int main() {}\" | cc -xc -; make";
        let arguments = format!("{} ./model", elsewhere.replace("make", probed));
        check(&[C], &arguments, 2, &["cannot be added"]);
    }
}
