//! The tests and examples that need GSL, Random123, OpenMP or MPI.

use crate::core::examples::uninterrupted;
use crate::harness::*;
use std::process::Command;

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
        $cc -DSECOND_FILE -c "$ROOT/c-tests/api/gsl.c" -o second.o; $cc "$ROOT/c-tests/api/gsl.c" second.o $libraries; ./a.out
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

#[test]
fn children_equal_those_of_random123() {
    let mut probe =
        shell(std::path::Path::new(ROOT), "echo '#include <Random123/threefry.h>' | cc -E -");
    if !probe.output().unwrap().status.success() {
        return skip("Random123 (apt-get install librandom123-dev)");
    }
    let program = Program::c("c-tests/exact/random123.c");
    program.succeeds_on_each_backend(&[], native_backends());
    assert_eq!(
        program.command().arg("print").text(),
        include_str!("../../../c-tests/vectors/children.txt")
    );
}

fn have_openmp() -> bool {
    let mut probe = shell(std::path::Path::new(ROOT), "echo | cc -fopenmp -E -");
    let has = probe.output().unwrap().status.success();
    if !has {
        skip("a cc with OpenMP, such as gcc");
    }
    has
}

#[test]
fn openmp_gives_the_serial_bits() {
    if !have_openmp() {
        return;
    }
    let expected = uninterrupted(64);
    let program = Program::build(
        host_compiler(false),
        stage(),
        Link::Shared,
        &["-fopenmp", "examples/c/openmp.c"],
    );
    for threads in ["1", "2", "5"] {
        assert_eq!(program.command().env("OMP_NUM_THREADS", threads).text(), expected);
    }
}

#[test]
fn the_epidemic_is_the_same_on_any_threads_and_after_a_restart() {
    if !have_openmp() {
        return;
    }
    let arguments = ["-fopenmp", "examples/c/epidemic.c"];
    let program = Program::build(host_compiler(false), stage(), Link::Shared, &arguments);
    let whole = program.command().arg("30").env("OMP_NUM_THREADS", "1").text();
    // By the recurrence in exact integers.
    assert!(whole.ends_with("day 30: 27434 ill, 25383 recovered\n"), "{whole}");
    let folder = scratch();
    let part = |(days, threads)| {
        let mut command = program.command();
        command.arg(days).arg(folder.path().join("town")).env("OMP_NUM_THREADS", threads).text()
    };
    assert_eq!([("7", "2"), ("19", "5"), ("30", "3")].map(part).concat(), whole);
}

#[test]
fn mpi_gives_the_serial_bits() {
    // Where several MPIs are installed, these variables choose one.
    let tool = |variable, usual: &str| std::env::var(variable).unwrap_or(usual.into());
    let (mpicc, mpirun) = (tool("MPICC", "mpicc"), tool("MPIRUN", "mpirun"));
    if !have(&mpicc, "libmpich-dev") || !have(&mpirun, "mpich") {
        return;
    }
    // Octave, for one, brings Open MPI's mpicc without its headers.
    let probe = format!("echo '#include <mpi.h>' | {mpicc} -E -xc -");
    if !shell(scratch().path(), &probe).output().unwrap().status.success() {
        return skip("the headers of this mpicc (apt-get install libopenmpi-dev or libmpich-dev)");
    }
    let expected = uninterrupted(64);
    let program =
        Program::build(Command::new(mpicc), stage(), Link::Shared, &["-O2", "examples/c/mpi.c"]);
    for ranks in ["1", "2", "5"] {
        let mut command = program.under(&[&mpirun, "-n", ranks]);
        // Shared memory is enough for MPICH here; Open MPI needs leave to crowd the cores as root.
        command.env("UCX_TLS", "self,sm").env("UCX_LOG_LEVEL", "error");
        let open_mpi = [
            "OMPI_ALLOW_RUN_AS_ROOT",
            "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM",
            "OMPI_MCA_rmaps_base_oversubscribe",
        ];
        assert_eq!(command.envs(open_mpi.map(|name| (name, "1"))).text(), expected);
    }
}
