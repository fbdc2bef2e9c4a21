/* The country round a town is parted into furlongs, each with a grain of its own, and those into
 * fields. Roads and rivers divide the fields that they cross. */
#include "agents/towns/fields.h"

#include "agents/claims/yielding.h"
#include "agents/noise.h"
#include "agents/plan.h"

#define FURLONG 260.0 /* metres */
#define HEADLAND 1.6  /* left unploughed at each side */
#define FROM_ROAD 2.5
#define FROM_RIVER 7.0
#define STEEPEST 0.16
#define SMALLEST 900.0 /* m² */
#define WIDEST_BELT 700.0

typedef struct
{
  const LwPlan *plan;
  const LwFeature *city;
  const GPtrArray *forests;
  const LwSurvey *ground;
  const LwClaims *obstacles;
  double belt;
  LwHash seed;
  LwFarmland *farmland;
} Country;

const char *const lw_crops[LW_CROPS] = { "grain", "greens", "pasture", "fallow" };

LwCrop
lw_field_crop (const LwParcel *field)
{
  double chance = lw_random (field->hash, 5);
  return chance < 0.36   ? LW_GRAIN
         : chance < 0.56 ? LW_GREENS
         : chance < 0.86 ? LW_PASTURE
                         : LW_FALLOW;
}

static LwHash
hash_at (const Country *country, LwVec at)
{
  return lw_hash_point (
      lw_rerolled_seed (country->plan->rerolls, LW_REROLL_BUILDINGS, country->seed, at), at);
}

static gboolean
is_arable (const Country *country, LwVec at)
{
  const LwLand *land = country->plan->land;
  double height = lw_grid_at (country->ground->height, at);
  if (!lw_box_holds (lw_box_grow (lw_box_clip (country->farmland->reach, land->box), -2), at)
      || lw_grid_at (country->ground->bank, at) < 3 || lw_grid_at (land->shore, at) < 25
      || lw_grid_at (land->beach, at) > 0.3 || lw_grid_at (country->ground->guard, at) > 0
      || lw_length (lw_grid_slope (land->height, at)) > STEEPEST
      || lw_grid_at (land->moisture, at) < 0.14 || land->temperature - land->cooling * height < 4
      || lw_land_ecotope (land, LW_WETLAND, at) + lw_land_ecotope (land, LW_TUNDRA, at) > 0.4)
    return FALSE;
  LW_FOR_EACH (const LwFeature, forest, country->forests)
    if (lw_line_holds (forest->points, at))
      return FALSE;
  return TRUE;
}

static void
try_field (const Country *country, const LwConvex *plot, LwVec grain)
{
  LwVec middle = lw_convex_middle (plot);
  LwHash hash = hash_at (country, middle);
  double out = lw_line_nearest (country->city->points, TRUE, middle).distance
               * (lw_line_holds (country->city->points, middle) ? -1 : 1);
  gboolean by_road =
      lw_claims_nearest (country->obstacles, LW_USE_ROAD, LW_MEET_JUNCTION, middle, 90) != NULL;
  double reach = country->belt
                 * (0.5 + 0.35 * lw_noise (country->seed, middle, 600) + 0.15 * lw_random (hash, 0)
                    + 0.2 * by_road);
  if (out > reach || out < -70 || lw_random (hash, 1) < 0.05 + 0.2 * lw_ease (0.5, 1, out / reach)
      || !is_arable (country, middle))
    return;
  LwConvex field = lw_convex_inset (plot, HEADLAND);
  field = lw_yield_to_claims (&field, LW_USE_FIELD, country->obstacles, FROM_ROAD);
  /* A corner on bad ground is cut off. */
  for (int k = 0, cuts = 0; k < 2 * field.count; k++)
    {
      LwVec at = lw_between (field.p[k / 2], field.p[(k / 2 + 1) % field.count], k % 2 / 2.0);
      if (is_arable (country, at))
        continue;
      if (++cuts > 3)
        return;
      LwVec inward = lw_unit (lw_sub (lw_convex_middle (&field), at));
      field = lw_convex_clip (&field, lw_step (at, inward, 14), inward);
      k = -1;
    }
  field = lw_convex_tidy (&field, 12);
  if (lw_convex_area (&field) < SMALLEST
      || lw_convex_inside (&field, lw_convex_middle (&field)) < 9)
    return;
  g_autoptr (LwLine) outline = lw_convex_outline (&field);
  if (lw_claims_bar (country->plan->edits, LW_USE_FIELD, outline))
    return;
  LwParcel parcel = { LW_USE_FIELD, g_steal_pointer (&outline), grain, hash };
  g_array_append_val (country->farmland->fields, parcel);
  g_array_append_vals (
      country->farmland->claims,
      &(LwClaim){ LW_USE_FIELD, country->farmland->source, .outline = parcel.outline }, 1);
}

/* Where to part a plot, if it should be. */
static gboolean
find_cut (const Country *country, const LwConvex *plot, LwVec grain, LwVec *through, LwVec *across)
{
  LwVec middle = lw_convex_middle (plot), length = lw_convex_extent (plot, grain),
        width = lw_convex_extent (plot, lw_left (grain));
  LwHash hash = hash_at (country, middle);
  double area = lw_convex_area (plot);
  const LwClaim *line = lw_claims_nearest (country->obstacles, LW_USE_FIELD, LW_MEET_CONFLICT,
                                           middle, 0.4 * sqrt (area));
  if (line && !line->outline && area > 3 * SMALLEST && lw_convex_inside (plot, line->from) > 16)
    {
      *through = line->from;
      *across = lw_left (lw_unit (lw_sub (line->to, line->from)));
      return TRUE;
    }
  gboolean is_long = length.y - length.x > 2.3 * (width.y - width.x);
  *across = lw_turn (is_long ? grain : lw_left (grain), 0.07 * (lw_random (hash, 2) - 0.5));
  *through = lw_step (middle, *across,
                      (is_long ? length.y - length.x : width.y - width.x) * 0.3
                          * (lw_random (hash, 3) - 0.5));
  return area > lw_mix (5000, 17000, lw_square (lw_random (hash, 4)));
}

static void
part_furlong (const Country *country, LwConvex furlong, LwVec grain)
{
  g_autoptr (GArray) plots =
      g_array_append_val (g_array_new (FALSE, FALSE, sizeof (LwConvex)), furlong);
  for (guint n = 0; n < plots->len; n++)
    {
      LwConvex plot = g_array_index (plots, LwConvex, n);
      LwVec through, across;
      if (lw_convex_area (&plot) < SMALLEST)
        continue;
      if (!find_cut (country, &plot, grain, &through, &across))
        {
          try_field (country, &plot, grain);
          continue;
        }
      const LwConvex parts[2] = { lw_convex_clip (&plot, through, across),
                                  lw_convex_clip (&plot, through, lw_scale (across, -1)) };
      g_array_append_vals (plots, parts, 2);
    }
}

/* A cell of a jittered lattice: all that is nearer to its point than to any other's. */
static void
lay_furlong (const Country *country, int col, int row)
{
  LwVec point = lw_agent_birthplace (country->seed, col, row, FURLONG);
  LwConvex furlong = lw_convex_rectangle (point, (LwVec){ 1, 0 }, 4 * FURLONG, 4 * FURLONG);
  LwSpan around = { col - 2, row - 2, col + 2, row + 2 };
  LW_FOR_SPAN (around, c, r)
    {
      LwVec other = lw_agent_birthplace (country->seed, c, r, FURLONG);
      if (c != col || r != row)
        furlong = lw_convex_clip (&furlong, lw_between (point, other, 0.5),
                                  lw_unit (lw_sub (point, other)));
    }
  /* Furrows run square to the road, or else to the longest hedge. */
  const LwClaim *road =
      lw_claims_nearest (country->obstacles, LW_USE_ROAD, LW_MEET_JUNCTION, point, 0.5 * FURLONG);
  LwVec side = road ? lw_sub (road->to, road->from) : (LwVec){ 0, 0 };
  for (int k = 0; k < furlong.count && !road; k++)
    if (lw_distance (furlong.p[k], furlong.p[(k + 1) % furlong.count]) > lw_length (side))
      side = lw_sub (furlong.p[k], furlong.p[(k + 1) % furlong.count]);
  part_furlong (country, furlong, lw_left (lw_unit (side)));
}

static LwClaims *
find_obstacles (const LwPlan *plan, LwBox box)
{
  const LwWaters *waters = plan->streams->waters;
  LwClaims *obstacles = lw_claims_part (plan->claims, box);
  g_autoptr (GArray) near = lw_buckets_find (waters->index, box);
  for (guint n = 0; n < near->len; n++)
    {
      LwSegment segment =
          g_array_index (waters->segments, LwSegment, g_array_index (near, guint, n));
      const LwNode *node = &lw_nodes (lw_waters_reach (waters, segment.reach))[segment.node];
      lw_claims_add (obstacles, (LwClaim){ LW_USE_WATER, NULL, node[0].at, node[1].at,
                                           node->width / 2 + FROM_RIVER - FROM_ROAD });
    }
  return obstacles;
}

static void
make (const LwRun *run, Country country)
{
  LwBox reach = country.farmland->reach;
  g_autoptr (LwSurvey) ground = lw_survey_new (country.plan, &run->job, reach, 2 * run->cell, 1e5);
  g_autoptr (LwClaims) obstacles = find_obstacles (country.plan, reach);
  LwSpan span = { lw_floor (reach.x0 / FURLONG), lw_floor (reach.y0 / FURLONG),
                  lw_floor (reach.x1 / FURLONG), lw_floor (reach.y1 / FURLONG) };
  country.ground = ground;
  country.obstacles = obstacles;
  LW_FOR_SPAN (span, col, row)
    lay_furlong (&country, col, row);
}

static void
clear (gpointer data)
{
  LwFarmland *farmland = data;
  g_free (farmland->source);
  g_array_unref (farmland->fields);
  g_array_unref (farmland->claims);
}

void
lw_farmland_unref (LwFarmland *farmland)
{
  g_atomic_rc_box_release_full (farmland, clear);
}

static void
lay_round (const LwRun *run, LwPlan *plan, const LwTown *town)
{
  const LwFeature *city = lw_world_find (run->world, town->source, NULL);
  /* In steps, so that a few more houses do not move every hedge. */
  double belt = lw_min (50 * round ((130 + 9 * sqrt (town->size)) / 50), WIDEST_BELT);
  LwBox reach = lw_box_clip (lw_box_grow (lw_line_box (city->points), 1.2 * belt + 80), run->box);
  g_autoptr (GPtrArray) forests = lw_world_collect (run->world, &lw_kind_forest);
  LwHash key = lw_hash (lw_hash_text (town->key, "fields"),
                        lw_marks_within (plan->marks, lw_box_grow (reach, 8 * run->cell)));
  for (guint n = forests->len; n > 0; n--)
    if (lw_boxes_touch (lw_line_box (((const LwFeature *) forests->pdata[n - 1])->points), reach))
      key = lw_hash (key, lw_feature_hash (forests->pdata[n - 1]));
    else
      g_ptr_array_remove_index (forests, n - 1);

  LwFarmland *farmland = lw_cache_find (run->cache, key);
  if (!farmland)
    {
      farmland = g_atomic_rc_box_new (LwFarmland);
      *farmland = (LwFarmland){ g_strdup (town->source), lw_parcels_new (),
                                g_array_new (FALSE, FALSE, sizeof (LwClaim)), reach };
      make (run, (Country){ plan, city, forests, .belt = belt,
                            .seed = lw_feature_seed (city, run->seed) + 40, .farmland = farmland });
      lw_cache_keep (run->cache, key, farmland, 512 + 400 * (gsize) farmland->fields->len,
                     (GDestroyNotify) lw_farmland_unref);
    }
  g_ptr_array_add (plan->farmlands, g_atomic_rc_box_acquire (farmland));
  lw_plan_claim (plan, farmland->claims, lw_feature_seed (city, run->seed));
}

void
lw_lay_fields (const LwRun *run, LwPlan *plan)
{
  for (guint n = plan->towns->len; n > 0 && !lw_job_cancelled (&run->job); n--)
    if (((const LwTown *) plan->towns->pdata[n - 1])->size > 0)
      lay_round (run, plan, plan->towns->pdata[n - 1]);
}
