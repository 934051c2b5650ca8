# rngstreams, for `compare`: runs the probe's cases on both sides, and gives the verdict.
# SPDX-License-Identifier: MIT OR Apache-2.0
#
# compared   the cases in which anything was compared
# exception  the case that differs as the manual says it does
# shellcheck shell=sh
compared=''
exception=''
last_noted=''

# Each case's name, its variants, and the cure if it differs.
cases() {
    cat <<END
plain draws|0|draws
antithetic draws|1|draws
increased precision|2|draws
antithetic with increased precision|3|draws
whole numbers|0 1 2 3|misfit
RandInt over a range wider than INT_MAX|0|listed
RandInt with bounds beyond int|0|wide_bounds
RandInt with a bound above LONG_MAX|0|widest_bounds
new streams|0|misfit
resets|0 3|misfit
jumps|0|misfit
seeds|0 3|misfit
a seed of 0 or less|0 1 2 3 4 5 6 7|no_seed
bad package seed|0 1 2 3|bad_seed
bad seed|0 1 2 3|bad_seed
the struct|0 3|misfit
printing|0 3|misfit
a second thread|0|misfit
the members|0|misfit
END
}

run_the_cases() {
    # The seed for a copy that asks for one. A pipe would race with the probe's exit.
    echo 4321 >"$work/input"
    cases >"$work/cases"
    while IFS='|' read -r case_name variants cure; do
        case $verdict,$case_name in
        # These two would only repeat a changed number.
        '1,a second thread' | '1,the members') ;;
        *) run_the_variants ;;
        esac
    done <"$work/cases"
}

run_the_variants() {
    is_compared=false
    for variant in $variants; do
        if agrees; then
            if [ "$(cat "$work/yours.result" "$work/yours.text")" != "exit status 0" ]; then
                is_compared=true
            fi
            if [ "$last_noted" != "$case_name" ]; then
                note_other_texts
            fi
        elif [ "$cure" = listed ]; then
            exception=$case_name
            note "$case_name, as the manual lists under Differences: $found"
        else
            report_the_case
            break
        fi
    done
    if $is_compared; then
        compared="${compared:+$compared; }$case_name"
    fi
}

# Whether the swap gives your results in the current case. If not, `found` has the first difference.
agrees() {
    run yours "$case_name" "$variant"
    run swapped "$case_name" "$variant"
    your_status=$(status_of yours)
    if has_crashed; then
        give_up "compare: the test program does not run with $file; the case \"$case_name\" ends with status $your_status" \
            "$(sed 10q "$work/yours.errors")"
    fi
    # It does not matter how each side stops on a bad seed.
    if [ "$cure" = bad_seed ] && [ "$your_status" != 0 ] && [ "$(status_of swapped)" != 0 ]; then
        return 0
    fi
    is_close=false
    if ! found=$(difference result); then
        is_close=true
    fi
    [ -z "$found" ]
}

# To exit is an edit, and so is to abort on a bad seed. Any other end is a crash.
has_crashed() {
    case $your_status,$cure in
    0,* | *,listed | 134,*_seed | 86,*_seed) false ;;
    86,* | 1[2-9][0-9],* | *,draws) true ;;
    *) grep -qE 'Sanitizer|runtime error' "$work/yours.errors" ;;
    esac
}

report_the_case() {
    case $case_name in
    'plain draws')
        has_other_draws=true
        are_draws_close=$is_close
        ;;
    'a second thread')
        found="$found, so your copy keeps its state for each thread"
        ;;
    'the members')
        found=${found#*\"}
        found="${found%%,*}, your class has a member that the swap would not set or update"
        ;;
    esac
    if [ "$kind,$cure" = C,bad_seed ] && [ "$your_status" != 0 ]; then
        cure=stops_on_a_seed
    fi
    differs "$case_name: $found" "$cure"
}

note_other_texts() {
    if found=$(difference text) && [ -n "$found" ]; then
        note "$case_name, other wording: $found"
    elif cmp -s "$work/yours.errors" "$work/swapped.errors"; then
        return
    elif [ -s "$work/yours.errors" ]; then
        note "$case_name: the text is the same, but yours prints it on stderr, and the swap on stdout"
    else
        note "$case_name: the text is the same, but yours prints it on stdout, and the swap on stderr"
    fi
    last_noted=$case_name
}

give_the_verdict() {
    stop_after_a_finding
    echo "The swap changes no number${exception:+, except those of $exception}: copy $swap_folder/$swap over $file."
    echo "These cases were compared: $compared."
    echo "They were built with $cc${1:+ $*}, which is $($cc --version 2>&1 | sed 1q)."
    echo "The rest of your program was not checked. To check it, and to try the faster look-ahead header, run: rngstreams-try 'BUILD' 'RUN'"
    run yours time 0
    run swapped time 0
    awk -f "$parts/speed.awk" "$work/yours.result" "$work/swapped.result"
    exit 0
}

# Each case has a process of its own, since a copy may exit.
run() (
    side=$1
    name=$2
    number=$3
    cd "$work" || exit
    : >"$side.result"
    exec 2>"$side.errors"
    "./$side" "$side.result" "$name" "$number" <input >"$side.text"
    echo "exit status $?" >>"$side.result"
    cat "$side.errors" >>"$side.text"
)

status_of() (
    side=$1
    sed -n '$s/.*exit status //p' "$work/$side.result"
)

# Prints the first difference in the sides' result or text. It fails if that is only in a number's last bits.
difference() (
    part=$1
    cd "$work" || exit
    if ! cmp -s "yours.$part" "swapped.$part"; then
        awk -v yours="yours.$part" -v ours="swapped.$part" -f "$parts/difference.awk"
    fi
)
