/* The shapes of buildings, and the ground that they level. */
#include "agents/towns/town.h"

#define APRON 3.0 /* metres round a building over which its floor meets the ground */

void
lw_plot_corners (const LwPlot *plot, LwVec corners[4])
{
  static const LwVec signs[4] = { { -0.5, -0.5 }, { 0.5, -0.5 }, { 0.5, 0.5 }, { -0.5, 0.5 } };
  for (int k = 0; k < 4; k++)
    corners[k] = lw_step (lw_step (plot->centre, plot->along, signs[k].x * plot->length),
                          lw_left (plot->along), signs[k].y * plot->depth);
}

double
lw_plot_distance (const LwPlot *plot, LwVec point)
{
  LwVec offset = lw_sub (point, plot->centre);
  return lw_length ((LwVec){ lw_max (fabs (lw_dot (offset, plot->along)) - plot->length / 2, 0),
                             lw_max (fabs (lw_cross (offset, plot->along)) - plot->depth / 2, 0) });
}

LwLine *
lw_building_outline (const LwBuilding *building)
{
  LwVec body[4], wing[4];
  lw_plot_corners (&building->body, body);
  if (building->wing.length == 0)
    return g_array_append_vals (lw_line_new (), body, 4);
  lw_plot_corners (&building->wing, wing);
  const LwVec at_far_end[6] = { body[0], body[1], wing[2], wing[3], wing[0], body[3] };
  const LwVec at_near_end[6] = { body[0], body[1], body[2], wing[1], wing[2], wing[3] };
  gboolean far =
      lw_dot (lw_sub (building->wing.centre, building->body.centre), building->body.along) > 0;
  return g_array_append_vals (lw_line_new (), far ? at_far_end : at_near_end, 6);
}

/* A weighted mean of the ground and the floors near it. Under a roof, that floor outweighs all. */
typedef struct
{
  double sum, weight;
} Pull;

static void
pull_toward (const LwBuilding *building, const LwWindow *window, Pull *pulls)
{
  g_autoptr (LwLine) outline = lw_building_outline (building);
  LwSpan span = lw_window_span (window, lw_box_grow (lw_line_box (outline), APRON));
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_window_position (window, col, row);
      double distance =
          lw_min (lw_plot_distance (&building->body, at),
                  building->wing.length > 0 ? lw_plot_distance (&building->wing, at) : INFINITY);
      double near = lw_ease (APRON, 0, distance), weight = near / (1.00001 - near);
      pulls[lw_window_index (window, col, row)].sum += weight * building->floor;
      pulls[lw_window_index (window, col, row)].weight += weight;
    }
}

void
lw_towns_level_ground (const GPtrArray *towns, LwTile *tile)
{
  LwBox box = lw_box_grow (lw_window_box (&tile->window), APRON);
  gsize count = lw_window_count (&tile->window);
  g_autofree Pull *pulls = NULL;
  LW_FOR_EACH (const LwTown, town, towns)
    {
      if (!lw_boxes_touch (town->reach, box))
        continue;
      g_autoptr (GArray) near = lw_buckets_find (town->index, box);
      pulls = pulls ? pulls : g_new0 (Pull, count);
      for (guint n = 0; n < near->len; n++)
        pull_toward (&g_array_index (town->buildings, LwBuilding, g_array_index (near, guint, n)),
                     &tile->window, pulls);
    }
  for (gsize i = 0; pulls && i < count; i++)
    if (pulls[i].weight > 0)
      tile->height[i] = (float) lw_mix ((tile->height[i] + pulls[i].sum) / (1 + pulls[i].weight),
                                        tile->height[i], tile->guard[i]);
}
