#!/bin/sh
# Copies a built tree into its folders, or takes it out again. install.mk runs this.
#     install.sh install|uninstall|describe TEMPLATES TREE DESTDIR PREFIX [LIBDIR INCLUDEDIR DATADIR BINDIR]
# `describe` writes only the pkg-config and CMake files. LIBRARIES, in the environment, names the
# other files in lib.
set -eu
umask 022
action=$1 templates=$2 tree=$3

# Not every shell expands a tilde in `make PREFIX=~/x`.
expanded() {
    case $1 in
    "~" | "~/"*) printf '%s\n' "$HOME${1#?}" ;;
    "~"*) echo "install.sh: cannot expand $1; give the whole path" >&2 && exit 1 ;;
    *) printf '%s\n' "$1" ;;
    esac
}

# A whole path, with no `.`, `..` or spare slash. One that is not whole starts from folder $2.
folder() {
    path=$(expanded "$1") || exit 1
    case $path in "" | /*) ;; *) path=$2/$path ;; esac
    printf '%s\n' "$path" | awk -F/ '{
        for (i = 1; i <= NF; i++)
            if ($i == "..") { if (n) n-- } else if ($i != "" && $i != ".") part[++n] = $i
        for (i = 1; i <= n; i++) printf "/%s", part[i]
    }'
}

destdir=$(expanded "$4")
prefix=$(folder "$5" "$PWD")
libdir=$(folder "${6:-lib}" "$prefix")
includedir=$(folder "${7:-include}" "$prefix")
datadir=$(folder "${8:-share}" "$prefix")
bindir=$(folder "${9:-bin}" "$prefix")

# Whether all folders lie in the prefix, which may then be moved later.
is_movable=true
for each in "$libdir" "$includedir" "$datadir" "$bindir"; do
    case $each/ in "$prefix"/*) ;; *) is_movable=false ;; esac
done

# The way from folder $1 to folder $2, after the text $3; or else the whole path. It is quoted for sed.
way() {
    $is_movable || { printf '%s\n' "${2:-/}" | sed 's/[&|\\]/\\&/g' && return; }
    from=$1 up=
    while case $2/ in "$from"/*) false ;; esac do
        from=${from%/*} up=$up/..
    done
    way=$up${2#"$from"}
    way=${way#/}
    printf '%s\n' "${3-}${way:-.}" | sed 's/[&|\\]/\\&/g'
}

# The same for pkg-config, which would split a path at a space.
pc_way() { way "$@" | sed 's/ /\\\\ /g'; }

destination() {
    case $1 in
    bin/*) printf '%s\n' "$destdir$bindir/${1#*/}" ;;
    lib/*) printf '%s\n' "$destdir$libdir/${1#*/}" ;;
    include/*) printf '%s\n' "$destdir$includedir/${1#*/}" ;;
    share/*) printf '%s\n' "$destdir$datadir/${1#*/}" ;;
    esac
}

describe() {
    # The system's own folders need no run path, and pkg-config knows them only by their names.
    rpath=' -Wl,-rpath,${libdir}' fixed=
    if [ "$prefix" = /usr ]; then rpath= fixed='s|^prefix=.*|prefix=/usr|'; fi
    for file in $descriptions; do
        to=$(destination "lib/$file")
        mkdir -p "${to%/*}"
        sed -e "s|@PC_PREFIX@|$(pc_way "$libdir" "$prefix" '${pcfiledir}/../')|" \
            -e "s|@PC_LIB@|$(pc_way "$prefix" "$libdir" '${prefix}/')|" \
            -e "s|@PC_INCLUDE@|$(pc_way "$prefix" "$includedir" '${prefix}/')|" \
            -e "s|@CONFIG_TO_LIB@|$(way "$libdir/cmake/RngStreams" "$libdir")|" \
            -e "s|@LIB_TO_INCLUDE@|$(way "$libdir" "$includedir")|" -e "s|@RPATH@|$rpath|;$fixed" \
            "$templates/$file" >"$to"
    done
}

# Tells script $1, which lands in folder $2, where the rest is.
point() {
    sed -e "s|^to_library=.*|to_library='$(way "$2" "$libdir")'|" \
        -e "s|^to_swap=.*|to_swap='$(way "$2" "$datadir/rngstreams/swap")'|" "$tree/$1" >"$(destination "$1")"
    chmod 755 "$(destination "$1")"
}

descriptions=$(cd "$templates" && find pkgconfig cmake -type f)
[ "$action" = describe ] || files="$(cd "$tree" && find bin include share -type f) $(printf 'lib/%s ' $LIBRARIES $descriptions)"
case $action in
describe) describe ;;
install)
    for file in $files; do
        to=$(destination "$file")
        mkdir -p "${to%/*}"
        # A running program keeps the old library.
        rm -f "$to"
        if [ -L "$tree/$file" ]; then cp -RP "$tree/$file" "$to"; else install -m 644 "$tree/$file" "$to"; fi
    done
    describe
    point share/rngstreams/swap/compare "$datadir/rngstreams/swap"
    point bin/rngstreams-try "$bindir"
    echo "Installed rngstreams in $destdir$prefix"
    ;;
uninstall)
    # In the source tree, the licences stand at the top.
    for file in $files share/rngstreams/LICENSE-APACHE share/rngstreams/LICENSE-MIT; do rm -f "$(destination "$file")"; done
    # Of the folders, only those named after the project go, and only when empty.
    for ours in lib/cmake/RngStreams $(cd "$tree" && find include share -depth -type d -ipath '*rngstreams*'); do
        rmdir "$(destination "$ours")" 2>/dev/null || true
    done
    echo "Removed rngstreams from $destdir$prefix"
    ;;
esac
