/* Connect the Towns: waits for the finished plan, finds the roads on a worker, and adds them. */
#include "agents/roads/connect.h"
#include "app/editor/window-private.h"
#include "layers/snapshot.h"

static void carry_on (LwEditor *self);

static void
stop (LwEditor *self)
{
  g_cancellable_cancel (self->connecting);
  g_clear_object (&self->connecting);
  self->connect_waits = FALSE;
}

static void
add_roads (LwSession *session, const GPtrArray *roads)
{
  LwWorld *world = lw_session_with_feature (session, lw_feature_copy (roads->pdata[0]));
  if (!world)
    return;
  for (guint i = 1; i < roads->len; i++)
    lw_world_add_feature (world, session->layer, lw_feature_copy (roads->pdata[i]));
  gboolean shows = lw_get_int (&lw_world_layer (world, session->layer)->settings, "enabled");
  lw_session_commit (session, _ ("Connect the Towns"), NULL, world);
  if (shows) /* or else the designer has just been told why nothing does */
    lw_session_say (session,
                    g_dngettext (GETTEXT_PACKAGE, "Added %u road", "Added %u roads", roads->len),
                    roads->len);
}

static void
find_roads (GTask *task, gpointer source, gpointer plan, GCancellable *cancellable)
{
  g_task_return_pointer (task, lw_connect_towns (plan, &(LwJob){ 0, cancellable }),
                         (GDestroyNotify) g_ptr_array_unref);
}

static void
on_found (GObject *source, GAsyncResult *result, gpointer data)
{
  LwEditor *self = LW_EDITOR (source);
  const LwPlan *plan = g_task_get_task_data (G_TASK (result));
  g_autoptr (GPtrArray) roads = g_task_propagate_pointer (G_TASK (result), NULL);
  if (!roads)
    return;
  /* Roads for a world that has been edited since might lead nowhere. */
  if (!lw_worlds_share_content (plan->world, lw_session_world (self->session)))
    {
      self->connect_waits = TRUE;
      carry_on (self);
      return;
    }
  stop (self);
  if (roads->len > 0)
    add_roads (self->session, roads);
  else if (plan->towns->len < 2)
    lw_session_say (self->session, _ ("There are no two towns to connect"));
  else
    lw_session_say (self->session, _ ("The towns are connected already, as far as roads can go"));
}

static void
carry_on (LwEditor *self)
{
  if (!self->connect_waits || lw_generator_is_busy (self->session->generator))
    return;
  self->connect_waits = FALSE;
  g_autoptr (GTask) task = g_task_new (self, self->connecting, on_found, NULL);
  g_task_set_task_data (task, lw_plan_ref (lw_generator_plan (self->session->generator)),
                        (GDestroyNotify) lw_plan_unref);
  g_task_run_in_thread (task, find_roads);
}

static void
on_connect (GSimpleAction *action, GVariant *none, gpointer data)
{
  LwEditor *self = data;
  lw_session_say (self->session, _ ("Looking for roads between the towns…"));
  if (self->connecting)
    return;
  self->connecting = g_cancellable_new ();
  self->connect_waits = TRUE;
  carry_on (self);
}

void
lw_editor_add_connect_action (LwEditor *self)
{
  static const GActionEntry entry = { "connect", on_connect };
  g_action_map_add_action_entries (G_ACTION_MAP (self), &entry, 1, self);
  g_signal_connect_swapped (self->session, "opened", G_CALLBACK (stop), self);
  g_signal_connect_swapped (self->session->generator, "changed", G_CALLBACK (carry_on), self);
}
