/* The changes that hand edits and locks must come through, and ways to compare what stands. */
#pragma once

#include "agents/forests/trees.h"
#include "tests/core/ways.h"

typedef enum
{
  NEW_SEED,
  RANGE_MOVED,
  RELOADED,
  CHANGES
} Change;

/* The range is moved so that it stands on `place`. The world must have one called "range". */
static inline LwPlan *
plan_after (const LwWorld *world, Change change, LwVec place)
{
  g_autofree char *text = lw_world_format (world);
  g_autoptr (LwWorld) changed = change == RELOADED ? world_from_text (text) : lw_world_copy (world);
  if (change == NEW_SEED)
    lw_set (&changed->settings, "seed", lw_get (&world->settings, "seed") + 1);
  if (change == RANGE_MOVED)
    {
      LwFeature *range = lw_world_edit_feature (changed, "range");
      LwVec shift = lw_sub (place, lw_feature_middle (range));
      for (guint i = 0; i < range->points->len; i++)
        lw_points (range->points)[i] = lw_add (lw_points (range->points)[i], shift);
    }
  return generate (changed);
}

/* Takes the feature. */
static inline LwWorld *
world_with (const LwWorld *world, LwFeature *feature)
{
  LwWorld *copy = lw_world_copy (world);
  lw_world_add_feature (copy, copy->layers->len - 1, feature);
  return copy;
}

static inline LwLine *
outline_of_box (LwBox box)
{
  LwConvex shape =
      lw_convex_rectangle (lw_box_centre (box), (LwVec){ 1, 0 }, box.x1 - box.x0, box.y1 - box.y0);
  return lw_convex_outline (&shape);
}

/* A new set of the places, to the centimetre, and the sizes of all the buildings and trees that lie
 * inside the box, or else outside it. */
static inline GHashTable *
list_objects (const LwPlan *plan, LwBox box, gboolean inside)
{
  GHashTable *found = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GArray) trees = lw_trees_within (plan, inside ? box : plan->land->box);
  for (guint n = 0; n < trees->len; n++)
    {
      const LwTree *tree = &g_array_index (trees, LwTree, n);
      if (lw_box_holds (box, tree->at) == inside)
        g_hash_table_add (found, g_strdup_printf ("%s %d %d %d", tree->plant->species->id,
                                                  lw_floor (tree->at.x / LW_TREE_CELL),
                                                  lw_floor (tree->at.y / LW_TREE_CELL),
                                                  (int) tree->angle));
    }
  LW_FOR_EACH (const LwTown, town, plan->built)
    for (guint n = 0; n < town->buildings->len; n++)
      {
        const LwBuilding *building = &g_array_index (town->buildings, LwBuilding, n);
        LwVec at = building->body.p[0];
        if (lw_box_holds (box, at) == inside)
          g_hash_table_add (found,
                            g_strdup_printf ("building %.0f %.0f %.0f", round (at.x * 1000) / 10,
                                             round (at.y * 1000) / 10, building->height));
      }
  return found;
}

/* How many are in only one of the two. It takes both sets. */
static inline guint
count_differences (GHashTable *first, GHashTable *second)
{
  g_autoptr (GList) keys = g_hash_table_get_keys (first);
  guint count = g_hash_table_size (first) + g_hash_table_size (second);
  for (const GList *key = keys; key; key = key->next)
    count -= 2 * g_hash_table_contains (second, key->data);
  g_hash_table_unref (first);
  g_hash_table_unref (second);
  return count;
}

/* The share of the samples inside the box, or else outside it, that differ by more than `by`. */
static inline double
share_changed (const LwPlan *before, const LwPlan *after, LwBox box, gboolean inside,
               double spacing, double by)
{
  g_autoptr (LwTile) old = tile_over (before, inside ? box : before->land->box, spacing);
  g_autoptr (LwTile) now = lw_plan_tile (after, old->window);
  LwSpan all = lw_window_all (&old->window);
  double changed = 0, count = 0;
  LW_FOR_SPAN (all, col, row)
    if (lw_box_holds (box, lw_window_position (&old->window, col, row)) == inside)
      {
        gsize i = lw_window_index (&old->window, col, row);
        changed += fabsf (old->height[i] - now->height[i]) > by;
        count++;
      }
  return changed / count;
}

/* The mean change of slope from one metre to the next, across the box's edges. */
static inline double
kink_at_edges (const LwPlan *plan, LwBox box)
{
  g_autoptr (LwLine) outline = outline_of_box (box);
  double sum = 0, count = 0;
  for (guint side = 0; side < 4; side++)
    for (int n = 1; n < 60; n++)
      {
        LwVec a = lw_points (outline)[side], b = lw_points (outline)[(side + 1) % 4],
              at = lw_between (a, b, n / 60.0), out = lw_left (lw_unit (lw_sub (a, b)));
        if (lw_probe (plan, at).bank >= LW_BANK_REACH
            && !lw_waters_river_near (plan->streams->waters, at, LW_BANK_REACH + 3).kind
            && !lw_claims_spot (plan->claims, LW_USE_TREE, at, 50, INFINITY).blocker)
          {
            sum += fabs (lw_plan_height_at (plan, lw_step (at, out, 1))
                         - 2 * lw_plan_height_at (plan, at)
                         + lw_plan_height_at (plan, lw_step (at, out, -1)));
            count++;
          }
      }
  return sum / count;
}
