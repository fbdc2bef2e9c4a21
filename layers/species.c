#include "layers/species.h"

#define PLAIN_GREEN 0x55803c

static const LwChoice groups[] = {
  { "broadleaf", N_ ("Broadleaf") }, { "conifer", N_ ("Conifer") }, { "shrub", N_ ("Shrub") }, { 0 }
};

/* clang-format off */
const LwParam lw_species_params[] = {
  LW_NAME_PARAM,
  { "enabled", N_("Grows"), LW_SWITCH, .fallback = TRUE,
    .help = N_("Whether it grows in this world at all") },
  { "group", N_("Group"), LW_CHOICE, .help = N_("Which forests it grows in; shrubs make the scrub"),
    .choices = groups },
  LW_SPECIES_HEIGHT_PARAM,
  { "colour", N_("Colour"), LW_TEXT, .help = N_("Of its leaves, as #rrggbb") },
  { "warmth", N_("Warmth"), LW_NUMBER, -20, 40, 11, "°C", N_("The temperature that suits it best") },
  { "moisture", N_("Moisture"), LW_NUMBER, 0, 1, 0.55, NULL,
    N_("The ground that suits it best, from arid to sodden") },
  { "slope", N_("Slope"), LW_NUMBER, 1, 60, 25, "°", N_("On steeper ground it gives way to others") },
  { "abundance", N_("Abundance"), LW_NUMBER, 0.01, 1, 0.5, NULL,
    N_("How well it holds its own where others grow too") },
  LW_SPECIES_GROWTH_PARAMS,
  { "asset", N_("Asset"), LW_TEXT, .help = N_("Its name in the engine; its id if this is empty"),
    .flags = LW_PARAM_INERT },
  { 0 },
};
/* clang-format on */

LwSpecies *
lw_species_new (const char *id)
{
  LwSpecies *species = g_atomic_rc_box_new0 (LwSpecies);
  species->id = g_strdup (id);
  species->rules = g_strdup ("");
  lw_settings_init (&species->settings, lw_species_params);
  return species;
}

LwSpecies *
lw_species_copy (const LwSpecies *species)
{
  LwSpecies *copy = g_atomic_rc_box_new0 (LwSpecies);
  copy->id = g_strdup (species->id);
  copy->rules = g_strdup (species->rules);
  lw_settings_copy (&copy->settings, &species->settings);
  lw_kept_copy (&copy->kept, &species->kept);
  return copy;
}

static void
clear (gpointer data)
{
  LwSpecies *species = data;
  g_free (species->id);
  g_free (species->rules);
  lw_settings_clear (&species->settings);
  lw_kept_clear (&species->kept);
}

LwSpecies *
lw_species_ref (const LwSpecies *species)
{
  return g_atomic_rc_box_acquire ((LwSpecies *) species);
}
void
lw_species_unref (LwSpecies *species)
{
  g_atomic_rc_box_release_full (species, clear);
}

char *
lw_species_tidy_rules (const char *text)
{
  g_autofree char *plain = lw_text_for_xml (text);
  g_auto (GStrv) lines = g_strsplit (g_strdelimit (plain, "\r", ' '), "\n", -1);
  gsize indent = G_MAXSIZE;
  for (char **line = lines; *line; line++)
    if (*g_strchomp (*line))
      indent = MIN (indent, strspn (*line, " \t"));
  GString *tidy = g_string_new (NULL);
  for (char **line = lines; *line; line++)
    if (**line || tidy->len > 0)
      g_string_append_c (g_string_append (tidy, **line ? *line + indent : ""), '\n');
  return g_strchomp (g_string_free (tidy, FALSE));
}

void
lw_species_set_rules (LwSpecies *species, const char *text)
{
  g_autofree char *old = species->rules;
  species->rules = lw_species_tidy_rules (text);
}

const char *
lw_species_title (const LwSpecies *species)
{
  const char *name = lw_get_text (&species->settings, "name");
  return *name ? name : species->id;
}

gboolean
lw_species_colour (const LwSpecies *species, guint32 *colour)
{
  g_autofree char *text = g_strstrip (g_strdup (lw_get_text (&species->settings, "colour")));
  const char *digits = text + (*text == '#');
  gboolean valid = strlen (digits) == 6 && strspn (digits, "0123456789abcdefABCDEF") == 6;
  *colour = valid ? (guint32) g_ascii_strtoull (digits, NULL, 16) : PLAIN_GREEN;
  return valid || !*text;
}

LwHash
lw_species_hash (const LwSpecies *species)
{
  return lw_settings_hash (&species->settings,
                           lw_hash_text (lw_hash_text (0, species->id), species->rules));
}

static guint
index_of (const GPtrArray *list, const char *id)
{
  LW_FOR_EACH (const LwSpecies, species, list)
    if (g_strcmp0 (species->id, id) == 0)
      return species_index;
  return list->len;
}

const LwSpecies *
lw_species_find (const GPtrArray *list, const char *id)
{
  guint index = index_of (list, id);
  return index < list->len ? list->pdata[index] : NULL;
}

static LwSpecies *
completed (const LwSpecies *own)
{
  const LwSpecies *built_in = lw_species_find (lw_built_in_species (), own->id);
  LwSpecies *whole = lw_species_copy (own);
  for (guint i = 0; built_in && i < whole->settings.count; i++)
    {
      LwValue *value = &whole->settings.values[i];
      if (value->given)
        continue;
      g_free (value->text);
      *value = built_in->settings.values[i];
      value->text = g_strdup (value->text);
    }
  if (!built_in)
    built_in = lw_typical_species (lw_get_int (&whole->settings, "group"));
  if (!*whole->rules)
    lw_species_set_rules (whole, built_in->rules);
  return whole;
}

GPtrArray *
lw_world_species (const LwWorld *world)
{
  GPtrArray *all = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_species_unref);
  const GPtrArray *built_ins = lw_built_in_species ();
  LW_FOR_EACH (const LwSpecies, built_in, built_ins)
    {
      const LwSpecies *own = lw_species_find (world->species, built_in->id);
      g_ptr_array_add (all, own ? completed (own) : lw_species_ref (built_in));
    }
  LW_FOR_EACH (const LwSpecies, own, world->species)
    if (!lw_species_find (built_ins, own->id))
      g_ptr_array_add (all, completed (own));
  return all;
}

LwSpecies *
lw_world_edit_species (LwWorld *world, const char *id)
{
  guint index = index_of (world->species, id);
  if (index < world->species->len)
    {
      g_autoptr (LwSpecies) shared = world->species->pdata[index];
      return world->species->pdata[index] = lw_species_copy (shared);
    }
  const LwSpecies *built_in = lw_species_find (lw_built_in_species (), id);
  LwSpecies *species = built_in ? lw_species_copy (built_in) : lw_species_new (id);
  g_ptr_array_add (world->species, species);
  return species;
}

void
lw_world_forget_species (LwWorld *world, const char *id)
{
  guint index = index_of (world->species, id);
  if (index == world->species->len)
    return;
  const LwSpecies *next = index + 1 < world->species->len ? world->species->pdata[index + 1] : NULL;
  lw_kept_hand_on (&lw_world_edit_species (world, id)->kept.before,
                   next ? &lw_world_edit_species (world, next->id)->kept.before
                        : &world->kept.inside);
  g_ptr_array_remove_index (world->species, index);
}
