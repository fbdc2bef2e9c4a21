#include "app/editor/explore/topic.h"

#include "app/editor/panels/options.h"

void
lw_topic_set (LwTopic *topic, const LwMaker *maker, const char *id)
{
  g_autofree char *old_id = topic->id;
  lw_recipe_clear (&topic->own);
  topic->maker = maker;
  topic->id = g_strdup (id);
  if (maker && maker->serves == LW_SERVES_NOTHING)
    lw_settings_init (&topic->own.settings, lw_maker_params (maker));
}

static gboolean
suits (const LwMaker *maker, const LwFeature *feature)
{
  if (maker->serves != LW_SERVES_NOTHING)
    return maker->serves == LW_SERVES_FEATURE && maker->kind == feature->kind;
  for (const LwKnob *knob = maker->knobs; knob->name; knob++)
    {
      const LwParam *param = lw_settings_find (&feature->settings, knob->name);
      if (!param || !lw_settings_applies (&feature->settings, param))
        return FALSE;
    }
  return TRUE;
}

const LwFeature *
lw_topic_feature (const LwTopic *topic, const LwWorld *world, guint *layer)
{
  const LwFeature *feature = topic->id ? lw_world_find (world, topic->id, layer) : NULL;
  return feature && suits (topic->maker, feature) ? feature : NULL;
}

/* Whether any differed. */
static gboolean
copy_knobs (const LwMaker *maker, LwSettings *to, const LwSettings *from)
{
  gboolean differed = FALSE;
  for (const LwKnob *knob = maker->knobs; knob->name; knob++)
    if (lw_get (to, knob->name) != lw_get (from, knob->name))
      {
        lw_set (to, knob->name, lw_get (from, knob->name));
        differed = TRUE;
      }
  return differed;
}

LwSubject *
lw_topic_read (const LwTopic *topic, const LwWorld *world)
{
  if (topic->maker->serves != LW_SERVES_NOTHING)
    return lw_subject_new (topic->maker, world, topic->id, NULL);
  const LwFeature *lender = lw_topic_feature (topic, world, NULL);
  if (topic->id && !lender)
    return NULL;
  g_autoptr (LwSubject) plain = lw_subject_new (topic->maker, NULL, NULL, NULL);
  g_auto (LwRecipe) recipe = { 0 };
  lw_recipe_copy (&recipe, &topic->own);
  if (lender)
    copy_knobs (topic->maker, &recipe.settings, &lender->settings);
  return lw_subject_new_with (plain, &recipe);
}

LwWorld *
lw_topic_take (LwTopic *topic, const LwRecipe *recipe, const LwWorld *world)
{
  lw_recipe_clear (&topic->own);
  lw_recipe_copy (&topic->own, recipe);
  if (!lw_topic_feature (topic, world, NULL))
    return NULL;
  g_autoptr (LwWorld) copy = lw_world_copy (world);
  LwFeature *lender = lw_world_edit_feature (copy, topic->id);
  return copy_knobs (topic->maker, &lender->settings, &recipe->settings) ? g_steal_pointer (&copy)
                                                                         : NULL;
}

LwHash
lw_recipe_hash (const LwRecipe *recipe)
{
  return lw_settings_hash (&recipe->settings, lw_hash_text (recipe->seed, recipe->text));
}

LwHash
lw_design_key (const LwSubject *subject, const LwWorld *world)
{
  if (subject->maker->serves == LW_SERVES_NOTHING)
    return lw_recipe_hash (&subject->recipe);
  g_autoptr (GPtrArray) all = lw_world_species (world);
  if (subject->maker->serves == LW_SERVES_SPECIES)
    return lw_species_hash (lw_species_find (all, subject->id));
  LwHash key = lw_settings_hash (&world->settings, 0);
  LW_FOR_EACH (const LwSpecies, species, all)
    key = lw_hash (key, lw_species_hash (species));
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    if (lw_get_int (&layer->settings, "enabled"))
      LW_FOR_EACH (const LwFeature, feature, layer->features)
        key = lw_hash (key, lw_feature_hash (feature));
  return key;
}

char *
lw_topic_code (const LwMaker *maker, const char *id)
{
  return g_strconcat (maker->name, id ? " " : NULL, id, NULL);
}

const LwMaker *
lw_topic_decode (const char *code, const char **id)
{
  size_t length = strcspn (code, " ");
  g_autofree char *name = g_strndup (code, length);
  *id = code[length] ? code + length + 1 : NULL;
  return lw_maker_find (name, NULL);
}

static void
add_option (GPtrArray *options, const LwMaker *maker, const char *id, const char *name)
{
  g_ptr_array_add (options, lw_topic_code (maker, id));
  g_ptr_array_add (options, name ? g_strdup_printf (_ ("%s: %s"), _ (maker->label), name)
                                 : g_strdup (_ (maker->label)));
}

static void
add_options (GPtrArray *options, const LwMaker *maker, const LwWorld *world)
{
  if (maker->serves == LW_SERVES_SPECIES)
    {
      g_autoptr (GPtrArray) all = lw_world_species (world);
      LW_FOR_EACH (const LwSpecies, species, all)
        add_option (options, maker, species->id, lw_species_title (species));
      return;
    }
  if (maker->serves != LW_SERVES_FEATURE)
    add_option (options, maker, NULL,
                maker->serves == LW_SERVES_WORLD ? _ ("the whole world") : _ ("on its own"));
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      if (suits (maker, feature))
        add_option (options, maker, feature->id, lw_feature_title (feature));
}

GPtrArray *
lw_topic_options (const LwWorld *world, const LwTopic *present)
{
  static const LwServes order[] = { LW_SERVES_WORLD, LW_SERVES_FEATURE, LW_SERVES_NOTHING,
                                    LW_SERVES_SPECIES };
  GPtrArray *options = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *code = lw_topic_code (present->maker, present->id);
  for (guint i = 0; i < G_N_ELEMENTS (order); i++)
    for (const LwMaker *const *maker = lw_makers; *maker; maker++)
      if ((*maker)->serves == order[i])
        add_options (options, *maker, world);
  if (!g_ptr_array_find_with_equal_func (options, code, g_str_equal, NULL))
    add_option (options, present->maker, present->id, present->id);
  return options;
}
