#include "agents/edits/objects.h"

#include "agents/locks/lock.h"

#define TRUNK 1.4  /* metres round a placed tree or marker that are its own */
#define SHOWS 60.0 /* metres round an object of the usual size in which it may show on the map */
#define APRON 4.0
#define AT_THE_EDGE 1e-6

#define STANDING                                                                                   \
  (1U << LW_USE_STREET | 1U << LW_USE_BUILDING | 1U << LW_USE_FIELD | 1U << LW_USE_TREE)

static void
claim_clear (LwPlan *plan, const LwFeature *clear)
{
  static const guint bars[] = {
    [LW_CLEAR_ALL] = STANDING | 1U << LW_USE_GARDEN, [LW_CLEAR_TREES] = 1U << LW_USE_TREE,
    [LW_CLEAR_BUILDINGS] = 1U << LW_USE_BUILDING,    [LW_CLEAR_STREETS] = 1U << LW_USE_STREET,
    [LW_CLEAR_FIELDS] = 1U << LW_USE_FIELD,          [LW_CLEAR_BRIDGES] = 1U << LW_USE_BRIDGE,
    [LW_CLEAR_STREAMS] = 1U << LW_USE_STREAM,
  };
  lw_claims_add (plan->edits, (LwClaim){ LW_USE_EDIT, clear->id, .outline = clear->points,
                                         .bars = bars[lw_get_int (&clear->settings, "of")],
                                         .margin = AT_THE_EDGE });
  lw_marks_add (plan->marks, lw_line_box (clear->points), lw_feature_hash (clear));
}

void
lw_claim_edits (const LwRun *run, LwPlan *plan)
{
  g_autoptr (GPtrArray) clears = lw_world_collect (run->world, &lw_kind_clear);
  plan->edits = lw_claims_new (run->box);
  plan->objects = lw_world_collect (run->world, &lw_kind_object);
  plan->placed = lw_town_new (NULL, run->box);
  LW_FOR_EACH (const LwFeature, clear, clears)
    claim_clear (plan, clear);
  LW_FOR_EACH (const LwFeature, object, plan->objects)
    {
      LwVec at = lw_points (object->points)[0];
      LwClaim claim = { LW_USE_EDIT,
                        object->id,
                        at,
                        at,
                        TRUNK,
                        .bars = STANDING | 1U << LW_USE_ROAD | 1U << LW_USE_STREAM,
                        .margin = TRUNK };
      LwBuilding building;
      if (lw_object_to_building (object, &building))
        {
          claim.outline = building.outline;
          claim.margin = 0;
          lw_town_add_building (plan->placed, building);
        }
      else
        claim.bars &= ~(1U << LW_USE_FIELD);
      lw_claims_add (plan->edits, claim);
      double shows =
          SHOWS * lw_get (&object->settings, "scale") + (claim.outline ? building.height : 0);
      lw_marks_add (plan->marks, lw_box_grow (lw_claim_box (&claim), shows),
                    lw_feature_hash (object));
    }
}

static gboolean
is_baked (const LwPlan *plan, const char *id)
{
  g_autofree char *name = lw_lock_name_object (lw_world_find (plan->world, id, NULL));
  LW_FOR_EACH (const LwLock, lock, plan->locks)
    if (g_hash_table_contains (lock->edits, name))
      return TRUE;
  return FALSE;
}

void
lw_place_objects (LwPlan *plan)
{
  LwTown *placed = plan->placed;
  for (guint n = 0; n < placed->buildings->len; n++)
    {
      LwBuilding *building = &g_array_index (placed->buildings, LwBuilding, n);
      double uneven = 0;
      building->floor = lw_plan_height_at (plan, lw_convex_middle (&building->body));
      for (guint i = 0; i < building->outline->len; i++)
        uneven = lw_max (uneven, fabs (lw_plan_height_at (plan, lw_points (building->outline)[i])
                                       - building->floor));
      /* A lock holds the ground against its older buildings, which have had their way already. */
      LwClaim claim = { plan->locks->len && is_baked (plan, building->object) ? LW_USE_BUILDING
                                                                              : LW_USE_EDIT,
                        building->object,
                        .outline = building->outline,
                        .heights = { building->floor },
                        .earthwork = LW_EARTH_LEVEL,
                        .reach = lw_min (APRON + 3 * uneven, SHOWS) };
      g_array_append_val (placed->claims, claim);
    }
  lw_plan_claim (plan, placed->claims, 0);
  lw_claims_extend (plan->claims, plan->edits->list);
  g_ptr_array_add (plan->built, g_atomic_rc_box_acquire (placed));
}

void
lw_placed_trees (const LwPlan *plan, LwBox box, GArray *trees)
{
  LW_FOR_EACH (const LwFeature, object, plan->objects)
    {
      const LwSettings *settings = &object->settings;
      LwVec at = lw_points (object->points)[0];
      if (at.x < box.x0 || at.y < box.y0 || at.x >= box.x1 || at.y >= box.y1
          || lw_get_int (settings, "kind") != LW_OBJECT_TREE)
        continue;
      LwTree tree = { at,
                      lw_plan_height_at (plan, at),
                      lw_woods_plant (plan->woods, lw_get_text (settings, "species")),
                      .object = object->id,
                      .variant = lw_get_int (settings, "variant"),
                      .scale = lw_get (settings, "scale"),
                      .angle = lw_get (settings, "angle"),
                      .hash = lw_feature_seed (object, 0) };
      if (tree.plant)
        g_array_append_val (trees, tree);
    }
}
