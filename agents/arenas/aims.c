/* The eight aims, after Togelius and others. docs/arenas.md defines them. Lengths are in cells. */
#include "agents/arenas/layout.h"

#include <glib/gi18n-lib.h>

#define SPACE_CELLS 4.0 /* beyond a base's own room, that it wants to build on */
#define DETOUR 1.25     /* times the shortest walk, that a player will still take */
#define WINDING                                                                                    \
  1.3 /* times the straight line: a longer walk counts no more, or mazes would win                 \
       */
#define CONTESTED 1.25 /* times the nearest base's walk, within which another has a share */
#define BAND 2         /* cells along a route, over which its width is averaged */
#define NARROWEST 3.5  /* cells: a tighter pass is a worse one */
#define BANDS 256

const LwMetric lw_aims[LW_AIMS + 1] = {
  { "base-space", N_ ("Base space"), N_ ("Room to build round the most cramped base") },
  { "base-distance", N_ ("Base distance"), N_ ("The walk between the two closest bases") },
  { "resource-distance", N_ ("Resource distance"),
    N_ ("How equal the players’ walks to their nearest resources are") },
  { "ownership", N_ ("Resource ownership"),
    N_ ("How evenly the resources are shared, when each goes to the nearest base") },
  { "safety", N_ ("Resource safety"),
    N_ ("How much nearer each resource is to its owner than to an enemy") },
  { "fairness", N_ ("Resource fairness"),
    N_ ("How equal the players’ walks to their first, second and later resources are") },
  { "choke-points", N_ ("Choke points"), N_ ("How narrow the ways between the bases become") },
  { "path-overlap", N_ ("Path overlap"),
    N_ ("How much the players’ ways to the resources run together, so that they meet") },
};

typedef struct
{
  LwVec spot;
  int door;
  LwResourceType type;
} Site;

typedef struct
{
  LwLayout *layout;
  const LwArenaGround *ground;
  int players;
  guint count;
  Site bases[LW_MOST_PLAYERS], *resources;
  LwWalks walks[LW_MOST_PLAYERS];
} Measure;

static double
walk_to (const Measure *measure, int player, const Site *site)
{
  return lw_walks_length (&measure->walks[player], site->door);
}

static double
ratio (double least, double most)
{
  return most > least ? least / most : 1;
}

static double
base_space (const Measure *measure)
{
  double radius = lw_arena_base_room (measure->ground) + SPACE_CELLS, least = 1;
  for (int player = 0; player < measure->players; player++)
    {
      LwVec spot = measure->bases[player].spot;
      LwSpan span = lw_cells_within (lw_box_around (spot, spot, radius));
      int free = 0;
      LW_FOR_SPAN (span, col, row)
        free +=
            lw_square (col - spot.x) + lw_square (row - spot.y) <= radius * radius
            && lw_walks_length (&measure->walks[player], lw_cell_of (col, row)) <= DETOUR * radius;
      least = lw_min (least, free / (G_PI * radius * radius));
    }
  return least;
}

static double
base_distance (const Measure *measure)
{
  double least = INFINITY;
  for (int a = 0; a < measure->players; a++)
    for (int b = 0; b < a; b++)
      least = lw_min (
          least, lw_min (walk_to (measure, a, &measure->bases[b]),
                         WINDING * lw_distance (measure->bases[a].spot, measure->bases[b].spot)));
  LwBox box = lw_box_clip (lw_line_box (measure->ground->feature->points), measure->ground->box);
  double diagonal = lw_length ((LwVec){ box.x1 - box.x0, box.y1 - box.y0 });
  return lw_min (least * lw_cell_size (measure->ground) / (WINDING * diagonal), 1);
}

enum
{
  ANY_WAY,
  EIGHT_WAYS,
  FOUR_WAYS,
  RULERS
};

static double
straight_length (int ruler, LwVec from, LwVec to)
{
  double x = fabs (to.x - from.x), y = fabs (to.y - from.y);
  return ruler == ANY_WAY      ? lw_distance (from, to)
         : ruler == EIGHT_WAYS ? lw_max (x, y) + 5 / 12. * lw_min (x, y)
                               : x + y;
}

static const Site *
nearest_of (const Measure *measure, int player, LwResourceType type)
{
  const Site *nearest = NULL;
  for (const Site *site = measure->resources; site < measure->resources + measure->count; site++)
    if (site->type == type
        && walk_to (measure, player, site)
               < (nearest ? walk_to (measure, player, nearest) : INFINITY))
      nearest = site;
  return nearest;
}

/* A game may walk in four directions, in eight or in any, and on a finer grid than this. Whichever
 * it does, no walk is shorter than the straight line, nor longer than one that is known. So the
 * least of the former is held against the greatest of the latter. */
static double
resource_distance (const Measure *measure, LwResourceType type)
{
  double least[RULERS] = { INFINITY, INFINITY, INFINITY }, most[RULERS] = { 0 }, worst = 1;
  for (int player = 0; player < measure->players; player++)
    {
      const Site *nearest = nearest_of (measure, player, type);
      if (!nearest)
        return 0;
      LwVec from = measure->bases[player].spot;
      double walk = walk_to (measure, player, nearest);
      gboolean in_view = lw_cells_in_view (measure->layout->cells, measure->ground, LW_TRAIT_ROUGH,
                                           from, nearest->spot);
      double detour =
          lw_max (walk + !in_view
                      - straight_length (EIGHT_WAYS, lw_cell_spot (measure->bases[player].door),
                                         lw_cell_spot (nearest->door)),
                  0);
      for (int ruler = 0; ruler < RULERS; ruler++)
        {
          most[ruler] = lw_max (most[ruler], straight_length (ruler, from, nearest->spot) + detour);
          for (guint n = 0; n < measure->count; n++)
            if (measure->resources[n].type == type)
              least[ruler] =
                  lw_min (least[ruler], straight_length (ruler, from, measure->resources[n].spot));
        }
    }
  for (int ruler = 0; ruler < RULERS; ruler++)
    worst = lw_min (worst, ratio (least[ruler], most[ruler]));
  return worst;
}

static void
share_out (const Measure *measure, LwResourceType type, double *ownership, double *safety)
{
  double owned[LW_MOST_PLAYERS] = { 0 }, margins = 0, count = 0, least = INFINITY, most = 0;
  for (const Site *site = measure->resources; site < measure->resources + measure->count; site++)
    {
      double first = INFINITY, second = INFINITY, shares[LW_MOST_PLAYERS], all = 0;
      if (site->type != type)
        continue;
      for (int player = 0; player < measure->players; player++)
        {
          double walk = walk_to (measure, player, site) + 0.5;
          second = lw_min (second, lw_max (first, walk));
          first = lw_min (first, walk);
        }
      for (int player = 0; player < measure->players; player++)
        all += shares[player] =
            lw_ease (CONTESTED, 1, (walk_to (measure, player, site) + 0.5) / first);
      for (int player = 0; player < measure->players; player++)
        owned[player] += shares[player] / all;
      margins += 1 - first / second;
      count++;
    }
  for (int player = 0; player < measure->players; player++)
    {
      least = lw_min (least, owned[player]);
      most = lw_max (most, owned[player]);
    }
  *ownership = lw_min (*ownership, ratio (least, most));
  *safety = lw_min (*safety, count > 0 ? margins / count : 0);
}

/* Over as many ranks as each player has resources to expect. */
static double
fairness (const Measure *measure, LwResourceType type)
{
  double walks[LW_MOST_PLAYERS][LW_MOST_SOURCES], sum = 0;
  int count = 0;
  for (int player = 0; player < measure->players; player++)
    for (int rank = 0; rank < LW_MOST_SOURCES; rank++)
      walks[player][rank] = INFINITY;
  for (const Site *site = measure->resources; site < measure->resources + measure->count; site++)
    {
      count += site->type == type;
      for (int player = 0; player < measure->players && site->type == type; player++)
        {
          double walk = walk_to (measure, player, site);
          for (double *kept = walks[player]; kept < walks[player] + LW_MOST_SOURCES; kept++)
            {
              double longer = lw_max (*kept, walk);
              *kept = lw_min (*kept, walk);
              walk = longer;
            }
        }
    }
  int ranks = CLAMP (count / measure->players, 1, LW_MOST_SOURCES);
  for (int rank = 0; rank < ranks && count > 0; rank++)
    {
      double least = INFINITY, most = 0;
      for (int player = 0; player < measure->players; player++)
        {
          least = lw_min (least, walks[player][rank]);
          most = lw_max (most, walks[player][rank]);
        }
      sum += ratio (least, most);
    }
  return sum / ranks;
}

/* The width of all the routes worth taking, together, so that a gap between two rocks which one can
 * stroll round is no choke point. It is held against their width on an open plain, an ellipse. */
static double
choke_between (const Measure *measure, int a, int b)
{
  const guint16 *from = measure->walks[a].costs, *to = measure->walks[b].costs;
  int shortest = from[measure->bases[b].door], longest = (int) (DETOUR * shortest),
      depth = MAX (BAND * LW_STRAIGHT_COST, shortest / BANDS + 1), counts[BANDS + 1] = { 0 };
  LW_FOR_ARENA (cell)
    if (from[cell] && from[cell] < shortest && from[cell] + to[cell] <= longest)
      counts[from[cell] / depth]++;
  double width = INFINITY, plain = 0.6 * lw_min (walk_to (measure, a, &measure->bases[b]), 64);
  for (int band = shortest / depth / 5; band <= shortest / depth * 4 / 5; band++)
    width = lw_min (width, (double) counts[band] * LW_STRAIGHT_COST / depth);
  return lw_max (1 - width / lw_max (plain, 1), 0) * lw_min (width / NARROWEST, 1);
}

static double
choke_points (const Measure *measure)
{
  double sum = 0;
  for (int a = 0; a < measure->players; a++)
    for (int b = 0; b < a; b++)
      sum += choke_between (measure, a, b);
  return 2 * sum / (measure->players * (measure->players - 1));
}

/* By blocks of two cells by two, since ways that run side by side also meet. */
static double
path_overlap (const Measure *measure)
{
  guint8 walkers[LW_ARENA_CELLS] = { 0 }, users[LW_ARENA_CELLS] = { 0 };
  int used = 0, shared = 0;
  for (int player = 0; player < measure->players; player++)
    for (guint n = 0; n < measure->count; n++)
      for (int cell = measure->resources[n].door; cell && !(walkers[cell] >> player & 1);
           cell = lw_walks_back (&measure->walks[player], cell))
        {
          guint8 *block = &users[cell & ~(1 | LW_ARENA_SIDE)], own = (guint8) (1 << player);
          used += *block == 0;
          shared += *block != 0 && *block != own && (*block & (*block - 1)) == 0;
          *block |= own;
          walkers[cell] |= own;
        }
  return used > 0 ? (double) shared / used : 0;
}

static void
note_nearest (const Measure *measure, int player, LwResourceType type)
{
  const Site *site = nearest_of (measure, player, type);
  g_autoptr (LwLine) walk =
      site ? lw_layout_walk (measure->layout, measure->ground, &measure->walks[player],
                             measure->bases[player].spot, site->spot)
           : NULL;
  measure->layout->nearest[player][type] =
      walk ? lw_line_length (walk, FALSE) * lw_cell_size (measure->ground) : INFINITY;
}

static void
score (const Measure *measure, double *aims)
{
  aims[LW_AIM_BASE_SPACE] = base_space (measure);
  aims[LW_AIM_BASE_DISTANCE] = base_distance (measure);
  aims[LW_AIM_RESOURCE_DISTANCE] = aims[LW_AIM_OWNERSHIP] = aims[LW_AIM_SAFETY] =
      aims[LW_AIM_FAIRNESS] = 1;
  for (LwResourceType type = 0; type < LW_RESOURCE_TYPES; type++)
    {
      aims[LW_AIM_RESOURCE_DISTANCE] =
          lw_min (aims[LW_AIM_RESOURCE_DISTANCE], resource_distance (measure, type));
      share_out (measure, type, &aims[LW_AIM_OWNERSHIP], &aims[LW_AIM_SAFETY]);
      aims[LW_AIM_FAIRNESS] = lw_min (aims[LW_AIM_FAIRNESS], fairness (measure, type));
    }
  aims[LW_AIM_CHOKE_POINTS] = choke_points (measure);
  aims[LW_AIM_PATH_OVERLAP] = path_overlap (measure);
}

static Site
site_at (const Measure *measure, LwVec at, LwResourceType type)
{
  /* Rounded, so that equal steps between cells are equal to the bit. */
  LwVec spot = lw_scale (lw_spot_at (measure->ground, at), 1024);
  spot = (LwVec){ round (spot.x) / 1024, round (spot.y) / 1024 };
  return (Site){ spot, lw_cells_door (measure->layout->cells, spot), type };
}

int
lw_layout_measure (LwLayout *layout, const LwArenaGround *ground)
{
  g_autofree Site *resources = g_new (Site, layout->resources->len);
  Measure measure = { layout, ground, layout->players, layout->resources->len,
                      .resources = resources };
  int unreached = 0;
  lw_layout_fill_cells (layout, ground);
  for (int player = 0; player < measure.players; player++)
    {
      measure.bases[player] = site_at (&measure, layout->bases[player].at, 0);
      lw_walks_find (&measure.walks[player], layout->cells, measure.bases[player].door);
      unreached += !lw_walks_reach (&measure.walks[0], measure.bases[player].door);
    }
  for (guint n = 0; n < measure.count; n++)
    {
      const LwResource *resource = &g_array_index (layout->resources, LwResource, n);
      resources[n] = site_at (&measure, resource->at, resource->type);
      unreached += !lw_walks_reach (&measure.walks[0], resources[n].door);
    }
  for (int player = 0; player < measure.players; player++)
    for (LwResourceType type = 0; type < LW_RESOURCE_TYPES; type++)
      note_nearest (&measure, player, type);
  layout->connected = unreached == 0;
  if (layout->connected)
    score (&measure, layout->aims);
  return unreached;
}
