#include "formats/sketches/tracing.h"

#include "formats/sketches/shaping.h"
#include "formats/world/limits.h"
#include "formats/world/namer.h"
#include "formats/world/property.h"
#include "layers/error.h"
#include "layers/number.h"

typedef struct
{
  LwTracing *tracing;
  const LwWorld *world;
  const LwTraceChoices *choices;
  LwFitting fitting;
  GHashTable *left_out;
  LwSimplified simplified;
  gboolean has_coast;
  guint unsuitable; /* values of properties that are named as parameters */
  char *first_cause;
} Tracer;

/* A word that does not suit the shape may still say what was meant. */
static LwMeaning
suit_to_shape (LwMeaning meaning, const LwFigure *figure)
{
  const LwKind *kind = meaning.kind;
  gboolean is_point = figure->line->len == 1;
  if (is_point && (kind ? kind->fewest_points > 1 : figure->name != NULL))
    return (LwMeaning){ &lw_kind_object, "marker" };
  if (kind == &lw_kind_lake && !figure->closed && !lw_line_nearly_closes (figure->line))
    return (LwMeaning){ &lw_kind_river };
  if (kind == &lw_kind_river && figure->closed)
    return (LwMeaning){ &lw_kind_lake };
  return meaning;
}

static LwMeaning
meaning_for (const Tracer *tracer, const LwFigure *figure)
{
  const LwTraceChoices *choices = tracer->choices;
  gboolean is_point = figure->line->len == 1;
  LwMeaning chosen =
      figure->closed || lw_line_nearly_closes (figure->line) ? choices->outlines : choices->lines;
  if (!chosen.kind && !figure->closed)
    chosen = choices->lines;
  if (is_point && chosen.kind && chosen.kind->fewest_points > 1)
    chosen = (LwMeaning){ 0 };
  if (!figure->meaning.kind && !is_point)
    (*(figure->closed || lw_line_nearly_closes (figure->line) ? &tracer->tracing->unknown_outlines
                                                              : &tracer->tracing->unknown_lines))++;
  if (chosen.kind && (choices->overrules || !figure->meaning.kind))
    return chosen;
  return suit_to_shape (figure->meaning, figure);
}

static void
set_choice (LwSettings *settings, const char *choice)
{
  for (const LwParam *param = settings->params; choice && param->name; param++)
    if (param->type == LW_CHOICE && lw_settings_parse (settings, param, choice, NULL))
      return;
}

/* A property with the name of a parameter, and a value that suits it, sets that parameter. */
static void
take_properties (Tracer *tracer, LwFeature *feature, const GPtrArray *properties)
{
  LwSettings *settings = &feature->settings;
  for (guint i = 0; properties && i < properties->len; i += 2)
    {
      const char *name = properties->pdata[i], *value = properties->pdata[i + 1];
      gboolean is_summit = feature->kind == &lw_kind_mountains && g_str_equal (name, "ele");
      const LwParam *param = lw_settings_find (settings, is_summit ? "peak" : name);
      if (g_ascii_strcasecmp (name, "name") == 0 || g_ascii_strcasecmp (name, "kind") == 0)
        continue;
      g_autoptr (GError) cause = NULL;
      if (param && !(param->flags & LW_PARAM_HIDDEN) && !g_str_equal (param->name, "follows")
          && lw_settings_applies (settings, param)
          && lw_settings_parse (settings, param, value, &cause))
        continue;
      /* Files have their own uses for “type” and “class”, but a width is a width. */
      if (cause && param->type != LW_CHOICE && tracer->unsuitable++ == 0)
        tracer->first_cause = g_strdup (cause->message);
      /* An export sets the designer's own apart like this, where they have one of its names. */
      lw_feature_add_property (
          feature, g_str_has_prefix (name, "property:") ? strchr (name, ':') + 1 : name, value);
    }
}

/* Returns the reason to leave it out, or NULL. */
static const char *
trace_figure (Tracer *tracer, const LwFigure *figure)
{
  LwMeaning meaning = meaning_for (tracer, figure);
  LwBox world = lw_world_box (tracer->world);
  if (!meaning.kind)
    return figure->line->len == 1 ? _ ("points of no known kind")
           : figure->closed       ? _ ("outlines of no known kind")
                                  : _ ("lines of no known kind");
  if (meaning.is_sea && lw_get_int (&tracer->world->settings, "base") == LW_BASE_SEA)
    return _ ("outlines of the sea, which this world has wherever there is no coast");
  g_autoptr (LwLine) line = lw_line_copy (figure->line);
  for (guint i = 0; i < line->len; i++)
    lw_points (line)[i] = lw_fitting_apply (&tracer->fitting, lw_points (line)[i]);
  LwBox box = lw_line_box (line);
  if (!lw_boxes_touch (box, world) || !isfinite ((box.x1 - box.x0) * (box.y1 - box.y0)))
    return _ ("shapes outside the world");

  g_autoptr (LwFeature) feature = lw_feature_new (meaning.kind);
  feature->id = figure->id && *figure->id ? lw_text_for_xml (figure->id) : NULL;
  lw_set_text (&feature->settings, "name", figure->name ? figure->name : "");
  set_choice (&feature->settings, meaning.choice);
  take_properties (tracer, feature, figure->properties);
  const char *reason = lw_shape_feature (feature, line, figure->closed, world, &tracer->simplified);
  if (reason)
    return reason;
  tracer->has_coast |= meaning.kind == &lw_kind_coast && !meaning.is_sea;
  g_ptr_array_add (tracer->tracing->features, g_steal_pointer (&feature));
  return NULL;
}

static void
add_notes (const Tracer *tracer)
{
  GPtrArray *notes = tracer->tracing->notes;
  const LwSimplified *simplified = &tracer->simplified;
  if (simplified->before > 0)
    g_ptr_array_add (
        notes,
        g_strdup_printf (
            _ ("Dense lines are simplified from %u points to %u, and stray by at most %.1f m."),
            simplified->before, simplified->after, simplified->stray));
  if (tracer->unsuitable > 0)
    g_ptr_array_add (notes, g_strdup_printf (_ ("Kept only as properties: values that do not suit "
                                                "their settings (%u). The first is %s."),
                                             tracer->unsuitable, tracer->first_cause));
  if (tracer->has_coast && lw_get_int (&tracer->world->settings, "base") == LW_BASE_LAND)
    g_ptr_array_add (notes, g_strdup (_ ("This world's base is land, so a coast is the outline of "
                                         "a sea. For islands, make the base sea.")));
  g_autoptr (GList) reasons =
      g_list_sort (g_hash_table_get_keys (tracer->left_out), (GCompareFunc) strcmp);
  for (const GList *reason = reasons; reason; reason = reason->next)
    g_ptr_array_add (
        notes,
        g_strdup_printf (_ ("Left out: %s (%u)."), (const char *) reason->data,
                         GPOINTER_TO_UINT (g_hash_table_lookup (tracer->left_out, reason->data))));
}

static void
copy_tally (gpointer reason, gpointer count, gpointer tallies)
{
  lw_tally (tallies, reason, GPOINTER_TO_UINT (count));
}

LwTracing *
lw_trace (const LwDrawing *drawing, const LwWorld *world, const LwTraceChoices *choices,
          GError **error)
{
  g_autoptr (LwTracing) tracing = g_new0 (LwTracing, 1);
  g_autoptr (GHashTable) left_out = g_hash_table_new (g_str_hash, g_str_equal);
  tracing->features = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_feature_unref);
  tracing->notes = g_ptr_array_new_with_free_func (g_free);
  LW_FOR_EACH (const char, note, drawing->notes)
    g_ptr_array_add (tracing->notes, g_strdup (note));
  g_hash_table_foreach (drawing->left_out, copy_tally, left_out);
  Tracer tracer = { tracing, world, choices,
                    lw_fitting_find (drawing, choices->placing, choices->bounds,
                                     lw_world_box (world), tracing->notes),
                    left_out };
  tracing->bounds = lw_fitting_bounds (&tracer.fitting, drawing, lw_world_box (world));
  LW_FOR_EACH (const LwFigure, figure, drawing->figures)
    {
      const char *reason = trace_figure (&tracer, figure);
      lw_tally (left_out, reason, reason != NULL);
      if (tracing->features->len > LW_MOST_TRACED)
        break;
    }
  add_notes (&tracer);
  g_free (tracer.first_cause);
  if (tracing->features->len > LW_MOST_TRACED)
    {
      lw_fail (error, _ ("%s: would make more than %d features; trace a part of it"), drawing->name,
               LW_MOST_TRACED);
      return NULL;
    }
  return g_steal_pointer (&tracing);
}

void
lw_tracing_free (LwTracing *tracing)
{
  g_ptr_array_unref (tracing->features);
  g_ptr_array_unref (tracing->notes);
  g_free (tracing);
}

char *
lw_tracing_summary (const LwTracing *tracing)
{
  GString *summary = g_string_new (NULL);
  for (const LwKind *const *kind = lw_kinds; *kind; kind++)
    {
      guint count = 0;
      LW_FOR_EACH (const LwFeature, feature, tracing->features)
        count += feature->kind == *kind;
      if (count > 0)
        g_string_append_printf (summary, "%s%s: %u", summary->len ? " · " : "", _ ((*kind)->label),
                                count);
    }
  return g_string_free (summary, FALSE);
}

static LwLayer *
layer_for (LwWorld *world, const LwChoice *kind, const char *source)
{
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    if (g_str_equal (layer->kind, kind->name) && layer->features->len == 0
        && lw_layer_is_open (layer) && lw_get_int (&layer->settings, "enabled"))
      return lw_world_edit_layer (world, layer_index);
  LwLayer *layer = lw_world_edit_layer (world, lw_world_add_layer (world, kind->name));
  g_autofree char *file = g_path_get_basename (source);
  g_autofree char *name = g_strdup_printf (_ ("%s from %s"), _ (kind->label), file);
  lw_set_text (&layer->settings, "name", name);
  return layer;
}

LwWorld *
lw_tracing_add_to (const LwTracing *tracing, const LwWorld *world, const char *source,
                   GPtrArray *ids, GError **error)
{
  g_autoptr (LwWorld) copy = lw_world_copy (world);
  g_autoptr (LwNamer) namer = lw_namer_new ();
  gsize features = 0, points = 0;
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      lw_namer_claim (namer, feature->id);
  for (const LwChoice *kind = lw_layer_kinds; kind->name; kind++)
    {
      LwLayer *layer = NULL;
      LW_FOR_EACH (const LwFeature, traced, tracing->features)
        {
          if (!g_str_equal (traced->kind->layer, kind->name))
            continue;
          LwFeature *feature = lw_feature_copy (traced);
          if (!feature->id || !lw_namer_claim (namer, lw_text_trim (feature->id)) || !*feature->id)
            {
              g_free (feature->id);
              feature->id = lw_namer_make_id (namer, feature);
            }
          layer = layer ? layer : layer_for (copy, kind, source);
          g_ptr_array_add (layer->features, feature);
          if (ids)
            g_ptr_array_add (ids, feature->id);
        }
    }
  LW_FOR_EACH (const LwLayer, layer, copy->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      {
        features++;
        points += feature->points->len;
      }
  if (features <= LW_MOST_FEATURES && points <= LW_MOST_POINTS_IN_ALL
      && copy->layers->len <= LW_MOST_LAYERS)
    return g_steal_pointer (&copy);
  lw_fail (error, _ ("%s: the world would have more than %d layers, %d features or %d points"),
           source, LW_MOST_LAYERS, LW_MOST_FEATURES, LW_MOST_POINTS_IN_ALL);
  return NULL;
}
