/* Numbers as they stand in files and on the command line: the same in every locale. */
#pragma once

#include <glib.h>

/* Takes one finite decimal number, with any spaces round it. */
gboolean lw_number_parse (const char *text, double *number, GError **error);
/* Takes just `count` of them, with commas between. */
gboolean lw_numbers_parse (const char *text, guint count, double *numbers);
/* Appends the shortest text that reads back as the same number. */
void lw_number_append (GString *text, double number);
/* Rounds to a number of parts of one: 100 gives centimetres. */
double lw_number_round (double number, double parts);
/* Takes the spaces off both ends of UTF-8 text, no-break ones too, in place. Returns the text. */
char *lw_text_trim (char *text);
