// SPDX-License-Identifier: GPL-2.0-only
/*
 * The files of /sys/class/tmled/tmledN. A write of content reports a missing
 * chip; a write of a setting does not, since the setting has been made.
 */

#include <linux/delay.h>

#include "class/class.h"
#include "class/words.h"
#include "extras/extras.h"

static struct tmled_content *to_content(struct device *dev)
{
	return &to_tmled_classdev(dev)->content;
}

static struct tmled *to_panel(struct device *dev)
{
	return to_content(dev)->panel;
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return tmled_get_text(to_content(dev), buf);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	const char *line;
	int len = tmled_text_line(buf, count, &line);

	if (len < 0)
		return len;

	tmled_set_text(to_content(dev), line, len);
	return tmled_flush(to_panel(dev)) ?: count;
}
static DEVICE_ATTR_RW(message);

/* The files "segments" and "grids" differ only in what their words stand for. */
static struct device_attribute dev_attr_grids;

static ssize_t tmled_words_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tmled *panel = to_panel(dev);
	bool by_pin = attr == &dev_attr_grids;
	int i, len = 0, count = by_pin ? fls(panel->port.mode->grids) : panel->map.num_digits;
	int width = by_pin || panel->map.strokes == 14 ? 4 : 2;
	u16 grids[TMLED_MAX_GRIDS];
	struct tmled_face face;

	tmled_get_lit(to_content(dev), grids, &face);
	for (i = 0; i < count; i++)
		len += sysfs_emit_at(buf, len, "%s%0*x", i ? " " : "", width,
				     by_pin ? grids[i] : face.digits[i]);
	return len + sysfs_emit_at(buf, len, "\n");
}

static ssize_t tmled_words_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	enum tmled_source source = attr == &dev_attr_grids ? TMLED_FROM_GRIDS : TMLED_FROM_SEGMENTS;

	/* Words after a NUL, or past the page that sysfs passes on, would be lost. */
	if (count >= PAGE_SIZE || memchr_inv(buf + strlen(buf), 0, count - strlen(buf)))
		return -EINVAL;

	return tmled_set_words(to_content(dev), source, buf) ?: tmled_flush(to_panel(dev)) ?: count;
}

static struct device_attribute dev_attr_segments =
	__ATTR(segments, 0644, tmled_words_show, tmled_words_store);
static struct device_attribute dev_attr_grids =
	__ATTR(grids, 0644, tmled_words_show, tmled_words_store);

/* The file of one option. It holds one of @words, or a number if that is NULL. */
struct tmled_option_file {
	struct device_attribute attr;
	enum tmled_option option;
	const char *const *words;
};

static ssize_t tmled_option_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tmled_option_file *file = container_of(attr, struct tmled_option_file, attr);
	unsigned int value = READ_ONCE(to_content(dev)->options[file->option]);

	if (file->words)
		return sysfs_emit(buf, "%s\n", file->words[value]);
	return sysfs_emit(buf, file->option == TMLED_BLINK ? "%x\n" : "%u\n", value);
}

static ssize_t tmled_option_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct tmled_option_file *file = container_of(attr, struct tmled_option_file, attr);
	unsigned int value;
	int err;

	err = file->words ? tmled_parse_choice(buf, file->words, &value) :
			    tmled_parse_number(buf, file->option == TMLED_BLINK ? 16 : 10, &value);
	if (err || (file->option == TMLED_BLINK && value >> to_panel(dev)->map.num_digits) ||
	    (file->option == TMLED_ROTATION && value != 0 && value != 180))
		return -EINVAL;

	tmled_set_option(to_content(dev), file->option, value);
	tmled_flush(to_panel(dev));
	return count;
}

#define TMLED_OPTION_FILE(name, option, words)				\
	struct tmled_option_file tmled_file_##name = {			\
		__ATTR(name, 0644, tmled_option_show, tmled_option_store), option, words }

static const char *const tmled_scroll_modes[] = { "loop", "once", NULL };
/* These are in the order of enum tmled_align. */
static const char *const tmled_aligns[] = { "left", "right", "center", NULL };

static TMLED_OPTION_FILE(rotation, TMLED_ROTATION, NULL);
static TMLED_OPTION_FILE(scroll_mode, TMLED_SCROLL_ONCE, tmled_scroll_modes);
static TMLED_OPTION_FILE(align, TMLED_ALIGN, tmled_aligns);
static TMLED_OPTION_FILE(scroll_step_ms, TMLED_SCROLL_MS, NULL);
static TMLED_OPTION_FILE(blink, TMLED_BLINK, NULL);
static TMLED_OPTION_FILE(blink_ms, TMLED_BLINK_MS, NULL);

static ssize_t scrolling_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_content(dev)->scrolling));
}
static DEVICE_ATTR_RO(scrolling);

static ssize_t map_seg_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tmled_content *c = to_content(dev);

	guard(mutex)(&c->lock);

	memcpy(buf, &c->style.font.map, tmled_font_size(c->map->strokes));
	return tmled_font_size(c->map->strokes);
}

static ssize_t map_seg_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	if (count != tmled_font_size(to_panel(dev)->map.strokes))
		return -EINVAL;

	tmled_set_font(to_content(dev), buf);
	tmled_flush(to_panel(dev));
	return count;
}

static struct device_attribute dev_attr_map_seg7 =
	__ATTR(map_seg7, 0644, map_seg_show, map_seg_store);
static struct device_attribute dev_attr_map_seg14 =
	__ATTR(map_seg14, 0644, map_seg_show, map_seg_store);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_panel(dev)->refresh_ms));
}

/* The worker makes this change, so that it follows any refresh that is due or under way. */
static int tmled_set_refresh(struct tmled *panel, void *ms)
{
	WRITE_ONCE(panel->refresh_ms, *(unsigned int *)ms);
	panel->refresh_due = false;
	tmled_plan_refresh(panel);
	return 0;
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	unsigned int ms;

	return tmled_parse_number(buf, 10, &ms) ?:
	       tmled_call(to_panel(dev), tmled_set_refresh, &ms) ?: count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_panel(dev)->map.num_digits);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", READ_ONCE(to_panel(dev)->missing) ? "no-response" : "ok");
}
static DEVICE_ATTR_RO(status);

static ssize_t tmled_emit_if_known(char *buf, unsigned int value)
{
	return value ? sysfs_emit(buf, "%u\n", value) : sysfs_emit(buf, "\n");
}

static ssize_t clock_frequency_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return tmled_emit_if_known(buf, READ_ONCE(to_panel(dev)->port.wire->hz));
}
static DEVICE_ATTR_RO(clock_frequency);

static ssize_t rise_ns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return tmled_emit_if_known(buf, IS_ENABLED(CONFIG_TMLED_EXTRAS) ?
				   tmled_wire_rise_ns(to_panel(dev)->port.wire) : 0);
}
static DEVICE_ATTR_RO(rise_ns);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_panel(dev)->label ?: "");
}
static DEVICE_ATTR_RO(label);

/* This leaves the status alone: without a keymap, no later read would find the chip again. */
static int tmled_print_keys(struct tmled *panel, void *buf)
{
	struct tmled_port *port = &panel->port;
	const struct tmled_matrix *matrix = &port->chip->keys;
	unsigned int row, col;
	int len = 0;
	u64 keys;

	if (!matrix->rows || port->wire->write_only)
		return -EOPNOTSUPP;
	if (!panel->running || panel->missing ||
	    port->chip->ops->read_keys(port, matrix->cols, &keys))
		return -ENXIO;

	for (row = 0; row < matrix->rows; row++)
		for (col = 0; col < matrix->cols; col++)
			if (keys & tmled_key_bit(matrix, row, col))
				len += sysfs_emit_at(buf, len, "%s%u:%u", len ? " " : "", row, col);
	return len + sysfs_emit_at(buf, len, "\n");
}

static ssize_t held_keys_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct mutex *lock = &to_tmled_classdev(dev)->held_keys_lock;
	int ret;

	if (mutex_lock_killable(lock))
		return -EINTR;
	ret = tmled_call(to_panel(dev), tmled_print_keys, buf);
	/* However many readers there are, they leave the worker time for its other work. */
	fsleep(10 * USEC_PER_MSEC);
	mutex_unlock(lock);
	return ret;
}

static struct device_attribute dev_attr_held_keys = __ATTR_RO_MODE(held_keys, 0440);

static struct attribute *tmled_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_segments.attr,
	&dev_attr_grids.attr,
	&tmled_file_rotation.attr.attr,
	&tmled_file_scroll_mode.attr.attr,
	&tmled_file_align.attr.attr,
	&tmled_file_scroll_step_ms.attr.attr,
	&tmled_file_blink.attr.attr,
	&tmled_file_blink_ms.attr.attr,
	&dev_attr_scrolling.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_status.attr,
	&dev_attr_clock_frequency.attr,
	&dev_attr_rise_ns.attr,
	&dev_attr_label.attr,
	&dev_attr_held_keys.attr,
	NULL
};

static umode_t tmled_attr_mode(struct kobject *kobj, struct attribute *attr, int n)
{
	unsigned int strokes = to_panel(kobj_to_dev(kobj))->map.strokes;

	if (attr == (strokes == 7 ? &dev_attr_map_seg14.attr : &dev_attr_map_seg7.attr))
		return 0;
	return attr->mode;
}

static const struct attribute_group tmled_group = {
	.is_visible = tmled_attr_mode,
	.attrs = tmled_attrs,
};

const struct attribute_group *tmled_groups[] = {
	&tmled_group,
	NULL
};
