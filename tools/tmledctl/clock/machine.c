// SPDX-License-Identifier: GPL-2.0-only
/* The load of the CPU, memory, disk and network, and the machine's address. */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdio.h>
#include <string.h>
#include <sys/statvfs.h>

#include "clock/machine.h"
#include "lib/panel/hold.h"
#include "lib/util/files.h"

/* A counter that has gone back, as after a reset, gives 0. */
static void advance(struct rate *rate, double count, double per)
{
	if (per > rate->per)
		rate->value = count > rate->count ? (count - rate->count) / (per - rate->per) : 0;
	rate->count = count;
	rate->per = per;
}

/* The first reading is the average since boot. */
const char *cpu_percent(struct rate *rate)
{
	double user, nice, system, idle, iowait, irq, softirq, steal, busy;
	char text[256];

	read_attr("/proc", "stat", text, sizeof(text));
	if (sscanf(text, "cpu %lf %lf %lf %lf %lf %lf %lf %lf", &user, &nice, &system, &idle,
		   &iowait, &irq, &softirq, &steal) != 8)
		return "/proc/stat cannot be read";
	busy = user + nice + system + irq + softirq + steal;
	advance(rate, 100 * busy, busy + idle + iowait);
	return NULL;
}

const char *memory_percent(double *percent)
{
	double total, available;
	char text[256];

	read_attr("/proc", "meminfo", text, sizeof(text));
	if (sscanf(text, "MemTotal: %lf kB MemFree: %*f kB MemAvailable: %lf", &total,
		   &available) != 2)
		return "/proc/meminfo cannot be read";
	*percent = 100 - 100 * available / total;
	return NULL;
}

/* As df(1) has it: root's reserve does not count as free, and the figure is rounded up. */
const char *disk_percent(const char *path, double *percent)
{
	unsigned long long used, size;
	struct statvfs disk;

	if (statvfs(path, &disk))
		return strerror(errno);
	used = disk.f_blocks - disk.f_bfree;
	size = used + disk.f_bavail;
	if (!size)
		return "its file system has no size";
	*percent = (100 * used + size - 1) / size;
	return NULL;
}

/* The interface of the default route, or "". The kernel lists the lowest metric first. */
static void find_default_route(char interface[IF_NAMESIZE])
{
	FILE *routes = fopen("/proc/net/route", "re");
	unsigned int mask = 1;
	char line[256];

	while (routes && mask && fgets(line, sizeof(line), routes))
		sscanf(line, "%15s %*x %*x %*x %*d %*d %*d %x", interface, &mask);
	if (mask)
		*interface = '\0';
	if (routes)
		fclose(routes);
}

/* How well other machines can reach this one at @address; 0 for not at all. */
static int rate_address(const struct ifaddrs *address, const char *wanted, const char *routed)
{
	const struct sockaddr_in6 *v6 = (const void *)address->ifa_addr;
	char *dir = format("/sys/class/net/%s", address->ifa_name), byte;
	bool is_hardware = read_raw(dir, "device/uevent", &byte, 1) >= 0;

	free(dir);
	if (!v6 || (v6->sin6_family != AF_INET && v6->sin6_family != AF_INET6) ||
	    (v6->sin6_family == AF_INET6 && IN6_IS_ADDR_LINKLOCAL(&v6->sin6_addr)) ||
	    !(address->ifa_flags & IFF_RUNNING) || (wanted && strcmp(address->ifa_name, wanted)) ||
	    (!wanted && address->ifa_flags & IFF_LOOPBACK))
		return 0;
	return 1 + is_hardware + 2 * !strcmp(address->ifa_name, routed) +
	       4 * (v6->sin6_family == AF_INET);
}

/* The best address of the interface @wanted, or of any if that is NULL. */
static const char *find_address(const char *wanted, char interface[IF_NAMESIZE], char *text,
				size_t size)
{
	char routed[IF_NAMESIZE];
	struct ifaddrs *all;
	int best = 0;

	if (getifaddrs(&all))
		return strerror(errno);
	find_default_route(routed);
	for (const struct ifaddrs *address = all; address; address = address->ifa_next) {
		const struct sockaddr_in6 *v6 = (const void *)address->ifa_addr;
		const struct sockaddr_in *v4 = (const void *)address->ifa_addr;
		int rating = rate_address(address, wanted, routed);

		if (rating <= best)
			continue;
		best = rating;
		snprintf(interface, IF_NAMESIZE, "%s", address->ifa_name);
		inet_ntop(v4->sin_family, v4->sin_family == AF_INET ? (const void *)&v4->sin_addr :
			  &v6->sin6_addr, text, size);
	}
	freeifaddrs(all);
	return best ? NULL : "the network has no address yet";
}

const char *ip_address(const char *interface, char *text, size_t size)
{
	char found[IF_NAMESIZE];

	return find_address(interface, found, text, size);
}

/* Both ways together, on @interface or else on the one that ip_address() picks. */
const char *net_bytes_per_second(const char *interface, struct rate *rate)
{
	char found[IF_NAMESIZE], received[INET6_ADDRSTRLEN], sent[32], dir[PATH_MAX];
	const char *why = interface ? NULL : find_address(NULL, found, received, sizeof(received));
	bool first = !rate->per;

	if (why)
		return why;
	snprintf(dir, sizeof(dir), "/sys/class/net/%s/statistics", interface ?: found);
	if (!read_attr(dir, "rx_bytes", received, sizeof(received)) ||
	    !read_attr(dir, "tx_bytes", sent, sizeof(sent)))
		return "there is no such interface; see 'ip link'";
	advance(rate, atof(received) + atof(sent), uptime_ms() / 1000.0);
	if (first)
		rate->value = 0;
	return NULL;
}
