/* Valleys are not cut out of the ground but scaled down toward the water. Their sides keep the
 * spurs and gullies that the ground had, where a cut would leave bare planes. */
#include "agents/noise.h"
#include "agents/water/steps.h"
#include "layers/geometry/field.h"

#define STATION 26.0      /* metres between the places that shape a valley */
#define FLAT_VALLEY 420.0 /* metres from the floodplain to the valley's rim */
#define STEEP_VALLEY 60.0
#define GORGE_RUN 1.9 /* metres of side for each metre cut */
#define PLAIN_SLOPE 0.004
#define WIDEST_BASIN 1200.0
#define RIM 90.0
#define WORTH_A_NOTE 30.0
#define LAKE_BAR 45.0 /* metres of land that an estuary leaves before a lake */

/* What all the rivers together ask of each sample. */
typedef struct
{
  LwGrid *kept, *levels, *weights;
} Valleys;

static void
add_station (const LwLand *land, Valleys *valleys, const LwGrid *broad, const LwNode *node,
             double from_spring)
{
  double cut = fabs (lw_grid_at (land->height, node->at) - node->level);
  double flat =
      lw_ease (0.1, 0.02, lw_length (lw_grid_slope (broad, node->at))) * lw_ease (60, 15, cut);
  double plain =
      node->width * (0.6 + flat * (1.8 + 1.2 * lw_noise (land->seed + 81, node->at, 300)));
  double side =
      lw_mix (STEEP_VALLEY, FLAT_VALLEY, flat) * lw_mix (0.3, 1, lw_ease (0, 600, from_spring))
      + GORGE_RUN * cut;
  double floor = node->level + 0.6 + 0.03 * node->width;
  LwSpan span = lw_grid_span (valleys->kept, lw_box_around (node->at, node->at, plain + side));
  LW_FOR_SPAN (span, col, row)
    {
      double distance = lw_distance (lw_grid_position (valleys->kept, col, row), node->at),
             up = lw_max (distance - plain, 0) / side;
      if (up >= 1)
        continue;
      gsize i = lw_grid_index (valleys->kept, col, row);
      double weight = lw_square ((1 - up) / (lw_square (distance / 30) + 1));
      valleys->kept->v[i] =
          (float) lw_min (valleys->kept->v[i], lw_mix (up * (2 - up), lw_ease (0, 1, up), 0.35));
      valleys->levels->v[i] += (float) (weight * (floor + PLAIN_SLOPE * distance));
      valleys->weights->v[i] += (float) weight;
    }
}

/* By place, not by count, so that a change upstream does not move the stations downstream. */
static gboolean
is_station (LwVec before, LwVec at)
{
  return lw_floor (before.x / STATION) != lw_floor (at.x / STATION)
         || lw_floor (before.y / STATION) != lw_floor (at.y / STATION);
}

static void
shape_rivers (LwLand *land)
{
  g_autoptr (LwGrid) kept = lw_grid_like (land->height);
  g_autoptr (LwGrid) levels = lw_grid_like (land->height);
  g_autoptr (LwGrid) weights = lw_grid_like (land->height);
  g_autoptr (LwGrid) broad = lw_grid_blur (land->height, 80);
  Valleys valleys = { kept, levels, weights };
  lw_grid_set_all (kept, 1);
  LW_FOR_EACH (const LwReach, reach, land->waters->reaches)
    for (guint i = 0; i < reach->nodes->len; i++)
      if (i == 0 || is_station (lw_nodes (reach)[i - 1].at, lw_nodes (reach)[i].at))
        add_station (land, &valleys, broad, &lw_nodes (reach)[i],
                     reach->from_lake >= 0 ? INFINITY : lw_nodes (reach)[i].along);
  LW_FOR_CELLS (kept, i)
    if (weights->v[i] > 1e-20F)
      land->height->v[i] =
          (float) lw_mix (levels->v[i] / weights->v[i], land->height->v[i], kept->v[i]);
}

/* Returns how far the ground at the shore was from the water's level. */
static double
shape_basin (LwLand *land, const LwLake *lake, double widest)
{
  double worst = 0;
  LW_FOR_CELLS (lake->field, i)
    if (fabsf (lake->field->v[i]) < lake->field->cell)
      worst = lw_max (worst, fabs (lw_grid_at (land->height, lw_grid_position_of (lake->field, i))
                                   - lake->level));
  double side = lw_min (lw_min (40 + lake->girth, 160) + 2.2 * worst, widest);
  g_autoptr (LwGrid) field = lw_grid_new (
      lw_box_clip (lw_box_grow (lw_grid_box (lake->field), side), lw_grid_box (land->height)),
      land->height->cell);
  LW_FOR_CELLS (field, i)
    field->v[i] = (float) lw_max (lw_lake_inside (lake, lw_grid_position_of (field, i)), -side);
  lw_field_remeasure (field, side);
  LW_FOR_CELLS (field, i)
    {
      float *height =
          &land->height->v[lw_grid_nearest (land->height, lw_grid_position_of (field, i))];
      double up = lw_max (-field->v[i], 0) / side;
      /* Lower ground is banked up with a broad top; higher ground comes right down to the water. */
      if (up < 1)
        *height = (float) lw_mix (lake->level + 0.7, *height,
                                  *height < lake->level ? lw_mix (lw_ease (0, 1, up), up * (2 - up),
                                                                  lw_ease (25, 90, side * up))
                                                        : up * (2 - up));
    }
  return worst;
}

/* The sea comes up the river's last stretch, in a funnel. */
static void
open_estuary (LwLand *land, const LwReach *reach)
{
  const LwNode *nodes = lw_nodes (reach);
  guint last = reach->nodes->len - 1;
  double length = lw_estuary_length (reach), above = 0,
         flare =
             lw_min (lw_min (3.6 * nodes[last].width, 90 + 0.6 * nodes[last].width), length / 3);
  for (guint i = last; i > 0 && above < length && nodes[i].level <= 0; i--)
    {
      double radius = 0.3 * nodes[i].width + flare * lw_square (1 - above / length),
             reach_out = 2 * radius + 150;
      LwSpan span = lw_grid_span (land->shore, lw_box_around (nodes[i].at, nodes[i].at, reach_out));
      LW_FOR_SPAN (span, col, row)
        {
          LwVec at = lw_grid_position (land->shore, col, row);
          float *inland = &land->shore->v[lw_grid_index (land->shore, col, row)];
          double distance = lw_distance (at, nodes[i].at),
                 bank = distance - radius
                        - 0.4 * lw_min (radius, 110) * lw_fractal (land->seed + 82, at, 130, 3);
          LW_FOR_EACH (const LwLake, lake, land->waters->lakes)
            bank = lw_max (bank, lw_lake_inside (lake, at) + LAKE_BAR);
          if (bank < *inland)
            *inland =
                (float) lw_mix (*inland, bank, lw_ease (reach_out, reach_out - 100, distance));
        }
      above += lw_distance (nodes[i].at, nodes[i - 1].at);
    }
}

void
lw_shape_valleys (LwLandwork *work)
{
  LwLand *land = work->land;
  LW_FOR_EACH (const LwLake, lake, land->waters->lakes)
    {
      double misfit = shape_basin (land, lake, WIDEST_BASIN);
      if (misfit > WORTH_A_NOTE)
        lw_problems_add (land->problems, LW_NOTE, lake->source, NULL,
                         lw_box_centre (lw_grid_box (lake->field)),
                         _ ("This lake's level is up to %.0f m from the ground at its shore, so a "
                            "basin is shaped to hold it."),
                         misfit);
    }
  if (land->waters->reaches->len > 0)
    shape_rivers (land);
  /* The valleys may have cut into the rims. */
  LW_FOR_EACH (const LwLake, lake, land->waters->lakes)
    shape_basin (land, lake, RIM);
  LW_FOR_EACH (const LwReach, reach, land->waters->reaches)
    if (reach->end.kind == LW_END_SEA)
      open_estuary (land, reach);
}
