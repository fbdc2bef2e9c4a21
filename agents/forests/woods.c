#include "agents/forests/woods.h"

#include "agents/forests/habitat.h"
#include "layers/geometry/field.h"

#define WIDEST_FRINGE 190.0 /* metres */
#define FRINGE_SHARE 0.36   /* of the way from a forest's edge to its heart */
#define FINEST_CELL 2.0     /* metres */
#define CELLS_ALONG 256     /* a forest's longer side */
#define MOST_CELLS 1000000
#define PROBES 900       /* of its ground, to see whether anything can grow */
#define POOR_GROUND 0.25 /* the share of a forest below which the designer is told */

static void
free_plant (gpointer data)
{
  LwPlant *plant = data;
  lw_species_unref (plant->species);
  lw_model_unref (plant->model);
  g_free (plant);
}

static void
free_forest (gpointer data)
{
  lw_grid_free (((LwForest *) data)->inside);
  g_free (data);
}

void
lw_woods_free (LwWoods *woods)
{
  g_ptr_array_unref (woods->plants);
  g_ptr_array_unref (woods->forests);
  g_free (woods);
}

static void
add_plant (const LwRun *run, LwPlan *plan, const LwSpecies *species)
{
  const LwSettings *settings = &species->settings;
  LwVec steepest = lw_heading (lw_get (settings, "slope") * LW_DEGREE);
  LwPlant plant = { .species = lw_species_ref (species),
                    .model = lw_model_get (species, run->cache),
                    .group = lw_get_int (settings, "group"),
                    .height = lw_get (settings, "height"),
                    .warmth = lw_get (settings, "warmth"),
                    .moisture = lw_get (settings, "moisture"),
                    .abundance = lw_get (settings, "abundance"),
                    .slope = steepest.y / steepest.x,
                    .seed = lw_hash_text (plan->woods->seed, species->id) };
  if (!lw_species_colour (species, &plant.colour))
    lw_problems_add (
        plan->problems, LW_CONFLICT, species->id, NULL, lw_box_centre (run->box),
        _ ("The species is drawn plain green, because “%s” is not a colour such as #587a44"),
        lw_get_text (settings, "colour"));
  if (plant.model->fault)
    {
      lw_problems_add (plan->problems, LW_CONFLICT, species->id, NULL, lw_box_centre (run->box),
                       _ ("The species has a stand-in shape, because of a fault in its rules: %s"),
                       plant.model->fault);
      lw_model_unref (plant.model);
      plant.model = lw_model_get (lw_typical_species (plant.group), run->cache);
    }
  plan->woods->reach = lw_max (plan->woods->reach, LW_LARGEST_SCALE * plant.height);
  g_ptr_array_add (plan->woods->plants, g_memdup2 (&plant, sizeof plant));
  lw_marks_chain (plan->marks, run->box, lw_species_hash (species));
}

static void
offer_deleting (LwPlan *plan, const LwFeature *feature)
{
  lw_problems_offer (plan->problems,
                     (LwFix){ _ ("Delete the Forest"), LW_FIX_DELETE, feature->id });
}

static void
report_outside (const LwRun *run, LwPlan *plan, const LwFeature *feature)
{
  LwBox box = lw_line_box (feature->points);
  LwVec middle = lw_box_centre (box), half = { lw_min (box.x1 - box.x0, run->box.x1) / 2,
                                               lw_min (box.y1 - box.y0, run->box.y1) / 2 };
  LwVec within = lw_box_nearest (
      (LwBox){ half.x, half.y, run->box.x1 - half.x, run->box.y1 - half.y }, middle);
  lw_problems_add (plan->problems, LW_CONFLICT, feature->id, NULL,
                   lw_box_nearest (run->box, middle), _ ("The forest lies outside the world"));
  lw_problems_offer (plan->problems, (LwFix){ _ ("Move It Inside"), LW_FIX_SHIFT, feature->id,
                                              .to = lw_sub (within, middle) });
  offer_deleting (plan, feature);
}

/* The share of the forest that a tree could grow on; or enough of it to show that it is not poor.
 */
static double
good_ground (const LwPlan *plan, const LwForest *forest, LwVec *place)
{
  g_autoptr (LwLine) inside = lw_line_new ();
  LW_FOR_CELLS (forest->inside, i)
    if (forest->inside->v[i] > forest->inside->cell / 2)
      lw_line_add (inside, lw_grid_position_of (forest->inside, i));
  guint probes = MIN (PROBES, inside->len), good = 0;
  for (guint n = 0; n < probes && good < POOR_GROUND * probes; n++)
    {
      *place = lw_points (inside)[lw_hash (forest->seed, n) % inside->len];
      g_autoptr (LwTile) tile = lw_plan_tile (
          plan, (LwWindow){ *place, { LW_HABITAT_CELL, LW_HABITAT_CELL }, -1, -1, 3, 3 });
      LwCover cover = lw_cover_at (plan->land, tile, 1, 1);
      good += lw_box_holds (plan->land->box, *place)
              && lw_habitat_at (plan, tile, 1, 1, &cover).soil > 0.3;
    }
  return probes ? (double) good / probes : 0;
}

static void
check_forest (LwPlan *plan, const LwForest *forest)
{
  const char *id = forest->feature->id;
  LwVec place = lw_box_centre (forest->box);
  double share = good_ground (plan, forest, &place);
  guint groups = 0;
  LW_FOR_EACH (const LwPlant, plant, plan->woods->plants)
    groups |= 1U << plant->group;
  if (share == 0)
    {
      lw_problems_add (
          plan->problems, LW_CONFLICT, id, NULL, place,
          lw_grid_highest (forest->inside) > forest->inside->cell / 2
              ? _ ("The forest has no ground to grow on: it is all water, sand or rock, or above "
                   "the tree line")
              : _ ("The forest is too narrow for a tree, where it lies within the world"));
      offer_deleting (plan, forest->feature);
    }
  else if (!(groups & forest->groups))
    {
      lw_problems_add (plan->problems, LW_CONFLICT, id, NULL, place,
                       _ ("No species of the forest’s type grows in this world"));
      if (groups & ~(1U << LW_GROUP_SHRUB))
        lw_problems_offer (plan->problems,
                           (LwFix){ _ ("Make It Mixed"), LW_FIX_SET, id, "type", LW_MIXED });
    }
  else if (share < POOR_GROUND)
    lw_problems_add (
        plan->problems, LW_NOTE, id, NULL, place,
        _ ("Most of the forest is left bare: it is water, sand or rock, or above the tree line"));
}

/* The cell is a power of two, so that moving one corner seldom changes the samples elsewhere. A
 * long, narrow belt gets finer ones, or it would slip between them. */
static LwGrid *
measure_inside (const LwLine *outline, LwBox box, LwBox world)
{
  double cell = FINEST_CELL;
  while (cell * CELLS_ALONG < lw_max (box.x1 - box.x0, box.y1 - box.y0))
    cell *= 2;
  for (;;)
    {
      LwGrid *inside = lw_grid_new (lw_box_grow (box, 2 * cell), cell);
      lw_field_from_outline (inside, outline, world,
                             lw_max (WIDEST_FRINGE / FRINGE_SHARE, 4 * cell));
      if (lw_grid_highest (inside) > 3 * cell || cell <= FINEST_CELL
          || 4 * lw_grid_count (inside) > MOST_CELLS)
        return inside;
      lw_grid_free (inside);
      cell /= 2;
    }
}

const LwPlant *
lw_woods_plant (const LwWoods *woods, const char *id)
{
  LW_FOR_EACH (const LwPlant, plant, woods->plants)
    if (g_str_equal (plant->species->id, id))
      return plant;
  return woods->plants->len ? woods->plants->pdata[0] : NULL;
}

guint
lw_forest_groups (LwForestType type)
{
  static const guint groups[] = { [LW_BROADLEAF] = 1 << LW_GROUP_BROADLEAF,
                                  [LW_CONIFER] = 1 << LW_GROUP_CONIFER,
                                  [LW_MIXED] = 1 << LW_GROUP_BROADLEAF | 1 << LW_GROUP_CONIFER };
  return groups[type];
}

static void
add_forest (const LwRun *run, LwPlan *plan, const LwFeature *feature)
{
  LwBox box = lw_box_clip (lw_line_box (feature->points), run->box);
  if (lw_box_is_empty (box))
    {
      report_outside (run, plan, feature);
      return;
    }

  LwForest forest = { feature,
                      lw_feature_seed (feature, run->seed),
                      box,
                      measure_inside (feature->points, box, run->box),
                      .density = lw_get (&feature->settings, "density"),
                      .groups = lw_forest_groups (lw_get_int (&feature->settings, "type")) };

  forest.fringe = lw_clamp (FRINGE_SHARE * lw_grid_highest (forest.inside), 1, WIDEST_FRINGE);
  g_ptr_array_add (plan->woods->forests, g_memdup2 (&forest, sizeof forest));
  lw_marks_chain (plan->marks, box, lw_feature_hash (feature));
  check_forest (plan, &forest);
}

void
lw_woods_add (const LwRun *run, LwPlan *plan)
{
  LwWoods woods = { g_ptr_array_new_with_free_func (free_plant),
                    g_ptr_array_new_with_free_func (free_forest), lw_hash_text (run->seed, "woods"),
                    .rerolls = plan->rerolls };
  plan->woods = g_memdup2 (&woods, sizeof woods);
  g_autoptr (GPtrArray) all = lw_world_species (run->world);
  LW_FOR_EACH (const LwSpecies, species, all)
    if (lw_get_int (&species->settings, "enabled") && !lw_job_cancelled (&run->job))
      add_plant (run, plan, species);
  plan->woods->largest = plan->woods->reach;
  LW_FOR_EACH (const LwFeature, object, plan->objects)
    if (lw_get_int (&object->settings, "kind") == LW_OBJECT_TREE)
      plan->woods->largest =
          lw_max (plan->woods->largest,
                  plan->woods->reach * lw_get (&object->settings, "scale") / LW_LARGEST_SCALE);
  g_autoptr (GPtrArray) forests = lw_world_collect (run->world, &lw_kind_forest);
  LW_FOR_EACH (const LwFeature, feature, forests)
    if (!lw_job_cancelled (&run->job))
      add_forest (run, plan, feature);
}
