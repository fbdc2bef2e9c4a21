/* The plan's side of claims: making them, and asking whose a place is. */
#include "agents/plan.h"

#define NEAR 12.0 /* metres from a feature within which it counts as having the ground */

void
lw_plan_claim (LwPlan *plan, const GArray *claims, LwHash look)
{
  for (guint n = 0; n < claims->len; n++)
    {
      const LwClaim *claim = &g_array_index (claims, LwClaim, n);
      LwHash hash =
          lw_hash (lw_hash (lw_hash_text (look, claim->source), claim->use), claim->earthwork);
      hash = lw_hash_point (lw_hash_point (hash, claim->from), claim->to);
      hash = lw_hash_point (lw_hash_point (hash, (LwVec){ claim->heights[0], claim->heights[1] }),
                            (LwVec){ claim->radius, claim->reach });
      for (guint i = 0; claim->outline && i < claim->outline->len; i++)
        hash = lw_hash_point (hash, lw_points (claim->outline)[i]);
      lw_marks_add (plan->marks, lw_box_grow (lw_claim_box (claim), claim->reach), hash);
      lw_claims_add (plan->claims, *claim);
    }
}

const char *
lw_plan_guardian (const LwPlan *plan, LwVec at)
{
  const char *stroke = lw_strokes_guardian (plan->strokes, at);
  const LwClaim *flat = lw_claims_nearest (plan->claims, LW_USE_ROAD, LW_MEET_LIE, at, NEAR);
  return stroke ? stroke : flat ? flat->source : NULL;
}

const char *
lw_plan_holder (const LwPlan *plan, LwVec at, const char *other_than)
{
  const LwWaters *waters = plan->land->waters;
  const char *stroke = lw_strokes_guardian (plan->strokes, at);
  int lake = lw_waters_lake_at (waters, at, -NEAR);
  LwEnd river = lw_waters_river_near (waters, at, NEAR);
  if (stroke || lake >= 0)
    return stroke ? stroke : lw_waters_lake (waters, (guint) lake)->source;
  if (river.kind == LW_END_RIVER)
    return lw_waters_reach (waters, river.index)->source;
  g_autoptr (GPtrArray) near = lw_claims_near (plan->claims, lw_box_around (at, at, NEAR));
  LW_FOR_EACH (const LwClaim, claim, near)
    if (g_strcmp0 (claim->source, other_than) != 0 && lw_claim_distance (claim, at) < NEAR)
      return claim->source;
  return NULL;
}
