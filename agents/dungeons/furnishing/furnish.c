#include "agents/dungeons/digging/carving.h"
#include "agents/dungeons/stages.h"

void
lw_dungeon_furnish (LwDungeon *dungeon, LwHash seed)
{
  if (lw_dungeon_find_prop (dungeon, LW_PROP_START))
    return;
  g_autofree int *steps = g_new (int, dungeon->columns * dungeon->rows);
  LwProp start = { .kind = LW_PROP_START, .part = -1 }, goal = { .kind = LW_PROP_GOAL, .part = -1 };
  goal.at = start.at = lw_rect_centre (g_array_index (dungeon->rooms, LwRoom, 0).rect);
  lw_measure_walks (dungeon, start.at, steps);
  LW_FOR_ROOMS (room, dungeon)
    if (steps[lw_dungeon_index (dungeon, lw_rect_centre (room->rect))]
        > steps[lw_dungeon_index (dungeon, goal.at)])
      goal.at = lw_rect_centre (room->rect);
  g_array_append_val (dungeon->props, start);
  g_array_append_val (dungeon->props, goal);
}
