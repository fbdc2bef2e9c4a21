#include "layers/exporting.h"

const char *const lw_asset_attributes[] = { "species", "building", "marker", NULL };

const LwParam lw_exporting_params[] = {
  { "preset", N_ ("Engine"), LW_TEXT, .help = N_ ("As `--preset`; none for a single file") },
  { "what", N_ ("What"), LW_TEXT, .help = N_ ("As `--what`") },
  { "to", N_ ("To"), LW_TEXT, .help = N_ ("The file or folder, relative to the world file") },
  { "size", N_ ("Samples"), LW_INTEGER, 2, 32769, LW_AUTOMATIC, NULL, N_ ("As `--size`") },
  { "tiles", N_ ("Tiles"), LW_INTEGER, 1, 64, 1, NULL, N_ ("Along each side") },
  { "region", N_ ("Region"), LW_TEXT, .help = N_ ("As `--region`; none for the whole world") },
  { "range", N_ ("Range"), LW_TEXT, .help = N_ ("As `--range`") },
  { "style", N_ ("Style"), LW_TEXT, .help = N_ ("As `--style`") },
  { "names", N_ ("Names"), LW_SWITCH, .fallback = 1, .help = N_ ("Whether a map has names") },
  { "legend", N_ ("Legend"), LW_SWITCH, .fallback = 1,
    .help = N_ ("Whether a map has a legend and a scale bar") },
  { 0 },
};

static void
free_asset (gpointer data)
{
  LwAsset *asset = data;
  g_free (asset->of);
  g_free (asset->name);
  lw_kept_clear (&asset->kept);
  g_free (asset);
}

static void
clear (gpointer data)
{
  LwExporting *exporting = data;
  lw_settings_clear (&exporting->settings);
  g_ptr_array_unref (exporting->assets);
  lw_kept_clear (&exporting->kept);
}

LwExporting *
lw_exporting_ref (const LwExporting *exporting)
{
  return exporting ? g_atomic_rc_box_acquire ((LwExporting *) exporting) : NULL;
}

void
lw_exporting_unref (LwExporting *exporting)
{
  g_atomic_rc_box_release_full (exporting, clear);
}

LwExporting *
lw_world_edit_exporting (LwWorld *world)
{
  g_autoptr (LwExporting) shared = world->exporting;
  LwExporting *copy = world->exporting = g_atomic_rc_box_new0 (LwExporting);
  copy->assets = g_ptr_array_new_with_free_func (free_asset);
  if (!shared)
    {
      lw_settings_init (&copy->settings, lw_exporting_params);
      return copy;
    }
  lw_settings_copy (&copy->settings, &shared->settings);
  lw_kept_copy (&copy->kept, &shared->kept);
  LW_FOR_EACH (const LwAsset, asset, shared->assets)
    lw_kept_copy (&lw_exporting_map (copy, asset->kind, asset->of, asset->name)->kept,
                  &asset->kept);
  return copy;
}

gboolean
lw_exportings_agree (const LwExporting *a, const LwExporting *b)
{
  if (!a || !b)
    return a == b;
  gboolean same = a->assets->len == b->assets->len;
  for (const LwParam *param = lw_exporting_params; param->name; param++)
    same &= lw_settings_agree (&a->settings, &b->settings, param);
  LW_FOR_EACH (const LwAsset, asset, a->assets)
    {
      const LwAsset *other = lw_exporting_find (b, asset->kind, asset->of);
      same &= other && g_str_equal (asset->name, other->name);
    }
  return same;
}

const LwAsset *
lw_exporting_find (const LwExporting *exporting, LwObjectKind kind, const char *of)
{
  if (exporting)
    LW_FOR_EACH (const LwAsset, asset, exporting->assets)
      if (asset->kind == kind && g_ascii_strcasecmp (asset->of, of) == 0)
        return asset;
  return NULL;
}

LwAsset *
lw_exporting_map (LwExporting *exporting, LwObjectKind kind, const char *of, const char *name)
{
  LwAsset *asset = (LwAsset *) lw_exporting_find (exporting, kind, of);
  g_autofree char *plain = lw_text_for_xml (name);
  if (!*plain)
    {
      g_ptr_array_remove (exporting->assets, asset);
      return NULL;
    }
  if (!asset)
    {
      asset = g_new (LwAsset, 1);
      *asset = (LwAsset){ .kind = kind, .of = lw_text_for_xml (of) };
      g_ptr_array_add (exporting->assets, asset);
    }
  g_free (asset->name);
  asset->name = g_steal_pointer (&plain);
  return asset;
}
