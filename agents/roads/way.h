/* A way: the built line of a road, a street or a path, with its bridges and tunnels. */
#pragma once

#include "agents/claims/claims.h"
#include "agents/claims/survey.h"

#define LW_WAY_STEP 3.0 /* metres between its points, about */

#define LW_END_PLAY 1.5        /* times the easy depth: how far off the ground it may end */
#define LW_TALLEST_VIADUCT 4.5 /* times the highest embankment */

/* The first three are an LwRoadClass. */
typedef enum
{
  LW_WAY_HIGHWAY,
  LW_WAY_MAIN,
  LW_WAY_TRACK,
  LW_WAY_PATH,
  LW_WAY_HIGH_STREET,
  LW_WAY_LANE,
  LW_WAY_STEPS,
  LW_WAY_CLASSES
} LwWayClass;

typedef struct
{
  const char *name;
  LwUse use;
  double width, grade;
  double radius;    /* of its tightest bend */
  double easy;      /* metres of cut or fill that are nothing unusual */
  double deepest;   /* cutting */
  double highest;   /* embankment; above this it is a viaduct */
  double clearance; /* of a bridge's deck over water */
  gboolean fords, tunnels;
} LwWayRules;

extern const LwWayRules lw_way_rules[LW_WAY_CLASSES];

typedef enum
{
  LW_ON_GROUND,
  LW_ON_BRIDGE,
  LW_IN_FORD,
  LW_IN_TUNNEL
} LwCarriage;

/* What goes with each point of the line. */
typedef struct
{
  double fixed;        /* the height that the designer gave, or NaN */
  double grade;        /* that it may take from here to the next point */
  LwCarriage carriage; /* likewise */
  gboolean joined;     /* it lies on an earlier way */
  gboolean shared;     /* on that one's middle line, and on its bridge if it has one */
  double reach;        /* of its earthworks */
} LwStation;

typedef struct
{
  char *source;
  LwWayClass class;
  double width, max_grade;
  LwLine *line;
  GArray *stations;
  GArray *heights; /* a double for each point: the surface, once it is graded */
  LwBox box;
} LwWay;

static inline LwStation *
lw_stations (const LwWay *way)
{
  return (LwStation *) (void *) way->stations->data;
}

static inline double *
lw_way_heights (const LwWay *way)
{
  return (double *) (void *) way->heights->data;
}

/* The width and the grade are the class's where they are LW_AUTOMATIC. */
LwWay *lw_way_new (const char *source, LwWayClass class, double width, double max_grade);
void lw_way_free (LwWay *way);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwWay, lw_way_free)

/* A point that is all but the last one again takes its place. */
void lw_way_add (LwWay *way, LwVec at, double grade);
/* Gives it heights, bridges and tunnels, to suit the ground and the claims. It keeps its grade if
 * it can; the caller looks whether it did. */
void lw_way_grade (LwWay *way, const LwPlan *plan, const LwClaims *claims);
/* Appends its LwClaim, one for each piece. */
void lw_way_claim (const LwWay *way, GArray *claims);

/* A new array of new ways: the runs of its pieces whose middles `keep` accepts. */
GPtrArray *lw_way_parts (const LwWay *way, gboolean (*keep) (LwVec at, gconstpointer data),
                         gconstpointer data);

/* A stretch of one carriage, from one point to another. */
typedef struct
{
  LwCarriage carriage;
  guint first, last;
} LwStretch;

/* Start with a zeroed stretch. FALSE after the last. */
gboolean lw_way_next_stretch (const LwWay *way, LwStretch *stretch);
/* A new line. */
LwLine *lw_way_stretch_line (const LwWay *way, LwStretch stretch);
/* The steepest grade, and the point where it begins. */
double lw_way_steepest (const LwWay *way, guint *where);
