/* The line between land and sea, from all the coasts together, and the bed of the sea beyond. */
#include "agents/land/coast.h"
#include "agents/land/mountains.h"
#include "agents/land/range.h"
#include "agents/land/stages.h"
#include "agents/noise.h"
#include "agents/offers.h"
#include "layers/geometry/field.h"

#define WIDEST_SPUR 70.0 /* metres by which a range moves the shore */
#define MOST_RETREAT 190.0
#define LARGEST_POCKET 4e5 /* m² */

static void
add_coast (LwLandwork *work, const LwFeature *coast, LwGrid *shapes)
{
  const LwPatch *patch = lw_run_patch (work->run, "coast", coast, lw_make_coast);
  if (!patch)
    return;
  LwSpan span = lw_grid_span (shapes, lw_grid_box (patch->grid));
  gboolean shows = FALSE;
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_grid_position (shapes, col, row);
      double inside = lw_grid_at (patch->grid, at);
      if (fabs (inside) < 4 * patch->grid->cell)
        inside = lw_grid_smooth_at (patch->grid, at, NULL);
      float *value = &shapes->v[lw_grid_index (shapes, col, row)];
      *value = (float) lw_max (*value, inside);
      shows |= inside > work->run->full_cell / 2;
    }
  lw_trails_extend (work->land->trails, patch->trails);
  if (shows)
    return;
  gboolean inside = lw_boxes_touch (lw_line_box (coast->points), work->run->box);
  lw_problems_add (
      work->land->problems, LW_CONFLICT, coast->id, NULL, lw_feature_middle (coast),
      inside
          ? _ ("This coast is too small to show. Draw it at least %.0f m across.")
          : _ (
              "This coast lies outside the world. Move it in, and keep it at least %.0f m across."),
      3 * work->run->full_cell);
  if (!inside)
    lw_offer_move_in (work->land->problems, coast, work->run->box);
  lw_offer_deletion (work->land->problems, coast->id);
}

/* Where a range meets the sea, its spurs stand out as headlands and its valleys are drowned. */
static void
add_spurs (LwLandwork *work, const LwFeature *mountains)
{
  const LwPatch *patch = lw_run_patch (work->run, "range", mountains, lw_make_range);
  if (!patch)
    return;
  LwGrid *shore = work->land->shore;
  double rise = lw_range_of (work->run, mountains).rise;
  g_autoptr (LwGrid) mean = lw_grid_blur (patch->grid, 110);
  g_autoptr (LwGrid) spurs = lw_grid_blur (patch->grid, 16);
  LwSpan span = lw_grid_span (shore, lw_grid_box (patch->grid));
  LW_FOR_SPAN (span, col, row)
    {
      float *inland = &shore->v[lw_grid_index (shore, col, row)];
      if (fabsf (*inland) > 2 * WIDEST_SPUR)
        continue;
      LwVec at = lw_grid_position (shore, col, row);
      double shift = 4 * rise * (lw_grid_at (spurs, at) - lw_grid_at (mean, at));
      *inland += (float) (shift / (1 + fabs (shift) / WIDEST_SPUR)
                          * lw_ease (2 * WIDEST_SPUR, WIDEST_SPUR, fabsf (*inland)));
    }
}

/* Fraying can cut a pocket off from the sea, which would be a pit with cliffs all round. */
static void
fill_pockets (LwGrid *shore, const GPtrArray *coasts, gboolean coasts_hold_land)
{
  g_autoptr (GPtrArray) outlines = lw_field_outlines (shore);
  LW_FOR_EACH (const LwLine, outline, outlines)
    {
      double area = -lw_line_area (outline);
      LwBox box = lw_line_box (outline);
      gboolean within = FALSE;
      if (area <= 0)
        continue;
      LW_FOR_EACH (const LwFeature, coast, coasts)
        within |= lw_line_holds (coast->points, lw_box_centre (box))
                  || (!coasts_hold_land && lw_box_holds (box, lw_feature_middle (coast)));
      gboolean unmeant = coasts_hold_land ? area < (within ? LARGEST_POCKET : LARGEST_POCKET / 8)
                                          : !within && area < LARGEST_POCKET;
      LwSpan span = lw_grid_span (shore, unmeant ? box : LW_NO_BOX);
      LW_FOR_SPAN (span, col, row)
        if (lw_line_holds (outline, lw_grid_position (shore, col, row)))
          shore->v[lw_grid_index (shore, col, row)] = 1;
    }
}

/* The land is shaped to a shore some way out, and then cut back, as waves do. That leaves cliffs
 * where it was high, and coves where a valley came down. */
static double
before_retreat (LwVec at, double inland, gconstpointer data)
{
  const LwRun *run = data;
  return inland + 12
         + MOST_RETREAT * lw_ease (-0.15, 0.6, lw_fractal (run->seed + 11, at, 1500, 2));
}

void
lw_draw_shore (LwLandwork *work)
{
  const LwRun *run = work->run;
  g_autoptr (GPtrArray) coasts = lw_world_collect (run->world, &lw_kind_coast);
  g_autoptr (GPtrArray) ranges = lw_world_collect (run->world, &lw_kind_mountains);
  LwGrid *shore = work->land->shore = lw_grid_new (run->box, run->cell);
  lw_grid_set_all (shore, (float) -LW_SHORE_REACH);
  LW_FOR_EACH (const LwFeature, coast, coasts)
    add_coast (work, coast, shore);
  if (lw_get_int (&run->world->settings, "base") == LW_BASE_LAND)
    LW_FOR_CELLS (shore, i)
      shore->v[i] = -shore->v[i];
  if (coasts->len > 0)
    {
      LW_FOR_EACH (const LwFeature, mountains, ranges)
        add_spurs (work, mountains);
      fill_pockets (shore, coasts, lw_get_int (&run->world->settings, "base") == LW_BASE_SEA);
      lw_field_remeasure (shore, LW_SHORE_REACH);
    }
  work->old_shore = lw_grid_halve (shore);
  lw_grid_map (work->old_shore, &run->job, before_retreat, run);
}

typedef struct
{
  const LwLand *land;
  const LwGrid *offshore, *cliffs;
} Shelf;

/* A shelf, narrow under high land, and then the slope to the deep. */
static double
shelf_depth (LwVec at, double value, gconstpointer data)
{
  const Shelf *shelf = data;
  LwHash seed = shelf->land->seed;
  double out = -lw_grid_smooth_at (shelf->offshore, at, NULL);
  if (out < -500)
    return 0;
  double steep = lw_ease (2, 40, lw_grid_at (shelf->cliffs, at));
  out = lw_max (out + 40, 0)
        * (1 + 0.45 * lw_fractal (seed + 12, at, 900, 4) * lw_ease (LW_SHORE_REACH, 900, out));
  return 0.8
         + out * lw_mix (0.014, 0.04, steep)
               * (1 + 0.3 * lw_fractal (seed + 13, at, 160, 2) * lw_ease (900, 200, out))
         + 45 * lw_ease (350, 1500, out);
}

void
lw_sink_seabed (LwLandwork *work)
{
  LwLand *land = work->land;
  g_autoptr (LwGrid) offshore = lw_grid_blur (land->shore, 50);
  g_autoptr (LwGrid) cliffs = lw_grid_blur (land->height, 200);
  Shelf shelf = { land, offshore, cliffs };
  land->seabed = lw_grid_new (land->box, 4 * work->run->cell);
  lw_grid_map (land->seabed, &work->run->job, shelf_depth, &shelf);
}
