#!/bin/sh
# Links a shared library for glibc 2.17 on x86-64, whatever glibc is here: against stand-ins that
# hold only the symbols of imports.txt, in the libraries and versions that 2.17 has them in.
#     link-for-old-glibc.sh COMPILER ARGUMENTS...
set -eu
compiler=$1 imports=$(dirname "$0")/imports.txt stubs=$(mktemp -d)
shift
trap 'rm -rf "$stubs"' EXIT

for library in libc.so.6 libpthread.so.0; do
    awk -v library=$library '$2 == library { print ($1 ~ /^std/ ? "void *" $1 ";" : "void " $1 "(void) {}") }' \
        "$imports" >"$stubs/stub.c"
    awk -v library=$library '$2 == library { names[$3] = names[$3] $1 "; " }
        END { for (version in names) print version " { " names[version] "};" }' "$imports" >"$stubs/versions"
    $compiler -shared -fPIC -fno-builtin -nostdlib "$stubs/stub.c" -o "$stubs/$library" \
        -Wl,-soname,$library,--version-script,"$stubs/versions"
done
$compiler "$@" -nodefaultlibs "$stubs/libpthread.so.0" "$stubs/libc.so.6"
