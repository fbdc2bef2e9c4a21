/* How wet and how exposed the land is. Rain falls where the wind climbs, and spares the lee. */
#include "agents/land/stages.h"
#include "agents/noise.h"

#define HALO 450.0 /* metres */
#define UPWIND_STEPS 8
#define UPWIND_STEP 230.0 /* metres */
#define SHADOW_SLOPE 0.06 /* at which air comes down again behind a ridge */
#define FULL_SHADOW 320.0 /* metres of ridge that wring the air dry */
#define DAMP_FLOW 2.5e5   /* m² drained, at which a hollow is as damp as a riverside */

typedef struct
{
  const LwLand *land;
  const LwGrid *broad, *near, *damp;
  double rainfall;
  LwGrid *halos[LW_ECOTOPE_TYPES]; /* an ecotope's weather reaches past its ground */
} Weather;

static double
moisture_at (LwVec at, double value, gconstpointer data)
{
  static const double moisture_of[LW_ECOTOPE_TYPES] = { NAN, NAN, NAN, 0, 1, 0.45, 0.08 };
  const Weather *weather = data;
  const LwLand *land = weather->land;
  if (lw_grid_at (land->shore, at) < -200)
    return 0;
  LwVec slope;
  double here = lw_grid_smooth_at (weather->broad, at, &slope), shadow = 0;
  for (int step = 1; step <= UPWIND_STEPS; step++)
    {
      double above = lw_grid_at (weather->broad, lw_step (at, land->wind, -step * UPWIND_STEP))
                     - here - SHADOW_SLOPE * step * UPWIND_STEP;
      shadow = lw_max (shadow, above * lw_ease (UPWIND_STEPS + 1, UPWIND_STEPS / 2.0, step));
    }
  double rain = weather->rainfall
                * (1 - 0.65 * lw_min (shadow / FULL_SHADOW, 1)
                   + lw_clamp (1.1 * lw_dot (slope, land->wind), -0.2, 0.35));
  double climate = rain * (1 + 0.3 * lw_fractal (land->seed + 61, at, 1300, 3)), moisture = climate;
  for (int type = 0; type < LW_ECOTOPE_TYPES; type++)
    if (!isnan (moisture_of[type]))
      moisture += lw_max (lw_land_ecotope (land, type, at),
                          weather->halos[type] ? lw_grid_at (weather->halos[type], at) : 0)
                  * (moisture_of[type] - climate);
  return lw_mix (lw_clamp (moisture, 0, 1), 0.9, lw_min (lw_grid_at (weather->damp, at), 1) * 0.7);
}

static double
exposure_at (LwVec at, double height, gconstpointer data)
{
  const Weather *weather = data;
  double proud = (height - lw_grid_at (weather->near, at)) / 5
                 + (height - lw_grid_at (weather->broad, at)) / 45;
  return proud / (1 + fabs (proud));
}

void
lw_find_climate (LwLandwork *work)
{
  LwLand *land = work->land;
  const LwJob *job = &work->run->job;
  land->exposure = lw_grid_halve (land->height);
  g_autoptr (LwGrid) wet = lw_waters_levels (land->waters, land->exposure, 1.5);
  LW_FOR_CELLS (wet, i)
    wet->v[i] = isnan (wet->v[i]) ? 0 : 1.3F;
  LW_FOR_CELLS (work->flow, i)
    if (work->flow->v[i] > DAMP_FLOW / 16)
      {
        float *value = &wet->v[lw_grid_nearest (wet, lw_grid_position_of (work->flow, i))];
        *value = (float) lw_max (*value, lw_min (sqrt (work->flow->v[i] / DAMP_FLOW), 1.6));
      }
  g_autoptr (LwGrid) damp = lw_grid_blur (wet, 30);
  g_autoptr (LwGrid) near = lw_grid_blur (land->exposure, 40);
  g_autoptr (LwGrid) broad = lw_grid_blur (land->exposure, 170);
  Weather weather = { land, broad, near, damp, lw_get (&work->run->world->settings, "rainfall") };
  lw_grid_map (land->exposure, job, exposure_at, &weather);
  land->moisture = lw_grid_like (wet);
  for (int type = 0; type < LW_ECOTOPE_TYPES; type++)
    weather.halos[type] = land->ecotopes[type] ? lw_grid_blur (land->ecotopes[type], HALO) : NULL;
  lw_grid_map (land->moisture, job, moisture_at, &weather);
  for (int type = 0; type < LW_ECOTOPE_TYPES; type++)
    lw_grid_free (weather.halos[type]);
}
