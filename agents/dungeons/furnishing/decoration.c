/* Each room is decorated for one use. Outside rooms, it goes by what the floor is. */
#include "agents/dungeons/furnishing/furnishing.h"

#define TORCH_SPACING 5 /* tiles */
#define PATCH_SPAN 5    /* tiles across a patch of mushrooms or crystals */

typedef enum
{
  STORE,
  CRYPT,
  HALL,
  BARE,
  THEMES
} Theme;

/* Never in water, nor where it would seem to block a way. */
static void
put (LwFurnishing *furnishing, LwSquare at, LwDecor decor)
{
  const LwDungeon *plan = furnishing->plan;
  gboolean is_bulky = decor == LW_DECOR_BARREL || decor == LW_DECOR_CRATE
                      || decor == LW_DECOR_STATUE || decor == LW_DECOR_CRYSTAL;
  for (int heading = 0; heading < 4; heading++)
    {
      LwTileType beside = lw_dungeon_tile (plan, lw_square_step (at, heading, 1));
      if (is_bulky && (beside == LW_TILE_DOOR || beside == LW_TILE_CORRIDOR))
        return;
    }
  if (lw_dungeon_tile (plan, at) != LW_TILE_WATER && !(is_bulky && lw_is_narrow (plan, at)))
    lw_furnishing_put (furnishing, (LwProp){ LW_PROP_DECORATION, at, .decor = decor });
}

/* Along its north wall, the same on both sides of its middle. */
static void
light_room (LwFurnishing *furnishing, LwRect room)
{
  int count = MAX (room.width / TORCH_SPACING, 1 + (room.width >= 6));
  count += count % 2 && room.width % 2 == 0 && count > 1;
  for (int i = 0; i < count; i++)
    {
      int in = (2 * MIN (i, count - 1 - i) + 1) * room.width / (2 * count);
      LwSquare at = { 2 * i < count ? room.x + in : room.x + room.width - 1 - in, room.y };
      while (at.y < lw_rect_centre (room).y && !lw_is_open (furnishing->plan, at))
        at.y++;
      if (!lw_is_open (furnishing->plan, lw_square_step (at, 0, 1)))
        put (furnishing, at, LW_DECOR_TORCH);
    }
}

static void
decorate_room (LwFurnishing *furnishing, LwRect room, double amount)
{
  const LwDungeon *plan = furnishing->plan;
  LwSquare centre = lw_rect_centre (room);
  LwDice dice = { lw_hash_cell (lw_furnishing_seed (furnishing, centre, LW_FOR_THEMES), centre.x,
                                centre.y) };
  Theme theme = lw_dice_between (&dice, 0, THEMES - 1);
  int which = lw_dice_between (&dice, 0, 3);
  LwSquare corner = { room.x + which % 2 * (room.width - 1),
                      room.y + which / 2 * (room.height - 1) };
  if (lw_dice_throw (&dice) < 1.4 * amount && theme != CRYPT)
    light_room (furnishing, room);
  if (lw_dice_throw (&dice) >= 1.6 * amount)
    return;

  if (theme == HALL && MIN (room.width, room.height) >= 5)
    put (furnishing, centre, LW_DECOR_RUG);
  LW_FOR_SQUARES (at, room)
    {
      double chance = lw_furnishing_chance (furnishing, at, LW_FOR_CLUTTER);
      int ways = lw_ways_from (plan, at);
      gboolean is_corner = (at.x == room.x || at.x == room.x + room.width - 1)
                           && (at.y == room.y || at.y == room.y + room.height - 1);
      if (theme == STORE && ways < 4 && lw_squares_apart (at, corner) < 1 + 4 * amount
          && chance < 0.8)
        put (furnishing, at, chance < 0.45 ? LW_DECOR_BARREL : LW_DECOR_CRATE);
      else if (theme == CRYPT && chance < 0.12 * amount)
        put (furnishing, at, LW_DECOR_BONES);
      else if (theme == HALL && (ways == 1 || (is_corner && MIN (room.width, room.height) >= 6)))
        put (furnishing, at, LW_DECOR_STATUE);
    }
}

static gboolean
is_by_water (const LwDungeon *plan, LwSquare at)
{
  for (int heading = 0; heading < 4; heading++)
    if (lw_dungeon_tile (plan, lw_square_step (at, heading, 1)) == LW_TILE_WATER)
      return TRUE;
  return FALSE;
}

static gboolean
is_in_patch (const LwFurnishing *furnishing, LwSquare at, LwPurpose purpose, double share)
{
  return lw_drift_at (lw_furnishing_seed (furnishing, at, purpose), at, PATCH_SPAN) < share;
}

static void
decorate_cave (LwFurnishing *furnishing, LwSquare at, double amount)
{
  double chance = lw_furnishing_chance (furnishing, at, LW_FOR_CLUTTER) / amount;
  int ways = lw_ways_from (furnishing->plan, at);
  if (chance < 0.015)
    put (furnishing, at, LW_DECOR_BONES);
  else if ((chance < 0.25 && is_by_water (furnishing->plan, at))
           || (chance < 0.6 && ways < 4 && is_in_patch (furnishing, at, LW_FOR_GROWTH, 0.3)))
    put (furnishing, at, LW_DECOR_MUSHROOMS);
  else if (chance < 0.9 && ways < 3 && is_in_patch (furnishing, at, LW_FOR_CRYSTALS, 0.3))
    put (furnishing, at, LW_DECOR_CRYSTAL);
}

static void
decorate_corridor (LwFurnishing *furnishing, LwSquare at, double amount)
{
  double chance = lw_furnishing_chance (furnishing, at, LW_FOR_CLUTTER) / amount;
  if (chance < 0.02)
    put (furnishing, at, LW_DECOR_BONES);
  else if (chance < 0.5 && (at.x + at.y) % TORCH_SPACING == 0
           && !lw_is_open (furnishing->plan, lw_square_step (at, 0, 1)))
    put (furnishing, at, LW_DECOR_TORCH);
}

void
lw_place_decoration (LwFurnishing *furnishing)
{
  const LwDungeon *plan = furnishing->plan;
  double amount = lw_get (furnishing->settings, "decoration");
  if (amount <= 0)
    return;
  LW_FOR_ROOMS (room, plan)
    decorate_room (furnishing, room->rect, amount);

  gboolean is_cave = lw_get_int (furnishing->settings, "method") == LW_CAVES;
  LwRect inland = lw_rect_inland (plan);
  LW_FOR_SQUARES (at, inland)
    if (!lw_is_open (plan, at) || lw_furnishing_room (furnishing, at))
      continue;
    else if (lw_dungeon_tile (plan, at) == LW_TILE_CORRIDOR)
      decorate_corridor (furnishing, at, amount);
    else if (is_cave)
      decorate_cave (furnishing, at, amount);
}
