# rngstreams, for `compare`: reads your preprocessed copy and then arguments.c, and prints each function of
# yours whose arguments the library would drop or misread. SPDX-License-Identifier: MIT OR Apache-2.0
/^[ \t]*#/ { next }

{
    line = without_comments($0)
    gsub(/[;{}]/, "&\n", line)
    count = split(line, pieces, "\n")
    for (i = 1; i <= count; i++) {
        # A long table is no declaration.
        if (length(statement) < 2000) statement = statement " " pieces[i]
        if (i < count) finish_statement(substr(pieces[i], length(pieces[i])))
    }
}

END {
    for (i = 1; i <= definitions; i++) {
        name = defined_name[i]
        if (name in wanted && !((name, shapes(defined_list[i])) in is_read_rightly))
            print name ": yours takes (" defined_list[i] "); the swap takes (" wanted[name] ")"
    }
}

function finish_statement(mark,    text) {
    text = statement
    statement = ""
    gsub(/__attribute__ *\(\([^()]*(\([^()]*\))?[^()]*\)\)|[;{}]/, "", text)
    gsub(/[ \t\r]+/, " ", text)
    if (text ~ /rngstreams_takes/) {
        is_in_table = 1
    } else if (is_in_table && read_head(text)) {
        is_read_rightly[head_name, shapes(head_list)]
        if (!(head_name in wanted)) wanted[head_name] = head_list
    } else if (mark == "{" && read_head(text)) {
        defined_name[++definitions] = head_name
        defined_list[definitions] = head_list
    } else if (mark == ";" && text ~ / typedef / && text !~ /[(,]/) {
        note_type(text)
    } else if (mark == ";" && previous_mark == "}" && text ~ /^[ *]*[A-Za-z_][A-Za-z_0-9]* ?$/) {
        note_type((is_enum ? "int" : "struct") text)
    }
    if (mark == "{") is_enum = text ~ / enum /
    previous_mark = mark
}

# Sets head_name and head_list, if the text is the head of a function that is no method.
function read_head(text) {
    if (!match(text, /^[^=(]*[ *][A-Za-z_][A-Za-z_0-9]* ?\(/) || text ~ /^[^(]*:: ?[A-Za-z_0-9]* ?\(/) return 0
    head_name = substr(text, 1, RLENGTH - 1)
    head_list = substr(text, RLENGTH + 1)
    sub(/ $/, "", head_name)
    sub(/.*[ *]/, "", head_name)
    sub(/ (throw|noexcept) ?\([^()]*\)/, "", head_list)
    sub(/^ /, "", head_list)
    return sub(/ ?\)[^)]*$/, "", head_list)
}

function note_type(text,    name) {
    name = text
    sub(/ ?(\[.*)?$/, "", name)
    sub(/.*[ *]/, "", name)
    if (!(name in shape_of)) shape_of[name] = shape(text)
}

function shapes(list,    arguments, count, i, all) {
    count = list == "void" ? 0 : split(list, arguments, ",")
    for (i = 1; i <= count; i++) all = all "," shape(arguments[i])
    return all
}

# How an argument is passed: its kind, and a * for each level of pointer. Names, signs and const do not count.
function shape(text,    stars, words, count, i, kind) {
    sub(/=.*/, "", text)
    stars = text
    gsub(/[^*&[]/, "", stars)
    gsub(/./, "*", stars)
    gsub(/\[[^]]*\]/, "", text)
    count = split(text, words, /[^A-Za-z_0-9]+/)
    for (i = 1; i <= count; i++) {
        if (words[i] ~ /^(float|double)$/) kind = "real"
        else if (words[i] == "long") kind = "long"
        else if (kind == "" && words[i] ~ /^(int|unsigned|signed|short|char|bool|_Bool|enum)$/) kind = "int"
        else if (kind == "" && words[i] ~ /^(struct|class|void)$/) kind = "struct"
        else if (kind == "" && words[i] in shape_of) kind = shape_of[words[i]]
        if (words[i] == "char" && stars != "") kind = "char"
    }
    if (kind == "") kind = stars == "" ? "int" : "struct"
    return kind stars
}
