# rngstreams, for `compare`: reads a preprocessed source. It prints the path of the generator's header, and
# writes that header's code to the file $CODE as one line. SPDX-License-Identifier: MIT OR Apache-2.0
/^#(line)? [0-9]+ "/ {
    split($0, part, "\"")
    is_header = tolower(part[2]) ~ /(^|[\/\\])rng(streams?|s)\.h(h|pp)?$/
    if (is_header && !found++) print part[2]
    next
}
is_header { printf "%s ", $0 > ENVIRON["CODE"] }
