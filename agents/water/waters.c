#include "agents/water/waters.h"

#define BUCKET 128.0
#define INTO_SEA 4.0 /* metres that a river runs on past the shore */

static void
clear_lake (gpointer data)
{
  LwLake *lake = data;
  g_free (lake->source);
  lw_grid_free (lake->field);
}
static void
unref_lake (gpointer data)
{
  g_atomic_rc_box_release_full (data, clear_lake);
}

static void
clear_reach (gpointer data)
{
  LwReach *reach = data;
  g_free (reach->id);
  g_free (reach->source);
  g_array_unref (reach->nodes);
}
void
lw_reach_unref (LwReach *reach)
{
  g_atomic_rc_box_release_full (reach, clear_reach);
}

LwReach *
lw_reach_new (const char *source)
{
  LwReach *reach = g_atomic_rc_box_new (LwReach);
  *reach = (LwReach){ .source = g_strdup (source),
                      .nodes = g_array_new (FALSE, FALSE, sizeof (LwNode)),
                      .from_lake = -1 };
  return reach;
}

LwLine *
lw_reach_line (const LwReach *reach)
{
  LwLine *line = lw_line_new ();
  for (guint i = 0; i < reach->nodes->len; i++)
    lw_line_add (line, lw_nodes (reach)[i].at);
  return line;
}

LwWaters *
lw_waters_new (LwBox world)
{
  LwWaters *waters = g_atomic_rc_box_new (LwWaters);
  *waters = (LwWaters){ world,
                        g_ptr_array_new_with_free_func (unref_lake),
                        g_ptr_array_new_with_free_func ((GDestroyNotify) lw_reach_unref),
                        g_array_new (FALSE, FALSE, sizeof (LwSegment)),
                        lw_buckets_new (world, BUCKET),
                        0 };
  return waters;
}

LwWaters *
lw_waters_copy (const LwWaters *waters)
{
  LwWaters *copy = lw_waters_new (waters->world);
  LW_FOR_EACH (LwLake, lake, waters->lakes)
    g_ptr_array_add (copy->lakes, g_atomic_rc_box_acquire (lake));
  LW_FOR_EACH (LwReach, reach, waters->reaches)
    lw_waters_add_reach (copy, g_atomic_rc_box_acquire (reach));
  return copy;
}

static void
clear (gpointer data)
{
  LwWaters *waters = data;
  g_ptr_array_unref (waters->lakes);
  g_ptr_array_unref (waters->reaches);
  g_array_unref (waters->segments);
  lw_buckets_free (waters->index);
}

void
lw_waters_unref (LwWaters *waters)
{
  g_atomic_rc_box_release_full (waters, clear);
}

LwLake *
lw_waters_add_lake (LwWaters *waters, const char *source)
{
  LwLake *lake = g_atomic_rc_box_new0 (LwLake);
  lake->source = g_strdup (source);
  g_ptr_array_add (waters->lakes, lake);
  return lake;
}

void
lw_waters_add_reach (LwWaters *waters, LwReach *reach)
{
  const LwNode *nodes = lw_nodes (reach);
  for (guint i = 0; i + 1 < reach->nodes->len; i++)
    {
      LwSegment segment = { waters->reaches->len, i };
      lw_buckets_add (waters->index, lw_box_around (nodes[i].at, nodes[i + 1].at, 0),
                      waters->segments->len);
      g_array_append_val (waters->segments, segment);
      waters->widest = lw_max (waters->widest, lw_max (nodes[i].width, nodes[i + 1].width));
    }
  g_ptr_array_add (waters->reaches, reach);
}

double
lw_lake_inside (const LwLake *lake, LwVec at)
{
  return lw_box_holds (lw_grid_box (lake->field), at) ? lw_grid_smooth_at (lake->field, at, NULL)
                                                      : -1e9;
}

int
lw_waters_lake_at (const LwWaters *waters, LwVec at, double margin)
{
  LW_FOR_EACH (const LwLake, lake, waters->lakes)
    if (lw_lake_inside (lake, at) > margin)
      return (int) lake_index;
  return -1;
}

LwEnd
lw_waters_river_near (const LwWaters *waters, LwVec at, double margin)
{
  g_autoptr (GArray) near =
      lw_buckets_find (waters->index, lw_box_around (at, at, margin + waters->widest / 2));
  LwEnd end = { LW_END_NONE, at, 0, 0 };
  double nearest = INFINITY;
  gboolean touches = FALSE;
  for (guint n = 0; n < near->len; n++)
    {
      LwSegment segment =
          g_array_index (waters->segments, LwSegment, g_array_index (near, guint, n));
      const LwNode *node = &lw_nodes (lw_waters_reach (waters, segment.reach))[segment.node];
      LwVec point = lw_between (node[0].at, node[1].at, lw_project (at, node[0].at, node[1].at));
      double distance = lw_distance (point, at);
      touches |= distance < margin + node->width / 2;
      if (distance < nearest)
        {
          nearest = distance;
          end = (LwEnd){ LW_END_RIVER, point, segment.reach, segment.node };
        }
    }
  return touches ? end : (LwEnd){ LW_END_NONE, at, 0, 0 };
}

LwEnd
lw_waters_meet (const LwWaters *waters, const LwGrid *shore, LwVec at, double width)
{
  LwEnd river = lw_waters_river_near (waters, at, LW_RIVER_STEP + width / 2);
  int lake = lw_waters_lake_at (waters, at, 0);
  if (lake >= 0)
    return (LwEnd){ LW_END_LAKE, at, (guint) lake, 0 };
  if (river.kind)
    return river;
  if (lw_grid_at (shore, at) < -INTO_SEA)
    return (LwEnd){ LW_END_SEA, lw_box_nearest (waters->world, at), 0, 0 };
  if (!lw_box_holds (lw_box_grow (waters->world, -1e-3), at))
    return (LwEnd){ LW_END_EDGE, lw_box_nearest (waters->world, at), 0, 0 };
  return river;
}

double
lw_waters_level_at (const LwWaters *waters, LwEnd end)
{
  if (end.kind == LW_END_LAKE)
    return lw_waters_lake (waters, end.index)->level;
  if (end.kind != LW_END_RIVER)
    return end.kind == LW_END_SEA ? 0 : NAN;
  const LwNode *node = &lw_nodes (lw_waters_reach (waters, end.index))[end.node];
  return lw_mix (node[0].level, node[1].level, lw_project (end.at, node[0].at, node[1].at));
}

/* No reach is added that would close a ring, so this ends. */
gboolean
lw_waters_feed (const LwWaters *waters, LwEnd end, int lake)
{
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (LwEnd));
  g_array_append_val (pending, end);
  for (guint n = 0; n < pending->len && lake >= 0; n++)
    {
      end = g_array_index (pending, LwEnd, n);
      if (end.kind == LW_END_RIVER)
        g_array_append_val (pending, lw_waters_reach (waters, end.index)->end);
      if (end.kind != LW_END_LAKE)
        continue;
      if ((int) end.index == lake)
        return TRUE;
      LW_FOR_EACH (const LwReach, reach, waters->reaches)
        if (reach->from_lake == (int) end.index)
          g_array_append_val (pending, reach->end);
    }
  return FALSE;
}

LwGrid *
lw_waters_levels (const LwWaters *waters, const LwGrid *shape, double widths)
{
  LwGrid *levels = lw_grid_like (shape);
  lw_grid_set_all (levels, NAN);
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    for (guint i = 0; i < reach->nodes->len; i++)
      {
        const LwNode *node = &lw_nodes (reach)[i];
        double radius = lw_max (widths * node->width, 0.9 * shape->cell);
        LwSpan span = lw_grid_span (levels, lw_box_around (node->at, node->at, radius));
        LW_FOR_SPAN (span, col, row)
          {
            float *level = &levels->v[lw_grid_index (levels, col, row)];
            if (lw_distance (lw_grid_position (levels, col, row), node->at) <= radius)
              *level = (float) lw_min (*level, node->level);
          }
      }
  LW_FOR_EACH (const LwLake, lake, waters->lakes)
    {
      LwSpan span = lw_grid_span (levels, lw_grid_box (lake->field));
      LW_FOR_SPAN (span, col, row)
        if (lw_grid_at (lake->field, lw_grid_position (levels, col, row)) > 2)
          levels->v[lw_grid_index (levels, col, row)] = (float) lake->level;
    }
  return levels;
}

void
lw_waters_mark (const LwWaters *waters, LwMarks *marks)
{
  LW_FOR_EACH (const LwLake, lake, waters->lakes)
    lw_marks_add_grid (
        marks, lake->field,
        lw_hash_number (lw_hash_point (0, (LwVec){ lake->level, lake->depth }), lake->girth));
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    for (guint i = 0; i < reach->nodes->len; i++)
      {
        const LwNode *node = &lw_nodes (reach)[i];
        lw_marks_add (
            marks, lw_box_around (node->at, node->at, node->width + LW_BANK_REACH),
            lw_hash_point (lw_hash_point (0, node->at), (LwVec){ node->level, node->width }));
      }
}
