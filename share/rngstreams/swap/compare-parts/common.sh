# rngstreams: what `compare` and rngstreams-try share. SPDX-License-Identifier: MIT OR Apache-2.0
#
# A list has a path on each line. It goes to a tool all at once, as a project may have many files.
# shellcheck shell=sh

# bash takes its options from an exported SHELLOPTS.
set +aeCf
if [ -n "${BASH_VERSION-}" ]; then
    # shellcheck disable=SC3040 # This is bash.
    set +o pipefail
fi
newline='
'
source_endings='\.([cC]|cc|cpp|cxx|c\+\+|cu)$'
header_endings='\.([hH]|hh|hpp|hxx|h\+\+|cuh)(\.in)?$'
fortran_endings='\.([fF][0-9]*|for|FOR|ftn|FTN|fpp|FPP)$'

# Each argument is a line of the message. Empty ones are left out.
give_up() {
    printf '%s' "${erase_step-}" >&2
    for line; do
        if [ -n "$line" ]; then
            printf '%s\n' "$line" >&2
        fi
    done
    exit 2
}

# Runs this command at the end, however that comes. No further signal can stop it.
at_the_end() {
    last_command=$1
    deaf="trap '' HUP INT PIPE TERM"
    # shellcheck disable=SC2064 # Both are fixed texts.
    trap "$deaf; $last_command" EXIT
    # shellcheck disable=SC2064
    trap "$deaf; exit 2" HUP INT PIPE TERM
}

first_error() (
    log=$1
    grep -aiE '(^|[ :])error[: ]|undefined (ref|sym)|multiple def' "$log" | sed 1q
)

# Runs a command on the list that it reads.
on_all() {
    tr '\n' '\000' | xargs -0 -r "$@"
}

# Lists the files under the current folder that pass these tests of find's.
files() {
    # A list cannot hold a name with a line end.
    find . -name "*$newline*" -prune -o -type f \( "$@" \) -print
}

sources() {
    files -name '*.*' | grep -aE "$source_endings"
}

# The sources, their headers, and Fortran.
all_code() {
    files -name '*.*' | grep -aE "$source_endings|$header_endings|$fortran_endings"
}
