# rngstreams, for `compare`: prints the first line in which the files `yours` and `ours` differ. The
# status is 1 if it ends in two draws that differ only in their last bits.
# SPDX-License-Identifier: MIT OR Apache-2.0
BEGIN {
    do {
        if ((getline a < yours) <= 0) a = "nothing more"
        if ((getline b < ours) <= 0) b = "nothing more"
        # Your program cannot rely on a byte that it never set.
        if (a != b "" && a !~ / = unset$/) {
            printf "yours gives \"%s\"; the swap gives \"%s\"", a, b
            exit (a ~ /^draw/ && b ~ /^draw/ && (last_number(a) - last_number(b)) ^ 2 < 1e-28)
        }
    } while (a != "nothing more")
}

function last_number(line) {
    sub(/.* /, "", line)
    return line + 0
}
