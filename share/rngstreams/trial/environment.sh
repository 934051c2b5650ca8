# rngstreams-try: gives commands the user's environment, whatever this script does with its own.
# SPDX-License-Identifier: MIT OR Apache-2.0
#
# The file `environment` has a line =NAME=VALUE for each variable, and +MORE for each further line of a value.
# shellcheck shell=sh

keep_the_environment() {
    printf '%s\n' "$environment_bytes" | awk -f "$parts/environment.awk" >environment
}

users_value_of() (
    name=$1
    sed -n "s/^=$name=//p" "$work/environment"
)

# Runs a command, before which NAME=VALUE may stand.
as_the_user() {
    set -- TMPDIR="$work/tmp" "$@"
    while IFS= read -r entry; do
        case $entry in
        =*)
            set -- "${entry#?}" "$@"
            ;;
        *)
            entry=$1$newline${entry#?}
            shift
            set -- "$entry" "$@"
            ;;
        esac
    done <"$work/environment"
    env -i -- "$@"
}
