# rngstreams-try: stands in for each compiler and linker, and runs the real one. SPDX-License-Identifier: MIT OR Apache-2.0
#
# As a linker it adds the library, and as a compiler it notes how the user's copy is compiled. A build may
# clear its environment, so the settings come from a file. The trial sets rngs_work in a line above this text.
# Each name here has a prefix, because the real tool would get the value of any that the user has exported.
# shellcheck shell=sh disable=SC2154 # commands.sh writes the settings.
set -u
# shellcheck source=/dev/null
. "$rngs_work/settings"
rngs_tool=${0##*/}

main() {
    leave_the_path
    case $rngs_tool in
    launcher)
        # CMake puts this before a compiler that it names by a path.
        rngs_tool=$1
        shift
        compile "$@"
        ;;
    real-ld)
        # gcc's options come quoted for a shell.
        rngs_tool=$(eval "linker_of_gcc $COLLECT_GCC_OPTIONS")
        link "$@"
        ;;
    ld | ld.*) link "$@" ;;
    *) compile "$@" ;;
    esac
}

leave_the_path() {
    rngs_path=:$PATH:
    while [ "$rngs_path" != "${rngs_path#*:"$rngs_work"/tools:}" ]; do
        rngs_path=${rngs_path%%:"$rngs_work"/tools:*}:${rngs_path#*:"$rngs_work"/tools:}
    done
    rngs_path=${rngs_path#:}
    PATH=${rngs_path%:}
}

compile() {
    # gcc and clang look for their linker here first.
    export COMPILER_PATH="$rngs_work/tools${rngs_compiler_path:+:$rngs_compiler_path}"
    if compiles_the_copy "$@"; then
        printf '%s\n' "$PWD" "$rngs_tool" "$@" >|"$rngs_work/commands/$$"
    fi
    # Before version 16, clang does not read SOURCE_DATE_EPOCH.
    case ${rngs_tool##*/} in
    *clang*)
        if printf '%s\n' "$@" | grep -aE "$rngs_source_endings" >/dev/null; then
            set -- -Wno-builtin-macro-redefined '-D__TIME__="00:00:00"' "$@"
        fi
        ;;
    esac
    exec "$rngs_tool" "$@"
}

# The copy may have been moved, so its name is enough. A file that includes it must be that very file.
compiles_the_copy() (
    case " $* " in
    *' -E '* | *' -M '* | *' -MM '*) exit 1 ;;
    esac
    for argument; do
        case /$argument in
        */"$rngs_copy_name" | /-D*"$rngs_copy_name"*) exit 0 ;;
        /-*) continue ;;
        esac
        while IFS= read -r includer; do
            # shellcheck disable=SC3013 # POSIX has it since 2024, and the shells for much longer.
            if [ "$argument" -ef "$rngs_tree/$includer" ]; then
                exit 0
            fi
        done <"$rngs_work/includers"
    done
    exit 1
)

# gcc takes real-ld before any other linker, even one of its own, and tells it how it was called.
linker_of_gcc() (
    export COMPILER_PATH="$rngs_compiler_path"
    if [ -z "$COMPILER_PATH" ]; then
        unset COMPILER_PATH
    fi
    linker=ld
    for option; do
        case $option in
        -fuse-ld=*) linker=ld.${option#*=} ;;
        esac
    done
    # Given -o, gfortran insists on an input file.
    "$COLLECT_GCC" "$@" /dev/null -print-prog-name="$linker"
)

link() {
    case " $* " in
    *' -r '*) ;;
    *'.o '* | *' @'*)
        : >|"$rngs_work/linked"
        if [ -n "$rngs_library" ]; then
            set -- "$@" "$rngs_library" -lpthread -lc
        fi
        ;;
    esac
    exec "$rngs_tool" "$@"
}

main "$@"
