/* Finds the placed objects and entrances that no longer make sense. They stay all the same. */
#include "agents/edits/objects.h"
#include "agents/offers.h"
#include "agents/play/entrances.h"

#define FARTHEST_MOVE 900.0 /* metres */

typedef struct
{
  const char *message, *other;
} Misfit;

/* It has no height, and so is in no line of sight. */
static gboolean
is_entrance (const LwFeature *feature)
{
  return feature->kind == &lw_kind_dungeon;
}

static Misfit
find_misfit (const LwPlan *plan, const LwFeature *object, LwVec shift, double room)
{
  LwVec at = lw_add (lw_points (object->points)[0], shift);
  gboolean entrance = is_entrance (object);
  g_autoptr (LwLine) outline = entrance ? NULL : lw_object_outline (object);
  const LwSettings *settings = &object->settings;
  double top =
      entrance ? -INFINITY
               : lw_plan_height_at (plan, at)
                     + lw_get (settings, "scale") * (outline ? lw_get (settings, "height") : 10);
  guint corners = outline ? outline->len : 0;
  for (guint n = 0; n <= 2 * corners; n++)
    {
      const LwVec *p = outline ? lw_points (outline) : NULL;
      LwVec point =
          n == 2 * corners
              ? at
              : lw_add (lw_between (p[n / 2], p[(n / 2 + 1) % corners], n % 2 / 2.0), shift);
      LwProbe ground = lw_probe (plan, point);
      if (!lw_box_holds (plan->land->box, point))
        return (Misfit){ entrance ? _ ("This entrance lies outside the world.")
                                  : _ ("This object lies outside the world.") };
      if (ground.bank < room && (room > 0 || ground.height < ground.water))
        return (Misfit){ entrance ? _ ("This entrance lies under water.")
                                  : _ ("This object stands in the water."),
                         lw_plan_holder (plan, point, object->id) };
      const LwClaim *road =
          lw_claims_nearest (plan->claims, LW_USE_ROAD, LW_MEET_JUNCTION, point, room);
      if (road && road->earthwork != LW_EARTH_BURIED
          && (road->use == LW_USE_ROAD || lw_world_find (plan->world, road->source, NULL)))
        return (Misfit){ entrance
                             ? _ ("This entrance lies on a road, which could not go round it.")
                             : _ ("This object stands on a road, which could not go round it."),
                         road->source };
      const LwClaim *view =
          lw_claims_nearest (plan->claims, LW_USE_BUILDING, LW_MEET_DUCK, point, room - 3);
      if (view && top > lw_claim_height (view, point))
        return (Misfit){ _ ("This object stands in a line of sight."), view->source };
    }
  return (Misfit){ NULL };
}

static void
offer_move (LwPlan *plan, const LwFeature *object)
{
  for (int ring = 1; 3 * ring * ring < FARTHEST_MOVE; ring++)
    for (int k = 0; k < 12; k++)
      {
        LwVec shift = lw_scale (lw_heading (k * LW_TURN / 12), 3 * ring * ring + 2);
        shift = (LwVec){ round (shift.x), round (shift.y) };
        if (find_misfit (plan, object, shift, is_entrance (object) ? 2 * LW_FORECOURT : 5).message)
          continue;
        g_autofree char *label =
            g_strdup_printf (_ ("Move It %.0f m, to Free Ground"), lw_length (shift));
        lw_problems_offer (plan->problems, (LwFix){ label, LW_FIX_SHIFT, object->id, .to = shift });
        return;
      }
}

gboolean
lw_check_place (LwPlan *plan, const LwFeature *feature)
{
  LwVec at = lw_points (feature->points)[0];
  Misfit misfit = find_misfit (plan, feature, (LwVec){ 0, 0 }, 0);
  if (!misfit.message)
    return TRUE;
  lw_problems_add (plan->problems, LW_CONFLICT, feature->id, misfit.other, at, "%s",
                   misfit.message);
  if (lw_box_holds (plan->land->box, at))
    offer_move (plan, feature);
  else
    lw_offer_move_in (plan->problems, feature, plan->land->box);
  lw_offer_deletion (plan->problems, feature->id);
  return FALSE;
}

static void
check_object (LwPlan *plan, const LwFeature *object)
{
  LwVec at = lw_points (object->points)[0];
  LwObjectKind kind = lw_get_int (&object->settings, "kind");
  const char *species = lw_get_text (&object->settings, "species");
  const LwPlant *plant = lw_woods_plant (plan->woods, species);
  /* A marker may well be meant for a road, or for a boat. */
  if (kind != LW_OBJECT_MARKER || !lw_box_holds (plan->land->box, at))
    lw_check_place (plan, object);
  if (kind == LW_OBJECT_TREE
      && (!plant || (*species && !g_str_equal (species, plant->species->id))))
    lw_problems_add (
        plan->problems, LW_CONFLICT, object->id, NULL, at,
        _ ("No species “%s” grows in this world, so this tree is not as it was placed."), species);
}

void
lw_check_objects (LwPlan *plan)
{
  LW_FOR_EACH (const LwFeature, object, plan->objects)
    check_object (plan, object);
  LW_FOR_EACH (const LwLayer, layer, plan->world->layers)
    LW_FOR_EACH (const LwFeature, edit, layer->features)
      {
        const char *leader = lw_settings_find (&edit->settings, "follows")
                                 ? lw_get_text (&edit->settings, "follows")
                                 : "";
        if (*leader && lw_get_int (&layer->settings, "enabled")
            && !lw_world_find (plan->world, leader, NULL))
          lw_problems_add (
              plan->problems, LW_NOTE, edit->id, NULL, lw_feature_middle (edit),
              _ ("This edit follows “%s”, which is not in the world, so it stays where it is."),
              leader);
      }
}
