# SPDX-License-Identifier: GPL-2.0-only
# make [O=dir] [CC=] [CFLAGS=] [CPPFLAGS=] [LDFLAGS=]
# make install|uninstall [DESTDIR=] [PREFIX=]

O ?= ../../.build/tmledctl
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
MANDIR ?= $(PREFIX)/share/man
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
UNITDIR ?= $(PREFIX)/lib/systemd/system
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

DKMS_CONF := ../../dkms.conf
VERSION := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(DKMS_CONF))
EVDEV_CFLAGS = $(shell $(PKG_CONFIG) --cflags libevdev)
EVDEV_LIBS = $(shell $(PKG_CONFIG) --libs libevdev)
OWN_FLAGS = -I. -I$(O) -std=gnu11 -Wall -Wextra -Wshadow -Wmissing-prototypes \
	-D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64 \
	-DVERSION='"$(VERSION)"' $(EVDEV_CFLAGS)
OBJECTS := $(patsubst %.c,$(O)/%.o,$(wildcard *.c */*.c */*/*.c))

chips_on = $(shell sed -n 's/^{ "\([a-z0-9]*\)", $(1),.*/\1/p' chips.def)
EXAMPLES := $(wildcard ../examples/*.dtsi)
MODULES := $(sort $(basename $(notdir $(EXAMPLES))))
comma := ,
in_prose = $(subst $() ,$(comma) ,$(1))
FILL_IN = sed -e 's|@VERSION@|$(VERSION)|' -e 's|@BINDIR@|$(BINDIR)|' \
	-e 's|@CHIPS@|$(call chips_on,.)|' -e 's|@MODULES@|$(MODULES)|' \
	-e 's|@TWO_WIRE_CHIPS@|$(call in_prose,$(call chips_on,2))|' \
	-e 's|@THREE_WIRE_CHIPS@|$(call in_prose,$(call chips_on,3))|' \
	-e 's|@MODULE_LIST@|$(subst -,\\-,$(call in_prose,$(MODULES)))|'

PROGRAM = $(DESTDIR)$(BINDIR)/tmledctl
MANUAL = $(DESTDIR)$(MANDIR)/man1/tmledctl.1
COMPLETION = $(DESTDIR)$(COMPLETIONDIR)/tmledctl
CLOCK_UNIT = $(DESTDIR)$(UNITDIR)/tmled-clock.service
PANELS_UNIT = $(DESTDIR)$(UNITDIR)/tmled-panels.service

.PHONY: all libevdev install uninstall clean

all: $(O)/tmledctl

$(O)/tmledctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(EVDEV_LIBS) $(LDLIBS)

$(O)/%.o: %.c $(wildcard */*.h */*/*.h) chips.def $(DKMS_CONF) | libevdev
	@mkdir -p $(@D)
	$(CC) $(OWN_FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/lib/settings/stock.o: $(O)/stock.def

# Keys stay names, as keymap= takes them.
$(O)/stock.def: $(EXAMPLES) ../../dt-bindings/tmled.h stock.awk
	@mkdir -p $(@D)
	set -e; for name in $(MODULES); do \
		sed '/^#include .*input/d' ../examples/$$name.dtsi > $@.in; \
		$(CC) -E -P -undef -x assembler-with-cpp -I../.. \
			-D'MATRIX_KEY(row,column,key)=row:column=key' -o $@.cpp $@.in; \
		awk -v name=$$name -f stock.awk $@.cpp; \
	done > $@.new
	rm $@.in $@.cpp
	mv $@.new $@

libevdev:
	@$(PKG_CONFIG) --exists libevdev || { \
		echo 'tmledctl needs libevdev: sudo apt install libevdev-dev pkg-config' >&2; \
		exit 1; }

install: $(O)/tmledctl
	install -D -m 755 $< '$(PROGRAM)'
	$(FILL_IN) completion.bash | install -D -m 644 /dev/stdin '$(COMPLETION)'
	$(FILL_IN) tmledctl.1 | install -D -m 644 /dev/stdin '$(MANUAL)'
	$(FILL_IN) tmled-clock.service | install -D -m 644 /dev/stdin '$(CLOCK_UNIT)'
	$(FILL_IN) tmled-panels.service | install -D -m 644 /dev/stdin '$(PANELS_UNIT)'

uninstall:
	rm -f '$(PROGRAM)' '$(MANUAL)' '$(COMPLETION)' '$(CLOCK_UNIT)' '$(PANELS_UNIT)'

clean:
	rm -f $(OBJECTS) $(O)/stock.def $(O)/tmledctl
