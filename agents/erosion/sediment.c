#include "agents/erosion/sediment.h"

#include "agents/erosion/drainage.h"
#include "agents/noise.h"

#define SMALLEST_FAN_AREA 2e4 /* m² */
#define FULL_FAN_AREA 1.2e6
#define FAN_SLOPE 0.05
#define STEEPEST_DEPOSIT 0.22 /* a steeper stream carries its load on */
#define SCREE_FACE 0.55       /* the slope from which rock falls */

/* A cone with a hollow profile, as fans have. */
static void
drop_cone (LwGrid *relief, LwVec apex, double foot, double depth, double channel_slope)
{
  double radius = 2 * depth / FAN_SLOPE;
  LwSpan span = lw_grid_span (relief, lw_box_around (apex, apex, radius));
  LW_FOR_SPAN (span, col, row)
    {
      double distance = lw_distance (lw_grid_position (relief, col, row), apex),
             left = 1 - distance / radius;
      float *height = &relief->v[lw_grid_index (relief, col, row)];
      double top = foot - channel_slope * distance + depth * left * left;
      if (left > 0 && top > *height)
        *height = (float) lw_mix (*height, top, lw_min (4 * left, 1));
    }
}

void
lw_lay_fans (LwGrid *relief, double depth, LwHash seed, const LwJob *job)
{
  g_autoptr (LwGrid) rock = lw_grid_copy (relief);
  g_autoptr (LwDrainage) drainage = lw_drainage_new (rock);
  LW_FOR_CELLS (rock, i)
    drainage->outlet[i] |= rock->v[i] <= 0;
  lw_drainage_route (drainage, rock, seed, job);
  lw_drainage_gather (drainage, NULL);

  for (guint32 i = 0; i < drainage->count; i++)
    {
      if (drainage->outlet[i] || drainage->area[i] < SMALLEST_FAN_AREA
          || lw_lattice (seed, (int) i, 0) % 3)
        continue;
      guint32 ahead = i;
      for (int step = 0; step < 8; step++)
        ahead = drainage->receiver[ahead];
      LwVec apex = lw_grid_position_of (rock, i);
      double slope = (rock->v[i] - rock->v[ahead])
                     / lw_max (lw_distance (apex, lw_grid_position_of (rock, ahead)), rock->cell);
      double load = lw_min (sqrt (drainage->area[i] / FULL_FAN_AREA), 1)
                    * lw_ease (STEEPEST_DEPOSIT, 0.03, slope)
                    * lw_ease (0, 0.8 * depth, rock->v[i]);
      if (load * depth > 0.2)
        drop_cone (relief, apex, rock->v[i], load * depth, 1.2 * slope + 0.01);
    }
}

typedef struct
{
  const LwGrid *mean, *faces;
} Scree;

static double
bank_scree (LwVec at, double height, gconstpointer data)
{
  const Scree *scree = data;
  double hollow = lw_grid_at (scree->mean, at) - height;
  return hollow > 0 ? height + hollow * lw_min (2 * lw_grid_at (scree->faces, at), 0.85) : height;
}

static double
is_face (LwVec at, double value, gconstpointer relief)
{
  return lw_ease (SCREE_FACE, 1.5 * SCREE_FACE, lw_length (lw_grid_slope (relief, at)));
}

void
lw_lay_scree (LwGrid *relief, double reach, const LwJob *job)
{
  g_autoptr (LwGrid) steep = lw_grid_new (lw_grid_box (relief), 2 * relief->cell);
  lw_grid_map (steep, job, is_face, relief);
  g_autoptr (LwGrid) faces = lw_grid_blur (steep, 2 * reach);
  g_autoptr (LwGrid) mean = lw_grid_blur (relief, reach);
  Scree scree = { mean, faces };
  lw_grid_map (relief, job, bank_scree, &scree);
}
