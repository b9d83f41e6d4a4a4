# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel tree nothing reads Kconfig: build all that the kernel allows.
ifneq ($(KBUILD_EXTMOD),)
export CONFIG_TMLED := m
export CONFIG_TMLED_TM1650 := m
export CONFIG_TMLED_TM1641 := m
export CONFIG_TMLED_CLASS := y
export CONFIG_TMLED_EXTRAS := y
export CONFIG_TMLED_CONFIGFS := $(if $(CONFIG_CONFIGFS_FS),m)
export CONFIG_TMLED_SIM := $(if $(CONFIG_IRQ_DOMAIN),m)
export CONFIG_TMLED_KUNIT_TEST := $(if $(CONFIG_KUNIT),m)
subdir-ccflags-y += -DCONFIG_TMLED_EXTRAS=1
endif

# What $(src) is relative to depends on the kernel's version; this does not.
tmled-top := $(dir $(lastword $(MAKEFILE_LIST)))
tmled-version := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(tmled-top)dkms.conf)

subdir-ccflags-y += -DTMLED_VERSION='"$(tmled-version)"' -I$(tmled-top)drivers
# Within a kernel, this is where "../line-display.h" is looked up from.
subdir-ccflags-y += -I$(tmled-top)

obj-y				+= drivers/
obj-$(CONFIG_TMLED_KUNIT_TEST)	+= kunit/
obj-$(CONFIG_TMLED_SIM)		+= tools/testing/sim/
