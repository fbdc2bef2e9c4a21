/* Brings a heightmap in, as the whole world or as a stamp in it. */
#include "app/editor/import/importer.h"
#include "formats/heights/import.h"
#include "layers/number.h"

enum
{
  WHOLE_WORLD,
  STAMP
};

static const LwChoice uses[] = { { "world", N_ ("The whole world") },
                                 { "stamp", N_ ("A stamp in it") },
                                 { 0 } };

static const LwParam params[] = {
  { "use", N_ ("Use as"), LW_CHOICE, .choices = uses,
    .help = N_ ("A stamp is laid into the present world, and can be moved and resized") },
  { "width", N_ ("Width"), LW_NUMBER, 1, LW_FARTHEST_POINT, 1, "m",
    N_ ("From west to east; the other side keeps its proportion") },
  { "min", N_ ("Lowest"), LW_NUMBER, -100000, 100000, 0, "m",
    N_ ("The height of black, or of the lowest sample in a file of metres") },
  { "max", N_ ("Highest"), LW_NUMBER, -100000, 100000, 0, "m",
    N_ ("The height of white, or of the highest sample in a file of metres") },
  { 0 },
};

static gpointer
read_heights (const char *path, GError **error)
{
  return lw_heights_load (path, error);
}

static gboolean
has_sketch (const LwWorld *world)
{
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    if (layer->features->len > 0)
      return TRUE;
  return FALSE;
}

/* `at` runs from 0 to 1 along each side. */
static double
metres_at (const LwHeights *heights, const LwSettings *settings, LwVec at)
{
  double x = lw_clamp (at.x, 0, 1) * (heights->cols - 1),
         y = lw_clamp (at.y, 0, 1) * (heights->rows - 1);
  int col = MIN ((int) x, heights->cols - 2), row = MIN ((int) y, heights->rows - 2);
  const float *south = heights->v + (gsize) row * heights->cols + col,
              *north = south + heights->cols;
  double sample =
      lw_mix (lw_mix (south[0], south[1], x - col), lw_mix (north[0], north[1], x - col), y - row);
  double share = heights->white > heights->black
                     ? (sample - heights->black) / (heights->white - heights->black)
                     : 0;
  return lw_mix (lw_get (settings, "min"), lw_get (settings, "max"), share);
}

/* Shaded relief, lit from the north-west, with what lies below the sea in blue. */
static cairo_surface_t *
draw_preview (const LwHeights *heights, const LwSettings *settings, LwVec extent)
{
  double cell = lw_max (extent.x, extent.y) / LW_PREVIEW_PIXELS;
  int width = MAX ((int) (extent.x / cell + 0.5), 1),
      height = MAX ((int) (extent.y / cell + 0.5), 1);
  LwVec step = { 1.0 / MIN (width, heights->cols - 1), 1.0 / MIN (height, heights->rows - 1) };
  double lowest = lw_max (lw_get (settings, "min"), 0),
         relief = lw_max (lw_get (settings, "max") - lowest, 1);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  guint32 *pixels = (guint32 *) (void *) cairo_image_surface_get_data (surface);
  for (int i = 0; i < width * height; i++)
    {
      int row = i / width;
      LwVec at = { (i % width + 0.5) / width, 1 - (row + 0.5) / height };
      double metres = metres_at (heights, settings, at),
             high = lw_clamp ((metres - lowest) / relief, 0, 1);
      LwVec slope = { (metres_at (heights, settings, (LwVec){ at.x + step.x, at.y }) - metres)
                          / (step.x * extent.x),
                      (metres_at (heights, settings, (LwVec){ at.x, at.y + step.y }) - metres)
                          / (step.y * extent.y) };
      double light = lw_clamp (
          (0.85 + 0.7 * (slope.x - slope.y)) / sqrt (1 + lw_dot (slope, slope)), 0.25, 1.05);
      guint32 land = (guint32) (light * lw_mix (140, 240, high)) << 16
                     | (guint32) (light * lw_mix (175, 230, high)) << 8
                     | (guint32) (light * lw_mix (110, 215, high));
      pixels[i] = 0xff000000 | (metres <= 0 ? 0x3d7ab0 : land);
    }
  cairo_surface_mark_dirty (surface);
  return surface;
}

/* The sketch is replaced, but what the document holds beside it stays. */
static LwWorld *
replace_sketch (const LwWorld *present, const LwWorld *fresh)
{
  LwWorld *world = lw_world_copy (present);
  lw_settings_clear (&world->settings);
  lw_settings_copy (&world->settings, &fresh->settings);
  g_ptr_array_set_size (world->layers, 0);
  LW_FOR_EACH (const LwLayer, layer, fresh->layers)
    g_ptr_array_add (world->layers, lw_layer_ref (layer));
  return world;
}

/* Returns the heightmap's feature, which the proposal holds. */
static const LwFeature *
make (const LwImportRequest *request, const LwImport *import, LwProposal *proposal, GError **error)
{
  g_clear_pointer (&proposal->world, lw_world_unref);
  g_clear_pointer (&proposal->feature, lw_feature_unref);
  g_ptr_array_set_size (proposal->notes, 0);
  if (lw_get_int (&proposal->settings, "use") == STAMP)
    return proposal->feature =
               lw_import_stamp (request->contents, request->path, request->home, import,
                                request->world, request->centre, proposal->notes, error);
  g_autoptr (LwWorld) fresh = lw_import_world (request->contents, request->path, request->home,
                                               import, proposal->notes, error);
  if (!fresh)
    return NULL;
  if (has_sketch (request->world))
    g_ptr_array_add (proposal->notes,
                     g_strdup (_ ("It replaces all that is drawn now. Undo brings that back.")));
  proposal->world = replace_sketch (request->world, fresh);
  g_autoptr (GPtrArray) found = lw_world_collect (proposal->world, &lw_kind_heightmap);
  return found->pdata[0];
}

static void
show_unless_given (LwSettings *settings, const char *name, double value, double otherwise)
{
  if (!lw_is_given (settings, name))
    lw_set (settings, name, lw_number_round (isnan (value) ? otherwise : value, 100));
}

static gboolean
propose (const LwImportRequest *request, LwProposal *proposal, GError **error)
{
  const LwHeights *heights = request->contents;
  const LwSettings *asked = &request->settings;
  LwSettings *settings = &proposal->settings;
  LwImport import = { lw_is_given (asked, "width") ? lw_get (asked, "width") : 0 };
  show_unless_given (settings, "use", has_sketch (request->world) ? STAMP : WHOLE_WORLD, 0);
  /* The guess comes first, since an end of the range that is not given keeps to it. */
  const LwFeature *feature = make (request, &import, proposal, error);
  show_unless_given (settings, "min", feature ? lw_get (&feature->settings, "min") : NAN,
                     heights->lowest);
  show_unless_given (settings, "max", feature ? lw_get (&feature->settings, "max") : NAN,
                     heights->highest);
  import = (LwImport){ import.width, lw_is_given (asked, "min") || lw_is_given (asked, "max"),
                       lw_get (settings, "min"), lw_get (settings, "max") };
  if (!feature)
    return FALSE;
  LwBox box = lw_line_box (feature->points);
  LwVec extent = { box.x1 - box.x0, box.y1 - box.y0 };
  show_unless_given (settings, "width", extent.x, 0);
  if (import.has_range && !make (request, &import, proposal, error))
    return FALSE;
  proposal->summary = g_strdup_printf (_ ("%d × %d samples over %.4g × %.4g km"), heights->cols,
                                       heights->rows, extent.x / 1000, extent.y / 1000);
  proposal->preview =
      extent.x > 0 && extent.y > 0 ? draw_preview (heights, settings, extent) : NULL;
  return TRUE;
}

const LwImporter lw_heightmap_importer = {
  .name = "heightmap",
  .title = N_ ("Import Heightmap"),
  .files = N_ ("Heightmaps"),
  .params = params,
  .extensions = lw_heights_extensions,
  .read = read_heights,
  .free = (GDestroyNotify) lw_heights_unref,
  .propose = propose,
};
