/* The window's commands for hand edits: pin, reroll, lock and unlock, and their overlay. */
#include "app/editor/regions/rerolling.h"
#include "app/editor/window-private.h"

/* The selected feature, or what the selected generated thing would be. */
static const LwFeature *
subject_of (LwSession *session)
{
  return session->picked ? session->picked->feature : lw_session_selection (session);
}

static void
on_pin (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_session_settle_pick (LW_EDITOR (data)->session, TRUE);
}
static void
on_reroll (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_reroll_strip_open (LW_EDITOR (data)->strip, subject_of (LW_EDITOR (data)->session));
}
static void
on_lock (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_locking_add (LW_EDITOR (data)->locking, subject_of (LW_EDITOR (data)->session)->points);
}
static void
on_unlock (GSimpleAction *action, GVariant *none, gpointer data)
{
  lw_session_delete_selection (LW_EDITOR (data)->session);
}

static void
on_edits (GSimpleAction *action, GVariant *show, gpointer data)
{
  g_simple_action_set_state (action, show);
  lw_session_show_edits (LW_EDITOR (data)->session, g_variant_get_boolean (show));
}

static void
on_lassoed (LwEditor *self, const LwFeature *region)
{
  if (region->kind->is_baked)
    lw_locking_add (self->locking, region->points);
  else
    lw_reroll_strip_open (self->strip, region);
}

static void
enable (LwEditor *self, const char *action, gboolean on)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), action)), on);
}

static void
on_changed (LwEditor *self)
{
  const LwPick *picked = self->session->picked;
  const LwFeature *subject = subject_of (self->session);
  enable (self, "pin", picked != NULL);
  enable (self, "reroll",
          picked ? picked->kind == LW_PICK_DISTRICT : subject && lw_can_reroll (subject));
  enable (self, "lock", subject && lw_feature_is_outline (subject) && !subject->kind->is_baked);
  enable (self, "unlock", subject && subject->kind->is_baked);
}

/* Before the tool hears of them. Escape closes the strip, and Enter pins. */
static gboolean
on_map_key (LwEditor *self, guint key)
{
  if (key == GDK_KEY_Escape && gtk_widget_get_visible (GTK_WIDGET (self->strip)))
    lw_reroll_strip_close (self->strip);
  else if ((key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) && self->session->picked)
    lw_session_settle_pick (self->session, TRUE);
  else
    return FALSE;
  return TRUE;
}

void
lw_editor_add_edit_actions (LwEditor *self)
{
  static const GActionEntry entries[] = {
    { "pin", on_pin },
    { "reroll", on_reroll },
    { "lock", on_lock },
    { "unlock", on_unlock },
    { "edits", NULL, NULL, "false", on_edits },
  };
  GtkEventController *keys = gtk_event_controller_key_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  self->locking = lw_locking_new (self->session);
  self->strip = lw_reroll_strip_new (self->session, self->map);
  gtk_overlay_add_overlay (GTK_OVERLAY (gtk_widget_get_parent (GTK_WIDGET (self->map))),
                           GTK_WIDGET (self->strip));
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self->map), keys);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_map_key), self);
  g_signal_connect_swapped (self->session, "lassoed", G_CALLBACK (on_lassoed), self);
  g_signal_connect_swapped (self->session, "changed", G_CALLBACK (on_changed), self);
}
