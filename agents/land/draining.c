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

void
lw_drain_land (LwLandwork *work)
{
  LwLand *land = work->land;
  g_autoptr (LwGrid) ground = lw_grid_copy (land->height);
  g_autoptr (LwDrainage) drainage = lw_land_outlets (land, ground);
  lw_drainage_route (drainage, ground, land->seed + 51, &work->run->job);
  lw_drainage_mend (drainage, ground, DEEPEST_CUT);
  lw_drainage_gather (drainage, NULL);
  work->flow = lw_grid_like (ground);
  LW_FOR_CELLS (ground, i)
    {
      work->flow->v[i] = drainage->area[i];
      if (!drainage->outlet[i])
        land->height->v[i] = ground->v[i];
    }
}
