/* Every fix that is offered gets rid of its problem. */
#include "tests/core/fixtures.h"

typedef struct
{
  const char *name, *world, *features;
  const char *words; /* of the problem, which is about the feature "it" */
  guint fixes;
} Case;

#define OUTSIDE "points='5000,5000 5600,5000 5600,5600 5000,5600'"
#define AT_SEA "points='40,1000 120,1000 120,1200 40,1200'"

static const Case cases[] = {
  { "river-at-sea", SEA_WORLD, ISLAND "<river id='it' points='40,900 40,1500'/>", "no dry land",
    1 },
  { "river-uphill", LAND_WORLD,
    "<river id='it' points='600,1500,60 1500,1500,90 2200,1500,50 3100,1500'/>",
    "cannot flow uphill", 1 },
  { "lake-at-sea", SEA_WORLD, ISLAND "<lake id='it' " AT_SEA "/>", "no land to lie in", 1 },
  { "lakes-at-two-levels", LAND_WORLD,
    "<lake id='it' level='110' points='900,900 1500,900 1500,1500 900,1500'/>"
    "<lake id='other' level='120' points='1300,900 1900,900 1900,1500 1300,1500'/>",
    "different levels", 1 },
  { "lake-under-its-outlet", LAND_WORLD,
    "<lake id='it' level='60' points='600,1200 1200,1200 1200,1800 600,1800'/>"
    "<lake id='below' level='90.5' points='2000,1200 2600,1200 2600,1800 2000,1800'/>"
    "<river id='link' points='300,1500,140 900,1500 2300,1500 3100,1500,20'/>",
    "could not flow out", 1 },
  { "ecotope-outside", LAND_WORLD, "<ecotope id='it' " OUTSIDE "/>", "outside the world", 2 },
  { "coast-outside", SEA_WORLD, "<coast id='it' " OUTSIDE "/>", "outside the world", 2 },
  { "coast-too-small", SEA_WORLD, "<coast id='it' points='500,500 502,500 501,502'/>", "too small",
    1 },
  { "mountains-at-sea", SEA_WORLD, "<mountains id='it' width='600' points='1500,1500'/>", "no land",
    1 },
  { "peak-under-the-ground", LAND_WORLD,
    "<mountains id='it' peak='40' points='1200,1500 1800,1500'/>", "already higher", 1 },
  { "ridge-under-the-ground", LAND_WORLD,
    "<mountains id='it' peak='300' points='700,1500 1500,1500 2300,1500,5'/>", "The ridge is at",
    1 },
  { "stroke-outside", LAND_WORLD, "<stroke id='it' points='-900,4000'/>", "outside the world", 2 },
  { "dam", LAND_WORLD,
    "<river id='r' points='600,1500 3100,1500'/><stroke id='it' radius='400' amount='80' "
    "points='1800,1500'/>",
    "dams", 2 },
};

static void
check_case (gconstpointer data)
{
  const Case *test = data;
  g_autoptr (LwPlan) plan = plan_of (test->world, "%s", test->features);
  const LwProblem *problem = find_problem (plan, "it", test->words);
  g_assert_nonnull (problem);
  guint count = 0;
  for (const LwFix *fix = problem->fixes; fix->label; fix++, count++)
    {
      g_autoptr (LwWorld) world = lw_fix_apply (fix, plan->world);
      g_autoptr (LwPlan) fixed = generate (world);
      g_assert_null (find_problem (fixed, "it", test->words));
      g_assert_cmpuint (lw_problems_count (fixed->problems, LW_CONFLICT), <,
                        lw_problems_count (plan->problems, LW_CONFLICT));
      g_assert_true ((lw_world_find (world, "it", NULL) == NULL) == (fix->kind == LW_FIX_DELETE));
    }
  g_assert_cmpuint (count, ==, test->fixes);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/fixes/", cases[i].name, NULL);
      g_test_add_data_func (path, &cases[i], check_case);
    }
  return g_test_run ();
}
