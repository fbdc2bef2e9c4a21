#include "agents/locks/packing.h"

#include "agents/locks/pack.h"
#include "agents/trees/model.h"

#define VERSION 1
#define MILLIMETRES 1000
#define FINE 1e5
#define COVER_PARTS 12
#define COARSER_PARTS 25

void
lw_lock_list_grids (LwLock *lock, LwLockedGrid grids[LW_LOCK_GRIDS])
{
  const LwLockedGrid named[] = {
    { &lock->height, LW_LOCK_HEIGHT_PARTS },
    { &lock->water, 100 },
    { &lock->bank, 10 },
    { &lock->breadth, 4 },
    { &lock->stocking, 24 },
    { &lock->forest, 16 },
    { &lock->moisture, 50 },
    { &lock->temperature, 4 },
    { &lock->exposure, 25 },
    { &lock->unwatered, 1 / LW_LOCK_LAND_STEP },
    { &lock->unwatered_shore, 1 / LW_LOCK_LAND_STEP },
    { &lock->land, 1 / LW_LOCK_LAND_STEP },
    { &lock->shore, 1 / LW_LOCK_LAND_STEP },
  };
  G_STATIC_ASSERT (G_N_ELEMENTS (named) + LW_LOCK_LEVELS + LW_COVERS == LW_LOCK_GRIDS);
  memcpy (grids, named, sizeof named);
  grids += G_N_ELEMENTS (named);
  for (int level = 0; level < LW_LOCK_LEVELS; level++)
    *grids++ = (LwLockedGrid){ &lock->coarser[level], COARSER_PARTS };
  for (int kind = 0; kind < LW_COVERS; kind++)
    *grids++ = (LwLockedGrid){ &lock->covers[kind], COVER_PARTS };
}

static int
pack_choice (LwPack *pack, int choice, int count)
{
  lw_pack_int (pack, &choice, 0, count - 1);
  return choice;
}

static void
pack_size (LwPack *pack, double *size, double near, double most)
{
  lw_pack_number (pack, size, near, MILLIMETRES);
  *size = lw_clamp (*size, 0, most);
}

/* The ids that other things need are never missing. */
static void
pack_id (LwPack *pack, char **id)
{
  lw_pack_text (pack, id);
  pack->failed |= *id == NULL;
  *id = *id ? *id : g_strdup ("");
}

static void
pack_names (LwPack *pack, GPtrArray *names)
{
  for (guint n = 0, count = lw_pack_count (pack, names->len, 0); n < count && !pack->failed; n++)
    {
      if (pack->reading)
        g_ptr_array_add (names, NULL);
      pack_id (pack, (char **) &names->pdata[n]);
    }
}

static void
pack_reach (LwPack *pack, LwReach *reach)
{
  pack_id (pack, &reach->id);
  lw_pack_text (pack, &reach->source);
  g_array_set_size (reach->nodes, lw_pack_count (pack, reach->nodes->len, 2));
  LwNode before = { .fixed = NAN };
  for (guint i = 0; i < reach->nodes->len; i++)
    {
      LwNode *node = &lw_nodes (reach)[i];
      *node = pack->reading ? before : *node;
      lw_pack_point (pack, &node->at, before.at);
      lw_pack_number (pack, &node->level, before.level, MILLIMETRES);
      pack_size (pack, &node->width, before.width, 2000);
      before = *node;
    }
}

static void
pack_ways (LwPack *pack, GPtrArray *ways)
{
  for (guint n = 0, count = lw_pack_count (pack, ways->len, 0); n < count && !pack->failed; n++)
    {
      if (pack->reading)
        g_ptr_array_add (ways, lw_way_new (NULL, 0, 0, 0));
      LwWay *way = ways->pdata[n];
      pack_id (pack, &way->source);
      way->class = pack_choice (pack, (int) way->class, LW_WAY_CLASSES);
      pack_size (pack, &way->width, 0, 100);
      lw_pack_number (pack, &way->max_grade, 0, FINE);
      lw_pack_line (pack, way->line, 2);
      g_array_set_size (way->heights, way->line->len);
      g_array_set_size (way->stations, way->line->len);
      way->box = lw_line_box (way->line);
      for (guint i = 0; i < way->line->len; i++)
        {
          LwStation *station = &lw_stations (way)[i];
          *station = pack->reading ? (LwStation){ NAN, way->max_grade, .reach = 6 } : *station;
          lw_pack_number (pack, &lw_way_heights (way)[i], i > 0 ? lw_way_heights (way)[i - 1] : 0,
                          MILLIMETRES);
          station->carriage = pack_choice (pack, (int) station->carriage, LW_IN_TUNNEL + 1);
          pack->failed |=
              i > 0 && lw_distance (lw_points (way->line)[i - 1], lw_points (way->line)[i]) > 100;
        }
    }
}

static void
pack_convex (LwPack *pack, LwConvex *shape, int fewest, LwVec *near)
{
  lw_pack_int (pack, &shape->count, fewest, LW_CONVEX_CORNERS);
  for (int k = 0; k < shape->count; k++)
    {
      lw_pack_point (pack, &shape->p[k], *near);
      *near = shape->p[k];
    }
}

static void
pack_direction (LwPack *pack, LwVec *direction)
{
  lw_pack_number (pack, &direction->x, 0, 10 * FINE);
  lw_pack_number (pack, &direction->y, 0, 10 * FINE);
}

static void
pack_buildings (LwPack *pack, LwTown *town)
{
  LwVec near = { 0, 0 };
  for (guint n = 0, count = lw_pack_count (pack, town->buildings->len, 0);
       n < count && !pack->failed; n++)
    {
      LwBuilding building =
          pack->reading ? (LwBuilding){ 0 } : g_array_index (town->buildings, LwBuilding, n);
      pack_convex (pack, &building.body, 3, &near);
      pack_convex (pack, &building.wing, 0, &near);
      pack_direction (pack, &building.facing);
      building.type = pack_choice (pack, (int) building.type, LW_BUILDING_TYPES);
      building.detached = pack_choice (pack, building.detached, 2);
      lw_pack_number (pack, &building.floor, 0, MILLIMETRES);
      pack_size (pack, &building.height, 0, 1000);
      lw_pack_hash (pack, &building.hash);
      if (!pack->reading)
        continue;
      lw_building_draw_outline (&building);
      lw_town_add_building (town, building);
    }
}

static void
pack_town (LwPack *pack, LwTown *town)
{
  static const LwUse uses[] = { LW_USE_SQUARE, LW_USE_PARK, LW_USE_GARDEN, LW_USE_YARD,
                                LW_USE_FIELD };
  pack_id (pack, &town->source);
  pack_ways (pack, town->streets);
  pack_buildings (pack, town);
  for (guint n = 0, count = lw_pack_count (pack, town->parcels->len, 0); n < count && !pack->failed;
       n++)
    {
      LwParcel parcel = pack->reading ? (LwParcel){ uses[0], lw_line_new () }
                                      : g_array_index (town->parcels, LwParcel, n);
      int use = 0;
      while (use + 1 < (int) G_N_ELEMENTS (uses) && uses[use] != parcel.use)
        use++;
      parcel.use = uses[pack_choice (pack, use, G_N_ELEMENTS (uses))];
      lw_pack_line (pack, parcel.outline, 3);
      pack_direction (pack, &parcel.grain);
      lw_pack_hash (pack, &parcel.hash);
      if (pack->reading)
        lw_town_add_parcel (town, parcel);
    }
  g_array_set_size (town->piers, lw_pack_count (pack, town->piers->len, 0));
  for (guint n = 0; n < town->piers->len; n++)
    {
      LwPier *pier = &g_array_index (town->piers, LwPier, n);
      lw_pack_point (pack, &pier->from, (LwVec){ 0, 0 });
      lw_pack_point (pack, &pier->to, pier->from);
      pack_size (pack, &pier->width, 0, 100);
      lw_pack_number (pack, &pier->height, 0, MILLIMETRES);
    }
}

static void
pack_trees (LwPack *pack, LwLock *lock)
{
  LwLockedTree before = { 0 };
  pack_names (pack, lock->names);
  g_array_set_size (lock->trees, lw_pack_count (pack, lock->trees->len, 0));
  for (guint n = 0; n < lock->trees->len; n++)
    {
      LwLockedTree *tree = &g_array_index (lock->trees, LwLockedTree, n);
      lw_pack_point (pack, &tree->at, before.at);
      lw_pack_number (pack, &tree->scale, 0, MILLIMETRES);
      tree->scale = lw_clamp (tree->scale, 0, 2);
      tree->angle = pack_choice (pack, (int) tree->angle, 361);
      tree->variant = pack_choice (pack, tree->variant, LW_VARIANTS);
      tree->species = pack_choice (pack, tree->species, (int) lock->names->len);
      tree->forest = pack_choice (pack, tree->forest + 1, (int) lock->names->len + 1) - 1;
      before = *tree;
    }
}

static void
pack_lock (LwPack *pack, LwLock *lock)
{
  LwLockedGrid grids[LW_LOCK_GRIDS];
  g_autoptr (GPtrArray) edits = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GList) keys = g_list_sort (g_hash_table_get_keys (lock->edits), (GCompareFunc) strcmp);
  for (const GList *key = keys; key; key = key->next)
    g_ptr_array_add (edits, g_strdup (key->data));
  lw_pack_int (pack, &(int){ VERSION }, VERSION, VERSION);
  lw_pack_line (pack, lock->outline, 3);
  pack_names (pack, edits);
  LW_FOR_EACH (const char, edit, edits)
    g_hash_table_add (lock->edits, g_strdup (edit));
  lw_lock_list_grids (lock, grids);
  for (guint n = 0; n < LW_LOCK_GRIDS; n++)
    lw_pack_grid (pack, grids[n].grid, grids[n].parts);

  g_array_set_size (lock->lakes, lw_pack_count (pack, lock->lakes->len, 0));
  for (guint n = 0; n < lock->lakes->len; n++)
    {
      pack_id (pack, &g_array_index (lock->lakes, LwLockedLake, n).source);
      lw_pack_number (pack, &g_array_index (lock->lakes, LwLockedLake, n).level, 0, MILLIMETRES);
    }
  for (guint n = 0, count = lw_pack_count (pack, lock->reaches->len, 0); n < count && !pack->failed;
       n++)
    {
      if (pack->reading)
        g_ptr_array_add (lock->reaches, lw_reach_new (NULL));
      pack_reach (pack, lock->reaches->pdata[n]);
    }
  pack_ways (pack, lock->roads);
  for (guint n = 0, count = lw_pack_count (pack, lock->towns->len, 0); n < count && !pack->failed;
       n++)
    {
      if (pack->reading)
        g_ptr_array_add (lock->towns, lw_town_new (NULL, lw_line_box (lock->outline)));
      pack_town (pack, lock->towns->pdata[n]);
    }
  pack_trees (pack, lock);
}

char *
lw_lock_pack (LwLock *lock)
{
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  LwPack pack = { bytes };
  pack_lock (&pack, lock);
  return pack.failed ? NULL : lw_pack_encode (bytes);
}

char *
lw_lock_tell_fault (const char *base64)
{
  if (lw_pack_is_too_large (base64))
    return g_strdup_printf (
        _ ("What this lock has baked is damaged, or unpacks to more than the %d MB that a "
           "lock may hold, so it locks nothing."),
        LW_LARGEST_LOCK_MB);
  return g_strdup (
      _ ("What this lock has baked is damaged, or is from a newer version, so it locks nothing."));
}

LwLock *
lw_lock_unpack (const char *base64)
{
  g_autoptr (GByteArray) bytes = lw_pack_decode (base64);
  g_autoptr (LwLock) lock = lw_lock_new ();
  LwPack pack = { bytes, TRUE, 0, bytes == NULL };
  if (bytes)
    pack_lock (&pack, lock);
  if (pack.failed || pack.at != bytes->len)
    return NULL;
  lw_lock_measure (lock);
  return g_steal_pointer (&lock);
}
