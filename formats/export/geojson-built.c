/* Roads, towns, fields and places for play as GeoJSON. */
#include "formats/export/collection.h"

/* Things that come and go with their neighbours are named by their place, not by their number. */
static char *
id_at (const char *source, const char *kind, LwHash hash)
{
  return g_strdup_printf ("%s/%s-%012" G_GINT64_MODIFIER "x", source, kind, hash >> 16);
}

static void
end_way (LwCollection *collection, const LwWay *way, const LwLine *line, guint first)
{
  lw_collection_number (collection, "width", way->width);
  lw_json_text (collection->json, "class", lw_way_rules[way->class].name);
  lw_collection_end_line (collection, line, lw_way_heights (way) + first);
}

/* A bridge that two roads share is the first one's. */
static void
add_crossings (LwCollection *collection, const LwWay *way)
{
  static const char *const kinds[] = {
    [LW_ON_BRIDGE] = "bridge", [LW_IN_FORD] = "ford", [LW_IN_TUNNEL] = "tunnel"
  };
  for (LwStretch stretch = { 0 }; lw_way_next_stretch (way, &stretch);)
    {
      if (stretch.carriage == LW_ON_GROUND)
        continue;
      g_autoptr (LwLine) line = lw_way_stretch_line (way, stretch);
      g_autofree char *id =
          id_at (way->source, kinds[stretch.carriage],
                 lw_hash_point (lw_hash_point (0, lw_line_last (line)), lw_points (line)[0]));
      gboolean shared = TRUE;
      for (guint i = stretch.first; i <= stretch.last; i++)
        shared &= lw_stations (way)[i].shared;
      if (!shared
          && lw_collection_begin (collection, lw_line_box (line), kinds[stretch.carriage], id,
                                  way->source))
        end_way (collection, way, line, stretch.first);
    }
}

static void
add_junction (LwCollection *collection, const LwWay *way, guint i)
{
  LwVec at = lw_points (way->line)[i];
  g_autofree char *id = id_at (way->source, "junction", lw_hash_point (0, at));
  if (lw_collection_begin (collection, lw_box_around (at, at, 0), "junction", id, way->source))
    lw_collection_end_point (collection, at, lw_way_heights (way)[i]);
}

/* One where it crosses or ends on an earlier road, and two where it runs along one. */
static void
add_junctions (LwCollection *collection, const LwWay *way)
{
  const guint longest = 16; /* points */
  guint count = way->line->len;
  for (guint first = 0, end = 0; first < count; first = ++end)
    {
      while (end < count && lw_stations (way)[end].joined)
        end++;
      if (end - first > longest)
        add_junction (collection, way, first);
      if (end > first)
        add_junction (collection, way,
                      end - first > longest || end == count ? end - 1
                      : first == 0                          ? 0
                                                            : (first + end - 1) / 2);
    }
}

static void
add_road (LwCollection *collection, const LwRoad *road)
{
  const LwWay *way = road->way;
  const char *kind = lw_way_rules[way->class].use == LW_USE_STREET ? "street" : "road";
  g_autofree char *id = road->orphan
                            ? id_at (way->source, kind, lw_hash_point (0, lw_points (way->line)[0]))
                            : g_strdup_printf ("%s/%s", way->source, kind);
  if (way->line->len < 2 || !lw_collection_begin (collection, way->box, kind, id, way->source))
    return;
  lw_collection_drawn (collection, way->source);
  lw_collection_number (collection, "max-grade", way->max_grade);
  end_way (collection, way, way->line, 0);
  add_crossings (collection, way);
  add_junctions (collection, way);
}

static void
add_building (LwCollection *collection, const LwTown *town, const LwBuilding *building)
{
  g_autofree char *id = building->object ? g_strdup (building->object)
                                         : id_at (town->source, "building", building->hash);
  const char *type = lw_building_types[building->type].name;
  if (!lw_collection_begin (collection, lw_line_box (building->outline), "building", id,
                            building->object ? building->object : town->source))
    return;
  lw_collection_number (collection, "height", building->height);
  lw_json_text (collection->json, "type", type);
  LwPlacement placement = lw_place_building (collection->task, building);
  lw_collection_pose (collection, &placement);
  lw_collection_end_polygon (collection, building->outline, NULL, building->floor);
}

static void
end_area (LwCollection *collection, const char *type, const LwLine *outline,
          const GPtrArray *others)
{
  lw_json_text (collection->json, "type", type);
  lw_collection_end_polygon (
      collection, outline, others,
      lw_plan_height_at (collection->task->plan, lw_box_centre (lw_line_box (outline))));
}

static void
add_district (LwCollection *collection, const LwTown *town, const LwDistrict *district)
{
  const char *type = lw_district_types[district->type].name,
             *kind = district->type == LW_PARK ? "park" : "district";
  LW_FOR_EACH (const LwLine, outline, district->outlines)
    {
      g_autofree char *id =
          id_at (district->source, type, lw_hash_point (0, lw_points (outline)[0]));
      if (lw_line_area (outline) <= 0
          || !lw_collection_begin (collection, lw_line_box (outline), kind, id, district->source))
        continue;
      if (!g_str_equal (district->source, town->source))
        lw_collection_drawn (collection, district->source);
      end_area (collection, type, outline, district->outlines);
    }
}

/* Parks are given with the districts. */
static void
add_parcels (LwCollection *collection, const char *source, const GArray *parcels)
{
  static const char *const kinds[LW_USES] = { [LW_USE_SQUARE] = "square",
                                              [LW_USE_GARDEN] = "lot",
                                              [LW_USE_YARD] = "lot",
                                              [LW_USE_FIELD] = "field" };
  static const char *const types[LW_USES] = { [LW_USE_GARDEN] = "garden", [LW_USE_YARD] = "yard" };
  for (guint n = 0; n < parcels->len; n++)
    {
      const LwParcel *parcel = &g_array_index (parcels, LwParcel, n);
      g_autofree char *id =
          kinds[parcel->use] ? id_at (source, kinds[parcel->use], parcel->hash) : NULL;
      if (id
          && lw_collection_begin (collection, lw_line_box (parcel->outline), kinds[parcel->use], id,
                                  source))
        end_area (collection,
                  parcel->use == LW_USE_FIELD ? lw_crops[lw_field_crop (parcel)]
                                              : types[parcel->use],
                  parcel->outline, NULL);
    }
}

static void
add_pier (LwCollection *collection, const LwTown *town, const LwPier *pier)
{
  g_autoptr (LwLine) line =
      g_array_append_vals (lw_line_new (), (LwVec[]){ pier->from, pier->to }, 2);
  g_autofree char *id = id_at (town->source, "pier", lw_hash_point (0, pier->from));
  if (!lw_collection_begin (collection, lw_line_box (line), "pier", id, town->source))
    return;
  lw_collection_number (collection, "width", pier->width);
  lw_collection_end_line (collection, line, (double[]){ pier->height, pier->height });
}

static void
add_town (LwCollection *collection, const LwTown *town)
{
  LW_FOR_EACH (const LwDistrict, district, town->districts)
    add_district (collection, town, district);
  add_parcels (collection, town->source, town->parcels);
  LW_FOR_EACH (const LwWay, street, town->streets)
    {
      g_autofree char *id = id_at (town->source, "street",
                                   lw_hash_point (lw_hash_point (0, lw_points (street->line)[0]),
                                                  lw_points (street->line)[1]));
      if (lw_collection_begin (collection, street->box, "street", id, town->source))
        end_way (collection, street, street->line, 0);
      add_crossings (collection, street);
    }
  for (guint n = 0; n < town->piers->len; n++)
    add_pier (collection, town, &g_array_index (town->piers, LwPier, n));
  for (guint n = 0; n < town->buildings->len; n++)
    add_building (collection, town, &g_array_index (town->buildings, LwBuilding, n));
}

static void
add_marker (LwCollection *collection, const LwFeature *object)
{
  LwVec at = lw_points (object->points)[0];
  if (lw_get_int (&object->settings, "kind") != LW_OBJECT_MARKER
      || !lw_collection_begin (collection, lw_box_around (at, at, 0), "marker", object->id,
                               object->id))
    return;
  LwPlacement placement = lw_place_marker (collection->task, object);
  lw_collection_pose (collection, &placement);
  lw_collection_end_point (collection, at, placement.ground);
}

/* An entrance has its dungeon's name and properties. An arena's are not its bases'. */
static void
add_landmark (LwCollection *collection, const LwLandmark *landmark)
{
  LwPlacement placement = lw_place_landmark (collection->task, landmark);
  if (!lw_collection_begin (collection, lw_box_around (landmark->at, landmark->at, 0),
                            lw_landmark_kinds[landmark->kind], landmark->id, landmark->source->id))
    return;
  if (landmark->kind != LW_LANDMARK_ENTRANCE)
    placement.object = NULL;
  else if (!*landmark->name)
    lw_json_text (collection->json, "name", landmark->source->id);
  if (landmark->kind == LW_LANDMARK_BASE)
    {
      lw_json_text (collection->json, "name", landmark->name);
      lw_collection_number (collection, "player", landmark->which + 1);
      lw_collection_number (collection, "radius", landmark->radius);
    }
  lw_json_text (collection->json, "type", landmark->type);
  lw_collection_pose (collection, &placement);
  lw_collection_end_point (collection, landmark->at, placement.ground);
}

void
lw_collect_built (LwCollection *collection)
{
  const LwPlan *plan = collection->task->plan;
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    add_road (collection, road);
  LW_FOR_EACH (const LwFeature, object, plan->objects)
    add_marker (collection, object);
  LW_FOR_EACH (const LwLandmark, landmark, plan->landmarks)
    add_landmark (collection, landmark);
  LW_FOR_EACH (const LwTown, town, plan->built)
    add_town (collection, town);
  LW_FOR_EACH (const LwFarmland, farmland, plan->farmlands)
    add_parcels (collection, farmland->source, farmland->fields);
}
