// SPDX-License-Identifier: GPL-2.0-only
/* Whether a panel's clock suits the time in which its data line rises. */

#include "doctor/checks.h"
#include "doctor/evidence.h"
#include "doctor/report.h"
#include "lib/system/klog.h"
#include "lib/util/files.h"

/* A rise_ns up to this may be no more than the time of two GPIO calls. */
#define BLIND_NS	20000
/* The driver falls back to this clock for a chip that does not answer at a faster one. */
#define FALLBACK_HZ	5000

/* The chip may see a rise 2.5 times later than the GPIO does, and then needs 500 ns more. */
static bool is_safe(int hz, int rise_ns)
{
	return 5e8 / hz >= 2.5 * rise_ns + 500;
}

static bool is_logged(const struct wire *wire, const char *words)
{
	char *device = link_name(wire->panel->dir, "device");
	char *warning = klog_last(device, words);
	bool logged = warning;

	free(warning);
	free(device);
	return logged;
}

static void report_too_fast(const struct wire *wire, int hz, int rise_ns)
{
	char *cure;

	if (wire->folder)
		cure = format("Attach it again without clock_frequency, after:\n"
			      "    sudo tmledctl detach %s", wire->panel->name);
	else
		cure = format("Remove clock-frequency from its node. Then:\n    sudo reboot");
	report_fault("DIO rise", cure, "%d Hz is too fast for a line that takes %d ns to rise", hz,
		     rise_ns);
	free(cure);
}

/* After a loose contact the full clock comes back by itself. The driver logs it if it does not. */
static void report_held_back(const struct wire *wire)
{
	if (is_logged(wire, "held back"))
		report_fault("DIO rise", "A level shifter or a long cable may hide a slow line.\n"
			     "Add 4.7 kOhm to the supply from CLK and from DIO, at the chip; or give\n"
			     "a clock_frequency of 5000, if that is fast enough. " AGAIN,
			     "the clock of %s stays held back, as its chip answers only at %d Hz",
			     wire->panel->name, FALLBACK_HZ);
	else
		report_note("DIO rise", "fast, yet the clock is held back to %d Hz for now",
			    FALLBACK_HZ);
}

/* The driver also tries a @silent chip at the fallback clock, which then tells nothing. */
void check_clock(const struct wire *wire, bool silent)
{
	int hz = read_number(wire->panel->dir, "clock_frequency");
	int rise_ns = read_number(wire->panel->dir, "rise_ns");
	bool given = wire_has(wire, SET_CLOCK_FREQUENCY, "clock-frequency");

	if (hz <= 0)
		report_note("DIO rise", "not known, nor is the clock");
	else if (rise_ns < 0)
		report_note("DIO rise", "not known; the clock is %d Hz", hz);
	else if (!given && !silent && hz == FALLBACK_HZ && is_safe(hz * 5 / 4, rise_ns) &&
		 !wire_has(wire, SET_NO_ACK, "titanmec,no-ack"))
		report_held_back(wire);
	else if (!given || is_safe(hz, rise_ns))
		report_ok("DIO rise", "within %d ns; the clock is %d Hz", rise_ns, hz);
	else if (rise_ns > BLIND_NS || is_logged(wire, "too fast"))
		report_too_fast(wire, hz, rise_ns);
	else
		report_note("DIO rise", "within %d ns, for which the given %d Hz may be too fast",
			    rise_ns, hz);
}
