# rngstreams-try: prints a text's first three lines and its last five. SPDX-License-Identifier: MIT OR Apache-2.0
NR <= 3 { print }
NR > 3 { last[NR % 5] = $0 }

END {
    if (NR > 8) print "..."
    for (i = NR > 8 ? NR - 4 : 4; i <= NR; i++) print last[i % 5]
}
