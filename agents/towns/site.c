#include "agents/towns/site.h"

#include "agents/noise.h"
#include "agents/plan.h"
#include "layers/geometry/field.h"

#define FINEST_CELL 4.0
#define MOST_CELLS 5e5
#define FAR_FROM_WATER 200.0

typedef struct
{
  LwSite *site;
  const LwPlan *plan;
  LwGrid *wet;
} Sampling;

#define ROWS_PER_TASK 32

static void
sample_rows (int task, gpointer data)
{
  const Sampling *sampling = data;
  LwSite *site = sampling->site;
  LwWindow window =
      lw_window_rows (lw_window_of_grid (site->height), task * ROWS_PER_TASK, ROWS_PER_TASK);
  g_autoptr (LwTile) tile = lw_plan_tile (sampling->plan, window);
  gsize first = lw_grid_index (site->height, 0, task * ROWS_PER_TASK);
  for (gsize i = 0; i < lw_window_count (&window); i++)
    {
      site->height->v[first + i] = tile->height[i];
      site->level->v[first + i] = lw_tile_is_wet (tile, i) ? tile->water[i] : tile->height[i];
      sampling->wet->v[first + i] = lw_tile_is_wet (tile, i) ? -1 : 1;
      /* The tile's own distance also sees streams that pass between the samples. */
      site->dry->v[first + i] =
          tile->bank[i] < LW_BANK_REACH && tile->guard[i] == 0 ? tile->bank[i] : INFINITY;
    }
}

static void
measure_outline (LwSite *site, const LwRun *run, const GPtrArray *cities, guint index)
{
  g_autoptr (LwGrid) other = lw_grid_like (site->inside);
  lw_field_from_outline (site->inside, ((const LwFeature *) cities->pdata[index])->points, run->box,
                         5000);
  for (guint n = index + 1; n < cities->len; n++)
    {
      const LwLine *outline = ((const LwFeature *) cities->pdata[n])->points;
      if (!lw_boxes_touch (lw_line_box (outline), lw_grid_box (other)))
        continue;
      lw_field_from_outline (other, outline, run->box, 5000);
      LW_FOR_CELLS (other, i)
        site->inside->v[i] = MIN (site->inside->v[i], -other->v[i]);
    }
  LW_FOR_CELLS (other, i)
    {
      LwVec at = lw_grid_position_of (other, i);
      double from_edge =
          lw_min (lw_min (at.x, run->box.x1 - at.x), lw_min (at.y, run->box.y1 - at.y));
      site->inside->v[i] = (float) lw_min (site->inside->v[i], from_edge);
    }
  site->girth = lw_grid_highest (site->inside);
}

/* Deep inside the outline, on gentle ground, and near water but not at its edge. */
static gboolean
choose_centre (LwSite *site, LwVec middle)
{
  g_autoptr (LwGrid) broad = lw_grid_blur (site->height, 20);
  double best = -INFINITY;
  LW_FOR_CELLS (site->inside, i)
    {
      double inside = site->inside->v[i], dry = site->dry->v[i];
      if (inside < 4 || dry < 10)
        continue;
      LwVec at = lw_grid_position_of (site->inside, i);
      double steepness = lw_length (lw_grid_slope (broad, at)) / site->max_grade;
      double score = (inside - 0.3 * lw_distance (at, middle)) / site->girth
                     - 0.5 * steepness * steepness + 0.8 * lw_ease (10, 85, dry);
      if (steepness < 2.5 && score > best)
        {
          best = score;
          site->centre = at;
        }
    }
  return best > -INFINITY;
}

gboolean
lw_site_survey (LwSite *site, const LwRun *run, const LwPlan *plan, const GPtrArray *cities,
                guint index, LwBox box)
{
  const LwFeature *city = cities->pdata[index];
  const LwSettings *settings = &city->settings;
  *site = (LwSite){ .seed = lw_feature_seed (city, run->seed),
                    .style = lw_get_int (settings, "style"),
                    .density = lw_get (settings, "density"),
                    .max_grade = lw_get (settings, "max-grade") };
  if (lw_box_is_empty (box))
    return FALSE;
  double cell = FINEST_CELL * run->cell / run->full_cell;
  while ((box.x1 - box.x0) * (box.y1 - box.y0) > MOST_CELLS * cell * cell)
    cell *= 2;
  site->height = lw_grid_new (box, cell);
  site->level = lw_grid_like (site->height);
  site->dry = lw_grid_like (site->height);
  site->inside = lw_grid_like (site->height);

  g_autoptr (LwGrid) wet = lw_grid_like (site->height);
  Sampling sampling = { site, plan, wet };
  lw_job_for (&run->job, (wet->rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK, sample_rows, &sampling);
  lw_field_remeasure (wet, FAR_FROM_WATER);
  LW_FOR_CELLS (wet, i)
    site->dry->v[i] = MIN (site->dry->v[i], wet->v[i]);
  measure_outline (site, run, cities, index);

  const LwVec *p = lw_points (city->points);
  for (guint i = 0; i < city->points->len; i++)
    {
      LwVec side = lw_sub (p[(i + 1) % city->points->len], p[i]);
      if (lw_length (side) > lw_length (site->axis))
        site->axis = side;
    }
  site->axis = lw_unit (site->axis);
  return choose_centre (site, lw_feature_middle (city));
}

void
lw_site_clear (LwSite *site)
{
  lw_grid_free (site->height);
  lw_grid_free (site->level);
  lw_grid_free (site->dry);
  lw_grid_free (site->inside);
}

double
lw_site_bustle (const LwSite *site, LwVec at)
{
  double to_edge = lw_max (lw_grid_at (site->inside, at), 0),
         core = to_edge / (to_edge + lw_distance (at, site->centre) + 1);
  return lw_clamp ((0.25 + 1.25 * site->density)
                       * (0.16 + 1.05 * core + 0.14 * lw_noise (site->seed + 1, at, 170)),
                   0, 1);
}
