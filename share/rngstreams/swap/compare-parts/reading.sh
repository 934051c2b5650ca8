# rngstreams, for `compare`: learns what your copy is, and what the swap would misread or drop.
# SPDX-License-Identifier: MIT OR Apache-2.0
#
# kind       C, CLASS or RNGS
# swap       the name of that kind's swap file
# header     the path of your header
# functions  the original's functions; spare has those that some of its editions add
# has        the flags that tell the probe what your copy has
# shellcheck shell=sh disable=SC2086 # $cc and $has are lists of words.
kind=''
has=''

# C's linker knows only names, so the library would drop a further argument in silence.
check_the_arguments() {
    cp "$parts/arguments.c" "$work/arguments.$ending" || exit 2
    if grep -q PlantSeeds "$file"; then
        kind=RNGS
    fi
    $cc -w "$@" -DKIND_$kind -include "$file" -E "$work/arguments.$ending" 2>/dev/null |
        awk -f "$parts/comments.awk" -f "$parts/arguments.awk" >"$work/misread"
    while IFS= read -r misread; do
        differs "$misread" misfit
    done <"$work/misread"
    stop_after_a_finding
}

read_your_header() {
    header=$(header_of "$file" declared "$@")
    if [ ! -s "$work/declared" ]; then
        give_up "compare: $file is not a known copy of the generator: it includes no header named like RngStream.h or rngs.h"
    fi
    header=$(cd "$(dirname "$header")" && pwd)/$(basename "$header")
    find_the_kind
    find_your_functions "$@"
    if grep -q '#.*threadprivate' "$file"; then
        case "$cc $*" in
        *openmp*) ;;
        *) note "$(advice openmp)" ;;
        esac
    fi
    if [ $kind = C ]; then
        find_the_edition
    fi
}

find_the_kind() {
    functions="SetPackageSeed SetSeed ResetStartStream ResetStartSubstream ResetNextSubstream SetAntithetic
        IncreasedPrecis AdvanceState GetState WriteState WriteStateFull RandU01 RandInt"
    prefix=''
    draw=RandU01
    if declares '(class|struct) +RngStream *[{:]'; then
        kind=CLASS
        swap=RngStream.cpp
        spare="U01 U01d nextSeed"
    elif declares RngStream_; then
        kind=C
        swap=RngStream.c
        spare="CopyStream GetPackageSeed"
        prefix=RngStream_
        functions="CreateStream DeleteStream $functions"
    else
        kind=RNGS
        swap=rngs.c
        spare=''
        draw=Random
        functions="Random PlantSeeds PutSeed GetSeed SelectStream TestRandom"
    fi
}

find_your_functions() {
    # A macro, such as -DRngStream_SetSeed=seed_or_stop, may give a function another name.
    for name in $functions $spare; do
        echo "\"is\" \"$name\" $prefix$name"
    done >"$work/names.$ending"
    $cc -w "$@" -include "$header" -E "$work/names.$ending" 2>/dev/null | sed -n 's/^"is" "\(.*\)" */\1 /p' >"$work/names"
    defined_in yours >"$work/yours.defined"
    if ! defines $draw && ! declares '\{[^}]*RandU01'; then
        give_up "compare: $file is not a known copy of the generator: it does not define $prefix$draw"
    fi
    for name in $functions $spare; do
        if defines $name; then
            has="$has -DHAS_$name"
        elif ! is_spare $name; then
            note "your copy lacks $prefix$name, which is not compared"
        fi
    done
}

find_the_edition() {
    if ! grep -Eq '^_+Z[0-9]+RngStream_' "$work/yours.defined"; then
        has="$has -DC_LINKAGE"
    fi
    if declares 'RngStream_InfoState *\{'; then
        has="$has -DPUBLIC_STRUCT"
    fi
    if declares "void +($(name_of SetSeed)|$(name_of SetPackageSeed))"; then
        has="$has -DVOID_SETTERS"
    fi
    if declares "$(name_of DeleteStream) *\\( *RngStream *\\*"; then
        has="$has -DDELETE_BY_ADDRESS"
    fi
}

# What your copy defines, and neither the swap file nor the library does.
check_what_the_swap_drops() {
    defined_in swapped >"$work/swapped.defined"
    while read -r symbol name; do
        if ! grep -q "^$symbol " "$work/swapped.defined"; then
            check_the_addition "$symbol" "$name"
        fi
    done <"$work/yours.defined"
}

check_the_addition() {
    added_symbol=$1
    added_name=$2
    known=$(sed -n "s/ $added_name\$//p" "$work/names")
    if [ $kind = C ] && [ -n "$known" ]; then
        return
    fi
    if is_called_unseen "$added_name" "$known"; then
        differs "$added_name: yours adds a constructor, destructor, operator or overload ($added_symbol); the swap would remove it" misfit
        return
    fi
    # rngstreams-try knows the whole project. A spare name is private, and may mean something else there.
    searched=${RNGSTREAMS_PROJECT:-$folder}
    if is_spare "$added_name"; then
        searched=$folder
    fi
    caller=$(callers_of "$added_name" "$searched" | sed 1q)
    if [ -n "$caller" ]; then
        differs "$added_name: yours adds it, and $caller uses it; the swap would remove it" addition
    elif ! is_spare "$added_name" && grep -qw -e "$added_name" "$file"; then
        note "your copy adds $added_name, which the swap would remove; no C, C++, CUDA or Fortran source under $searched uses it"
    fi
}

# No search for such a name would find the callers.
is_called_unseen() (
    name=$1
    original_name=$2
    case $name in
    RngStream | operator) exit 0 ;;
    esac
    [ -n "$original_name" ] && ! is_spare "$name"
)

callers_of() (
    name=$1
    top=$2
    {
        mentions_of "${name%_}" "$top"
        printf '%s\n' "$header" "$others"
    } | while IFS= read -r source; do
        if [ -z "$source" ] || [ "${source##*/}" = "${file##*/}" ]; then
            continue
        fi
        if FORTRAN=$fortran_endings awk -v name="$name" -f "$parts/comments.awk" -f "$parts/uses.awk" "$source"; then
            printf '%s\n' "$source"
        fi
    done
)

mentions_of() (
    text=$1
    top=$2
    cd "$top" || exit
    all_code | on_all grep -Fil -e "$text" | while IFS= read -r mention; do
        printf '%s\n' "$top/${mention#./}"
    done
)

# Prints the path of the header that a source includes, and keeps its code under the given name.
header_of() (
    source=$1
    code=$work/$2
    shift 2
    $cc -w "$@" -E "$source" 2>/dev/null | CODE=$code awk -f "$parts/header.awk"
)

declares() (
    pattern=$1
    grep -Eq "$pattern" "$work/declared"
)

name_of() (
    original_name=$1
    sed -n "s/^$original_name //p" "$work/names"
)

defines() (
    original_name=$1
    grep -q " $(name_of "$original_name")\$" "$work/yours.defined"
)

defined_in() (
    object=$1
    nm -gP "$work/$object.o" | awk -f "$parts/symbols.awk"
)

is_spare() (
    name=$1
    case " $spare " in
    *" $name "*) true ;;
    *) false ;;
    esac
)
