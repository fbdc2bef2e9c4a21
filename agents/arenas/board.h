/* What a search works out once about its ground: where things may go. Lengths are in cells. */
#pragma once

#include "agents/arenas/cells.h"

typedef enum
{
  LW_SITE_BASE,
  LW_SITE_RESOURCE,
  LW_SITE_ROCK,
  LW_SITE_KINDS
} LwSiteKind;

typedef struct
{
  const LwArenaGround *ground;
  int players, sources[LW_RESOURCE_TYPES], rocks;
  LwArenaBase pins[LW_MOST_PLAYERS]; /* only those that are pinned have a place */
  double base_room;

  /* Of the field: the open cells that are joined to a pinned base, or else the most that are
   * joined. */
  int area;
  LwVec middle;
  guint8 sites[LW_ARENA_CELLS]; /* a bit for each LwSiteKind */
  int counts[LW_SITE_KINDS];
  guint16 lists[LW_SITE_KINDS][LW_ARENA_CELLS];
} LwArenaBoard;

/* It borrows the ground. Free it with g_free(). */
LwArenaBoard *lw_arena_board_new (const LwArenaGround *ground);

static inline gboolean
lw_arena_board_allows (const LwArenaBoard *board, LwSiteKind kind, int cell)
{
  return board->sites[cell] >> kind & 1;
}
