#include "formats/map/legend/contents.h"

#include "agents/arenas/arena.h"
#include "agents/forests/habitat.h"
#include "formats/map/built.h"
#include "formats/map/trees.h"

#define SURVEY_SIDE 160   /* samples */
#define LEAST_SHARE 0.003 /* of the land, for a cover to be worth a sign */
#define WOODED 0.17       /* the stocking from which trees read as woodland */
/* What counts against hiding a sample, beside the 1 of level land. */
#define WATER_INTEREST 0.1
#define SLOPE_INTEREST 2.0
#define RIVER_INTEREST 4.0
#define FIELD_INTEREST 3.0
#define BUILT_INTEREST 25.0

enum
{
  WOODS = LW_COVERS,
  GROUNDS
};

typedef struct
{
  const LwPlan *plan;
  LwBox box;
  LwContents *contents;
  double spacing;
  int land, grounds[GROUNDS];
  LwColour colours[GROUNDS]; /* the mean of each */
  gboolean sea, lake, river;
  gboolean uses[LW_USES], ways[LW_WAY_CLASSES], buildings[LW_BUILDING_TYPES];
  gboolean landmarks[LW_LANDMARK_KINDS];
  const LwWay *carriers[LW_IN_TUNNEL + 1]; /* a way with each carriage */
} Census;

static void
count_land (Census *census, const LwPixel *pixel)
{
  LwCover cover = lw_cover_at (pixel->land, pixel->tile, pixel->col, pixel->row);
  LwHabitat habitat = lw_habitat_at (pixel->plan, pixel->tile, pixel->col, pixel->row, &cover);
  LwStand stand = lw_stand_at (pixel->plan->woods, &habitat, pixel->at);
  LwColour colours[GROUNDS];
  lw_cover_colours (pixel, &cover, colours);
  int most = 0;
  for (int kind = 1; kind < LW_COVERS; kind++)
    most = cover.weights[kind] > cover.weights[most] ? kind : most;
  if (lw_stocking_at (pixel->plan, pixel->tile, pixel->col, pixel->row, &habitat, &stand) > WOODED)
    {
      LwPixel afar = *pixel;
      afar.spacing = lw_max (pixel->spacing, LW_CROWNS_BEGIN);
      colours[WOODS] = lw_with_canopy (&afar, &cover, colours[most]);
      most = WOODS;
    }
  census->land++;
  census->colours[most] =
      lw_blend (census->colours[most], colours[most], 1.0 / ++census->grounds[most]);
}

static void
survey_ground (Census *census)
{
  LwContents *contents = census->contents;
  g_autoptr (LwTile) tile = lw_plan_tile (census->plan, lw_window_grow (contents->survey, 1));
  LwSpan all = lw_window_all (&contents->survey);
  LW_FOR_SPAN (all, col, row)
    {
      LwPixel pixel = lw_pixel_at (census->plan, tile, col + 1, row + 1);
      gsize i = lw_window_index (&tile->window, col + 1, row + 1);
      gboolean wet = lw_tile_is_wet (tile, i), fresh = tile->water[i] > LW_SEA_LEVEL_PLAY;
      contents->interest[lw_window_index (&contents->survey, col, row)] =
          (float) (!wet    ? 1 + SLOPE_INTEREST * lw_min (lw_length (pixel.slope), 1)
                   : fresh ? RIVER_INTEREST
                           : WATER_INTEREST);
      if (wet)
        {
          census->sea |= !pixel.river && !fresh;
          census->lake |= !pixel.river && fresh;
          contents->deepest = lw_max (contents->deepest, tile->water[i] - pixel.height);
          continue;
        }
      contents->lowest = lw_min (contents->lowest, pixel.height);
      contents->highest = lw_max (contents->highest, pixel.height);
      count_land (census, &pixel);
    }
}

/* Returns whether any of the box is on the sheet. */
static gboolean
note (const Census *census, LwBox box, double interest)
{
  LwContents *contents = census->contents;
  LwSpan span = lw_window_span (&contents->survey, box);
  LW_FOR_SPAN (span, col, row)
    {
      float *here = &contents->interest[lw_window_index (&contents->survey, col, row)];
      *here = (float) lw_max (*here, interest);
    }
  return lw_boxes_touch (box, census->box);
}

static void
count_way (Census *census, const LwWay *way)
{
  const LwVec *p = lw_points (way->line);
  for (guint i = 0; i + 1 < way->line->len && lw_boxes_touch (way->box, census->box); i++)
    if (note (census, lw_box_around (p[i], p[i + 1], 0), BUILT_INTEREST))
      {
        const LwWay **carrier = &census->carriers[lw_stations (way)[i].carriage];
        census->ways[way->class] = TRUE;
        *carrier = *carrier ? *carrier : way;
      }
}

static void
count_parcels (Census *census, const GArray *parcels)
{
  for (guint n = 0; n < parcels->len; n++)
    {
      const LwParcel *parcel = &g_array_index (parcels, LwParcel, n);
      census->uses[parcel->use] |= note (census, lw_line_box (parcel->outline), FIELD_INTEREST);
    }
}

static void
count_features (Census *census)
{
  const LwPlan *plan = census->plan;
  LW_FOR_EACH (const LwReach, reach, plan->streams->waters->reaches)
    for (const LwNode *node = lw_nodes (reach); node + 1 < lw_nodes (reach) + reach->nodes->len;
         node++)
      census->river |= note (census, lw_box_around (node[0].at, node[1].at, node->width / 2),
                             reach->drawn ? BUILT_INTEREST : RIVER_INTEREST);
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    count_way (census, road->way);
  LW_FOR_EACH (const LwLandmark, mark, plan->landmarks)
    census->landmarks[mark->kind] |=
        lw_landmark_shows (mark, census->spacing)
        && note (census, lw_box_around (mark->at, mark->at, mark->radius), BUILT_INTEREST);
  LW_FOR_EACH (const LwFarmland, farmland, plan->farmlands)
    count_parcels (census, farmland->fields);
  LW_FOR_EACH (const LwTown, town, plan->built)
    {
      count_parcels (census, town->parcels);
      LW_FOR_EACH (const LwWay, street, town->streets)
        count_way (census, street);
      for (guint n = 0; n < town->buildings->len; n++)
        {
          const LwBuilding *building = &g_array_index (town->buildings, LwBuilding, n);
          census->buildings[building->type] |=
              note (census, lw_line_box (building->outline), BUILT_INTEREST);
        }
    }
}

static void
add (const Census *census, gboolean shown, const char *text, LwSign sign)
{
  if (!shown)
    return;
  sign.text = g_strdup (text);
  g_array_append_val (census->contents->signs, sign);
}

static void
list_nature (const Census *census, LwMapStyle style, double spacing)
{
  static const char *const grounds[GROUNDS] = { N_ ("Sand"),  N_ ("Grass"),      N_ ("Scrub"),
                                                N_ ("Marsh"), N_ ("Bare earth"), N_ ("Rock"),
                                                N_ ("Snow"),  N_ ("Woodland") };
  const LwContents *contents = census->contents;
  LwColour sea = lw_water_colour (style, (LwWater){ lw_min (12, contents->deepest), 0 }, spacing),
           lake = lw_water_colour (style, (LwWater){ 3, 10 }, spacing),
           river = lw_water_colour (style, (LwWater){ 1.5, 10, TRUE }, spacing);
  gboolean alike = census->sea && census->lake && style != LW_STYLE_NATURAL;
  add (census, census->sea, alike ? _ ("Sea or lake") : _ ("Sea"),
       (LwSign){ LW_SIGN_STILL_WATER, .colour = sea });
  add (census, census->lake && !alike, _ ("Lake"), (LwSign){ LW_SIGN_STILL_WATER, .colour = lake });
  add (census, census->river, _ ("River"), (LwSign){ LW_SIGN_RIVER, .colour = river });
  for (int kind = 0; kind < GROUNDS; kind++)
    add (census,
         census->grounds[kind] > LEAST_SHARE * census->land
             && (style == LW_STYLE_NATURAL || (style == LW_STYLE_TOPOGRAPHIC && kind == WOODS)),
         _ (grounds[kind]),
         (LwSign){ LW_SIGN_PATCH, .colour = style == LW_STYLE_NATURAL
                                                ? census->colours[kind]
                                                : lw_rgb (LW_WOODLAND_TINT) });
  for (int index = 0; index <= 1 && style == LW_STYLE_TOPOGRAPHIC; index++)
    {
      double interval = lw_contour_interval (spacing) * (index ? LW_INDEX_EVERY : 1);
      g_autofree char *text = g_strdup_printf (_ ("Every %.0f m of height"), interval);
      add (census, floor (contents->highest / interval) > lw_max (contents->lowest / interval, 0),
           text, (LwSign){ LW_SIGN_CONTOUR, index });
    }
}

/* Kinds that are drawn alike share a sign. */
static void
list_built (const Census *census, LwMapStyle style)
{
  const gboolean *ways = census->ways, *types = census->buildings;
  static const char *const roads[] = { N_ ("Highway"), N_ ("Main road"), N_ ("Track"),
                                       N_ ("Path") };
  static const char *const carriages[] = { NULL, N_ ("Bridge"), N_ ("Ford"), N_ ("Tunnel") };
  gboolean parcels = lw_style_has_parcels (style), natural = style == LW_STYLE_NATURAL;
  add (census, parcels && census->uses[LW_USE_FIELD], _ ("Field"),
       (LwSign){ LW_SIGN_PARCEL, LW_USE_FIELD });
  add (census, parcels && census->uses[LW_USE_PARK], _ ("Park"),
       (LwSign){ LW_SIGN_PARCEL, LW_USE_PARK });
  for (int class = 0; class <= LW_WAY_PATH; class ++)
    add (census, ways[class], _ (roads[class]), (LwSign){ LW_SIGN_WAY, class });
  add (census, ways[LW_WAY_HIGH_STREET] || ways[LW_WAY_LANE] || ways[LW_WAY_STEPS], _ ("Street"),
       (LwSign){ LW_SIGN_WAY, ways[LW_WAY_LANE] ? LW_WAY_LANE : LW_WAY_HIGH_STREET });
  for (LwCarriage carriage = LW_ON_BRIDGE; carriage <= LW_IN_TUNNEL; carriage++)
    if (census->carriers[carriage])
      add (census, TRUE, _ (carriages[carriage]),
           (LwSign){ LW_SIGN_WAY, census->carriers[carriage]->class, .carriage = carriage });
  add (census, types[LW_HOUSE] || types[LW_SHOP] || types[LW_WAREHOUSE], _ ("Building"),
       (LwSign){ LW_SIGN_BUILDING, types[LW_HOUSE] || types[LW_SHOP] ? LW_HOUSE : LW_WAREHOUSE });
  gboolean alike = types[LW_HALL] && types[LW_CHURCH] && !natural;
  add (census, types[LW_HALL], alike ? _ ("Hall or church") : _ ("Hall"),
       (LwSign){ LW_SIGN_BUILDING, LW_HALL });
  add (census, types[LW_CHURCH] && !alike, _ ("Church"), (LwSign){ LW_SIGN_BUILDING, LW_CHURCH });
  add (census, types[LW_WORKS], _ ("Works"), (LwSign){ LW_SIGN_BUILDING, LW_WORKS });
  add (census, census->landmarks[LW_LANDMARK_ENTRANCE], _ ("Dungeon"),
       (LwSign){ LW_SIGN_ENTRANCE });
  add (census, census->landmarks[LW_LANDMARK_BASE], _ ("Base"), (LwSign){ LW_SIGN_BASE });
  for (int type = 0; type < LW_RESOURCE_TYPES; type++)
    add (census, census->landmarks[LW_LANDMARK_RESOURCE], _ (lw_resource_types[type].label),
         (LwSign){ LW_SIGN_RESOURCE, type });
}

static void
clear_sign (gpointer sign)
{
  g_free (((LwSign *) sign)->text);
}

LwContents *
lw_contents_new (const LwPlan *plan, const LwSheet *sheet, LwMapStyle style)
{
  LwVec extent = { sheet->box.x1 - sheet->box.x0, sheet->box.y1 - sheet->box.y0 };
  double cell = lw_max (extent.x, extent.y) / SURVEY_SIDE;
  int cols = lw_ceil (extent.x / cell), rows = lw_ceil (extent.y / cell);
  LwVec step = { extent.x / cols, extent.y / rows };
  LwContents contents = {
    g_array_new (FALSE, FALSE, sizeof (LwSign)),
    INFINITY,
    -INFINITY,
    0,
    { { sheet->box.x0 + step.x / 2, sheet->box.y0 + step.y / 2 }, step, 0, 0, cols, rows },
    g_new0 (float, (gsize) cols *rows),
  };
  Census census = { plan, sheet->box, &contents, lw_max (sheet->step.x, sheet->step.y) };
  g_array_set_clear_func (contents.signs, clear_sign);
  survey_ground (&census);
  count_features (&census);
  list_nature (&census, style, census.spacing);
  list_built (&census, style);
  return g_memdup2 (&contents, sizeof contents);
}

void
lw_contents_free (LwContents *contents)
{
  g_array_unref (contents->signs);
  g_free (contents->interest);
  g_free (contents);
}

double
lw_contents_interest (const LwContents *contents, LwBox box)
{
  LwSpan span = lw_window_span (&contents->survey, box);
  double sum = 0;
  int count = 0;
  LW_FOR_SPAN (span, col, row)
    {
      sum += contents->interest[lw_window_index (&contents->survey, col, row)];
      count++;
    }
  return sum / MAX (count, 1);
}
