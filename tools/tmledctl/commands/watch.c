// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl watch */

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands/command.h"
#include "lib/attach/configfs.h"
#include "lib/attach/layout.h"
#include "lib/panel/draw.h"
#include "lib/util/args.h"
#include "lib/util/files.h"
#include "lib/util/print.h"

#define SIM_DIR		"/sys/kernel/tmled-sim"
#define TICK_MS		50
#define REPAINT_TICKS	5
#define UNICODE_WIDTH	7

struct source {
	const char *folder;	/* of a simulated chip, or NULL for the panel itself */
	struct panel panel;
	struct layout layout;
	bool fourteen;
};

/* A colon that the text lights does not show in its LED's brightness, only in `grids`. */
static unsigned int lit_colons(const struct source *source)
{
	unsigned int grids[MAX_GRIDS] = {}, lit, turned = 0;

	read_hex(source->panel.dir, "grids", grids, MAX_GRIDS);
	lit = layout_colons(&source->layout, grids);
	if (read_number(source->panel.dir, "rotation") != 180)
		return lit;

	for (int i = 0; i < source->panel.digits - 1; i++)
		if (lit & BIT(i))
			turned |= BIT(source->panel.digits - 2 - i);
	return turned;
}

/* A device tree node does not name the simulated chip, so such a panel matches only if @alone. */
static bool is_on_chip(const struct panel *panel, const char *folder, bool alone)
{
	char *dir = configfs_find(panel), *ours, clk[64];
	struct stat first, second;
	bool found;

	if (!dir)
		return alone;

	/* The line is NAME-clk or NAME:0. */
	read_attr(dir, "clk", clk, sizeof(clk));
	*(strrchr(clk, ':') ?: strrchr(clk, '-') ?: clk) = '\0';
	ours = format(SIM_DIR "/%s", clk);
	found = !stat(ours, &first) && !stat(folder, &second) && first.st_dev == second.st_dev &&
		first.st_ino == second.st_ino;
	free(ours);
	free(dir);
	return found;
}

/* The simulator knows only LEDs, so digits of 14 strokes need the wiring of the chip's panel. */
static bool find_panel_on_chip(struct source *source)
{
	struct panel *panels;
	size_t count = panel_list(&panels), i = 0;

	while (i < count && !is_on_chip(&panels[i], source->folder, count == 1))
		i++;
	if (i < count)
		source->panel = panels[i];
	free(panels);
	return i < count;
}

static void read_simulated_14(const struct source *source, struct picture *picture)
{
	unsigned int grids[MAX_GRIDS] = {};

	read_hex(source->folder, "grids", grids, MAX_GRIDS);
	picture->digits = source->layout.num_digits;
	for (int i = 0; i < picture->digits; i++)
		picture->segments[i] = layout_strokes(&source->layout, i, grids);
	picture->colons = layout_colons(&source->layout, grids);
}

static void read_picture(const struct source *source, struct picture *picture, FILE *caption)
{
	const struct panel *panel = &source->panel;
	const char *dir = source->folder ?: panel->dir;
	const char *light = source->folder ?: panel->backlight;
	char status[32];
	glob_t icons;

	*picture = (struct picture){ .fourteen = source->fourteen };
	picture->digits = read_hex(dir, "segments", picture->segments, MAX_DIGITS);
	if (picture->digits >= 0)
		picture->brightness = read_number(light, "brightness");
	if (picture->digits < 0 || picture->brightness < 0) {
		if (source->folder)
			die("%s: %s; --from needs the folder of a simulated chip", dir,
			    strerror(errno));
		panel_fail(panel);
	}

	if (!source->folder && read_number(light, "bl_power") > 0)
		picture->brightness = 0;
	fprintf(caption, "brightness %d", picture->brightness);
	if (source->folder && source->fourteen)
		read_simulated_14(source, picture);
	if (source->folder)
		return;

	picture->colons = lit_colons(source);
	panel_icons(panel, &icons);
	for (size_t i = 0; i < icons.gl_pathc && picture->brightness; i++) {
		char *name = printable(icon_function(icons.gl_pathv[i]));

		if (read_number(icons.gl_pathv[i], "brightness") > 0)
			fprintf(caption, "  [%s]", name);
		free(name);
	}
	globfree(&icons);

	if (read_attr(dir, "status", status, sizeof(status)) && strcmp(status, "ok"))
		fputs("  (the chip does not answer)", caption);
}

/* The environment is asked, as small systems have UTF-8 terminals but no locales. */
static enum draw_style terminal_style(int digits)
{
	const char *locale = getenv("LC_ALL") ?: getenv("LC_CTYPE") ?: getenv("LANG") ?: "";
	struct winsize size = {};

	if (getenv("NO_COLOR"))
		return DRAW_PLAIN;
	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	if (digits * UNICODE_WIDTH > (size.ws_col ?: 80))
		return DRAW_COLOUR;
	return strcasestr(locale, "utf") ? DRAW_UNICODE : DRAW_COLOUR;
}

static char *make_frame(const struct source *source, bool terminal)
{
	char *caption, *digits, *frame;
	struct picture picture;
	size_t len;
	FILE *out = open_memstream(&caption, &len);

	if (!out)
		die("out of memory");
	read_picture(source, &picture, out);
	fclose(out);

	digits = draw(&picture, terminal ? terminal_style(picture.digits) : DRAW_PLAIN);
	frame = format("%s%s\n", digits, caption);
	free(digits);
	free(caption);
	return frame;
}

static int count_rows(const char *frame)
{
	int rows = 0;

	for (; *frame; frame++)
		rows += *frame == '\n';
	return rows;
}

/* Lines that are too long are cut, since wrapping would move the rows. */
static void print_rows(const char *frame)
{
	fputs("\033[?7l", stdout);
	for (; *frame; frame++)
		printf(*frame == '\n' ? "\033[K\r\n" : "%c", *frame);
	fputs("\033[?7h", stdout);
}

/* Leaving origin mode moves the cursor, so it is sent to the bottom, below all output. */
static void release_top(void)
{
	fputs("\033[r\033[?6l\033[999H\n", stdout);
}

/*
 * The rest of the screen scrolls below the frame and a blank row, and keeps the
 * cursor. In origin mode, "home" is the top of that part, so `clear` stays in it.
 * Only some terminals restore that mode with the cursor.
 */
static void paint_top(const char *frame, bool first)
{
	int below = count_rows(frame) + 2;

	if (first) {
		atexit(release_top);
		printf("\033[2J\033[%dr\033[?6h\033[H", below);
	}
	fputs("\0337\033[?6l\033[r\033[H", stdout);
	print_rows(frame);
	printf("\033[K\033[%dr\033[?6h\0338", below);
}

static void paint(const char *frame, const char *last, bool terminal)
{
	if (terminal && last)
		printf("\r\033[%dA", count_rows(last));
	if (terminal)
		print_rows(frame);
	else
		printf("%s%s", last ? "\n" : "", frame);
}

static void follow(const struct source *source, bool top, bool terminal)
{
	const struct timespec tick = { .tv_nsec = TICK_MS * 1000000 };
	static char buffer[16384];
	unsigned int ticks = 0;
	char *last = NULL;
	sigset_t stop;

	/* One write a frame, so that a shell's output cannot land inside it. */
	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));

	sigemptyset(&stop);
	sigaddset(&stop, SIGTERM);
	sigaddset(&stop, SIGHUP);
	/* A shell without job control has its background jobs ignore SIGINT; that is kept. */
	if (signal(SIGINT, SIG_IGN) != SIG_IGN)
		sigaddset(&stop, SIGINT);
	sigprocmask(SIG_BLOCK, &stop, NULL);

	do {
		char *frame = make_frame(source, terminal);
		bool changed = !last || strcmp(frame, last);

		/* The shell may have cleared the screen. */
		if (top && (changed || ++ticks % REPAINT_TICKS == 0))
			paint_top(frame, !last);
		else if (changed)
			paint(frame, last, terminal);
		free(last);
		last = frame;
	} while (!fflush(stdout) && sigtimedwait(&stop, NULL, &tick) < 0);
	free(last);
}

static int cmd_watch(char **args)
{
	struct source source = { .folder = take_option(args, "--from") };
	bool once = take_flag(args, "--once"), top = take_flag(args, "--top");
	bool terminal = isatty(STDOUT_FILENO);
	char *frame;

	take_operands(args, 0);
	if (top && (once || !terminal))
		die_usage("--top needs a terminal, and does not go with --once; leave it out");

	if (!source.folder || chosen_panel)
		panel_get(chosen_panel, &source.panel);
	if (!source.folder || chosen_panel || find_panel_on_chip(&source)) {
		layout_read(&source.panel, &source.layout);
		source.fourteen = panel_has_14(&source.panel);
	}
	if (!once) {
		follow(&source, top, terminal);
		return 0;
	}

	frame = make_frame(&source, false);
	fputs(frame, stdout);
	free(frame);
	return 0;
}

const struct command watch_command = {
	.name = "watch",
	.run = cmd_watch,
	.operands = "[--once|--top] [--from DIR]",
	.summary = "draw the panel in the terminal",
	.details =
		"  --once      print one plain frame\n"
		"  --top       stay in the top rows; run it with & and go on typing\n"
		"  --from DIR  draw the simulated chip whose folder is DIR\n",
};
