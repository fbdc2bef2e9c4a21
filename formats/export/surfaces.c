/* Samples of the ground and of the water on it. */
#include "formats/export/writers.h"

static void
sample_level (const LwTask *task, LwWindow window, gboolean with_water, float *values)
{
  g_autoptr (LwTile) tile = lw_plan_tile (task->plan, window);
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    {
      gsize i = lw_window_index (&window, col, row);
      values[lw_window_index (&window, col, window.rows - 1 - row)] =
          with_water && lw_tile_is_wet (tile, i) ? tile->water[i] : tile->height[i];
    }
}

void
lw_sample_height (const LwTask *task, LwWindow window, void *values)
{
  sample_level (task, window, FALSE, values);
}

void
lw_sample_water_height (const LwTask *task, LwWindow window, void *values)
{
  sample_level (task, window, TRUE, values);
}

void
lw_sample_normal (const LwTask *task, LwWindow window, void *values)
{
  g_autoptr (LwTile) tile = lw_plan_tile (task->plan, lw_window_grow (window, 1));
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    {
      LwVec slope = lw_tile_slope (tile, col + 1, row + 1);
      double up = 1 / sqrt (1 + lw_dot (slope, slope));
      float *normal = (float *) values + 3 * lw_window_index (&window, col, window.rows - 1 - row);
      normal[0] = (float) (-slope.x * up);
      normal[1] = (float) (-slope.y * up);
      normal[2] = (float) up;
    }
}
