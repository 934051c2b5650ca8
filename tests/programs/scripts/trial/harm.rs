//! Nothing of the user's changes. `check` sees to that in every test, and these try hardest.

use super::*;

#[test]
fn nothing_is_written_through_a_link() {
    let links = r#"mkdir ../results ../shared; echo 1 >../input; mv lib/RngStream.c ../shared; echo old >kept
        ln -s ../../shared/RngStream.c lib; mv lib/RngStream.h real.h; ln -s "$PWD/real.h" lib/RngStream.h
        ln -s ../results out; ln -s ../input .; ln -s "$PWD/kept" log; ln -s "$PWD/new" dangling; ln -s ../new beyond
        ln -s .. up; ln -s /dev/null quiet; ln -s loop loop"#;
    let run = "'for to in out/a log dangling beyond quiet; do ./model >$to; done; cat input >>input.copy; echo 2 >input'";
    let printed = passes(&[C, links], &format!("make {run}"));
    assert!(printed.contains("Found lib/RngStream.c and real.h."), "{printed}");
    passes(&[C, "mkdir tmp; TMPDIR=$PWD/tmp"], "make ./model");
}

#[test]
fn an_interrupt_leaves_nothing_behind() {
    // The shell between the script and RUN is the parent of RUN.
    let run = "'./model >out; kill -TERM $(ps -o ppid= -p $PPID)'";
    if have("ps", "procps") {
        let printed = check(&[C], &format!("make {run}"), 2, &["Running the original"]);
        assert!(!printed.contains("As it is"), "{printed}");
    }
}

#[test]
fn a_virtual_environment_stays_the_users() {
    if have("python3", "python3-venv") {
        // As pip does, this tool names its interpreter by a whole path, and notes the current folder there.
        let venv = r#"python3 -m venv --without-pip .venv; echo \#"!$PWD/.venv/bin/python
import os, site; open(site.getsitepackages()[0] + '/model.pth', 'w').write(os.getcwd())" >.venv/bin/pip
            chmod +x .venv/bin/pip; .venv/bin/pip"#;
        passes(&[C, PLAIN, venv], "'make && .venv/bin/pip install -e .' ./model");
        passes(&[C, PLAIN, venv, ". .venv/bin/activate"], "'make && pip install -e .' ./model");
    }
}

#[test]
fn a_prefix_within_the_project_leads_into_the_copy() {
    let install = |prefix: &str| {
        format!(
            r#"mkdir inst; printf 'install: model\n\tcp model $(DESTDIR)%s/inst\n' "{prefix}" >>Makefile; make install"#
        )
    };
    let arguments = "'make install' inst/model";
    let spaced = r#"mv "$PWD" ../'my sim'; cd ../'my sim'"#;
    passes(
        &[C, spaced, &install(r#"$(pwd | sed 's/ /\\ /')"#), "export TMPDIR=$OUTSIDE"],
        arguments,
    );
    passes(&[C, &install("$PWD").replace("$(DESTDIR)%s", r#""%s""#)], arguments);
    passes(&[C, PLAIN, &install("$PWD")], arguments);
    passes(&[C, PLAIN, r#"export HOME="$OUTSIDE/home""#, &install(r"\$(HOME)/sim")], arguments);
    let alias = r#"ln -s home "$OUTSIDE/alias""#;
    passes(&[C, PLAIN, alias, &install("$OUTSIDE/alias/sim")], arguments);
}

#[test]
fn a_path_that_only_looks_like_the_projects_stays() {
    let near = r#"for folder in "$PWD-data" "$PWD.old" "$PWD 2" "$OUTSIDE/backup$PWD"; do
            mkdir -p "$folder"; echo found >"$folder/input"; echo "$folder/input" >>inputs
        done; printf %s "$PWD" >unended"#;
    let run = r#"'./model; while read -r f; do cat "$f"; done <inputs | uniq -c; printf %s "$PWD" | cmp - unended && echo same'"#;
    check(&[C, PLAIN, near], &format!("make {run}"), 0, &[" 4 found\n    same\n"]);
}

/// Commits the project as it stands.
pub const GIT: &str = r#"export GIT_CONFIG_GLOBAL=$OUTSIDE/gitconfig
    printf '[user]\nname = test\nemail = test@example.org\n[protocol "file"]\nallow = always\n' >"$GIT_CONFIG_GLOBAL"
    git init -q; git add .; git commit -qm first; git tag -a -m first v1"#;

#[test]
fn git_answers_in_a_worktree_and_writes_nothing_there() {
    if have("git", "git") {
        let worktree = r#"git init -q ../part; git -C ../part commit -q --allow-empty -m first
            git submodule -q add "$PWD/../part" part; git commit -qm part
            git worktree add -q ../branch; cd ../branch"#;
        let build = "'git submodule update --init && git describe >version && git -C part log -1 && git tag v2 && make'";
        for state in ["true", "git submodule -q update --init"] {
            let printed =
                passes(&[C, GIT, worktree, state], &format!("{build} 'cat version; ./model'"));
            assert!(printed.contains("    v1-1-g"), "{printed}");
        }
    }
}

#[test]
fn an_install_outside_ends_as_it_is() {
    let arguments = r#"'make && cp model "$OUTSIDE"' '"$OUTSIDE/model" 2>/dev/null'"#;
    let after = r#"|| status=$?; RNGSTREAMS_VERBOSE=1 "$OUTSIDE/model""#;
    let told = ["BUILD installs outside the project", "Source swapped      identical"];
    let printed = check(&[C], &format!("{arguments} {after}"), 0, &told);
    assert!(!printed.contains("Header swapped"), "{printed}");
    assert!(
        printed.contains("in use.\n0.127011\n") && !printed.contains("rngstreams 0."),
        "{printed}"
    );
    // RUN does not use this one, and the swap differs.
    let unused = r#"'make MORE=-DDIVIDES && cp model "$OUTSIDE"' ./model"#;
    let printed = check(&[C], &format!("{unused} {after}"), 1, &["\n0.127011\n"]);
    assert!(!printed.contains("rngstreams 0."), "{printed}");
    if have("R", "r-base-dev") {
        let library = r#"mkdir "$OUTSIDE/library"; export R_LIBS=$OUTSIDE/library"#;
        let draw = r#"Rscript -e "model::draw(1:12, 1000)""#;
        let commands = format!(
            "'R CMD INSTALL --no-docs --no-byte-compile .' '{draw}' && TMPDIR=$OUTSIDE RNGSTREAMS_VERBOSE=1 {draw}"
        );
        let printed =
            check(&[R_PACKAGE, library], &commands, 0, &[told[0], told[1], "in use.\n[1] "]);
        assert!(!printed.contains("rngstreams 0."), "{printed}");
    }
}

#[test]
fn a_change_to_the_real_project_is_named() {
    let work = scratch();
    let script = format!(
        r#"{C}; touch gone job.log
        "$STAGE/bin/rngstreams-try" make "./model; cd '$PWD'; rm -f gone; echo >>job.log; touch new" 2>&1 || echo $?"#
    );
    let printed = with_fixtures(work.path(), &script);
    assert!(
        printed.contains("copy:\n    gone\n    job.log\n    new\n") && printed.ends_with("\n2\n"),
        "{printed}"
    );
}
