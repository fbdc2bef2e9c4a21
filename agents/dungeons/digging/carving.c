#include "agents/dungeons/digging/carving.h"

void
lw_carve_rect (LwDungeon *plan, LwRect rect, LwTileType type)
{
  LW_FOR_SQUARES (at, rect)
    lw_carve (plan, at, type);
}

LwRoom *
lw_carve_room (LwDungeon *plan, LwRect rect)
{
  LwRoom room = { .rect = rect, .part = -1 };
  lw_carve_rect (plan, rect, LW_TILE_FLOOR);
  g_array_append_val (plan->rooms, room);
  return &g_array_index (plan->rooms, LwRoom, plan->rooms->len - 1);
}

int
lw_count_open (const LwDungeon *plan, LwRect rect)
{
  int count = 0;
  LW_FOR_SQUARES (at, rect)
    count += lw_is_open (plan, at);
  return count;
}

gboolean
lw_is_all_rock (const LwDungeon *plan, LwRect rect)
{
  if (!lw_rect_covers (lw_rect_of_plan (plan), rect))
    return FALSE;
  LW_FOR_SQUARES (at, rect)
    if (plan->tiles[lw_dungeon_index (plan, at)] != LW_TILE_SOLID)
      return FALSE;
  return TRUE;
}

LwRoom *
lw_room_meeting (const LwDungeon *plan, LwRect rect)
{
  LW_FOR_ROOMS (room, plan)
    if (lw_rects_meet (room->rect, rect))
      return room;
  return NULL;
}

int
lw_count_exits (const LwDungeon *plan, LwRect room, LwSquare *last)
{
  int exits = 0;
  LW_FOR_SQUARES (at, room)
    for (int heading = 0; heading < 4; heading++)
      {
        LwSquare out = lw_square_step (at, heading, 1);
        /* A niche in the wall leads nowhere. */
        if (!lw_rect_has (room, out) && lw_is_open (plan, at) && lw_is_open (plan, out)
            && lw_ways_from (plan, out) > 1)
          {
            exits++;
            *last = out;
          }
      }
  return exits;
}

gboolean
lw_is_narrow (const LwDungeon *plan, LwSquare at)
{
  return lw_ways_from (plan, at) == 2
         && lw_is_open (plan, lw_square_step (at, 0, 1))
                == lw_is_open (plan, lw_square_step (at, 2, 1));
}

static gboolean
suits_a_door (const LwDungeon *plan, LwSquare at)
{
  gboolean by_a_room = FALSE;
  for (int heading = 0; heading < 4; heading++)
    {
      LwSquare next = lw_square_step (at, heading, 1);
      LwTileType type = lw_dungeon_tile (plan, next);
      if (type == LW_TILE_DOOR)
        return FALSE;
      if (type != LW_TILE_SOLID && type != LW_TILE_CORRIDOR)
        by_a_room = by_a_room || lw_room_at (plan, next);
    }
  return by_a_room;
}

void
lw_hang_doors (LwDungeon *plan, LwRect rect)
{
  LW_FOR_SQUARES (at, rect)
    if (lw_dungeon_tile (plan, at) == LW_TILE_CORRIDOR && lw_is_narrow (plan, at)
        && suits_a_door (plan, at))
      lw_carve (plan, at, LW_TILE_DOOR);
}

void
lw_tidy_doors (LwDungeon *plan, LwRect rect)
{
  LW_FOR_SQUARES (at, rect)
    if (lw_dungeon_tile (plan, at) == LW_TILE_DOOR
        && !(lw_is_narrow (plan, at) && suits_a_door (plan, at)))
      lw_carve (plan, at, LW_TILE_CORRIDOR);
  lw_hang_doors (plan, rect);
}

void
lw_fill_dead_end (LwDungeon *plan, LwSquare end, LwRect within)
{
  while (lw_is_free (plan, end) && lw_is_open (plan, end) && lw_ways_from (plan, end) == 1
         && lw_rect_has (within, end) && !lw_room_at (plan, end))
    {
      int heading = 0;
      while (!lw_is_open (plan, lw_square_step (end, heading, 1)))
        heading++;
      lw_carve (plan, end, LW_TILE_SOLID);
      end = lw_square_step (end, heading, 1);
    }
}

/* Of the four tiles whose top left one is `at`. Returns whether it dug. */
static gboolean
open_corner (LwDungeon *plan, LwSquare at, LwRect rather)
{
  int falls = lw_is_open (plan, at); /* the open pair runs down to the right */
  LwSquare a = { at.x + falls, at.y }, b = { at.x + !falls, at.y + 1 };
  LwRect four = { at.x, at.y, 2, 2 };
  LW_FOR_SQUARES (each, four)
    if (plan->origins[lw_dungeon_index (plan, each)] == LW_FROM_PAINT)
      return FALSE;
  if (!lw_is_free (plan, a) || (lw_is_free (plan, b) && !lw_rect_has (rather, a)))
    a = b;
  lw_carve (plan, a,
            lw_dungeon_tile (plan, (LwSquare){ at.x + !falls, at.y }) == LW_TILE_FLOOR
                ? LW_TILE_FLOOR
                : LW_TILE_CORRIDOR);
  return lw_is_open (plan, a);
}

void
lw_open_corners (LwDungeon *plan, LwRect rather)
{
  for (gboolean dug = TRUE; dug;)
    {
      dug = FALSE;
      for (int y = 0; y < plan->rows - 1; y++)
        {
          const guint8 *row = plan->tiles + y * plan->columns, *below = row + plan->columns;
          for (int x = 0; x < plan->columns - 1; x++)
            if (!row[x] != !row[x + 1] && !row[x] != !below[x] && !row[x] == !below[x + 1])
              dug |= open_corner (plan, (LwSquare){ x, y }, rather);
        }
    }
}

int
lw_measure_walks (const LwDungeon *plan, LwSquare from, int *steps)
{
  int count = plan->columns * plan->rows, length = 1, longest = 0;
  g_autofree LwSquare *queue = g_new (LwSquare, count);
  memset (steps, -1, count * sizeof *steps);
  queue[0] = from;
  steps[lw_dungeon_index (plan, from)] = 0;
  for (int i = 0; i < length; i++)
    {
      longest = steps[lw_dungeon_index (plan, queue[i])];
      for (int heading = 0; heading < 4; heading++)
        {
          LwSquare next = lw_square_step (queue[i], heading, 1);
          if (lw_is_open (plan, next) && steps[lw_dungeon_index (plan, next)] < 0)
            {
              steps[lw_dungeon_index (plan, next)] = longest + 1;
              queue[length++] = next;
            }
        }
    }
  return longest;
}
