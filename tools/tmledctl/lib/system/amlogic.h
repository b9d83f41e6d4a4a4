/* SPDX-License-Identifier: GPL-2.0-only */
/* What an Amlogic tree means, where only the kernel's drivers have the numbers. */
#ifndef TMLEDCTL_AMLOGIC_H
#define TMLEDCTL_AMLOGIC_H

#include "lib/system/tree.h"

void amlogic_groups(const struct tree_node *pinctrl, int offset, char **names);
bool amlogic_interrupts(const struct tree_node *node, const struct tree_node *pinctrl, int offset);

#endif
