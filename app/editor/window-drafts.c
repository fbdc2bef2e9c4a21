/* Keeps a draft of the window's unsaved work, and brings back one that a crash left. */
#include "app/editor/window-private.h"

static void
keep_draft (LwEditor *self)
{
  LwSession *session = self->session;
  const LwWorld *unsaved =
      lw_history_is_modified (session->history) ? lw_session_world (session) : NULL;
  if (!self->drafter || unsaved == self->drafted)
    return;
  g_clear_pointer (&self->drafted, lw_world_unref);
  if (!unsaved)
    {
      lw_drafter_forget (self->drafter);
      return;
    }
  g_autofree char *title = lw_session_title (session);
  self->drafted = lw_world_ref (unsaved);
  lw_drafter_keep (self->drafter, unsaved, title, session->path, session->stamp);
}

static void
on_trouble (const char *cause, gpointer data)
{
  LwEditor *self = data;
  g_autofree char *words =
      cause ? g_strdup_printf (
          _ ("No draft can be kept, so a crash would lose unsaved work. Save often.\n%s"), cause)
            : NULL;
  if (cause)
    gtk_label_set_text (self->trouble, words);
  gtk_widget_set_visible (self->trouble_bar, cause != NULL);
}

void
lw_editor_stop_drafts (LwEditor *self, gboolean discard)
{
  if (self->drafter && discard)
    lw_drafter_forget (self->drafter);
  g_clear_pointer (&self->drafter, lw_drafter_free);
  g_clear_pointer (&self->drafted, lw_world_unref);
}

/* This one, unless that would put away its work or another file. */
static LwEditor *
window_for (LwEditor *self, const LwDraft *draft)
{
  const LwSession *session = self->session;
  if (!lw_history_is_modified (session->history)
      && (!session->path || lw_is_same_file (session->path, draft->path)))
    return self;
  LwEditor *other = lw_editor_new (gtk_window_get_application (GTK_WINDOW (self)));
  gtk_window_present (GTK_WINDOW (other));
  return other;
}

static gboolean
restore (GtkWindow *window, LwDraft *draft, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (LwWorld) world = lw_draft_load (draft, warnings, error);
  if (!world)
    return FALSE;
  LwEditor *self = window_for (LW_EDITOR (window), draft);
  LwStamp stamp = { 0 };
  g_autoptr (LwWorld) saved =
      draft->path ? lw_world_load_stamped (draft->path, &stamp, NULL, NULL) : NULL;
  /* The draft's stamp, and not the file's: saving must notice a change made since the crash. */
  lw_session_open (self->session, saved ? saved : world, draft->path, &draft->stamp, warnings);
  g_action_group_activate_action (G_ACTION_GROUP (self), "tool", g_variant_new_string ("select"));
  if (saved)
    lw_session_commit (self->session, _ ("Restore Draft"), NULL, g_steal_pointer (&world));
  else
    lw_session_mark_unsaved (self->session);
  if (saved && !lw_stamps_agree (stamp, draft->stamp))
    lw_session_say (self->session,
                    _ ("The file has changed since this draft; Undo shows it as it is"));

  /* Only now that no order to forget can follow is the old draft safe to hand over. */
  lw_drafter_succeed (self->drafter, draft);
  g_clear_pointer (&self->drafted, lw_world_unref);
  keep_draft (self);
  return TRUE;
}

gboolean
lw_editor_offer_drafts (LwEditor *self, const char *path)
{
  g_autofree char *folder = lw_drafts_folder ();
  g_autoptr (GPtrArray) drafts = lw_drafts_find (folder, path);
  if (drafts->len == 0)
    return FALSE;
  lw_draft_dialog_present (GTK_WINDOW (self), g_steal_pointer (&drafts), restore);
  return TRUE;
}

static void
on_recover (GSimpleAction *action, GVariant *none, gpointer data)
{
  if (!lw_editor_offer_drafts (data, NULL))
    lw_session_say (LW_EDITOR (data)->session, _ ("There is no unsaved work to recover"));
}

void
lw_editor_start_drafts (LwEditor *self)
{
  static const GActionEntry entry = { "recover", on_recover };
  g_action_map_add_action_entries (G_ACTION_MAP (self), &entry, 1, self);
  self->drafter = lw_drafter_new (on_trouble, self);
  g_signal_connect_swapped (self->session, "changed", G_CALLBACK (keep_draft), self);
  gtk_info_bar_add_button (GTK_INFO_BAR (self->trouble_bar), _ ("Hide the Warning"),
                           GTK_RESPONSE_CLOSE);
  g_signal_connect (self->trouble_bar, "response", G_CALLBACK (gtk_widget_hide), NULL);
}
