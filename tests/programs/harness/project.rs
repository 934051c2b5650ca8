//! Users' projects, from `c-tests/fixtures/projects`.

use super::*;

/// A copy of a project. Scripts see the installed prefix as `$RNGSTREAMS`.
pub struct Project(TempDir);

impl Project {
    pub fn new(name: &str) -> Self {
        let project = Self(scratch());
        project.prints(&format!(r#"cp -R "$ROOT/c-tests/fixtures/projects/{name}/." ."#));
        project
    }

    fn shell(&self, script: &str) -> Command {
        let mut shell = shell(self.0.path(), script);
        shell.env("RNGSTREAMS", stage()).env("SWAP", stage().join("share/rngstreams/swap"));
        shell.env("ARCHIVE", stage().join("lib/librngstreams.a"));
        shell
    }

    #[track_caller]
    pub fn prints(&self, script: &str) -> String {
        self.shell(script).text()
    }

    #[track_caller]
    pub fn fails_with(&self, script: &str, message: &str) {
        let output = self.shell(script).output().unwrap();
        let complaint = String::from_utf8_lossy(&output.stderr);
        assert!(!output.status.success() && complaint.contains(message), "{complaint}");
    }
}

/// The objects are older than any copy, however coarse the clock.
pub const AGE: &str = "touch -t 200001010000 *";
