# rngstreams, for `compare`: succeeds if a source file uses `name`, and does not only declare it, or
# speak of it in a comment. In doubt it is a use. SPDX-License-Identifier: MIT OR Apache-2.0
BEGIN { word = "[^A-Za-z_0-9]" name "[^A-Za-z_0-9]" }

# Fortran has no letter case, and its compilers add an underscore.
FILENAME ~ ENVIRON["FORTRAN"] {
    bare = tolower(name)
    sub(/_$/, "", bare)
    if (tolower(" " $0 " ") ~ ("[^a-z_0-9]" bare "_?[^a-z_0-9]")) is_used = 1
    next
}

{
    line = without_comments($0)
    if (line ~ /^[ \t]*#/ || is_in_macro) {
        is_in_macro = line ~ /\\\r?$/
        if ((" " line " ") ~ word) is_used = 1
        next
    }
    gsub(/(public|protected|private)[ \t]*:/, ";", line)
    count = split(line, pieces, /[;{}]/)
    for (i = 1; i <= count; i++) {
        if (i > 1) statement = ""
        piece = " " pieces[i] " "
        if (match(piece, word) && !is_declaration(statement substr(piece, 1, RSTART))) is_used = 1
        # What stands before a name is only ever tested for being a type, so a long one can be cut.
        statement = length(statement) > 200 ? "=" : statement piece
        gsub(/[ \t\r]+/, " ", statement)
    }
}

END { exit !is_used }

function is_declaration(before) {
    if (before ~ /[^A-Za-z_0-9](return|else|do|throw|case|sizeof|new|delete)[^A-Za-z_0-9]/) return 0
    return before ~ /^[ \t]*[A-Za-z_][A-Za-z_0-9:"*& \t]*$/ && before !~ /:[ \t*&]*$/
}
