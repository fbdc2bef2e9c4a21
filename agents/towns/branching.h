/* Where new street agents set out, and which way. Private to this folder. */
#pragma once

#include "agents/towns/stepping.h"
#include "layers/geometry/heap.h"

#define LW_TERRACE 36.0  /* metres between the streets of a hillside */
#define LW_MAIN_PACE 0.3 /* turns for each step, where a lane takes one */

typedef struct
{
  const LwSite *site;
  LwTown *town;
  LwNetwork *network;
  GArray *builders; /* LwBuilder */
  LwHeap *turns;
} LwWorks;

LwWorks lw_works_start (const LwSite *site, LwNetwork *network, LwTown *town);
/* Lets the agents take their turns until all have stopped. */
void lw_works_run (LwWorks *works);
void lw_works_clear (LwWorks *works);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LwWorks, lw_works_clear)

/* An organic one, whatever the town's style. */
void lw_send_lane (LwWorks *works, guint node, LwVec heading);
void lw_send_from_centre (LwWorks *works);
void lw_send_from_road (LwWorks *works, guint street);
/* Along a line of the pattern, to both sides. */
void lw_send_pair (LwWorks *works, guint node, LwCourse course, double time);
/* Whatever sets off from the node that the builder has just made, `step` metres on. */
void lw_send_side_streets (LwWorks *works, LwBuilder *builder, double step, double time);
/* Where a hill stops a street, steps go on up it, and other streets along it. */
void lw_send_uphill (LwWorks *works, const LwBuilder *builder, double time);
