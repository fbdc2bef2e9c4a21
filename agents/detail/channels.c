#include "agents/detail/channels.h"

#include "agents/noise.h"

#define BANK_SLOPE 0.32
#define LEVEE 0.25 /* metres above the water that a bank stands at least */
#define LEVEE_SLOPE 0.35
#define RIM 12.0 /* metres round still water */

/* Each piece of a river gives a ceiling and a floor for the ground beside it. The least and the
 * greatest of those change smoothly, even between two bends at different levels. */
typedef struct
{
  float ceiling, floor, bank, level, width;
} Limits;

static void
add_segment (const LwWindow *window, const LwNode *node, Limits *limits)
{
  LwSpan span = lw_window_span (
      window, lw_box_around (node[0].at, node[1].at,
                             lw_max (node[0].width, node[1].width) / 2 + LW_BANK_REACH));
  LwVec downstream = lw_unit (lw_sub (node[1].at, node[0].at));
  double gradient =
      (node[0].level - node[1].level) / lw_max (lw_distance (node[0].at, node[1].at), 1);
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_window_position (window, col, row);
      double t = lw_project (at, node[0].at, node[1].at),
             width = lw_mix (node[0].width, node[1].width, t);
      double distance = lw_distance (at, lw_between (node[0].at, node[1].at, t)),
             bank = distance - width / 2;
      if (bank >= LW_BANK_REACH)
        continue;
      Limits *here = &limits[lw_window_index (window, col, row)];
      double level = lw_mix (node[0].level, node[1].level, t), depth = 0.25 + 0.38 * sqrt (width);
      /* A bank steepens as it goes, so it meets even a gorge's wall within its reach. */
      double ceiling =
          bank < 0 ? level - depth * (1 - lw_square (2 * distance / width))
                   : level + BANK_SLOPE * bank * (1 + bank / 9) / (1 - bank / LW_BANK_REACH);
      /* Past its ends a piece keeps its gradient, or a steep river's bed would be a flight of
       * steps. */
      double lean =
          gradient * lw_dot (lw_sub (lw_between (node[0].at, node[1].at, t), at), downstream);
      here->ceiling = (float) lw_min (here->ceiling, ceiling + lw_max (lean, 0));
      if (level > 0)
        here->floor =
            (float) lw_max (here->floor, level + lw_min (lean, 0) + LEVEE
                                             - LEVEE_SLOPE * lw_max (bank - 2, 0)
                                                   / (1 - lw_max (bank, 0) / LW_BANK_REACH));
      if (bank < here->bank)
        {
          here->bank = (float) bank;
          here->level = (float) level;
          here->width = (float) width;
        }
    }
}

static void
shape_sample (LwTile *tile, gsize i, const Limits *limits, double unevenness)
{
  double ground = tile->height[i], ceiling = limits->ceiling;
  /* No levee is built out into a lake or the sea. */
  double banked = lw_mix (ground, lw_max (ground, limits->floor), lw_ease (0, 3, tile->bank[i]));
  if (limits->bank > 0)
    ceiling += 0.4 * unevenness * lw_min (ceiling - limits->level, 3) * (ceiling > limits->level);
  double rounding =
      lw_clamp (0.25 * limits->bank, 1e-3, 1.2) * lw_ease (0, 0.6, banked - limits->level) + 1e-6;
  double shaped = lw_soft_min (banked, ceiling, rounding);
  /* A river that passes below a lake must not cut away the rim that holds it. */
  if (tile->water[i] > 0 && tile->water[i] > shaped)
    shaped = lw_mix (shaped, lw_max (shaped, lw_min (ground, tile->water[i] + LEVEE)),
                     lw_ease (0, 1, limits->bank) * lw_ease (2 * RIM, RIM, tile->bank[i]));
  tile->height[i] = (float) lw_mix (shaped, ground, tile->guard[i]);
  if (limits->bank >= tile->bank[i])
    return;
  gboolean in_still_water = tile->bank[i] < 0;
  tile->bank[i] = limits->bank;
  if (in_still_water)
    return;
  tile->water[i] = limits->level;
  tile->breadth[i] = limits->width;
}

void
lw_cut_channels (const LwWaters *waters, LwHash seed, LwTile *tile)
{
  const LwWindow *window = &tile->window;
  g_autoptr (GArray) near = lw_buckets_find (
      waters->index, lw_box_grow (lw_window_box (window), waters->widest / 2 + LW_BANK_REACH));
  if (near->len == 0)
    return;
  g_autofree Limits *limits = g_new0 (Limits, lw_window_count (window));
  for (gsize i = 0; i < lw_window_count (window); i++)
    limits[i] = (Limits){ INFINITY, -INFINITY, INFINITY, 0, 0 };
  for (guint n = 0; n < near->len; n++)
    {
      LwSegment segment =
          g_array_index (waters->segments, LwSegment, g_array_index (near, guint, n));
      add_segment (window, &lw_nodes (lw_waters_reach (waters, segment.reach))[segment.node],
                   limits);
    }
  LwSpan all = lw_window_all (window);
  LW_FOR_SPAN (all, col, row)
    {
      gsize i = lw_window_index (window, col, row);
      if (limits[i].bank < INFINITY)
        shape_sample (tile, i, &limits[i],
                      lw_fractal (seed + 171, lw_window_position (window, col, row), 17, 2));
    }
}
