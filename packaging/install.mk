# `make install` and `make uninstall`, in the source tree and in the tarball alike.
PREFIX ?= /usr/local
prefix = $(PREFIX)
exec_prefix = $(prefix)
libdir = $(exec_prefix)/lib
includedir = $(prefix)/include
datarootdir = $(prefix)/share
datadir = $(datarootdir)

.PHONY: install uninstall
install uninstall:
	@sh $(INSTALLER) $@ $(BUILT) "$(DESTDIR)" "$(prefix)" "$(libdir)" "$(includedir)" "$(datadir)"
