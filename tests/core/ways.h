/* Ways to measure roads and streets. */
#pragma once

#include "tests/core/fixtures.h"

/* Level land with no streams, so that only what a test draws is in a road's way. */
#define PLAIN_WORLD LAND_WORLD " stream-density='0'"
#define PLAIN "<ecotope type='plains' points='-9,-9 3099,-9 3099,3099 -9,3099'/>"

static inline const LwWay *
way_of (const LwPlan *plan, const char *id)
{
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    if (g_str_equal (road->source, id))
      return road->way;
  g_assert_not_reached ();
}

static inline double
grade_of (const LwWay *way)
{
  guint where = 0;
  return lw_way_steepest (way, &where);
}

static inline double
distance_to (const LwWay *way, double x, double y)
{
  return lw_line_nearest (way->line, FALSE, (LwVec){ x, y }).distance;
}

static inline guint
count_stretches (const LwWay *way, LwCarriage carriage)
{
  guint count = 0;
  for (LwStretch stretch = { 0 }; lw_way_next_stretch (way, &stretch);)
    count += stretch.carriage == carriage;
  return count;
}

/* Applies the first fix of a problem, and generates the world that it gives. */
static inline LwPlan *
plan_after_fix (const LwPlan *plan, const LwProblem *problem)
{
  g_assert_nonnull (problem);
  g_assert_nonnull (problem->fixes[0].label);
  g_autoptr (LwWorld) fixed = lw_fix_apply (&problem->fixes[0], plan->world);
  return generate (fixed);
}
