# SPDX-License-Identifier: GPL-2.0-only
# The suite is one static program. The script "run" builds it for each guest.

O ?= ../../../.build/e2e/host
CFLAGS := -O1 -g -Wall -Werror -D_GNU_SOURCE -pthread -Iharness
OBJECTS := $(patsubst %.c,$(O)/%.o,$(sort $(wildcard harness/*.c tests/*.c)))

BOARDS := ../../../.build/e2e/chips.dtsi
LIST_CHIPS := ../../tmledctl/list-chips

$(O)/tmled-e2e: $(OBJECTS) | $(BOARDS)
	$(CROSS_COMPILE)gcc -static -s -pthread -o $@ $^

$(O)/%.o: %.c $(wildcard harness/*.h) Makefile
	@mkdir -p $(@D)
	$(CROSS_COMPILE)gcc $(CFLAGS) -c -o $@ $<

# The suite may be built for two guests at once, so the file appears whole.
$(BOARDS): ../../../Documentation/chips.rst $(LIST_CHIPS) boards/chips.awk
	@mkdir -p $(@D)
	chips=$$($(LIST_CHIPS)) && echo "$$chips" | awk -f boards/chips.awk > $@.$$$$ && mv $@.$$$$ $@
