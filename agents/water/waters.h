/* The network of lakes and rivers. A reach is one unbroken run of river, from a spring or a lake
 * down to the next water. Lakes and reaches are immutable once the land is made. */
#pragma once

#include "agents/marks.h"
#include "layers/each.h"
#include "layers/geometry/buckets.h"
#include "layers/geometry/line.h"

/* How far from its water's edge a river shapes the ground in detail, in metres. */
#define LW_BANK_REACH 30.0

typedef struct
{
  char *source;  /* the id of the lake drawn; of the first, where several run together */
  LwGrid *field; /* metres inside the shore */
  double level, depth, girth;
  gboolean fixed; /* the designer gave the level */
} LwLake;

typedef struct
{
  LwVec at;
  double level, width; /* until the levels are settled, `level` is a ceiling or NaN */
  double along;        /* metres down the sketch, which a change to the ground does not move */
  double fixed;        /* the level that the designer gave here, or NaN */
  gboolean locked;     /* it is a lock that gave that level */
} LwNode;

typedef enum
{
  LW_END_NONE,
  LW_END_SEA,
  LW_END_EDGE,
  LW_END_LAKE,
  LW_END_RIVER
} LwEndKind;

typedef struct
{
  LwEndKind kind;
  LwVec at;
  guint index; /* of the lake or reach */
  guint node;  /* of that reach, just above the confluence */
} LwEnd;

typedef struct
{
  char *id;
  char *source;      /* the id of the river or lake that it came from; NULL for an undrawn stream */
  GArray *nodes;     /* LwNode, running downstream */
  gboolean drawn;    /* as a river; else it is a lake's outlet or a stream */
  double head_along; /* as a node's, where its water came into that lake */
  int from_lake;     /* or -1 */
  LwEnd end;
} LwReach;

typedef struct
{
  guint reach, node;
} LwSegment;

typedef struct
{
  LwBox world;
  GPtrArray *lakes, *reaches;
  GArray *segments; /* LwSegment, from a node to the next */
  LwBuckets *index; /* of the segments' centre lines */
  double widest;
} LwWaters;

static inline LwNode *
lw_nodes (const LwReach *reach)
{
  return (LwNode *) (void *) reach->nodes->data;
}
static inline LwReach *
lw_waters_reach (const LwWaters *waters, guint index)
{
  return waters->reaches->pdata[index];
}
static inline LwLake *
lw_waters_lake (const LwWaters *waters, guint index)
{
  return waters->lakes->pdata[index];
}

LwWaters *lw_waters_new (LwBox world);
/* Shares the lakes and reaches, so that more can be added. */
LwWaters *lw_waters_copy (const LwWaters *waters);
void lw_waters_unref (LwWaters *waters);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwWaters, lw_waters_unref)

LwLake *lw_waters_add_lake (LwWaters *waters, const char *source);
LwReach *lw_reach_new (const char *source);
void lw_reach_unref (LwReach *reach);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwReach, lw_reach_unref)
LwLine *lw_reach_line (const LwReach *reach);
/* Takes the reach. Its nodes must not move after this. */
void lw_waters_add_reach (LwWaters *waters, LwReach *reach);

/* Metres inside the lake's shore; very negative far from it. */
double lw_lake_inside (const LwLake *lake, LwVec at);
/* The index of the lake that a point lies at least `margin` inside, or -1. */
int lw_waters_lake_at (const LwWaters *waters, LwVec at, double margin);
/* The nearest point of a river whose bank is within `margin`; of kind LW_END_NONE if there is none.
 */
LwEnd lw_waters_river_near (const LwWaters *waters, LwVec at, double margin);
/* The water that a river of this width runs into at a point, if any. Asked at points no more than
 * LW_RIVER_STEP apart, it finds another river before they can cross. */
#define LW_RIVER_STEP 8.0
LwEnd lw_waters_meet (const LwWaters *waters, const LwGrid *shore, LwVec at, double width);
/* The level of the water at an end; NaN at the world's edge. */
double lw_waters_level_at (const LwWaters *waters, LwEnd end);
/* Whether water that arrives at `end` passes through the lake. */
gboolean lw_waters_feed (const LwWaters *waters, LwEnd end, int lake);

/* A new grid like `shape`: the water's level in lakes and within `widths` of a river's centre, and
 * NaN elsewhere. No river slips between its samples. */
LwGrid *lw_waters_levels (const LwWaters *waters, const LwGrid *shape, double widths);
void lw_waters_mark (const LwWaters *waters, LwMarks *marks);
