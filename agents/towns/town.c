#include "agents/plan.h"
#include "agents/towns/blocks.h"

#define MARGIN 60.0          /* metres round the outline that a town looks at and may touch */
#define MOSTLY_BUILDABLE 0.8 /* below this share of dry ground, the designer is told */
#define MOSTLY_BUILT 0.5

static void
clear_parcel (gpointer data)
{
  g_array_unref (((LwParcel *) data)->outline);
}

GArray *
lw_parcels_new (void)
{
  GArray *parcels = g_array_new (FALSE, FALSE, sizeof (LwParcel));
  g_array_set_clear_func (parcels, clear_parcel);
  return parcels;
}

static void
clear_building (gpointer data)
{
  g_array_unref (((LwBuilding *) data)->outline);
}

static void
free_district (gpointer data)
{
  LwDistrict *district = data;
  g_free (district->source);
  g_ptr_array_unref (district->outlines);
  g_free (district);
}

static void
report (const LwSite *site, const LwFeature *city, LwTown *town)
{
  double all = 0, dry = 0, built = 0;
  if (town->size == 0)
    {
      lw_problems_add (town->problems, LW_CONFLICT, city->id, NULL, lw_feature_middle (city),
                       _ ("There is no dry, gentle ground to build this town on. Move it, enlarge "
                          "it, or flatten the ground."));
      lw_problems_offer (town->problems, (LwFix){ _ ("Delete It"), LW_FIX_DELETE, city->id });
      return;
    }
  LW_FOR_CELLS (site->inside, i)
    {
      all += site->inside->v[i] > 0;
      dry += site->inside->v[i] > 0 && site->dry->v[i] > 0;
      built += site->zones->v[i] >= 0;
    }
  if (dry < MOSTLY_BUILDABLE * all)
    lw_problems_add (town->problems, LW_NOTE, city->id, NULL, site->centre,
                     _ ("Water covers %.0f%% of this town's outline, so it is built on the rest."),
                     100 * (1 - dry / all));
  if (built >= MOSTLY_BUILT * dry)
    return;
  lw_problems_add (
      town->problems, LW_NOTE, city->id, NULL, site->centre,
      _ ("Streets reach only %.0f%% of this town's land. The rest is too steep, or cut off."),
      100 * built / dry);
  if (site->max_grade < 0.3)
    lw_problems_offer (town->problems, (LwFix){ _ ("Allow Steeper Streets"), LW_FIX_SET, city->id,
                                                "max-grade", 0.3 });
}

static void
build (LwSite *site, LwTown *town)
{
  g_auto (LwNetwork) network = { 0 };
  town->centre = site->centre;
  lw_network_init (&network, town->reach);
  lw_lay_streets (site, &network, town);
  lw_drop_outliers (&network);
  lw_tidy_streets (site, &network, 0);
  LW_FOR_EACH (const LwRoad, road, site->plan->roads)
    if (road->follows)
      lw_claims_extend (site->claims, road->claims);
  lw_yield_to_edits (site, &network, town);
  lw_pave_streets (site, &network, town);
  g_autoptr (GPtrArray) blocks = lw_find_blocks (&network);
  lw_zone_town (site, blocks, town);
  lw_cut_lots (site, blocks, town);
  lw_build_piers (site, town);
}

LwTown *
lw_town_new (const char *source, LwBox reach)
{
  LwBox area = lw_box_is_empty (reach) ? (LwBox){ 0 } : reach;
  LwTown *town = g_atomic_rc_box_new (LwTown);
  *town = (LwTown){
    .source = g_strdup (source),
    .reach = reach,

    .streets = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_way_free),
    .districts = g_ptr_array_new_with_free_func (free_district),
    .parcels = lw_parcels_new (),
    .buildings = g_array_new (FALSE, FALSE, sizeof (LwBuilding)),
    .piers = g_array_new (FALSE, FALSE, sizeof (LwPier)),
    .parcel_index = lw_buckets_new (area, 64),
    .index = lw_buckets_new (area, 64),
    .vacated = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref),
    .claims = g_array_new (FALSE, FALSE, sizeof (LwClaim)),
    .problems = lw_problems_new (),
    .trails = lw_trails_new (),
  };
  g_array_set_clear_func (town->buildings, clear_building);
  return town;
}

void
lw_town_add_building (LwTown *town, LwBuilding building)
{
  lw_buckets_add (town->index, lw_line_box (building.outline), town->buildings->len);
  g_array_append_val (town->buildings, building);
}

void
lw_town_add_parcel (LwTown *town, LwParcel parcel)
{
  lw_buckets_add (town->parcel_index, lw_line_box (parcel.outline), town->parcels->len);
  g_array_append_val (town->parcels, parcel);
}

static LwTown *
make (const LwRun *run, const LwPlan *plan, const GPtrArray *cities, guint index, LwBox reach,
      LwHash key)
{
  const LwFeature *city = cities->pdata[index];
  LwTown *town = lw_town_new (city->id, reach);
  town->key = key;
  LwSite site;
  if (lw_site_survey (&site, run, plan, cities, index, reach))
    build (&site, town);
  report (&site, city, town);
  lw_site_clear (&site);
  return town;
}

static LwHash
hash_those_near (LwHash key, const GPtrArray *features, guint first, LwBox box)
{
  for (guint n = first; n < features->len; n++)
    if (lw_boxes_touch (lw_line_box (((const LwFeature *) features->pdata[n])->points), box))
      key = lw_hash (key, lw_feature_hash (features->pdata[n]));
  return key;
}

static LwTown *
get_town (const LwRun *run, const LwPlan *plan, const GPtrArray *cities, guint index)
{
  const LwFeature *city = cities->pdata[index];
  g_autoptr (GPtrArray) districts = lw_world_collect (run->world, &lw_kind_district);
  LwBox reach = lw_box_clip (lw_box_grow (lw_line_box (city->points), MARGIN), run->box),
        seen = lw_box_grow (reach, 4 * run->cell);
  LwHash key = lw_hash (lw_feature_hash (city),
                        lw_marks_within (plan->marks, lw_box_is_empty (reach) ? run->box : seen));
  key = hash_those_near (hash_those_near (key, cities, index + 1, seen), districts, 0, seen);
  LwTown *town = lw_cache_find (run->cache, key);
  if (!town)
    {
      town = make (run, plan, cities, index, reach, key);
      lw_cache_keep (run->cache, key, town, 4096 + (gsize) town->buildings->len * 1500,
                     (GDestroyNotify) lw_town_unref);
    }
  return g_atomic_rc_box_acquire (town);
}

static void
report_stray_districts (LwPlan *plan)
{
  g_autoptr (GPtrArray) drawn = lw_world_collect (plan->world, &lw_kind_district);
  LW_FOR_EACH (const LwFeature, feature, drawn)
    {
      gboolean used = FALSE;
      LW_FOR_EACH (const LwTown, town, plan->towns)
        LW_FOR_EACH (const LwDistrict, district, town->districts)
          used |= g_str_equal (district->source, feature->id);
      if (used)
        continue;
      lw_problems_add (plan->problems, LW_CONFLICT, feature->id, NULL, lw_feature_middle (feature),
                       _ ("This district has no ground in any town, so it has no effect. Move it, "
                          "or draw a town round it."));
      lw_problems_offer (plan->problems, (LwFix){ _ ("Delete It"), LW_FIX_DELETE, feature->id });
    }
}

/* All the towns see the ground as it is without any, so none depends on another. */
void
lw_build_towns (const LwRun *run, LwPlan *plan)
{
  g_autoptr (GPtrArray) cities = lw_world_collect (run->world, &lw_kind_city);
  for (guint n = 0; n < cities->len && !lw_job_cancelled (&run->job); n++)
    g_ptr_array_add (plan->towns, get_town (run, plan, cities, n));
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    if (road->follows)
      lw_plan_claim (plan, road->claims, road->way->class);
  LW_FOR_EACH (LwTown, town, plan->towns)
    {
      g_ptr_array_add (plan->built, g_atomic_rc_box_acquire (town));
      lw_plan_claim (plan, town->claims, town->key);
      lw_problems_extend (plan->problems, town->problems);
    }
  report_stray_districts (plan);
}

static void
clear (gpointer data)
{
  LwTown *town = data;
  g_free (town->source);
  g_ptr_array_unref (town->streets);
  g_ptr_array_unref (town->districts);
  g_array_unref (town->parcels);
  g_array_unref (town->buildings);
  g_array_unref (town->piers);
  lw_buckets_free (town->parcel_index);
  lw_buckets_free (town->index);
  g_array_unref (town->claims);
  g_ptr_array_unref (town->vacated);
  g_ptr_array_unref (town->problems);
  g_ptr_array_unref (town->trails);
}

void
lw_town_unref (LwTown *town)
{
  g_atomic_rc_box_release_full (town, clear);
}
