//! The C examples give the published figures, and the same bits however they are run.

use crate::harness::*;
use std::fs;
use std::process::Stdio;
use std::time::Duration;

fn last_numbers(text: &str) -> Vec<f64> {
    let words = text.lines().filter_map(|line| line.rsplit(' ').next());
    words.filter_map(|word| word.parse().ok()).collect()
}

#[test]
fn make_example_gives_both_published_inventory_rows() {
    stage();
    let printed = make().arg("example").text();
    let lines: Vec<_> = printed.lines().map(|line| line.split("  90%").next().unwrap()).collect();
    let published = [
        "5000 runs of 200 days",
        "independent: mean 0.266  sd 1.530",
        "common:      mean 0.315  sd 0.352",
        "variance ratio 18.85",
        "",
        "500 runs of 2000 days",
        "independent: mean 0.320  sd 0.483",
        "common:      mean 0.308  sd 0.108",
        "variance ratio 19.95",
    ];
    assert_eq!(lines, published);
    // 0.308 ± 1.648 × 0.108 / √500
    assert!(printed.contains("90% interval (0.300, 0.316)"), "{printed}");
}

#[test]
fn the_two_type_queue_reaches_its_steady_state() {
    let folder = format!("-I{}", stage().join("include/rngstreams/rngs").display());
    let queue = Program::build(
        host_compiler(false),
        stage(),
        Link::Shared,
        &[&folder, "examples/c/queue.c"],
    );
    let found = last_numbers(&queue.command().text());
    assert_eq!(found.len(), 7);
    for (found, published) in found.iter().zip([2.40, 7.92, 5.92, 2.00, 3.30, 2.47, 0.83]) {
        assert!((found / published - 1.0).abs() < 0.01, "{found} for {published}");
    }
}

#[test]
fn substreams_repeat_a_run() {
    let printed = Program::c("examples/c/streams.c").command().text().replace(", again", "");
    let waits = last_numbers(&printed);
    // The mean wait of this M/M/1 queue is 0.8² / (1 − 0.8).
    assert!(waits.iter().all(|wait| (wait - 3.2).abs() < 0.4), "{printed}");
    assert!(waits[0] == waits[3] && waits[0] != waits[1]);
}

/// The option's price from the serial example, in one go.
pub fn uninterrupted(batches: u64) -> String {
    let folder = scratch();
    Program::c("examples/c/checkpoint.c")
        .command()
        .arg(folder.path().join("file"))
        .arg(batches.to_string())
        .text()
}

#[test]
fn a_killed_run_resumes_to_the_same_bits() {
    let (program, folder) = (Program::c("examples/c/checkpoint.c"), scratch());
    let file = folder.path().join("checkpoint");
    let done = || {
        fs::read_to_string(&file)
            .map_or(0, |text| text.split(' ').next().unwrap().parse::<u64>().unwrap())
    };
    for _ in 0..3 {
        let enough = done() + 3;
        let mut endless = program.command();
        endless.env_remove("LD_LIBRARY_PATH").arg(&file).arg("1000000000").stderr(Stdio::null());
        let mut run = endless.spawn().unwrap();
        while done() < enough {
            assert!(run.try_wait().unwrap().is_none(), "the run ended by itself");
            std::thread::sleep(Duration::from_millis(1));
        }
        run.kill().unwrap();
        run.wait().unwrap();
    }
    let (stopped_at, batches) = (done(), done() + 5);
    let resumed = program.command().arg(&file).arg(batches.to_string()).succeeds();
    assert_eq!(resumed.stderr, format!("resuming after {stopped_at} batches\n").as_bytes());
    assert_eq!(resumed.stdout, uninterrupted(batches).as_bytes());
}

#[test]
fn the_inventory_example_prints_the_same() {
    let run = |flag| {
        Program::build(
            host_compiler(false),
            stage(),
            Link::Shared,
            &[flag, "examples/c/inventory.c"],
        )
        .command()
        .text()
    };
    assert_eq!(run("-DRNGSTREAM_LOOK_AHEAD"), run("-URNGSTREAM_LOOK_AHEAD"));
}
