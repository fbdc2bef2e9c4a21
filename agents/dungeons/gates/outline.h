/* The level that a design stands for, in chambers and links. Any genes give one in which all the
 * floor is joined and no gate can be walked round, unless it has flaws. */
#pragma once

#include "agents/dungeons/gates/genes.h"

typedef enum
{
  LW_LINK_SHUT, /* a seam is filled, and a tunnel is not dug */
  LW_LINK_OPEN,
  LW_LINK_GATED
} LwLinkState;

/* Gate n, counting from 0, opens stage n + 1, and its key belongs in stage n. */
typedef struct
{
  const LwChart *chart;
  int gates; /* that open a stage */
  int flaws; /* gates that are missing or not needed, leaks, and stages too small to hold a key */
  double straying; /* how far placed objects are from the stages that they belong in, in tiles */
  int start, goal, keys[LW_MOST_GATES]; /* chambers */
  int links[LW_MOST_GATES];
  int before[LW_MOST_GATES], behind[LW_MOST_GATES]; /* the chambers on each side of a gate */
  LwBarrier barriers[LW_MOST_GATES];
  int areas[LW_MOST_GATES + 1]; /* tiles */
  guint8 *states;               /* LwLinkState, for each link */
  guint8 *stages;               /* for each chamber */

  /* Room to work in. */
  guint8 *changes;
  int *trees, *pieces;
} LwOutline;

/* It borrows the chart. */
LwOutline *lw_outline_new (const LwChart *chart);
void lw_outline_free (LwOutline *outline);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwOutline, lw_outline_free)

void lw_outline_read (LwOutline *outline, const LwDesign *design, const LwWish *wish);
