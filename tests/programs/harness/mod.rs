//! Builds the libraries as they ship, and compiles and runs programs against them.

mod project;

pub use project::{AGE, Project};

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::sync::OnceLock;
use tempfile::TempDir;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");
pub const HOST: &str = env!("RNGSTREAMS_TARGET");
pub const STRICT: [&str; 4] = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

/// A launcher, under which a hang fails the test. macOS has no `timeout`.
pub const WITHIN_A_MINUTE: [&str; 3] = ["perl", "-e", "alarm 60; exec @ARGV"];

pub fn source(path: &str) -> PathBuf {
    Path::new(ROOT).join(path)
}

pub fn scratch() -> TempDir {
    tempfile::tempdir().unwrap()
}

pub fn target_dir() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap()
}

pub trait Run {
    /// Runs the command, which must succeed.
    fn succeeds(&mut self) -> Output;

    /// Its standard output.
    fn text(&mut self) -> String {
        String::from_utf8_lossy(&self.succeeds().stdout).into_owned()
    }
}

impl Run for Command {
    #[track_caller]
    fn succeeds(&mut self) -> Output {
        // Cargo puts its own, unshipped build of the library on this path.
        if self.get_envs().all(|(name, _)| name != "LD_LIBRARY_PATH") {
            self.env_remove("LD_LIBRARY_PATH");
        }
        // Not `{self:?}`, which can hold the whole environment.
        let call = format!("{:?} {:?}", self.get_program(), self.get_args().collect::<Vec<_>>());
        let output = self.output().unwrap_or_else(|error| panic!("{call}: {error}"));
        let [stdout, stderr] =
            [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
        assert!(output.status.success(), "{call}: {}\n{stdout}\n{stderr}", output.status);
        output
    }
}

/// Says that the running test leaves something out. That fails under CI, and in `core`.
pub fn skip(needs: &str) {
    let test = std::thread::current().name().unwrap_or("a test").to_owned();
    let message = format!("SKIPPED {test}: needs {needs}\n");
    assert!(
        std::env::var("CI").as_deref() != Ok("true") && !test.starts_with("core::"),
        "{message}"
    );
    // Not eprintln, which the test runner would hide.
    std::io::stderr().write_all(message.as_bytes()).unwrap();
}

/// Whether a tool is installed. If not, the test is told to [`skip`].
pub fn have(tool: &str, debian_package: &str) -> bool {
    let mut probe = Command::new(tool);
    let found = probe
        .arg("--version")
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .status()
        .is_ok();
    if !found {
        skip(&format!("{tool} (apt-get install {debian_package})"));
    }
    found
}

/// The symbols that the libraries export, sorted.
pub fn exports() -> Vec<&'static str> {
    include_str!("../../../packaging/exports.txt").lines().collect()
}

/// The names that `nm` lists with these flags, sorted.
pub fn symbols(flags: &[&str], file: &Path) -> Vec<String> {
    let listing = Command::new("nm").args(flags).arg(file).text();
    let lines = listing.lines().filter(|line| !line.ends_with(':'));
    let prefix = if cfg!(target_os = "macos") { "_" } else { "" };
    let mut names: Vec<_> = lines
        .filter_map(|line| Some(line.split_whitespace().last()?.strip_prefix(prefix)?.to_owned()))
        .collect();
    names.sort();
    names
}

/// Scripts see the project's folder as `$ROOT`.
pub fn shell(folder: &Path, script: &str) -> Command {
    let mut shell = Command::new("sh");
    shell.args(["-ec", script]).current_dir(folder).env("ROOT", ROOT);
    shell.env_remove("MAKEFLAGS").env_remove("LD_LIBRARY_PATH").env_remove("RNGSTREAMS_BACKEND");
    shell
}

pub fn make_in(folder: impl AsRef<Path>) -> Command {
    let mut make = Command::new("make");
    make.arg("-s").current_dir(folder).env_remove("MAKEFLAGS").env_remove("CARGO_TARGET_DIR");
    make
}

pub fn make() -> Command {
    let mut make = make_in(ROOT);
    make.env("CARGO_TARGET_DIR", target_dir());
    make
}

/// The tree that `make install` copies.
pub fn stage() -> &'static Path {
    static STAGE: OnceLock<PathBuf> = OnceLock::new();
    STAGE.get_or_init(|| {
        // Some test runners start a process per test.
        let lock = File::create(target_dir().join("stage.lock")).unwrap();
        lock.lock().unwrap();
        make().succeeds();
        target_dir().join("stage")
    })
}

pub fn host_compiler(cxx: bool) -> Command {
    let mut build = cc::Build::new();
    build.target(HOST).host(HOST).opt_level(2).debug(false).cargo_metadata(false).cpp(cxx);
    build.get_compiler().to_command()
}

/// The back end that this CPU must get, and then each that it can be asked for.
pub fn native_backends() -> &'static [&'static str] {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
        let wide = is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512dq");
        return if wide { &["avx512", "avx2", "portable"] } else { &["avx2", "portable"] };
    }
    if cfg!(target_arch = "aarch64") { &["neon", "portable"] } else { &["portable"] }
}

#[derive(Clone, Copy)]
pub enum Link {
    Shared,
    Dll,
    Static,
}

/// A compiled test program.
pub struct Program(TempDir);

impl Program {
    pub fn c(file: &str) -> Self {
        Self::build(host_compiler(false), stage(), Link::Shared, &[file])
    }

    /// Each argument is a flag, or a file of the project.
    pub fn build(mut compiler: Command, stage: &Path, link: Link, arguments: &[&str]) -> Self {
        compiler.args(STRICT);
        Self::link(compiler, stage, link, arguments)
    }

    /// [`Self::build`] with the compiler's own choice of warnings.
    pub fn link(mut compiler: Command, stage: &Path, link: Link, arguments: &[&str]) -> Self {
        let program = Self(scratch());
        compiler.current_dir(program.0.path()).arg("-ffp-contract=off");
        for argument in arguments {
            compiler.arg(if argument.starts_with('-') {
                argument.into()
            } else {
                source(argument)
            });
        }
        let lib = stage.join("lib");
        compiler.arg("-I").arg(stage.join("include")).arg("-L").arg(&lib);
        match link {
            Link::Shared => {
                compiler.arg("-lrngstreams").arg(format!("-Wl,-rpath,{}", lib.display()))
            }
            Link::Dll => compiler.arg(lib.join("librngstreams.dll.a")),
            Link::Static => compiler.arg(lib.join("librngstreams.a")),
        };
        compiler.args(["-lm", "-pthread", "-o"]).arg(program.path()).succeeds();
        program
    }

    pub fn path(&self) -> PathBuf {
        // MinGW would add the ending anyway.
        self.0.path().join("program.exe")
    }

    pub fn command(&self) -> Command {
        self.under(&[])
    }

    /// The program behind a launcher, such as an emulator.
    pub fn under(&self, launcher: &[&str]) -> Command {
        let mut words: Vec<PathBuf> = launcher.iter().map(PathBuf::from).collect();
        words.push(self.path());
        let mut command = Command::new(&words[0]);
        command
            .args(&words[1..])
            .env_remove("RNGSTREAMS_BACKEND")
            .current_dir(source("c-tests/vectors"));
        command
    }

    /// Under valgrind if it is installed, where any error or leak fails.
    pub fn checked(&self) -> Command {
        let valgrind = [
            "valgrind",
            "-q",
            "--error-exitcode=9",
            "--leak-check=full",
            "--errors-for-leak-kinds=definite,indirect",
        ];
        self.under(if have("valgrind", "valgrind") { &valgrind } else { &[] })
    }

    /// The command that must run on each back end. The first needs no asking.
    fn on_each_backend<'a>(
        &self,
        launcher: &[&str],
        backends: &[&'a str],
    ) -> Vec<(&'a str, Command)> {
        let on = |&backend: &&'a str| {
            let mut command = self.under(launcher);
            command.envs((backend != backends[0]).then_some(("RNGSTREAMS_BACKEND", backend)));
            (backend, command)
        };
        backends.iter().map(on).collect()
    }

    pub fn succeeds_on_each_backend(&self, launcher: &[&str], backends: &[&str]) {
        for (_, mut command) in self.on_each_backend(launcher, backends) {
            command.succeeds();
        }
    }

    /// Replays both traces, by calls and by fills, on each back end.
    pub fn replays_traces(&self, launcher: &[&str], backends: &[&str]) {
        for trace in ["calls.trace", "edges.trace"] {
            let lines =
                fs::read_to_string(source("c-tests/vectors").join(trace)).unwrap().lines().count();
            for draws in ["calls", "fill"] {
                for (backend, mut command) in self.on_each_backend(launcher, backends) {
                    assert_eq!(
                        command.args([trace, draws]).text().trim_end(),
                        format!("{lines} {backend}")
                    );
                }
            }
        }
    }
}

/// Compares both outputs, taken through pipes, with `NAME.stdout` and `NAME.stderr`.
pub fn assert_prints(command: &mut Command, name: &str) {
    let output = command.succeeds();
    for (printed, ending) in [(output.stdout, "stdout"), (output.stderr, "stderr")] {
        let expected = fs::read(source(name).with_extension(ending)).unwrap();
        // On Windows, C writes both line ends.
        assert_eq!(
            printed.escape_ascii().to_string().replace("\\r\\n", "\\n"),
            expected.escape_ascii().to_string()
        );
    }
}
