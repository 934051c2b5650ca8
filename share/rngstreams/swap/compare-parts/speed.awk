# rngstreams, for `compare`: reads the nanoseconds of a draw of yours and of the swap, from the start of
# two files. SPDX-License-Identifier: MIT OR Apache-2.0
FNR == 1 { ns[++sides] = $1 + 0 }

END {
    if (ns[1] > 0 && ns[2] > 0)
        printf "A draw takes %.1f ns, and %.1f ns after the swap: %.1f times as fast.\n", ns[1], ns[2], ns[1] / ns[2]
}
