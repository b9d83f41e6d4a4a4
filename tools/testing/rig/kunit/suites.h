/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TMLED_KUNIT_SUITES_H
#define TMLED_KUNIT_SUITES_H

#include <kunit/test.h>

extern struct kunit_suite *before_suites;

#endif
