/* Finds the line of one leg. It is A* over straights and arcs, not over a grid: each step goes on
 * from where the last one really ended, in its direction and at its height, so the line keeps its
 * bends and its grade as it is built. A grid only tells which steps end in much the same state.
 * Nothing here knows of switchbacks. They come out as the cheapest way up. */
#include "agents/roads/going.h"
#include "layers/geometry/heap.h"

#define HEADINGS 32
#define HEADING_BINS 16
#define TURNS 7
#define MOST_PIECES 64
#define PLANNED_GRADE 0.88 /* of the limit: the rest is left for grading to use */
#define PLANNED_RADIUS 1.12
#define VIADUCT_COST 30.0
#define SKEW_COST                                                                                  \
  14.0 /* for each metre along a bank and not toward it, which sets bridges square */
#define NONE G_MAXUINT

static const int turns[TURNS] = { 0, 1, -1, 2, -2, 4, -4 }; /* in headings */

typedef struct
{
  LwVec at;
  float height, cost;
  guint parent;
  guint8 heading, turn;
  gboolean arrives; /* it is the end of the leg, reached from its parent by a curve */
} Node;

/* One step, from the origin heading east. */
typedef struct
{
  LwVec points[MOST_PIECES];
  int count;
  double length, bend_cost;
} Move;

typedef struct
{
  const LwGoing *going;
  double grade, radius, step, piece, greed;
  LwVec headings[HEADINGS];
  Move moves[TURNS];
  LwGrid *cells;
  float *best; /* for each state, the lowest estimate so far; 0 for none */
  GArray *nodes;
  LwHeap *open;
} Search;

static LwVec
place (LwVec origin, LwVec heading, LwVec local)
{
  return lw_step (lw_step (origin, heading, local.x), lw_left (heading), local.y);
}

static LwVec
along_arc (double length, double angle, double share)
{
  if (angle == 0)
    return (LwVec){ length * share, 0 };
  return lw_scale ((LwVec){ lw_sin (angle * share), 1 - lw_cos (angle * share) }, length / angle);
}

static Move
make_move (const Search *search, int turn)
{
  double angle = turn * LW_TURN / HEADINGS, radius = PLANNED_RADIUS * search->radius;
  Move move = { .length = lw_max (abs (turn) < 4 ? search->step : 0.6 * search->step,
                                  fabs (angle) * radius) };
  move.count = CLAMP (lw_ceil (move.length / search->piece), 2, MOST_PIECES);
  move.bend_cost = angle * angle / move.length * (500 + 45 * radius);
  for (int n = 0; n < move.count; n++)
    move.points[n] = along_arc (move.length, angle, (n + 1.0) / move.count);
  return move;
}

/* Goes on to a point, as near to the ground as the grade allows. Returns the toll there. */
static double
advance (const Search *search, Node *node, LwVec to, double length)
{
  const LwGoing *going = search->going;
  double rest = lw_grid_at (going->rest, to), most = search->grade * length;
  double rise = lw_clamp (rest - node->height, -most, most), above = node->height + rise - rest;
  double toll = lw_grid_at (going->toll, to), earth = lw_square (above / going->rules->easy);
  if (earth > 0)
    earth *= lw_grid_at (going->stiff, to);
  double cost =
      toll
      + (above > 0 && earth > VIADUCT_COST ? VIADUCT_COST + 0.1 * (earth - VIADUCT_COST) : earth);
  if (going->rules->tunnels && above < -going->rules->deepest / 2)
    cost = lw_min (cost, LW_TUNNEL_COST);
  if (toll > 3 && lw_grid_at (going->bank, to) < going->leg.width + 4)
    cost += SKEW_COST
            * lw_max (
                1
                    - lw_square ((lw_grid_at (going->bank, to) - lw_grid_at (going->bank, node->at))
                                 / length),
                0);
  node->at = to;
  node->height += (float) rise;
  node->cost += (float) (length * (cost + LW_CLIMB_COST * lw_square (rise / most)));
  return toll;
}

/* What it will cost to get back to the ground from this far above or below it. */
static double
debt (const Search *search, double away)
{
  return away / search->grade * (2.5 + lw_square (away / search->going->rules->easy) / 3);
}

static guint
state_of (const Search *search, const Node *node, double depth)
{
  guint cell = (guint) lw_grid_nearest (search->cells, node->at);
  return (cell * HEADING_BINS + node->heading * HEADING_BINS / HEADINGS) * 2
         + (depth > search->going->rules->deepest / 2);
}

static void
offer (Search *search, const Node *node)
{
  const LwGoing *going = search->going;
  double depth = lw_grid_at (going->rest, node->at) - node->height;
  double left =
      lw_max (lw_grid_at (going->guide, node->at),
              (1 + LW_CLIMB_COST) * fabs (going->leg.to.height - node->height) / search->grade);
  double away = fabs (going->rules->tunnels ? lw_min (depth, going->rules->deepest / 2) : depth);
  float estimate = (float) (node->cost + search->greed * (left + debt (search, away))) + 1;
  float *best = &search->best[state_of (search, node, depth)];
  if (*best != 0 && estimate >= *best)
    return;
  *best = estimate;
  lw_heap_push (search->open, estimate, search->nodes->len);
  g_array_append_val (search->nodes, *node);
}

/* A Bézier curve to the end of the leg. Returns its tightest radius. */
static double
closing_curve (const LwWaypoint *end, LwVec from, LwVec heading, double spacing, LwLine *line)
{
  LwVec chord = lw_unit (lw_sub (end->at, from)), arrival = end->heading;
  if (lw_length (arrival) == 0)
    arrival = lw_sub (lw_scale (chord, 2 * lw_dot (chord, heading)), heading);
  double span = lw_distance (from, end->at), tightest = INFINITY;
  double arm = span * (0.335 + 0.16 * (2 - lw_dot (heading, chord) - lw_dot (arrival, chord)));
  LwVec b = lw_step (from, heading, arm), c = lw_step (end->at, arrival, -arm);
  int count = MAX (lw_ceil (span / spacing), 4);
  for (int n = 0; n <= count; n++)
    {
      double t = (double) n / count;
      LwVec ab = lw_between (from, b, t), bc = lw_between (b, c, t),
            cd = lw_between (c, end->at, t);
      LwVec first = lw_between (ab, bc, t), second = lw_between (bc, cd, t);
      LwVec speed = lw_scale (lw_sub (second, first), 3),
            swerve = lw_scale (lw_add (lw_sub (ab, bc), lw_sub (cd, bc)), 6);
      tightest = lw_min (tightest, lw_dot (speed, speed) * lw_length (speed)
                                       / (fabs (lw_cross (speed, swerve)) + 1e-9));
      if (n > 0)
        lw_line_add (line, n < count ? lw_between (first, second, t) : end->at);
    }
  return lw_dot (heading, chord) > 0.2 && lw_dot (arrival, chord) > 0.2 ? tightest : 0;
}

/* Returns the node that arrives, or NONE. */
static guint
try_to_arrive (Search *search, guint index)
{
  Node node = g_array_index (search->nodes, Node, index);
  const LwWaypoint *end = &search->going->leg.to;
  double span = lw_distance (node.at, end->at);
  if (span > 3 * search->step + 3 * search->radius)
    return NONE;
  g_autoptr (LwLine) curve = lw_line_new ();
  double tightest =
      closing_curve (end, node.at, search->headings[node.heading], search->piece, curve);
  LwBox room = lw_box_grow (search->going->box, 1), taken = lw_line_box (curve);
  if (tightest < PLANNED_RADIUS * search->radius
      || !lw_box_holds (room, (LwVec){ taken.x0, taken.y0 })
      || !lw_box_holds (room, (LwVec){ taken.x1, taken.y1 }))
    return NONE;
  for (guint i = 0; i < curve->len; i++)
    advance (search, &node, lw_points (curve)[i], lw_distance (node.at, lw_points (curve)[i]));
  node.cost += (float) (span / lw_square (tightest) * (250 + 25 * search->radius)
                        + (end->fixed ? 8 : 3) * debt (search, fabs (end->height - node.height)));
  node.parent = index;
  node.arrives = TRUE;
  lw_heap_push (search->open, node.cost, search->nodes->len);
  g_array_append_val (search->nodes, node);
  return search->nodes->len - 1;
}

/* A road that looped over itself would gain height for nothing. */
static gboolean
meets_itself (const Search *search, const Node *node)
{
  const Node *nodes = &g_array_index (search->nodes, Node, 0);
  double room = search->going->leg.width + 4 + search->step / 3;
  int steps = 0;
  for (const Node *past = node; past->parent != NONE && steps < 90; past = &nodes[past->parent])
    if (++steps > 4 && fabs (past->at.x - node->at.x) < 4 * room
        && fabs (past->at.y - node->at.y) < 4 * room
        && lw_segment_distance (node->at, past->at, nodes[past->parent].at) < room)
      return TRUE;
  return FALSE;
}

static void
expand (Search *search, guint index)
{
  const Node from = g_array_index (search->nodes, Node, index);
  LwBox box = search->going->box;
  for (int turn = 0; turn < TURNS; turn++)
    {
      const Move *move = &search->moves[turn];
      Node node = { from.at,
                    from.height,
                    from.cost,
                    index,
                    (guint8) ((from.heading + HEADINGS + turns[turn]) % HEADINGS),
                    (guint8) turn };
      double toll = 1;
      int n = 0;
      for (; n < move->count; n++)
        {
          LwVec to = place (from.at, search->headings[from.heading], move->points[n]);
          if (!lw_box_holds (box, to))
            break;
          toll = advance (search, &node, to, move->length / move->count);
        }
      /* Bends are dearer where the road is, which keeps bridges straight. */
      node.cost +=
          (float) (move->bend_cost * (0.75 + toll / 4) + abs (turns[turn] - turns[from.turn]));
      if (n == move->count)
        offer (search, &node);
    }
}

/* The best node that arrives within the budget, or NONE. `sure` is set if none could be better. */
static guint
run_search (Search *search, guint budget, gboolean *sure)
{
  const LwWaypoint *start = &search->going->leg.from;
  g_autofree float *best = search->best =
      g_new0 (float, lw_grid_count (search->cells) * HEADING_BINS * 2);
  g_autoptr (LwHeap) open = search->open = lw_heap_new ();
  guint arrival = NONE, index = 0;
  double estimate = 0;
  for (int heading = 0; heading < (lw_length (start->heading) > 0 ? 1 : HEADINGS); heading += 2)
    offer (search, &(Node){ start->at, (float) start->height, 0, NONE, (guint8) heading });
  for (guint spent = 0; spent < budget && lw_heap_pop (open, &estimate, &index);)
    {
      const Node *node = &g_array_index (search->nodes, Node, index);
      *sure = node->arrives;
      if (node->arrives)
        return index;
      float *mark =
          &best[state_of (search, node, lw_grid_at (search->going->rest, node->at) - node->height)];
      if (*mark != estimate)
        continue;
      *mark = meets_itself (search, node) ? 0 : -1;
      if (*mark == 0)
        continue;
      spent++;
      guint other = try_to_arrive (search, index);
      if (other != NONE
          && (arrival == NONE
              || g_array_index (search->nodes, Node, other).cost
                     < g_array_index (search->nodes, Node, arrival).cost))
        arrival = other;
      expand (search, index);
    }
  return arrival;
}

static LwLine *
retrace (const Search *search, guint arrival)
{
  const Node *nodes = &g_array_index (search->nodes, Node, 0),
             *last = &nodes[nodes[arrival].parent], *node = last;
  g_autoptr (LwLine) line = lw_line_new ();
  for (; node->parent != NONE; node = &nodes[node->parent])
    {
      const Node *from = &nodes[node->parent];
      double length = search->moves[node->turn].length,
             angle = turns[node->turn] * LW_TURN / HEADINGS;
      for (int n = lw_ceil (length * 2), count = n; n > 0; n--)
        lw_line_add (line, place (from->at, search->headings[from->heading],
                                  along_arc (length, angle, (double) n / count)));
    }
  lw_line_add (line, node->at);
  lw_line_reverse (line);
  closing_curve (&search->going->leg.to, last->at, search->headings[last->heading], 0.5, line);
  return g_steal_pointer (&line);
}

LwLine *
lw_search_leg (const LwGoing *going, gboolean hurry)
{
  /* Each try trusts the guide more, and so finds a line sooner, but a worse one. */
  static const struct
  {
    double greed;
    guint budget;
  } tries[] = { { 1.2, 12000 }, { 1.6, 40000 }, { 2.4, 60000 }, { 4, 120000 } };
  const LwLeg *leg = &going->leg;
  double cell = going->rest->cell;
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (Node));
  Search search = { going,
                    PLANNED_GRADE * leg->grade,
                    going->rules->radius,
                    lw_max (1.75 * cell, 0.4 * going->rules->radius),
                    0.8 * cell,
                    .nodes = nodes };
  g_autoptr (LwGrid) cells = search.cells = lw_grid_new (going->box, 0.72 * search.step);
  LwVec first = lw_length (leg->from.heading) > 0 ? leg->from.heading
                                                  : lw_unit (lw_sub (leg->to.at, leg->from.at));
  for (int heading = 0; heading < HEADINGS; heading++)
    search.headings[heading] = lw_turn (first, heading * LW_TURN / HEADINGS);
  for (int turn = 0; turn < TURNS; turn++)
    search.moves[turn] = make_move (&search, turns[turn]);

  g_autoptr (LwLine) line = NULL;
  double least = INFINITY;
  gboolean sure = FALSE;

  for (guint n = hurry ? 2 : 0; n < G_N_ELEMENTS (tries) - hurry && !sure; n++)
    {
      search.greed = tries[n].greed;
      g_array_set_size (nodes, 0);
      guint arrival = run_search (&search, tries[n].budget / (hurry ? 6 : 1), &sure);
      if (arrival == NONE || g_array_index (nodes, Node, arrival).cost >= least)
        continue;
      least = g_array_index (nodes, Node, arrival).cost;

      g_clear_pointer (&line, g_array_unref);
      line = retrace (&search, arrival);
      sure |=
          fabs (g_array_index (nodes, Node, arrival).height - leg->to.height) < going->rules->easy;
    }
  if (!line)
    {
      line = g_array_append_val (lw_line_new (), leg->from.at);
      closing_curve (&leg->to, leg->from.at, first, 0.5, line);
    }
  double length = lw_line_length (line, FALSE);
  return lw_line_resample (line, lw_max (length, 1e-3) / MAX (lw_ceil (length / LW_WAY_STEP), 1));
}
