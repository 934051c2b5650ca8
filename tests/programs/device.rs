//! `device.h`: run on the host and on OpenCL, and compiled for GPUs.

use crate::harness::*;
use std::process::Command;

const COMPARE: &str = "c-tests/device/compare.c";

fn run(script: &str) -> String {
    shell(scratch().path(), script).text()
}

#[test]
fn on_the_host_with_every_fusion_allowed() {
    let linux = cfg!(target_os = "linux");
    for (compiler, flags) in [("cc", "-O0"), ("cc", "-fopenmp"), ("cc", "-O3"), ("clang", "-O3")] {
        if (linux || flags != "-fopenmp") && have(compiler, compiler) {
            let native = if cfg!(target_arch = "x86_64") { "-march=native" } else { "-g0" };
            let arguments = [flags, native, "-ffp-contract=fast", COMPARE];
            Program::build(Command::new(compiler), stage(), Link::Static, &arguments)
                .command()
                .arg("edges.trace")
                .succeeds();
        }
    }
}

fn have_opencl() -> bool {
    let probe = "test -n \"$(ls /etc/OpenCL/vendors)\"; echo '#include <CL/cl.h>' | cc -E -";
    let found = shell(scratch().path(), probe).output().unwrap().status.success();
    if !found {
        skip("OpenCL (apt-get install pocl-opencl-icd ocl-icd-opencl-dev)");
    }
    found
}

/// PoCL's cache would not notice a change in an included file.
fn on_opencl(program: &Program, folder: &str) -> Command {
    let mut command = program.command();
    command.current_dir(source(folder)).env("POCL_KERNEL_CACHE", "0");
    command
}

#[test]
fn on_opencl_with_any_work_group_size() {
    if have_opencl() {
        let program = Program::build(
            host_compiler(false),
            stage(),
            Link::Static,
            &["-DOPENCL", COMPARE, "-lOpenCL"],
        );
        on_opencl(&program, "c-tests/device")
            .args(["../vectors/edges.trace", "../../include"])
            .succeeds();
    }
}

#[test]
fn the_opencl_example_gives_the_serial_digits() {
    if !have_opencl() {
        return;
    }
    let files = ["examples/opencl/inventory.c", "-lOpenCL"];
    let program = Program::build(host_compiler(false), stage(), Link::Static, &files);
    let example = || on_opencl(&program, "examples/opencl");
    let serial = example().arg("--serial").text();
    assert!(serial.lines().count() == 7 && serial.contains("best: s = "), "{serial}");
    assert_eq!(example().arg("../../include").text(), serial);
    assert_eq!(example().args(["../../include", "5"]).text(), serial);

    let no_drivers = scratch();
    let output =
        example().arg("../../include").env("OCL_ICD_VENDORS", no_drivers.path()).output().unwrap();
    assert!(
        !output.status.success()
            && String::from_utf8_lossy(&output.stderr).contains("pocl-opencl-icd")
    );
}

#[test]
#[cfg(target_os = "linux")]
fn for_cuda_hip_and_opencl_without_doubles() {
    if !have("clang++", "clang") {
        return;
    }
    let strict = r#"-O2 -Wall -Wextra -Werror -I"$ROOT/include""#;
    let exercise = r#""$ROOT/c-tests/device/exercise.h""#;
    let cuda = format!(
        "clang++ {strict} -x cuda --cuda-device-only -nocudainc -nocudalib --cuda-gpu-arch=sm_70 -S -o -"
    );
    let example = r#"-include "$ROOT/c-tests/device/no_toolkit.h" "$ROOT/examples/cuda/dice.cu""#;
    for ptx in [run(&format!("{cuda} {exercise}")), run(&format!("{cuda} {example}"))] {
        // The norm is only ever a factor of mul.rn, which the assembler may not fuse.
        let with_norm: Vec<_> =
            ptx.lines().filter(|line| line.contains("0d3DF000000D00000B")).collect();
        assert!(!with_norm.is_empty() && with_norm.iter().all(|line| line.contains("mov.f64")));
        assert!(
            ptx.contains("mul.rn.f64")
                && ptx.contains(".const")
                && !ptx.contains("div.")
                && !ptx.contains("rem.u64")
        );
        // What is fused is the exact product with 2^−24.
        assert!(
            ptx.lines()
                .filter(|line| line.contains("fma."))
                .all(|line| line.contains("0d3E70000000000000"))
        );
    }

    let hip = "-x hip --cuda-device-only --no-gpu-bundle-output -nogpuinc -nogpulib --offload-arch=gfx90a";
    assert!(
        run(&format!("clang++ {strict} {hip} -S -o - {exercise}")).contains(".amdhsa_kernel run")
    );

    let kernel = "__kernel void k(__global uint *z) { RngDevice_Stream g; RngDevice_InitStreamAt(&g, 0, *z);
        RngDevice_ResetSubstreamAt(&g, *z); RngDevice_ResetNextSubstream(&g); *z = RngDevice_RandRaw(&g); }";
    let opencl = "-x cl -cl-std=CL1.2 -target spir64 -Xclang -cl-ext=-cl_khr_fp64 -include rngstreams/device.h";
    let code = run(&format!("echo '{kernel}' | clang {strict} {opencl} -S -emit-llvm -o - -"));
    assert!(code.contains("spir_kernel") && !code.contains("double"));
}
