/* Pieces of JSON, for output that is streamed or must have the same bytes everywhere. */
#pragma once

#include <glib.h>

/* With its quotes. */
void lw_json_string (GString *json, const char *text);
/* Each appends `, "name": value`, leaving the comma out after an opening brace. A NULL text adds
 * nothing. */
void lw_json_key (GString *json, const char *name);
void lw_json_text (GString *json, const char *name, const char *text);
void lw_json_number (GString *json, const char *name, double number);
/* A feature's own properties as an object. Of two with one name, the first counts. */
void lw_json_properties (GString *json, const GPtrArray *properties);
