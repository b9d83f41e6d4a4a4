// SPDX-License-Identifier: GPL-2.0-only
/*
 * The programs that share a panel each lock two bytes of its node: their place.
 * Places are ordered by rank and then by arrival, and the highest has the panel.
 * Such a lock needs the right to write to the node, and ends with its process.
 * The first byte has an open file's lock, which every container sees. The second
 * has a process's lock, because only that kind tells the pid.
 *
 * A node that was copied into a container has locks of its own. /proc/locks
 * lists those of every node, so places are looked up there, in a range of
 * bytes that belongs to the panel's device number.
 *
 * Byte 0 is the turn. A program locks it while it may write, so that one which
 * has just been outranked cannot write over its successor.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "lib/panel/hold.h"
#include "lib/util/files.h"

#define TURN		0
#define PLACES_PER_RANK	0x08000000
#define PLACES		(8 * PLACES_PER_RANK)
#define MAX_TRIES	64
/* The inode of the first pid namespace, which sees every process. */
#define HOST_PID_NS	0xeffffffc

int64_t uptime_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* The timeout for poll() that ends at @time, which is as uptime_ms(), or 0 for never. */
int ms_until(int64_t time)
{
	int64_t ms = time - uptime_ms();

	return !time ? -1 : ms < 0 ? 0 : ms < INT_MAX ? ms : INT_MAX;
}

/* Returns false only if another lock is in the way. */
static bool lock_byte(int fd, int command, short type, off_t byte)
{
	struct flock lock = { .l_type = type, .l_start = byte, .l_len = 1 };

	return !fcntl(fd, command, &lock) || (errno != EAGAIN && errno != EACCES);
}

static bool is_write_locked(int fd, off_t byte)
{
	struct flock lock = { .l_type = F_RDLCK, .l_start = byte, .l_len = 1 };

	return !fcntl(fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK;
}

static off_t first_byte(int fd)
{
	struct stat node = {};

	fstat(fd, &node);
	return (off_t)node.st_rdev * PLACES;
}

/*
 * /proc/locks does not tell a copied node from a file that anyone can make, so
 * the lock's process must be one that may write to ours. A container cannot check.
 */
static bool may_write(int fd, pid_t pid)
{
	char dir[32], status[ATTR_SIZE];
	unsigned int uid, gid;
	struct stat node, pids;
	const char *ids;
	int used = 0;

	if (!stat("/proc/self/ns/pid", &pids) && pids.st_ino != HOST_PID_NS)
		return true;

	snprintf(dir, sizeof(dir), "/proc/%d", pid);
	read_attr(dir, "status", status, sizeof(status));
	ids = strstr(status, "\nUid:") ?: "";
	if (sscanf(ids, " Uid: %u %*u %*u %*u Gid: %u %*u %*u %*u FDSize: %*u Groups:%n", &uid,
		   &gid, &used) != 2 || fstat(fd, &node))
		return false;
	while (gid != node.st_gid && sscanf(ids += used, "%u%n", &gid, &used) == 1)
		;
	return !uid || uid == node.st_uid || node.st_mode & (gid == node.st_gid ? 0020 : 0002);
}

static void find_neighbours(int fd, int place, struct neighbour *above, struct neighbour *below)
{
	FILE *locks = fopen("/proc/locks", "re");
	off_t first = first_byte(fd);
	char line[256];

	*above = (struct neighbour){};
	*below = (struct neighbour){};
	while (locks && fgets(line, sizeof(line), locks)) {
		struct neighbour *side;
		long long byte;
		int pid, other;
		bool remote;

		/* "1: POSIX ADVISORY WRITE PID FILE START END" */
		if (sscanf(line, "%*s %*s %*s %*s %d %*s %lld", &pid, &byte) != 2 ||
		    byte < first || byte - first >= PLACES)
			continue;
		other = (byte - first) & ~1;
		remote = !is_write_locked(fd, first + other);
		if (other == place || (remote && !may_write(fd, pid)))
			continue;
		side = other > place ? above : below;
		if (other > side->place)
			*side = (struct neighbour){ .place = other, .rank = other / PLACES_PER_RANK,
						    .remote = remote };
		if (other == side->place && pid > 0)
			side->pid = pid;
	}
	if (locks)
		fclose(locks);
}

/* A process loses its locks when it closes any file of the node, so ours is renewed. */
void place_survey(int fd, int place, struct neighbour *above, struct neighbour *below)
{
	lock_byte(fd, F_SETLK, F_WRLCK, first_byte(fd) + place + 1);
	find_neighbours(fd, place, above, below);
}

/* Lock the place above all others of @rank, and return it. */
int place_take(const struct panel *panel, int fd, enum rank rank)
{
	struct neighbour above, below;
	int place = rank * PLACES_PER_RANK, tries = MAX_TRIES;

	find_neighbours(fd, place + PLACES_PER_RANK - 1, &above, &below);
	if (below.rank == rank)
		place = below.place + 2;
	/* If another kind of program has locked the whole node, the claim goes on unseen. */
	while (!lock_byte(fd, F_OFD_SETLK, F_WRLCK, first_byte(fd) + place) && tries--)
		place += 2;

	/* The others wake when the node is closed. */
	close(panel_open(panel));
	place_survey(fd, place, &above, &below);
	return place;
}

/* close() alone would wake the others before the locks are gone. */
void place_leave(int fd)
{
	struct flock all = { .l_type = F_UNLCK };

	fcntl(fd, F_SETLK, &all);
	fcntl(fd, F_OFD_SETLK, &all);
}

bool turn_take(int fd)
{
	return lock_byte(fd, F_OFD_SETLK, F_WRLCK, TURN);
}

void turn_pass(int fd)
{
	lock_byte(fd, F_OFD_SETLK, F_UNLCK, TURN);
}

/* Outrank everyone until the returned file is closed. Returns -1 if it cannot be opened. */
int panel_reserve(const struct panel *panel)
{
	int fd = panel_open(panel);

	if (fd < 0)
		return -1;
	place_take(panel, fd, RANK_WIRING);
	for (int ms = 0; !turn_take(fd) && ms < TURN_PATIENCE_MS; ms += TURN_RETRY_MS)
		usleep(TURN_RETRY_MS * 1000);
	return fd;
}
