// SPDX-License-Identifier: GPL-2.0-only
/* Linked before the tests, this marks where their list of suites begins. */

#include "suites.h"

struct kunit_suite *before_suites __section(".kunit_test_suites");
