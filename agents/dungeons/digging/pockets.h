/* The parts of a plan's floor that no walk leads between, and tunnels to join them. */
#pragma once

#include "agents/dungeons/digging/tunnels.h"

typedef struct
{
  int count;
  int largest;       /* -1 if there is no floor */
  int *of;           /* for each tile, its pocket; -1 for rock */
  LwSquare *squares; /* pocket n has those from starts[n] up to starts[n + 1] */
  int *starts;
} LwPockets;

LwPockets *lw_pockets_find (const LwDungeon *plan);
void lw_pockets_free (LwPockets *pockets);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwPockets, lw_pockets_free)

static inline int
lw_pocket_size (const LwPockets *pockets, int pocket)
{
  return pockets->starts[pocket + 1] - pockets->starts[pocket];
}

/* Fills each pocket but the largest that is smaller than `size`, lies in `within`, is all free,
 * and is no part of a room. */
void lw_fill_scraps (LwDungeon *plan, int size, LwRect within);
/* Joins all that can be joined, each pocket to its nearest. */
void lw_join_pockets (LwTunneller *tunneller);
