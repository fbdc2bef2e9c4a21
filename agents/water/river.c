#include "agents/water/river.h"

#include "agents/locks/waters.h"
#include "agents/noise.h"

#define SPRING_WIDTH 0.14 /* as a share of the full width */

static double
width_here (const LwRiver *river, LwVec at)
{
  double grown = lw_min (river->along / river->full_at, 1);
  double share = lw_mix (river->starts_in_lake ? 0.7 : SPRING_WIDTH, 1, grown * (2 - grown));
  return lw_max (
      river->course.width * share
          * (1 + 0.16 * lw_noise (river->course.seed + 4, at, 5 * river->course.width + 20)),
      1);
}

static void
add_node (LwRiver *river, LwVec at)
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
end_reach (LwRiver *river, LwEnd end)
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

LwEnd
lw_river_follow (LwRiver *river, const LwLine *line, guint *stop)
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

/* Starts the way from a little upstream, so that the turn into it is a curve like any other.
 * Returns how many of the reach's nodes are kept. */
static guint
back_up (const LwRiver *river, LwLine *way, double distance, gboolean from_locks)
{
  const LwReach *reach = river->reach;
  if (!reach)
    return 0;
  while (way->len > 2 && lw_distance (lw_points (way)[0], lw_points (way)[1]) < distance)
    g_array_remove_index (way, 1);
  guint kept = reach->nodes->len;
  while (kept > 2 && lw_distance (lw_nodes (reach)[kept - 1].at, lw_points (way)[0]) < distance
         && (from_locks
             || !lw_locks_reach (river->locks, lw_nodes (reach)[kept - 1].at, river->course.width)))
    kept--;
  g_array_prepend_val (way, lw_nodes (reach)[kept - 1].at);
  return kept;
}

/* FALSE, with nothing laid, if it would run through a lock and is not `walled` off from them yet.
 */
static gboolean
go_on (LwRiver *river, const LwLine *so_far, const LwGrid *walled)
{
  g_autoptr (LwLine) way =
      lw_way_to_water (river->land, walled ? walled : river->coarse, so_far, river->from_lake);
  LwCourse course = river->course;
  guint stop = 0;
  if (!way)
    return TRUE;
  course.corridor = 60 + 4 * course.width;
  guint kept = back_up (river, way, 0.6 * course.corridor, !river->upset && !walled);
  g_autoptr (LwLine) line = lw_course_follow (&course, way, river->land->height);
  if (!lw_locks_steer (river->locks, river->source, so_far, course.width, line) && !walled)
    return FALSE;
  if (river->reach)
    g_array_set_size (river->reach->nodes, kept);
  river->sketch = way;
  lw_river_follow (river, line, &stop);
  river->sketch = NULL;
  return TRUE;
}

double
lw_river_complete (LwRiver *river, const LwLine *so_far)
{
  double before = river->sketch_along = river->along;
  if (!go_on (river, so_far, NULL))
    {
      g_autoptr (LwGrid) walled = lw_locks_wall_off (river->locks, river->coarse);
      go_on (river, so_far, walled);
    }
  g_clear_pointer (&river->reach, lw_reach_unref);
  return river->along - before;
}
