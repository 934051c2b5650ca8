//! The projects in `c-tests/fixtures/projects` go through the manual's steps, and end up on this library.

use crate::harness::*;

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
fn c_with_the_header_too() {
    let project = Project::new("c");
    let script = r#"cp $SWAP/RngStream.c $SWAP/RngStream.h .; cp "$ROOT/examples/c/dice.c" main.c
        for level in -O0 -O2; do rm -f *.o; make -s CFLAGS="-I. $level" LDLIBS=$ARCHIVE; ./model; nm -u main.o; done"#;
    let printed = project.prints(script);
    assert_eq!(
        printed.matches("dice: 1 2 2 5 2\nfirst uniform: 0.127011\n").count(),
        2,
        "{printed}"
    );
    assert_eq!(printed.matches("RngStream_CreateAhead").count(), 2, "{printed}");
}

#[test]
fn a_c_program_that_needs_the_struct_does_not_compile() {
    let project = Project::new("c");
    project.prints("cp $SWAP/RngStream.c $SWAP/RngStream.h .");
    project.fails_with("cc -c main.c", "incomplete");
    for use_of_it in ["g->Cg[0]", "sizeof *g"] {
        let script = format!(
            "echo 'int f(RngStream g) {{ return {use_of_it}; }}' | cc -include RngStream.h -xc -c -"
        );
        project.fails_with(&script, "RngStream_InfoState");
    }
}
