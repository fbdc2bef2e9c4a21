/* A folder for Godot 4: a project whose scene opens as it is, and data for the terrain add-ons. */
#include "formats/engines/engines.h"
#include "formats/json.h"
#include "formats/scene/godot-script.h"
#include "formats/scene/godot/godot.h"
#include "formats/scene/land.h"
#include "formats/scene/scene.h"

#include <gio/gio.h>

#define SCENE_SHARE 0.8 /* of a tile's time */

static const int sizes[] = { 65, 129, 257, 513, 1025, 2049, 4097, 0 };
static const LwAxes axes = { .per_metre = 1, .southward = TRUE, .east_yaw = 90 };

/* These files go into data/, which Godot is told to ignore: it would take a CSV for translations.
 */
static gboolean
write_data (LwTask *task, LwWriter write, GError **error)
{
  const LwExport *export = task->export;
  g_autofree char *folder = g_build_filename (export->path, "data", NULL);
  LwExport within = *export;
  within.path = folder;
  task->export = &within;
  gboolean written = write (task, error);
  task->export = export;
  return written;
}

/* Terrain3D wants the height in each of red, green and blue. */
static void
sample_grey_height (const LwTask *task, LwWindow window, void *values)
{
  float *heights = values;
  lw_sample_height (task, window, values);
  for (gsize i = 3 * lw_window_count (&window); i-- > 0;)
    heights[i] = heights[i / 3];
}

static void
step (LwTask *task, double from, double to)
{
  lw_task_step (task, lw_mix (SCENE_SHARE, 1, from), lw_mix (SCENE_SHARE, 1, to));
}

static gboolean
write_tile_data (LwTask *task, GError **error)
{
  LwScale scale = lw_task_scale (task);
  task->sample = sample_grey_height;
  task->channels = 3;
  step (task, 0, 0.2);
  if (!lw_task_open_tile (task, "height", ".exr", error) || !lw_write_exr (task, error))
    return FALSE;
  task->sample = lw_sample_height;
  task->channels = 1;
  step (task, 0.2, 0.35);
  if (!lw_task_open_tile (task, "height", ".raw", error)
      || !lw_write_scaled_raw (task, &scale, error) || !lw_scale_describe (&scale, task, error))
    return FALSE;
  step (task, 0.35, 0.7);
  return lw_write_objects (task, &axes, error) && lw_write_splats (task, task->step_to, 1, error);
}

static gboolean
write_tile (LwTask *task, GError **error)
{
  return lw_godot_write_land (task, SCENE_SHARE, error)
         && write_data (task, write_tile_data, error);
}

static gboolean
write_shared_data (LwTask *task, GError **error)
{
  return lw_write_splines (task, &axes, error) && lw_task_write_text (task, ".gdignore", "", error);
}

/* The sun is in the north-west, as on the map. The camera looks from the south, 30° down. */
static void
add_surroundings (LwTscn *scene, const LwTask *task, double highest)
{
  double side = (task->whole.cols - 1) * task->whole.step.x;
  int dome = lw_tscn_resource (scene, "ProceduralSkyMaterial");
  int sky = lw_tscn_resource (scene, "Sky");
  g_string_append_printf (scene->resources, "sky_material = SubResource(\"%d\")\n", dome);
  int air = lw_tscn_resource (scene, "Environment");
  g_string_append_printf (
      scene->resources,
      "background_mode = 2\nsky = SubResource(\"%d\")\n"
      "ambient_light_source = 2\nambient_light_color = Color(0.68, 0.73, 0.81, 1)\n",
      sky);
  lw_tscn_node (scene, ".", "Sky", "WorldEnvironment");
  g_string_append_printf (scene->nodes, "environment = SubResource(\"%d\")\n", air);
  lw_tscn_node (scene, ".", "Sun", "DirectionalLight3D");
  g_string_append (scene->nodes,
                   "transform = Transform3D(-0.707107, 0.5, -0.5, 0, 0.707107, 0.707107, 0.707107, "
                   "0.5, -0.5, 0, 0, 0)\n"
                   "light_color = Color(1, 0.98, 0.93, 1)\nlight_energy = 0.8\n"
                   "shadow_enabled = true\ndirectional_shadow_max_distance = 800.0\n");
  lw_tscn_node (scene, ".", "Camera", "Camera3D");
  lw_readme_add (
      scene->nodes,
      "transform = Transform3D(1, 0, 0, 0, 0.866025, 0.5, 0, -0.5, 0.866025, %g, %g, %g)\n"
      "fov = 55.0\nnear = 2.0\nfar = %g\n",
      side / 2, highest + 0.35 * side, 1.25 * side, 3 * side + 4 * fabs (highest));
}

static gboolean
write_world (LwTask *task, double highest, GError **error)
{
  g_autoptr (LwTscn) scene = lw_tscn_new (lw_scene_name (task), lw_godot_origin (task));
  add_surroundings (scene, task, highest);
  for (int n = 0; n < task->tiles * task->tiles; n++)
    {
      int x = n % task->tiles, y = n / task->tiles;
      g_autofree char *name = lw_task_tile_name (task, x, y, "Land", "");
      g_autofree char *path = lw_task_tile_name (task, x, y, "land", ".tscn");
      lw_tscn_instance (scene, name, path);
    }
  return lw_task_open (task, "world.tscn", error) && lw_tscn_write (scene, task->output, error);
}

static gboolean
write_project (LwTask *task, GError **error)
{
  g_autoptr (GString) text = g_string_new ("config_version=5\n\n[application]\n\nconfig/name=");
  lw_json_string (text, lw_scene_name (task));
  g_string_append (text, "\nrun/main_scene=\"res://world.tscn\"\n");
  g_autoptr (GBytes) script =
      g_resource_lookup_data (lw_godot_get_resource (), "/org/landwright/godot/assets.gd", 0, NULL);
  return lw_task_write_text (task, "project.godot", text->str, error)
         && lw_task_write_text (task, "assets.gd", g_bytes_get_data (script, NULL), error);
}

static gboolean
write_readme (LwTask *task, LwScale range, GError **error)
{
  double cells = lw_task_tile_window (task, 0, 0).cols - 1, cell = task->whole.step.x;
  g_autofree char *land = lw_task_tile_name (task, 0, 0, "land", ".tscn");
  g_autofree char *height = lw_task_tile_name (task, 0, 0, "data/height", "");
  g_autofree char *splat = lw_task_tile_name (task, 0, 0, "data/splat0", ".png");
  g_autoptr (GString) text = g_string_new (NULL);
  lw_readme_add (
      text,
      "Landwright export for Godot 4\n\n"
      "By itself: import project.godot in the project manager, and open world.tscn.\n"
      "In your project: copy this folder anywhere into it, WITHOUT project.godot, since Godot\n"
      "skips a folder that has one. %s is the land alone, with no sun or camera.\n"
      "To see all of it in the editor, set View > Settings > View Z-Far to %g.\n\n"
      "Units are metres: X east, Y up and Z south, from the north-west corner. The sea is at Y 0.\n"
      "Assets face +Z. One named \"res://...\" is loaded from there, and any other from assets/ "
      "in\n"
      "this folder. Until it is found, a plain shape stands in.\n\n"
      "To use an add-on instead of the terrain's mesh:\n\n"
      "  Terrain3D (addons/terrain_3d/tools/importer.tscn)\n"
      "    Height File Name   %s.exr\n"
      "    Import Position    0, 0\n"
      "    Import Scale       1\n"
      "    Height Offset      0\n"
      "    Vertex Spacing     %g\n\n"
      "  HTerrain (Terrain > Import maps)\n"
      "    Heightmap          %s.raw (%g by %g, little-endian)\n"
      "    Min Height         %g\n"
      "    Max Height         %g\n"
      "    Splatmap           %s\n"
      "    Map Scale          %g, 1, %g (not centered)\n\n",
      land, ceil (2 * cells * cell * task->tiles), height, cell, height, cells + 1, cells + 1,
      range.lowest, range.highest, splat, cell, cell);
  if (task->export->tiles)
    lw_readme_add (
        text,
        "For tile _xA_yB, Terrain3D's Import Position is %g * A, %g * B, and an HTerrain\n"
        "goes at X = %g * A and Z = %g * B. The scenes are in their places already.\n\n",
        cells, cells, cells * cell, cells * cell);
  g_string_append (text,
                   "The R, G, B and A of splat0, and then of splat1, weigh these layers:\n   ");
  for (int layer = 0; layer < LW_GROUND_LAYERS; layer++)
    lw_readme_add (text, " %s", lw_ground_layer_name (layer));
  g_string_append (text,
                   "\n\ndata/ also has the objects (.csv) and splines.json, in the same axes.\n");
  return lw_task_write_text (task, "README.txt", text->str, error);
}

static gboolean
write_shared (LwTask *task, GError **error)
{
  LwScale range = lw_task_scale (task);
  return write_data (task, write_shared_data, error) && lw_godot_write_species (task, error)
         && write_world (task, range.highest, error) && write_project (task, error)
         && write_readme (task, range, error);
}

const LwPreset lw_preset_godot = { .name = "godot",
                                   .label = "Godot",
                                   .sizes = sizes,
                                   .square = TRUE,
                                   .write_tile = write_tile,
                                   .write_shared = write_shared };
