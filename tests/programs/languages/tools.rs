//! Valid source and ordinary tools, with the headers that look ahead.

use crate::harness::*;
use std::process::Command;

fn run(script: &str) -> String {
    let work = scratch();
    let mut shell = shell(work.path(), script);
    shell.env("SWAP", stage().join("share/rngstreams/swap"));
    shell.env("STAGE", stage()).env("STRICT", STRICT.join(" ")).text()
}

#[test]
fn commas_inline_functions_and_instrumented_builds() {
    for (compiler, package, standard) in [
        ("gcc", "gcc", "-std=c99"),
        ("clang", "clang", "-std=c11"),
        ("g++", "g++", "-std=c++11"),
        ("clang++", "clang", "-std=c++20"),
    ] {
        let language = if standard.contains("++") { "-xc++" } else { "-xc" };
        for flags in [&["-O0"][..], &["-O2"], &["-Os"], &["-O2", "-finstrument-functions"]] {
            if have(compiler, package) {
                let source =
                    ["-DRNGSTREAM_LOOK_AHEAD", language, "c-tests/look_ahead/valid_source.c"];
                let arguments = [&[standard], flags, &source].concat();
                Program::build(Command::new(compiler), stage(), Link::Shared, &arguments)
                    .command()
                    .succeeds();
            }
        }
    }
}

#[test]
fn a_comma_in_cxx98() {
    if have("g++", "g++") {
        run(
            r#"echo 'template <int, int> RngStream pick(); double f() { return RngStream_RandU01(pick<1, 2>()); }' |
            g++ -std=c++98 $STRICT -include "$SWAP/RngStream.h" -xc++ -c -"#,
        );
    }
}

#[test]
fn in_a_cxx20_module() {
    let script = r#"for header in RandomStream.h RngStream.h RngStream.hpp; do
            case $header in
            Random*) new='RandomStream_Create("mrg32k3a", nullptr, 0, 0)' u01='RandomStream_RandU01(g)' die='RandomStream_RandInt(g, 1, 6)' more= ;;
            *.h) new='RngStream_CreateStream("")' u01='RngStream_RandU01(g)' die='RngStream_RandInt(g, 1, 6)' more= ;;
            *) new='RngStream()' u01='g.RandU01()' die='g.RandInt(1, 6)' more=RngStream.cpp ;;
            esac
            cp -R "$STAGE/include/." "$SWAP/." .; cp $header model.h; cp model.h RngStream.h; rm -r compare-parts
            printf 'module;\n#include "model.h"\nexport module dice;
                export inline double draw() { auto g = %s; double u = %s; return u + %s; }' "$new" "$u01" "$die" >dice.cppm
            printf 'import dice;\nint main() { return draw() != 2 + 0.12701112204657714; }' >main.cpp
            for level in -O0 -O2; do
                cxx="$CXX -std=c++20 $level $STRICT"
                $cxx $MAKE_MODULE -c dice.cppm -o dice.o; $cxx $USE_MODULE -c main.cpp
                $cxx main.o dice.o $more "$STAGE/lib/librngstreams.a" -pthread; ./a.out
            done
        done"#;
    for (compiler, package, make, import) in [
        ("g++", "g++", "-fmodules-ts -xc++", "-fmodules-ts"),
        ("clang++-19", "clang-19", "-fmodule-output=dice.pcm", "-fmodule-file=dice=dice.pcm"),
    ] {
        if have(compiler, package) {
            run(&format!("CXX={compiler} MAKE_MODULE='{make}' USE_MODULE='{import}'; {script}"));
        }
    }
}

#[test]
fn swig_sees_the_plain_api() {
    if !have("swig", "swig") || !have("/usr/bin/python3-config", "python3-dev") {
        return;
    }
    let script = r#"wrap() {
            printf '%%module model\n%%{\n#include "%s"\n%%}\n%%include "%s"\n' "$1" "$1" >model.i
            swig -Werror -python $2 -o wrapper.$3 model.i; cp "$SWAP/RngStream.$3" .
            $4 -O2 -shared -fPIC $(/usr/bin/python3-config --includes) -I. wrapper.$3 RngStream.$3 "$STAGE/lib/RngStream.o" -o _model.so
            /usr/bin/python3 -c "from model import *; print($5, [n for n in dir() if 'Ahead' in n or 'Refill' in n])"
        }
        cp "$SWAP/RngStream.h" .; wrap RngStream.h '' c cc 'RngStream_RandU01(RngStream_CreateStream("g"))'
        cp -R "$STAGE/include/RandomStream.h" "$STAGE/include/rngstreams" .; wrap RandomStream.h '' c cc 'RandomStream_RandU01(None)'
        cp "$SWAP/RngStream.hpp" RngStream.h; wrap RngStream.h -c++ cpp c++ 'RngStream("g").RandU01()'"#;
    assert_eq!(run(script), "0.12701112204657714 []\nnan []\n0.12701112204657714 []\n");
}
