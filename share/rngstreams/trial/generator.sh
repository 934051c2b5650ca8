# rngstreams-try: finds the user's generator, and edits it for each build. SPDX-License-Identifier: MIT OR Apache-2.0
#
# copy, header            the user's files, as paths within the project; header is empty if none was found
# our_source, our_header  the names of the files that replace them; rngs has no header of ours
# multiplier, other_multiplier  what the control changes, and into what
# shellcheck shell=sh

# A copy is known by the function that it defines, whatever its name.
find_your_copy() {
    copy=$chosen_copy
    if [ -z "$copy" ]; then
        copy=$(all_copies)
    fi
    case $copy in
    '') give_up "There is no copy of RngStream.c, RngStream.cpp or rngs.c here that one of our files can replace." "$(other_routes)" ;;
    *"$newline"*) give_up "There are several copies of the generator. Choose one with --copy:" "$copy" ;;
    esac
    copy_path=$(path_in_the_tree "$copy")
    our_source=$(printf %s "$copy_path" | kinds | sed 's/ .*//')
    multiplier=1403580
    other_multiplier=1303581
    case $our_source in
    RngStream.c) our_header=RngStream.h ;;
    RngStream.cpp) our_header=RngStream.hpp ;;
    rngs.c)
        our_header=''
        multiplier=48271
        other_multiplier=16807
        ;;
    *) give_up "$copy is not a copy of the generator in this project that one of our files can replace." "$(other_routes)" ;;
    esac
    copy=${copy_path#"$tree"/}
    included_files >included
    header=$(on_all grep -El 'RandU01|PlantSeeds' <included | sed 1q)
    header=${header#"$tree"/}
    find_the_includers
    found_line="Found $copy${header:+ and $header}."
    printf '%s\n' "$found_line"
}

# Lists the files that name the copy in a directive such as #include, and those that name them in turn.
find_the_includers() (
    cd "$tree" || exit
    all_code >"$work/code"
    printf '%s\n' "./$copy" >"$work/includers"
    until cmp -s "$work/includers" "$work/includers-before"; do
        cp "$work/includers" "$work/includers-before"
        sed 's|.*/||; s/[][\\.^$*+?(){}|]/\\&/g; s|.*|^[[:blank:]]*#.*["</]&[">]|' "$work/includers" >"$work/directives"
        on_all grep -Elf "$work/directives" <"$work/code" | sort -u - "$work/includers-before" >"$work/includers"
    done
)

all_copies() (
    cd "$tree" || exit
    sources | on_all grep -El 'RngStream|PlantSeeds' | kinds | sed 's|^[^ ]* \./||' | sort
)

# For each copy in a list, prints its swap file's name and its path.
kinds() {
    on_all awk -f "$parts/kind.awk"
}

# Prints nothing for what is not a file of the project.
path_in_the_tree() (
    path=${1#"$project"/}
    path=${path#"$named_project"/}
    cd "$tree" || exit
    path=$(readlink -f -- "$path")
    if is_within "$path" "$tree" && [ -f "$path" ]; then
        printf '%s\n' "$path"
    fi
)

# The project's files that the copy includes. For each name, the one beside the copy comes first.
included_files() (
    sed -n 's/^[[:blank:]]*#[[:blank:]]*include[[:blank:]]*["<]\([^">]*\).*/\1/p' "$tree/$copy" |
        while IFS= read -r name; do
            printf '%s\n' "$(dirname "$tree/$copy")/$name"
            find "$tree" -type f -name "${name##*/}"
        done |
        while IFS= read -r found; do
            path_in_the_tree "$found"
        done
)

# What the project has in the place of a copy, and the page of the manual for that.
other_routes() (
    cd "$tree" || exit
    sources | on_all grep -l '^/\* rngstreams: copy this file' |
        listed_under "The project was swapped already, in:"
    all_code | on_all grep -El '(^|[^0-9])1403580([^0-9]|$)' |
        listed_under "For a modified copy or a Fortran port, see the manual's docs/forks.md. The generator's recurrence is in:"
    links='(-l|lib|with-urng-)rngstream|(^|[^A-Za-z_/])rngstreams([^A-Za-z_./-]|$)|find_package *\( *RngStreams'
    {
        files -name '[Mm]ake*' -o -name GNUmakefile -o -name '*.mk' -o -name CMakeLists.txt -o -name '*.cmake' -o \
            -name 'configure*' -o -name meson.build -o -name setup.py -o -name 'SCons*' -o -name wscript -o -name '*.sh' |
            on_all grep -El -e "$links"
        printf '%s\n' "$build_command" | grep -E -e "$links"
    } | listed_under "For an installed library, see the manual's docs/migration.md#an-installed-library. It is linked by:"
)

listed_under() (
    heading=$1
    sed 's|^\./||' | sort | under_heading "$heading"
)

# Edits the clean copy in the world for the build of this name.
edit_for() (
    name=$1
    cd "$tree" || exit
    case $name in
    original)
        # So `git describe --dirty` says the same of all builds.
        echo >>"./$copy"
        ;;
    control)
        files_with_the_multiplier >"$work/changed-for-the-control"
        while IFS= read -r file; do
            sed "s/$multiplier/$other_multiplier/g" "$file" >"$work/edited"
            cat "$work/edited" >"$file"
        done <"$work/changed-for-the-control"
        printf '\n\n#define RNGSTREAMS_TRIAL "%s"\n' "$(printf %s "$work" | sed 's/["\\]/\\&/g')" >>"./$copy"
        cat "$parts/control.c" >>"./$copy"
        ;;
    swapped)
        cat "$swap/$our_source" >"./$copy"
        ;;
    header)
        cat "$swap/$our_source" >"./$copy"
        cat "$swap/$our_header" >"./$header"
        ;;
    esac
)

files_with_the_multiplier() {
    printf '%s\n' "$tree/$copy" | sort -u - "$work/included" |
        on_all awk -v number=$multiplier -f "$swap/compare-parts/comments.awk" -f "$parts/holds.awk"
}
