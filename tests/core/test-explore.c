/* The cave's metrics, and exploring and tuning: on caves, and on a toy whose answers are known. */
#include "agents/dungeons/dice.h"
#include "agents/dungeons/methods/automaton.h"
#include "agents/dungeons/squares.h"
#include "agents/explore/influence.h"
#include "agents/explore/makers/cave.h"
#include "agents/explore/makers/makers.h"
#include "agents/explore/tuning.h"
#include "formats/plots/histogram.h"
#include "tests/core/fixtures.h"

#ifdef __SANITIZE_ADDRESS__
#define TARGETS 2
#else
#define TARGETS 20
#endif

static const LwJob job = { 1 };

/* Fontconfig keeps its configuration in a form that LeakSanitizer cannot follow. */
const char *__lsan_default_suppressions (void);
const char *
__lsan_default_suppressions (void)
{
  return "leak:libfontconfig";
}

/* Rows have spaces between them. */
static void
assert_metrics (const char *picture, const double expected[LW_CAVE_METRICS])
{
  g_auto (GStrv) rows = g_strsplit (picture, " ", -1);
  LwCave cave = { (int) strlen (rows[0]), (int) g_strv_length (rows) };
  for (int y = 0; y < cave.rows; y++)
    for (int x = 0; x < cave.columns; x++)
      cave.floor[y] |= (guint64) (rows[y][x] == '.') << x;
  double metrics[LW_CAVE_METRICS];
  lw_cave_measure (&cave, metrics);
  for (int i = 0; i < LW_CAVE_METRICS; i++)
    g_assert_cmpfloat_with_epsilon (metrics[i], expected[i], 1e-12);
}

/* The figures are connectedness, density, openness, jaggedness and wall distribution. */
static void
test_metrics_match_grids_worked_by_hand (void)
{
  assert_metrics ("### ### ###", (double[]){ 0, 1, 0, 0, 0 });
  /* The rock outside touches all but the middle four. */
  assert_metrics (".... .... .... ....", (double[]){ 1, 0, 4 / 16.0, 0, 12 / 16.0 });
  /* Tiles that meet at a corner are not connected. */
  assert_metrics (".#. #.# .#.", (double[]){ 1 / 5.0, 4 / 9.0, 0, 1, 5 / 9.0 });
  /* A ring: its four sides are jagged, and its four corners are not. */
  assert_metrics ("... .#. ...", (double[]){ 1, 1 / 9.0, 0, 4 / 8.0, 8 / 9.0 });
  /* Rock at a corner touches too: one of the middle four is not open. */
  assert_metrics ("#... .... .... ....", (double[]){ 1, 1 / 16.0, 3 / 15.0, 0, 12 / 16.0 });
  /* A room of 9 with one open tile, a jagged passage of 2 from it, and a jagged pocket of 2. */
  assert_metrics ("...#### "
                  ".....#. "
                  "...###.",
                  (double[]){ 11 / 13.0, 8 / 21.0, 1 / 13.0, 4 / 13.0, 12 / 21.0 });
  /* Three arms that are one area only by the last row. Its middle has floor above, so 8 are jagged:
   * the arms' 6, and the 2 between them. */
  assert_metrics (".#.#. "
                  ".#.#. "
                  ".....",
                  (double[]){ 1, 4 / 15.0, 0, 8 / 11.0, 11 / 15.0 });
}

static gboolean
is_rock (const guint8 *cells, LwRect grid, int x, int y)
{
  return !lw_rect_has (grid, (LwSquare){ x, y }) || cells[y * grid.width + x] == LW_TILE_SOLID;
}

static int
rock_round (const guint8 *cells, LwRect grid, LwSquare at)
{
  int rock = 0;
  for (int i = 0; i < 9; i++)
    rock += i != 4 && is_rock (cells, grid, at.x + i % 3 - 1, at.y + i / 3 - 1);
  return rock;
}

static void
run_tile_by_tile (const LwAutomaton *automaton, LwHash seed, guint8 *cells, LwRect grid,
                  LwRect rect)
{
  LW_FOR_SQUARES (at, rect)
    cells[at.y * grid.width + at.x] =
        lw_chance_at (seed, at) < automaton->initial_chance ? LW_TILE_SOLID : LW_TILE_FLOOR;
  for (int i = 0; i < automaton->iterations; i++)
    {
      g_autofree guint8 *before = g_memdup2 (cells, lw_rect_area (grid));
      LW_FOR_SQUARES (at, rect)
        {
          int rock = rock_round (before, grid, at);
          gboolean is = is_rock (before, grid, at.x, at.y) ? rock >= automaton->death_limit
                                                           : rock > automaton->birth_limit;
          cells[at.y * grid.width + at.x] = is ? LW_TILE_SOLID : LW_TILE_FLOOR;
        }
    }
}

static void
check_automaton (GRand *random)
{
  LwAutomaton automaton = { g_rand_double (random) };
  automaton.iterations = g_rand_int_range (random, 0, 4);
  automaton.birth_limit = g_rand_int_range (random, 0, 9);
  automaton.death_limit = g_rand_int_range (random, 0, 9);
  LwRect grid = { 0, 0, 140, 12 }, rect = { g_rand_int_range (random, 0, 3), 1, 0, 11 };
  rect.width = 64 * g_rand_int_range (random, 1, 3); /* about the ends of words */
  rect.width += g_rand_int_range (random, -4, 3);
  guint8 cells[140 * 12], expected[140 * 12];
  for (gsize i = 0; i < sizeof cells; i++)
    cells[i] = expected[i] = g_rand_int_range (random, 0, 3);
  lw_automaton_run (&automaton, 5, cells, grid.width, grid.height, rect);
  run_tile_by_tile (&automaton, 5, expected, grid, rect);
  g_assert_cmpmem (cells, sizeof cells, expected, sizeof expected);
}

/* Fills an area with rock, and returns its size. */
static int
flood (guint8 *cells, LwRect grid, LwSquare from)
{
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (LwSquare));
  int area = 0;
  for (g_array_append_val (stack, from); stack->len > 0;)
    {
      LwSquare at = g_array_index (stack, LwSquare, stack->len - 1);
      g_array_set_size (stack, stack->len - 1);
      if (is_rock (cells, grid, at.x, at.y))
        continue;
      cells[at.y * grid.width + at.x] = LW_TILE_SOLID;
      area++;
      for (int heading = 0; heading < 4; heading++)
        g_array_append_vals (stack, (LwSquare[]){ lw_square_step (at, heading, 1) }, 1);
    }
  return area;
}

static void
check_caves_tile_by_tile (GRand *random)
{
  g_autoptr (LwSubject) cave = lw_subject_new (&lw_maker_cave, NULL, NULL, NULL);
  LwSampling sampling = { g_rand_int (random), lw_subject_usual_knobs (cave) };
  g_auto (LwRecipe) recipe = { 0 };
  LwSample sample;
  lw_sampling_recipe (cave, sampling, 3, &recipe);
  lw_explore (cave, sampling, 3, 1, &job, &sample);

  LwRect grid = { 0, 0, 50, 50 };
  LwAutomaton automaton = lw_automaton_read (&recipe.settings);
  guint8 cells[2500];
  double empty = 0, open = 0, jagged = 0, largest = 0;
  run_tile_by_tile (&automaton, lw_hash (0, recipe.seed), cells, grid, grid);
  LW_FOR_SQUARES (at, grid)
    if (!is_rock (cells, grid, at.x, at.y))
      {
        empty++;
        open += rock_round (cells, grid, at) == 0;
        jagged +=
            (is_rock (cells, grid, at.x - 1, at.y) && is_rock (cells, grid, at.x + 1, at.y))
            || (is_rock (cells, grid, at.x, at.y - 1) && is_rock (cells, grid, at.x, at.y + 1));
      }
  LW_FOR_SQUARES (at, grid)
    largest = lw_max (largest, flood (cells, grid, at));
  double expected[] = { largest / lw_max (empty, 1), 1 - empty / 2500, open / lw_max (empty, 1),
                        jagged / lw_max (empty, 1), (empty - open) / 2500 };
  for (int i = 0; i < LW_CAVE_METRICS; i++)
    g_assert_cmpfloat_with_epsilon (sample.metrics[i], expected[i], 1e-12);
}

/* The toy. `rise` follows "up" and `fall` opposes it, `hump` is highest in the middle of "bend",
 * `luck` follows the seed alone, and `length` is that of the text. It makes nothing while "broken".
 */
enum
{
  UP,
  BEND,
  IDLE,
  MODE,
  EXTRA,
  BROKEN
};
enum
{
  RISE,
  FALL,
  HUMP,
  LUCK,
  BONUS,
  LENGTH
};

static gboolean
measure_toy (const LwSubject *subject, const LwRecipe *recipe, const LwJob *on, double *metrics)
{
  double up = lw_get (&recipe->settings, "up"), bend = lw_get (&recipe->settings, "bend") / 100;
  metrics[LUCK] = lw_random (recipe->seed, 0);
  metrics[RISE] = 0.1 + 0.6 * (isnan (up) ? 0.5 : up) + 0.02 * metrics[LUCK];
  metrics[FALL] = 1 - metrics[RISE];
  metrics[HUMP] = 4 * bend * (1 - bend);
  metrics[BONUS] = lw_get_int (&recipe->settings, "mode") == 2
                       ? 0.2 + 0.8 * lw_get (&recipe->settings, "extra")
                       : 0;
  metrics[LENGTH] = (double) strlen (recipe->text) / 20;
  return !lw_get_int (&recipe->settings, "broken");
}

static void
fit_toy (LwSubject *subject)
{
  if (!subject->recipe.text)
    subject->recipe.text = g_strdup ("a");
}

static char *
mutate_toy (const LwSubject *subject, const LwRecipe *recipe, LwHash chance)
{
  gsize length = strlen (recipe->text);
  return g_strnfill (lw_random (chance, 0) < 0.5 ? length + 1 : MAX (length, 1) - 1, 'a');
}

static LwSubject *
toy_new (void)
{
  static const LwChoice modes[] = { { "plain" }, { "other" }, { "rich" }, { 0 } };
  static const LwParam params[] = {
    { "up", "", LW_NUMBER, -1000, 1000, LW_AUTOMATIC, .usual = 0.5 },
    { "bend", "", LW_INTEGER, 0, 100, 20 },
    { "idle", "", LW_NUMBER, 0, 1, 0.5 },
    { "mode", "", LW_CHOICE, .choices = modes },
    { "extra", "", LW_NUMBER, 0, 1, 0, .when = "mode", .when_choices = 1 << 2 },
    { "broken", "", LW_SWITCH },
    { 0 },
  };
  static const LwKnob knobs[] = { { "up", 0, 1 }, { "bend" },  { "idle" },
                                  { "mode" },     { "extra" }, { "broken", .on_request = TRUE },
                                  { 0 } };
  static const LwMetric metrics[] = { { "rise", "Rise" },
                                      { "fall", "Fall" },
                                      { "hump", "Hump" },
                                      { "luck", "Luck" },
                                      { "bonus", "Bonus" },
                                      { "length", "Length" },
                                      { 0 } };
  static const LwMaker toy = { "toy",          .params = params,
                               .knobs = knobs, .metrics = metrics,
                               .cost = 0.002,  .measure = measure_toy,
                               .fit = fit_toy, .mutate = mutate_toy };
  return lw_subject_new (&toy, NULL, NULL, NULL);
}

static void
test_batches_and_threads_change_nothing (void)
{
  g_autoptr (LwSubject) cave = lw_subject_new (&lw_maker_cave, NULL, NULL, NULL);
  LwSampling sampling = { 4, lw_subject_usual_knobs (cave) };
  LwSample whole[60] = { 0 }, parts[60] = { 0 };
  g_assert_true (lw_explore (cave, sampling, 0, 60, &job, whole));
  lw_explore (cave, sampling, 17, 43, &(LwJob){ 5 }, parts + 17);
  lw_explore (cave, sampling, 0, 17, &(LwJob){ 2 }, parts);
  for (int i = 0; i < 60; i++)
    g_assert_cmpmem (whole[i].metrics, sizeof whole[i].metrics, parts[i].metrics,
                     sizeof parts[i].metrics);
}

static void
test_random_parameters_fill_their_ranges (void)
{
  g_autoptr (LwSubject) toy = toy_new ();
  LwSpread up = { 0 };
  int modes[3] = { 0 };
  for (guint i = 0; i < 900; i++)
    {
      g_auto (LwRecipe) recipe = { 0 };
      lw_sampling_recipe (toy, (LwSampling){ 1, lw_subject_usual_knobs (toy) }, i, &recipe);
      lw_spread_add (&up, lw_get (&recipe.settings, "up"));
      modes[lw_get_int (&recipe.settings, "mode")]++;
      g_assert_false (recipe.settings.values[BROKEN].given);
      g_assert_true (lw_get_int (&recipe.settings, "mode") == 2
                     || !recipe.settings.values[EXTRA].given);
    }
  g_assert_cmpfloat_with_epsilon (up.mean, 0.5, 0.03);
  g_assert_cmpfloat_with_epsilon (lw_spread_deviation (&up), sqrt (1 / 12.0), 0.02);
  for (int i = 0; i < 3; i++)
    g_assert_cmpfloat_with_epsilon (modes[i], 300, 45);
}

static LwHistogram *
small_histogram (void)
{
  const LwSample samples[] = { { TRUE, { 0.87995, 0.29 } },
                               { FALSE, { 0.5, 0.5 } },
                               { TRUE, { 1, 0 } },
                               { TRUE, { 0.87, 0.295 } } };
  LwHistogram *histogram = lw_histogram_new (0, 1);
  lw_histogram_add (histogram, samples, 2);
  lw_histogram_add (histogram, samples + 2, 2);
  return histogram;
}

static void
test_histogram_counts_hundredths (void)
{
  g_autofree LwHistogram *histogram = small_histogram ();
  g_assert_cmpuint (histogram->counts[29][87], ==, 2);
  g_assert_cmpuint (histogram->counts[0][99], ==, 1);
  g_assert_cmpuint (histogram->counts[50][50], ==, 0);
  g_assert_cmpuint (histogram->examples[0][99], ==, 2);
  g_assert_cmpuint (histogram->most, ==, 2);
  g_assert_cmpfloat_with_epsilon (histogram->spreads[1].mean, 0.195, 1e-12);
  g_assert_cmpfloat_with_epsilon (lw_spread_deviation (&histogram->spreads[1]), sqrt (0.028525),
                                  1e-12);
}

static void
test_pointer_finds_what_is_drawn_under_it (void)
{
  g_autofree LwHistogram *histogram = small_histogram ();
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  LwPen pen = { context, 0, 0, 0, 1 };
  LwBox room = { 10, 20, 450, 400 };
  for (int close_up = FALSE; close_up <= TRUE; close_up++)
    {
      LwRangePlot plot = { &lw_maker_cave, 0, 1, NULL, histogram, close_up };
      LwAxes axes = lw_range_plot_lay_out (&plot, &pen, room);
      cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 450, 400);
      cairo_t *cr = cairo_create (image);
      lw_range_plot_draw (&plot, &pen, room, cr);
      cairo_destroy (cr);
      const guint32 *pixels = (guint32 *) cairo_image_surface_get_data (image);
      int painted = 0;
      for (int i = 0; i < 450 * 400; i++)
        {
          LwBin bin, picked = { -1, -1 };
          int row = i / 450;
          LwVec pixel = { i % 450 + 0.5, row + 0.5 };
          if (!lw_range_plot_bin_at (&axes, pixel, &bin))
            continue;
          gboolean has_samples = histogram->counts[bin.y][bin.x] > 0;
          g_assert_cmpint (pixels[i] >> 24 == 0xff, ==, has_samples);
          painted += has_samples;
          if (has_samples)
            g_assert_true (lw_range_plot_pick (&plot, &axes, pixel, &picked) == histogram
                           && picked.x == bin.x && picked.y == bin.y);
        }
      g_assert_cmpint (painted, >, close_up ? 100 : 10);
      g_assert_null (lw_range_plot_pick (&plot, &axes, lw_box_centre (axes.area), &(LwBin){ 0 }));
      cairo_surface_destroy (image);
    }
  g_object_unref (context);
}

static void
test_influences_have_their_directions (void)
{
  static const LwDirection expected[LW_MOST_KNOBS][LW_MOST_METRICS] = {
    [UP] = { [RISE] = LW_RAISES, [FALL] = LW_LOWERS },
    [BEND] = { [HUMP] = LW_CHANGES },
    [MODE] = { [BONUS] = LW_CHANGES },
  };
  g_autoptr (LwSubject) toy = toy_new ();
  for (guint knob = 0; knob < toy->knob_count; knob++)
    {
      LwInfluence found[LW_MOST_METRICS];
      g_assert_true (lw_find_influences (toy, knob, &job, found));
      for (guint metric = 0; metric < toy->metric_count; metric++)
        g_assert_cmpint (found[metric].direction, ==, expected[knob][metric]);
      g_assert_cmpfloat_with_epsilon (found[RISE].swing, knob == UP ? 0.6 : 0, 1e-9);
    }
}

static LwTuned
tuned_for (const LwSubject *subject, const LwTuning *tuning, int threads)
{
  g_autoptr (GError) error = NULL;
  LwTuned tuned;
  lw_tune (subject, tuning, &(LwJob){ threads }, &tuned, &error);
  g_assert_no_error (error);
  return tuned;
}

static void
test_every_method_finds_known_settings (void)
{
  g_autoptr (LwSubject) toy = toy_new ();
  LwTuning tuning = { { { RISE, 0.56 }, { BONUS, 0.6 } },
                      2,
                      1 << UP | 1 << MODE | 1 << EXTRA | 1 << BROKEN,
                      .evaluations = 500 };
  for (; lw_tune_methods[tuning.method].name; tuning.method++)
    {
      g_auto (LwTuned) tuned = tuned_for (toy, &tuning, 1);
      g_auto (LwTuned) again = tuned_for (toy, &tuning, 3);
      double within = tuning.method == LW_TUNE_AUTO ? 0.01 : 0.08;
      g_assert_cmpfloat_with_epsilon (lw_get (&tuned.recipe.settings, "up"), 0.75, within);
      g_assert_cmpfloat_with_epsilon (lw_get (&tuned.recipe.settings, "extra"), 0.5, within);
      g_assert_cmpint (lw_get_int (&tuned.recipe.settings, "broken"), ==, FALSE);
      g_assert_false (tuned.recipe.settings.values[BEND].given);
      g_assert_cmpstr (tuned.recipe.text, ==, "a");
      g_assert_cmpint (tuned.verdict, ==, LW_TARGETS_MET);
      g_assert_cmpuint (tuned.evaluations, <=, tuning.evaluations);
      g_assert_cmpuint (tuned.evaluations, ==, again.evaluations);
      g_assert_cmpmem (tuned.means, sizeof tuned.means, again.means, sizeof again.means);
    }
}

static void
test_what_is_already_right_is_left_alone (void)
{
  g_autoptr (LwSubject) toy = toy_new ();
  LwTuning tuning = {
    { { RISE, 0.41 }, { HUMP, 0.64 } }, 2, lw_subject_usual_knobs (toy), .evaluations = 300
  };
  g_auto (LwTuned) tuned = tuned_for (toy, &tuning, 1);
  for (guint i = 0; i < tuned.recipe.settings.count; i++)
    g_assert_false (tuned.recipe.settings.values[i].given);
}

static void
test_only_what_matters_is_turned (void)
{
  g_autoptr (LwSubject) toy = toy_new ();
  LwTuning tuning = { { { BONUS, 0.9 } }, 1, lw_subject_usual_knobs (toy), .evaluations = 300 };
  g_auto (LwTuned) tuned = tuned_for (toy, &tuning, 1);
  g_assert_cmpfloat (tuned.fitness, >, 0.99);
  for (guint i = 0; i < tuned.recipe.settings.count; i++)
    g_assert_cmpint (tuned.recipe.settings.values[i].given, ==, i == MODE || i == EXTRA);
}

static void
test_text_evolves (void)
{
  g_autoptr (LwSubject) toy = toy_new ();
  LwTuning tuning = { { { LENGTH, 0.5 } }, 1, LW_VARY_TEXT, .evaluations = 300 };
  for (; lw_tune_methods[tuning.method].name; tuning.method++)
    {
      g_auto (LwTuned) tuned = tuned_for (toy, &tuning, 2);
      g_assert_cmpstr (tuned.recipe.text, ==,
                       tuning.method == LW_TUNE_RANDOM ? "aaaa" : "aaaaaaaaaa");
    }
}

static void
assert_verdict (LwTuning tuning, LwVerdict verdict, const char *words)
{
  g_autoptr (LwSubject) toy = toy_new ();
  tuning.varied = 1 << UP;
  g_auto (LwTuned) tuned = tuned_for (toy, &tuning, 1);
  g_autofree char *message = lw_tuned_explain (toy, &tuning, &tuned);
  g_assert_cmpint (tuned.verdict, ==, verdict);
  g_assert_nonnull (strstr (message, words));
}

static void
test_it_says_what_is_out_of_reach (void)
{
  assert_verdict ((LwTuning){ { { RISE, 0.9 } }, 1, .evaluations = G_MAXUINT },
                  LW_TARGETS_OUT_OF_REACH, "Rise of 0.90 is out of reach");
  assert_verdict ((LwTuning){ { { RISE, 0.7 }, { FALL, 0.7 } }, 2, .evaluations = G_MAXUINT },
                  LW_TARGETS_OUT_OF_REACH, "out of reach together");
  assert_verdict ((LwTuning){ { { RISE, 0.9 } }, 1, .evaluations = 1 }, LW_TARGETS_NOT_YET,
                  "A longer search");
}

typedef struct
{
  GCancellable *cancellable;
  guint evaluations;
  double fitness;
} Watch;

static void
cancel_after_a_while (const LwTuned *best, gpointer data)
{
  Watch *watch = data;
  g_assert_cmpuint (best->evaluations, >=, watch->evaluations);
  watch->evaluations = best->evaluations;
  watch->fitness = best->fitness;
  if (best->evaluations >= 30)
    g_cancellable_cancel (watch->cancellable);
}

/* No setting moves `luck`, so only seeds that the search never saw give another figure. */
static void
test_a_stopped_search_is_measured_afresh (void)
{
  g_autoptr (LwSubject) toy = toy_new ();
  for (int method = 0; lw_tune_methods[method].name; method++)
    {
      g_autoptr (GCancellable) stop = g_cancellable_new ();
      Watch watch = { stop };
      LwTuning tuning = { { { LUCK, 0 } },      1,     1 << UP, method, G_MAXUINT, 0, stop,
                          cancel_after_a_while, &watch };
      g_auto (LwTuned) tuned = tuned_for (toy, &tuning, 1);
      g_assert_cmpuint (tuned.evaluations, ==, watch.evaluations);
      g_assert_cmpfloat (tuned.fitness, !=, watch.fitness);
      g_assert_cmpfloat_with_epsilon (tuned.fitness, 0.5, 0.03);

      /* One that is stopped before it begins still has something to show. */
      tuning.report = NULL;
      g_auto (LwTuned) first = tuned_for (toy, &tuning, 1);
      g_assert_cmpuint (first.fresh_seeds, >, 0);

      g_autoptr (GError) error = NULL;
      g_auto (LwTuned) none = { 0 };
      g_assert_false (lw_tune (toy, &tuning, &(LwJob){ 1, stop }, &none, &error));
      g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
}

static void
test_settings_that_make_nothing_are_an_error (void)
{
  g_autoptr (LwSubject) toy = toy_new ();
  lw_set (&toy->recipe.settings, "broken", TRUE);
  toy->knobs[BROKEN].present = TRUE;
  LwTuning tuning = { { { RISE, 0.5 } }, 1, 1 << UP, .evaluations = 50 };
  for (; lw_tune_methods[tuning.method].name; tuning.method++)
    {
      g_autoptr (GError) error = NULL;
      g_auto (LwTuned) tuned = { 0 };
      g_assert_false (lw_tune (toy, &tuning, &job, &tuned, &error));
      g_assert_nonnull (strstr (error->message, "none of the settings"));
    }
}

/* CI allows a fifth of the usual budget. */
static void
check_reachable_targets (GRand *random)
{
  g_autoptr (LwSubject) cave = lw_subject_new (&lw_maker_cave, NULL, NULL, NULL);
  LwSampling settings = { g_rand_int (random), lw_subject_usual_knobs (cave) };
  int missed = 0;
  for (guint n = 0; n < TARGETS; n++)
    {
      g_auto (LwRecipe) recipe = { 0 };
      lw_sampling_recipe (cave, settings, n, &recipe);
      g_autoptr (LwSubject) there = lw_subject_new_with (cave, &recipe);
      LwSample samples[100];
      lw_explore (there, (LwSampling){ n }, 0, 100, &job, samples);
      LwTuning tuning = { .target_count = 4, .varied = settings.varied };
      tuning.evaluations =
          lw_tune_usual_evaluations (cave) / (g_getenv ("LANDWRIGHT_SOAK") ? 1 : 5);
      for (guint i = 0; i < 4 * 100; i++)
        {
          LwTarget *target = &tuning.targets[i % 4];
          target->metric = (n + i % 4) % LW_CAVE_METRICS;
          target->value += samples[i / 4].metrics[target->metric] / 100;
        }
      g_auto (LwTuned) tuned = tuned_for (cave, &tuning, 1);
      missed += tuned.fitness < 0.98;
    }
  g_assert_cmpint (missed, <=, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/cave/metrics-match-grids-worked-by-hand",
                   test_metrics_match_grids_worked_by_hand);
  add_property ("/cave/the-automaton-is-as-if-run-tile-by-tile", 60, 1000, check_automaton);
  add_property ("/cave/samples-are-as-if-measured-tile-by-tile", 60, 1000,
                check_caves_tile_by_tile);
  g_test_add_func ("/explore/batches-and-threads-change-nothing",
                   test_batches_and_threads_change_nothing);
  g_test_add_func ("/explore/random-parameters-fill-their-ranges",
                   test_random_parameters_fill_their_ranges);
  g_test_add_func ("/explore/a-histogram-counts-hundredths", test_histogram_counts_hundredths);
  g_test_add_func ("/explore/the-pointer-finds-what-is-drawn-under-it",
                   test_pointer_finds_what_is_drawn_under_it);
  g_test_add_func ("/explore/influences-have-their-directions",
                   test_influences_have_their_directions);
  g_test_add_func ("/tune/every-method-finds-known-settings",
                   test_every_method_finds_known_settings);
  g_test_add_func ("/tune/what-is-already-right-is-left-alone",
                   test_what_is_already_right_is_left_alone);
  g_test_add_func ("/tune/only-what-matters-is-turned", test_only_what_matters_is_turned);
  g_test_add_func ("/tune/text-evolves", test_text_evolves);
  g_test_add_func ("/tune/it-says-what-is-out-of-reach", test_it_says_what_is_out_of_reach);
  g_test_add_func ("/tune/a-stopped-search-is-measured-afresh",
                   test_a_stopped_search_is_measured_afresh);
  g_test_add_func ("/tune/settings-that-make-nothing-are-an-error",
                   test_settings_that_make_nothing_are_an_error);
  add_property ("/tune/19-of-20-reachable-targets-are-met", 1, 10, check_reachable_targets);
  return g_test_run ();
}
