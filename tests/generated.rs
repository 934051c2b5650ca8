//! The generated parts of the files in `include` are current. `make headers` rewrites them.

use std::fs;
use std::path::Path;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Compares the lines between the file's BEGIN and END marks with `expected`.
fn check(file: &str, expected: &str) {
    let path = Path::new(ROOT).join("include").join(file);
    let text = fs::read_to_string(&path).unwrap();
    let begin = text.find("BEGIN GENERATED").unwrap();
    let begin = begin + text[begin..].find('\n').unwrap() + 1;
    let end = text[..text.find("END GENERATED").unwrap()].rfind('\n').unwrap() + 1;
    let current =
        format!("{}\n{}\n\n{}", &text[..begin], expected.trim_matches('\n'), &text[end..]);
    if std::env::var_os("RNGSTREAMS_WRITE_HEADERS").is_some() {
        fs::write(&path, current).unwrap();
    } else {
        assert!(text == current, "include/{file} is stale: run `make headers`");
    }
}

fn declarations(modules: &[&str]) -> String {
    let config = cbindgen::Config::from_file(Path::new(ROOT).join("cbindgen.toml")).unwrap();
    let mut builder = cbindgen::Builder::new().with_config(config);
    for module in modules {
        builder = builder.with_src(Path::new(ROOT).join(format!("src/ffi/{module}.rs")));
    }
    let mut text = Vec::new();
    builder.generate().unwrap().write(&mut text);
    String::from_utf8(text).unwrap()
}

#[test]
fn classic_header_is_current() {
    check(
        "RngStream.h",
        &declarations(&[
            "handle",
            "classic",
            "editions",
            "info",
            "draws",
            "addressing",
            "checkpoint",
        ]),
    );
}

#[test]
fn other_c_headers_are_current() {
    check("RandomStream.h", &declarations(&["random_stream"]));
    check("RngInvert.h", &declarations(&["invert"]));
    check("rngstreams/rngs/rngs.h", &declarations(&["rngs"]));
}
