#include "formats/heights/import.h"

#include "formats/heights/reading.h"
#include "formats/world/sources.h"
#include "layers/number.h"

#define STAMP_SHARE 0.5 /* of the world's sides, for a stamp that would not fit */
#define MILLIMETRES 1000
#define EARTH_COOLING 6.5  /* °C/km */
#define GAME_RELIEF 1000.0 /* metres: the height that a world's usual cooling suits */

static const LwParam *
param_of (const LwParam *params, const char *name)
{
  return lw_settings_find (&(LwSettings){ params }, name);
}

static gboolean
check (const LwImport *import, GError **error)
{
  const LwParam *height = param_of (lw_kind_heightmap.params, "max");
  if (!(import->width >= 0 && import->width <= LW_FARTHEST_POINT))
    return lw_fail_usage (error, _ ("the width must be above 0 and at most %.0f m, not %g"),
                          LW_FARTHEST_POINT, import->width);
  if (import->has_range && !(import->lowest < import->highest))
    return lw_fail_usage (error, _ ("the range must run from a lower height to a higher one"));
  if (import->has_range && (import->lowest < height->min || import->highest > height->max))
    return lw_fail_usage (error, _ ("the range must lie between %.0f and %.0f m"), height->min,
                          height->max);
  return TRUE;
}

static LwVec
asked_extent (const LwHeights *heights, const LwImport *import)
{
  LwVec extent = lw_heights_extent (heights);
  return import->width > 0 ? (LwVec){ import->width, import->width * (extent.y / extent.x) }
                           : extent;
}

static LwVec
rounded (LwVec at)
{
  return (LwVec){ lw_number_round (at.x, MILLIMETRES), lw_number_round (at.y, MILLIMETRES) };
}

/* A guess is written into the feature, where the designer can see and change it. */
static void
set_range (LwFeature *feature, const LwHeights *heights, const LwImport *import, double width,
           GPtrArray *notes)
{
  if (heights->has_range && !import->has_range)
    return;
  double guess = lw_round_relief (heights->highest * width / lw_heights_extent (heights).x);
  lw_set (&feature->settings, "min", import->has_range ? import->lowest : 0);
  lw_set (&feature->settings, "max", import->has_range ? import->highest : guess);
  if (!import->has_range)
    lw_note (notes,
             _ ("The file does not say how high it is, so its range is taken as 0 to %.0f m."),
             guess);
}

static char *
title_of (const char *file)
{
  char *title = g_filename_display_basename (file), *dot = strrchr (title, '.');
  if (dot && dot > title)
    *dot = '\0';
  return title;
}

static LwFeature *
make_feature (const LwHeights *heights, const char *file, const char *home, const LwImport *import,
              LwVec corner, LwVec extent, GPtrArray *notes, GError **error)
{
  g_autoptr (LwFeature) feature = lw_feature_new (&lw_kind_heightmap);
  if (!lw_feature_relink (feature, file, heights, home, error))
    return NULL;
  lw_feature_insert_point (feature, 0, rounded (corner), LW_AUTOMATIC);
  lw_feature_insert_point (feature, 1, rounded (lw_add (corner, extent)), LW_AUTOMATIC);
  LW_FOR_EACH (const char, note, heights->notes)
    lw_note (notes, "%s", note);
  if (!heights->has_cell && import->width == 0)
    lw_note (notes, _ ("The file does not say how wide it is, so it is made %.0f m wide."),
             extent.x);
  set_range (feature, heights, import, extent.x, notes);
  return g_steal_pointer (&feature);
}

static void
note_scaling (const LwHeights *heights, LwVec extent, GPtrArray *notes)
{
  LwVec real = lw_heights_extent (heights);
  if (heights->has_cell)
    lw_note (notes,
             _ ("Its true size, %.0f by %.0f m, does not fit, so it is made %.0f by %.0f m. "
                "Its heights are not scaled."),
             real.x, real.y, extent.x, extent.y);
}

/* A world's usual cooling puts snow on a game's small mountains, and would bury real ones. */
static void
suit_climate (LwWorld *world, const LwFeature *feature, const LwHeights *heights)
{
  double top = lw_get (&feature->settings, "max"), usual = lw_get (&world->settings, "cooling");
  top = isnan (top) ? heights->highest : top;
  if (heights->has_range || top > GAME_RELIEF)
    lw_set (&world->settings, "cooling",
            lw_number_round (lw_min (heights->has_range ? EARTH_COOLING : usual,
                                     usual * GAME_RELIEF / lw_max (top, 1)),
                             10));
}

LwWorld *
lw_import_world (const LwHeights *heights, const char *file, const char *home,
                 const LwImport *import, GPtrArray *notes, GError **error)
{
  const LwImport asked = import ? *import : (LwImport){ 0 };
  const LwParam *side = param_of (lw_world_params, "width");
  if (!check (&asked, error))
    return NULL;
  LwVec wanted = asked_extent (heights, &asked);
  double scale = lw_min (lw_max (side->min / lw_min (wanted.x, wanted.y), 1),
                         side->max / lw_max (wanted.x, wanted.y));
  if (scale != 1 && asked.width > 0)
    {
      lw_fail_usage (error,
                     _ ("that width makes a world of %g by %g m; its sides must be from %.0f "
                        "to %.0f m"),
                     wanted.x, wanted.y, side->min, side->max);
      return NULL;
    }
  LwVec extent = rounded ((LwVec){ lw_clamp (scale * wanted.x, side->min, side->max),
                                   lw_clamp (scale * wanted.y, side->min, side->max) });
  LwFeature *feature =
      make_feature (heights, file, home, &asked, (LwVec){ 0, 0 }, extent, notes, error);
  if (!feature)
    return NULL;
  if (scale != 1)
    note_scaling (heights, extent, notes);

  LwWorld *world = lw_world_new ();
  g_autofree char *title = title_of (file);
  lw_set_text (&world->settings, "name", title);
  lw_set (&world->settings, "width", extent.x);
  lw_set (&world->settings, "height", extent.y);
  lw_set (&world->settings, "seed", 1);
  lw_set (&world->settings, "base", LW_BASE_LAND);
  suit_climate (world, feature, heights);
  lw_world_add_feature (world, lw_world_add_layer (world, lw_kind_heightmap.layer), feature);
  lw_world_add_layer (world, lw_kind_river.layer);
  lw_world_add_layer (world, lw_kind_city.layer);
  lw_world_add_layer (world, lw_kind_stroke.layer);
  return world;
}

LwFeature *
lw_import_stamp (const LwHeights *heights, const char *file, const char *home,
                 const LwImport *import, const LwWorld *world, LwVec centre, GPtrArray *notes,
                 GError **error)
{
  const LwImport asked = import ? *import : (LwImport){ 0 };
  if (!check (&asked, error))
    return NULL;
  LwBox box = lw_world_box (world);
  LwVec extent = asked_extent (heights, &asked);
  double fit = lw_min (box.x1 / extent.x, box.y1 / extent.y);
  gboolean shrunk = asked.width == 0 && fit < (heights->has_cell ? 1 : 1 / STAMP_SHARE);
  if (shrunk)
    extent = lw_scale (extent, STAMP_SHARE * fit);
  LwVec corner = lw_step (lw_box_nearest (box, centre), extent, -0.5);
  if (lw_max (extent.x, extent.y) > LW_FARTHEST_POINT)
    {
      lw_fail_usage (error, _ ("that width makes it more than %.0f m long"), LW_FARTHEST_POINT);
      return NULL;
    }
  LwFeature *feature = make_feature (heights, file, home, &asked, corner, extent, notes, error);
  if (feature && shrunk)
    note_scaling (heights, extent, notes);
  return feature;
}
