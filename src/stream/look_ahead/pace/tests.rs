use super::*;
use std::{vec, vec::Vec};

/// Follows a pace as a stream does, without any values.
#[derive(Default)]
struct Stream {
    pace: Pace,
    waits: u16,
    /// The values left in the block, once there is one.
    left: Option<usize>,
    bytes_in_use: usize,
}

impl Stream {
    /// Draws a run, and gives its number of single draws and the lengths of its blocks.
    fn run(&mut self, draws: usize) -> (usize, Vec<usize>) {
        self.pace.moved(|| self.left);
        self.left = self.left.and(Some(0));
        self.draw(draws)
    }

    fn draw(&mut self, mut draws: usize) -> (usize, Vec<usize>) {
        let (mut singles, mut blocks) = (0, vec![]);
        while draws > 0 {
            if let Some(left @ 1..) = &mut self.left {
                (*left, draws) = (*left - 1, draws - 1);
            } else if self.pace.take_single() {
                (singles, draws) = (singles + 1, draws - 1);
            } else if self.left.is_some() || has_earned_memory(self.waits, self.bytes_in_use) {
                let length = self.pace.block_length();
                self.pace.made_block(length);
                self.left = Some(length);
                blocks.push(length);
            } else {
                self.pace.wait(self.waits);
                self.waits += 1;
            }
        }
        (singles, blocks)
    }

    fn used_to(length: usize) -> Self {
        let mut stream = Self::default();
        (0..30).for_each(|_| drop(stream.run(length)));
        stream
    }
}

#[test]
fn a_new_stream_waits_and_then_its_blocks_grow() {
    let (singles, blocks) = Stream::default().draw(4000);
    assert_eq!(singles, 256);
    assert_eq!(blocks, [128, 192, 256, 256, 256, 256, 256, 256, 960, 960]);
}

#[test]
fn steady_runs_get_blocks_that_fit() {
    for (length, blocks) in [(17, &[17][..]), (200, &[200]), (300, &[256, 44]), (1000, &[960, 40])]
    {
        assert_eq!(Stream::used_to(length).run(length), (0, blocks.to_vec()));
    }
}

#[test]
fn short_runs_get_no_block() {
    let mut stream = Stream::default();
    assert!((0..1000).all(|_| stream.run(15) == (15, vec![])));
    let mut stream = Stream::used_to(200);
    stream.run(15);
    assert_eq!(stream.run(15), (15, vec![]));
}

#[test]
fn a_second_move_in_a_row_is_no_run() {
    let mut stream = Stream::used_to(200);
    stream.run(0);
    assert_eq!(stream.run(200), (0, vec![200]));
}

#[test]
fn uneven_runs_waste_little() {
    let made_per_draw = |lengths: &[usize]| {
        let mut stream = Stream::used_to(lengths[0]);
        let runs = lengths.iter().cycle().take(100 * lengths.len()).map(|&n| stream.run(n));
        let made: usize =
            runs.map(|(singles, blocks)| singles + blocks.iter().sum::<usize>()).sum();
        made as f64 / (100 * lengths.iter().sum::<usize>()) as f64
    };
    assert!(made_per_draw(&[300, 1]) < 1.3);
    for long in [17, 33, 50, 100, 257, 1000] {
        for lengths in [&[long, 1][..], &[long, long, 1], &[long, long, long, 1], &[long, long - 1]]
        {
            assert!(made_per_draw(lengths) < 3.0, "{lengths:?}");
        }
    }
}

#[test]
fn a_stream_whose_position_is_read_gets_short_blocks_or_none() {
    for (times, next) in [(0, (0, vec![960])), (1, (0, vec![16])), (8, (16, vec![]))] {
        let mut stream = Stream::default();
        stream.draw(4000);
        stream.draw(stream.left.unwrap());
        stream.pace.retraced(times);
        assert_eq!(stream.draw(16), next);
    }
}

#[test]
fn the_wait_doubles_as_memory_grows() {
    for (bytes_in_use, wait) in [(10_300_000, 256), (10_400_000, 512), (12_000_000, 8192)] {
        assert_eq!(Stream { bytes_in_use, ..Stream::default() }.draw(10_000).0, wait);
    }
    assert!(has_earned_memory(u16::MAX, usize::MAX));
}
