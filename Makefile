# `make` lays out everything that is installed in $(STAGE). For another CPU, set TARGET to a
# Rust target and CROSS to the tools' prefix, such as aarch64-linux-gnu-. For Windows, use CMake.
# This must keep to what macOS has: GNU make 3.81 and BSD tools.
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
TARGET =
CROSS =
CFLAGS ?= -O2
FUZZ_SECONDS = 300
LINK = $(if $(CROSS),$(CROSS)gcc,$(CC))
ARCHIVE = $(if $(CROSS),$(CROSS)ar,$(AR))

# The first such line: in the packaged crate, each dependency has one too.
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | sed 1q)
SYSTEM := $(shell $(LINK) -dumpmachine)
OUT = $(CARGO_TARGET_DIR)$(TARGET:%=/%)
STAGE = $(OUT)/stage
LIB = $(STAGE)/lib
DIST = rngstreams-$(VERSION)-$(SYSTEM)
COMPILE = $(CC) $(CFLAGS) -Wall -Wextra -Werror -I$(STAGE)/include
RUST = CARGO_TARGET_DIR="$(CARGO_TARGET_DIR)" $(TARGET:%=CARGO_BUILD_TARGET=%) $(CARGO)

ifneq ($(findstring darwin,$(SYSTEM))$(findstring macos,$(SYSTEM)),)
SHARED = librngstreams.$(VERSION).dylib
SONAME = librngstreams.0.dylib
LINKED = librngstreams.dylib
SHARED_FLAGS = -dynamiclib -Wl,-dead_strip,-install_name,@rpath/$(SONAME),-current_version,$(VERSION)
else
SHARED = librngstreams.so.$(VERSION)
SONAME = librngstreams.so.0
LINKED = librngstreams.so
SHARED_FLAGS = -shared -s -Wl,-soname,$(SONAME),--gc-sections,-z,defs,-z,now
# Rust's core library brings 125 KB of debugging data, which would end up in every program.
DROP_DEBUG = $(CROSS)strip -S $@
endif

# Undoes each flag that would link code which turns on flush-to-zero in the host. -O2 undoes -Ofast.
NO_FLUSH = -O2 -fno-fast-math -fno-unsafe-math-optimizations $(if $(findstring -mdaz-ftz,$(LINK) $(LDFLAGS)),-mno-daz-ftz)

COPIES = $(addprefix $(STAGE)/,$(shell find bin include share -type f))
LICENCES = $(addprefix $(STAGE)/share/rngstreams/,LICENSE-APACHE LICENSE-MIT)
TEMPLATES = $(patsubst packaging/%,$(OUT)/templates/%,$(wildcard packaging/pkgconfig/* packaging/cmake/*/*))

.PHONY: all example test test-all test-rest test-generated test-cross test-long fuzz headers bench dist clean
.DELETE_ON_ERROR:
all: $(LIB)/librngstreams.a $(LIB)/$(SHARED) $(COPIES) $(LICENCES) $(LIB)/pkgconfig/rngstreams.pc

include packaging/object.mk

# Only the C exports are global in this object.
# It comes by way of a temporary folder, because rustc would split a path at a comma.
$(LIB)/RngStream.o: $(shell find src -name '*.rs') build.rs Cargo.toml Cargo.lock packaging/object.mk \
  $(OUT)/built-for.$(notdir $(CARGO_BUILD_TARGET))
	@mkdir -p $(@D) && rm -f $@
	$(RUST) $(FORGET_OBJECT)
	out=$$(mktemp -d) && trap 'rm -rf "$$out"' EXIT && $(RUST) $(BUILD_OBJECT) obj="$$out/RngStream.o" && cp "$$out/RngStream.o" $@
	$(DROP_DEBUG)

$(OUT)/built-for.$(notdir $(CARGO_BUILD_TARGET)):
	@mkdir -p $(@D) && rm -f $(OUT)/built-for.* && touch $@

$(LIB)/librngstreams.a: $(LIB)/RngStream.o
	rm -f $@ && $(ARCHIVE) rcs $@ $<

$(LIB)/$(SHARED): $(LIB)/RngStream.o Makefile
	$(LINK) $(SHARED_FLAGS) -pthread $(LDFLAGS) $(NO_FLUSH) -o $@ $<
	ln -sf $(SHARED) $(LIB)/$(SONAME) && ln -sf $(SONAME) $(LIB)/$(LINKED)

$(COPIES): $(STAGE)/%: %
	@mkdir -p $(@D) && cp $< $@

$(LICENCES): $(STAGE)/share/rngstreams/%: %
	@mkdir -p $(@D) && cp $< $@

# What depends on the build is filled in here, and what depends on the folders by install.sh.
$(TEMPLATES): $(OUT)/templates/%: packaging/% Cargo.toml Makefile
	@mkdir -p $(@D) && bytes=$$(echo __SIZEOF_POINTER__ | $(LINK) -E -P -xc - | tr -cd 0-9) && \
	  sed -e 's/@VERSION@/$(VERSION)/' -e "s/@POINTER_BYTES@/$$bytes/g" -e 's/@SHARED@/$(SHARED)/' \
	    -e 's/@SONAME@/$(SONAME)/' -e 's/@IMPORT@//' -e 's/@STATIC@/librngstreams.a/' $< > $@

$(LIB)/pkgconfig/rngstreams.pc: $(TEMPLATES) packaging/install.sh
	@sh packaging/install.sh describe "$(OUT)/templates" "$(STAGE)" "" "$(abspath $(STAGE))"

INSTALLER = packaging/install.sh
BUILT = "$(OUT)/templates" "$(STAGE)"
LIBRARIES = RngStream.o librngstreams.a $(SHARED) $(SONAME) $(LINKED)
CHECKED = $(STAGE)
include packaging/install.mk
install check: all
# The sources have the same names, so nothing need be built.
uninstall: BUILT = packaging .

# Everything built, with a Makefile that only installs and checks: for machines without Rust.
dist: all
	@rm -rf $(OUT)/$(DIST) && mkdir -p $(OUT)/$(DIST)/c-tests
	@cp -RP $(STAGE)/* $(OUT)/templates $(INSTALLER) README.md LICENSE-* docs examples $(OUT)/$(DIST)
	@cp -R c-tests/exact c-tests/support c-tests/vectors $(OUT)/$(DIST)/c-tests
	@printf 'INSTALLER = install.sh\nBUILT = templates .\nLIBRARIES = $(LIBRARIES)\nCHECKED = .\n' | \
	  cat - packaging/install.mk > $(OUT)/$(DIST)/Makefile
ifneq ($(filter x86_64%linux x86_64%linux-gnu,$(SYSTEM)),)
	@sh packaging/link-for-old-glibc.sh "$(LINK)" $(SHARED_FLAGS) $(LDFLAGS) $(NO_FLUSH) -o $(OUT)/$(DIST)/lib/$(SHARED) $(LIB)/RngStream.o
endif
	@tar -C $(OUT) $$(tar --version | grep -q GNU && echo --owner=0 --group=0 || echo --uid 0 --gid 0) \
	  -czf $(OUT)/$(DIST).tar.gz $(DIST)
	@echo $(abspath $(OUT))/$(DIST).tar.gz

example: all
	$(COMPILE) examples/c/inventory.c $(LIB)/librngstreams.a -lm -pthread -o $(OUT)/example
	$(OUT)/example

# With one set of packages, all these commands share one build.
TEST = $(CARGO) test --workspace
GROUPS = languages devices sanitizers scripts packaging
.PHONY: $(GROUPS:%=test-%)

# The main job. It needs only cargo, a C compiler and make.
test:
	$(TEST) --lib --examples --test properties --test programs -- --skip cross:: $(GROUPS:%=--skip %::)
	$(TEST) --doc

# What lacks a tool is skipped, and says what to install.
test-all: test test-rest

test-rest: test-generated
	$(TEST) --test programs -- $(GROUPS:%=%::)

$(GROUPS:%=test-%): test-%:
	$(TEST) --test programs $*::

test-generated:
	$(TEST) --bin rngstreams-headers

# SKIP names tests to leave out.
test-cross:
	$(TEST) --test programs cross:: -- --ignored $(SKIP:%=--skip %)

# Needs cargo-fuzz. The saved streams give it a start. The reader's offsets guard raw reads, hence
# AddressSanitizer, which stable Rust has only behind that variable.
fuzz:
	@mkdir -p fuzz/corpus/load && cat c-tests/vectors/saved*.txt | awk -v RS= '{ print > ("fuzz/corpus/load/saved" NR) }'
	@sed -n '/^Object/,$$p' c-tests/vectors/saved-by-others.txt > fuzz/corpus/load/rstream
	RUSTC_BOOTSTRAP=1 $(CARGO) fuzz run --sanitizer address load -- -max_total_time=$(FUZZ_SECONDS)

test-long:
	$(CARGO) test --release --test properties -- --ignored

headers:
	$(CARGO) run --package rngstreams-headers

# OTHER names more libraries to compare. MKLROOT is a prefix that holds Intel MKL.
bench: all
	$(MAKE) -C benches STAGE=$(abspath $(STAGE)) OUT=$(abspath $(OUT))/bench OTHER="$(abspath $(OTHER))"

clean:
	$(CARGO) clean --target-dir $(CARGO_TARGET_DIR)
