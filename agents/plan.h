/* The generated world. It is a pure function of the document, immutable, and safe to share between
 * threads. Heights at any resolution come from it as tiles. */
#pragma once

#include "agents/constraints/constraints.h"
#include "agents/edits/rerolls.h"
#include "agents/forests/woods.h"
#include "agents/locks/lock.h"
#include "agents/roads/road.h"
#include "agents/towns/fields.h"
#include "agents/water/streams.h"

struct LwPlan
{
  LwWorld *world;
  gboolean draft;
  LwLand *land;
  GPtrArray *locks, *rerolls;
  LwStrokes *strokes;
  GPtrArray *objects; /* the features */
  LwClaims *edits;    /* of objects, cleared areas and locks; see agents/edits/objects.h */
  LwConstraints *constraints;
  LwStreams *streams;
  LwClaims *claims;
  GPtrArray *roads; /* strongest first */
  GPtrArray *towns, *farmlands;
  GPtrArray *entrances; /* LwEntrance, of dungeons */
  GPtrArray *arenas;    /* LwArena */
  GPtrArray *landmarks; /* LwLandmark, of both */
  LwTown *placed;       /* the buildings among the objects */
  GPtrArray *built;     /* LwTown: the towns, what locks have baked of them, and `placed` */
  gboolean locked; /* the locks are laid over its tiles, as they are once the towns are built */
  LwWoods *woods;
  GPtrArray *problems; /* conflicts first */
  LwMarks *marks;
};

/* Runs the pipeline, taking from `cache` all that an edit did not reach; NULL for no cache. A draft
 * is coarse and quick, and has no undrawn streams. Returns NULL if the job is cancelled. */
LwPlan *lw_generate (const LwWorld *world, gboolean draft, const LwJob *job, LwCache *cache);
/* The plan of `box` alone, as if the world ended there, with every stage as coarse as `cell`: for
 * making hundreds. `cell` is the plan's own, doubled at least once. The cache is for such plans
 * alone. */
LwPlan *lw_generate_roughly (const LwWorld *world, LwBox box, double cell, const LwJob *job,
                             LwCache *cache);
/* Whether the slow part of a finished plan is in the cache, so that a draft would be no help. */
gboolean lw_generate_is_quick (const LwWorld *world, LwCache *cache);

LwPlan *lw_plan_ref (const LwPlan *plan);
void lw_plan_unref (LwPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwPlan, lw_plan_unref)

/* For the stages: adds an array of LwClaim, and marks their ground. `look` stands for whatever
 * else the map shows of them. */
void lw_plan_claim (LwPlan *plan, const GArray *claims, LwHash look);
/* The id of the stroke or flat area that guards the ground at a point, or NULL. */
const char *lw_plan_guardian (const LwPlan *plan, LwVec at);
/* The id of the strongest feature but `other_than` that has the ground there, or NULL. */
const char *lw_plan_holder (const LwPlan *plan, LwVec at, const char *other_than);

/* A new tile of the natural ground and the strokes, with no river beds or earthworks. */
LwTile *lw_plan_sculpted_tile (const LwPlan *plan, LwWindow window);
/* A new tile of detail. */
LwTile *lw_plan_tile (const LwPlan *plan, LwWindow window);
double lw_plan_height_at (const LwPlan *plan, LwVec at);
/* A new grid of the finished ground, at the plan's own cell. */
LwGrid *lw_plan_ground (const LwPlan *plan, const LwJob *job);
/* A new array of every agent's LwTrail, in the order that they worked. */
GPtrArray *lw_plan_trails (const LwPlan *plan);
