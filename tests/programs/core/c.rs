//! How C programs use the library, beyond its numbers.

use crate::harness::*;

#[test]
fn objects_built_for_each_old_edition_run_clean() {
    for edition in ["-DEDITION=2011", "-DEDITION=2010", "-DEDITION=0"] {
        let program = Program::build(
            host_compiler(false),
            stage(),
            Link::Shared,
            &[edition, "c-tests/editions.c"],
        );
        program.checked().succeeds();
    }
}

#[test]
fn source_for_each_old_edition_runs_clean() {
    let variants: [&[&str]; 5] = [
        &["-std=c89"],
        &["-std=c11"],
        &["-std=c89", "-DRNGSTREAM_DELETE_BY_VALUE"],
        &["-std=c11", "-DRNGSTREAM_LONG_RANDINT"],
        &["-std=c++98", "-xc++"],
    ];
    for flags in variants {
        if flags.contains(&"-xc++") && !have("c++", "g++") {
            continue;
        }
        let arguments = [flags, &["c-tests/dialects.c"]].concat();
        Program::build(host_compiler(false), stage(), Link::Shared, &arguments)
            .checked()
            .succeeds();
    }
}

#[test]
fn clients_of_the_struct_run_clean() {
    let program = Program::c("c-tests/clients.c");
    program.checked().succeeds();
    program.checked().env("RNGSTREAMS_BACKEND", "portable").succeeds();
}

#[test]
fn bad_input_runs_clean_and_warns_once() {
    let output = Program::c("c-tests/bad_input.c").checked().succeeds();
    assert_eq!(String::from_utf8(output.stderr).unwrap().matches("NULL").count(), 1);
    assert!(output.stdout.is_empty());
}

#[test]
#[cfg(target_os = "linux")]
fn memory_is_as_documented_and_may_run_out() {
    let wrap = "-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc";
    let program =
        Program::build(host_compiler(false), stage(), Link::Static, &[wrap, "c-tests/memory.c"]);
    program.succeeds_on_each_backend(&[], native_backends());
}

#[test]
#[cfg(target_os = "linux")]
fn parallel_fills_start_the_right_threads_or_do_without() {
    let wrap = "-Wl,--wrap=pthread_create,--wrap=pthread_join";
    let program =
        Program::build(host_compiler(false), stage(), Link::Static, &[wrap, "c-tests/workers.c"]);
    program.succeeds_on_each_backend(&[], native_backends());
}

#[test]
fn a_million_records_load_one_at_a_time() {
    Program::c("c-tests/checkpoints.c").command().arg("1000000").succeeds();
}

#[test]
fn generators_and_tables_run_clean() {
    Program::c("c-tests/generators.c").checked().succeeds();
    Program::c("c-tests/inversion.c").checked().succeeds();
}

#[test]
fn the_inline_draws_run_clean() {
    runs_clean(&["c-tests/look_ahead.c"]);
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
            let names = ["RandomStream_Refill", "RandomStream_Calls", "RngStream_LookAhead"];
            assert_eq!(names.map(lacking), [2, 4, 2], "{said}");
        }
    }
}

/// Binding generators read the header as an unoptimised build does.
#[test]
fn without_optimisation_a_draw_is_the_plain_export() {
    let script = r#"cc="cc -Wall -Wredundant-decls -Werror -I$STAGE/include -include RandomStream.h"
        echo 'double (*unoptimised)(RandomStream) = RandomStream_RandU01;' | $cc -O0 -xc -c - -o other.o
        echo 'extern double (*unoptimised)(RandomStream);
            int main(void) { return unoptimised != RandomStream_RandU01; }' >main.c
        $cc -O2 main.c other.o "$STAGE/lib/librngstreams.a" -pthread; ./a.out
        $cc -E -xc /dev/null | awk '/^# / { ours = /RandomStream.h|inline.h/ } ours'"#;
    let seen = shell(scratch().path(), script).env("STAGE", stage()).text();
    assert!(seen.contains("RandomStream_RandU01") && !seen.contains("__"), "{seen}");
}

#[test]
fn gsl_takes_a_stream_as_its_generator() {
    let folder = scratch();
    if !have("gsl-config", "libgsl-dev") {
        return;
    }
    let script = r#"cc="cc -Wall -Wextra -pedantic -Werror -I$STAGE/include $(gsl-config --cflags)"
        libraries="$STAGE/lib/librngstreams.a $(gsl-config --libs)"
        for standard in c89 c2x c++98 c++20; do
            echo '#include <rngstreams/gsl.h>' | $cc -x$(echo $standard | tr -d 0-9x) -std=$standard -c -o header.o -
        done
        $cc -DSECOND_FILE -c "$ROOT/c-tests/gsl.c" -o second.o; $cc "$ROOT/c-tests/gsl.c" second.o $libraries; ./a.out
        $cc -DRNGSTREAM_LOOK_AHEAD "$ROOT/examples/c/gsl.c" $libraries; ./a.out >opaque
        $cc "$ROOT/examples/c/gsl.c" $libraries; ./a.out | cmp - opaque; cat opaque"#;
    let printed = shell(folder.path(), script).env("STAGE", stage()).text();
    // The mean lifetime is 100 Γ(1.5) = 88.62, and the mean repairs take 10.5 and 10.
    let (slow, gain) = (88.62 / 99.12, 88.62 / 98.62 - 88.62 / 99.12);
    assert_eq!(printed.lines().count(), 3);
    for line in printed.lines() {
        let found: Vec<f64> = line.split([' ', ',']).filter_map(|word| word.parse().ok()).collect();
        assert!((found[0] - slow).abs() < 0.01 && (found[1] - gain).abs() < 0.0003, "{line}");
    }
}
