//! Old programs with the header swapped too.

use crate::harness::*;
use std::process::Command;

const C_HEADER: &str =
    concat!("-include", env!("CARGO_MANIFEST_DIR"), "/share/rngstreams/swap/RngStream.h");
const CXX_HEADER: &str =
    concat!("-include", env!("CARGO_MANIFEST_DIR"), "/share/rngstreams/swap/RngStream.hpp");

/// Pairs of a C and a C++ compiler.
fn compilers() -> impl Iterator<Item = (&'static str, &'static str)> {
    let all = [("gcc", "g++", "g++"), ("clang", "clang++", "clang")].into_iter();
    all.filter(|(_, cxx, package)| have(cxx, package)).map(|(c, cxx, _)| (c, cxx))
}

#[test]
fn the_traces_and_texts_are_those_of_the_plain_swap() {
    for (c, cxx) in compilers() {
        let build = |compiler, arguments: &[&str]| {
            Program::build(
                Command::new(compiler),
                stage(),
                Link::Shared,
                &[&["-O2"], arguments].concat(),
            )
        };
        let class = |file| {
            build(
                cxx,
                &[
                    CXX_HEADER,
                    "-std=c++98",
                    "-Wno-long-long",
                    "share/rngstreams/swap/RngStream.cpp",
                    file,
                ],
            )
        };
        build(c, &[C_HEADER, "c-tests/exact/trace.c"]).replays_traces(&[], native_backends());
        let trace = class("c-tests/cxx/trace.cpp");
        trace.replays_traces(&[], native_backends());
        if c == "gcc" {
            trace.checked().args(["edges.trace", "fill"]).succeeds();
            assert_prints(&mut class("c-tests/cxx/texts.cpp").command(), "c-tests/cxx/texts");
            assert_prints(
                &mut build(c, &[C_HEADER, "c-tests/api/texts.c"]).command(),
                "c-tests/api/texts",
            );
        }
    }
}

#[test]
fn streams_can_be_moved_and_outlive_their_destructors() {
    for (_, cxx) in compilers() {
        for level in ["-O0", "-O2"] {
            let files = ["share/rngstreams/swap/RngStream.cpp", "c-tests/cxx/moves.cpp"];
            let arguments = [&[level, "-std=c++11", CXX_HEADER], &files[..]].concat();
            Program::build(Command::new(cxx), stage(), Link::Shared, &arguments)
                .checked()
                .succeeds();
        }
    }
}

#[test]
fn a_programs_own_sums_keep_their_digits() {
    let script = r#"sums() { $CC -w "$@" -I"$STAGE/include" $SOURCES -x none "$STAGE/lib/librngstreams.a" -pthread; ./a.out; }
        [ $LANGUAGE = c ] || cp "$SWAP/RngStream.cpp" "$OLD" .
        for level in -O0 -O2 "-O3 $NATIVE" -Ofast "-Ofast $NATIVE"; do
            sums $level -include "$OLD" -DRANDOMSTREAM_NO_INLINE >plain
            sums $level -include "$NEW" | diff plain - >&2
        done
        sums $level -ffp-contract=fast -include "$NEW" -DRNGSTREAMS_INLINE | grep draws >forced
        grep draws plain | diff - forced >&2"#;
    let swap = stage().join("share/rngstreams/swap");
    let file = source("c-tests/look_ahead/sums.c").display().to_string();
    for (c, cxx) in compilers() {
        for (compiler, language, new, more) in
            [(c, "c", "RngStream.h", ""), (cxx, "cxx", "RngStream.hpp", "RngStream.cpp")]
        {
            let sources = format!("-x{} {file} {more}", language.replace('x', "+"));
            let native = if cfg!(target_arch = "x86_64") { "-march=native" } else { "-g0" };
            shell(scratch().path(), script)
                .envs([
                    ("CC", compiler),
                    ("LANGUAGE", language),
                    ("SOURCES", &sources),
                    ("NATIVE", native),
                ])
                .envs([("STAGE", stage()), ("SWAP", &swap), ("NEW", &swap.join(new))])
                .env("OLD", source(&format!("c-tests/fixtures/projects/{language}/RngStream.h")))
                .succeeds();
        }
    }
}

#[test]
#[cfg(target_arch = "x86_64")]
fn each_build_gets_the_inline_draws_that_are_safe_in_it() {
    // An inline uniform moves the pointer by 8; an inline whole number is converted in the caller.
    let script = r#"inlined() { echo "$1" | $CC -O2 $FLAGS -I"$ROOT/include" -DRNGSTREAM_LOOK_AHEAD -include RngStream.h \
            -include RandomStream.h -xc -S -o - - | grep -cE "$2" | sed 's/^[1-9].*/1/'; }
        inlined 'double f(RngStream g) { return RngStream_RandU01(g); }' '160\('
        inlined 'int f(RngStream g) { return RngStream_RandInt(g, 1, 6); }' '160\('
        inlined 'double f(RandomStream g) { return RandomStream_Normal(g, 0, 1); }' RandomStream_Calls
        inlined 'double f(RandomStream g) { return RandomStream_RandU01(g); }' RandomStream_Refill"#;
    for (compiler, flags, expected) in [
        ("gcc", "", "1111"),
        ("gcc", "-mfma", "0001"),
        ("gcc", "-ffast-math", "0001"),
        ("gcc", "-funsafe-math-optimizations", "0001"),
        ("gcc", "-mfpmath=387", "0001"),
        ("gcc", "-mfpmath=sse,387", "0001"),
        ("gcc", "-mfma -ffast-math -DRNGSTREAMS_INLINE", "1111"),
        ("gcc", "-mfpmath=387 -DRNGSTREAMS_INLINE", "1001"),
        ("gcc", "-DRNGSTREAMS_INLINE -DRANDOMSTREAM_NO_INLINE", "0000"),
        ("clang", "-mfma", "1111"),
        ("clang", "-ffast-math", "0001"),
        ("clang", "-fsanitize=memory -DRNGSTREAMS_INLINE", "0000"),
    ] {
        if have(compiler, compiler) {
            let found =
                shell(scratch().path(), script).envs([("CC", compiler), ("FLAGS", flags)]).text();
            assert_eq!(found.replace('\n', ""), expected, "{compiler} {flags}");
        }
    }
}

#[test]
fn the_c_header_stands_alone_with_each_editions_flags() {
    let project = Project::new("c");
    project.prints(
        r#"rm RngStream.h; cp $SWAP/RngStream.c .; cp $SWAP/RngStream.h RngStreams.h
        sed '/->Cg/d' "$ROOT/c-tests/compatibility/dialects.c" >main.c"#,
    );
    let mut builds = vec![
        "cc -std=c89",
        "cc -std=c2x -O2",
        "cc -std=c89 -O2 -DRNGSTREAM_DELETE_BY_VALUE",
        "cc -std=c11 -O2 -DRNGSTREAM_LONG_RANDINT",
        "cc -std=c89 -DRNGSTREAM_LONG_RANDINT -DRngStream_RandInt=RngStream_RandIntAsLong",
        "cc -std=c11 -DRNGSTREAM_DELETE_BY_VALUE -DRngStream_DeleteStream=RngStream_DeleteStreamByValue",
    ];
    builds.extend(have("c++", "g++").then_some("c++ -xc++ -std=c++98 -O2"));
    builds.extend(
        have("clang++", "clang").then_some("clang++ -xc++ -std=c++20 -O2 -Wold-style-cast"),
    );
    for build in builds {
        project.prints(&format!(
            "{build} {} -I. main.c RngStream.c -x none $ARCHIVE -pthread; ./a.out",
            STRICT.join(" ")
        ));
    }
}

#[test]
fn a_half_rebuilt_cxx_program_fails_to_link() {
    if !have("c++", "g++") {
        return;
    }
    let project = Project::new("cxx");
    let expected = "0.127011 0.872989 3692455944\n";
    let make = "make -s LDLIBS=$ARCHIVE";
    assert_eq!(
        project.prints(&format!("cp $SWAP/RngStream.cpp .; {make}; {AGE}; ./model")),
        expected
    );
    project.prints("mkdir old; mv *.o old; cp $SWAP/RngStream.hpp RngStream.h");
    assert_eq!(project.prints(&format!("{make}; ./model")), expected);
    for stale in ["main.o", "part.o", "RngStream.o"] {
        let others = format!("$(ls *.o | grep -v {stale})");
        project.fails_with(&format!("c++ old/{stale} {others} $ARCHIVE"), "RngStream");
    }
    // This object calls no method.
    project.prints(r#"echo 'void copy(RngStream &to, RngStream &from) { to = from; }' >copy.cpp
        echo 'void copy(RngStream &, RngStream &); int main() { RngStream a, b; copy(a, b); }' >caller.cpp"#);
    let link = |header| {
        format!(
            "c++ -include {header} -c copy.cpp; c++ -include RngStream.h caller.cpp copy.o RngStream.o $ARCHIVE"
        )
    };
    project.prints(&link("RngStream.h"));
    project.fails_with(&link(r#""$ROOT/c-tests/fixtures/projects/cxx/RngStream.h""#), "copy");
}

/// The older libraries' streams and blocks are not as the inline draws expect.
#[test]
#[cfg(target_os = "linux")]
fn no_inline_draw_starts_on_an_older_library() {
    let script = r#"echo 'static double u[1], *values[2] = {u, u + 1}; void *RngStream_CreateStream() { return u; }
            void *RandomStream_Create() { return values; } double RandomStream_RandU01() { return 0; }' >older.c
        cc -shared -fPIC older.c -o librngstreams.so.0
        any='RandomStream_Create("mrg32k3a", 0, 0, 0)'
        for draw in "RandomStream_RandU01($any)" "RandomStream_Normal($any, 0, 1)" "RandomStream_RandInt($any, 0, 1)" \
            'RngStream_RandU01(RngStream_CreateStream(""))'; do
            echo "double draw(void) { return $draw; } int main() { return draw() > 1; }" >main.c
            for flags in "-fpie -pie" "-fno-pie -no-pie"; do
                $COMPILER -O2 $flags -I"$STAGE/include" -DRNGSTREAM_LOOK_AHEAD -include RandomStream.h -include RngStream.h \
                    main.c -Wl,-z,lazy -L"$STAGE/lib" -lrngstreams
                LD_LIBRARY_PATH="$STAGE/lib" ./a.out; ! LD_LIBRARY_PATH=. ./a.out 2>&1
            done
        done"#;
    for (compiler, package) in [("cc", "gcc"), ("c++", "g++"), ("clang", "clang")] {
        if have(compiler, package) {
            let folder = scratch();
            let said =
                shell(folder.path(), script).env("STAGE", stage()).env("COMPILER", compiler).text();
            let lacking = |name| said.matches(&format!("undefined symbol: {name}")).count();
            let names = ["RandomStream_", "RngStream_CreateAhead"];
            assert_eq!(names.map(lacking), [6, 2], "{said}");
        }
    }
}
