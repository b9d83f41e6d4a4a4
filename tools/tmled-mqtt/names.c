// SPDX-License-Identifier: GPL-2.0-only
/* A user's text, made fit for a topic or a payload. */

#include <ctype.h>
#include <mosquitto.h>
#include <string.h>

#include "lib/util/decode.h"
#include "lib/util/files.h"
#include "lib/util/text.h"
#include "names.h"

/* Home Assistant refuses a longer state. */
#define MAX_CHARACTERS	255

/*
 * One level of a topic, in the characters that a discovery topic may have.
 * Other bytes become hex, so that labels in any script stay apart.
 */
char *topic_word(const char *text)
{
	char *word = format("%s", "");

	for (const unsigned char *c = (const unsigned char *)text; *c; c++) {
		if (isalnum(*c) || *c == '-')
			append(&word, "%c", *c);
		else if (*c == ' ' || *c == '_')
			append(&word, "_");
		else
			append(&word, "%02X", *c);
	}
	return word;
}

/* @text as UTF-8 that Home Assistant takes. The panel's own may be Latin-1, or no text at all. */
char *valid_text(const char *text)
{
	char *decoded = decode((const unsigned char *)text, strlen(text));
	char *valid = format("%s", "");
	const char *c = decoded;

	for (int count = 0; *c && count < MAX_CHARACTERS; count++) {
		int len = 1;

		while ((c[len] & 0xc0) == 0x80)
			len++;
		if (!mosquitto_validate_utf8(c, len))
			append(&valid, "%.*s", len, c);
		else
			append(&valid, "%c", *c == '\t' ? ' ' : '?');
		c += len;
	}
	free(decoded);
	return valid;
}
