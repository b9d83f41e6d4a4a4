// SPDX-License-Identifier: GPL-2.0-only
/*
 * tmled-mqtt: keep one process running for each panel. Each has a connection
 * of its own, and so a last will of its own, and cannot hold up another panel.
 */

#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/panel/hold.h"
#include "lib/panel/panel.h"
#include "lib/util/files.h"
#include "lib/util/text.h"
#include "names.h"
#include "serve.h"

#define RETRY_MS	30000

struct worker {
	struct worker *next;
	char *panel;		/* tmledN */
	char *word;		/* for it in topics */
	pid_t pid;		/* 0 once it has ended */
	int64_t retry_ms;	/* in uptime: when the panel may get another */
};

static struct worker *workers;

static bool is_served(const struct panel *panel)
{
	for (const struct worker *worker = workers; worker; worker = worker->next)
		if (!strcmp(worker->panel, panel->name))
			return true;
	return false;
}

static bool is_taken(const char *word)
{
	for (const struct worker *worker = workers; worker; worker = worker->next)
		if (!strcmp(worker->word, word))
			return true;
	return false;
}

/* A worker that failed stays in the list for a while, so that it does not fill the log. */
static void forget_ended_workers(void)
{
	for (struct worker **link = &workers, *worker; (worker = *link);) {
		int status;

		if (worker->pid && waitpid(worker->pid, &status, WNOHANG) > 0) {
			if (WIFSIGNALED(status))
				warnx("%s: its process ended: %s", worker->panel,
				      strsignal(WTERMSIG(status)));
			worker->pid = 0;
			worker->retry_ms = uptime_ms() + (status ? RETRY_MS : 0);
		}
		if (worker->pid || worker->retry_ms > uptime_ms()) {
			link = &worker->next;
			continue;
		}
		*link = worker->next;
		free(worker->panel);
		free(worker->word);
		free(worker);
	}
}

/* The panel's number is the last choice, since it can change with the boot. */
static char *panel_word(const struct panel *panel)
{
	char *given = panel_given_name(panel);
	char *word = topic_word(*panel->label ? panel->label : given ?: panel->name);

	free(given);
	return word;
}

static void start_worker(const struct options *options, const struct panel *panel)
{
	struct worker *worker = calloc(1, sizeof(*worker));
	pid_t parent = getpid();

	if (!worker)
		out_of_memory();
	worker->panel = format("%s", panel->name);
	worker->word = panel_word(panel);
	if (is_taken(worker->word)) {
		/* The panel may be back under another number: let its last worker notice. */
		sleep(2);
		forget_ended_workers();
	}
	while (is_taken(worker->word))
		append(&worker->word, "-%s", panel->name);
	worker->next = workers;
	workers = worker;

	worker->pid = fork();
	if (worker->pid < 0)
		err(EXIT_FAILURE, "cannot start a process for %s", panel->name);
	if (worker->pid)
		return;

	prctl(PR_SET_PDEATHSIG, SIGTERM);
	if (getppid() == parent)
		serve(options, panel, worker->word);
	exit(0);
}

int main(int argc, char **argv)
{
	struct options options;

	options_read(&options, argv + (argc > 0));
	signal(SIGPIPE, SIG_IGN);

	for (bool first = true;; first = false) {
		struct panel *panels;
		size_t count = panel_list(&panels);

		if (first && !count)
			warnx("waiting for a panel; 'tmledctl doctor' says why there is none");
		forget_ended_workers();
		for (size_t i = 0; i < count; i++)
			if (!is_served(&panels[i]))
				start_worker(&options, &panels[i]);
		free(panels);
		sleep(1);
	}
}
