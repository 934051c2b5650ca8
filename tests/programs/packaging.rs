//! Installs the library in each way, moves it, and builds the examples outside the checkout.

use crate::harness::*;
use std::fs;
use std::path::Path;
use std::process::Command;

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
    plays("cc dice.o -Lmoved/lib -lrngstreams; LD_LIBRARY_PATH=moved/lib ./a.out");

    let other_languages = have("c++", "g++") && have("gfortran", "gfortran");
    if have("pkg-config", "pkg-config") {
        let with = |package: &str| format!("$(pkg-config --cflags --libs {package}); ./a.out");
        plays(&format!("cc examples/c/dice.c {}", with("rngstreams")));
        plays(&format!("cc -static examples/c/dice.c {}", with("--static rngstreams")));
        assert!(
            shell(work, &format!("cc examples/c/queue.c -lm {} 9", with("rngstreams-rngs")))
                .contains("wait")
        );
        if other_languages {
            plays(&format!("c++ examples/cxx/dice.cpp {}", with("rngstreams-cxx")));
            let module = "$(pkg-config --variable=fortran_value_source rngstreams)";
            plays(&format!("gfortran {module} examples/fortran/dice.f90 {}", with("rngstreams")));
        }
    }
    if other_languages && have("cmake", "cmake") {
        let strict =
            r#"f="-Wall -Wextra -pedantic -Werror"; export CFLAGS="$f" CXXFLAGS="$f" FFLAGS="$f""#;
        shell(
            work,
            &format!(
                "{strict}; cmake -S examples -B build -DCMAKE_PREFIX_PATH=$PWD/moved; cmake --build build"
            ),
        );
        ["build/dice_c", "build/dice_cxx", "build/dice_fortran"].into_iter().for_each(plays);
        assert!(shell(work, "build/queue 9").contains("wait"));
    }
}

#[test]
fn from_the_checkout() {
    stage();
    serves_consumers(&mut make());
}

#[test]
fn from_the_tarball_without_rust() {
    stage();
    let folder = scratch();
    let tarball = make().arg("dist").text();
    Command::new("tar")
        .args(["--strip-components=1", "-xf", tarball.trim()])
        .current_dir(folder.path())
        .succeeds();
    serves_consumers(make_in(folder.path()).args(["CARGO=false", "RUSTC=false"]));
}

#[test]
fn from_a_clone() {
    if !have("git", "git") {
        return;
    }
    // A repository of its own holds the working tree, less what is ignored.
    let (origin, folder) = (scratch(), scratch());
    let script = r#"git init -q; git --work-tree="$0" add -A; git -c user.name=test -c user.email= commit -qm tree
        git clone -q "file://$PWD" "$1""#;
    Command::new("sh")
        .args(["-ec", script, ROOT])
        .arg(folder.path())
        .current_dir(origin.path())
        .succeeds();
    serves_consumers(&mut make_in(folder.path()));
    assert_eq!(
        Command::new("git").args(["status", "--porcelain"]).current_dir(folder.path()).text(),
        ""
    );
}

#[test]
fn destdir_is_honoured_and_uninstall_takes_only_ours() {
    stage();
    let root = scratch();
    fs::create_dir_all(root.path().join("opt/lib/pkgconfig")).unwrap();
    fs::write(root.path().join("opt/lib/pkgconfig/other.pc"), "").unwrap();
    let before = files_in(root.path());
    let run = |goal| {
        make()
            .args([goal, "PREFIX=/opt"])
            .arg(format!("DESTDIR={}", root.path().display()))
            .succeeds()
    };
    run("install");
    for file in ["include/RngStreams.h", "lib/librngstreams.so", "lib/librngstreams.so.0"] {
        assert!(root.path().join("opt").join(file).is_file(), "{file}");
    }
    run("uninstall");
    assert_eq!(files_in(root.path()), before);
    assert!(!root.path().join("opt/include/rngstreams").exists());
}

#[test]
fn cargo_packages_the_crate() {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(["package", "--offline", "--allow-dirty", "--target-dir"])
        .arg(target_dir().join("packaged"));
    cargo.env("CARGO_PROFILE_DEV_OPT_LEVEL", "0").current_dir(ROOT).succeeds();
}
