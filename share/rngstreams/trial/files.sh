# rngstreams-try: paths, and lists of files. SPDX-License-Identifier: MIT OR Apache-2.0
# shellcheck shell=sh

# Keeps the text files of a list. Not every grep knows a binary file, so control codes count too.
text_files() {
    on_all grep -Il '' | on_all grep -aL "$(printf '[\001-\006\020-\031]')"
}

is_within() {
    inner_path=$1
    outer_path=$2
    case $inner_path in
    '') false ;;
    "$outer_path" | "${outer_path%/}"/*) true ;;
    *) false ;;
    esac
}

is_same_file() {
    # shellcheck disable=SC3013 # POSIX has it since 2024, and the shells for much longer.
    [ "$1" -ef "$2" ]
}

# Whether a path needs no quotes.
is_plain() {
    case $1 in
    *[!A-Za-z0-9_./+-]*) false ;;
    esac
}

quoted() (
    word=$1
    if is_plain "$word"; then
        printf %s "$word"
    else
        printf "'%s'" "$(printf %s "$word" | sed "s/'/'\\\\''/g")"
    fi
)

discard() (
    folder=$1
    if ! rm -rf "$folder" 2>/dev/null; then
        chmod -R u+rwx "$folder"
        rm -rf "$folder"
    fi
)

# Marks a moment: what is written from now on is newer than this file, however coarse the clock.
stamp() (
    mark=$1
    touch "$mark" "$mark.later"
    for pause in 0.01 0.1 1 1; do
        if [ -n "$(find "$mark.later" -newer "$mark")" ]; then
            break
        fi
        sleep $pause 2>/dev/null
        touch "$mark.later"
    done
)
