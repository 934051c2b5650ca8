//! The same bits on other CPUs and systems: under qemu-user and Wine, or at least linked.

use crate::core::exactness::check;
use crate::harness::*;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Debian's Rust comes with the source of `core`, and so can build for any target.
fn with_any_target(command: &mut Command) -> &mut Command {
    command.env("CARGO", "/usr/bin/cargo").env("RUSTC", "/usr/bin/rustc");
    command.env("RUSTC_BOOTSTRAP", "1").env("CARGO_UNSTABLE_BUILD_STD", "core,alloc")
}

fn have_all(tools: &[(&str, &str)]) -> bool {
    let rust = ("/usr/bin/cargo", "rustc-web cargo-web rust-web-src");
    tools.iter().chain([&rust]).all(|(tool, package)| have(tool, package))
}

/// Runs `make` for a Rust target, and gives the stage.
fn made_for(target: &str, settings: &[&str]) -> PathBuf {
    let folder = target_dir().join("cross").join(target);
    let mut make = make();
    with_any_target(&mut make).env("CARGO_TARGET_DIR", &folder);
    make.arg(format!("TARGET={target}")).args(settings).succeeds();
    folder.join(target).join("stage")
}

fn compiler(name: &str, flags: &[&str]) -> Command {
    let mut compiler = Command::new(name);
    compiler.arg("-O2").args(flags);
    compiler
}

/// `cpu` is the first word of the Rust target and of the GNU tools' prefix.
fn emulated(cpu: &str, emulator: &str, backends: &[&str], flags: &[&str]) {
    let gcc = format!("{cpu}-linux-gnu-gcc");
    if have_all(&[(emulator, "qemu-user"), (&gcc, &format!("gcc-{cpu}-linux-gnu"))]) {
        let stage =
            made_for(&format!("{cpu}-unknown-linux-gnu"), &[&format!("CROSS={cpu}-linux-gnu-")]);
        // The path keeps the loader from any libc for that CPU that the host has of its own.
        let (root, path) =
            (format!("/usr/{cpu}-linux-gnu"), format!("LD_LIBRARY_PATH=/usr/{cpu}-linux-gnu/lib"));
        let launcher = [emulator, "-L", &root, "-E", &path];
        check(|| compiler(&gcc, flags), &stage, Link::Shared, &launcher, backends);
    }
}

#[test]
#[ignore = "make test-cross"]
fn aarch64() {
    emulated("aarch64", "qemu-aarch64", &["neon", "portable"], &[]);
}

#[test]
#[ignore = "make test-cross"]
fn i686() {
    // The tests' own arithmetic must not run in the x87's wider registers.
    emulated("i686", "qemu-i386", &["portable"], &["-msse2", "-mfpmath=sse"]);
}

#[test]
#[ignore = "make test-cross"]
fn s390x_which_is_big_endian() {
    emulated("s390x", "qemu-s390x", &["portable"], &["-fexcess-precision=fast"]);
}

#[test]
#[ignore = "make test-cross"]
fn x86_64_without_avx2_or_fma() {
    if have("qemu-x86_64", "qemu-user") {
        for cpu in ["qemu64", "max,-avx2", "max,-fma"] {
            let launcher = ["qemu-x86_64", "-cpu", cpu];
            check(|| host_compiler(false), stage(), Link::Shared, &launcher, &["portable"]);
        }
    }
}

/// The algorithms at AVX-512's width, on any CPU. `src/simd/tests.rs` ties the real one to this.
fn in_plain_arrays(command: &mut Command) -> PathBuf {
    let folder = target_dir().join("cross/plain");
    command.env("CARGO_TARGET_DIR", &folder).env("RUSTFLAGS", "--cfg plain_avx512").succeeds();
    folder
}

#[test]
#[ignore = "make test-cross"]
fn avx512_width_from_c() {
    let stage = in_plain_arrays(&mut make()).join("stage");
    check(|| host_compiler(false), &stage, Link::Shared, &[], &["avx512", "avx2"]);
}

#[test]
#[ignore = "make test-cross"]
fn avx512_width_properties() {
    let script = "cargo test --test properties -- draws:: generators:: inversion:: positions::";
    in_plain_arrays(&mut shell(Path::new(ROOT), script));
}

/// This is the very object that the tarball holds.
#[test]
#[ignore = "make test-cross"]
fn musl() {
    if have("musl-gcc", "musl-tools") {
        check(|| compiler("musl-gcc", &["-static"]), stage(), Link::Static, &[], native_backends());
    }
}

const ZIG: &str = "python-zig";
const ZIG_PACKAGE: &str = "python3-pip, and then pip install ziglang";

/// zig has its own record of what glibc 2.17 exports.
#[test]
#[ignore = "make test-cross"]
fn glibc_2_17() {
    if have(ZIG, ZIG_PACKAGE) {
        let script = r#"zig="python-zig cc -target x86_64-linux-gnu.2.17"
            $zig -shared -Wl,-z,defs,--gc-sections lib/RngStream.o -pthread -o theirs.so
            $zig -Iinclude examples/c/dice.c lib/librngstreams.a -pthread -o dice; ./dice"#;
        let tarball = crate::packaging::installs::unpacked_tarball();
        assert!(shell(tarball.path(), script).text().starts_with("dice: 1 2 2 5 2"));
        let imports = |file: &str| {
            let mut names = symbols(&["-D", "-u"], &tarball.path().join(file));
            names.retain(|name| name.contains('@') && !name.starts_with("__"));
            names
        };
        let ours = imports("lib/librngstreams.so");
        assert!(ours.len() > 20, "{ours:?}");
        assert_eq!(ours, imports("theirs.so"));
    }
}

fn macos(cpu: &str) {
    if !have_all(&[(ZIG, ZIG_PACKAGE), ("llvm-nm", "llvm")]) {
        return;
    }
    let cc = format!("{ZIG} cc -target {cpu}-macos");
    let stage = made_for(&format!("{cpu}-apple-darwin"), &[&format!("CC={cc}"), "AR=llvm-ar"]);
    let run = |script: &str| shell(scratch().path(), script).env("STAGE", &stage).text();
    let ours: String = exports().iter().map(|name| format!("_{name}\n")).collect();
    for file in ["librngstreams.a", "librngstreams.dylib"] {
        // The linker adds these two to every image.
        let names = format!(
            "llvm-nm -gjU $STAGE/lib/{file} | grep ^_ | grep -v -e _mh_dylib_header -e __dso_handle"
        );
        assert_eq!(run(&names), ours, "{file}");
        let loads = run(&format!(
            "{cc} -Wall -Werror -I$STAGE/include $ROOT/c-tests/host_process/flags.c $STAGE/lib/{file} -o program
            llvm-objdump --macho --dylibs-used program"
        ));
        assert_eq!(
            loads.contains("@rpath/librngstreams.0.dylib"),
            file.ends_with("dylib"),
            "{loads}"
        );
    }
}

#[test]
#[ignore = "make test-cross"]
fn macos_on_x86_64() {
    macos("x86_64");
}

#[test]
#[ignore = "make test-cross"]
fn macos_on_aarch64() {
    macos("aarch64");
}

/// Twenty files, each with a kernel named by $i that draws a normal from a far stream.
const KERNELS: &str = r#"for i in $(seq 20); do printf '#include <rngstreams/device_invert.h>
    %s void kernel%s(double *x, int n) { %s for (int i = 0; i < n; i++) { RngDevice_Stream g;
        RngDevice_InitStreamAt(&g, 0, i); x[i] = RngDevice_Normal(RngDevice_RandU01(&g), 0, 1); } }
    ' "$BEFORE" $i "$WITHIN" >kernel$i.$ENDING; done; echo 'int main(void) { return 0; }' >main.$ENDING"#;

#[test]
#[ignore = "make test-cross"]
fn openacc_and_openmp_link_for_a_gpu() {
    if !have("x86_64-linux-gnu-accel-nvptx-none-gcc-12", "gcc-12-offload-nvptx") {
        return;
    }
    // If NVIDIA's assembler is installed, gcc has it check the code, and it knows only newer GPUs.
    let gpu =
        ["-O2", "-no-pie", "-foffload=nvptx-none", "-foffload-options=nvptx-none=-misa=sm_80"];
    for flag in ["-fopenacc", "-fopenmp"] {
        crate::devices::compare_on_the_host("gcc", &[&gpu[..], &[flag]].concat());
    }
    let script = format!(
        r#"{KERNELS}; g++ {} -fopenacc -save-temps -I"$ROOT/include" *.cpp
        ./a.out; cat *.s | grep 'RngDevice_Jumps.*\[2070\] = '"#,
        gpu.join(" ")
    );
    let pragma = r#"_Pragma("acc parallel loop copyout(x[:n])")"#;
    let tables = shell(scratch().path(), &script).env("WITHIN", pragma).env("ENDING", "cpp").text();
    assert!(tables.contains(".global") && !tables.contains(".const"));
}

#[test]
#[ignore = "make test-cross"]
fn twenty_cuda_files_link_together() {
    if !have("nvcc", "python3-pip, and then pip install nvidia-cuda-nvcc nvidia-cuda-cccl") {
        return;
    }
    // The Python packages keep their libraries where nvcc does not look.
    let script = format!(
        r#"{KERNELS}; nvcc="nvcc -Werror all-warnings -I$ROOT/include -L$(dirname "$(command -v nvcc)")/../lib"
        $nvcc -rdc=true *.cu; $nvcc "$ROOT/examples/cuda/dice.cu" "$STAGE/lib/librngstreams.a"
        $nvcc -c -x cu -include RngPosition.h "$ROOT/c-tests/device/family.h"
        $nvcc -ptx -x cu "$ROOT/c-tests/device/family.h"; $nvcc -ptx kernel1.cu; cat kernel1.ptx family.ptx"#
    );
    let settings = [("BEFORE", "__global__"), ("ENDING", "cu")];
    let ptx = shell(scratch().path(), &script).envs(settings).env("STAGE", stage()).text();
    assert!(["mul.rn.f64", "div.rn.f64", "sqrt.rn.f64"].iter().all(|exact| ptx.contains(exact)));
    assert!(crate::devices::fuses_only_exact_products(&ptx));
    // The assembler may fuse a `mul.f64` with a sum that takes it. RandInt has one that none takes.
    for module in ptx.split(".version") {
        let sums = || module.lines().filter(|it| it.contains("add.f64") || it.contains("sub.f64"));
        for product in module.lines().filter(|line| line.contains("mul.f64")) {
            let register = product.split_whitespace().nth(1).unwrap().trim_end_matches(',');
            assert!(
                sums().all(|sum| !sum.split([' ', ',', ';']).any(|it| it == register)),
                "{product}"
            );
        }
    }
    assert_eq!(ptx.matches("mul.f64").count(), 1);
}

const MINGW: &str = "x86_64-w64-mingw32-gcc";
const WINDOWS_TOOLS: [(&str, &str); 5] = [
    (MINGW, "gcc-mingw-w64-x86-64-win32"),
    ("x86_64-w64-mingw32-g++", "g++-mingw-w64-x86-64-win32"),
    ("x86_64-w64-mingw32-gfortran", "gfortran-mingw-w64-x86-64-win32"),
    ("wine", "wine wine64"),
    ("cmake", "cmake"),
];

/// A Wine of its own, outside the crate, which cargo would scan.
struct Wine {
    prefix: tempfile::TempDir,
    settings: [String; 2],
}

impl Wine {
    /// It finds DLLs in `folder`.
    fn new(folder: &Path) -> Self {
        let prefix = scratch();
        let settings = [
            format!("WINEPREFIX={}", prefix.path().display()),
            format!("WINEPATH={}", folder.display()),
        ];
        // Started apart, the server and its helpers hold no program's pipes open.
        let script = "exec >/dev/null 2>&1; wineserver -p120; WINEDLLOVERRIDES=mscoree,mshtml= wine wineboot -i";
        shell(prefix.path(), script).env("WINEPREFIX", prefix.path()).succeeds();
        Self { prefix, settings }
    }

    fn launcher(&self) -> [&str; 5] {
        ["env", "WINEDEBUG=-all", &self.settings[0], &self.settings[1], "wine"]
    }
}

impl Drop for Wine {
    fn drop(&mut self) {
        let _ = Command::new("wineserver").arg("-k").env("WINEPREFIX", self.prefix.path()).status();
    }
}

#[test]
#[ignore = "make test-cross"]
fn windows_with_mingw() {
    if !have_all(&WINDOWS_TOOLS) {
        return;
    }
    let folder = target_dir().join("cross/mingw");
    std::fs::create_dir_all(&folder).unwrap();
    let script = r#"cross="-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc"
        cmake -S "$ROOT" -B . $cross -DRNGSTREAMS_CARGO=$CARGO -DCMAKE_INSTALL_PREFIX=stage \
            -DCMAKE_CROSSCOMPILING_EMULATOR=wine -DCMAKE_C_FLAGS="-Wall -Wextra -Werror"
        cmake --build .; cmake --install .
        cmake -S "$ROOT/examples" -B examples $cross -DCMAKE_PREFIX_PATH=$PWD/stage -DCMAKE_EXE_LINKER_FLAGS=-static \
            -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++ -DCMAKE_Fortran_COMPILER=x86_64-w64-mingw32-gfortran
        cmake --build examples"#;
    with_any_target(&mut shell(&folder, script)).succeeds();
    let stage = folder.join("stage");
    let table = Command::new("x86_64-w64-mingw32-objdump")
        .arg("-p")
        .arg(stage.join("bin/librngstreams.dll"))
        .text();
    let table =
        table.split("[Ordinal/Name Pointer] Table").nth(1).unwrap().split("\n\n").next().unwrap();
    assert_eq!(
        table.lines().skip(1).filter_map(|line| line.rsplit(' ').next()).collect::<Vec<_>>(),
        exports()
    );

    let wine = Wine::new(&stage.join("bin"));
    let launcher = wine.launcher();
    let dice = Command::new(launcher[0])
        .args(&launcher[1..])
        .arg(folder.join("examples/dice_cxx.exe"))
        .text();
    assert!(dice.starts_with("dice: 1 2 2 5 2"), "{dice}");
    let report =
        Command::new(launcher[0]).args(&launcher[1..4]).arg("ctest").current_dir(&folder).text();
    assert_eq!(report.matches("Passed").count(), 8 * native_backends().len(), "{report}");
    for link in [Link::Dll, Link::Static] {
        check(|| compiler(MINGW, &["-static"]), &stage, link, &launcher, native_backends());
    }
    let build = |name: &str, files: &[&str]| {
        Program::build(compiler(name, &["-static"]), &stage, Link::Dll, files)
    };
    build(WINDOWS_TOOLS[1].0, &["c-tests/cxx/classes.cpp"]).under(&launcher).succeeds();
    let mixes = r#"cp "$ROOT"/c-tests/fixtures/projects/cxx/* .
        cp "$STAGE/share/rngstreams/swap/RngStream.cpp" .; old='"RngStream.h"' new='<rngstreams/cxx/RngStream.h>'
        for level in -O0 -O2; do
            cxx="x86_64-w64-mingw32-g++ $level -Wall -Wextra -Werror -static -I$STAGE/include"
            $cxx -c -DHEADER=$old main.cpp RngStream.cpp
            for header in $old $new; do
                $cxx -DHEADER=$header main.o part.cpp RngStream.o "$STAGE/lib/librngstreams.a"; "$@" a.exe
            done
        done"#;
    let mixed = shell(scratch().path(), mixes).arg("sh").args(launcher).env("STAGE", &stage).text();
    assert_eq!(mixed, "0.127011 0.872989 3692455944\r\n".repeat(4));
    for (module, values) in [("rngstreams", "-DVALUES=0"), ("rngstreams_value", "-DVALUES=1")] {
        let (name, file) =
            (format!("-DMODULE={module}"), format!("include/rngstreams/fortran/{module}.f90"));
        let files = ["-O0", &name, values, &file, "c-tests/fortran/extensions.F90"];
        build(WINDOWS_TOOLS[2].0, &files).under(&launcher).succeeds();
    }
}

/// Microsoft's libraries are not here, so the object is linked with MinGW's.
#[test]
#[ignore = "make test-cross"]
fn the_msvc_object() {
    if !have_all(&WINDOWS_TOOLS) {
        return;
    }
    let folder = target_dir().join("cross/msvc");
    std::fs::create_dir_all(folder.join("lib")).unwrap();
    // Microsoft's C runtime has these two names.
    let script = r#"out=$PWD; cp -R "$ROOT/include" .; cd "$ROOT"
        export CARGO_TARGET_DIR=$out CARGO_BUILD_TARGET=x86_64-pc-windows-msvc
        step() { sed -n "s/^$1_OBJECT = //p" packaging/object.mk; }
        $CARGO $(step FORGET); $CARGO $(step BUILD) obj=$out/RngStream.obj; cd $out
        printf '.globl _fltused, __chkstk\n_fltused:\n__chkstk: jmp ___chkstk_ms\n' | x86_64-w64-mingw32-as -o runtime.o
        rm -f lib/*; x86_64-w64-mingw32-ar rcs lib/librngstreams.a RngStream.obj runtime.o"#;
    with_any_target(&mut shell(&folder, script)).succeeds();
    let wine = Wine::new(&folder);
    for name in ["trace", "generators", "inversion"] {
        let file = format!("c-tests/exact/{name}.c");
        let program =
            Program::build(compiler(MINGW, &["-static"]), &folder, Link::Static, &[&file]);
        match name {
            "trace" => program.replays_traces(&wine.launcher(), native_backends()),
            _ => program.succeeds_on_each_backend(&wine.launcher(), native_backends()),
        }
    }
}
