/* Finds the generated thing at a place, so that the designer can take it over; see adopting.h. */
#pragma once

#include "agents/plan.h"

/* The coarsest views, in metres a pixel, in which things can be told apart. */
#define LW_COARSEST_PICK 3.0
#define LW_COARSEST_TREE_PICK 1.8

typedef enum
{
  LW_PICK_TREE,
  LW_PICK_BUILDING,
  LW_PICK_STREET, /* from one junction to the next; a town's bridge is part of one */
  LW_PICK_BRIDGE, /* of a drawn road */
  LW_PICK_STREAM,
  LW_PICK_DISTRICT
} LwPickKind;

/* Immutable, and needs nothing of the plan that it came from. */
typedef struct
{
  LwPickKind kind;
  gboolean bridged; /* it was picked on a bridge */
  /* What the document would hold to have it as it is. For a bridge, that is its road with only the
   * two waypoints at its ends. */
  LwFeature *feature;
  LwFeature *source; /* the town, forest or road that it came from, or NULL */
  LwLine *shape;     /* its outline, or else its middle line */
  double width;      /* 0 if `shape` is an outline */
  /* For a bridge: the waypoints that its road has on it already, or where they would go. */
  guint first_waypoint, waypoints;
} LwPick;

/* A new pick, or NULL. `scale` is the metres in a pixel of the view, which says how near is near
 * enough. What the designer placed or drew is never picked. Quick enough for each pointer event. */
LwPick *lw_pick_at (const LwPlan *plan, LwVec at, double scale);
LwPick *lw_pick_ref (const LwPick *pick);
void lw_pick_unref (LwPick *pick);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwPick, lw_pick_unref)

/* Metres from its edge; 0 within it. */
double lw_pick_distance (const LwPick *pick, LwVec at);
