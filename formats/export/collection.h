/* A GeoJSON file being written, one feature to a line. Private to this folder.
 *
 * A feature is begun, given its properties, and ended with its geometry. */
#pragma once

#include "formats/export/placements.h"
#include "formats/export/writers.h"
#include "formats/json.h"

typedef struct
{
  const LwTask *task;
  GString *json; /* the feature so far */
  guint written;
} LwCollection;

/* FALSE if `box` lies outside the region asked for. `source` may be NULL. */
gboolean lw_collection_begin (LwCollection *collection, LwBox box, const char *kind, const char *id,
                              const char *source);
void lw_collection_number (LwCollection *collection, const char *name, double number);
/* The name and the designer's own properties of the feature that it was drawn as. */
void lw_collection_drawn (LwCollection *collection, const char *source);
/* Its angle, scale and asset, and those too if the designer placed it. */
void lw_collection_pose (LwCollection *collection, const LwPlacement *placement);

/* Finishes the feature in `json`, and leaves writing it to the caller. */
void lw_collection_put_point (LwCollection *collection, LwVec at, double height);
void lw_collection_end_point (LwCollection *collection, LwVec at, double height);
void lw_collection_end_line (LwCollection *collection, const LwLine *line, const double *heights);
/* Its holes are those among `others`, which may be NULL, that no smaller shape holds. */
void lw_collection_end_polygon (LwCollection *collection, const LwLine *outline,
                                const GPtrArray *others, double level);

gboolean lw_collect_trees (LwCollection *collection, GError **error);
void lw_collect_waters (LwCollection *collection);
void lw_collect_built (LwCollection *collection);
