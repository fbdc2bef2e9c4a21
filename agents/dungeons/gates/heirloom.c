#include "agents/dungeons/gates/heirloom.h"

#include "agents/dungeons/squares.h"

static int
chamber_near (const LwChart *chart, LwSquare at)
{
  int best = chart->chamber_of[lw_board_cell (chart->board, at)];
  for (int i = 0, least = best < 0 ? LW_FAR : 0; i < (int) chart->chambers->len; i++)
    {
      int apart = lw_squares_apart (at, lw_chart_chamber (chart, i)->middle);
      best = apart < least ? i : best;
      least = MIN (least, apart);
    }
  return best;
}

static int
link_near (const LwChart *chart, LwSquare at)
{
  int best = -1, least = LW_FAR;
  for (guint i = 0; i < chart->gateable->len; i++)
    {
      int link = g_array_index (chart->gateable, int, i);
      int apart = lw_squares_apart (at, lw_chart_link (chart, link)->at);
      best = apart < least ? link : best;
      least = MIN (least, apart);
    }
  return best;
}

/* The seams that it filled are closed, and the tunnels that it dug are opened. */
static void
adapt_map (const LwRecord *record, const LwChart *chart, int *genes)
{
  g_autofree guint8 *tiles = g_memdup2 (chart->board->tiles, chart->board->count);
  for (guint i = 0; i < record->changes->len; i++)
    {
      LwTileChange change = g_array_index (record->changes, LwTileChange, i);
      tiles[lw_board_cell (chart->board, lw_square_of (chart->plan, change.index))] = change.type;
    }
  int count = 0, length = lw_genes_length (LW_SPECIES_MAP, record->gates);
  for (int i = (int) chart->links->len - 1; i >= 0 && count < length; i--)
    {
      const LwChartLink *link = lw_chart_link (chart, i);
      int open = 0;
      for (int j = 0; j < link->cells; j++)
        open += tiles[lw_link_cell (chart, link, j)] != LW_TILE_SOLID;
      if (open == (link->is_tunnel ? link->cells : 0))
        genes[count++] = 2 * i + link->is_tunnel;
    }
  while (count < length)
    genes[count++] = -1;
}

LwDesign
lw_heirloom_adapt (const LwRecord *record, const LwChart *chart)
{
  LwDesign design = { 0 };
  int *layout = design.of[LW_SPECIES_LAYOUT].genes, *keys = design.of[LW_SPECIES_KEYS].genes;
  adapt_map (record, chart, design.of[LW_SPECIES_MAP].genes);
  layout[LW_START_GENE] = chamber_near (chart, record->start);
  layout[LW_GOAL_GENE] = chamber_near (chart, record->goal);
  for (int i = 0; i < record->gates; i++)
    {
      layout[LW_FIRST_GATE_GENE + i] = link_near (chart, record->locks[i].gate);
      keys[2 * i] = chamber_near (chart, record->locks[i].key);
      keys[2 * i + 1] = (int) record->locks[i].barrier;
    }
  return design;
}
