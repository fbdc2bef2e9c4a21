/* Finds where water left on dry land would go, by Dijkstra's search over a coarse ground. */
#include "agents/noise.h"
#include "agents/water/steps.h"
#include "layers/geometry/heap.h"

#define CLIMB_COST 40.0   /* metres of detour worth one metre of climbing */
#define HEIGHT_COST 0.25  /* more for each metre travelled, for each metre above the start */
#define SHUNNED_COST 30.0 /* more for each metre beside its own bed, or beside a lake above it */

/* The water at a cell, found with enough margin that no step passes any unseen. */
static LwEnd
water_at (const LwLand *land, LwVec at, double cell)
{
  LwEnd river = lw_waters_river_near (land->waters, at, 0.75 * cell);
  return river.kind ? river : lw_waters_meet (land->waters, land->shore, at, 0);
}

static LwLine *
trace_back (const LwGrid *ground, const guint *came_from, guint last, LwVec start, LwVec end)
{
  LwLine *way = lw_line_new ();
  lw_line_add (way, end);
  for (guint i = came_from[last]; came_from[i] != i; i = came_from[i])
    lw_line_add (way, lw_grid_position_of (ground, i));
  lw_line_add (way, start);
  lw_line_reverse (way);
  lw_line_smooth (way, 4);
  return way;
}

LwLine *
lw_way_to_water (const LwLand *land, const LwGrid *ground, const LwLine *so_far, int from_lake)
{
  g_autoptr (LwGrid) cost = lw_grid_like (ground);
  g_autoptr (LwGrid) shunned = lw_grid_like (ground);
  g_autofree guint *came_from = g_new0 (guint, lw_grid_count (ground));
  g_autoptr (LwHeap) heap = lw_heap_new ();
  LwVec start = lw_line_last (so_far);
  guint i = (guint) lw_grid_nearest (ground, start);
  double start_height = ground->v[i], reached = 0;

  for (guint n = 0; n < so_far->len; n++)
    {
      LwVec at = lw_points (so_far)[n];
      LwSpan span = lw_grid_span (
          ground, lw_box_around (at, at, lw_min (0.6 * lw_distance (at, start), 3 * ground->cell)));
      LW_FOR_SPAN (span, col, row)
        shunned->v[lw_grid_index (ground, col, row)] = SHUNNED_COST;
    }
  LW_FOR_EACH (const LwLake, lake, land->waters->lakes)
    {
      LwSpan span =
          lw_grid_span (ground, lake->level > start_height && (int) lake_index != from_lake
                                    ? lw_grid_box (lake->field)
                                    : LW_NO_BOX);
      LW_FOR_SPAN (span, col, row)
        shunned->v[lw_grid_index (ground, col, row)] +=
            (float) (SHUNNED_COST
                     * lw_ease (-200, 0,
                                lw_lake_inside (lake, lw_grid_position (ground, col, row))));
    }
  lw_grid_set_all (cost, INFINITY);
  cost->v[i] = 0;
  came_from[i] = i;
  lw_heap_push (heap, 0, i);
  while (lw_heap_pop (heap, &reached, &i))
    {
      if (reached > cost->v[i])
        continue;
      LwVec at = lw_grid_position_of (ground, i);
      LwEnd end = water_at (land, at, ground->cell);
      gboolean own_lake = end.kind == LW_END_LAKE && (int) end.index == from_lake;
      gboolean uphill =
          end.kind == LW_END_LAKE && lw_waters_level_at (land->waters, end) > start_height;
      if (end.kind && !uphill && !lw_waters_feed (land->waters, end, from_lake))
        return trace_back (ground, came_from, i, start, end.at);
      /* A way that starts in a lake may cross it, but none comes back to it. */
      if (end.kind && came_from[i] != i
          && !(own_lake
               && lw_waters_lake_at (land->waters, lw_grid_position_of (ground, came_from[i]), 0)
                      == from_lake))
        continue;

      LwSpan span = lw_grid_span (ground, lw_box_around (at, at, 1.5 * ground->cell));
      LW_FOR_SPAN (span, col, row)
        {
          guint next = (guint) lw_grid_index (ground, col, row);
          LwVec to = lw_grid_position (ground, col, row);
          double toll = 1.5 + lw_noise (land->seed + 71, to, 260) * 0.9 + shunned->v[next]
                        + HEIGHT_COST * lw_max (ground->v[next] - start_height, 0);
          float total =
              (float) (reached + lw_distance (at, to) * (own_lake ? 0.05 : toll)
                       + (own_lake ? 0 : CLIMB_COST * lw_max (ground->v[next] - ground->v[i], 0)));
          if (total >= cost->v[next])
            continue;
          cost->v[next] = total;
          came_from[next] = i;
          lw_heap_push (heap, total, next);
        }
    }
  return NULL;
}
