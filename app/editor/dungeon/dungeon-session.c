#include "app/editor/dungeon/dungeon-session.h"

#include "agents/dungeons/gates/design.h"
#include "app/editor/dungeon/tools/tools.h"

G_DEFINE_FINAL_TYPE (LwDungeonSession, lw_dungeon_session, G_TYPE_OBJECT)

static const LwParam brush_params[] = {
  { "size", N_ ("Brush size"), LW_INTEGER, 1, 9, 1, NULL, N_ ("In tiles; [ and ] change it too") },
  { 0 },
};

static void
changed (LwDungeonSession *self)
{
  g_signal_emit_by_name (self, "changed");
}

static void
hold_selection (LwDungeonSession *self, const LwPart *part)
{
  g_autoptr (LwPart) old = self->selected;
  self->selected = part ? lw_part_ref (part) : NULL;
}

static void
update_shown (LwDungeonSession *self)
{
  const LwDungeon *plan = lw_planner_plan (self->planner);
  g_clear_pointer (&self->shown, lw_dungeon_unref);
  if (plan && (self->draft || lw_planner_is_busy (self->planner)))
    self->shown = lw_edits_preview (plan, self->draft ? self->draft : self->feature);
  else if (plan)
    self->shown = lw_dungeon_ref (plan);
}

static GPtrArray *
parts_like (const LwFeature *feature, const LwPart *like)
{
  GPtrArray *parts = g_ptr_array_new ();
  LW_FOR_EACH (LwPart, part, feature->parts)
    if (part->kind == like->kind)
      g_ptr_array_add (parts, part);
  return parts;
}

/* Parts have no ids. When undo changes the selected one, it is known by its place in their order.
 */
static void
follow_selection (LwDungeonSession *self, const LwFeature *old)
{
  if (!self->feature || !old)
    hold_selection (self, NULL);
  if (!self->selected || g_ptr_array_find (self->feature->parts, self->selected, NULL))
    return;
  g_autoptr (GPtrArray) before = parts_like (old, self->selected);
  g_autoptr (GPtrArray) now = parts_like (self->feature, self->selected);
  guint index = 0;
  if (g_ptr_array_find (before, self->selected, &index))
    hold_selection (self, before->len == now->len ? now->pdata[index] : NULL);
}

static void
follow_document (LwDungeonSession *self)
{
  const LwWorld *world = lw_session_world (self->document);
  const LwFeature *feature = self->id ? lw_world_find (world, self->id, NULL) : NULL;
  g_autoptr (LwFeature) old = self->feature;
  self->feature = feature && feature->kind == &lw_kind_dungeon ? lw_feature_ref (feature) : NULL;
  if (self->feature)
    lw_planner_request (self->planner, self->feature, world);
  else
    {
      lw_planner_reset (self->planner);
      g_clear_pointer (&self->draft, lw_feature_unref);
      g_clear_pointer (&self->tour, lw_tour_free);
    }
  follow_selection (self, old);
  update_shown (self);
  changed (self);
}

static void
on_planned (LwDungeonSession *self)
{
  const LwDungeon *plan = lw_planner_plan (self->planner);
  if (lw_dungeon_session_selection_is_generated (self))
    {
      const LwProp *prop = lw_dungeon_prop_at (plan, lw_edit_to_prop (self->selected).at);
      g_autoptr (LwPart) part = prop ? lw_edit_from_prop (prop) : NULL;
      if (!part || lw_part_hash (part, 0) != lw_part_hash (self->selected, 0))
        hold_selection (self, NULL);
    }
  if (self->tour && !lw_tour_is_in (self->tour, plan))
    {
      lw_tour_free (self->tour);
      self->tour = lw_tour_new (plan);
    }
  self->marked_fault = -1;
  update_shown (self);
  changed (self);
}

void
lw_dungeon_session_open (LwDungeonSession *self, const char *id)
{
  if (g_strcmp0 (id, self->id) == 0)
    return;
  g_clear_pointer (&self->id, g_free);
  follow_document (self);
  self->id = g_strdup (id);
  lw_dungeon_session_set_tool (self, &lw_dungeon_tools[0]);
  follow_document (self);
}

const LwDungeon *
lw_dungeon_session_finished_plan (LwDungeonSession *self)
{
  if (!lw_planner_is_busy (self->planner))
    return lw_planner_plan (self->planner);
  lw_dungeon_session_say (self, _ ("The plan is still being made: try again in a moment"));
  return NULL;
}

gboolean
lw_dungeon_session_may_edit (LwDungeonSession *self, LwDungeonLayer layer)
{
  guint index = 0;
  if (!self->feature)
    return FALSE;
  lw_world_find (lw_session_world (self->document), self->id, &index);
  const LwLayer *outer = lw_world_layer (lw_session_world (self->document), index);
  if (lw_get_int (&outer->settings, "locked"))
    lw_dungeon_session_say (self, _ ("The world’s layer “%s” is locked"), lw_layer_title (outer));
  else if (lw_dungeon_layer_is_locked (self->feature, layer))
    lw_dungeon_session_say (self, _ ("The layer “%s” is locked"),
                            _ (lw_dungeon_layer_switch (layer)->label));
  else
    return TRUE;
  return FALSE;
}

void
lw_dungeon_session_warn_if_unused (LwDungeonSession *self, LwDungeonLayer layer)
{
  if (!lw_dungeon_layer_is_used (self->feature, layer))
    lw_dungeon_session_say (self, _ ("The layer “%s” is not generated: tick it to see this"),
                            _ (lw_dungeon_layer_switch (layer)->label));
}

void
lw_dungeon_session_commit (LwDungeonSession *self, const char *label, const char *gesture,
                           LwFeature *feature, const LwPart *part)
{
  const LwDungeon *plan = lw_planner_plan (self->planner);
  /* An edit must not cost another search. A reroll may bring a design of its own. */
  if (plan && plan->design && !lw_planner_is_busy (self->planner)
      && lw_feature_find_part (feature, &lw_part_design)
             == lw_feature_find_part (self->feature, &lw_part_design))
    lw_dungeon_store_design (feature, plan);

  LwWorld *world = lw_world_copy (lw_session_world (self->document));
  guint layer = 0, index = 0;
  lw_world_find (world, self->id, &layer);
  GPtrArray *features = lw_world_edit_layer (world, layer)->features;
  g_ptr_array_find (features, self->feature, &index);
  lw_feature_unref (features->pdata[index]);
  features->pdata[index] = feature;
  hold_selection (self, part);
  g_clear_pointer (&self->draft, lw_feature_unref);
  lw_session_commit (self->document, label, gesture, world);
}

void
lw_dungeon_session_set_draft (LwDungeonSession *self, LwFeature *draft)
{
  if (!draft && !self->draft)
    return;
  g_clear_pointer (&self->draft, lw_feature_unref);
  self->draft = draft;
  update_shown (self);
}

void
lw_dungeon_session_select (LwDungeonSession *self, const LwPart *part)
{
  lw_history_end_gesture (self->document->history);
  hold_selection (self, part);
  changed (self);
}

gboolean
lw_dungeon_session_selection_is_generated (LwDungeonSession *self)
{
  return self->selected && !g_ptr_array_find (self->feature->parts, self->selected, NULL);
}

void
lw_dungeon_session_replace_selection (LwDungeonSession *self, const char *label,
                                      const char *gesture, const LwPart *part)
{
  if (!lw_dungeon_session_may_edit (self, lw_dungeon_layer_of (part->kind)))
    return;
  g_autoptr (LwFeature) feature = lw_feature_copy (self->feature);
  if (lw_edits_replace (feature, self->selected, part))
    lw_dungeon_session_commit (self, label, gesture, g_steal_pointer (&feature), part);
  else
    lw_dungeon_session_say (self, _ ("Another object was placed there"));
}

void
lw_dungeon_session_delete_selection (LwDungeonSession *self)
{
  const LwPart *part = self->selected;
  if (!part || !lw_dungeon_session_may_edit (self, lw_dungeon_layer_of (part->kind)))
    return;
  g_autofree char *label = part->kind == &lw_part_lock
                               ? g_strdup (_ ("Unlock"))
                               : g_strdup_printf (_ ("Delete %s"), _ (part->kind->label));
  LwFeature *feature = lw_feature_copy (self->feature);
  lw_edits_remove (feature, part);
  lw_dungeon_session_commit (self, label, NULL, feature, NULL);
}

void
lw_dungeon_session_set_tool (LwDungeonSession *self, const LwDungeonTool *tool)
{
  if (tool != &lw_dungeon_tools[0])
    hold_selection (self, NULL);
  if (tool->kind == &lw_part_place)
    lw_set (&self->pattern->settings, "kind", tool->value);
  self->tool = tool;
  lw_dungeon_session_walk (self, FALSE);
}

void
lw_dungeon_session_mark_fault (LwDungeonSession *self, int index)
{
  self->marked_fault = index;
  changed (self);
}

void
lw_dungeon_session_show_layer (LwDungeonSession *self, LwDungeonLayer layer, gboolean show)
{
  self->hidden_layers = (self->hidden_layers & ~(1U << layer)) | (guint) !show << layer;
  changed (self);
}

void
lw_dungeon_session_show_stages (LwDungeonSession *self, gboolean show)
{
  self->shows_stages = show;
  changed (self);
}

void
lw_dungeon_session_walk (LwDungeonSession *self, gboolean walk)
{
  const LwDungeon *plan = lw_planner_plan (self->planner);
  g_clear_pointer (&self->tour, lw_tour_free);
  self->tour = walk && plan ? lw_tour_new (plan) : NULL;
  if (walk && plan && !self->tour)
    lw_dungeon_session_say (self, _ ("There is no start to walk from"));
  if (self->tour)
    hold_selection (self, NULL);
  changed (self);
}

void
lw_dungeon_session_step (LwDungeonSession *self, LwSquare way)
{
  lw_tour_step (self->tour, way);
  changed (self);
}

void
lw_dungeon_session_say (LwDungeonSession *self, const char *format, ...)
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
  LwDungeonSession *self = LW_DUNGEON_SESSION (object);
  lw_planner_reset (self->planner);
  g_object_unref (self->planner);
  g_object_unref (self->document);
  g_free (self->id);
  g_clear_pointer (&self->feature, lw_feature_unref);
  g_clear_pointer (&self->draft, lw_feature_unref);
  g_clear_pointer (&self->shown, lw_dungeon_unref);
  g_clear_pointer (&self->tour, lw_tour_free);
  hold_selection (self, NULL);
  lw_settings_clear (&self->brush);
  lw_part_unref (self->pattern);
  G_OBJECT_CLASS (lw_dungeon_session_parent_class)->finalize (object);
}

static void
lw_dungeon_session_class_init (LwDungeonSessionClass *class)
{
  GType type = G_TYPE_FROM_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("changed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("message", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_STRING);
  g_signal_new ("reroll", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_POINTER);
}

static void
lw_dungeon_session_init (LwDungeonSession *self)
{
  self->planner = lw_planner_new ();
  self->marked_fault = -1;
  self->shows_stages = TRUE;
  self->tool = &lw_dungeon_tools[0];
  self->pattern = lw_part_new (&lw_part_place);
  lw_settings_init (&self->brush, brush_params);
  g_signal_connect_object (self->planner, "planned", G_CALLBACK (on_planned), self,
                           G_CONNECT_SWAPPED);
}

LwDungeonSession *
lw_dungeon_session_new (LwSession *document)
{
  LwDungeonSession *self = g_object_new (lw_dungeon_session_get_type (), NULL);
  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (follow_document), self,
                           G_CONNECT_SWAPPED);
  return self;
}
