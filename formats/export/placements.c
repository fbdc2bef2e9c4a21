#include "formats/export/placements.h"

#include "layers/exporting.h"
#include "layers/number.h"

#define BLOCK 512.0 /* metres */
#define BLOCKS_AT_ONCE 32

const char *
lw_asset_name (const LwTask *task, LwObjectKind kind, const char *of, const LwFeature *object,
               const char *usual)
{
  const LwAsset *asset = lw_exporting_find (task->export->exporting, kind, of);
  if (object && *lw_get_text (&object->settings, "asset"))
    return lw_get_text (&object->settings, "asset");
  if (!asset && usual && *usual)
    return usual;
  asset = asset ? asset : lw_exporting_find (task->export->exporting, kind, "");
  return asset ? asset->name : kind == LW_OBJECT_MARKER ? "marker" : of;
}

static LwPlacement
finish (const LwTask *task, LwPlacement placement, const char *id, const char *usual)
{
  const LwFeature *object = id ? lw_world_find (task->plan->world, id, NULL) : NULL;
  placement.object = object;
  placement.name = object ? lw_get_text (&object->settings, "name") : "";
  placement.asset = lw_asset_name (
      task, placement.kind, placement.kind == LW_OBJECT_MARKER ? placement.name : placement.type,
      object, usual);
  if (object)
    {
      placement.angle = lw_get (&object->settings, "angle");
      placement.scale = lw_get (&object->settings, "scale");
    }
  return placement;
}

LwPlacement
lw_place_tree (const LwTask *task, const LwTree *tree)
{
  const LwSpecies *species = tree->plant->species;
  return finish (task,
                 (LwPlacement){ .kind = LW_OBJECT_TREE,
                                .type = species->id,
                                .at = tree->at,
                                .ground = tree->ground,
                                .angle = floor (tree->angle),
                                .scale = tree->scale,
                                .width = 2 * lw_tree_radius (tree),
                                .depth = 2 * lw_tree_radius (tree),
                                .height = lw_tree_height (tree),
                                .tree = tree },
                 tree->object, lw_get_text (&species->settings, "asset"));
}

/* Its place is the middle of the least rectangle round it that faces as it does. */
LwPlacement
lw_place_building (const LwTask *task, const LwBuilding *building)
{
  LwVec ahead = building->facing, left = { -ahead.y, ahead.x };
  LwVec least = { INFINITY, INFINITY }, most = { -INFINITY, -INFINITY };
  for (guint i = 0; i < building->outline->len; i++)
    {
      LwVec corner = lw_points (building->outline)[i];
      LwVec own = { lw_dot (corner, ahead), lw_dot (corner, left) };
      least = (LwVec){ lw_min (least.x, own.x), lw_min (least.y, own.y) };
      most = (LwVec){ lw_max (most.x, own.x), lw_max (most.y, own.y) };
    }
  return finish (
      task,
      (LwPlacement){ .kind = LW_OBJECT_BUILDING,
                     .type = lw_building_types[building->type].name,
                     .at = lw_add (lw_scale (ahead, (least.x + most.x) / 2),
                                   lw_scale (left, (least.y + most.y) / 2)),
                     .ground = building->floor,
                     .angle = lw_number_round (lw_atan2 (ahead.y, ahead.x) / LW_DEGREE, 10),
                     .scale = 1,
                     .width = most.y - least.y,
                     .depth = most.x - least.x,
                     .height = building->height,
                     .building = building },
      building->object, NULL);
}

LwPlacement
lw_place_marker (const LwTask *task, const LwFeature *object)
{
  LwVec at = lw_points (object->points)[0];
  return finish (task,
                 (LwPlacement){ .kind = LW_OBJECT_MARKER,
                                .type = "marker",
                                .at = at,
                                .ground = lw_plan_height_at (task->plan, at) },
                 object->id, NULL);
}

LwPlacement
lw_place_landmark (const LwTask *task, const LwLandmark *landmark)
{
  const LwExporting *exporting = task->export->exporting;
  const LwAsset *asset =
      *landmark->name ? lw_exporting_find (exporting, LW_OBJECT_MARKER, landmark->name) : NULL;
  asset = asset ? asset : lw_exporting_find (exporting, LW_OBJECT_MARKER, landmark->type);
  double angle = lw_atan2 (landmark->facing.y, landmark->facing.x) / LW_DEGREE;
  return (LwPlacement){ .kind = LW_OBJECT_MARKER,
                        .type = landmark->type,
                        .asset = asset ? asset->name : landmark->type,
                        .name = landmark->name,
                        .at = landmark->at,
                        .ground = lw_plan_height_at (task->plan, landmark->at),
                        .angle = lw_number_round (angle, 10),
                        .scale = 1,
                        .object = landmark->source,
                        .landmark = landmark };
}

typedef struct
{
  const LwTask *task;
  LwPrepareTrees prepare;
  gpointer data;
  LwBox region;
  LwSpan blocks;
  int first;
  gpointer groves[BLOCKS_AT_ONCE];
} Batch;

static void
plant_block (int index, gpointer data)
{
  Batch *batch = data;
  int across = batch->blocks.col1 - batch->blocks.col0 + 1;
  int col = batch->blocks.col0 + (batch->first + index) % across,
      row = batch->blocks.row0 + (batch->first + index) / across;
  LwBox box = { col * BLOCK, row * BLOCK, (col + 1) * BLOCK, (row + 1) * BLOCK };
  GArray *trees = lw_trees_within (batch->task->plan, lw_box_clip (box, batch->region));
  batch->groves[index] = batch->prepare ? batch->prepare (trees, batch->data) : trees;
}

gboolean
lw_for_each_grove (const LwTask *task, LwPrepareTrees prepare, GFunc take, gpointer data,
                   GError **error)
{
  LwBox region = lw_box_clip (task->region, task->plan->land->box);
  if (lw_box_is_empty (region))
    return TRUE;
  LwSpan blocks = { lw_floor (region.x0 / BLOCK), lw_floor (region.y0 / BLOCK),
                    lw_floor (region.x1 / BLOCK), lw_floor (region.y1 / BLOCK) };
  int count = (blocks.col1 - blocks.col0 + 1) * (blocks.row1 - blocks.row0 + 1);
  for (int first = 0; first < count; first += BLOCKS_AT_ONCE)
    {
      Batch batch = { task, prepare, data, region, blocks, first };
      int now = MIN (BLOCKS_AT_ONCE, count - first);
      lw_job_for (task->job, now, plant_block, &batch);
      for (int n = 0; n < now; n++)
        if (batch.groves[n])
          take (batch.groves[n], data);
      if (!lw_task_progress (task, (double) (first + now) / count, error))
        return FALSE;
    }
  return TRUE;
}

typedef struct
{
  const LwTask *task;
  LwPlacementFunc take;
  gpointer data;
} Taker;

static void
hand_on_trees (gpointer grove, gpointer data)
{
  const Taker *taker = data;
  g_autoptr (GArray) trees = grove;
  for (guint n = 0; n < trees->len; n++)
    {
      LwPlacement placement = lw_place_tree (taker->task, &g_array_index (trees, LwTree, n));
      taker->take (&placement, taker->data);
    }
}

/* A tile's north and east edges are its neighbours', where it has any. */
static void
hand_on (const Taker *taker, LwPlacement placement)
{
  LwBox own = taker->task->region, whole = lw_window_box (&taker->task->whole);
  LwVec at = placement.at;
  if (lw_boxes_touch (own, lw_box_around (at, at, 0)) && (at.x < own.x1 || own.x1 >= whole.x1)
      && (at.y < own.y1 || own.y1 >= whole.y1))
    taker->take (&placement, taker->data);
}

gboolean
lw_for_each_placement (const LwTask *task, LwPlacementFunc take, gpointer data, GError **error)
{
  Taker taker = { task, take, data };
  LW_FOR_EACH (const LwFeature, object, task->plan->objects)
    if (lw_get_int (&object->settings, "kind") == LW_OBJECT_MARKER)
      hand_on (&taker, lw_place_marker (task, object));
  LW_FOR_EACH (const LwLandmark, landmark, task->plan->landmarks)
    hand_on (&taker, lw_place_landmark (task, landmark));
  LW_FOR_EACH (const LwTown, town, task->plan->built)
    for (guint n = 0; n < town->buildings->len; n++)
      hand_on (&taker, lw_place_building (task, &g_array_index (town->buildings, LwBuilding, n)));
  return lw_for_each_grove (task, NULL, hand_on_trees, &taker, error);
}
