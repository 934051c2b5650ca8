# rngstreams-try: makes a clean copy of the project, from which nothing leads back. SPDX-License-Identifier: MIT OR Apache-2.0
#
# The files `rewritten` and `removed` list what that took, and `too-long` has the lines that it may have broken.
# shellcheck shell=sh

# Each build starts from builds/clean.
copy_the_project() {
    if ! make_a_clean_copy >logs/copy 2>&1; then
        insist_on_room logs/copy
        give_up "The project cannot be copied:" "$(last_lines logs/copy)"
    fi
    insist_on_room logs/copy
    mv "$world" builds/clean
    restore clean
}

make_a_clean_copy() (
    touch rewritten too-long removed
    mkdir -p "${tree%/*}" || exit
    cp -RP "$project" "$tree" || exit
    chmod -R u+w "$tree" || exit
    cd "$tree" || exit
    find . -name "*$newline*" -prune -o -type l -print | while IFS= read -r link; do
        # A relative link within the project is right as it is.
        if [ ! -e "$link" ] || is_same_file "$link" "$project/$link"; then
            mend_link "$link"
        fi
    done
    files -name .git | while IFS= read -r pointer; do
        detach_repository "${pointer%/*}"
    done
    remove_what_holds_the_generator
    forget_configurations
    repoint_paths || exit
    forget_foreign_caches
    find . ! -type l -exec touch -t 200001010000 {} +
)

# A link into the project now leads into the copy. One that leads out becomes a copy of its target.
mend_link() (
    link=$1
    target=$(readlink -f "$project/$link")
    if [ -z "$target" ]; then
        # Its folder is not built yet, so a relative link has no real folder to write into.
        target=$(readlink "$link")
        case $target in
        "$named_project"/*) target=$project${target#"$named_project"} ;;
        [!/]*) exit ;;
        esac
    fi
    rm -f "$link"
    if is_within "$target" "$project"; then
        ln -s "$tree${target#"$project"}" "$link"
    elif [ -c "$target" ]; then
        ln -s "$target" "$link"
    elif [ -e "$target" ] && ! is_within "$project" "$target"; then
        cp -RL "$target" "$link"
        chmod -R u+w "$link"
    else
        printf '%s\n' "$link" >>"$work/removed"
    fi
)

# In a worktree or a submodule, .git is a file that names a repository elsewhere. The copy gets its own.
detach_repository() (
    folder=$1
    unset GIT_DIR GIT_COMMON_DIR GIT_WORK_TREE
    own=$(git_folder "$project/$folder" --git-dir)
    common=$(git_folder "$project/$folder" --git-common-dir)
    if is_within "$common" "$project"; then
        exit
    fi
    cd "$folder" || exit
    rm .git
    if [ -z "$common" ]; then
        exit
    fi
    cp -RL "$common" .git
    chmod -R u+w .git
    if [ "$own" != "$common" ]; then
        rm -rf .git/modules .git/config.worktree
        cp -RL "$own/." .git
    fi
    rm -rf .git/worktrees .git/commondir .git/gitdir
    for settings in .git/config .git/config.worktree; do
        git -C / config --file "$PWD/$settings" --unset-all core.worktree
        git -C / config --file "$PWD/$settings" --unset-all core.bare
    done
)

git_folder() (
    checkout=$1
    which=$2
    cd "$checkout" || exit
    found=$(git rev-parse "$which") || exit
    readlink -f "$found"
)

remove_all() {
    tee -a "$work/removed" | on_all rm -rf
}

# Meson and CMake keep paths in forms that cannot be rewritten. Of that, only CMake's settings stay.
forget_configurations() {
    find . -name meson-private -prune | sed 's|/meson-private$||' | remove_all
    files -name Makefile -o -name '*.ninja' | on_all grep -l '^# CMAKE generated' | remove_all
    find . \( -name CMakeFiles -o -name cmake_install.cmake -o -name CTestTestfile.cmake \) -prune | remove_all
}

# A cache that was made for another folder would build that folder.
forget_foreign_caches() {
    files -name CMakeCache.txt | on_all grep -FL -e "CMAKE_HOME_DIRECTORY:INTERNAL=$tree" -e "CMAKE_HOME_DIRECTORY:INTERNAL=$shortcut" |
        remove_all
}

# Each path to the project, in a text file or in the user's environment, becomes the copy's.
repoint_paths() (
    # Any way of writing the path ends with one of these names.
    endings=$(paths_to_the_project | sed 's|.*/|/|; p; s/ /\\ /g')
    {
        files -size +0 | on_all grep -Fl -e "$endings" | text_files
        echo "$work/environment"
    } >"$work/pointing"
    spellings_of_the_project | sort -u >"$work/spellings"
    printf '%s\n' "$project"?* "$named_project"?* >"$work/neighbours"
    on_all wc -c /dev/null <"$work/pointing" | TREE=$tree SHORTCUT=$shortcut WORK=$work awk -f "$parts/repoint.awk"
)

# Its own path, the user's, and any link beside it.
paths_to_the_project() (
    for path in "$project" "$named_project" "${project%/*}"/*; do
        if is_same_file "$path" "$project"; then
            printf '%s\n' "$path"
        fi
    done
)

spellings_of_the_project() (
    home=${HOME:-/}
    {
        paths_to_the_project
        printf '%s\n' "${home%/}${project#"$(readlink -f "$home")"}"
        # A file may reach the project through a link, as where /home is one.
        on_all grep -ahoE '/[A-Za-z0-9_./+-]+' <"$work/pointing" | NAME=${project##*/} awk -f "$parts/aliases.awk"
    } | while IFS= read -r path; do
        if ! is_same_file "$path" "$project"; then
            continue
        fi
        printf '%s\n' "$path"
        if is_within "${path%/*}" "$home"; then
            for short in '~' "\$HOME" "\${HOME}" "\$(HOME)"; do
                printf '%s\n' "$short${path#"${home%/}"}"
            done
        fi
    done
)

# A rule with no prerequisites would keep an old program.
remove_what_holds_the_generator() (
    symbols='RngStream_CreateStream|9RngStreamC|PlantSeeds'
    files -perm -100 -o -name '*.[oa]' -o -name '*.so' |
        on_all grep -El "$symbols" |
        on_all nm -AgP 2>/dev/null |
        sed -En "s/(\\[[^]/]*\\])?: [^ ]*($symbols)[^ ]* T .*//p" |
        sort -u |
        remove_all
)

# For a project that fails as it is, but builds and runs by hand.
what_the_copy_lacks() (
    cat "$work/too-long" "$work/rewritten" | sed 's|^\./||' | at_most 10 |
        under_heading "In the scratch copy, rngstreams-try rewrote the project's path in:"
    sed 's|^\./||' "$work/removed" | at_most 10 | under_heading "From the scratch copy, rngstreams-try removed:"
    if [ -s "$work/rewritten" ] || [ -s "$work/removed" ]; then
        echo "If the project works when you build it yourself, those changes may be the cause. Try a fresh checkout, in which nothing was built or configured."
    fi
)

# Puts a build that was kept into the world.
restore() {
    kept_build=$1
    discard "$world"
    if ! cp -RPp "builds/$kept_build" "$world" 2>logs/copy; then
        insist_on_room logs/copy
        give_up "The build cannot be copied:" "$(last_lines logs/copy)"
    fi
}

# All else dates from long ago, so make compiles everything.
freshen_the_sources() (
    cd "$tree" || exit
    all_code | on_all touch
)
