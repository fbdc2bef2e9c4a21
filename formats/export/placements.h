/* The trees, buildings and markers of an export, each with its pose and its name in the engine. */
#pragma once

#include "agents/forests/trees.h"
#include "agents/play/landmarks.h"
#include "formats/export/task.h"

/* What it points to lasts only for the call that it is handed to. */
typedef struct
{
  LwObjectKind kind;
  const char *type;  /* a species' id, a type of building, or of landmark, or "marker" */
  const char *asset; /* as lw_asset_name() gives it */
  const char *name;  /* the designer's, or empty */
  LwVec at;
  double ground;       /* a building's floor */
  double angle, scale; /* the first is the way it faces, in degrees anticlockwise from east */
  double width, depth, height; /* metres, with `scale` already in them; 0 for a marker */
  const LwFeature *object;     /* if the designer placed it */
  const LwTree *tree;          /* at most one of these two */
  const LwBuilding *building;
  const LwLandmark *landmark; /* if that is what a marker is; `object` is then its source */
} LwPlacement;

/* Hands on all whose places are in the task's region: markers, buildings, then trees, always in the
 * same order. Tiles side by side share none. It reports progress, and fails only if cancelled. */
typedef void (*LwPlacementFunc) (const LwPlacement *placement, gpointer data);
gboolean lw_for_each_placement (const LwTask *task, LwPlacementFunc take, gpointer data,
                                GError **error);

/* The first that is given of: the object's own asset, the export's for `of`, `usual`, the export's
 * for the whole kind, and the type. `object` and `usual` may be NULL. */
const char *lw_asset_name (const LwTask *task, LwObjectKind kind, const char *of,
                           const LwFeature *object, const char *usual);
/* They report nothing, and may be called on any thread. */
LwPlacement lw_place_tree (const LwTask *task, const LwTree *tree);
LwPlacement lw_place_building (const LwTask *task, const LwBuilding *building);
LwPlacement lw_place_marker (const LwTask *task, const LwFeature *object);
LwPlacement lw_place_landmark (const LwTask *task, const LwLandmark *landmark);

/* Hands on the trees of the task's region a few blocks at a time, so that millions take little
 * memory. `prepare` is called in parallel, with a new array of LwTree that it takes; what it
 * returns goes to `take`, in order. */
typedef gpointer (*LwPrepareTrees) (GArray *trees, gpointer data);
gboolean lw_for_each_grove (const LwTask *task, LwPrepareTrees prepare, GFunc take, gpointer data,
                            GError **error);
