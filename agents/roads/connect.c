/* Grows a network outward from the largest town. Each new road takes the cheapest way over the land
 * from a town still cut off to any road already joined, so it may end at a junction. Then roads are
 * added between neighbours whom that network would send a long way round. */
#include "agents/roads/connect.h"

#include "layers/geometry/heap.h"

#define MOST_SAMPLES 1.2e5
#define GRADE 0.1
#define WATER_COST 25.0
#define ROAD_COST 0.02       /* of open ground, so that what is built is used */
#define LONGEST_BRIDGE 500.0 /* metres */
#define DETOUR 1.9           /* times the direct way, at which a short cut is worth building */
#define VILLAGE 60           /* buildings, below which a track will do */
#define NONE G_MAXUINT

typedef struct
{
  const LwPlan *plan;
  LwSurvey *survey;
  LwLine *on_road; /* for each cell: where to end, to meet the road in it; or NaN */
  double *cost;
  guint *from;
  GPtrArray *roads;
} Network;

static gboolean
is_road (const Network *network, guint cell)
{
  return !isnan (lw_points (network->on_road)[cell].x);
}

/* Whichever of two roads is built first, they meet if one ends on the other's sketch. Where that
 * one will really run is not known until then. */
static void
mark_point (Network *network, LwVec at, const LwFeature *road)
{
  lw_points (network->on_road)[lw_grid_nearest (network->survey->height, at)] =
      road ? lw_line_nearest (road->points, FALSE, at).at : at;
}

static double
step_cost (const Network *network, guint a, guint b, double length, double on_road)
{
  const LwSurvey *survey = network->survey;
  if (is_road (network, a) && is_road (network, b) && on_road > 0)
    return on_road * length;
  double rise = fabsf (survey->height->v[a] - survey->height->v[b]) / GRADE;
  if (survey->bank->v[b] < 0)
    return length * (survey->still->v[b] > 0 ? WATER_COST : 4);
  return lw_max (length, rise) * (1 + 0.6 * lw_square (lw_min (rise / length, 2)));
}

/* The cost of every cell from `start`. Roads cost `on_road` a metre; with 0 they are only ground.
 */
static void
spread (Network *network, guint start, double on_road)
{
  const LwGrid *grid = network->survey->height;
  g_autoptr (LwHeap) open = lw_heap_new ();
  double cost = 0;
  guint cell = 0;
  LW_FOR_CELLS (grid, i)
    network->cost[i] = INFINITY;
  network->cost[start] = 0;
  network->from[start] = NONE;
  lw_heap_push (open, 0, start);
  while (lw_heap_pop (open, &cost, &cell))
    for (int k = 0; k < 9 && cost == network->cost[cell]; k++)
      {
        int col = (int) (cell % grid->cols) + k % 3 - 1,
            row = (int) (cell / grid->cols) + k / 3 - 1;
        if (k == 4 || col < 0 || row < 0 || col >= grid->cols || row >= grid->rows)
          continue;
        guint next = (guint) lw_grid_index (grid, col, row);
        double total =
            cost + step_cost (network, cell, next, grid->cell * (k % 2 ? 1 : G_SQRT2), on_road);
        if (total >= network->cost[next])
          continue;
        network->cost[next] = total;
        network->from[next] = cell;
        lw_heap_push (open, total, next);
      }
}

static void
add_road (Network *network, const LwLine *trace, const LwTown *town)
{
  const LwGrid *grid = network->survey->height;
  g_autoptr (LwLine) few = lw_line_simplify (trace, lw_max (180, 3 * grid->cell));
  LwFeature *road = lw_feature_new (&lw_kind_road);
  lw_set (&road->settings, "class", town->size < VILLAGE ? LW_TRACK : LW_MAIN_ROAD);
  lw_set (&road->settings, "gives-way", TRUE);
  for (guint i = 0; i < few->len; i++)
    {
      LwVec at = lw_points (few)[i];
      if (i == 0 || i + 1 == few->len || lw_grid_at (network->survey->bank, at) > 15)
        lw_feature_insert_point (road, road->points->len, (LwVec){ round (at.x), round (at.y) },
                                 LW_AUTOMATIC);
    }
  for (guint i = 0; i < trace->len; i++)
    mark_point (network, lw_points (trace)[i], road);
  g_ptr_array_add (network->roads, road);
}

static gboolean
crosses_the_sea (const Network *network, guint cell)
{
  const LwSurvey *survey = network->survey;
  double afloat = 0;
  for (; cell != NONE && afloat <= LONGEST_BRIDGE; cell = network->from[cell])
    afloat =
        survey->bank->v[cell] < 0 && !is_road (network, cell) ? afloat + survey->bank->cell : 0;
  return afloat > LONGEST_BRIDGE;
}

/* Builds those stretches of the way back from a town that are no road yet. */
static void
build (Network *network, const LwTown *town, gboolean whole)
{
  const LwGrid *grid = network->survey->height;
  g_autoptr (GPtrArray) traces = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  LwLine *trace = NULL;
  guint first = (guint) lw_grid_nearest (grid, town->centre);
  for (guint cell = first; network->from[cell] != NONE; cell = network->from[cell])
    {
      guint next = network->from[cell];
      const LwVec *on_road = lw_points (network->on_road);
      if (!whole && is_road (network, cell) && is_road (network, next))
        {
          trace = NULL;
          continue;
        }
      if (!trace)
        g_ptr_array_add (traces, trace = g_array_append_val (lw_line_new (), on_road[cell]));
      gboolean joins = is_road (network, next) && (!whole || network->from[next] == NONE);
      lw_line_add (trace, joins ? on_road[next] : lw_grid_position_of (grid, next));
    }
  LW_FOR_EACH (const LwLine, line, traces)
    add_road (network, line, town);
}

static int
largest_first (gconstpointer a, gconstpointer b)
{
  const LwTown *first = *(const LwTown *const *) a, *second = *(const LwTown *const *) b;
  int larger = (int) second->size - (int) first->size;
  return larger ? larger : strcmp (first->source, second->source);
}

static guint
cell_of (const Network *network, const LwTown *town)
{
  return (guint) lw_grid_nearest (network->survey->height, town->centre);
}

/* Takes the largest town, and all that it can reach, out of `left`. */
static void
join_up (Network *network, GPtrArray *left, const LwJob *job)
{
  const LwTown *hub = g_ptr_array_remove_index (left, 0);
  while (left->len > 0 && !lw_job_cancelled (job))
    {
      spread (network, cell_of (network, hub), ROAD_COST);
      LwTown *nearest = NULL;
      LW_FOR_EACH (LwTown, town, left)
        if (!crosses_the_sea (network, cell_of (network, town))
            && (!nearest
                || network->cost[cell_of (network, town)]
                       < network->cost[cell_of (network, nearest)]))
          nearest = town;
      if (!nearest)
        return;
      build (network, nearest, FALSE);
      g_ptr_array_remove (left, nearest);
    }
}

/* The metres from a cell back to where the last spread began. */
static double
length_back (const Network *network, guint cell)
{
  const LwGrid *grid = network->survey->height;
  double length = 0;
  for (; network->from[cell] != NONE; cell = network->from[cell])
    length += lw_distance (lw_grid_position_of (grid, cell),
                           lw_grid_position_of (grid, network->from[cell]));
  return length;
}

static void
add_short_cut (Network *network, const GPtrArray *towns, guint index)
{
  g_autofree double *round = g_new0 (double, towns->len);
  guint start = cell_of (network, towns->pdata[index]);
  const LwTown *best = NULL;
  spread (network, start, ROAD_COST);
  for (guint n = index + 1; n < towns->len; n++)
    round[n] = length_back (network, cell_of (network, towns->pdata[n]));
  spread (network, start, 0);
  LW_FOR_EACH (const LwTown, town, towns)
    {
      guint cell = cell_of (network, town);
      if (round[town_index] > DETOUR * network->cost[cell] + 500 && !crosses_the_sea (network, cell)
          && (!best || network->cost[cell] < network->cost[cell_of (network, best)]))
        best = town;
    }
  if (best)
    build (network, best, TRUE);
}

GPtrArray *
lw_connect_towns (const LwPlan *plan, const LwJob *job)
{
  g_autoptr (LwSurvey) survey = lw_survey_new (plan, job, plan->land->box, 16, MOST_SAMPLES);
  gsize count = lw_grid_count (survey->height);
  g_autoptr (LwLine) on_road = lw_line_new ();
  g_autofree double *cost = g_new0 (double, count);
  g_autofree guint *from = g_new0 (guint, count);
  g_autoptr (GPtrArray) towns = g_ptr_array_new ();
  Network network = { plan,    survey,
                      on_road, cost,
                      from,    g_ptr_array_new_with_free_func ((GDestroyNotify) lw_feature_unref) };
  while (on_road->len < count)
    lw_line_add (on_road, (LwVec){ NAN, NAN });
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    {
      const LwFeature *drawn =
          road->orphan ? NULL : lw_world_find (plan->world, road->way->source, NULL);
      for (guint i = 0; i < road->way->line->len && road->way->class != LW_WAY_PATH; i++)
        mark_point (&network, lw_points (road->way->line)[i], drawn);
    }
  LW_FOR_EACH (LwTown, town, plan->towns)
    if (town->size > 0)
      {
        g_ptr_array_add (towns, town);
        mark_point (&network, town->centre, NULL);
      }
  g_ptr_array_sort (towns, largest_first);

  g_autoptr (GPtrArray) left = g_ptr_array_copy (towns, NULL, NULL);
  while (left->len > 1)
    join_up (&network, left, job);
  /* A network that was whole already is the designer's, and is left as it is. */
  for (guint n = 0; n + 1 < towns->len && network.roads->len > 0 && !lw_job_cancelled (job); n++)
    add_short_cut (&network, towns, n);
  return network.roads;
}
