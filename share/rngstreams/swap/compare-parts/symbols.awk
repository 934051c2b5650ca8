# rngstreams, for `compare`: reads `nm -gP`, and prints each symbol that is defined and not inline,
# with its name in the source. SPDX-License-Identifier: MIT OR Apache-2.0
$2 ~ /^[BCDGRST]$/ && $1 !~ /^_?_Z(T|GV|N?K?St)|\./ {
    name = $1
    is_nested = name ~ /^_?_ZN/
    if (sub(/^_?_ZN?K?/, "", name)) {
        # A C++ name is its length and then its letters. The last of several is the one in the source.
        rest = name
        name = "operator"
        while (match(rest, /^[0-9]+/)) {
            name = substr(rest, RLENGTH + 1, substr(rest, 1, RLENGTH))
            rest = is_nested ? substr(rest, RLENGTH + 1 + length(name)) : ""
        }
    } else {
        sub(/^_/, "", name)
    }
    print $1, name
}
