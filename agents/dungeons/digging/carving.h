/* Small questions about a plan's tiles, and small changes to them. */
#pragma once

#include "agents/dungeons/squares.h"

static inline gboolean
lw_is_open (const LwDungeon *plan, LwSquare at)
{
  return lw_dungeon_tile (plan, at) != LW_TILE_SOLID;
}

/* Whether it may be dug or filled: it is neither the designer's nor on the border. */
static inline gboolean
lw_is_free (const LwDungeon *plan, LwSquare at)
{
  return at.x > 0 && at.y > 0 && at.x < plan->columns - 1 && at.y < plan->rows - 1
         && plan->origins[lw_dungeon_index (plan, at)] == LW_FROM_FREE;
}

/* Changes a tile if it is free. */
static inline void
lw_carve (LwDungeon *plan, LwSquare at, LwTileType type)
{
  if (lw_is_free (plan, at))
    plan->tiles[lw_dungeon_index (plan, at)] = type;
}

/* How many of the four tiles beside it are open. */
static inline int
lw_ways_from (const LwDungeon *plan, LwSquare at)
{
  int ways = 0;
  for (int heading = 0; heading < 4; heading++)
    ways += lw_is_open (plan, lw_square_step (at, heading, 1));
  return ways;
}

void lw_carve_rect (LwDungeon *plan, LwRect rect, LwTileType type);
/* Digs its floor, and lists it. */
LwRoom *lw_carve_room (LwDungeon *plan, LwRect rect);
int lw_count_open (const LwDungeon *plan, LwRect rect);
/* Whether it lies in the plan, and is all rock. */
gboolean lw_is_all_rock (const LwDungeon *plan, LwRect rect);
/* The first whose rectangle meets this one, or NULL. */
LwRoom *lw_room_meeting (const LwDungeon *plan, LwRect rect);
static inline LwRoom *
lw_room_at (const LwDungeon *plan, LwSquare at)
{
  return lw_room_meeting (plan, lw_rect_round (at, 0));
}
/* How many tiles lead out of a room's rectangle. `last` is set to one of them. */
int lw_count_exits (const LwDungeon *plan, LwRect room, LwSquare *last);

/* Whether it has rock on two opposite sides and is open on the others. */
gboolean lw_is_narrow (const LwDungeon *plan, LwSquare at);
/* Makes a doorway of each narrow corridor tile in `rect` that leads into a room. */
void lw_hang_doors (LwDungeon *plan, LwRect rect);
/* Does that, after taking out the doorways that are no longer in such a place. */
void lw_tidy_doors (LwDungeon *plan, LwRect rect);
/* Fills a corridor from its dead end back to the first fork or room, or to the edge of `within`. */
void lw_fill_dead_end (LwDungeon *plan, LwSquare end, LwRect within);
/* Digs a tile wherever two touch only at their corners, in `rather` if it can. */
void lw_open_corners (LwDungeon *plan, LwRect rather);

/* Sets `steps` for each tile to the length of the shortest walk from `from`, through any gate; to
 * -1 where there is none. Returns the longest. */
int lw_measure_walks (const LwDungeon *plan, LwSquare from, int *steps);
