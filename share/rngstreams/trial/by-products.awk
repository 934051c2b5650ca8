# rngstreams-try: reads `head -c 4` of some files, and prints those that no compiler or build tool wrote.
# A user's results may be named a.o or a.d, so most such files are known by their contents.
# SPDX-License-Identifier: MIT OR Apache-2.0
/^==> .* <==$/ {
    finish_file()
    file = substr($0, 5, length($0) - 8)
    next
}

{ start = start $0 "\n" }

END { finish_file() }

function finish_file() {
    if (file ~ /^\.\// && !is_code() && !is_bookkeeping() && !is_dependencies()) print file
    start = ""
}

# ELF, an archive, LLVM's bitcode, Mach-O, or a module of gfortran's.
function is_code() {
    if (start ~ /^(\177ELF|!<ar|!<th|BC\300\336|[\316\317]\372\355\376|\312\376\272\276)/) return 1
    return file ~ /\.s?mod$/ && start ~ /^\037\213/
}

function is_bookkeeping() {
    if (file ~ /\.(gcda|gcno|gcov|profraw|gch|pyc)$|\/gmon\.out$/) return 1
    return file ~ /\/(\.git|\.deps|CMakeFiles|meson-(info|logs|private)|[^\/]*\.dSYM)\/|\/\.(ninja_|sconsign)[^\/]*$/
}

# What -MD writes starts with a rule for make.
function is_dependencies(    rule) {
    if (file !~ /\.d$/) return 0
    getline rule < file
    close(file)
    return rule ~ /^[^:]+: +(\\|[^ ]+\.([cCfFh]|c[cpx+u]+|[fF][0-9]+))( |$)/
}
