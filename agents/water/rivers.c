/* Lays each drawn river down its course until it meets other water. */
#include "agents/locks/waters.h"
#include "agents/noise.h"
#include "agents/offers.h"
#include "agents/water/sketches.h"
#include "agents/water/steps.h"

#define WORTH_A_WORD 250.0 /* metres of river added or left out, below which nothing is said */
#define SPRING_WIDTH 0.14  /* as a share of the full width */
#define OUTLET_WIDTH 7.0
#define WAY_CELL 32.0

typedef struct
{
  LwLand *land;
  const GPtrArray *locks;
  const LwGrid *coarse; /* the ground, for finding ways */
  const char *source;
  LwCourse course;
  double full_at;       /* metres from the spring at which it has its full width */
  const LwLine *sketch; /* of the stretch being followed, which starts at `sketch_along` */
  double sketch_along, along, head_along;
  guint *laid;    /* reaches so far from this source */
  LwReach *reach; /* the one being laid, or NULL before it has left the water that it starts in */
  int from_lake;
  gboolean starts_in_lake, drawn;
} River;

static double
width_here (const River *river, LwVec at)
{
  double grown = lw_min (river->along / river->full_at, 1);
  double share = lw_mix (river->starts_in_lake ? 0.7 : SPRING_WIDTH, 1, grown * (2 - grown));
  return lw_max (
      river->course.width * share
          * (1 + 0.16 * lw_noise (river->course.seed + 4, at, 5 * river->course.width + 20)),
      1);
}

static void
add_node (River *river, LwVec at)
{
  LwNode node = { at, NAN, width_here (river, at), river->along, NAN };
  if (!river->reach)
    {
      river->reach = lw_reach_new (river->source);
      river->reach->from_lake = river->from_lake;
      river->reach->head_along = river->head_along;
    }
  g_array_append_val (river->reach->nodes, node);
}

/* Below a confluence, the trunk carries both. */
static void
widen_trunk (LwWaters *waters, LwEnd end, double width)
{
  const LwReach *trunk = lw_waters_reach (waters, end.index);
  for (guint i = end.node + 1; i < trunk->nodes->len; i++)
    {
      LwNode *node = &lw_nodes (trunk)[i];
      node->width =
          sqrt (lw_square (node->width) + 0.5 * lw_square (width * lw_ease (0, 6, i - end.node)));
      waters->widest = lw_max (waters->widest, node->width);
    }
}

/* Returns whether the reach was kept. */
static gboolean
end_reach (River *river, LwEnd end)
{
  LwWaters *waters = river->land->waters;
  add_node (river, end.at);
  g_autoptr (LwReach) reach = g_steal_pointer (&river->reach);
  if (reach->nodes->len < 3 || lw_waters_feed (waters, end, reach->from_lake))
    return FALSE;
  reach->end = end;
  reach->drawn = river->drawn;
  reach->id = g_strdup_printf ("%s/river-%u", river->source, ++*river->laid);
  /* A lake's overflow was in the trunk's catchment before there was a lake. */
  if (end.kind == LW_END_RIVER && river->drawn)
    widen_trunk (waters, end, width_here (river, end.at));
  lw_trails_add (river->land->trails, LW_AGENT_RIVER, lw_reach_line (reach));
  lw_waters_add_reach (waters, g_steal_pointer (&reach));
  return TRUE;
}

static guint
last_in_lake (const LwWaters *waters, const LwLine *line, guint i, guint lake)
{
  for (guint n = line->len - 1; n > i; n--)
    if (lw_lake_inside (lw_waters_lake (waters, lake), lw_points (line)[n]) > 0)
      return n;
  return i;
}

/* Follows the line through any lakes. Returns where it stopped, and sets `*stop` to that point. */
static LwEnd
follow (River *river, const LwLine *line, guint *stop)
{
  const LwWaters *waters = river->land->waters;
  const LwVec *p = lw_points (line);
  LwEnd end = { LW_END_NONE };
  for (guint i = river->reach ? 1 : 0; i < line->len; i++)
    {
      *stop = i;
      river->along = lw_max (
          river->along, river->sketch_along + lw_line_nearest (river->sketch, FALSE, p[i]).along);
      end = lw_waters_meet (waters, river->land->shore, p[i], width_here (river, p[i]));
      if (end.kind == LW_END_NONE)
        {
          add_node (river, p[i]);
          continue;
        }
      if (river->reach)
        {
          gboolean springs_at_the_shore =
              river->reach->nodes->len < 8 && river->from_lake < 0 && line->len - i > 30;
          if (springs_at_the_shore)
            g_clear_pointer (&river->reach, lw_reach_unref);
          else
            {
              if (end.kind == LW_END_RIVER && lw_distance (p[i], end.at) > 1)
                add_node (river, p[i]);
              if (end_reach (river, end) && end.kind != LW_END_LAKE)
                return end;
            }
        }
      river->from_lake = -1;
      if (end.kind != LW_END_LAKE)
        continue;
      *stop = i = last_in_lake (waters, line, i, end.index);
      river->head_along = river->along;
      river->from_lake = (int) end.index;
      if (i + 1 < line->len)
        add_node (river, p[i]);
    }
  return end;
}

/* Starts the way from a little upstream, so that the turn into it is a curve like any other. */
static void
back_up (LwReach *reach, LwLine *way, double distance)
{
  if (!reach)
    return;
  while (way->len > 2 && lw_distance (lw_points (way)[0], lw_points (way)[1]) < distance)
    g_array_remove_index (way, 1);
  guint kept = reach->nodes->len;
  while (kept > 2 && lw_distance (lw_nodes (reach)[kept - 1].at, lw_points (way)[0]) < distance)
    kept--;
  g_array_set_size (reach->nodes, kept);
  g_array_prepend_val (way, lw_nodes (reach)[kept - 1].at);
}

/* Takes a river that stands on dry land, or in a lake, on to other water. Returns the distance. */
static double
complete (River *river, const LwLine *so_far)
{
  g_autoptr (LwLine) way = lw_way_to_water (river->land, river->coarse, so_far, river->from_lake);
  double before = river->sketch_along = river->along;
  river->sketch = way;
  if (way)
    {
      LwCourse course = river->course;
      course.corridor = 60 + 4 * course.width;
      back_up (river->reach, way, 0.6 * course.corridor);
      g_autoptr (LwLine) line = lw_course_follow (&course, way, river->land->height);
      lw_locks_steer (river->locks, river->source, line);
      guint stop = 0;
      follow (river, line, &stop);
    }
  g_clear_pointer (&river->reach, lw_reach_unref);
  river->sketch = NULL;
  return river->along - before;
}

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
  River river = { .land = land,
                  .coarse = coarse,
                  .locks = work->run->locks,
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
        _("A river cannot cross itself, so its loop is left out. Untangle its line."));
  river.sketch = near;
  g_autoptr (LwLine) line = lw_course_follow (&course, near, land->height);
  lw_locks_steer (river.locks, feature->id, line);
  LwEnd end = follow (&river, line, &stop);
  double sketch_along = river.sketch_along;
  if (river.reach)
    {
      double added = complete (&river, line);
      if (added > WORTH_A_WORD)
        lw_problems_add (land->problems, LW_NOTE, feature->id, NULL, lw_line_last (line),
                         _("This river ended on dry land, so it is carried on for %.0f m to other water or the world's edge."),
                            added);
    }
  else if (length_on_land (land, line, stop) > WORTH_A_WORD + course.corridor / 2)
    {
      const char *other =
          end.kind == LW_END_RIVER ? lw_waters_reach (land->waters, end.index)->source : NULL;
      lw_problems_add (land->problems, LW_CONFLICT, feature->id, other, end.at,
                       other
                       ? _("Rivers cannot cross, so the first joins the second here, and its last %.0f m are left out. Draw the rest as a river of its own.")
                       : _("This river leaves the land here, and its last %.0f m are left out. Move it inland, or draw the rest as a river of its own."),
                            length_on_land (land, line, stop));
    }
  if (land->waters->reaches->len == first_reach)
    {
      lw_problems_add (land->problems, LW_CONFLICT, feature->id, NULL, lw_feature_middle (feature),
                       _("This river has no dry land to run over. Move it, or make it longer."));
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

  River river = { .land = land,
                  .coarse = coarse,
                  .locks = locks,
                  .source = lake->source,
                  .course = { width, 0.6, INFINITY, lw_hash_text (land->seed, lake->source) },
                  .full_at = 500,
                  .laid = &laid,
                  .from_lake = (int) index,
                  .starts_in_lake = TRUE };
  complete (&river, middle);
  if (laid == 0 && lw_box_holds (lw_box_grow (land->box, -2 * lake->girth), lw_line_last (middle)))
    lw_problems_add (land->problems, LW_NOTE, lake->source, NULL, lw_line_last (middle),
                     _("No way out was found for this lake's water. Draw a river from it."));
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
  River river = { .land = land,
                  .locks = locks,
                  .coarse = coarse,
                  .source = lock->id,
                  .course = { last->width, 0.6, INFINITY, lw_hash_point (land->seed, last->at) },
                  .full_at = 1,
                  .sketch = line,
                  .laid = laid,
                  .from_lake = -1,
                  .starts_in_lake = TRUE };
  guint stop = 0;
  follow (&river, line, &stop);
  if (river.reach)
    complete (&river, line);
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
