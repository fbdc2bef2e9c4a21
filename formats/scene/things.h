/* A task's trees, buildings and markers, gathered so that they can be counted and sorted. */
#pragma once

#include "formats/export/placements.h"
#include "formats/scene/gltf.h"

/* Unlike a placement it lasts as long as the task does. */
typedef struct
{
  LwObjectKind kind;
  int variant;
  const char *type, *asset, *name;
  LwStance stance; /* an asset that faces south, which is +Z, is turned to face the right way */
  const LwFeature *object;
  const LwPlant *plant;
  const LwBuilding *building;
} LwThing;

typedef struct
{
  GArray *trees, *buildings, *markers; /* LwThing */
} LwThings;

/* Refuses more trees than a scene can hold. */
gboolean lw_things_gather (LwThings *things, const LwTask *task, GError **error);
void lw_things_clear (LwThings *things);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LwThings, lw_things_clear)

static inline const LwThing *
lw_thing (const GArray *things, guint index)
{
  return &g_array_index (things, LwThing, index);
}

/* Its name, or else the id of the one feature that it is; NULL if it has neither. */
static inline const char *
lw_thing_title (const LwThing *thing)
{
  if (*thing->name)
    return thing->name;
  return thing->object && thing->object->kind != &lw_kind_arena ? thing->object->id : NULL;
}

/* Whether the designer said what the engine calls it. */
static inline gboolean
lw_thing_is_mapped (const LwThing *thing)
{
  return !g_str_equal (thing->asset, thing->type);
}

/* Things of one block of ground, one species if they are trees, and one asset. */
typedef struct
{
  guint first, end;
  int col, row; /* of the block */
} LwBatch;

/* Sorts the things into batches, and returns a new array of those. `side` is a block's, in metres.
 */
GArray *lw_things_batch (GArray *things, double side);
/* A new mesh of all the buildings of a batch. */
LwMesh *lw_mesh_batch_of_buildings (const GArray *buildings, LwBatch batch);
