/* The stages that make the land, in the order that they run. Private to the agents. */
#pragma once

#include "agents/erosion/drainage.h"
#include "agents/land/land.h"

#define LW_SHORE_REACH 1900.0 /* metres: nothing farther from a shore depends on it */

/* The land while it is made. A stage that finds the job cancelled may just return. */
typedef struct
{
  const LwRun *run;
  LwLand *land;
  LwGrid *old_shore; /* metres inland of where the shore lay before the sea cut it back */
  LwGrid *highland;  /* 0..1: where a range or a scarp has a relief of its own */
  LwGrid *mesas;     /* metres that plateaus add to the ground, or NULL */
  LwGrid *rises;     /* metres that the ranges add to the ground */
  LwGrid *sketched;  /* the heights once the sketch has shaped them, if there are heightmaps */
  LwGrid *flow;      /* m² drained, once the land is */
  gboolean upset;    /* the land under a lock is no longer what it baked */
} LwLandwork;

void lw_draw_shore (LwLandwork *work);
void lw_lay_lowland (LwLandwork *work);
void lw_lay_imports (LwLandwork *work);
void lw_lay_ecotopes (LwLandwork *work);
void lw_raise_ranges (LwLandwork *work);
void lw_lay_waters (LwLandwork *work);
void lw_remember_imports (LwLandwork *work);
void lw_dissect_lowland (LwLandwork *work);
void lw_smooth_land (LwLandwork *work);
void lw_lay_beaches (LwLandwork *work);
void lw_restore_imports (LwLandwork *work);
void lw_drain_land (LwLandwork *work);
void lw_check_summits (LwLandwork *work);
void lw_sink_seabed (LwLandwork *work);
void lw_find_climate (LwLandwork *work);

/* A drainage whose outlets are the sea, the lakes and the rivers. Sets those samples of `height`
 * to the water's level. */
LwDrainage *lw_land_outlets (const LwLand *land, LwGrid *height);
/* Gathers the flow. Sand and bare clay shed little water that lasts. */
void lw_land_gather (const LwLand *land, LwDrainage *drainage, const LwJob *job);
