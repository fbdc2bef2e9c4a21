/* Lines of sight and flat areas: what they do to the ground, and whether they hold in the end.
 * A walkable route is a path, and is built with the roads. */
#pragma once

#include "agents/claims/claims.h"
#include "agents/claims/survey.h"
#include "agents/run.h"

/* From one eye to another. */
typedef struct
{
  const LwFeature *feature;
  LwVec from, to;
  double heights[2];
  double spare; /* metres kept free below it */
  double depth; /* of the deepest cut that it needs */
  LwBox reach;
} LwSight;

typedef struct
{
  const LwFeature *feature;
  double grade;
  LwGrid *height, *inside; /* the ground that it asks for, and the metres within its outline */
  double skirt;            /* metres outside it over which that meets the land */
} LwFlat;

typedef struct
{
  GPtrArray *sights, *flats;
  LwHash hash;
} LwConstraints;

/* Sets plan->constraints, on a plan that has its strokes, and claims their ground. They borrow the
 * world's features. */
void lw_lay_constraints (const LwRun *run, LwPlan *plan);
void lw_constraints_free (LwConstraints *constraints);
/* Shapes a tile, except where it is guarded or by water, and guards what must now stay. */
void lw_constraints_shape (const LwConstraints *constraints, LwHash seed, LwTile *tile);
/* Measures each on the finished plan, and reports what gave way and what would not. */
void lw_check_constraints (const LwRun *run, LwPlan *plan);

/* For the files of this folder. */
LwSight *lw_sight_new (const LwPlan *plan, const LwFeature *feature, guint point);
void lw_sight_claim (const LwSight *sight, GArray *claims);
void lw_sight_shape (const LwSight *sight, LwHash seed, LwTile *tile);
void lw_sight_check (const LwSight *sight, const LwPlan *plan);
/* NULL if none of it is in the world. */
LwFlat *lw_flat_new (const LwRun *run, const LwPlan *plan, const LwFeature *feature);
void lw_flat_free (LwFlat *flat);
void lw_flat_shape (const LwFlat *flat, LwTile *tile);
void lw_flat_check (const LwFlat *flat, const LwRun *run, const LwPlan *plan);

/* Takes a sample's ground to `wanted`, as far as the guard and the water let it. Water keeps the
 * bank that holds it. */
void lw_constrain_sample (LwTile *tile, gsize i, double wanted);
