#include "app/editor/panels/options.h"

#include "layers/species.h"

#define MOST_LEADERS 20

typedef struct
{
  const LwFeature *feature;
  double distance, size;
} Leader;

char *
lw_feature_caption (const LwFeature *feature)
{
  const char *name = lw_get_text (&feature->settings, "name"), *what = feature->kind->label,
             *by = feature->kind->known_by;
  if (by)
    what = lw_settings_find (&feature->settings, by)
               ->choices[lw_get_int (&feature->settings, by)]
               .label;
  g_autofree char *kind = feature->kind == &lw_kind_clear
                              ? g_strdup_printf (_ ("Cleared: %s"), _ (what))
                              : g_strdup (_ (what));
  return *name ? g_strdup_printf ("%s · %s", kind, name) : g_steal_pointer (&kind);
}

char *
lw_feature_mention (const LwFeature *feature)
{
  const char *name = lw_get_text (&feature->settings, "name");
  return *name ? g_strdup (name)
               : g_strdup_printf ("%s (%s)", _ (feature->kind->label), feature->id);
}

static void
offer (GPtrArray *options, const char *id, const char *label)
{
  g_ptr_array_add (options, g_strdup (id));
  g_ptr_array_add (options, g_strdup (label));
}

/* There may be thousands of edits, so only one with a name is worth offering. */
static gboolean
may_lead (const LwFeature *leader, const LwFeature *edit)
{
  const LwSettings *settings = &leader->settings;
  gboolean follows = lw_settings_find (settings, "follows") != NULL;
  if (g_strcmp0 (leader->id, edit->id) == 0
      || (follows && g_strcmp0 (lw_get_text (settings, "follows"), edit->id) == 0))
    return FALSE;
  return !g_str_equal (leader->kind->layer, "edits")
         || (follows && *lw_get_text (settings, "name"));
}

/* Of the areas round a place, the smallest is likeliest to be meant. */
static int
nearest_first (gconstpointer first, gconstpointer second)
{
  const Leader *a = first, *b = second;
  double difference = a->distance != b->distance ? a->distance - b->distance : a->size - b->size;
  return (difference > 0) - (difference < 0);
}

static void
offer_leaders (GPtrArray *options, const LwWorld *world, const LwFeature *edit)
{
  g_autoptr (GArray) leaders = g_array_new (FALSE, FALSE, sizeof (Leader));
  LwVec at = edit->points->len ? lw_feature_middle (edit) : (LwVec){ 0, 0 };
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      {
        if (!may_lead (feature, edit))
          continue;
        gboolean outline = lw_feature_is_outline (feature);
        gboolean inside =
            outline && feature->kind != &lw_kind_coast && lw_line_holds (feature->points, at);
        Leader leader = { feature,
                          inside ? 0 : lw_line_nearest (feature->points, outline, at).distance,
                          fabs (lw_line_area (feature->points)) };
        g_array_append_val (leaders, leader);
      }
  g_array_sort (leaders, nearest_first);
  offer (options, "", _ ("Nothing"));
  for (guint n = 0; n < leaders->len; n++)
    {
      const LwFeature *leader = g_array_index (leaders, Leader, n).feature;
      if (n >= MOST_LEADERS && !g_str_equal (leader->id, lw_get_text (&edit->settings, "follows")))
        continue;
      g_autofree char *title = lw_feature_mention (leader);
      offer (options, leader->id, title);
    }
}

static void
offer_species (GPtrArray *options, const LwWorld *world, const char *chosen)
{
  g_autoptr (GPtrArray) all = lw_world_species (world);
  /* A tree that names no species is of the first. */
  LW_FOR_EACH (const LwSpecies, species, all)
    offer (options, species_index == 0 && !*chosen ? "" : species->id, lw_species_title (species));
}

GPtrArray *
lw_options_for (const LwWorld *world, const LwFeature *feature, const LwParam *param)
{
  gboolean follows = g_str_equal (param->name, "follows");
  if (!follows && !g_str_equal (param->name, "species"))
    return NULL;
  GPtrArray *options = g_ptr_array_new_with_free_func (g_free);
  const char *chosen = lw_get_text (&feature->settings, param->name);
  if (follows)
    offer_leaders (options, world, feature);
  else
    offer_species (options, world, chosen);
  for (guint n = 0; n < options->len; n += 2)
    if (g_str_equal (options->pdata[n], chosen))
      return options;
  offer (options, chosen, chosen);
  return options;
}
