/* Lays each drawn river down its course until it meets other water. */
#include "agents/locks/waters.h"
#include "agents/offers.h"
#include "agents/water/river.h"
#include "agents/water/sketches.h"

#define WORTH_A_WORD 250.0 /* metres of river added or left out, below which nothing is said */
#define OUTLET_WIDTH 7.0
#define WAY_CELL 32.0

static double
length_on_land (const LwLand *land, const LwLine *line, guint from)
{
  double length = 0;
  for (guint i = from + 1; i < line->len; i++)
    if (lw_box_holds (land->box, lw_points (line)[i])
        && lw_grid_at (land->shore, lw_points (line)[i]) > 0)
      length += lw_distance (lw_points (line)[i - 1], lw_points (line)[i]);
  return length;
}

static void
fix_heights (const LwWaters *waters, guint first_reach, const LwFeature *feature, double within)
{
  for (guint p = 0; p < feature->points->len; p++)
    {
      LwNode *nearest = NULL;
      double distance = within;
      for (guint r = first_reach;
           r < waters->reaches->len && !isnan (lw_feature_height (feature, p)); r++)
        for (guint i = 0; i < lw_waters_reach (waters, r)->nodes->len; i++)
          {
            LwNode *node = &lw_nodes (lw_waters_reach (waters, r))[i];
            if (lw_distance (node->at, lw_points (feature->points)[p]) < distance)
              {
                distance = lw_distance (node->at, lw_points (feature->points)[p]);
                nearest = node;
              }
          }
      if (nearest)
        nearest->fixed = lw_feature_height (feature, p);
    }
}

static void
lay_river (LwLandwork *work, const LwGrid *coarse, const LwSketch *sketch, guint *laid)
{
  LwLand *land = work->land;
  const LwFeature *feature = sketch->feature;
  LwCourse course = { sketch->width, lw_get (&feature->settings, "meander"),
                      lw_get (&feature->settings, "corridor"),
                      lw_feature_seed (feature, land->seed) };
  if (isnan (course.corridor))
    course.corridor = 160 + 5 * course.width;
  LwRiver river = { .land = land,
                    .coarse = coarse,
                    .locks = work->run->locks,
                    .upset = work->upset,
                    .source = feature->id,
                    .course = course,
                    .full_at = lw_clamp (0.7 * lw_line_length (sketch->line, FALSE), 1, 2500),
                    .laid = laid,
                    .from_lake = -1,
                    .drawn = TRUE };
  river.starts_in_lake = lw_waters_lake_at (land->waters, lw_points (sketch->line)[0], -60) >= 0;
  if (!lw_box_holds (lw_box_grow (land->box, -50), lw_points (sketch->line)[0]))
    river.sketch_along = river.full_at; /* it comes from beyond */

  guint first_reach = land->waters->reaches->len, stop = 0;
  g_autoptr (LwLine) near = lw_line_new ();
  for (guint i = 0; i < sketch->line->len; i++)
    lw_line_add (near, lw_box_nearest (lw_box_grow (land->box, land->box.x1 + land->box.y1),
                                       lw_points (sketch->line)[i]));
  g_autoptr (LwLine) plain = lw_line_copy (near);
  if (lw_line_untangle (plain)
      && lw_line_length (near, FALSE) - lw_line_length (plain, FALSE) > WORTH_A_WORD)
    lw_problems_add (
        land->problems, LW_CONFLICT, feature->id, NULL, lw_feature_middle (feature),
        _ ("A river cannot cross itself, so its loop is left out. Untangle its line."));
  river.sketch = near;
  g_autoptr (LwLine) line = lw_course_follow (&course, near, land->height);
  lw_locks_steer (river.locks, feature->id, NULL, course.width, line);
  LwEnd end = lw_river_follow (&river, line, &stop);
  double sketch_along = river.sketch_along;
  if (river.reach)
    {
      double added = lw_river_complete (&river, line);
      if (added > WORTH_A_WORD)
        lw_problems_add (land->problems, LW_NOTE, feature->id, NULL, lw_line_last (line),
                         _ ("This river ended on dry land, so it is carried on for %.0f m to other "
                            "water or the world's edge."),
                         added);
    }
  else if (length_on_land (land, line, stop) > WORTH_A_WORD + course.corridor / 2)
    {
      const char *other =
          end.kind == LW_END_RIVER ? lw_waters_reach (land->waters, end.index)->source : NULL;
      lw_problems_add (land->problems, LW_CONFLICT, feature->id, other, end.at,
                       other
                           ? _ ("Rivers cannot cross, so the first joins the second here, and its "
                                "last %.0f m are left out. Draw the rest as a river of its own.")
                           : _ ("This river leaves the land here, and its last %.0f m are left "
                                "out. Move it inland, or draw the rest as a river of its own."),
                       length_on_land (land, line, stop));
    }
  if (land->waters->reaches->len == first_reach)
    {
      lw_problems_add (land->problems, LW_CONFLICT, feature->id, NULL, lw_feature_middle (feature),
                       _ ("This river has no dry land to run over. Move it, or make it longer."));
      lw_offer_deletion (land->problems, feature->id);
    }
  lw_cap_levels (work, near, sketch_along, first_reach);
  fix_heights (land->waters, first_reach, feature, course.corridor + 50);
}

static gboolean
has_outlet (const LwWaters *waters, guint lake)
{
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    if (reach->from_lake == (int) lake)
      return TRUE;
  return FALSE;
}

static void
lay_outlet (LwLand *land, const GPtrArray *locks, const LwGrid *coarse, guint index)
{
  const LwLake *lake = lw_waters_lake (land->waters, index);
  g_autoptr (LwLine) middle = lw_line_new ();
  double width = lw_min (OUTLET_WIDTH, 2 + lake->girth / 20);
  guint laid = 0;
  LW_FOR_EACH (const LwReach, reach, land->waters->reaches)
    if (reach->end.kind == LW_END_LAKE && reach->end.index == index)
      width = lw_max (width, lw_nodes (reach)[reach->nodes->len - 1].width);
  LW_FOR_CELLS (lake->field, i)
    if (lake->field->v[i] >= lake->girth && middle->len == 0)
      lw_line_add (middle, lw_grid_position_of (lake->field, i));

  LwRiver river = { .land = land,
                    .coarse = coarse,
                    .locks = locks,
                    .source = lake->source,
                    .course = { width, 0.6, INFINITY, lw_hash_text (land->seed, lake->source) },
                    .full_at = 500,
                    .laid = &laid,
                    .from_lake = (int) index,
                    .starts_in_lake = TRUE };
  lw_river_complete (&river, middle);
  if (laid == 0 && lw_box_holds (lw_box_grow (land->box, -2 * lake->girth), lw_line_last (middle)))
    lw_problems_add (land->problems, LW_NOTE, lake->source, NULL, lw_line_last (middle),
                     _ ("No way out was found for this lake's water. Draw a river from it."));
}

/* A stream that leaves a lock for changed land may find a ridge in its way, so it gets a valley as
 * a river does. */
static void
lay_baked_stream (LwLand *land, const GPtrArray *locks, const LwGrid *coarse, const LwLock *lock,
                  const LwReach *stretch, guint *laid)
{
  const LwNode *last = &lw_nodes (stretch)[stretch->nodes->len - 1];
  if (lw_lock_inside (lock, last->at) > -LW_LOCK_MARGIN / 2
      || lw_waters_have_stretch (land->waters, stretch))
    return;
  g_autoptr (LwLine) line = lw_reach_line (stretch);
  LwRiver river = { .land = land,
                    .locks = locks,
                    .coarse = coarse,
                    .upset = TRUE,
                    .source = lock->id,
                    .course = { last->width, 0.6, INFINITY, lw_hash_point (land->seed, last->at) },
                    .full_at = 1,
                    .sketch = line,
                    .laid = laid,
                    .from_lake = -1,
                    .starts_in_lake = TRUE };
  guint stop = 0;
  lw_river_follow (&river, line, &stop);
  if (river.reach)
    lw_river_complete (&river, line);
}

void
lw_place_rivers (LwLandwork *work)
{
  LwLand *land = work->land;
  g_autoptr (LwGrid) coarse =
      lw_grid_coarsen (land->height, WAY_CELL * work->run->full_cell / LW_PLAN_CELL);
  g_autoptr (GPtrArray) sketches = lw_read_rivers (work);
  g_autofree guint *laid = g_new0 (guint, sketches->len + 1);
  LW_FOR_EACH (const LwSketch, sketch, sketches)
    {
      guint first = 0; /* the halves of a split river number their reaches together */
      while (((const LwSketch *) sketches->pdata[first])->feature != sketch->feature)
        first++;
      lay_river (work, coarse, sketch, &laid[first]);
    }
  for (guint lake = 0; lake < land->waters->lakes->len; lake++)
    if (!has_outlet (land->waters, lake))
      lay_outlet (land, work->run->locks, coarse, lake);
  LW_FOR_EACH (const LwLock, lock, work->run->locks)
    {
      guint count = 0;
      for (guint n = 0; n < lock->reaches->len && work->upset; n++)
        lay_baked_stream (land, work->run->locks, coarse, lock, lock->reaches->pdata[n], &count);
    }
}
