# rngstreams, for `compare`: its findings, and what it advises. SPDX-License-Identifier: MIT OR Apache-2.0
#
# verdict  1 after a finding
# shellcheck shell=sh
verdict=0
has_other_draws=false
cures_so_far=''

step="replace only the body of the function that draws one number, as the manual's docs/forks.md shows"

note() (
    text=$1
    printf 'note: %s\n' "$text"
)

# Reports a finding, which starts with its name and a colon. Each cure is printed once.
differs() {
    finding=$1
    remedy=$(advice "$2")
    verdict=1
    cured=$(printf '%s\n' "$cures_so_far" | grep -F -e "|$remedy|" | sed 's/|.*//')
    if [ -n "$cured" ]; then
        printf '%s. The fix for "%s" applies here too.\n' "$finding" "$cured"
    else
        printf '%s. Fix: %s.\n' "$finding" "$remedy"
        cures_so_far="$cures_so_far$newline${finding%%:*}|$remedy|"
    fi
}

stop_after_a_finding() {
    if [ $verdict != 0 ]; then
        exit 1
    fi
}

advice() {
    topic=$1
    # Other draws change every later case too.
    if $has_other_draws; then
        advice_on_other_draws
        return
    fi
    case $topic,$kind in
    addition,RNGS) echo "move it to a file of its own" ;;
    misfit,RNGS) echo "your copy differs from the original here, so keep it" ;;
    misfit,* | addition,* | draws,* | bad_seed,*) echo "the swap file cannot replace your copy, so keep your copy, and $step" ;;
    no_seed,*) echo "the swap uses the clock for a negative seed, and asks on the terminal for 0; make the calling code pass the positive seed that your copy would choose" ;;
    wide_bounds,*) echo "if any bound is that large, compile everything with -DRngStream_RandInt=RngStream_RandIntAsLong" ;;
    widest_bounds,*) echo "if none of your bounds is that large, the swap works, as the manual's docs/migration.md#wide-bounds says; if one is, keep your copy, and $step" ;;
    stops_on_a_seed,*) echo "your copy stops on a bad seed, but the swap returns: call both functions that set a seed through wrappers that stop the program, as the manual's docs/migration.md#bad-seeds shows; docs/migration.md#r-packages has the lines for rlecuyer's edition" ;;
    wide_result,*) echo "your RandInt is wider than int: compile everything with -DRngStream_RandInt=RngStream_RandIntAsLong" ;;
    header_path,*) echo "after you copy the swap file, put #define RNGSTREAMS_HEADER \"PATH\" at its top, with the path that your copy includes; or add that header's folder with -I, and remove any stale header; then compare again" ;;
    linkage,*) echo 'the C API is compiled as C++: put extern "C" { } around the declarations in your header' ;;
    long_double,*) echo "your copy returns long double: make that double, and compare again; that edit itself changes the last bits of your draws, which the next comparison cannot see" ;;
    rngs_header,*) echo "use our rngs.h: copy $(installed rngstreams/rngs/rngs.h) over $header; no number has been compared, so diff your program's output from before and after" ;;
    openmp,*) echo "your copy has a threadprivate pragma, which does nothing with these flags; if your build has OpenMP, compare with its flag" ;;
    wrapper,*) echo "after the swap you must supply $wrapper; compare assumes that it stops on a bad seed, as in the manual's examples/r/seeds.c; pass its file to compare that too" ;;
    esac
}

advice_on_other_draws() {
    if $are_draws_close; then
        echo "if -ffast-math, fused operations or the x87 caused this, compare again without them, because the swap cannot keep the last bits of such a build; otherwise your copy scales its draws differently, so keep it"
    elif [ "$kind" = RNGS ]; then
        echo "your copy differs from the original here, so keep it"
    else
        echo "your copy differs from the original here, so keep it; if its recurrence and scaling are still the original's, $step"
    fi
}

installed() (
    header_name=$1
    folder=$swap_folder/../../../include
    if [ -f "$folder/$header_name" ]; then
        echo "$(cd "$folder" && pwd)/$header_name"
    else
        echo "PREFIX/include/$header_name"
    fi
)

# The log holds what the compiler or the linker said of the swap.
explain_the_failed_build() {
    if grep -q RandIntAsLong "$work/log"; then
        cure=wide_result
    elif [ "$kind" = C ] && grep -q 'RngStream_[A-Za-z01]*(' "$work/log"; then
        cure=linkage
    elif [ "$kind" != RNGS ]; then
        cure=misfit
    elif declares 'long +double'; then
        cure=long_double
    else
        cure=rngs_header
    fi
    differs "build: yours compiles; the swap gives \"$(first_error "$work/log" | sed "s|$work/||g")\"" $cure
}
