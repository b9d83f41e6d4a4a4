// SPDX-License-Identifier: GPL-2.0-only
/* A text file in UTF-8, UTF-16 or Windows-1252, with any line ends, as UTF-8 with LF. */

#include <stdio.h>
#include <sys/stat.h>

#include "lib/util/decode.h"

#define NOT_TEXT	0x7f
#define DOS_EOF		0x1a
#define NO_BREAK_SPACE	0xa0
#define ZERO_WIDTH	0x200b
#define BYTE_ORDER_MARK	0xfeff

struct source {
	const unsigned char *next, *end;
	int high_byte;		/* which byte of a UTF-16 unit is the high one; -1 for UTF-8 */
};

static unsigned int next_unit(struct source *in)
{
	const unsigned char *unit = in->next;

	if (in->end - unit < 2) {
		in->next = in->end;
		return NOT_TEXT;
	}
	in->next += 2;
	return unit[in->high_byte] << 8 | unit[!in->high_byte];
}

static unsigned int next_utf16(struct source *in)
{
	unsigned int high = next_unit(in), low;

	if ((high & 0xf800) != 0xd800)
		return high;
	low = next_unit(in);
	if (high >= 0xdc00 || (low & 0xfc00) != 0xdc00)
		return NOT_TEXT;
	return 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff));
}

/* A byte that is not UTF-8 is taken as Latin-1, or as one of Windows' curly quotes. */
static unsigned int next_utf8(struct source *in)
{
	static const unsigned int curly[] = { 0x2018, 0x2019, 0x201c, 0x201d };
	unsigned int first = *in->next++, code;
	int tail = first > 0xf4 ? 0 : first >= 0xf0 ? 3 : first >= 0xe0 ? 2 : first >= 0xc2, n;

	code = first & 0x3f >> tail;
	for (n = 0; n < tail && n < in->end - in->next && (in->next[n] & 0xc0) == 0x80; n++)
		code = code << 6 | (in->next[n] & 0x3f);
	if (!tail || n < tail)
		return first >= 0x91 && first <= 0x94 ? curly[first - 0x91] : first;
	in->next += tail;
	return code;
}

static char *put_utf8(char *out, unsigned int code)
{
	int tail = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);

	*out++ = (tail ? 0xff80 >> tail : 0) | code >> 6 * tail;
	while (tail--)
		*out++ = 0x80 | (code >> 6 * tail & 0x3f);
	return out;
}

/* Returns UTF-8, for the caller to free. What cannot be text, such as a NUL, becomes a DEL. */
char *decode(const unsigned char *data, size_t size)
{
	struct source in = { data, data + size, -1 };
	char *text = malloc(3 * size + 1), *out = text;
	unsigned int code, last = 0;

	if (!text)
		out_of_memory();
	if (size >= 2 && data[0] + data[1] == 0xfe + 0xff)
		in.high_byte = data[0] == 0xff;

	for (; in.next < in.end; last = code) {
		code = in.high_byte < 0 ? next_utf8(&in) : next_utf16(&in);

		/* Drop the invisible marks that editors and web pages leave, and a CRLF's LF. */
		if (code == BYTE_ORDER_MARK || code == ZERO_WIDTH || code == DOS_EOF ||
		    (code == '\n' && last == '\r'))
			continue;
		out = put_utf8(out, code == '\r' ? '\n' : code == NO_BREAK_SPACE ? ' ' :
				    code ?: NOT_TEXT);
	}
	*out = '\0';
	return text;
}

/* The text of the file at @path, for the caller to free; NULL, with errno set, on failure. */
char *decode_file(const char *path)
{
	FILE *in = fopen(path, "re");
	unsigned char *data = NULL;
	struct stat status;
	char *text = NULL;

	if (!in)
		return NULL;
	if (!fstat(fileno(in), &status))
		data = malloc(status.st_size + 1);
	if (data) {
		size_t size = fread(data, 1, status.st_size, in);

		text = ferror(in) ? NULL : decode(data, size);
	}
	fclose(in);
	free(data);
	return text;
}
