# rngstreams-try: what the user reads. SPDX-License-Identifier: MIT OR Apache-2.0
#
# erase_step  what takes the current step's line off the terminal
# shellcheck shell=sh
erase_step=''
has_table=false
no_input="RUN gets no input: if your program asks for input, such as a seed, pipe it in, as in 'echo 12345 | ./model'."
ignore_hint="If a line or a file is not a result, exclude it with --ignore PATTERN, for example --ignore seconds."

# Once the table has begun, a step shows only on a terminal, and only while it lasts.
step() {
    step_title=$1
    if ! $has_table; then
        printf '%s...\n' "$step_title" >&2
    elif [ -t 2 ]; then
        erase_step=$(printf '\r%60s\r' '')
        printf '%s%.57s...' "$erase_step" "$step_title" >&2
    fi
}

row() {
    row_title=$1
    row_result=$2
    row_timing=${3-}
    printf '%s' "$erase_step" >&2
    if ! $has_table; then
        has_table=true
        printf '%-20s%-12s%s\n' '' Result 'CPU time'
    fi
    printf '%-20s%-12s%s\n' "$row_title" "$row_result" "$row_timing" | sed 's/ *$//'
}

timing() (
    name=$1
    rival=${2-}
    paste "turns/$name" ${rival:+"turns/$rival"} | awk -f "$parts/timing.awk"
)

give_the_verdict() {
    printf '%s' "$erase_step" >&2
    echo
    evidence
    echo
    # The real build outranks that of compare.
    if [ "$source_result" = identical ] && printf '%s\n' "$objections" | grep -q '^build: '; then
        why_unchecked=$(printf '%s\n' "$objections" | sed -n '/^build: /s/ Fix: .*//p' | shown)
        objections=$(printf '%s\n' "$objections" | grep -v '^build: ')
    fi
    give_the_notes
    if [ "$source_result" != identical ]; then
        object "$source_finding"
    elif [ -n "$objections" ]; then
        object "This run is identical, but other calls or seeds would give different results."
    elif [ $control = identical ]; then
        give_up "The result does not depend on the random numbers, so \"identical\" proves nothing." \
            "Check above that the run reaches its end, and that no filter or --ignore drops its results." \
            "Then choose a run that draws from $copy, and prints many digits." "$no_input"
    fi
    give_the_steps_to_keep_it
    exit 0
}

give_the_notes() {
    if [ "$first_status" != 0 ]; then
        echo "Note that RUN ends with status $first_status, even without the swap. $no_input"
    fi
    if [ $control = missing ]; then
        printf 'No control run (with wrong numbers) was possible, so check yourself that the result depends on the numbers: %s\n' "$why_no_control"
    fi
    if $installs_outside; then
        echo "BUILD installs outside the project, and RUN uses that. So the look-ahead header was not tried, and the times were not compared."
        echo "The last build was unmodified, but it came from the scratch copy. To be sure, run BUILD again in your project."
    fi
    if [ -n "$why_unchecked" ]; then
        printf '%s\n' "Calls that this run did not make are unchecked, because the script compare could not test $copy:" "$why_unchecked"
    elif ! $has_real_flags; then
        echo "compare ran without your build's flags, because the command that compiles $copy was not seen."
    fi
}

object() {
    finding=$1
    printf '%s\n' "$finding" ${objections:+"compare says:" "$objections"}
    if [ "$source_result" = 'does not build' ] && [ "$header_result" = identical ]; then
        printf '%s\n' "With $swap/$our_header over $header too, it builds, and this run is identical."
    fi
    exit 1
}

give_the_steps_to_keep_it() {
    if [ -n "$why_keep_header" ]; then
        printf 'Keep your own header: %s\n\n' "$why_keep_header"
    fi
    echo "To keep the swap:"
    echo "1. Copy:"
    printf '    cp %s %s\n' "$(quoted "$swap/$our_source")" "$(quoted "$copy")"
    if [ "$header_result" = identical ] && [ -z "$why_keep_header" ]; then
        printf '    cp %s %s\n' "$(quoted "$swap/$our_header")" "$(quoted "$header")"
    fi
    r_package=${copy%%src/*}
    if [ -f "$project/${r_package}DESCRIPTION" ]; then
        printf '2. Append this to %s, or to Makevars.in if there is one:\n' "${r_package}src/Makevars"
        printf '    PKG_LIBS += %s -pthread\n' "$(quoted "$library/librngstreams.a")"
    else
        printf '2. Add the library to every link command that contains %s, or its object:\n' "$copy"
        printf '    %s -pthread\n' "$(quoted "$library/RngStream.o")"
        if uses_libtool; then
            echo "   libtool's static builds drop that file, so with libtool add this to LIBADD and LDADD instead:"
            printf '    -L%s -R%s -lrngstreams\n' "$(quoted "$library")" "$(quoted "$library")"
        fi
    fi
    echo "3. Rebuild everything, from clean."
    echo "4. Run once with RNGSTREAMS_VERBOSE=1. A line \"rngstreams VERSION, ...\" on standard error shows that the new library is in use."
}

uses_libtool() (
    cd "$tree" || exit
    {
        printf '%s\n' "$build_command"
        cat "$work/logs/original"
        files -name libtool -o -name '*.l[ao]'
    } | grep -aEq 'libtool|\.l[ao]$'
)

how_it_differs() (
    name=$1
    differences unmodified "$name"
    last_lines "logs/$name.errors" '' | under_heading "That run's standard error ends with:"
)

# Makes what it reads fit to show, whatever its bytes.
shown() (
    indent=${1-    }
    width=${2-300}
    tr '\000' '?' | cut -b 1-4000 | TREE=${tree-} awk -v indent="$indent" -v width="$width" -f "$parts/letters.awk" -f "$parts/shown.awk"
)

# Prints nothing if it reads nothing.
under_heading() (
    heading=$1
    body=$(shown)
    case $body in
    *[![:space:]]*) printf '%s\n' "$heading" "$body" ;;
    esac
)

at_most() (
    count=$1
    sed "$((count + 1))s/.*/and more/; $((count + 2)),\$d"
)

both_ends() {
    cut -b 1-4000 | awk -f "$parts/both-ends.awk"
}

# The end of a command's own output. A build may go on after its first error, so that comes before it.
last_lines() (
    log=$1
    indent=${2-    }
    ending=$(tail -n 12 "$log" | shown "$indent")
    error=$(first_error "$log" | shown '')
    case $ending in
    *"$error"*) printf '%s\n' "$ending" ;;
    *) printf '%s\n' "$indent$error" "$indent..." "$ending" ;;
    esac
)
