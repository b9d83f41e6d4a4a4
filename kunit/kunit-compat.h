/* SPDX-License-Identifier: GPL-2.0-only */
/* What older kernels' KUnit lacks. Kbuild puts this before each file. */
#ifndef TMLED_KUNIT_COMPAT_H
#define TMLED_KUNIT_COMPAT_H

#include <kunit/test.h>

/* Where KUnit lacks this, rows are reported by number. */
#ifndef KUNIT_ARRAY_PARAM_DESC
#define KUNIT_ARRAY_PARAM_DESC(name, array, ...)	KUNIT_ARRAY_PARAM(name, array, NULL)
#endif

#endif
