//! BUILD and RUN get the user's environment.

use super::*;

#[test]
fn whatever_its_names_and_bytes() {
    let names =
        "project work library run_name tree copy tool argument newline usage entry patterns";
    let setup = format!(
        r#"for name in {names}; do export "$name=my $name"; done
        export odd="$(printf '=a\001\377 \\ "'\''\n\n+b\n=c')" inside=$PWD/data; echo real >data; printf %s "$odd" >odd
        mkdir "$OUTSIDE/bin"; PATH=$OUTSIDE/bin:$PATH
        printf '#!/bin/sh\ntest -z "${{RNGSTREAMS_CONTROL+set}}" -o "$work$tool$argument" = "my workmy toolmy argument" && exec cc "$@"\n' >"$OUTSIDE/bin/my-cc"
        chmod +x "$OUTSIDE/bin/my-cc""#
    );
    let checks = format!(
        r#"for name in {names}; do test "$(printenv $name)" = "my $name" || exit 127; done
        printf %s "$odd" | cmp - odd && echo copy >"$inside" || exit 127"#
    );
    let arguments = format!("'{checks}; make CC=my-cc' '{checks}; ./model'");
    passes(&[C, &setup], &arguments);
    if have("bash", "bash") {
        let options =
            "INTERPRETER='env SHELLOPTS=braceexpand:errexit:noclobber:noglob:pipefail bash'";
        passes(&[C, &setup, options], &arguments);
        let without_nounset = r#"make 'bash -c "./model; echo \$never_set"'"#;
        passes(&[C, "INTERPRETER='env SHELLOPTS=braceexpand bash'"], without_nounset);
    }
}

/// Alpine has no other awk.
#[test]
fn with_the_awk_of_busybox() {
    if have("busybox", "busybox") {
        let setup = r#"mkdir "$OUTSIDE/bin"; ln -s "$(command -v busybox)" "$OUTSIDE/bin/awk"; PATH=$OUTSIDE/bin:$PATH"#;
        let printed = passes(&[C, setup], "make ./model");
        assert!(printed.contains("the exit status, and no file.\n"), "{printed}");
    }
}
