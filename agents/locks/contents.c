#include "agents/locks/contents.h"

#define APRON 4.0
#define ANY_PARCEL (1U << LW_USE_GARDEN | 1U << LW_USE_FIELD)

static void
claim_overhang (LwPlan *plan, const LwLock *lock, const LwLine *outline, guint bars)
{
  for (guint i = 0; i < outline->len; i++)
    if (lw_lock_inside (lock, lw_points (outline)[i]) < 0)
      {
        lw_claims_add (plan->edits,
                       (LwClaim){ LW_USE_LOCK, lock->id, .outline = outline, .bars = bars });
        lw_marks_add (plan->marks, lw_line_box (outline),
                      lw_hash_point (lw_hash_text (bars, lock->id), lw_points (outline)[0]));
        return;
      }
}

void
lw_claim_locks (LwPlan *plan)
{
  LW_FOR_EACH (const LwLock, lock, plan->locks)
    {
      lw_claims_add (plan->edits, (LwClaim){ LW_USE_LOCK, lock->id, .outline = lock->outline,
                                             .bars = ANY_PARCEL | 1U << LW_USE_BUILDING });
      LW_FOR_EACH (const LwTown, town, lock->towns)
        {
          for (guint n = 0; n < town->buildings->len; n++)
            claim_overhang (plan, lock, g_array_index (town->buildings, LwBuilding, n).outline,
                            1U << LW_USE_BUILDING | 1U << LW_USE_STREET | 1U << LW_USE_FIELD);
          for (guint n = 0; n < town->parcels->len; n++)
            if (g_array_index (town->parcels, LwParcel, n).use != LW_USE_PARK)
              claim_overhang (plan, lock, g_array_index (town->parcels, LwParcel, n).outline,
                              ANY_PARCEL);
        }
    }
}

typedef struct
{
  const LwPlan *plan;
  guint lock;
} Place;

/* A later lock has baked again whatever this one had there. */
static gboolean
is_taken (const Place *place, LwUse use, const LwLine *outline)
{
  const GPtrArray *locks = place->plan->locks;
  g_autoptr (GPtrArray) near = lw_claims_near (place->plan->edits, lw_line_box (outline));
  LW_FOR_EACH (const LwClaim, claim, near)
    if (claim->use == LW_USE_EDIT && lw_claim_meeting (claim, use) == LW_MEET_CONFLICT
        && lw_claim_touches (claim, outline, 0))
      return TRUE;
  for (guint n = place->lock + 1; n < locks->len; n++)
    if (lw_claim_touches (&(LwClaim){ .outline = ((const LwLock *) locks->pdata[n])->outline },
                          outline, 0))
      return TRUE;
  return FALSE;
}

static gboolean
keeps_street (LwVec at, gconstpointer data)
{
  const Place *place = data;
  const LwClaim *blocker = lw_claims_spot (place->plan->edits, LW_USE_STREET, at, 2, 0).blocker;
  const LwLock *top = lw_locks_at (place->plan->locks, at);
  return (!blocker || blocker->use != LW_USE_EDIT)
         && (!top || top == place->plan->locks->pdata[place->lock]);
}

static LwTown *
place_town (const Place *place, const LwLock *lock, const LwTown *baked)
{
  LwTown *town = lw_town_new (baked->source, lw_box_grow (lock->box, LW_LOCK_SKIRT));
  LW_FOR_EACH (const LwWay, street, baked->streets)
    g_ptr_array_extend_and_steal (town->streets, lw_way_parts (street, keeps_street, place));
  LW_FOR_EACH (const LwWay, street, town->streets)
    lw_way_claim (street, town->claims);
  for (guint n = 0; n < baked->parcels->len; n++)
    {
      LwParcel parcel = g_array_index (baked->parcels, LwParcel, n);
      if (is_taken (place, parcel.use == LW_USE_FIELD ? LW_USE_FIELD : LW_USE_GARDEN,
                    parcel.outline))
        continue;
      g_array_ref (parcel.outline);
      lw_town_add_parcel (town, parcel);
      g_array_append_vals (town->claims,
                           &(LwClaim){ parcel.use, town->source, .outline = parcel.outline }, 1);
    }
  for (guint n = 0; n < baked->buildings->len; n++)
    {
      LwBuilding building = g_array_index (baked->buildings, LwBuilding, n);
      if (is_taken (place, LW_USE_BUILDING, building.outline))
        continue;
      g_array_ref (building.outline);
      lw_town_add_building (town, building);
      g_array_append_vals (town->claims,
                           &(LwClaim){ LW_USE_BUILDING, town->source, .outline = building.outline,
                                       .heights = { building.floor }, .earthwork = LW_EARTH_LEVEL,
                                       .reach = APRON },
                           1);
    }
  for (guint n = 0; n < baked->piers->len; n++)
    if (keeps_street (g_array_index (baked->piers, LwPier, n).from, place))
      g_array_append_vals (town->piers, &g_array_index (baked->piers, LwPier, n), 1);
  return town;
}

void
lw_place_locked_towns (LwPlan *plan)
{
  LW_FOR_EACH (const LwLock, lock, plan->locks)
    LW_FOR_EACH (const LwTown, baked, lock->towns)
      {
        LwTown *town = place_town (&(Place){ plan, lock_index }, lock, baked);
        g_ptr_array_add (plan->built, town);
        lw_plan_claim (plan, town->claims, 0);
      }
}

static guint
first_north_of (const GArray *trees, double y)
{
  guint low = 0, high = trees->len;
  while (low < high)
    if (g_array_index (trees, LwLockedTree, (low + high) / 2).at.y < y)
      low = (low + high) / 2 + 1;
    else
      high = (low + high) / 2;
  return low;
}

static gboolean
still_stands (const LwPlan *plan, const LwLock *lock, const LwTree *tree, gboolean tended)
{
  const LwLock *top = lw_locks_at (plan->locks, tree->at);
  return tree->plant && (!top || top == lock)
         && !lw_claims_spot (plan->edits, LW_USE_TREE, tree->at, 1.4, 0).blocker
         && (!tended
             || lw_random (tree->hash, 0)
                    >= lw_strokes_tint_at (plan->strokes, lock->edits, tree->at).felled);
}

void
lw_locked_trees (const LwPlan *plan, LwBox box, GArray *trees)
{
  LW_FOR_EACH (const LwLock, lock, plan->locks)
    {
      if (!lw_boxes_touch (lock->box, box))
        continue;
      gboolean tended = lw_strokes_tend_trees (plan->strokes, box);
      for (guint n = first_north_of (lock->trees, box.y0);
           n < lock->trees->len && g_array_index (lock->trees, LwLockedTree, n).at.y < box.y1; n++)
        {
          const LwLockedTree *baked = &g_array_index (lock->trees, LwLockedTree, n);
          if (baked->at.x < box.x0 || baked->at.x >= box.x1)
            continue;
          LwTree tree = { baked->at,
                          0,
                          lw_woods_plant (plan->woods, lock->names->pdata[baked->species]),
                          .source = baked->forest < 0 ? NULL : lock->names->pdata[baked->forest],
                          .variant = baked->variant,
                          .scale = baked->scale,
                          .angle = baked->angle,
                          .col = lw_floor (baked->at.x / LW_TREE_CELL),
                          .row = lw_floor (baked->at.y / LW_TREE_CELL),
                          .hash = lw_hash_point (0, baked->at) };
          if (!still_stands (plan, lock, &tree, tended))
            continue;
          tree.ground = lw_plan_height_at (plan, tree.at);
          g_array_append_val (trees, tree);
        }
    }
}
