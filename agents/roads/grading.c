/* Gives a way its heights: what the ground, the water and the claims ask of each point, fitted to
 * its grade. Then it sees where that leaves it on a bridge, in a ford or in a tunnel. */
#include "agents/plan.h"
#include "agents/roads/profile.h"

#define SPARE 0.97 /* of the grade is used, so that rounding cannot take a piece past it */
#define WIDEST_FORD 4.5
#define FORD_DEPTH 0.12
#define FREEBOARD 0.4 /* metres above water near by */
#define BANKSIDE 9.0  /* metres from water within which the ground is its bank */

#define HEADROOM 6.0 /* with which one way passes under another's bridge */
#define CAMBER 0.1   /* the slope across a junction, at most */
#define PORTAL_DEPTH 9.0
#define SHORTEST_TUNNEL 45.0
#define SHORTEST_CAUSEWAY 3 /* pieces, between two bridges */
#define FARTHEST_EARTHWORK 45.0

typedef struct
{
  LwWay *way;
  const LwWayRules *rules;
  guint count;
  LwProbe *ground;
  LwPost *posts;
} Grading;

static gboolean
is_fordable (const Grading *grading, guint i)
{
  return grading->rules->fords && grading->ground[i].breadth < WIDEST_FORD;
}

/* With its points LW_WAY_STEP apart, it cannot step over a stream unawares. */
static gboolean
is_over_water (const Grading *grading, guint i)
{
  return grading->ground[i].bank < LW_WAY_STEP / 2 + 0.2 * grading->way->width;
}

static void
pin (LwPost *post, double height)
{
  post->wish = post->lowest = post->highest = height;
}

static void
set_post (const Grading *grading, const LwClaims *claims, guint i)
{
  const LwWay *way = grading->way;
  const LwWayRules *rules = grading->rules;
  const LwVec *p = lw_points (way->line);
  LwProbe ground = grading->ground[i];
  gboolean is_end = i == 0 || i + 1 == grading->count;
  double surface = lw_probe_surface (ground);
  LwPost post = { surface,
                  is_end           ? surface - LW_END_PLAY * rules->easy
                  : rules->tunnels ? -INFINITY
                                   : surface - rules->deepest,
                  surface
                      + (is_end ? LW_END_PLAY * rules->easy : LW_TALLEST_VIADUCT * rules->highest),
                  lw_distance (p[i], p[MIN (i + 1, grading->count - 1)]),
                  SPARE * lw_stations (way)[i].grade };
  if (rules->use == LW_USE_STREET && ground.bank >= LW_BANK_REACH && !is_end)
    post.highest = surface + rules->highest / 2;
  double dry = lw_min (FREEBOARD, surface);
  if (is_over_water (grading, i))
    dry = ground.water
          + (is_fordable (grading, i) ? -FORD_DEPTH
             : ground.bank < 0        ? rules->clearance
                                      : rules->clearance / 2);
  else if (ground.bank < (isinf (ground.breadth) ? LW_BANK_REACH : BANKSIDE / 2))
    dry = lw_min (ground.water + FREEBOARD, surface);
  post.lowest = lw_max (post.lowest, dry);
  const LwClaim *view = lw_claims_nearest (claims, rules->use, LW_MEET_DUCK, p[i], way->width);
  if (view)
    post.highest = lw_min (post.highest, lw_max (lw_claim_height (view, p[i]), surface));
  if (!isnan (lw_stations (way)[i].fixed))
    pin (&post, lw_max (lw_stations (way)[i].fixed, dry));
  if (ground.guard > 0.02 && !is_over_water (grading, i))
    {
      double play = 0.5 * (1 / ground.guard - 1);
      post.lowest = lw_clamp (post.lowest, surface - play, surface + play);
      post.highest = lw_clamp (post.highest, surface - play, surface + play);
    }
  grading->posts[i] = post;
}

/* A bridge runs from the top of one bank to the top of the other; a ford goes down to the water. */
static void
span_the_banks (const Grading *grading)
{
  LwPost *posts = grading->posts;
  for (guint first = 0, last = 1; last < grading->count; first = last++)
    {
      gboolean bridged = FALSE;
      for (; last + 1 < grading->count && grading->ground[last].bank < BANKSIDE; last++)
        bridged |= is_over_water (grading, last) && !is_fordable (grading, last);
      for (guint i = first + 1; i < last && bridged; i++)
        posts[i].wish = lw_max (posts[i].wish, lw_mix (posts[first].wish, posts[last].wish,
                                                       (double) (i - first) / (last - first)));
      for (guint i = first + 1; i < last && !bridged; i++)
        if (is_over_water (grading, i))
          posts[i].wish -=
              3 * grading->rules->easy; /* outweighs the banks, when it is rounded off */
    }
}

/* Exactly the other's level on its middle line, and nearly so toward its edge. */
static void
meet (const Grading *grading, guint i, const LwClaim *other)
{
  LwStation *station = &lw_stations (grading->way)[i];
  LwPost *post = &grading->posts[i];
  LwVec at = lw_points (grading->way->line)[i];
  double aside = lw_claim_distance (other, at) + other->radius,
         play = CAMBER * lw_max (aside - LW_WAY_STEP / 2, 0), height = lw_claim_height (other, at);
  if (is_over_water (grading, i) && (other->earthwork != LW_EARTH_FORD || aside > other->radius))
    height = lw_max (height, lw_min (post->lowest, grading->ground[i].water + FREEBOARD));
  post->wish = height;
  post->lowest = lw_clamp (post->lowest, height - play, height);
  post->highest = lw_clamp (post->highest, height, height + play);
  station->joined = TRUE;
  station->shared =
      aside < 0.3 && other->earthwork != LW_EARTH_LEVEL && other->radius >= grading->way->width / 2;
}

/* Returns whether it meets any. It passes under a high bridge, or in a tunnel, without. */
static gboolean
join_other_ways (const Grading *grading, const LwClaims *claims)
{
  const LwWay *way = grading->way;
  g_autofree const LwClaim **others = g_new0 (const LwClaim *, grading->count);
  gboolean any = FALSE;
  for (guint first = 0, end = 0; first < grading->count; first = ++end)
    {
      gboolean passes = first > 0 && grading->rules->use == LW_USE_ROAD;
      for (; end < grading->count; end++)
        {
          LwVec at = lw_points (way->line)[end];
          const LwClaim *other = others[end] =
              lw_claims_nearest (claims, grading->rules->use, LW_MEET_JUNCTION, at,
                                 lw_max (way->width / 2, LW_WAY_STEP / 2));
          if (!other || other->earthwork == LW_EARTH_BURIED)
            break;
          double above = lw_claim_height (other, at) - lw_way_heights (way)[end];
          passes &= other->earthwork == LW_EARTH_CUT
                        ? above > HEADROOM
                        : grading->rules->tunnels && above > grading->rules->deepest;
        }
      for (guint i = first; i < end && (!passes || end == grading->count); i++)
        {
          meet (grading, i, others[i]);
          any = TRUE;
        }
    }
  return any;
}

/* Where it comes back across itself, the later part takes the level of the earlier. */
static gboolean
join_itself (const Grading *grading)
{
  const LwWay *way = grading->way;
  const double *z = lw_way_heights (way);
  guint gap = (guint) (3 * way->width / LW_WAY_STEP) + 4;
  g_autoptr (LwClaims) earlier = lw_claims_new (way->box);
  const LwVec *p = lw_points (way->line);
  gboolean any = FALSE;
  for (guint i = gap; i < grading->count; i++)
    {
      guint k = i - gap;
      lw_claims_add (earlier, (LwClaim){ LW_USE_ROAD, NULL, p[k], p[k + 1], way->width / 2,
                                         .heights = { z[k], z[k + 1] } });
      const LwClaim *met =
          lw_claims_nearest (earlier, LW_USE_ROAD, LW_MEET_JUNCTION, p[i], way->width / 4);
      if (!met || lw_stations (way)[i].joined
          || grading->ground[i].height - lw_min (z[i], met->heights[0]) > grading->rules->deepest)
        continue;
      k = (guint) (met - &g_array_index (earlier->list, LwClaim, 0));
      pin (&grading->posts[k], z[k]);
      pin (&grading->posts[k + 1], z[k + 1]);
      pin (&grading->posts[i],
           lw_max (lw_claim_height (met, p[i]),
                   is_over_water (grading, i) ? grading->posts[i].lowest : -INFINITY));
      any = TRUE;
    }
  return any;
}

/* Marks each run of points that lie more than `edge` from the ground, on the side that `sign`
 * says, if it is long enough and somewhere lies more than `peak` from it. */
static void
mark_runs (const Grading *grading, LwCarriage carriage, double sign, double edge, double peak,
           double shortest)
{
  const double *z = lw_way_heights (grading->way);
  for (guint first = 0, end = 0; first < grading->count; first = ++end)
    {
      double most = 0, length = 0;
      for (; end < grading->count && sign * (z[end] - grading->ground[end].height) > edge; end++)
        {
          most = lw_max (most, sign * (z[end] - grading->ground[end].height));
          length += grading->posts[end].length;
        }
      for (guint i = first; i + 1 < end && most > peak && length >= shortest; i++)
        lw_stations (grading->way)[i].carriage = carriage;
    }
}

static void
find_carriages (const Grading *grading)
{
  const LwWay *way = grading->way;
  const LwWayRules *rules = grading->rules;
  LwStation *stations = lw_stations (way);
  const double *z = lw_way_heights (way);
  mark_runs (grading, LW_ON_BRIDGE, 1, rules->highest / 2, rules->highest, 4 * LW_WAY_STEP);
  for (guint first = 0, end = 0; first < grading->count; first = ++end)
    {
      gboolean low = FALSE;
      for (; end < grading->count && is_over_water (grading, end); end++)
        low |= z[end] < grading->ground[end].water + FREEBOARD / 2
               && grading->ground[end].bank < LW_WAY_STEP / 2;
      for (guint i = MAX (first, 1) - 1; i < end && end > first; i++)
        stations[i].carriage =
            low && grading->ground[first].breadth < 2 * WIDEST_FORD ? LW_IN_FORD : LW_ON_BRIDGE;
    }
  if (rules->tunnels)
    mark_runs (grading, LW_IN_TUNNEL, -1, PORTAL_DEPTH, rules->deepest, SHORTEST_TUNNEL);
  for (LwStretch stretch = { 0 }; lw_way_next_stretch (way, &stretch);)
    if (stretch.carriage == LW_ON_GROUND && stretch.last - stretch.first < SHORTEST_CAUSEWAY
        && stretch.first > 0 && stretch.last + 1 < grading->count
        && stations[stretch.first - 1].carriage == LW_ON_BRIDGE
        && stations[stretch.last].carriage == LW_ON_BRIDGE)
      for (guint i = stretch.first; i < stretch.last; i++)
        stations[i].carriage = LW_ON_BRIDGE;
}

/* The profile follows the hill as far as it can, but a bore has no reason to. */
static void
straighten_tunnels (const Grading *grading)
{
  double *z = lw_way_heights (grading->way);
  for (LwStretch stretch = { 0 }; lw_way_next_stretch (grading->way, &stretch);)
    {
      double length = 0, along = 0;
      gboolean free = stretch.carriage == LW_IN_TUNNEL;
      for (guint i = stretch.first; i < stretch.last; i++)
        {
          length += grading->posts[i].length;
          free &= grading->posts[i].lowest <= lw_min (z[stretch.first], z[stretch.last]);
        }
      for (guint i = stretch.first + 1; i < stretch.last && free; i++)
        {
          along += grading->posts[i - 1].length;
          z[i] = lw_min (z[i], lw_mix (z[stretch.first], z[stretch.last], along / length));
        }
    }
}

void
lw_way_grade (LwWay *way, const LwPlan *plan, const LwClaims *claims)
{
  guint count = way->line->len;
  g_autofree LwProbe *ground = g_new0 (LwProbe, count);
  g_autofree LwPost *posts = g_new0 (LwPost, count);
  Grading grading = { way, &lw_way_rules[way->class], count, ground, posts };
  const LwVec *p = lw_points (way->line);
  way->box = lw_line_box (way->line);
  g_array_set_size (way->heights, count);
  double *z = lw_way_heights (way);
  for (guint i = 0; i < count; i++)
    {
      ground[i] = lw_probe (plan, p[i]);
      set_post (&grading, claims, i);
    }
  span_the_banks (&grading);
  lw_fit_profile (posts, count, grading.rules, z);
  if (join_other_ways (&grading, claims))
    lw_fit_profile (posts, count, grading.rules, z);
  if (grading.rules->use == LW_USE_ROAD && join_itself (&grading))
    lw_fit_profile (posts, count, grading.rules, z);
  find_carriages (&grading);
  straighten_tunnels (&grading);

  for (guint i = 0; i < count; i++)
    {
      double slope = lw_min (lw_length (lw_grid_slope (plan->land->height, p[i])), 1);
      double depth = fabs (z[i] - ground[i].height) + slope * way->width / 2;
      gboolean buried = lw_stations (way)[i].carriage == LW_IN_TUNNEL;
      lw_stations (way)[i].reach =
          buried ? 0 : lw_min (4 + depth * (2 + 3 * slope), FARTHEST_EARTHWORK);
    }
}
