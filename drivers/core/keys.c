// SPDX-License-Identifier: GPL-2.0-only
/* A panel's key matrix as an input device. */

#include <linux/delay.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>

#include "tmled.h"

#define TMLED_POLL_MS		20
/* This outlasts a contact's bounce, and one scan (TM1617 datasheet, section 9, "Keys"). */
#define TMLED_DEBOUNCE_US	8000

/* A chord that is not mapped stands for the keys that make it. */
static u64 tmled_split_chords(const struct tmled *panel, u64 down)
{
	const struct tmled_matrix *matrix = &panel->port.chip->keys;
	unsigned int row;

	for (row = 0; matrix->chord_cols && row < matrix->rows; row++) {
		u64 chord = tmled_key_bit(matrix, row, matrix->cols - 1);
		bool mapped = panel->keys.wired & chord && panel->keys.codes[__ffs64(chord)];

		if (down & chord && !mapped)
			down = (down & ~chord) | matrix->chord_cols * tmled_key_bit(matrix, row, 0);
	}
	return down;
}

/* A code that is on several keys stays down as long as any of them holds it. */
static void tmled_release_code(struct tmled_keys *keys, unsigned int scan)
{
	unsigned int i, code = keys->held_codes[scan];

	keys->held_codes[scan] = KEY_RESERVED;
	for (i = 0; i < TMLED_MAX_KEYS; i++)
		if (keys->held_codes[i] == code)
			return;
	input_report_key(keys->input, code, 0);
}

/* On the worker: report that the keys in the u64 at @settled are down, or none if it is NULL. */
int tmled_report_keys(struct tmled *panel, void *settled)
{
	struct tmled_keys *keys = &panel->keys;
	unsigned int scan;
	u64 set, down;

	keys->settled = settled ? *(u64 *)settled : 0;
	down = tmled_split_chords(panel, keys->settled) & keys->wired;

	/* Releases come first, since on some chips one key's code directly follows another's. */
	for (set = keys->down; set; set &= set - 1) {
		scan = __ffs64(set);
		if (!(down & BIT_ULL(scan)))
			input_event(keys->input, EV_MSC, MSC_SCAN, scan);
		else if (keys->held_codes[scan] == READ_ONCE(keys->codes[scan]))
			continue;
		/* The key was let go, or remapped while it is held. */
		tmled_release_code(keys, scan);
	}
	for (set = down & ~keys->down; set; set &= set - 1) {
		scan = __ffs64(set);
		keys->held_codes[scan] = READ_ONCE(keys->codes[scan]);
		input_event(keys->input, EV_MSC, MSC_SCAN, scan);
		input_report_key(keys->input, keys->held_codes[scan], 1);
	}

	if (down || keys->down)
		input_sync(keys->input);
	keys->down = down;
	return 0;
}

/*
 * On the worker. A change counts once a second read agrees. That debounces it,
 * and it keeps a cable that is pulled in the middle of a read from pressing keys.
 *
 * Return: 1 if a key may be down, 0 if none is, or the error of tmled_read_keys().
 */
int tmled_scan_keys(struct tmled *panel, void *unused)
{
	u64 first = 0, second, settled = panel->keys.settled;
	int err = tmled_read_keys(panel, &first);

	second = first;
	if (!err && first != settled) {
		if (panel->port.chip->flags & TMLED_KEYS_BOUNCE)
			usleep_range(TMLED_DEBOUNCE_US, TMLED_DEBOUNCE_US + 500);
		err = tmled_read_keys(panel, &second);
	}

	settled = err ? 0 : (first & second) | (settled & (first | second));
	tmled_report_keys(panel, &settled);
	return err ?: first || second;
}

static void tmled_keys_poll(struct input_dev *input)
{
	struct tmled *panel = input_get_drvdata(input);
	struct tmled_keys *keys = &panel->keys;
	int ms;

	tmled_call(panel, tmled_scan_keys, NULL);

	/* Polls for a chip that is long gone would only keep the CPU awake. */
	ms = input_get_poll_interval(input);
	if (READ_ONCE(panel->long_gone) && ms < TMLED_SLOW_POLL_MS) {
		keys->saved_poll_ms = ms;
		input_set_poll_interval(input, TMLED_SLOW_POLL_MS);
	} else if (!READ_ONCE(panel->long_gone) && keys->saved_poll_ms) {
		input_set_poll_interval(input, ms == TMLED_SLOW_POLL_MS ? keys->saved_poll_ms : ms);
		keys->saved_poll_ms = 0;
	}
}

static void tmled_keys_close(struct input_dev *input)
{
	tmled_call(input_get_drvdata(input), tmled_report_keys, NULL);
}

int tmled_keys_setup_polling(struct tmled *panel)
{
	struct input_dev *input = panel->keys.input;
	int err = input_setup_polling(input, tmled_keys_poll);

	if (err)
		return err;

	input_set_poll_interval(input, panel->keys.poll_ms);
	input_set_max_poll_interval(input, INT_MAX);
	input->close = tmled_keys_close;
	return 0;
}

/* matrix_keypad_build_keymap() would take a code over KEY_MAX, or a column with no pin. */
static int tmled_read_keymap(struct tmled *panel)
{
	const struct tmled_matrix *matrix = &panel->port.chip->keys;
	int i, count = device_property_count_u32(panel->dev, "linux,keymap");
	u32 cells[TMLED_MAX_KEYS];
	u64 seen = 0;

	if (count <= 0 || count > TMLED_MAX_KEYS ||
	    device_property_read_u32_array(panel->dev, "linux,keymap", cells, count))
		return dev_err_probe(panel->dev, -EINVAL, "linux,keymap: empty or malformed\n");

	for (i = 0; i < count; i++) {
		u32 row = KEY_ROW(cells[i]), col = KEY_COL(cells[i]);
		bool exists = row < matrix->rows && col < matrix->cols;
		u64 key = exists ? tmled_key_bit(matrix, row, col) : 0;
		const char *objection = NULL;

		if (!(key & panel->keys.wired))
			objection = "is outside the matrix";
		else if (KEY_VAL(cells[i]) > KEY_MAX)
			objection = "has a key code over KEY_MAX";
		else if (key & seen)
			objection = "is mapped twice";
		if (objection)
			return dev_err_probe(panel->dev, -EINVAL, "linux,keymap: key <%u %u> %s\n",
					     row, col, objection);
		seen |= key;
		panel->keys.codes[__ffs64(key)] = KEY_VAL(cells[i]);
	}
	return 0;
}

/* Make the input device, if the node has a keymap. tmled_start() registers it. */
int tmled_keys_init(struct tmled *panel)
{
	const struct tmled_matrix *matrix = &panel->port.chip->keys;
	struct tmled_keys *keys = &panel->keys;
	struct device *dev = panel->dev;
	u32 i, rows = matrix->rows;
	struct input_dev *input;
	int err;

	if (!tmled_has_keymap(dev))
		return 0;
	if (!matrix->rows)
		return dev_err_probe(dev, -EINVAL, "linux,keymap: the chip has no keys\n");
	if (panel->port.wire->write_only) {
		dev_warn(dev, "linux,keymap: ignored, keys cannot be read from this chip or bus\n");
		return 0;
	}

	keys->cols = matrix->cols;
	keys->poll_ms = TMLED_POLL_MS;
	err = tmled_read_u32(dev, "keypad,num-rows", 1, matrix->rows, &rows) ?:
	      tmled_read_u32(dev, "keypad,num-columns", 1, matrix->cols, &keys->cols) ?:
	      tmled_read_u32(dev, "poll-interval", 1, INT_MAX, &keys->poll_ms);
	if (err)
		return err;

	/* A timer waits one tick longer than it is told, so at HZ=100, 20 ms would become 30. */
	if (keys->poll_ms > jiffies_to_msecs(1))
		keys->poll_ms -= jiffies_to_msecs(1);

	for (i = 0; i < rows * keys->cols; i++)
		if (i % keys->cols >= matrix->first_col)
			keys->wired |= tmled_key_bit(matrix, i / keys->cols, i % keys->cols);
	err = tmled_read_keymap(panel);
	if (err)
		return err;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	input->name = devm_kasprintf(dev, GFP_KERNEL, "%s keys", panel->label ?: panel->name);
	input->phys = devm_kasprintf(dev, GFP_KERNEL, "%s/input0", panel->name);
	if (!input->name || !input->phys)
		return -ENOMEM;

	input->id.bustype = BUS_HOST;
	input->keycode = keys->codes;
	input->keycodesize = sizeof(keys->codes[0]);
	input->keycodemax = matrix->rows << get_count_order(matrix->cols);
	for (i = 0; i < input->keycodemax; i++)
		input_set_capability(input, EV_KEY, keys->codes[i]);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	if (device_property_read_bool(dev, "autorepeat"))
		__set_bit(EV_REP, input->evbit);
	input_set_drvdata(input, panel);
	keys->input = input;
	return 0;
}
