//! What counts as a result, and how it is shown.

use super::*;

#[test]
fn files_beside_the_copy_count() {
    let run = "'echo done; mkdir -p ../out ../../far; ./model | tee ../out/a >../../far/b'";
    let pieces =
        ["the files ../../far/b, ../out/a.", "Header swapped too  differs", "In ../out/a, line 3"];
    check(&[C, "echo '#define SCALE 2' >>lib/RngStream.h"], &format!("make {run}"), 0, &pieces);
}

#[test]
fn only_a_compilers_own_files_are_left_out() {
    let run =
        "'./model >a.o; ./model >a.d; ./model | gzip -n >a.so; cp model copy; ar rc lib.a *.o'";
    check(&[C], &format!("'make MORE=--coverage' {run}"), 0, &["the files a.d, a.o, a.so."]);
}

#[test]
fn a_build_stamp_is_no_difference() {
    let stamp =
        r#"sed 's/^    return 0;/puts(__DATE__ __TIME__ STAMP);/' model.c >new; mv new model.c"#;
    let build = |compiler: &str, command: &str| {
        format!(
            r#"'echo \#"define STAMP \"$({command})\"" >../stamp.h; make CC={compiler} MORE=-include../stamp.h' ./model"#
        )
    };
    if have("git", "git") {
        let printed = passes(&[C, stamp, harm::GIT], &build("cc", "git describe --dirty"));
        assert!(printed.contains("v1-dirty"), "{printed}");
    }
    if have("clang", "clang") {
        passes(&[C, stamp], &build("clang", "true"));
    }
    // Any other stamp must not be laid to the swap.
    check(
        &[C, stamp],
        &build("cc", "date +%s"),
        2,
        &["between two builds of the unmodified project", "--ignore"],
    );
}

#[test]
fn ignored_lines_and_files() {
    let run = r#"'./model | tee out; echo $$ seconds | tee -a out; seq $(($$ % 3)) | sed s/^/step/; echo $$ >run.log'"#;
    let told = "Compared: 2 lines of output, the exit status, and the file out. Ignored: ";
    let arguments = format!(
        "--ignore '[0-9]{{1,9}} seconds$' --copy=lib/RngStream.c make --ignore=^step {run} --ignore '^run\\.log$'"
    );
    check(&[C], &arguments, 0, &[told, "lines, and the file run.log.\n"]);
    check(&[C], "--ignore '(' make ./model", 2, &["not an extended regular expression"]);
    check(&[C], "--ignore '' make ./model", 2, &["result is empty"]);
    check(&[C], &format!("--ignore . make './model; {IS_SWAPPED}'"), 2, &["result is empty"]);
    check(
        &[C],
        &format!("--ignore status make './model; {IS_SWAPPED}'"),
        1,
        &["In the exit status"],
    );
}

#[test]
fn all_that_does_not_repeat_is_shown_at_once() {
    let run = r#"'./model; seq 12 | sed "s/^/$(printf "\033[1m\377π") $$ /"; printf "\0\1$$" >a.bin; echo $$ >z.txt; touch at$$'"#;
    let pieces = [
        "In standard output, line 12:\n    first run:  ?[1m?π ",
        "3 more lines differ.\nAll that differs:\n    standard output\n    z.txt\n    a.bin\n    at",
        "--ignore PATTERN",
        "sed -i",
    ];
    let printed = check(&[C], &format!("make {run}"), 2, &pieces);
    assert_eq!(printed.matches("first run:").count(), 10);
    assert!(
        !printed.contains(|c: char| c == '\u{fffd}' || c.is_control() && c != '\n'),
        "{printed}"
    );
}

#[test]
fn a_run_that_falls_back_on_defaults_is_seen() {
    let run = "'cat ../data || echo using defaults; seq 50; ./model'";
    let pieces = [
        "    using defaults\n    1\n    2\n    ...\n",
        "    0.127011\n",
        "not compared:\n    cat: ",
    ];
    check(&[C, "echo 5 >../data"], &format!("make {run}"), 0, &pieces);
}

#[test]
fn each_failure_shows_its_commands_last_lines() {
    check(&[C], "'make CC=no-such-cc' ./model", 2, &[": no-such-cc: "]);
    check(
        &[C],
        "'cc -Ilib model.c lib/*.c -o bin/model' bin/model",
        2,
        &["bin/model: No such file"],
    );
    check(
        &[C],
        "'seq 30; echo error: the first; seq 30; false' ./model",
        2,
        &["error: the first\n    ...\n    19\n"],
    );
    check(&[C], "make './model; echo no input >&2; exit 3'", 0, &["status 3", "    no input\n"]);
    let run = format!("make './model; ! {IS_SWAPPED} || cat missing-input'");
    check(&[C], &run, 1, &["standard error ends with:\n    cat: missing-input"]);
}

#[test]
fn a_bad_temporary_folder_is_named() {
    if !can_mount() {
        return;
    }
    let mounted = |options: &str| {
        format!(
            r#"printf 'mount -t tmpfs -o {options} none "$TMPDIR"; exec "$@"' >"$OUTSIDE/mounted"; INTERPRETER="unshare -rm sh $OUTSIDE/mounted""#
        )
    };
    check(
        &[C, &mounted("noexec")],
        "make ./model",
        2,
        &["a tmp does not let programs run", "TMPDIR"],
    );
    let full = ["The temporary folder ", " full", "TMPDIR"];
    check(&[C, &mounted("size=2m"), "seq 1000000 >data"], "make ./model", 2, &full);
    check(&[C, &mounted("size=2m")], "'make && seq 1000000 >big' ./model", 2, &full);
    check(&[C, &mounted("size=2m")], "make './model; seq 1000000 2>/dev/null'", 2, &full);
}

#[test]
fn a_tool_that_fails_gives_no_shorter_result() {
    for (tool, argument) in [("grep", "-aEhvf"), ("head", "-c"), ("cmp", "results/first/lines")] {
        let failing = format!(
            r#"mkdir "$OUTSIDE/bin"; printf '#!/bin/sh\ncase " $* " in *" {argument} "*) exit 2 ;; esac\nexec %s "$@"\n' \
                "$(command -v {tool})" >"$OUTSIDE/bin/{tool}"; chmod +x "$OUTSIDE/bin/{tool}"; PATH=$OUTSIDE/bin:$PATH"#
        );
        let said =
            if tool == "cmp" { "cmp failed" } else { &format!("{tool} ended with status 2") };
        check(&[C, &failing], "make './model | tee out'", 2, &[said]);
    }
}

#[test]
fn any_utf_8_is_shown_whole() {
    let (letters, long) = ("é ก € 한 ！ 😀", "€".repeat(200));
    let run = format!("make './model; echo {letters}; echo x{long}; echo >&2'");
    let printed = check(&[C], &run, 0, &[letters, "€€\n", "Its standard error is empty."]);
    let differing = check(&[C], &format!("make 'echo x{long}$${long}'"), 2, &["...€€"]);
    assert!(!printed.contains('?') && !differing.contains('?'), "{printed}{differing}");
}

#[test]
fn each_hint_stands_where_it_helps() {
    let took =
        format!("make './model; if {IS_SWAPPED}; then echo took 0 s; else echo took 1 s; fi'");
    let printed = check(&[C], &took, 1, &["took 1 s", "--ignore PATTERN"]);
    assert!(!printed.contains("standard error ends with"), "{printed}");
    for asking in ["read seed && ./model", "echo Seed:; read seed && ./model"] {
        check(&[C], &format!("make '{asking}'"), 2, &["RUN gets no input"]);
    }
    assert!(!passes(&[C], "make ./model").contains("libtool"));
    check(&[C], "'make; touch libtool' ./model", 0, &["LIBADD and LDADD", "/lib -lrngstreams\n"]);
}
