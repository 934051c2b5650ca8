//! What a host program notices of the library: its weight, its imports, and its manners.

use crate::harness::*;
use std::fs;

fn static_program(name: &str) -> Program {
    Program::build(
        host_compiler(false),
        stage(),
        Link::Static,
        &[&format!("c-tests/host_process/{name}.c")],
    )
}

#[test]
fn fork_cancellation_and_signals() {
    for name in ["fork", "cancel", "signals"] {
        static_program(name).command().succeeds();
    }
    Program::c("c-tests/host_process/fork.c").command().succeeds();
}

/// `exactness` runs flags.c, which makes the same calls.
#[test]
fn no_call_needs_much_stack() {
    let calls = fs::read_to_string(source("c-tests/host_process/every_export.h")).unwrap();
    for name in exports() {
        assert!(
            calls.contains(&format!("{name}(")) || calls.contains(&format!("{name}.")),
            "every_export.h lacks {name}"
        );
    }
    static_program("stack").succeeds_on_each_backend(&[], native_backends());
}

#[cfg(target_os = "linux")]
mod on_linux {
    use super::*;
    use std::process::Command;

    #[test]
    fn draws_and_resets_run_in_a_small_coroutine() {
        static_program("coroutine").succeeds_on_each_backend(&[], native_backends());
    }

    /// On Intel's CPUs, `cvtsi2sd` waits for what the caller last computed in that register.
    #[test]
    #[cfg(target_arch = "x86_64")]
    fn short_draws_do_not_wait_for_the_callers_registers() {
        let classic = ["RngStream_RefillInt", "RngStream_AheadInt", "RandomStream_RandInt"];
        for name in classic.into_iter().chain(["RngPosition_RandInt", "RngPosition_RandU01"]) {
            let script = format!("objdump -d -j .text.{name} lib/RngStream.o");
            let code = shell(stage(), &script).text();
            assert!(code.contains("mulsd") && !code.contains("cvtsi2sd"), "{code}");
        }
    }

    #[test]
    fn unloading_leaves_nothing_behind() {
        let folder = scratch();
        let script = r#"cc -Wall -Wextra -Werror -pthread "$ROOT/c-tests/host_process/unload.c" -ldl; ./a.out "$STAGE/lib/librngstreams.so""#;
        shell(folder.path(), script).env("STAGE", stage()).succeeds();
    }

    #[test]
    fn one_plugin_may_end_the_streams_of_another() {
        let script = r#"cc="cc -Wall -Wextra -Werror -pthread -I$STAGE/include $ROOT/c-tests/host_process/plugins.c"
            $cc -DPLUGIN -shared -fPIC "$STAGE/lib/librngstreams.a" -o a.so; cp a.so b.so; $cc -ldl; ./a.out"#;
        shell(scratch().path(), script).env("STAGE", stage()).succeeds();
    }

    #[test]
    fn the_object_imports_only_what_is_listed() {
        let listed = fs::read_to_string(source("packaging/imports.txt")).unwrap();
        let imports = symbols(&["-u"], &stage().join("lib/RngStream.o"));
        assert!(imports.contains(&"malloc".to_owned()));
        for name in imports {
            assert!(listed.contains(&format!("\n{name} ")), "packaging/imports.txt lacks {name}");
        }
        let library =
            Command::new("readelf").arg("-d").arg(stage().join("lib/librngstreams.so")).text();
        let mut needed = library.lines().filter(|line| line.contains("NEEDED"));
        assert!(needed.all(|line| line.contains("[libc.so") || line.contains("[libpthread.so")));
        assert!(library.contains("[librngstreams.so.0]"));
    }

    /// Rust's runtime would add over 350 KB, and a link that drops no section 600 KB. Another
    /// toolchain moves these sizes by a few percent.
    #[test]
    fn the_library_is_light() {
        let size = |path: &std::path::Path| fs::metadata(path).unwrap().len();
        let build = |files: &[&str]| {
            let arguments = [&["-Wl,--gc-sections"], files].concat();
            size(&Program::build(host_compiler(false), stage(), Link::Static, &arguments).path())
        };
        for (model, most) in [
            ("c-tests/host_process/one_draw.c", 60_000),
            ("c-tests/fixtures/projects/c/main.c", 120_000),
        ] {
            let gain = build(&[model]) - build(&[model, "c-tests/fixtures/projects/c/RngStream.c"]);
            assert!(gain < most, "{model}: {gain} bytes");
        }
        let shared = size(&stage().join("lib/librngstreams.so"));
        assert!(shared < 780_000, "{shared} bytes");
    }

    /// Debian's start-up files have no marks, so the link is a partial one.
    #[test]
    #[cfg(target_arch = "x86_64")]
    fn the_shadow_stack_mark_survives() {
        let script = r#"cc -fcf-protection -c "$ROOT/c-tests/fixtures/projects/c/main.c"
            ld -r main.o "$STAGE/lib/RngStream.o"; readelf -n a.out"#;
        let notes = shell(scratch().path(), script).env("STAGE", stage()).text();
        assert!(notes.contains("feature: SHSTK") && !notes.contains("IBT"), "{notes}");
    }
}
