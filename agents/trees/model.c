#include "agents/trees/model.h"

static void
forget_skeletons (LwModel *model)
{
  for (int variant = 0; variant < LW_VARIANTS; variant++)
    g_clear_pointer (&model->skeletons[variant], lw_skeleton_free);
}

LwModel *
lw_model_new_seeded (const char *rules, int generations, guint64 seed)
{
  LwModel *model = g_atomic_rc_box_new0 (LwModel);
  g_autoptr (GError) error = NULL;
  g_autoptr (LwGrammar) grammar = lw_grammar_parse (rules, &error);
  for (int variant = 0; variant < LW_VARIANTS && !error; variant++)
    model->skeletons[variant] =
        lw_skeleton_grow (grammar, generations, lw_hash (seed, variant), &error);
  if (error)
    {
      model->fault = g_strdup (error->message);
      forget_skeletons (model);
    }
  return model;
}

LwModel *
lw_model_new (const char *rules, int generations)
{
  return lw_model_new_seeded (rules, generations, 0);
}

static void
clear (gpointer data)
{
  LwModel *model = data;
  forget_skeletons (model);
  for (int variant = 0; variant < LW_VARIANTS; variant++)
    g_clear_pointer (&model->crowns[variant], lw_crown_free);
  g_free (model->fault);
}

void
lw_model_unref (LwModel *model)
{
  g_atomic_rc_box_release_full (model, clear);
}

static gpointer
grow_built_ins (gpointer unused)
{
  GPtrArray *models = g_ptr_array_new ();
  LW_FOR_EACH (const LwSpecies, species, lw_built_in_species ())
    g_ptr_array_add (models,
                     lw_model_new (species->rules, lw_get_int (&species->settings, "generations")));
  return models;
}

static gsize
bytes_of (const LwModel *model)
{
  gsize bytes = sizeof *model;
  for (int variant = 0; variant < LW_VARIANTS && model->skeletons[variant]; variant++)
    bytes += model->skeletons[variant]->branches->len * sizeof (LwBranch)
             + model->skeletons[variant]->leaves->len * sizeof (LwLeaf)
             + sizeof (LwTexel) * LW_CROWN_SIDE * LW_CROWN_SIDE * 4 / 3;
  return bytes;
}

LwModel *
lw_model_get (const LwSpecies *species, LwCache *cache)
{
  /* Nearly every world has the built-in shapes, so they are grown once for the whole program. */
  static GOnce once = G_ONCE_INIT;
  const GPtrArray *built_in_models = g_once (&once, grow_built_ins, NULL);
  int generations = lw_get_int (&species->settings, "generations");
  guint64 seed = (guint64) lw_get (&species->settings, "seed");
  LW_FOR_EACH (const LwSpecies, built_in, lw_built_in_species ())
    if (seed == 0 && g_str_equal (built_in->rules, species->rules)
        && lw_get_int (&built_in->settings, "generations") == generations)
      return g_atomic_rc_box_acquire (built_in_models->pdata[built_in_index]);

  LwHash key = lw_hash (lw_hash_text (lw_hash_text (seed, "model"), species->rules), generations);
  LwModel *model = lw_cache_find (cache, key);
  if (!model)
    {
      model = lw_model_new_seeded (species->rules, generations, seed);
      lw_cache_keep (cache, key, model, bytes_of (model), (GDestroyNotify) lw_model_unref);
    }
  return g_atomic_rc_box_acquire (model);
}

const LwCrown *
lw_model_crown (const LwModel *model, int variant)
{
  LwCrown **crown = (LwCrown **) &model->crowns[variant];
  if (g_once_init_enter (crown))
    g_once_init_leave (crown, lw_crown_new (model->skeletons[variant]));
  return *crown;
}
