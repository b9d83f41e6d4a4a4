// SPDX-License-Identifier: GPL-2.0-only
/* Saying why the driver did not take a panel, and what to do about it. */

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <string.h>
#include <unistd.h>

#include "lib/attach/blame.h"
#include "lib/attach/configfs.h"
#include "lib/attach/nodes.h"
#include "lib/attach/saved.h"
#include "lib/system/gpio.h"
#include "lib/util/args.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

static __printf(3, 4) void complain(const struct settings *settings, enum setting which,
				    const char *fmt, ...)
{
	char *text = settings_blame(settings, which, "%s", "");
	va_list args;

	va_start(args, fmt);
	vappend(&text, fmt, args);
	va_end(args);
	warnx("%s", text);
	free(text);
}

/* The name of an attached panel that has the line, for the caller to free, or NULL. */
static char *attached_holder(const char *line)
{
	char value[ATTR_SIZE], *name = NULL;
	glob_t found;

	find_paths(CONFIGFS_DIR, "*", &found);
	for (size_t i = 0; i < found.gl_pathc && !name; i++)
		for (int pin = SET_CLK; pin <= SET_DOUT && !name; pin++)
			if (read_attr(found.gl_pathv[i], setting_info[pin].name, value,
				      sizeof(value)) && gpio_same(value, line))
				name = format("%s", basename(found.gl_pathv[i]));
	globfree(&found);
	return name;
}

/* How to free a line that is in use, for the caller to free. */
static char *advice(const struct gpio_line *line)
{
	char *panel = attached_holder(line->name), *device = node_holding(line), *text = NULL;

	if (panel) {
		append(&text, "take another, or run 'tmledctl detach %s%s'",
		       saved_exists(panel) ? "--forget " : "", panel);
	} else if (device) {
		append(&text, "the device tree has a panel there; to replace it, add unbind=");
		append_quoted(&text, device);
	} else if (!access("/sys/module/openvfd", F_OK)) {
		append(&text, "stop openvfd, take it out of the boot, and run 'rmmod openvfd'");
	} else {
		append(&text, "free it or take another");
	}
	free(panel);
	free(device);
	return text;
}

/* Report a line that is missing or taken. Panels may share, so the driver's @log judges that. */
static bool blame_line(const struct settings *settings, enum setting which, const char *log)
{
	const char *pin = setting_info[which].name, *name = settings->value[which];
	struct gpio_line line;
	int ret = *name ? gpio_find(name, &line) : -EINVAL, number;
	char property[16], *cure;

	if (ret == -ESRCH) {
		bool bare = parse_number(name, INT_MAX, &number) && !gpio_pi_controller();

		complain(settings, which, "%s: there is no GPIO line '%s'%s; give " LINE_SYNTAX,
			 pin, name, bare ? ", as a bare number needs a Raspberry Pi" : "");
		return true;
	}

	snprintf(property, sizeof(property), "%s-gpios", pin);
	if (ret || !*line.consumer ||
	    (!strncmp(line.consumer, "tmled", strlen("tmled")) && !strstr(log, property)))
		return false;

	cure = advice(&line);
	complain(settings, which, "%s: the line '%s' is in use by '%s'; %s", pin, name,
		 line.consumer, cure);
	free(cure);
	return true;
}

/* The new warnings and errors about our device, a line each, for the caller to free. */
static char *read_log(int log, const char *chip)
{
	char record[8192], *device = format(" %s.", chip), *lines = format("%s", "");
	ssize_t len;

	/* EPIPE only says that older records were overwritten. */
	while ((len = read(log, record, sizeof(record) - 1)) > 0 || (len && errno == EPIPE)) {
		char *text;

		if (len < 0)
			continue;
		record[len] = '\0';
		record[strcspn(record, "\n")] = '\0';
		text = strchr(record, ';');
		if (text && strtoul(record, NULL, 10) <= 4 &&
		    !strstr(text, " failed with error ") &&
		    (strstr(text, device) || strstr(text, "tmled")))
			append(&lines, "%s\n", text + 1);
	}
	free(device);
	return lines;
}

/* The setting that a message of the driver's is about. It names the tree's property. */
static enum setting subject(const char *message)
{
	static const char *const properties[NUM_SETTINGS] = {
		[SET_CLK] = " clk-gpios",
		[SET_DIO] = " dio-gpios",
		[SET_STB] = " stb-gpios",
		[SET_DOUT] = " dout-gpios",
		[SET_CLOCK_FREQUENCY] = " clock-frequency:",
		[SET_POLL_INTERVAL] = " poll-interval:",
		[SET_DIGITS] = ": digits",
		[SET_LEDS] = ": leds",
		[SET_KEYMAP] = " linux,keymap:",
	};

	for (int i = 0; i < NUM_SETTINGS; i++)
		if (properties[i] && strstr(message, properties[i]))
			return i;
	return SET_CHIP;
}

/* The kernel's log from now on, for blame(). */
int blame_open_log(void)
{
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	lseek(log, 0, SEEK_END);
	return log;
}

void blame(const struct settings *settings, int log, int error)
{
	char *lines = read_log(log, settings->value[SET_CHIP]);
	bool said = *lines, blamed = false;

	for (int i = SET_CLK; i <= SET_DOUT; i++)
		blamed |= blame_line(settings, i, lines);
	for (char *line = strtok(lines, "\n"); line; line = strtok(NULL, "\n"))
		complain(settings, subject(line), "%s", line);
	free(lines);

	if (!blamed && said)
		warnx("nothing was attached; correct that setting and try again");
	else if (!blamed)
		complain(settings, SET_CHIP, "the driver did not take the panel (%s); see dmesg",
			 strerror(error));
}
