/* The presets for Unity and Unreal, and the files that all engines' folders have. */
#pragma once

#include "formats/export/writers.h"

extern const LwPreset lw_preset_unity, lw_preset_unreal;

/* An engine's axes. x is always east. The origin is at sea level, under the corner of the whole
 * export from which both level axes rise. */
typedef struct
{
  double per_metre;
  gboolean z_is_up;   /* otherwise y is */
  gboolean southward; /* the other level axis */
  double east_yaw;    /* degrees: the yaw at which an asset faces east */
  gboolean clockwise; /* the way that a greater yaw turns it, seen from above */
} LwAxes;

typedef struct
{
  double x, y, z;
} LwPoint3;

/* Both are rounded, to a millimetre and to a hundredth of a degree in -180..180. */
LwPoint3 lw_axes_point (const LwAxes *axes, const LwTask *task, LwVec at, double height);
double lw_axes_yaw (const LwAxes *axes, double angle);

/* objects.csv, of one tile. docs/engines.md has the layout of these two. */
gboolean lw_write_objects (LwTask *task, const LwAxes *axes, GError **error);
/* splines.json, of the task's region. */
gboolean lw_write_splines (LwTask *task, const LwAxes *axes, GError **error);

/* The ground's layers are its covers, and then paving. Their 8-bit weights sum to 255. */
#define LW_GROUND_LAYERS (LW_COVERS + 1)
const char *lw_ground_layer_name (int layer);
/* Both write one tile's files, and take the task's progress from `from` to `to`. splat0.png and
 * splat1.png have four layers each; each weight-NAME.png has one. */
gboolean lw_write_splats (LwTask *task, double from, double to, GError **error);
gboolean lw_write_weights (LwTask *task, double from, double to, GError **error);

/* Appends `format`, in which each "%s" is a string and each "%g" a double, written the same in
 * every locale and to a millionth. For the texts that go with an export. */
void lw_readme_add (GString *text, const char *format, ...) G_GNUC_PRINTF (2, 3);
