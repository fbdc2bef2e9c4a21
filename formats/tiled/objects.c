#include "formats/tiled/objects.h"

#include "formats/map/colours.h"
#include "formats/tiled/terrains.h"
#include "layers/number.h"

#define MOST_TREES 400000 /* objects in one map */
#define WOODS_FROM 7.0    /* metres a tile; on a finer map each tree is shown where it stands */
#define CLUMP_AREA 256.0  /* m² that the fullest tile of woods stands for */
#define MILLIMETRES 1000

typedef struct
{
  LwPlacement placement; /* without its tree */
  LwVec size;
  int tile;
} Thing;

typedef struct
{
  float trees, largest; /* in grown trees; and the radius of the one whose species it shows */
  guint plant;
} Cell;

typedef struct
{
  const LwTiledMap *map;
  GArray *things[LW_OBJECT_MARKER + 1];
  Cell *cells;
  guint wild; /* trees that nobody placed */
} Stock;

LwVec
lw_tiled_pixel (const LwTiledMap *map, LwVec at)
{
  const LwWindow *window = &map->task->window;
  return (LwVec){ LW_TILE_SIDE * (at.x - map->task->region.x0) / window->step.x,
                  LW_TILE_SIDE * (map->task->region.y1 - at.y) / window->step.y };
}

LwHash
lw_tiled_hash (const LwWindow *window, int col, int row)
{
  return lw_hash_cell (0, window->col0 + col, window->row0 + window->rows - row);
}

void
lw_tiled_credit (const LwTiledMap *map, const LwFeature *feature)
{
  if (!feature)
    return;
  lw_tmx_text (map->tmx, "source", feature->id);
  for (guint i = 0; feature->properties && i < feature->properties->len; i += 2)
    lw_tmx_text (map->tmx, feature->properties->pdata[i], feature->properties->pdata[i + 1]);
}

static void
take_tree (Stock *stock, const LwTree *tree, Thing *thing)
{
  const LwWindow *window = &stock->map->task->window;
  guint plant = 0;
  g_ptr_array_find ((GPtrArray *) stock->map->sprites->plants, tree->plant, &plant);
  LwVec at = lw_scale (lw_tiled_pixel (stock->map, tree->at), 1.0 / LW_TILE_SIDE);
  Cell *cell = &stock->cells[lw_window_index (window, MIN ((int) at.x, window->cols - 2),
                                              MIN ((int) at.y, window->rows - 2))];
  double radius = lw_tree_radius (tree), span = LW_TILE_SIDE * LW_TREE_SPRITE_SPAN * radius;
  /* A shrub counts for little beside a tree. */
  double trees = lw_square (tree->scale);
  if (radius > cell->largest)
    *cell = (Cell){ (float) (trees + cell->trees * lw_square (cell->largest / radius)),
                    (float) radius, plant };
  else
    cell->trees += (float) (trees * lw_square (radius / cell->largest));
  thing->size = (LwVec){ span / window->step.x, span / window->step.y };
  thing->tile = lw_sprites_tree (plant, tree->variant);
  thing->placement.tree = NULL;
}

static void
take (const LwPlacement *placement, gpointer data)
{
  Stock *stock = data;
  Thing thing = { *placement };
  if (placement->tree)
    take_tree (stock, placement->tree, &thing);
  if (!placement->tree || placement->object || ++stock->wild <= MOST_TREES)
    g_array_append_val (stock->things[placement->kind], thing);
}

static guint32
clump_at (int col, int row, gconstpointer data)
{
  const Stock *stock = data;
  const LwWindow *window = &stock->map->task->window;
  const Cell *cell = &stock->cells[lw_window_index (window, col, row)];
  double trees = cell->trees * lw_min (CLUMP_AREA / (window->step.x * window->step.y), 1);
  /* A clump spreads past its cell, and would hide a road or a stream beside it. */
  LwCorners ways = lw_corner_map_tile (stock->map->corners, LW_SET_ROADS, col, row),
            waters = lw_corner_map_tile (stock->map->corners, LW_SET_WATER, col, row);
  int taken = 0;
  for (int k = 0; k < 4; k++)
    taken += ways.at[k] || waters.at[k];
  int tile = lw_sprites_clump (cell->plant,
                               taken > 1 ? 0
                               : taken   ? lw_min (trees, 1)
                                         : trees,
                               lw_tiled_hash (window, col, row));
  return tile < 0 ? 0 : stock->map->first_clump + tile;
}

static void
add_roof (const LwTiledMap *map, const LwBuilding *building, const LwConvex *part)
{
  const LwVec toward_sun = { -0.78, 0.63 };
  if (part->count == 0)
    return;
  LwVec ridge = lw_roof_ridge (building, part);
  ridge = lw_scale (ridge, lw_dot (lw_left (ridge), toward_sun) < 0 ? -1 : 1);
  LwVec along = lw_convex_extent (part, ridge), across = lw_convex_extent (part, lw_left (ridge));
  /* A lot may taper, and a rectangle round all of it would cover its neighbours. */
  double fit = sqrt (lw_convex_area (part) / ((along.y - along.x) * (across.y - across.x)));
  LwVec middle = lw_convex_middle (part), at = lw_tiled_pixel (map, middle);
  LwVec length =
            lw_sub (lw_tiled_pixel (map, lw_step (middle, ridge, fit * (along.y - along.x))), at),
        depth = lw_sub (
            lw_tiled_pixel (map, lw_step (middle, lw_left (ridge), fit * (across.y - across.x))),
            at);
  int tile =
      lw_sprites_roof (map->sprites, lw_roof_colour (building), lw_roof_is_hipped (building, part));
  lw_tmx_sprite (map->tmx, "", "roof", map->first_object + tile, at,
                 (LwVec){ lw_length (length), lw_length (depth) },
                 lw_atan2 (length.y, length.x) / LW_DEGREE);
}

static void
add_properties (const LwTiledMap *map, const LwPlacement *placement)
{
  lw_tmx_text (map->tmx, "asset", placement->asset);
  if (placement->kind != LW_OBJECT_MARKER)
    {
      lw_tmx_text (map->tmx, placement->building ? "use" : "species", placement->type);
      lw_tmx_number (map->tmx, "height", lw_number_round (placement->height, MILLIMETRES));
    }
  lw_tmx_number (map->tmx, "ground", lw_number_round (placement->ground, MILLIMETRES));
  lw_tmx_number (map->tmx, "angle", placement->angle);
  lw_tmx_number (map->tmx, "scale", placement->scale);
  lw_tiled_credit (map, placement->object);
}

/* One that nobody placed has the properties of its tile, and is named after its asset. */
static void
add_trees (const Stock *stock)
{
  const LwTiledMap *map = stock->map;
  const GArray *trees = stock->things[LW_OBJECT_TREE];
  gboolean too_many = stock->wild > MOST_TREES,
           singly = !too_many && lw_window_spacing (&map->task->window) < WOODS_FROM;
  if (!singly)
    lw_tmx_tile_layer (map->tmx, "Woods", clump_at, stock);
  lw_tmx_object_layer (map->tmx, "Trees", 0x2e7d32, singly);
  for (guint n = 0; n < trees->len; n++)
    {
      const Thing *tree = &g_array_index (trees, Thing, n);
      const LwPlacement *placement = &tree->placement;
      if (placement->object || !too_many)
        lw_tmx_sprite (map->tmx, placement->object ? placement->name : placement->asset, "tree",
                       map->first_object + tree->tile, lw_tiled_pixel (map, placement->at),
                       tree->size, 0);
      if (placement->object)
        add_properties (map, placement);
    }
  if (!too_many)
    return;
  g_autofree char *name = g_filename_display_basename (map->task->output->path);
  g_ptr_array_add (
      map->task->notes,
      g_strdup_printf (
          _ ("%s: its %u trees are shown as tiles, but are too many to be objects; more "
             "--tiles or a smaller --region gives them, up to %d in a map"),
          name, stock->wild, MOST_TREES));
}

static void
add_layers (const Stock *stock)
{
  const LwTiledMap *map = stock->map;
  const GArray *buildings = stock->things[LW_OBJECT_BUILDING],
               *markers = stock->things[LW_OBJECT_MARKER];
  lw_tmx_object_layer (map->tmx, "Roofs", 0xb8623f, TRUE);
  for (guint n = 0; n < buildings->len; n++)
    {
      const LwBuilding *building = g_array_index (buildings, Thing, n).placement.building;
      add_roof (map, building, &building->wing);
      add_roof (map, building, &building->body);
    }
  add_trees (stock);
  lw_tiled_add_lines (map);
  lw_tmx_object_layer (map->tmx, "Buildings", 0xd84315, FALSE);
  for (guint n = 0; n < buildings->len; n++)
    {
      const LwPlacement *placement = &g_array_index (buildings, Thing, n).placement;
      g_autoptr (LwLine) outline = lw_line_copy (placement->building->outline);
      for (guint i = 0; i < outline->len; i++)
        lw_points (outline)[i] = lw_tiled_pixel (map, lw_points (outline)[i]);
      lw_tmx_line (map->tmx, placement->name, "building", outline, TRUE);
      add_properties (map, placement);
    }
  lw_tmx_object_layer (map->tmx, "Markers", 0xe91e63, TRUE);
  for (guint n = 0; n < markers->len; n++)
    {
      const LwPlacement *placement = &g_array_index (markers, Thing, n).placement;
      const LwLandmark *landmark = placement->landmark;
      lw_tmx_point (map->tmx, landmark && !*placement->name ? placement->type : placement->name,
                    landmark ? lw_landmark_kinds[landmark->kind] : "marker",
                    lw_tiled_pixel (map, placement->at));
      if (landmark && landmark->kind == LW_LANDMARK_BASE)
        lw_tmx_number (map->tmx, "player", landmark->which + 1);
      if (landmark && landmark->kind == LW_LANDMARK_RESOURCE)
        lw_tmx_text (map->tmx, "resource", landmark->type);
      add_properties (map, placement);
    }
}

/* All that a placement points to but its tree belongs to the plan or the export, and so is kept. */
gboolean
lw_tiled_add_placements (const LwTiledMap *map, GError **error)
{
  Stock stock = { map, .cells = g_new0 (Cell, lw_window_count (&map->task->window)) };
  for (guint kind = 0; kind < G_N_ELEMENTS (stock.things); kind++)
    stock.things[kind] = g_array_new (FALSE, FALSE, sizeof (Thing));
  gboolean taken = lw_for_each_placement (map->task, take, &stock, error);
  if (taken)
    add_layers (&stock);
  for (guint kind = 0; kind < G_N_ELEMENTS (stock.things); kind++)
    g_array_unref (stock.things[kind]);
  g_free (stock.cells);
  return taken;
}
