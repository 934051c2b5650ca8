//! The headers for kernels: run on the host and on OpenCL, and compiled for GPUs.

use crate::harness::*;
use std::process::Command;

/// Each program that compares a header with the library, and the vectors that it reads.
const COMPARISONS: [(&str, &str); 3] = [
    ("c-tests/device/family.c", "edges.trace"),
    ("c-tests/device/compare.c", "edges.trace"),
    ("c-tests/device/variates.c", "quantiles.txt"),
];

const NATIVE: &str = if cfg!(target_arch = "x86_64") { "-march=native" } else { "-g0" };

pub fn compare_on_the_host(compiler: &str, flags: &[&str]) {
    for (file, vectors) in COMPARISONS {
        let arguments = [flags, &[NATIVE, "-ffp-contract=fast", file]].concat();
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

/// By the recurrence and Threefry in exact integers.
const TRANSPORT: &str =
    "collisions 579537\nbirths 116250\nabsorbed 115789\nreflected 41813\ntransmitted 523\n";

#[test]
#[cfg(target_os = "linux")]
fn the_transport_example_is_the_same_on_any_threads_and_in_either_order() {
    let files = [
        "-O2",
        "-fopenmp",
        "-foffload=disable",
        NATIVE,
        "-ffp-contract=fast",
        "examples/transport/openmp.c",
    ];
    let program = Program::build(Command::new("gcc"), stage(), Link::Static, &files);
    for (threads, order) in [("1", "newest"), ("2", "oldest"), ("5", "newest")] {
        assert_eq!(program.command().arg(order).env("OMP_NUM_THREADS", threads).text(), TRANSPORT);
    }
}

#[test]
fn the_transport_example_is_the_same_in_a_kernel() {
    if have_opencl() {
        let files = ["examples/transport/opencl.c", "-lOpenCL"];
        let program = Program::build(host_compiler(false), stage(), Link::Static, &files);
        for order in ["newest", "oldest"] {
            let mut example = on_opencl(&program, "examples/transport");
            assert_eq!(example.args(["../../include", order]).text(), TRANSPORT);
        }
    }
}

#[test]
fn only_device_position_makes_the_draws_inline() {
    let imports = |headers: &str| {
        run(&format!(
            r#"printf '#include <%s.h>\n' {headers} >user.c
            echo 'int f(RngPosition *p) {{ return RngPosition_RandInt(p, 1, 6) + RngPosition_Advance(p, 1); }}' >>user.c
            cc -Wall -Wredundant-decls -Werror -I"$ROOT/include" -c user.c; nm user.o | grep -o -e 'RngPosition_.*' -e Jumps | xargs"#
        ))
    };
    let [library, device, inline] =
        ["RngPosition", "rngstreams/device", "rngstreams/device_position"];
    assert_eq!(imports(&format!("{inline} {library}")), "RngPosition_Advance\n");
    assert_eq!(imports(&format!("{library} {inline}")), "RngPosition_Advance\n");
    assert_eq!(imports(&format!("{inline} {device} {library}")), "Jumps RngPosition_Advance\n");
    assert_eq!(
        imports(&format!("{device} {library}")),
        "Jumps RngPosition_Advance RngPosition_RandInt\n"
    );
}

#[test]
#[cfg(target_os = "linux")]
fn for_nvrtc() {
    let probe = "python3 -c 'import nvidia.cuda_nvrtc as it; print(it.__path__[0], end=\"\")'";
    let found = shell(scratch().path(), probe).output().unwrap();
    if !found.status.success() {
        return skip("NVRTC (pip install nvidia-cuda-nvrtc-cu12)");
    }
    let folder = String::from_utf8(found.stdout).unwrap();
    let compile = |kernel: &str| {
        run(&format!(
            r#"cc -Wall -Wextra -Werror -I"{folder}/include" "$ROOT/c-tests/device/nvrtc.c" "{folder}/lib/libnvrtc.so.12"
            LD_LIBRARY_PATH="{folder}/lib" ./a.out "$ROOT/c-tests/device/{kernel}" -I"$ROOT/include" -arch=compute_80"#
        ))
    };
    for kernel in ["exercise.h", "variates.h", "family.h"] {
        let ptx = compile(kernel);
        assert!(ptx.contains(".entry run") && ptx.contains("mul.rn.f64"), "{kernel}");
        assert!(fuses_only_exact_products(&ptx), "{kernel}");
        // An array in local memory would make a birth wait for it.
        assert!(kernel != "family.h" || !ptx.contains(".local") && !ptx.contains("Jumps"));
    }
}

/// What is fused is the exact product with 2^−24.
pub fn fuses_only_exact_products(ptx: &str) -> bool {
    ptx.lines().filter(|line| line.contains("fma.")).all(|line| line.contains("0d3E70000000000000"))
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
    let family = r#""$ROOT/c-tests/device/family.h""#;
    for ptx in [exercise, example, family].map(|kernel| run(&format!("{cuda} {kernel}"))) {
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
        assert!(fuses_only_exact_products(&ptx));
    }

    let hip = "-x hip --cuda-device-only --no-gpu-bundle-output -nogpuinc -nogpulib --offload-arch=gfx90a";
    for kernel in [exercise, family] {
        assert!(
            run(&format!("clang++ {strict} {hip} -S -o - {kernel}")).contains(".amdhsa_kernel run")
        );
    }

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
        RngDevice_ResetSubstreamAt(&g, *z); RngDevice_ResetNextSubstream(&g); *z = RngDevice_RandRaw(&g);
        RngPosition p = {{*z, 1, 1, 1, 1, 1}}; p = RngPosition_Derive(&p, 1); p = RngPosition_Spawn(&p); *z = RngPosition_RandRaw(&p); }";
    let opencl = "-x cl -cl-std=CL1.2 -target spir64 -Xclang -cl-ext=-cl_khr_fp64 -include rngstreams/device.h -include rngstreams/device_position.h";
    let code = run(&format!("echo '{kernel}' | clang {strict} {opencl} -S -emit-llvm -o - -"));
    assert!(code.contains("spir_kernel") && !code.contains("double"));
}
