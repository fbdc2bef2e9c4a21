#include "agents/dungeons/gates/board.h"

#include <string.h>

LwBoard *
lw_board_new (const LwDungeon *dungeon)
{
  int stride = dungeon->columns + 2, count = stride * (dungeon->rows + 2);
  LwBoard *board = g_new (LwBoard, 1);
  *board = (LwBoard){ .stride = stride,
                      .count = count,
                      .sides = { -stride, 1, stride, -1 },
                      .tiles = g_new0 (guint8, count),
                      .gates = g_new0 (guint8, count),
                      .keys = g_new0 (guint8, count),
                      .stages = g_new (guint8, count),
                      .steps = g_new (int, count),
                      .queue = g_new (int, count) };
  for (int y = 0; y < dungeon->rows; y++)
    memcpy (board->tiles + (y + 1) * stride + 1, dungeon->tiles + y * dungeon->columns,
            dungeon->columns);
  for (guint i = 0; i < dungeon->props->len; i++)
    {
      const LwProp *prop = &g_array_index (dungeon->props, LwProp, i);
      if (!lw_dungeon_holds (dungeon, prop->at))
        continue;
      int cell = lw_board_cell (board, prop->at);
      if (prop->kind == LW_PROP_GATE)
        board->gates[cell] = prop->lock;
      else if (prop->kind == LW_PROP_KEY)
        board->keys[cell] = prop->lock;
      else if (prop->kind == LW_PROP_START && !board->start)
        board->start = cell;
      else if (prop->kind == LW_PROP_GOAL && !board->goal)
        board->goal = cell;
    }
  return board;
}

void
lw_board_free (LwBoard *board)
{
  g_free (board->tiles);
  g_free (board->gates);
  g_free (board->keys);
  g_free (board->stages);
  g_free (board->steps);
  g_free (board->queue);
  g_free (board);
}

static void
enter (LwBoard *board, int cell, int stage)
{
  board->stages[cell] = stage;
  board->queue[board->ended++] = cell;
}

/* Enters the waiting gates of the lowest lock that can be opened, and returns that lock, or 0. */
static int
open_next_lock (LwBoard *board, const GArray *waiting, guint openable, int stage)
{
  int lock = LW_MOST_GATES + 1;
  for (guint i = 0; i < waiting->len; i++)
    {
      int other = board->gates[g_array_index (waiting, int, i)];
      if (openable >> other & 1)
        lock = MIN (lock, other);
    }
  for (guint i = 0; i < waiting->len; i++)
    {
      int cell = g_array_index (waiting, int, i);
      if (board->gates[cell] == lock && !lw_board_reached (board, cell))
        enter (board, cell, stage);
    }
  return lock > LW_MOST_GATES ? 0 : lock;
}

guint
lw_board_play (LwBoard *board, guint allowed)
{
  memset (board->stages, LW_NO_STAGE, board->count);
  board->ended = 0;
  if (board->tiles[board->start] == LW_TILE_SOLID)
    return 0;

  g_autoptr (GArray) waiting = g_array_new (FALSE, FALSE, sizeof (int));
  guint held = 0, passable = 1; /* lock 0 is no gate at all */
  int stage = 0;
  enter (board, board->start, 0);
  for (int next = 0; next < board->ended;)
    {
      int first = next;
      gboolean only_gates = TRUE;
      for (; next < board->ended; next++)
        {
          int cell = board->queue[next];
          held |= 1U << board->keys[cell] & allowed & ~1U;
          only_gates &= board->gates[cell] != 0;
          for (int side = 0; side < 4; side++)
            {
              int beside = cell + board->sides[side];
              if (board->tiles[beside] == LW_TILE_SOLID || lw_board_reached (board, beside))
                continue;
              if (passable >> board->gates[beside] & 1)
                enter (board, beside, stage);
              else
                g_array_append_val (waiting, beside);
            }
        }
      /* A gate with nothing new behind it begins no stage. */
      if (only_gates && stage > 0)
        for (stage--; first < next; first++)
          board->stages[board->queue[first]] = stage;
      passable |= 1U << open_next_lock (board, waiting, held & ~passable, ++stage);
    }
  return held;
}

void
lw_board_spread (LwBoard *board, int from, guint held)
{
  int *steps = board->steps, *queue = board->queue, ended = 0;
  for (int cell = 0; cell < board->count; cell++)
    steps[cell] = LW_FAR;
  if (board->tiles[from] != LW_TILE_SOLID)
    {
      steps[from] = 0;
      queue[ended++] = from;
    }
  for (int next = 0; next < ended; next++)
    for (int side = 0, cell = queue[next]; side < 4; side++)
      {
        int beside = cell + board->sides[side];
        if (board->tiles[beside] != LW_TILE_SOLID && steps[beside] == LW_FAR
            && ((held | 1) >> board->gates[beside] & 1))
          {
            steps[beside] = steps[cell] + 1;
            queue[ended++] = beside;
          }
      }
  board->ended = ended;
}

int
lw_board_step_back (const LwBoard *board, int cell)
{
  for (int side = 0; side < 4; side++)
    if (board->steps[cell + board->sides[side]] < board->steps[cell])
      return cell + board->sides[side];
  return 0;
}

/* A chamfer distance: 2 for a step, and 3 for one across a corner. */
guint8 *
lw_board_measure_clearance (const LwBoard *board)
{
  guint8 *clearance = g_new0 (guint8, board->count);
  for (int cell = 0; cell < board->count; cell++)
    clearance[cell] = board->tiles[cell] == LW_TILE_SOLID ? 0 : 200;
  for (int sign = 1; sign >= -1; sign -= 2)
    for (int i = board->stride + 1; i < board->count - board->stride - 1; i++)
      {
        int cell = sign > 0 ? i : board->count - 1 - i, row = cell - sign * board->stride;
        if (!clearance[cell])
          continue;
        int straight = MIN (clearance[cell - sign], clearance[row]) + 2;
        int slanted = MIN (clearance[row - 1], clearance[row + 1]) + 3;
        clearance[cell] = MIN (clearance[cell], MIN (straight, slanted));
      }
  return clearance;
}
