/* Street agents. The first ones set out from the centre; each lays a link for a token, keeps to
 * easy ground, and sends off others to the side. Taking turns by how far they have come lets the
 * main streets claim their ways first. Every link joins an earlier one, so all are connected. */
#include "agents/noise.h"
#include "agents/towns/network.h"
#include "layers/geometry/heap.h"

#define STEP 14.0 /* metres */
#define SNAP 12.0
#define FROM_WATER 5.0
#define LONGEST_BRIDGE 150.0
#define SHORT_BRIDGE 30.0
#define MOST_LINKS 60000
#define MAIN_TOKENS 2000

typedef struct
{
  LwAgent agent;
  LwVec course; /* the way that it means to go, whatever the ground makes it do */
  guint node, street;
  gboolean main, ring;
  int to_branch[2]; /* steps until the next side street, to the left and the right */
} Builder;

typedef struct
{
  const LwSite *site;
  LwTown *town;
  LwNetwork network;
  GArray *builders;
  LwHeap *turns;
} Works;

/* In steps. */
static int
block_length (const LwSite *site, Builder *builder)
{
  int wide = site->density < 0.35;
  if (site->style == LW_GRID)
    return wide + (fabs (lw_dot (builder->course, site->axis)) > 0.7 ? 6 : 4);
  if (site->style == LW_RADIAL)
    return wide + (builder->ring ? 6 : 4);
  return (int) lw_mix (7.5, 3.7, lw_site_bustle (site, builder->agent.position))
         + (int) lw_agent_random (&builder->agent, 0, 2.6);
}

static void
send_builder (Works *works, guint node, LwVec course, gboolean main, double time)
{
  const LwSite *site = works->site;
  LwVec at = lw_network_node (&works->network, node);
  int tokens =
      main || site->style != LW_ORGANIC ? MAIN_TOKENS : 10 + (int) (22 * lw_site_bustle (site, at));
  LwHash seed = lw_hash_point (lw_hash_point (site->seed, at), course);
  Builder builder = { .agent =
                          lw_agent_start (LW_AGENT_STREET, seed, at, tokens, works->town->trails),
                      .course = course,
                      .node = node,
                      .main = main };
  builder.agent.heading = course;
  builder.street = lw_network_begin_street (&works->network, node, main);
  builder.ring = site->style == LW_RADIAL && node != 0
                 && fabs (lw_dot (course, lw_unit (lw_sub (at, site->centre)))) < 0.7;
  for (int side = 0; side < 2; side++)
    builder.to_branch[side] = block_length (site, &builder);
  lw_heap_push (works->turns, time, works->builders->len);
  g_array_append_val (works->builders, builder);
}

/* Where its style would take it on level, dry ground. */
static LwVec
wish (const LwSite *site, Builder *builder)
{
  LwAgent *agent = &builder->agent;
  if (builder->ring)
    {
      LwVec out = lw_sub (agent->position, site->centre);
      double way = lw_cross (out, agent->heading) > 0 ? 1 : -1;
      return lw_turn (lw_unit (out), way * (G_PI / 2 + STEP / 2 / lw_max (lw_length (out), STEP)));
    }
  if (site->style != LW_ORGANIC)
    return builder->course;
  double drift = lw_noise (site->seed + 2, agent->position, 230) * 0.55
                 + lw_noise (agent->seed, agent->position, 90) * (builder->main ? 0.2 : 0.38);
  return lw_unit (lw_step (agent->heading, lw_turn (builder->course, drift), 0.45));
}

static double
driest_along (const LwSite *site, LwVec from, LwVec to)
{
  double driest = INFINITY;
  int pieces = lw_ceil (lw_distance (from, to) / 2);
  for (int n = 1; n <= pieces; n++)
    driest = lw_min (driest, lw_grid_at (site->dry, lw_between (from, to, (double) n / pieces)));
  return driest;
}

static gboolean
is_easy (const LwSite *site, LwVec from, LwVec to)
{
  double climb = fabs (lw_grid_at (site->height, to) - lw_grid_at (site->height, from)),
         length = lw_distance (from, to);
  LwVec aside = lw_scale (lw_left (lw_unit (lw_sub (to, from))), 6);
  double tilt = fabs (lw_grid_at (site->height, lw_add (to, aside))
                      - lw_grid_at (site->height, lw_sub (to, aside)))
                / 12;
  return climb <= site->max_grade * length && tilt < 0.25 + 2 * site->max_grade;
}

/* Whether the way crosses water, and by not much more than the water's width. */
static gboolean
is_square_across (const LwSite *site, LwVec from, LwVec to)
{
  int pieces = lw_ceil (lw_distance (from, to));
  double near_water = 0, wettest = driest_along (site, from, to);
  for (int n = 0; n < pieces; n++)
    near_water += lw_grid_at (site->dry, lw_between (from, to, (n + 0.5) / pieces)) < FROM_WATER;
  return wettest < 2
         && near_water < (site->style == LW_ORGANIC ? 1.15 : 1.35) * 2 * (FROM_WATER - wettest) + 3;
}

/* Looks for the far bank. Long bridges are dear, so they keep well apart. */
static gboolean
find_crossing (const Works *works, const Builder *builder, LwVec way, LwVec *landing)
{
  const LwSite *site = works->site;
  LwVec from = builder->agent.position;
  for (int steps = 1; steps * STEP <= LONGEST_BRIDGE; steps++)
    {
      LwVec to = lw_step (from, way, steps * STEP);
      if (lw_grid_at (site->dry, to) < FROM_WATER
          || (steps < 3 && driest_along (site, from, to) >= FROM_WATER))
        continue;
      double span = steps * STEP,
             apart = span > SHORT_BRIDGE + STEP ? (builder->main ? 90 : 210) : 55;
      *landing = to;
      return is_square_across (site, from, to) && lw_grid_at (site->inside, to) > STEP
             && is_easy (site, from, to)
             && lw_network_meet (&works->network, builder->node, to, 1) < 0
             && lw_grid_at (site->dry, lw_step (to, way, STEP)) > FROM_WATER
             && (builder->main
                 || !lw_network_has_bridge (&works->network, lw_between (from, to, 0.5), apart));
    }
  return FALSE;
}

/* Tries the wished way, then ways farther and farther round. FALSE if none will do. */
static gboolean
choose_step (const Works *works, Builder *builder, LwVec *to, gboolean *bridge)
{
  const LwSite *site = works->site;
  LwVec from = builder->agent.position, wished = wish (site, builder);
  int turns = site->style == LW_ORGANIC || builder->main ? 12 : 0;
  for (int n = 0; n <= turns; n++)
    {
      int notches = (n + 1) / 2;
      LwVec way = lw_turn (wished, (n % 2 ? 14 : -14) * notches * LW_DEGREE);
      if (n > 0 && lw_dot (way, builder->agent.heading) < 0.55)
        continue;
      *to = lw_step (from, way, STEP);
      *bridge = driest_along (site, from, *to) < FROM_WATER;
      /* Turning along a bank before it is reached makes a quay, where a sharp turn could not. */
      LwVec landing;
      if (*bridge && find_crossing (works, builder, way, to))
        return TRUE;
      gboolean heads_for_bank =
          n < turns && lw_grid_at (site->dry, lw_step (from, way, 1.8 * STEP)) < FROM_WATER;
      if (!*bridge && is_easy (site, from, *to)
          && (!heads_for_bank || find_crossing (works, builder, way, &landing)))
        return TRUE;
    }
  return FALSE;
}

static void
branch (Works *works, guint index, double time)
{
  const LwSite *site = works->site;
  for (int side = 0; side < 2; side++)
    {
      Builder *builder = &g_array_index (works->builders, Builder, index);
      if (--builder->to_branch[side] > 0)
        continue;
      builder->to_branch[side] = block_length (site, builder);
      LwAgent *agent = &builder->agent;
      LwVec course = lw_scale (lw_left (site->style == LW_GRID ? builder->course : agent->heading),
                               side ? -1 : 1);
      if (builder->ring)
        {
          LwVec out = lw_unit (lw_sub (agent->position, site->centre));
          if (lw_dot (course, out) < 0)
            continue;
          course = out;
        }
      if (site->style == LW_ORGANIC)
        course = lw_turn (course, lw_agent_random (agent, -0.25, 0.25));
      gboolean lays_rings = site->style == LW_RADIAL && builder->main;
      if (lw_agent_chance (agent,
                           (lays_rings ? 0.7 : 0.3) + 2.2 * lw_site_bustle (site, agent->position))
          && lw_grid_at (site->inside, agent->position) > STEP)
        send_builder (works, builder->node, course, FALSE, time + (builder->main ? 6 : 10));
    }
}

/* Returns whether the builder goes on. */
static gboolean
lay_link (Works *works, Builder *builder)
{
  const LwSite *site = works->site;
  LwNetwork *network = &works->network;
  LwAgent *agent = &builder->agent;
  LwVec to;
  gboolean bridge = FALSE;
  if (!lw_agent_spend_token (agent) || !choose_step (works, builder, &to, &bridge))
    return FALSE;
  double verge = builder->main ? 2
                               : 8
                                     + 45 * lw_ease (0, 0.8, lw_noise (site->seed + 3, to, 150))
                                           * lw_ease (60, 250, site->girth);
  if (lw_grid_at (site->inside, to) < verge)
    return FALSE;

  int met = bridge ? -1 : lw_network_meet (network, builder->node, to, SNAP);
  if (met >= 0)
    {
      to = lw_network_node (network, (guint) met);
      if (lw_distance (to, agent->position) < 3 || driest_along (site, agent->position, to) < 2
          || !is_easy (site, agent->position, to)
          || lw_dot (lw_unit (lw_sub (to, agent->position)), agent->heading) < 0.5)
        return FALSE;
    }
  double gap = builder->main || met >= 0 ? STEP : lw_mix (46, 31, lw_site_bustle (site, to));
  if (lw_network_is_crowded (network, builder->street, builder->node, to, gap)
      && !(builder->main && met < 0))
    return FALSE;

  int steps = (int) (lw_distance (agent->position, to) / STEP + 0.5);
  for (int side = 0; side < 2 && bridge; side++)
    builder->to_branch[side] -= steps - 1;
  if (met < 0)
    agent->heading = lw_unit (lw_sub (to, agent->position));
  agent->position = to;
  builder->node = met >= 0 ? (guint) met : lw_network_add_node (network, to);
  lw_network_extend_street (network, builder->street, builder->node, bridge);
  return met < 0 || builder->main
         || (site->style == LW_ORGANIC ? lw_agent_chance (agent, 0.4)
                                       : site->style == LW_GRID || builder->ring);
}

void
lw_lay_streets (const LwSite *site, LwTown *town)
{
  g_autoptr (GArray) builders = g_array_new (FALSE, FALSE, sizeof (Builder));
  g_autoptr (LwHeap) turns = lw_heap_new ();
  Works works = { .site = site, .town = town, .builders = builders, .turns = turns };
  lw_network_init (&works.network, town->reach);

  static const int spokes_of[] = { [LW_ORGANIC] = 5, [LW_GRID] = 4, [LW_RADIAL] = 6 };
  int spokes = site->style == LW_ORGANIC && site->girth < 200 ? 3 : spokes_of[site->style];
  guint centre = lw_network_add_node (&works.network, site->centre), index = 0;
  for (int n = 0; n < spokes; n++)
    {
      double skew =
          site->style == LW_ORGANIC ? 0.35 * (lw_random (site->seed, (guint) n) - 0.5) : 0;
      send_builder (&works, centre, lw_turn (site->axis, LW_TURN * (n + skew) / spokes), TRUE, 0);
    }

  double time = 0;
  while (lw_heap_pop (turns, &time, &index) && works.network.links->len < MOST_LINKS)
    {
      Builder *builder = &g_array_index (builders, Builder, index);
      if (!lay_link (&works, builder))
        continue;
      lw_heap_push (turns, time + (builder->main ? 0.3 : 1), index);
      branch (&works, index, time);
    }
  if (turns->len > 0)
    lw_problems_add (town->problems, LW_CONFLICT, town->source, NULL, site->centre,
                     _("This town is too large to fill. Draw it as several."));
  lw_network_finish (&works.network, site, town);
  lw_network_clear (&works.network);
}
