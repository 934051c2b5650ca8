# rngstreams-try: reads what `times` printed before and after a run, and prints the run's CPU time in
# milliseconds. SPDX-License-Identifier: MIT OR Apache-2.0
{
    gsub(/,/, ".")
    gsub(/[ms]/, " ")
    seconds[NR] = 60 * ($1 + $3) + $2 + $4
}

END { printf "%d\n", 1000 * (seconds[4] - seconds[2]) + 0.5 }
