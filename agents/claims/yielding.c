#include "agents/claims/yielding.h"

#include "layers/each.h"

/* A convex shape that holds the claim. Of an outline that is not convex, such as a park's, it is
 * only the side nearest to the plot. */
static LwConvex
obstacle_of (const LwClaim *claim, double verge, LwVec near)
{
  if (!claim->outline)
    return lw_convex_rectangle (
        lw_between (claim->from, claim->to, 0.5), lw_unit (lw_sub (claim->to, claim->from)),
        lw_distance (claim->from, claim->to) + 2 * claim->radius, 2 * (claim->radius + verge));
  const LwVec *p = lw_points (claim->outline);
  if (claim->use == LW_USE_PARK)
    {
      guint side = lw_line_nearest (claim->outline, TRUE, near).segment;
      LwVec a = p[side], b = p[(side + 1) % claim->outline->len];
      return lw_convex_rectangle (lw_between (a, b, 0.5), lw_unit (lw_sub (b, a)),
                                  lw_distance (a, b), 0.2);
    }
  LwConvex shape = { (int) MIN (claim->outline->len, LW_CONVEX_CORNERS) };
  memcpy (shape.p, p, shape.count * sizeof *p);
  return shape;
}

LwConvex
lw_yield_to_claims (const LwConvex *plot, LwUse use, const LwClaims *claims, double verge)
{
  LwConvex left = *plot;
  LwBox box = lw_box_grow (lw_convex_box (plot), verge + 4);
  g_autoptr (GPtrArray) near = lw_claims_near (claims, box);
  LW_FOR_EACH (const LwClaim, claim, near)
    {
      if (left.count == 0 || lw_meeting (use, claim->use) != LW_MEET_CONFLICT
          || claim->earthwork == LW_EARTH_BURIED || !lw_boxes_touch (box, lw_claim_box (claim)))
        continue;
      LwConvex obstacle = obstacle_of (claim, verge, lw_convex_middle (&left));
      left = lw_convex_avoid (&left, &obstacle);
      if (claim->use == LW_USE_PARK && left.count > 0
          && lw_claim_distance (claim, lw_convex_middle (&left)) < 0)
        left.count = 0;
    }
  return left;
}
