"""Times mt19937's next substream against NumPy's jump, in alternating rounds.

python3 benches/numpy_jump.py target/stage/lib/librngstreams.so
"""

import ctypes
import sys
import timeit

import numpy


def main(path: str) -> None:
    library = ctypes.CDLL(path)
    library.RandomStream_Create.restype = ctypes.c_void_p
    created = library.RandomStream_Create(b"mt19937", None, ctypes.c_size_t(0), ctypes.c_uint64(0))
    ours, theirs = ctypes.c_void_p(created), numpy.random.MT19937(5489)
    rounds = [
        (
            timeit.timeit(lambda: library.RandomStream_ResetNextSubstream(ours), number=1),
            timeit.timeit(theirs.jumped, number=1),
        )
        for _ in range(301)
    ]
    our_best, their_best = (min(times) for times in zip(*rounds))
    print(f"ResetNextSubstream {our_best * 1e6:.0f} us")
    print(f"NumPy {numpy.__version__} jumped() {their_best * 1e6:.0f} us")
    print(f"best to best {their_best / our_best:.2f}")


if len(sys.argv) != 2:
    sys.exit(__doc__)
main(sys.argv[1])
