# rngstreams-try: reads a result's `index` and `ignored`, and says what is compared. SPDX-License-Identifier: MIT OR Apache-2.0
{
    match($0, /:[^:]*$/)
    name = substr($0, 1, RSTART - 1)
    size = substr($0, RSTART + 1)
    sub(/^\.\//, "", name)
}

NR == 1 { output_lines = size }
NR == FNR && NR > 2 { compared[++compared_files] = name }
NR > FNR && size == "all" { ignored[++ignored_files] = name }
NR > FNR { ignored_lines += size }

END {
    printf "Compared: %s of output, the exit status, and %s.", lines(output_lines), files(compared, compared_files)
    if (ignored_lines + ignored_files > 0) printf " Ignored: %s, and %s.", lines(ignored_lines), files(ignored, ignored_files)
    print ""
}

function lines(count) {
    return count (count == 1 ? " line" : " lines")
}

function files(names, count,    i, text) {
    if (!count) return "no file"
    text = (count == 1 ? "the file " : "the files ") names[1]
    for (i = 2; i <= count && i <= 10; i++) text = text ", " names[i]
    return text (count > 10 ? " and " (count - 10) " more" : "")
}
