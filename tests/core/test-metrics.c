/* Every maker's samples, and what moves their metrics. */
#include "agents/arenas/arena.h"
#include "agents/explore/exploring.h"
#include "agents/explore/makers/makers.h"
#include "agents/explore/makers/rough.h"
#include "agents/explore/makers/sited.h"
#include "agents/explore/measures/forest.h"
#include "agents/trees/mutation.h"
#include "formats/samples/painters.h"
#include "tests/core/fixtures.h"

static const LwJob job = { 1 };

static LwSubject *
prepared (const LwMaker *maker, const LwWorld *world, const char *id)
{
  g_autoptr (GError) error = NULL;
  LwSubject *subject = lw_subject_new (maker, world, id, &error);
  g_assert_no_error (error);
  lw_subject_prepare (subject, &job, &error);
  g_assert_no_error (error);
  return subject;
}

static guint
metric_called (const LwMaker *maker, const char *name)
{
  guint index = 0;
  g_assert_true (lw_maker_find_metric (maker, name, &index, NULL));
  return index;
}

static void
draw_recipe (const LwSubject *subject, guint index, LwRecipe *recipe)
{
  lw_sampling_recipe (subject, (LwSampling){ 0, lw_subject_usual_knobs (subject) }, index, recipe);
}

static const struct
{
  const char *maker, *knob;
  double from, to;
  const char *raises, *lowers;
} effects[] = {
  { "terrain", "peak", 150, 650, "ruggedness relief", "buildable-share walkable-share" },
  { "terrain", "roughness", 0.1, 0.9, "coast-complexity", "" },
  { "terrain", "coast-scale", 0.7, 1.1, "land-share", "" },
  { "terrain", "stream-density", 0.2, 0.9, "river-density", "" },
  { "terrain", "beach-limit", 2, 30, "beach-share", "" },
  { "terrain", "rainfall", 0.1, 0.9, "moisture", "" },
  { "terrain", "temperature", 1, 14, "", "snow-share" },
  { "mountains", "ruggedness", 0, 1, "ruggedness", "" },
  { "mountains", "foothills", 0, 1, "", "buildable-share" },
  { "coast", "roughness", 0.1, 0.9, "coast-complexity straying", "" },
  { "ecotope", "type", LW_WETLAND, LW_BADLANDS, "ruggedness relief", "moisture buildable-share" },
  { "river", "meander", 0, 1, "sinuosity", "" },
  { "river", "corridor", 40, 600, "straying", "" },
  { "road", "max-grade", 0.04, 0.2, "steepness", "detour" },
  { "town", "density", 0.1, 1, "built-share street-density height", "green-share" },
  { "town", "style", LW_ORGANIC, LW_GRID, "regularity crossroads", "" },
  { "forest", "density", 0.15, 1, "cover", "clearings raggedness" },
  { "forest", "type", LW_CONIFER, LW_MIXED, "diversity", "conifer-share" },
  { "tree", "height", 8, 30, "height", "" },
  { "tree", "branch-angle", 0.5, 1.2, "", "slenderness trunk" },
  { "tree", "leaf-size", 0.6, 1.5, "fullness", "light" },
  { "dungeon", "loops", 0, 1, "loops", "length" },
  { "dungeon", "largest-room", 6, 20, "openness room-share", "" },
  { "dungeon", "enemies", 0.1, 0.9, "danger", "" },
  { "dungeon", "goal-distance", 0.2, 1, "length linearity", "" },
  { "arena", "rocks", 0, 12, "choke-points", "" },
};

static void
assert_rises (const LwMaker *maker, const char *names, const double *from, const double *to)
{
  g_auto (GStrv) list = g_strsplit (names, " ", 0);
  for (GStrv name = list; *name; name++)
    {
      guint m = metric_called (maker, *name);
      g_test_message ("%s: %.3f to %.3f", *name, from[m], to[m]);
      g_assert_cmpfloat (to[m], >, from[m] + 0.04);
    }
}

static void
check_effects (const LwSubject *subject)
{
  for (guint n = 0; n < G_N_ELEMENTS (effects); n++)
    {
      double ends[2][LW_MOST_METRICS];
      if (!g_str_equal (effects[n].maker, subject->maker->name))
        continue;
      for (int end = 0; end < 2; end++)
        {
          g_auto (LwRecipe) recipe = { 0 };
          lw_recipe_copy (&recipe, &subject->recipe);
          lw_set (&recipe.settings, effects[n].knob, end ? effects[n].to : effects[n].from);
          g_assert_true (lw_subject_measure (subject, &recipe, &job, ends[end]));
        }
      assert_rises (subject->maker, effects[n].raises, ends[0], ends[1]);
      assert_rises (subject->maker, effects[n].lowers, ends[1], ends[0]);
    }
}

/* The world is saved and read again, and all is made afresh from that. */
static void
check_adoption (const LwSubject *subject, const LwRecipe *recipe, const double *promised)
{
  g_autoptr (LwWorld) adopted = lw_subject_adopt (subject, recipe, subject->world);
  g_autofree char *text = lw_world_format (adopted);
  g_autoptr (LwWorld) world = world_from_text (text);
  g_autoptr (LwSubject) again = prepared (subject->maker, world, subject->id);
  double given[LW_MOST_METRICS];
  if (subject->maker == &lw_maker_arena)
    {
      const LwArena *arena = lw_plan_arena (((const LwSited *) again->prepared)->plan, again->id);
      g_assert_true (arena->is_stored);
      memcpy (given, arena->layout->aims, sizeof arena->layout->aims);
    }
  else
    g_assert_true (lw_subject_measure (again, &again->recipe, &job, given));
  for (guint m = 0; m < subject->metric_count; m++)
    g_assert_cmpfloat_with_epsilon (given[m], promised[m], 1e-3);
}

static void
test_maker (gconstpointer maker)
{
  g_autoptr (LwSubject) subject = prepared (maker, NULL, NULL);
  for (guint n = 0; n < (g_getenv ("LANDWRIGHT_SOAK") ? 20 : 1); n++)
    {
      g_auto (LwRecipe) recipe = { 0 };
      draw_recipe (subject, n, &recipe);
      /* The maker's own figures, before anything has clamped them. */
      double first[LW_MOST_METRICS] = { 0 }, second[LW_MOST_METRICS];
      g_assert_true (subject->maker->measure (subject, &recipe, &job, first));
      g_assert_true (lw_subject_measure (subject, &recipe, &job, second));
      for (guint m = 0; m < subject->metric_count; m++)
        g_assert_true (first[m] >= 0 && first[m] <= 1 && first[m] == second[m]);
      if (subject->world)
        check_adoption (subject, &recipe, first);
    }
  cairo_surface_t *picture = lw_paint_sample (subject, &subject->recipe, 40, &job);
  g_assert_cmpint (
      MAX (cairo_image_surface_get_width (picture), cairo_image_surface_get_height (picture)), ==,
      40);
  cairo_surface_destroy (picture);
  check_effects (subject);
}

/* Makes each random sample both roughly and in full. It reports the correlation and the bias of
 * each metric, and holds those that are named to a standard. */
static void
check_tracking (const LwSubject *subject, guint count, const char *held, double least, double bias)
{
  g_autoptr (LwCache) cache = lw_cache_new (1 << 26);
  g_auto (GStrv) names = g_strsplit (held, " ", 0);
  struct
  {
    double x, y, xx, yy, xy;
  } means[LW_MOST_METRICS] = { { 0 } };
  for (guint n = 0; n < count; n++)
    {
      g_auto (LwRecipe) recipe = { 0 };
      draw_recipe (subject, n, &recipe);
      g_autoptr (LwWorld) world = lw_subject_adopt (subject, &recipe, subject->world);
      g_autoptr (LwPlan) plan = lw_generate (world, FALSE, &job, cache);
      double rough[LW_MOST_METRICS], full[LW_MOST_METRICS];
      g_assert_true (lw_subject_measure (subject, &recipe, &job, rough));
      lw_rough_measure_plan (subject, plan, full);
      for (guint m = 0; m < subject->metric_count; m++)
        {
          means[m].x += rough[m] / count;
          means[m].y += full[m] / count;
          means[m].xx += rough[m] * rough[m] / count;
          means[m].yy += full[m] * full[m] / count;
          means[m].xy += rough[m] * full[m] / count;
        }
    }
  for (guint m = 0; m < subject->metric_count; m++)
    {
      double x = means[m].x, y = means[m].y;
      double correlation =
          (means[m].xy - x * y) / sqrt ((means[m].xx - x * x) * (means[m].yy - y * y));
      g_test_message ("%s %s: correlation %.3f, bias %+.3f, error %.3f", subject->maker->name,
                      subject->maker->metrics[m].name, correlation, x - y,
                      sqrt (fabs (means[m].xx - 2 * means[m].xy + means[m].yy)));
      if (g_strv_contains ((const char *const *) names, subject->maker->metrics[m].name))
        g_assert_true (correlation > least && fabs (x - y) < bias);
    }
}

#define SLOPES "ruggedness buildable-share walkable-share relief"

static void
test_small_range_tracks (void)
{
  g_autoptr (LwWorld) world =
      world_of ("width='2048' height='2048' base='land'",
                "<mountains id='m' width='1300' peak='260' points='800,900 1250,1100'/>");
  g_autoptr (LwSubject) subject = prepared (&lw_maker_mountains, world, NULL);
  check_tracking (subject, 5, SLOPES, 0.9, 0.06);
}

static void
test_stock_tracks (gconstpointer maker)
{
  g_autoptr (LwSubject) subject = prepared (maker, NULL, NULL);
  check_tracking (subject, 24,
                  SLOPES " coast-complexity straying land-share beach-share river-density moisture",
                  0.85, 0.06);
}

static void
test_plots_stand_for_the_forest (void)
{
  g_autoptr (LwSubject) subject = prepared (&lw_maker_forest, NULL, NULL);
  const LwPlan *plan = ((const LwSited *) subject->prepared)->plan;
  double plots[LW_MOST_METRICS], whole[LW_FOREST_MEASURES];
  g_assert_true (lw_subject_measure (subject, &subject->recipe, &job, plots));
  lw_measure_forest (plan, plan->woods->forests->pdata[0], G_MAXUINT, whole);
  for (int m = 0; m < LW_FOREST_MEASURES; m++)
    g_assert_cmpfloat_with_epsilon (plots[m], whole[m], 0.05);
}

/* The forest and the far town are left out of the world that a town is sampled in. */
static void
test_sampled_town_is_the_worlds_own (void)
{
  g_autoptr (LwWorld) world = world_of (
      "width='1024' height='1024' base='land'",
      "<city id='near' points='100,100 400,100 400,400 100,400'/>"
      "<city id='over' points='330,330 500,330 500,500 330,500'/>"
      "<city id='far' points='750,750 950,750 950,950 750,950'/>"
      "<road id='road' points='50,200 900,850'/><forest id='wood' points='0,0 300,0 0,300'/>");
  g_autoptr (LwSubject) subject = prepared (&lw_maker_town, world, "near");
  g_auto (LwRecipe) recipe = { 0 };
  draw_recipe (subject, 0, &recipe);
  g_autoptr (LwWorld) adopted = lw_subject_adopt (subject, &recipe, world);
  g_autoptr (LwPlan) whole = generate (adopted);
  g_autoptr (LwPlan) sample = lw_sited_plan (subject, &recipe, &job);
  g_assert_cmpuint (sample->towns->len, ==, 2);
  const LwTown *a = sample->towns->pdata[0], *b = whole->towns->pdata[1];
  g_assert_cmpuint (a->buildings->len, >, 20);
  g_assert_cmpuint (a->buildings->len, ==, b->buildings->len);
  for (guint n = 0; n < a->buildings->len; n++)
    g_assert_cmpuint (g_array_index (a->buildings, LwBuilding, n).hash, ==,
                      g_array_index (b->buildings, LwBuilding, n).hash);
}

static void
test_terrain_changes_only_what_was_turned (void)
{
  g_autoptr (LwWorld) world = world_of (
      SEA_WORLD, ISLAND "<mountains id='high' peak='414' age='0.2' points='1000,1000'/>"
                        "<mountains id='low' peak='114' width='500' points='2000,2000'/>");
  g_autoptr (LwSubject) subject = lw_subject_new (&lw_maker_terrain, world, NULL, NULL);
  g_auto (LwRecipe) recipe = { 0 };
  lw_recipe_copy (&recipe, &subject->recipe);
  lw_set (&recipe.settings, "peak", 814);
  lw_set (&recipe.settings, "age", 0.5);
  g_autoptr (LwWorld) higher = lw_subject_adopt (subject, &recipe, world);
  const LwSettings *low = &lw_world_find (higher, "low", NULL)->settings;
  g_assert_cmpfloat (lw_get (low, "peak"), ==, 214);
  g_assert_cmpfloat (lw_get (low, "width"), ==, 500);
  g_assert_cmpfloat (lw_get (low, "age"), ==, 0.7);
  g_assert_true (lw_world_find (higher, "isle", NULL) == lw_world_find (world, "isle", NULL));

  g_autoptr (LwWorld) back = lw_subject_adopt (subject, &subject->recipe, higher);
  for (const char *const *id = (const char *const[]){ "high", "low", NULL }; *id; id++)
    g_assert_cmpuint (lw_feature_hash (lw_world_find (back, *id, NULL)), ==,
                      lw_feature_hash (lw_world_find (world, *id, NULL)));
}

static void
test_awkward_subjects_are_explained (void)
{
  static const char *const cases[][3] = {
    { "town", "<city id='x' points='100,100 300,100 300,300'/>", "no dry land" },
    { "forest", "<forest id='x' points='9000,100 9300,100 9300,300'/>", "outside the world" },
    { "mountains", "<mountains id='x' points='-50000,100'/>", "outside the world" },
    { "mountains", "<mountains id='x' points='200,200'/>", "no land" },
    { "terrain", "", "no land" },
    { "tree", "</layer><species id='x'>start -> [ F</species><layer kind='play'>", "not closed" },
  };
  for (guint n = 0; n < G_N_ELEMENTS (cases); n++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (LwWorld) world = world_of ("width='512' height='512'", cases[n][1]);
      g_autoptr (LwSubject) subject =
          lw_subject_new (lw_maker_find (cases[n][0], NULL), world, "x", &error);
      g_assert_no_error (error);
      g_assert_false (lw_subject_prepare (subject, &job, &error));
      g_assert_nonnull (strstr (error->message, cases[n][2]));
    }
}

/* A random world has features in the sea, over its edges and on top of each other. */
static void
check_any_land_is_measured_or_explained (GRand *random)
{
  g_autoptr (LwWorld) world = random_world (random);
  for (const LwMaker *const *maker = lw_makers; *maker; maker++)
    {
      if (!(*maker)->kind
          || ((*maker)->prepare != lw_rough_prepare && !g_getenv ("LANDWRIGHT_SOAK")))
        continue;
      g_autoptr (GPtrArray) features = lw_world_collect (world, (*maker)->kind);
      if (features->len == 0)
        continue;
      g_autoptr (GError) error = NULL;
      g_autoptr (LwSubject) subject =
          lw_subject_new (*maker, world, ((const LwFeature *) features->pdata[0])->id, NULL);
      if (!lw_subject_prepare (subject, &job, &error))
        {
          g_assert_nonnull (strstr (error->message, "move it"));
          continue;
        }
      g_auto (LwRecipe) recipe = { 0 };
      double metrics[LW_MOST_METRICS] = { 0 };
      draw_recipe (subject, 0, &recipe);
      (*maker)->measure (subject, &recipe, &job, metrics);
      for (guint m = 0; m < subject->metric_count; m++)
        g_assert_true (metrics[m] >= 0 && metrics[m] <= 1);
    }
}

static void
check_mutants_grow_and_keep_comments (GRand *random)
{
  const GPtrArray *all = lw_built_in_species ();
  const LwSpecies *species = all->pdata[g_rand_int_range (random, 0, (int) all->len)];
  g_autofree char *comment = g_strndup (species->rules, strcspn (species->rules, "\n") + 1);
  g_autofree char *rules = g_strconcat (species->rules, " # 12 [ F(3) ]", NULL);
  guint changes = 0;
  for (int n = 0; n < 20; n++)
    {
      g_autofree char *parent = rules;
      rules = lw_rules_mutate (parent, 30, 0, g_rand_int (random));
      changes += !g_str_equal (parent, rules);
      g_assert_true (g_str_has_prefix (rules, comment)
                     && g_str_has_suffix (rules, " # 12 [ F(3) ]"));
    }
  g_autoptr (LwModel) model = lw_model_new (rules, 30);
  g_assert_null (model->fault);
  g_assert_cmpuint (changes, >=, 18);
  g_assert_cmpuint (model->skeletons[0]->leaves->len, >=, 250);
  g_assert_cmpuint (model->skeletons[0]->leaves->len + model->skeletons[0]->branches->len, <=,
                    7000);
}

static void
test_scaling_rules_touches_only_those_commands (void)
{
  g_autofree char *rules = lw_rules_scale (
      "start -> A2(40) # pitch(9)\nA2(a) -> pitch(a) F(3) turn(-20 + 0.5 * a) roll(7)",
      1 << LW_DO_PITCH | 1 << LW_DO_TURN, 1.5);
  g_assert_cmpstr (
      rules, ==,
      "start -> A2(40) # pitch(9)\nA2(a) -> pitch(1.5 * a) F(3) turn(-30 + 0.75 * a) roll(7)");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (const LwMaker *const *maker = lw_makers; *maker; maker++)
    {
      g_autofree char *path =
          g_strconcat ("/metrics/repeat-adopt-and-respond/", (*maker)->name, NULL);
      g_autofree char *soak = g_strconcat ("/metrics/stock-tracks/", (*maker)->name, NULL);
      g_test_add_data_func (path, *maker, test_maker);
      if ((*maker)->measure == lw_rough_measure && g_getenv ("LANDWRIGHT_SOAK"))
        g_test_add_data_func (soak, *maker, test_stock_tracks);
    }
  g_test_add_func ("/metrics/small-range-tracks", test_small_range_tracks);
  g_test_add_func ("/metrics/sampled-town-is-the-worlds-own", test_sampled_town_is_the_worlds_own);
  g_test_add_func ("/metrics/plots-stand-for-the-forest", test_plots_stand_for_the_forest);
  g_test_add_func ("/metrics/terrain-changes-only-what-was-turned",
                   test_terrain_changes_only_what_was_turned);
  g_test_add_func ("/metrics/awkward-subjects-are-explained", test_awkward_subjects_are_explained);
  g_test_add_func ("/metrics/scaling-rules-touches-only-those-commands",
                   test_scaling_rules_touches_only_those_commands);
  add_property ("/metrics/any-land-is-measured-or-explained", 2, 30,
                check_any_land_is_measured_or_explained);
  add_property ("/metrics/mutants-grow-and-keep-comments", 2, 60,
                check_mutants_grow_and_keep_comments);
  return g_test_run ();
}
