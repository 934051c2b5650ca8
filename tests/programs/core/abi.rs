//! What the libraries export, and what they leave alone.

use crate::harness::*;
use std::fs;
use std::path::Path;
use std::process::Command;

pub fn symbols(flags: &[&str], file: &Path) -> Vec<String> {
    let listing = Command::new("nm").args(flags).arg(file).text();
    let lines = listing.lines().filter(|line| !line.ends_with(':'));
    let prefix = if cfg!(target_os = "macos") { "_" } else { "" };
    let mut names: Vec<_> = lines
        .filter_map(|line| Some(line.split_whitespace().last()?.strip_prefix(prefix)?.to_owned()))
        .collect();
    names.sort();
    names
}

#[test]
fn only_the_listed_symbols_are_global() {
    let prefixes = ["RngStream_", "RandomStream_", "RngInvert_", "RngDiscrete_", "Rngs_"];
    assert!(exports().iter().all(|name| prefixes.iter().any(|prefix| name.starts_with(prefix))));
    let shared = match cfg!(target_os = "macos") {
        true => ("-g", "librngstreams.dylib"),
        false => ("-D", "librngstreams.so"),
    };
    for (flag, file) in [("-g", "RngStream.o"), ("-g", "librngstreams.a"), shared] {
        assert_eq!(
            symbols(&[flag, "--defined-only"], &stage().join("lib").join(file)),
            exports(),
            "{file}"
        );
    }
}

/// One call that is not inlined into a back end's function makes its loop ten times slower.
#[test]
fn no_vector_instruction_is_left_as_a_function() {
    let names = symbols(&[], &stage().join("lib/RngStream.o"));
    assert!(names.len() > exports().len(), "the local symbols must be there");
    let left: Vec<_> =
        names.iter().filter(|name| name.contains("_mm") && name.contains("core")).collect();
    assert!(left.is_empty(), "{left:?}");
}

#[test]
fn the_headers_keep_the_released_abi() {
    Program::c("c-tests/abi.c").command().succeeds();
    let declared = |text: String| {
        let prototypes = text
            .lines()
            .filter(|line| line.starts_with(char::is_alphabetic) && !line.starts_with("static"));
        let names = prototypes.filter_map(|line| {
            let end = if line.starts_with("extern const") { ';' } else { '(' };
            line.split_once(end)?.0.rsplit([' ', '*']).next()
        });
        let mut names: Vec<_> = names
            .filter(|name| name.starts_with('R') && name.contains('_'))
            .map(str::to_owned)
            .collect();
        names.sort();
        names.dedup();
        names
    };
    assert_eq!(declared(fs::read_to_string(source("c-tests/abi.c")).unwrap()), exports());
    let mut headers = host_compiler(false);
    headers.args(["-E", "-P", "-I"]).arg(source("include")).arg(source("c-tests/abi.c"));
    assert_eq!(declared(headers.text()), exports());
}

#[test]
#[cfg(target_os = "linux")]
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
