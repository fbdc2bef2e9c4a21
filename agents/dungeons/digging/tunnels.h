/* Finds the cheapest way for a tunnel, and digs it. It keeps a wall between itself and other floor,
 * meets that floor squarely, turns seldom, and never digs the designer's rock or the border. */
#pragma once

#include "agents/dungeons/digging/carving.h"
#include "layers/geometry/heap.h"

/* Of a tile of plain rock. Other costs are in proportion. */
#define LW_DIGGING_COST 6

typedef struct
{
  LwDungeon *plan;
  gboolean is_rough;    /* it winds and leaves plain floor, as in a cave */
  LwRect rather;        /* digging outside this costs more */
  const guint8 *barred; /* not 0 for each tile that it must keep out of; or NULL */

  /* Its own. */
  LwHash seed;
  struct LwTunnelMark *marks;
  guint32 search;
  LwHeap *heap;
} LwTunneller;

typedef struct
{
  /* Whether an open tile will do for its end. Without this, only `to` will. */
  gboolean (*ends_at) (LwSquare at, gconstpointer data);
  gconstpointer data;
  LwSquare to;
  gboolean uses_floor; /* it may pass along what is already open */
  /* Or 0. A tunnel with a limit can be done without, so it is dug only if it spoils nothing. */
  int most_cost;
} LwTunnel;

/* It borrows the plan. */
LwTunneller *lw_tunneller_new (LwDungeon *plan, gboolean is_rough, LwHash seed);
void lw_tunneller_free (LwTunneller *tunneller);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwTunneller, lw_tunneller_free)

/* From the best of `count` tiles. FALSE if there is no way. `end` may be NULL. */
gboolean lw_tunnel_dig (LwTunneller *tunneller, const LwSquare *from, int count,
                        const LwTunnel *tunnel, LwSquare *end);
