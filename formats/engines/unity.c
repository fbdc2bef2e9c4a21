/* Unity's terrain: RAW heights, splat maps, and an editor script that puts them together. */
#include "formats/engines/engines.h"
#include "formats/engines/scripts.h"
#include "formats/json.h"

#include <gio/gio.h>

#define DIVISOR 65536
#define LONGEST_LABEL 40

static const int sizes[] = { 33, 65, 129, 257, 513, 1025, 2049, 4097, 0 };
static const LwAxes axes = { .per_metre = 1, .east_yaw = 90, .clockwise = TRUE };

static gboolean
write_tile (LwTask *task, GError **error)
{
  LwScale scale = lw_task_scale (task);
  scale.divisor = DIVISOR;
  task->sample = lw_sample_height;
  task->south_first = TRUE;
  lw_task_step (task, 0, 0.25);
  if (!lw_task_open_tile (task, "height", ".raw", error)
      || !lw_write_scaled_raw (task, &scale, error) || !lw_scale_describe (&scale, task, error))
    return FALSE;
  task->south_first = FALSE;
  if (!lw_write_splats (task, 0.25, 0.75, error))
    return FALSE;
  lw_task_step (task, 0.75, 1);
  return lw_write_objects (task, &axes, error);
}

static const char *
world_name (const LwTask *task)
{
  const char *name = lw_get_text (&task->plan->world->settings, "name");
  return *name ? name : "World";
}

/* A new string. Marks mean submenus and shortcuts to Unity, and could end a string in C#. */
static char *
menu_label (const LwTask *task)
{
  GString *label = g_string_new ("Build ");
  const char *p = world_name (task);
  for (int n = 0; *p && n < LONGEST_LABEL; p = g_utf8_next_char (p), n++)
    {
      gunichar c = g_utf8_get_char (p);
      g_string_append_unichar (label, g_unichar_isalnum (c) || g_unichar_ismark (c) ? c : ' ');
    }
  LwBox box = task->export->region;
  g_string_set_size (label, strlen (g_strchomp (label->str)));
  if (task->export->has_region)
    lw_readme_add (label, " (%g, %g to %g, %g)", box.x0, box.y0, box.x1, box.y1);
  return g_string_free (label, FALSE);
}

/* Each export's scripts have a namespace of their own, so that one project can hold several. */
static gboolean
write_scripts (LwTask *task, const char *label, GError **error)
{
  static const char *const names[] = { "Build.cs", "Files.cs", "Ground.cs", "Objects.cs",
                                       "Splines.cs" };
  g_autofree char *space =
      g_strdup_printf ("Landwright.Export%08x", (guint) (lw_hash_text (0, label) >> 32));
  for (guint n = 0; n < G_N_ELEMENTS (names); n++)
    {
      g_autofree char *source = g_strconcat ("/org/landwright/unity/", names[n], NULL),
                      *name = g_strconcat ("Editor/", names[n], NULL);
      g_autoptr (GBytes) bytes =
          g_resource_lookup_data (lw_scripts_get_resource (), source, 0, NULL);
      g_autoptr (GString) script = g_string_new (g_bytes_get_data (bytes, NULL));
      g_string_replace (script, "Landwright.Export", space, 1);
      g_string_replace (script, "Build World", label, 1);
      if (!lw_task_write_text (task, name, script->str, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
write_description (LwTask *task, int samples, LwScale range, GError **error)
{
  g_autoptr (GString) json = g_string_new ("{");
  lw_json_text (json, "name", world_name (task));
  lw_json_number (json, "tiles", task->export->tiles);
  lw_json_number (json, "samples", samples);
  lw_json_number (json, "side", (samples - 1) * task->whole.step.x);
  lw_json_number (json, "lowest", range.lowest);
  lw_json_number (json, "highest", range.highest);
  lw_json_key (json, "layers");
  for (int layer = 0; layer < LW_GROUND_LAYERS; layer++)
    lw_json_string (g_string_append (json, layer ? ", " : "["), lw_ground_layer_name (layer));
  return lw_task_write_text (task, "terrain.json", g_string_append (json, "]}\n")->str, error);
}

static gboolean
write_shared (LwTask *task, GError **error)
{
  LwScale range = lw_task_scale (task);
  int samples = lw_task_tile_window (task, 0, 0).cols;
  double side = (samples - 1) * task->whole.step.x;
  g_autofree char *label = menu_label (task);
  g_autoptr (GString) text = g_string_new (NULL);
  lw_readme_add (
      text,
      "Landwright export for Unity\n\n"
      "Put this folder anywhere under Assets, and choose Tools > Landwright > %s.\n"
      "That builds the terrain with its layers, trees, buildings, markers, roads and water. It "
      "uses\n"
      "the project's prefabs that are named as the assets are, and plain shapes for the rest.\n\n"
      "To import only the heights, choose Import Raw in a terrain's settings, and type:\n\n"
      "    Depth             Bit 16\n"
      "    Resolution        %g\n"
      "    Byte Order        Windows\n"
      "    Flip Vertically   off\n"
      "    Terrain Size      X %g   Y %g   Z %g\n\n"
      "Then set the terrain's Position Y to %g, which puts the sea at Y 0.\n",
      label, (double) samples, side, range.highest - range.lowest, side, range.lowest);
  if (task->export->tiles)
    lw_readme_add (text, "Tile _xA_yB goes at X = %g * A and Z = %g * (%g - B).\n", side, side,
                   task->tiles - 1.0);
  g_string_append (text,
                   "\nThe R, G, B and A of splat0, and then of splat1, weigh these layers:\n   ");
  for (int layer = 0; layer < LW_GROUND_LAYERS; layer++)
    lw_readme_add (text, " %s", lw_ground_layer_name (layer));
  g_string_append (
      text, "\n\nThe objects (.csv) and splines.json are in metres: X east, Y up and Z north, "
            "from the south-west\ncorner. At a yaw of 0 an asset faces +Z.\n");
  return lw_write_splines (task, &axes, error) && write_description (task, samples, range, error)
         && write_scripts (task, label, error)
         && lw_task_write_text (task, "README.txt", text->str, error);
}

const LwPreset lw_preset_unity = { .name = "unity",
                                   .label = "Unity",
                                   .sizes = sizes,
                                   .usual_size = 2049,
                                   .square = TRUE,
                                   .write_tile = write_tile,
                                   .write_shared = write_shared };
