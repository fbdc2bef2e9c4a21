/* Piers stand out from a harbour's shore, wherever a street comes near it. */
#include "agents/plan.h"
#include "agents/towns/site.h"

#define APART 34.0 /* metres */
#define FROM_STREET 45.0
#define SHORTEST 8.0
#define DECK 1.2 /* above the water */

static gboolean
has_room (const LwSite *site, const LwTown *town, LwVec from, LwVec to)
{
  for (guint n = 0; n < town->piers->len; n++)
    {
      const LwPier *other = &g_array_index (town->piers, LwPier, n);
      if (lw_distance (other->from, from) < APART || lw_distance (other->to, to) < 0.6 * APART)
        return FALSE;
    }
  const LwClaim *bridge =
      lw_claims_nearest (site->claims, LW_USE_STREET, LW_MEET_JUNCTION, to, APART);
  return (!bridge || bridge->earthwork != LW_EARTH_CUT)
         && !lw_claims_spot (site->claims, LW_USE_TREE, from, 3, -INFINITY).blocker;
}

void
lw_build_piers (const LwSite *site, LwTown *town)
{
  g_autoptr (LwGrid) shore = lw_grid_blur (site->dry, 8);
  LW_FOR_CELLS (site->dry, i)
    {
      LwVec at = lw_grid_position_of (site->dry, i);
      if (site->dry->v[i] < 2 || site->dry->v[i] > 4 || site->zones->v[i] < 0
          || lw_site_district (site, at) != LW_HARBOUR)
        continue;
      LwVec out = lw_unit (lw_scale (lw_grid_slope (shore, at), -1));
      double wanted = lw_mix (22, 48, lw_random (lw_hash_point (site->seed, at), 0))
                      * lw_min (0.4 + site->girth / 400, 1),
             length = 4;
      /* It leaves the middle of a river free. */
      while (length < wanted
             && lw_grid_at (site->dry, lw_step (at, out, length + 6)) < -0.6 * length)
        length += 1;
      LwPier pier = { at, lw_step (at, out, length), length > 25 ? 4.5 : 3,
                      site->ground->level->v[i] + DECK };
      if (length < SHORTEST || site->ground->height->v[i] > pier.height + 3
          || lw_grid_at (site->inside, pier.to) < -50
          || !lw_claims_nearest (site->claims, LW_USE_STREET, LW_MEET_JUNCTION, at, FROM_STREET)
          || !has_room (site, town, pier.from, pier.to)
          || lw_claims_spot (site->plan->edits, LW_USE_BUILDING, at, pier.width, 0).blocker)
        continue;
      g_array_append_val (town->piers, pier);
      lw_site_claim (
          site, town,
          (LwClaim){
              .use = LW_USE_YARD, .from = pier.from, .to = pier.to, .radius = pier.width / 2 });
    }
}
