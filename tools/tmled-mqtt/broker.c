// SPDX-License-Identifier: GPL-2.0-only
/* A connection to the broker, which is made again whenever it is lost. */

#include <mqtt_protocol.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/time.h>

#include "broker.h"
#include "lib/panel/hold.h"

#define KEEPALIVE_S	30
#define CONNECT_S	5
#define FIRST_PAUSE_MS	1000
#define LAST_PAUSE_MS	8000

/* The first cause that a try gives is the telling one. */
static void note_cause(struct broker *broker, const char *cause)
{
	if (!*broker->cause)
		snprintf(broker->cause, sizeof(broker->cause), "%s", cause);
}

static void on_log(struct mosquitto *client, void *data, int level, const char *text)
{
	if (level == MOSQ_LOG_ERR)
		note_cause(data, text);
}

static void on_connect(struct mosquitto *client, void *data, int refusal)
{
	struct broker *broker = data;

	if (refusal == CONNACK_REFUSED_NOT_AUTHORIZED ||
	    refusal == CONNACK_REFUSED_BAD_USERNAME_PASSWORD) {
		note_cause(broker, "not authorised; check the user and the password");
	} else if (refusal) {
		note_cause(broker, mosquitto_connack_string(refusal));
	} else {
		broker->connected = true;
		broker->pause_ms = FIRST_PAUSE_MS;
		*broker->logged = '\0';
		broker->on_connect(broker->context);
	}
}

static void on_message(struct mosquitto *client, void *data,
		       const struct mosquitto_message *message)
{
	struct broker *broker = data;

	broker->on_message(broker->context, message);
}

static void on_alarm(int signal)
{
}

static int set_authorities(struct mosquitto *client, const char *ca_file)
{
	if (ca_file)
		return mosquitto_tls_set(client, ca_file, NULL, NULL, NULL, NULL);
	/* With the option alone, libmosquitto 2.0.11 can connect only once. */
	return mosquitto_int_option(client, MOSQ_OPT_TLS_USE_OS_CERTS, 1) ?:
	       mosquitto_tls_set(client, NULL, "/etc/ssl/certs", NULL, NULL, NULL);
}

/* If the connection ends in any way, the broker publishes "offline" on @will_topic. */
void broker_open(struct broker *broker, const char *client_id, const char *will_topic)
{
	const struct options *options = broker->options;
	struct mosquitto *client;
	int ret;

	mosquitto_lib_init();
	client = mosquitto_new(client_id, true, broker);
	if (!client)
		err(EXIT_FAILURE, "cannot make an MQTT client");

	ret = mosquitto_will_set(client, will_topic, strlen("offline"), "offline", 1, true);
	if (!ret && options->user)
		ret = mosquitto_username_pw_set(client, options->user, options->password);
	if (!ret && options->tls)
		ret = set_authorities(client, options->ca_file);
	if (ret)
		die_usage("libmosquitto refuses the settings: %s", mosquitto_strerror(ret));

	mosquitto_log_callback_set(client, on_log);
	mosquitto_connect_callback_set(client, on_connect);
	mosquitto_message_callback_set(client, on_message);
	sigaction(SIGALRM, &(struct sigaction){ .sa_handler = on_alarm }, NULL);
	broker->client = client;
	broker->next_try_ms = 1;
	broker->pause_ms = FIRST_PAUSE_MS;
}

/*
 * Only the call that blocks tries each address of a host. An alarm moves it on
 * from one that is silent, where it would wait for two minutes.
 */
static int try_to_connect(struct broker *broker)
{
	struct itimerval alarms = { { CONNECT_S, 0 }, { CONNECT_S, 0 } };
	int ret, error;

	setitimer(ITIMER_REAL, &alarms, NULL);
	ret = mosquitto_connect(broker->client, broker->options->host, broker->options->port,
				KEEPALIVE_S);
	error = errno == EINTR ? ETIMEDOUT : errno;
	setitimer(ITIMER_REAL, &(struct itimerval){}, NULL);
	errno = error;
	return ret;
}

/* A broker may be away for days, so each cause is logged once. */
static void pause_after(struct broker *broker, int failure)
{
	note_cause(broker, failure == MOSQ_ERR_EAI ? "that name is not known" :
			   failure == MOSQ_ERR_KEEPALIVE ? "it has stopped answering" :
			   mosquitto_strerror(failure));
	if (strcmp(broker->cause, broker->logged))
		warnx("%s: %s port %d: %s (trying again)", broker->who, broker->options->host,
		      broker->options->port, broker->cause);
	memcpy(broker->logged, broker->cause, sizeof(broker->logged));

	broker->connected = false;
	broker->next_try_ms = uptime_ms() + broker->pause_ms;
	if (broker->pause_ms < LAST_PAUSE_MS)
		broker->pause_ms *= 2;
}

/* What to wait for. Between tries, poll() passes over the file. */
struct pollfd broker_pollfd(const struct broker *broker)
{
	return (struct pollfd){
		.fd = broker->next_try_ms ? -1 : mosquitto_socket(broker->client),
		.events = POLLIN | (mosquitto_want_write(broker->client) ? POLLOUT : 0),
	};
}

/* Call this after each poll(), and at least once a second. */
void broker_run(struct broker *broker, short revents)
{
	int ret = 0;

	*broker->cause = '\0';
	if (broker->next_try_ms > uptime_ms())
		return;

	if (broker->next_try_ms) {
		broker->next_try_ms = 0;
		ret = try_to_connect(broker);
	} else {
		if (revents & ~POLLOUT)
			ret = mosquitto_loop_read(broker->client, 1);
		if (!ret && revents)
			ret = mosquitto_loop_write(broker->client, 1);
		if (!ret)
			ret = mosquitto_loop_misc(broker->client);
	}
	if (ret)
		pause_after(broker, ret);
}

/* With no connection it is dropped: all that lasts is sent again on the next. */
void broker_publish(struct broker *broker, const char *topic, const char *payload, bool retain)
{
	if (broker->connected)
		mosquitto_publish(broker->client, NULL, topic, strlen(payload), payload, 0, retain);
}

void broker_subscribe(struct broker *broker, const char *pattern)
{
	mosquitto_subscribe(broker->client, NULL, pattern, 0);
}
