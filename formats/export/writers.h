/* One function for each kind of exported file. Private to this folder. */
#pragma once

#include "formats/export/export.h"
#include "formats/map/labels/labels.h"
#include "formats/output.h"

typedef struct LwTask LwTask;

/* Fills `values`, with the top row north: floats, or a map's pixels. */
typedef void (*LwSampler) (const LwTask *task, LwWindow window, void *values);

struct LwTask
{
  const LwExport *export;
  const LwPlan *plan;
  const LwJob *job;
  LwWindow window;
  LwSampler sample;
  int mask;                /* which, among lw_mask_names() */
  const GPtrArray *labels; /* of a map */
  LwOutput *output;
  LwOutput *beside; /* a second file that goes with it, if the writer opened one */
  GPtrArray *notes;
};

void lw_sample_height (const LwTask *task, LwWindow window, void *values);
void lw_sample_map (const LwTask *task, LwWindow window, void *values);
void lw_sample_mask (const LwTask *task, LwWindow window, void *values);
/* A new array of LwLabel, for the task's `labels`. */
GPtrArray *lw_place_map_names (const LwTask *task);
/* A mask's value as a share of white. */
double lw_mask_shade (int mask, double value);

/* Samples the whole window in parallel, a band at a time, and hands on its rows from the north.
 * So an export of any size takes little memory. `take` returns FALSE if it could not write. */
typedef gboolean (*LwRowFunc) (const void *row, gpointer data);
gboolean lw_for_each_row (const LwTask *task, LwRowFunc take, gpointer data, GError **error);

/* Turns heights into 16 bits. */
typedef struct
{
  double lowest, highest;
  guint64 clipped;
} LwScale;

LwScale lw_scale_choose (const LwTask *task);
guint16 lw_scale_apply (LwScale *scale, float height);
/* Reports any clipping, and writes NAME.json beside the heightmap. */
gboolean lw_scale_describe (const LwScale *scale, LwTask *task, GError **error);

gboolean lw_write_tiff (LwTask *task, GError **error);
gboolean lw_write_height_png (LwTask *task, GError **error);
gboolean lw_write_mask_png (LwTask *task, GError **error);
gboolean lw_write_map_png (LwTask *task, GError **error);
gboolean lw_write_raw (LwTask *task, GError **error);
gboolean lw_write_geojson (LwTask *task, GError **error);
