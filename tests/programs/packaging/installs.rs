//! Installs the library in each way, moves it, and builds the examples outside the checkout.

use crate::harness::*;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use tempfile::TempDir;

/// The first five draws of the default seed, worked out in exact integers.
const DICE: &str = "dice: 1 2 2 5 2\nfirst uniform: 0.127011\n";

fn shell(folder: &Path, script: &str) -> String {
    let found = folder.join("moved/lib/pkgconfig");
    crate::harness::shell(folder, script).env("PKG_CONFIG_PATH", found).text()
}

fn files_in(folder: &Path) -> String {
    shell(folder, "find . ! -type d | sort")
}

/// `make` is ready to install from wherever the library came.
fn serves_consumers(make: &mut Command) {
    let work = scratch();
    let work = work.path();
    make.arg("install").arg(format!("PREFIX={}", work.join("first prefix").display())).succeeds();
    fs::rename(work.join("first prefix"), work.join("moved")).unwrap();
    Command::new("cp").arg("-r").arg(source("examples")).arg(work).succeeds();
    let plays = |script: &str| {
        let printed = shell(work, script);
        assert!(printed.starts_with(DICE), "{script}\n{printed}");
    };

    plays("cc -c examples/c/dice.c -Imoved/include; cc dice.o moved/lib/RngStream.o; ./a.out");
    plays("cc dice.o moved/lib/librngstreams.a; ./a.out");
    plays("cc dice.o -Lmoved/lib -Wl,-rpath,$PWD/moved/lib -lrngstreams; ./a.out");
    plays("cc dice.o moved/share/rngstreams/swap/RngStream.c moved/lib/librngstreams.a; ./a.out");

    the_scripts_find_the_library(work, "moved/bin");
    shell(
        work,
        r#"for kind in MIT APACHE; do cmp "$ROOT/LICENSE-$kind" moved/share/rngstreams/LICENSE-$kind; done"#,
    );

    let other_languages = have("c++", "g++") && have("gfortran", "gfortran");
    if have("pkg-config", "pkg-config") {
        let with = |package: &str| format!("$(pkg-config --cflags --libs {package}); ./a.out");
        plays(&format!("cc examples/c/dice.c {}", with("rngstreams")));
        if cfg!(target_os = "linux") {
            plays(&format!("cc -static examples/c/dice.c {}", with("--static rngstreams")));
        }
        assert!(
            shell(work, &format!("cc examples/c/queue.c -lm {} 9", with("rngstreams-rngs")))
                .contains("wait")
        );
        if other_languages {
            plays(&format!("c++ examples/cxx/dice.cpp {}", with("rngstreams rngstreams-cxx")));
            let module = "$(pkg-config --variable=fortran_value_source rngstreams)";
            plays(&format!("gfortran {module} examples/fortran/dice.f90 {}", with("rngstreams")));
        }
    }
    if other_languages && have("cmake", "cmake") {
        let strict =
            r#"f="-Wall -Wextra -pedantic -Werror"; export CFLAGS="$f" CXXFLAGS="$f" FFLAGS="$f""#;
        let build =
            "cmake -S examples -B build -DCMAKE_PREFIX_PATH=$PWD/moved; cmake --build build";
        shell(work, &format!("{strict}; {build}"));
        ["build/dice_c", "build/dice_cxx", "build/dice_fortran"].into_iter().for_each(plays);
        assert!(shell(work, "build/queue 9").contains("wait"));
    }
}

fn the_scripts_find_the_library(work: &Path, bin: &str) {
    let script = format!(
        r#"ln -s moved/share/rngstreams/swap/compare {bin}/rngstreams-try .; cp -R "$ROOT/c-tests/fixtures/copies/rngs" book; cd book
        cp "$ROOT/c-tests/fixtures/trial/book.c" .; ../compare rngs.c; ../rngstreams-try 'cc *.c' ./a.out"#
    );
    let printed = shell(work, &script);
    assert!(printed.contains("changes no number") && printed.contains("/moved/lib/"), "{printed}");
}

/// `check` must pass in a tree, and then fail with the last digit of any one vector changed.
fn notices_a_changed_digit(tree: &Path, check: &str) -> String {
    let passed = shell(tree, check);
    for name in [
        "calls.trace",
        "edges.trace",
        "generators.txt",
        "quantiles.txt",
        "poisson.txt",
        "saved.txt",
    ] {
        let file = tree.join("c-tests/vectors").join(name);
        let recorded = fs::read(&file).unwrap();
        let mut changed = recorded.clone();
        let digit = changed.iter_mut().rfind(|byte| byte.is_ascii_digit()).unwrap();
        *digit = b'0' + (*digit - b'0' + 5) % 10;
        fs::write(&file, changed).unwrap();
        let report = shell(tree, &format!("! {check} 2>&1"));
        assert!(report.contains("FAILED"), "{name}: {report}");
        fs::write(&file, recorded).unwrap();
    }
    passed
}

pub fn unpacked_tarball() -> TempDir {
    static TARBALL: OnceLock<String> = OnceLock::new();
    let tarball = TARBALL.get_or_init(|| {
        stage();
        make().arg("dist").text()
    });
    let folder = scratch();
    shell(folder.path(), &format!("tar --strip-components=1 -xf '{}'", tarball.trim()));
    folder
}

#[test]
fn from_the_tarball_without_rust() {
    let folder = unpacked_tarball();
    if cfg!(all(target_os = "linux", target_arch = "x86_64")) {
        let versions =
            "readelf -V lib/librngstreams.so | grep -o 'GLIBC_[0-9.]*' | sort -V | tail -1";
        assert_eq!(shell(folder.path(), versions), "GLIBC_2.14\n");
    }
    let report = notices_a_changed_digit(folder.path(), "make -s check CARGO=false");
    let passed = report.lines().filter_map(|line| line.strip_suffix(": every bit is as recorded"));
    assert_eq!(passed.rev().collect::<Vec<_>>(), native_backends());
    shell(folder.path(), "make -s check CFLAGS='-O2 -ffast-math'");
    let mut make = make_in(folder.path());
    serves_consumers(make.args(["CARGO=false", "RUSTC=false"]).env("STAGE", "/unrelated"));
}

/// A repository of its own that holds the working tree, less what is ignored.
fn repository() -> TempDir {
    let origin = scratch();
    let script = r#"git init -q; git symbolic-ref HEAD refs/heads/main; git --work-tree="$ROOT" add -A
        git -c user.name=test -c user.email= commit -qm tree"#;
    shell(origin.path(), script);
    origin
}

/// The crate as `cargo package` makes and verifies it, unpacked under a path with a comma.
fn packaged_crate(work: &Path) -> PathBuf {
    static PACKAGED: OnceLock<PathBuf> = OnceLock::new();
    let archive = PACKAGED.get_or_init(|| {
        let folder = target_dir().join("packaged");
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["package", "--offline", "--allow-dirty", "--target-dir"]).arg(&folder);
        cargo.env("CARGO_PROFILE_DEV_OPT_LEVEL", "0").current_dir(ROOT).succeeds();
        folder.join(concat!("package/rngstreams-", env!("CARGO_PKG_VERSION"), ".crate"))
    });
    shell(work, &format!("mkdir a,b; tar -C a,b --strip-components=1 -xf '{}'", archive.display()));
    work.join("a,b")
}

#[test]
fn offline_from_the_packaged_crate_whose_cargo_has_a_target_set() {
    let work = scratch();
    let folder = packaged_crate(work.path());
    // As a packager does it. The build then has neither a network nor a cache.
    shell(&folder, "cargo vendor > .cargo/config.toml");
    let offline = [("CARGO_NET_OFFLINE", "true".into()), ("CARGO_HOME", work.path().join("empty"))];
    let sources =
        || shell(&folder, "find . -name target -prune -o -type f -exec cksum {} + | sort");
    let before = sources();
    // An earlier build's files, where cargo would leave them without that setting.
    shell(&folder, "mkdir -p target/ship; echo stale > target/ship/librngstreams.a");
    serves_consumers(make_in(&folder).env("CARGO_BUILD_TARGET", HOST).envs(offline));
    assert_eq!(sources(), before);

    let script = r#"export CARGO_BUILD_TARGET=$HOST; unset CARGO_TARGET_DIR; make -s install PREFIX=../prefix
        rm -r target; make -s uninstall CARGO=false PREFIX=../prefix; test ! -e target"#;
    crate::harness::shell(&folder, script).env("HOST", HOST).succeeds();
    assert_eq!(files_in(&work.path().join("prefix")), "");
}

/// A program that loads the shared library in `folder` must not get flush-to-zero from it.
fn leaves_subnormals_alone(folder: &Path) {
    let script = r#"echo 'const char *RngStream_Version(void); volatile double least = __DBL_MIN__;
        int main(void) { return !RngStream_Version() || least / 2 == 0; }' |
        cc -xc - -L"$FOLDER" -Wl,-rpath,"$FOLDER" -lrngstreams; ./a.out"#;
    // The linker would split a path at a comma.
    let work = scratch();
    let script = format!("ln -s '{}' lib; FOLDER=$PWD/lib; {script}", folder.display());
    shell(work.path(), &script);
}

#[test]
fn no_flag_to_make_turns_on_flush_to_zero() {
    let work = scratch();
    stage();
    shell(
        work.path(),
        &format!("cp -Rp '{}'/built-for.* '{}' .", target_dir().display(), stage().display()),
    );
    let mut settings =
        vec!["LDFLAGS=-ffast-math", "LDFLAGS=-funsafe-math-optimizations", "CC=cc -Ofast"];
    if have("clang", "clang") {
        settings.extend(["CC=clang -Werror -Ofast", "CC=clang -Werror -ffast-math"]);
    }
    for setting in settings {
        shell(work.path(), "rm stage/lib/librngstreams.so*");
        make().env("CARGO_TARGET_DIR", work.path()).args([setting, "CARGO=false"]).succeeds();
        leaves_subnormals_alone(&work.path().join("stage/lib"));
    }
}

#[test]
fn through_cmake_with_ctest() {
    if !have("cmake", "cmake") {
        return;
    }
    let work = scratch();
    let folder = packaged_crate(work.path());
    let install = "-DCMAKE_INSTALL_PREFIX=$PWD/../moved -DCMAKE_INSTALL_LIBDIR=lib/cpu-os";
    let strict = format!("CFLAGS='-ffast-math {}'", STRICT.join(" "));
    shell(
        &folder,
        &format!("{strict} cmake -B build {install}; cmake --build build; cmake --install build"),
    );
    the_scripts_find_the_library(work.path(), "moved/bin");
    leaves_subnormals_alone(&folder.join("build"));
    for (variable, flag) in
        [("C_FLAGS", "-Ofast"), ("SHARED_LINKER_FLAGS", "-funsafe-math-optimizations")]
    {
        let build = "cmake --build build --target rngstreams_shared";
        shell(&folder, &format!("cmake -B build -DCMAKE_{variable}={flag}; {build}"));
        leaves_subnormals_alone(&folder.join("build"));
    }
    let report = notices_a_changed_digit(&folder, "(cd build; ctest)");
    assert_eq!(report.matches("Passed").count(), 8 * native_backends().len(), "{report}");

    let settings = r#"-DBUILD_TESTING=OFF -DCMAKE_INSTALL_PREFIX="${PWD%/*}/out" -DCMAKE_INSTALL_LIBDIR="${PWD%/*}/a lib""#;
    let script = format!(
        "rm build/CTestTestfile.cmake build/check_*; cmake -B build {settings}; cmake --build build; cmake --install build"
    );
    shell(&folder, &script);
    assert_eq!(shell(&folder, "ls build | grep -e check_ -e CTest || true"), "");
    serves_after_its_descriptions_move(work.path());
}

/// The library is in `a lib`, and the rest in `out`. Nix moves these files to a third place.
fn serves_after_its_descriptions_move(work: &Path) {
    shell(work, "mkdir -p dev/lib; mv 'a lib/cmake' 'a lib/pkgconfig' dev/lib; mv out/share dev");
    shell(work, r#"dev/share/rngstreams/swap/compare "$ROOT/c-tests/fixtures/copies/rngs/rngs.c""#);
    if have("pkg-config", "pkg-config") {
        let script = r#"export PKG_CONFIG_PATH=$PWD/dev/lib/pkgconfig
            eval cc '"$ROOT/examples/c/dice.c"' "$(pkg-config --cflags --libs rngstreams)"; ./a.out"#;
        assert!(shell(work, script).starts_with(DICE));
    }
    if have("cmake", "cmake") {
        let script = r#"echo 'project(p C)
            find_package(RngStreams REQUIRED)
            add_executable(dice "$ENV{ROOT}/examples/c/dice.c")
            target_link_libraries(dice RngStreams::C)' >CMakeLists.txt
            { cmake -B user -DCMAKE_PREFIX_PATH=$PWD/dev && cmake --build user; } >&2; user/dice"#;
        assert!(shell(work, script).starts_with(DICE));
    }
}

#[test]
fn a_folder_outside_the_prefix_stays_absolute() {
    stage();
    let work = scratch();
    make().args(["install", "prefix=~/out", "libdir=~/a lib"]).env("HOME", work.path()).succeeds();
    serves_after_its_descriptions_move(work.path());
}

/// Builds `c-tests/fixtures/cmake` with these settings, and runs its programs.
fn cmake_project_works(work: &Path, settings: &str) {
    let build = format!(
        r#"FFLAGS=-fcheck=all cmake -S "$ROOT/c-tests/fixtures/cmake" -B build {settings} -DCMAKE_INSTALL_PREFIX=$PWD/exported
        cmake --build build -j 2; cmake --install build"#
    );
    shell(work, &build);
    assert!(shell(work, "cd build; ctest -N").contains("Total Tests: 0"));
    assert_eq!(shell(work, "find build -name 'check_*'"), "");
    for program in ["dice_c", "dice_static", "dice_cxx", "dice_mixed"] {
        assert!(shell(work, &format!("build/{program}")).starts_with(DICE), "{program}");
    }
    assert!(shell(work, "build/queue 9").contains("wait"));
    assert!(shell(work, "OMP_NUM_THREADS=8 build/threads").starts_with("pi is about 3.1438"));
    assert!(
        shell(work, "cat exported/lib/cmake/model/model.cmake").contains("RngStreams::Fortran")
    );
    shell(work, "find . -name 'librngstreams*' -exec rm {} +; build/dice_static; ! build/dice_c");
}

fn have_cmake_tools() -> bool {
    have("cmake", "cmake") && have("c++", "g++") && have("gfortran", "gfortran")
}

#[test]
fn through_fetch_content() {
    if have("git", "git") && have_cmake_tools() {
        let (origin, work) = (repository(), scratch());
        cmake_project_works(
            work.path(),
            &format!("-DROUTE=fetch -DURL='file://{}'", origin.path().display()),
        );
    }
}

#[test]
fn into_folders_of_ones_choice() {
    stage();
    let work = scratch();
    let folders = [
        "prefix=~/x",
        "libdir=~/x/lib/cpu-os",
        "includedir=~/x/headers/ours",
        "bindir=~/x/tools/ours",
    ];
    make().arg("install").args(folders).env("HOME", work.path()).succeeds();
    assert!(!source("~").exists());
    shell(
        work.path(),
        "mv x moved; test -f moved/lib/cpu-os/RngStream.o -a -f moved/headers/ours/RngStream.h",
    );
    the_scripts_find_the_library(work.path(), "moved/tools/ours");
    if have("pkg-config", "pkg-config") {
        let script = r#"export PKG_CONFIG_PATH=$PWD/moved/lib/cpu-os/pkgconfig
            cc "$ROOT/examples/c/dice.c" $(pkg-config --cflags --libs rngstreams); ./a.out"#;
        assert!(shell(work.path(), script).starts_with(DICE));
    }
    if have_cmake_tools() {
        cmake_project_works(work.path(), "-DRngStreams_DIR=$PWD/moved/lib/cpu-os/cmake/RngStreams");
    }
}

#[test]
fn cmake_takes_only_a_version_and_pointers_that_suit() {
    if !have("cmake", "cmake") {
        return;
    }
    let (ours, other) = (size_of::<usize>(), 12 - size_of::<usize>());
    for (version, bytes, suits) in [
        ("0.0.1", ours, true),
        ("0.0.1...<99", ours, true),
        ("0.0.1...<0.1", ours, false),
        ("0.0.1...0.0.9", ours, false),
        ("99", ours, false),
        ("0.1", other, false),
    ] {
        let folder = scratch();
        let project = format!(
            "cmake_minimum_required(VERSION 3.19)\nproject(p NONE)\nset(CMAKE_SIZEOF_VOID_P {bytes})
            find_package(RngStreams {version} QUIET PATHS \"{}\" NO_DEFAULT_PATH)
            message(STATUS \"found ${{RngStreams_FOUND}}\")",
            stage().display()
        );
        fs::write(folder.path().join("CMakeLists.txt"), project).unwrap();
        assert_eq!(
            shell(folder.path(), "cmake .").contains("found 1"),
            suits,
            "{version}, {bytes}"
        );
    }
}

#[test]
fn destdir_is_honoured_and_uninstall_takes_only_ours() {
    stage();
    let root = scratch();
    shell(root.path(), "mkdir -p usr/lib64/pkgconfig; touch usr/lib64/pkgconfig/other.pc");
    let before = files_in(root.path());
    let destination = format!("DESTDIR={}", root.path().display());
    let run =
        |goal| make().args([goal, "PREFIX=/usr", "libdir=/usr/lib64", &destination]).succeeds();
    run("install");
    shell(
        root.path(),
        "test -f usr/include/RngStreams.h -a -f usr/lib64/librngstreams.a -a ! -e usr/lib",
    );
    let described = shell(root.path(), "cat usr/lib64/pkgconfig/rngstreams.pc");
    assert!(described.starts_with("prefix=/usr\n") && described.contains("${prefix}/lib64\n"));
    assert!(!described.contains("rpath"), "{described}");
    run("uninstall");
    assert_eq!(files_in(root.path()), before);
    assert!(!root.path().join("usr/include/rngstreams").exists());
}
