#include "agents/dungeons/intent/mending.h"

#include "agents/dungeons/methods/methods.h"

#define SMALLEST_ROOM 3   /* tiles along a side */
#define SMALLEST_POCKET 6 /* tiles that are worth a tunnel */
#define REACH 16          /* tiles that a corridor is led on */
#define ENDS 7            /* tiles of rock that cost as much as a tunnel's two ends and a turn */

LwMending *
lw_mending_begin (LwDungeon *plan, LwRect within, LwHash seed)
{
  LwMending *mending = g_new (LwMending, 1);
  *mending =
      (LwMending){ plan, lw_dungeon_copy (plan),
                   lw_tunneller_new (plan, lw_digging_method (plan->feature)->is_rough, seed),
                   within };
  mending->tunneller->rather = within;
  return mending;
}

void
lw_mending_free (LwMending *mending)
{
  lw_dungeon_unref (mending->before);
  lw_tunneller_free (mending->tunneller);
  g_free (mending);
}

gboolean
lw_cut_room (LwDungeon *plan, guint index, LwRect rect)
{
  LwRect *room = &g_array_index (plan->rooms, LwRoom, index).rect, best = { 0 };
  const int far = 2 * LW_LARGEST_DUNGEON;
  const LwRect sides[] = { { 0, 0, far, rect.y },
                           { 0, 0, rect.x, far },
                           { 0, rect.y + rect.height, far, far },
                           { rect.x + rect.width, 0, far, far } };
  for (int i = 0; i < 4; i++)
    {
      LwRect left = lw_rect_shared (*room, sides[i]);
      /* A room with a shape of its own can lose only a little. */
      if (MIN (left.width, left.height) >= SMALLEST_ROOM
          && lw_rect_area (left) > lw_rect_area (best)
          && (lw_count_open (plan, left) == lw_rect_area (left)
              || 4 * lw_rect_area (left) >= 3 * lw_rect_area (*room)))
        best = left;
    }
  LW_FOR_SQUARES (at, *room)
    if (!lw_rect_has (best, at))
      lw_carve (plan, at, LW_TILE_SOLID);
  *room = best;
  if (!best.width)
    g_array_remove_index (plan->rooms, index);
  return best.width > 0;
}

void
lw_make_way (LwDungeon *plan, LwRect room)
{
  LwRect walls = lw_rect_grown (room, 1);
  for (guint i = plan->rooms->len; i-- > 0;)
    if (g_array_index (plan->rooms, LwRoom, i).part < 0
        && lw_rects_meet (g_array_index (plan->rooms, LwRoom, i).rect, walls))
      lw_cut_room (plan, i, walls);
  lw_carve_rect (plan, walls, LW_TILE_SOLID);
}

typedef struct
{
  LwRect rect;
  gboolean outwards;
} Aim;

static gboolean
is_aimed_at (LwSquare at, gconstpointer data)
{
  const Aim *aim = data;
  return lw_rect_has (aim->rect, at) != aim->outwards;
}

static void
extend (LwMending *mending, LwSquare end, Aim aim, int length)
{
  LwTunnel tunnel = { .ends_at = is_aimed_at,
                      .data = &aim,
                      .most_cost = (length + ENDS) * LW_DIGGING_COST };
  lw_tunnel_dig (mending->tunneller, &end, 1, &tunnel, NULL);
}

void
lw_mending_lead_out (LwMending *mending, LwSquare end, LwRect rect)
{
  extend (mending, end, (Aim){ rect, TRUE }, REACH);
}

static gboolean
is_cut_short (const LwMending *mending, LwSquare at)
{
  const LwDungeon *plan = mending->plan;
  return lw_is_open (plan, at) && lw_ways_from (plan, at) <= 1 && lw_is_open (mending->before, at)
         && lw_ways_from (mending->before, at) > 1 && !lw_room_at (plan, at);
}

void
lw_mending_lead_into (LwMending *mending, LwRect rect, int slack)
{
  LwRect near = lw_rect_grown (rect, REACH);
  LW_FOR_SQUARES (at, near)
    if (!lw_rect_has (rect, at) && is_cut_short (mending, at))
      {
        LwSquare edge = { CLAMP (at.x, rect.x, rect.x + rect.width - 1),
                          CLAMP (at.y, rect.y, rect.y + rect.height - 1) };
        extend (mending, at, (Aim){ rect, FALSE }, lw_squares_apart (at, edge) + slack);
      }
}

void
lw_mending_finish (LwMending *mending, gboolean prunes)
{
  LwDungeon *plan = mending->plan;
  LwRect within = mending->within;
  lw_fill_scraps (plan, SMALLEST_POCKET, within);
  lw_join_pockets (mending->tunneller);
  LW_FOR_SQUARES (at, within)
    if (prunes && is_cut_short (mending, at))
      lw_fill_dead_end (plan, at, within);
  lw_open_corners (plan, within);
  lw_tidy_doors (plan, within);

  /* A side area with a second exit may be on the way. */
  LwSquare exit;
  LW_FOR_ROOMS (room, plan)
    room->is_side = room->is_side && lw_count_exits (plan, room->rect, &exit) <= 1;
}
