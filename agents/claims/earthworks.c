#include "agents/claims/earthworks.h"

#include "layers/each.h"

#define CUTTING_SLOPE 0.85
#define BANK_SLOPE 0.6
#define SHOULDER 0.8 /* metres beside a claim that are as level as it is */
#define ROUNDING 1.2 /* metres beyond that, over which its edge is rounded off */
#define RIM 11.0     /* metres round a lake */
#define ABUTMENT 1.5 /* metres from water in which a fill dies out */

/* Each claim gives a ceiling and a floor for the ground beside it, and a height for its own. */
typedef struct
{
  float ceiling, floor;
  float core, held; /* 0..1 */
  double sum, weight;
} Demand;

/* Where several pieces of a road hold a point, the one whose middle line is nearest has most say.
 * Past its ends a piece keeps its grade, or a steep road would be a flight of steps. */
static double
measure (const LwClaim *claim, LwVec at, double *height, double *weight)
{
  if (claim->outline)
    {
      double distance = lw_claim_distance (claim, at);
      *height = claim->heights[0];
      *weight = 1 / lw_square (lw_max (distance, 0) + 0.01);
      return distance + SHOULDER / 2;
    }
  LwVec along = lw_sub (claim->to, claim->from);
  double squared = lw_max (lw_dot (along, along), 0.01),
         t = lw_dot (lw_sub (at, claim->from), along) / squared;
  double distance = lw_distance (at, lw_step (claim->from, along, lw_clamp (t, 0, 1)));
  *height = lw_mix (claim->heights[0], claim->heights[1], lw_clamp (t, -1, 2));
  *weight = 1 / lw_square (lw_square (distance * distance + 0.2));
  return distance - claim->radius;
}

static void
add_claim (const LwClaim *claim, const LwTile *tile, Demand *demands)
{
  const LwWindow *window = &tile->window;
  LwSpan span = lw_window_span (window, lw_box_grow (lw_claim_box (claim), claim->reach));
  LW_FOR_SPAN (span, col, row)
    {
      double height = 0, weight = 0,
             out = measure (claim, lw_window_position (window, col, row), &height, &weight);
      if (out >= claim->reach)
        continue;
      gsize i = lw_window_index (window, col, row);
      Demand *demand = &demands[i];
      /* A slope steepens as it goes, so it meets even a mountainside within its reach. */
      double run = lw_max (out - SHOULDER, 0) / (1 - lw_square (lw_max (out, 0) / claim->reach));
      double ground = tile->height[i], floor = height - BANK_SLOPE * run;
      double fills = claim->earthwork == LW_EARTH_CUT    ? 0
                     : claim->earthwork == LW_EARTH_FORD ? 1
                                                         : lw_ease (0, ABUTMENT, tile->bank[i]);
      demand->ceiling = (float) lw_min (demand->ceiling, height + CUTTING_SLOPE * run);
      if (floor > ground && fills > 0)
        demand->floor = (float) lw_max (demand->floor, lw_mix (ground, floor, fills));
      double core = lw_ease (SHOULDER + ROUNDING, SHOULDER, out);
      if (core == 0)
        continue;
      demand->core = (float) lw_max (demand->core, core);
      demand->held = (float) lw_max (demand->held, lw_ease (SHOULDER, 0.2, out));
      demand->sum += core * weight * (height > ground ? lw_mix (ground, height, fills) : height);
      demand->weight += core * weight;
    }
}

static void
settle (LwTile *tile, gsize i, Demand *demand, float *held)
{
  double ground = tile->height[i], height = demand->floor > demand->ceiling
                                                ? (demand->floor + demand->ceiling) / 2
                                                : lw_clamp (ground, demand->floor, demand->ceiling);
  if (demand->weight > 0)
    height = lw_mix (height, demand->sum / demand->weight, demand->core);
  /* A cutting leaves a river its banks, and a lake its rim. */
  double kept = lw_ease (2 * ABUTMENT, ABUTMENT, tile->bank[i]), level = tile->water[i] - 0.2;
  if (isinf (tile->breadth[i]) && tile->water[i] > 0 && demand->core < 1)
    {
      kept = lw_max (kept, lw_ease (2 * RIM, RIM, tile->bank[i]) * (1 - demand->core));
      level = tile->water[i] + 0.1;
    }
  if (kept > 0 && height < ground)
    height = lw_mix (height, lw_max (height, lw_min (ground, level)), kept);
  tile->height[i] = (float) lw_mix (height, ground, lw_max (tile->guard[i], *held));
  *held = MAX (*held, demand->held);
}

/* Ways first and then buildings, which leave the ways' own ground alone. Last come the buildings
 * that the designer placed, which nothing but a stroke holds back. */
void
lw_dig_earthworks (const LwClaims *claims, LwTile *tile)
{
  g_autoptr (GPtrArray) near = lw_claims_near (claims, lw_window_box (&tile->window));
  if (near->len == 0)
    return;
  gsize count = lw_window_count (&tile->window);
  g_autofree Demand *demands = g_new0 (Demand, count);
  g_autofree float *held = g_new0 (float, count);
  for (gsize i = 0; i < count && tile->tints; i++)
    held[i] = (float) tile->tints[i].locked;
  for (int pass = 0; pass < 3; pass++)
    {
      gboolean any = FALSE;
      LW_FOR_EACH (const LwClaim, claim, near)
        {
          if (claim->earthwork == LW_EARTH_NONE || claim->earthwork == LW_EARTH_BURIED
              || (claim->use == LW_USE_EDIT ? 2 : claim->use == LW_USE_BUILDING) != pass)
            continue;
          for (gsize i = 0; i < count && !any; i++)
            demands[i] = (Demand){ INFINITY, -INFINITY };
          add_claim (claim, tile, demands);
          any = TRUE;
        }
      for (gsize i = 0; i < count && any; i++)
        {
          /* Only under its own roof does a placed building take ground that is held. */
          if (pass == 2)
            held[i] *= 1 - demands[i].core;
          if (demands[i].ceiling < INFINITY)
            settle (tile, i, &demands[i], &held[i]);
        }
    }
}
