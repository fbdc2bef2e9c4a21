#include "agents/dungeons/furnishing/furnishing.h"
#include "agents/dungeons/intent/intent.h"
#include "agents/dungeons/stages.h"

#define EASY_START                                                                                 \
  12 /* steps that are left out of the rise in level, or a third of a shorter way */

int
lw_furnishing_level (const LwFurnishing *furnishing, LwSquare at, int hardest)
{
  const LwDungeon *plan = furnishing->plan;
  int whole = MAX (furnishing->effort[lw_dungeon_index (plan, furnishing->goal)], 1);
  int easy = MIN (EASY_START, whole / 3), way = furnishing->effort[lw_dungeon_index (plan, at)];
  return CLAMP (1 + (way - easy) * hardest / (whole - easy), 1, hardest);
}

void
lw_furnishing_put (LwFurnishing *furnishing, LwProp prop)
{
  LwDungeon *plan = furnishing->plan;
  if (!lw_is_open (plan, prop.at) || lw_dungeon_tile (plan, prop.at) == LW_TILE_DOOR
      || furnishing->tenancies[lw_dungeon_index (plan, prop.at)] != LW_VACANT)
    return;
  furnishing->tenancies[lw_dungeon_index (plan, prop.at)] = LW_TAKEN;
  prop.part = -1;
  g_array_append_val (plan->props, prop);
}

static LwSquare
find_heart (const LwDungeon *plan, LwRect room)
{
  LwSquare centre = lw_rect_centre (room), best = centre;
  int least = G_MAXINT;
  LW_FOR_SQUARES (at, room)
    {
      LwTileType type = lw_dungeon_tile (plan, at);
      int cost = lw_squares_apart (at, centre) + (type == LW_TILE_RUBBLE);
      if (type != LW_TILE_SOLID && type != LW_TILE_WATER && type != LW_TILE_DOOR && cost < least)
        {
          least = cost;
          best = at;
        }
    }
  return best;
}

static void
survey (LwFurnishing *furnishing)
{
  const LwDungeon *plan = furnishing->plan;
  for (int i = 0; i < plan->columns * plan->rows; i++)
    {
      furnishing->seeds[i] = furnishing->seed;
      furnishing->tenancies[i] = plan->origins[i] == LW_FROM_LOCK ? LW_LOCKED : LW_VACANT;
    }
  LW_FOR_ROOMS (room, plan)
    LW_FOR_SQUARES (at, room->rect)
      furnishing->rooms[lw_dungeon_index (plan, at)] = room;
  for (guint i = 0; i < plan->rooms->len; i++)
    furnishing->hearts[i] = find_heart (plan, g_array_index (plan->rooms, LwRoom, i).rect);
  for (guint i = 0; i < plan->props->len; i++)
    furnishing->tenancies[lw_dungeon_index (plan, g_array_index (plan->props, LwProp, i).at)] =
        LW_TAKEN;

  LW_FOR_EACH (const LwPart, part, plan->feature->parts)
    {
      gboolean is_reroll = part->kind == &lw_part_reroll, is_lock = part->kind == &lw_part_lock;
      if (!(is_reroll || is_lock || part->kind == &lw_part_place)
          || !lw_part_is_live (plan->feature, part, part->kind))
        continue;
      LwRect rect = lw_rect_shared (lw_part_rect (part), lw_rect_of_plan (plan));
      LwHash seed = is_reroll ? lw_reroll_seed (part, furnishing->seed) : 0;
      LW_FOR_SQUARES (at, rect)
        {
          int i = lw_dungeon_index (plan, at);
          if (is_reroll)
            furnishing->seeds[i] = seed;
          else if (!is_lock)
            furnishing->tenancies[i] = LW_TAKEN;
          else if (plan->origins[i] == LW_FROM_PAINT)
            furnishing->tenancies[i] = MAX (furnishing->tenancies[i], LW_LOCKED);
        }
    }
}

/* Floods the plan from the start. A gate waits until all else has been flooded and its key found.
 */
static void
measure_effort (LwFurnishing *furnishing)
{
  const LwDungeon *plan = furnishing->plan;
  int count = plan->columns * plan->rows, *effort = furnishing->effort, length = 1;
  g_autofree guint8 *is_gate = g_malloc0 (count);
  g_autofree int *queue = g_new (int, count);
  const LwProp *props = (const LwProp *) plan->props->data;
  for (guint i = 0; i < plan->props->len; i++)
    is_gate[lw_dungeon_index (plan, props[i].at)] = props[i].kind == LW_PROP_GATE;
  memset (effort, -1, count * sizeof *effort);
  effort[queue[0] = lw_dungeon_index (plan, furnishing->start)] = 0;

  for (int next = 0; next < length;)
    {
      gboolean is_met[LW_MOST_GATES + 1] = { FALSE };
      for (; next < length; next++)
        for (int heading = 0; heading < 4; heading++)
          {
            LwSquare at = lw_square_step (lw_square_of (plan, queue[next]), heading, 1);
            int i = lw_dungeon_index (plan, at);
            if (!lw_is_open (plan, at) || effort[i] != -1)
              continue;
            effort[i] = is_gate[i] ? -2 : effort[queue[next]] + 1;
            if (!is_gate[i])
              queue[length++] = i;
          }
      int so_far = effort[queue[length - 1]];
      for (guint i = 0; i < plan->props->len; i++)
        if (props[i].kind == LW_PROP_KEY && effort[lw_dungeon_index (plan, props[i].at)] >= 0)
          is_met[props[i].lock] = TRUE;
      for (guint i = 0; i < plan->props->len; i++)
        if (is_met[props[i].lock] && effort[lw_dungeon_index (plan, props[i].at)] == -2)
          effort[queue[length++] = lw_dungeon_index (plan, props[i].at)] = so_far + 1;
    }

  /* A level that cannot be won yet is furnished as if its gates were open. */
  if (effort[lw_dungeon_index (plan, furnishing->goal)] < 0)
    memcpy (effort, furnishing->steps, count * sizeof *effort);
}

void
lw_dungeon_furnish (LwDungeon *dungeon, LwHash seed)
{
  int count = dungeon->columns * dungeon->rows;
  g_autofree LwHash *seeds = g_new (LwHash, count);
  g_autofree guint8 *tenancies = g_malloc (count);
  g_autofree const LwRoom **rooms = g_new0 (const LwRoom *, count);
  g_autofree int *steps = g_new (int, count), *effort = g_new (int, count);
  g_autofree LwSquare *hearts = g_new (LwSquare, dungeon->rooms->len + 1);
  LwFurnishing furnishing = { dungeon,
                              &dungeon->feature->settings,
                              lw_hash_text (seed, "furnish"),
                              seeds,
                              tenancies,
                              rooms,
                              steps,
                              effort,
                              hearts };
  survey (&furnishing);
  if (!lw_place_ends (&furnishing))
    return;
  measure_effort (&furnishing);
  lw_place_chests (&furnishing);
  lw_place_enemies (&furnishing);
  lw_place_decoration (&furnishing);
}
