/* Pieces of XML, for output that is streamed and must have the same bytes everywhere. */
#pragma once

#include <glib.h>

/* Reads back the same, as content or as an attribute's value. A character that XML cannot hold
 * becomes U+FFFD. */
void lw_markup_text (GString *xml, const char *text);
/* Rounded to at most that many decimals. */
void lw_markup_decimal (GString *xml, double number, int decimals);

/* Each appends ` name="value"`. A NULL text adds nothing, and a number has two decimals at most. */
void lw_markup_attribute (GString *xml, const char *name, const char *text);
void lw_markup_number (GString *xml, const char *name, double number);
void lw_markup_colour (GString *xml, const char *name, guint32 colour);
