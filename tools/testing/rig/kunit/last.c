// SPDX-License-Identifier: GPL-2.0-only
/* Linked after the tests, this runs their suites, as a kernel with KUnit would itself. */

#include <linux/module.h>

#include "suites.h"

static struct kunit_suite *after_suites __section(".kunit_test_suites");

/* To the compiler, the first mark is a lone pointer with nothing behind it. */
#define SUITES	(RELOC_HIDE(&before_suites, 0) + 1)

static int __init run_suites(void)
{
	return __kunit_test_suites_init(SUITES, &after_suites - SUITES);
}
module_init(run_suites);

static void __exit forget_suites(void)
{
	__kunit_test_suites_exit(SUITES, &after_suites - SUITES);
}
module_exit(forget_suites);
