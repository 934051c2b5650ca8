# rngstreams-try: reads paths that start with ./ and prints the way to each from the folder $FROM.
# SPDX-License-Identifier: MIT OR Apache-2.0
{
    folder = "./" ENVIRON["FROM"] "/"
    up = ""
    while (index($0, folder) != 1 && sub(/[^\/]*\/$/, "", folder)) up = up "../"
    print up substr($0, length(folder) + 1)
}
