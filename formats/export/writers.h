/* The writers of single files, which the presets use too. Each writes the task's window to its open
 * output, from its sampler. */
#pragma once

#include "formats/export/task.h"

void lw_sample_height (const LwTask *task, LwWindow window, void *values);
/* The ground's height where it is dry. */
void lw_sample_water_height (const LwTask *task, LwWindow window, void *values);
/* Three channels: east, north and up. */
void lw_sample_normal (const LwTask *task, LwWindow window, void *values);
void lw_sample_map (const LwTask *task, LwWindow window, void *values);
void lw_sample_mask (const LwTask *task, LwWindow window, void *values);
/* The share of a sample that roads, streets and squares cover. */
double lw_paved_share (const LwPlan *plan, const LwWindow *window, LwVec at);
/* A mask's value as a share of white. */
double lw_mask_shade (int mask, double value);

/* Turns heights into 16 bits. */
typedef struct
{
  double lowest, highest;
  double divisor; /* the value that would stand for `highest` */
  guint64 *clipped;
} LwScale;

/* One range for all of the task's tiles, with a divisor of 65535. */
LwScale lw_task_scale (LwTask *task);
guint16 lw_scale_apply (const LwScale *scale, float height);
/* Writes NAME.json beside the file just written. */
gboolean lw_scale_describe (const LwScale *scale, LwTask *task, GError **error);

gboolean lw_write_scaled_png (LwTask *task, const LwScale *scale, GError **error);
gboolean lw_write_scaled_raw (LwTask *task, const LwScale *scale, GError **error);
/* With NAME.json beside them. */
gboolean lw_write_height_png (LwTask *task, GError **error);
gboolean lw_write_height_raw (LwTask *task, GError **error);

/* From floats. */
gboolean lw_write_tiff (LwTask *task, GError **error);
gboolean lw_write_exr (LwTask *task, GError **error);
gboolean lw_write_asc (LwTask *task, GError **error);
gboolean lw_write_normal_png (LwTask *task, GError **error);
gboolean lw_write_mask_png (LwTask *task, GError **error);
/* From pixels. Their alpha is a channel like the others, not multiplied in. */
gboolean lw_write_rgb_png (LwTask *task, GError **error);
gboolean lw_write_rgba_png (LwTask *task, GError **error);

gboolean lw_write_map_png (LwTask *task, GError **error);
gboolean lw_write_geojson (LwTask *task, GError **error);
