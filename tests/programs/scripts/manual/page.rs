//! A page of the manual, whose code a test takes as it stands there.

use crate::harness::*;
use std::cell::Cell;
use std::fs;
use tempfile::TempDir;

/// A snippet may leave a value unused.
const WARNINGS: &str = "-Wall -Wextra -Werror -Wno-unused-variable -Wno-unused-but-set-variable";

struct Block {
    language: String,
    text: String,
    is_taken: Cell<bool>,
}

/// When it is dropped, each of its code blocks must have been taken.
pub struct Page {
    text: String,
    blocks: Vec<Block>,
    folder: TempDir,
}

impl Page {
    pub fn new(name: &str) -> Self {
        let text = fs::read_to_string(source(name)).unwrap();
        let text = text.replace("PREFIX/", &format!("{}/", stage().display()));
        let block = |fenced: &str| {
            let (language, text) = fenced.split_once('\n').unwrap();
            Block { language: language.into(), text: text.into(), is_taken: Cell::new(false) }
        };
        let blocks = text.split("```").skip(1).step_by(2).map(block).collect();
        Self { text, blocks, folder: scratch() }
    }

    /// The one block that holds `piece`.
    #[track_caller]
    pub fn block(&self, piece: &str) -> &str {
        let found: Vec<_> = self.blocks.iter().filter(|it| it.text.contains(piece)).collect();
        assert_eq!(found.len(), 1, "the blocks with {piece}");
        found[0].is_taken.set(true);
        &found[0].text
    }

    /// The first code within a line that holds `piece`.
    #[track_caller]
    pub fn span(&self, piece: &str) -> &str {
        let mut spans = self.text.lines().flat_map(|line| line.split('`').skip(1).step_by(2));
        spans.find(|span| span.contains(piece)).expect(piece)
    }

    pub fn write(&self, file: &str, text: &str) {
        fs::write(self.folder.path().join(file), text).unwrap();
    }

    /// Gives both outputs. The environment is that which the page on installing asks for.
    #[track_caller]
    pub fn run(&self, script: &str) -> String {
        let mut shell = shell(self.folder.path(), &format!("exec 2>&1\n{script}"));
        shell.env("PKG_CONFIG_PATH", stage().join("lib/pkgconfig"));
        shell.env("CMAKE_PREFIX_PATH", stage()).env("STAGE", stage()).text()
    }

    /// Builds with a compiler's command, and runs the program.
    #[track_caller]
    pub fn build_and_run(&self, command: &str) -> String {
        self.run(&format!("rm -f a.out; {command} {WARNINGS}; ./a.out"))
    }
}

impl Drop for Page {
    fn drop(&mut self) {
        let is_left = |block: &&Block| !block.is_taken.get() && block.language != "text";
        if let Some(block) = self.blocks.iter().find(is_left).filter(|_| !std::thread::panicking())
        {
            panic!("no test takes this block:\n{}", block.text);
        }
    }
}

/// A program around a snippet. `given` declares what the page takes for granted, and `then` prints.
pub fn program(given: &str, snippet: &str, then: &str) -> String {
    let (includes, statements): (Vec<_>, Vec<_>) =
        snippet.lines().partition(|line| line.starts_with("#include"));
    let [includes, statements] = [includes, statements].map(|lines| lines.join("\n"));
    format!(
        "{includes}\n#include <stdio.h>\n{given}\nint main(void)\n{{\n{statements}\n{then}\n}}\n"
    )
}
