//! The report's times, and the offer of our header.

use super::*;

/// A RUN whose CPU time is set by which of our files are in place, whatever the machine's speed.
/// With our header, it takes each of `header`'s seconds in turn.
fn taking(original: f64, source: f64, header: &str) -> String {
    format!(
        r#"make './model; t={original}
        if grep -q "copy this file" lib/RngStream.c; then t={source}; fi
        if grep -q "Copy this file" lib/RngStream.h; then
            echo >>"$OUTSIDE/runs"; t=$(echo {header} | cut -d, -f $(($(wc -l <"$OUTSIDE/runs"))))
        fi
        perl -e "1 while (times)[0] + (times)[1] < $t"'"#
    )
}

#[test]
fn the_header_is_offered_for_a_clear_gain_alone() {
    let pieces = [
        "Found lib/RngStream.c and lib/RngStream.h.\nBuilding the unmodified project...\n",
        "As it is            repeats       0.",
        "Source swapped      identical     0.",
        " s against 0.4",
        " times as fast\nHeader swapped too  identical     0.",
        KEEPS,
        TAKES_HEADER,
        "/lib/RngStream.o -pthread\n",
    ];
    check(&[C], &taking(0.4, 0.2, "0.08,0.08,0.08"), 0, &pieces);
    for header in ["0.15,0.15,0.15", "0.06,0.06,0.15"] {
        let printed = check(&[C], &taking(0.15, 0.15, header), 0, &["not clearly 10% faster"]);
        assert!(!printed.contains(TAKES_HEADER), "{printed}");
    }
    let short = ["identical   too short to time\n", "header: this run is too short"];
    let printed = check(&[C], "make ./model", 0, &short);
    assert!(!printed.contains("times as fast") && !printed.contains(TAKES_HEADER), "{printed}");
}

#[test]
fn a_machine_that_slows_down_gives_no_ratio() {
    let run = r#"'./model; echo >>"$OUTSIDE/runs"; t=0.16; [ $(wc -l <"$OUTSIDE/runs") -gt 3 ] || t=0.08
        perl -e "1 while (times)[0] + (times)[1] < $t"'"#;
    let printed = passes(&[C, "echo '#define SCALE 2' >>lib/RngStream.h"], &format!("make {run}"));
    assert!(printed.contains("no clear change") && !printed.contains("as fast"), "{printed}");
}

#[test]
fn each_row_is_printed_when_it_is_known() {
    let build = format!(
        r#"'make; if {IS_SWAPPED}; then cp -n "$OUTSIDE/report" "$OUTSIDE/early"; fi; true'"#
    );
    let then = r#">"$OUTSIDE/report"; cat "$OUTSIDE/report"; grep -c "^As it is\|^With other" "$OUTSIDE/early""#;
    check(&[C], &format!("{build} ./model {then}"), 0, &["\n2\nstatus"]);
}

#[test]
fn a_row_shows_the_times_that_it_judges() {
    for (rounds, row) in [
        ("1100 1250\\n1000 1200\\n1300 1400", "  1.10 s against 1.25 s: 1.1 times as fast\n"),
        ("1000 1300\\n1400 1300\\n1000 1200", "  1.00 s against 1.20 s: the rounds disagree\n"),
        ("900 1300\\n1000 1020\\n1000 990", "  1.00 s against 1.02 s: no clear change\n"),
    ] {
        let script = format!("printf '{rounds}' | awk -f share/rngstreams/trial/timing.awk");
        assert_eq!(shell(&source(""), &script).text(), row);
    }
}
