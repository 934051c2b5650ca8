# `make` lays out everything that is installed in $(STAGE). For another CPU, set TARGET to a
# Rust target and CROSS to the tools' prefix, such as aarch64-linux-gnu-.
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
TARGET =
CROSS =
CFLAGS ?= -O2
FUZZ_SECONDS = 300
LINK = $(if $(CROSS),$(CROSS)gcc,$(CC))

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
OUT = $(CARGO_TARGET_DIR)$(TARGET:%=/%)
STAGE = $(OUT)/stage
LIB = $(STAGE)/lib
SONAME = librngstreams.so.0
SHARED = librngstreams.so.$(VERSION)
COPIES = $(addprefix $(STAGE)/,$(shell find include share -type f)) \
  $(patsubst packaging/%,$(LIB)/%,$(wildcard packaging/pkgconfig/* packaging/cmake/*/*))
DIST = rngstreams-$(VERSION)-$(shell $(LINK) -dumpmachine)
COMPILE = $(CC) $(CFLAGS) -Wall -Wextra -Werror -I$(STAGE)/include

.PHONY: all example test test-cross test-long fuzz headers bench dist clean
.DELETE_ON_ERROR:
all: $(LIB)/librngstreams.a $(LIB)/$(SHARED) $(COPIES)

# One object in which only the listed symbols are global. Rust's runtime and maths helpers then
# cannot shadow the user's libm, or clash with another Rust library.
$(LIB)/RngStream.o: $(shell find src -name '*.rs') Cargo.toml Cargo.lock packaging/exports.txt Makefile
	$(CARGO) rustc --lib --crate-type staticlib --profile ship --target-dir $(CARGO_TARGET_DIR) $(TARGET:%=--target %)
	@mkdir -p $(@D)
	$(CROSS)objcopy -R .llvmbc -R .llvmcmd $(OUT)/ship/librngstreams.a $(OUT)/ship/native.a
	$(CROSS)ld -r --gc-sections --force-group-allocation -o $@ $(OUT)/ship/native.a \
	  $$(sed 's/^/--require-defined=/' packaging/exports.txt)
	$(CROSS)objcopy --strip-unneeded --keep-global-symbols=packaging/exports.txt $@

$(LIB)/librngstreams.a: $(LIB)/RngStream.o
	rm -f $@ && $(CROSS)ar rcs $@ $<

$(LIB)/$(SHARED): $(LIB)/RngStream.o
	$(LINK) -shared -s -pthread -Wl,-soname,$(SONAME),--gc-sections,-z,defs,-z,now $(LDFLAGS) -o $@ $< -ldl
	ln -sf $(SHARED) $(LIB)/$(SONAME) && ln -sf $(SONAME) $(LIB)/librngstreams.so

$(STAGE)/include/%: include/%
	@mkdir -p $(@D) && cp $< $@

$(STAGE)/share/%: share/%
	@mkdir -p $(@D) && cp $< $@

$(LIB)/%: packaging/% Cargo.toml
	@mkdir -p $(@D) && sed 's/@VERSION@/$(VERSION)/' $< > $@

include packaging/install.mk
install uninstall: all

# Everything built, with a Makefile that only installs: for machines without Rust.
dist: all
	@rm -rf $(OUT)/$(DIST) && mkdir $(OUT)/$(DIST)
	@cp -RP $(STAGE)/include $(STAGE)/share $(LIB) README.md LICENSE-* docs examples $(OUT)/$(DIST)
	@cp packaging/install.mk $(OUT)/$(DIST)/Makefile
	@tar -C $(OUT) --owner=0 --group=0 -czf $(OUT)/$(DIST).tar.gz $(DIST)
	@echo $(abspath $(OUT))/$(DIST).tar.gz

example: all
	$(COMPILE) examples/c/inventory.c $(LIB)/librngstreams.a -lm -o $(OUT)/example
	$(OUT)/example

test:
	$(CARGO) test --workspace

test-cross:
	$(CARGO) test --test programs cross:: -- --ignored

# Needs cargo-fuzz. The saved streams give it a start.
fuzz:
	@mkdir -p fuzz/corpus/load && awk -v RS= '{ print > ("fuzz/corpus/load/saved" NR) }' c-tests/vectors/saved.txt
	$(CARGO) fuzz run --sanitizer none load -- -max_total_time=$(FUZZ_SECONDS)

test-long:
	$(CARGO) test --release --test properties -- --ignored

headers:
	$(CARGO) run --package rngstreams-headers

# OTHER names more libraries to compare. MKLROOT is a prefix that holds Intel MKL.
bench: all
	$(MAKE) -C benches STAGE=$(abspath $(STAGE)) OUT=$(abspath $(OUT))/bench OTHER="$(abspath $(OTHER))"

clean:
	$(CARGO) clean --target-dir $(CARGO_TARGET_DIR)
