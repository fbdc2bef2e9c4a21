/* Lakes: a natural shore from the sketch, and a level from the ground. Those that touch are one. */
#include "agents/land/coast.h"
#include "agents/noise.h"
#include "agents/offers.h"
#include "agents/water/steps.h"
#include "layers/geometry/field.h"

#define MARGIN 120.0  /* metres of field round a lake */
#define FROM_SEA 60.0 /* the narrowest bar between a lake and the sea */
#define SPUR_HEIGHT                                                                                \
  3.0                 /* metres above its surroundings at which ground pushes the shore halfway    \
                       */
#define LOW_SHORE 0.2 /* the share of the shore's ground that lies below the level */

typedef struct
{
  const LwLand *land;
  const LwGrid *mean;
  LwHash seed;
  double girth;
} Basin;

static double
fray (LwVec at, double inside, gconstpointer data)
{
  const Basin *basin = data;
  double wavelength = lw_min (basin->girth, 500);
  double spur = (lw_grid_at (basin->land->height, at) - lw_grid_at (basin->mean, at)) / SPUR_HEIGHT;
  /* The water runs up the valleys, and the spurs stand out into it. */
  inside += wavelength
            * (0.3 * lw_fractal (basin->seed, at, 1.15 * wavelength, 5)
               - 0.16 * spur / (1 + fabs (spur)));
  return lw_soft_min (inside, lw_grid_at (basin->land->shore, at) - FROM_SEA, 30);
}

static LwGrid *
make_field (const LwLandwork *work, const LwGrid *mean, const LwFeature *lake)
{
  Basin basin = { work->land, mean, lw_feature_seed (lake, work->run->seed),
                  lw_max (lw_outline_girth (lake->points), 1) };
  double margin = MARGIN + 0.5 * lw_min (basin.girth, 500);
  LwBox box = lw_box_clip (lw_box_grow (lw_line_box (lake->points), margin),
                           lw_grid_box (work->land->height));
  if (lw_box_is_empty (box))
    return NULL;
  g_autoptr (LwGrid) field = lw_grid_new (box, work->run->cell);
  g_autoptr (LwLine) outline = lw_line_round (lake->points, TRUE, 0.4 * basin.girth);
  lw_field_from_outline (field, outline, work->run->box, lw_max (margin, basin.girth));
  lw_grid_map (field, &work->run->job, fray, &basin);
  return lw_grid_highest (field) > field->cell / 2 ? g_steal_pointer (&field) : NULL;
}

static double
field_or_far (const LwGrid *field, LwVec at)
{
  return lw_box_holds (lw_grid_box (field), at) ? lw_grid_at (field, at) : -MARGIN;
}

/* Whether the land between two lakes is too thin to hold one above the other. */
static gboolean
run_together (const LwGrid *a, const LwGrid *b)
{
  LwSpan span = lw_grid_span (a, lw_grid_box (b));
  LW_FOR_SPAN (span, col, row)
    if (lw_grid_get (a, col, row) > 0
        && field_or_far (b, lw_grid_position (a, col, row)) > -FROM_SEA)
      return TRUE;
  return FALSE;
}

static void
absorb (const LwLandwork *work, LwLake *lake, const LwLake *other)
{
  g_autoptr (LwGrid) own = lake->field;
  lake->field =
      lw_grid_new (lw_box_join (lw_grid_box (own), lw_grid_box (other->field)), own->cell);
  LW_FOR_CELLS (lake->field, i)
    {
      LwVec at = lw_grid_position_of (lake->field, i);
      lake->field->v[i] = (float) lw_soft_max (
          field_or_far (own, at), field_or_far (other->field, at),
          3 * FROM_SEA
                  * lw_ease (-MARGIN, -FROM_SEA,
                             lw_min (field_or_far (own, at), field_or_far (other->field, at)))
              + 1e-3);
    }
  gboolean differ = lake->fixed && other->fixed && lake->level != other->level;
  lw_problems_add (
      work->land->problems, differ ? LW_CONFLICT : LW_NOTE, lake->source, other->source,
      lw_box_centre (lw_box_clip (lw_grid_box (own), lw_grid_box (other->field))), "%s",
      differ ? _ ("These lakes touch, so they cannot have different levels. Move them apart.")
             : _ ("These lakes touch, and are made one."));
  if (differ)
    lw_offer_setting (work->land->problems, other->source, "level", lake->level,
                      _ ("Put Both at %g m"), lake->level);
  lake->depth = lw_max (lake->depth, other->depth);
  lake->level = lake->fixed ? lake->level : other->level;
  lake->fixed |= other->fixed;
}

/* Fraying may cut a pool off from its lake. Only the largest water is kept. */
static void
keep_largest (LwGrid *field)
{
  g_autoptr (GPtrArray) outlines = lw_field_outlines (field);
  const LwLine *largest = outlines->pdata[0];
  LW_FOR_EACH (const LwLine, outline, outlines)
    if (lw_line_area (outline) > lw_line_area (largest))
      largest = outline;
  LW_FOR_EACH (const LwLine, outline, outlines)
    {
      if (lw_line_area (outline) < 0 || lw_line_area (outline) > 0.1 * lw_line_area (largest))
        continue;
      LwSpan span = lw_grid_span (field, lw_line_box (outline));
      LW_FOR_SPAN (span, col, row)
        if (lw_line_holds (outline, lw_grid_position (field, col, row)))
          field->v[lw_grid_index (field, col, row)] = -1;
    }
}

static int
rising (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void
find_level (const LwLand *land, LwLake *lake)
{
  g_autoptr (GArray) rim = g_array_new (FALSE, FALSE, sizeof (double));
  LW_FOR_CELLS (lake->field, i)
    if (lake->field->v[i] > 0 && lake->field->v[i] < 2 * lake->field->cell)
      {
        double height = lw_grid_at (land->height, lw_grid_position_of (lake->field, i));
        g_array_append_val (rim, height);
      }
  g_array_sort (rim, rising);
  if (!lake->fixed)
    lake->level =
        lw_max (floor (rim->len ? g_array_index (rim, double, (guint) (rim->len * LOW_SHORE)) - 0.5
                                : land->height->v[0]),
                0.5);
}

void
lw_place_lakes (LwLandwork *work)
{
  LwLand *land = work->land;
  GPtrArray *lakes = land->waters->lakes;
  g_autoptr (GPtrArray) features = lw_world_collect (work->run->world, &lw_kind_lake);
  g_autoptr (LwGrid) mean = features->len ? lw_grid_blur (land->height, 120) : NULL;
  LW_FOR_EACH (const LwFeature, feature, features)
    {
      LwGrid *field = make_field (work, mean, feature);
      if (!field)
        {
          lw_problems_add (land->problems, LW_CONFLICT, feature->id, NULL,
                           lw_feature_middle (feature),
                           _ ("This lake is too small, or has no land to lie in. Enlarge it, or "
                              "move it inland."));
          lw_offer_deletion (land->problems, feature->id);
          continue;
        }
      LwLake *lake = lw_waters_add_lake (land->waters, feature->id);
      lake->field = field;
      lake->level = lw_get (&feature->settings, "level");
      lake->fixed = !isnan (lake->level);
      lake->depth = lw_get (&feature->settings, "depth");
      for (guint i = lakes->len - 1; i-- > 0;)
        if (run_together (lake->field, lw_waters_lake (land->waters, i)->field))
          {
            absorb (work, lake, lakes->pdata[i]);
            g_ptr_array_remove_index (lakes, i);
          }
    }
  LW_FOR_EACH (LwLake, lake, lakes)
    {
      keep_largest (lake->field);
      lw_field_remeasure (lake->field, 2000);
      lake->girth = lw_grid_highest (lake->field);
      find_level (land, lake);
    }
}
