//! How C programs use the library, beyond its numbers.

use crate::harness::*;

#[test]
#[cfg(target_os = "linux")]
fn memory_is_as_documented_and_may_run_out() {
    let wrap = "-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc";
    let program = Program::build(
        host_compiler(false),
        stage(),
        Link::Static,
        &[wrap, "c-tests/api/memory.c"],
    );
    program.succeeds_on_each_backend(&[], native_backends());
}

#[test]
#[cfg(target_os = "linux")]
fn parallel_fills_start_the_right_threads_or_do_without() {
    let wrap = "-Wl,--wrap=pthread_create,--wrap=pthread_join";
    let program = Program::build(
        host_compiler(false),
        stage(),
        Link::Static,
        &[wrap, "c-tests/api/workers.c"],
    );
    program.succeeds_on_each_backend(&[], native_backends());
}

#[test]
fn a_million_records_load_one_at_a_time() {
    Program::c("c-tests/api/checkpoints.c").command().arg("1000000").succeeds();
}

#[test]
fn each_first_draw_from_a_position_heeds_the_verbose_variable() {
    let script = r#"for call in 'RandU01(&p)' 'RandU01Float(&p)' 'RandRaw(&p)' 'RandInt(&p, 1, 6)' 'Spawn(&p)' 'FillU01(&p, 1, &u, 1)'; do
            echo "RngPosition p = {{1, 2, 3, 4, 5, 6}}; double u; int main(void) { RngPosition_$call; return p.words[0] != 2; }" |
                cc -include "$STAGE/include/RngPosition.h" -xc - -xnone "$STAGE/lib/librngstreams.a" -pthread
            RNGSTREAMS_VERBOSE=1 ./a.out 2>&1
        done"#;
    let line = format!("rngstreams {}, {}\n", env!("CARGO_PKG_VERSION"), native_backends()[0]);
    assert_eq!(shell(scratch().path(), script).env("STAGE", stage()).text(), line.repeat(6));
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
fn threads_that_share_a_stream_stay_within_its_block() {
    Program::c("c-tests/look_ahead/shared.c").succeeds_on_each_backend(&[], native_backends());
}

#[test]
#[cfg(target_os = "linux")]
fn no_plain_struct_is_taken_for_one_that_looks_ahead() {
    let arguments = ["-Wl,--wrap=free", "c-tests/look_ahead/neighbours.c"];
    Program::build(host_compiler(false), stage(), Link::Static, &arguments).command().succeeds();
}
