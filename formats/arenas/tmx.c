/* An arena as a map for Tiled, with a tile for each cell, and its tileset. */
#include "formats/tiled/tmx.h"
#include "formats/arenas/shapes.h"
#include "formats/arenas/writers.h"
#include "formats/map/styles.h"

#define SIDE 16      /* pixels */
#define SIGN_SIDE 64 /* pixels */
#define LEVELS 16    /* tints of the ground, from its lowest to its highest */
#define SHAPES 16 /* of an obstacle: a bit each for its like to the north, east, south and west */
#define OBSTACLES ((LW_CELL_ROCK - LW_CELL_WATER + 1) * SHAPES)
#define OBJECT_COLOUR 0xffa348

/* Within, and at the edge. */
static const guint32 inks[][2] = {
  [LW_CELL_WATER] = { LW_WATER_INK, LW_SHALLOWS_INK },
  [LW_CELL_STEEP] = { 0x9c8a60, LW_HATCH_INK },
  [LW_CELL_TAKEN] = { LW_TAKEN_INK, LW_HATCH_INK },
  [LW_CELL_ROCK] = { LW_SCREE_INK, LW_SCREE_INK },
};

typedef struct
{
  const LwArenaGround *ground;
  const LwLayout *layout;
  guint first; /* gid */
  double lowest, highest;
} Map;

static cairo_t *
begin_tile (guint32 *pixels, int side)
{
  cairo_surface_t *surface = cairo_image_surface_create_for_data (
      (guchar *) pixels, CAIRO_FORMAT_ARGB32, side, side, 4 * side);
  cairo_t *cr = cairo_create (surface);
  cairo_surface_destroy (surface);
  cairo_scale (cr, side, side);
  return cr;
}

static void
paint_ground (guint32 *pixels, int level, gconstpointer data)
{
  LwColour tint = lw_blend (lw_rgb (LW_LOW_INK), lw_rgb (LW_HIGH_INK), level / (LEVELS - 1.0));
  for (int i = 0; i < SIDE * SIDE; i++)
    pixels[i] = lw_pack (lw_dim (tint, 0.98 + 0.04 * lw_random (level, i)));
}

/* It runs off the tile where its like lies beside it, and is rounded where none does. */
static void
trace_shape (cairo_t *cr, int shape)
{
  const double inset = 0.04, radius = 0.46;
  static const LwVec outward[] = { { 0, -1 }, { 1, 0 }, { 0, 1 }, { -1, 0 } };
  for (int k = 0; k < 4; k++)
    {
      int next = (k + 1) % 4;
      LwVec middle = lw_step (
          lw_step ((LwVec){ 0.5, 0.5 }, outward[k], shape >> k & 1 ? 2 : 0.5 - inset - radius),
          outward[next], shape >> next & 1 ? 2 : 0.5 - inset - radius);
      cairo_arc (cr, middle.x, middle.y, radius, (k - 1) * G_PI / 2, k * G_PI / 2);
    }
  cairo_close_path (cr);
}

static void
paint_obstacle (guint32 *pixels, int index, gconstpointer data)
{
  LwArenaCell cell = LW_CELL_WATER + index / SHAPES;
  cairo_t *cr = begin_tile (pixels, SIDE);
  trace_shape (cr, index % SHAPES);
  lw_arena_ink (cr, inks[cell][0], 1);
  cairo_fill_preserve (cr);
  lw_arena_ink (cr, inks[cell][1], 0.8);
  cairo_set_line_width (cr, 0.08);
  cairo_stroke_preserve (cr);
  cairo_clip (cr);
  if (cell == LW_CELL_STEEP)
    lw_paint_hatching (cr, (LwBox){ -1, -1, 2, 2 });
  if (cell == LW_CELL_ROCK)
    lw_paint_boulder (cr, (LwVec){ 0.5, 0.5 }, 0.48, lw_hash (0, index));
  cairo_destroy (cr);
}

/* A wedge in each corner that has its bit, counted as an LwCorners is. */
static void
paint_joint (guint32 *pixels, int index, gconstpointer data)
{
  const double reach = 0.58;
  cairo_t *cr = begin_tile (pixels, SIDE);
  for (int k = 0; k < 4; k++)
    {
      if (!(index % SHAPES >> k & 1))
        continue;
      cairo_move_to (cr, (k & 1) - reach, k >> 1);
      cairo_rel_line_to (cr, reach, -reach);
      cairo_rel_line_to (cr, reach, reach);
      cairo_rel_line_to (cr, -reach, reach);
    }
  lw_arena_ink (cr, inks[LW_CELL_WATER + index / SHAPES][0], 1);
  cairo_fill (cr);
  cairo_destroy (cr);
}

/* The players' bases, and then the resources. */
static void
paint_sign (guint32 *pixels, int index, gconstpointer data)
{
  const LwVec middle = { 0.5, 0.5 };
  cairo_t *cr = begin_tile (pixels, SIGN_SIDE);
  if (index < LW_MOST_PLAYERS)
    lw_paint_base (cr, middle, 0.5, index);
  else
    lw_paint_resource (cr, middle, 0.5, index - LW_MOST_PLAYERS);
  cairo_destroy (cr);
}

static LwTileset *
make_tiles (void)
{
  LwTileset *tiles = lw_tileset_new ("ground", SIDE, SHAPES);
  lw_tileset_add (tiles, LEVELS, paint_ground, NULL);
  lw_tileset_add (tiles, OBSTACLES, paint_obstacle, NULL);
  for (int tile = 0; tile < tiles->count; tile++)
    {
      int cell = tile < LEVELS ? LW_CELL_OPEN : LW_CELL_WATER + (tile - LEVELS) / SHAPES;
      lw_tileset_describe (tiles, tile, lw_arena_cell_names[cell],
                           (const char *[]){ "blocks", tile < LEVELS ? "false" : "true", NULL });
    }
  lw_tileset_add (tiles, OBSTACLES, paint_joint, NULL);
  return tiles;
}

static guint32
ground_at (int col, int row, gconstpointer data)
{
  const Map *map = data;
  int i = row * LW_ARENA_SIDE + col;
  double share = (map->ground->heights[i] - map->lowest) / (map->highest - map->lowest);
  return map->layout->cells[i] == LW_CELL_OUTSIDE
             ? 0
             : map->first + (guint) lw_clamp (share * LEVELS, 0, LEVELS - 1);
}

static int
cell_at (const Map *map, int col, int row)
{
  return map->layout->cells[lw_spot_cell ((LwVec){ col, row })];
}

/* No one can pass where two obstacles touch by their corners, so they are shown joined. */
static guint32
joint_at (int col, int row, gconstpointer data)
{
  const Map *map = data;
  for (int kind = LW_CELL_WATER; kind <= LW_CELL_ROCK; kind++)
    {
      int shape = 0;
      for (int k = 0; k < 4; k++)
        {
          int x = col + (k & 1 ? 1 : -1), y = row + (k & 2 ? 1 : -1);
          int along = (cell_at (map, col, row) == kind) + (cell_at (map, x, y) == kind),
              across = (cell_at (map, x, row) == kind) + (cell_at (map, col, y) == kind);
          shape |= (ABS (along - across) == 2) << k;
        }
      if (shape)
        return map->first + LEVELS + OBSTACLES + (kind - LW_CELL_WATER) * SHAPES + shape;
    }
  return 0;
}

static guint32
obstacle_at (int col, int row, gconstpointer data)
{
  static const int steps[][2] = { { 0, -1 }, { 1, 0 }, { 0, 1 }, { -1, 0 } };
  const Map *map = data;
  int cell = cell_at (map, col, row), shape = 0;
  if (cell == LW_CELL_OPEN || cell == LW_CELL_OUTSIDE)
    return 0;
  for (int k = 0; k < 4; k++)
    {
      int beside = cell_at (map, col + steps[k][0], row + steps[k][1]);
      shape |= (beside == cell || beside == LW_CELL_OUTSIDE) << k;
    }
  return map->first + LEVELS + (cell - LW_CELL_WATER) * SHAPES + shape;
}

static void
add_sign (LwTmx *tmx, const Map *map, const char *type, guint gid, LwVec at, double radius)
{
  lw_tmx_sprite (tmx, "", type, gid, lw_scale (lw_to_picture (map->ground, at), SIDE),
                 (LwVec){ 2 * SIDE * radius, 2 * SIDE * radius }, 0);
}

static void
add_objects (LwTmx *tmx, const Map *map, guint first_sign)
{
  const LwLayout *layout = map->layout;
  lw_tmx_object_layer (tmx, "Objects", OBJECT_COLOUR, TRUE);
  for (guint i = 0; i < layout->resources->len; i++)
    {
      const LwResource *resource = &g_array_index (layout->resources, LwResource, i);
      add_sign (tmx, map, "resource", first_sign + LW_MOST_PLAYERS + resource->type, resource->at,
                LW_RESOURCE_SIGN);
      lw_tmx_text (tmx, "resource", lw_resource_types[resource->type].name);
    }
  for (int player = 0; player < layout->players; player++)
    {
      add_sign (tmx, map, "base", first_sign + player, layout->bases[player].at, LW_BASE_SIGN);
      lw_tmx_integer (tmx, "player", player + 1);
      lw_tmx_number (tmx, "radius", layout->base_radius);
      lw_tmx_switch (tmx, "pinned", layout->bases[player].pinned);
    }
}

static void
add_facts (LwTmx *tmx, const Map *map)
{
  const LwFeature *feature = map->ground->feature;
  lw_tmx_text (tmx, "id", feature->id);
  lw_tmx_text (tmx, "name", lw_get_text (&feature->settings, "name"));
  lw_tmx_integer (tmx, "players", map->layout->players);
  lw_tmx_switch (tmx, "connected", map->layout->connected);
  lw_tmx_number (tmx, "west", lw_number_round (map->ground->box.x0, LW_ARENA_PARTS));
  lw_tmx_number (tmx, "north", lw_number_round (map->ground->box.y1, LW_ARENA_PARTS));
  lw_tmx_number (tmx, "metres-per-tile",
                 lw_number_round (lw_cell_size (map->ground), LW_ARENA_PARTS));
  for (guint i = 0; feature->properties && i < feature->properties->len; i += 2)
    lw_tmx_text (tmx, feature->properties->pdata[i], feature->properties->pdata[i + 1]);
}

gboolean
lw_write_arena_tmx (LwTask *task, GError **error)
{
  const LwArenaMap *arena = task->data;
  Map map = { arena->ground, arena->layout };
  lw_tinted_heights (map.ground, &map.lowest, &map.highest);
  g_autoptr (LwTileset) tiles = make_tiles ();
  g_autoptr (LwTileset) signs =
      lw_tileset_new ("signs", SIGN_SIDE, LW_MOST_PLAYERS + LW_RESOURCE_TYPES);
  signs->centred = TRUE;
  lw_tileset_add (signs, signs->columns, paint_sign, NULL);
  g_autofree char *name = lw_tilesets_folder_name (task->export->path);
  g_autofree char *beside = g_path_get_dirname (task->export->path);
  g_autofree char *folder = g_build_filename (beside, name, NULL);

  LwTmx *tmx = lw_tmx_begin (task->output->stream, LW_ARENA_SIDE, LW_ARENA_SIDE, SIDE);
  add_facts (tmx, &map);
  map.first = lw_tmx_tileset (tmx, tiles, name);
  guint first_sign = lw_tmx_tileset (tmx, signs, name);
  lw_tmx_tile_layer (tmx, "Ground", ground_at, &map);
  lw_tmx_tile_layer (tmx, "Obstacles", obstacle_at, &map);
  lw_tmx_tile_layer (tmx, "Joints", joint_at, &map);
  add_objects (tmx, &map, first_sign);
  lw_tmx_end (tmx);
  return (!ferror (task->output->stream) || lw_output_fail (task->output, error))
         && lw_tileset_write (tiles, task, folder, error)
         && lw_tileset_write (signs, task, folder, error);
}
