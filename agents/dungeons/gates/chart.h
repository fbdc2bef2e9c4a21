/* A plan as the search sees it: chambers, and the links between them. A link is a seam of tiles
 * across a neck, or a tunnel that could be dug. Places are cells of the chart's board. */
#pragma once

#include "agents/dungeons/gates/board.h"

#define LW_NO_CHAMBER (-1) /* rock, and floor that the designer's rock cuts off */
#define LW_SEAM (-2)

typedef enum
{
  LW_CHART_FREE = 1 << 0,  /* may be dug or filled */
  LW_CHART_TAKEN = 1 << 1, /* no object may be put there */
  LW_CHART_IN_ROOM = 1 << 2,
  LW_CHART_WALLED_OFF = 1 << 3, /* by the wall that was built for a placed gate */
  LW_CHART_ASIDE = 1 << 4,      /* in a side area, which must stay optional */
} LwChartFlags;

typedef struct
{
  int area; /* tiles */
  LwSquare middle;
  int clearance;       /* of its middle */
  int first_way, ways; /* its links, in the chart's `ways` */
} LwChamber;

typedef struct
{
  int ends[2];           /* chambers */
  int reaches[2];        /* steps from the middle of each */
  int first_cell, cells; /* in the chart's `cells` */
  gboolean is_tunnel;
  gboolean is_fixed; /* it cannot be filled */
  double work;       /* of filling it, or of digging it; about 1 for a corridor */
  int gate;          /* where one could stand, or 0 */
  int through;       /* what to add to that cell to pass through it */
  double gate_work;  /* of making that the only way through */
  LwSquare at;
} LwChartLink;

/* What the designer placed: a cell for each, or 0. Gates and keys are by their locks. */
typedef struct
{
  int start, goal, gates[LW_MOST_GATES + 1], keys[LW_MOST_GATES + 1];
  int barriers[LW_MOST_GATES + 1]; /* LwBarrier, or -1 */
} LwPins;

typedef struct
{
  LwDungeon *plan;
  LwBoard *board; /* the plan's, but for what frames placed gates */
  LwHash seed;
  gboolean is_rough; /* natural rock */
  LwPins pins;
  guint8 *flags;     /* LwChartFlags, for each cell */
  guint8 *clearance; /* from rock, in half tiles */
  int *chamber_of;   /* for each cell; or one of the two above */
  int floor;         /* tiles in chambers */
  GArray *chambers;  /* LwChamber */
  GArray *links;     /* LwChartLink: the seams, hardest to fill first, and then the tunnels */
  int seams;
  GArray *cells;                       /* int */
  int *ways;                           /* links */
  GArray *gateable;                    /* int: the links that could hold a gate */
  int pinned_links[LW_MOST_GATES + 1]; /* of each placed gate, or -1 */
} LwChart;

/* Takes the plan. The more `gates`, the smaller the chambers. There are none if it has no floor. */
LwChart *lw_chart_new (LwDungeon *plan, LwHash seed, int gates);
void lw_chart_free (LwChart *chart);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwChart, lw_chart_free)

static inline LwChamber *
lw_chart_chamber (const LwChart *chart, int index)
{
  return &g_array_index (chart->chambers, LwChamber, index);
}
static inline LwChartLink *
lw_chart_link (const LwChart *chart, int index)
{
  return &g_array_index (chart->links, LwChartLink, index);
}
static inline int
lw_link_cell (const LwChart *chart, const LwChartLink *link, int nth)
{
  return g_array_index (chart->cells, int, link->first_cell + nth);
}
/* Whether its floor may be filled. */
static inline gboolean
lw_chart_can_fill (const LwChart *chart, int cell)
{
  return (chart->flags[cell] & (LW_CHART_FREE | LW_CHART_TAKEN)) == LW_CHART_FREE;
}
/* The chamber of a pin; negative if there is no pin, or it is in none. */
static inline int
lw_chart_pinned (const LwChart *chart, int pin)
{
  return chart->chamber_of[pin];
}

/* The root of an item's set, in a forest where each root is its own parent. */
static inline int
lw_find_root (int *parents, int item)
{
  while (parents[item] != item)
    item = parents[item] = parents[parents[item]];
  return item;
}

/* The steps of lw_chart_new(). Chambers are found in the floor that is in the board's queue. */
void lw_chart_frame_gate (LwChart *chart, int gate);
void lw_chart_find_chambers (LwChart *chart, int gates);
void lw_chart_find_links (LwChart *chart);
