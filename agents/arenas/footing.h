/* Where one can walk within an arena's outline, sampled several times across each of its cells.
 * Row 0 is the northern one. */
#pragma once

#include "agents/arenas/cells.h"

#define LW_SMALLEST_ARENA 64.0 /* metres along its longer side, within the world */
#define LW_LARGEST_ARENA 4096.0

typedef struct
{
  guint8 going;  /* LwArenaCell */
  guint8 traits; /* LwCellTraits */
  guint8 on_way;
  float height;
  int part; /* the same for all the samples that one can walk between; 0 unless it is open */
} LwFoothold;

typedef struct
{
  LwBox box;
  int fineness, side; /* samples across a cell, and across the box */
  LwFoothold *samples;
} LwFooting;

/* Metres along the longer side of the outline's bounds within the world; negative if it is outside.
 */
double lw_arena_size (const LwFeature *feature, LwBox world);
/* The square that its cells cover. */
LwBox lw_arena_box (const LwFeature *feature, LwBox world);
/* The rise over the run of the steepest ground that can be walked on. */
double lw_arena_steepest (const LwFeature *feature);

/* Of the ground as the plan has it so far. The plan's other arenas take what they outline. */
LwFooting *lw_footing_new (const LwRun *run, const LwPlan *plan, const LwFeature *feature);
void lw_footing_free (LwFooting *footing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwFooting, lw_footing_free)
/* Of all that a new footing would depend on. */
LwHash lw_footing_key (const LwRun *run, const LwPlan *plan, const LwFeature *feature);

const LwFoothold *lw_footing_at (const LwFooting *footing, LwVec at);
/* Gives `number`, in `parts`, to the open samples within `span` that are joined to `start` by their
 * sides. Returns how many there are. `queue` has room for the whole span. */
int lw_footing_flood (const LwFooting *footing, LwSpan span, int start, int number, int *parts,
                      int *queue);

/* A new reference. An arena that is too small or too large has no open cell. */
LwArenaGround *lw_arena_ground_get (const LwRun *run, const LwPlan *plan, const LwFeature *feature);
