#include "agents/dungeons/digging/pockets.h"

/* Lists the floor that is joined to `from` as a new pocket. */
static void
flood (LwPockets *pockets, const LwDungeon *plan, LwSquare from)
{
  int pocket = pockets->count++, end = pockets->starts[pocket];
  pockets->squares[end++] = from;
  pockets->of[lw_dungeon_index (plan, from)] = pocket;
  for (int i = pockets->starts[pocket]; i < end; i++)
    for (int heading = 0; heading < 4; heading++)
      {
        LwSquare next = lw_square_step (pockets->squares[i], heading, 1);
        if (lw_is_open (plan, next) && pockets->of[lw_dungeon_index (plan, next)] < 0)
          {
            pockets->of[lw_dungeon_index (plan, next)] = pocket;
            pockets->squares[end++] = next;
          }
      }
  pockets->starts[pocket + 1] = end;
  if (!pocket || lw_pocket_size (pockets, pocket) > lw_pocket_size (pockets, pockets->largest))
    pockets->largest = pocket;
}

LwPockets *
lw_pockets_find (const LwDungeon *plan)
{
  int count = plan->columns * plan->rows;
  LwPockets *pockets = g_new (LwPockets, 1);
  *pockets = (LwPockets){ .largest = -1,
                          .of = memset (g_new (int, count), -1, count * sizeof (int)),
                          .squares = g_new (LwSquare, count),
                          .starts = g_new0 (int, count / 2 + 2) };
  for (int i = 0; i < count; i++)
    if (plan->tiles[i] != LW_TILE_SOLID && pockets->of[i] < 0)
      flood (pockets, plan, lw_square_of (plan, i));
  return pockets;
}

void
lw_pockets_free (LwPockets *pockets)
{
  g_free (pockets->of);
  g_free (pockets->squares);
  g_free (pockets->starts);
  g_free (pockets);
}

void
lw_fill_scraps (LwDungeon *plan, int size, LwRect within)
{
  g_autoptr (LwPockets) pockets = lw_pockets_find (plan);
  for (int pocket = 0; pocket < pockets->count; pocket++)
    {
      const LwSquare *squares = pockets->squares + pockets->starts[pocket];
      int count = lw_pocket_size (pockets, pocket);
      gboolean is_scrap = count < size && pocket != pockets->largest;
      for (int i = 0; i < count && is_scrap; i++)
        is_scrap = lw_is_free (plan, squares[i]) && lw_rect_has (within, squares[i])
                   && !lw_room_at (plan, squares[i]);
      for (int i = 0; i < count && is_scrap; i++)
        lw_carve (plan, squares[i], LW_TILE_SOLID);
    }
}

typedef struct
{
  const LwDungeon *plan;
  const LwPockets *pockets;
  int from;
} Leaving;

static gboolean
is_elsewhere (LwSquare at, gconstpointer data)
{
  const Leaving *leaving = data;
  return leaving->pockets->of[lw_dungeon_index (leaving->plan, at)] != leaving->from;
}

/* One tunnel from each pocket, small ones first, unless another has reached it. Returns whether
 * there may be more to do. */
static gboolean
join_once (LwTunneller *tunneller)
{
  const LwDungeon *plan = tunneller->plan;
  g_autoptr (LwPockets) pockets = lw_pockets_find (plan);
  g_autoptr (LwHeap) order = lw_heap_new ();
  g_autofree guint8 *is_reached = g_malloc0 (pockets->count + 1);
  for (int pocket = 0; pocket < pockets->count; pocket++)
    if (pocket != pockets->largest)
      lw_heap_push (order, lw_pocket_size (pockets, pocket), pocket);

  gboolean has_dug = FALSE;
  for (guint pocket; lw_heap_pop (order, NULL, &pocket);)
    {
      Leaving leaving = { plan, pockets, pocket };
      LwTunnel tunnel = { .ends_at = is_elsewhere, .data = &leaving };
      LwSquare end;
      if (is_reached[pocket]
          || !lw_tunnel_dig (tunneller, pockets->squares + pockets->starts[pocket],
                             lw_pocket_size (pockets, pocket), &tunnel, &end))
        continue;
      int reached = pockets->of[lw_dungeon_index (plan, end)];
      if (reached >= 0)
        is_reached[reached] = TRUE;
      has_dug = TRUE;
    }
  return has_dug;
}

void
lw_join_pockets (LwTunneller *tunneller)
{
  while (join_once (tunneller))
    ;
}
