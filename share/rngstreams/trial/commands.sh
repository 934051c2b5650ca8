# rngstreams-try: runs BUILD, RUN and compare in the scratch copy. SPDX-License-Identifier: MIT OR Apache-2.0
#
# The builds are named original, control, swapped and header. Each is kept in builds/NAME, with its log
# in logs/NAME, the standard error of its last run in logs/NAME.errors, and its runs' times in turns/NAME.
#
# latest_build  the changed build that BUILD may have installed, or original once the trial has ended as it is
# cpu_limit     the seconds after which a changed program is stopped, as it may loop
# shellcheck shell=sh
latest_build=original
cpu_limit=''

write_the_tools() {
    printf '#!/bin/sh\nrngs_work=%s\n' "$(quoted "$work")" | cat - "$parts/stand-in.sh" >tools/launcher
    printf '#!/bin/sh\nwork=%s\n' "$(quoted "$work")" | cat - "$parts/watcher.sh" >watched/watcher
    chmod +x tools/launcher watched/watcher
    for tool in real-ld $(installed_tools | sort -u); do
        ln -s launcher "tools/$tool"
    done
    for tool in awk cat cksum comm find grep head sed sort tr xargs; do
        ln -s watcher "watched/$tool"
    done
    users_path=$(users_value_of PATH)
    users_compiler_path=$(users_value_of COMPILER_PATH)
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
rngs_library=$(quoted "$added_library")
rngs_tree=$(quoted "$tree")
rngs_copy_name=$(quoted "${copy##*/}")
rngs_compiler_path=$(quoted "$users_compiler_path")
rngs_source_endings=$(quoted "$source_endings")
export SOURCE_DATE_EPOCH=$(quoted "$epoch")
END
    cd "$tree" || exit
}

# Runs a command among the stand-ins. SOURCE_DATE_EPOCH is the time that __TIME__ and __DATE__ give.
with_the_tools() {
    as_the_user PATH="$work/tools:${users_path:-$PATH}" \
        COMPILER_PATH="$work/tools${users_compiler_path:+:$users_compiler_path}" \
        CMAKE_C_COMPILER_LAUNCHER="$work/tools/launcher" CMAKE_CXX_COMPILER_LAUNCHER="$work/tools/launcher" \
        SOURCE_DATE_EPOCH="$epoch" RNGSTREAMS_CONTROL="$control_pass" GIT_CEILING_DIRECTORIES="$work" "$@"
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
        with_the_tools sh -c "$build_command"
    ) </dev/null >"logs/$build_name" 2>&1
    build_status=$?
    insist_on_an_unchanged_project BUILD
    insist_on_room "logs/$build_name"
    if [ $build_status != 0 ]; then
        return 1
    fi
    mv "$world" "builds/$build_name"
    stamp built
}

configure_cmake_again() {
    files -name CMakeCache.txt | while IFS= read -r cache; do
        with_the_tools cmake "${cache%/*}" || rm "$cache"
    done
}

# Runs a fresh copy of a build, and leaves its result in results/latest. Further arguments are NAME=VALUE.
run() {
    run_name=$1
    shift
    step "Running the $run_name build, with no input"
    restore "$run_name"
    (
        enter_the_copy "$run_name"
        if [ "$run_name" != original ]; then
            # shellcheck disable=SC3045 # dash, bash and the BSDs' shells have it.
            ulimit -t "$cpu_limit"
        fi
        # The first line of each pair is this shell's own time, and the second its children's.
        times >"$work/clock"
        with_the_tools "$@" sh -c "$run_command" </dev/null >"$work/output"
        echo $? >"$work/status"
        times >>"$work/clock"
    ) 2>"logs/$run_name.errors"
    insist_on_an_unchanged_project RUN
    awk -f "$parts/milliseconds.awk" clock >>"turns/$run_name"
    keep_the_result 2>logs/result
    insist_on_room "logs/$run_name.errors"
    if [ -f failures ]; then
        insist_on_room logs/result
        give_up "The result of a run could not be taken:" "$(last_lines logs/result)" "$(uniq failures | shown)"
    fi
}

# Runs compare for each way in which the copy was compiled, until one objects. The status is the gravest.
run_compare() (
    gravest=0
    : >logs/compare
    for command in commands/*; do
        flags_of <"$command" >flags
        way=commands/way-$(cksum <flags | tr -d ' \t')
        if [ -f "$way" ]; then
            continue
        fi
        touch "$way"
        compare_with_flags <flags >logs/one-way 2>&1
        status=$?
        if [ $status != 0 ]; then
            gravest=$status
            mv logs/one-way logs/compare
        fi
        if [ $status = 1 ]; then
            break
        fi
    done
    exit $gravest
)

# Reads what the stand-in noted, and prints its folder, its compiler and the flags that compare needs.
flags_of() (
    IFS= read -r folder
    IFS= read -r compiler
    printf '%s\n' "$folder" "$compiler"
    previous=''
    while IFS= read -r word; do
        if concerns_compiling "$previous" "$word"; then
            printf '%s\n' "$word"
        fi
        previous=$word
    done
)

compare_with_flags() (
    IFS= read -r folder
    IFS= read -r compiler
    set -- "$swap/compare" "$tree/$copy"
    while IFS= read -r flag; do
        set -- "$@" "$flag"
    done
    case ${compiler##*/} in
    *++*) set -- CC="$compiler" CXX="$compiler" sh "$@" ;;
    ?*) set -- CC="$compiler" sh "$@" ;;
    *) set -- sh "$@" ;;
    esac
    # A build may have removed the folder in which it compiled.
    cd "$folder" 2>/dev/null || cd "$tree" || exit 2
    as_the_user RNGSTREAMS_PROJECT="$tree" "$@" </dev/null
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
