/* The names on the map, judged where possible by the pixels that they paint. */
#include "agents/built.h"
#include "formats/map/labels/labels.h"
#include "tests/core/fixtures.h"

#define BORDER 40 /* pixels looked at beyond a sheet */

/* Fontconfig keeps its configuration in a form that LeakSanitizer cannot follow. */
const char *__lsan_default_suppressions (void);
const char *
__lsan_default_suppressions (void)
{
  return "leak:libfontconfig";
}

static const char *const some_names[] = {
  "Ay",
  "Harrowmouth",
  "The Long and Winding Water",
  "Ærøskøbing",
  "Великая река",
  "نهر النيل",
  "הירדן",
  "白川の流れ",
  "<b>R&amp;D",
  "two\nlines",
  " ",
  "Z̴̢̛͓á̈̊l̨g̃ǭ",
};

static GPtrArray *
labels_of (const LwPlan *plan, double scale)
{
  return lw_labels_place (plan, (LwSheet){ lw_world_box (plan->world), { scale, scale } });
}

static const LwLabel *
find_label (const GPtrArray *labels, const char *source)
{
  LW_FOR_EACH (const LwLabel, label, labels)
    if (g_str_equal (label->source, source))
      return label;
  return NULL;
}

static LwLetterPlace
place_of (const LwLabel *label, guint index)
{
  return g_array_index (label->places, LwLetterPlace, index);
}

/* In metres, for a sheet of the whole world. */
static LwVec
letter_at (const LwPlan *plan, double scale, const LwLabel *label, guint index)
{
  return lw_sheet_place (&(LwSheet){ lw_world_box (plan->world), { scale, scale } },
                         place_of (label, index).at);
}

static void
check_apart_and_whole (const GPtrArray *labels, int size)
{
  int side = size + 2 * BORDER;
  g_autofree guint8 *inked = g_new0 (guint8, (gsize) side * side);
  LW_FOR_EACH (const LwLabel, label, labels)
    {
      cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, side, side);
      cairo_t *cr = cairo_create (surface);
      cairo_translate (cr, BORDER, BORDER);
      lw_label_paint (label, cr);
      cairo_destroy (cr);
      const guint8 *pixels = cairo_image_surface_get_data (surface);
      int stride = cairo_image_surface_get_stride (surface), count = 0;
      for (int y = 0; y < side; y++)
        for (int x = 0; x < side; x++)
          if (pixels[y * stride + x])
            {
              LwVec at = { x - BORDER + 0.5, y - BORDER + 0.5 };
              g_assert_false (inked[y * side + x]);
              g_assert_true (lw_box_holds ((LwBox){ 0, 0, size, size }, at));
              g_assert_true (lw_box_holds (lw_box_grow (label->box, 1), at));
              inked[y * side + x] = TRUE;
              count++;
            }
      g_assert_cmpint (count, >, 0);
      cairo_surface_destroy (surface);
      for (guint i = 0; i < label->places->len; i++)
        g_assert_cmpfloat (place_of (label, i).along.x, >, -0.25);
    }
}

static void
test_names_never_collide (GRand *random)
{
  g_autoptr (LwWorld) world = random_world (random);
  LwBox box = lw_world_box (world);
  for (int i = 0; i < 12; i++)
    lw_world_add_feature (
        world, 0, random_feature (random, i % 2 ? &lw_kind_forest : &lw_kind_district, box));
  g_autoptr (LwWorld) named = lw_world_copy (world);
  LW_FOR_EACH (const LwLayer, layer, world->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      lw_set_text (&lw_world_edit_feature (named, feature->id)->settings, "name",
                   some_names[g_rand_int_range (random, 0, G_N_ELEMENTS (some_names))]);
  g_autoptr (LwPlan) plan = generate (named);
  guint placed = 0;
  for (int round = 0; round < 10; round++)
    {
      int size = g_rand_int_range (random, 100, 900);
      double across = box.x1 * g_rand_double_range (random, 0.1, 1.2);
      LwVec middle = { box.x1 * g_rand_double_range (random, 0.3, 0.7),
                       box.y1 * g_rand_double_range (random, 0.3, 0.7) };
      g_autoptr (GPtrArray) labels =
          lw_labels_place (plan, (LwSheet){ lw_box_around (middle, middle, across / 2),
                                            { across / size, across / size } });
      check_apart_and_whole (labels, size);
      placed += labels->len;
    }
  g_assert_cmpuint (placed, >, 20);
}

static void
test_waters_are_named_where_they_lie (void)
{
  const double scale = 1.5;
  g_autoptr (LwPlan) plan = plan_of (
      LAND_WORLD, "<river id='r' name='Long Water' width='10' points='3100,700 1500,1000 200,600'/>"
                  "<lake id='l' name='Stillmere' points='900,1900 1700,1900 1700,2100 1100,2100 "
                  "1100,2700 900,2700'/>");
  g_autoptr (GPtrArray) labels = labels_of (plan, scale);
  const LwWaters *waters = plan->streams->waters;
  guint on_river = 0;
  g_assert_nonnull (find_label (labels, "l"));
  LW_FOR_EACH (const LwLabel, label, labels)
    {
      gboolean river = g_str_equal (label->source, "r");
      on_river += river;
      for (guint i = 0; i < label->places->len; i++)
        {
          LwVec at = letter_at (plan, scale, label, i);
          if (river)
            g_assert_cmpint (lw_waters_river_near (waters, at, 35 * scale).kind, ==, LW_END_RIVER);
          else
            g_assert_cmpint (lw_waters_lake_at (waters, at, 0), >=, 0);
        }
    }
  g_assert_cmpuint (on_river, >=, 2);
}

static void
test_towns_go_first_and_by_size (void)
{
  g_autoptr (LwPlan) plan = plan_of (
      LAND_WORLD,
      "<city id='big' name='Same' points='400,400 1400,400 1400,1400 400,1400'/>"
      "<city id='small' name='Same' points='2000,2000 2250,2000 2250,2250 2000,2250'/>"
      "<district id='part' name='Old Quay' points='600,700 1200,700 1200,1100 600,1100'/>");
  g_autoptr (GPtrArray) near = labels_of (plan, 3), far = labels_of (plan, 14);
  g_assert_cmpfloat (find_label (near, "big")->lettering->size, >,
                     1.2 * find_label (near, "small")->lettering->size);
  /* The town takes the middle, and the district makes room rather than go unnamed. */
  g_assert_true (lw_box_holds (find_label (near, "big")->box, (LwVec){ 300, (3072 - 900) / 3.0 }));
  g_assert_nonnull (find_label (near, "part"));
  g_assert_nonnull (find_label (far, "small"));
  g_assert_null (find_label (far, "part"));
}

static void
test_a_range_is_spelt_out_along_its_ridge (void)
{
  g_autoptr (LwPlan) plan = plan_of (
      LAND_WORLD,
      "<mountains id='m' name='Spine' width='900' peak='250' points='2600,2400 500,900'/>");
  g_autoptr (GPtrArray) labels = labels_of (plan, 4);
  const LwLabel *label = find_label (labels, "m");
  const LwLine *ridge = lw_world_find (plan->world, "m", NULL)->points;
  for (guint i = 0; i < label->places->len; i++)
    g_assert_cmpfloat (lw_line_nearest (ridge, FALSE, letter_at (plan, 4, label, i)).distance, <,
                       8);
  g_assert_cmpfloat (lw_distance (place_of (label, 0).at, place_of (label, 1).at), >,
                     1.2 * label->lettering->size);
}

static void
test_a_road_is_named_where_it_was_built (void)
{
  const double scale = 2;
  g_autoptr (LwPlan) plan =
      plan_of (LAND_WORLD, "<mountains id='m' width='700' peak='300' points='1500,1500'/>"
                           "<road id='r' name='Drove Road' points='2300,1500 700,1500'/>");
  g_autoptr (GPtrArray) labels = labels_of (plan, scale);
  const LwLabel *label = find_label (labels, "r");
  const LwWay *way = lw_way_built_for (plan, lw_world_find (plan->world, "r", NULL));
  for (guint i = 0; i < label->places->len; i++)
    g_assert_cmpfloat (
        lw_line_nearest (way->line, FALSE, letter_at (plan, scale, label, i)).distance, <,
        25 * scale);
}

static void
test_scripts_are_shaped (void)
{
  static const struct
  {
    const char *text;
    guint letters;
  } cases[] = {
    { "<i>&lt;", 7 }, { "fifl", 4 }, { "e\u0301\u0323e", 2 }, { "白川", 2 }, { "نهر النيل", 3 }
  };
  const LwTypeface face = { "DejaVu Sans", 20 };
  PangoContext *context = lw_lettering_context_new ();
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LwLettering) lettering = lw_lettering_new (context, cases[i].text, &face, FALSE);
      g_assert_cmpuint (lettering->letters->len, ==, cases[i].letters);
    }
  /* Hebrew's broad shin comes first here, so it stands to the right of the narrow yod. */
  g_autoptr (LwLettering) hebrew = lw_lettering_new (context, "\u05e9\u05d9", &face, FALSE);
  g_assert_cmpfloat (lw_lettering_letter (hebrew, 1)->box.x1, >,
                     2 * lw_lettering_letter (hebrew, 0)->box.x1);
  g_object_unref (context);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/labels/never-collide", 4, 100, test_names_never_collide);
  g_test_add_func ("/labels/waters-are-named-where-they-lie", test_waters_are_named_where_they_lie);
  g_test_add_func ("/labels/towns-go-first-and-by-size", test_towns_go_first_and_by_size);
  g_test_add_func ("/labels/a-range-is-spelt-out-along-its-ridge",
                   test_a_range_is_spelt_out_along_its_ridge);
  g_test_add_func ("/labels/a-road-is-named-where-it-was-built",
                   test_a_road_is_named_where_it_was_built);
  g_test_add_func ("/labels/scripts-are-shaped", test_scripts_are_shaped);
  return g_test_run ();
}
