/* What every stage of one run of the pipeline is given. */
#pragma once

#include "agents/agent.h"
#include "agents/cache.h"
#include "agents/problems.h"
#include "layers/geometry/grid.h"
#include "layers/world.h"

#define LW_PLAN_CELL 8.0 /* metres, on all but huge worlds */

typedef struct
{
  const LwWorld *world;
  LwBox box; /* the world's, unless the run is rough */
  LwHash seed;
  double cell;      /* of the plan being made */
  double full_cell; /* of the finished plan: less than `cell` in a draft */
  gboolean rough;   /* even the stages that a draft runs in full are coarse */
  LwJob job;
  LwCache *cache;
  GPtrArray *locks; /* LwLock, once the pipeline has read them */
} LwRun;

/* The cell of a world's finished plan, in metres. */
double lw_plan_cell_of (const LwWorld *world);
LwRun lw_run_start (const LwWorld *world, gboolean draft, const LwJob *job, LwCache *cache);
/* The height of the valley floors far from any sea. */
double lw_run_base_height (const LwRun *run);

/* A grid made from one feature, or from the seed, with no regard to the rest of the sketch. */
typedef struct
{
  LwGrid *grid;
  GPtrArray *trails;
} LwPatch;

/* It may use the world's size, seed and base, and the feature. If it ends early because the job
 * was cancelled, it must still return a grid. */
typedef LwGrid *(*LwPatchFunc) (const LwRun *run, const LwFeature *feature, GPtrArray *trails);

/* Finds or makes a patch; NULL only if the job is cancelled. `name` tells the makers apart, and
 * `feature` may be NULL. The patch lasts until the run ends. */
const LwPatch *lw_run_patch (const LwRun *run, const char *name, const LwFeature *feature,
                             LwPatchFunc make);
