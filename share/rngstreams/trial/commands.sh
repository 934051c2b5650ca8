# rngstreams-try: runs BUILD, RUN and compare in the scratch copy. SPDX-License-Identifier: MIT OR Apache-2.0
#
# The builds are named original, control, swapped and header. Each is kept in builds/NAME, with its log
# in logs/NAME, the standard error of its last run in logs/NAME.errors, and its runs' times in turns/NAME.
#
# latest_build  the build that BUILD was last asked for, and so the one that it may have installed
# cpu_limit     the seconds after which a changed program is stopped, as it may loop
# shellcheck shell=sh
latest_build=original
cpu_limit=''

write_the_tools() {
    printf '#!/bin/sh\nwork=%s\n' "$(quoted "$work")" | cat - "$parts/stand-in.sh" >tools/launcher
    chmod +x tools/launcher
    for tool in real-ld $(installed_tools | sort -u); do
        ln -s launcher "tools/$tool"
    done
    epoch=${SOURCE_DATE_EPOCH:-$(date +%s)}
}

installed_tools() (
    IFS=:
    for folder in $PATH; do
        for path in "$folder"/ld* "$folder"/*cc "$folder"/*++* "$folder"/gcc-* "$folder"/clang* "$folder"/gfortran; do
            if [ -x "$path" ]; then
                printf '%s\n' "${path##*/}"
            fi
        done
    done | grep -Ex 'ld(\.(bfd|gold|lld|mold))?|([a-z0-9_-]+-)?(g?cc|[cg]\+\+|clang(\+\+)?|gfortran)(-[0-9.]+)?'
)

# In a subshell, this sets all up for BUILD or RUN of that build.
enter_the_copy() {
    entered_build=$1
    added_library=''
    control_pass=''
    case $entered_build in
    swapped | header) added_library=$library/librngstreams.a ;;
    control) control_pass=$work ;;
    esac
    cat >settings <<END
added_library=$(quoted "$added_library")
copy_name=$(quoted "${copy##*/}")
own_compiler_path=$(quoted "${COMPILER_PATH-}")
export SOURCE_DATE_EPOCH=$(quoted "$epoch")
END
    take_the_users_environment
    export PATH="$work/tools:$PATH" COMPILER_PATH="$work/tools${COMPILER_PATH:+:$COMPILER_PATH}"
    export CMAKE_C_COMPILER_LAUNCHER="$work/tools/launcher" CMAKE_CXX_COMPILER_LAUNCHER="$work/tools/launcher"
    # This is the time that __TIME__ and __DATE__ give.
    export SOURCE_DATE_EPOCH="$epoch"
    export RNGSTREAMS_CONTROL="$control_pass"
    export GIT_CEILING_DIRECTORIES="$work"
    unset GIT_DIR GIT_COMMON_DIR GIT_WORK_TREE GIT_INDEX_FILE RNGSTREAMS_VERBOSE
    cd "$tree" || exit
}

# The user may have exported a name that this script has a use for, so those that matter are set aside.
take_the_users_environment() {
    set -- "$work" "$tree"
    unset LC_ALL
    # shellcheck source=/dev/null
    . "$work/environment"
    work=$1
    tree=$2
    export TMPDIR="$work/tmp"
}

# Builds from clean. The status is BUILD's.
build() {
    build_name=$1
    build_title=$2
    step "Building $build_title"
    discard "builds/$build_name"
    restore clean
    edit_for "$build_name"
    freshen_the_sources
    if [ "$build_name" != original ]; then
        latest_build=$build_name
    fi
    (
        enter_the_copy "$build_name"
        configure_cmake_again
        sh -c "$build_command"
    ) </dev/null >"logs/$build_name" 2>&1
    build_status=$?
    insist_on_room "logs/$build_name"
    if [ $build_status != 0 ]; then
        return 1
    fi
    latest_build=$build_name
    mv "$world" "builds/$build_name"
    stamp built
}

configure_cmake_again() {
    files -name CMakeCache.txt | while IFS= read -r cache; do
        cmake "${cache%/*}" || rm "$cache"
    done
}

# Runs a fresh copy of a build, and leaves its result in results/latest. Further arguments are NAME=VALUE.
run() {
    run_name=$1
    shift
    step "Running the $run_name build"
    restore "$run_name"
    (
        enter_the_copy "$run_name"
        if [ "$run_name" != original ]; then
            # shellcheck disable=SC3045 # dash, bash and the BSDs' shells have it.
            ulimit -t "$cpu_limit"
        fi
        # The first line of each pair is this shell's own time, and the second its children's.
        times >"$work/clock"
        env "$@" sh -c "$run_command" </dev/null >"$work/output"
        echo $? >"$work/status"
        times >>"$work/clock"
    ) 2>"logs/$run_name.errors"
    awk -f "$parts/milliseconds.awk" clock >>"turns/$run_name"
    keep_the_result
    insist_on_room "logs/$run_name.errors"
}

# Runs compare with the compiler and the flags that the stand-in noted.
run_compare() (
    IFS= read -r folder
    IFS= read -r compiler
    set -- "$swap/compare" "$tree/$copy"
    previous=''
    while IFS= read -r word; do
        if concerns_compiling "$previous" "$word"; then
            set -- "$@" "$word"
        fi
        previous=$word
    done
    case ${compiler##*/} in
    *++*) set -- CC="$compiler" CXX="$compiler" sh "$@" ;;
    ?*) set -- CC="$compiler" sh "$@" ;;
    *) set -- sh "$@" ;;
    esac
    take_the_users_environment
    # A build may have removed the folder in which it compiled.
    cd "$folder" 2>/dev/null || cd "$tree" || exit 2
    env "$@" </dev/null
)

concerns_compiling() {
    word_before=$1
    flag=$2
    case $word_before in
    -[DUI] | -isystem | -isysroot | -iquote | -idirafter | -include | -imacros) return 0 ;;
    -X* | -mllvm | -o) return 1 ;;
    esac
    case $flag in
    -framework | -install_name | -mllvm) false ;;
    -[DUIOfim]* | -std=* | -Wp,-[DUI]*) true ;;
    *) false ;;
    esac
}
