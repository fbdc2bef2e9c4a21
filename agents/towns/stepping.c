#include "agents/towns/stepping.h"

#define FROM_WATER 6.0 /* metres */
#define LONGEST_BRIDGE 150.0
#define SHORT_BRIDGE 44.0

gboolean
lw_is_easy (const LwSite *site, LwWayClass class, LwVec from, LwVec to)
{
  const LwGrid *height = site->ground->height;
  double climb = fabs (lw_grid_at (height, to) - lw_grid_at (height, from));
  LwVec aside = lw_scale (lw_left (lw_unit (lw_sub (to, from))), 6);
  double tilt =
      fabs (lw_grid_at (height, lw_add (to, aside)) - lw_grid_at (height, lw_sub (to, aside))) / 12;
  return climb <= lw_site_grade (site, class) * lw_distance (from, to) + 0.15
         && tilt < 0.4 + 2 * site->max_grade;
}

/* Whether the way crosses water, and by not much more than the water's width. */
static gboolean
is_square_across (const LwSite *site, LwVec from, LwVec to)
{
  int pieces = lw_ceil (lw_distance (from, to));
  double near_water = 0, wettest = lw_site_wettest (site, from, to);
  for (int n = 0; n < pieces; n++)
    near_water += lw_grid_at (site->dry, lw_between (from, to, (n + 0.5) / pieces)) < FROM_WATER;
  return wettest < 2
         && near_water < (site->style == LW_ORGANIC ? 1.12 : 1.3) * 2 * (FROM_WATER - wettest) + 3;
}

/* Looks for the far bank. Long bridges are dear, so they keep well apart. */
static gboolean
find_crossing (const LwSite *site, const LwNetwork *network, const LwBuilder *builder, LwVec way,
               LwVec *landing)
{
  LwVec from = builder->agent.position;
  for (int steps = 1; steps * LW_STREET_STEP <= LONGEST_BRIDGE; steps++)
    {
      double span = steps * LW_STREET_STEP;
      LwVec to = lw_step (from, way, span);
      if (lw_grid_at (site->dry, to) < FROM_WATER
          || (steps < 3 && lw_site_wettest (site, from, to) >= FROM_WATER))
        continue;
      double apart =
          (span > SHORT_BRIDGE ? 200 : 70) * (builder->class == LW_WAY_HIGH_STREET ? 0.55 : 1);
      *landing = to;
      return is_square_across (site, from, to) && lw_grid_at (site->open, to) > LW_STREET_STEP
             && lw_is_easy (site, LW_WAY_LANE, from, to)
             && lw_network_meet (network, builder->street, builder->node, to, 1).link == LW_NO_LINK
             && lw_grid_at (site->dry, lw_step (to, way, LW_STREET_STEP)) > FROM_WATER
             && !lw_network_has_bridge (network, lw_between (from, to, 0.5), apart);
    }
  return FALSE;
}

gboolean
lw_choose_step (const LwSite *site, const LwNetwork *network, const LwBuilder *builder, LwVec *to,
                gboolean *bridge)
{
  LwVec from = builder->agent.position, wished = lw_sub (*to, from), landing;
  int turns = builder->class == LW_WAY_STEPS                          ? 2
              : builder->free || builder->class == LW_WAY_HIGH_STREET ? 12
                                                                      : 6;
  for (int n = 0; n <= turns; n++)
    {
      int notches = (n + 1) / 2;
      LwVec step = lw_turn (wished, (n % 2 ? 14 : -14) * notches * LW_DEGREE), way = lw_unit (step);
      if (n > 0 && lw_dot (way, builder->agent.heading) < 0.55)
        continue;
      *to = lw_add (from, step);
      *bridge = lw_site_wettest (site, from, *to) < FROM_WATER;
      if (*bridge && find_crossing (site, network, builder, way, to))
        return TRUE;
      /* Turning along a bank before it is reached makes a quay, where a sharp turn could not. */
      LwVec ahead = lw_step (from, way, 1.8 * LW_STREET_STEP);
      gboolean heads_for_bank = n < turns && lw_grid_at (site->dry, ahead) < FROM_WATER;
      gboolean heads_for_park =
          builder->free
          && lw_grid_at (site->open, ahead) < lw_min (2, lw_grid_at (site->inside, ahead) - 4);
      if (!*bridge && !heads_for_park && lw_is_easy (site, builder->class, from, *to)
          && (!heads_for_bank || find_crossing (site, network, builder, way, &landing)))
        return TRUE;
    }
  return FALSE;
}
