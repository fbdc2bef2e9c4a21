/* Where dungeons meet the world: an entrance has its ground, and a path to the nearest road. */
#pragma once

#include "agents/dungeons/dungeon.h"
#include "agents/run.h"

#define LW_FORECOURT 6.0 /* metres: the radius of an entrance's level ground */

typedef struct LwPlan LwPlan;

typedef struct
{
  const LwFeature *feature;
  LwVec at, facing;   /* the second is a unit vector, out along its path */
  guint claim;        /* the index of its own in plan->edits */
  LwDungeon *dungeon; /* NULL in a draft */
} LwEntrance;

/* Fills plan->entrances. Like a placed building, each claims its ground before anything is built.
 */
void lw_claim_entrances (const LwRun *run, LwPlan *plan);
/* Once the roads are built: lays the paths, and levels the forecourts. */
void lw_build_entrances (const LwRun *run, LwPlan *plan);
/* Makes the plans, and lists their faults among the problems. */
void lw_dig_dungeons (const LwRun *run, LwPlan *plan);
void lw_entrance_free (LwEntrance *entrance);

/* Adds a path from the threshold, which is at `height`, to plan->roads; or else a note says why
 * there is none. Returns its line, or NULL. */
const LwLine *lw_lay_entrance_path (const LwRun *run, LwPlan *plan, const LwEntrance *entrance,
                                    double height);
