/* The generated world. It is a pure function of the document, immutable, and safe to share between
 * threads. Heights at any resolution come from it as tiles. */
#pragma once

#include "agents/claims/claims.h"
#include "agents/forests/woods.h"
#include "agents/towns/town.h"
#include "agents/water/streams.h"

struct LwPlan
{
  LwWorld *world;
  gboolean draft;
  LwLand *land;
  LwStrokes *strokes;
  LwStreams *streams;
  LwClaims *claims;
  GPtrArray *towns;
  LwWoods *woods;
  GPtrArray *problems; /* conflicts first */
  LwMarks *marks;
};

/* Runs the pipeline, taking from `cache` all that an edit did not reach; NULL for no cache. A draft
 * is coarse and quick, and has no undrawn streams. Returns NULL if the job is cancelled. */
LwPlan *lw_generate (const LwWorld *world, gboolean draft, const LwJob *job, LwCache *cache);
/* Whether the slow part of a finished plan is in the cache, so that a draft would be no help. */
gboolean lw_generate_is_quick (const LwWorld *world, LwCache *cache);

LwPlan *lw_plan_ref (const LwPlan *plan);
void lw_plan_unref (LwPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwPlan, lw_plan_unref)

/* A new tile of detail. */
LwTile *lw_plan_tile (const LwPlan *plan, LwWindow window);
double lw_plan_height_at (const LwPlan *plan, LwVec at);
/* A new grid of the finished ground, at the plan's own cell. */
LwGrid *lw_plan_ground (const LwPlan *plan, const LwJob *job);
/* A new array of every agent's LwTrail, in the order that they worked. */
GPtrArray *lw_plan_trails (const LwPlan *plan);
