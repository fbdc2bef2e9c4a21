#include "agents/explore/measures/dungeon.h"

#include "agents/dungeons/squares.h"
#include "agents/explore/measures/scales.h"

#define MOST_FLOOR 0.8
#define DETOUR 12       /* steps that a walker adds, to see what is beside the way */
#define DEEP_ENOUGH 6   /* steps into a dead end */
#define LEAST_ISLAND 12 /* tiles of rock; round less is a pillar, and no loop */
/* These are for each thousand tiles of floor. */
#define USUAL_DEAD_ENDS 4.0
#define USUAL_LOOPS 4.0
#define USUAL_DANGER 90.0 /* levels of enemies */
#define USUAL_CHESTS 7.0
#define UNREACHED (-1)

static gboolean
is_floor (const LwDungeon *dungeon, LwSquare at)
{
  return lw_dungeon_tile (dungeon, at) != LW_TILE_SOLID;
}

/* Steps from one tile, with every gate open. */
typedef struct
{
  int *steps;
  int *order, count; /* the tiles reached, nearest first */
} Flood;

static Flood
flood_from (const LwDungeon *dungeon, const LwProp *prop)
{
  int tiles = dungeon->columns * dungeon->rows;
  Flood flood = { g_new (int, tiles), g_new (int, tiles) };
  memset (flood.steps, UNREACHED, tiles * sizeof (int));
  if (!prop || !is_floor (dungeon, prop->at))
    return flood;
  flood.order[flood.count++] = lw_dungeon_index (dungeon, prop->at);
  flood.steps[flood.order[0]] = 0;
  for (int n = 0; n < flood.count; n++)
    for (int heading = 0; heading < 4; heading++)
      {
        LwSquare next = lw_square_step (lw_square_of (dungeon, flood.order[n]), heading, 1);
        int i = lw_dungeon_index (dungeon, next);
        if (!is_floor (dungeon, next) || flood.steps[i] != UNREACHED)
          continue;
        flood.steps[i] = flood.steps[flood.order[n]] + 1;
        flood.order[flood.count++] = i;
      }
  return flood;
}

static void
clear_flood (Flood *flood)
{
  g_free (flood->steps);
  g_free (flood->order);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Flood, clear_flood)

static int
root_of (int *parents, int tile)
{
  while (parents[tile] != tile)
    tile = parents[tile] = parents[parents[tile]];
  return tile;
}

/* Whether a pocket's tiles that are one step farther than the flood's `nth` lie side by side. The
 * far half of a loop is a pocket too, but it has two mouths. */
static gboolean
has_one_mouth (const LwDungeon *dungeon, const Flood *flood, int *parents, int pocket, int nth)
{
  int steps = flood->steps[flood->order[nth]] + 1, count = 0;
  LwBox box = LW_NO_BOX;
  for (int n = nth; n < flood->count && flood->steps[flood->order[n]] <= steps; n++)
    if (flood->steps[flood->order[n]] == steps && root_of (parents, flood->order[n]) == pocket)
      {
        LwSquare at = lw_square_of (dungeon, flood->order[n]);
        box = lw_box_include (box, (LwVec){ at.x, at.y });
        count++;
      }
  return lw_max (box.x1 - box.x0, box.y1 - box.y0) <= count;
}

/* The flood is run backward. Each farthest tile begins a pocket, which ends where it joins a deeper
 * one. The deepest of all stands for the way to the goal, and is not counted. */
static int
count_dead_ends (const LwDungeon *dungeon, const Flood *flood)
{
  int tiles = dungeon->columns * dungeon->rows, count = 0;
  g_autofree int *parents = g_new (int, tiles);
  memset (parents, UNREACHED, tiles * sizeof (int));
  for (int n = flood->count - 1; n >= 0; n--)
    {
      int tile = flood->order[n];
      parents[tile] = tile;
      for (int heading = 0; heading < 4; heading++)
        {
          LwSquare next = lw_square_step (lw_square_of (dungeon, tile), heading, 1);
          if (!is_floor (dungeon, next) || parents[lw_dungeon_index (dungeon, next)] == UNREACHED)
            continue;
          int a = root_of (parents, tile), b = root_of (parents, lw_dungeon_index (dungeon, next));
          int shallow = flood->steps[a] <= flood->steps[b] ? a : b;
          if (a == b)
            continue;
          count += flood->steps[shallow] - flood->steps[tile] >= DEEP_ENOUGH
                   && has_one_mouth (dungeon, flood, parents, shallow, n);
          parents[shallow] = a + b - shallow;
        }
    }
  return count;
}

/* Each island of rock has a way round it. Rock that touches by a corner is one piece. */
static int
count_loops (const LwDungeon *dungeon)
{
  int tiles = dungeon->columns * dungeon->rows, loops = 0;
  g_autofree guint8 *seen = g_new0 (guint8, tiles);
  g_autofree int *queue = g_new (int, tiles);
  for (int first = 0; first < tiles; first++)
    {
      if (seen[first] || dungeon->tiles[first] != LW_TILE_SOLID)
        continue;
      int count = 0;
      gboolean is_island = TRUE;
      queue[count++] = first;
      seen[first] = TRUE;
      for (int n = 0; n < count; n++)
        {
          LwRect round = lw_rect_round (lw_square_of (dungeon, queue[n]), 1);
          LW_FOR_SQUARES (at, round)
            if (!lw_dungeon_holds (dungeon, at))
              is_island = FALSE;
            else if (!is_floor (dungeon, at) && !seen[lw_dungeon_index (dungeon, at)])
              seen[queue[count++] = lw_dungeon_index (dungeon, at)] = TRUE;
        }
      loops += is_island && count >= LEAST_ISLAND;
    }
  return loops;
}

static gboolean
is_clear (const LwDungeon *dungeon, LwRect rect)
{
  LW_FOR_SQUARES (at, rect)
    if (!is_floor (dungeon, at))
      return FALSE;
  return TRUE;
}

/* Returns how many tiles are floor. */
static double
measure_floor (const LwDungeon *dungeon, double *measures)
{
  int tiles = dungeon->columns * dungeon->rows;
  g_autofree guint8 *roomy = g_new0 (guint8, tiles);
  double floor = 0, open = 0, rooms = 0;
  for (int i = 0; i < tiles; i++)
    {
      LwRect round = lw_rect_round (lw_square_of (dungeon, i), 1);
      floor += dungeon->tiles[i] != LW_TILE_SOLID;
      if (!is_clear (dungeon, round))
        continue;
      open++;
      LW_FOR_SQUARES (at, round)
        {
          rooms += !roomy[lw_dungeon_index (dungeon, at)];
          roomy[lw_dungeon_index (dungeon, at)] = TRUE;
        }
    }
  measures[LW_DUNGEON_FLOOR] = lw_share (floor, MOST_FLOOR * tiles);
  measures[LW_DUNGEON_OPENNESS] = lw_share (open, floor);
  measures[LW_DUNGEON_ROOMS] = lw_share (rooms, floor);
  return floor;
}

void
lw_measure_dungeon (const LwDungeon *dungeon, double measures[LW_DUNGEON_MEASURES])
{
  const LwProp *start = lw_dungeon_find_prop (dungeon, LW_PROP_START),
               *goal = lw_dungeon_find_prop (dungeon, LW_PROP_GOAL);
  g_auto (Flood) out = flood_from (dungeon, start);
  g_auto (Flood) back = flood_from (dungeon, goal);
  double floor = measure_floor (dungeon, measures), thousands = floor / 1000;
  int way = back.count > 0 ? out.steps[back.order[0]] : UNREACHED, beside = 0;
  for (int n = 0; n < out.count && way != UNREACHED; n++)
    beside += out.steps[out.order[n]] + back.steps[out.order[n]] <= way + DETOUR;
  double danger = 0, chests = 0;
  for (guint n = 0; n < dungeon->props->len; n++)
    {
      const LwProp *prop = &g_array_index (dungeon->props, LwProp, n);
      danger += prop->kind == LW_PROP_ENEMY ? prop->level : 0;
      chests += prop->kind == LW_PROP_CHEST;
    }
  measures[LW_DUNGEON_LINEARITY] = lw_share (beside, floor);
  measures[LW_DUNGEON_LENGTH] =
      lw_against (MAX (MAX (dungeon->steps, way), 0), dungeon->columns + dungeon->rows);
  measures[LW_DUNGEON_DEAD_ENDS] =
      lw_against (count_dead_ends (dungeon, &out), USUAL_DEAD_ENDS * thousands);
  measures[LW_DUNGEON_LOOPS] = lw_against (count_loops (dungeon), USUAL_LOOPS * thousands);
  measures[LW_DUNGEON_DANGER] = lw_against (danger, USUAL_DANGER * thousands);
  measures[LW_DUNGEON_TREASURE] = lw_against (chests, USUAL_CHESTS * thousands);
}
