#include "agents/cover/cover.h"
#include "tests/core/changes.h"

#define SMALL "width='2048' height='2048' base='land' base-height='100' stream-density='1'"
#define RANGE "<mountains id='range' width='900' peak='240' points='400,1700 900,1700'/>"
#define WOOD "<forest points='1100,200 1900,200 1900,900 1100,900'/>"

static double
rise_at (const LwPlan *before, const LwPlan *after, double x, double y)
{
  return lw_plan_height_at (after, (LwVec){ x, y }) - lw_plan_height_at (before, (LwVec){ x, y });
}

static void
strokes_come_through_every_change (void)
{
  const char *rest = RANGE
      "<road points='100,1000 1950,1000'/><city points='700,800 1300,800 1300,1200 700,1200'/>";
  g_autofree char *all =
      g_strconcat (rest,
                   "<stroke tool='flatten' radius='70' height='131.25' points='900,1000'/><stroke "
                   "amount='12' radius='80' points='1300,1450'/>"
                   "<stroke tool='lower' amount='9' radius='60' points='1500,600'/>",
                   NULL);
  g_autoptr (LwWorld) plain = world_of (SMALL, rest);
  g_autoptr (LwWorld) world = world_of (SMALL, all);
  for (Change change = 0; change < CHANGES; change++)
    {
      g_autoptr (LwPlan) before = plan_after (plain, change, (LwVec){ 1200, 1100 });
      g_autoptr (LwPlan) after = plan_after (world, change, (LwVec){ 1200, 1100 });
      for (int n = 0; n < 60; n++)
        {
          LwVec offset = lw_scale (lw_heading (n), n / 2.0),
                raised = lw_add (offset, (LwVec){ 1300, 1450 }),
                dug = lw_add (offset, (LwVec){ 1500, 600 });
          g_assert_cmpfloat_with_epsilon (
              lw_plan_height_at (after, lw_add (offset, (LwVec){ 900, 1000 })), 131.25, 0.01);
          g_assert_cmpfloat (lw_probe (after, dug).bank, >, 0);
          if (lw_probe (before, raised).bank == LW_BANK_REACH)
            g_assert_cmpfloat_with_epsilon (rise_at (before, after, raised.x, raised.y), 12, 0.24);
          if (lw_probe (before, dug).bank == LW_BANK_REACH)
            g_assert_cmpfloat_with_epsilon (rise_at (before, after, dug.x, dug.y), -9, 0.18);
        }
    }
}

static void
strength_falloff_and_pressure_scale_a_stroke (void)
{
  g_autoptr (LwPlan) before = plan_of (PLAIN_WORLD, " ");
  g_autoptr (LwPlan) after =
      plan_of (PLAIN_WORLD, "<stroke amount='20' strength='0.5' points='500,500'/><stroke "
                            "amount='20' falloff='0.1' points='1000,500'/>"
                            "<stroke amount='20' radius='20' points='500,1500,0.2 1500,1500,1'/>");
  g_assert_cmpfloat_with_epsilon (rise_at (before, after, 500, 500), 10, 1e-3);
  g_assert_cmpfloat_with_epsilon (rise_at (before, after, 1089, 500), 20, 1e-3);
  g_assert_cmpfloat_with_epsilon (rise_at (before, after, 1000, 1500), 12, 1e-3);
}

static void
a_ramp_climbs_evenly (void)
{
  g_autoptr (LwPlan) plan = plan_of (
      SMALL, RANGE "<stroke tool='ramp' radius='20' points='600,1100,110 600,1200 600,1500,190'/>");
  for (int y = 1100; y <= 1500; y += 25)
    g_assert_cmpfloat_with_epsilon (lw_plan_height_at (plan, (LwVec){ 608, y }),
                                    110 + (y - 1100) / 5.0, 0.01);
}

static void
smoothing_and_roughening_change_the_roughness (void)
{
  const LwBox hill = { 600, 1650, 700, 1750 }, field = { 1450, 450, 1550, 550 };
  g_autoptr (LwPlan) before = plan_of (SMALL, RANGE);
  g_autoptr (LwPlan) after =
      plan_of (SMALL, RANGE "<stroke tool='smooth' radius='150' points='650,1700'/><stroke "
                            "tool='roughen' amount='5' radius='150' points='1500,500'/>");
  g_assert_cmpfloat (roughness_in (after, hill, 8), <, roughness_in (before, hill, 8) / 3);
  g_assert_cmpfloat (roughness_in (after, field, 8), >, roughness_in (before, field, 8) * 3);
  g_assert_cmpfloat (fabs (rise_at (before, after, 1500, 500)), <, 10);
}

static double
cover_at (const LwPlan *plan, double x, double y, LwCoverKind kind)
{
  g_autoptr (LwTile) tile = tile_over (plan, (LwBox){ x - 1, y - 1, x + 1, y + 1 }, 1);
  return lw_cover_at (plan->land, tile, 1, 1).weights[kind];
}

static guint
count_trees (const LwPlan *plan, double x, double y)
{
  g_autoptr (GArray) trees = lw_trees_within (plan, (LwBox){ x - 35, y - 35, x + 35, y + 35 });
  return trees->len;
}

#define BRUSHED                                                                                    \
  "<stroke tool='paint' cover='snow' points='500,500'/><stroke tool='plant' "                      \
  "points='500,1000'/><stroke tool='fell' points='1500,550'/><stroke points='1000,1300'/>"

static void
brushes_paint_cover_and_plant_and_fell_trees (void)
{
  g_autoptr (LwPlan) before = plan_of (PLAIN_WORLD, WOOD);
  g_autoptr (LwPlan) after = plan_of (PLAIN_WORLD, WOOD BRUSHED);
  g_assert_cmpfloat (cover_at (after, 540, 500, LW_SNOW), ==, 1);
  g_assert_cmpfloat (cover_at (after, 540, 500, LW_GRASS), ==, 0);
  g_assert_cmpfloat (cover_at (after, 602, 500, LW_SNOW), ==, 0);
  g_assert_cmpuint (count_trees (after, 500, 1000), >, count_trees (before, 500, 1000) + 40);
  g_assert_cmpuint (count_trees (before, 1500, 550), >, 20);
  g_assert_cmpuint (count_trees (after, 1500, 550), ==, 0);
}

static void
erasing_takes_back_only_the_strokes_before_it (void)
{
  const char *erase =
      "<stroke tool='erase' radius='300' points='500,500 500,1000 1000,1300 1500,550'/>";
  g_autoptr (LwPlan) before = plan_of (PLAIN_WORLD, WOOD);
  g_autoptr (LwPlan) erased = plan_of (PLAIN_WORLD, WOOD BRUSHED "%s", erase);
  g_autoptr (LwPlan) later = plan_of (PLAIN_WORLD, WOOD "%s" BRUSHED, erase);
  g_assert_cmpuint (digest (erased), ==, digest (before));
  g_assert_cmpfloat_with_epsilon (rise_at (before, later, 1000, 1300), 15, 1e-3);
}

static void
a_mound_on_a_river_has_a_choice_of_fixes (void)
{
  g_autoptr (LwPlan) plan = plan_of (SMALL, "<river meander='0' corridor='20' points='1000,2048 "
                                            "1000,0'/><stroke id='mound' points='1000,1000'/>");
  const LwProblem *problem = find_problem (plan, "mound", "dams");
  for (guint n = 0; n < 2; n++)
    {
      g_autoptr (LwWorld) world = lw_fix_apply (&problem->fixes[n], plan->world);
      g_autoptr (LwPlan) fixed = generate (world);
      g_assert_cmpuint (lw_problems_count (fixed->problems, LW_CONFLICT), ==, 0);
      g_assert_true ((lw_world_find (world, "mound", NULL) != NULL) == (n == 0));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/strokes-come-through-every-change", strokes_come_through_every_change);
  g_test_add_func ("/strength-falloff-and-pressure-scale-a-stroke",
                   strength_falloff_and_pressure_scale_a_stroke);
  g_test_add_func ("/a-ramp-climbs-evenly", a_ramp_climbs_evenly);
  g_test_add_func ("/smoothing-and-roughening-change-the-roughness",
                   smoothing_and_roughening_change_the_roughness);
  g_test_add_func ("/brushes-paint-cover-and-plant-and-fell-trees",
                   brushes_paint_cover_and_plant_and_fell_trees);
  g_test_add_func ("/erasing-takes-back-only-the-strokes-before-it",
                   erasing_takes_back_only_the_strokes_before_it);
  g_test_add_func ("/a-mound-on-a-river-has-a-choice-of-fixes",
                   a_mound_on_a_river_has_a_choice_of_fixes);
  return g_test_run ();
}
