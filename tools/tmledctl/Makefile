# SPDX-License-Identifier: GPL-2.0-only
# common.mk has the targets and the variables.

NAME := tmledctl
SOURCES := $(wildcard *.c */*.c */*/*.c)
LIBRARIES := libevdev
PACKAGES := libevdev-dev

include common.mk

COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
COMPLETION = $(DESTDIR)$(COMPLETIONDIR)/tmledctl

chips_on = $(shell ./list-chips | awk '$$2 ~ /$(1)/ { print $$1 }')
EXAMPLES := $(wildcard ../examples/*.dtsi)
MODULES := $(sort $(basename $(notdir $(EXAMPLES))))
comma := ,
in_prose = $(subst $() ,$(comma) ,$(1))
FILL_IN += -e 's|@CHIPS@|$(call chips_on,.)|' -e 's|@MODULES@|$(MODULES)|' \
	-e 's|@TWO_WIRE_CHIPS@|$(call in_prose,$(call chips_on,2))|' \
	-e 's|@THREE_WIRE_CHIPS@|$(call in_prose,$(call chips_on,3))|' \
	-e 's|@MODULE_LIST@|$(subst -,\\-,$(call in_prose,$(MODULES)))|'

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

install::
	$(FILL_IN) completion.bash | install -D -m 644 /dev/stdin '$(COMPLETION)'

uninstall::
	rm -f '$(COMPLETION)'

clean::
	rm -f $(O)/stock.def
