#include "formats/heights/import.h"
#include "app/cli/commands.h"
#include "layers/error.h"
#include "layers/number.h"

static gboolean
parse_import (const char *width, const char *range, LwImport *import, GError **error)
{
  g_autoptr (GError) cause = NULL;
  double ends[2] = { 0, 0 };
  if (width && !lw_number_parse (width, &import->width, &cause))
    return lw_fail_usage (error, "--width: %s", cause->message);
  if (width && import->width <= 0)
    return lw_fail_usage (error, _ ("--width cannot be zero or negative, as “%s” is"), width);
  if (range
      && !lw_parse_numbers ("--range", range, _ ("two finite numbers, MIN,MAX"), 2, ends, error))
    return FALSE;
  *import = (LwImport){ import->width, range != NULL, ends[0], ends[1] };
  return TRUE;
}

static void
report (const char *file, const LwHeights *heights, const LwImport *import, const LwWorld *world,
        const GPtrArray *notes)
{
  g_autofree char *name = g_filename_display_name (file);
  LW_FOR_EACH (const char, note, notes)
    g_printerr ("%s: %s\n", name, note);
  if (!heights->has_cell && import->width == 0)
    g_printerr (_ ("%s: --width METRES gives its true width.\n"), name);
  if (!heights->has_range && !import->has_range)
    g_printerr (_ ("%s: --range MIN,MAX gives the true heights of black and white.\n"), name);
  g_print (_ ("%d by %d samples over %.0f by %.0f m\n"), heights->cols, heights->rows,
           lw_world_box (world).x1, lw_world_box (world).y1);
}

static int
run (const LwCommand *command, char **argv, GError **error)
{
  g_autofree char *file = NULL;
  g_autofree char *output = NULL;
  g_autofree char *width = NULL;
  g_autofree char *range = NULL;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_ ("The file to write"), N_ ("WORLD") },
    { "width", 0, 0, G_OPTION_ARG_STRING, &width,
      N_ ("From its first column to its last, instead of what the file says"), N_ ("METRES") },
    { "range", 0, 0, G_OPTION_ARG_STRING, &range,
      N_ ("The heights of black and white, or of the extremes of a file in metres"),
      N_ ("MIN,MAX") },
    { 0 },
  };
  LwImport import = { 0 };
  if (!lw_parse_options (command, argv, entries, &file, error)
      || !parse_import (width, range, &import, error))
    return LW_EXIT_USAGE;
  if (!output)
    return lw_fail_usage (error, _ ("import needs -o WORLD"));
  if (lw_is_same_file (file, output))
    return lw_fail_usage (error, _ ("the world would replace the heightmap that it is made of"));

  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (LwHeights) heights = lw_heights_load (file, error);
  g_autoptr (LwWorld) world =
      heights ? lw_import_world (heights, file, output, &import, notes, error) : NULL;
  if (!world || !lw_world_save (world, output, error))
    return LW_EXIT_FAILED;
  report (file, heights, &import, world, notes);
  return LW_EXIT_DONE;
}

const LwCommand lw_command_import = { "import", "HEIGHTMAP -o WORLD",
                                      N_ ("Start a world from a file of heights"), run };
