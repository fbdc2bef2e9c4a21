#include "agents/dungeons/gates/chart.h"

#include "agents/dungeons/intent/parts.h"
#include "agents/dungeons/methods/methods.h"
#include "layers/each.h"

static void
mark_cells (LwChart *chart)
{
  const LwDungeon *plan = chart->plan;
  const LwBoard *board = chart->board;
  LW_FOR_SQUARES (at, lw_rect_of_plan (plan))
    chart->flags[lw_board_cell (board, at)] =
        lw_is_free (plan, at)                                        ? LW_CHART_FREE
        : plan->origins[lw_dungeon_index (plan, at)] == LW_FROM_LOCK ? LW_CHART_TAKEN
                                                                     : 0;
  LW_FOR_ROOMS (room, plan)
    {
      LwRect rect = lw_rect_shared (room->rect, lw_rect_of_plan (plan));
      LW_FOR_SQUARES (at, rect)
        chart->flags[lw_board_cell (board, at)] |=
            LW_CHART_IN_ROOM | (room->is_side ? LW_CHART_ASIDE : 0);
    }
  /* These include the tiles that are to be kept empty. */
  LW_FOR_EACH (const LwPart, part, plan->feature->parts)
    if (lw_part_is_live (plan->feature, part, &lw_part_place)
        && lw_dungeon_holds (plan, lw_part_square (part)))
      chart->flags[lw_board_cell (board, lw_part_square (part))] |= LW_CHART_TAKEN;
}

static void
find_pins (LwChart *chart)
{
  LwPins *pins = &chart->pins;
  pins->start = chart->board->start;
  pins->goal = chart->board->goal;
  for (int lock = 0; lock <= LW_MOST_GATES; lock++)
    pins->barriers[lock] = -1;
  for (guint i = 0; i < chart->plan->props->len; i++)
    {
      const LwProp *prop = &g_array_index (chart->plan->props, LwProp, i);
      int *cells = prop->kind == LW_PROP_GATE  ? pins->gates
                   : prop->kind == LW_PROP_KEY ? pins->keys
                                               : NULL;
      if (!cells || cells[prop->lock] || !lw_dungeon_holds (chart->plan, prop->at))
        continue;
      cells[prop->lock] = lw_board_cell (chart->board, prop->at);
      if (prop->kind == LW_PROP_GATE || pins->barriers[prop->lock] < 0)
        pins->barriers[prop->lock] = (int) prop->barrier;
    }
}

/* Leaves in the board's queue the floor that a placed start is on, or else the largest piece. */
static void
find_main_floor (LwBoard *board)
{
  int best = board->start;
  if (board->tiles[best] == LW_TILE_SOLID)
    {
      g_autofree guint8 *seen = g_new0 (guint8, board->count);
      for (int cell = 0, most = 0; cell < board->count; cell++)
        {
          if (board->tiles[cell] == LW_TILE_SOLID || seen[cell])
            continue;
          lw_board_spread (board, cell, LW_ALL_LOCKS);
          for (int i = 0; i < board->ended; i++)
            seen[board->queue[i]] = TRUE;
          if (board->ended > most)
            {
              most = board->ended;
              best = cell;
            }
        }
    }
  lw_board_spread (board, best, LW_ALL_LOCKS);
}

LwChart *
lw_chart_new (LwDungeon *plan, LwHash seed, int gates)
{
  LwBoard *board = lw_board_new (plan);
  LwChart *chart = g_new (LwChart, 1);
  *chart = (LwChart){ .plan = plan,
                      .board = board,
                      .seed = seed,
                      .is_rough = lw_digging_method (plan->feature)->is_rough,
                      .flags = g_new0 (guint8, board->count),
                      .chamber_of = g_new (int, board->count),
                      .chambers = g_array_new (FALSE, TRUE, sizeof (LwChamber)),
                      .links = g_array_new (FALSE, TRUE, sizeof (LwChartLink)),
                      .cells = g_array_new (FALSE, FALSE, sizeof (int)),
                      .gateable = g_array_new (FALSE, FALSE, sizeof (int)) };
  mark_cells (chart);
  find_pins (chart);
  find_main_floor (board);
  for (int i = 0; i < board->ended; i++)
    chart->flags[board->queue[i]] |= LW_CHART_WALLED_OFF;
  for (int lock = 1; lock <= LW_MOST_GATES; lock++)
    if (lock > gates || board->tiles[chart->pins.gates[lock]] == LW_TILE_SOLID)
      chart->pins.gates[lock] = 0;
    else
      lw_chart_frame_gate (chart, chart->pins.gates[lock]);
  chart->clearance = lw_board_measure_clearance (board);
  find_main_floor (board);
  for (int i = 0; i < board->ended; i++)
    chart->flags[board->queue[i]] &= ~LW_CHART_WALLED_OFF;
  lw_chart_find_chambers (chart, gates);
  lw_chart_find_links (chart);
  return chart;
}

void
lw_chart_free (LwChart *chart)
{
  lw_dungeon_unref (chart->plan);
  lw_board_free (chart->board);
  g_free (chart->flags);
  g_free (chart->clearance);
  g_free (chart->chamber_of);
  g_array_unref (chart->chambers);
  g_array_unref (chart->links);
  g_array_unref (chart->cells);
  g_free (chart->ways);
  g_array_unref (chart->gateable);
  g_free (chart);
}
