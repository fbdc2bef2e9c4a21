#include "agents/dungeons/digging/tunnels.h"

#include "agents/dungeons/dice.h"

/* Costs, for a tile. */
#define WALKING 3
#define TURNING 8
#define BREACHING 14 /* a wall of other floor */
#define BY_A_CORNER 4
#define SPOILING 60 /* leaving a corridor two wide, or floor that touches only at a corner */
#define STRAYING 40
#define HARDEST_ROCK 24

#define NO_HEADING 4

struct LwTunnelMark
{
  guint32 search; /* the rest is stale unless this is the tunneller's */
  int cost;
  guint8 heading, is_done;
};

LwTunneller *
lw_tunneller_new (LwDungeon *plan, gboolean is_rough, LwHash seed)
{
  LwTunneller *tunneller = g_new (LwTunneller, 1);
  *tunneller = (LwTunneller){ .plan = plan,
                              .is_rough = is_rough,
                              .rather = lw_rect_of_plan (plan),
                              .seed = lw_hash_text (seed, "tunnels"),
                              .marks = g_new0 (struct LwTunnelMark, plan->columns * plan->rows),
                              .heap = lw_heap_new () };
  return tunneller;
}

void
lw_tunneller_free (LwTunneller *tunneller)
{
  g_free (tunneller->marks);
  g_array_unref (tunneller->heap);
  g_free (tunneller);
}

/* What digging a tile would do to the floor round it. */
static int
harm_at (const LwDungeon *plan, LwSquare at)
{
  const guint8 *tile = plan->tiles + lw_dungeon_index (plan, at);
  int row = plan->columns, harm = 0, open = 0;
  const guint8 ring[] = { tile[-row],    tile[1 - row], tile[1],        tile[row + 1], tile[row],
                          tile[row - 1], tile[-1],      tile[-row - 1], tile[-row] };
  for (int i = 0; i < 8; i += 2)
    {
      open += !!ring[i] + !!ring[i + 1];
      if (ring[i + 1] && !ring[i] == !ring[i + 2])
        harm = SPOILING;
    }
  return open ? harm + BREACHING + (open == 2) * BY_A_CORNER : 0;
}

/* Of going onto a tile; negative if it cannot. */
static int
cost_at (const LwTunneller *tunneller, LwSquare at, const LwTunnel *tunnel)
{
  const LwDungeon *plan = tunneller->plan;
  if (lw_is_open (plan, at))
    {
      gboolean ends = tunnel->ends_at ? tunnel->ends_at (at, tunnel->data)
                                      : lw_squares_apart (at, tunnel->to) == 0;
      return ends || tunnel->uses_floor ? WALKING : -1;
    }
  if (!lw_is_free (plan, at)
      || (tunneller->barred && tunneller->barred[lw_dungeon_index (plan, at)]))
    return -1;
  int cost = LW_DIGGING_COST + (lw_rect_has (tunneller->rather, at) ? 0 : STRAYING);
  if (tunneller->is_rough)
    return cost + (int) (HARDEST_ROCK * lw_chance_at (tunneller->seed, at));
  int harm = harm_at (plan, at);
  return tunnel->most_cost && harm >= SPOILING ? -1 : cost + harm;
}

static void
offer (LwTunneller *tunneller, LwSquare at, int cost, int heading, const LwTunnel *tunnel)
{
  int index = lw_dungeon_index (tunneller->plan, at);
  struct LwTunnelMark *mark = &tunneller->marks[index];
  if ((mark->search == tunneller->search && mark->cost <= cost)
      || (tunnel->most_cost && cost > tunnel->most_cost))
    return;
  *mark = (struct LwTunnelMark){ tunneller->search, cost, heading, FALSE };
  int left = tunnel->ends_at ? 0 : lw_squares_apart (at, tunnel->to) * LW_DIGGING_COST;
  lw_heap_push (tunneller->heap, cost + left, index);
}

static void
spread (LwTunneller *tunneller, LwSquare at, const LwTunnel *tunnel)
{
  const LwDungeon *plan = tunneller->plan;
  const struct LwTunnelMark *mark = &tunneller->marks[lw_dungeon_index (plan, at)];
  gboolean turns_freely = tunneller->is_rough || lw_is_open (plan, at);
  for (int heading = 0; heading < 4; heading++)
    {
      LwSquare next = lw_square_step (at, heading, 1);
      if (!lw_dungeon_holds (plan, next))
        continue;
      const struct LwTunnelMark *there = &tunneller->marks[lw_dungeon_index (plan, next)];
      if (there->search == tunneller->search && there->is_done)
        continue;
      int cost = cost_at (tunneller, next, tunnel);
      if (cost >= 0)
        offer (tunneller, next,
               mark->cost + cost + (turns_freely || heading == mark->heading ? 0 : TURNING),
               heading, tunnel);
    }
}

static void
dig_back_from (LwTunneller *tunneller, LwSquare at)
{
  LwDungeon *plan = tunneller->plan;
  g_autoptr (GArray) dug = g_array_new (FALSE, FALSE, sizeof (LwSquare));
  for (int heading; (heading = tunneller->marks[lw_dungeon_index (plan, at)].heading) != NO_HEADING;
       at = lw_square_step (at, heading, -1))
    if (!lw_is_open (plan, at))
      {
        lw_carve (plan, at, LW_TILE_CORRIDOR);
        g_array_append_val (dug, at);
      }
  for (guint i = 0; i < dug->len; i++)
    lw_hang_doors (plan, lw_rect_round (g_array_index (dug, LwSquare, i), 0));
  for (guint i = 0; i < dug->len && tunneller->is_rough; i++)
    if (lw_dungeon_tile (plan, g_array_index (dug, LwSquare, i)) == LW_TILE_CORRIDOR)
      lw_carve (plan, g_array_index (dug, LwSquare, i), LW_TILE_FLOOR);
}

gboolean
lw_tunnel_dig (LwTunneller *tunneller, const LwSquare *from, int count, const LwTunnel *tunnel,
               LwSquare *end)
{
  const LwDungeon *plan = tunneller->plan;
  tunneller->search++;
  g_array_set_size (tunneller->heap, 0);
  for (int i = 0; i < count; i++)
    offer (tunneller, from[i], 0, NO_HEADING, tunnel);

  for (guint index; lw_heap_pop (tunneller->heap, NULL, &index);)
    {
      struct LwTunnelMark *mark = &tunneller->marks[index];
      LwSquare at = lw_square_of (plan, index);
      if (mark->is_done)
        continue;
      mark->is_done = TRUE;
      if (mark->heading != NO_HEADING && lw_is_open (plan, at)
          && (tunnel->ends_at ? tunnel->ends_at (at, tunnel->data)
                              : lw_squares_apart (at, tunnel->to) == 0))
        {
          dig_back_from (tunneller, at);
          if (end)
            *end = at;
          return TRUE;
        }
      spread (tunneller, at, tunnel);
    }
  return FALSE;
}
