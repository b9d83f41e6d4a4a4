/* SPDX-License-Identifier: GPL-2.0-only */
/* A connection to the broker, which is made again whenever it is lost. */
#ifndef TMLED_MQTT_BROKER_H
#define TMLED_MQTT_BROKER_H

#include <mosquitto.h>
#include <poll.h>
#include <stdint.h>

#include "options.h"

/* The caller sets the first five fields, and zeroes the rest. */
struct broker {
	const struct options *options;
	const char *who;	/* begins each line of the log */
	void *context;		/* for the two functions */
	void (*on_connect)(void *context);
	void (*on_message)(void *context, const struct mosquitto_message *message);

	struct mosquitto *client;
	bool connected;
	int64_t next_try_ms;	/* in uptime; 0 while a socket is open */
	int pause_ms;
	char cause[200];	/* of this try's failure, if the library has given one */
	char logged[200];	/* the last cause in the log */
};

void broker_open(struct broker *broker, const char *client_id, const char *will_topic);
struct pollfd broker_pollfd(const struct broker *broker);
void broker_run(struct broker *broker, short revents);
void broker_publish(struct broker *broker, const char *topic, const char *payload, bool retain);
void broker_subscribe(struct broker *broker, const char *pattern);

#endif
