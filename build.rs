//! Passes the target triple on to the tests, which need it to find a C compiler.

fn main() {
    let target: String = std::env::var("TARGET").expect("cargo sets TARGET");
    println!("cargo::rustc-env=RNGSTREAMS_TARGET={target}");
    println!("cargo::rerun-if-changed=build.rs");
}
