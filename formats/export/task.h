/* An export under way, as its writers see it. */
#pragma once

#include "formats/bundle.h"
#include "formats/export/export.h"

struct LwTask
{
  const LwExport *export;
  const LwFormat *format; /* one of these two is NULL */
  const LwPreset *preset;
  const LwPlan *plan;
  const LwJob *job;
  GPtrArray *notes;

  LwWindow whole;     /* all the tiles together; its col0 and row0 are 0 */
  int tiles;          /* along each side; at least 1 */
  int tile_x, tile_y; /* the one being written, from the north-west */
  LwWindow window;    /* its part of `whole`. Neighbours share a row. */
  LwBox region;       /* whose features and objects it holds */

  LwBundle *bundle;
  LwOutput *output; /* the file being written */
  LwSampler sample;
  int channels;         /* of 32 bits, that it gives for each sample */
  gconstpointer data;   /* whatever the writer has prepared for its sampler */
  int mask;             /* which, among lw_mask_names() */
  gboolean south_first; /* the order of the rows from lw_for_each_row() */

  gboolean has_range; /* these are lw_task_scale()'s */
  double lowest, highest;
  guint64 clipped;

  int tiles_done, tiles_due;
  double step_from, step_to;
};

/* Finds the format or preset, and the samples, or else what is wrong with the request. */
gboolean lw_task_prepare (LwTask *task, const LwWorld *world, GError **error);
/* The samples of any tile. */
LwWindow lw_task_tile_window (const LwTask *task, int x, int y);

/* A new string, such as "height_x0_y1.raw"; or "height.raw", if the export is not cut. */
char *lw_task_tile_name (const LwTask *task, int x, int y, const char *stem, const char *extension);
/* A new string that is safe as a file's name anywhere, and differs for different texts, even where
 * letter case does not count. All of the designer's text passes through this on its way to a path.
 */
char *lw_safe_file_name (const char *text);

/* Each ends the file before, and makes another the task's `output`. `name` is within the preset's
 * folder, and may have a subfolder; without a preset it is a path. */
gboolean lw_task_open (LwTask *task, const char *name, GError **error);
gboolean lw_task_open_tile (LwTask *task, const char *stem, const char *extension, GError **error);
/* A whole file. */
gboolean lw_task_write_text (LwTask *task, const char *name, const char *text, GError **error);

/* Says which share of this tile's work comes next. At first it is 0 to 1. */
void lw_task_step (LwTask *task, double from, double to);
/* Reports how much of that step is done. FALSE, with the error set, if the export is cancelled. */
gboolean lw_task_progress (const LwTask *task, double done, GError **error);

/* Samples the task's window in parallel, a band at a time, and hands on its rows. So an export of
 * any size takes little memory. `take` returns FALSE if it could not write. */
typedef gboolean (*LwRowFunc) (const void *row, gpointer data);
gboolean lw_for_each_row (const LwTask *task, LwRowFunc take, gpointer data, GError **error);
