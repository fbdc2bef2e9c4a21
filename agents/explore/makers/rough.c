#include "agents/explore/makers/rough.h"

#include "agents/explore/makers/worlds.h"
#include "agents/explore/measures/scales.h"
#include "agents/land/coast.h"
#include "agents/land/mountains.h"
#include "layers/error.h"
#include "layers/geometry/field.h"

#define USUAL_COARSENESS 8 /* times the finished plan's cell */
#define FEWEST_CELLS 1500
#define MOST_CELLS 20000
#define FOOT 0.55       /* of a range's width, from its ridge */
#define APRON 100.0     /* metres round an ecotope, in which its scarps fall */
#define SHORE_BAND 0.25 /* of a coast's girth, each side of it */
#define RIVER_BAND 400.0
#define USUAL_STRAYING 40.0 /* metres */
#define MARGIN 0.08         /* of the longer side, round what is measured */
#define NEIGHBOURLY 1000.0  /* metres from its points that a feature may change the land */
#define SECONDS_PER_CELL 4e-6
#define SECONDS_PER_KM2 1.5e-4 /* for the streams, which are as fine in any plan */
#define LEAST_SECONDS 0.003

static const char *const measure_names[LW_GROUND_MEASURES] = {
  [LW_GROUND_LAND] = "land-share",         [LW_GROUND_COAST] = "coast-complexity",
  [LW_GROUND_BEACHES] = "beach-share",     [LW_GROUND_RUGGEDNESS] = "ruggedness",
  [LW_GROUND_RELIEF] = "relief",           [LW_GROUND_BUILDABLE] = "buildable-share",
  [LW_GROUND_WALKABLE] = "walkable-share", [LW_GROUND_RIVERS] = "river-density",
  [LW_GROUND_MOISTURE] = "moisture",       [LW_GROUND_SNOW] = "snow-share",
};

static double
range_width (const LwWorld *world, const LwFeature *mountains)
{
  LwRun run = lw_run_start (world, FALSE, &(LwJob){ 0 }, NULL);
  return lw_range_of (&run, mountains).width;
}

/* How far from its line, or outside its outline, a feature's ground goes. */
static double
band_of (const LwWorld *world, const LwFeature *feature)
{
  if (feature->kind == &lw_kind_mountains)
    return FOOT * range_width (world, feature);
  if (feature->kind == &lw_kind_coast)
    return lw_max (SHORE_BAND * lw_outline_girth (feature->points), APRON);
  return feature->kind == &lw_kind_river ? RIVER_BAND : APRON + lw_feature_radius (feature);
}

/* Empty if the feature is outside the world. With no `id`, it is all the world. */
static LwBox
box_of (const LwWorld *world, const char *id)
{
  if (!id)
    return lw_world_box (world);
  const LwFeature *feature = lw_world_find (world, id, NULL);
  LwBox box = lw_box_grow (lw_line_box (feature->points), band_of (world, feature));
  return lw_box_clip (lw_box_grow (box, MARGIN * lw_max (box.x1 - box.x0, box.y1 - box.y0)),
                      lw_world_box (world));
}

static double
count_cells (LwBox box, double cell)
{
  return lw_box_is_empty (box) ? 0 : (box.x1 - box.x0) * (box.y1 - box.y0) / lw_square (cell);
}

static double
cell_for (const LwWorld *world, LwBox box)
{
  double full = lw_plan_cell_of (world), cell = USUAL_COARSENESS * full;
  while (cell > 2 * full && count_cells (box, cell) < FEWEST_CELLS)
    cell /= 2;
  while (count_cells (box, cell) > MOST_CELLS)
    cell *= 2;
  return cell;
}

typedef struct
{
  const LwWorld *world;
  LwBox box;
} Vicinity;

static gboolean
shapes_ground (const LwFeature *feature, gconstpointer data)
{
  const Vicinity *vicinity = data;
  const LwKind *kind = feature->kind;
  double reach = lw_feature_radius (feature);
  if (kind == &lw_kind_mountains)
    reach = range_width (vicinity->world, feature);
  else if (kind == &lw_kind_coast || kind == &lw_kind_ecotope || kind == &lw_kind_heightmap)
    reach += NEIGHBOURLY;
  else if (kind == &lw_kind_constraint
               ? lw_get_int (&feature->settings, "type") != LW_FLAT
               : kind != &lw_kind_river && kind != &lw_kind_lake && kind != &lw_kind_stroke
                     && kind != &lw_kind_lock && kind != &lw_kind_reroll)
    return FALSE;
  return lw_boxes_touch (lw_box_grow (lw_line_box (feature->points), reach), vicinity->box);
}

static LwPlan *
make (const LwSubject *subject, const LwRecipe *recipe, double scale, const LwJob *job,
      LwCache *cache)
{
  g_autoptr (LwWorld) world = lw_subject_adopt (subject, recipe, subject->world);
  LwBox box = box_of (world, subject->id);
  if (lw_box_is_empty (lw_box_grow (box, -1)))
    return NULL;
  g_autoptr (LwWorld) near = lw_world_narrowed (world, shapes_ground, &(Vicinity){ world, box });
  if (subject->id && !lw_world_find (near, subject->id, NULL))
    return NULL;
  return lw_generate_roughly (
      near, box, lw_max (scale * cell_for (world, box), 2 * lw_plan_cell_of (world)), job, cache);
}

LwPlan *
lw_rough_plan (const LwSubject *subject, const LwRecipe *recipe, gboolean for_painting,
               const LwJob *job)
{
  g_autoptr (LwCache) cache = lw_cache_new_over (subject->prepared);
  return make (subject, recipe, for_painting ? 0.5 : 1, job, cache);
}

static LwGrid *
area_of (const LwPlan *plan, const char *id)
{
  LwGrid *area = lw_grid_like (plan->land->height);
  lw_grid_set_all (area, 1);
  if (!id)
    return area;
  const LwFeature *feature = lw_world_find (plan->world, id, NULL);
  double band = band_of (plan->world, feature), limit = 2 * area->cell;
  if (!lw_feature_is_outline (feature))
    {
      lw_field_from_path (area, feature->points, band, limit);
      return area;
    }
  lw_field_from_outline (area, feature->points, lw_world_box (plan->world), band + limit);
  LW_FOR_CELLS (area, i)
    area->v[i] =
        (float) band + (feature->kind == &lw_kind_coast ? -fabsf (area->v[i]) : area->v[i]);
  return area;
}

/* The ground that is on the other side of the shore than it was drawn, over the outline's length.
 */
static double
straying_of (const LwPlan *plan, const LwGrid *area, const LwLine *outline)
{
  gboolean holds_land = lw_get_int (&plan->world->settings, "base") == LW_BASE_SEA;
  double strayed = 0;
  LW_FOR_CELLS (area, i)
    strayed += area->v[i] > 0
               && (plan->land->shore->v[i] > 0)
                      != (lw_line_holds (outline, lw_grid_position_of (area, i)) == holds_land);
  return lw_against (strayed * lw_square (area->cell),
                     USUAL_STRAYING * lw_line_length (outline, TRUE));
}

void
lw_rough_measure_plan (const LwSubject *subject, const LwPlan *plan, double *metrics)
{
  g_autoptr (LwGrid) area = area_of (plan, subject->id);
  double measures[LW_GROUND_MEASURES];
  lw_measure_ground (plan, area, measures);
  for (guint m = 0; m < subject->metric_count; m++)
    {
      const char *name = subject->maker->metrics[m].name;
      if (g_str_equal (name, "straying"))
        metrics[m] = straying_of (plan, area, lw_subject_feature (subject)->points);
      for (int n = 0; n < LW_GROUND_MEASURES; n++)
        if (g_str_equal (name, measure_names[n]))
          metrics[m] = measures[n];
    }
}

gboolean
lw_rough_measure (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job,
                  double *metrics)
{
  g_autoptr (LwPlan) plan = lw_rough_plan (subject, recipe, FALSE, job);
  if (plan)
    lw_rough_measure_plan (subject, plan, metrics);
  return plan != NULL;
}

void
lw_rough_fit (LwSubject *subject)
{
  LwBox box = box_of (subject->world, subject->id);
  subject->cost = LEAST_SECONDS + SECONDS_PER_KM2 * count_cells (box, 1000)
                  + SECONDS_PER_CELL * count_cells (box, cell_for (subject->world, box));
}

static gboolean
check_land (const LwSubject *subject, const LwPlan *plan, GError **error)
{
  g_autoptr (LwGrid) area = area_of (plan, subject->id);
  LW_FOR_CELLS (area, i)
    if (area->v[i] > 0 && plan->land->shore->v[i] > 0)
      return TRUE;
  if (!subject->id)
    return lw_fail (error, _ ("the world has no land to measure; draw a coast first"));
  return lw_fail (error, _ ("“%s” has no land to measure; move it onto some"),
                  lw_feature_title (lw_subject_feature (subject)));
}

/* The cache is left with the patches of the other features, at the cells that samples will use. */
gpointer
lw_rough_prepare (const LwSubject *subject, const LwJob *job, GError **error)
{
  g_autoptr (LwCache) cache = lw_cache_new (G_MAXSIZE);
  g_autoptr (LwPlan) plan = make (subject, &subject->recipe, 1, job, cache);
  if (!plan && !lw_job_cancelled (job))
    lw_subject_check_inside (subject, LW_NO_BOX, error);
  if (!plan || !check_land (subject, plan, error))
    return NULL;
  if (subject->id)
    {
      g_autoptr (LwPlan) finer = make (subject, &subject->recipe, 0.5, job, cache);
      g_autoptr (LwPlan) coarser = make (subject, &subject->recipe, 2, job, cache);
    }
  return lw_job_cancelled (job) ? NULL : g_steal_pointer (&cache);
}

void
lw_rough_free (gpointer prepared)
{
  lw_cache_free (prepared);
}
