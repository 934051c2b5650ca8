//! `compare`, on the stand-ins in `c-tests/fixtures/copies`.

use crate::harness::*;
use std::fs;

/// Runs `compare` with these arguments in a fresh copy of the stand-ins, after the `setup` script.
/// Each of `lines` lists the pieces of one line of the output; no other line may have a cure.
#[track_caller]
fn check(setup: &str, arguments: &str, status: i32, lines: &[&[&str]]) -> String {
    if have("c++", "g++") {
        check_under("sh", setup, arguments, status, lines)
    } else {
        String::new()
    }
}

#[track_caller]
fn check_under(
    interpreter: &str,
    setup: &str,
    arguments: &str,
    status: i32,
    lines: &[&[&str]],
) -> String {
    let work = scratch();
    let script = format!(
        r#"mkdir 'a tmp'; export TMPDIR="$PWD/a tmp"; cp -R "$ROOT/c-tests/fixtures/copies" 'my model'; cd 'my model'
        {setup}
        ls -lR >../before; status=0
        {interpreter} "$SWAP/compare" {arguments} 2>&1 || status=$?
        ls -lR | diff ../before - >&2 && echo "status $status""#
    );
    let printed =
        shell(work.path(), &script).env("SWAP", stage().join("share/rngstreams/swap")).text();
    assert!(printed.ends_with(&format!("status {status}\n")), "{printed}");
    assert_eq!(fs::read_dir(work.path().join("a tmp")).unwrap().count(), 0);
    let fits = |line: &str, pieces: &[&str]| pieces.iter().all(|piece| line.contains(piece));
    for pieces in lines {
        assert!(printed.lines().any(|line| fits(line, pieces)), "{pieces:?}\n{printed}");
    }
    for line in printed.lines().filter(|line| line.contains("Fix: ") || line.contains(SAME)) {
        assert!(lines.iter().any(|pieces| fits(line, pieces)), "{line}");
        let cure = line.split_once("Fix: ").map(|(_, cure)| cure);
        assert!(cure.is_none_or(|cure| printed.matches(cure).count() == 1), "{printed}");
    }
    assert!(!printed.contains("RandU01Of"), "{printed}");
    assert!(status == 0 || !printed.contains("rngstreams-try"), "{printed}");
    if status == 0 {
        assert!(printed.lines().nth_back(1).unwrap().ends_with("times as fast."), "{printed}");
    }
    printed
}

const SAME: &str = "applies here too";
const STEP: &str = "draws one number, as the manual's docs/forks.md shows";
const C: &str = r#""$PWD/c/RngStream.c" -O1"#;

fn edited(flags: &str, status: i32, lines: &[&[&str]]) -> String {
    check("", &format!("{C} {flags}"), status, lines)
}

fn class(flags: &str, status: i32, lines: &[&[&str]]) -> String {
    check("", &format!("cxx/RngStream.cpp -O1 {flags}"), status, lines)
}

#[test]
fn faithful_copies_keep_their_numbers() {
    let notes: [&[&str]; 9] = [
        &["The swap changes no number, except those of RandInt over a range wider than INT_MAX:"],
        &["were compared: plain draws; ", "; jumps; seeds; bad package seed; ", "a second thread."],
        &["built with cc -O1 -std=c89", "which is "],
        &["was not checked", "rngstreams-try"],
        &["note:", "lacks RngStream_WriteStateFull"],
        &["note:", "adds RngStream_Coin"],
        &["note:", "wider than INT_MAX", "Differences"],
        &["note: bad seed, other wording"],
        &["note: printing, other wording"],
    ];
    edited("-std=c89 -pedantic -Werror -DPRINTS -DADDS", 0, &notes);
    let printed = edited("-DVOID -DBY_VALUE -DNO_RANDINT", 0, &[&["lacks RngStream_RandInt"]]);
    assert!(!printed.contains("whole numbers") && !printed.contains("RngStream.h"), "{printed}");
    edited("-DWHOLE=long -DRngStream_RandInt=RngStream_RandIntAsLong", 0, &[]);
    let renamed = |header: &str, from: &str, to: &str| {
        format!(
            "sed s/RngStream.h/{header}/ {from} >{to}; rm {from}; mv $(dirname {from})/RngStream.h $(dirname {from})/{header}"
        )
    };
    check(
        &renamed("RngStreams.h", "c/RngStream.c", "c/RngStream.cpp"),
        "c/RngStream.cpp -DGUARDED",
        0,
        &[],
    );
    check(
        &renamed("rngstream.h", "cxx/RngStream.cpp", "cxx/copy.cc"),
        "cxx/copy.cc -O1 -std=c++98 -DMEMBER=int -DJUMPS",
        0,
        &[&["The swap changes no number:"], &["built with c++ "]],
    );
    if have("bash", "bash") {
        check_under("bash", "cd rngs", "rngs.c", 0, &[&["lacks TestRandom"]]);
    }
    check("export CC=c++", "rngs/rngs.c", 0, &[]);
}

#[test]
fn each_edit_of_a_c_copy_is_named() {
    let bad = |yours| [["bad seed:", yours], ["bad package seed:", yours]];
    for (flags, yours) in [
        ("-DON_BAD_SEED=", "yours gives \"after a bad seed, draw 1 = 0.0003559049"),
        ("'-DON_BAD_SEED=exit(3)' -DVOID", "yours gives \"exit status 3"),
        ("'-DON_BAD_SEED=Rf_error(\"\")' -DVOID", "yours gives \"R's error"),
    ] {
        edited(flags, 1, &bad(yours).each_ref().map(|pieces| &pieces[..]));
    }
    edited(
        "-DDIVIDES",
        1,
        &[
            &["antithetic draws:"],
            &["precision: yours"],
            &["plain draws", "0.82584686292711351", "0.82584686292711362", "-ffast-math"],
        ],
    );
    let lines: [&[&str]; 3] = [
        &["beyond int", "508044488", "RngStream_RandIntAsLong"],
        &["resets:", "ResetNextSubstream", "0.0793989898"],
        &["the struct:", "168", "160"],
    ];
    if cfg!(target_pointer_width = "64") {
        edited("-DWHOLE=long -DSUBSTREAM_LOG2=75 -DCOUNTS", 1, &lines);
    }
    edited("'-DWHOLE=unsigned long'", 1, &[&["build:", "=RngStream_RandIntAsLong"]]);
    let cured = "'-DWHOLE=unsigned long' -DRngStream_RandInt=RngStream_RandIntAsLong";
    edited(cured, 1, &[&["above LONG_MAX", "RandInt(0, ULONG_MAX) = 0", STEP]]);
    edited("-x c++", 1, &[&["build:", "extern \"C\""]]);
}

#[test]
fn each_edit_of_a_class_or_of_rngs_is_named() {
    class("-DUNCHECKED", 1, &[&["bad seed:", SAME], &["bad package seed:", STEP]]);
    for misfit in
        ["-DWHOLE=long", "-DNAMESPACE=ssim -DWORD=double", "-DOLDEST", "-DSILENT -DWORD=uint32_t"]
    {
        class(misfit, 1, &[&["build:", STEP]]);
    }
    let other_seed: [&[&str]; 2] = [&["plain draws:", "if its recurrence", STEP], &[SAME]];
    class("-DFIRST_WORD=1", 1, &other_seed);
    check(
        "",
        "rngs/rngs.c '-DREAL=long double'",
        1,
        &[&["build:", "long double", "itself changes the last bits"]],
    );
    check("", "rngs/rngs.c -DREAL=float", 1, &[&["build:", "include/rngstreams/rngs/rngs.h over"]]);
    let cases: [&[&str]; 4] = [
        &["plain draws:", "Fix: your copy differs"],
        &["new streams:"],
        &["seeds:"],
        &["0 or less:"],
    ];
    let printed = check("", "rngs/rngs.c -DMULTIPLIER=16807", 1, &cases);
    assert!(!printed.contains(STEP), "{printed}");
    check("", "rngs/rngs.c -DNEGATIVE=1234", 1, &[&["0 or less:", "the seed -1 is the clock"]]);
    check("", "rngs/rngs.c -DZERO=1234", 1, &[&["0 or less:", "after the seed 0"]]);
}

#[test]
fn a_member_that_the_swap_would_not_set_is_found() {
    // The first fits in the original's padding; the second has a constructor of its own.
    for member in ["-DMEMBER=short -DFILLED=0", "-DMEMBER=std::string -DFILLED=text"] {
        class(member, 1, &[&["the members: after the constructor, your class", "would not set"]]);
    }
    class("-DMEMBER=bool -DSEEDED=true", 1, &[&["the members: after SetSeed, your class"]]);
}

#[test]
fn the_swap_file_is_built_where_the_copy_lies() {
    let moved = |folder: &str, header: &str| {
        format!(
            "mkdir -p {folder}; mv cxx/RngStream.h {folder}/{header}
            sed 's|\"RngStream.h|\"../{folder}/{header}|' cxx/RngStream.cpp >new; mv new cxx/RngStream.cpp"
        )
    };
    let copy = "cxx/RngStream.cpp";
    check(&moved("include", "rngstream.h"), copy, 0, &[]);
    let far = moved("far/away", "RngStream.h");
    check(&far, copy, 1, &[&["header:", "finds none", "#define RNGSTREAMS_HEADER"]]);
    check(&far, &format!(r#"{copy} '-DRNGSTREAMS_HEADER="../far/away/RngStream.h"'"#), 0, &[]);
    check(&format!("{}; cp c/RngStream.h cxx", moved("cxx", "RngStream.hpp")), copy, 0, &[]);
    let stale = "(echo '#define MEMBER double'; cat cxx/RngStream.h) >cxx/RngStream.hpp";
    check(stale, copy, 1, &[&["header:", "finds", "RngStream.hpp"]]);
}

#[test]
fn a_text_that_only_goes_elsewhere_is_told_plainly() {
    let redirected = r#"echo '#include <RngStream.h>
        int main(void) { unsigned long s[6] = {1, 4294967087ul, 3, 4, 5, 6}; return !RngStream_SetPackageSeed(s); }' |
        cc -xc - -xnone -I"$SWAP/../../../include" "$SWAP/../../../lib/RngStream.o" -pthread -o ../complain"#;
    let flag = r#""-DON_BAD_SEED=system(\"$(cd ..; pwd)/complain 2>&1\"); return -1""#;
    let note: &[&str] = &["note: bad seed: the text is the same", "yours prints it on stdout"];
    check(redirected, &format!("{C} {flag}"), 0, &[note]);
}

#[test]
fn state_for_each_thread_is_found() {
    let threads: &[&[&str]] = &[&["a second thread:", "for each thread"]];
    edited("-DSTORAGE=__thread", 1, threads);
    class("-std=c++11 -DSTORAGE=thread_local", 1, threads);
    check("", "rngs/rngs.c -DSTORAGE=__thread", 1, threads);
    if cfg!(target_os = "linux") {
        edited("-DTHREADPRIVATE -fopenmp", 1, threads);
    }
}

#[test]
fn what_the_swap_drops_counts_only_where_it_is_used() {
    let adds = format!("{C} -DADDS");
    let declarations = r#"printf 'int\nRngStream_Coin(RngStream g); /* undeclared(g)\n undeclared */ extern int undeclared();
        void f(void) { puts("undeclared(g);"); } // undeclared\n' >c/other.h"#;
    check(declarations, &adds, 0, &[&["note:", "adds undeclared"]]);
    for (file, code) in [
        (
            "model.c",
            "int undeclared(); int f(void) { return undeclared(0) + 2 *\\n RngStream_Coin(0); }",
        ),
        (
            "other.h",
            "#define A undeclared(0)\\nstatic void f(void) { if (1) {} else RngStream_Coin(0); }",
        ),
        ("kernel.cu", "int f() { return undeclared(0) + RngStream_Coin(0); }"),
        ("model.f90", "i = UNDECLARED(g) + RngStream_Coin(g)"),
        ("model.f77", "i = UNDECLARED(g) + RngStream_Coin(g)"),
    ] {
        let lines: [&[&str]; 2] = [&["RngStream_Coin:", file], &["undeclared:", file]];
        check(&format!("printf '{code}\\n' >c/{file}"), &adds, 1, &lines);
    }
    let lines: [&[&str]; 4] =
        [&["Jump: yours"], &["RandInt: yours"], &["RngStream: yours"], &[STEP]];
    let (caller, arguments) =
        ("echo 'g.Jump(3);' >cxx/model.cpp", "cxx/RngStream.cpp -DJUMPS -DOVERLOADS");
    check(caller, arguments, 1, &lines);
}

#[test]
fn setters_that_the_manual_renames_are_compared() {
    let flags = r#"-DVOID '-DON_BAD_SEED=Rf_error("")' -DRngStream_SetSeed=seed_or_stop
        -DRngStream_SetPackageSeed=package_seed_or_stop"#
        .replace('\n', " ");
    let beside = r#"cp "$ROOT/examples/r/seeds.c" c; mkdir R_ext
        echo 'void Rf_error(const char *, ...);' >R_ext/Error.h"#;
    let printed = check(beside, &format!("{C} {flags}"), 0, &[&["must supply seed_or_stop"]]);
    assert!(!printed.contains("lacks RngStream_Set"), "{printed}");
    let printed = check(beside, &format!("{C} {flags} c/seeds.c -I."), 0, &[]);
    assert!(!printed.contains("must supply"), "{printed}");
    let edit = "sed 's/take_seed(g->Ig, seed)/take_seed(g->Ig, seed); g->Ig[0] += 1/' c/RngStream.c >new; mv new c/RngStream.c";
    check(edit, &format!("{C} {flags}"), 1, &[&["seeds:", "after SetSeed"], &["plain draws:"]]);
}

#[test]
fn copies_from_r_packages_get_a_verdict() {
    let stops: [&[&str]; 2] = [&["bad seed:"], &["bad package seed:"]];
    edited("-DFROM_R", 0, &[]);
    edited(r#"-DFROM_R '-DON_BAD_SEED=Rf_errorcall(R_NilValue, "")'"#, 1, &stops);
    edited(r#"-DFROM_R '-DON_CREATE=Rf_errorcall(0, "")'"#, 2, &[&["calls R's Rf_errorcall"]]);
    let ask = r#"echo $(R CMD config --cppflags) -I$(Rscript -e 'cat(system.file("include", package = "Rcpp", mustWork = TRUE))')"#;
    match shell(scratch().path(), ask).output().map(|output| String::from_utf8(output.stdout)) {
        Ok(Ok(flags)) if flags.contains("Rcpp") => {
            let edit = r#"-O0 -DWITH_RCPP '-DON_BAD_SEED=Rcpp::stop("bad")'"#;
            class(&format!("{} {edit}", flags.trim()), 1, &stops);
        }
        _ => skip("Rcpp (apt-get install r-cran-rcpp)"),
    }
}

#[test]
fn no_comparison_is_no_verdict() {
    check("", "", 2, &[&["usage:"]]);
    check("", "missing.c", 2, &[&["no file missing.c"]]);
    check("echo '#error mine' >>c/RngStream.c", C, 2, &[&["does not compile"], &["mine"]]);
    check(r#"cp "$SWAP/RngStream.c" c"#, C, 2, &[&["swapped already"]]);
    // Two programs that both fail to start agree in nothing.
    if cfg!(target_os = "linux") {
        edited("-Wl,--dynamic-linker=/missing", 2, &[&["does not run"]]);
    }
    edited("'-DON_BAD_SEED=missing()'", 2, &[&["does not build"], &["missing"]]);
    edited("-lnosuch", 2, &[&["does not build"], &["nosuch"]]);
    edited(
        "'-DON_CREATE=*(volatile int *)0 = 0'",
        2,
        &[&["does not run"], &["Segmentation fault"]],
    );
    edited(
        "'-DON_BAD_SEED=*(volatile int *)0 = 0'",
        2,
        &[&["bad package seed"], &["Segmentation fault"]],
    );
    let unrelated = "echo 'int roll(void) { return 4; }' >>rngs/rngs.h; echo '#include \"rngs.h\"' >rngs/rngs.c";
    let printed = check(unrelated, "rngs/rngs.c", 2, &[&["does not define Random"]]);
    assert!(!printed.contains("swapped"), "{printed}");
}

#[test]
fn other_sources_may_be_among_the_arguments() {
    let helper = "echo 'void helper(void) {} int main(void) { return 1; }' >'a helper.c'";
    check(
        helper,
        &format!("{C} '-DON_CREATE=void helper(void); helper()' -Wl,-lm 'a helper.c'"),
        0,
        &[],
    );
}

#[test]
fn the_cure_of_copying_our_rngs_header_works() {
    let script = r#"cp "$ROOT"/c-tests/fixtures/copies/rngs/* .
        "$STAGE/share/rngstreams/swap/compare" rngs.c -DREAL=float | sed -n 's/^build.*copy \(.*\) over \([^;]*\);.*/\1|\2/p' >cure
        IFS='|' read -r ours yours <cure; cp "$ours" "$yours"; cp "$STAGE/share/rngstreams/swap/rngs.c" .
        echo 'int main(void) { return Random() != 123456789LL * 48271 % 2147483647 / 2147483647.0; }' >model.c
        cc -include rngs.h model.c rngs.c "$STAGE/lib/RngStream.o" -pthread; ./a.out"#;
    shell(scratch().path(), script).env("STAGE", stage()).succeeds();
}

#[test]
fn arguments_that_the_swap_would_drop_or_misread() {
    edited("-DRANKED", 1, &[&["RngStream_CreateStream: yours takes", "int rank)", STEP]]);
    let edit = |from: &str, to: &str| {
        format!("for f in c/RngStream.[ch]; do sed 's/{from}/{to}/' $f >new; mv new $f; done")
    };
    for (from, to, function) in [
        (r"U01(RngStream g)\(.*;\)", r"U01(RngStream g, ...)\1", "RandU01"),
        ("long e, long c", "int e, int c", "AdvanceState"),
        ("int incp", "double incp", "IncreasedPrecis"),
        ("GetState(RngStream g, unsigned long", "GetState(RngStream g, unsigned", "GetState"),
    ] {
        check(&edit(from, to), C, 1, &[&[&format!("RngStream_{function}: yours takes")]]);
    }
    let harmless = [
        edit(
            "SetSeed(RngStream g, unsigned long seed.6.",
            "SetSeed(RngStream const g, const unsigned long *seed",
        ),
        edit("(const char name.. RANK", "(char *name"),
        edit("int incp", "flag incp"),
        edit("^typedef struct R", "typedef enum { NO, YES } flag; &"),
    ];
    check(&harmless.join("\n"), C, 0, &[]);
}

#[test]
fn no_file_is_left_behind() {
    edited("-MMD -MP -MF mine.d -Wp,-MD,other.d -save-temps", 0, &[]);
    edited("-MMD", 0, &[]);
}

#[test]
fn rlecuyers_edition_is_led_to_its_recipe() {
    let edition = r#"-DVOID '-DWHOLE=unsigned long' '-DON_BAD_SEED=Rf_error("")' -DRngStream_RandInt=RngStream_RandIntAsLong"#;
    let lines: [&[&str]; 3] = [
        &["above LONG_MAX", "if none of your bounds is that large, the swap works"],
        &["bad package seed:", "docs/migration.md#r-packages"],
        &["bad seed:", SAME],
    ];
    assert!(!edited(edition, 1, &lines).contains("cannot replace"));
}

#[test]
fn no_note_comes_of_a_probe_that_leaves_its_input_unread() {
    // Every other time, a pipe's writer would come after the probe's exit, and complain.
    let late = r#"trap '' PIPE; echo 'echo() { if [ "$1" = 4321 ]; then rm "$TMPDIR/turn" 2>/dev/null || { touch "$TMPDIR/turn"; sleep 0.1; }; fi; builtin echo "$@"; }' >../late
        export BASH_ENV=$PWD/../late"#;
    if have("bash", "bash") {
        let printed = check_under("bash", late, "rngs/rngs.c", 0, &[]);
        assert!(
            !printed.contains("Broken pipe") && !printed.contains("the text is the same"),
            "{printed}"
        );
    }
}
