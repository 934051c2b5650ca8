# rngstreams-try: cuts a text without parting a letter of UTF-8. SPDX-License-Identifier: MIT OR Apache-2.0
function whole_letters(text, from, bytes) {
    bytes = start_of_letter(text, from + bytes)
    from = start_of_letter(text, from)
    return substr(text, from, bytes - from)
}

function start_of_letter(text, at,    steps) {
    for (steps = 0; steps < 3 && at > 1 && substr(text, at, 1) ~ /[\200-\277]/; steps++) at--
    return at
}
