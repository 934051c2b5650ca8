# rngstreams-try: shows up to ten lines in which results/first and results/latest differ, and names all
# that differs. result.sh describes a result. SPDX-License-Identifier: MIT OR Apache-2.0
BEGIN {
    read_index("first")
    read_index("latest")
    for (i = 1; i <= names; i++) {
        name = name_at[i]
        is_in_both = (("first", name) in size) && (("latest", name) in size)
        if (!is_in_both) differing[++count] = name " (not written by both runs)"
        else if (differs(name)) differing[++count] = name
    }
    if (differing_lines > 10) print (differing_lines - 10) " more lines differ."
    print "All that differs:"
    for (i = 1; i <= count; i++) print "    " differing[i]
}

function read_index(side,    entry, name, lines) {
    while ((getline entry < ("results/" side "/index")) > 0) {
        match(entry, /:[^:]*$/)
        name = substr(entry, 1, RSTART - 1)
        sub(/^\.\//, "", name)
        size[side, name] = substr(entry, RSTART + 1)
        start[side, name] = lines
        lines += size[side, name]
        if (!is_named[name]++) name_at[++names] = name
    }
}

function differs(name,    before, number, one, other) {
    if (size["first", name] ~ /^sum/ || size["latest", name] ~ /^sum/) return size["first", name] != size["latest", name]
    before = differing_lines
    for (number = 1; number <= size["first", name] + 0 || number <= size["latest", name] + 0; number++) {
        one = line_of("first", name, number)
        other = line_of("latest", name, number)
        if (one != other && ++differing_lines <= 10) show(name, number, one, other)
    }
    return differing_lines > before
}

# Both results have their texts in one order, so each is read once.
function line_of(side, name, number,    line) {
    if (number > size[side, name] + 0) return "(nothing)"
    while (lines_read[side] < start[side, name] + number) {
        getline line < ("results/" side "/lines")
        lines_read[side]++
    }
    return line ""
}

# A long line is shown from near its first difference.
function show(name, number, one, other,    from) {
    from = 1
    while (substr(one, from, 120) == substr(other, from, 120)) from += 60
    print "In " name (name == "the exit status" ? "" : ", line " number) ":"
    printf "    %-12s%s%s\n", first_label, (from > 1 ? "..." : ""), whole_letters(one, from, 200)
    printf "    %-12s%s%s\n", latest_label, (from > 1 ? "..." : ""), whole_letters(other, from, 200)
}
