//! The headers under each compiler and standard, and the C++ classes.

use crate::harness::*;
use std::fs;
use std::process::Command;

const CXX_FOLDER: &str = concat!("-I", env!("CARGO_MANIFEST_DIR"), "/include/rngstreams/cxx");
const MODULE: &str = "include/rngstreams/fortran/rngstreams.f90";

fn compiles(compiler: &str, flags: &[&str], header: &str) {
    let folder = scratch();
    let file = folder.path().join("user");
    fs::write(
        &file,
        format!("#include <{header}>\n#include <{header}>\nint main(void) {{ return 0; }}\n"),
    )
    .unwrap();
    let mut command = Command::new(compiler);
    command.args(STRICT).args(flags).args(["-fsyntax-only", "-Wshadow", "-Wconversion", "-I"]);
    command.arg(source("include")).arg(file).succeeds();
}

fn headers_compile(c: &str, cxx: &str) {
    for header in [
        "RngStream.h",
        "RngStreams.h",
        "RandomStream.h",
        "RngInvert.h",
        "RngPosition.h",
        "rngstreams/rngs/rngs.h",
        "rngstreams/device.h",
        "rngstreams/device_invert.h",
        "rngstreams/device_position.h",
        "rngstreams/transfer.h",
    ] {
        for flags in [
            ["-xc", "-std=c89"],
            ["-xc", "-std=c2x"],
            ["-xc++", "-std=c++98"],
            ["-xc++", "-std=c++20"],
        ] {
            compiles(c, &flags, header);
            // Only an optimised build sees the inline functions.
            if header.contains("Stream.h") || header.contains("transfer") {
                compiles(c, &[&flags[..], &["-O2", "-DRNGSTREAM_LOOK_AHEAD"]].concat(), header);
            }
        }
    }
    for header in ["RngStream.h", "RandomStream.hpp", "RngInvert.hpp", "RngPosition.hpp"] {
        compiles(
            cxx,
            &["-xc++", "-std=c++11", "-fno-exceptions", "-DRNGSTREAM_LOOK_AHEAD"],
            &format!("rngstreams/cxx/{header}"),
        );
    }
    for standard in ["-std=c++98", "-std=c++20"] {
        let arguments = [standard, "c-tests/cxx/classes.cpp"];
        Program::build(Command::new(cxx), stage(), Link::Shared, &arguments).command().succeeds();
    }
}

#[test]
fn headers_compile_under_gcc() {
    if have("g++", "g++") {
        headers_compile("gcc", "g++");
    }
}

#[test]
fn headers_compile_under_clang() {
    if have("clang++", "clang") {
        headers_compile("clang", "clang++");
    }
}

/// MSVC is not here, so its macros stand in for it.
#[test]
fn the_headers_read_msvcs_macros() {
    if !have("c++", "g++") {
        return;
    }
    let script = r#"printf '#include <%s>\n' algorithm cstring iostream stdexcept string >user.cpp
        printf '#undef __cplusplus\n#define __cplusplus 199711L\n#define _MSVC_LANG 201402L\n' >>user.cpp
        printf '#include <rngstreams/cxx/%s>\n' RngStream.h RandomStream.hpp >>user.cpp
        echo 'unsigned draw(RngStream &a, rngstreams::RandomStream &b) { return a() + b(); }' >>user.cpp
        c++ -w -fsyntax-only -I"$ROOT/include" user.cpp
        for version in 200203 201307; do
            cc -E -D_OPENMP=$version "$ROOT/include/rngstreams/device.h" | grep -c 'declare target' || true
        done"#;
    assert_eq!(shell(scratch().path(), script).text(), "0\n4\n");
}

#[test]
fn cxx_gives_the_same_bits_and_its_own_texts() {
    if !have("c++", "g++") {
        return;
    }
    let build =
        |file| Program::build(host_compiler(true), stage(), Link::Shared, &[CXX_FOLDER, file]);
    build("c-tests/cxx/trace.cpp").replays_traces(&[], native_backends());
    assert_prints(&mut build("c-tests/cxx/texts.cpp").command(), "c-tests/cxx/texts");
    build("c-tests/cxx/classes.cpp").checked().succeeds();
    for draws in ["-UINLINE", "-DINLINE"] {
        let arguments = [draws, "c-tests/cxx/position_engine.cpp"];
        Program::build(host_compiler(true), stage(), Link::Shared, &arguments)
            .under(&WITHIN_A_MINUTE)
            .succeeds();
    }
    build("c-tests/cxx/long_input.cpp").under(&WITHIN_A_MINUTE).succeeds();
}

#[test]
fn every_c_function_reaches_cxx_and_fortran() {
    let read = |file: &str| fs::read_to_string(source(file)).unwrap();
    let cxx = ["RngStream.h", "classic.hpp", "manners.hpp", "RandomStream.hpp", "RngInvert.hpp"]
        .map(|file| read(&format!("include/rngstreams/cxx/{file}")))
        .concat();
    let fortran = read(MODULE);
    let internal = [
        "rng_stream/editions",
        "for_headers/bindings",
        "for_headers/inline_draws",
        "for_headers/look_ahead",
        "for_headers/reading",
    ]
    .map(|module| read(&format!("src/ffi/{module}.rs")))
    .concat();
    // The class does these by itself, or through the functions for bindings.
    let implicit = [
        "RngStream_Assign",
        "RngStream_CopyStream",
        "RngStream_DeleteStream",
        "RngStream_IncreasedPrecis",
        "RngStream_RandInt",
        "RngStream_RandLong",
        "RngStream_RandRaw",
        "RngStream_RandU01",
        "RngStream_ResetStartSubstream",
        "RngStream_SetAntithetic",
        "RngStream_WriteState",
        "RngStream_WriteStateFull",
    ];
    let is_internal = |name| {
        [" fn ", " static ", " static mut "].iter().any(|kind| {
            ['(', ':'].iter().any(|end| internal.contains(&format!("{kind}{name}{end}")))
        })
    };
    // Both languages' AdvanceState is the one with 64 bits, and a fork declares its step itself.
    let is_apart = |name: &str| {
        name.starts_with("Rngs_")
            || ["RngStream_AdvanceState64", "RngStream_RandU01Of"].contains(&name)
    };
    for name in exports().iter().filter(|&&name| !is_apart(name) && !is_internal(name)) {
        let is_in = |text: &str| {
            text.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == *name)
        };
        // Generic subroutines stand for these.
        let is_left_out = ["RngPosition_DeriveArray", "RngPosition_RandU01Float"].contains(name);
        assert!(
            is_left_out || is_in(&fortran[..fortran.find("type :: RngStream").unwrap()]),
            "Fortran lacks {name}"
        );
        // C++ takes RngPosition.h as it is.
        let is_plain = name.starts_with("RngPosition_");
        assert!(is_in(&cxx) || implicit.contains(name) || is_plain, "C++ lacks {name}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn cxx_under_the_other_standard_library() {
    let mut probe = shell(
        std::path::Path::new(ROOT),
        "echo '#include <string>' | clang++ -stdlib=libc++ -xc++ -E -",
    );
    if !probe.output().unwrap().status.success() {
        return skip("libc++ (apt-get install clang libc++-dev libc++abi-dev)");
    }
    let arguments = ["-stdlib=libc++", "-std=c++17", "c-tests/cxx/classes.cpp"];
    Program::build(Command::new("clang++"), stage(), Link::Shared, &arguments).command().succeeds();
}
