# SPDX-License-Identifier: GPL-2.0-only
# What the Makefiles of tmledctl and tmled-mqtt share. Each first sets NAME, SOURCES,
# LIBRARIES as pkg-config calls them, and PACKAGES, the Debian packages that have those.
#
# make [O=dir] [CROSS_COMPILE=] [CC=] [PKG_CONFIG=] [CFLAGS=] [CPPFLAGS=] [LDFLAGS=]
# make install|uninstall [DESTDIR=] [PREFIX=]

O ?= ../../.build/$(NAME)
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
MANDIR ?= $(PREFIX)/share/man
UNITDIR ?= $(PREFIX)/lib/systemd/system
CFLAGS ?= -O2 -g

ifeq ($(origin CC),default)
CC := $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,cc)
endif
ifndef PKG_CONFIG
PKG_CONFIG := $(or $(shell command -v $(CROSS_COMPILE)pkg-config),pkg-config)
endif

DKMS_CONF := ../../dkms.conf
VERSION := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(DKMS_CONF))
LIBRARY_CFLAGS := $(shell $(PKG_CONFIG) --cflags $(LIBRARIES) 2> /dev/null)
OWN_FLAGS = -I. -I../tmledctl -I$(O) -std=gnu11 -Wall -Wextra -Wshadow -Wmissing-prototypes \
	-D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64 \
	-DVERSION='"$(VERSION)"' $(LIBRARY_CFLAGS)
OBJECTS := $(SOURCES:%.c=$(O)/%.o)
UNITS := $(wildcard *.service)
FILL_IN = sed -e 's|@VERSION@|$(VERSION)|' -e 's|@BINDIR@|$(BINDIR)|'

PROGRAM = $(DESTDIR)$(BINDIR)/$(NAME)
MANUAL = $(DESTDIR)$(MANDIR)/man1/$(NAME).1

.PHONY: all libraries install uninstall clean

all: $(O)/$(NAME)

$(O)/$(NAME): $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(shell $(PKG_CONFIG) --libs $(LIBRARIES)) $(LDLIBS)

$(O)/%.o: %.c $(DKMS_CONF) $(O)/compiler
	@mkdir -p $(@D)
	$(CC) $(OWN_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

-include $(OBJECTS:.o=.d)

$(O)/lib/settings/chips.o: $(O)/chips.def

$(O)/chips.def: ../../Documentation/chips.rst ../tmledctl/list-chips ../tmledctl/chips.awk
	@mkdir -p $(@D)
	chips=$$(../tmledctl/list-chips) && echo "$$chips" | awk -f ../tmledctl/chips.awk > $@

# This file changes with the compiler, so that no object of another machine is linked.
$(O)/compiler: libraries
	@mkdir -p $(@D)
	@echo '$(CC)' | cmp -s - $@ || echo '$(CC)' > $@

libraries:
	@$(PKG_CONFIG) --exists $(LIBRARIES) || { \
		echo '$(NAME) needs $(LIBRARIES): sudo apt install $(PACKAGES) pkg-config' >&2; \
		exit 1; }

install:: $(O)/$(NAME)
	install -D -m 755 $< '$(PROGRAM)'
	$(FILL_IN) $(NAME).1 | install -D -m 644 /dev/stdin '$(MANUAL)'
	set -e; for unit in $(UNITS); do \
		$(FILL_IN) $$unit | install -D -m 644 /dev/stdin '$(DESTDIR)$(UNITDIR)'/$$unit; \
	done

uninstall::
	rm -f '$(PROGRAM)' '$(MANUAL)' $(UNITS:%='$(DESTDIR)$(UNITDIR)/%')

clean::
	rm -f $(OBJECTS) $(OBJECTS:.o=.d) $(O)/chips.def $(O)/compiler $(O)/$(NAME)
