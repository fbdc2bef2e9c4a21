#include "formats/export/collection.h"
static void
add_streets (LwCollection *collection, const LwTown *town, const GPtrArray *streets,
             const char *kind)
{
  LW_FOR_EACH (const LwStreet, street, streets)
    {
      g_autofree char *id = g_strdup_printf ("%s/%s-%u", town->source, kind, street_index + 1);
      if (!lw_collection_begin (collection, lw_line_box (street->line), kind, id, town->source))
        continue;
      lw_collection_number (collection, "width", street->width);
      lw_json_text (collection->json, "class", street->main ? "main" : "lane");
      lw_collection_end_line (collection, street->line,
                              &g_array_index (street->heights, double, 0));
    }
}

static void
add_buildings (LwCollection *collection, const LwTown *town)
{
  static const char *const types[] = {
    [LW_HOUSE] = "house", [LW_SHOP] = "shop", [LW_HALL] = "hall"
  };
  for (guint n = 0; n < town->buildings->len; n++)
    {
      const LwBuilding *building = &g_array_index (town->buildings, LwBuilding, n);
      g_autoptr (LwLine) outline = lw_building_outline (building);
      g_autofree char *id = g_strdup_printf ("%s/building-%012" G_GINT64_MODIFIER "x", town->source,
                                             building->hash >> 16);
      if (!lw_collection_begin (collection, lw_line_box (outline), "building", id, town->source))
        continue;
      lw_collection_number (collection, "height", building->height);
      lw_json_text (collection->json, "type", types[building->type]);
      lw_collection_number (collection, "angle",
                            lw_atan2 (-building->body.along.x, building->body.along.y) / LW_DEGREE);
      lw_collection_end_polygon (collection, outline, NULL, building->floor);
    }
}

void
lw_collect_built (LwCollection *collection)
{
  LW_FOR_EACH (const LwTown, town, collection->task->plan->towns)
    {
      add_streets (collection, town, town->streets, "street");
      add_streets (collection, town, town->bridges, "bridge");
      add_buildings (collection, town);
    }
}
