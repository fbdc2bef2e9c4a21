/* Traces the shapes of a GeoJSON or SVG file into the sketch. */
#include "app/editor/import/importer.h"
#include "app/editor/map/overlay.h"
#include "formats/sketches/tracing.h"
#include "layers/error.h"

/* The names are words for lw_meaning_parse(), but for the first. */
static const LwChoice outline_kinds[] = {
  { "none", N_ ("Left out") },      { "coast", N_ ("Coasts") },
  { "lake", N_ ("Lakes") },         { "forest", N_ ("Forests") },
  { "city", N_ ("Towns") },         { "mountains", N_ ("Mountains") },
  { "plains", N_ ("Plains") },      { "hills", N_ ("Hills") },
  { "plateau", N_ ("Plateaus") },   { "desert", N_ ("Deserts") },
  { "wetland", N_ ("Wetlands") },   { "tundra", N_ ("Tundra") },
  { "badlands", N_ ("Badlands") },  { "district", N_ ("Districts") },
  { "building", N_ ("Buildings") }, { "marker", N_ ("Markers") },
  { "road", N_ ("Roads") },         { 0 },
};
static const LwChoice line_kinds[] = {
  { "none", N_ ("Left out") },       { "river", N_ ("Rivers") },
  { "mountains", N_ ("Mountains") }, { "highway", N_ ("Highways") },
  { "road", N_ ("Roads") },          { "track", N_ ("Tracks") },
  { "street", N_ ("Streets") },      { 0 },
};
static const LwChoice placings[] = {
  [LW_PLACE_AUTOMATICALLY] = { "auto", N_ ("Automatically") },
  [LW_PLACE_TO_FILL] = { "fill", N_ ("To fill the world") },
  [LW_PLACE_AS_IT_IS] = { "as-is", N_ ("A unit to a metre") },
  [LW_PLACE_BY_BOUNDS] = { "aligned", N_ ("As the last file") },
  { 0 },
};

static const LwParam params[] = {
  { "outlines", N_ ("Other outlines"), LW_CHOICE, .choices = outline_kinds,
    .help = N_ ("What the closed shapes become, where the file does not say") },
  { "lines", N_ ("Other lines"), LW_CHOICE, .choices = line_kinds,
    .help = N_ ("What the open lines become, where the file does not say") },
  { "all", N_ ("Ignore the file's kinds"), LW_SWITCH,
    .help = N_ ("Use those two choices for every shape") },
  { "place", N_ ("Place it"), LW_CHOICE, .choices = placings,
    .help = N_ ("As the last file lines it up with the one imported before") },
  { 0 },
};

static GStrv
extensions (void)
{
  return g_strsplit ("geojson json geojsonl geojsons svg svgz", " ", -1);
}

static gpointer
read_drawing (const char *path, GError **error)
{
  return lw_drawing_load (path, error);
}

static LwMeaning
meaning_chosen (const LwSettings *settings, const char *name)
{
  return lw_meaning_of_words (
      lw_settings_find (settings, name)->choices[lw_get_int (settings, name)].name, NULL);
}

static cairo_surface_t *
draw_preview (const LwTracing *tracing, LwBox world)
{
  double scale = lw_max (world.x1, world.y1) / LW_PREVIEW_PIXELS;
  LwViewport view = { lw_box_centre (world),
                      scale,
                      { ceil (world.x1 / scale - 0.01), ceil (world.y1 / scale - 0.01) } };
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) view.size.x, (int) view.size.y);
  cairo_t *cr = cairo_create (surface);
  lw_overlay_colour (cr, 0x27384a, 1);
  cairo_paint (cr);
  LW_FOR_EACH (const LwFeature, feature, tracing->features)
    {
      gboolean closed = lw_feature_is_outline (feature);
      lw_overlay_trace (cr, &view, feature->points, closed);
      lw_overlay_colour (cr, feature->kind->colour, 0.15);
      if (closed)
        cairo_fill_preserve (cr);
      lw_overlay_colour (cr, feature->kind->colour, 1);
      cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
      cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
      cairo_set_line_width (cr, feature->points->len == 1 ? 3.5 : 1.3);
      cairo_stroke (cr);
    }
  cairo_destroy (cr);
  return surface;
}

/* A file that says nothing at all of its shapes is most often an island with its rivers. */
static void
guess_choices (const LwImportRequest *request, LwSettings *settings)
{
  const LwDrawing *drawing = request->contents;
  gboolean says = FALSE;
  LW_FOR_EACH (const LwFigure, figure, drawing->figures)
    says |= figure->meaning.kind != NULL;
  gboolean at_sea = lw_get_int (&request->world->settings, "base") == LW_BASE_SEA;
  if (!says && !lw_is_given (settings, "outlines"))
    lw_set (settings, "outlines", at_sea ? 1 : 2);
  if (!says && !lw_is_given (settings, "lines"))
    lw_set (settings, "lines", 1);
  if (!lw_is_given (settings, "place") && drawing->units != LW_ON_A_PAGE
      && drawing->units == request->alignment.units
      && lw_boxes_touch (request->alignment.bounds, lw_drawing_box (drawing)))
    lw_set (settings, "place", LW_PLACE_BY_BOUNDS);
}

static gboolean
propose (const LwImportRequest *request, LwProposal *proposal, GError **error)
{
  const LwDrawing *drawing = request->contents;
  LwSettings *settings = &proposal->settings;
  guess_choices (request, settings);
  LwTraceChoices choices = { meaning_chosen (settings, "outlines"),
                             meaning_chosen (settings, "lines"), lw_get_int (settings, "all"),
                             lw_get_int (settings, "place"), request->alignment.bounds };
  if (choices.placing == LW_PLACE_BY_BOUNDS
      && (lw_box_is_empty (choices.bounds) || drawing->units != request->alignment.units))
    return lw_fail (
        error, _ ("no file with such coordinates has been imported since this world was opened"));
  g_autoptr (LwTracing) tracing = lw_trace (drawing, request->world, &choices, error);
  if (!tracing)
    return FALSE;
  guint hidden = 0;
  if (tracing->unknown_outlines == 0 && !choices.overrules)
    proposal->hidden[hidden++] = "outlines";
  if (tracing->unknown_lines == 0 && !choices.overrules)
    proposal->hidden[hidden++] = "lines";
  if (!choices.overrules
      && tracing->unknown_outlines + tracing->unknown_lines == drawing->figures->len)
    proposal->hidden[hidden] = "all";
  LW_FOR_EACH (const char, note, tracing->notes)
    g_ptr_array_add (proposal->notes, g_strdup (note));
  proposal->alignment = (LwAlignment){ drawing->units, tracing->bounds };
  proposal->preview = draw_preview (tracing, lw_world_box (request->world));
  proposal->summary = tracing->features->len ? lw_tracing_summary (tracing)
                                             : g_strdup (_ ("There is nothing to import"));
  return tracing->features->len == 0
         || (proposal->world =
                 lw_tracing_add_to (tracing, request->world, drawing->name, NULL, error));
}

const LwImporter lw_drawing_importer = {
  .name = "drawing",
  .title = N_ ("Import Shapes"),
  .files = N_ ("GeoJSON and SVG"),
  .params = params,
  .extensions = extensions,
  .read = read_drawing,
  .free = (GDestroyNotify) lw_drawing_unref,
  .propose = propose,
};
