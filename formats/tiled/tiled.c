#include "formats/tiled/tiled.h"

#include "formats/export/writers.h"
#include "formats/json.h"
#include "formats/tiled/corners.h"
#include "formats/tiled/objects.h"
#include "layers/number.h"

#define TILESETS "tilesets"
#define SHEET_COLUMNS 64

typedef struct
{
  const LwCornerMap *corners;
  LwSetKind set;
  guint first; /* gid */
} Layer;

/* `firsts` is set to the first tile of each set. */
static LwTileset *
terrain_tileset (int firsts[LW_SETS])
{
  LwTileset *tileset = lw_tileset_new ("terrain", LW_TILE_SIDE, SHEET_COLUMNS);
  for (int set = 0; set < LW_SETS; set++)
    firsts[set] = lw_tileset_add_wang_set (tileset, &lw_terrain_sets[set]);
  return tileset;
}

static guint32
terrain_at (int col, int row, gconstpointer data)
{
  const Layer *layer = data;
  int tile = lw_wang_tile (&lw_terrain_sets[layer->set],
                           lw_corner_map_tile (layer->corners, layer->set, col, row),
                           lw_tiled_hash (&layer->corners->window, col, row));
  return tile < 0 ? 0 : layer->first + tile;
}

/* The task's step begins at 0. */
static gboolean
write_map (const LwTask *whole_task, const char *tilesets, GError **error)
{
  LwTask task = *whole_task;
  double share = task.step_to;
  task.region = lw_window_box (&task.window);
  lw_task_step (&task, 0, 0.3 * share);
  g_autoptr (LwCornerMap) corners = lw_corner_map_new (&task, error);
  if (!corners)
    return FALSE;
  int firsts[LW_SETS];
  g_autoptr (LwTileset) terrain = terrain_tileset (firsts);
  g_autoptr (LwSprites) sprites = lw_sprites_new (&task);
  LwTmx *tmx =
      lw_tmx_begin (task.output->stream, task.window.cols - 1, task.window.rows - 1, LW_TILE_SIDE);
  lw_tmx_text (tmx, "world", lw_get_text (&task.plan->world->settings, "name"));
  lw_tmx_number (tmx, "west", task.region.x0);
  lw_tmx_number (tmx, "north", task.region.y1);
  lw_tmx_number (tmx, "metres-per-tile-x", task.window.step.x);
  lw_tmx_number (tmx, "metres-per-tile-y", task.window.step.y);
  guint first = lw_tmx_tileset (tmx, terrain, tilesets);
  LwTiledMap map = { &task, tmx, corners, sprites, lw_tmx_tileset (tmx, sprites->woods, tilesets) };
  map.first_object = lw_tmx_tileset (tmx, sprites->objects, tilesets);
  gboolean going = TRUE;
  lw_task_step (&task, 0.3 * share, 0.45 * share);
  for (int set = 0; set < LW_SETS && going; set++)
    {
      lw_tmx_tile_layer (tmx, lw_terrain_sets[set].name, terrain_at,
                         &(Layer){ corners, set, first + firsts[set] });
      going = lw_task_progress (&task, (set + 1.0) / LW_SETS, error);
    }
  lw_task_step (&task, 0.45 * share, share);
  going = going && lw_tiled_add_placements (&map, error);
  lw_tmx_end (tmx);
  return going && (!ferror (task.output->stream) || lw_output_fail (task.output, error));
}

static gboolean
write_tilesets (LwTask *task, const char *folder, GError **error)
{
  int firsts[LW_SETS];
  g_autoptr (LwTileset) terrain = terrain_tileset (firsts);
  g_autoptr (LwSprites) sprites = lw_sprites_new (task);
  return lw_tileset_write (terrain, task, folder, error)
         && lw_tileset_write (sprites->woods, task, folder, error)
         && lw_tileset_write (sprites->objects, task, folder, error);
}

gboolean
lw_write_map_tmx (LwTask *task, GError **error)
{
  g_autofree char *name = lw_tilesets_folder_name (task->export->path);
  g_autofree char *beside = g_path_get_dirname (task->export->path);
  g_autofree char *folder = g_build_filename (beside, name, NULL);
  lw_task_step (task, 0, 0.9);
  return write_map (task, name, error)
         && (task->tiles_done > 0 || write_tilesets (task, folder, error));
}

static gboolean
write_tile (LwTask *task, GError **error)
{
  lw_task_step (task, 0, 0.85);
  if (!lw_task_open_tile (task, "map", ".tmx", error) || !write_map (task, TILESETS, error))
    return FALSE;
  lw_task_step (task, 0.85, 1);
  task->sample = lw_sample_height;
  return lw_task_open_tile (task, "height", ".png", error) && lw_write_height_png (task, error);
}

static char *
describe_world (const LwTask *task)
{
  LwWindow tile = lw_task_tile_window (task, 0, 0);
  int width = (tile.cols - 1) * LW_TILE_SIDE, height = (tile.rows - 1) * LW_TILE_SIDE;
  GString *json = g_string_new ("{\"type\": \"world\", \"onlyShowAdjacentMaps\": ");
  g_string_append (json, task->tiles > 3 ? "true, \"maps\": [" : "false, \"maps\": [");
  for (int n = 0; n < task->tiles * task->tiles; n++)
    {
      int x = n % task->tiles, y = n / task->tiles;
      g_autofree char *name = lw_task_tile_name (task, x, y, "map", ".tmx");
      lw_json_text (g_string_append (json, n ? ",\n{" : "\n{"), "fileName", name);
      lw_json_number (json, "x", x * width);
      lw_json_number (json, "y", y * height);
      lw_json_number (json, "width", width);
      lw_json_number (json, "height", height);
      g_string_append_c (json, '}');
    }
  return g_string_free (g_string_append (json, "\n]}\n"), FALSE);
}

static void
add_number (GString *text, const char *before, double number)
{
  lw_number_append (g_string_append (text, before), number);
}

static char *
read_me (LwTask *task)
{
  LwWindow tile = lw_task_tile_window (task, 0, 0);
  LwBox box = lw_window_box (&task->whole);
  LwScale scale = lw_task_scale (task);
  gboolean cut = task->export->tiles > 0;
  GString *text = g_string_new ("A Landwright world for Tiled 1.5 or later\n\n");
  if (cut)
    g_string_append_printf (
        text,
        "Load map.world (World > Load World), and open any of the %d by %d maps.\n"
        "map_x0_y0.tmx is the north-west one.\n",
        task->tiles, task->tiles);
  else
    g_string_append (text, "Open map.tmx.\n");
  g_string_append_printf (text, "Keep the folder " TILESETS " beside %s.\n\n", cut ? "them" : "it");
  g_string_append_printf (text, "A map        %d by %d tiles of %d pixels", tile.cols - 1,
                          tile.rows - 1, LW_TILE_SIDE);
  add_number (text, "\nA tile       ", tile.step.x);
  add_number (text, " by ", tile.step.y);
  add_number (text, " m\nMetres east  ", box.x0);
  add_number (text, " + x * ", tile.step.x / LW_TILE_SIDE);
  add_number (text, "\nMetres north ", box.y1);
  add_number (text, " - y * ", tile.step.y / LW_TILE_SIDE);
  g_string_append_printf (text,
                          "\n             where x and y are pixels from the top left of the %s\n",
                          cut ? "world" : "map");
  g_string_append_printf (
      text, "Heights      %s: %d by %d samples of 16 bits, one at each corner of a tile",
      cut ? "height_xX_yY.png" : "height.png", tile.cols, tile.rows);
  add_number (text, "\nMetres up    ", scale.lowest);
  add_number (text, " + value / 65535 * ", scale.highest - scale.lowest);
  g_string_append (
      text,
      "\n\nTo paint, select Ground, Fields, Relief, Water or Ways, and use the Terrain Brush\n"
      "with the terrain set of the same name. The layers Rivers, Roads and Buildings hold\n"
      "the exact shapes, and start hidden, as Trees does where the layer Woods shows them.\n");
  return g_string_free (text, FALSE);
}

static gboolean
write_shared (LwTask *task, GError **error)
{
  g_autofree char *text = read_me (task);
  g_autofree char *world = task->export->tiles ? describe_world (task) : NULL;
  return write_tilesets (task, TILESETS, error)
         && lw_task_write_text (task, "README.txt", text, error)
         && (!world || lw_task_write_text (task, "map.world", world, error));
}

const LwPreset lw_preset_tiled = {
  .name = "tiled",
  .label = "Tiled",
  .largest_size = LW_LARGEST_TILED_MAP,
  .usual_size = LW_USUAL_TILED_MAP,
  .write_tile = write_tile,
  .write_shared = write_shared,
};
