#include "app/editor/session.h"

#include "agents/play/storing.h"
#include "app/editor/tools/tools.h"
#include "formats/world/world-file.h"
#include "layers/snapshot.h"

G_DEFINE_FINAL_TYPE (LwSession, lw_session, G_TYPE_OBJECT)

const LwWorld *
lw_session_world (LwSession *self)
{
  return lw_history_world (self->history);
}

const LwFeature *
lw_session_selection (LwSession *self)
{
  return self->selected ? lw_world_find (lw_session_world (self), self->selected, NULL) : NULL;
}

static void
changed (LwSession *self)
{
  const LwFeature *selection = lw_session_selection (self);
  if (!selection)
    g_clear_pointer (&self->selected, g_free);
  if (!selection || self->point >= (int) selection->points->len)
    self->point = -1;
  self->layer = MIN (self->layer, MAX (lw_session_world (self)->layers->len, 1) - 1);
  g_signal_emit_by_name (self, "changed");
}

/* A draft blurs the whole map, so it is only worth showing in a drag, or when all of it changes. */
static void
regenerate (LwSession *self, gboolean in_gesture)
{
  const LwWorld *world = lw_session_world (self);
  const LwPlan *plan = lw_generator_plan (self->generator);
  gboolean all_changes =
      !plan
      || lw_settings_hash (&plan->world->settings, 0) != lw_settings_hash (&world->settings, 0);
  g_clear_pointer (&self->picked, lw_pick_unref);
  lw_pictures_follow (self->pictures, world);
  lw_generator_request (self->generator, world, in_gesture || all_changes);
  changed (self);
}

/* What a search found belongs to the step that started it, so there is nothing more to undo. */
static void
store_searches (gpointer data)
{
  LwSession *self = data;
  const LwPlan *plan = lw_generator_plan (self->generator);
  const LwWorld *world = lw_session_world (self);
  LwWorld *stored =
      plan && lw_worlds_share_content (plan->world, world) ? lw_store_searches (plan, world) : NULL;
  if (!stored)
    return;
  lw_history_amend (self->history, stored);
  g_signal_emit_by_name (self, "amended");
  lw_generator_request (self->generator, stored, FALSE);
  changed (self);
}

void
lw_session_open (LwSession *self, const LwWorld *world, const char *path, const LwStamp *stamp,
                 GPtrArray *warnings)
{
  g_clear_pointer (&self->history, lw_history_free);
  g_clear_pointer (&self->warnings, g_ptr_array_unref);
  g_clear_pointer (&self->selected, g_free);
  g_free (self->path);
  self->history = lw_history_new (world);
  self->path = g_strdup (path);
  self->stamp = stamp ? *stamp : (LwStamp){ 0 };
  self->warnings = warnings ? g_ptr_array_ref (warnings) : g_ptr_array_new ();
  self->layer = 0;
  lw_generator_reset (self->generator);
  g_hash_table_remove_all (self->notes);
  g_signal_emit_by_name (self, "opened");
  regenerate (self, FALSE);
}

gboolean
lw_session_save (LwSession *self, const char *path, gboolean overwrite, GError **error)
{
  gboolean guarded = !overwrite && lw_is_same_file (path, self->path);
  if (!lw_world_save_stamped (lw_session_world (self), path, guarded ? &self->stamp : NULL,
                              &self->stamp, error))
    return FALSE;
  g_autofree char *old_path = self->path;
  self->path = g_strdup (path);
  lw_history_mark_saved (self->history);
  changed (self);
  return TRUE;
}

gboolean
lw_session_reload (LwSession *self, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  LwStamp stamp;
  LwWorld *world = lw_world_load_stamped (self->path, &stamp, warnings, error);
  if (!world)
    return FALSE;
  self->stamp = stamp;
  g_ptr_array_unref (self->warnings);
  self->warnings = g_steal_pointer (&warnings);
  lw_history_commit (self->history, _ ("Load from Disk"), NULL, world);
  lw_history_mark_saved (self->history);
  regenerate (self, FALSE);
  return TRUE;
}

void
lw_session_mark_unsaved (LwSession *self)
{
  lw_history_mark_unsaved (self->history);
  changed (self);
}

void
lw_session_go_to_step (LwSession *self, guint step)
{
  if (lw_history_go_to (self->history, step))
    regenerate (self, FALSE);
}

char *
lw_session_title (LwSession *self)
{
  const char *name = lw_get_text (&lw_session_world (self)->settings, "name");
  if (!self->path)
    return g_strdup (*name ? name : _ ("Untitled"));
  char *title = g_filename_display_basename (self->path);
  if (g_str_has_suffix (title, LW_WORLD_EXTENSION))
    title[strlen (title) - strlen (LW_WORLD_EXTENSION)] = '\0';
  return title;
}

void
lw_session_commit (LwSession *self, const char *label, const char *gesture, LwWorld *world)
{
  lw_history_commit (self->history, label, gesture, world);
  regenerate (self, gesture != NULL);
}

void
lw_session_travel (LwSession *self, gboolean (*step) (LwHistory *))
{
  if (step (self->history))
    regenerate (self, FALSE);
}

void
lw_session_select (LwSession *self, const char *id, int point)
{
  g_autofree char *old_id = self->selected;
  self->selected = g_strdup (id);
  self->point = point;
  g_clear_pointer (&self->picked, lw_pick_unref);
  if (id)
    lw_world_find (lw_session_world (self), id, &self->layer);
  changed (self);
}

void
lw_session_pick (LwSession *self, const LwPick *pick)
{
  g_clear_pointer (&self->selected, g_free);
  g_clear_pointer (&self->picked, lw_pick_unref);
  self->picked = lw_pick_ref (pick);
  changed (self);
}

void
lw_session_show_edits (LwSession *self, gboolean show)
{
  self->shows_edits = show;
  changed (self);
}

void
lw_session_activate_layer (LwSession *self, guint layer)
{
  self->layer = layer;
  lw_session_select (self, NULL, -1);
}

gboolean
lw_session_may_edit (LwSession *self, guint index)
{
  const LwLayer *layer = lw_world_layer (lw_session_world (self), index);
  if (!lw_get_int (&layer->settings, "locked"))
    return TRUE;
  lw_session_say (self, _ ("The layer “%s” is locked"), lw_layer_title (layer));
  return FALSE;
}

void
lw_session_delete_selection (LwSession *self)
{
  guint layer = 0;
  const LwFeature *feature =
      self->selected ? lw_world_find (lw_session_world (self), self->selected, &layer) : NULL;
  if (self->picked)
    lw_session_settle_pick (self, FALSE);
  if (!feature || !lw_session_may_edit (self, layer))
    return;
  int point = self->point;
  if (point >= 0 && feature->points->len <= lw_feature_fewest_points (feature)
      && feature->points->len > 1)
    {
      lw_session_say (self, _ ("It cannot do with fewer points"));
      return;
    }
  LwWorld *world = lw_world_copy (lw_session_world (self));
  gboolean whole = point < 0 || feature->points->len == 1;
  if (whole)
    lw_world_remove_feature (world, feature->id);
  else
    lw_feature_remove_point (lw_world_edit_feature (world, feature->id), (guint) point);
  self->point = -1;
  const char *verb = feature->kind->is_baked ? _ ("Unlock") : _ ("Delete");
  lw_session_commit (self, whole ? verb : _ ("Remove Point"), NULL, world);
}

gboolean
lw_holds_only_pictures (const LwLayer *layer)
{
  LW_FOR_EACH (const LwFeature, feature, layer->features)
    if (feature->kind != &lw_kind_picture)
      return FALSE;
  return layer->features->len > 0;
}

int
lw_session_put (LwSession *self, LwWorld *world, LwFeature *feature)
{
  const LwLayer *closed = NULL;
  int target = -1;
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    {
      if (!g_str_equal (layer->kind, feature->kind->layer) || lw_holds_only_pictures (layer))
        continue;
      if (!lw_layer_is_open (layer))
        closed = layer;
      else if (target != (int) self->layer)
        target = (int) layer_index;
    }
  if (target < 0 && closed)
    {
      lw_session_say (self,
                      lw_get_int (&closed->settings, "locked") ? _ ("The layer “%s” is locked")
                                                               : _ ("The layer “%s” is hidden"),
                      lw_layer_title (closed));
      lw_feature_unref (feature);
      return -1;
    }
  guint index = target >= 0 ? (guint) target : lw_world_add_layer (world, feature->kind->layer);
  lw_world_add_feature (world, index, feature);
  if (!lw_get_int (&lw_world_layer (world, index)->settings, "enabled"))
    lw_session_say (self, _ ("The layer “%s” is not generated: tick it to see this"),
                    lw_layer_title (lw_world_layer (world, index)));
  return (int) index;
}

LwWorld *
lw_session_with_feature (LwSession *self, LwFeature *feature)
{
  g_autoptr (LwWorld) world = lw_world_copy (lw_session_world (self));
  int layer = lw_session_put (self, world, feature);
  if (layer < 0)
    return NULL;
  self->layer = (guint) layer;
  return g_steal_pointer (&world);
}

void
lw_session_set_tool (LwSession *self, const LwTool *tool)
{
  self->tool = tool;
  lw_session_select (self, tool->kind ? NULL : self->selected, -1);
}

LwFeature *
lw_session_pattern (LwSession *self)
{
  const LwTool *tool = self->tool;
  LwFeature *pattern = g_hash_table_lookup (self->patterns, tool);
  if (pattern || !tool->kind)
    return pattern;
  pattern = lw_feature_new (tool->kind);
  for (guint n = 0; n < G_N_ELEMENTS (tool->presets) && tool->presets[n].name; n++)
    lw_set (&pattern->settings, tool->presets[n].name, tool->presets[n].value);
  g_hash_table_insert (self->patterns, (gpointer) tool, pattern);
  return pattern;
}

void
lw_session_say (LwSession *self, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  g_autofree char *message = g_strdup_vprintf (format, args);
  va_end (args);
  g_signal_emit_by_name (self, "message", message);
}

static void
finalize (GObject *object)
{
  LwSession *self = LW_SESSION (object);
  lw_generator_reset (self->generator);
  g_object_unref (self->generator);
  g_object_unref (self->pictures);
  lw_history_free (self->history);
  g_ptr_array_unref (self->warnings);
  g_hash_table_unref (self->patterns);
  g_hash_table_unref (self->notes);
  g_clear_pointer (&self->picked, lw_pick_unref);
  g_ptr_array_unref (self->pending);
  g_free (self->path);
  g_free (self->selected);
  G_OBJECT_CLASS (lw_session_parent_class)->finalize (object);
}

static void
lw_session_class_init (LwSessionClass *class)
{
  GType type = G_TYPE_FROM_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("opened", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("amended", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("noted", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("changed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("message", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_STRING);
  g_signal_new ("lassoed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_POINTER);
}

static void
lw_session_init (LwSession *self)
{
  g_autoptr (LwWorld) empty = lw_world_new ();
  self->history = lw_history_new (empty);
  self->generator = lw_generator_new ();
  g_signal_connect_object (self->generator, "changed", G_CALLBACK (store_searches), self,
                           G_CONNECT_SWAPPED);
  self->pictures = lw_pictures_new ();
  self->warnings = g_ptr_array_new ();
  self->patterns = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) lw_feature_unref);
  self->notes =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_strfreev);
  self->pending = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_feature_unref);
  self->tool = lw_tools[0];
  self->point = -1;
}

LwSession *
lw_session_new (void)
{
  return g_object_new (lw_session_get_type (), NULL);
}
