# rngstreams, for `compare`: what it advises. SPDX-License-Identifier: MIT OR Apache-2.0
# shellcheck shell=sh disable=SC2154 # `compare` sets the variables.

advice() {
    case $1 in
    edited) echo "your copy was edited here, so keep it, or make the same change in the calling code" ;;
    last_bits) echo "if -ffast-math, fused operations or the x87 did this, compare without them: no swap keeps that build's last bits; if not, $(advice edited)" ;;
    bad_seed) echo "only a valid seed keeps its numbers, so check the result of each seed setter, or stop on a bad seed in a wrapper, as in the manual's examples/r/seeds.c; if your copy has no check, this line stays even then, and $(settled 'Source swapped')" ;;
    no_seed) echo "the swap takes the clock for a negative seed, and asks on the terminal for 0; make the calling code pass the positive seed that your copy would choose" ;;
    threads) echo "your copy keeps its state for each thread, and the swap has one for all; keep your copy, or create all streams in one thread and give each thread its own" ;;
    members) echo "your class has a member that the swap file would not set or keep up; move it to a class of your own that holds a stream" ;;
    struct) echo "the library has the original's struct; take your changes out of the header" ;;
    function) echo "move it to a file of its own" ;;
    method) echo "make it a function that takes the stream, in a file of its own; a jump of n substreams from the stream's start is ResetSubstreamAt(n), which $(installed rngstreams/cxx/RngStream.h) has" ;;
    wide_bounds) echo "if any bound is so large, compile everything with -DRngStream_RandInt=RngStream_RandIntAsLong" ;;
    unsigned_bounds) echo "the library takes the bounds as long; if one of yours can be above LONG_MAX, keep your copy; if not, this line does not concern you, and $(settled 'Source swapped')" ;;
    wide_method) echo "your RandInt takes more than an int, and our header would cut such bounds in silence; if all of yours fit an int, make it take and give int, and compare again; if not, call RandLong, which $(installed rngstreams/cxx/RngStream.h) has" ;;
    header_path) echo "after you copy the swap file, put #define RNGSTREAMS_HEADER \"PATH\" at its top, with the path that your copy includes; or add that header's folder with -I, and remove any stale header; then compare again" ;;
    wide_result) echo "your RandInt is wider than int: compile everything with -DRngStream_RandInt=RngStream_RandIntAsLong" ;;
    linkage) echo 'the C API is compiled as C++: put extern "C" { } around the declarations in your header' ;;
    long_double) echo "your copy returns long double: make that double, and compare again; that edit itself changes the last bits of your draws, which the next comparison cannot see" ;;
    seed_type) echo "declare the seed arrays in your program as unsigned long, and $(advice our_header)" ;;
    namespace) echo "write namespace NAME { using ::RngStream; } after our header" ;;
    reset) echo "call ResetStartStream, ResetStartSubstream or ResetNextSubstream" ;;
    precise) echo "call RandU01 after IncreasedPrecis(true)" ;;
    flag) echo "call SetAntithetic" ;;
    our_header)
        if [ "$our_header" ]; then
            echo "use our header: copy $here/$our_header over $header; no number has been compared, but before you do, $(settled 'Header swapped too')"
        else
            echo "use our header: copy $(installed rngstreams/rngs/rngs.h) over $header; no number has been compared, so diff your program's output from before and after"
        fi
        ;;
    changed_header) echo "$(advice our_header); make each thing that you added a function in a file of its own" ;;
    openmp) echo "your copy has a threadprivate pragma, which does nothing with these flags; if your build has OpenMP, compare with its flag" ;;
    wrapper) echo "after the swap you must supply $wrapper; it is taken to stop on a bad seed, as in the manual's examples/r/seeds.c; pass its file to compare that too" ;;
    esac
}

settled() { echo "rngstreams-try settles the matter for your own run: its row \"$1\" must say identical"; }

installed() {
    if [ -f "$here/../../../include/$1" ]; then echo "$(cd "$here/../../../include" && pwd)/$1"; else echo "PREFIX/include/$1"; fi
}

# The log holds what the compiler or the linker said of the swap.
explain_the_failed_build() {
    if grep -q RandIntAsLong "$work/log"; then
        cure=wide_result
    elif [ "$kind" = C ] && grep -q 'RngStream_[A-Za-z01]*(' "$work/log"; then
        cure=linkage
    elif [ "$kind" = CLASS ] && declares 'RandInt *\([^)]*(long|unsigned|64_t|size_t|uint)'; then
        cure=wide_method
    elif declares 'long +double'; then
        cure=long_double
    else
        cure=changed_header
    fi
    differs "build: yours compiles; the swap gives \"$(first_error)\"" $cure
    if declares 'namespace +[A-Za-z_0-9]+ *\{'; then differs "namespace: your class is in one; ours is global" namespace; fi
    if declares '[^A-Za-z_]Reset *\('; then differs "Reset(kind): yours has it; ours does not" reset; fi
    if declares RandU01d; then differs "RandU01d: yours has it; ours does not" precise; fi
    if declares 'public *:[^:]*[^A-Za-z_]anti *[;,]'; then differs "anti: yours is public; ours is private" flag; fi
}
