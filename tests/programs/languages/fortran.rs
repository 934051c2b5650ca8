//! Both Fortran modules.

use crate::harness::*;
use std::process::Command;
use tempfile::TempDir;

/// A module, compiled once for several programs.
pub struct Module {
    name: &'static str,
    compiler: &'static [&'static str],
    folder: TempDir,
}

pub const GFORTRAN: [&str; 4] = ["gfortran", "-std=f2008", "-O2", "-fopenmp"];

impl Module {
    pub fn new(name: &'static str, compiler: &'static [&'static str]) -> Self {
        let module = Self { name, compiler, folder: scratch() };
        let file = source(&format!("include/rngstreams/fortran/{name}.f90"));
        module.compiler().args(["-c", "-o", "module.o"]).arg(file).succeeds();
        module
    }

    fn compiler(&self) -> Command {
        let mut compiler = Command::new(self.compiler[0]);
        compiler.args(&self.compiler[1..]).current_dir(self.folder.path());
        // flang has no more warnings to turn on.
        compiler.args(if self.compiler[0] == "gfortran" { &STRICT[..] } else { &["-Werror"] });
        compiler
    }

    pub fn program(&self, file: &str) -> Program {
        let mut compiler = self.compiler();
        // The test programs rely on this, though the modules must not.
        compiler.args(self.compiler.contains(&"-fno-realloc-lhs").then_some("-frealloc-lhs"));
        compiler.arg(format!("-DMODULE={}", self.name));
        compiler.arg(format!("-DVALUES={}", u8::from(self.name.ends_with("value"))));
        compiler.arg("-I").arg(self.folder.path()).arg(self.folder.path().join("module.o"));
        Program::link(compiler, stage(), Link::Shared, &[file])
    }

    fn passes_the_shared_tests(&self) {
        self.program("c-tests/fortran/trace.F90").replays_traces(&[], native_backends());
        self.program("c-tests/fortran/extensions.F90").checked().succeeds();
        self.program("c-tests/fortran/positions.F90").checked().succeeds();
        self.program("c-tests/fortran/threads.F90").command().succeeds();
        let refusals = self.program("c-tests/fortran/refusals.F90");
        assert_prints(&mut refusals.command(), "c-tests/fortran/refusals");
    }
}

#[test]
fn handles() {
    if !have("gfortran", "gfortran") {
        return;
    }
    let module = Module::new("rngstreams", &GFORTRAN);
    module.passes_the_shared_tests();
    module.program("c-tests/fortran/shared_struct.f90").command().succeeds();
    let mut trapping = Command::new("gfortran");
    trapping.arg("-ffpe-trap=invalid,zero,overflow,underflow,denormal");
    let own_interface =
        Program::build(trapping, stage(), Link::Shared, &["examples/fortran/bind_c.f90"]);
    assert_eq!(own_interface.command().text(), "first uniform: 0.127011\n");

    // gfortran writes through to a pipe, but holds text back from a file.
    let texts = module.program("c-tests/fortran/texts.F90");
    assert_prints(&mut texts.under(&WITHIN_A_MINUTE), "c-tests/fortran/texts");
    let script =
        r#"d=$(dirname "$0"); "$0" >"$d/out" 2>"$d/err" && cat "$d/out" && cat "$d/err" >&2"#;
    assert_prints(&mut texts.under(&["sh", "-c", script]), "c-tests/fortran/texts");
}

#[test]
fn values() {
    if !have("gfortran", "gfortran") {
        return;
    }
    let module = Module::new("rngstreams_value", &GFORTRAN);
    module.passes_the_shared_tests();
    let texts = module.program("c-tests/fortran/texts.F90");
    assert_prints(&mut texts.under(&WITHIN_A_MINUTE), "c-tests/fortran/texts");
    let values = module.program("c-tests/fortran/values.f90");
    values.command().succeeds();
    values.checked().env("OMP_WAIT_POLICY", "passive").succeeds();

    // 251,505 of the 320,000 points, by the recurrence in exact integers.
    let example = module.program("examples/fortran/openmp.f90");
    for threads in ["1", "2", "5"] {
        let printed = example.command().env("OMP_NUM_THREADS", threads).text();
        assert_eq!(printed, "pi is about 3.143813\n");
    }
}

#[test]
fn under_old_codes_flags_and_run_time_checks() {
    if have("gfortran", "gfortran") {
        for name in ["rngstreams", "rngstreams_value"] {
            let flags = &[
                "gfortran",
                "-std=f2008",
                "-fdefault-integer-8",
                "-fno-automatic",
                "-fno-realloc-lhs",
                "-fcheck=bounds,pointer",
            ];
            let module = Module::new(name, flags);
            // Threads would share a static variable.
            let listing = Command::new("nm").arg(module.folder.path().join("module.o")).text();
            assert!(!listing.contains(" b "), "{listing}");
            module.program("c-tests/fortran/extensions.F90").checked().succeeds();
            let refusals = module.program("c-tests/fortran/refusals.F90");
            assert_prints(&mut refusals.command(), "c-tests/fortran/refusals");
        }
    }
}

#[test]
#[cfg(target_arch = "x86_64")]
fn flags_that_change_a_kind_stop_the_compiler() {
    if !have("gfortran", "gfortran") {
        return;
    }
    for flag in ["-freal-8-real-16", "-freal-8-real-10", "-finteger-4-integer-8"] {
        for name in ["rngstreams", "rngstreams_value"] {
            let script = format!(
                r#"! gfortran -fsyntax-only -fmax-errors=1 {flag} "$ROOT/include/rngstreams/fortran/{name}.f90" 2>&1"#
            );
            let complaint = shell(scratch().path(), &script).text();
            assert!(complaint.contains("without flags that change a kind"), "{complaint}");
        }
    }
    // This one leaves all but the fills of floats.
    let script = r#"echo 'use rngstreams; type(RngStream) :: g; real :: x(2); g = RngStream_CreateStreamAt(stream=7)
            call RngStream_FillU01(g, x); print "(f18.16)", RngStream_RandU01(g); end' >main.f90
        gfortran -freal-4-real-16 "$ROOT/include/rngstreams/fortran/rngstreams.f90" main.f90 "$STAGE/lib/RngStream.o"
        ./a.out 2>&1"#;
    let printed = shell(scratch().path(), script).env("STAGE", stage()).text();
    assert!(
        printed.contains("widened real32") && printed.contains("0.8251843148931716"),
        "{printed}"
    );
}

#[test]
#[cfg(target_os = "linux")]
fn a_static_program_ends_well_and_keeps_its_output() {
    if have("gfortran", "gfortran") {
        let script = r#"sed 's/^end program/open (9, asynchronous="yes"); write (9, *, asynchronous="yes") 1; close (9); end/' \
                "$ROOT/examples/fortran/bind_c.f90" >closing.f90
            for flags in -static "-static -fopenmp" "-static-pie -Wl,--gc-sections" -static-libgfortran; do
                gfortran $flags closing.f90 "$STAGE/lib/librngstreams.a"; ./a.out >log; cat log
            done"#;
        let printed = shell(scratch().path(), script).env("STAGE", stage()).text();
        assert_eq!(printed, "first uniform: 0.127011\n".repeat(4));
    }
}

#[test]
fn no_long_array_is_copied_to_the_stack() {
    if have("gfortran", "gfortran") {
        for name in ["rngstreams", "rngstreams_value"] {
            let module = Module::new(name, &["gfortran", "-Ofast"]);
            let program = module.program("c-tests/fortran/long_arrays.F90");
            program.under(&["sh", "-c", r#"ulimit -s 1024; "$0""#]).succeeds();
        }
    }
}

#[test]
fn under_flang() {
    if have("flang-new-19", "flang-19") {
        for name in ["rngstreams", "rngstreams_value"] {
            let module = Module::new(name, &["flang-new-19", "-L/usr/lib/llvm-19/lib"]);
            module.program("c-tests/fortran/extensions.F90").command().succeeds();
            module.program("c-tests/fortran/positions.F90").command().succeeds();
        }
    }
}
