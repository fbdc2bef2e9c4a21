#include "agents/dungeons/methods/links.h"

#include "agents/dungeons/digging/loops.h"
#include "agents/dungeons/digging/pockets.h"

#define LONGEST_LINK 12 /* tiles between two doors */

static gboolean
faces_rock (const LwDungeon *plan, const LwOpenDoor *open)
{
  LwOpenDoor ahead = *open;
  ahead.door.at = lw_square_step (open->door.at, open->door.heading, 1);
  return lw_door_is_usable (plan, &ahead);
}

static gboolean
link_doors (LwTunneller *tunneller, const LwOpenDoor *a, const LwOpenDoor *b)
{
  LwDungeon *plan = tunneller->plan;
  gboolean is_one_door = lw_squares_apart (a->door.at, b->door.at) == 0;
  if (!is_one_door && !(faces_rock (plan, a) && faces_rock (plan, b)))
    return FALSE;
  LwTunnel tunnel = { .to = b->door.at, .most_cost = 2 * LONGEST_LINK * LW_DIGGING_COST };
  lw_carve (plan, a->door.at, LW_TILE_CORRIDOR);
  lw_carve (plan, b->door.at, LW_TILE_CORRIDOR);
  if (is_one_door || lw_tunnel_dig (tunneller, &a->door.at, 1, &tunnel, NULL))
    return TRUE;
  lw_carve (plan, a->door.at, LW_TILE_SOLID);
  lw_carve (plan, b->door.at, LW_TILE_SOLID);
  return FALSE;
}

void
lw_link_spare_doors (LwLaying *laying, const GArray *spare, LwHash seed)
{
  LwDungeon *plan = laying->plan;
  const LwOpenDoor *doors = (const LwOpenDoor *) spare->data;
  guint count = MIN (spare->len, G_MAXUINT16);
  g_autoptr (LwHeap) pairs = lw_heap_new ();
  for (guint i = 0; i < count; i++)
    for (guint j = 0; j < i; j++)
      {
        int apart = lw_squares_apart (doors[i].door.at, doors[j].door.at);
        if (apart <= LONGEST_LINK)
          lw_heap_push (pairs, apart + lw_random (seed, i * count + j), i * count + j);
      }

  g_autoptr (LwTunneller) tunneller = lw_tunneller_new (plan, FALSE, seed);
  g_autoptr (LwPockets) wings = lw_pockets_find (plan);
  g_autofree int *joined_to = g_new (int, wings->count + 1);
  for (int i = 0; i < wings->count; i++)
    joined_to[i] = i;
  tunneller->barred = laying->taken;
  int loops = lw_loops_wanted (plan, seed);
  for (guint pair; count && lw_heap_pop (pairs, NULL, &pair);)
    {
      const LwOpenDoor *a = &doors[pair / count], *b = &doors[pair % count];
      int one = joined_to[wings->of[lw_dungeon_index (plan, lw_door_behind (a))]];
      int other = joined_to[wings->of[lw_dungeon_index (plan, lw_door_behind (b))]];
      if (!lw_door_is_usable (plan, a) || !lw_door_is_usable (plan, b)
          || (one == other
              && !(loops && lw_is_short_cut (plan, lw_door_behind (a), lw_door_behind (b))))
          || !link_doors (tunneller, a, b))
        continue;
      loops -= one == other;
      for (int i = 0; i < wings->count; i++)
        joined_to[i] = joined_to[i] == one ? other : joined_to[i];
    }

  /* Pieces lie close, so few doors meet. Others lead straight on, through the next piece's wall. */
  tunneller->barred = NULL;
  g_array_set_size (pairs, 0);
  for (guint i = 0; i < count; i++)
    lw_heap_push (pairs, lw_random (seed, i), i);
  for (guint i; loops && lw_heap_pop (pairs, NULL, &i);)
    loops -= lw_dig_loop (tunneller, lw_door_behind (&doors[i]), doors[i].door.heading);
}
