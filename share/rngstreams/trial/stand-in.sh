# rngstreams-try: stands in for each compiler and linker, and runs the real one. SPDX-License-Identifier: MIT OR Apache-2.0
#
# As a linker it adds the library, and as a compiler it notes how the user's copy is compiled. A build may
# clear its environment, so the settings come from a file. The trial sets `work` in a line above this text.
# shellcheck shell=sh disable=SC2154 # The settings are added_library, copy_name and own_compiler_path.
set -u
# shellcheck source=/dev/null
. "$work/settings"
tool=${0##*/}

main() {
    leave_the_path
    case $tool in
    launcher)
        # CMake puts this before a compiler that it names by a path.
        tool=$1
        shift
        compile "$@"
        ;;
    real-ld)
        tool=$(linker_of_gcc)
        link "$@"
        ;;
    ld | ld.*) link "$@" ;;
    *) compile "$@" ;;
    esac
}

leave_the_path() {
    rest=:$PATH:
    while [ "$rest" != "${rest#*:"$work"/tools:}" ]; do
        rest=${rest%%:"$work"/tools:*}:${rest#*:"$work"/tools:}
    done
    rest=${rest#:}
    PATH=${rest%:}
}

compile() {
    # gcc and clang look for their linker here first.
    export COMPILER_PATH="$work/tools${own_compiler_path:+:$own_compiler_path}"
    has_source=false
    for argument; do
        if [ "${argument##*/}" = "$copy_name" ]; then
            printf '%s\n' "$PWD" "$tool" "$@" >"$work/compiled"
        fi
        case $argument in
        *.[cC] | *.cc | *.c[px+][px+]) has_source=true ;;
        esac
    done
    # Before version 16, clang does not read SOURCE_DATE_EPOCH.
    case $has_source,${tool##*/} in
    true,*clang*) set -- -Wno-builtin-macro-redefined '-D__TIME__="00:00:00"' "$@" ;;
    esac
    exec "$tool" "$@"
}

# gcc takes real-ld before any other linker, even one of its own, and tells it how it was called.
linker_of_gcc() (
    export COMPILER_PATH="$own_compiler_path"
    if [ -z "$COMPILER_PATH" ]; then
        unset COMPILER_PATH
    fi
    # The options come quoted for a shell.
    eval "\"\$COLLECT_GCC\" $COLLECT_GCC_OPTIONS -print-prog-name=ld"
)

link() {
    case " $* " in
    *' -r '*) ;;
    *'.o '* | *' @'*)
        : >"$work/linked"
        if [ -n "$added_library" ]; then
            set -- "$@" "$added_library" -lpthread -lc
        fi
        ;;
    esac
    exec "$tool" "$@"
}

main "$@"
