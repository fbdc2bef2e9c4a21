/* What the makers of the land share. A sample is the real pipeline, run on coarse cells over just
 * the ground near the subject, without roads, towns or forests. */
#pragma once

#include "agents/explore/measures/ground.h"
#include "agents/explore/subject.h"

/* A maker's `prepare` and `free_prepared`. */
gpointer lw_rough_prepare (const LwSubject *subject, const LwJob *job, GError **error);
void lw_rough_free (gpointer prepared);
/* A maker's `measure`, if all its metrics are among those below. */
gboolean lw_rough_measure (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job,
                           double *metrics);
/* A maker's `fit`, or the end of one: sets the cost. */
void lw_rough_fit (LwSubject *subject);

/* A new plan; NULL if the job is cancelled. One that is to be painted has cells half as large. */
LwPlan *lw_rough_plan (const LwSubject *subject, const LwRecipe *recipe, gboolean for_painting,
                       const LwJob *job);
/* The subject's metrics in any plan of its world, a finished one too. */
void lw_rough_measure_plan (const LwSubject *subject, const LwPlan *plan, double *metrics);

/* clang-format off */
#define LW_LAND_METRIC                                                                             \
  { "land-share", N_ ("Land share"), N_ ("The share of the area that is neither sea nor lake") }
#define LW_COAST_METRIC                                                                            \
  { "coast-complexity", N_ ("Coast complexity"),                                                   \
    N_ ("How much longer the shore is than straight cuts across its bays") }
#define LW_STRAYING_METRIC                                                                         \
  { "straying", N_ ("Straying"),                                                                   \
    N_ ("The shore’s mean distance from the drawn line; 0.5 is 40 m") }
#define LW_BEACH_METRIC                                                                            \
  { "beach-share", N_ ("Beach share"), N_ ("The share of the shore that has a beach") }
#define LW_RELIEF_METRICS                                                                          \
  { "ruggedness", N_ ("Ruggedness"), N_ ("How sharply the slope changes from place to place") },   \
  { "buildable-share", N_ ("Buildable share"),                                                     \
    N_ ("The share of the land that is gentler than 15%") },                                       \
  { "walkable-share", N_ ("Walkable share"),                                                       \
    N_ ("The share of the land that is gentler than 25°") },                                       \
  { "relief", N_ ("Relief"), N_ ("From the lowest land to the highest; 0.5 is 300 m") }
#define LW_RIVER_METRIC                                                                            \
  { "river-density", N_ ("River density"),                                                         \
    N_ ("The length of rivers and streams; 1 is 4 km in a square kilometre") }
#define LW_MOISTURE_METRIC                                                                         \
  { "moisture", N_ ("Moisture"), N_ ("The land’s mean, from arid to sodden") }
#define LW_SNOW_METRIC                                                                             \
  { "snow-share", N_ ("Snow share"), N_ ("The share of the land that is below freezing") }
/* clang-format on */
