/* Street agents. They set out from the centre and from the roads that pass through; each lays a
 * link for a token, keeps to easy ground, and sends off others to the side. Taking turns by how far
 * they are from the centre lets the main streets claim their ways first. */
#include "agents/noise.h"
#include "agents/plan.h"
#include "agents/towns/stepping.h"
#include "layers/geometry/heap.h"

#define SNAP 12.0 /* metres */
#define SAME_ROAD 1.8
#define MOST_LINKS 60000
#define MAIN_TOKENS 2000
#define STEPS_TOKENS 9
#define STEPS_FROM 1.4 /* times the streets' grade */
#define TERRACE 36.0   /* metres between the streets of a hillside */
#define MAIN_PACE 0.3  /* turns for each step, where a lane takes one */

typedef struct
{
  const LwSite *site;
  LwTown *town;
  LwNetwork *network;
  GArray *builders;
  LwHeap *turns;
} Works;

/* 0 where a street can go any way, and 1 where it must keep near the contour. */
static double
hilliness (const LwSite *site, LwVec at)
{
  return lw_ease (0.7, 1.7, lw_length (lw_grid_slope (site->broad, at)) / site->max_grade);
}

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
send_builder (Works *works, guint node, LwVec heading, const LwCourse *course, LwWayClass class,
              double time)
{
  const LwSite *site = works->site;
  LwVec at = lw_network_at (works->network, node);
  int tokens = class == LW_WAY_HIGH_STREET || course ? MAIN_TOKENS
               : class == LW_WAY_STEPS
                   ? STEPS_TOKENS
                   : 9 + (int) (24 * lw_site_bustle (site, at) + 20 * hilliness (site, at));
  LwBuilder builder = { lw_agent_start (LW_AGENT_STREET,
                                        lw_hash_point (lw_hash_point (site->seed, at), heading), at,
                                        tokens, works->town->trails),
                        heading,
                        course ? *course : (LwCourse){ 0 },
                        node,
                        .class = class,
                        .free = !course };
  double width = lw_way_rules[class].width
                 * (class == LW_WAY_STEPS                             ? 1
                    : site->girth < 130 || hilliness (site, at) > 0.5 ? 0.8
                    : site->style == LW_GRID                          ? 1.2
                                                                      : 1);
  builder.agent.heading = heading;
  builder.street = lw_network_add_street (works->network, width, class, FALSE);
  for (int side = 0; side < 2; side++)
    builder.to_branch[side] = class == LW_WAY_STEPS
                                  ? TERRACE
                                  : block_length (site, at, lw_agent_random (&builder.agent, 0, 1));
  lw_heap_push (works->turns, time + (class == LW_WAY_STEPS ? 3 : 0), works->builders->len);
  g_array_append_val (works->builders, builder);
}

/* Along the contour, to both sides. */
static void
send_terraces (Works *works, guint node, LwWayClass class, double time)
{
  LwVec along =
      lw_left (lw_unit (lw_grid_slope (works->site->broad, lw_network_at (works->network, node))));
  send_builder (works, node, along, NULL, class, time);
  send_builder (works, node, lw_scale (along, -1), NULL, class, time);
}

/* Along a line of the pattern, to both sides. */
static void
send_pair (Works *works, guint node, LwCourse course, double time)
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
branch (Works *works, guint node, LwVec heading, double step, double to_branch[2],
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
                          * hilliness (site, agent->position));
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

/* Where a hill stops a street, steps go on up it, and other streets along it. */
static void
meet_hill (Works *works, const LwBuilder *builder, double time)
{
  if (builder->class == LW_WAY_STEPS || (builder->agent.trail->len < 2 && builder->free)
      || hilliness (works->site,
                    lw_step (builder->agent.position, builder->agent.heading, LW_STREET_STEP))
             < 0.3)
    return;
  send_builder (works, builder->node, builder->agent.heading,
                builder->free ? NULL : &builder->course, LW_WAY_STEPS, time + 1);
  if (builder->free)
    send_terraces (works, builder->node, LW_WAY_LANE, time + 1);
}

/* Sends whatever sets off from the node that the builder has just made. */
static void
send_side_streets (Works *works, LwBuilder *builder, double step, double time)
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
  builder->to_branch[0] = TERRACE;
  send_terraces (works, builder->node, LW_WAY_LANE, time);
  if (hilliness (site, agent->position) < 0.2)
    agent->tokens = 0;
}

/* Returns whether the builder goes on. It is a copy, since sending others moves the array. */
static gboolean
lay_link (Works *works, LwBuilder *builder, double time)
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
      meet_hill (works, builder, time);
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
  gap = builder->class == LW_WAY_STEPS ? 45 : lw_mix (gap, 0.62 * TERRACE, hilliness (site, to));
  gap = met ? 10 : lw_min (0.45 * lw_distance (to, site->centre), gap);
  if (lw_network_is_crowded (network, builder->street, builder->node, to, gap))
    return FALSE;

  guint node = met ? lw_network_split (network, join.link, to) : lw_network_add_node (network, to);
  if (node == builder->node)
    return FALSE;
  lw_network_add_link (network, builder->street, builder->node, node, bridge);
  builder->node = node;
  agent->position = lw_network_at (network, node);
  agent->heading = met ? agent->heading : way;
  if (turns_off)
    send_pair (works, node, across, time);
  if (!met)
    send_side_streets (works, builder, lw_distance (from, to), time);
  for (int side = 0; side < 2 && met; side++)
    builder->to_branch[side] = lw_max (builder->to_branch[side], 40);
  return !met || builder->class == LW_WAY_HIGH_STREET || !builder->free
         || lw_agent_chance (agent, 0.4);
}

/* Roads that cross or run together share their nodes. */
static void
add_road (LwNetwork *network, const LwWay *way, LwBox box)
{
  guint street = lw_network_add_street (network, way->width, way->class, TRUE), before = LW_NO_LINK;
  gboolean was_shared = FALSE;
  for (guint i = 0; i < way->line->len; i++)
    {
      LwVec at = lw_points (way->line)[i];
      LwCarriage carriage = lw_stations (way)[i - (i > 0)].carriage;
      if (!lw_box_holds (box, at) || carriage == LW_IN_TUNNEL)
        {
          before = LW_NO_LINK;
          continue;
        }
      LwJoin join = lw_network_nearest (network, at, SAME_ROAD, street);
      gboolean shared = join.link != LW_NO_LINK;
      guint node = shared ? lw_network_split (network, join.link, join.at)
                          : lw_network_add_node (network, at);
      if (before != LW_NO_LINK && before != node && !(shared && was_shared))
        lw_network_add_link (network, street, before, node, carriage != LW_ON_GROUND);
      before = node;
      was_shared = shared;
    }
}

static void
branch_off_road (Works *works, guint street)
{
  const LwSite *site = works->site;
  LwNetwork *network = works->network;
  double to_branch[2] = { 0, 30 };
  for (guint n = lw_network_street (network, street)->first, next = 0; n != LW_NO_LINK; n = next)
    {
      LwLink link = *lw_network_link (network, n);
      LwVec from = lw_network_at (network, link.from), to = lw_network_at (network, link.to),
            way = lw_unit (lw_sub (to, from)), at;
      double time = MAIN_PACE * lw_distance (to, site->centre) / LW_STREET_STEP;
      LwCourse course;
      next = link.next;
      if (link.raised || lw_grid_at (site->inside, to) < 12)
        continue;
      if (site->style == LW_ORGANIC || is_precipitous (site, to))
        branch (works, link.to, way, lw_distance (from, to), to_branch, TRUE, time);
      for (int family = 0; family < 2 && site->style != LW_ORGANIC; family++)
        if (lw_pattern_cross (site, family, from, to, &course, &at)
            && fabs (lw_dot (lw_pattern_direction (site, course, at), way)) < 0.7
            && lw_distance (at, site->centre) > site->square + 20)
          {
            send_pair (works, lw_network_split (network, n, at), course, time + 1);
            break;
          }
    }
}

static void
send_from_centre (Works *works)
{
  static const int spokes_of[] = { [LW_ORGANIC] = 5, [LW_GRID] = 4, [LW_RADIAL] = LW_MAIN_SPOKES };
  const LwSite *site = works->site;
  LwJoin road = lw_network_nearest (works->network, site->centre, 2 * SAME_ROAD, LW_NO_LINK);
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
  if (site->style == LW_ORGANIC ? hilliness (site, site->centre) > 0.3
                                : is_precipitous (site, site->centre))
    send_terraces (works, centre, LW_WAY_HIGH_STREET, 1);
}

void
lw_lay_streets (const LwSite *site, LwNetwork *network, LwTown *town)
{
  g_autoptr (GArray) builders = g_array_new (FALSE, FALSE, sizeof (LwBuilder));
  g_autoptr (LwHeap) turns = lw_heap_new ();
  Works works = { site, town, network, builders, turns };
  LW_FOR_EACH (const LwRoad, road, site->plan->roads)
    if (lw_boxes_touch (road->way->box, town->reach))
      add_road (network, road->way, town->reach);
  guint roads = network->streets->len, index = 0;
  send_from_centre (&works);
  for (guint street = 0; street < roads; street++)
    branch_off_road (&works, street);

  double time = 0;
  while (lw_heap_pop (turns, &time, &index) && network->links->len < MOST_LINKS)
    {
      LwBuilder builder = g_array_index (builders, LwBuilder, index);
      if (lay_link (&works, &builder, time))
        lw_heap_push (turns, time + (builder.class == LW_WAY_HIGH_STREET ? MAIN_PACE : 1), index);
      g_array_index (builders, LwBuilder, index) = builder;
    }
  if (turns->len > 0)
    lw_problems_add (town->problems, LW_CONFLICT, town->source, NULL, site->centre,
                     _("This town is too large to fill. Draw it as several."));
}
