#include "app/editor/regions/rerolling.h"

#include "agents/edits/adopting.h"

#define LONGEST_SEED 1000000
#define MARGIN 0.04       /* of the pictures' width, on each side */
#define LEAST_MARGIN 20.0 /* metres */

const LwParam *
lw_reroll_switch (guint bit)
{
  for (const LwParam *param = lw_kind_reroll.params; param->name; param++)
    if (param->type == LW_SWITCH && bit-- == 0)
      return param;
  return NULL;
}

guint
lw_reroll_everything (void)
{
  guint layers = 0;
  for (guint bit = 0; lw_reroll_switch (bit); bit++)
    layers |= 1U << bit;
  return layers;
}

gboolean
lw_can_reroll (const LwFeature *feature)
{
  const LwKind *kind = feature->kind;
  const guint scattering = 1 << LW_ROUGHEN | 1 << LW_PLANT;
  if (kind == &lw_kind_stroke)
    return (scattering >> lw_get_int (&feature->settings, "tool") & 1) != 0;
  return !kind->is_baked && kind != &lw_kind_object && kind != &lw_kind_clear && !kind->parts
         && kind != &lw_kind_street && kind != &lw_kind_constraint && kind != &lw_kind_picture;
}

static guint
layers_of (const LwFeature *reroll)
{
  guint layers = 0;
  for (guint bit = 0; lw_reroll_switch (bit); bit++)
    layers |= (guint) lw_get_int (&reroll->settings, lw_reroll_switch (bit)->name) << bit;
  return layers ? layers : lw_reroll_everything ();
}

LwRerolling *
lw_rerolling_new (LwSession *session, const LwFeature *subject)
{
  LwRerolling *self = g_new0 (LwRerolling, 1);
  *self = (LwRerolling){ g_object_ref (session), lw_world_ref (lw_session_world (session)) };
  if (subject->kind == &lw_kind_reroll)
    self->region = lw_feature_ref (subject);
  else if (lw_feature_is_outline (subject))
    self->region = lw_reroll_of_district (subject->points);
  if (subject->kind == &lw_kind_reroll || subject->kind == &lw_kind_district)
    self->layers = layers_of (self->region);
  else
    self->feature = lw_feature_ref (subject);
  if (!subject->id)
    g_ptr_array_add (session->pending, lw_feature_ref (self->region));
  return self;
}

void
lw_rerolling_free (LwRerolling *self)
{
  g_ptr_array_remove (self->session->pending, self->region);
  g_object_unref (self->session);
  lw_world_unref (self->base);
  g_clear_pointer (&self->applied, lw_world_unref);
  g_clear_pointer (&self->feature, lw_feature_unref);
  g_clear_pointer (&self->region, lw_feature_unref);
  g_clear_pointer (&self->worlds, g_ptr_array_unref);
  g_free (self);
}

/* The feature of a copy of the world whose seed is to change, or NULL. */
static LwFeature *
seeded_in (const LwRerolling *self, LwWorld *world)
{
  const LwFeature *subject = self->layers ? self->region : self->feature;
  guint layer = 0;
  if (subject->id && lw_world_find (world, subject->id, &layer))
    return lw_session_may_edit (self->session, layer) ? lw_world_edit_feature (world, subject->id)
                                                      : NULL;
  LwFeature *added = lw_feature_copy (subject);
  return lw_session_put (self->session, world, added) >= 0 ? added : NULL;
}

gboolean
lw_rerolling_deal (LwRerolling *self)
{
  g_clear_pointer (&self->worlds, g_ptr_array_unref);
  self->worlds = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_world_unref);
  g_ptr_array_add (self->worlds, lw_world_ref (self->base));
  int jump = g_random_int_range (1, LONGEST_SEED - LW_ALTERNATIVES);
  for (int n = 0; n < LW_ALTERNATIVES; n++)
    {
      LwWorld *world = lw_world_copy (self->base);
      g_ptr_array_add (self->worlds, world);
      LwFeature *seeded = seeded_in (self, world);
      if (!seeded)
        return FALSE;
      LwSettings *settings = &seeded->settings;
      lw_set (settings, "seed", fmod (lw_get (settings, "seed") + jump + n, LONGEST_SEED));
      for (guint bit = 0; self->layers && lw_reroll_switch (bit); bit++)
        lw_set (settings, lw_reroll_switch (bit)->name,
                self->layers >> bit & 1 ? LW_AUTOMATIC : FALSE);
    }
  return TRUE;
}

gboolean
lw_rerolling_is_current (const LwRerolling *self)
{
  const LwWorld *world = lw_session_world (self->session);
  return world == self->base || world == self->applied;
}

void
lw_rerolling_apply (LwRerolling *self, guint index)
{
  LwSession *session = self->session;
  gboolean replaces = lw_session_world (session) != self->base;
  if (index == 0)
    {
      if (replaces)
        lw_session_travel (session, lw_history_undo);
      return;
    }
  if (replaces)
    lw_history_undo (session->history);
  /* The history changes what it is given, and a worker may be reading the alternative. */
  LwWorld *world = lw_world_copy (self->worlds->pdata[index]);
  g_clear_pointer (&self->applied, lw_world_unref);
  self->applied = lw_world_ref (world);
  lw_session_commit (session, _ ("Reroll"), NULL, world);
}

LwBox
lw_rerolling_box (const LwRerolling *self)
{
  const LwFeature *subject = self->feature ? self->feature : self->region;
  LwBox box = lw_line_box (subject->points);
  double reach = lw_feature_radius (subject) + MARGIN * lw_max (box.x1 - box.x0, box.y1 - box.y0);
  if (subject->kind == &lw_kind_mountains)
    reach +=
        lw_max (box.x1 - box.x0, box.y1 - box.y0) / 4 + 2 * lw_get (&subject->settings, "peak");
  return lw_box_grow (box, lw_max (reach, LEAST_MARGIN));
}
