# rngstreams-try: prints why our header's gain does not earn it an offer, if so. Each line is one round,
# with the milliseconds of the builds with and without it. SPDX-License-Identifier: MIT OR Apache-2.0
$2 < 100 { is_short = 1 }

# The clock ticks every 10 ms.
($1 + 10) * 1.1 > $2 { is_slight = 1 }

END {
    if (is_short) print "this run is too short to show what the look-ahead header would gain"
    else if (is_slight) print "with the look-ahead header the run is not clearly 10% faster"
}
