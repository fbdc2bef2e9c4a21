#include "agents/roads/going.h"

#include "agents/noise.h"
#include "agents/plan.h"
#include "layers/geometry/heap.h"

#define MOST_SAMPLES 3e5
#define RIVER_TOLL 9.0 /* for each metre over it */
#define LAKE_TOLL 16.0
#define EDIT_TOLL 2.5
#define BARRED_TOLL 150.0
#define TRESPASS_TOLL 20.0
#define SHARED_TOLL 0.55 /* times the usual, on a road that is there already */
#define BRIDGE_TOLL 6.0  /* for meeting another road on its bridge */

LwBox
lw_leg_box (const LwLeg *leg, LwBox world)
{
  double climb = fabs (leg->to.height - leg->from.height) / leg->grade;
  double margin = lw_clamp (0.45 * lw_distance (leg->from.at, leg->to.at),
                            120 + 2 * lw_way_rules[leg->class].radius, 6000);
  /* In steps, so that a small change of height does not move it. */
  margin = lw_max (margin, 100 * floor (lw_min (0.25 * climb, 900) / 100));
  return lw_box_clip (lw_box_around (leg->from.at, leg->to.at, margin), world);
}

gboolean
lw_can_share (const LwClaim *claim, double grade)
{
  return claim->use == LW_USE_ROAD && claim->earthwork != LW_EARTH_BURIED
         && fabs (claim->heights[1] - claim->heights[0])
                <= grade * lw_distance (claim->from, claim->to);
}

/* The ground behind the start and beyond the end is the neighbouring legs'. */
static double
trespass (const LwLeg *leg, LwVec at)
{
  double radius = lw_way_rules[leg->class].radius, toll = 0;
  for (int way = -1; way <= 1; way += 2)
    {
      const LwWaypoint *end = way < 0 ? &leg->from : &leg->to;
      double ahead = way * lw_dot (lw_sub (at, end->at), end->heading),
             aside = fabs (lw_cross (lw_sub (at, end->at), end->heading));
      if (ahead > 16 && ahead < 150 + 6 * radius && aside < 1.3 * ahead)
        toll += TRESPASS_TOLL * lw_ease (150 + 6 * radius, 3 * radius, ahead);
    }
  return toll;
}

static gboolean
is_barred (const LwPlan *plan, const LwLeg *leg, LwVec at, double cell, double wet)
{
  double room = leg->width / 2 + 0.8 * cell;
  if (leg->heeds_edits
      && (lw_claims_nearest (plan->edits, LW_USE_ROAD, LW_MEET_CONFLICT, at, room)
          || (wet > 0
              && lw_claims_nearest (plan->edits, LW_USE_BRIDGE, LW_MEET_CONFLICT, at, room))))
    return TRUE;
  LW_FOR_EACH (const LwLock, lock, plan->locks)
    if (leg->heeds_locks && lw_lock_inside (lock, at) > -lw_min (room, LW_LOCK_MARGIN / 2))
      return TRUE;
  return FALSE;
}

static void
price_ground (LwGoing *going, const LwPlan *plan, const LwSurvey *survey)
{
  const LwLeg *leg = &going->leg;
  double cell = going->rest->cell, verge = leg->width / 2 + 1;
  double leash = 80 + 0.22 * lw_distance (leg->sketch[0], leg->sketch[1]);
  LW_FOR_CELLS (going->rest, i)
    {
      LwVec at = lw_grid_position_of (going->rest, i);
      double bank = survey->bank->v[i], guard = survey->guard->v[i];
      double wet = lw_ease (verge + lw_min (cell, 12), verge, bank);
      double bench = lw_length (lw_grid_slope (survey->height, at)) * (leg->width / 2 + 2)
                     / going->rules->easy;
      double astray = lw_segment_distance (at, leg->sketch[0], leg->sketch[1]) / leash;
      going->rest->v[i] = (float) lw_mix (
          survey->height->v[i],
          lw_max (survey->height->v[i], survey->level->v[i] + going->rules->clearance), wet);
      going->toll->v[i] =
          (float) (1
                   + 0.34
                         * lw_rerolled_fractal (plan->rerolls, LW_REROLL_ROADS, leg->seed, at, 430,
                                                1)
                   + trespass (leg, at) + BARRED_TOLL * is_barred (plan, leg, at, cell, wet)
                   + lw_min (0.5 * bench * bench, 12) + 0.4 * lw_min (astray * astray, 3)
                   + wet * (survey->still->v[i] > 0 ? LAKE_TOLL : RIVER_TOLL)
                   + 0.5 * lw_ease (LW_BANK_REACH, verge, bank) + EDIT_TOLL * guard);
      going->stiff->v[i] = (float) (1 + 40 * guard);
    }
}

/* Other roads draw it on to them, and hold it to their level. */
static void
price_claims (LwGoing *going, const LwClaims *claims)
{
  g_autoptr (GPtrArray) near = lw_claims_near (claims, going->box);
  g_autoptr (LwGrid) nearest = lw_grid_like (going->rest);
  g_autoptr (LwGrid) tolls = lw_grid_copy (going->toll);
  double cell = nearest->cell;
  lw_grid_set_all (nearest, INFINITY);
  LW_FOR_EACH (const LwClaim, claim, near)
    {
      if (lw_meeting (LW_USE_ROAD, claim->use) != LW_MEET_JUNCTION
          || claim->earthwork == LW_EARTH_BURIED)
        continue;
      double beside = going->leg.width / 2 + cell + 4;
      gboolean shared = lw_can_share (claim, going->leg.grade);
      LwSpan span = lw_grid_span (nearest, lw_box_grow (lw_claim_box (claim), beside));
      LW_FOR_SPAN (span, col, row)
        {
          gsize i = lw_grid_index (nearest, col, row);
          LwVec at = lw_grid_position (nearest, col, row);
          double out = lw_claim_distance (claim, at);
          if (out >= beside || out >= nearest->v[i])
            continue;
          gboolean on = out + claim->radius < lw_max (claim->radius, 1.4 * cell);
          nearest->v[i] = (float) out;
          going->stiff->v[i] = MAX (going->stiff->v[i], on ? 30 : 2);
          going->toll->v[i] =
              on && shared
                  ? (float) SHARED_TOLL
                  : tolls->v[i] + (claim->earthwork == LW_EARTH_CUT ? (float) BRIDGE_TOLL : 1);
          if (on)
            going->rest->v[i] = (float) lw_claim_height (claim, at);
        }
    }
}

/* Ground steeper than the grade costs as much as the zigzag that would climb it. */
static double
step_cost (const LwGoing *going, double length, double rise, double toll)
{
  double needed = rise / going->leg.grade;
  double cost = lw_max (length, 1.15 * needed)
                * (toll + LW_CLIMB_COST * lw_square (lw_min (needed / length, 1)));
  return going->rules->tunnels ? lw_min (cost, length * lw_max (LW_TUNNEL_COST, toll)) : cost;
}

/* Dijkstra's method, from the end, in sixteen directions. */
static void
find_guide (LwGoing *going, double grain)
{
  static const int steps[8][2] = { { 1, 0 }, { 2, 1 },  { 1, 1 },  { 1, 2 },
                                   { 0, 1 }, { -1, 2 }, { -1, 1 }, { -2, 1 } };
  g_autoptr (LwGrid) rest = lw_grid_halve (going->rest);
  g_autoptr (LwGrid) toll = lw_grid_halve (going->toll);
  g_autoptr (LwHeap) open = lw_heap_new ();
  g_autofree guint *toward = g_new0 (guint, lw_grid_count (rest));
  LwGrid *guide = going->guide = lw_grid_like (rest);
  /* On a grid, many ways over even ground cost all but the same, and a centimetre anywhere would
   * pick another. A grain in the toll makes one of them the clear best. */
  LW_FOR_CELLS (toll, i)
    toll->v[i] +=
        (float) (grain
                 * lw_random (lw_hash_point (going->leg.seed, lw_grid_position_of (toll, i)), 0));
  /* It leads to where the line must be, to come in at the right heading. */
  double run_in =
      lw_min (2 * going->rules->radius, lw_distance (going->leg.from.at, going->leg.to.at) / 3);
  guint end = (guint) lw_grid_nearest (guide,
                                       lw_step (going->leg.to.at, going->leg.to.heading, -run_in)),
        cell = 0;
  double cost = 0;
  lw_grid_set_all (guide, INFINITY);
  guide->v[end] = (float) (run_in * lw_length (going->leg.to.heading));
  lw_heap_push (open, guide->v[end], end);
  while (lw_heap_pop (open, &cost, &cell))
    for (int k = 0; k < 16 && cost == guide->v[cell]; k++)
      {
        int across = steps[k / 2][0] * (k % 2 ? -1 : 1), up = steps[k / 2][1] * (k % 2 ? -1 : 1);
        int col = (int) (cell % guide->cols) + across, row = (int) (cell / guide->cols) + up;
        if (col < 0 || row < 0 || col >= guide->cols || row >= guide->rows)
          continue;
        guint next = (guint) lw_grid_index (guide, col, row);
        if (guide->v[next] <= cost)
          continue;
        /* A knight's move also pays for the two cells that it passes between. */
        int half = up / 2 * guide->cols + across / 2;
        double between = (toll->v[cell] + toll->v[next] + toll->v[(int) cell + half]
                          + toll->v[(int) next - half])
                         / 4;
        float total = (float) (cost
                               + step_cost (going, guide->cell * sqrt (across * across + up * up),
                                            fabsf (rest->v[next] - rest->v[cell]), between));
        if (total >= guide->v[next])
          continue;
        guide->v[next] = total;
        toward[next] = cell;
        lw_heap_push (open, total, next);
      }
  for (cell = (guint) lw_grid_nearest (guide, going->leg.from.at); cell != end; cell = toward[cell])
    lw_line_add (going->trace, lw_grid_position_of (guide, cell));
  lw_line_add (going->trace, lw_grid_position_of (guide, end));
}

LwGoing *
lw_going_new (const LwRun *run, const LwPlan *plan, const LwLeg *leg, double cell, double grain)
{
  LwBox box = lw_leg_box (leg, run->box);
  g_autoptr (LwSurvey) survey = lw_survey_new (plan, &run->job, box, cell, MOST_SAMPLES);
  LwGoing going = { *leg,
                    &lw_way_rules[leg->class],
                    box,
                    lw_grid_like (survey->height),
                    lw_grid_like (survey->height),
                    lw_grid_like (survey->height),
                    lw_grid_copy (survey->bank),
                    NULL,
                    lw_line_new () };
  price_ground (&going, plan, survey);
  price_claims (&going, plan->claims);
  find_guide (&going, grain);
  return g_memdup2 (&going, sizeof going);
}

void
lw_going_free (LwGoing *going)
{
  lw_grid_free (going->rest);
  lw_grid_free (going->toll);
  lw_grid_free (going->stiff);
  lw_grid_free (going->bank);
  lw_grid_free (going->guide);
  g_array_unref (going->trace);
  g_free (going);
}
