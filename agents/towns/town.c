#include "agents/plan.h"
#include "agents/towns/site.h"

#define MARGIN 40.0          /* metres round the outline that a town looks at and may touch */
#define MOSTLY_BUILDABLE 0.8 /* below this share of dry ground, the designer is told */

static void
free_street (gpointer data)
{
  LwStreet *street = data;
  g_array_unref (street->line);
  g_array_unref (street->heights);
  g_free (street);
}

static void
report (const LwSite *site, const LwFeature *city, LwTown *town)
{
  double all = 0, dry = 0;
  if (town->buildings->len == 0)
    {
      lw_problems_add (town->problems, LW_CONFLICT, city->id, NULL, lw_feature_middle (city),
                       _("There is no dry, gentle ground to build this town on. Move it, enlarge it, or flatten the ground."));
      return;
    }
  LW_FOR_CELLS (site->inside, i)
    {
      all += site->inside->v[i] > 0;
      dry += site->inside->v[i] > 0 && site->dry->v[i] > 0;
    }
  if (dry < MOSTLY_BUILDABLE * all)
    lw_problems_add (town->problems, LW_NOTE, city->id, NULL, site->centre,
                     _("Water covers %.0f%% of this town's outline, so it is built on the rest."),
                        100 * (1 - dry / all));
}

static LwTown *
make (const LwRun *run, const LwPlan *plan, const GPtrArray *cities, guint index, LwBox reach,
      LwHash key)
{
  const LwFeature *city = cities->pdata[index];
  LwTown *town = g_atomic_rc_box_new (LwTown);
  *town = (LwTown){
    .source = g_strdup (city->id),
    .streets = g_ptr_array_new_with_free_func (free_street),
    .bridges = g_ptr_array_new_with_free_func (free_street),
    .buildings = g_array_new (FALSE, FALSE, sizeof (LwBuilding)),
    .index = lw_buckets_new (lw_box_is_empty (reach) ? run->box : reach, 64),
    .reach = reach,
    .key = key,
    .problems = lw_problems_new (),
    .trails = lw_trails_new (),
  };
  LwSite site;
  if (lw_site_survey (&site, run, plan, cities, index, reach))
    {
      lw_lay_streets (&site, town);
      lw_build_houses (&site, town);
    }
  for (guint n = 0; n < town->buildings->len; n++)
    {
      g_autoptr (LwLine) outline =
          lw_building_outline (&g_array_index (town->buildings, LwBuilding, n));
      lw_buckets_add (town->index, lw_line_box (outline), n);
    }
  report (&site, city, town);
  lw_site_clear (&site);
  return town;
}

LwTown *
lw_town_get (const LwRun *run, const LwPlan *plan, const GPtrArray *cities, guint index)
{
  const LwFeature *city = cities->pdata[index];
  LwBox reach = lw_box_clip (lw_box_grow (lw_line_box (city->points), MARGIN), run->box),
        seen = lw_box_grow (reach, 4 * run->cell);
  LwHash key = lw_hash (lw_feature_hash (city),
                        lw_marks_within (plan->marks, lw_box_is_empty (reach) ? run->box : seen));
  for (guint n = index + 1; n < cities->len; n++)
    if (lw_boxes_touch (lw_line_box (((const LwFeature *) cities->pdata[n])->points), seen))
      key = lw_hash (key, lw_feature_hash (cities->pdata[n]));

  LwTown *town = lw_cache_find (run->cache, key);
  if (!town)
    {
      town = make (run, plan, cities, index, reach, key);
      lw_cache_keep (run->cache, key, town, 4096 + (gsize) town->buildings->len * 600,
                     (GDestroyNotify) lw_town_unref);
    }
  return g_atomic_rc_box_acquire (town);
}

static void
clear (gpointer data)
{
  LwTown *town = data;
  g_free (town->source);
  g_ptr_array_unref (town->streets);
  g_ptr_array_unref (town->bridges);
  g_array_unref (town->buildings);
  lw_buckets_free (town->index);
  g_ptr_array_unref (town->problems);
  g_ptr_array_unref (town->trails);
}

void
lw_town_unref (LwTown *town)
{
  g_atomic_rc_box_release_full (town, clear);
}
