/* Makes a one-tile passage of a gate that was placed anywhere: in the open it gets a wall to stand
 * in, and against rock a way is dug on from it. */
#include "agents/dungeons/gates/chart.h"

#include <string.h>

#define LONGEST_WING 12   /* tiles of wall on either side */
#define LONGEST_TUNNEL 16 /* tiles before it or behind it */
#define MOST_CUT_OFF 6    /* tiles of floor that its wall may shut away */

static gboolean
is_open (const LwChart *chart, int cell)
{
  return chart->board->tiles[cell] != LW_TILE_SOLID;
}

/* Each returns how many tiles it changed, or -1 if it cannot be done. */
static int
build_wing (LwChart *chart, int gate, int step, int through)
{
  int length = 0;
  for (int cell = gate + step; is_open (chart, cell); cell += step)
    {
      gboolean is_crossing = is_open (chart, cell - through) && is_open (chart, cell + through);
      if (!lw_chart_can_fill (chart, cell) || length == LONGEST_WING || (length && !is_crossing))
        return length ? length : -1;
      chart->board->tiles[cell] = LW_TILE_SOLID;
      length++;
    }
  return length;
}

static int
dig_on (LwChart *chart, int gate, int step, int across)
{
  int length = 0;
  for (int cell = gate + step; !is_open (chart, cell); cell += step)
    {
      if (!lw_chart_can_fill (chart, cell) || ++length > LONGEST_TUNNEL)
        return -1;
      chart->board->tiles[cell] = chart->is_rough ? LW_TILE_FLOOR : LW_TILE_CORRIDOR;
      if (is_open (chart, cell - across) || is_open (chart, cell + across))
        break;
    }
  return length;
}

static int
frame (LwChart *chart, int gate, int through, int across, int floor)
{
  int filled = 0, dug = 0;
  for (int sign = -1; sign <= 1; sign += 2)
    {
      int wing = build_wing (chart, gate, sign * across, through);
      if (wing < 0)
        return -1;
      filled += wing;
    }
  for (int sign = -1; sign <= 1; sign += 2)
    {
      int tunnel = dig_on (chart, gate, sign * through, across);
      if (tunnel < 0)
        return -1;
      dug += tunnel;
    }
  lw_board_spread (chart->board, gate, LW_ALL_LOCKS);
  return chart->board->ended < floor + dug - filled - MOST_CUT_OFF ? -1 : filled + dug;
}

void
lw_chart_frame_gate (LwChart *chart, int gate)
{
  LwBoard *board = chart->board;
  g_autofree guint8 *before = g_memdup2 (board->tiles, board->count);
  const int steps[] = { 1, board->stride };
  int works[2];
  lw_board_spread (board, gate, LW_ALL_LOCKS);
  int floor = board->ended;
  for (int way = 0; way < 2; way++)
    {
      works[way] = frame (chart, gate, steps[way], steps[!way], floor);
      memcpy (board->tiles, before, board->count);
    }
  int way = works[0] < 0 || (works[1] >= 0 && works[1] < works[0]);
  if (works[way] >= 0)
    frame (chart, gate, steps[way], steps[!way], floor);
}
