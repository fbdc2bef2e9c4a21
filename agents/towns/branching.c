#include "agents/towns/branching.h"

#define MAIN_TOKENS 2000
#define STEPS_TOKENS 9
#define STEPS_FROM 1.4 /* times the streets' grade */

/* Too steep for a grid or rings to hold, even with steps. */
static gboolean
is_precipitous (const LwSite *site, LwVec at)
{
  return lw_length (lw_grid_slope (site->broad, at)) > 2.4 * site->max_grade;
}

static double
block_length (const LwSite *site, LwVec at, double chance)
{
  return lw_mix (118, 50, lw_site_bustle (site, at)) * (1 + 0.55 * chance)
         * (lw_site_district (site, at) == LW_INDUSTRY ? 1.3 : 1);
}

/* Steps, if it would set off up a slope too steep for a street. */
static LwWayClass
class_for (const LwSite *site, LwVec at, LwVec heading, gboolean main)
{
  double climb = fabs (lw_grid_at (site->broad, lw_step (at, heading, 2 * LW_STREET_STEP))
                       - lw_grid_at (site->broad, at))
                 / (2 * LW_STREET_STEP);
  return climb > STEPS_FROM * site->max_grade ? LW_WAY_STEPS
         : main                               ? LW_WAY_HIGH_STREET
                                              : LW_WAY_LANE;
}

/* With no course it is organic. */
static void
send_builder (LwWorks *works, guint node, LwVec heading, const LwCourse *course, LwWayClass class,
              double time)
{
  const LwSite *site = works->site;
  LwVec at = lw_network_at (works->network, node);
  int tokens = class == LW_WAY_HIGH_STREET || course ? MAIN_TOKENS
               : class == LW_WAY_STEPS
                   ? STEPS_TOKENS
                   : 9 + (int) (24 * lw_site_bustle (site, at) + 20 * lw_site_hilliness (site, at));
  LwBuilder builder = { lw_agent_start (LW_AGENT_STREET,
                                        lw_hash_point (lw_hash_point (site->seed, at), heading), at,
                                        tokens, works->town->trails),
                        heading,
                        course ? *course : (LwCourse){ 0 },
                        node,
                        .class = class,
                        .free = !course };
  double width = lw_way_rules[class].width
                 * (class == LW_WAY_STEPS                                     ? 1
                    : site->girth < 130 || lw_site_hilliness (site, at) > 0.5 ? 0.8
                    : site->style == LW_GRID                                  ? 1.2
                                                                              : 1);
  builder.agent.heading = heading;
  builder.street = lw_network_add_street (works->network, width, class, FALSE);
  for (int side = 0; side < 2; side++)
    builder.to_branch[side] = class == LW_WAY_STEPS
                                  ? LW_TERRACE
                                  : block_length (site, at, lw_agent_random (&builder.agent, 0, 1));
  lw_heap_push (works->turns, time + (class == LW_WAY_STEPS ? 3 : 0), works->builders->len);
  g_array_append_val (works->builders, builder);
}

void
lw_send_lane (LwWorks *works, guint node, LwVec heading)
{
  send_builder (works, node, heading, NULL,
                class_for (works->site, lw_network_at (works->network, node), heading, FALSE), 0);
}

/* Along the contour, to both sides. */
static void
send_terraces (LwWorks *works, guint node, LwWayClass class, double time)
{
  LwVec along =
      lw_left (lw_unit (lw_grid_slope (works->site->broad, lw_network_at (works->network, node))));
  send_builder (works, node, along, NULL, class, time);
  send_builder (works, node, lw_scale (along, -1), NULL, class, time);
}

void
lw_send_pair (LwWorks *works, guint node, LwCourse course, double time)
{
  const LwSite *site = works->site;
  LwVec at = lw_network_at (works->network, node), along = lw_pattern_direction (site, course, at);
  gboolean main = lw_pattern_is_main (site, course);
  for (int side = -1; side <= 1; side += 2)
    if (lw_pattern_has (site, course, lw_step (at, along, 15 * side)))
      send_builder (works, node, lw_scale (along, side), &course,
                    class_for (site, at, lw_scale (along, side), main), time + (main ? 0 : 2));
}

/* Counts down the metres to the next organic side streets, and sends their agents. */
static void
branch (LwWorks *works, guint node, LwVec heading, double step, double to_branch[2],
        gboolean from_main, double time)
{
  const LwSite *site = works->site;
  LwVec at = lw_network_at (works->network, node);
  LwHash hash = lw_hash_point (site->seed, at);
  double radius = lw_distance (at, site->centre);
  for (int side = 0; side < 2; side++)
    {
      to_branch[side] -= step;
      if (to_branch[side] > 0 || radius < site->square + 30 || lw_grid_at (site->dry, at) < 8)
        continue;
      /* Better a crossroads than two junctions a few steps apart. */
      if (side == 0 && to_branch[1] < 2 * LW_STREET_STEP)
        to_branch[1] = 0;
      to_branch[side] = block_length (site, at, lw_random (hash, (guint) side));
      gboolean main = from_main && radius > 130 && site->girth > 220
                      && lw_random (hash, 2 + (guint) side) < 0.2;
      LwVec way = lw_turn (heading, (side ? -1 : 1) * G_PI / 2
                                        + 0.5 * (lw_random (hash, 4 + (guint) side) - 0.5));
      send_builder (works, node, way, NULL, class_for (site, at, way, main), time + (main ? 1 : 5));
    }
}

void
lw_send_uphill (LwWorks *works, const LwBuilder *builder, double time)
{
  if (builder->class == LW_WAY_STEPS || (builder->agent.trail->len < 2 && builder->free)
      || lw_site_hilliness (
             works->site, lw_step (builder->agent.position, builder->agent.heading, LW_STREET_STEP))
             < 0.3)
    return;
  send_builder (works, builder->node, builder->agent.heading,
                builder->free ? NULL : &builder->course, LW_WAY_STEPS, time + 1);
  if (builder->free)
    send_terraces (works, builder->node, LW_WAY_LANE, time + 1);
}

void
lw_send_side_streets (LwWorks *works, LwBuilder *builder, double step, double time)
{
  const LwSite *site = works->site;
  LwAgent *agent = &builder->agent;
  LwWayClass class = class_for (site, agent->position, agent->heading,
                                !builder->free && lw_pattern_is_main (site, builder->course));
  if (!builder->free && builder->class == LW_WAY_STEPS && class != LW_WAY_STEPS
      && lw_is_easy (site, class, agent->position,
                     lw_step (agent->position, agent->heading, LW_STREET_STEP)))
    {
      send_builder (works, builder->node, agent->heading, &builder->course, class, time);
      agent->tokens = 0;
    }
  if (!builder->free && !is_precipitous (site, agent->position))
    return;
  if (builder->class != LW_WAY_STEPS)
    {
      branch (works, builder->node, builder->agent.heading, step, builder->to_branch,
              builder->class == LW_WAY_HIGH_STREET, time);
      return;
    }
  builder->to_branch[0] -= step;
  if (builder->to_branch[0] > 0)
    return;
  builder->to_branch[0] = LW_TERRACE;
  send_terraces (works, builder->node, LW_WAY_LANE, time);
  if (lw_site_hilliness (site, agent->position) < 0.2)
    agent->tokens = 0;
}

static void
send_from_link (LwWorks *works, guint n, gboolean backward, double to_branch[2])
{
  const LwSite *site = works->site;
  LwNetwork *network = works->network;
  LwLink link = *lw_network_link (network, n);
  LwVec from = lw_network_at (network, backward ? link.to : link.from),
        to = lw_network_at (network, backward ? link.from : link.to),
        way = lw_unit (lw_sub (to, from)), at;
  double time = LW_MAIN_PACE * lw_distance (to, site->centre) / LW_STREET_STEP;
  LwCourse course;
  if (link.raised || link.gone || lw_grid_at (site->inside, to) < 12
      || lw_grid_at (site->open, to) <= 0)
    return;
  if (site->style == LW_ORGANIC || is_precipitous (site, to))
    branch (works, backward ? link.from : link.to, way, lw_distance (from, to), to_branch, TRUE,
            time);
  for (int family = 0; family < 2 && site->style != LW_ORGANIC; family++)
    if (lw_pattern_cross (site, family, from, to, &course, &at)
        && fabs (lw_dot (lw_pattern_direction (site, course, at), way)) < 0.7
        && lw_distance (at, site->centre) > site->square + 20)
      {
        lw_send_pair (works, lw_network_split (network, n, at), course, time + 1);
        return;
      }
}

/* Outward from the centre, so that a change to the road at one edge leaves the rest alone. */
void
lw_send_from_road (LwWorks *works, guint street)
{
  const LwNetwork *network = works->network;
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (guint));
  double least = INFINITY, ahead[2] = { 0, 30 }, behind[2] = { 30, 60 };
  guint nearest = 0;
  for (guint n = lw_network_street (network, street)->first; n != LW_NO_LINK;
       n = lw_network_link (network, n)->next)
    {
      double distance = lw_distance (lw_network_at (network, lw_network_link (network, n)->from),
                                     works->site->centre);
      nearest = distance < least ? links->len : nearest;
      least = lw_min (least, distance);
      g_array_append_val (links, n);
    }
  for (guint k = nearest; k < links->len; k++)
    send_from_link (works, g_array_index (links, guint, k), FALSE, ahead);
  for (guint k = nearest; k > 0; k--)
    send_from_link (works, g_array_index (links, guint, k - 1), TRUE, behind);
}

void
lw_send_from_centre (LwWorks *works)
{
  static const int spokes_of[] = { [LW_ORGANIC] = 5, [LW_GRID] = 4, [LW_RADIAL] = LW_MAIN_SPOKES };
  const LwSite *site = works->site;
  LwJoin road = lw_network_nearest (works->network, site->centre, 2 * LW_SAME_ROAD, LW_NO_LINK);
  guint centre = road.link != LW_NO_LINK ? lw_network_split (works->network, road.link, road.at)
                                         : lw_network_add_node (works->network, site->centre);
  int spokes = site->style == LW_ORGANIC && site->girth < 200 ? 3 : spokes_of[site->style];
  for (int n = 0; n < spokes; n++)
    {
      double skew =
          site->style == LW_ORGANIC ? 0.35 * (lw_random (site->seed, (guint) n) - 0.5) : 0;
      LwCourse course = site->style == LW_RADIAL ? (LwCourse){ 1, n * LW_SPOKES / spokes }
                                                 : (LwCourse){ n % 2 == 0, 0 };
      LwVec heading = lw_turn (site->axis, LW_TURN * (n + skew) / spokes);
      send_builder (works, centre, heading, site->style == LW_ORGANIC ? NULL : &course,
                    class_for (site, site->centre, heading, TRUE), 0);
    }
  if (site->style == LW_ORGANIC ? lw_site_hilliness (site, site->centre) > 0.3
                                : is_precipitous (site, site->centre))
    send_terraces (works, centre, LW_WAY_HIGH_STREET, 1);
}
