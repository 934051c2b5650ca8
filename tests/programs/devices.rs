//! `device.h` and `device_invert.h`: run on the host and on OpenCL, and compiled for GPUs.

use crate::harness::*;
use std::process::Command;

/// Each program that compares a header with the library, and the vectors that it reads.
const COMPARISONS: [(&str, &str); 2] =
    [("c-tests/device/compare.c", "edges.trace"), ("c-tests/device/variates.c", "quantiles.txt")];

pub fn compare_on_the_host(compiler: &str, flags: &[&str]) {
    for (file, vectors) in COMPARISONS {
        let native = if cfg!(target_arch = "x86_64") { "-march=native" } else { "-g0" };
        let arguments = [flags, &[native, "-ffp-contract=fast", file]].concat();
        let program = Program::build(Command::new(compiler), stage(), Link::Static, &arguments);
        program.command().arg(vectors).succeeds();
    }
}

fn run(script: &str) -> String {
    shell(scratch().path(), script).text()
}

#[test]
fn on_the_host_with_every_fusion_allowed() {
    compare_on_the_host("cc", &["-O0"]);
    compare_on_the_host("cc", &["-O3"]);
    if have("clang", "clang") {
        compare_on_the_host("clang", &["-O3"]);
    }
}

/// `make test-cross` links the same programs for a GPU.
#[test]
#[cfg(target_os = "linux")]
fn under_openmp_and_openacc() {
    for flags in [&["-fopenmp"][..], &["-fopenacc"], &["-fopenmp", "-fopenacc"]] {
        compare_on_the_host("gcc", &[flags, &["-O2", "-foffload=disable"]].concat());
    }
}

#[test]
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
fn flags_that_would_change_the_bits_do_not_compile() {
    let compile = |header: &str, draw: &str, flag: &str| {
        let script = format!(
            r#"echo 'int printf(const char *, ...); int main(void) {{
                RngDevice_Stream g = {{{{12345, 12345, 12345, 12345, 12345, 12345}}}};
                printf("%.17g", {draw}); }}' |
            gcc -O2 {flag} -Werror=implicit -xc -include "$ROOT/include/rngstreams/{header}" - 2>&1 && ./a.out || true"#
        );
        run(&script)
    };
    let (uniform, normal) =
        ("RngDevice_RandU01(&g)", "RngDevice_Normal(RngDevice_RandU01(&g), 0, 1)");
    let (single, mixed) = ("-fsingle-precision-constant", "-mfpmath=sse,387");
    assert!(compile("device_invert.h", normal, "").starts_with("-1.1406340437"));
    assert!(compile("device_invert.h", normal, single).contains("ConstantsMustBeDoubles"));
    assert!(compile("device_invert.h", normal, mixed).contains("needs IEEE doubles"));
    assert_eq!(compile("device.h", uniform, single), "0.12701112204657714");
    let complaint = compile("device.h", uniform, mixed);
    let lacks_the_draw =
        |line: &str| line.contains("implicit declaration") && line.contains("RngDevice_RandU01");
    assert!(
        complaint.lines().filter(|line| line.contains("error:")).all(lacks_the_draw),
        "{complaint}"
    );
    assert!(complaint.lines().any(lacks_the_draw), "{complaint}");
}

#[test]
#[cfg(target_arch = "x86_64")]
fn the_users_own_arithmetic_is_still_fused() {
    let user = r#"echo 'double f(double a, double b) { return a * b + a; }' |
        $CC -O2 -mfma -xc -include "$ROOT/include/rngstreams/device_invert.h" -S -o - -"#;
    for compiler in ["cc", "clang"].into_iter().filter(|compiler| have(compiler, compiler)) {
        assert!(shell(scratch().path(), user).env("CC", compiler).text().contains("vfmadd"));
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
    if !have_opencl() {
        return;
    }
    for (file, vectors) in COMPARISONS {
        let arguments = ["-DOPENCL", file, "-lOpenCL"];
        let program = Program::build(host_compiler(false), stage(), Link::Static, &arguments);
        let vectors = format!("../vectors/{vectors}");
        on_opencl(&program, "c-tests/device").args([&vectors, "../../include"]).succeeds();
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
        "clang++ {strict} -x cuda --cuda-device-only -nocudainc -nocudalib -Wno-unknown-cuda-version --cuda-gpu-arch=sm_70 -S -o -"
    );
    let example = r#"-include "$ROOT/c-tests/device/no_toolkit.h" "$ROOT/examples/cuda/dice.cu""#;
    for ptx in [run(&format!("{cuda} {exercise}")), run(&format!("{cuda} {example}"))] {
        // The norm is only ever a factor of mul.rn, which the assembler may not fuse.
        let with_norm: Vec<_> =
            ptx.lines().filter(|line| line.contains("0d3DF000000D00000B")).collect();
        assert!(!with_norm.is_empty() && with_norm.iter().all(|line| line.contains("mov.f64")));
        assert!(
            ptx.contains("mul.rn.f64")
                && !ptx.contains(".const")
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

    // The caller's four products are the only ones without a rounding of their own.
    let variates = r#""$ROOT/c-tests/device/variates.h""#;
    let ptx = run(&format!("{cuda} {variates}"));
    let count = |code: &str, instruction: &str| code.matches(instruction).count();
    assert_eq!([count(&ptx, "fma."), count(&ptx, "mad.rn"), count(&ptx, "mul.f64")], [0, 0, 4]);
    for operation in ["div", "sqrt"] {
        let rounded = count(&ptx, &format!("\t{operation}.rn.f64"));
        assert!(rounded > 0 && rounded == count(&ptx, &format!("{operation}.")));
    }
    // A correctly rounded division has five fused steps, and a conversion to 64 bits an exact one.
    for contract in ["", "-ffp-contract=fast"] {
        let code = run(&format!("clang++ {strict} {hip} {contract} -S -o - {variates}"));
        let [divisions, conversions] = ["v_div_fixup_f64", "v_floor_f64"].map(|i| count(&code, i));
        assert_eq!(
            count(&code, "v_fma_f64") + count(&code, "v_fmac_f64"),
            5 * divisions + conversions
        );
        assert!(divisions > 0 && divisions == count(&code, "v_rcp_f64"));
        assert!(!code.contains("v_sqrt") && !code.contains("v_rsq"));
    }

    let kernel = "__kernel void k(__global uint *z) { RngDevice_Stream g; RngDevice_InitStreamAt(&g, 0, *z);
        RngDevice_ResetSubstreamAt(&g, *z); RngDevice_ResetNextSubstream(&g); *z = RngDevice_RandRaw(&g); }";
    let opencl = "-x cl -cl-std=CL1.2 -target spir64 -Xclang -cl-ext=-cl_khr_fp64 -include rngstreams/device.h";
    let code = run(&format!("echo '{kernel}' | clang {strict} {opencl} -S -emit-llvm -o - -"));
    assert!(code.contains("spir_kernel") && !code.contains("double"));
}
