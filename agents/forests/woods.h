/* What the plan holds of the vegetation: the species, and the shapes of the drawn forests. The
 * trees themselves are stored nowhere; see trees.h. */
#pragma once

#include "agents/marks.h"
#include "agents/run.h"
#include "agents/trees/model.h"

/* A tree is at most this many times its species' height. */
#define LW_LARGEST_SCALE 1.25

/* A species that grows in this world. */
typedef struct
{
  LwSpecies *species;
  LwModel *model; /* its group's, if its own rules are at fault */
  LwSpeciesGroup group;
  guint32 colour;
  double height, warmth, moisture, abundance;
  double slope; /* rise over run */
  LwHash seed;
} LwPlant;

typedef struct
{
  const LwFeature *feature;
  LwHash seed;
  LwBox box;
  LwGrid *inside; /* metres within its outline */
  double fringe;  /* how many metres its edge may fall short of that */
  double density;
  guint groups; /* a bit for each LwSpeciesGroup that it is made of */
} LwForest;

typedef struct
{
  GPtrArray *plants;
  GPtrArray *forests; /* bottom first */
  LwHash seed;
  double reach;   /* metres: no tree is taller or has a greater radius */
  double largest; /* the same, with those that the designer placed */
  const GPtrArray *rerolls;
} LwWoods;

/* The species with this id, or else the first; NULL if none grows. */
const LwPlant *lw_woods_plant (const LwWoods *woods, const char *id);
/* A bit for each LwSpeciesGroup. */
guint lw_forest_groups (LwForestType type);

typedef struct LwPlan LwPlan;

/* Sets the plan's woods, and adds their marks and problems. The ground and the claims must be
 * finished. */
void lw_woods_add (const LwRun *run, LwPlan *plan);
void lw_woods_free (LwWoods *woods);
