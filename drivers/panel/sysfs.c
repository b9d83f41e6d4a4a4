// SPDX-License-Identifier: GPL-2.0-only
/*
 * The files of /sys/class/tmled/tmledN. A write of content reports a missing
 * chip; a write of a setting does not, since the setting has been made.
 */

#include <linux/sysfs.h>

#include "content/words.h"
#include "panel/panel.h"

static const struct tmled_map *tmled_dev_map(struct device *dev)
{
	return tmled_content_map(to_tmled(dev)->content);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return tmled_get_text(to_tmled(dev)->content, buf);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct tmled *panel = to_tmled(dev);
	const char *line;
	int len;

	len = tmled_text_line(buf, count, &line);
	if (len < 0)
		return len;

	tmled_set_text(panel->content, line, len);
	return tmled_link_flush(panel->link) ?: count;
}
static DEVICE_ATTR_RW(message);

static ssize_t tmled_store_words(struct tmled *panel, const char *buf, size_t count,
				 int (*set)(struct tmled_content *, const char *))
{
	int err;

	/* Words after a NUL, or past the page that sysfs passes on, would be lost. */
	if (count >= PAGE_SIZE || memchr_inv(buf + strlen(buf), 0, count - strlen(buf)))
		return -EINVAL;

	err = set(panel->content, buf);
	if (err)
		return err;

	return tmled_link_flush(panel->link) ?: count;
}

static int tmled_emit_words(char *buf, const u16 *words, unsigned int count, int width)
{
	int i, len = 0;

	for (i = 0; i < count; i++)
		len += sysfs_emit_at(buf, len, "%s%0*x", i ? " " : "", width, words[i]);
	return len + sysfs_emit_at(buf, len, "\n");
}

static ssize_t segments_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct tmled_map *map = tmled_dev_map(dev);
	u16 grids[TMLED_MAX_GRIDS];
	struct tmled_face face;

	tmled_get_lit(to_tmled(dev)->content, grids, &face);
	return tmled_emit_words(buf, face.digits, map->num_digits, map->strokes == 7 ? 2 : 4);
}

static ssize_t segments_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	return tmled_store_words(to_tmled(dev), buf, count, tmled_set_segments);
}
static DEVICE_ATTR_RW(segments);

static ssize_t grids_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	u16 grids[TMLED_MAX_GRIDS];
	struct tmled_face face;

	tmled_get_lit(to_tmled(dev)->content, grids, &face);
	return tmled_emit_words(buf, grids, fls(tmled_dev_map(dev)->grids), 4);
}

static ssize_t grids_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	return tmled_store_words(to_tmled(dev), buf, count, tmled_set_grids);
}
static DEVICE_ATTR_RW(grids);

static struct tmled_options tmled_dev_options(struct device *dev)
{
	return tmled_get_options(to_tmled(dev)->content);
}

static void tmled_apply(struct device *dev, void (*set)(struct tmled_content *, unsigned int),
			unsigned int value)
{
	set(to_tmled(dev)->content, value);
	tmled_link_flush(to_tmled(dev)->link);
}

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", tmled_dev_options(dev).scroll_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	unsigned int ms;

	if (tmled_parse_number(buf, 10, &ms))
		return -EINVAL;

	tmled_apply(dev, tmled_set_scroll_ms, ms);
	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static const char *const tmled_scroll_modes[] = { [false] = "loop", [true] = "once" };

static ssize_t scroll_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", tmled_scroll_modes[tmled_dev_options(dev).once]);
}

static ssize_t scroll_mode_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	int once = tmled_parse_choice(buf, tmled_scroll_modes, ARRAY_SIZE(tmled_scroll_modes));

	if (once < 0)
		return once;

	tmled_apply(dev, tmled_set_once, once);
	return count;
}
static DEVICE_ATTR_RW(scroll_mode);

static ssize_t scrolling_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", tmled_get_scrolling(to_tmled(dev)->content));
}
static DEVICE_ATTR_RO(scrolling);

static const char *const tmled_aligns[] = {
	[TMLED_ALIGN_LEFT] = "left",
	[TMLED_ALIGN_RIGHT] = "right",
	[TMLED_ALIGN_CENTER] = "center",
};

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", tmled_aligns[tmled_dev_options(dev).align]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	int align = tmled_parse_choice(buf, tmled_aligns, ARRAY_SIZE(tmled_aligns));

	if (align < 0)
		return align;

	tmled_apply(dev, tmled_set_align, align);
	return count;
}
static DEVICE_ATTR_RW(align);

static ssize_t blink_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%x\n", tmled_dev_options(dev).blink);
}

static ssize_t blink_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	unsigned int digits;

	if (tmled_parse_number(buf, 16, &digits) || digits >> tmled_dev_map(dev)->num_digits)
		return -EINVAL;

	tmled_apply(dev, tmled_set_blink, digits);
	return count;
}
static DEVICE_ATTR_RW(blink);

static ssize_t blink_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", tmled_dev_options(dev).blink_ms);
}

static ssize_t blink_ms_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	unsigned int ms;

	if (tmled_parse_number(buf, 10, &ms))
		return -EINVAL;

	tmled_apply(dev, tmled_set_blink_ms, ms);
	return count;
}
static DEVICE_ATTR_RW(blink_ms);

static ssize_t map_seg_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	tmled_get_font(to_tmled(dev)->content, buf);
	return tmled_font_size(tmled_dev_map(dev)->strokes);
}

static ssize_t map_seg_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct tmled *panel = to_tmled(dev);

	if (count != tmled_font_size(tmled_dev_map(dev)->strokes))
		return -EINVAL;

	tmled_set_font(panel->content, buf);
	tmled_link_flush(panel->link);
	return count;
}

static struct device_attribute dev_attr_map_seg7 =
	__ATTR(map_seg7, 0644, map_seg_show, map_seg_store);
static struct device_attribute dev_attr_map_seg14 =
	__ATTR(map_seg14, 0644, map_seg_show, map_seg_store);

static ssize_t rotation_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", tmled_dev_options(dev).turned ? 180 : 0);
}

static ssize_t rotation_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	unsigned int rotation;

	if (tmled_parse_number(buf, 10, &rotation) || (rotation != 0 && rotation != 180))
		return -EINVAL;

	tmled_apply(dev, tmled_set_turned, rotation == 180);
	return count;
}
static DEVICE_ATTR_RW(rotation);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", tmled_link_refresh_ms(to_tmled(dev)->link));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	unsigned int ms;

	if (tmled_parse_number(buf, 10, &ms))
		return -EINVAL;

	tmled_link_set_refresh(to_tmled(dev)->link, ms);
	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", tmled_dev_map(dev)->num_digits);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n",
			  tmled_link_missing(to_tmled(dev)->link) ? "no-response" : "ok");
}
static DEVICE_ATTR_RO(status);

static ssize_t clock_frequency_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int rise_ns;
	u32 hz = tmled_link_clock(to_tmled(dev)->link, &rise_ns);

	return hz ? sysfs_emit(buf, "%u\n", hz) : sysfs_emit(buf, "\n");
}
static DEVICE_ATTR_RO(clock_frequency);

static ssize_t rise_ns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int rise_ns;

	tmled_link_clock(to_tmled(dev)->link, &rise_ns);
	return rise_ns >= 0 ? sysfs_emit(buf, "%d\n", rise_ns) : sysfs_emit(buf, "\n");
}
static DEVICE_ATTR_RO(rise_ns);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_tmled(dev)->label ?: "");
}
static DEVICE_ATTR_RO(label);

static ssize_t held_keys_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return tmled_link_print_keys(to_tmled(dev)->link, buf);
}

static struct device_attribute dev_attr_held_keys = __ATTR_RO_MODE(held_keys, 0440);

static struct attribute *tmled_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_segments.attr,
	&dev_attr_grids.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_scroll_mode.attr,
	&dev_attr_scrolling.attr,
	&dev_attr_align.attr,
	&dev_attr_blink.attr,
	&dev_attr_blink_ms.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	&dev_attr_rotation.attr,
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
	unsigned int strokes = tmled_dev_map(kobj_to_dev(kobj))->strokes;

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
