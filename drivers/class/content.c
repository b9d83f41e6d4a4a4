// SPDX-License-Identifier: GPL-2.0-only
/* What users have asked a panel to show, and its scrolling and blinking. */

#include <linux/cleanup.h>
#include <linux/jiffies.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "class/content.h"
#include "class/words.h"

#define TMLED_SCROLL_MS_DEFAULT	500
#define TMLED_BLINK_MS_DEFAULT	500
/* After a step the timer rests for 19 times as long as the step took, within these limits. */
#define TMLED_MIN_REST_US	10000
#define TMLED_MAX_REST_US	50000
#define TMLED_NEVER		U64_MAX

static char *boot_message = "";
module_param(boot_message, charp, 0644);
MODULE_PARM_DESC(boot_message, "Text that each panel shows when it appears");

static void tmled_notify(struct kernfs_node *file)
{
	if (file)
		sysfs_notify_dirent(file);
}

/* The worker calls this for each picture. */
static void tmled_content_draw(struct tmled *panel, u16 *grids)
{
	struct tmled_content *c = panel->text;

	spin_lock(&c->drawn_lock);
	memcpy(grids, c->drawn, sizeof(c->drawn));
	if (!c->drawn_hides_icons)
		tmled_draw_icons(panel, grids);
	spin_unlock(&c->drawn_lock);
}

/* Work out which LEDs the content lights, and leave that for the worker. */
static void tmled_post(struct tmled_content *c)
{
	struct tmled_face face = c->face;
	unsigned int i;

	lockdep_assert_held(&c->lock);

	for (i = 0; i < c->map->num_digits; i++)
		if (c->blinked && c->options[TMLED_BLINK] & BIT(i))
			face.digits[i] = 0;
	if (c->source != TMLED_FROM_GRIDS)
		tmled_map_draw(c->map, c->options[TMLED_ROTATION], &face, c->grids);

	spin_lock(&c->drawn_lock);
	memcpy(c->drawn, c->grids, sizeof(c->drawn));
	c->drawn_hides_icons = c->source == TMLED_FROM_GRIDS;
	spin_unlock(&c->drawn_lock);
}

static bool tmled_has_ended(const struct tmled_content *c)
{
	return c->options[TMLED_SCROLL_ONCE] && c->lap.steps && c->step == c->lap.last;
}

static bool tmled_scrolls(const struct tmled_content *c)
{
	return c->lap.steps && c->options[TMLED_SCROLL_MS] && !tmled_has_ended(c);
}

static bool tmled_blinks(const struct tmled_content *c)
{
	unsigned int i;

	for (i = 0; i < c->map->num_digits; i++)
		if (c->options[TMLED_BLINK] & BIT(i) && c->face.digits[i])
			return c->options[TMLED_BLINK_MS];
	return false;
}

/* Begin a wait of @ms unless one is under way, or end it if it is not @wanted. */
static void tmled_keep_due(u64 *due, bool wanted, unsigned int ms)
{
	if (!wanted)
		*due = TMLED_NEVER;
	else if (*due == TMLED_NEVER)
		*due = get_jiffies_64() + msecs_to_jiffies(ms);
}

/* Post the picture, and work out when it next changes by itself. */
static void tmled_advance(struct tmled_content *c)
{
	tmled_keep_due(&c->step_due, !c->frozen && tmled_scrolls(c), c->options[TMLED_SCROLL_MS]);
	tmled_keep_due(&c->blink_due, !c->frozen && tmled_blinks(c), c->options[TMLED_BLINK_MS]);
	if (c->blink_due == TMLED_NEVER)
		c->blinked = false;
	tmled_post(c);
}

static u64 tmled_next_due(const struct tmled_content *c)
{
	return max(min(c->step_due, c->blink_due), c->rest_end);
}

/*
 * Set the timer, and tell users if the text has begun or ceased to move. The timer's
 * queue is freezable, so a suspend pauses the text.
 */
static void tmled_plan(struct tmled_content *c)
{
	u64 now = get_jiffies_64(), due = tmled_next_due(c);

	if (due == TMLED_NEVER)
		cancel_delayed_work(&c->timer_work);
	else
		mod_delayed_work(system_freezable_wq, &c->timer_work, due - min(due, now));

	if (c->scrolling != tmled_scrolls(c)) {
		WRITE_ONCE(c->scrolling, !c->scrolling);
		tmled_notify(c->scrolling_file);
	}
}

static void tmled_commit(struct tmled_content *c)
{
	tmled_advance(c);
	tmled_plan(c);
}

static void tmled_render(struct tmled_content *c, unsigned int step)
{
	c->lap = tmled_text_render(c->text, c->text_len, &c->style, step, &c->face);
	c->step = c->lap.steps ? step % c->lap.steps : 0;
}

/* Move the text on if it moves, and begin the wait for the next step anew. */
static void tmled_step(struct tmled_content *c)
{
	if (tmled_scrolls(c))
		tmled_render(c, c->step + 1);
	c->step_due = TMLED_NEVER;
}

/* Show the same text in another style, in which it may or may not fit. */
static void tmled_redraw(struct tmled_content *c)
{
	bool ended = tmled_has_ended(c);

	if (c->source == TMLED_FROM_TEXT)
		tmled_render(c, c->step);
	if (ended)
		tmled_render(c, c->lap.last);
	tmled_commit(c);
}

static void tmled_timer_work(struct work_struct *work)
{
	struct tmled_content *c = container_of(work, struct tmled_content, timer_work.work);
	ktime_t start = ktime_get();

	scoped_guard(mutex, &c->lock) {
		u64 now = get_jiffies_64();

		/* A write came while this waited for the lock. */
		if (now < tmled_next_due(c)) {
			tmled_plan(c);
			return;
		}

		if (now >= c->step_due)
			tmled_step(c);
		if (now >= c->blink_due) {
			c->blinked = !c->blinked;
			c->blink_due = TMLED_NEVER;
		}
		tmled_advance(c);
	}

	/* A missing chip is left to its retries. */
	if (READ_ONCE(c->panel->missing))
		tmled_update(c->panel);
	else
		tmled_flush(c->panel);

	/* Users are told only now, so that whoever waits for a text's end finds it on the chip. */
	scoped_guard(mutex, &c->lock) {
		s64 rest_us = 19 * ktime_us_delta(ktime_get(), start);

		c->rest_end = get_jiffies_64() +
			      usecs_to_jiffies(clamp_t(s64, rest_us, TMLED_MIN_REST_US,
						       TMLED_MAX_REST_US));
		tmled_plan(c);
	}
}

/* Copy the text and a newline to @buf. Return: their length. */
int tmled_get_text(struct tmled_content *c, char *buf)
{
	guard(mutex)(&c->lock);

	memcpy(buf, c->text, c->text_len);
	buf[c->text_len] = '\n';
	return c->text_len + 1;
}

static void tmled_replace(struct tmled_content *c, enum tmled_source source,
			  const char *line, size_t len)
{
	c->source = source;
	c->text_len = len;
	memcpy(c->text, line, len);
	c->step_due = TMLED_NEVER;
	tmled_render(c, 0);
}

/* @line and @len come from tmled_text_line(). NULL is a write that changes nothing. */
void tmled_set_text(struct tmled_content *c, const char *line, size_t len)
{
	guard(mutex)(&c->lock);

	/* A status line that is written again and again must scroll to its end. */
	if (line && (c->source != TMLED_FROM_TEXT || len != c->text_len ||
		     memcmp(line, c->text, len) || tmled_has_ended(c)))
		tmled_replace(c, TMLED_FROM_TEXT, line, len);
	tmled_commit(c);
	tmled_notify(c->message_file);
}

/* Find what shows now, brightness aside: by pin, and as a reader sees it. */
void tmled_get_lit(struct tmled_content *c, u16 *grids, struct tmled_face *face)
{
	guard(mutex)(&c->lock);

	tmled_content_draw(c->panel, grids);
	tmled_map_read(c->map, c->options[TMLED_ROTATION], grids, face);
}

/* Show the hex words in @buf: one for each digit, or with TMLED_FROM_GRIDS for each grid. */
int tmled_set_words(struct tmled_content *c, enum tmled_source source, const char *buf)
{
	const struct tmled_mode *mode = c->panel->port.mode;
	u16 masks[TMLED_MAX_DIGITS], words[TMLED_MAX_DIGITS];
	bool by_pin = source == TMLED_FROM_GRIDS;
	unsigned int i, count = by_pin ? fls(mode->grids) : c->map->num_digits;
	int err;

	guard(mutex)(&c->lock);

	for (i = 0; i < count; i++)
		if (by_pin)
			masks[i] = mode->grids & BIT(i) ? mode->segs : 0;
		else
			masks[i] = BIT(c->map->strokes + !!(c->style.shape.points & BIT(i))) - 1;
	err = tmled_parse_words(buf, masks, count, words);
	if (err)
		return err;

	tmled_replace(c, source, "", 0);
	memcpy(by_pin ? c->grids : c->face.digits, words, count * sizeof(*words));
	tmled_commit(c);
	tmled_notify(c->message_file);
	return 0;
}

void tmled_set_font(struct tmled_content *c, const void *font)
{
	guard(mutex)(&c->lock);

	memcpy(&c->style.font.map, font, tmled_font_size(c->style.font.strokes));
	tmled_redraw(c);
}

void tmled_set_option(struct tmled_content *c, enum tmled_option option, unsigned int value)
{
	guard(mutex)(&c->lock);

	/* New blinking begins with the digits lit. A value that is only repeated keeps the beat. */
	if ((option == TMLED_BLINK || option == TMLED_BLINK_MS) && c->options[option] != value) {
		c->blinked = false;
		c->blink_due = TMLED_NEVER;
	}
	WRITE_ONCE(c->options[option], value);

	/* The kernel's line displays also take a step at once. */
	if (option == TMLED_SCROLL_MS)
		tmled_step(c);

	c->style.align = c->options[TMLED_ALIGN];
	tmled_map_shape(c->map, c->options[TMLED_ROTATION], &c->style.shape);
	tmled_redraw(c);
}

/* Hold the text still and lit, for good. */
void tmled_content_freeze(struct tmled_content *c)
{
	scoped_guard(mutex, &c->lock) {
		c->frozen = true;
		tmled_commit(c);
	}
	cancel_delayed_work_sync(&c->timer_work);
}

static void tmled_show_boot_message(struct tmled_content *c)
{
	const char *line;
	int len;

	kernel_param_lock(THIS_MODULE);
	len = tmled_text_line(boot_message, strlen(boot_message), &line);
	if (len >= 0)
		tmled_set_text(c, line, len);
	else
		pr_warn("tmled: boot_message: not UTF-8 or Latin-1\n");
	kernel_param_unlock(THIS_MODULE);
}

/* An icon whose function is "colon" follows the digit that its node names, or the middle one. */
static int tmled_mark_colon(struct tmled_content *c, const struct tmled_icon *icon)
{
	/* With under two digits there is no middle, and this is out of range. */
	u32 digit = c->map->num_digits / 2 - 1;

	if (fwnode_property_match_string(icon->fwnode, "function", "colon"))
		return 0;

	if (fwnode_property_present(icon->fwnode, "titanmec,after-digit") &&
	    (fwnode_property_read_u32(icon->fwnode, "titanmec,after-digit", &digit) ||
	     digit >= c->map->num_digits))
		return dev_err_probe(c->panel->dev, -EINVAL,
				     "leds/%pfwP: titanmec,after-digit: no such digit\n",
				     icon->fwnode);

	if (digit < c->map->num_digits)
		c->map->roles[icon->grid][icon->seg] =
			(struct tmled_role) { TMLED_PART_COLON, digit };
	return 0;
}

/* Even if this fails, the caller freezes the content and frees its text in the end. */
int tmled_content_init(struct tmled_content *c, struct tmled *panel)
{
	struct tmled_icon *icon;
	u32 rotation = 0;
	int err;

	c->panel = panel;
	c->map = &panel->map;
	c->options[TMLED_SCROLL_MS] = TMLED_SCROLL_MS_DEFAULT;
	c->options[TMLED_BLINK_MS] = TMLED_BLINK_MS_DEFAULT;
	spin_lock_init(&c->drawn_lock);
	mutex_init(&c->lock);
	INIT_DELAYED_WORK(&c->timer_work, tmled_timer_work);
	tmled_font_init(&c->style.font, c->map->strokes);
	panel->text = c;
	panel->draw = tmled_content_draw;

	err = tmled_read_u32(panel->dev, "rotation", 0, U32_MAX, &rotation);
	list_for_each_entry(icon, &panel->icons, node)
		err = err ?: tmled_mark_colon(c, icon);
	if (err)
		return err;
	if (rotation != 0 && rotation != 180)
		return dev_err_probe(panel->dev, -EINVAL, "rotation: %u is neither 0 nor 180\n",
				     rotation);

	c->text = kmalloc(TMLED_MAX_TEXT, GFP_KERNEL);
	if (!c->text)
		return -ENOMEM;

	tmled_set_option(c, TMLED_ROTATION, rotation);
	tmled_show_boot_message(c);
	return 0;
}
