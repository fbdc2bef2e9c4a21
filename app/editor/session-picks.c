/* The session's commands on a generated thing that is selected. */
#include "agents/edits/adopting.h"
#include "app/editor/session.h"

gboolean
lw_session_adopt (LwSession *self, const LwWorld *base, const LwPick *pick, const LwFeature *as,
                  const char *label, const char *gesture)
{
  g_autoptr (GPtrArray) features = lw_adopt (pick, as);
  g_autoptr (LwWorld) world = lw_world_copy (base);
  const LwFeature *last = NULL;
  LW_FOR_EACH (LwFeature, feature, features)
    {
      guint layer = 0, index = 0;
      const LwFeature *road =
          feature->kind == &lw_kind_road ? lw_world_find (world, feature->id, &layer) : NULL;
      last = feature;
      if (road ? !lw_session_may_edit (self, layer)
               : lw_session_put (self, world, lw_feature_ref (feature)) < 0)
        return FALSE;
      if (!road)
        continue;
      GPtrArray *held = lw_world_edit_layer (world, layer)->features;
      g_ptr_array_find (held, road, &index);
      lw_feature_unref (held->pdata[index]);
      held->pdata[index] = lw_feature_ref (feature);
    }
  /* Selected first, so that the inspector goes straight from the pick to what it has become. */
  g_free (self->selected);
  self->selected = as && last ? g_strdup (last->id) : NULL;
  if (self->selected)
    lw_world_find (world, self->selected, &self->layer);
  lw_session_commit (self, label, gesture, g_steal_pointer (&world));
  if (as && pick->kind == LW_PICK_BRIDGE)
    {
      g_autoptr (LwPick) bridge = lw_adopted_bridge (pick, as, last);
      lw_session_pick (self, bridge);
    }
  return TRUE;
}

void
lw_session_settle_pick (LwSession *self, gboolean keep)
{
  g_autoptr (LwPick) pick = self->picked ? lw_pick_ref (self->picked) : NULL;
  if (!pick)
    return;
  g_autofree char *label =
      g_strdup_printf (keep ? _ ("Pin %s") : _ ("Delete %s"), lw_pick_title (pick));
  lw_session_adopt (self, lw_session_world (self), pick, keep ? pick->feature : NULL, label, NULL);
}

const char *
lw_pick_title (const LwPick *pick)
{
  static const char *const titles[] = { N_ ("Tree"),   N_ ("Building"), N_ ("Street"),
                                        N_ ("Bridge"), N_ ("Stream"),   N_ ("District") };
  return _ (titles[pick->bridged ? LW_PICK_BRIDGE : pick->kind]);
}
