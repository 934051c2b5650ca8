# rngstreams-try: prints the times of a row. Each line is one round, with the milliseconds of this build
# and, if it took turns with the original, of that. SPDX-License-Identifier: MIT OR Apache-2.0
NR == 1 || $1 < best { best = $1 + 0 }

# The clock ticks every 10 ms, and a twentieth is noise.
NF == 2 && $1 >= 50 && $2 >= 50 {
    own[++rounds] = $1
    original[rounds] = $2
    change[rounds] = ($2 >= 1.05 * $1 + 10) - ($1 >= 1.05 * $2 + 10)
    agreement += change[rounds]
}

END {
    if (best < 50) print "too short to time"
    else if (rounds < 3) printf "%6.2f s\n", best / 1000
    else print_round(middle_round())
}

function ratio(round) {
    return original[round] / own[round]
}

function middle_round(    round) {
    for (round = 1; round < 3; round++)
        if ((ratio(round) - ratio(round + 1)) * (ratio(round) - ratio((round + 1) % 3 + 1)) <= 0) break
    return round
}

# A machine's speed drifts from row to row, so each row shows both of the times that it compares.
function print_round(round) {
    printf "%6.2f s against %.2f s: ", own[round] / 1000, original[round] / 1000
    if (agreement == 3 || agreement == -3) printf (ratio(round) < 10 ? "%.1f times as fast\n" : "%.0f times as fast\n"), ratio(round)
    else print change[round] ? "the rounds disagree" : "no clear change"
}
