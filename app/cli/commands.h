/* The commands of landwright-cli, and what they share. */
#pragma once

#include "agents/plan.h"
#include "formats/export/export.h"
#include "formats/world/world-file.h"

#include <stdio.h>

enum
{
  LW_EXIT_DONE,
  LW_EXIT_FAILED,
  LW_EXIT_USAGE,
  LW_EXIT_CONFLICT
};

typedef struct LwCommand LwCommand;

struct LwCommand
{
  const char *name, *arguments, *summary;
  /* Returns the exit status, or sets the error, whose code then gives it. argv[0] is the command.
   */
  int (*run) (const LwCommand *command, char **argv, GError **error);
};

extern const LwCommand lw_command_new, lw_command_import, lw_command_export, lw_command_check,
    lw_command_connect, lw_command_reroll, lw_command_lock, lw_command_tidy, lw_command_trace,
    lw_command_describe, lw_command_explore, lw_command_tune;

/* `world` is set to a new string: the one argument that is no option. NULL if it takes none. */
gboolean lw_parse_options (const LwCommand *command, char **argv, const GOptionEntry *entries,
                           char **world, GError **error);
/* The same for a command whose one argument is no world. If there is none, `word` is left NULL. */
gboolean lw_parse_options_and_word (const LwCommand *command, char **argv,
                                    const GOptionEntry *entries, char **word, GError **error);
/* `count` numbers with commas between them. `form` shows the user what is wanted. */
gboolean lw_parse_numbers (const char *option, const char *text, const char *form, guint count,
                           double *numbers, GError **error);
gboolean lw_parse_count (const char *option, const char *text, int lowest, int highest, int *count,
                         GError **error);
/* Does nothing if `seed` is NULL. */
gboolean lw_parse_seed (LwSettings *settings, const char *seed, GError **error);
/* Prints the file's warnings. */
LwWorld *lw_load_and_warn (const char *path, GError **error);
/* The same, for a command that goes on to lw_rewrite_world(). */
LwWorld *lw_load_to_rewrite (const char *path, LwStamp *stamp, GError **error);
/* Saves to `output`, or if that is NULL to `path`. It refuses to replace the file at `path`, by
 * whatever name, if that has changed since `stamp`. */
gboolean lw_rewrite_world (const LwWorld *world, const char *path, const LwStamp *stamp,
                           const char *output, GError **error);

/* The top layer for the kind that is generated and not locked, or else a new one. */
guint lw_layer_to_add_to (LwWorld *world, const LwKind *kind);

/* Uses every core, and is cancelled by Ctrl+C or a request to terminate, so that no half-written
 * file is left. */
LwJob lw_interruptible_job (void);
/* NULL, with an error, if it is interrupted. */
LwPlan *lw_generate_or_fail (const LwWorld *world, const LwJob *job, GError **error);
/* Checks the request, generates what the dungeon or arena needs, and writes it. */
gboolean lw_export_feature (const LwWorld *world, const char *id, const LwExport *export,
                            const LwJob *job, GPtrArray *notes, GError **error);
/* A new string: one line that tells of a problem. */
char *lw_problem_line (const LwProblem *problem);
