#include "agents/roads/legs.h"

#include "agents/plan.h"

#define FINE_CELL 8.0
#define GIVING_UP 1.5 /* times the grade, for each new try at a climb that it cannot make */
#define TRIES 3
#define STAGE_GRAIN 1.0

/* A line, and the grade that it needs; or the places where a long leg is cut. */
typedef struct
{
  LwLine *line, *headings;
  double grade;
} Found;

static void
clear_found (gpointer data)
{
  Found *found = data;
  g_array_unref (found->line);
  g_array_unref (found->headings);
}

static void
unref_found (gpointer data)
{
  g_atomic_rc_box_release_full (data, clear_found);
}

static LwHash
hash_waypoint (LwHash hash, const LwWaypoint *point)
{
  return lw_hash (lw_hash_number (lw_hash_point (lw_hash_point (hash, point->at), point->heading),
                                  point->height),
                  point->fixed);
}

typedef void (*Finder) (const LwRun *run, const LwPlan *plan, LwLeg leg, Found *found);

static const Found *
remember (const LwRun *run, const LwPlan *plan, const LwLeg *leg, const char *name, Finder find)
{
  LwHash key = hash_waypoint (hash_waypoint (lw_hash_text (leg->seed, name), &leg->from), &leg->to);
  key = lw_hash_point (lw_hash_point (lw_hash_point (key, leg->sketch[0]), leg->sketch[1]),
                       (LwVec){ leg->width, leg->grade });
  LwBox box = lw_leg_box (leg, run->box);
  /* A survey's last samples lie up to a cell outside its box. */
  key = lw_hash (
      lw_hash (lw_hash (key, leg->eased + 2 * leg->heeds_edits + 4 * leg->heeds_locks), leg->class),
      lw_marks_within (plan->marks,
                       lw_box_grow (box, 40 + (box.x1 - box.x0 + box.y1 - box.y0) / 200)));
  Found *found = lw_cache_find (run->cache, key);
  if (found)
    return found;
  found = g_atomic_rc_box_new (Found);
  *found = (Found){ lw_line_new (), lw_line_new (), leg->grade };
  find (run, plan, *leg, found);
  return lw_cache_keep (run->cache, key, found, 256 + found->line->len * sizeof (LwVec),
                        unref_found);
}

/* Whether the line can be graded with no more than this share of the class's largest earthworks. */
static gboolean
can_be_graded (const LwGoing *going, const LwLine *line, double share)
{
  const LwWayRules *rules = going->rules;
  const LwLeg *leg = &going->leg;
  double play = LW_END_PLAY * rules->easy, lowest = leg->from.height - play * !leg->from.fixed,
         highest = leg->from.height + play * !leg->from.fixed;
  for (guint i = 1; i < line->len && lowest <= highest; i++)
    {
      double rise = 0.96 * leg->grade * lw_distance (lw_points (line)[i - 1], lw_points (line)[i]),
             rest = lw_grid_at (going->rest, lw_points (line)[i]);
      lowest = lw_max (lowest - rise, rules->tunnels ? -INFINITY : rest - share * rules->deepest);
      highest = lw_min (highest + rise, rest + share * LW_TALLEST_VIADUCT * rules->highest);
    }
  return lowest <= highest && lowest <= leg->to.height + play * !leg->to.fixed
         && highest >= leg->to.height - play * !leg->to.fixed;
}

/* A grade that is lost anyway is not worth great works. */
static void
find_line (const LwRun *run, const LwPlan *plan, LwLeg leg, Found *found)
{
  for (int n = 0; n < (plan->draft ? 1 : TRIES); n++)
    {
      g_autoptr (LwGoing) going =
          lw_going_new (run, plan, &leg, FINE_CELL * (plan->draft ? 2 : 1), 0);
      g_array_unref (found->line);
      found->line = lw_search_leg (going, plan->draft);
      found->grade = leg.grade;
      lw_fair_line (found->line, going);
      if (can_be_graded (going, found->line, n > 0 || leg.eased ? 0.55 : 0.95))
        return;
      leg.grade *= GIVING_UP;
    }
}

/* Metres between the places where a long leg may be cut. */
static double
stage_length (const LwLeg *leg)
{
  return 280 + 8 * lw_max (lw_way_rules[leg->class].radius, 15);
}

static gboolean
is_open_country (const LwGoing *going, LwVec at)
{
  for (int k = 0; k < 9; k++)
    {
      LwVec near = lw_step (at, lw_heading (k * LW_TURN / 8), k < 8 ? 32 : 0);
      if (lw_length (lw_grid_slope (going->rest, near)) > (k < 8 ? 2.2 : 1.1) * going->leg.grade
          || lw_grid_at (going->toll, near) > 3 || lw_grid_at (going->stiff, near) > 1)
        return FALSE;
    }
  return TRUE;
}

/* A search goes on from its start, so any change there would move all of its line a little. The
 * cheapest way on a fixed grid does not, so a long leg is cut where that crosses open country. */
static void
find_stages (const LwRun *run, const LwPlan *plan, LwLeg leg, Found *found)
{
  const guint look = 3;
  g_autoptr (LwGoing) going = lw_going_new (run, plan, &leg, 2 * FINE_CELL, STAGE_GRAIN);
  const LwVec *p = lw_points (going->trace);
  LwVec forward = lw_unit (lw_sub (leg.sketch[1], leg.sketch[0]));
  double length = lw_distance (leg.sketch[0], leg.sketch[1]),
         stage = length / lw_max (round (length / stage_length (&leg)), 1);
  int passed = 0;
  for (guint i = look; i + look < going->trace->len; i++)
    {
      double along = lw_dot (lw_sub (p[i], leg.sketch[0]), forward);
      if (lw_floor (along / stage) <= passed || along > length - stage / 2
          || along - stage * lw_floor (along / stage) > stage / 2 || !is_open_country (going, p[i]))
        continue;
      LwVec in = lw_unit (lw_sub (p[i], p[i - look])), out = lw_unit (lw_sub (p[i + look], p[i]));
      if (lw_dot (in, out) < 0.75)
        continue;
      passed = lw_floor (along / stage);
      lw_line_add (found->line, p[i]);
      lw_line_add (found->headings, lw_unit (lw_add (in, out)));
    }
}

static gboolean
is_barred (const LwPlan *plan, LwVec at, double room)
{
  return lw_claims_nearest (plan->edits, LW_USE_ROAD, LW_MEET_CONFLICT, at, room)
         || (lw_claims_nearest (plan->edits, LW_USE_BRIDGE, LW_MEET_CONFLICT, at, 0)
             && lw_probe (plan, at).bank < room);
}

static const Found *
find_stage (const LwRun *run, const LwPlan *plan, LwLeg leg)
{
  /* A climb that would take many times the distance is made at the grade of a shorter way. */
  double climb = fabs (leg.to.height - leg.from.height),
         span = lw_distance (leg.from.at, leg.to.at);
  leg.eased = climb / leg.grade > 8 * span + 3000;
  if (leg.eased)
    leg.grade = climb / (4 * span + 1500);
  return remember (run, plan, &leg, "line", find_line);
}

static gboolean
runs_into_an_edit (const LwPlan *plan, const Found *found, double width)
{
  for (guint i = 0; i < found->line->len; i++)
    if (is_barred (plan, lw_points (found->line)[i], width / 2 + 0.5))
      return TRUE;
  return FALSE;
}

/* A new array of each stage's Found. If it `yields`, those that run into an edit go round it, and
 * no stage ends too near one to do so. */
static GPtrArray *
find_all (const LwRun *run, const LwPlan *plan, LwLeg leg, const Found *stages, gboolean yields)
{
  const LwWaypoint end = leg.to;
  GPtrArray *all = g_ptr_array_new ();
  guint cuts = stages ? stages->line->len : 0;
  for (guint n = 0; n <= cuts && !lw_job_cancelled (&run->job); n++)
    {
      leg.to = end;
      if (n < cuts)
        {
          LwVec at = lw_points (stages->line)[n];
          if (yields && is_barred (plan, at, leg.width + 2 * lw_way_rules[leg.class].radius))
            continue;
          leg.to = (LwWaypoint){ at, lw_points (stages->headings)[n], lw_probe (plan, at).height,
                                 FALSE, -1 };
        }
      LwLeg heeding = leg;
      heeding.heeds_edits = TRUE;
      const Found *found = find_stage (run, plan, leg);
      if (yields && runs_into_an_edit (plan, found, leg.width))
        found = find_stage (run, plan, heeding);
      g_ptr_array_add (all, (gpointer) found);
      leg.from = leg.to;
    }
  return all;
}

/* Edits are heeded only if they are in the way, so pinning a house beside a road moves nothing. */
void
lw_route_leg (const LwRun *run, const LwPlan *plan, LwLeg leg, LwWay *way)
{
  const Found *stages = lw_distance (leg.from.at, leg.to.at) > 1.5 * stage_length (&leg)
                            ? remember (run, plan, &leg, "stages", find_stages)
                            : NULL;
  g_autoptr (GPtrArray) plain = find_all (run, plan, leg, stages, FALSE);
  gboolean barred = FALSE;
  LW_FOR_EACH (const Found, found, plain)
    barred |= runs_into_an_edit (plan, found, leg.width);
  g_autoptr (GPtrArray) all =
      barred ? find_all (run, plan, leg, stages, TRUE) : g_ptr_array_ref (plain);
  LW_FOR_EACH (const Found, found, all)
    for (guint i = 0; i < found->line->len; i++)
      lw_way_add (way, lw_points (found->line)[i], found->grade);
}
