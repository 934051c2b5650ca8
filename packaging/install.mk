# Copies a built tree into a prefix, or takes it out again. This is also the tarball's Makefile.
PREFIX ?= /usr/local
STAGE ?= .
BUILT = cd $(STAGE) && find include lib share
ROOT = $(DESTDIR)$(PREFIX)

.PHONY: install uninstall
install:
	@($(BUILT) ! -type d) | while read -r file; do \
	  (umask 022 && mkdir -p "$(ROOT)/$${file%/*}") && \
	  if [ -L "$(STAGE)/$$file" ]; then cp -fP "$(STAGE)/$$file" "$(ROOT)/$$file"; \
	  else install -m 644 "$(STAGE)/$$file" "$(ROOT)/$$file"; fi || exit 1; \
	done
	@echo "Installed rngstreams in $(ROOT)"

# Of the folders, only those named after the project go, and only when empty.
uninstall:
	@($(BUILT) ! -type d) | while read -r file; do rm -f "$(ROOT)/$$file" || exit 1; done
	@($(BUILT) -depth -type d -ipath '*rngstreams*') | while read -r folder; do \
	  rmdir "$(ROOT)/$$folder" 2>/dev/null || true; \
	done
	@echo "Removed rngstreams from $(ROOT)"
