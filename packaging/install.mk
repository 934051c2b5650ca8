# `make install`, `make uninstall` and `make check`, in the source tree and in the tarball alike.
PREFIX ?= /usr/local
prefix = $(PREFIX)
exec_prefix = $(prefix)
bindir = $(exec_prefix)/bin
libdir = $(exec_prefix)/lib
includedir = $(prefix)/include
datarootdir = $(prefix)/share
datadir = $(datarootdir)

.PHONY: install uninstall check
install uninstall:
	@LIBRARIES="$(LIBRARIES)" sh $(INSTALLER) $@ $(BUILT) "$(DESTDIR)" "$(prefix)" "$(libdir)" "$(includedir)" "$(datadir)" "$(bindir)"

# Replays the recorded numbers on each back end that this CPU has. check.cmake does the same.
CHECKS = trace generators inversion
check:
	@set -e; work=$$(mktemp -d); trap 'rm -rf "$$work"' EXIT; \
	build() { \
	  $(CC) -std=c99 $(CFLAGS) $$3 -I$(CHECKED)/include c-tests/exact/$$2.c $(CHECKED)/lib/librngstreams.a $(LDFLAGS) \
	    -lm -pthread -o "$$work/$$1"; \
	}; \
	for name in $(CHECKS); do build $$name $$name; done; \
	build ahead trace -DRNGSTREAM_LOOK_AHEAD; \
	cd c-tests/vectors; \
	for backend in portable avx2 avx512 neon; do \
	  for run in "trace calls.trace calls" "trace calls.trace fill" "trace edges.trace calls" "trace edges.trace fill" \
	      "ahead calls.trace calls" "ahead edges.trace calls" generators inversion; do \
	    status=0; RNGSTREAMS_BACKEND=$$backend "$$work"/$$run >"$$work/log" 2>&1 || status=$$?; \
	    case $$status in \
	    0) ;; \
	    77) echo "$$backend: not on this CPU"; continue 2 ;; \
	    *) tail -n 3 "$$work/log" >&2; echo "$$backend: FAILED: $$run" >&2; exit 1 ;; \
	    esac; \
	  done; \
	  echo "$$backend: every bit is as recorded"; \
	done
