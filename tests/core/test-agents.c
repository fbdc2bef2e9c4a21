/* The agents are the authors: their tokens and parameters change what they are there to make. */
#include "layers/geometry/field.h"
#include "tests/core/fixtures.h"

static const LwBox middle = { 900, 900, 2200, 2200 };

static double
shore_length (const char *attributes)
{
  g_autoptr (LwPlan) plan =
      plan_of ("width='4096' height='4096'",
               "<coast id='c' %s points='500,500 3600,500 3600,3600 500,3600'/>", attributes);
  g_autoptr (GPtrArray) outlines = lw_field_outlines (plan->land->shore);
  double length = 0;
  LW_FOR_EACH (const LwLine, outline, outlines)
    length += lw_line_length (outline, TRUE);
  return length;
}

static void
coastline_agents_make_bays (void)
{
  double usual = shore_length ("");
  g_assert_cmpfloat (usual, >, 1.03 * shore_length ("tokens='0'"));
  g_assert_cmpfloat (usual, >, 1.1 * shore_length ("roughness='0'"));
  g_assert_cmpfloat (shore_length ("pull='1'"), >, 1.02 * shore_length ("pull='0'"));
}

static LwPlan *
range (const char *attributes)
{
  return plan_of (LAND_WORLD,
                  "<mountains id='m' width='1400' peak='350' %s points='700,1536 2400,1536'/>",
                  attributes);
}

static double
mean_rise (const char *attributes, LwBox box)
{
  g_autoptr (LwPlan) plan = range (attributes);
  g_autoptr (LwTile) tile = tile_over (plan, box, 16);
  double sum = 0;
  for (gsize i = 0; i < lw_window_count (&tile->window); i++)
    sum += tile->height[i] - 100;
  return sum / (double) lw_window_count (&tile->window);
}

/* The samples well away from the ridge that stand clear of the lowland. */
static double
high_ground (const char *attributes)
{
  g_autoptr (LwPlan) plan = range (attributes);
  double count = 0;
  LW_FOR_CELLS (plan->land->height, i)
    count += plan->land->height->v[i] > 160
             && lw_segment_distance (lw_grid_position_of (plan->land->height, i),
                                     (LwVec){ 700, 1536 }, (LwVec){ 2400, 1536 })
                    > 480;
  return count;
}

static double
range_roughness (const char *attributes)
{
  g_autoptr (LwPlan) plan = range (attributes);
  return roughness_in (plan, middle, 8);
}

static double
crest_stray (const char *attributes)
{
  g_autoptr (LwPlan) plan = range (attributes);
  g_autoptr (LwTile) tile = tile_over (plan, middle, 8);
  double sum = 0;
  for (int col = 0; col < tile->window.cols; col++)
    {
      int top = 0;
      for (int row = 0; row < tile->window.rows; row++)
        if (tile->height[lw_window_index (&tile->window, col, row)]
            > tile->height[lw_window_index (&tile->window, col, top)])
          top = row;
      sum += fabs (lw_window_position (&tile->window, col, top).y - 1536);
    }
  return sum / tile->window.cols;
}

static void
mountain_agents_raise_ridges_and_foothills (void)
{
  LwBox crest = { 700, 1450, 2400, 1620 };
  g_assert_cmpfloat (mean_rise ("", crest), >, 1.2 * mean_rise ("tokens='1'", crest));
  g_assert_cmpfloat (high_ground ("foothills='1'"), >, 2 * high_ground ("foothills='0'"));
  g_assert_cmpfloat (crest_stray ("wander='1'"), >, 1.3 * crest_stray ("wander='0'"));
}

static void
ruggedness_and_age_change_the_rock (void)
{
  g_assert_cmpfloat (range_roughness ("ruggedness='1'"), >,
                     1.3 * range_roughness ("ruggedness='0'"));
  g_assert_cmpfloat (range_roughness ("age='0'"), >, 1.5 * range_roughness ("age='1'"));
}

static double
hill_roughness (const char *attributes)
{
  g_autofree char *world = g_strconcat (LAND_WORLD " stream-density='0' ", attributes, NULL);
  g_autoptr (LwPlan) plan =
      plan_of (world, "<ecotope id='e' type='hills' radius='1200' points='1536,1536'/>");
  return roughness_in (plan, middle, 16);
}

static void
smoothing_agents_round_the_hills (void)
{
  double usual = hill_roughness ("");
  g_assert_cmpfloat (hill_roughness ("smoothing-tokens='0'"), >, 1.1 * usual);
  g_assert_cmpfloat (hill_roughness ("smoothing-radius='60'"), <, 0.9 * usual);
}

static LwPlan *
island (const char *attributes)
{
  g_autofree char *world = g_strconcat (SEA_WORLD " ", attributes, NULL);
  return plan_of (world, ISLAND);
}

static double
sand (const char *attributes)
{
  g_autoptr (LwPlan) plan = island (attributes);
  const LwGrid *beach = plan->land->beach;
  double sum = 0;
  LW_FOR_CELLS (beach, i)
    sum += beach->v[i] * (lw_grid_at (plan->land->shore, lw_grid_position_of (beach, i)) > 0);
  return sum;
}

static void
beach_agents_leave_sand (void)
{
  double usual = sand ("");
  g_assert_cmpfloat (sand ("beach-tokens='0'"), ==, 0);
  g_assert_cmpfloat (sand ("beach-tokens='1'"), <, 0.8 * usual);
  g_assert_cmpfloat (sand ("beach-width='120'"), >, 1.5 * usual);
  g_assert_cmpfloat (sand ("beach-limit='2'"), <, 0.8 * usual);
}

static double
water_length (LwPlan *made)
{
  g_autoptr (LwPlan) plan = made;
  double length = 0;
  LW_FOR_EACH (const LwReach, reach, plan->streams->waters->reaches)
    {
      g_autoptr (LwLine) line = lw_reach_line (reach);
      length += lw_line_length (line, FALSE);
    }
  return length;
}

static void
river_agents_add_streams_and_meander (void)
{
  const char *level = LAND_WORLD " stream-density='0'";
  double dense = water_length (island ("stream-density='0.9'"));
  g_assert_cmpfloat (water_length (island ("stream-density='0'")), ==, 0);
  g_assert_cmpfloat (dense, >, 1.5 * water_length (island ("stream-density='0.4'")));
  g_assert_cmpfloat (dense, >,
                     1.5 * water_length (island ("stream-density='0.9' river-tokens='2'")));
  g_assert_cmpfloat (
      water_length (plan_of (level, "<river id='r' meander='1' points='0,1500 3072,1500'/>")), >,
      1.2
          * water_length (
              plan_of (level, "<river id='r' meander='0' points='0,1500 3072,1500'/>")));
}

static void
every_kind_of_agent_leaves_a_trail (void)
{
  g_autoptr (LwPlan) plan =
      plan_of (SEA_WORLD, ISLAND "<mountains width='900' peak='200' points='1500,2200'/><city "
                                 "points='900,900 1400,900 1200,1300'/>");
  g_autoptr (GPtrArray) trails = lw_plan_trails (plan);
  guint steps[LW_AGENT_KINDS] = { 0 };
  LW_FOR_EACH (const LwTrail, trail, trails)
    steps[trail->kind] += trail->line->len;
  for (int kind = 0; kind < LW_AGENT_KINDS; kind++)
    g_assert_cmpuint (steps[kind], >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/coastline-agents-make-bays", coastline_agents_make_bays);
  g_test_add_func ("/mountain-agents-raise-ridges-and-foothills",
                   mountain_agents_raise_ridges_and_foothills);
  g_test_add_func ("/ruggedness-and-age-change-the-rock", ruggedness_and_age_change_the_rock);
  g_test_add_func ("/smoothing-agents-round-the-hills", smoothing_agents_round_the_hills);
  g_test_add_func ("/beach-agents-leave-sand", beach_agents_leave_sand);
  g_test_add_func ("/river-agents-add-streams-and-meander", river_agents_add_streams_and_meander);
  g_test_add_func ("/every-kind-of-agent-leaves-a-trail", every_kind_of_agent_leaves_a_trail);
  return g_test_run ();
}
