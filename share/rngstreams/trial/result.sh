# rngstreams-try: what a run's result is, and how two are compared. SPDX-License-Identifier: MIT OR Apache-2.0
#
# A result is a folder. The first run's is results/first, and the last run's is results/latest. It holds:
#
# index    NAME:LINES for standard output, the exit status and each text file; NAME:sum SUM for other files
# lines    the lines of those texts, less the ignored ones
# bytes    the contents of the other files
# ignored  NAME:LINES for the ignored lines of each text, and NAME:all for an ignored file
# shellcheck shell=sh

check_the_patterns() {
    printf '%s\n' "$patterns" >patterns
    grep -Ef patterns patterns >/dev/null 2>logs/patterns
    if [ $? -gt 1 ]; then
        give_up "A pattern of --ignore is not an extended regular expression:" "$(last_lines logs/patterns)"
    fi
}

# A tool that fails here says so in the file `failures`.
keep_the_result() (
    PATH=$work/watched:$PATH
    result=$work/results/latest
    rm -rf "$result"
    mkdir -p "$result" "$tree"
    cd "$tree" || exit
    written_files >"$work/written"
    grep -aEvf "$work/patterns" "$work/written" | sed 's|^|./|' >"$work/counted"
    text_files <"$work/counted" >"$work/texts"
    comm -23 "$work/counted" "$work/texts" >"$work/others"
    {
        echo "standard output:$(grep -aEcvf "$work/patterns" "$work/output")"
        echo "the exit status:1"
        on_all grep -aEHcvf "$work/patterns" <"$work/texts"
        on_all cksum <"$work/others" | sed 's/^\([0-9]* [0-9]*\) \(.*\)/\2:sum \1/'
    } >"$result/index"
    {
        grep -aEvf "$work/patterns" "$work/output"
        cat "$work/status"
        on_all grep -aEhvf "$work/patterns" <"$work/texts"
    } >"$result/lines"
    on_all cat <"$work/others" >"$result/bytes"
    {
        echo "$work/output" | cat - "$work/texts" | on_all grep -aEHcf "$work/patterns"
        grep -aEf "$work/patterns" "$work/written" | sed 's/$/:all/'
    } >"$result/ignored"
)

# What RUN wrote in the copy or beside it, less what a compiler writes, as paths from the copy.
written_files() (
    cd "$world" || exit
    files -newer "$work/built" | on_all head -c 4 /dev/null | tr -d '\000' |
        awk -f "$parts/by-products.awk" |
        FROM=${tree#"$world"/} awk -f "$parts/relative.awk" |
        sort
)

is_the_first_result() {
    for result_part in index lines bytes; do
        cmp -s "results/first/$result_part" "results/latest/$result_part"
        case $? in
        0) ;;
        1) return 1 ;;
        *) give_up "Two results could not be compared, because cmp failed." ;;
        esac
    done
}

# An empty file says no more than that it is there.
is_the_first_result_empty() {
    [ "$(wc -l <results/first/lines)" -le 1 ] && [ ! -s results/first/bytes ]
}

differences() (
    first_label=$1
    latest_label=$2
    awk -v first_label="$first_label:" -v latest_label="$latest_label:" -f "$parts/letters.awk" -f "$parts/differences.awk" | shown ''
)

# What the first result is made of, and how that run went.
evidence() (
    awk -f "$parts/summary.awk" results/first/index results/first/ignored | shown '' 2000
    output_lines=$(sed -n '1s/.*://p' results/first/index)
    if [ "$output_lines" -gt 0 ]; then
        head -n "$output_lines" results/first/lines | both_ends | under_heading "The output, from its start to its end:"
    fi
    if grep -aq '[^[:space:]]' results/first/errors; then
        both_ends <results/first/errors | under_heading "Its standard error, which is not compared:"
    else
        echo "Its standard error is empty."
    fi
)
