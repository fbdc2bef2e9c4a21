/* A line of sight lowers whatever stands in it to a saddle, as if a stream had once run there. */
#include "agents/constraints/constraints.h"
#include "agents/noise.h"
#include "agents/plan.h"

#define HALF_WIDTH 5.0 /* metres each side that are kept wholly free */
#define STEEPEST_SIDE 0.45
#define FLOOR_WIDTH 45.0 /* metres, at most, to which the saddle's floor wanders each side */
#define PIECE 24.0
#define STEP 3.0
#define MOST_STEPS 4000

static double
half_reach (const LwSight *sight)
{
  return 190 + 2.5 * sight->depth;
}

static int
count_steps (const LwSight *sight)
{
  return (int) lw_clamp (lw_distance (sight->from, sight->to) / STEP, 2, MOST_STEPS);
}

/* How far the ground or water stands above the line, at worst, and where. */
static double
worst_obstacle (const LwSight *sight, const LwPlan *plan, double *where)
{
  int steps = count_steps (sight);
  double worst = -INFINITY;
  for (int n = 1; n < steps; n++)
    {
      double t = (double) n / steps;
      LwVec at = lw_between (sight->from, sight->to, t);
      double above =
          lw_probe_surface (lw_probe (plan, at)) - lw_mix (sight->heights[0], sight->heights[1], t);
      if (above > worst && lw_box_holds (plan->land->box, at))
        {
          worst = above;
          *where = t;
        }
    }
  return worst;
}

static double
eye_height (const LwPlan *plan, const LwFeature *feature, LwVec at)
{
  return lw_probe_surface (lw_probe (plan, at)) + lw_get (&feature->settings, "eye");
}

LwSight *
lw_sight_new (const LwPlan *plan, const LwFeature *feature, guint point)
{
  LwVec from = lw_points (feature->points)[point], to = lw_points (feature->points)[point + 1];
  LwSight sight = { feature,
                    from,
                    to,
                    { eye_height (plan, feature, from), eye_height (plan, feature, to) },
                    lw_min (0.6 * lw_get (&feature->settings, "eye"), 1.5) };
  double where = 0;
  sight.depth = lw_max (worst_obstacle (&sight, plan, &where) + sight.spare, 0);
  sight.reach = lw_box_around (from, to, half_reach (&sight));
  return g_memdup2 (&sight, sizeof sight);
}

void
lw_sight_claim (const LwSight *sight, GArray *claims)
{
  int pieces = (int) lw_clamp (lw_distance (sight->from, sight->to) / PIECE, 1, MOST_STEPS);
  for (int n = 0; n < pieces; n++)
    {
      double a = (double) n / pieces, b = (n + 1.0) / pieces;
      LwClaim claim = { LW_USE_SIGHT,
                        sight->feature->id,
                        lw_between (sight->from, sight->to, a),
                        lw_between (sight->from, sight->to, b),
                        HALF_WIDTH,
                        .heights = {
                            lw_mix (sight->heights[0], sight->heights[1], a) - sight->spare,
                            lw_mix (sight->heights[0], sight->heights[1], b) - sight->spare } };
      g_array_append_val (claims, claim);
    }
}

void
lw_sight_shape (const LwSight *sight, LwHash seed, LwTile *tile)
{
  const LwWindow *window = &tile->window;
  LwSpan span = lw_window_span (window, sight->reach);
  double reach = half_reach (sight), length = lw_distance (sight->from, sight->to);
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_window_position (window, col, row);
      gsize i = lw_window_index (window, col, row);
      double t = lw_project (at, sight->from, sight->to),
             aside = lw_distance (at, lw_between (sight->from, sight->to, t));
      double line = lw_mix (sight->heights[0], sight->heights[1], t) - sight->spare,
             ground = tile->height[i];
      if (aside >= reach || ground <= line)
        continue;
      /* The ground behind and beside an eye is in nobody's way. */
      double from_end = lw_min (t, 1 - t) * length;
      double out = lw_max (aside - HALF_WIDTH
                               - FLOOR_WIDTH * lw_ease (-0.2, 0.8, lw_noise (seed + 202, at, 170)),
                           0);
      double rough = 1 + 0.45 * lw_fractal (seed + 201, at, 90 + sight->depth, 3);
      double side = lw_min (0.05 + sight->depth / 170, STEEPEST_SIDE) * rough * out * out
                        / (out + 25) / (1 - lw_square (aside / reach))
                    + 0.1 * lw_square (lw_max (aside - HALF_WIDTH / 2 - 0.7 * from_end, 0))
                          / (1 + from_end / 10)
                    + 2 * lw_max (aside - from_end, 0) * lw_ease (HALF_WIDTH, 0, from_end);
      double over = ground - line - side;
      if (over <= 0)
        continue;
      /* Away from the line some of the old relief stays, and the cut's edge is rounded. */
      double kept = lw_ease (0, 0.6 * reach, out) * 0.35, soft = 0.08 * out;
      double cut = (1 - kept) * over * over / (over + soft);
      lw_constrain_sample (tile, i, lw_max (ground - cut, lw_min (ground, 0.3)));
      /* Streams cannot be let run across it at their old level. */
      if (!tile->bank && cut > 0.3)
        tile->guard[i] = 1;
    }
}

void
lw_sight_check (const LwSight *sight, const LwPlan *plan)
{
  const LwFeature *feature = sight->feature;
  LwSight now = *sight;
  now.heights[0] = eye_height (plan, feature, sight->from);
  now.heights[1] = eye_height (plan, feature, sight->to);
  double where = 0.5, above = worst_obstacle (&now, plan, &where);
  LwVec at = lw_between (sight->from, sight->to, where);
  if (!lw_box_holds (plan->land->box, sight->from) || !lw_box_holds (plan->land->box, sight->to))
    lw_problems_add (plan->problems, LW_CONFLICT, feature->id, NULL,
                     lw_box_nearest (plan->land->box, at),
                     _ ("This line of sight ends outside the world. Move it in."));
  else if (above > 0)
    {
      double eye = ceil (lw_get (&feature->settings, "eye") + above + 1.5);
      g_autofree char *label = g_strdup_printf (_ ("Raise the Eyes to %.0f m"), eye);
      lw_problems_add (
          plan->problems, LW_CONFLICT, feature->id, lw_plan_holder (plan, at, feature->id), at,
          _ ("The view is blocked by %.1f m here, by something that cannot give way."), above);
      if (eye <= lw_settings_find (&feature->settings, "eye")->max)
        lw_problems_offer (plan->problems, (LwFix){ label, LW_FIX_SET, feature->id, "eye", eye });
    }
  else if (sight->depth > sight->spare + 0.5)
    {
      double eye = ceil (lw_get (&feature->settings, "eye") + sight->depth);
      g_autofree char *label = g_strdup_printf (_ ("Raise the Eyes to %.0f m"), eye);
      lw_problems_add (plan->problems, LW_NOTE, feature->id, NULL, at,
                       _ ("The ground is lowered by up to %.0f m to keep this view."),
                       sight->depth);
      if (eye <= lw_settings_find (&feature->settings, "eye")->max)
        lw_problems_offer (plan->problems, (LwFix){ label, LW_FIX_SET, feature->id, "eye", eye });
    }
}
