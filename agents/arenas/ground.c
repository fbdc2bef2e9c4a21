/* Sums a footing up in cells. Each open cell stands for one patch of joined samples, and where the
 * patches of two neighbours do not touch, the poorer cell is closed. So no walk over the cells
 * crosses a stream or a cliff, however thin. */
#include "agents/arenas/footing.h"

#define MOSTLY 0.7 /* of a cell must be one patch, unless a road runs through it */

typedef struct
{
  int number, size; /* 0 if it has none */
  gboolean on_way;
  LwArenaCell obstacle; /* the commonest */
} Patch;

typedef struct
{
  const LwFooting *footing;
  int *numbers, *queue;
  Patch patches[LW_ARENA_CELLS];
} Patches;

static int
worth (const Patch *patch)
{
  return patch->size + (patch->on_way ? LW_ARENA_CELLS : 0);
}

static LwSpan
span_of (const LwFooting *footing, int cell)
{
  int col = cell % LW_ARENA_SIDE * footing->fineness,
      row = cell / LW_ARENA_SIDE * footing->fineness;
  return (LwSpan){ col, row, col + footing->fineness - 1, row + footing->fineness - 1 };
}

static void
sum_up (Patches *all, int cell, LwArenaGround *ground)
{
  const LwFooting *footing = all->footing;
  LwSpan span = span_of (footing, cell);
  Patch *best = &all->patches[cell];
  int counts[LW_CELL_ROCK] = { 0 }, area = footing->fineness * footing->fineness;
  double sum = 0;
  LW_FOR_SPAN (span, col, row)
    {
      int i = row * footing->side + col;
      const LwFoothold *sample = &footing->samples[i];
      counts[sample->going]++;
      sum += sample->height;
      ground->traits[cell] |= sample->traits;
      if (sample->going != LW_CELL_OPEN || all->numbers[i])
        continue;
      Patch patch = { i + 1, lw_footing_flood (footing, span, i, i + 1, all->numbers, all->queue) };
      for (int n = 0; n < patch.size; n++)
        patch.on_way |= footing->samples[all->queue[n]].on_way;
      *best = worth (&patch) > worth (best) ? patch : *best;
    }
  best->obstacle = LW_CELL_STEEP;
  for (LwArenaCell going = LW_CELL_OUTSIDE; going < LW_CELL_ROCK; going++)
    best->obstacle = counts[going] > counts[best->obstacle] ? going : best->obstacle;
  if (counts[LW_CELL_WATER] > 0 && best->obstacle == LW_CELL_STEEP)
    best->obstacle = LW_CELL_WATER;
  ground->heights[cell] = (float) (sum / area);
  ground->traits[cell] |= best->size < area ? LW_TRAIT_ROUGH : 0;
  ground->cells[cell] = worth (best) >= MOSTLY * area ? LW_CELL_OPEN : best->obstacle;
  if (span.col0 == 0 || span.row0 == 0 || MAX (span.col1, span.row1) == footing->side - 1)
    ground->cells[cell] = LW_CELL_OUTSIDE;
}

/* `next` is to the east or the south. A road may pass between them through a third cell. */
static gboolean
patches_touch (const Patches *all, int cell, int next)
{
  const LwFooting *footing = all->footing;
  const Patch *a = &all->patches[cell], *b = &all->patches[next];
  if (a->on_way && b->on_way)
    return footing->samples[a->number - 1].part == footing->samples[b->number - 1].part;
  LwSpan span = span_of (footing, next);
  int across = next == cell + 1 ? 1 : footing->side, along = footing->side + 1 - across;
  for (int n = 0, i = span.row0 * footing->side + span.col0; n < footing->fineness; n++, i += along)
    if (all->numbers[i] == b->number && all->numbers[i - across] == a->number)
      return TRUE;
  return FALSE;
}

static void
close_leak (const Patches *all, int cell, int next, LwArenaGround *ground)
{
  if (ground->cells[cell] != LW_CELL_OPEN || ground->cells[next] != LW_CELL_OPEN
      || patches_touch (all, cell, next))
    return;
  int poorer = worth (&all->patches[cell]) < worth (&all->patches[next]) ? cell : next;
  ground->cells[poorer] = all->patches[poorer].obstacle;
}

static LwArenaGround *
ground_new (const LwRun *run, const LwPlan *plan, const LwFeature *feature)
{
  LwArenaGround *ground = g_atomic_rc_box_new0 (LwArenaGround);
  double size = lw_arena_size (feature, run->box);
  ground->box = lw_arena_box (feature, run->box);
  memset (ground->cells, LW_CELL_OUTSIDE, sizeof ground->cells);
  if (size < LW_SMALLEST_ARENA || size > LW_LARGEST_ARENA)
    return ground;

  g_autoptr (LwFooting) footing = lw_footing_new (run, plan, feature);
  g_autofree int *numbers = g_new0 (int, (gsize) footing->side * footing->side),
                 *queue = g_new (int, (gsize) footing->fineness * footing->fineness);
  g_autofree Patches *all = g_new0 (Patches, 1);
  all->footing = footing;
  all->numbers = numbers;
  all->queue = queue;
  LW_FOR_ARENA (cell)
    sum_up (all, cell, ground);
  for (int cell = 0; cell < LW_ARENA_CELLS - LW_ARENA_SIDE; cell++)
    {
      close_leak (all, cell, cell + 1, ground);
      close_leak (all, cell, cell + LW_ARENA_SIDE, ground);
    }
  return ground;
}

LwArenaGround *
lw_arena_ground_get (const LwRun *run, const LwPlan *plan, const LwFeature *feature)
{
  LwHash key = lw_footing_key (run, plan, feature);
  LwArenaGround *bare = lw_cache_find (run->cache, key);
  if (!bare)
    bare = lw_cache_keep (run->cache, key, ground_new (run, plan, feature), sizeof *bare,
                          (GDestroyNotify) lw_arena_ground_unref);
  return lw_arena_ground_with (bare, feature);
}

LwArenaGround *
lw_arena_ground_with (const LwArenaGround *other, const LwFeature *feature)
{
  LwArenaGround *ground = g_atomic_rc_box_dup (sizeof *other, (LwArenaGround *) other);
  ground->feature = lw_feature_ref (feature);
  return ground;
}

static void
clear (gpointer data)
{
  g_clear_pointer (&((LwArenaGround *) data)->feature, lw_feature_unref);
}

LwArenaGround *
lw_arena_ground_ref (const LwArenaGround *ground)
{
  return g_atomic_rc_box_acquire ((LwArenaGround *) ground);
}
void
lw_arena_ground_unref (LwArenaGround *ground)
{
  g_atomic_rc_box_release_full (ground, clear);
}
