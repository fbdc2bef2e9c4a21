#include "formats/tiled/corners.h"

#include "agents/forests/habitat.h"
#include "formats/map/styles.h"

#define BLOCK 128  /* samples */
#define WOODED 0.2 /* the stocking from which the ground is a forest's floor */
#define DEEP 2.5   /* metres */
#define VERY_DEEP 18.0
#define THINNEST_STREAM 0.1 /* tiles; a thinner one is only an object */
#define RELIEF_CELL 12.0    /* metres, at least, between the samples that are lit */
#define HEADLAND 3.0        /* metres round a field that count as it, so that gaps are no holes */

typedef struct
{
  LwCornerMap *map;
  const LwPlan *plan;
  int row;
} Band;

static guint8
ground_at (const LwPixel *pixel)
{
  LwCover cover = lw_cover_at (pixel->land, pixel->tile, pixel->col, pixel->row);
  LwHabitat habitat = lw_habitat_at (pixel->plan, pixel->tile, pixel->col, pixel->row, &cover);
  LwStand stand = lw_stand_at (pixel->plan->woods, &habitat, pixel->at);
  if (lw_stocking_at (pixel->plan, pixel->tile, pixel->col, pixel->row, &habitat, &stand) > WOODED)
    return LW_TERRAIN_FOREST;
  int most = 0;
  for (int kind = 1; kind < LW_COVERS; kind++)
    most = cover.weights[kind] > cover.weights[most] ? kind : most;
  return (guint8) (most + 1);
}

static guint8
relief_of (double sun)
{
  return sun > 1.11   ? LW_TERRAIN_SUNNY
         : sun > 0.91 ? 0
         : sun > 0.72 ? LW_TERRAIN_DIM
         : sun > 0.45 ? LW_TERRAIN_SHADED
                      : LW_TERRAIN_DARK;
}

/* A new grid that counts the export's samples. Finer relief would only show as blotches. */
static LwGrid *
light_on (const LwPlan *plan, const LwWindow *window)
{
  int stride = lw_ceil (RELIEF_CELL / lw_window_spacing (window));
  LwGrid *light = lw_grid_new ((LwBox){ window->col0, window->row0, window->col0 + window->cols,
                                        window->row0 + window->rows },
                               stride);
  LwWindow coarse = { window->origin, lw_scale (window->step, stride),
                      light->col0,    light->row0,
                      light->cols,    light->rows };
  g_autoptr (LwTile) tile = lw_plan_tile (plan, lw_window_grow (coarse, 1));
  LwSpan all = lw_window_all (&coarse);
  LW_FOR_SPAN (all, col, row)
    light->v[lw_grid_index (light, col, row)] =
        (float) lw_pixel_at (plan, tile, col + 1, row + 1).sun;
  return light;
}

static void
survey_block (int index, gpointer data)
{
  const Band *band = data;
  guint8 *const *terrains = band->map->terrains;
  LwWindow window = lw_window_rows (band->map->window, band->row, BLOCK);
  window.col0 += index * BLOCK;
  window.cols = MIN (BLOCK, window.cols - index * BLOCK);
  g_autoptr (LwTile) tile = lw_plan_tile (band->plan, lw_window_grow (window, 1));
  g_autoptr (LwGrid) light = light_on (band->plan, &window);
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    {
      gsize from = lw_window_index (&tile->window, col + 1, row + 1),
            to = lw_window_index (&band->map->window, index * BLOCK + col, band->row + row);
      LwPixel pixel = lw_pixel_at (band->plan, tile, col + 1, row + 1);
      double depth = tile->water[from] - pixel.height;
      /* A narrow river is left to mark_river(), which keeps it in one piece. */
      gboolean wet = lw_tile_is_wet (tile, from) && tile->breadth[from] > pixel.spacing;
      terrains[LW_SET_GROUND][to] = ground_at (&pixel);
      terrains[LW_SET_RELIEF][to] =
          wet ? 0 : relief_of (lw_grid_at (light, (LwVec){ window.col0 + col, window.row0 + row }));
      if (wet)
        terrains[LW_SET_WATER][to] = depth < DEEP        ? LW_TERRAIN_SHALLOW
                                     : depth < VERY_DEEP ? LW_TERRAIN_DEEP
                                                         : LW_TERRAIN_DEEPEST;
    }
}

/* `col` and `row` count the whole export's samples. */
static void
mark (const LwCornerMap *map, LwSetKind set, int col, int row, int terrain)
{
  col -= map->window.col0;
  row -= map->window.row0;
  if (col < 0 || row < 0 || col >= map->window.cols || row >= map->window.rows)
    return;
  guint8 *corner = &map->terrains[set][lw_window_index (&map->window, col, row)];
  *corner = (guint8) MAX (*corner, terrain);
}

static void
mark_parcels (const LwCornerMap *map, const GArray *parcels)
{
  static const int crops[LW_CROPS] = { [LW_GRAIN] = LW_TERRAIN_GRAIN,
                                       [LW_GREENS] = LW_TERRAIN_GREENS,
                                       [LW_PASTURE] = LW_TERRAIN_LAWN,
                                       [LW_FALLOW] = LW_TERRAIN_FALLOW };
  static const int uses[LW_USES] = { [LW_USE_GARDEN] = LW_TERRAIN_LAWN,
                                     [LW_USE_YARD] = LW_TERRAIN_PAVING,
                                     [LW_USE_SQUARE] = LW_TERRAIN_PAVING };
  for (guint n = 0; n < parcels->len; n++)
    {
      const LwParcel *parcel = &g_array_index (parcels, LwParcel, n);
      gboolean is_field = parcel->use == LW_USE_FIELD;
      LwSpan span =
          lw_window_span (&map->window, lw_box_grow (lw_line_box (parcel->outline), HEADLAND));
      LW_FOR_SPAN (span, col, row)
        {
          LwVec at = lw_window_position (&map->window, col, row);
          if (lw_line_holds (parcel->outline, at)
              || (is_field && lw_line_nearest (parcel->outline, TRUE, at).distance < HEADLAND))
            mark (map, LW_SET_FIELDS, map->window.col0 + col, map->window.row0 + row,
                  is_field ? crops[lw_field_crop (parcel)] : uses[parcel->use]);
        }
    }
}

typedef struct
{
  int col, row, terrain;
} Link;

/* Follows a line through the corners nearest to it, each a king's move from the last. It cuts off
 * every right angle, so that a slanting line is one thin diagonal, and not a flight of steps. */
typedef struct
{
  const LwCornerMap *map;
  LwSetKind set;
  Link kept, pending;
  int count;
} Chain;

static void
end_chain (const Chain *chain)
{
  if (chain->count > 0)
    mark (chain->map, chain->set, chain->pending.col, chain->pending.row, chain->pending.terrain);
}

static void
extend (Chain *chain, LwVec from, LwVec to, int terrain)
{
  const LwWindow *window = &chain->map->window;
  LwBox near = lw_box_grow (lw_window_box (window), 64 * lw_window_spacing (window));
  if (!lw_boxes_touch (near, lw_box_around (from, to, 0)))
    {
      chain->count = 0;
      return;
    }
  int steps = 1 + (int) (3 * lw_distance (from, to) / lw_min (window->step.x, window->step.y));
  for (int n = 0; n <= steps; n++)
    {
      LwVec at = lw_sub (lw_between (from, to, (double) n / steps), window->origin);
      Link link = { lw_floor (at.x / window->step.x + 0.5), lw_floor (at.y / window->step.y + 0.5),
                    terrain };
      if (chain->count > 0 && link.col == chain->pending.col && link.row == chain->pending.row)
        {
          chain->pending.terrain = MAX (chain->pending.terrain, terrain);
          continue;
        }
      if (chain->count < 2 || ABS (link.col - chain->kept.col) > 1
          || ABS (link.row - chain->kept.row) > 1)
        {
          end_chain (chain);
          chain->kept = chain->pending;
        }
      chain->pending = link;
      chain->count++;
    }
}

static void
mark_river (const LwCornerMap *map, const LwReach *reach)
{
  Chain chain = { map, LW_SET_WATER };
  double spacing = lw_window_spacing (&map->window);
  for (const LwNode *node = lw_nodes (reach); node + 1 < lw_nodes (reach) + reach->nodes->len;
       node++)
    if (chain.count > 0 || reach->drawn || node->width >= THINNEST_STREAM * spacing)
      extend (&chain, node[0].at, node[1].at,
              node->width > 0.7 * spacing ? LW_TERRAIN_SHALLOW : LW_TERRAIN_STREAM);
  end_chain (&chain);
}

/* The corners under a piece that is broader than a chain of them: two abreast at least, since a way
 * that had now one and now two would be lumpy. */
static void
mark_breadth (const LwCornerMap *map, LwVec from, LwVec to, double width, int terrain)
{
  double spacing = lw_window_spacing (&map->window),
         reach = lw_max (width / 2 - 0.25 * spacing, spacing);
  LwSpan span = lw_window_span (&map->window, lw_box_around (from, to, reach));
  LW_FOR_SPAN (span, col, row)
    if (lw_segment_distance (lw_window_position (&map->window, col, row), from, to) < reach)
      mark (map, LW_SET_ROADS, map->window.col0 + col, map->window.row0 + row, terrain);
}

static void
mark_piece (Chain *chain, LwVec from, LwVec to, double width, int terrain)
{
  extend (chain, from, to, terrain);
  if (width > 1.15 * lw_window_spacing (&chain->map->window))
    mark_breadth (chain->map, from, to, width, terrain);
}

static void
mark_way (const LwCornerMap *map, const LwWay *way)
{
  static const int terrains[LW_WAY_CLASSES] = {
    [LW_WAY_HIGHWAY] = LW_TERRAIN_HIGHWAY,    [LW_WAY_MAIN] = LW_TERRAIN_ROAD,
    [LW_WAY_TRACK] = LW_TERRAIN_TRACK,        [LW_WAY_PATH] = LW_TERRAIN_TRACK,
    [LW_WAY_HIGH_STREET] = LW_TERRAIN_STREET, [LW_WAY_LANE] = LW_TERRAIN_STREET,
    [LW_WAY_STEPS] = LW_TERRAIN_STREET
  };
  Chain chain = { map, LW_SET_ROADS };
  const LwVec *p = lw_points (way->line);
  for (guint i = 0; i + 1 < way->line->len; i++)
    {
      LwCarriage carriage = lw_stations (way)[i].carriage;
      if (carriage != LW_IN_TUNNEL)
        {
          mark_piece (&chain, p[i], p[i + 1], way->width,
                      carriage == LW_ON_BRIDGE ? LW_TERRAIN_BRIDGE : terrains[way->class]);
          continue;
        }
      end_chain (&chain);
      chain.count = 0;
    }
  end_chain (&chain);
}

static void
mark_town (const LwCornerMap *map, const LwTown *town)
{
  mark_parcels (map, town->parcels);
  for (guint n = 0; n < town->piers->len; n++)
    {
      const LwPier *pier = &g_array_index (town->piers, LwPier, n);
      Chain chain = { map, LW_SET_ROADS };
      if (lw_distance (pier->from, pier->to) > 2 * lw_window_spacing (&map->window))
        mark_piece (&chain, pier->from, pier->to, pier->width, LW_TERRAIN_BRIDGE);
      end_chain (&chain);
    }
}

GPtrArray *
lw_all_ways (const LwPlan *plan)
{
  GPtrArray *ways = g_ptr_array_new ();
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    g_ptr_array_add (ways, road->way);
  LW_FOR_EACH (const LwTown, town, plan->built)
    g_ptr_array_extend (ways, town->streets, NULL, NULL);
  return ways;
}

LwCornerMap *
lw_corner_map_new (const LwTask *task, GError **error)
{
  const LwPlan *plan = task->plan;
  g_autoptr (LwCornerMap) map = g_new0 (LwCornerMap, 1);
  map->window = task->window;
  for (int set = 0; set < LW_SETS; set++)
    map->terrains[set] = g_new0 (guint8, lw_window_count (&map->window));
  for (Band band = { map, plan }; band.row < map->window.rows; band.row += BLOCK)
    {
      lw_job_for (task->job, (map->window.cols + BLOCK - 1) / BLOCK, survey_block, &band);
      if (!lw_task_progress (task, lw_min ((double) (band.row + BLOCK) / map->window.rows, 1),
                             error))
        return NULL;
    }
  g_autoptr (GPtrArray) ways = lw_all_ways (plan);
  LW_FOR_EACH (const LwReach, reach, plan->streams->waters->reaches)
    mark_river (map, reach);
  LW_FOR_EACH (const LwFarmland, farmland, plan->farmlands)
    mark_parcels (map, farmland->fields);
  LW_FOR_EACH (const LwTown, town, plan->built)
    mark_town (map, town);
  LW_FOR_EACH (const LwWay, way, ways)
    mark_way (map, way);
  return g_steal_pointer (&map);
}

void
lw_corner_map_free (LwCornerMap *map)
{
  for (int set = 0; set < LW_SETS; set++)
    g_free (map->terrains[set]);
  g_free (map);
}

LwCorners
lw_corner_map_tile (const LwCornerMap *map, LwSetKind set, int col, int row)
{
  const guint8 *south = map->terrains[set]
                        + lw_window_index (&map->window, col, map->window.rows - 2 - row),
               *north = south + map->window.cols;
  return (LwCorners){ { north[0], north[1], south[0], south[1] } };
}
