/* The hypervolume of a set of layouts: the share of the cube of aims that some layout beats.
 *
 * In eight dimensions the exact figure is too slow for a search. So fixed rays are cast from the
 * origin, and each stands for an equal share of the cube: the volume is the mean, over the rays, of
 * the eighth power of how far along it the set reaches. */
#pragma once

#include "agents/arenas/arena.h"

#define LW_RAYS 512

typedef struct
{
  float stretch[LW_AIMS][LW_RAYS]; /* one over each ray's direction */
} LwRays;

/* Each `set` is other rays. */
void lw_rays_init (LwRays *rays, guint set);
/* How much of each ray's share these aims beat, in 0..1. */
void lw_rays_cover (const LwRays *rays, const double *aims, float cover[LW_RAYS]);

/* Whether `a` is as good as `b` in every aim. */
gboolean lw_aims_cover (const double *a, const double *b);
/* Good to about one part in a hundred, and by rays that no search uses. */
double lw_front_hypervolume (const LwFront *front);
