# SPDX-License-Identifier: GPL-2.0-only
# Commands for people. The kernel's build system reads Kbuild, never this file.

KDIR ?= /lib/modules/$(shell uname -r)/build
# A compiler that the caller names comes before our choice.
OWN_CC = $(if $(filter command,$(origin CC)),CC='$(CC)')
# The kernel's make runs in another folder, so it needs an absolute path.
MODULES_ROOT = $(or $(INSTALL_MOD_PATH),$(if $(DESTDIR),$(shell realpath -m '$(DESTDIR)')))

define HELP
Build and install:
  make [modules]     build the modules; takes KDIR=, ARCH= and CROSS_COMPILE=
  make tmledctl      build the tool, as .build/tmledctl/tmledctl
  make tmled-mqtt    build the bridge to Home Assistant, as .build/tmled-mqtt/tmled-mqtt
  make install       set up DKMS, the tools, the udev rule and the overlays
  make uninstall     remove all that
  make install DESTDIR=DIR KDIR=DIR
                     stage built modules and the tools for an image, with no DKMS
  make deb           build Debian packages
  make series        write the core as patches for Linux; KDIR= names its source
  make clean         remove what was built; downloads stay in their cache

Try and test, with no hardware:
  make demo          a simulated TV box in this terminal; takes CHIP= and SEGMENTS=14
  make test          the test suite; T=STEP or T=STEP:PATTERN runs a part
  make test-long     what is slow and seldom fails; takes T= too
  make test-newest   what changes with the day: Debian's newest kernel, and its archive
  make lint          only its linters
  make bench         measure the cost on the wire
  make stress        the long stress test
  make fuzz          fuzz the text encoder, and the readers of files
  make coccicheck    the kernel's Coccinelle checks
  make pictures      redraw the README's panel from what the simulator receives
  make test-in-tree  check and boot the series, and build within the kernel's source
  make test-install  install and remove, in a throwaway system
endef

NO_HEADERS = There are no kernel headers in $(KDIR). Give their folder as KDIR=.

.PHONY: modules modules_install tmledctl tmled-mqtt install uninstall deb series clean demo test \
	lint bench stress fuzz coccicheck pictures test-long test-newest test-in-tree test-install help

modules:
	$(if $(filter file,$(origin KDIR)),@tools/packaging/check-headers > /dev/null)
	@[ -f '$(KDIR)/Makefile' ] || { echo '$(NO_HEADERS)' >&2; exit 1; }
	+@tools/packaging/kbuild/build '$(KDIR)' M='$(CURDIR)' $(OWN_CC) modules

modules_install: modules
	+@tools/packaging/kbuild/build '$(KDIR)' M='$(CURDIR)' $(OWN_CC) \
		INSTALL_MOD_PATH='$(MODULES_ROOT)' $@

tmledctl tmled-mqtt:
	$(MAKE) -C tools/$@ O='$(CURDIR)/.build/$@'

install uninstall:
	@tools/packaging/$@

deb:
	@tools/packaging/build-deb

series:
	@tools/series/run $(if $(filter-out file,$(origin KDIR)),'$(KDIR)')

# By hand, so that it works without kernel headers.
clean:
	rm -rf .build Module.symvers modules.order
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '.*.o.d' -o -name modules.order \) \
		-exec rm {} +

demo bench fuzz pictures:
	@tools/testing/$@/run

test:
	@tools/testing/rig/test "$$T"

lint:
	@tools/testing/rig/test lint

stress:
	@tools/testing/e2e/stress

coccicheck:
	@tools/testing/lint/coccicheck

test-long:
	@TMLED_STEPS=tools/testing/long.d TMLED_LOGS=.build/logs/long tools/testing/rig/test "$$T"

# A T that names no step is a pattern for them all.
test-newest:
	@case "$$T" in archive | proxy | e2e | e2e-* | *:*) ;; *) T=:$$T ;; esac; \
	TMLED_STEPS=tools/testing/newest.d TMLED_LOGS=.build/logs/newest tools/testing/rig/test "$$T"

test-in-tree:
	@tools/testing/in-tree/run "$$T"

test-install:
	@tools/testing/install/run

help:
	@:$(info $(HELP))
