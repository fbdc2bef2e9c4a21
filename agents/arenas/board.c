#include "agents/arenas/board.h"

#include "agents/arenas/layout.h"
#include "agents/arenas/pads.h"
#include "agents/arenas/stored.h"

#define RIM 2      /* cells within the outline that take nothing */
#define ROOMY 1200 /* cells of field, below which none can be spared for that */
#define NEARBY 6.0 /* cells */
#define LOCAL_SITES 5
#define FEWEST_SITES 0.2 /* of the field may take a base, however poor the ground is */

static int
count_reached (const LwWalks *walks)
{
  int count = 0;
  LW_FOR_ARENA (cell)
    count += lw_walks_reach (walks, cell);
  return count;
}

static int
find_field (const LwArenaBoard *board)
{
  const LwArenaGround *ground = board->ground;
  for (int player = 0; player < board->players; player++)
    if (board->pins[player].pinned)
      return lw_cells_door (ground->cells, lw_spot_at (ground, board->pins[player].at));
  guint8 seen[LW_ARENA_CELLS] = { 0 };
  int best = LW_NO_CELL, most = 0;
  LW_FOR_ARENA (start)
    {
      if (seen[start] || ground->cells[start] != LW_CELL_OPEN)
        continue;
      LwWalks walks;
      lw_walks_find (&walks, ground->cells, start);
      LW_FOR_ARENA (cell)
        seen[cell] |= (guint8) lw_walks_reach (&walks, cell);
      int count = count_reached (&walks);
      best = count > most ? start : best;
      most = MAX (most, count);
    }
  return best;
}

static int
compare_misfits (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void
allow (LwArenaBoard *board, LwSiteKind kind, int cell)
{
  board->sites[cell] |= (guint8) (1 << kind);
  board->lists[kind][board->counts[kind]++] = (guint16) cell;
}

static gboolean
is_best_nearby (const LwArenaBoard *board, const double *misfits, int site)
{
  const guint16 *cells = board->lists[LW_SITE_RESOURCE];
  int better = 0;
  for (int n = 0; n < board->counts[LW_SITE_RESOURCE] && better < LOCAL_SITES; n++)
    better += misfits[n] < misfits[site]
              && lw_distance (lw_cell_spot (cells[n]), lw_cell_spot (cells[site])) < NEARBY;
  return better < LOCAL_SITES;
}

/* Puts the bases one by one on the site that is farthest from those before, and returns the least
 * distance between them. */
static double
spread_of_sites (const LwArenaBoard *board)
{
  LwVec bases[LW_MOST_PLAYERS] = { board->middle };
  double farthest = 0;
  for (int player = 0; player < board->players; player++)
    {
      LwVec best = board->middle;
      farthest = -1;
      for (int n = 0; n < board->counts[LW_SITE_BASE]; n++)
        {
          LwVec spot = lw_cell_spot (board->lists[LW_SITE_BASE][n]);
          double nearest = lw_distance (spot, bases[0]);
          for (int other = 1; other < player; other++)
            nearest = lw_min (nearest, lw_distance (spot, bases[other]));
          best = nearest > farthest ? spot : best;
          farthest = lw_max (farthest, nearest);
        }
      bases[player] = best;
    }
  return farthest;
}

/* If the best ground is all in one corner, every neighbourhood offers its own best too. */
static void
allow_bases (LwArenaBoard *board)
{
  int count = board->counts[LW_SITE_RESOURCE];
  if (count == 0)
    return;
  g_autofree double *misfits = g_new (double, count);
  for (int n = 0; n < count; n++)
    {
      LwVec at = lw_spot_place (board->ground, lw_cell_spot (board->lists[LW_SITE_RESOURCE][n]));
      LwPad pad = lw_pad_at (board->ground, at);
      misfits[n] = lw_pad_misfit (&pad, board->ground);
    }
  g_autofree double *sorted = g_memdup2 (misfits, count * sizeof *misfits);
  qsort (sorted, (gsize) count, sizeof *sorted, compare_misfits);
  for (int n = 0; n < count; n++)
    if (misfits[n] <= sorted[(int) (FEWEST_SITES * count)])
      allow (board, LW_SITE_BASE, board->lists[LW_SITE_RESOURCE][n]);
  if (spread_of_sites (board)
      >= lw_max (sqrt ((double) board->area / board->players), 5 * board->base_room))
    return;
  for (int n = 0; n < count; n++)
    if (misfits[n] > sorted[(int) (FEWEST_SITES * count)] && is_best_nearby (board, misfits, n))
      allow (board, LW_SITE_BASE, board->lists[LW_SITE_RESOURCE][n]);
}

static gboolean
has_elbow_room (const LwArenaGround *ground, int cell, int rim)
{
  const guint8 *here = ground->cells + cell;
  LwSpan span = lw_cells_within (lw_box_around (lw_cell_spot (cell), lw_cell_spot (cell), rim));
  LW_FOR_SPAN (span, col, row)
    if (ground->cells[lw_cell_of (col, row)] == LW_CELL_OUTSIDE)
      return FALSE;
  return !(ground->traits[cell] & (LW_TRAIT_ROUGH | LW_TRAIT_BUILT)) && here[1] == LW_CELL_OPEN
         && here[-1] == LW_CELL_OPEN && here[LW_ARENA_SIDE] == LW_CELL_OPEN
         && here[-LW_ARENA_SIDE] == LW_CELL_OPEN;
}

LwArenaBoard *
lw_arena_board_new (const LwArenaGround *ground)
{
  const LwFeature *feature = ground->feature;
  LwArenaBoard *board = g_new0 (LwArenaBoard, 1);
  board->ground = ground;
  board->players = lw_get_int (&feature->settings, "players");
  board->rocks = lw_get_int (&feature->settings, "rocks");
  board->base_room = lw_arena_base_room (ground);
  for (int type = 0; type < LW_RESOURCE_TYPES; type++)
    board->sources[type] = lw_get_int (&feature->settings, lw_resource_types[type].name);
  int pins[LW_MOST_PLAYERS];
  lw_arena_find_bases (feature, TRUE, pins);
  for (int player = 0; player < board->players; player++)
    if (pins[player] != LW_NO_PART)
      board->pins[player] =
          (LwArenaBase){ lw_part_place_get (feature->parts->pdata[pins[player]]), TRUE };

  LwWalks field;
  lw_walks_find (&field, ground->cells, find_field (board));
  board->area = count_reached (&field);
  LW_FOR_ARENA (cell)
    {
      if (!lw_walks_reach (&field, cell))
        continue;
      board->middle = lw_step (board->middle, lw_cell_spot (cell), 1.0 / board->area);
      if (has_elbow_room (ground, cell, board->area > ROOMY ? RIM : 0))
        allow (board, LW_SITE_RESOURCE, cell);
      if (!(ground->traits[cell] & LW_TRAITS_FIXED))
        allow (board, LW_SITE_ROCK, cell);
    }
  allow_bases (board);
  return board;
}
