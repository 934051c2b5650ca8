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
    let pieces = ["took.\nrngstreams-try built this program as a control", "\nrefused\n0.127011\n"];
    check(&[C], &format!("{build} {run} {after}"), 0, &pieces);
    // Here no run of the swap follows the control's.
    let failing = format!("'! {IS_SWAPPED} && make && cp model \"$OUTSIDE\"'");
    let run = r#"'"$OUTSIDE/model" | tee "$OUTSIDE/last"' || status=$?; cat "$OUTSIDE/last""#;
    check(&[C], &format!("{failing} {run}"), 1, &["does not build", "\n0.127011\n"]);
    check(&["true"], "--help", 0, &["to which RUN appends gets the control's"]);
}

#[test]
fn with_a_control_run_may_discard_its_errors() {
    passes(&[C], "make './model 2>/dev/null'");
}

#[test]
fn without_a_control_the_library_must_show_itself() {
    let hidden =
        r#"sed 's|1403580|0x156ABC /* 1403580 */|' arithmetic.h >new; mv new arithmetic.h"#;
    let told = ["With other numbers  not tried", "No control could be made", "multiplier 1403580"];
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

#[test]
fn none_is_made_where_a_run_reaches_the_real_project() {
    for target in [r#""$HOME"/sim/out"#, r#""$HOME"/sim/out$$"#] {
        let printed = at_home(&format!(
            r#"echo './model | tee -a {target}' >go; try make 'sh go'; echo "kinds: $(sort -u out* | grep -c .)""#
        ));
        let pieces = ["not tried", "your real project changed during the runs as it is", "To keep"];
        assert!(pieces.iter().all(|piece| printed.contains(piece)), "{printed}");
        assert!(printed.ends_with("kinds: 2\n") && !printed.contains("Do not trust"), "{printed}");
    }
    // The report itself is no such change.
    let printed = at_home("try make ./model 2>log | tee report");
    assert!(printed.contains("differs, as it") && !printed.contains("real project"), "{printed}");
}

#[test]
fn the_last_message_warns_of_other_numbers() {
    let only_the_control =
        format!(r#"try make './model; ! {IS_CONTROL} || ./model >"$HOME"/sim/out'"#);
    let differing = r#"try 'make MORE=-DDIVIDES' './model | tee -a "$HOME"/sim/out'"#;
    for script in [&only_the_control, differing] {
        let printed = at_home(script);
        assert!(printed.contains("RUN:\n    out\nThey may hold other numbers"), "{printed}");
    }
    if have("ps", "procps") {
        // The second signal comes from the clean-up's own `rm`.
        let printed = at_home(&format!(
            r#"mkdir ../bin; printf '#!/bin/sh\n[ ! -f "$HOME/pid" ] || kill -TERM $(cat "$HOME/pid") $$\nexec %s "$@"\n' \
                "$(command -v rm)" >../bin/rm; chmod +x ../bin/rm; PATH=$HOME/bin:$PATH
            try make './model | tee "$HOME/last"; ! {IS_CONTROL} || kill -TERM $(ps -o ppid= -p $PPID | tee "$HOME/pid")'"#
        ));
        let last = "may hold other numbers than your generator's. Do not trust it.\nstatus 2\n";
        assert!(printed.ends_with(last), "{printed}");
    }
}
