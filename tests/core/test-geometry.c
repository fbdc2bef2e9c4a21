#include "agents/erosion/drainage.h"
#include "layers/geometry/field.h"
#include "layers/geometry/heap.h"
#include "tests/core/fixtures.h"

static void
own_maths_agrees_with_the_library (GRand *random)
{
  for (int n = 0; n < 2000; n++)
    {
      double x = g_rand_double_range (random, -50, 50), y = g_rand_double_range (random, -50, 50);
      g_assert_cmpfloat_with_epsilon (lw_sin (x), sin (x), 1e-7);
      g_assert_cmpfloat_with_epsilon (lw_cos (x), cos (x), 1e-7);
      g_assert_cmpfloat_with_epsilon (lw_atan2 (y, x), atan2 (y, x), 2e-6);
      g_assert_cmpfloat_with_epsilon (lw_exp2 (x) / exp2 (x), 1, 1e-4);
      g_assert_cmpfloat_with_epsilon (lw_log2 (exp2 (x)), x, 1e-4);
    }
}

static void
a_field_holds_true_distances (GRand *random)
{
  LwBox box = { 0, 0, 2000, 2000 };
  g_autoptr (LwFeature) shape = random_feature (random, &lw_kind_lake, lw_box_grow (box, -700));
  g_autoptr (LwGrid) field = lw_grid_new (box, 8);
  lw_field_from_outline (field, shape->points, box, 1e4);
  LW_FOR_CELLS (field, i)
    {
      LwVec at = lw_grid_position_of (field, i);
      double distance = lw_line_nearest (shape->points, TRUE, at).distance;
      g_assert_cmpfloat_with_epsilon (
          field->v[i], lw_line_holds (shape->points, at) ? distance : -distance, field->cell / 2);
    }
}

static double
ring (LwVec at, double value, gconstpointer data)
{
  return 100 - fabs (lw_distance (at, (LwVec){ 500, 500 }) - 300);
}

static void
outlines_go_round_shapes_and_holes (void)
{
  g_autoptr (LwGrid) field = lw_grid_new ((LwBox){ 0, 0, 1000, 1000 }, 4);
  lw_grid_map (field, &(LwJob){ 0 }, ring, NULL);
  g_autoptr (GPtrArray) outlines = lw_field_outlines (field);
  g_assert_cmpuint (outlines->len, ==, 2);
  g_assert_cmpfloat_with_epsilon (lw_line_area (outlines->pdata[0]) / (G_PI * 400 * 400), 1, 1e-3);
  g_assert_cmpfloat_with_epsilon (lw_line_area (outlines->pdata[1]) / (G_PI * 200 * 200), -1, 1e-3);
}

static void
an_outline_on_the_worlds_edge_goes_on_past_it (void)
{
  LwBox box = { 0, 0, 800, 800 };
  const LwVec corners[] = { { 0, 0 }, { 400, 0 }, { 400, 800 }, { 0, 800 } };
  g_autoptr (LwLine) outline = g_array_append_vals (lw_line_new (), corners, 4);
  g_autoptr (LwGrid) field = lw_grid_new (box, 8);
  lw_field_from_outline (field, outline, box, 500);
  g_assert_cmpfloat_with_epsilon (lw_grid_at (field, (LwVec){ 0, 0 }), 400, 1);
}

static void
a_heap_sorts (GRand *random)
{
  g_autoptr (LwHeap) heap = lw_heap_new ();
  double key = 0, last = -1;
  guint item = 0, sum = 0;
  for (guint n = 1; n <= 500; n++)
    lw_heap_push (heap, g_rand_int_range (random, 0, 100), n);
  while (lw_heap_pop (heap, &key, &item))
    {
      g_assert_cmpfloat (key, >=, last);
      last = key;
      sum += item;
    }
  g_assert_cmpuint (sum, ==, 500 * 501 / 2);
}

static void
all_water_reaches_an_outlet (GRand *random)
{
  g_autoptr (LwGrid) height = lw_grid_new ((LwBox){ 0, 0, 500, 300 }, 8);
  LW_FOR_CELLS (height, i)
    height->v[i] = (float) g_rand_int_range (random, 0, 12);
  g_autoptr (LwDrainage) drainage = lw_drainage_new (height);
  lw_drainage_route (drainage, height, 1, &(LwJob){ 0 });
  lw_drainage_gather (drainage, NULL);
  lw_drainage_mend (drainage, height, 1);
  double gathered = 0;
  LW_FOR_CELLS (height, i)
    {
      if (drainage->outlet[i])
        gathered += drainage->area[i];
      else
        g_assert_cmpfloat (height->v[i], >, height->v[drainage->receiver[i]]);
    }
  g_assert_cmpfloat (gathered, ==, 64.0 * lw_grid_count (height));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/own-maths-agrees-with-the-library", 1, 50, own_maths_agrees_with_the_library);
  add_property ("/a-field-holds-true-distances", 2, 50, a_field_holds_true_distances);
  add_property ("/a-heap-sorts", 1, 50, a_heap_sorts);
  add_property ("/all-water-reaches-an-outlet", 3, 200, all_water_reaches_an_outlet);
  g_test_add_func ("/outlines-go-round-shapes-and-holes", outlines_go_round_shapes_and_holes);
  g_test_add_func ("/an-outline-on-the-worlds-edge-goes-on-past-it",
                   an_outline_on_the_worlds_edge_goes_on_past_it);
  return g_test_run ();
}
