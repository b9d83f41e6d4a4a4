// SPDX-License-Identifier: GPL-2.0-only
/* Putting a free GPIO line back as it was. Most controllers keep what its last user left. */

#include <fcntl.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lib/system/snapshot.h"
#include "lib/util/files.h"

static int open_controller(const struct gpio_line *line)
{
	char *node = format("/dev/%s", line->device);
	int fd = open(node, O_RDWR | O_CLOEXEC);

	free(node);
	return fd;
}

/* With no @flags the line stays as it is. Returns a descriptor that holds it, or -1. */
static int request(int controller, int offset, __u64 flags, bool high)
{
	struct gpio_v2_line_request request = {
		.offsets = { offset },
		.num_lines = 1,
		.consumer = "tmledctl",
		.config.flags = flags,
	};

	if (flags & GPIO_V2_LINE_FLAG_OUTPUT) {
		request.config.num_attrs = 1;
		request.config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
		request.config.attrs[0].attr.values = high;
		request.config.attrs[0].mask = 1;
	}
	return ioctl(controller, GPIO_V2_GET_LINE_IOCTL, &request) ? -1 : request.fd;
}

/* This requests the line, so no device may have its pin. A line that is in use is passed over. */
void snapshot_take(const char *name, struct snapshot *snapshot)
{
	struct gpio_v2_line_values values = { .mask = 1 };
	struct gpio_v2_line_info info = {};
	struct gpio_line *line = &snapshot->line;
	static struct pinctrl_pin pin;
	int controller, held;

	snapshot->taken = false;
	if (!*name || gpio_find(name, line) || *line->consumer)
		return;
	snapshot->bias = pinctrl_find(line, &pin) ? BIAS_UNKNOWN : pinctrl_bias(&pin);

	/* gpiolib asks the controller for the direction when a line is requested. */
	controller = open_controller(line);
	held = request(controller, line->offset, 0, false);
	info.offset = line->offset;
	snapshot->taken = !ioctl(held, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) &&
			  !ioctl(controller, GPIO_V2_GET_LINEINFO_IOCTL, &info);
	if (!snapshot->taken)
		warnx("cannot read %s, so it will not be put back as it was", line->name);
	snapshot->output = info.flags & GPIO_V2_LINE_FLAG_OUTPUT;
	snapshot->high = values.bits & 1;
	close(held);
	close(controller);
}

void snapshot_restore(const struct snapshot *snapshot)
{
	static const __u64 biases[] = {
		[BIAS_NONE] = GPIO_V2_LINE_FLAG_BIAS_DISABLED,
		[BIAS_PULL_UP] = GPIO_V2_LINE_FLAG_BIAS_PULL_UP,
		[BIAS_PULL_DOWN] = GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN,
	};
	__u64 direction = snapshot->output ? GPIO_V2_LINE_FLAG_OUTPUT : GPIO_V2_LINE_FLAG_INPUT;
	int offset = snapshot->line.offset, controller, held;

	if (!snapshot->taken)
		return;
	controller = open_controller(&snapshot->line);
	held = request(controller, offset, direction | biases[snapshot->bias], snapshot->high);
	if (held < 0)
		held = request(controller, offset, direction, snapshot->high);
	if (held < 0)
		warn("cannot put %s back as it was", snapshot->line.name);
	close(held);
	close(controller);
}
