#include "agents/edits/stroke.h"
#include "agents/locks/overlay.h"
#include "agents/plan.h"

#define BUCKET 256.0
#define SMOOTHING 0.22 /* of the radius: the deviation of its blur */
#define MOST_SAMPLES 2.5e5

/* The ground as the earlier strokes left it, and as any lock that is older than this one has it. */
static LwTile *
ground_before (const LwPlan *plan, const LwFeature *stroke, LwWindow window)
{
  LwTile *tile = lw_plan_sculpted_tile (plan, window);
  LW_FOR_EACH (const LwLock, lock, plan->locks)
    if (!g_hash_table_contains (lock->edits, stroke->id))
      lw_lock_overlay (lock, plan->strokes, tile);
  return tile;
}

static double
height_before (const LwPlan *plan, const LwFeature *stroke, guint point)
{
  g_autoptr (LwTile) tile = ground_before (
      plan, stroke, (LwWindow){ lw_points (stroke->points)[point], { 1, 1 }, 0, 0, 1, 1 });
  return tile->height[0];
}

/* An even grade between the points that have heights. An end without one has the ground's. */
static GArray *
grade_ramp (const LwPlan *plan, const LwFeature *feature)
{
  GArray *ramp = g_array_copy (feature->heights);
  double *z = &g_array_index (ramp, double, 0);
  const LwVec *p = lw_points (feature->points);
  z[0] = isnan (z[0]) ? height_before (plan, feature, 0) : z[0];
  z[ramp->len - 1] =
      isnan (z[ramp->len - 1]) ? height_before (plan, feature, ramp->len - 1) : z[ramp->len - 1];
  for (guint first = 0, last = 1; last < ramp->len; first = last++)
    {
      double length = lw_distance (p[first], p[last]) + 1e-9, along = 0;
      for (; isnan (z[last]); last++)
        length += lw_distance (p[last], p[last + 1]);
      for (guint i = first + 1; i < last; i++)
        {
          along += lw_distance (p[i - 1], p[i]);
          z[i] = lw_mix (z[first], z[last], along / length);
        }
    }
  return ramp;
}

static void
clear_grid (gpointer grid)
{
  g_free (((LwGrid *) grid)->v);
}

static void
unref_grid (gpointer grid)
{
  g_atomic_rc_box_release_full (grid, clear_grid);
}

/* Sets `key` to a hash of all that it depends on. */
static LwGrid *
smooth_ground (const LwRun *run, const LwPlan *plan, const LwStroke *stroke, LwHash *key)
{
  double deviation = SMOOTHING * stroke->radius, cell = deviation / 2;
  LwBox box = lw_box_grow (stroke->reach, 4 * deviation);
  while ((box.x1 - box.x0) * (box.y1 - box.y0) > MOST_SAMPLES * cell * cell)
    cell *= 2;
  *key = lw_hash (lw_feature_hash (stroke->feature),
                  lw_marks_within (plan->marks, lw_box_grow (box, cell)));
  LwGrid *kept = lw_cache_find (run->cache, *key);
  if (!kept)
    {
      g_autoptr (LwGrid) ground = lw_grid_new (box, cell);
      g_autoptr (LwTile) tile = ground_before (plan, stroke->feature, lw_window_of_grid (ground));
      memcpy (ground->v, tile->height, lw_grid_count (ground) * sizeof (float));
      g_autoptr (LwGrid) blurred = lw_grid_blur (ground, lw_max (deviation, cell));
      kept = g_atomic_rc_box_dup (sizeof *kept, blurred);
      kept->v = g_memdup2 (blurred->v, lw_grid_count (kept) * sizeof (float));
      lw_cache_keep (run->cache, *key, kept, lw_grid_count (kept) * sizeof (float), unref_grid);
    }
  return g_atomic_rc_box_acquire (kept);
}

/* Piece by piece, so that drawing a stroke longer leaves the marks of its earlier part alone. */
static void
mark (const LwStroke *stroke, LwHash hash, LwPlan *plan)
{
  const LwLine *path = stroke->feature->points;
  const GArray *thirds = stroke->ramp ? stroke->ramp : stroke->feature->heights;
  gboolean shapes = stroke->tool < LW_PAINT || stroke->tool == LW_ERASE;
  for (guint i = 0; i < path->len; i++)
    {
      guint before = i > 0 ? i - 1 : 0;
      LwVec a = lw_points (path)[before], b = lw_points (path)[i];
      LwHash piece = lw_hash (lw_hash_point (lw_hash_point (hash, a), b), i);
      piece = lw_hash_point (piece, (LwVec){ g_array_index (thirds, double, before),
                                             g_array_index (thirds, double, i) });
      lw_marks_chain (plan->marks, lw_box_around (a, b, stroke->radius), piece);
      if (shapes)
        plan->strokes->hash = lw_hash (plan->strokes->hash, piece);
    }
}

static void
add_stroke (const LwRun *run, LwPlan *plan, const LwFeature *feature)
{
  const LwSettings *settings = &feature->settings;
  LwStroke stroke = { feature, lw_get_int (settings, "tool"), lw_get (settings, "radius"),
                      lw_get (settings, "strength"), 1 - lw_get (settings, "falloff") };
  LwHash ground = 0;
  stroke.value = stroke.tool == LW_FLATTEN
                     ? lw_get (settings, "height")
                     : lw_get (settings, "amount") * (stroke.tool == LW_LOWER ? -1 : 1);
  stroke.choice = lw_get_int (settings, stroke.tool == LW_PAINT ? "cover" : "type");
  stroke.seed = lw_feature_seed (feature, 0); /* what the hand did is the same under any seed */
  stroke.reach = lw_box_grow (lw_line_box (feature->points), stroke.radius);
  if (isnan (stroke.value))
    stroke.value = height_before (plan, feature, 0);
  if (stroke.tool == LW_RAMP)
    stroke.ramp = grade_ramp (plan, feature);
  if (stroke.tool == LW_SMOOTH)
    stroke.smoothed = smooth_ground (run, plan, &stroke, &ground);
  mark (&stroke, lw_hash_number (lw_settings_hash (settings, stroke.seed ^ ground), stroke.value),
        plan);
  lw_buckets_add (plan->strokes->index, stroke.reach, plan->strokes->list->len);
  g_array_append_val (plan->strokes->list, stroke);
}

static void
clear_stroke (gpointer data)
{
  LwStroke *stroke = data;
  g_clear_pointer (&stroke->ramp, g_array_unref);
  g_clear_pointer (&stroke->smoothed, unref_grid);
}

void
lw_lay_strokes (const LwRun *run, LwPlan *plan)
{
  g_autoptr (GPtrArray) features = lw_world_collect (run->world, &lw_kind_stroke);
  plan->strokes = g_new (LwStrokes, 1);
  *plan->strokes = (LwStrokes){ g_array_new (FALSE, FALSE, sizeof (LwStroke)),
                                lw_buckets_new (run->box, BUCKET), 0 };
  g_array_set_clear_func (plan->strokes->list, clear_stroke);
  LW_FOR_EACH (const LwFeature, feature, features)
    add_stroke (run, plan, feature);
}

void
lw_strokes_free (LwStrokes *strokes)
{
  g_array_unref (strokes->list);
  lw_buckets_free (strokes->index);
  g_free (strokes);
}

LwHash
lw_strokes_hash (const LwStrokes *strokes)
{
  return strokes->hash;
}

gboolean
lw_strokes_tend_trees (const LwStrokes *strokes, LwBox box)
{
  g_autoptr (GArray) near = lw_buckets_find (strokes->index, box);
  for (guint n = 0; n < near->len; n++)
    {
      LwStrokeTool tool = lw_strokes_nth (strokes, g_array_index (near, guint, n))->tool;
      if (tool == LW_PLANT || tool == LW_FELL)
        return TRUE;
    }
  return FALSE;
}

const char *
lw_strokes_guardian (const LwStrokes *strokes, LwVec at)
{
  g_autoptr (GArray) near = lw_buckets_find (strokes->index, lw_box_around (at, at, 0));
  for (guint n = near->len; n > 0; n--)
    {
      const LwStroke *stroke = lw_strokes_nth (strokes, g_array_index (near, guint, n - 1));
      if (lw_stroke_guards (stroke)
          && lw_line_nearest (stroke->feature->points, FALSE, at).distance
                 < lw_stroke_guarded (stroke))
        return stroke->feature->id;
    }
  return NULL;
}
