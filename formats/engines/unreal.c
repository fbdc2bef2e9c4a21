/* Unreal's landscape: a 16-bit PNG, and a weight map for each layer. */
#include "formats/engines/engines.h"

#define DIVISOR 65536
#define SPAN_AT_UNIT_SCALE 512.0 /* centimetres from the lowest value to the highest */

static const int sizes[] = { 127, 253, 505, 1009, 2017, 4033, 8129, 0 };
static const LwAxes axes = {
  .per_metre = 100, .z_is_up = TRUE, .southward = TRUE, .clockwise = TRUE
};

static gboolean
write_tile (LwTask *task, GError **error)
{
  LwScale scale = lw_task_scale (task);
  scale.divisor = DIVISOR;
  task->sample = lw_sample_height;
  lw_task_step (task, 0, 0.25);
  if (!lw_task_open_tile (task, "height", ".png", error)
      || !lw_write_scaled_png (task, &scale, error) || !lw_scale_describe (&scale, task, error)
      || !lw_write_weights (task, 0.25, 0.85, error))
    return FALSE;
  lw_task_step (task, 0.85, 1);
  return lw_write_objects (task, &axes, error);
}

/* The dialog's Location is the landscape's middle, and the actor's is its north-west corner. */
static void
add_dialog (GString *text, LwTask *task)
{
  LwScale range = lw_task_scale (task);
  int quads = task->whole.cols - 1, section = quads / task->tiles % 127 == 0 ? 127 : 63;
  double components = quads / (2.0 * section), xy_scale = task->whole.step.x * axes.per_metre,
         z_scale = (range.highest - range.lowest) * axes.per_metre / SPAN_AT_UNIT_SCALE,
         z = range.lowest * axes.per_metre + SPAN_AT_UNIT_SCALE / 2 * z_scale;
  g_autofree char *height = lw_task_tile_name (task, 0, 0, "height", ".png");
  lw_readme_add (
      text,
      "In Landscape mode, choose Manage > New > Import from File, and type:\n\n"
      "    Heightmap File           %s\n"
      "    Flip Y Axis              off\n"
      "    Location                 X %g   Y %g   Z %g\n"
      "    Scale                    X %g   Y %g   Z %g\n"
      "    Section Size             %gx%g Quads\n"
      "    Sections Per Component   2x2 Sections\n"
      "    Number of Components     %g x %g\n"
      "    Overall Resolution       %g x %g\n\n"
      "The landscape actor's Location should then read X 0, Y 0, Z %g; set it so if not.\n"
      "The sea is then at Z 0.\n",
      height, quads * xy_scale / 2, quads * xy_scale / 2, z, xy_scale, xy_scale, z_scale,
      (double) section, (double) section, components, components, quads + 1.0, quads + 1.0, z);
  if (task->export->tiles)
    g_string_append (text, "When Unreal asks whether to use the tiled image, say yes. Tiles need a "
                           "level with World Partition.\n");
}

static gboolean
write_shared (LwTask *task, GError **error)
{
  g_autoptr (GString) text = g_string_new ("Landwright export for Unreal Engine 5\n\n");
  add_dialog (text, task);
  g_string_append (text,
                   "\nGive the landscape a material with these weight-blended layers, and each "
                   "layer its file:\n\n");
  for (int layer = 0; layer < LW_GROUND_LAYERS; layer++)
    {
      g_autofree char *stem = g_strconcat ("weight-", lw_ground_layer_name (layer), NULL);
      g_autofree char *name = lw_task_tile_name (task, 0, 0, stem, ".png");
      g_string_append_printf (text, "    %-8s%s\n", lw_ground_layer_name (layer), name);
    }
  g_string_append (text,
                   "\nThe objects (.csv) and splines.json are in centimetres: X east, Y south and "
                   "Z up, from the\n"
                   "north-west corner. At a yaw of 0 an asset faces +X. The objects import as a "
                   "Data Table, whose\n"
                   "row structure has the columns after the first: text up to name, then floats,\n"
                   "and text again for the properties.\n");
  return lw_write_splines (task, &axes, error)
         && lw_task_write_text (task, "README.txt", text->str, error);
}

const LwPreset lw_preset_unreal = { .name = "unreal",
                                    .label = "Unreal",
                                    .sizes = sizes,
                                    .usual_size = 2017,
                                    .square = TRUE,
                                    .write_tile = write_tile,
                                    .write_shared = write_shared };
