#include "tests/core/fixtures.h"

#include "formats/map/paint.h"

typedef struct
{
  guint seed;
  void (*check) (GRand *random);
} Property;

static void
run_property (gconstpointer data)
{
  const Property *property = data;
  g_autoptr (GRand) random = g_rand_new_with_seed (property->seed);
  property->check (random);
}

void
add_property (const char *path, guint quick, guint soak, void (*check) (GRand *random))
{
#ifdef __SANITIZE_ADDRESS__
  quick = 1 + quick / 12; /* it runs several times slower there */
#endif
  for (guint seed = 1; seed <= (g_getenv ("LANDWRIGHT_SOAK") ? soak : quick); seed++)
    {
      g_autofree char *name = g_strdup_printf ("%s/seed-%u", path, seed);
      g_test_add_data_func_full (name, g_memdup2 (&(Property){ seed, check }, sizeof (Property)),
                                 run_property, g_free);
    }
}

LwWorld *
world_from_text (const char *xml)
{
  g_autoptr (GError) error = NULL;
  LwWorld *world = lw_world_parse (xml, strlen (xml), "test", NULL, &error);
  g_assert_no_error (error);
  return world;
}

LwWorld *
world_of (const char *attributes, const char *features)
{
  g_autofree char *xml =
      g_strdup_printf ("<world %s><layer>%s</layer></world>", attributes, features);
  return world_from_text (xml);
}

LwPlan *
generate (const LwWorld *world)
{
  return lw_generate (world, FALSE, &(LwJob){ 0 }, NULL);
}

LwPlan *
plan_of (const char *attributes, const char *features_format, ...)
{
  va_list args;
  va_start (args, features_format);
  g_autofree char *features = g_strdup_vprintf (features_format, args);
  va_end (args);
  g_autoptr (LwWorld) world = world_of (attributes, features);
  return generate (world);
}

LwWorld *
load_fixture (const char *path)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *full = g_build_filename (g_getenv ("SOURCE_DIR"), path, NULL);
  LwWorld *world = lw_world_load (full, NULL, &error);
  g_assert_no_error (error);
  return world;
}

static double
between (GRand *random, double low, double high)
{
  return g_rand_double_range (random, low, high);
}
static guint
below (GRand *random, guint count)
{
  return (guint) g_rand_int_range (random, 0, (int) count);
}

/* Sizes stay near what fits a small world; all else takes its whole range. */
static void
randomise (GRand *random, LwSettings *settings, const LwParam *param)
{
  guint choices = 0;
  while (param->choices && param->choices[choices].name)
    choices++;
  double usual = isnan (param->fallback) ? param->usual : param->fallback;
  if (param->type == LW_TEXT)
    lw_set_text (settings, param->name, below (random, 2) ? "Ærø & <\"co\">\n." : "島 島");
  else if (param->type == LW_CHOICE)
    lw_set (settings, param->name, below (random, choices));
  else if (param->type == LW_SWITCH)
    lw_set (settings, param->name, below (random, 2));
  else if (param->max <= 1)
    lw_set (settings, param->name, between (random, param->min, param->max));
  else
    lw_set (settings, param->name, (usual != 0 ? usual : 200) * between (random, 0.2, 1.4));
}

static gboolean
has_set_points (const LwKind *kind)
{
  return kind->shape == LW_SHAPE_POINT || kind->shape == LW_SHAPE_CORNERS;
}

LwFeature *
random_feature (GRand *random, const LwKind *kind, LwBox box)
{
  LwFeature *feature = lw_feature_new (kind);
  for (const LwParam *param = kind->params; param->name; param++)
    if (below (random, 3) == 0)
      randomise (random, &feature->settings, param);
  if (kind == &lw_kind_arena)
    lw_set (&feature->settings, "effort", 0); /* the least; test-arenas tries whole searches */
  LwVec at = { between (random, box.x0, box.x1), between (random, box.y0, box.y1) };
  double size = (box.x1 - box.x0)
                * (kind == &lw_kind_stroke
                       ? 0.02
                       : between (random, 0.04, kind == &lw_kind_river ? 0.3 : 0.17)),
         angle = between (random, 0, LW_TURN);
  guint count = MAX (kind->fewest_points, kind->outline_choices ? 3 : 0) + below (random, 4);
  for (guint i = 0; i < (has_set_points (kind) ? kind->fewest_points : count); i++)
    {
      gboolean outline = kind->shape == LW_SHAPE_OUTLINE || lw_feature_is_outline (feature);
      LwVec next = lw_step (at, lw_heading (angle), size * between (random, 0.6, 1.3));
      double height =
          kind->takes_heights && below (random, 12) == 0 ? between (random, 5, 300) : LW_AUTOMATIC;
      lw_feature_insert_point (feature, i, outline ? next : at, height);
      angle += outline ? LW_TURN / count : between (random, -1, 1);
      at = outline ? at : next;
    }
  return feature;
}

LwWorld *
random_world (GRand *random)
{
  LwWorld *world = lw_world_new ();
  LwSettings *settings = &world->settings;
  lw_set (settings, "width", round (between (random, 1800, 3200)));
  lw_set (settings, "height", round (between (random, 1800, 3200)));
  lw_set (settings, "seed", below (random, 100000));
  lw_set (settings, "base", below (random, 3) == 0);
  lw_set (settings, "stream-density", between (random, 0.4, 1));
  LwBox box = lw_world_box (world);
  lw_world_add_layer (world, "landscape");
  if (lw_get_int (settings, "base") == LW_BASE_SEA)
    {
      LwFeature *coast = lw_feature_new (&lw_kind_coast);
      for (guint i = 0; i < 8; i++)
        {
          LwVec way = lw_scale (lw_heading (i * LW_TURN / 8), between (random, 0.36, 0.56));
          lw_feature_insert_point (
              coast, i, (LwVec){ box.x1 * (0.5 + way.x), box.y1 * (0.5 + way.y) }, LW_AUTOMATIC);
        }
      lw_world_add_feature (world, 0, coast);
    }
  for (const LwKind *const *kind = lw_kinds; *kind; kind++)
    {
      guint layer = lw_world_add_layer (world, (*kind)->layer);
      for (guint n = below (random, *kind == &lw_kind_river ? 5 : 3); n > 0; n--)
        lw_world_add_feature (world, layer,
                              random_feature (random, *kind, lw_box_grow (box, -300)));
    }
  return world;
}

static void
edit_feature (GRand *random, LwWorld *world, const char *id)
{
  LwFeature *feature = lw_world_edit_feature (world, id);
  guint point = below (random, feature->points->len);
  LwVec moved = lw_add (lw_points (feature->points)[point],
                        (LwVec){ between (random, -200, 200), between (random, -200, 200) });
  switch (below (random, 5))
    {
    case 0:
      lw_points (feature->points)[point] = moved;
      break;
    case 1:
      if (!has_set_points (feature->kind))
        lw_feature_insert_point (feature, point, moved, LW_AUTOMATIC);
      break;
    case 2:
      if (feature->points->len
          > (feature->kind->outline_choices ? 3 : feature->kind->fewest_points))
        lw_feature_remove_point (feature, point);
      break;
    case 3:
      randomise (random, &feature->settings,
                 &feature->settings.params[below (random, feature->settings.count)]);
      break;
    default:
      lw_world_remove_feature (world, id);
    }
}

LwWorld *
random_edit (GRand *random, const LwWorld *world)
{
  LwWorld *copy = lw_world_copy (world);
  guint layer = below (random, world->layers->len), kinds = 0, command = below (random, 16);
  const GPtrArray *features = lw_world_layer (world, layer)->features;
  while (lw_kinds[kinds])
    kinds++;
  if (command == 0)
    lw_world_move_layer (copy, layer, below (random, world->layers->len));
  else if (command == 1 && world->layers->len > 1)
    lw_world_remove_layer (copy, layer);
  else if (command == 2)
    randomise (random, &lw_world_edit_layer (copy, layer)->settings,
               &lw_layer_params[below (random, 4)]);
  else if (command == 3)
    randomise (
        random, &copy->settings,
        &lw_world_params[3 + below (random, copy->settings.count - 3)]); /* all but its size */
  else if (command < 12 && features->len > 0)
    edit_feature (random, copy,
                  ((const LwFeature *) features->pdata[below (random, features->len)])->id);
  else
    lw_world_add_feature (
        copy, layer,
        random_feature (random, lw_kinds[below (random, kinds)], lw_world_box (world)));
  return copy;
}

static LwWindow
window_over (LwBox box, double spacing)
{
  return (LwWindow){ { box.x0, box.y0 },
                     { spacing, spacing },
                     0,
                     0,
                     (int) ((box.x1 - box.x0) / spacing) + 1,
                     (int) ((box.y1 - box.y0) / spacing) + 1 };
}

LwTile *
tile_over (const LwPlan *plan, LwBox box, double spacing)
{
  return lw_plan_tile (plan, window_over (box, spacing));
}

LwHash
digest (const LwPlan *plan)
{
  g_autoptr (LwTile) tile = tile_over (plan, plan->land->box, 11);
  g_autofree guint32 *pixels = lw_paint_map (plan, tile->window, LW_STYLE_NATURAL);
  LwHash hash = 0;
  for (gsize i = 0; i < lw_window_count (&tile->window); i++)
    hash = lw_hash (lw_hash_number (hash, tile->height[i]), pixels[i]);
  LW_FOR_EACH (const LwProblem, problem, plan->problems)
    hash = lw_hash_text (lw_hash_text (hash, problem->features[0]), problem->message);
  return hash;
}

double
highest_in (const LwPlan *plan, LwBox box)
{
  g_autoptr (LwTile) tile = tile_over (plan, box, 8);
  double highest = -INFINITY;
  for (gsize i = 0; i < lw_window_count (&tile->window); i++)
    highest = lw_max (highest, tile->height[i]);
  return highest;
}

double
roughness_in (const LwPlan *plan, LwBox box, double spacing)
{
  g_autoptr (LwTile) tile = tile_over (plan, box, spacing);
  int cols = tile->window.cols;
  LwSpan inner = { 1, 1, cols - 2, tile->window.rows - 2 };
  double sum = 0;
  LW_FOR_SPAN (inner, col, row)
    {
      const float *h = tile->height + lw_window_index (&tile->window, col, row);
      sum += fabsf (h[0] - (h[-1] + h[1] + h[-cols] + h[cols]) / 4);
    }
  return sum / (inner.col1 * inner.row1);
}

const LwProblem *
find_problem (const LwPlan *plan, const char *id, const char *words)
{
  LW_FOR_EACH (const LwProblem, problem, plan->problems)
    if (g_strv_contains ((const char *const *) problem->features, id)
        && strstr (problem->message, words))
      return problem;
  return NULL;
}
