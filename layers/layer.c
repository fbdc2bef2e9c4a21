#include "layers/layer.h"

const LwChoice lw_layer_kinds[] = {
  { "landscape", N_ ("Landscape") },   { "water", N_ ("Water") },
  { "vegetation", N_ ("Vegetation") }, { "roads", N_ ("Roads") },
  { "urban", N_ ("Towns") },           { "play", N_ ("Play") },
  { "edits", N_ ("Hand edits") },      { 0 },
};

const LwParam lw_layer_params[] = {
  LW_NAME_PARAM,
  { "visible", N_ ("Visible"), LW_SWITCH, .fallback = 1,
    .help = N_ ("Show its sketch over the map"), .flags = LW_PARAM_INERT },
  { "enabled", N_ ("Enabled"), LW_SWITCH, .fallback = 1,
    .help = N_ ("Use it in the generated world") },
  { "locked", N_ ("Locked"), LW_SWITCH, .fallback = 0, .help = N_ ("Guard it from the tools"),
    .flags = LW_PARAM_INERT },
  { 0 },
};

const LwChoice *
lw_layer_kind_find (const char *name)
{
  for (const LwChoice *kind = lw_layer_kinds; kind->name; kind++)
    if (g_ascii_strcasecmp (kind->name, name) == 0)
      return kind;
  return NULL;
}

static LwLayer *
allocate (const char *kind)
{
  LwLayer *layer = g_atomic_rc_box_new0 (LwLayer);
  layer->kind = g_strdup (kind);
  layer->features = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_feature_unref);
  return layer;
}

LwLayer *
lw_layer_new (const char *kind)
{
  LwLayer *layer = allocate (kind);
  lw_settings_init (&layer->settings, lw_layer_params);
  return layer;
}

LwLayer *
lw_layer_copy (const LwLayer *layer)
{
  LwLayer *copy = allocate (layer->kind);
  lw_settings_copy (&copy->settings, &layer->settings);
  LW_FOR_EACH (const LwFeature, feature, layer->features)
    g_ptr_array_add (copy->features, lw_feature_ref (feature));
  lw_kept_copy (&copy->kept, &layer->kept);
  return copy;
}

static void
clear (gpointer data)
{
  LwLayer *layer = data;
  g_free (layer->kind);
  lw_settings_clear (&layer->settings);
  g_ptr_array_unref (layer->features);
  lw_kept_clear (&layer->kept);
}

LwLayer *
lw_layer_ref (const LwLayer *layer)
{
  return g_atomic_rc_box_acquire ((LwLayer *) layer);
}
void
lw_layer_unref (LwLayer *layer)
{
  g_atomic_rc_box_release_full (layer, clear);
}

const char *
lw_layer_title (const LwLayer *layer)
{
  const char *name = lw_get_text (&layer->settings, "name");
  const LwChoice *kind = lw_layer_kind_find (layer->kind);
  if (*name)
    return name;
  return kind ? _ (kind->label) : layer->kind;
}

gboolean
lw_layer_is_open (const LwLayer *layer)
{
  return lw_get_int (&layer->settings, "visible") && !lw_get_int (&layer->settings, "locked");
}
