#include "formats/export/export.h"
#include "app/cli/commands.h"
#include "layers/error.h"

#include <unistd.h>

#define MOST_THREADS 1024

typedef struct
{
  char *path, *output, *what, *size, *region, *range, *seed, *threads, *style;
  char *preset, *tiles, *tile, *feature;
  gboolean no_names, no_legend;
} Options;

static void
clear_options (Options *options)
{
  char *all[] = { options->path,   options->output, options->what,  options->size,
                  options->region, options->range,  options->seed,  options->threads,
                  options->style,  options->preset, options->tiles, options->tile,
                  options->feature };
  for (guint i = 0; i < G_N_ELEMENTS (all); i++)
    g_free (all[i]);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, clear_options)

static gboolean
parse_size (const char *text, LwExport *export, GError **error)
{
  g_auto (GStrv) sides = g_strsplit_set (text, "xX", 2);
  return lw_parse_count ("--size", sides[0] ? sides[0] : "", 2, LW_LARGEST_SIZE, &export->size,
                         error)
         && (!sides[1]
             || lw_parse_count ("--size", sides[1], 2, LW_LARGEST_SIZE, &export->rows, error));
}

static gboolean
parse_tile (const char *text, LwExport *export, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (text, ",", 2);
  export->has_tile = TRUE;
  if (g_strv_length (parts) != 2)
    return lw_fail_usage (error, _ ("--tile needs X,Y, not “%s”"), text);
  return lw_parse_count ("--tile", parts[0], 0, LW_MOST_TILES - 1, &export->tile_x, error)
         && lw_parse_count ("--tile", parts[1], 0, LW_MOST_TILES - 1, &export->tile_y, error);
}

/* The first that is given of those that concern the whole world, or NULL. */
static const char *
world_option (const Options *options)
{
  return options->preset     ? "--preset"
         : options->what     ? "--what"
         : options->region   ? "--region"
         : options->range    ? "--range"
         : options->tiles    ? "--tiles"
         : options->tile     ? "--tile"
         : options->style    ? "--style"
         : options->no_names ? "--no-names"
                             : NULL;
}

static gboolean
read_request (const Options *options, LwExport *export, int *threads, GError **error)
{
  double region[4] = { 0 }, range[2] = { 0 };
  int style = LW_STYLE_NATURAL;
  if (options->feature && world_option (options))
    return lw_fail_usage (error, _ ("--feature writes one dungeon or arena; leave out %s"),
                          world_option (options));
  if (!options->output)
    return lw_fail_usage (error, options->preset ? _ ("a preset needs -o FOLDER")
                                                 : _ ("export needs -o FILE"));
  if (!options->feature && !options->preset && g_str_has_suffix (options->output, ".json"))
    return lw_fail_usage (error,
                          _ ("a .json holds one dungeon or arena, and needs --feature ID; the "
                             "world's features go to a .geojson"));
  if ((options->size && !parse_size (options->size, export, error))
      || (options->tiles
          && !lw_parse_count ("--tiles", options->tiles, 1, LW_MOST_TILES, &export->tiles, error))
      || (options->tile && !parse_tile (options->tile, export, error))
      || (options->region
          && !lw_parse_numbers ("--region", options->region, "X0,Y0,X1,Y1", 4, region, error))
      || (options->range
          && !lw_parse_numbers ("--range", options->range, "MIN,MAX", 2, range, error))
      || (options->threads
          && !lw_parse_count ("--threads", options->threads, 1, MOST_THREADS, threads, error))
      || (options->style && !lw_choice_parse (lw_map_styles, options->style, &style, error)))
    return FALSE;
  export->path = options->output;
  export->preset = options->preset;
  gboolean is_map = !options->preset && (options->style || options->no_names || options->no_legend);
  export->what = !options->what && is_map ? "map" : options->what;
  export->no_legend = options->no_legend;
  export->no_names = options->no_names;
  export->style = style;
  export->has_region = options->region != NULL;
  export->region = (LwBox){ region[0], region[1], region[2], region[3] };
  export->has_range = options->range != NULL;
  export->lowest = range[0];
  export->highest = range[1];
  return TRUE;
}

static void
show_progress (double done, gpointer data)
{
  if (done < 1)
    g_printerr ("\r%3.0f%%", 100 * done);
  else
    g_printerr ("\r    \r");
}

static gboolean
export_world (const LwWorld *world, const LwExport *export, const LwJob *job, GPtrArray *notes,
              GError **error)
{
  if (!lw_export_check (export, world, NULL, error))
    return FALSE;
  g_autoptr (LwPlan) plan = lw_generate_or_fail (world, job, error);
  if (!plan || !lw_export (export, plan, job, notes, error))
    return FALSE;
  LW_FOR_EACH (const LwProblem, problem, plan->problems)
    if (problem->level == LW_CONFLICT)
      g_ptr_array_add (notes, lw_problem_line (problem));
  return TRUE;
}

static int
run (const LwCommand *command, char **argv, GError **error)
{
  g_auto (Options) options = { 0 };
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output,
      N_ ("The file to write (.png, .r16, .raw, .tif, .exr, .asc, .glb, .obj, .geojson, .svg, .pdf "
          "or .tmx), or a preset's folder"),
      N_ ("FILE") },
    { "what", 0, 0, G_OPTION_ARG_STRING, &options.what,
      N_ ("height, water-height, normals, map, features or mask:NAME"), N_ ("WHAT") },
    { "preset", 0, 0, G_OPTION_ARG_STRING, &options.preset,
      N_ ("Write a folder for unity, unreal, godot or tiled"), N_ ("ENGINE") },
    { "feature", 0, 0, G_OPTION_ARG_STRING, &options.feature,
      N_ ("Write only this dungeon or arena, as .tmx, .png or .json"), "ID" },
    { "tiles", 0, 0, G_OPTION_ARG_STRING, &options.tiles,
      N_ ("Cut it into N by N tiles, each of --size"), "N" },
    { "tile", 0, 0, G_OPTION_ARG_STRING, &options.tile,
      N_ ("Make only this tile; 0,0 is the north-west one"), "X,Y" },
    { "size", 0, 0, G_OPTION_ARG_STRING, &options.size,
      N_ ("Samples along the longer side (1025), or along both"), "N|WxH" },
    { "region", 0, 0, G_OPTION_ARG_STRING, &options.region,
      N_ ("Only this part of the world, in metres"), "X0,Y0,X1,Y1" },
    { "range", 0, 0, G_OPTION_ARG_STRING, &options.range,
      N_ ("The heights of black and white in a 16-bit heightmap"), "MIN,MAX" },
    { "style", 0, 0, G_OPTION_ARG_STRING, &options.style,
      N_ ("A map's style: natural, topographic, height or slope"), N_ ("STYLE") },
    { "no-names", 0, 0, G_OPTION_ARG_NONE, &options.no_names, N_ ("Leave the names off a map"),
      NULL },
    { "no-legend", 0, 0, G_OPTION_ARG_NONE, &options.no_legend,
      N_ ("Leave the legend and the scale bar off a map"), NULL },
    { "seed", 0, 0, G_OPTION_ARG_STRING, &options.seed, N_ ("Use this seed instead of the world's"),
      "N" },
    { "threads", 0, 0, G_OPTION_ARG_STRING, &options.threads,
      N_ ("How many threads to use; the result is the same"), "N" },
    { 0 },
  };
  LwExport export = { .progress = isatty (STDERR_FILENO) ? show_progress : NULL };
  int threads = 0;
  if (!lw_parse_options (command, argv, entries, &options.path, error)
      || !read_request (&options, &export, &threads, error))
    return LW_EXIT_USAGE;
  g_autoptr (LwWorld) world = lw_load_and_warn (options.path, error);
  if (!world || !lw_parse_seed (&world->settings, options.seed, error))
    return LW_EXIT_FAILED;
  export.exporting = world->exporting;

  LwJob job = lw_interruptible_job ();
  job.threads = threads;
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  if (options.feature ? !lw_export_feature (world, options.feature, &export, &job, notes, error)
                      : !export_world (world, &export, &job, notes, error))
    return LW_EXIT_FAILED;
  LW_FOR_EACH (const char, note, notes)
    g_printerr ("%s\n", note);
  return LW_EXIT_DONE;
}

const LwCommand lw_command_export = {
  "export", "WORLD -o FILE",
  N_ ("Write heights, a map, a mesh, the features, a level, or a folder for an engine"), run
};
