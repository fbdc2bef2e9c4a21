/* Divides the floor by a watershed. Chambers grow from the tiles that are farthest from rock, and
 * where two of some size meet, which is at a neck, they leave a seam. Each seam tile ends up beside
 * just two chambers, so filling seams never splits a chamber. */
#include "agents/dungeons/gates/chart.h"

#include "agents/dungeons/squares.h"

#define CHAMBERS_A_STAGE 24 /* at most, if all were of the least size */
#define SMALLEST_CHAMBER 4  /* tiles */
#define SURE_CHAMBER 20     /* tiles; were larger ones merged, one would swallow room after room */
#define SMALLEST_BAY 2      /* tiles of a basin that meets another in the open */
#define WAITING (-3)
#define QUEUED (-4)

/* Tiles are taken from the highest rank down, so seams fall on doorways if they can. */
enum
{
  RANK_PLACED_GATE,
  RANK_DOOR,
  RANK_MOUTH,
  RANK_PASSAGE,
  RANK_FIXED_PASSAGE,
  RANK_OPEN, /* and up, by clearance */
  RANKS = RANK_OPEN + 256
};

typedef struct
{
  LwChart *chart;
  int *basin_of;        /* for each cell */
  int *parents, *areas; /* for each basin */
  int basins, least_area;
  guint16 *ranks;
} Watershed;

static gboolean
is_narrow (const LwBoard *board, int cell)
{
  const guint8 *tile = board->tiles + cell;
  gboolean north = tile[-board->stride] != LW_TILE_SOLID, west = tile[-1] != LW_TILE_SOLID;
  return north != west && north == (tile[board->stride] != LW_TILE_SOLID)
         && west == (tile[1] != LW_TILE_SOLID);
}

static int
rank_of (const LwChart *chart, int cell)
{
  const LwBoard *board = chart->board;
  if (!is_narrow (board, cell))
    return RANK_OPEN + chart->clearance[cell];
  if (board->gates[cell] && chart->pins.gates[board->gates[cell]] == cell)
    return RANK_PLACED_GATE;
  if (!lw_chart_can_fill (chart, cell))
    return RANK_FIXED_PASSAGE;
  if (board->tiles[cell] == LW_TILE_DOOR)
    return RANK_DOOR;
  int through = board->tiles[cell + 1] != LW_TILE_SOLID ? 1 : board->stride;
  return is_narrow (board, cell + through) && is_narrow (board, cell - through) ? RANK_PASSAGE
                                                                                : RANK_MOUTH;
}

static void
join (Watershed *shed, int cell, int basin)
{
  if (basin < 0)
    {
      basin = shed->basins++;
      shed->parents[basin] = basin;
    }
  shed->basin_of[cell] = basin;
  shed->areas[basin]++;
}

/* The distinct basins beside a cell, largest first. */
static int
basins_beside (Watershed *shed, int cell, int basins[4])
{
  int count = 0;
  for (int side = 0; side < 4; side++)
    {
      int basin = shed->basin_of[cell + shed->chart->board->sides[side]];
      if (basin < 0)
        continue;
      basin = lw_find_root (shed->parents, basin);
      int place = 0;
      while (place < count && basins[place] != basin)
        place++;
      if (place < count)
        continue;
      for (count++; place > 0 && shed->areas[basins[place - 1]] < shed->areas[basin]; place--)
        basins[place] = basins[place - 1];
      basins[place] = basin;
    }
  return count;
}

static void
merge (Watershed *shed, int into, int basin)
{
  shed->parents[basin] = into;
  shed->areas[into] += shed->areas[basin];
}

static gboolean
can_divide (const Watershed *shed, int cell, int smaller)
{
  int rank = shed->ranks[cell];
  if (rank == RANK_PLACED_GATE)
    return TRUE;
  if (rank < RANK_OPEN)
    return !(shed->chart->flags[cell] & LW_CHART_TAKEN) && shed->areas[smaller] >= shed->least_area;
  /* Basins that meet in the open have yet to gain the tiles along their walls. */
  return lw_chart_can_fill (shed->chart, cell)
         && shed->areas[smaller] >= MAX (shed->least_area / 3,
                                         shed->chart->is_rough ? SMALLEST_BAY : SMALLEST_CHAMBER);
}

/* Makes a cell a seam, or part of a basin. Returns whether it was a sound seam as it stood. */
static gboolean
settle (Watershed *shed, int cell)
{
  int basins[4] = { -1 }, found = basins_beside (shed, cell, basins), count = found;
  for (; count > 2 || (count == 2 && !can_divide (shed, cell, basins[1])); count--)
    merge (shed, basins[count - 2], basins[count - 1]);
  if (count == 2)
    shed->basin_of[cell] = LW_SEAM;
  else
    join (shed, cell, basins[0]);
  return found == 2 && count == 2;
}

/* Settles the cells of one rank, outward from what is settled, so that seams run straight over. */
static void
flood_rank (Watershed *shed, const int *cells, int count, int *queue)
{
  int next = 0, ended = 0, basins[4];
  for (int i = 0; i < count; i++)
    if (shed->basin_of[cells[i]] == WAITING && basins_beside (shed, cells[i], basins))
      shed->basin_of[queue[ended++] = cells[i]] = QUEUED;
  for (int i = 0; i < count; i++)
    {
      if (next == ended && shed->basin_of[cells[i]] == WAITING)
        queue[ended++] = cells[i];
      for (; next < ended; next++)
        {
          int cell = queue[next];
          settle (shed, cell);
          for (int side = 0; side < 4 && shed->basin_of[cell] != LW_SEAM; side++)
            {
              int beside = cell + shed->chart->board->sides[side];
              if (shed->basin_of[beside] == WAITING && shed->ranks[beside] == shed->ranks[cell])
                shed->basin_of[queue[ended++] = beside] = QUEUED;
            }
        }
      if (shed->basin_of[cells[i]] == WAITING)
        i--;
    }
}

/* Two seams that touch but share no chamber would be a way that no link stands for. */
static gboolean
touches_strange_seam (Watershed *shed, int cell, const int own[4])
{
  for (int side = 0; side < 4; side++)
    {
      int beside = cell + shed->chart->board->sides[side], other[4];
      if (shed->basin_of[beside] == LW_SEAM && basins_beside (shed, beside, other) == 2
          && other[0] != own[0] && other[0] != own[1] && other[1] != own[0] && other[1] != own[1])
        return TRUE;
    }
  return FALSE;
}

static void
mend_seams (Watershed *shed, const int *cells, int count)
{
  for (gboolean changed = TRUE; changed;)
    {
      changed = FALSE;
      for (int i = 0; i < count; i++)
        {
          int cell = cells[i], basins[4];
          if (shed->basin_of[cell] != LW_SEAM)
            continue;
          if (!settle (shed, cell))
            changed = TRUE;
          else if (basins_beside (shed, cell, basins) == 2
                   && touches_strange_seam (shed, cell, basins))
            {
              merge (shed, basins[0], basins[1]);
              changed = TRUE;
            }
        }
    }
}

/* The two sides of a placed gate count as large from the first, so that they stay apart. */
static void
seed_placed_gates (Watershed *shed)
{
  const LwChart *chart = shed->chart;
  for (int lock = 1; lock <= LW_MOST_GATES; lock++)
    for (int side = 0, gate = chart->pins.gates[lock]; gate && side < 4; side++)
      {
        int beside = gate + chart->board->sides[side];
        if (shed->basin_of[beside] == WAITING && shed->ranks[gate] == RANK_PLACED_GATE
            && shed->ranks[beside] != RANK_PLACED_GATE)
          {
            settle (shed, beside);
            if (shed->basin_of[beside] >= 0)
              shed->areas[shed->basin_of[beside]] += shed->least_area;
          }
      }
}

/* A chamber's middle is, of its clearest tiles, the nearest to its centre of mass. */
static void
list_chambers (Watershed *shed, const int *cells, int count)
{
  LwChart *chart = shed->chart;
  g_autofree int *numbers = g_new (int, shed->basins + 1);
  for (int basin = 0; basin < shed->basins; basin++)
    if (shed->parents[basin] == basin)
      {
        numbers[basin] = (int) chart->chambers->len;
        g_array_set_size (chart->chambers, chart->chambers->len + 1);
      }
  g_autofree LwSquare *sums = g_new0 (LwSquare, chart->chambers->len + 1);
  for (int i = 0; i < count; i++)
    if (shed->basin_of[cells[i]] >= 0)
      {
        int number = numbers[lw_find_root (shed->parents, shed->basin_of[cells[i]])];
        LwSquare at = lw_board_square (chart->board, cells[i]);
        chart->chamber_of[cells[i]] = number;
        chart->floor++;
        lw_chart_chamber (chart, number)->area++;
        sums[number] = (LwSquare){ sums[number].x + at.x, sums[number].y + at.y };
      }
  for (int i = 0; i < count; i++)
    {
      int number = chart->chamber_of[cells[i]], clearance = chart->clearance[cells[i]];
      if (number < 0)
        continue;
      LwChamber *chamber = lw_chart_chamber (chart, number);
      LwSquare at = lw_board_square (chart->board, cells[i]);
      LwSquare centre = { sums[number].x / chamber->area, sums[number].y / chamber->area };
      if (clearance > chamber->clearance
          || (clearance == chamber->clearance
              && lw_squares_apart (at, centre) < lw_squares_apart (chamber->middle, centre)))
        {
          chamber->clearance = clearance;
          chamber->middle = at;
        }
    }
}

void
lw_chart_find_chambers (LwChart *chart, int gates)
{
  const LwBoard *board = chart->board;
  int count = board->ended, firsts[RANKS + 2] = { 0 };
  g_autofree int *parents = g_new (int, count + 1);
  g_autofree int *areas = g_new0 (int, count + 1);
  g_autofree int *sorted = g_new0 (int, count + 1);
  g_autofree guint16 *ranks = g_new0 (guint16, board->count);
  Watershed shed = { .chart = chart,
                     .basin_of = chart->chamber_of,
                     .parents = parents,
                     .areas = areas,
                     .least_area = CLAMP (count / (CHAMBERS_A_STAGE * (gates + 1)),
                                          SMALLEST_CHAMBER, SURE_CHAMBER),
                     .ranks = ranks };
  for (int cell = 0; cell < board->count; cell++)
    shed.basin_of[cell] = LW_NO_CHAMBER;
  for (int i = 0; i < count; i++)
    {
      int cell = board->queue[i];
      shed.basin_of[cell] = WAITING;
      ranks[cell] = rank_of (chart, cell);
      firsts[ranks[cell] + 2]++;
    }
  for (int rank = 1; rank <= RANKS + 1; rank++)
    firsts[rank] += firsts[rank - 1];
  for (int cell = 0; cell < board->count; cell++)
    if (shed.basin_of[cell] == WAITING)
      sorted[firsts[ranks[cell] + 1]++] = cell;

  seed_placed_gates (&shed);
  for (int rank = RANKS - 1; rank >= 0; rank--)
    flood_rank (&shed, sorted + firsts[rank], firsts[rank + 1] - firsts[rank], board->queue);
  mend_seams (&shed, sorted, count);
  list_chambers (&shed, sorted, count);
}
