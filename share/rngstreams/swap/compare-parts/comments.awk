# rngstreams, for `compare` and rngstreams-try: strips the lines of C or C++, in order. SPDX-License-Identifier: MIT OR Apache-2.0

# Strings lose their contents too.
function without_comments(text,    code, mark) {
    for (code = ""; text != ""; ) {
        if (is_in_comment) {
            if (!match(text, /\*\//)) break
            text = substr(text, RSTART + 2)
            is_in_comment = 0
        } else if (match(text, /\/[*\/]|"([^"\\]|\\.)*"|'([^'\\]|\\.)'/)) {
            mark = substr(text, RSTART, RLENGTH)
            code = code substr(text, 1, RSTART - 1) (mark ~ /^\// ? " " : "\"\"")
            text = mark == "//" ? "" : substr(text, RSTART + RLENGTH)
            is_in_comment = mark == "/*"
        } else {
            return code text
        }
    }
    return code
}
