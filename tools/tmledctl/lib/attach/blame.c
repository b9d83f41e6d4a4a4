// SPDX-License-Identifier: GPL-2.0-only
/* Explaining why the driver did not take a panel: who holds its lines, and what was logged. */

#include <string.h>
#include <unistd.h>

#include "lib/attach/blame.h"
#include "lib/attach/neighbours.h"
#include "lib/attach/nodes.h"
#include "lib/attach/refusal.h"
#include "lib/attach/saved.h"
#include "lib/system/klog.h"
#include "lib/util/files.h"

/* The driver labels a line that it holds with this and the line's role. */
#define OUR_LABEL	"tmled-"

static bool is_in_the_way(const char *name, const struct settings *other,
			  const struct settings *settings)
{
	(void)name;
	return lines_clash(other, settings);
}

/* How to free a line that is in use, for the caller to free. */
static char *advice(const struct settings *settings, const struct gpio_line *line, bool ours)
{
	char *panel = ours ? neighbour_find(settings, is_in_the_way) : NULL;
	char *device = node_holding(line), *text = NULL;

	if (panel) {
		append(&text, "take another, or run 'tmledctl detach %s%s'",
		       saved_exists(panel) ? "--forget " : "", panel);
	} else if (device) {
		append(&text, "the device tree has a panel there; to replace it, add unbind=");
		append_quoted(&text, device);
	} else if (!access("/sys/module/openvfd", F_OK)) {
		append(&text, "if that is openvfd, run 'sudo tmled-switch'");
	} else {
		append(&text, "free it or take another");
	}
	free(panel);
	free(device);
	return text;
}

static bool is_to_be_unbound(const struct settings *settings, const struct gpio_line *line)
{
	char *device = node_holding(line);
	bool named = device && !strcmp(device, settings->value[SET_UNBIND]);

	free(device);
	return named;
}

/*
 * The first line that gpiolib will not give, and the cure, for the caller to free; or NULL.
 * The lines of other panels count only with @panels_too.
 */
char *blame_lines(const struct settings *settings, bool panels_too)
{
	for (int i = SET_CLK; i <= SET_DOUT; i++) {
		const char *pin = setting_info[i].name, *name = settings->value[i];
		struct gpio_line line;
		char *cure, *text;
		bool ours;

		if (!*name || gpio_find(name, &line) || !*line.consumer ||
		    is_to_be_unbound(settings, &line))
			continue;
		ours = !strncmp(line.consumer, OUR_LABEL, strlen(OUR_LABEL));
		if (ours && (!panels_too || (!strcmp(line.consumer + strlen(OUR_LABEL), pin) &&
					     line_shareable(settings, i))))
			continue;

		cure = advice(settings, &line, ours);
		text = settings_blame(settings, i, "%s: the line '%s' is in use by '%s'; %s", pin,
				      name, line.consumer, cure);
		free(cure);
		return text;
	}
	return NULL;
}

/* A message of the driver's begins with a property of the binding, which gives its setting. */
static enum setting subject(const char *message)
{
	const char *property = message + (strncmp(message, "linux,", 6) ? 0 : 6);
	int which = setting_find(property, strcspn(property, ":/"));

	if (which < 0)
		which = setting_find(property, strcspn(property, "-"));
	return which < 0 ? SET_CHIP : which;
}

/* @log was opened before the attempt, which failed with @error. Its messages are only passed on. */
void blame(const struct settings *settings, int log, int error)
{
	char *device = format("%s.*", settings->value[SET_CHIP]);
	char *text = blame_lines(settings, true);
	bool blamed = text, said = false;

	if (blamed)
		refuse("%s", text);
	for (free(text); (text = klog_next(log, device)); free(text)) {
		refuse_setting(settings, subject(text), "%s", text);
		said = true;
	}
	free(device);

	if (!blamed && said)
		refuse("nothing was attached; correct that setting and try again");
	else if (!blamed)
		refuse_setting(settings, SET_CHIP,
			       "the driver did not take the panel (%s); see dmesg",
			       strerror(error));
}
