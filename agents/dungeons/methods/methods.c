#include "agents/dungeons/methods/methods.h"

#include "agents/dungeons/digging/byways.h"
#include "agents/dungeons/digging/pockets.h"
#include "agents/dungeons/digging/weathering.h"

#define TILES_A_SIDE_AREA 1300 /* of the plan, unless their number is given */
#define LEAST_FLOOR 9          /* tiles */

static const LwDiggingMethod *const lw_digging_methods[LW_DUNGEON_METHODS] = {
  [LW_BSP] = &lw_method_bsp,
  [LW_DIGGER] = &lw_method_digger,
  [LW_LOOKAHEAD] = &lw_method_lookahead,
  [LW_CAVES] = &lw_method_caves,
  [LW_KIT] = &lw_method_kit,
};

const LwDiggingMethod *
lw_digging_method (const LwFeature *feature)
{
  return lw_digging_methods[lw_get_int (&feature->settings, "method")];
}

static void
add_side_areas (LwDungeon *plan, LwHash seed)
{
  const LwSettings *settings = &plan->feature->settings;
  int whole = lw_get_int (settings, "columns") * lw_get_int (settings, "rows");
  double given = lw_get (settings, "side-areas");
  double count = isnan (given) ? MAX (whole / TILES_A_SIDE_AREA, 1) : given;
  int wanted = (int) (count * plan->columns * plan->rows / whole + 0.5);
  int made = lw_add_side_areas (plan, wanted, !lw_digging_method (plan->feature)->is_pieced, seed);
  if (made < wanted && !isnan (given))
    lw_dungeon_add_fault (plan, FALSE, lw_rect_centre (lw_rect_of_plan (plan)),
                          _ ("There is space for only %d of the %d side areas"), made, wanted);
}

LwDungeon *
lw_dig_by_method (const LwFeature *feature, int columns, int rows, LwHash seed)
{
  const LwDiggingMethod *method = lw_digging_method (feature);
  LwDungeon *plan = lw_dungeon_new_sized (feature, columns, rows);
  LwRect inland = lw_rect_inland (plan);
  method->dig (plan, seed);
  if (!plan->rooms->len && lw_count_open (plan, inland) < LEAST_FLOOR)
    {
      lw_carve_room (plan, lw_rect_shared (lw_rect_round (lw_rect_centre (inland), 3), inland));
      lw_dungeon_add_fault (plan, FALSE, lw_rect_centre (inland),
                            _ ("These settings dig next to nothing, so one room was added"));
    }

  g_autoptr (LwTunneller) tunneller = lw_tunneller_new (plan, method->is_rough, seed);
  lw_join_pockets (tunneller);
  lw_open_corners (plan, inland);
  add_side_areas (plan, seed);
  if (!method->is_pieced)
    lw_dig_niches (plan, inland, seed);
  lw_tidy_doors (plan, inland);
  lw_weather_rooms (plan, !method->is_pieced, seed);
  if (method->is_rough)
    lw_weather_caves (plan, inland, seed);
  return plan;
}

void
lw_room_sides (const LwDungeon *plan, int *least, int *most)
{
  int one = lw_get_int (&plan->feature->settings, "smallest-room");
  int other = lw_get_int (&plan->feature->settings, "largest-room");
  /* Two rooms fit side by side along the plan, and one across it. */
  int fits = MIN ((MAX (plan->columns, plan->rows) - 5) / 2, MIN (plan->columns, plan->rows) - 2);
  *most = MIN (MAX (one, other), MAX (fits, 3));
  *least = MIN (MIN (one, other), MAX (*most - 2 * (*most == fits), 3));
}
