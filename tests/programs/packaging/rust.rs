//! The crate as cargo builds it, and the library beside other Rust code.
#![cfg(target_os = "linux")]

use crate::core::exactness::check;
use crate::harness::*;
use std::fs;
use std::path::Path;
use std::process::Command;

#[test]
fn what_a_plain_cargo_build_leaves() {
    let (folder, stage) = (target_dir().join("plain"), scratch());
    let script = r#"(cd "$ROOT"; cargo build -q --release); cp -R "$ROOT/include" .; mkdir lib
        cp "$CARGO_TARGET_DIR/release/librngstreams.so" lib; test ! -e "$CARGO_TARGET_DIR/release/librngstreams.a""#;
    shell(stage.path(), script).env("CARGO_TARGET_DIR", folder).succeeds();
    let library = stage.path().join("lib/librngstreams.so");
    assert_eq!(symbols(&["-D", "--defined-only"], &library), exports());
    check(|| host_compiler(false), stage.path(), Link::Shared, &[], native_backends());
}

#[test]
fn libm_and_another_rust_library_are_left_alone() {
    let folder = scratch();
    let other = r#"#[no_mangle] pub extern "C" fn digits(n: u32) -> usize { n.to_string().len() }"#;
    let main = r#"#include <RngStream.h>
        #include <math.h>
        size_t digits(uint32_t);
        int main(void) {
            RngStream g = RngStream_CreateStream("");
            double u = RngStream_RandU01(g);
            return digits(RngStream_RandRaw(g)) != 10 || fma(cbrt(u), fmod(u, 0.1), log(u)) > 0;
        }"#;
    fs::write(folder.path().join("other.rs"), other).unwrap();
    fs::write(folder.path().join("main.c"), main).unwrap();
    let in_folder = |program: &str| {
        let mut command = Command::new(program);
        command.current_dir(folder.path());
        command
    };
    in_folder("rustc").args(["--crate-type=staticlib", "other.rs"]).succeeds();
    let ours = stage().join("lib/librngstreams.a");
    let (ours, libm, other) = (ours.as_path(), Path::new("-lm"), Path::new("libother.a"));
    // The other library has maths functions of its own, so libm must come before that one.
    for order in [[ours, libm, other], [libm, other, ours]] {
        let mut link = in_folder("cc");
        link.args(["-Wl,--no-as-needed", "main.c", "-I"])
            .arg(stage().join("include"))
            .args(order)
            .succeeds();
        in_folder("./a.out").succeeds();
        let imported = symbols(&["-u"], &folder.path().join("a.out"));
        for function in ["cbrt@", "fma@", "fmod@", "log@"] {
            assert!(
                imported.iter().any(|name| name.starts_with(function)),
                "{function} is not libm's"
            );
        }
    }
}

#[test]
fn a_rust_library_may_depend_on_the_crate_with_or_without_its_exports() {
    let folder = scratch();
    let manifest = format!(
        r#"package = {{ name = "user", edition = "2024" }}
            lib = {{ path = "lib.rs", crate-type = ["staticlib"] }}
            dependencies.rngstreams = {{ path = "{ROOT}", default-features = false }}"#
    );
    let code = r#"#[unsafe(no_mangle)] pub extern "C" fn draw() -> f64 {
            let mut stream = rngstreams::RandomStream::new("mrg32k3a", None, 0).unwrap();
            stream.save(&mut Vec::new()).unwrap();
            stream.u01()
        }"#;
    let main = "double draw(void); int main(void) { return draw() != 0.12701112204657714; }";
    for (file, text) in [("Cargo.toml", manifest.as_str()), ("lib.rs", code), ("main.c", main)] {
        fs::write(folder.path().join(file), text).unwrap();
    }
    for (features, exported) in [("", false), ("rngstreams/capi", true)] {
        let script = r#"cp "$ROOT/Cargo.lock" .; cargo build -q --offline --features "$FEATURES"
                cc -shared -Wl,-u,draw "$CARGO_TARGET_DIR/debug/libuser.a" -o libuser.so
                cc main.c ./libuser.so; ./a.out; nm "$CARGO_TARGET_DIR/debug/libuser.a" 2>&1"#;
        let mut build = shell(folder.path(), script);
        build.env("CARGO_TARGET_DIR", target_dir().join("user")).env("FEATURES", features);
        assert_eq!(build.text().contains(" T RngStream_RandU01"), exported);
    }
}
