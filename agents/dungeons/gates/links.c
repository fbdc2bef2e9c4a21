/* Finds the links between chambers, what work each would take, and where a gate could stand. */
#include "agents/dungeons/gates/chart.h"

#include "agents/dungeons/squares.h"

#define LONGEST_TUNNEL 7       /* tiles */
#define LONGEST_ROUGH_TUNNEL 3 /* a longer straight one would show in a cave */
#define ROOM_WORK 3.0          /* of filling a tile of a room; one outside is 1 */
#define TUNNEL_WORK 0.25       /* for each tile */

typedef struct
{
  int from, step, length;
  double work;
} Tunnel;

/* The lower first. */
static void
find_ends (const LwChart *chart, int seam, int ends[2])
{
  ends[0] = G_MAXINT;
  ends[1] = 0;
  for (int side = 0; side < 4; side++)
    {
      int chamber = chart->chamber_of[seam + chart->board->sides[side]];
      if (chamber >= 0)
        {
          ends[0] = MIN (ends[0], chamber);
          ends[1] = MAX (ends[1], chamber);
        }
    }
}

static double
filling_work (const LwChart *chart, int cell)
{
  return chart->flags[cell] & LW_CHART_IN_ROOM ? ROOM_WORK : 1;
}

/* Of making a post of the cell beside a gate; negative if that cannot be. */
static double
post_work (const LwChart *chart, const LwChartLink *link, int cell)
{
  if (chart->board->tiles[cell] == LW_TILE_SOLID)
    return 0;
  if (!lw_chart_can_fill (chart, cell))
    return -1;
  if (chart->chamber_of[cell] != LW_SEAM)
    return filling_work (chart, cell);
  int ends[2];
  find_ends (chart, cell, ends);
  return ends[0] == link->ends[0] && ends[1] == link->ends[1] ? 0 : -1;
}

/* Where the fewest tiles must be filled, and then nearest the middle of the neck. */
static void
site_gate (const LwChart *chart, LwChartLink *link)
{
  const LwBoard *board = chart->board;
  double best = -INFINITY;
  for (int i = 0; i < 2 * link->cells; i++)
    {
      int cell = lw_link_cell (chart, link, i / 2);
      int through = i % 2 ? 1 : board->stride, across = i % 2 ? board->stride : 1;
      int before = chart->chamber_of[cell - through], after = chart->chamber_of[cell + through];
      double left = post_work (chart, link, cell - across);
      double right = post_work (chart, link, cell + across);
      double merit = chart->clearance[cell] - left - right;
      if (before < 0 || after < 0 || before == after || left < 0 || right < 0 || merit <= best)
        continue;
      best = merit;
      link->gate = cell;
      link->through = through;
      link->gate_work = link->work - filling_work (chart, cell) + left + right;
    }
  if (link->is_fixed && link->cells > 1)
    link->gate = 0;
}

/* Gathers the seam cells between the same two chambers that touch this one, if only by a corner. */
static void
add_seam (LwChart *chart, int first, guint8 *is_listed)
{
  LwChartLink link = { .first_cell = (int) chart->cells->len, .cells = 1 };
  find_ends (chart, first, link.ends);
  g_array_append_val (chart->cells, first);
  is_listed[first] = TRUE;
  for (int i = 0; i < link.cells; i++)
    {
      int cell = lw_link_cell (chart, &link, i), ends[2];
      link.work += filling_work (chart, cell);
      link.is_fixed |= !lw_chart_can_fill (chart, cell);
      for (int j = 0; j < 9; j++)
        {
          int near = cell + (j / 3 - 1) * chart->board->stride + j % 3 - 1;
          if (chart->chamber_of[near] != LW_SEAM || is_listed[near])
            continue;
          find_ends (chart, near, ends);
          if (ends[0] != link.ends[0] || ends[1] != link.ends[1])
            continue;
          is_listed[near] = TRUE;
          g_array_append_val (chart->cells, near);
          link.cells++;
        }
    }
  site_gate (chart, &link);
  g_array_append_val (chart->links, link);
}

static int
compare_seams (gconstpointer a, gconstpointer b)
{
  const LwChartLink *one = a, *other = b;
  if (one->is_fixed != other->is_fixed)
    return other->is_fixed - one->is_fixed;
  return (one->work < other->work) - (one->work > other->work);
}

static int
compare_tunnels (gconstpointer a, gconstpointer b)
{
  const Tunnel *one = a, *other = b;
  return (one->work > other->work) - (one->work < other->work);
}

/* Lists the tunnel that leads straight from a cell to another chamber, if there is room for one. */
static void
try_tunnel (const LwChart *chart, int from, int step, GArray *tunnels)
{
  const LwBoard *board = chart->board;
  const guint8 *tiles = board->tiles;
  int across = step == 1 ? board->stride : 1, length = 0, to = from + step;
  for (; tiles[to] == LW_TILE_SOLID; to += step)
    if (++length > (chart->is_rough ? LONGEST_ROUGH_TUNNEL : LONGEST_TUNNEL)
        || !lw_chart_can_fill (chart, to) || tiles[to - across] != LW_TILE_SOLID
        || tiles[to + across] != LW_TILE_SOLID)
      return;
  if (length == 0 || chart->chamber_of[to] < 0 || chart->chamber_of[to] == chart->chamber_of[from]
      || tiles[from] == LW_TILE_DOOR || tiles[to] == LW_TILE_DOOR)
    return;
  /* A doorway looks meant in the middle of a wall, and not in a corner. */
  int elbow_room = 0;
  for (int end = 0; end < 2; end++)
    for (int sign = -1; sign <= 1; sign += 2)
      for (int i = 1; i <= 2 && tiles[(end ? to : from) + sign * i * across] != LW_TILE_SOLID; i++)
        elbow_room += 3 - i;
  Tunnel tunnel = { from, step, length, 2 + TUNNEL_WORK * length - elbow_room / 12.0 };
  g_array_append_val (tunnels, tunnel);
}

/* One for each pair of chambers that has no link, and none beside another. */
static void
add_tunnels (LwChart *chart)
{
  const LwBoard *board = chart->board;
  int chambers = (int) chart->chambers->len;
  g_autoptr (GArray) tunnels = g_array_new (FALSE, FALSE, sizeof (Tunnel));
  g_autoptr (GHashTable) linked = g_hash_table_new (NULL, NULL);
  g_autofree guint8 *is_reserved = g_new0 (guint8, board->count);
  for (int i = 0; i < chart->seams; i++)
    g_hash_table_add (linked, GINT_TO_POINTER (lw_chart_link (chart, i)->ends[0] * chambers
                                               + lw_chart_link (chart, i)->ends[1]));
  for (int cell = 0; cell < board->count; cell++)
    if (chart->chamber_of[cell] >= 0)
      {
        try_tunnel (chart, cell, 1, tunnels);
        try_tunnel (chart, cell, board->stride, tunnels);
      }
  g_array_sort (tunnels, compare_tunnels);
  for (guint i = 0; i < tunnels->len; i++)
    {
      Tunnel tunnel = g_array_index (tunnels, Tunnel, i);
      int one = chart->chamber_of[tunnel.from];
      int other = chart->chamber_of[tunnel.from + (tunnel.length + 1) * tunnel.step];
      LwChartLink link = { .ends = { MIN (one, other), MAX (one, other) },
                           .first_cell = (int) chart->cells->len,
                           .cells = tunnel.length,
                           .is_tunnel = TRUE,
                           .work = tunnel.work,
                           .gate = tunnel.from + (tunnel.length + 1) / 2 * tunnel.step,
                           .through = tunnel.step,
                           .gate_work = tunnel.work };
      gboolean is_clear = TRUE;
      for (int j = 1; j <= tunnel.length; j++)
        is_clear &= !is_reserved[tunnel.from + j * tunnel.step];
      if (!is_clear
          || !g_hash_table_add (linked, GINT_TO_POINTER (link.ends[0] * chambers + link.ends[1])))
        continue;
      for (int j = 1; j <= tunnel.length; j++)
        {
          int cell = tunnel.from + j * tunnel.step;
          g_array_append_val (chart->cells, cell);
          for (int k = 0; k < 9; k++)
            is_reserved[cell + (k / 3 - 1) * board->stride + k % 3 - 1] = TRUE;
        }
      g_array_append_val (chart->links, link);
    }
}

static void
list_ways (LwChart *chart)
{
  int links = (int) chart->links->len;
  chart->ways = g_new (int, 2 * links + 1);
  for (int i = 0; i < 2 * links; i++)
    lw_chart_chamber (chart, lw_chart_link (chart, i / 2)->ends[i % 2])->ways++;
  for (int i = 0, first = 0; i < (int) chart->chambers->len; i++)
    {
      LwChamber *chamber = lw_chart_chamber (chart, i);
      chamber->first_way = first;
      first += chamber->ways;
      chamber->ways = 0;
    }
  for (int i = 0; i < 2 * links; i++)
    {
      LwChartLink *link = lw_chart_link (chart, i / 2);
      LwChamber *chamber = lw_chart_chamber (chart, link->ends[i % 2]);
      chart->ways[chamber->first_way + chamber->ways++] = i / 2;
      link->at =
          lw_board_square (chart->board, link->gate ? link->gate : lw_link_cell (chart, link, 0));
      link->reaches[i % 2] = lw_squares_apart (link->at, chamber->middle);
    }
}

void
lw_chart_find_links (LwChart *chart)
{
  g_autofree guint8 *is_listed = g_new0 (guint8, chart->board->count);
  for (int cell = 0; cell < chart->board->count; cell++)
    if (chart->chamber_of[cell] == LW_SEAM && !is_listed[cell])
      add_seam (chart, cell, is_listed);
  g_array_sort (chart->links, compare_seams);
  chart->seams = (int) chart->links->len;
  /* A kit's rooms are joined at their own doors only. */
  if (lw_get_int (&chart->plan->feature->settings, "method") != LW_KIT)
    add_tunnels (chart);
  list_ways (chart);

  for (int lock = 0; lock <= LW_MOST_GATES; lock++)
    chart->pinned_links[lock] = -1;
  for (int i = 0; i < (int) chart->links->len; i++)
    {
      int gate = lw_chart_link (chart, i)->gate, lock = chart->board->gates[gate];
      if (gate && chart->pins.gates[lock] == gate)
        chart->pinned_links[lock] = i;
      else if (gate && !(chart->flags[gate] & LW_CHART_TAKEN))
        g_array_append_val (chart->gateable, i);
    }
}
