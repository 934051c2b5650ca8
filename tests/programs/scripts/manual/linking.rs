//! The manual's ways to link the library, and to swap it in.

use super::page::Page;
use crate::harness::*;

const DICE: &str = "dice: 1 2 2 5 2\nfirst uniform: 0.127011\n";

#[test]
fn installing() {
    if !have("pkg-config", "pkg-config") || !have("cmake", "cmake") || !have("meson", "meson") {
        return;
    }
    let page = Page::new("docs/install.md");
    page.run(r#"cp "$ROOT/examples/c/dice.c" main.c; cc -c -I"$STAGE/include" main.c"#);
    for route in ["cc main.o /", "cc main.o -L", "cc main.c"] {
        assert!(page.build_and_run(page.span(route)).starts_with(DICE));
    }
    let dependency = page.span("dependency(");
    page.write(
        "meson.build",
        &format!("project('m', 'c')\nexecutable('model', 'main.c', dependencies: {dependency})"),
    );
    assert!(
        page.run("(meson setup by-meson; ninja -C by-meson) >log; by-meson/model")
            .starts_with(DICE)
    );
    assert!(
        by_cmake(&page, "add_executable(model main.c)", page.block("find_package"))
            .starts_with(DICE)
    );

    // That test has to build the library anew.
    let offline = include_str!("../../packaging/installs.rs");
    let (vendor, _) = page.block("cargo vendor").split_once("  #").unwrap();
    assert!(offline.contains(vendor) && offline.contains("CARGO_NET_OFFLINE"));
}

fn by_cmake(page: &Page, targets: &str, lines: &str) -> String {
    let list = format!("cmake_minimum_required(VERSION 3.16)\nproject(m C)\n{targets}\n{lines}");
    page.write("CMakeLists.txt", &list);
    page.run("rm -rf build; (cmake -B build; cmake --build build) >log; build/model")
}

#[test]
fn the_swap() {
    let tools =
        [("cmake", "cmake"), ("libtool", "libtool-bin"), ("R", "r-base-dev"), ("c++", "g++")];
    if !cfg!(target_os = "linux") || !tools.iter().all(|(tool, package)| have(tool, package)) {
        return;
    }
    let page = Page::new("docs/migration.md");
    page.run(r#"mkdir lib; cp "$ROOT"/c-tests/fixtures/projects/c/*.[ch] lib; mv lib/main.c ."#);
    page.run(page.block("cp "));
    let swapped = "0.127011 127\n";
    let object = page.span("RngStream.o -pthread");
    assert_eq!(page.build_and_run(&format!("cc -Ilib {object} main.c lib/RngStream.c")), swapped);

    let lines = page.block("find_package");
    for keyword in ["PRIVATE ", ""] {
        let targets = format!(
            "include_directories(lib)\nadd_executable(model main.c lib/RngStream.c)\ntarget_link_libraries(model {keyword}m)"
        );
        assert_eq!(by_cmake(&page, &targets, &lines.replace("PRIVATE ", keyword)), swapped);
    }
    for kind in ["-static", "-shared"] {
        let script = format!(
            r#"tool="libtool --quiet --tag=CC"; $tool --mode=compile cc -c lib/RngStream.c
            $tool --mode=link cc {kind} -o libmodel.la RngStream.lo -rpath "$PWD/installed" {flags}
            $tool --mode=link cc -Ilib -o model main.c libmodel.la {flags}; ./model"#,
            flags = page.span(" -R")
        );
        assert_eq!(page.run(&script), swapped);
    }
    a_named_header(&page);
    an_installed_library(&page);
    an_r_package(&page);
}

fn a_named_header(page: &Page) {
    page.write("top", page.block("RNGSTREAMS_HEADER"));
    page.run(
        r#"mkdir far random; cp "$ROOT/c-tests/fixtures/projects/cxx/RngStream.h" random/mrg.h
        cat top "$STAGE/share/rngstreams/swap/RngStream.cpp" >far/RngStream.cpp; c++ -c far/RngStream.cpp"#,
    );
}

/// The stand-in has the soname of the GNU package.
fn an_installed_library(page: &Page) {
    let copy = "$ROOT/c-tests/fixtures/copies/c";
    let link = format!(r#"cc -I"{copy}" -o model "$ROOT/c-tests/fixtures/trial/model.c""#);
    page.run(&format!(
        r#"mkdir gnu; cc -shared -fPIC -Wl,-soname,librngstreams.so.0 -o gnu/librngstreams.so.0 "{copy}/RngStream.c"
        {link} gnu/librngstreams.so.0 -Wl,--enable-new-dtags,-rpath,"$PWD/gnu""#
    ));
    assert!(!page.run("RNGSTREAMS_VERBOSE=1 ./model").contains("rngstreams"));
    assert!(page.run(page.block("LD_LIBRARY_PATH")).starts_with("rngstreams 0."));
    let (flags, check) =
        (page.span("/lib -Wl,-rpath"), "RNGSTREAMS_VERBOSE=1 ./model | cmp - before.txt");
    assert!(page.run(&format!("{link} {flags}; {check}")).starts_with("rngstreams 0."));

    // As with UNU.RAN, only another library draws. Some compilers pass --as-needed by themselves.
    page.run(&format!(
        r#"{} -shared -fPIC -Dmain=simulate gnu/librngstreams.so.0 -Wl,-rpath,"$PWD/gnu"
        echo 'int simulate(void); int main(void) {{ return simulate(); }}' >indirect.c"#,
        link.replace("-o model", "-o libmodel.so")
    ));
    let indirect = |flags: &str| {
        let link = "cc -o model indirect.c -Wl,--as-needed,--enable-new-dtags ./libmodel.so";
        page.run(&format!("{link} {flags}; {check}"))
    };
    assert!(indirect(flags).starts_with("rngstreams 0."));
    assert_eq!(indirect(&flags.replace("-Wl,--no-as-needed", "")), "");
}

fn an_r_package(page: &Page) {
    page.run(
        r#"mkdir package; cd package; fixtures=$ROOT/c-tests/fixtures; cp -R "$fixtures/projects/r/." .
        cp "$fixtures"/copies/c/* src; cp "$fixtures/copies/arithmetic.h" .
        echo 'cat(model::draw(rep(12345, 12), 999))' >my-test.R"#,
    );
    let report = page.run(&format!("cd package; {}", page.block("rngstreams-try")));
    assert!(report.contains("Source swapped      identical"), "{report}");
    page.write("line", page.block("PKG_LIBS").trim_start());
    let script = format!(
        r#"cd package; cp "$STAGE/share/rngstreams/swap/RngStream.c" src; cat ../line >>src/Makevars
        mkdir ../library; export R_LIBS=../library; {} . >../log 2>&1; RNGSTREAMS_VERBOSE=1 Rscript my-test.R"#,
        page.span("--preclean")
    );
    let printed = page.run(&script);
    assert!(printed.starts_with("rngstreams 0.") && printed.ends_with("\n127"), "{printed}");
}
