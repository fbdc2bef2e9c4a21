/* Street agents. They set out from the centre and from the roads that pass through; each lays a
 * link for a token, keeps to easy ground, and sends off others to the side. Taking turns by how far
 * they are from the centre lets the main streets claim their ways first. */
#include "agents/noise.h"
#include "agents/plan.h"
#include "agents/towns/branching.h"

#define SNAP 12.0 /* metres */
#define MOST_LINKS 60000

/* Where its style would take it on level, dry ground. */
static gboolean
wish (const LwSite *site, const LwBuilder *builder, LwVec *to)
{
  const LwAgent *agent = &builder->agent;
  if (!builder->free)
    return lw_pattern_follow (site, builder->course, agent->position, agent->heading,
                              LW_STREET_STEP, to)
           && lw_pattern_has (site, builder->course, lw_between (agent->position, *to, 0.6));
  double drift = lw_noise (site->seed + 2, agent->position, 230) * 0.55
                 + lw_noise (agent->seed, agent->position, 90)
                       * (builder->class == LW_WAY_HIGH_STREET ? 0.2 : 0.38);
  LwVec way = lw_unit (lw_step (agent->heading, lw_turn (builder->bearing, drift), 0.45));
  LwVec contour = lw_left (
      lw_unit (lw_grid_slope (site->broad, lw_step (agent->position, way, LW_STREET_STEP / 2))));
  if (builder->class != LW_WAY_STEPS)
    way = lw_between (way, lw_scale (contour, lw_dot (contour, agent->heading) < 0 ? -1 : 1),
                      (builder->class == LW_WAY_LANE ? 0.85 : 0.5)
                          * lw_site_hilliness (site, agent->position));
  *to = lw_step (agent->position, lw_unit (way), LW_STREET_STEP);
  return TRUE;
}

static gboolean
is_in_town (const LwSite *site, const LwBuilder *builder, LwVec to)
{
  double fringe = builder->class == LW_WAY_HIGH_STREET
                      ? 6
                      : 10
                            + 60 * lw_ease (-0.3, 0.7, lw_noise (site->seed + 3, to, 190))
                                  * lw_ease (60, 300, site->girth);
  return lw_grid_at (site->inside, to) >= fringe && lw_grid_at (site->open, to) >= 3;
}

/* A step may begin and end outside a park, and still cut its corner. */
static gboolean
cuts_a_park (const LwSite *site, LwVec from, LwVec to)
{
  int pieces = lw_ceil (lw_distance (from, to));
  LW_FOR_EACH (const LwFeature, district, site->drawn)
    if (lw_get_int (&district->settings, "type") == LW_PARK
        && lw_get_int (&district->settings, "leads"))
      for (int n = 1; n <= pieces; n++)
        if (lw_line_holds (district->points, lw_between (from, to, (double) n / pieces)))
          return TRUE;
  return FALSE;
}

static gboolean
can_join (const LwSite *site, const LwNetwork *network, const LwBuilder *builder, LwJoin join)
{
  const LwLink *link = lw_network_link (network, join.link);
  LwVec from = builder->agent.position, way = lw_unit (lw_sub (join.at, from));
  LwVec a = lw_network_at (network, link->from), b = lw_network_at (network, link->to);
  gboolean at_end = lw_min (lw_distance (join.at, a), lw_distance (join.at, b)) < 0.01;
  LwVec beside = lw_step (join.at, way, -lw_min (lw_distance (from, join.at), 6));
  return !link->raised && lw_distance (join.at, from) >= 3
         && lw_site_wettest (site, from, join.at) >= 3
         && lw_is_easy (site, builder->class, from, join.at)
         && lw_dot (way, builder->agent.heading) >= 0.5
         && (at_end || fabs (lw_dot (way, lw_unit (lw_sub (b, a)))) < 0.85)
         && (lw_network_nearest (network, beside, 2.2, builder->street).link == LW_NO_LINK
             || lw_distance (from, join.at) < 8);
}

/* Returns whether the builder goes on. It is a copy, since sending others moves the array. */
static gboolean
lay_link (LwWorks *works, LwBuilder *builder, double time)
{
  const LwSite *site = works->site;
  LwNetwork *network = works->network;
  LwAgent *agent = &builder->agent;
  LwVec from = agent->position, to, corner;
  LwCourse across = { 0 };
  gboolean bridge = FALSE;
  if (!lw_agent_spend_token (agent) || !wish (site, builder, &to))
    return FALSE;
  if (!lw_choose_step (site, network, builder, &to, &bridge))
    {
      lw_send_uphill (works, builder, time);
      return FALSE;
    }
  LwVec way = lw_unit (lw_sub (to, from));
  gboolean turns_off = !builder->free && !bridge
                       && lw_pattern_cross (site, !builder->course.family, lw_step (from, way, 5),
                                            lw_step (to, way, 5), &across, &corner)
                       && lw_site_wettest (site, from, corner) > 5;
  to = turns_off ? corner : to;

  LwJoin join = bridge ? (LwJoin){ LW_NO_LINK }
                       : lw_network_meet (network, builder->street, builder->node, to, SNAP);
  gboolean met = join.link != LW_NO_LINK;
  if (met ? !can_join (site, network, builder, join) : !is_in_town (site, builder, to))
    return FALSE;
  turns_off &= !met || lw_distance (join.at, to) < 4;
  to = met ? join.at : to;
  double gap =
      builder->class == LW_WAY_HIGH_STREET ? 26 : lw_mix (50, 32, lw_site_bustle (site, to));
  gap = builder->class == LW_WAY_STEPS
            ? 45
            : lw_mix (gap, 0.62 * LW_TERRACE, lw_site_hilliness (site, to));
  gap = met ? 10 : lw_min (0.45 * lw_distance (to, site->centre), gap);
  if (lw_network_is_crowded (network, builder->street, builder->node, to, gap)
      || cuts_a_park (site, from, to))
    return FALSE;

  guint node = met ? lw_network_split (network, join.link, to) : lw_network_add_node (network, to);
  if (node == builder->node)
    return FALSE;
  lw_network_add_link (network, builder->street, builder->node, node, bridge);
  builder->node = node;
  agent->position = lw_network_at (network, node);
  agent->heading = met ? agent->heading : way;
  if (turns_off)
    lw_send_pair (works, node, across, time);
  if (!met)
    lw_send_side_streets (works, builder, lw_distance (from, to), time);
  for (int side = 0; side < 2 && met; side++)
    builder->to_branch[side] = lw_max (builder->to_branch[side], 40);
  return !met || builder->class == LW_WAY_HIGH_STREET || !builder->free
         || lw_agent_chance (agent, 0.4);
}

LwWorks
lw_works_start (const LwSite *site, LwNetwork *network, LwTown *town)
{
  return (LwWorks){ site, town, network, g_array_new (FALSE, FALSE, sizeof (LwBuilder)),
                    lw_heap_new () };
}

void
lw_works_clear (LwWorks *works)
{
  g_array_unref (works->builders);
  g_array_unref (works->turns);
}

void
lw_works_run (LwWorks *works)
{
  guint index = 0;
  double time = 0;
  while (lw_heap_pop (works->turns, &time, &index) && works->network->links->len < MOST_LINKS)
    {
      LwBuilder builder = g_array_index (works->builders, LwBuilder, index);
      if (lay_link (works, &builder, time))
        lw_heap_push (works->turns, time + (builder.class == LW_WAY_HIGH_STREET ? LW_MAIN_PACE : 1),
                      index);
      g_array_index (works->builders, LwBuilder, index) = builder;
    }
}

void
lw_lay_streets (const LwSite *site, LwNetwork *network, LwTown *town)
{
  g_auto (LwWorks) works = lw_works_start (site, network, town);
  LW_FOR_EACH (const LwRoad, road, site->plan->roads)
    if (!road->follows && lw_boxes_touch (road->way->box, town->reach))
      lw_network_add_road (network, road->way, town->reach);
  guint roads = network->streets->len;
  lw_send_from_centre (&works);
  for (guint street = 0; street < roads; street++)
    lw_send_from_road (&works, street);
  lw_works_run (&works);
  if (works.turns->len > 0)
    lw_problems_add (town->problems, LW_CONFLICT, town->source, NULL, site->centre,
                     _ ("This town is too large to fill. Draw it as several."));
}
