//! The same bits on other CPUs, under qemu-user.

use crate::exactness::check;
use crate::harness::*;
use std::process::Command;

/// Debian's compiler, which has the standard library of each foreign architecture as a package.
const RUSTC: &str = "/usr/bin/rustc";

/// `cpu` is the first word of the Rust target and of the GNU tools' prefix.
fn foreign(cpu: &str, debian: &str, emulator: &str, backend: &str, flags: &[&str]) {
    let (target, gcc) = (format!("{cpu}-unknown-linux-gnu"), format!("{cpu}-linux-gnu-gcc"));
    let rust = format!("rustc-web libstd-rust-web-dev:{debian}");
    if !(have(emulator, "qemu-user")
        && have(&gcc, &format!("gcc-{cpu}-linux-gnu"))
        && have(RUSTC, &rust))
    {
        return;
    }
    let library =
        Command::new(RUSTC).args(["--print", "target-libdir", "--target", &target]).text();
    if !std::path::Path::new(library.trim()).exists() {
        return skip(&format!(
            "Rust for {target} (dpkg --add-architecture {debian}; apt-get install {rust})"
        ));
    }
    let folder = target_dir().join("cross");
    let mut make = make();
    make.env("RUSTC", RUSTC).env("CARGO_TARGET_DIR", &folder).env("RUSTFLAGS", "-Dwarnings");
    make.args([format!("TARGET={target}"), format!("CROSS={cpu}-linux-gnu-")]).succeeds();

    let compiler = || {
        let mut compiler = Command::new(&gcc);
        compiler.arg("-O2").args(flags);
        compiler
    };
    // Debian's foreign libc comes with the Rust package, so the emulator needs no other root.
    check(compiler, &folder.join(target).join("stage"), Link::Shared, &[emulator], backend);
}

#[test]
#[ignore = "make test-cross"]
fn aarch64() {
    foreign("aarch64", "arm64", "qemu-aarch64", "neon", &[]);
}

#[test]
#[ignore = "make test-cross"]
fn i686() {
    // The tests' own arithmetic must not run in the x87's wider registers.
    foreign("i686", "i386", "qemu-i386", "portable", &["-msse2", "-mfpmath=sse"]);
}

#[test]
#[ignore = "make test-cross"]
#[cfg(target_arch = "x86_64")]
fn x86_64_without_avx2_or_fma() {
    if have("qemu-x86_64", "qemu-user") {
        for cpu in ["qemu64", "max,-avx2", "max,-fma"] {
            check(
                || host_compiler(false),
                stage(),
                Link::Shared,
                &["qemu-x86_64", "-cpu", cpu],
                "portable",
            );
        }
    }
}
