/* Follows the document, and decides which samples still hold. */
#include "app/editor/explore/explorer-private.h"

#define REMEMBERED 32 /* designs */
#define FEW_SAMPLES 20

G_DEFINE_FINAL_TYPE (LwExplorer, lw_explorer, G_TYPE_OBJECT)

static void
free_design (gpointer data)
{
  LwDesign *design = data;
  lw_subject_unref (design->subject);
  for (int range = 0; range < LW_RANGES; range++)
    lw_series_unref (design->series[range]);
  g_free (design);
}

LwDesign *
lw_explorer_design (LwExplorer *self, const LwSubject *subject, LwSeries *const known[LW_RANGES])
{
  LwHash key = lw_design_key (subject, subject->world);
  LW_FOR_EACH (LwDesign, design, self->designs)
    if (design->key == key)
      return design;
  LwDesign *design = g_new0 (LwDesign, 1);
  design->key = key;
  design->subject = lw_subject_ref (subject);
  for (int range = 0; range < LW_RANGES; range++)
    {
      const LwSeries *series = known[range];
      if (!series && self->now && lw_series_holds_for (self->now->series[range], subject))
        series = self->now->series[range];
      design->series[range] = series ? lw_series_ref (series) : lw_series_new (subject, range);
    }
  g_ptr_array_add (self->designs, design);
  return design;
}

static gboolean
uses (const LwDesign *design, int range, const LwSeries *series)
{
  return design && design->series[range] == series;
}

/* The oldest; but first those that a drag only passed through, lest it push out where it began. */
static guint
least_missed (LwExplorer *self)
{
  LW_FOR_EACH (const LwDesign, design, self->designs)
    if (design != self->now && design->series[LW_OVER_SEEDS]->samples->len < FEW_SAMPLES)
      return design_index;
  return 0;
}

/* What is prepared may be a whole plan, so it is kept for one step back and no more. */
static void
make_present (LwExplorer *self, LwDesign *next)
{
  guint index = 0;
  LW_FOR_EACH (LwDesign, design, self->designs)
    for (int range = 0; range < LW_RANGES; range++)
      if (!uses (next, range, design->series[range])
          && !uses (self->now, range, design->series[range]))
        g_clear_pointer (&design->series[range]->prepared, lw_subject_unref);
  if (g_ptr_array_find (self->designs, next, &index))
    g_ptr_array_add (self->designs, g_ptr_array_steal_index (self->designs, index));
  if (!self->now || !uses (next, LW_OVER_SEEDS, self->now->series[LW_OVER_SEEDS]))
    {
      g_cancellable_cancel (self->sampling);
      g_cancellable_cancel (self->testing);
    }
  self->now = next;
  while (self->designs->len > REMEMBERED)
    g_ptr_array_remove_index (self->designs, least_missed (self));
  lw_explorer_publish_notes (self);
}

/* Whether the present design is where the run of edits has led. */
static gboolean
is_as_edited (LwExplorer *self)
{
  const LwSubject *from = self->edited_from;
  g_autoptr (LwWorld) world = lw_subject_adopt (from, &self->edited, from->world);
  return self->now && world && lw_design_key (from, world) == self->now->key;
}

void
lw_explorer_follow (LwExplorer *self)
{
  if (!self->topic.maker)
    return;
  g_autoptr (LwSubject) subject = lw_topic_read (&self->topic, lw_session_world (self->session));
  LwDesign *next =
      subject ? lw_explorer_design (self, subject, (LwSeries *[LW_RANGES]){ NULL }) : NULL;
  if (next != self->now)
    make_present (self, next);
  if (self->edited_from && !is_as_edited (self))
    g_clear_pointer (&self->edited_from, lw_subject_unref);
  lw_explorer_go_on (self);
}

/* It is still the same design. */
static void
on_amended (LwExplorer *self)
{
  if (!self->now)
    return;
  lw_subject_unref (self->now->subject);
  self->now->subject = lw_topic_read (&self->topic, lw_session_world (self->session));
  self->now->key = lw_design_key (self->now->subject, self->now->subject->world);
}

void
lw_explorer_open (LwExplorer *self, const LwMaker *maker, const char *id)
{
  if (maker == self->topic.maker && g_strcmp0 (id, self->topic.id) == 0)
    return;
  make_present (self, NULL);
  lw_explorer_drop_adoption (self);
  g_ptr_array_set_size (self->designs, 0);
  g_clear_pointer (&self->edited_from, lw_subject_unref);
  lw_recipe_clear (&self->edited);
  lw_topic_set (&self->topic, maker, id);
  self->paused = FALSE;
  /* Those who follow it see one topic end before the next begins. */
  g_signal_emit_by_name (self, "changed");
  lw_explorer_follow (self);
}

gboolean
lw_explorer_is_locked (LwExplorer *self)
{
  const LwWorld *world = lw_session_world (self->session);
  guint layer = 0;
  return lw_topic_feature (&self->topic, world, &layer)
         && lw_get_int (&lw_world_layer (world, layer)->settings, "locked");
}

void
lw_explorer_recipe (LwExplorer *self, LwRecipe *recipe)
{
  lw_recipe_copy (recipe, &self->now->series[LW_OVER_SEEDS]->subject->recipe);
  lw_recipe_set_seed (recipe, self->now->subject->recipe.seed);
}

/* It has no topic by now. */
static void
finalize (GObject *object)
{
  g_ptr_array_unref (LW_EXPLORER (object)->designs);
  g_object_unref (LW_EXPLORER (object)->session);
  G_OBJECT_CLASS (lw_explorer_parent_class)->finalize (object);
}

static void
lw_explorer_class_init (LwExplorerClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
lw_explorer_init (LwExplorer *self)
{
  self->designs = g_ptr_array_new_with_free_func (free_design);
  self->shown[LW_OVER_SEEDS] = self->shown[LW_OVER_PARAMETERS] = TRUE;
}

LwExplorer *
lw_explorer_new (LwSession *session)
{
  LwExplorer *self = g_object_new (lw_explorer_get_type (), NULL);
  self->session = g_object_ref (session);
  g_signal_connect_object (session, "changed", G_CALLBACK (lw_explorer_follow), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "amended", G_CALLBACK (on_amended), self, G_CONNECT_SWAPPED);
  return self;
}
