/* The last touch to the plan's heights: the hollows that the other stages left are opened. */
#include "agents/land/stages.h"

#define DEEPEST_CUT 0.9 /* metres; it also bounds how far downstream a cut can reach */
#define OFFSHORE 5.0    /* metres out, past where detail can move the shore */

LwDrainage *
lw_land_outlets (const LwLand *land, LwGrid *height)
{
  LwDrainage *drainage = lw_drainage_new (height);
  g_autoptr (LwGrid) water = lw_waters_levels (land->waters, height, 0.5);
  LW_FOR_CELLS (height, i)
    {
      if (land->shore->v[i] < -OFFSHORE)
        water->v[i] = 0;
      if (isnan (water->v[i]))
        continue;
      drainage->outlet[i] = TRUE;
      height->v[i] = water->v[i];
    }
  return drainage;
}

static double
runoff (LwVec at, double value, gconstpointer land)
{
  return lw_max (1 - 1.5 * lw_land_ecotope (land, LW_DESERT, at)
                     - 0.8 * lw_land_ecotope (land, LW_BADLANDS, at),
                 0);
}

void
lw_land_gather (const LwLand *land, LwDrainage *drainage, const LwJob *job)
{
  g_autoptr (LwGrid) rain =
      land->ecotopes[LW_DESERT] || land->ecotopes[LW_BADLANDS] ? lw_grid_like (land->height) : NULL;
  if (rain)
    lw_grid_map (rain, job, runoff, land);
  lw_drainage_gather (drainage, rain ? rain->v : NULL);
}

void
lw_drain_land (LwLandwork *work)
{
  LwLand *land = work->land;
  g_autoptr (LwGrid) ground = lw_grid_copy (land->height);
  g_autoptr (LwDrainage) drainage = lw_land_outlets (land, ground);
  lw_drainage_route (drainage, ground, land->seed + 51, &work->run->job);
  lw_drainage_mend (drainage, ground, DEEPEST_CUT);
  lw_land_gather (land, drainage, &work->run->job);
  work->flow = lw_grid_like (ground);
  LW_FOR_CELLS (ground, i)
    {
      work->flow->v[i] = drainage->area[i];
      float kept = land->imports ? land->imports->kept->v[i] : 0;
      if (!drainage->outlet[i] && kept < 1)
        land->height->v[i] = (float) lw_mix (ground->v[i], land->height->v[i], kept);
    }
}
