//! The projects in `c-tests/swap` go through the manual's steps, and end up on this library.

use crate::harness::*;
use std::process::Command;
use tempfile::TempDir;

/// A copy of a project. Scripts see the installed prefix as `$RNGSTREAMS`.
pub struct Project(TempDir);

impl Project {
    pub fn new(name: &str) -> Self {
        let project = Self(scratch());
        project.prints(&format!(r#"cp -R "$ROOT/c-tests/swap/{name}/." ."#));
        project
    }

    fn shell(&self, script: &str) -> Command {
        let mut shell = shell(self.0.path(), script);
        shell.env("RNGSTREAMS", stage()).env("SWAP", stage().join("share/rngstreams/swap"));
        shell.env("ARCHIVE", stage().join("lib/librngstreams.a"));
        shell
    }

    #[track_caller]
    pub fn prints(&self, script: &str) -> String {
        self.shell(script).text()
    }

    #[track_caller]
    pub fn fails_with(&self, script: &str, message: &str) {
        let output = self.shell(script).output().unwrap();
        let complaint = String::from_utf8_lossy(&output.stderr);
        assert!(!output.status.success() && complaint.contains(message), "{complaint}");
    }
}

/// The objects are older than any copy, however coarse the clock.
pub const AGE: &str = "touch -t 200001010000 *";

#[test]
fn c() {
    let project = Project::new("c");
    assert_eq!(project.prints(&format!("make -s; ./model; {AGE}")), "0.000000 0\n");
    project.fails_with("cp $SWAP/RngStream.c .; make -s", "RngStream_CreateStream");
    assert_eq!(project.prints("make -s LDLIBS=$ARCHIVE; ./model 2>&1"), "0.127011 127\n");
    assert_eq!(
        project.prints("RNGSTREAMS_VERBOSE=1 ./model 2>&1"),
        format!(
            "rngstreams {}, {}\n0.127011 127\n",
            env!("CARGO_PKG_VERSION"),
            native_backends()[0]
        )
    );
    assert_eq!(project.prints("RNGSTREAMS_VERBOSE=0 ./model 2>&1"), "0.127011 127\n");
    let shared = "-L$RNGSTREAMS/lib -Wl,-rpath,$RNGSTREAMS/lib -lrngstreams";
    assert_eq!(
        project.prints(&format!("cc main.c RngStream.c {shared}; ./a.out")),
        "0.127011 127\n"
    );
}

#[test]
fn c_does_not_link_with_the_original_as_a_library() {
    let project = Project::new("c");
    project.prints("make -s; ar rcs librngstreams.a RngStream.o; cp $SWAP/RngStream.c .");
    let unused = if cfg!(target_os = "macos") { "-dead_strip" } else { "--gc-sections" };
    for flags in ["", "-O2 -flto", &format!("-ffunction-sections -fdata-sections -Wl,{unused}")] {
        let script = format!("cc {flags} main.c RngStream.c -L. -lrngstreams");
        project.fails_with(&script, "RngStream_Version");
    }
}

#[test]
fn the_guard_finds_any_header_in_either_language() {
    let project = Project::new("c");
    project.prints("cp $SWAP/RngStream.c .; mv RngStream.h header");
    let mut compilers = vec!["cc -std=c89", "cc -std=c2x"];
    compilers.extend(have("c++", "g++").then_some("c++ -xc++ -std=c++98"));
    compilers.extend(have("clang", "clang").then_some("clang"));
    for name in ["RngStream.h", "RngStreams.h", "rngstream.h", "rngstreams.h"] {
        for compiler in &compilers {
            let compile = format!("{compiler} {} -c RngStream.c", STRICT.join(" "));
            project.prints(&format!("rm -f *.h; grep -v RandInt header >{name}; {compile}"));
            project.prints(&format!("cp header {name}; {compile}"));
            project.fails_with(&format!("{compile} -DWHOLE=unsigned"), "RandIntAsLong");
        }
    }
}

#[test]
fn cmake_with_the_originals_alias() {
    if !have("cmake", "cmake") {
        return;
    }
    let script = r#"cp $SWAP/RngStream.c .; cat >CMakeLists.txt <<END
        cmake_minimum_required(VERSION 3.16)
        project(model C)
        add_library(RngStreams RngStream.c)
        add_library(RngStreams::RngStreams ALIAS RngStreams)
        add_executable(model main.c)
        target_link_libraries(model RngStreams::RngStreams)
        find_package(RngStreams REQUIRED)
        target_link_libraries(RngStreams RngStreams::C_static)
END
        cmake -B build -DCMAKE_PREFIX_PATH=$RNGSTREAMS >&2; cmake --build build >&2; build/model"#;
    assert_eq!(Project::new("c").prints(script), "0.127011 127\n");
}

#[test]
fn c_with_a_wide_rand_int() {
    let project = Project::new("c");
    let build = |flags| format!("cp $SWAP/RngStream.c .; cc {flags} *.c $ARCHIVE; ./a.out");
    project.fails_with(&build("-DWHOLE='unsigned long'"), "RngStream_RandIntAsLong");
    project.fails_with(&build("-DWHOLE=long -DRNGSTREAM_LONG_RANDINT"), "RngStream_RandIntAsLong");
    let renamed = "-DWHOLE='unsigned long' -DRngStream_RandInt=RngStream_RandIntAsLong";
    assert_eq!(project.prints(&build(renamed)), "0.127011 139650205547\n");
}

#[test]
fn rngs() {
    let project = Project::new("rngs");
    assert_eq!(project.prints(&format!("make -s; ./model; {AGE}")), "0 0");
    project.fails_with("cp $SWAP/rngs.c .; make -s", "Rngs_SelectStream");
    assert_eq!(
        project.prints("make -s LDLIBS=$ARCHIVE; ./model"),
        "22925 48271\n The implementation of rngs.c is correct.\n\n"
    );
}

#[test]
fn cxx_with_every_mix_of_old_and_new_objects() {
    if !have("c++", "g++") {
        return;
    }
    let (old, new) =
        (r#"'"RngStream.h"'"#, r#""<$RNGSTREAMS/include/rngstreams/cxx/RngStream.h>""#);
    let project = Project::new("cxx");
    for level in ["-O0", "-O2"] {
        for (name, header) in [("old", old), ("new", new)] {
            project.prints(&format!(
                "make -s LEVEL={level} MAIN={header} PART={header} main.o part.o
                mv main.o main{level}-{name}.o; mv part.o part{level}-{name}.o"
            ));
        }
    }
    let every_mix = |generator: &str| {
        project.prints(&format!(
            "for main in main-*.o; do for part in part-*.o; do
                c++ $main $part {generator} $ARCHIVE; ./a.out; done; done"
        ))
    };
    // While the original is still linked, its package seed serves all, so no stream is repeated.
    project.prints(&format!("make -s RngStream.o; {AGE}"));
    assert_eq!(every_mix("RngStream.o").lines().filter(|line| line.ends_with(" 2")).count(), 16);

    project.fails_with("cp $SWAP/RngStream.cpp .; make -s", "RngStream_CreateStream");
    let expected = "0.127011 0.872989 3692455944\n";
    assert_eq!(project.prints("make -s LDLIBS=$ARCHIVE; ./model"), expected);
    assert_eq!(every_mix("RngStream.o"), expected.repeat(16));

    let beside_our_header = "mkdir new; cp RngStream.cpp new; cd new
        c++ -I$RNGSTREAMS/include/rngstreams/cxx RngStream.cpp ../main.o ../part.o $ARCHIVE; ./a.out";
    assert_eq!(project.prints(beside_our_header), expected);
}

#[test]
fn cxx_prints_the_same_texts() {
    if have("c++", "g++") {
        let old_header = format!("-I{ROOT}/c-tests/swap/cxx");
        let files = [&old_header, "c-tests/cxx/texts.cpp", "share/rngstreams/swap/RngStream.cpp"];
        let program = Program::build(host_compiler(true), stage(), Link::Shared, &files);
        assert_prints(&mut program.command(), "c-tests/cxx/texts");
    }
}

#[test]
fn an_r_package() {
    if !have("R", "r-base-dev") {
        return;
    }
    let project = Project::new("r");
    let install =
        "mkdir -p library; R CMD INSTALL --preclean --no-docs --no-byte-compile -l library . >&2";
    let draw = |seeds: &str| {
        format!(r#"Rscript -e 'cat(format(model::draw(c({seeds}), 2^40 - 1), digits = 15))'"#)
    };
    let good = format!("export R_LIBS=library; {}", draw("rep(12345, 12)"));
    assert_eq!(project.prints(&format!("{install}; {good}")), "0");
    project.fails_with(&format!("cp $SWAP/RngStream.c src; {install}"), "RngStream_RandIntAsLong");
    let swapped = format!(
        r#"cp "$ROOT/examples/r/seeds.c" src; cat "$ROOT/examples/r/Makevars" >>src/Makevars; {install}; {good}"#
    );
    assert_eq!(project.prints(&swapped), "139650205547");
    for (seeds, function) in [("rep(0, 6), 1:6", "SetPackageSeed"), ("1:6, rep(0, 6)", "SetSeed")] {
        let script = format!("export R_LIBS=library; {}", draw(seeds));
        project.fails_with(&script, &format!("RngStream_{function}: seed[0] to seed[2] are all 0"));
    }
}
