//! The run with other numbers.

use super::*;

const BLIND: [&str; 2] = ["With other numbers  the same", "does not depend on the random numbers"];

#[test]
fn a_result_that_ignores_the_numbers_is_status_2() {
    let crash = r#"sed 's/^    RngStream g = .*/& puts("Model 1.0"), fflush(stdout), RngStream_RandU01(g), __builtin_trap();/' model.c >new; mv new model.c"#;
    check(
        &[C, crash],
        "make './model | grep -v seconds'",
        2,
        &[BLIND[0], BLIND[1], "    Model 1.0\n"],
    );
    check(&[C], "make 'echo start; ./model | grep -v [0-9]'", 2, &BLIND);
    check(&[C], "--ignore '[0-9]' make 'echo start; ./model'", 2, &BLIND);
    check(&[RNGS], "'cc *.c' './a.out | wc -l'", 2, &BLIND);
}

#[test]
fn a_change_is_status_1_whatever_the_control_says() {
    check(&[C], &format!("make './model | wc -l; {IS_SWAPPED}'"), 1, &[BLIND[0], "differs"]);
    let edited = "sed s/1403580/1403582/ arithmetic.h >new; mv new arithmetic.h";
    check(&[C, edited], "make ./model", 1, &["not tried", "Source swapped      differs"]);
}

#[test]
fn the_control_refuses_to_start_outside_and_is_never_last() {
    let build = format!(r#"'make; if {IS_CONTROL}; then cp model "$OUTSIDE/kept"; fi'"#);
    let run = r#"'./model | tee "$OUTSIDE/last"'"#;
    let after = r#"; "$OUTSIDE/kept" 2>&1 || echo refused; cat "$OUTSIDE/last""#;
    let pieces =
        ["in use.\nrngstreams-try built this program as a control", "\nrefused\n0.127011\n"];
    check(&[C], &format!("{build} {run} {after}"), 0, &pieces);
    // Here no run of the swap follows the control's.
    let failing = format!("'! {IS_SWAPPED} && make && cp model \"$OUTSIDE\"'");
    let run = r#"'"$OUTSIDE/model" | tee "$OUTSIDE/last"' || status=$?; cat "$OUTSIDE/last""#;
    check(&[C], &format!("{failing} {run}"), 1, &["does not build", "\n0.127011\n"]);
    check(&["true"], "--help", 0, &["the control's wrong numbers go there too"]);
}

#[test]
fn with_a_control_run_may_discard_its_errors() {
    passes(&[C], "make './model 2>/dev/null'");
}

#[test]
fn without_a_control_the_library_must_show_itself() {
    let hidden =
        r#"sed 's|1403580|0x156ABC /* 1403580 */|' arithmetic.h >new; mv new arithmetic.h"#;
    let told = ["With other numbers  not tried", "No control run", "multiplier 1403580"];
    check(&[C, hidden], "make ./model", 0, &told);
    check(&[C, hidden], "make './model 2>/dev/null'", 2, &["never used our library"]);
    // A control that refuses gives another result, but for no good reason.
    check(
        &[C],
        "make 'env -u RNGSTREAMS_CONTROL ./model | wc -l'",
        0,
        &[told[0], "clears the environment"],
    );
}

/// Runs a script in the project ~/sim, where `try` is the trial.
fn at_home(script: &str) -> String {
    let start = r#"export HOME=$PWD; mkdir sim tmp; export TMPDIR=$PWD/tmp; cd sim; exec 2>&1
        try() { "$STAGE/bin/rngstreams-try" "$@" || echo "status $?"; }"#;
    let work = scratch();
    let printed = with_fixtures(work.path(), &format!("{start}\n{C}\n{script}"));
    assert_eq!(fs::read_dir(work.path().join("tmp")).unwrap().count(), 0);
    printed
}

const STOPS: &str = "changed while RUN ran in the scratch copy:\n    out";

#[test]
fn a_write_to_the_real_project_stops_the_trial_at_once() {
    let link = r#"ln -s sim ../other; echo './model >>"$HOME"/other/out; echo done' >go"#;
    let old_time = r#"echo 1 >out; echo './model >new; touch -t 200001010000 new; cp -p new "$HOME"/sim/out; echo done' >go"#;
    for setup in [r#"echo './model >>"$HOME"/sim/out$$; echo done' >go"#, link, old_time] {
        let printed = at_home(&format!("{setup}; try make 'sh go'; cat out*"));
        assert!(printed.contains(STOPS) && printed.contains("relative path"), "{printed}");
        assert!(!printed.contains("As it is") && !printed.contains("Do not trust"), "{printed}");
        // The project holds the output of one run of the user's own program.
        let kept = printed.split_once("status 2\n").unwrap().1;
        assert!(kept.starts_with("0.127011\n") && kept.lines().count() == 2, "{printed}");
    }
    let printed = at_home(r#"try 'make; mkdir "$HOME"/sim/out' ./model"#);
    assert!(
        printed.contains(&STOPS.replace("RUN", "BUILD")) && !printed.contains("Running"),
        "{printed}"
    );
    // The report itself is no such change.
    let printed = at_home("try make ./model 2>log | tee report");
    assert!(printed.contains("To keep") && !printed.contains("real project"), "{printed}");
}

#[test]
fn an_index_that_git_only_refreshed_is_no_change() {
    if have("git", "git") {
        let start = format!("OUTSIDE=$HOME; {}", super::harm::GIT);
        let refresh = r#"touch -t 200001010000 model.c; cksum .git/index >../before
            try 'git -C "$HOME"/sim status; make' ./model; cksum .git/index | cmp - ../before || true"#;
        let printed = at_home(&format!("{start}; {refresh}"));
        assert!(printed.contains("To keep") && printed.contains("before differ"), "{printed}");
        let printed =
            at_home(&format!(r#"{start}; try 'git -C "$HOME"/sim rm --cached model.c' ./model"#));
        assert!(printed.contains("scratch copy:\n    .git/index\nrngstreams-try"), "{printed}");
    }
}

#[test]
fn the_last_message_warns_of_other_numbers() {
    let printed =
        at_home(&format!(r#"try make './model; ! {IS_CONTROL} || ./model >"$HOME"/sim/out'"#));
    assert!(
        printed.contains(STOPS) && printed.ends_with("Do not trust it.\nstatus 2\n"),
        "{printed}"
    );
    if have("ps", "procps") {
        // The second signal comes from the clean-up's own `rm`.
        let printed = at_home(&format!(
            r#"mkdir ../bin; printf '#!/bin/sh\n[ ! -f "$HOME/pid" ] || kill -TERM $(cat "$HOME/pid") $$\nexec %s "$@"\n' \
                "$(command -v rm)" >../bin/rm; chmod +x ../bin/rm; PATH=$HOME/bin:$PATH
            try make './model | tee "$HOME/last"; ! {IS_CONTROL} || kill -TERM $(ps -o ppid= -p $PPID | tee "$HOME/pid")'"#
        ));
        let last = "may contain wrong numbers. Do not trust it.\nstatus 2\n";
        assert!(printed.ends_with(last), "{printed}");
    }
}
