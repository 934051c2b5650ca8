//! The scratch copy's paths and links work as the project's do, or the report says what was changed.

use super::*;

#[test]
fn a_project_in_a_top_level_folder() {
    if can_mount() {
        let script = r#"mkdir mnt; mv model.c mnt; echo 'ROOT=$(pwd); test -f "$ROOT"/mnt/model.c -a -f `pwd`/mnt/model.c &&
                cc -I/mnt/lib -o "/mnt/model" "$(pwd)"/mnt/model.c /mnt/lib/*.c' >build
            echo 'mount --bind "$PWD" /mnt; cd /mnt; exec "$@"' >"$OUTSIDE/mounted"; INTERPRETER="unshare -rm sh $OUTSIDE/mounted""#;
        passes(&[C, script], "'sh build' ./model");
    }
}

#[test]
fn a_plain_link_to_a_folder_with_a_space() {
    let linked = r#"mv "$PWD" ../'My Sim'; cd ..; ln -s 'My Sim' sim; cd sim; export TMPDIR=$OUTSIDE
        printf 'model:\n\tcc -I%s/lib -o $@ model.c %s/lib/RngStream.c\n' "$PWD" "$PWD" >Makefile"#;
    passes(&[C, linked], "make ./model");
    passes(&[C, linked, "cd ../My*"], "make ./model");
}

#[test]
fn a_link_to_what_is_not_built_yet() {
    let links = r#"ln -s out/model sim; ln -s "$PWD/out/model" whole"#;
    passes(&[C, links], "'make; mkdir out; mv model out' './sim && ./whole'");
}

#[test]
fn a_path_in_fixed_form_fortran() {
    if !have("gfortran", "gfortran") {
        return;
    }
    // The line that names the project ends in column 72.
    let opening = r#"mkdir -p "$SHORT"; mv ./* "$SHORT"; cd "$SHORT"; echo 7 >in
        printf "      OPEN(9,FILE=\n     &%65s)\n      READ(9,*) I\n      PRINT *,I\n      END\n" "'$PWD/in'" >read.f"#;
    let arguments = "'make && gfortran read.f' './a.out && ./model'";
    let short = tempfile::Builder::new().prefix("s").tempdir_in("/tmp").unwrap();
    let in_folder = |name: &str| format!("SHORT={}/{name}", short.path().display());
    passes(&[C, &in_folder("a-folder-with-a-long-name"), opening], arguments);
    let shown = ["read.f, whose line 2 now passes column 72:\n         & ", "/p/in')\n"];
    check(&[C, &in_folder("a"), opening], arguments, 2, &shown);
}

#[test]
fn a_failure_as_it_is_lists_what_the_copy_lacks() {
    let built = r#"make; ar rc libown.a lib/*.o; echo "$PWD" >where"#;
    let listed =
        ["project's path in:\n    where\n", "removed:\n", "    libown.a\n", "fresh checkout"];
    check(&[C, built], "'cc -Ilib model.c libown.a' ./a.out", 2, &listed);
    assert!(!check(&[C], "false ./model", 2, &[]).contains("fresh checkout"));
}
