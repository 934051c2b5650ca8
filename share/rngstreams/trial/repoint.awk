# rngstreams-try: reads `wc -c`, and in each of those files puts $TREE for the project's path.
# $WORK/spellings has the ways to write that path, and $WORK/neighbours has the paths that only
# start like it. It lists what it rewrote, as scratch.sh says. SPDX-License-Identifier: MIT OR Apache-2.0
BEGIN {
    tree = ENVIRON["TREE"]
    shortcut = ENVIRON["SHORTCUT"]
    spare = ENVIRON["WORK"] "/repointed"
    while ((getline path < (ENVIRON["WORK"] "/spellings")) > 0) {
        # A path that needs no quotes may stand without them.
        add_spelling(path, needs_quotes(tree) && !needs_quotes(path) ? shortcut : tree)
        if (path ~ / /) add_spelling(escaped(path, " "), escaped(tree, " "))
    }
    while ((getline path < (ENVIRON["WORK"] "/neighbours")) > 0) {
        for (i = 1; i <= spellings; i++)
            if (index(path, old[i]) == 1 && path != old[i] "?*") neighbours[substr(path, length(old[i]) + 1)]
    }
}

/\// && $2 != "/dev/null" {
    size = $1
    sub(/^ *[0-9]+ /, "")
    repoint_file($0, size)
}

function needs_quotes(path) {
    sub(/^(~|\$[{(]?HOME[})]?)/, "", path)
    return path ~ /[^A-Za-z0-9_.\/+\200-\377-]/
}

function add_spelling(from, to) {
    old[++spellings] = from
    pattern[spellings] = escaped(from, "\\^$.[]|()*+?{}")
    new[spellings] = to
}

function escaped(text, marks,    i, letter, done) {
    for (i = 1; i <= length(text); i++) {
        letter = substr(text, i, 1)
        done = done (index(marks, letter) ? "\\" : "") letter
    }
    return done
}

# The size tells whether the last line has a line end.
function repoint_file(file, size,    line, number, as_given, changes_before, i) {
    changes_before = changes
    # Fixed-form Fortran ends at column 72.
    is_fixed_form = tolower(file) ~ /\.(f|for|ftn|f77|fpp)$/
    while ((getline line < file) > 0) {
        size -= length(line) + 1
        number++
        as_given = line
        for (i = 1; i <= spellings; i++)
            if (index(line, old[i])) line = repointed(line, i)
        if (is_fixed_form && length(line) > 72 && line != as_given)
            print file ", whose line " number " now passes column 72:\n" line >> (ENVIRON["WORK"] "/too-long")
        print line > spare
    }
    close(file)
    close(spare)
    if (changes == changes_before) return
    if (file ~ /^\./) print file >> (ENVIRON["WORK"] "/rewritten")
    for (i = 0; (getline line < spare) > 0; i++) printf "%s%s", (i ? "\n" : ""), line > file
    if (size == 0) print "" > file
    close(file)
    close(spare)
}

function repointed(line, spelling,    pieces, count, i, step, is_path) {
    count = split(line, pieces, pattern[spelling])
    for (i = count; i > 1; i--) {
        is_path = starts_a_path(pieces[i - 1], old[spelling]) && ends_a_name(pieces[i])
        changes += is_path
        pieces[i] = (!is_path ? old[spelling] : is_fixed_form ? shortcut : new[spelling]) pieces[i]
    }
    # Joined in pairs, a long line takes no quadratic time.
    for (step = 1; step < count; step *= 2)
        for (i = 1; i + step <= count; i += 2 * step) {
            pieces[i] = pieces[i] pieces[i + step]
            delete pieces[i + step]
        }
    return pieces[1]
}

# Not /backup/home/me/sim, but -I/home/me/sim and $(DESTDIR)/home/me/sim.
function starts_a_path(before, path) {
    before = " " substr(before, length(before) > 40 ? length(before) - 40 : 1)
    # A top-level folder such as /src also ends many other paths, as in "$ROOT"/src and root + "/src".
    if (path ~ /^\/[^\/]*$/ && before !~ /DESTDIR[)}]?"?$/)
        return before ~ /([ \t=:;,([<>|&]@?|[^A-Za-z0-9_.\/-]-[A-Za-z]+)["']?$/ && before !~ /(\+|\/\/) *["']$/
    return before !~ /[A-Za-z0-9_.~)}]$/ || before ~ /[^A-Za-z0-9_.\/-]-[A-Za-z]+$|DESTDIR[)}]?$/
}

# Not sim-data, nor "sim 2" if there is such a folder.
function ends_a_name(after,    ending) {
    for (ending in neighbours)
        if (substr(after, 1, length(ending)) == ending && ending !~ /^\//) return 0
    return substr(after, 1, 1) !~ /[A-Za-z0-9_.+~\200-\377-]/
}
