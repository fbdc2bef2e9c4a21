/* The commands that reroll and lock a region. */
#include "agents/locks/baking.h"
#include "agents/play/storing.h"
#include "app/cli/commands.h"
#include "layers/error.h"

#define REGION_OPTIONS(region, output)                                                             \
  { "region", 0, 0, G_OPTION_ARG_STRING, &(region), N_ ("The region, in metres"), "X0,Y0,X1,Y1" }, \
  {                                                                                                \
    "output", 'o', 0, G_OPTION_ARG_FILENAME, &(output),                                            \
        N_ ("The file to write, instead of rewriting the world"), N_ ("WORLD")                     \
  }

static gboolean
parse_region (const LwCommand *command, const char *text, LwBox *box, GError **error)
{
  double corners[4] = { 0 };
  if (!text)
    return lw_fail_usage (error, _ ("%s needs --region X0,Y0,X1,Y1"), command->name);
  if (!lw_parse_numbers ("--region", text, "X0,Y0,X1,Y1", 4, corners, error))
    return FALSE;
  *box = (LwBox){ corners[0], corners[1], corners[2], corners[3] };
  return (box->x0 < box->x1 && box->y0 < box->y1)
         || lw_fail_usage (
             error, _ ("the region must run from its south-west corner to its north-east one"));
}

/* A new outline of the part that lies in the world, or NULL. */
static LwLine *
outline_of (LwBox box, const LwWorld *world, GError **error)
{
  LwBox all = lw_world_box (world);
  box = lw_box_clip (box, all);
  if (box.x0 < box.x1 && box.y0 < box.y1)
    return g_array_append_vals (
        lw_line_new (),
        (LwVec[]){ { box.x0, box.y0 }, { box.x1, box.y0 }, { box.x1, box.y1 }, { box.x0, box.y1 } },
        4);
  lw_fail_usage (error, _ ("the region lies outside the world, which is %.0f by %.0f m"), all.x1,
                 all.y1);
  return NULL;
}

/* Takes the feature, puts it over all other edits, and prints its id. */
static int
add_and_save (LwWorld *world, LwFeature *feature, const char *path, const LwStamp *stamp,
              const char *output, GError **error)
{
  lw_world_add_feature (world, lw_layer_to_add_to (world, feature->kind), feature);
  if (!lw_rewrite_world (world, path, stamp, output, error))
    return LW_EXIT_FAILED;
  g_print ("%s\n", feature->id);
  return LW_EXIT_DONE;
}

static gboolean
choose_layers (LwFeature *reroll, const char *only, GError **error)
{
  LwChoice layers[LW_REROLL_LAYERS + 1] = { 0 };
  g_auto (GStrv) words = g_strsplit (only, ",", -1);
  for (int layer = 0; layer < LW_REROLL_LAYERS; layer++)
    {
      layers[layer].name = lw_reroll_layers[layer];
      lw_set (&reroll->settings, layers[layer].name, FALSE);
    }
  for (guint n = 0; n == 0 || words[n]; n++)
    {
      int layer = 0;
      if (!lw_choice_parse (layers, words[n] ? g_strstrip (words[n]) : "", &layer, error))
        return FALSE;
      lw_set (&reroll->settings, layers[layer].name, LW_AUTOMATIC);
    }
  return TRUE;
}

/* A reroll of the very same region and layers gives way to the new one, so that they do not pile
 * up. Unless it was given a seed, the new one gets one that no other has. */
static void
take_over (LwWorld *world, LwFeature *reroll, gboolean has_seed)
{
  g_autoptr (GPtrArray) others = lw_world_collect (world, &lw_kind_reroll);
  g_autofree char *same = NULL;
  double seed = 0;
  LW_FOR_EACH (const LwFeature, other, others)
    {
      guint layer = 0;
      gboolean alike = other->points->len == reroll->points->len
                       && !*lw_get_text (&other->settings, "name") && !other->properties;
      for (guint i = 0; i < other->points->len && alike; i++)
        alike = lw_distance (lw_points (other->points)[i], lw_points (reroll->points)[i]) == 0;
      for (int n = 0; n < LW_REROLL_LAYERS; n++)
        alike &= lw_get_int (&other->settings, lw_reroll_layers[n])
                 == lw_get_int (&reroll->settings, lw_reroll_layers[n]);
      lw_world_find (world, other->id, &layer);
      if (alike && !same && !lw_get_int (&lw_world_layer (world, layer)->settings, "locked"))
        same = g_strdup (other->id);
      seed = lw_max (seed, lw_get (&other->settings, "seed"));
    }
  if (!has_seed)
    lw_set (&reroll->settings, "seed", fmod (seed + 1, LW_HIGHEST_SEED));
  if (same)
    lw_world_remove_feature (world, same);
}

static int
run_reroll (const LwCommand *command, char **argv, GError **error)
{
  g_autofree char *path = NULL;
  g_autofree char *output = NULL;
  g_autofree char *region = NULL;
  g_autofree char *seed = NULL;
  g_autofree char *only = NULL;
  const GOptionEntry entries[] = {
    REGION_OPTIONS (region, output),
    { "seed", 0, 0, G_OPTION_ARG_STRING, &seed, N_ ("The region's seed; a new one unless given"),
      "N" },
    { "only", 0, 0, G_OPTION_ARG_STRING, &only,
      N_ ("Only some of: landscape, vegetation, roads, streets, buildings"), N_ ("LAYER,…") },
    { 0 },
  };
  g_autoptr (LwFeature) reroll = lw_feature_new (&lw_kind_reroll);
  LwBox box;
  if (!lw_parse_options (command, argv, entries, &path, error)
      || !parse_region (command, region, &box, error)
      || !lw_parse_seed (&reroll->settings, seed, error)
      || (only && !choose_layers (reroll, only, error)))
    return LW_EXIT_USAGE;
  LwStamp stamp;
  g_autoptr (LwWorld) world = lw_load_to_rewrite (path, &stamp, error);
  g_autoptr (LwLine) outline = world ? outline_of (box, world, error) : NULL;
  if (!outline)
    return LW_EXIT_FAILED;
  for (guint i = 0; i < outline->len; i++)
    lw_feature_insert_point (reroll, i, lw_points (outline)[i], LW_AUTOMATIC);
  take_over (world, reroll, seed != NULL);
  return add_and_save (world, g_steal_pointer (&reroll), path, &stamp, output, error);
}

static int
run_lock (const LwCommand *command, char **argv, GError **error)
{
  g_autofree char *path = NULL;
  g_autofree char *output = NULL;
  g_autofree char *region = NULL;
  const GOptionEntry entries[] = { REGION_OPTIONS (region, output), { 0 } };
  LwBox box;
  if (!lw_parse_options (command, argv, entries, &path, error)
      || !parse_region (command, region, &box, error))
    return LW_EXIT_USAGE;
  LwStamp stamp;
  LwJob job = lw_interruptible_job ();
  double cell = 0;
  g_autoptr (LwWorld) world = lw_load_to_rewrite (path, &stamp, error);
  g_autoptr (LwLine) outline = world ? outline_of (box, world, error) : NULL;
  g_autoptr (LwPlan) plan = outline ? lw_generate_or_fail (world, &job, error) : NULL;
  LwFeature *lock = plan ? lw_lock_bake (plan, outline, &job, &cell, error) : NULL;
  if (!lock)
    return LW_EXIT_FAILED;
  if (cell > 1)
    g_printerr (_ ("This region is large, so its ground is baked at %.0f m and not at 1 m.\n"),
                cell);
  /* An arena that searched again would find its own baked rocks in the way. */
  g_autoptr (LwWorld) stored = lw_store_searches (plan, world);
  g_autoptr (LwWorld) locked = lw_world_copy (stored ? stored : world);
  return add_and_save (locked, lock, path, &stamp, output, error);
}

const LwCommand lw_command_reroll = { "reroll", "WORLD --region …",
                                      N_ ("Give a region a seed of its own"), run_reroll };
const LwCommand lw_command_lock = { "lock", "WORLD --region …",
                                    N_ ("Bake a region, so that only hand edits change it"),
                                    run_lock };
