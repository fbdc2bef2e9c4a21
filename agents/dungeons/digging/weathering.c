#include "agents/dungeons/digging/weathering.h"

#include "agents/dungeons/dice.h"

/* The shares of rooms that have them, when their parameters are 1. */
#define MOST_BASINS 0.7
#define MOST_HEAPS 0.45
#define BASIN_RIM 2 /* tiles */

#define POOL_SPAN 7 /* tiles */
#define SCREE_SPAN 4

static void
cover (LwDungeon *plan, LwSquare at, LwTileType type)
{
  if (lw_dungeon_tile (plan, at) == LW_TILE_FLOOR)
    lw_carve (plan, at, type);
}

/* A large one has its corners cut. */
static void
sink_basin (LwDungeon *plan, LwRect basin)
{
  LW_FOR_SQUARES (at, basin)
    if (MIN (basin.width, basin.height) < 4 || (at.x - basin.x) % (basin.width - 1)
        || (at.y - basin.y) % (basin.height - 1))
      cover (plan, at, LW_TILE_WATER);
}

static void
heap_rubble (LwDungeon *plan, LwRect room, LwDice *dice)
{
  int which = lw_dice_between (dice, 0, 3);
  LwSquare corner = { room.x + which % 2 * (room.width - 1),
                      room.y + which / 2 * (room.height - 1) };
  double reach = MIN (room.width, room.height) * 0.4;
  LW_FOR_SQUARES (at, room)
    if (lw_squares_apart (at, corner) < reach + 1.5 * lw_chance_at (dice->seed, at))
      cover (plan, at, LW_TILE_RUBBLE);
}

void
lw_weather_rooms (LwDungeon *plan, gboolean adds_pools, LwHash seed)
{
  double pools = adds_pools ? lw_get (&plan->feature->settings, "pools") : 0;
  double rubble = lw_get (&plan->feature->settings, "rubble");
  seed = lw_hash_text (seed, "weather");
  LW_FOR_ROOMS (room, plan)
    {
      LwDice dice = { lw_hash_cell (seed, room->rect.x, room->rect.y) };
      LwRect basin = lw_rect_grown (room->rect, -BASIN_RIM);
      double wet = lw_dice_throw (&dice), fallen = lw_dice_throw (&dice);
      if (MIN (basin.width, basin.height) >= 2 && wet < pools * MOST_BASINS)
        sink_basin (plan, basin);
      else if (fallen < rubble * MOST_HEAPS)
        heap_rubble (plan, room->rect, &dice);
    }
}

static gboolean
lies_low (LwSquare at, double pools, LwHash seed)
{
  return lw_drift_at (seed, at, POOL_SPAN) + 0.25 * lw_drift_at (seed + 1, at, 3)
         < 0.2 + 0.4 * pools;
}

void
lw_weather_caves (LwDungeon *plan, LwRect within, LwHash seed)
{
  double pools = lw_get (&plan->feature->settings, "pools");
  double rubble = lw_get (&plan->feature->settings, "rubble");
  LwHash wet = lw_hash_text (seed, "pools"), fallen = lw_hash_text (seed, "scree");
  LW_FOR_SQUARES (at, within)
    {
      if (lw_dungeon_tile (plan, at) != LW_TILE_FLOOR || lw_room_at (plan, at))
        continue;
      int ways = lw_ways_from (plan, at);
      if (pools > 0 && lies_low (at, pools, wet))
        cover (plan, at, LW_TILE_WATER);
      else if (lw_drift_at (fallen, at, SCREE_SPAN) < rubble * (ways < 4 ? 0.65 : 0.4))
        cover (plan, at, LW_TILE_RUBBLE);
    }

  /* One tile is no pool. */
  LW_FOR_SQUARES (at, within)
    {
      int beside = 0;
      for (int heading = 0; heading < 4 && lw_dungeon_tile (plan, at) == LW_TILE_WATER; heading++)
        beside += lw_dungeon_tile (plan, lw_square_step (at, heading, 1)) == LW_TILE_WATER;
      if (lw_dungeon_tile (plan, at) == LW_TILE_WATER && !beside)
        lw_carve (plan, at, LW_TILE_FLOOR);
    }
}
