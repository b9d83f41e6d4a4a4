/* SPDX-License-Identifier: GPL-2.0-only */
/* All that differs between the supported kernels, 6.1.84 and later. */
#ifndef TMLED_COMPAT_H
#define TMLED_COMPAT_H

#include <linux/backlight.h>
#include <linux/export.h>
#include <linux/version.h>

/* 6.3: i2c_driver.probe lost its second argument. */
#if KERNEL_VERSION(6, 3, 0) > LINUX_VERSION_CODE
#define TMLED_I2C_PROBE		probe_new
#else
#define TMLED_I2C_PROBE		probe
#endif

/* 6.11 */
#ifndef BACKLIGHT_POWER_ON
#define BACKLIGHT_POWER_ON	0
#endif

/* EXPORT_SYMBOL_IF_KUNIT() came in 6.2, and its namespace changed in 6.13. */
#if IS_ENABLED(CONFIG_KUNIT)
#define TMLED_EXPORT_IF_KUNIT(symbol)	EXPORT_SYMBOL_GPL(symbol)
#else
#define TMLED_EXPORT_IF_KUNIT(symbol)
#endif

#endif
