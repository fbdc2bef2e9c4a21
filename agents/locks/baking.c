#include "agents/locks/baking.h"

#include "agents/forests/trees.h"
#include "agents/locks/packing.h"
#include "agents/locks/sampling.h"
#include "layers/error.h"
#include "layers/number.h"

#include <gio/gio.h>

#define SMALLEST 4.0    /* m² */
#define TREE_BAND 256.0 /* metres */

static void
note_edits (const LwPlan *plan, LwLock *lock)
{
  g_autoptr (GPtrArray) strokes = lw_world_collect (plan->world, &lw_kind_stroke);
  LW_FOR_EACH (const LwFeature, stroke, strokes)
    if (lw_boxes_touch (lw_box_grow (lw_line_box (stroke->points), lw_feature_radius (stroke)),
                        lock->box))
      g_hash_table_add (lock->edits, g_strdup (stroke->id));
  LW_FOR_EACH (const LwFeature, object, plan->objects)
    if (lw_box_holds (lw_box_grow (lock->box, LW_LOCK_SKIRT), lw_points (object->points)[0]))
      g_hash_table_add (lock->edits, lw_lock_name_object (object));
}

static gboolean
is_within (LwVec at, gconstpointer lock)
{
  return lw_lock_inside (lock, at) >= 0;
}

static gboolean
is_within_margin (LwVec at, gconstpointer lock)
{
  return lw_lock_inside (lock, at) >= -LW_LOCK_MARGIN;
}

/* Only a stretch that enters the lock itself is kept. */
static void
bake_reach (const LwReach *reach, LwLock *lock)
{
  const LwNode *nodes = lw_nodes (reach);
  for (guint first = 0, end = 0; first < reach->nodes->len; first = ++end)
    {
      gboolean enters = FALSE;
      for (; end < reach->nodes->len
             && lw_lock_inside (lock, nodes[end].at) >= -LW_LOCK_MARGIN - nodes[end].width / 2;
           end++)
        enters |= lw_lock_inside (lock, nodes[end].at) > -nodes[end].width;
      if (!enters || end - first < 2)
        continue;
      LwReach *stretch = lw_reach_new (reach->source);
      stretch->id = g_strdup (reach->id);
      g_array_append_vals (stretch->nodes, nodes + first, end - first);
      g_ptr_array_add (lock->reaches, stretch);
    }
}

static void
bake_waters (const LwWaters *waters, LwLock *lock)
{
  LW_FOR_EACH (const LwLake, lake, waters->lakes)
    LW_FOR_CELLS (lake->field, i)
      if (lake->field->v[i] > 0 && is_within (lw_grid_position_of (lake->field, i), lock))
        {
          g_array_append_vals (lock->lakes, &(LwLockedLake){ g_strdup (lake->source), lake->level },
                               1);
          break;
        }
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    bake_reach (reach, lock);
}

static void
bake_road (const LwWay *way, LwLock *lock)
{
  g_autoptr (GPtrArray) parts = lw_way_parts (way, is_within_margin, lock);
  for (guint n = parts->len; n > 0; n--)
    {
      const LwLine *line = ((const LwWay *) parts->pdata[parts->len - n])->line;
      gboolean enters = FALSE;
      for (guint i = 0; i < line->len; i++)
        enters |= is_within (lw_points (line)[i], lock);
      if (enters)
        g_ptr_array_add (lock->roads, g_ptr_array_steal_index (parts, parts->len - n));
    }
}

static LwTown *
town_for (LwLock *lock, const char *source)
{
  LW_FOR_EACH (LwTown, town, lock->towns)
    if (g_str_equal (town->source, source))
      return town;
  g_ptr_array_add (lock->towns, lw_town_new (source, lock->box));
  return lock->towns->pdata[lock->towns->len - 1];
}

static gboolean
touches (const LwLock *lock, const LwLine *outline)
{
  return lw_boxes_touch (lock->box, lw_line_box (outline))
         && lw_claim_touches (&(LwClaim){ .outline = lock->outline }, outline, 0);
}

static void
bake_parcels (const char *source, const GArray *parcels, LwLock *lock)
{
  for (guint n = 0; n < parcels->len; n++)
    {
      LwParcel parcel = g_array_index (parcels, LwParcel, n);
      if (!touches (lock, parcel.outline))
        continue;
      parcel.outline = lw_line_copy (parcel.outline);
      lw_town_add_parcel (town_for (lock, source), parcel);
    }
}

/* A building or a parcel that the outline cuts through is baked whole. */
static void
bake_town (const LwTown *town, LwLock *lock)
{
  LW_FOR_EACH (const LwWay, street, town->streets)
    {
      g_autoptr (GPtrArray) parts = lw_way_parts (street, is_within, lock);
      while (parts->len > 0)
        g_ptr_array_add (town_for (lock, town->source)->streets,
                         g_ptr_array_steal_index (parts, 0));
    }
  bake_parcels (town->source, town->parcels, lock);
  for (guint n = 0; n < town->buildings->len; n++)
    {
      LwBuilding building = g_array_index (town->buildings, LwBuilding, n);
      if (!touches (lock, building.outline))
        continue;
      g_array_ref (building.outline);
      lw_town_add_building (town_for (lock, town->source), building);
    }
  for (guint n = 0; n < town->piers->len; n++)
    if (is_within (g_array_index (town->piers, LwPier, n).from, lock))
      g_array_append_vals (town_for (lock, town->source)->piers,
                           &g_array_index (town->piers, LwPier, n), 1);
}

static int
name_index (LwLock *lock, const char *name)
{
  guint index = lock->names->len;
  if (name && !g_ptr_array_find_with_equal_func (lock->names, name, g_str_equal, &index))
    g_ptr_array_add (lock->names, g_strdup (name));
  return name ? (int) index : -1;
}

static int
south_first (gconstpointer a, gconstpointer b)
{
  const LwLockedTree *first = a, *second = b;
  return (first->at.y > second->at.y) - (first->at.y < second->at.y);
}

static void
bake_trees (const LwPlan *plan, const LwJob *job, LwLock *lock)
{
  LwBox box = lw_box_clip (lock->box, plan->land->box);
  for (int band = 0; box.y0 + band * TREE_BAND < box.y1 && !lw_job_cancelled (job); band++)
    {
      g_autoptr (GArray) trees =
          lw_trees_within (plan, (LwBox){ box.x0, box.y0 + band * TREE_BAND, box.x1,
                                          lw_min (box.y0 + (band + 1) * TREE_BAND, box.y1) });
      for (guint n = 0; n < trees->len; n++)
        {
          const LwTree *tree = &g_array_index (trees, LwTree, n);
          if (tree->object || !is_within (tree->at, lock))
            continue;
          LwLockedTree baked = { tree->at, tree->scale, tree->angle, tree->variant,
                                 name_index (lock, tree->plant->species->id) };
          baked.forest = name_index (lock, tree->source);
          g_array_append_val (lock->trees, baked);
        }
    }
  g_array_sort (lock->trees, south_first);
}

LwFeature *
lw_lock_bake (const LwPlan *plan, const LwLine *outline, const LwJob *job, double *cell,
              GError **error)
{
  LwBox box = lw_box_clip (lw_line_box (outline), plan->land->box);
  if (outline->len < 3 || lw_box_is_empty (box) || (box.x1 - box.x0) * (box.y1 - box.y0) < SMALLEST)
    {
      lw_fail_usage (error, _ ("the region has no area within the world, which is %.0f by %.0f m"),
                     plan->land->box.x1, plan->land->box.y1);
      return NULL;
    }
  g_autoptr (LwLock) lock = lw_lock_new ();
  g_autoptr (LwFeature) feature = lw_feature_new (&lw_kind_lock);
  for (guint i = 0; i < outline->len; i++)
    {
      LwVec at =
          lw_box_nearest (lw_box_grow (plan->land->box, LW_LOCK_SKIRT), lw_points (outline)[i]);
      lw_line_add (lock->outline,
                   (LwVec){ lw_number_round (at.x, 1000), lw_number_round (at.y, 1000) });
      lw_feature_insert_point (feature, i, lw_line_last (lock->outline), LW_AUTOMATIC);
    }
  lw_lock_measure (lock);
  note_edits (plan, lock);
  lw_sample_for_lock (plan, job, lock);
  bake_waters (plan->streams->waters, lock);
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    bake_road (road->way, lock);
  LW_FOR_EACH (const LwTown, town, plan->built)
    if (town != plan->placed)
      bake_town (town, lock);
  LW_FOR_EACH (const LwFarmland, farmland, plan->farmlands)
    bake_parcels (farmland->source, farmland->fields, lock);
  bake_trees (plan, job, lock);
  if (g_cancellable_set_error_if_cancelled (job->cancellable, error))
    return NULL;

  g_autofree char *base64 = lw_lock_pack (lock);
  if (!base64)
    {
      lw_fail (error, _ ("the region is too long to lock. Lock it in parts"));
      return NULL;
    }
  *cell = lock->height->cell;
  lw_feature_set_baked (feature, base64);
  return g_steal_pointer (&feature);
}
