/* SPDX-License-Identifier: GPL-2.0-only */
/* All that differs between the supported kernels. Kbuild puts this before each file. */
#ifndef TMLED_COMPAT_H
#define TMLED_COMPAT_H

#include <linux/bitrev.h>
#include <linux/gpio/consumer.h>
#include <linux/version.h>

#define TMLED_KERNEL	KERNEL_VERSION(LINUX_VERSION_MAJOR, LINUX_VERSION_PATCHLEVEL, \
				       LINUX_VERSION_SUBLEVEL)

/* <linux/cleanup.h> came in 6.5, and of the older series only 6.1 was given it. */
#if KERNEL_VERSION(6, 1, 84) > TMLED_KERNEL || \
	(KERNEL_VERSION(6, 2, 0) <= TMLED_KERNEL && KERNEL_VERSION(6, 5, 0) > TMLED_KERNEL)
#error "tmled needs Linux 6.5 or later, or a 6.1 from 6.1.84"
#endif

/* 6.4 gave hex_to_bin() a header, which 7.x's kernel.h no longer includes. */
#if KERNEL_VERSION(6, 4, 0) <= TMLED_KERNEL
#include <linux/hex.h>
#endif

/* 6.3: i2c_driver.probe lost its second argument. */
#if KERNEL_VERSION(6, 3, 0) > TMLED_KERNEL
#define TMLED_I2C_PROBE		probe_new
#else
#define TMLED_I2C_PROBE		probe
#endif

/* 6.13: a symbol namespace is named by a string. */
#if KERNEL_VERSION(6, 13, 0) <= TMLED_KERNEL
#define LINEDISP	"LINEDISP"
#endif

/* 6.15: setting a GPIO can fail. Only some of the older series were given that. */
#if KERNEL_VERSION(6, 15, 0) > TMLED_KERNEL
#define gpiod_set_value_cansleep(desc, value)	(gpiod_set_value_cansleep(desc, value), 0)
#endif

/* A module that is built outside the tree cannot select the table that bitrev8() needs. */
#if !IS_BUILTIN(CONFIG_BITREVERSE)
#undef bitrev8
#define bitrev8		__constant_bitrev8
#endif

/* This flag is deprecated. Without it, panels can share only a pin that they name alike. */
#ifndef GPIOD_FLAGS_BIT_NONEXCLUSIVE
#define GPIOD_FLAGS_BIT_NONEXCLUSIVE	0
#endif

/* EXPORT_SYMBOL_IF_KUNIT() came in 6.2, and its namespace changed in 6.13. */
#if IS_ENABLED(CONFIG_KUNIT)
#define EXPORT_SYMBOL_TMLED_KUNIT	EXPORT_SYMBOL_GPL
#else
#define EXPORT_SYMBOL_TMLED_KUNIT(...)
#endif

#endif
