#include "agents/dungeons/digging/pockets.h"
#include "agents/dungeons/intent/intent.h"

#define MOST_ISLANDS 256 /* each takes a survey of the plan; the review reports any more */

typedef struct
{
  const LwDungeon *plan;
  guint8 *is_island; /* for each tile */
} Shore;

static gboolean
is_mainland (LwSquare at, gconstpointer data)
{
  const Shore *shore = data;
  return lw_is_open (shore->plan, at) && !shore->is_island[lw_dungeon_index (shore->plan, at)];
}

/* Rock with floor on two sides may be all that parts two stages. */
static void
bar_partitions (const Shore *shore, guint8 *barred)
{
  const LwDungeon *plan = shore->plan;
  LwRect inland = lw_rect_inland (plan);
  LW_FOR_SQUARES (at, inland)
    {
      int sides = 0;
      for (int heading = 0; heading < 4; heading++)
        sides += is_mainland (lw_square_step (at, heading, 1), shore);
      barred[lw_dungeon_index (plan, at)] |= sides > 1;
    }
}

/* All of it was painted, locked or placed. */
static gboolean
is_island (const LwDungeon *plan, const LwPockets *pockets, int pocket)
{
  for (int i = pockets->starts[pocket]; i < pockets->starts[pocket + 1]; i++)
    if (plan->origins[lw_dungeon_index (plan, pockets->squares[i])] < LW_FROM_PAINT
        && !lw_dungeon_prop_at (plan, pockets->squares[i]))
      return FALSE;
  return pocket != pockets->largest;
}

static void
mark (const Shore *shore, const LwPockets *pockets, int pocket, gboolean is_apart)
{
  for (int i = pockets->starts[pocket]; i < pockets->starts[pocket + 1]; i++)
    shore->is_island[lw_dungeon_index (shore->plan, pockets->squares[i])] = is_apart;
}

void
lw_join_islands (LwDungeon *plan, LwHash seed)
{
  gsize count = (gsize) plan->columns * plan->rows;
  g_autofree guint8 *barred = g_malloc0 (count), *islands = g_malloc0 (count);
  for (guint i = 0; i < plan->props->len; i++)
    {
      const LwProp *prop = &g_array_index (plan->props, LwProp, i);
      int index = lw_dungeon_index (plan, prop->at);
      if (prop->part >= 0 && plan->origins[index] == LW_FROM_SKETCH && !lw_is_open (plan, prop->at))
        plan->tiles[index] = LW_TILE_FLOOR;
      LwRect near = lw_rect_shared (lw_rect_round (prop->at, 1), lw_rect_of_plan (plan));
      LW_FOR_SQUARES (at, near)
        barred[lw_dungeon_index (plan, at)] |= prop->kind == LW_PROP_GATE;
    }

  Shore shore = { plan, islands };
  g_autoptr (LwPockets) pockets = lw_pockets_find (plan);
  for (int pocket = 0; pocket < pockets->count; pocket++)
    mark (&shore, pockets, pocket, is_island (plan, pockets, pocket));
  g_autoptr (LwTunneller) tunneller = lw_tunneller_new (plan, FALSE, seed);
  tunneller->barred = barred;
  for (int pocket = 0, tried = 0; pocket < pockets->count && tried < MOST_ISLANDS; pocket++)
    {
      const LwSquare *squares = pockets->squares + pockets->starts[pocket];
      if (is_mainland (squares[0], &shore))
        continue;
      tried++;
      bar_partitions (&shore, barred);
      if (!lw_tunnel_dig (tunneller, squares, lw_pocket_size (pockets, pocket),
                          &(LwTunnel){ .ends_at = is_mainland, .data = &shore }, NULL))
        continue;
      /* The tunnel may have brushed other islands, and so joined them too. */
      g_autoptr (LwPockets) now = lw_pockets_find (plan);
      mark (&shore, now, now->of[lw_dungeon_index (plan, squares[0])], FALSE);
    }
}
