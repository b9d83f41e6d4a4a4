// SPDX-License-Identifier: GPL-2.0-only
/* /dev/tmledN */

#include <sys/stat.h>
#include <sys/uio.h>

#include "e2e.h"

TEST(read_to_end, QUICK)
{
	struct panel *p = attach("tm1650", "");
	char text[16] = "";
	int fd;

	show(p, "1234");
	fd = open_file(p->node, O_RDONLY);
	equal(read(fd, text, 3), 3);
	equal(read(fd, text + 3, 8), 2);
	equal(read(fd, text + 5, 8), 0);
	same(text, "1234\n");
}

TEST(each_write_replaces, QUICK)
{
	struct panel *p = attach("tm1650", "");
	int fd = open_file(p->node, O_WRONLY | O_APPEND | O_TRUNC);

	equal(write_text(fd, "12"), 0);
	equal(write_text(fd, "3"), 0);
	shows(p, "4f 00 00 00");
}

/* The C library and Python both seek to the end of a file that they open to append. */
TEST(append, QUICK)
{
	struct panel *p = attach("tm1650", "");
	FILE *file;

	show(p, "12");
	file = fopen(p->node, "a");
	check(file);
	check(fputs("34\n", file) >= 0 && !fclose(file));
	shows(p, "4f 66 00 00");
}

TEST(newline_finishes_a_line, 0)
{
	struct panel *p = attach("tm1650", "");
	int fd = open_file(p->node, O_WRONLY);

	equal(write_text(fd, "12"), 0);
	equal(write_text(fd, "\n"), 0);
	shows(p, "06 5b 00 00");
	equal(write_text(fd, "\n"), 0);
	shows(p, "00 00 00 00");

	equal(write_text(fd, "12\n"), 0);
	equal(write_text(fd, "\n"), 0);
	shows(p, "00 00 00 00");

	equal(write_text(fd, "12"), 0);
	equal(write_text(fd, "\n\x20\n"), 0);
	shows(p, "06 5b 00 00");
	equal(write_text(fd, " "), 0);
	shows(p, "00 00 00 00");

	/* Another open file has no line to finish. */
	equal(write_text(fd, "12"), 0);
	set("/dev", p->name, "\n");
	shows(p, "00 00 00 00");
}

TEST(writev_is_one_write, 0)
{
	struct iovec parts[] = { { "12", 2 }, { "34", 2 }, { "\n", 1 } };
	struct panel *p = attach("tm1650", "");

	equal(writev(open_file(p->node, O_WRONLY), parts, ARRAY_SIZE(parts)), 5);
	shows(p, "06 5b 4f 66");
}

TEST(bad_buffer, 0)
{
	struct panel *p = attach("tm1650", "");
	struct iovec nowhere = { NULL, 4 };
	int fd = open_file(p->node, O_RDWR);

	show(p, "1234");
	check(writev(fd, &nowhere, 1) < 0 && errno == EFAULT);
	check(readv(fd, &nowhere, 1) < 0 && errno == EFAULT);
	expect(p->dir, "message", "1234");
}

TEST(nonblocking_write_and_fsync, QUICK)
{
	struct panel *p = new_chip("tm1650", "sleeping");
	int fd;

	connect_panel(p, "");
	fd = open_file(p->node, O_WRONLY | O_NONBLOCK);
	start_counting(p);

	/* At this pace one digit takes five seconds. */
	sim(p, "cost 100000000");
	equal(write_text(fd, "1111"), 0);
	until(counter(p, "calls"));
	equal(write_text(fd, "2222"), 0);
	equal(write_text(fd, "1234"), 0);
	expect(p->dir, "message", "1234");
	equal(counter(p, "ram_writes"), 0);

	sim(p, "cost 0");
	equal(fsync(fd), 0);
	shows(p, "06 5b 4f 66");
	between(counter(p, "ram_writes"), 4, 7);
}

TEST(missing_chip, 0)
{
	struct panel *p = attach("tm1650", "");
	int fd = open_file(p->node, O_WRONLY | O_NONBLOCK);

	sim(p, "unplug");
	refuse("/dev", p->name, "1", ENXIO);
	equal(write_text(fd, "2"), 0);
	check(fsync(fd) && errno == ENXIO);
	logged("chip does not answer");
}

TEST(open_file_does_not_reach_the_next_panel, 0)
{
	struct panel *p = attach("tm1650", "");
	int fd = open_file(p->node, O_RDWR);

	rebind(p);
	equal(write_text(fd, "1"), -ENODEV);
	shows(p, "00 00 00 00");
	set("/dev", p->name, "2");
	close_file(fd);
	shows(p, "5b 00 00 00");
}

/* As in a container. Such a node leads to the old panel for as long as a file of it is open. */
TEST(static_node_of_an_unbound_panel, 0)
{
	struct panel *p = attach("tm1650", "");
	struct stat node;
	int fd;

	check(!stat(p->node, &node) && !mknod("/dev/static", S_IFCHR | 0600, node.st_rdev));
	fd = open_file("/dev/static", O_WRONLY);
	rebind(p);
	check(open("/dev/static", O_WRONLY) < 0 && errno == ENODEV);
	close_file(fd);
	set("/dev", "static", "2");
	shows(p, "5b 00 00 00");
	check(!unlink("/dev/static"));
}
