//! The swap of projects that need more than a C compiler.

use crate::harness::*;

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
        let old_header = format!("-I{ROOT}/c-tests/fixtures/projects/cxx");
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

#[test]
fn the_swap_files_find_a_header_nearby_or_name_the_cure() {
    let mut kinds = vec![("rngs", "rngs.c", "rngs.h", "cc -std=c89")];
    for (compiler, package) in [("c++", "g++"), ("clang++", "clang")] {
        kinds.extend(have(compiler, package).then_some((
            "cxx",
            "RngStream.cpp",
            "RngStream.h",
            compiler,
        )));
    }
    for (name, swap, header, compiler) in kinds {
        let project = Project::new(name);
        let compile = format!("{compiler} {} -c a/b/{swap}", STRICT.join(" "));
        project.prints(&format!("mkdir -p a/b; cp $SWAP/{swap} a/b"));
        project.fails_with(&compile, "#define RNGSTREAMS_HEADER");
        for folder in ["a/include", "a/b/include", "a/inc", "a/headers", "a", "include"] {
            project.prints(&format!(
                "mkdir -p {folder}; cp {header} {folder}; {compile}; rm {folder}/{header}"
            ));
        }
        project.prints(&format!(r#"{compile} '-DRNGSTREAMS_HEADER="../../{header}"'"#));
        if name == "cxx" {
            project.fails_with(&format!("{compile} -I$RNGSTREAMS/include"), "C header was found");
        }
    }
    let wide = "mkdir include src; mv RngStream.h include; cp $SWAP/RngStream.c src; cc -DWHOLE=unsigned -c src/*.c";
    Project::new("c").fails_with(wide, "RandIntAsLong");
}

/// Each way ends in the class that the program itself includes, or the link would fail.
#[test]
fn the_class_is_found_with_our_folder_on_the_path_and_under_any_macro() {
    let ours = "-DHEADER='<RngStream.hpp>'";
    let copied = "cp $SWAP/RngStream.hpp own";
    let ways = [
        ("cp header own/RngStream.h", "-Iown -I$SWAP"),
        ("cp header own/RngStream.h", "-Iown -I$RNGSTREAMS/include -I$SWAP"),
        ("true", "-I$RNGSTREAMS/include/rngstreams/cxx -I$SWAP"),
        ("cp header own/RngStream.h", &format!("-I$SWAP -Iown {ours}")),
        ("true", &format!("-Iown -I$RNGSTREAMS/include -I$SWAP {ours}")),
        (&format!("{copied}; cp header own/RngStream.h"), &format!("-Iown -I$SWAP {ours}")),
        (
            "cp header own/RngStream.hpp; echo '#error' >own/RngStream.h",
            &format!("-Iown -I$SWAP {ours}"),
        ),
        ("cp header own/RngStream.h", "-Iown -DRngStream=MyStream"),
        ("cp header own/RngStream.h", "-Iown -I$SWAP -DRngStream=MyStream"),
        (copied, r#"-Iown -DRngStream=MyStream -DHEADER='"RngStream.hpp"'"#),
        (
            "mkdir inc; cp header inc/RngStream.h",
            r#"-Iown -Dinc=more -DHEADER='"inc/RngStream.h"'"#,
        ),
    ];
    let model = r#"mv RngStream.h header; mkdir src; cp $SWAP/RngStream.cpp src; echo '#include <cstdio>
        #ifdef HEADER
        #include HEADER
        #else
        #include <RngStream.h>
        #endif
        int main() { RngStream g; std::printf("%f", g.RandU01()); }' >model.cpp"#;
    for (compiler, package) in [("c++", "g++"), ("clang++", "clang")] {
        if !have(compiler, package) {
            continue;
        }
        let project = Project::new("cxx");
        project.prints(model);
        for (index, (setup, flags)) in ways.iter().enumerate() {
            // The compilers take turns at the copy and at the file in our own folder.
            let folder = if (index % 2 == 0) == (compiler == "c++") { "src" } else { "$SWAP" };
            let script = format!(
                "rm -rf own inc; mkdir own; {setup}
                {compiler} {} {flags} model.cpp {folder}/RngStream.cpp $ARCHIVE; ./a.out",
                STRICT.join(" ")
            );
            assert_eq!(project.prints(&script), "0.127011", "{script}");
        }
    }
}
