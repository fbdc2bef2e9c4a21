#include "agents/arenas/cells.h"

#define DIAGONAL_COST 17
#define FARTHEST_DOOR 2.3 /* cells */

static const int sides[] = { 1, LW_ARENA_SIDE, -1, -LW_ARENA_SIDE, 1 };

LwSpan
lw_cells_within (LwBox spots)
{
  return (LwSpan){ lw_ceil (lw_clamp (spots.x0, 0, LW_ARENA_SIDE)),
                   lw_ceil (lw_clamp (spots.y0, 0, LW_ARENA_SIDE)),
                   lw_floor (lw_clamp (spots.x1, -1, LW_ARENA_SIDE - 1)),
                   lw_floor (lw_clamp (spots.y1, -1, LW_ARENA_SIDE - 1)) };
}

int
lw_cells_door (const guint8 *cells, LwVec spot)
{
  if (cells[lw_spot_cell (spot)] == LW_CELL_OPEN)
    return lw_spot_cell (spot);
  int door = LW_NO_CELL;
  double nearest = FARTHEST_DOOR;
  LwSpan span = lw_cells_within (lw_box_around (spot, spot, FARTHEST_DOOR));
  LW_FOR_SPAN (span, col, row)
    if (cells[lw_cell_of (col, row)] == LW_CELL_OPEN
        && lw_distance (spot, (LwVec){ col, row }) < nearest)
      {
        door = lw_cell_of (col, row);
        nearest = lw_distance (spot, (LwVec){ col, row });
      }
  return door;
}

gboolean
lw_cells_in_view (const guint8 *cells, const LwArenaGround *ground, LwCellTraits traits, LwVec from,
                  LwVec to)
{
  /* A hair wider than a line, so that it slips between no two corners. */
  const double girth = 0.52;
  LwVec across = lw_left (lw_unit (lw_sub (to, from)));
  double reach = girth * (fabs (across.x) + fabs (across.y));
  LwSpan span = lw_cells_within (lw_box_around (from, to, girth));
  LW_FOR_SPAN (span, col, row)
    if ((cells[lw_cell_of (col, row)] != LW_CELL_OPEN
         || ground->traits[lw_cell_of (col, row)] & traits)
        && fabs (lw_dot (lw_sub ((LwVec){ col, row }, from), across)) < reach)
      return FALSE;
  return TRUE;
}

/* Entries are a cost above a cell. No cell enters a queue twice. */
typedef struct
{
  guint32 entries[LW_ARENA_CELLS + 1];
  int head, tail;
} Queue;

/* Without a branch, which would be guessed wrong half of the time. */
static inline void
offer (Queue *queue, guint16 *costs, int cell, guint cost, gboolean allowed)
{
  gboolean better = allowed & (cost < costs[cell]);
  queue->entries[queue->tail] = cost << 16 | (guint) cell;
  queue->tail += better;
  costs[cell] = better ? (guint16) cost : costs[cell];
}

/* Dijkstra's search. With only two lengths of step, a plain queue for each stays in order. */
void
lw_walks_find (LwWalks *walks, const guint8 *cells, int from)
{
  guint16 *costs = walks->costs;
  LW_FOR_ARENA (cell)
    costs[cell] = cells[cell] == LW_CELL_OPEN ? LW_UNREACHED : 0;
  Queue straight, diagonal;
  straight.head = straight.tail = diagonal.head = diagonal.tail = 0;
  offer (&straight, costs, from, 1, TRUE);
  while (straight.head < straight.tail || diagonal.head < diagonal.tail)
    {
      straight.entries[straight.tail] = diagonal.entries[diagonal.tail] = G_MAXUINT32;
      guint32 entry = MIN (straight.entries[straight.head], diagonal.entries[diagonal.head]);
      gboolean is_straight = entry == straight.entries[straight.head];
      straight.head += is_straight;
      diagonal.head += !is_straight;
      int cell = (int) (entry & 0xffff);
      guint cost = entry >> 16;
      if (cost != costs[cell])
        continue;
      for (int k = 0; k < 4; k++)
        {
          int a = cell + sides[k], b = cell + sides[k + 1];
          offer (&straight, costs, a, cost + LW_STRAIGHT_COST, TRUE);
          offer (&diagonal, costs, a + b - cell, cost + DIAGONAL_COST,
                 (costs[a] != 0) & (costs[b] != 0));
        }
    }
}

int
lw_walks_back (const LwWalks *walks, int cell)
{
  const guint16 *costs = walks->costs;
  int straight = LW_NO_CELL, diagonal = LW_NO_CELL;
  for (int k = 0; k < 4; k++)
    {
      int a = cell + sides[k], b = cell + sides[k + 1], corner = a + b - cell;
      if (costs[a] && costs[a] + LW_STRAIGHT_COST == costs[cell])
        straight = a;
      if (costs[a] && costs[b] && costs[corner] && costs[corner] + DIAGONAL_COST == costs[cell])
        diagonal = corner;
    }
  /* Taking turns keeps a walk near the straight line, of all that are as short. */
  return straight && (!diagonal || costs[cell] / LW_STRAIGHT_COST % 2) ? straight : diagonal;
}
