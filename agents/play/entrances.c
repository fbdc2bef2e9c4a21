#include "agents/play/entrances.h"

#include "agents/edits/objects.h"
#include "agents/plan.h"

#define ELBOW_ROOM 1.5   /* metres round a forecourt that others keep out of */
#define WIDEST_BANK 30.0 /* metres */
#define FIRST_STEPS 8.0  /* metres of a path, which say where the entrance faces */
#define LEVEL 0.03       /* a slope that is too slight to face down */
#define MOST_FAULTS 6    /* of one dungeon, among the world's problems; its window has them all */

#define BARRED                                                                                     \
  (1U << LW_USE_ROAD | 1U << LW_USE_STREET | 1U << LW_USE_BUILDING | 1U << LW_USE_GARDEN           \
   | 1U << LW_USE_FIELD | 1U << LW_USE_TREE | 1U << LW_USE_STREAM)

void
lw_claim_entrances (const LwRun *run, LwPlan *plan)
{
  g_autoptr (GPtrArray) dungeons = lw_world_collect (run->world, &lw_kind_dungeon);
  LW_FOR_EACH (const LwFeature, feature, dungeons)
    {
      LwVec at = lw_points (feature->points)[0];
      LwEntrance entrance = { feature, at, { 0, -1 }, plan->edits->list->len };
      LwClaim claim = { LW_USE_EDIT,    feature->id,         at, at, LW_FORECOURT,
                        .bars = BARRED, .margin = ELBOW_ROOM };
      lw_claims_add (plan->edits, claim);
      lw_marks_add (plan->marks, lw_box_grow (lw_claim_box (&claim), WIDEST_BANK),
                    lw_hash_point (lw_hash_text (0, feature->id), at));
      g_ptr_array_add (plan->entrances, g_memdup2 (&entrance, sizeof entrance));
    }
}

static void
level_forecourt (LwPlan *plan, const LwEntrance *entrance, double height)
{
  const int spokes = 8;
  double uneven = 0;
  for (int k = 0; k < spokes; k++)
    {
      LwVec rim = lw_step (entrance->at, lw_heading (k * LW_TURN / spokes), LW_FORECOURT);
      uneven = lw_max (uneven, fabs (lw_plan_height_at (plan, rim) - height));
    }
  LwClaim claim = { LW_USE_SQUARE,
                    entrance->feature->id,
                    entrance->at,
                    entrance->at,
                    LW_FORECOURT,
                    .heights = { height, height },
                    .earthwork = LW_EARTH_LEVEL,
                    .reach = lw_min (4 + 3 * uneven, WIDEST_BANK) };
  g_autoptr (GArray) claims = g_array_new (FALSE, FALSE, sizeof claim);
  lw_plan_claim (plan, g_array_append_val (claims, claim), lw_hash_point (0, entrance->facing));
}

void
lw_build_entrances (const LwRun *run, LwPlan *plan)
{
  LW_FOR_EACH (LwEntrance, entrance, plan->entrances)
    {
      if (!lw_check_place (plan, entrance->feature))
        continue;
      double height = lw_plan_height_at (plan, entrance->at);
      LwVec slope = lw_grid_slope (plan->land->height, entrance->at);
      const LwLine *path = lw_get_int (&entrance->feature->settings, "path")
                               ? lw_lay_entrance_path (run, plan, entrance, height)
                               : NULL;
      if (path)
        entrance->facing = lw_unit (lw_sub (lw_line_at (path, FIRST_STEPS), entrance->at));
      else if (lw_length (slope) > LEVEL)
        entrance->facing = lw_unit (lw_scale (slope, -1));
      level_forecourt (plan, entrance, height);
    }
}

static void
report_faults (LwPlan *plan, const LwEntrance *entrance, gboolean conflicts, guint *told)
{
  const GArray *faults = entrance->dungeon->faults;
  for (guint n = 0; n < faults->len && *told < MOST_FAULTS; n++)
    {
      const LwFault *fault = &g_array_index (faults, LwFault, n);
      if (fault->is_conflict != conflicts)
        continue;
      LwFix fix = fault->fix;
      fix.feature = entrance->feature->id;
      lw_problems_add (plan->problems, conflicts ? LW_CONFLICT : LW_NOTE, fix.feature, NULL,
                       entrance->at, _ ("Column %d, row %d: %s"), fault->at.x, fault->at.y,
                       fault->message);
      if (fix.label)
        lw_problems_offer (plan->problems, fix);
      ++*told;
    }
}

static LwDungeon *
get_dungeon (const LwRun *run, const LwFeature *feature)
{
  LwHash key = lw_hash_text (lw_dungeon_key (feature, run->seed), "dungeon");
  LwDungeon *dungeon = lw_cache_find (run->cache, key);
  if (dungeon)
    return dungeon;
  dungeon = lw_dungeon_make (feature, run->seed, &run->job, NULL);
  return dungeon ? lw_cache_keep (run->cache, key, dungeon,
                                  (gsize) 8 * dungeon->columns * dungeon->rows,
                                  (GDestroyNotify) lw_dungeon_unref)
                 : NULL;
}

void
lw_dig_dungeons (const LwRun *run, LwPlan *plan)
{
  LW_FOR_EACH (LwEntrance, entrance, plan->entrances)
    {
      const LwDungeon *dungeon = plan->draft ? NULL : get_dungeon (run, entrance->feature);
      guint told = 0;
      if (!dungeon)
        return;
      entrance->dungeon = lw_dungeon_ref (dungeon);
      report_faults (plan, entrance, TRUE, &told);
      report_faults (plan, entrance, FALSE, &told);
      if (dungeon->faults->len > told)
        lw_problems_add (plan->problems, LW_NOTE, entrance->feature->id, NULL, entrance->at,
                         _ ("The dungeon has more problems, %u in all. Open it to see them."),
                         dungeon->faults->len);
    }
}

void
lw_entrance_free (LwEntrance *entrance)
{
  g_clear_pointer (&entrance->dungeon, lw_dungeon_unref);
  g_free (entrance);
}
