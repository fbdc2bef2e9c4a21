#include "agents/arenas/hypervolume.h"

#include "layers/each.h"

#define SETS 64

G_STATIC_ASSERT (LW_AIMS == 8);

/* Through points spread evenly in the cube, to where they leave it. */
void
lw_rays_init (LwRays *rays, guint set)
{
  for (int ray = 0; ray < LW_RAYS; ray++)
    {
      double through[LW_AIMS], farthest = 0;
      for (int aim = 0; aim < LW_AIMS; aim++)
        {
          through[aim] = lw_max (lw_random (lw_hash (set, (guint) ray), (guint) aim), 1e-6);
          farthest = lw_max (farthest, through[aim]);
        }
      for (int aim = 0; aim < LW_AIMS; aim++)
        rays->stretch[aim][ray] = (float) (farthest / through[aim]);
    }
}

void
lw_rays_cover (const LwRays *rays, const double *aims, float cover[LW_RAYS])
{
  for (int ray = 0; ray < LW_RAYS; ray++)
    {
      float reach = 1;
      for (int aim = 0; aim < LW_AIMS; aim++)
        reach = MIN (reach, (float) aims[aim] * rays->stretch[aim][ray]);
      reach *= reach;
      reach *= reach;
      cover[ray] = reach * reach;
    }
}

gboolean
lw_aims_cover (const double *a, const double *b)
{
  for (int aim = 0; aim < LW_AIMS; aim++)
    if (a[aim] < b[aim])
      return FALSE;
  return TRUE;
}

double
lw_front_hypervolume (const LwFront *front)
{
  double sum = 0;
  for (guint set = 1; set <= SETS; set++)
    {
      LwRays rays;
      float best[LW_RAYS] = { 0 }, cover[LW_RAYS];
      lw_rays_init (&rays, set);
      LW_FOR_EACH (const LwLayout, layout, front->layouts)
        {
          lw_rays_cover (&rays, layout->aims, cover);
          for (int ray = 0; ray < LW_RAYS; ray++)
            best[ray] = MAX (best[ray], cover[ray]);
        }
      for (int ray = 0; ray < LW_RAYS; ray++)
        sum += best[ray];
    }
  return sum / (SETS * LW_RAYS);
}
