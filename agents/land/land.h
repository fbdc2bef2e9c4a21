/* The land: the plan's grids, made from the landscape and water features. Immutable once made. */
#pragma once

#include "agents/land/imports/imports.h"
#include "agents/marks.h"
#include "agents/run.h"
#include "agents/water/waters.h"

typedef struct
{
  LwHash key, seed;
  LwBox box;
  double temperature, cooling; /* °C at sea level, and lost with each metre */
  LwVec wind;                  /* a unit vector */

  /* At the plan's cell. */
  LwGrid *height; /* drained; it goes on offshore, where detail cuts it off at the shore */
  LwGrid *spline; /* the same, sharpened so that lw_grid_smooth_at() passes through it */
  LwGrid *shore;  /* metres inland; negative at sea */

  LwGrid *unwatered, *unwatered_shore; /* before any lake or river was laid; a lock keeps them */
  /* Coarser. */
  LwGrid *seabed;   /* the depth that the sea would have, were it not near the shore */
  LwGrid *beach;    /* 0..1 */
  LwGrid *crags;    /* 0..1: how rough the rock is where it is steep */
  LwGrid *moisture; /* 0..1 */
  LwGrid *exposure; /* positive on ridges and negative in valleys, in about -1..1 */
  LwGrid *ecotopes[LW_ECOTOPE_TYPES]; /* 0..1, or NULL for a type that is not drawn */

  LwImports *imports; /* NULL without heightmaps, and then so is… */
  LwGrid *sketched; /* …the metres that the sketch has added to them, sharpened as `spline` is */

  LwWaters *waters; /* lakes and drawn rivers */
  GPtrArray *problems, *trails;
  LwMarks *marks;
} LwLand;

/* The height first, then all that a reroll may change. Those of ecotopes may be NULL. */
#define LW_LAND_GRIDS (7 + LW_ECOTOPE_TYPES)
void lw_land_list_grids (const LwLand *land, LwGrid *grids[LW_LAND_GRIDS]);

LwHash lw_land_key (const LwRun *run);
/* Finds or makes it; NULL if the job is cancelled. Release it with lw_land_unref(). */
LwLand *lw_land_get (const LwRun *run);
void lw_land_unref (LwLand *land);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwLand, lw_land_unref)

static inline double
lw_land_ecotope (const LwLand *land, LwEcotopeType type, LwVec at)
{
  return land->ecotopes[type] ? lw_grid_at (land->ecotopes[type], at) : 0;
}
