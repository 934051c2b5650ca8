//! The generated parts of the files in `include` are current. `make headers` rewrites them.

use std::fs;
use std::path::Path;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Compares the lines between each pair of the file's BEGIN and END marks with a part.
fn check(file: &str, parts: &[String]) {
    let path = Path::new(ROOT).join("include").join(file);
    let text = fs::read_to_string(&path).unwrap();
    let (mut current, mut rest) = (String::new(), text.as_str());
    for part in parts {
        let begin = rest.find("BEGIN GENERATED").unwrap();
        let begin = begin + rest[begin..].find('\n').unwrap() + 1;
        let end = begin + rest[begin..].find("END GENERATED").unwrap();
        current += &format!("{}\n{}\n\n", &rest[..begin], part.trim_matches('\n'));
        rest = &rest[rest[..end].rfind('\n').unwrap() + 1..];
    }
    current += rest;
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
fn c_headers_are_current() {
    let classic = ["handle", "classic", "editions", "info", "draws", "addressing", "checkpoint"];
    check("RngStream.h", &[declarations(&classic)]);
    check("RandomStream.h", &[declarations(&["random_stream"])]);
    check("RngInvert.h", &[declarations(&["invert"])]);
    check("rngstreams/rngs/rngs.h", &[declarations(&["rngs"])]);
}

/// A Fortran procedure that takes an array of any rank.
struct ArrayProcedure {
    generics: &'static [&'static str],
    /// The interface to C, without its `c_`.
    name: &'static str,
    stream: Option<&'static str>,
    element: &'static str,
    /// The type and names of the arguments after the array.
    more: Option<(&'static str, &'static str)>,
}

#[rustfmt::skip]
const ARRAY_PROCEDURES: [ArrayProcedure; 7] = [
    ArrayProcedure { generics: &["RngStream_FillU01"], name: "fill", stream: Some("RngStream"), element: "real(real64)", more: None },
    ArrayProcedure { generics: &["RngStream_FillU01", "RngStream_FillU01Float"], name: "fill_float", stream: Some("RngStream"), element: "real(real32)", more: None },
    ArrayProcedure { generics: &["RngStream_FillInt"], name: "fill_int", stream: Some("RngStream"), element: "integer(int32)", more: Some(("integer(int32)", "i, j")) },
    ArrayProcedure { generics: &["RngStream_FillU01Parallel"], name: "fill_parallel", stream: Some("RngStream"), element: "real(real64)", more: Some(("integer(int32)", "threads")) },
    ArrayProcedure { generics: &["RandomStream_FillU01"], name: "any_fill", stream: Some("RandomStream"), element: "real(real64)", more: None },
    ArrayProcedure { generics: &["RngInvert_ExponentialArray"], name: "exponentials", stream: None, element: "real(real64)", more: Some(("real(real64)", "mean")) },
    ArrayProcedure { generics: &["RngInvert_NormalArray"], name: "normals", stream: None, element: "real(real64)", more: Some(("real(real64)", "mean, sd")) },
];

impl ArrayProcedure {
    fn interfaces(&self) -> String {
        let lines = [1..6, 6..11, 11..16].map(|ranks| {
            let names: Vec<_> = ranks.map(|rank| format!("{}_{rank}", self.name)).collect();
            format!("    module procedure {}\n", names.join(", "))
        });
        let block = |generic| format!("  interface {generic}\n{}  end interface\n", lines.concat());
        self.generics.iter().map(block).collect()
    }

    fn of_rank(&self, rank: usize) -> String {
        let Self { name, element, .. } = self;
        let (g, handle, x) =
            if self.stream.is_some() { ("g, ", "g%handle, ", "x") } else { ("", "", "u") };
        let more = self.more.map_or(String::new(), |(_, names)| format!(", {names}"));
        let shape = vec![":"; rank].join(",");
        let lines = [
            Some(format!("  subroutine {name}_{rank}({g}{x}{more}, stat)")),
            self.stream.map(|stream| format!("    type({stream}), intent(in) :: g")),
            Some(format!("    {element}, intent(inout), target :: {x}({shape})")),
            self.more.map(|(kind, names)| format!("    {kind}, intent(in) :: {names}")),
            Some("    integer, intent(out), optional :: stat".into()),
            Some(format!("    {element}, pointer :: p({shape}); p => {x}")),
            Some(format!(
                "    call report(c_{name}({handle}p, size(p, kind=c_size_t){more}), stat)"
            )),
            Some("  end subroutine".into()),
        ];
        lines.into_iter().flatten().map(|line| line + "\n").collect()
    }
}

#[test]
fn fortran_module_is_current() {
    let interfaces = ARRAY_PROCEDURES.iter().map(ArrayProcedure::interfaces).collect();
    let procedures = ARRAY_PROCEDURES
        .iter()
        .flat_map(|procedure| (1..=15).map(|rank| procedure.of_rank(rank)))
        .collect();
    check("rngstreams/fortran/rngstreams.f90", &[interfaces, procedures]);
}
