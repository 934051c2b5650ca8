# rngstreams, for `compare`: builds the probe against each side, which is yours or swapped.
# SPDX-License-Identifier: MIT OR Apache-2.0
#
# cc  the compiler that takes your copy
# shellcheck shell=sh disable=SC2086 # $cc and $has are lists of words.

# Your other sources go into an archive, so that each side takes only what it needs of them.
compile_your_copy() {
    compile_yours "$file" yours "$@"
    yours_cc=$cc
    # Not every ar makes an empty archive.
    echo 'int compare_unused;' >"$work/unused.$ending"
    compile "$work/unused.$ending" unused "$@" || exit 2
    ar rcs "$work/others.a" "$work/unused.o" || exit 2
    count=0
    printf '%s\n' "$others" | sed '/^$/d' >"$work/other-sources"
    while IFS= read -r other; do
        count=$((count + 1))
        compile_yours "$other" other$count "$@" -Dmain=main_of_yours
        ar rcs "$work/others.a" "$work/other$count.o"
    done <"$work/other-sources"
    cc=$yours_cc
}

# With an empty program, so that a fault in your own link is not laid to the swap.
link_your_copy() {
    echo 'int main(void) { return 0; }' >"$work/empty.$ending"
    if ! compile "$work/empty.$ending" empty "$@" || ! link yours empty "$@"; then
        give_up "compare: a program does not build with $file; pass the objects and libraries that it needs" "$(start_of_the_log)"
    fi
}

# As if it lay in your copy's folder, with no other flags than yours.
compile_the_swap() {
    swap_file=$work/in/your/folder/swap_file.$ending
    mkdir -p "${swap_file%/*}" || exit 2
    cp "$swap_folder/$swap" "$swap_file" || exit 2
    taken=$header
    if [ "$kind" != C ]; then
        taken=$(header_of "$swap_file" taken -iquote "$folder" "$@")
    fi
    if ! cmp -s "$taken" "$header"; then
        differs "header: your copy includes $header; the swap file finds ${taken:-none}" header_path
    elif ! compile "$swap_file" swapped -iquote "$folder" "$@"; then
        explain_the_failed_build
    fi
    stop_after_a_finding
}

link_the_probes() {
    cp "$parts/probe.c" "$work/probe.$ending" || exit 2
    if ! compile "$work/probe.$ending" probe "$@" $has -DKIND_$kind -DHEADER="\"$header\"" || ! link yours probe "$@"; then
        stop_after_a_finding
        give_up "compare: the test program does not build with $file" "$(start_of_the_log)"
    fi
    if ! link swapped probe "$@"; then
        explain_the_failed_build
        exit 1
    fi
    if [ "$kind" = C ]; then
        note_a_missing_wrapper SetSeed
        note_a_missing_wrapper SetPackageSeed
    fi
}

note_a_missing_wrapper() {
    setter=$1
    wrapper=$(name_of "$setter")
    if [ "$wrapper" != "RngStream_$setter" ] && ! nm -gP "$work/others.a" | grep -q "^_*$wrapper T"; then
        note "$(advice wrapper)"
    fi
}

# A source becomes the object of the given name.
compile() (
    source=$1
    object=$work/$2.o
    shift 2
    $cc -w "$@" -fno-lto -c "$source" -o "$object" 2>"$work/log"
)

# The same, and it picks the compiler. A .c file may be meant for a C++ one.
compile_yours() {
    your_source=$1
    case $your_source in
    *.c) cc=${CC:-cc} ;;
    *) cc=${CXX:-c++} ;;
    esac
    if compile "$@"; then
        return
    fi
    first_complaint=$(start_of_the_log)
    cc=${CXX:-c++}
    compile "$@" || give_up "compare: $your_source does not compile; pass the flags that your build uses" "$first_complaint"
}

# The side's object and the one that holds main become the side's program.
link() (
    side=$1
    start=$2
    shift 2
    ours=$library
    if [ "$side" = yours ]; then
        ours=-lm
    fi
    names_wanted_of_r "$work/$start.o" "$work/$side.o" "$work/others.a" >"$work/wanted.h"
    compile "$parts/stand-ins.c" stand-ins "$@" -I"$work" -DSIDE_$side || exit
    $cc -w "$work/$start.o" "$work/$side.o" "$work/others.a" "$@" -fno-lto -x none "$work/stand-ins.o" "$ours" \
        -pthread -lm -o "$work/$side" 2>"$work/log"
)

# Those that these objects use, and that stand-ins.c does not define by itself.
names_wanted_of_r() {
    nm -gP "$@" |
        sed -En 's/^_?((Rf_|R_|S_)[A-Za-z_0-9]*|[A-Z][A-Z_]+|[GP][eu]tRNGstate|unif_rand) U.*/\1/p' |
        sort -u |
        while read -r wanted; do
            if ! grep -qw "$wanted" "$parts/stand-ins.c"; then
                echo "WANTED($wanted)"
            fi
        done
}

start_of_the_log() {
    sed "s|$work/||g; 20q" "$work/log"
}
