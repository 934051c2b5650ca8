# rngstreams-try: reads `env -0` as octal bytes, and prints the file that environment.sh describes. It leaves
# out what would lead git to the real project, or add to a result. SPDX-License-Identifier: MIT OR Apache-2.0
{
    for (i = 1; i <= NF; i++) {
        byte = 64 * substr($i, 1, 1) + 8 * substr($i, 2, 1) + substr($i, 3, 1)
        if (byte == 0) finish_variable()
        else part = part (byte == 10 ? "\n+" : sprintf("%c", byte))
    }
    variable = variable part
    part = ""
}

function finish_variable() {
    variable = variable part
    if (variable !~ /^(GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE)|RNGSTREAMS_VERBOSE)=/) print "=" variable
    variable = part = ""
}
