# rngstreams-try: prints the times of a row. Each line is one round, with the milliseconds of this build
# and, if it took turns with the original, of that. SPDX-License-Identifier: MIT OR Apache-2.0
NR == 1 || $1 < best { best = $1 + 0 }

# The clock ticks every 10 ms, and a twentieth is noise.
NF == 2 && $1 >= 50 && $2 >= 50 {
    ratio = $2 / $1
    sum += ratio
    if (!rounds++ || ratio < least) least = ratio
    if (ratio > most) most = ratio
    faster += $2 >= 1.05 * $1 + 10
    slower += $1 >= 1.05 * $2 + 10
}

END {
    if (best < 50) {
        print "too short to time"
        exit
    }
    printf "%6.2f s", best / 1000
    middle = sum - least - most
    if (faster == 3 || slower == 3) printf (middle < 10 ? "%7.1f times as fast" : "%7.0f times as fast"), middle
    else if (rounds == 3) printf "    no clear change"
    print ""
}
