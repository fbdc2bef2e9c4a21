#include "agents/dungeons/gates/building.h"

#include "agents/dungeons/gates/masonry.h"
#include "agents/dungeons/squares.h"

#include <string.h>

#define CLEARANCE_WORTH 2 /* steps, for each half tile between an object and the wall */

#define WADING_COST 20 /* steps that are given up to keep an object out of a pool */

/* Where an object goes: in its chamber if there is room, and else elsewhere in that stage. The
 * start is near the middle, and the rest as far from the start as is still clear of the walls. */
static int
choose_cell (const LwOutline *outline, const LwBoard *board, int chamber, int pin)
{
  const LwChart *chart = outline->chart;
  if (lw_chart_pinned (chart, pin) >= 0)
    return pin;
  LwSquare middle = lw_chart_chamber (chart, chamber)->middle;
  g_autofree guint8 *clearance = lw_board_measure_clearance (board);
  int best = 0, most = G_MININT;
  for (int cell = 0; cell < board->count; cell++)
    {
      int other = chart->chamber_of[cell];
      if (other < 0 || outline->stages[other] != outline->stages[chamber]
          || board->tiles[cell] == LW_TILE_SOLID || chart->flags[cell] & LW_CHART_TAKEN
          || board->gates[cell] || board->keys[cell] || cell == board->start
          || (board->start && board->steps[cell] == LW_FAR))
        continue;
      int merit = board->start
                      ? board->steps[cell] + CLEARANCE_WORTH * clearance[cell]
                      : clearance[cell] - lw_squares_apart (lw_board_square (board, cell), middle);
      merit += other == chamber ? board->count : 0;
      if (board->tiles[cell] == LW_TILE_DOOR || chart->flags[cell] & LW_CHART_ASIDE)
        merit -= 2 * board->count;
      else if (board->tiles[cell] == LW_TILE_WATER)
        merit -= WADING_COST;
      if (merit > most)
        {
          most = merit;
          best = cell;
        }
    }
  return best;
}

/* Fills the crumbs of floor that new rock has cut off. FALSE if there is more than crumbs. */
static gboolean
fill_pockets (const LwChart *chart, LwBoard *board)
{
  int lost = 0;
  lw_board_spread (board, board->start, LW_ALL_LOCKS);
  LW_FOR_SQUARES (at, lw_rect_of_plan (chart->plan))
    {
      int cell = lw_board_cell (board, at);
      gboolean can_fill = lw_chart_can_fill (chart, cell);
      if (board->tiles[cell] == LW_TILE_SOLID || board->steps[cell] != LW_FAR)
        continue;
      if (chart->chamber_of[cell] != LW_NO_CHAMBER && (!can_fill || ++lost > chart->floor / 20))
        return FALSE;
      /* What the chart left out is behind the designer's rock, or a placed gate's wall. */
      if (can_fill
          && (chart->chamber_of[cell] != LW_NO_CHAMBER || chart->flags[cell] & LW_CHART_WALLED_OFF))
        board->tiles[cell] = LW_TILE_SOLID;
    }
  return TRUE;
}

static gboolean
is_sound (const LwOutline *outline, LwBoard *board, const int *gates)
{
  int joined = board->ended;
  lw_board_play (board, LW_ALL_LOCKS);
  if (board->ended != joined)
    return FALSE;
  for (int i = 0; i < outline->gates; i++)
    {
      int through = lw_chart_link (outline->chart, outline->links[i])->through;
      int across = through == 1 ? board->stride : 1;
      lw_board_play (board, ~(1U << (i + 1)));
      if (lw_board_reached (board, board->goal) || board->tiles[gates[i] - across] != LW_TILE_SOLID
          || board->tiles[gates[i] + across] != LW_TILE_SOLID
          || (lw_board_reached (board, gates[i] - through)
              && lw_board_reached (board, gates[i] + through)))
        return FALSE;
    }
  return TRUE;
}

/* Leaves on the board only those of the designer's gates and keys that are part of the design. */
static LwBoard *
new_board (const LwOutline *outline)
{
  LwBoard *board = lw_board_new (outline->chart->plan);
  memcpy (board->tiles, outline->chart->board->tiles, board->count);
  board->start = board->goal = 0;
  for (int cell = 0; cell < board->count; cell++)
    {
      board->gates[cell] *= board->gates[cell] <= outline->gates;
      board->keys[cell] *= board->keys[cell] <= outline->gates;
    }
  return board;
}

LwDungeon *
lw_outline_build (const LwOutline *outline, LwRecord *record)
{
  const LwChart *chart = outline->chart;
  const LwPins *pins = &chart->pins;
  g_autoptr (LwBoard) board = new_board (outline);
  int gates[LW_MOST_GATES] = { 0 };
  for (int i = 0; i < outline->gates; i++)
    gates[i] = lw_chart_link (chart, outline->links[i])->gate;
  lw_masonry_build (outline, board, gates);
  for (int i = 0; i < outline->gates; i++)
    board->gates[gates[i]] = i + 1;

  board->start = choose_cell (outline, board, outline->start, pins->start);
  if (!board->start || !fill_pockets (chart, board))
    return NULL;
  for (int i = 0; i < outline->gates; i++)
    {
      int key = choose_cell (outline, board, outline->keys[i], pins->keys[i + 1]);
      if (!key)
        return NULL;
      board->keys[key] = i + 1;
      record->locks[i] =
          (LwRecordedLock){ lw_board_square (board, gates[i]), lw_board_square (board, key),
                            outline->barriers[i], gates[i] == pins->gates[i + 1] };
    }
  board->goal = choose_cell (outline, board, outline->goal, pins->goal);
  if (!board->goal || !is_sound (outline, board, gates))
    return NULL;
  record->gates = outline->gates;
  record->start = lw_board_square (board, board->start);
  record->goal = lw_board_square (board, board->goal);

  LwDungeon *plan = lw_dungeon_copy (chart->plan);
  LW_FOR_SQUARES (at, lw_rect_of_plan (plan))
    plan->tiles[lw_dungeon_index (plan, at)] = board->tiles[lw_board_cell (board, at)];
  return plan;
}
