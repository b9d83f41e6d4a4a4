/* SPDX-License-Identifier: GPL-2.0-only */
/* The locks by which the programs that share a panel find each other. @fd is its open node. */
#ifndef TMLEDCTL_HOLD_H
#define TMLEDCTL_HOLD_H

#include <stdint.h>
#include <sys/types.h>

#include "lib/panel/panel.h"

/* A program that has been stopped with Ctrl-Z never passes the turn on. */
#define TURN_PATIENCE_MS	2000
#define TURN_RETRY_MS		5

enum rank { RANK_NONE, RANK_CLOCK, RANK_HOLD, RANK_TIMED, RANK_WIRING };

/* The highest of the other places on one side of ours. */
struct neighbour {
	int place;	/* 0 if there is none */
	enum rank rank;
	pid_t pid;	/* 0 if it is outside our container */
	bool remote;	/* it has opened another node of the panel */
};

int64_t uptime_ms(void);
int ms_until(int64_t time);
int place_take(const struct panel *panel, int fd, enum rank rank);
void place_leave(int fd);
void place_survey(int fd, int place, struct neighbour *above, struct neighbour *below);
bool turn_take(int fd);
void turn_pass(int fd);
int panel_reserve(const struct panel *panel);

#endif
