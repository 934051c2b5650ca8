//! `compare`, on the stand-ins in `c-tests/compare`.

use crate::harness::*;
use std::fs;

/// Runs `compare` with these arguments in a fresh copy of the stand-ins, after the `setup` script.
/// Each of `lines` lists the pieces of one line of the output; no other line may have a cure.
#[track_caller]
fn check(setup: &str, arguments: &str, status: i32, lines: &[&[&str]]) {
    for interpreter in ["dash", "bash"] {
        if have(interpreter, interpreter) && have("c++", "g++") {
            check_under(interpreter, setup, arguments, status, lines);
        }
    }
}

#[track_caller]
fn check_under(interpreter: &str, setup: &str, arguments: &str, status: i32, lines: &[&[&str]]) {
    let work = scratch();
    let script = format!(
        r#"mkdir 'a tmp'; export TMPDIR="$PWD/a tmp"; cp -R "$ROOT/c-tests/compare" 'my model'; cd 'my model'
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
    for line in printed.lines().filter(|line| line.contains("Cure: ")) {
        assert!(lines.iter().any(|pieces| fits(line, pieces)), "{line}");
    }
    if status == 0 {
        assert!(printed.lines().nth_back(1).unwrap().ends_with("times as fast."), "{printed}");
    }
}

const C: &str = r#""$PWD/c/RngStream.c" -O1"#;

fn edited(flags: &str, status: i32, lines: &[&[&str]]) {
    check("", &format!("{C} {flags}"), status, lines);
}

#[test]
fn faithful_copies_keep_their_numbers() {
    let notes: [&[&str]; 5] = [
        &["note:", "lacks RngStream_WriteStateFull"],
        &["note:", "adds RngStream_Coin"],
        &["note:", "wider than INT_MAX", "Differences"],
        &["note: bad seed, other wording"],
        &["note: printing, other wording"],
    ];
    edited("-std=c89 -pedantic -Werror -DPRINTS -DADDS", 0, &notes);
    edited("-DVOID -DBY_VALUE -DNO_RANDINT", 0, &[&["lacks RngStream_RandInt"]]);
    edited("'-DWHOLE=unsigned long' -DRngStream_RandInt=RngStream_RandIntAsLong", 0, &[]);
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
        "cxx/copy.cc -O1 -std=c++98",
        0,
        &[],
    );
    check("cd rngs", "rngs.c", 0, &[&["lacks TestRandom"]]);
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
    edited("-x c++", 1, &[&["build:", "extern \"C\""]]);
    let caller = "echo 'RngStream_Coin(g);' >c/model.c";
    check(caller, &format!("{C} -DADDS"), 1, &[&["RngStream_Coin:", "model.c"]]);
}

#[test]
fn each_edit_of_a_class_or_of_rngs_is_named() {
    let class = |flags: &str, lines: &[&[&str]]| {
        check("", &format!("cxx/RngStream.cpp {flags}"), 1, lines);
    };
    let build: &[&str] = &["build:", "use our header"];
    class("-O1 -DUNCHECKED", &[&["bad seed:"], &["bad package seed:"]]);
    class("-DNAMESPACE=ssim -DWORD=double", &[build, &["namespace:"], &["seeds:", "double"]]);
    class("-DOLDEST", &[build, &["Reset(kind):"], &["RandU01d:"], &["anti:"]]);
    class("-DSILENT -DWORD=uint32_t", &[build, &["lacks WriteState,"], &["seeds:", "uint32_t"]]);
    check("", "rngs/rngs.c '-DREAL=long double'", 1, &[&["build:", "long double"]]);
    let cases: [&[&str]; 3] = [&["plain draws:"], &["new streams:"], &["seeds:"]];
    check("", "rngs/rngs.c -DMULTIPLIER=16807", 1, &cases);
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
}
