# rngstreams-try: makes lines fit to show. It drops the scratch path $TREE, cuts them at `width`, puts ?
# for each byte that is no text, and adds `indent`. SPDX-License-Identifier: MIT OR Apache-2.0
{
    rest = $0
    sub(/\r$/, "", rest)
    while ((at = index(rest, ENVIRON["TREE"] "/")) > 0 && ENVIRON["TREE"] != "")
        rest = substr(rest, 1, at - 1) substr(rest, at + length(ENVIRON["TREE"]) + 1)
    line = indent
    for (rest = whole_letters(rest, 1, width); rest != ""; ) {
        # ASCII or UTF-8, but no control code.
        is_text = match(rest, /^([\t -~]+|\302[\240-\277]|[\303-\337][\200-\277])/) ||
            match(rest, /^(\340[\240-\277]|[\341-\354\356\357][\200-\277]|\355[\200-\237])[\200-\277]/) ||
            match(rest, /^(\360[\220-\277]|[\361-\363][\200-\277]|\364[\200-\217])[\200-\277][\200-\277]/)
        line = line (is_text ? substr(rest, 1, RLENGTH) : "?")
        rest = substr(rest, is_text ? RLENGTH + 1 : 2)
    }
    print line
}
