//! Ordinary builds get through.

use super::*;

#[test]
fn with_each_compiler_and_way_to_link() {
    let mut ways = vec!["MORE=-flto", r#"CC='"$(command -v cc)"'"#];
    if cfg!(target_os = "linux") {
        ways.extend(["MORE=-static", "MORE=-fuse-ld=gold"]);
    }
    if have("clang", "clang") && have("ld.lld", "lld") {
        ways.extend(["CC=clang", r#"CC=clang MORE="-flto -fuse-ld=lld""#]);
        ways.push(r#"CC=gcc MORE="-fuse-ld=lld -Wl,--icf=all""#);
    }
    for way in ways {
        passes(&[C], &format!("'make {way}' ./model"));
    }
    if have("bash", "bash") {
        passes(&[C, "INTERPRETER=bash"], "make ./model");
    }
}

#[test]
fn the_class_rngs_and_fortran() {
    let printed = passes(&[RNGS, "mv rngs.c lehmer.c"], "'cc *.c' ./a.out");
    assert!(printed.contains("/rngs.c lehmer.c\n") && !printed.contains("Header"), "{printed}");
    if have("c++", "g++") {
        let nearby = "mkdir include; mv lib/*.h include; sed 's|\"RngStream.h|\"../include/RngStream.h|' lib/*.cpp >lib/mrg.cc; rm lib/*.cpp";
        let printed =
            passes(&[CLASS, nearby], "'c++ -Iinclude -c model.cpp; c++ model.o lib/*.cc' ./a.out");
        assert!(printed.contains("Found lib/mrg.cc and include/RngStream.h."), "{printed}");
        assert!(printed.contains("Header swapped too  identical"), "{printed}");
    }
    if have("gfortran", "gfortran") {
        let build = "'cc -c lib/*.c && gfortran -o model model.f90 RngStream.o' ./model";
        passes(&[C, r#"cp "$MODELS/model.f90" ."#], build);
    }
}

/// Each driver links by make's own rule, and as CMake writes the command.
#[test]
fn each_driver_links_for_make_and_cmake() {
    let tools =
        [("g++", "g++"), ("clang++", "clang"), ("gfortran", "gfortran"), ("cmake", "cmake")];
    if !tools.iter().all(|(tool, package)| have(tool, package)) {
        return;
    }
    for (language, main, drivers) in [
        ("C", "model.c", &["gcc", "clang", "$(gcc -dumpmachine)-gcc"][..]),
        ("CXX", "model.cpp", &["g++", "clang++"]),
        ("Fortran", "model.f90", &["gfortran"]),
    ] {
        let (project, copy) =
            if language == "CXX" { (CLASS, "lib/RngStream.cpp") } else { (C, "lib/RngStream.c") };
        let files = format!(
            r#"cp "$MODELS/{main}" .; echo 'cmake_minimum_required(VERSION 3.16)
            project(model C {language})
            include_directories(lib)
            add_executable(model {main} {copy})' >CMakeLists.txt
            printf 'CPPFLAGS = -Ilib\nmodel: lib/RngStream.o\nmodel.o: {main}\n\t$(CC) -Ilib -c $<\nmodel: model.o\n' >Makefile"#
        );
        for driver in drivers {
            let setup = [project, PLAIN, &files];
            passes(&setup, &format!("'make CC={driver}' ./model"));
            passes(
                &setup,
                &format!("'cmake -B b -DCMAKE_{language}_COMPILER={driver} && make -C b' b/model"),
            );
        }
    }
}

#[test]
fn an_r_package() {
    if have("R", "r-base-dev") {
        let library =
            r#"mkdir ../library; TMPDIR=$OUTSIDE R CMD INSTALL --no-docs -l ../library ."#;
        let commands = r#"'mkdir ../library; R CMD INSTALL --no-docs --no-byte-compile -l ../library .' \
            'R_LIBS=../library Rscript -e "model::draw(1:12, 1000)"'"#;
        let printed = passes(&[R_PACKAGE, library], commands);
        assert!(printed.contains("src/Makevars") && printed.contains("PKG_LIBS += "), "{printed}");
    }
}

#[test]
fn configured_folders_are_left_alone() {
    if have("cmake", "cmake") && have("ninja", "ninja-build") {
        // No generator of CMake's can build in a folder with an & or brackets.
        let configured = |flags| {
            format!(
                r#"mv "$PWD" ../'my model'; cd ../'my model'; {CMAKE}; cmake {flags}; cmake --build {}"#,
                if flags == "." { "." } else { "build" }
            )
        };
        passes(&[C, &configured("-B build")], "'make -C build' build/model");
        passes(&[C, "rm Makefile", &configured(".")], "'cmake . && make' ./model");
        let shared = configured("-B build -G Ninja -DKIND=SHARED");
        passes(&[C, &shared], "'cmake --build build' 'ls build/*generator.[sd]* && build/model'");
    }
    if have("meson", "meson") {
        let meson = r#"echo "project('m', 'c')
            executable('model', 'model.c', 'lib/RngStream.c', include_directories: 'lib')" >meson.build; meson setup build"#;
        passes(&[C, meson], "'meson setup build && ninja -C build' build/model");
        check(&[C, meson], "'ninja -C build' build/model", 2, &["such as meson setup"]);
    }
}

#[test]
fn each_build_starts_from_clean() {
    // These objects are newer than any source, and print something else.
    let stale = "make MORE=-DSCALE=2; touch -t 203701010000 model *.o lib/*.o";
    assert!(passes(&[C, stale], "make ./model").contains("Compared: 2 lines of output"));
    let without_prerequisites =
        r#"printf 'model:\n\tcc -Ilib -o $@ model.c lib/*.c\n' >Makefile; make"#;
    passes(&[C, without_prerequisites], "make ./model");
    let foreign = "echo 'int given;' | cc -xc -c -o given.o -";
    passes(&[C, foreign], "'make MORE= LDLIBS= && test -f given.o' ./model");
}

#[test]
fn a_run_that_builds_too() {
    let script =
        "echo 'cc -MD --coverage -Ilib -c model.c lib/*.c && cc --coverage *.o && ./a.out' >run.sh";
    let printed = passes(&[C, script], "true 'sh run.sh'");
    assert!(printed.contains("the exit status, and no file."), "{printed}");
    let target =
        r#"printf 'run: model.o lib/RngStream.o\n\t$(CC) -o model $^ && ./model\n' >>Makefile"#;
    passes(&[C, target], "make 'make run'");
    // A stale object would hide what our header does to this model.
    let stale = "echo '#define SCALE 2' >>lib/RngStream.h; make";
    check(&[C, target, stale], "true 'make -s run'", 0, &["Header swapped too  differs"]);
}

#[test]
fn a_gcc_with_a_linker_of_its_own() {
    if cfg!(target_os = "linux") {
        // So is conda's. Only that linker knows the flag.
        let toolchain = r#"mkdir "$OUTSIDE/own"; PATH=$OUTSIDE/own:$PATH
            printf '#!/bin/sh\nfor a; do shift; [ "$a" = --own ] || set -- "$@" "$a"; done\nexec %s "$@"\n' "$(command -v ld.bfd)" >"$OUTSIDE/own/ld"
            printf '#!/bin/sh\nexec %s -B"$OUTSIDE/own/" "$@" -Wl,--own\n' "$(command -v gcc)" >"$OUTSIDE/own/x86_64-conda-linux-gnu-cc"
            chmod +x "$OUTSIDE"/own/*; export CC=x86_64-conda-linux-gnu-cc"#;
        passes(&[C, toolchain], "make ./model");
        check(&[C, toolchain], "'make MORE=-DSUBSTREAM_LOG2=75' ./model", 1, &["resets:"]);
    }
}

#[test]
fn a_build_that_keeps_only_its_path() {
    passes(&[C], r#"'env -i PATH="$PATH" make' ./model"#);
}

#[test]
fn no_process_is_started_for_each_file() {
    // Each of these tools counts its calls.
    let many = r#"mkdir data links "$OUTSIDE/counting"; seq 2000 | (cd data; split -l 1 -a 4); chmod 777 data/*
        (cd links; ln -s ../data/* .); echo "$PWD /* RngStream */" | tee $(seq -f data/%g.cu 2000)
        for tool in nm grep sed awk cmp cp rm ln cat readlink touch tr cksum head; do
            printf '#!/bin/sh\necho >>"$OUTSIDE/calls"; exec %s "$@"\n' "$(command -v $tool)" >"$OUTSIDE/counting/$tool"
        done
        chmod +x "$OUTSIDE"/counting/*; PATH=$OUTSIDE/counting:$PATH; mkdir out"#;
    let run = "'./model | tee $(seq -f out/%g 2000)'";
    let count = r#"&& echo "calls: $(wc -l <"$OUTSIDE/calls")""#;
    let printed = passes(&[C, many], &format!("--ignore ^0 make {run} {count}"));
    let calls = printed.lines().find_map(|line| line.strip_prefix("calls: ")).unwrap();
    assert!((100..2000).contains(&calls.trim().parse::<u32>().unwrap()), "{calls}");
}
