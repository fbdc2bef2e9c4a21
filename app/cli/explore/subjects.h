/* What describe, explore and tune share: the options that name a subject, and how its values are
 * written. */
#pragma once

#include "agents/explore/subject.h"
#include "app/cli/commands.h"

/* What --vary calls a recipe's text. */
#define LW_TEXT_NAME "rules"

typedef struct
{
  char *generator, *world, *id, *threads;
  GStrv sets;

  /* Set by lw_load_subject(). */
  LwStamp stamp;
  LwKnobSet held; /* by --set */
  LwJob job;
} LwSubjectOptions;

/* clang-format off */
#define LW_SUBJECT_OPTIONS(options) \
  { "world", 0, 0, G_OPTION_ARG_FILENAME, &(options).world, \
    N_ ("The world to work on; a stock one unless given"), N_ ("WORLD") }, \
  { "feature", 0, 0, G_OPTION_ARG_STRING, &(options).id, \
    N_ ("Which of its features or species"), N_ ("ID") }, \
  { "set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &(options).sets, \
    N_ ("Give a parameter a value; may be repeated"), N_ ("NAME=VALUE") }, \
  { "threads", 0, 0, G_OPTION_ARG_STRING, &(options).threads, \
    N_ ("How many to use; the result is the same"), "N" }
/* clang-format on */

void lw_subject_options_clear (LwSubjectOptions *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LwSubjectOptions, lw_subject_options_clear)

/* Not yet prepared. NULL, with an error, if the options name none. */
LwSubject *lw_load_subject (const LwCommand *command, LwSubjectOptions *options, GError **error);
/* `lists` are those given to --vary. With none, the set is the usual knobs that are not held. */
gboolean lw_parse_varied (const LwSubject *subject, const LwSubjectOptions *options, GStrv lists,
                          gboolean with_text, LwKnobSet *varied, GError **error);
/* It is 0 if `text` is NULL. */
gboolean lw_parse_series (const char *text, guint64 *seed, GError **error);

/* As --set takes it; or with `json`, as a JSON value. */
void lw_append_value (GString *text, const LwParam *param, double value, gboolean json);
/* The number that a recipe gives a knob, even where it leaves that automatic. */
double lw_value_of_knob (const LwRecipe *recipe, const LwKnob *knob);
/* A metric, to six decimals. */
double lw_round_metric (double value);
/* One line on a terminal's standard error, which NULL wipes. */
void lw_show_progress (const char *line);
