// SPDX-License-Identifier: GPL-2.0-only
/*
 * Standard input as lines that end in LF, CRLF or CR. It has its own buffer,
 * as stdio cannot tell whether the next line has already arrived.
 */

#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lib/util/lines.h"
#include "lib/util/text.h"

#define DOS_EOF		0x1a

static unsigned char buffer[4096];
static size_t head, tail;
static bool after_cr;
static bool end_seen;	/* by line_ready(), since a terminal reports it only once */

/* Whether input is waiting that poll() would not report. */
bool line_buffered(void)
{
	if (after_cr && head < tail) {
		head += buffer[head] == '\n';
		after_cr = false;
	}
	return head < tail;
}

/* Returns false at the end of the input. */
static bool fill_buffer(void)
{
	ssize_t len;

	tail -= head;
	memmove(buffer, buffer + head, tail);
	head = 0;
	len = end_seen ? 0 : read(STDIN_FILENO, buffer + tail, sizeof(buffer) - tail);
	if (len < 0)
		err(EXIT_FAILURE, "standard input");
	tail += len;
	return len;
}

/* Whether read_line() would return without waiting for input. */
bool line_ready(void)
{
	while (!end_seen && !(line_buffered() && (memchr(buffer + head, '\n', tail - head) ||
						  memchr(buffer + head, '\r', tail - head) ||
						  tail - head == sizeof(buffer)))) {
		if (poll(&(struct pollfd){ STDIN_FILENO, POLLIN, 0 }, 1, 0) <= 0)
			return false;
		end_seen = !fill_buffer();
	}
	return true;
}

static int next_byte(void)
{
	while (!line_buffered())
		if (!fill_buffer())
			return EOF;
	after_cr = buffer[head] == '\r';
	return buffer[head++];
}

static __noreturn void refuse_encoding(void)
{
	die("standard input is UTF-16 or not text; try 'iconv -f UTF-16 -t UTF-8' on it");
}

/* How many bytes a blank takes at the end of the @len bytes of @text; else 0. */
static size_t last_blank(const char *text, size_t len)
{
	const unsigned char *end = (const unsigned char *)text + len;
	unsigned int c;

	if (len && strchr(" \t\r\n", end[-1]))
		return 1;
	if (len < 3 || (end[-3] & 0xf0) != 0xe0)
		return 0;

	/* Unicode's spaces, and what has no width. No-break ones are there on purpose. */
	c = (end[-3] & 0x0f) << 12 | (end[-2] & 0x3f) << 6 | (end[-1] & 0x3f);
	if ((c >= 0x2000 && c <= 0x200f && c != 0x2007) || (c >= 0x2028 && c <= 0x202f) ||
	    (c >= 0x205f && c <= 0x206f) || c == 0x1680 || c == 0x3000 || c == 0xfeff)
		return 3;
	return 0;
}

/* Nobody sees blanks at the end, but under the modules of 1.0.0 they make text scroll. */
void trim_blanks(char *text)
{
	size_t len = strlen(text), blank;

	while ((blank = last_blank(text, len)))
		len -= blank;
	text[len] = '\0';
}

/* Of several lines, keep the one that the driver would: the last that has anything in it. */
void keep_last_line(char *text)
{
	char *start, *end;

	trim_blanks(text);
	end = text + strlen(text);
	for (start = end; start > text && !strchr("\r\n", start[-1]);)
		start--;
	while (!strncmp(start, UTF8_BOM, 3))
		start += 3;
	memmove(text, start, end - start + 1);
}

/* The next line, valid until the next call, or NULL at the end. */
char *read_line(bool *too_long)
{
	static char line[MAX_TEXT + 1];
	size_t len = 0;
	int byte;

	*too_long = false;
	while ((byte = next_byte()) != EOF && byte != '\n' && byte != '\r') {
		if (!byte)
			refuse_encoding();
		if (len == MAX_TEXT)
			*too_long = true;
		else if (byte != DOS_EOF)
			line[len++] = byte;
	}
	if (byte == EOF && !len)
		return NULL;

	line[len] = '\0';
	trim_blanks(line);

	if (!strncmp(line, "\xff\xfe", 2) || !strncmp(line, "\xfe\xff", 2))
		refuse_encoding();
	return strncmp(line, UTF8_BOM, 3) ? line : line + 3;
}
