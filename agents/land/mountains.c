#include "agents/land/mountains.h"

#include "agents/noise.h"

#define USUAL_RISE 450.0
#define WIDTHS_PER_RISE 6
#define MOST_WEDGES 4000
#define SPUR_TOKENS 9

LwRange
lw_range_of (const LwRun *run, const LwFeature *mountains)
{
  double base = lw_run_base_height (run), highest_point = -INFINITY;
  gboolean all_fixed = TRUE;
  LwRange range = { mountains, lw_feature_seed (mountains, run->seed),
                    lw_get (&mountains->settings, "peak"), 0,
                    lw_get (&mountains->settings, "width") };
  for (guint i = 0; i < mountains->points->len; i++)
    {
      double height = lw_feature_height (mountains, i);
      all_fixed &= !isnan (height);
      highest_point = lw_max (height, highest_point);
    }
  if (isnan (range.peak))
    range.peak = all_fixed ? highest_point : base + USUAL_RISE;
  range.peak = lw_max (range.peak, highest_point);
  range.rise = lw_max (range.peak - base, 10);
  if (isnan (range.width))
    range.width = lw_max (WIDTHS_PER_RISE * range.rise, 100);
  return range;
}

LwBox
lw_range_reach (const LwRange *range)
{
  return lw_box_grow (lw_line_box (range->feature->points), 0.9 * range->width);
}

static void
raise_wedge (LwGrid *uplift, LwVec centre, double radius, double height)
{
  LwSpan span = lw_grid_span (uplift, lw_box_around (centre, centre, radius));
  LW_FOR_SPAN (span, col, row)
    {
      double left = 1 - lw_distance (lw_grid_position (uplift, col, row), centre) / radius;
      float *value = &uplift->v[lw_grid_index (uplift, col, row)];
      if (left > 0)
        *value = (float) lw_max (*value, height * left);
    }
}

/* A foothill: a lesser ridge that leaves the crest sideways. Its uplift hardly falls toward its
 * tip, because erosion by itself keeps narrow ground low. */
static void
send_spur (const LwRange *range, LwAgent *parent, LwVec way, double height, LwGrid *uplift,
           GPtrArray *trails)
{
  LwAgent spur = lw_agent_start (LW_AGENT_MOUNTAIN, lw_hash (parent->seed, parent->draws),
                                 parent->position, SPUR_TOKENS, trails);
  double step = range->width * lw_agent_random (&spur, 0.33, 0.56) / SPUR_TOKENS;
  LwVec course = lw_turn (way, lw_agent_random (&spur, -30, 30) * LW_DEGREE);
  while (lw_agent_spend_token (&spur))
    {
      double left = (spur.tokens + 1.0) / SPUR_TOKENS;
      raise_wedge (uplift, spur.position, range->width * lw_mix (0.15, 0.2, left),
                   height * lw_agent_random (&spur, 0.62, 1));
      spur.position = lw_step (
          spur.position, lw_turn (course, lw_agent_random (&spur, -45, 45) * LW_DEGREE), step);
    }
}

/* The share of the full rise that the designer asked for at a distance along the ridge. `held` is
 * set to how near, in 0..1, a point with a fixed height is. */
static double
crest_share (const LwRange *range, double along, double *held)
{
  const LwFeature *feature = range->feature;
  double share = 0, weights = 0, station = 0;
  *held = 0;
  for (guint i = 0; i < feature->points->len; i++)
    {
      double height = lw_feature_height (feature, i);
      station +=
          i > 0 ? lw_distance (lw_points (feature->points)[i - 1], lw_points (feature->points)[i])
                : 0;
      double apart = fabs (along - station) / range->width,
             weight = 1 / lw_square (apart * apart + 1e-3);
      share += weight
               * (isnan (height) ? 1 : lw_clamp (1 - (range->peak - height) / range->rise, 0.1, 1));
      weights += weight;
      if (!isnan (height))
        *held = lw_max (*held, lw_ease (0.4, 0.1, apart));
    }
  return share / weights;
}

/* One massif stands over the rest, somewhere that the designer has not asked to be low. */
static double
find_top (const LwRange *range, double length)
{
  double top = 0, best = -INFINITY;
  for (guint n = 0; n < 12; n++)
    {
      double along = length * lw_mix (0.15, 0.85, lw_random (range->seed + 8, n)), held = 0;
      double share = crest_share (range, along, &held);
      if (share > best + 0.02)
        {
          best = share;
          top = along;
        }
    }
  return top;
}

void
lw_raise_uplift (const LwRange *range, LwGrid *uplift, GPtrArray *trails)
{
  const LwSettings *settings = &range->feature->settings;
  const LwLine *ridge = range->feature->points;
  double length = lw_line_length (ridge, FALSE), foothills = lw_get (settings, "foothills");
  double step = lw_max (range->width / lw_get (settings, "tokens"), length / MOST_WEDGES);
  double stray = 0.22 * range->width * lw_get (settings, "wander");
  double top = find_top (range, length);
  gboolean shaped = FALSE;
  for (guint i = 0; i < ridge->len; i++)
    shaped |= !isnan (lw_feature_height (range->feature, i));
  int wedges = (int) (length / step) + 1;
  LwAgent agent =
      lw_agent_start (LW_AGENT_MOUNTAIN, range->seed, lw_points (ridge)[0], wedges, trails);

  for (int n = 0; n < wedges; n++)
    {
      double along = n * step, held = 0, share = crest_share (range, along, &held);
      LwVec on_line = lw_line_at (ridge, along), journey = { along, 0 };
      if (length > 0)
        agent.heading =
            lw_unit (lw_sub (lw_line_at (ridge, along + 1), lw_line_at (ridge, along - 1)));
      double aside = stray * lw_fractal (range->seed + 1, journey, 0.45 * range->width, 2)
                     * lw_ease (0, range->width, length);
      agent.position = lw_step (on_line, lw_left (agent.heading), aside * (1 - held));
      lw_agent_spend_token (&agent);

      double summits = 0.7 + 0.3 * lw_fractal (range->seed + 2, journey, 0.5 * range->width, 2);
      summits = lw_mix (summits, 1.15, lw_ease (0.4 * range->width, 0, fabs (along - top)));
      /* Where the designer shapes the crest, the agent's own summits would fight that. */
      double height = share * lw_mix (summits, 1, shaped ? lw_mix (0.7, 1, held) : 0);
      raise_wedge (uplift, agent.position,
                   0.45 * range->width
                       * (1 + 0.15 * lw_noise (range->seed + 3, journey, range->width)),
                   height);
      for (int side = -1; side <= 1; side += 2)
        if (lw_agent_chance (&agent, 0.2 * foothills))
          send_spur (range, &agent, lw_scale (lw_left (agent.heading), side), height, uplift,
                     trails);
      /* Each end sends its spurs out like fingers. */
      for (int finger = 0; finger < 6; finger++)
        if ((finger < 3 ? n == 0 : n == wedges - 1) && lw_agent_chance (&agent, 1.5 * foothills))
          send_spur (range, &agent, lw_turn (agent.heading, (120 + 60 * finger) * LW_DEGREE),
                     height, uplift, trails);
    }
}
