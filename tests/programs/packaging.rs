//! Installs the library in each way, moves it, and builds the examples outside the checkout.

use crate::harness::*;
use std::fs;
use std::path::Path;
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

#[test]
fn from_a_clone_whose_cargo_has_a_target_set() {
    if !have("git", "git") {
        return;
    }
    let (origin, folder) = (repository(), scratch());
    shell(folder.path(), &format!("git clone -q 'file://{}' .", origin.path().display()));
    // An earlier build's files, where cargo would leave them without that setting.
    shell(folder.path(), "mkdir -p target/ship; echo stale > target/ship/librngstreams.a");
    serves_consumers(make_in(folder.path()).env("CARGO_BUILD_TARGET", HOST));
    assert_eq!(shell(folder.path(), "git status --porcelain"), "");
}

/// Builds `c-tests/cmake` with these settings, and runs its programs.
fn cmake_project_works(work: &Path, settings: &str) {
    let build = format!(
        r#"FFLAGS=-fcheck=all cmake -S "$ROOT/c-tests/cmake" -B build {settings} -DCMAKE_INSTALL_PREFIX=$PWD/exported
        cmake --build build -j 2; cmake --install build"#
    );
    shell(work, &build);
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
    let folders = ["prefix=~/x", "libdir=~/x/lib/cpu-os", "includedir=~/x/headers/ours"];
    make().arg("install").args(folders).env("HOME", work.path()).succeeds();
    assert!(!source("~").exists());
    shell(
        work.path(),
        "mv x moved; test -f moved/lib/cpu-os/RngStream.o -a -f moved/headers/ours/RngStream.h",
    );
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

#[test]
fn cargo_packages_the_crate() {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(["package", "--offline", "--allow-dirty", "--target-dir"])
        .arg(target_dir().join("packaged"));
    cargo.env("CARGO_PROFILE_DEV_OPT_LEVEL", "0").current_dir(ROOT).succeeds();
}
