# rngstreams-try: reads paths, and prints each beginning of one that ends in the folder $NAME, once.
# SPDX-License-Identifier: MIT OR Apache-2.0
{
    count = split($0, folders, "/")
    path = ""
    for (i = 2; i <= count; i++) {
        if (folders[i] == "") continue
        path = path "/" folders[i]
        if (folders[i] == ENVIRON["NAME"] && !seen[path]++) print path
    }
}
