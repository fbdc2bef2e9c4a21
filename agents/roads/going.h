/* What it costs to build one leg of a road over the ground round it. Private to this folder.
 *
 * Costs are in metres of level road on good ground. */
#pragma once

#include "agents/roads/way.h"
#include "agents/run.h"

#define LW_CLIMB_COST 0.6   /* more, for each metre at the full grade */
#define LW_TUNNEL_COST 11.0 /* for each metre */

/* A place that a road must pass. */
typedef struct
{
  LwVec at;
  LwVec heading; /* a unit vector; zero where any will do */
  double height;
  gboolean fixed;     /* the designer gave the height */
  int point;          /* of the feature, or -1 */
  const LwWay *baked; /* the stretch of a lock that leads to it from the waypoint before, or NULL */
} LwWaypoint;

typedef struct
{
  LwWaypoint from, to;
  LwVec sketch[2]; /* the drawn line that it should not stray far from */
  LwWayClass class;
  double width, grade;
  LwHash seed;
  gboolean eased; /* the grade is more than was asked for */
  gboolean heeds_edits, heeds_locks;
} LwLeg;

typedef struct
{
  LwLeg leg;
  const LwWayRules *rules;
  LwBox box;
  LwGrid *rest;  /* the height at which a road moves least earth */
  LwGrid *toll;  /* the cost of a metre there, at that height */
  LwGrid *stiff; /* how many times dearer than usual it is to leave that height */
  LwGrid *bank;  /* metres from water */
  LwGrid *guide; /* about what it costs from there to the leg's end; on a coarser grid */
  LwLine *trace; /* the cheapest way on that grid, heedless of bends */
} LwGoing;

/* The ground that the leg may use. */
LwBox lw_leg_box (const LwLeg *leg, LwBox world);
/* `grain` is the most that is added at random to the toll of each of the guide's cells. */
LwGoing *lw_going_new (const LwRun *run, const LwPlan *plan, const LwLeg *leg, double cell,
                       double grain);
void lw_going_free (LwGoing *going);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwGoing, lw_going_free)

/* Whether a way of this grade can run on another's claim. */
gboolean lw_can_share (const LwClaim *claim, double grade);

/* A new line of points LW_WAY_STEP apart, from the leg's start to its end. It keeps its bends if
 * any line can. */
LwLine *lw_search_leg (const LwGoing *going, gboolean hurry);
/* Irons out the search's small turns, where the ground leaves room to. */
void lw_fair_line (LwLine *line, const LwGoing *going);
