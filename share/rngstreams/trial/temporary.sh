# rngstreams-try: the temporary folder, from its making to its removal. SPDX-License-Identifier: MIT OR Apache-2.0
#
# project        the user's folder, with no link in its path
# named_project  the same, as the user reached it
# work           the temporary folder, and from then on the current one
# world          in that, all that a relative path in BUILD or RUN can reach
# tree           in that, the scratch copy; it has one path in all builds, as a program may print it
# shortcut       a link to the tree, for where its own path is too long or would need quotes
# shellcheck shell=sh

make_the_temporary_folder() {
    project=$(pwd -P) || exit 2
    named_project=$(pwd -L)
    temporary=$(cd "${TMPDIR:-/tmp}" && pwd -P) || give_up "The temporary folder is missing. Set TMPDIR to another."
    if ! can_hold_the_copy "$temporary"; then
        temporary=$(cd /tmp && pwd -P)
    fi
    if is_within "$temporary" "$project"; then
        give_up "Run this in your project's own top folder."
    fi
    work=$(mktemp -d "$temporary/rngstreams.XXXXXX") || blame_the_temporary_folder "cannot be written"
    at_the_end clean_up
    cd "$work" || exit 2

    export LC_ALL=C TMPDIR="$work/tmp"
    mkdir builds commands logs results tmp tools turns watched
    insist_on_room /dev/null
    insist_that_programs_run
    world=$work/now
    tree=$world$(printf %s "${project%/*}" | tr -c 'A-Za-z0-9_./+-' _)/${project##*/}
    shortcut=$work/p
    ln -s "$tree" "$shortcut"
    stamp began
    list_the_project | sort >project-before
}

# The copy's path takes the place of the project's in files, so it must need no more quotes than that.
can_hold_the_copy() (
    folder=$1
    if is_within "$folder" "$project"; then
        exit 1
    fi
    is_plain "$folder" || ! is_plain "$named_project"
)

insist_that_programs_run() {
    echo '#!/bin/sh' >program
    chmod +x program
    ./program 2>logs/program || blame_the_temporary_folder "does not let programs run (noexec)" "$(last_lines logs/program)"
}

# A command that fails may remove what it wrote, so its log is read too.
insist_on_room() {
    room_log=$1
    if grep -aEq 'No space left on device|Disk quota exceeded' "$room_log"; then
        blame_the_temporary_folder "seems to be full" "$(last_lines "$room_log")"
    fi
    dd if=/dev/zero of=room bs=65536 count=1 2>/dev/null || blame_the_temporary_folder "is full"
    rm -f room
}

blame_the_temporary_folder() {
    fault=$1
    evidence=${2-}
    give_up "The temporary folder $temporary $fault." "$evidence" \
        "Set TMPDIR to a folder in which programs can run, with room for five copies of the project." \
        "${run_name:+If RUN prints without end, it may be asking a question. $no_input}"
}

# A file that was written since the start is listed twice. Git rewrites its index even when it only
# reads the project, so for an index only the entries count.
list_the_project() (
    cd "$project" || exit
    # `cp -p` can set a file's time, but not that of its inode. BusyBox knows only the first.
    newer=-cnewer
    find "$work/began" -cnewer "$work/began" >/dev/null || newer=-newer
    index='/\.git/((modules|worktrees)/.*/)?index'
    {
        find .
        find . ! -type d $newer "$work/began"
    } >"$work/listed"
    grep -aEv "$index(\.lock)?\$" "$work/listed"
    grep -aE "$index\$" "$work/listed" | sort -u | while IFS= read -r file; do
        printf '%s (%s)\n' "$file" "$(GIT_INDEX_FILE=$PWD/$file git --git-dir="${file%/*}" ls-files --stage | cksum)"
    done
) 2>/dev/null

# No rewriting of paths can catch every spelling, and a later build would write wrong numbers there.
insist_on_an_unchanged_project() {
    culprit=$1
    list_the_project | sort | comm -3 project-before - | sed 's|^[[:blank:]]*||; s|/index (.*)$|/index|' | uniq >changed
    # This report may be going to a file of the project.
    (cd "$project" && on_all grep -lF -e "Building the unmodified project..." -e "$found_line") <changed >reports 2>/dev/null
    changed_files=$(comm -13 reports changed | sed 's|^\./||' | at_most 20 | shown)
    if [ -n "$changed_files" ]; then
        give_up "These files of your real project changed while $culprit ran in the scratch copy:" "$changed_files" \
            "rngstreams-try has stopped, so that it writes no wrong numbers there. BUILD and RUN start in the top folder of the copy." \
            "In your commands and scripts, reach the project by a relative path, such as ./out, or through \"\$PWD\"." \
            "If another job changed the files, try again when it has ended."
    fi
}

clean_up() {
    printf '%s' "$erase_step" >&2
    if [ "$latest_build" != original ]; then
        echo "rngstreams-try stopped before it could build and run the unmodified project again. If BUILD installs outside the project, run it again yourself." >&2
        echo "A file that BUILD or RUN wrote outside the scratch copy may contain wrong numbers. Do not trust it." >&2
    fi
    cd /
    discard "$work"
}
