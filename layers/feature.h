/* One thing that the designer drew. Once a world holds a feature it is never changed: an edit
 * changes a copy. */
#pragma once

#include "layers/geometry/line.h"
#include "layers/part.h"
#include "layers/source.h"

/* How far from the origin a point may lie, in metres. */
#define LW_FARTHEST_POINT 1e6

typedef struct
{
  const LwKind *kind;
  char *id;
  LwSettings settings;
  LwLine *points;
  GArray *heights;       /* a double for each point; LW_AUTOMATIC where it has none */
  GPtrArray *parts;      /* LwPart, in the order that they were made */
  GPtrArray *properties; /* the designer's own: name, value, …; or NULL. Their XML is in `kept`. */
  char *baked;           /* a lock's contents, as a GRefString of base64; or NULL */
  LwHash baked_hash;
  LwSource *source; /* the file that its `src` names, once that has been looked for; or NULL */
  LwKept kept;
} LwFeature;

LwFeature *lw_feature_new (const LwKind *kind);
LwFeature *lw_feature_copy (const LwFeature *feature);
LwFeature *lw_feature_ref (const LwFeature *feature);
void lw_feature_unref (LwFeature *feature);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwFeature, lw_feature_unref)

void lw_feature_set_baked (LwFeature *feature, const char *base64);
void lw_feature_insert_point (LwFeature *feature, guint index, LwVec at, double height);
void lw_feature_remove_point (LwFeature *feature, guint index);
static inline double
lw_feature_height (const LwFeature *feature, guint index)
{
  return g_array_index (feature->heights, double, index);
}

/* Takes the part, and returns it. It can be changed until the feature is handed on. */
LwPart *lw_feature_add_part (LwFeature *feature, LwPart *part);
/* Puts a copy in the place of a part, and returns that to be changed. */
LwPart *lw_feature_edit_part (LwFeature *feature, guint index);
/* The comments before it stay in the file. */
void lw_feature_remove_part (LwFeature *feature, guint index);
/* The last of a kind, or NULL. */
const LwPart *lw_feature_find_part (const LwFeature *feature, const LwPartKind *kind);

/* The radius of the brush that painted it, or 0. */
double lw_feature_radius (const LwFeature *feature);
gboolean lw_feature_is_outline (const LwFeature *feature);
guint lw_feature_fewest_points (const LwFeature *feature);
/* Whether it runs from one place to another, with no use for points between. */
gboolean lw_feature_has_two_ends (const LwFeature *feature);
/* Its name, or else its id. */
const char *lw_feature_title (const LwFeature *feature);
/* A place on it to point at. */
LwVec lw_feature_middle (const LwFeature *feature);

/* Of everything in it that bears on generation. */
LwHash lw_feature_hash (const LwFeature *feature);
/* Where its randomness comes from. Moving it does not change this. */
LwHash lw_feature_seed (const LwFeature *feature, LwHash world_seed);
/* A new id, from its kind and points. Each `attempt` gives another. */
char *lw_feature_make_id (const LwFeature *feature, guint attempt);
