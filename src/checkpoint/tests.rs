//! The reader's work is counted, not timed.

use super::read::first_record;
use super::{Kind, piece};
use core::cell::Cell;

/// The pieces of text that loading all records asks for, when an unfinished heading precedes each.
fn pieces_read(records: usize) -> usize {
    let one = "[1] The RngStream a:\nThe RngStream b:\nAnti = 0\nIncPrec = 0
        Ig = { 1, 2, 3, 4, 5, 6 }\nBg = { 1, 2, 3, 4, 5, 6 }\nCg = { 1, 2, 3, 4, 5, 6 }\n";
    let (log, count, mut start) = (one.repeat(records), Cell::new(0), 0);
    for _ in 0..records {
        let source = |offset, most| {
            count.set(count.get() + 1);
            piece(&log.as_bytes()[start..], offset, most)
        };
        start += first_record(&source, Kind::RngStream).unwrap().rest;
    }
    assert_eq!(start, log.len());
    count.get()
}

#[test]
fn four_times_the_records_take_four_times_the_steps() {
    assert!(pieces_read(400) < 5 * pieces_read(100));
}
