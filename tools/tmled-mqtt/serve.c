// SPDX-License-Identifier: GPL-2.0-only
/*
 * Serving one panel. Commands and changes are only noted as they come. A round
 * then obeys the newest command of each entity and publishes what has changed,
 * so a flood from either side costs no more than a round every GATHER_MS.
 */

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "broker.h"
#include "discovery.h"
#include "lib/util/files.h"
#include "lib/util/text.h"
#include "serve.h"

#define BIRTH_TOPIC	"homeassistant/status"

#define GATHER_MS	50
/* The kernel tells nobody when an icon or bl_power changes, or the panel goes. */
#define IDLE_MS		1000
/* By then a program that returns to the panel has put its icons back. */
#define RETURN_MS	500

enum { BROKER, KEYS, MESSAGE, STATUS, LEVEL, CLAIMS, NUM_FILES = CLAIMS + NUM_LAYERS };

struct server {
	struct device device;
	struct broker broker;
	char *availability;	/* that topic */
	bool must_announce;
	int64_t round_ms;	/* in uptime: when the next round is due */
	int64_t repeat_ms;	/* when to repeat the icons' commands, or 0 */
};

static void replace(char **text, char *newer)
{
	free(*text);
	*text = newer;
}

static void hasten_round(struct server *server)
{
	int64_t due = uptime_ms() + GATHER_MS;

	if (due < server->round_ms)
		server->round_ms = due;
}

static void publish(struct server *server, const struct entity *entity, const char *payload,
		    bool retain)
{
	char *topic = format("%s/%s", server->device.topic, entity->path);

	broker_publish(&server->broker, topic, payload, retain);
	free(topic);
}

/* As broker_subscribe(), and @pattern is freed. */
static void subscribe(struct server *server, char *pattern)
{
	broker_subscribe(&server->broker, pattern);
	free(pattern);
}

static void on_connect(void *context)
{
	struct server *server = context;
	const struct device *device = &server->device;

	warnx("%s: connected, as %s", device->panel.name, device->topic);
	subscribe(server, format("%s/+/set", device->topic));
	subscribe(server, format("%s/icon/+/set", device->topic));
	subscribe(server, format("%s/+/%s/+/config", device->options->discovery_prefix,
				 device->id));
	broker_subscribe(&server->broker, BIRTH_TOPIC);
	server->must_announce = true;
	hasten_round(server);
}

/* The payload as one line of text in *@command, which the caller frees; or what is wrong. */
static const char *read_payload(const struct mosquitto_message *message, char **command)
{
	const char *payload = message->payloadlen ? message->payload : "";
	int len = message->payloadlen;

	if (len > MAX_TEXT)
		return "it is longer than 2048 bytes";
	if (memchr(payload, '\0', len))
		return "it is not UTF-8 text";

	while (len && strchr(BLANKS, payload[len - 1]))
		len--;
	*command = format("%.*s", len, payload);
	for (char *blank = *command; (blank = strpbrk(blank, "\t\r\n"));)
		*blank = ' ';
	return mosquitto_validate_utf8(*command, len) ? "it is not UTF-8 text" : NULL;
}

/* The log never has the payload, and has a complaint again only after a good command. */
static void complain(const struct server *server, struct entity *entity, const char *complaint)
{
	if (!entity->complaint || strcmp(complaint, entity->complaint))
		warnx("%s: dropped a command for %s: %s", server->device.panel.name, entity->path,
		      complaint);
	entity->complaint = complaint;
}

static void take_command(struct server *server, struct entity *entity,
			 const struct mosquitto_message *message)
{
	char *command = NULL;
	const char *wrong = read_payload(message, &command);

	if (!wrong && entity->kind->check)
		wrong = entity->kind->check(&server->device, command);
	/* The broker would send it again with each new connection. */
	if (!wrong && entity->kind == &notice_kind && message->retain)
		wrong = "it is retained, and so is old news";

	if (wrong) {
		complain(server, entity, wrong);
		free(command);
		return;
	}
	replace(&entity->command, command);
	hasten_round(server);
}

/* Whether @topic is @ours, which is freed. */
static bool is_topic(const char *topic, char *ours)
{
	bool same = !strcmp(topic, ours);

	free(ours);
	return same;
}

static void on_message(void *context, const struct mosquitto_message *message)
{
	struct server *server = context;
	const struct device *device = &server->device;
	const char *topic = message->topic;

	if (!strcmp(topic, BIRTH_TOPIC)) {
		server->must_announce |= message->payload && !strcmp(message->payload, "online");
		hasten_round(server);
		return;
	}
	for (struct entity *entity = server->device.entities; entity; entity = entity->next) {
		if (entity->kind->obey && is_topic(topic, format("%s/%s/set", device->topic,
								 entity->path))) {
			take_command(server, entity, message);
			return;
		}
		if (entity->kind->component && is_topic(topic, discovery_topic(device, entity)))
			return;
	}

	/* This withdraws the announcement of an icon or a key that the panel no longer has. */
	if (message->retain && !strcmp(basename(topic), "config"))
		broker_publish(&server->broker, topic, "", true);
}

static void obey_commands(struct server *server)
{
	struct device *device = &server->device;

	for (struct entity *entity = server->device.entities; entity; entity = entity->next) {
		char *command = entity->command;

		if (!command)
			continue;
		entity->command = NULL;
		if (entity->kind->obey(device, entity, command))
			entity->complaint = NULL;
		else
			complain(server, entity, panel_advice(errno));

		if (entity->kind == &icon_kind && (screen_is_claimed(&device->screen) ||
						   server->repeat_ms))
			replace(&entity->to_repeat, command);
		else
			free(command);
	}
}

/*
 * The end of a text or a notice puts the icons back as they were before it.
 * In Home Assistant they are switches of their own, and must stay as switched.
 */
static void repeat_commands(struct server *server)
{
	server->repeat_ms = 0;
	for (struct entity *entity = server->device.entities; entity; entity = entity->next) {
		if (!entity->command)
			entity->command = entity->to_repeat;
		else
			free(entity->to_repeat);
		entity->to_repeat = NULL;
	}
}

static void announce(struct server *server)
{
	for (struct entity *entity = server->device.entities; entity; entity = entity->next) {
		char *topic, *payload;

		replace(&entity->published, NULL);
		if (!entity->kind->component)
			continue;
		topic = discovery_topic(&server->device, entity);
		payload = discovery_payload(&server->device, entity);
		broker_publish(&server->broker, topic, payload, true);
		free(payload);
		free(topic);
	}
}

static void publish_states(struct server *server)
{
	for (struct entity *entity = server->device.entities; entity; entity = entity->next) {
		char *state;

		if (!entity->kind->read || (entity->to_repeat && server->repeat_ms))
			continue;
		state = entity->kind->read(&server->device, entity);
		if (state && (!entity->published || strcmp(state, entity->published)))
			publish(server, entity, state, true);
		replace(&entity->published, state);
	}
}

static void update_screen(struct server *server)
{
	if (screen_update(&server->device.screen))
		server->repeat_ms = uptime_ms() + RETURN_MS;
}

static void do_round(struct server *server)
{
	if (server->repeat_ms && uptime_ms() >= server->repeat_ms)
		repeat_commands(server);
	obey_commands(server);
	update_screen(server);

	if (server->must_announce)
		announce(server);
	publish_states(server);
	if (server->must_announce)
		broker_publish(&server->broker, server->availability, "online", true);
	server->must_announce = false;
	server->round_ms = server->repeat_ms ?: uptime_ms() + IDLE_MS;
}

static void publish_gesture(struct server *server, const struct key_event *event)
{
	char *payload = event_payload(event->action);

	for (struct entity *entity = server->device.entities; entity; entity = entity->next)
		if (entity->kind == &key_kind && entity->code == event->code)
			publish(server, entity, payload, false);
	free(payload);
}

/* Returns false if the panel has gone. */
static bool publish_keys(struct server *server)
{
	struct key_event event;
	int ret;

	while ((ret = keypad_next(&server->device.keypad, &event)) > 0)
		if (event.action >= GESTURE_SHORT)
			publish_gesture(server, &event);
	return !ret;
}

static struct pollfd watch(const char *dir, const char *name)
{
	char *path = format("%s/%s", dir, name);
	int fd = open(path, O_RDONLY | O_CLOEXEC);

	free(path);
	return (struct pollfd){ .fd = fd, .events = POLLPRI };
}

/* A read readies the file for the next change. It fails once the panel has gone. */
static bool rewatch(const struct pollfd *file)
{
	char discarded[ATTR_SIZE];

	return pread(file->fd, discarded, sizeof(discarded), 0) >= 0;
}

static void await_news(struct server *server, struct pollfd *files)
{
	const struct device *device = &server->device;
	int64_t timeout = server->round_ms - uptime_ms();
	int key_timeout = device->has_keys ? keypad_timeout(&device->keypad) : -1;

	if (key_timeout >= 0 && key_timeout < timeout)
		timeout = key_timeout;
	files[BROKER] = broker_pollfd(&server->broker);
	for (int i = 0; i < NUM_LAYERS; i++) {
		const struct layer *layer = &device->screen.layers[i];

		files[CLAIMS + i] = (struct pollfd){ .fd = layer->text ? layer->claim.wake : -1,
						     .events = POLLIN };
	}
	poll(files, NUM_FILES, timeout > 0 ? timeout : 0);
}

/* Returns false if the panel has gone. */
static bool take_news(struct server *server, const struct pollfd *files)
{
	broker_run(&server->broker, files[BROKER].revents);
	if (server->device.has_keys && !publish_keys(server))
		return false;
	if (files[CLAIMS + LAYER_TEXT].revents || files[CLAIMS + LAYER_NOTICE].revents)
		update_screen(server);

	for (int i = MESSAGE; i <= LEVEL; i++) {
		if (!files[i].revents)
			continue;
		if (!rewatch(&files[i]))
			return false;
		hasten_round(server);
	}
	return true;
}

/* Until the panel goes. The process must then end, which sends the last will. */
void serve(const struct options *options, const struct panel *panel, const char *word)
{
	static struct server server;
	struct pollfd files[NUM_FILES] = {
		[MESSAGE] = watch(panel->dir, "message"),
		[STATUS] = watch(panel->dir, "status"),
		[LEVEL] = watch(panel->backlight, "actual_brightness"),
	};

	server.device = (struct device){ .options = options, .panel = *panel, .keypad.fd = -1 };
	device_open(&server.device, word);
	files[KEYS] = (struct pollfd){ .fd = server.device.keypad.fd, .events = POLLIN };

	server.availability = format("%s/availability", server.device.topic);
	server.broker = (struct broker){ .options = options, .who = panel->name, .context = &server,
					 .on_connect = on_connect, .on_message = on_message };
	broker_open(&server.broker, server.device.id, server.availability);

	do {
		if (uptime_ms() >= server.round_ms)
			do_round(&server);
		await_news(&server, files);
	} while (take_news(&server, files));
	warnx("%s: the panel has gone", panel->name);
}
