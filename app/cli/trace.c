/* Adds the lines and outlines of a GeoJSON or SVG file to a world's sketch. */
#include "app/cli/commands.h"
#include "formats/sketches/tracing.h"
#include "layers/error.h"
#include "layers/number.h"

/* Of two kinds, each takes the shapes that suit it. One alone takes all that it can. */
static gboolean
parse_kinds (char **words, LwTraceChoices *choices, GError **error)
{
  for (; words && *words; words++)
    {
      LwMeaning meaning = { 0 };
      if (!lw_meaning_parse (*words, &meaning, error))
        {
          g_prefix_error (error, "--as: ");
          return FALSE;
        }
      LwMeaning *place =
          meaning.kind->shape == LW_SHAPE_LINE ? &choices->lines : &choices->outlines;
      if (place->kind)
        return lw_fail_usage (error, _ ("--as takes one kind for outlines and one for lines"));
      *place = meaning;
    }
  if (!choices->outlines.kind && choices->lines.kind != &lw_kind_river)
    choices->outlines = choices->lines;
  if (!choices->lines.kind)
    choices->lines = choices->outlines;
  return choices->lines.kind || !choices->overrules
         || lw_fail_usage (error, _ ("--all needs --as KIND"));
}

static gboolean
parse_placing (const char *place, const char *bounds, LwTraceChoices *choices, GError **error)
{
  static const LwChoice placings[] = { { "auto" }, { "fill" }, { "as-is" }, { 0 } };
  int placing = LW_PLACE_AUTOMATICALLY;
  double box[4] = { 0 };
  if (place && bounds)
    return lw_fail_usage (error, _ ("--place and --bounds cannot both be given"));
  if (place && !lw_choice_parse (placings, place, &placing, error))
    {
      g_prefix_error (error, "--place: ");
      return FALSE;
    }
  if (bounds && !lw_parse_numbers ("--bounds", bounds, "X0,Y0,X1,Y1", 4, box, error))
    return FALSE;
  choices->placing = bounds ? LW_PLACE_BY_BOUNDS : (LwPlacing) placing;
  choices->bounds = (LwBox){ box[0], box[1], box[2], box[3] };
  return !bounds || (box[0] < box[2] && box[1] < box[3])
         || lw_fail_usage (error, _ ("--bounds takes the lower x and y first"));
}

static void
print_notes (const LwDrawing *drawing, const LwTracing *tracing, LwPlacing placing, LwBox world)
{
  LW_FOR_EACH (const char, note, tracing->notes)
    g_printerr ("%s: %s\n", drawing->name, note);
  const double corners[] = { tracing->bounds.x0, tracing->bounds.y0, tracing->bounds.x1,
                             tracing->bounds.y1 };
  if (drawing->units == LW_ON_A_PAGE || placing == LW_PLACE_BY_BOUNDS || tracing->features->len == 0
      || (corners[0] == 0 && corners[2] == world.x1))
    return;
  g_autoptr (GString) bounds = g_string_new (NULL);
  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    lw_number_append (g_string_append (bounds, i ? "," : ""),
                      lw_number_round (corners[i], drawing->units == LW_IN_DEGREES ? 1e7 : 100));
  g_printerr (_ ("%s: To line another file up with this one, give it --bounds=%s\n"), drawing->name,
              bounds->str);
}

static gboolean
trace (const char *path, const char *source, const LwTraceChoices *choices, const char *output,
       GError **error)
{
  LwStamp stamp;
  g_autoptr (LwWorld) world = lw_load_to_rewrite (path, &stamp, error);
  g_autoptr (LwDrawing) drawing = world ? lw_drawing_load (source, error) : NULL;
  g_autoptr (LwTracing) tracing = drawing ? lw_trace (drawing, world, choices, error) : NULL;
  if (!tracing)
    return FALSE;
  print_notes (drawing, tracing, choices->placing, lw_world_box (world));
  if (tracing->features->len == 0 && tracing->unknown_lines + tracing->unknown_outlines > 0
      && !choices->lines.kind)
    return lw_fail (
        error, _ ("%s: does not say what its shapes are; give --as KIND, such as coast or river"),
        drawing->name);
  if (tracing->features->len == 0)
    return lw_fail (error, _ ("%s: has nothing to trace"), drawing->name);
  g_autoptr (GPtrArray) ids = g_ptr_array_new ();
  g_autoptr (LwWorld) traced = lw_tracing_add_to (tracing, world, drawing->name, ids, error);
  if (!traced || !lw_rewrite_world (traced, path, &stamp, output, error))
    return FALSE;
  g_autofree char *summary = lw_tracing_summary (tracing);
  g_printerr ("%s: %s\n", drawing->name, summary);
  LW_FOR_EACH (const char, id, ids)
    g_print ("%s\n", id);
  return TRUE;
}

static int
run (const LwCommand *command, char **argv, GError **error)
{
  g_auto (GStrv) files = NULL;
  g_auto (GStrv) kinds = NULL;
  g_autofree char *place = NULL, *bounds = NULL, *output = NULL;
  LwTraceChoices choices = { 0 };
  const GOptionEntry entries[] = {
    { "as", 0, 0, G_OPTION_ARG_STRING_ARRAY, &kinds,
      N_ ("What the shapes are where the file does not say; once for outlines and once for lines"),
      N_ ("KIND") },
    { "all", 0, 0, G_OPTION_ARG_NONE, &choices.overrules, N_ ("Use --as whatever the file says"),
      NULL },
    { "place", 0, 0, G_OPTION_ARG_STRING, &place, N_ ("auto (the default), fill or as-is"),
      N_ ("HOW") },
    { "bounds", 0, 0, G_OPTION_ARG_STRING, &bounds,
      N_ ("The part of the file that fills the world, in its own coordinates"), "X0,Y0,X1,Y1" },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
      N_ ("The file to write, instead of rewriting the world"), N_ ("WORLD") },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &files },
    { 0 },
  };
  if (!lw_parse_options (command, argv, entries, NULL, error)
      || !parse_kinds (kinds, &choices, error) || !parse_placing (place, bounds, &choices, error))
    return LW_EXIT_USAGE;
  if (!files || g_strv_length (files) != 2)
    return lw_fail_usage (error, _ ("trace needs a world file, and a GeoJSON or SVG file"));
  return trace (files[0], files[1], &choices, output, error) ? LW_EXIT_DONE : LW_EXIT_FAILED;
}

const LwCommand lw_command_trace = { "trace", "WORLD FILE",
                                     N_ ("Add the shapes of a GeoJSON or SVG file to the sketch"),
                                     run };
