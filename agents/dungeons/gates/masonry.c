#include "agents/dungeons/gates/masonry.h"

#include "agents/dungeons/digging/carving.h"
#include "layers/geometry/maths.h"

#define WIDEST_CORRIDOR 3 /* tiles; a wider stub is left as a niche */
#define SWELL_REACH 4     /* tiles from a filled seam that rock may grow */
#define FUNNEL_SLOPE 0.55 /* how fast rock thickens away from a gate */
#define RIB_GROWTH 0.06   /* tiles of thickness, for each half tile from the old walls */
#define UNEVENNESS 2.6    /* tiles */
#define SMOOTHING_ROUNDS 3

typedef struct
{
  const LwOutline *outline;
  const LwChart *chart;
  LwBoard *board;
  const int *gates;
  guint8 *is_kept; /* for each cell: the gates, and the ways up to them */
  GArray *filled;  /* int */
} Mason;

static gboolean
is_open (const Mason *mason, int cell)
{
  return mason->board->tiles[cell] != LW_TILE_SOLID;
}

static int
ways_from (const Mason *mason, int cell)
{
  int ways = 0;
  for (int side = 0; side < 4; side++)
    ways += is_open (mason, cell + mason->board->sides[side]);
  return ways;
}

static gboolean
may_fill (const Mason *mason, int cell)
{
  return is_open (mason, cell) && !mason->is_kept[cell] && lw_chart_can_fill (mason->chart, cell);
}

static void
fill (Mason *mason, int cell)
{
  if (!may_fill (mason, cell))
    return;
  mason->board->tiles[cell] = LW_TILE_SOLID;
  g_array_append_val (mason->filled, cell);
}

/* Fills a cell only if the floor on its sides stays joined round its corners. */
static gboolean
fill_spare (Mason *mason, int cell)
{
  if (!may_fill (mason, cell))
    return FALSE;
  const int *sides = mason->board->sides;
  int groups = 0;
  for (int side = 0; side < 4; side++)
    {
      int one = cell + sides[side], turn = sides[(side + 1) % 4];
      groups +=
          is_open (mason, one) && !(is_open (mason, one + turn) && is_open (mason, cell + turn));
    }
  if (groups <= 1)
    fill (mason, cell);
  return groups <= 1;
}

static gboolean
is_narrow (const Mason *mason, int cell, int through)
{
  return ways_from (mason, cell) == 2 && is_open (mason, cell + through)
         && is_open (mason, cell - through);
}

static void
dig_tunnel (Mason *mason, const LwChartLink *link)
{
  const LwChart *chart = mason->chart;
  int first = lw_link_cell (chart, link, 0), last = lw_link_cell (chart, link, link->cells - 1);
  guint8 *tiles = mason->board->tiles;
  for (int cell = first; cell <= last; cell += link->through)
    tiles[cell] = chart->is_rough ? LW_TILE_FLOOR : LW_TILE_CORRIDOR;
  if (chart->is_rough)
    return;
  if (chart->flags[first - link->through] & LW_CHART_IN_ROOM)
    tiles[first] = LW_TILE_DOOR;
  if (chart->flags[last + link->through] & LW_CHART_IN_ROOM
      && tiles[last - link->through] != LW_TILE_DOOR)
    tiles[last] = LW_TILE_DOOR;
}

/* A door is hung in the doorway of its passage, and water or a chasm lies a little way along. */
static int
slide_gate (const Mason *mason, int gate, int through, LwBarrier barrier)
{
  const guint8 *tiles = mason->board->tiles;
  gboolean wants_doorway = barrier == LW_BARRIER_DOOR || barrier == LW_BARRIER_WALL;
  int best = gate;
  if (!is_narrow (mason, gate, through) || (tiles[gate] == LW_TILE_DOOR) == wants_doorway)
    return gate;
  for (int step = -through; step <= through; step += 2 * through)
    for (int i = 1, cell = gate + step;
         i <= (wants_doorway ? 3 : 2) && may_fill (mason, cell) && is_narrow (mason, cell, through);
         i++, cell += step)
      if ((tiles[cell] == LW_TILE_DOOR) == wants_doorway)
        best = cell;
  return best;
}

/* Fills a corridor that now leads nowhere, a breadth at a time, back to a fork or a room. */
static void
fill_stub (Mason *mason, const int *seam, int width)
{
  enum
  {
    MOST = 4 * (WIDEST_CORRIDOR + 2)
  };
  for (int side = 0; side < 4; side++)
    {
      int front[MOST], count = 0;
      for (int i = 0; i < width; i++)
        if (is_open (mason, seam[i] + mason->board->sides[side]))
          front[count++] = seam[i] + mason->board->sides[side];
      while (count > 0 && count <= width + 1)
        {
          int next[MOST], more = 0;
          for (int i = 0; i < count; i++)
            {
              int tile = mason->board->tiles[front[i]];
              if (mason->chart->flags[front[i]] & LW_CHART_IN_ROOM
                  || (tile != LW_TILE_CORRIDOR && tile != LW_TILE_DOOR)
                  || !fill_spare (mason, front[i]))
                continue;
              for (int j = 0; j < 4; j++)
                next[more++] = front[i] + mason->board->sides[j];
            }
          count = 0;
          for (int i = 0; i < more; i++)
            {
              gboolean is_new = is_open (mason, next[i]);
              for (int j = 0; j < count; j++)
                is_new &= front[j] != next[i];
              if (is_new)
                front[count++] = next[i];
            }
        }
    }
}

static double
distance_to_gates (const Mason *mason, LwSquare at)
{
  double least = INFINITY;
  for (int i = 0; i < mason->outline->gates; i++)
    {
      LwSquare gate = lw_board_square (mason->board, mason->gates[i]);
      least = lw_min (least, lw_square (at.x - gate.x) + lw_square (at.y - gate.y));
    }
  return sqrt (least);
}

/* Grows a cave's filled seams into ribs of rock: thick where they leave the old walls, uneven along
 * their length, and tapering to the gates. It goes outward ring by ring, so it leaves no holes. */
static void
swell_seams (Mason *mason)
{
  const LwChart *chart = mason->chart;
  guint seams = mason->filled->len;
  for (int ring = 1; ring <= 2 * SWELL_REACH; ring++)
    for (guint i = 0; i < seams; i++)
      {
        LwSquare from = lw_board_square (mason->board, g_array_index (mason->filled, int, i));
        int clearance = MAX (chart->clearance[g_array_index (mason->filled, int, i)], 2);
        /* A rib across a great hall needs some body, or it looks built. */
        double footing = 3.0 / clearance + lw_min (clearance * RIB_GROWTH, 1);
        double widest = FUNNEL_SLOPE * distance_to_gates (mason, from);
        LwRect near =
            lw_rect_shared (lw_rect_round (from, SWELL_REACH), lw_rect_inland (chart->plan));
        LW_FOR_SQUARES (at, near)
          {
            if (lw_squares_apart (at, from) != ring)
              continue;
            double radius =
                lw_min (footing + UNEVENNESS * (lw_drift_at (chart->seed, at, 3) - 0.12), widest);
            if (lw_square (at.x - from.x) + lw_square (at.y - from.y) <= radius * radius)
              fill_spare (mason, lw_board_cell (mason->board, at));
          }
      }
}

static int
rock_round (const Mason *mason, int cell)
{
  int rock = 0;
  for (int i = 0; i < 9; i++)
    rock += !is_open (mason, cell + (i / 3 - 1) * mason->board->stride + i % 3 - 1);
  return rock;
}

/* Rounds the corners beside new rock, as the cave's own rule would have. */
static void
smooth (Mason *mason)
{
  for (guint i = 0, count = mason->filled->len; i < count; i++)
    for (int side = 0; side < 4; side++)
      {
        int cell = g_array_index (mason->filled, int, i) + mason->board->sides[side];
        if (may_fill (mason, cell) && rock_round (mason, cell) >= 6)
          fill_spare (mason, cell);
      }
}

/* Fills dead ends beside new rock, and one of two tiles that it leaves touching at a corner. What
 * is filled joins the list, and so is followed up. */
static void
tidy (Mason *mason)
{
  const int *sides = mason->board->sides;
  for (guint i = 0; i < mason->filled->len; i++)
    for (int side = 0; side < 4; side++)
      {
        int cell = g_array_index (mason->filled, int, i);
        int one = cell + sides[side], other = cell + sides[(side + 1) % 4];
        if (may_fill (mason, one) && ways_from (mason, one) <= 1)
          fill (mason, one);
        if (!is_open (mason, one) || !is_open (mason, other) || is_open (mason, one + other - cell))
          continue;
        gboolean spare_one = mason->chart->flags[one] & LW_CHART_IN_ROOM;
        if (!fill_spare (mason, spare_one ? other : one))
          fill_spare (mason, spare_one ? one : other);
      }
}

/* Shallows lead up to deep water, and rubble lies under a cracked wall. */
static void
dress_gate (Mason *mason, int gate, LwBarrier barrier)
{
  const LwChart *chart = mason->chart;
  guint8 *tiles = mason->board->tiles;
  LwSquare middle = lw_board_square (mason->board, gate);
  if (chart->flags[gate] & LW_CHART_FREE)
    tiles[gate] = barrier == LW_BARRIER_DOOR ? LW_TILE_DOOR
                  : chart->is_rough          ? LW_TILE_FLOOR
                                             : LW_TILE_CORRIDOR;
  if (barrier != LW_BARRIER_WATER && barrier != LW_BARRIER_WALL)
    return;
  lw_board_spread (mason->board, gate, LW_ALL_LOCKS);
  double reach = chart->is_rough && barrier == LW_BARRIER_WATER ? 3.5 : 1.5;
  for (int i = 1; i < mason->board->ended; i++)
    {
      int cell = mason->board->queue[i];
      LwSquare at = lw_board_square (mason->board, cell);
      if (mason->board->steps[cell] > reach + 1)
        break;
      if (lw_chart_can_fill (chart, cell) && tiles[cell] != LW_TILE_DOOR
          && lw_squares_apart (at, middle) <= reach + lw_drift_at (chart->seed, at, 2) - 0.5)
        tiles[cell] = barrier == LW_BARRIER_WATER ? LW_TILE_WATER : LW_TILE_RUBBLE;
    }
}

static void
fill_links (Mason *mason)
{
  const LwChart *chart = mason->chart;
  for (int i = 0; i < chart->seams; i++)
    {
      const LwChartLink *link = lw_chart_link (chart, i);
      int state = mason->outline->states[i];
      for (int j = 0; state != LW_LINK_OPEN && j < link->cells; j++)
        if (state == LW_LINK_SHUT || lw_link_cell (chart, link, j) != link->gate)
          fill (mason, lw_link_cell (chart, link, j));
      if (state != LW_LINK_GATED)
        continue;
      int across = link->through == 1 ? mason->board->stride : 1;
      fill (mason, link->gate - across);
      fill (mason, link->gate + across);
    }
}

void
lw_masonry_build (const LwOutline *outline, LwBoard *board, int *gates)
{
  const LwChart *chart = outline->chart;
  g_autofree guint8 *is_kept = g_new0 (guint8, board->count);
  g_autoptr (GArray) filled = g_array_new (FALSE, FALSE, sizeof (int));
  Mason mason = { outline, chart, board, gates, is_kept, filled };
  for (int i = chart->seams; i < (int) chart->links->len; i++)
    if (outline->states[i] != LW_LINK_SHUT)
      dig_tunnel (&mason, lw_chart_link (chart, i));
  for (int i = 0; i < outline->gates; i++)
    {
      int through = lw_chart_link (chart, outline->links[i])->through;
      if (!(chart->flags[gates[i]] & LW_CHART_TAKEN))
        gates[i] = slide_gate (&mason, gates[i], through, outline->barriers[i]);
      is_kept[gates[i] - through] = is_kept[gates[i]] = is_kept[gates[i] + through] = TRUE;
    }

  /* The walls that hold placed gates are new rock too. */
  LW_FOR_SQUARES (at, lw_rect_inland (chart->plan))
    {
      int cell = lw_board_cell (board, at);
      if (!is_open (&mason, cell) && lw_is_open (chart->plan, at))
        g_array_append_val (filled, cell);
    }
  fill_links (&mason);
  if (chart->is_rough)
    {
      swell_seams (&mason);
      for (int round = 0; round < SMOOTHING_ROUNDS; round++)
        smooth (&mason);
    }
  for (int i = 0; i < chart->seams && !chart->is_rough; i++)
    {
      const LwChartLink *link = lw_chart_link (chart, i);
      if (outline->states[i] == LW_LINK_SHUT && link->cells <= WIDEST_CORRIDOR)
        fill_stub (&mason, &g_array_index (chart->cells, int, link->first_cell), link->cells);
    }
  tidy (&mason);
  for (int i = 0; i < outline->gates; i++)
    dress_gate (&mason, gates[i], outline->barriers[i]);
}
