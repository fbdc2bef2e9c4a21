#include "agents/constraints/constraints.h"

#include "agents/plan.h"

#define RIM 13.0 /* metres round water */
#define RIM_SLOPE 0.4
#define FREEBOARD 0.3

static void
claim (LwPlan *plan, const GArray *claims, LwBox reach, LwHash hash)
{
  lw_plan_claim (plan, claims, hash);
  lw_marks_add (plan->marks, reach, hash);
  plan->constraints->hash = lw_hash (plan->constraints->hash, hash);
}

static void
lay_flat (const LwRun *run, LwPlan *plan, const LwFeature *feature)
{
  LwFlat *flat = lw_flat_new (run, plan, feature);
  if (!flat)
    {
      lw_problems_add (plan->problems, LW_CONFLICT, feature->id, NULL, lw_feature_middle (feature),
                       _ ("This area has no dry ground in the world. Move it."));
      lw_problems_offer (plan->problems, (LwFix){ _ ("Delete It"), LW_FIX_DELETE, feature->id });
      return;
    }
  LwBox reach = lw_grid_box (flat->height);
  g_autoptr (GArray) claims = g_array_new (FALSE, FALSE, sizeof (LwClaim));
  g_array_append_vals (claims, &(LwClaim){ LW_USE_FLAT, feature->id, .outline = feature->points },
                       1);
  g_ptr_array_add (plan->constraints->flats, flat);
  claim (plan, claims, reach,
         lw_hash (lw_hash (lw_feature_hash (feature), plan->constraints->flats->len),
                  lw_marks_within (plan->marks, reach)));
}

/* Flat areas come first, since an eye may stand on one. */
void
lw_lay_constraints (const LwRun *run, LwPlan *plan)
{
  g_autoptr (GPtrArray) features = lw_world_collect (run->world, &lw_kind_constraint);
  g_autoptr (GPtrArray) sights = g_ptr_array_new ();
  plan->constraints = g_new (LwConstraints, 1);
  *plan->constraints =
      (LwConstraints){ g_ptr_array_new_with_free_func (g_free),
                       g_ptr_array_new_with_free_func ((GDestroyNotify) lw_flat_free), 0 };
  for (guint n = features->len; n > 0; n--)
    if (lw_get_int (&((const LwFeature *) features->pdata[n - 1])->settings, "type") == LW_FLAT)
      lay_flat (run, plan, features->pdata[n - 1]);
  /* All the eyes stand on the ground as it is before any view is cut. */
  LW_FOR_EACH (const LwFeature, feature, features)
    for (guint i = 0; i + 1 < feature->points->len
                      && lw_get_int (&feature->settings, "type") == LW_LINE_OF_SIGHT;
         i++)
      g_ptr_array_add (sights, lw_sight_new (plan, feature, i));
  LW_FOR_EACH (LwSight, sight, sights)
    {
      g_autoptr (GArray) claims = g_array_new (FALSE, FALSE, sizeof (LwClaim));
      LwHash hash = lw_hash_point (lw_hash_number (lw_feature_hash (sight->feature), sight->depth),
                                   (LwVec){ sight->heights[0], sight->heights[1] });
      lw_sight_claim (sight, claims);
      g_ptr_array_add (plan->constraints->sights, sight);
      claim (plan, claims, sight->reach, hash);
    }
}

void
lw_constraints_free (LwConstraints *constraints)
{
  g_ptr_array_unref (constraints->sights);
  g_ptr_array_unref (constraints->flats);
  g_free (constraints);
}

void
lw_constrain_sample (LwTile *tile, gsize i, double wanted)
{
  double ground = tile->height[i], share = 1 - tile->guard[i];
  if (tile->bank && !isnan (tile->water[i]) && tile->bank[i] < LW_BANK_REACH)
    {
      double past = lw_max (tile->bank[i] - RIM, 0),
             fall = RIM_SLOPE * past / (1 - past / (LW_BANK_REACH - RIM));
      wanted = lw_max (wanted, lw_min (ground, tile->water[i] + FREEBOARD - fall));
      share *= lw_ease (1, 9, tile->bank[i]);
    }
  tile->height[i] = (float) lw_mix (ground, wanted, share);
}

void
lw_constraints_shape (const LwConstraints *constraints, LwHash seed, LwTile *tile)
{
  LW_FOR_EACH (const LwFlat, flat, constraints->flats)
    lw_flat_shape (flat, tile);
  LW_FOR_EACH (const LwSight, sight, constraints->sights)
    lw_sight_shape (sight, seed, tile);
}

void
lw_check_constraints (const LwRun *run, LwPlan *plan)
{
  LW_FOR_EACH (const LwFlat, flat, plan->constraints->flats)
    lw_flat_check (flat, run, plan);
  LW_FOR_EACH (const LwSight, sight, plan->constraints->sights)
    lw_sight_check (sight, plan);
}
