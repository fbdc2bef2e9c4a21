#include "agents/dungeons/methods/automaton.h"
#include "agents/dungeons/regions.h"
#include "agents/dungeons/stages.h"
#include "tests/core/levels.h"

#define BATCH 50 /* seeds of each method, in one case of a property */

static gboolean
is_open (const LwDungeon *plan, int x, int y)
{
  return lw_dungeon_tile (plan, (LwSquare){ x, y }) != LW_TILE_SOLID;
}

static int
count_props (const LwDungeon *plan, LwPropKind kind)
{
  int count = 0;
  FOR_PROPS (prop, plan)
    count += prop->kind == kind;
  return count;
}

static int
count_tiles (const LwDungeon *plan, LwTileType type)
{
  int count = 0;
  for (int i = 0; i < plan->columns * plan->rows; i++)
    count += plan->tiles[i] == type;
  return count;
}

static const LwRoom *
room_at (const LwDungeon *plan, LwSquare at)
{
  LW_FOR_ROOMS (room, plan)
    if (lw_rect_has (room->rect, at))
      return room;
  return NULL;
}

static void
test_solver_minds_rock_gates_and_keys (void)
{
  const char *const rows[] = { "#########", "#.....#.#", "#########", NULL };
  SolverObject objects[] = {
    { "start", 2, 1 }, { "gate", 3, 1, 1 }, { "goal", 5, 1 }, { "key", 1, 1, 1 }
  };
  SolverLevel level = { rows, objects, 4 };
  Solution solution = solve (&level, 0);
  g_assert_true (solution.winnable && solution.goal_round == 1);
  g_assert_true (solution.floor == 6 && solution.reached == 5);
  g_assert_false (solve (&level, 1 << 1).winnable);
  objects[3].x = 4;
  g_assert_false (solve (&level, 0).winnable);
  objects[3].x = 1;
  objects[2].x = 7;
  g_assert_false (solve (&level, 0).winnable);
}

static void
check_every_method_is_playable (GRand *random)
{
  gboolean is_soak = g_getenv ("LANDWRIGHT_SOAK") != NULL;
  g_autoptr (LwFeature) feature = dungeon_of ("", " ");
  for (int i = 0; i < BATCH * LW_DUNGEON_METHODS; i++)
    {
      lw_set (&feature->settings, "method", i % LW_DUNGEON_METHODS);
      lw_set (&feature->settings, "seed", g_rand_int (random));
      lw_set (&feature->settings, "columns", is_soak ? 64 : g_rand_int_range (random, 16, 41));
      lw_set (&feature->settings, "rows", is_soak ? 64 : g_rand_int_range (random, 16, 41));
      g_autoptr (LwDungeon) plan = make_dungeon (feature);
      assert_playable (plan);
      assert_tidy (plan);
      g_assert_cmpuint (plan->faults->len, ==, 0);
    }
}

static void
check_any_parameters_are_playable (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 16, 44);
  const LwParam *last = lw_settings_find (&feature->settings, "rubble");
  for (const LwParam *param = lw_settings_find (&feature->settings, "smallest-room"); param <= last;
       param++)
    {
      double most = param->type == LW_SWITCH ? 1 : param->max;
      double share = CLAMP (g_rand_double_range (random, -0.5, 1.5), 0, 1);
      double value = param->min + share * (most - param->min);
      lw_set (&feature->settings, param->name, param->type == LW_NUMBER ? value : round (value));
    }
  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  assert_playable (plan);
  assert_tidy (plan);
}

static void
test_every_shape_of_plan_is_filled (void)
{
  static const LwSquare sizes[] = { { 16, 256 }, { 256, 16 }, { 256, 256 }, { 97, 41 } };
  g_autoptr (LwFeature) feature = dungeon_of ("", " ");
  for (guint i = 0; i < G_N_ELEMENTS (sizes) * LW_DUNGEON_METHODS; i++)
    {
      LwSquare size = sizes[i / LW_DUNGEON_METHODS];
      lw_set (&feature->settings, "method", i % LW_DUNGEON_METHODS);
      lw_set (&feature->settings, "columns", size.x);
      lw_set (&feature->settings, "rows", size.y);
      g_autoptr (LwDungeon) plan = make_dungeon (feature);
      assert_playable (plan);
      assert_tidy (plan);
      int in_quarter[4] = { 0 };
      for (int j = 0; j < size.x * size.y; j++)
        in_quarter[size.x > size.y ? j % size.x * 4 / size.x : j / size.x * 4 / size.y] +=
            plan->tiles[j] != LW_TILE_SOLID;
      for (int j = 0; j < 4; j++)
        g_assert_cmpfloat_with_epsilon (in_quarter[j] * 4.0 / (size.x * size.y), 0.4, 0.28);
    }
}

static void
check_corridors_are_single_and_doors_are_in_walls (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 32, 56);
  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  LwRect inland = lw_rect_inland (plan);
  LW_FOR_SQUARES (at, inland)
    {
      int corridors = 0;
      for (int i = 0; i < 4; i++)
        corridors +=
            lw_dungeon_tile (plan, (LwSquare){ at.x + i % 2, at.y + i / 2 }) == LW_TILE_CORRIDOR;
      g_assert_cmpint (corridors, <, 4);
      if (lw_dungeon_tile (plan, at) != LW_TILE_DOOR)
        continue;
      g_assert_cmpint (is_open (plan, at.x - 1, at.y), ==, is_open (plan, at.x + 1, at.y));
      g_assert_cmpint (is_open (plan, at.x, at.y - 1), ==, is_open (plan, at.x, at.y + 1));
      g_assert_cmpint (is_open (plan, at.x - 1, at.y), !=, is_open (plan, at.x, at.y + 1));
    }
}

/* The masses of rock that floor surrounds, by Euler's formula. */
static int
count_loops (const LwDungeon *plan)
{
  int loops = 1;
  LwRect inland = lw_rect_inland (plan);
  LW_FOR_SQUARES (at, inland)
    if (is_open (plan, at.x, at.y))
      {
        int right = is_open (plan, at.x + 1, at.y), down = is_open (plan, at.x, at.y + 1);
        loops += right + down - 1 - (right && down && is_open (plan, at.x + 1, at.y + 1));
      }
  return loops;
}

static void
test_parameters_do_what_they_say (void)
{
  for (int method = 0; method < LW_DUNGEON_METHODS; method++)
    {
      g_autoptr (LwFeature) none = dungeon_of (
          "loops='0' side-areas='0' chests='0' enemies='0' decoration='0' pools='0' rubble='0'",
          " ");
      g_autoptr (LwFeature) much =
          dungeon_of ("loops='1' side-areas='0' chests='1' enemies='1' decoration='1' pools='1' "
                      "rubble='1' hardest-enemy='2'",
                      " ");
      lw_set (&none->settings, "method", method);
      lw_set (&much->settings, "method", method);
      g_autoptr (LwDungeon) bare = make_dungeon (none), full = make_dungeon (much);
      g_assert_cmpuint (bare->props->len, ==, 2);
      g_assert_cmpint (count_props (full, LW_PROP_CHEST), >, 2);
      g_assert_cmpint (count_props (full, LW_PROP_ENEMY), >, 30);
      g_assert_cmpint (count_props (full, LW_PROP_DECORATION), >, 30);
      g_assert_cmpint (count_loops (full), >, count_loops (bare) + 1);
      g_assert_cmpint (count_tiles (full, LW_TILE_RUBBLE), >, count_tiles (bare, LW_TILE_RUBBLE));
      if (method != LW_KIT)
        g_assert_true (count_tiles (full, LW_TILE_WATER) && !count_tiles (bare, LW_TILE_WATER));
      FOR_PROPS (prop, full)
        g_assert_true (prop->kind != LW_PROP_ENEMY || prop->level <= 2);
    }
}

static void
test_every_parameter_of_a_method_changes_its_plan (void)
{
  g_autoptr (LwFeature) usual = dungeon_of ("", " ");
  const LwParam *last = lw_settings_find (&usual->settings, "rubble");
  for (int method = 0; method < LW_DUNGEON_METHODS; method++)
    {
      lw_set (&usual->settings, "method", method);
      g_autoptr (LwDungeon) plan = make_dungeon (usual);
      for (const LwParam *param = usual->settings.params; param <= last; param++)
        {
          if (!param->when || param->type == LW_SWITCH)
            continue;
          g_autoptr (LwFeature) feature = lw_feature_copy (usual);
          lw_set (&feature->settings, param->name, param->max);
          g_autoptr (LwDungeon) other = make_dungeon (feature);
          g_assert_cmpint (count_changed_tiles (plan, other, (LwRect){ 0 }, FALSE) > 0, ==,
                           lw_settings_applies (&feature->settings, param));
        }
    }
}

static void
check_automaton_follows_its_rule (GRand *random)
{
  int columns = g_rand_int_range (random, 1, 30), rows = g_rand_int_range (random, 1, 30);
  LwAutomaton automaton = { .initial_chance = g_rand_double (random) };
  automaton.iterations = g_rand_int_range (random, 0, 4);
  automaton.birth_limit = g_rand_int_range (random, 0, 9);
  automaton.death_limit = g_rand_int_range (random, 0, 9);
  LwRect grid = { 0, 0, columns, rows };
  guint8 before[900], after[900];
  lw_automaton_run (&automaton, 7, before, columns, rows, grid);
  automaton.iterations++;
  lw_automaton_run (&automaton, 7, after, columns, rows, grid);
  LW_FOR_SQUARES (at, grid)
    {
      gboolean was_rock = before[at.y * columns + at.x] == LW_TILE_SOLID;
      int rock = -was_rock;
      LwRect near = lw_rect_round (at, 1);
      LW_FOR_SQUARES (next, near)
        rock += !lw_rect_has (grid, next) || before[next.y * columns + next.x] == LW_TILE_SOLID;
      g_assert_cmpint (after[at.y * columns + at.x] == LW_TILE_SOLID, ==,
                       was_rock ? rock >= automaton.death_limit : rock > automaton.birth_limit);
    }
}

/* Whether filling one tile cuts another off from the start. */
static gboolean
cuts_off (const LwDungeon *plan, LwSquare filled, LwSquare other)
{
  g_autoptr (LwDungeon) cut = lw_dungeon_copy (plan);
  cut->tiles[lw_dungeon_index (cut, filled)] = LW_TILE_SOLID;
  g_autofree int *steps = walks_from (cut, lw_dungeon_find_prop (plan, LW_PROP_START)->at);
  return steps[lw_dungeon_index (cut, other)] < 0;
}

/* Whether filling one tile of its walls cuts it off, and not the goal. */
static gboolean
is_dead_end_room (const LwDungeon *plan, LwRect room, LwSquare inside)
{
  LwRect walls = lw_rect_grown (room, 1);
  LwSquare goal = lw_dungeon_find_prop (plan, LW_PROP_GOAL)->at;
  LW_FOR_SQUARES (at, walls)
    if (!lw_rect_has (room, at) && is_open (plan, at.x, at.y) && cuts_off (plan, at, inside)
        && !cuts_off (plan, at, goal))
      return TRUE;
  return FALSE;
}

static void
assert_in_dead_end (const LwDungeon *plan, const LwProp *chest)
{
  const LwRoom *room = room_at (plan, chest->at);
  LwSquare at = chest->at;
  if (room)
    g_assert_true (is_dead_end_room (plan, room->rect, at));
  else
    g_assert_cmpint (is_open (plan, at.x - 1, at.y) + is_open (plan, at.x + 1, at.y)
                         + is_open (plan, at.x, at.y - 1) + is_open (plan, at.x, at.y + 1),
                     ==, 1);
  if (room && room->is_side)
    g_assert_cmpint (chest->level, >=, 3);
  else
    g_assert_cmpint (chest->level, <=, 3);
}

static void
check_furnishing_follows_the_way (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 40, 56);
  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  g_autofree int *steps = walks_from (plan, lw_dungeon_find_prop (plan, LW_PROP_START)->at);
  int longest = 0, easy = 0, hard = 0;
  for (int i = 0; i < plan->columns * plan->rows; i++)
    if (!room_at (plan, lw_square_of (plan, i)) || !room_at (plan, lw_square_of (plan, i))->is_side)
      longest = MAX (longest, steps[i]);
  g_assert_cmpint (steps[lw_dungeon_index (plan, lw_dungeon_find_prop (plan, LW_PROP_GOAL)->at)],
                   >=, longest * 65 / 100);

  g_assert_cmpint (count_props (plan, LW_PROP_CHEST), >, 0);
  FOR_PROPS (prop, plan)
    {
      int way = steps[lw_dungeon_index (plan, prop->at)];
      const LwRoom *room = room_at (plan, prop->at);
      if (prop->kind == LW_PROP_CHEST)
        assert_in_dead_end (plan, prop);
      if (prop->kind == LW_PROP_DECORATION && prop->decor == LW_DECOR_TORCH)
        g_assert_false (is_open (plan, prop->at.x, prop->at.y - 1));
      if (prop->kind != LW_PROP_ENEMY)
        continue;
      g_assert_cmpint (way, >, 10);
      easy += prop->level < LW_HARDEST_LEVEL;
      hard += prop->level == LW_HARDEST_LEVEL;
      /* Guards are a step ahead. */
      FOR_PROPS (other, plan)
        if (other->kind == LW_PROP_ENEMY && steps[lw_dungeon_index (plan, other->at)] > way)
          g_assert_cmpint (other->level + (room && room->is_side), >=, prop->level);
    }
  g_assert_true (easy && hard);
}

static void
test_side_areas_are_optional_and_rich (void)
{
  g_autoptr (LwFeature) feature = dungeon_of ("side-areas='4'", " ");
  for (int method = 0; method < LW_DUNGEON_METHODS; method++)
    {
      lw_set (&feature->settings, "method", method);
      g_autoptr (LwDungeon) plan = make_dungeon (feature);
      int rich = 0;
      FOR_PROPS (prop, plan)
        if (prop->kind == LW_PROP_CHEST && room_at (plan, prop->at)
            && room_at (plan, prop->at)->is_side)
          {
            assert_in_dead_end (plan, prop);
            rich++;
          }
      g_assert_cmpint (rich, ==, 4);
    }
  g_autoptr (LwFeature) crowded = dungeon_of ("side-areas='64' columns='20' rows='20'", " ");
  g_autoptr (LwDungeon) plan = make_dungeon (crowded);
  g_assert_nonnull (find_fault (plan, "of the 64 side areas"));
}

static void
test_enemies_behind_a_gate_are_harder_than_those_before_it (void)
{
  /* The gate is near the start, and its key at the far end of the other room. */
  g_autoptr (LwFeature) feature = dungeon_of (
      "columns='64' rows='16' enemies='1' safe-distance='0'",
      "<room x='1' y='1' width='62' height='14'/><wall x='0' y='5' width='30' height='11'/>"
      "<tile x='30' y='1' type='solid'/><tile x='30' y='2' type='solid'/><tile x='30' y='3' "
      "type='solid'/>"
      "<place kind='start' x='27' y='4'/><place kind='gate' x='30' y='4'/>"
      "<place kind='key' x='1' y='1'/><place kind='goal' x='60' y='13'/>");
  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  assert_playable (plan);
  int before = 0, behind = LW_HARDEST_LEVEL;
  FOR_PROPS (prop, plan)
    if (prop->kind == LW_PROP_ENEMY && prop->at.x < 30)
      before = MAX (before, prop->level);
    else if (prop->kind == LW_PROP_ENEMY)
      behind = MIN (behind, prop->level);
  g_assert_true (before > 1 && before <= behind);
}

static void
check_furnishing_leaves_gates_alone (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 32, 36);
  lw_set (&feature->settings, "gates", 2);
  g_autoptr (LwDungeon) bare = lw_dungeon_dig_gated (feature, 1, NULL, NULL);
  g_autoptr (LwDungeon) plan = lw_dungeon_copy (bare);
  lw_dungeon_furnish (plan, 1);
  g_assert_cmpint (count_changed_tiles (bare, plan, (LwRect){ 0 }, FALSE), ==, 0);
  FOR_PROPS (prop, bare)
    g_assert_true (has_prop (plan, prop));
  g_assert_cmpint (count_props (plan, LW_PROP_ENEMY), >, 0);
  g_assert_cmpint (solve_dungeon (plan).goal_round, ==, 2);
}

/* A pond with an island, which no built-in piece has. */
#define POND "###+### #.....# #.~~~.# +.~:~.+ #.~~~.# #.....# #######"

static int
count_ponds (const LwDungeon *plan)
{
  int count = 0;
  LwRect inland = lw_rect_inland (plan);
  LW_FOR_SQUARES (at, inland)
    count += lw_dungeon_tile (plan, at) == LW_TILE_RUBBLE
             && lw_dungeon_tile (plan, (LwSquare){ at.x - 1, at.y }) == LW_TILE_WATER
             && lw_dungeon_tile (plan, (LwSquare){ at.x + 1, at.y }) == LW_TILE_WATER;
  return count;
}

static void
check_own_pieces_extend_the_kit (GRand *random)
{
  g_autoptr (LwFeature) feature =
      dungeon_of ("method='kit' columns='40' rows='40' rubble='0'", "<piece rows='" POND "'/>");
  lw_set (&feature->settings, "seed", g_rand_int (random));
  g_autoptr (LwDungeon) mixed = make_dungeon (feature);
  assert_playable (mixed);
  g_assert_cmpint (count_ponds (mixed), >, 0);

  lw_set (&feature->settings, "built-in-pieces", 0);
  lw_set (&feature->settings, "side-areas", 0);
  g_autoptr (LwDungeon) own = make_dungeon (feature);
  assert_playable (own);
  g_assert_cmpint (count_ponds (own), ==, own->rooms->len);
  g_assert_cmpint (count_ponds (own), >, 5);
}

static void
test_a_bad_piece_is_a_fault_that_names_the_cause (void)
{
  static const char *const cases[][2] = {
    { "", "has no rows" },
    { "#+# #..# ###", "3 in row 1, and 4 in row 2" },
    { "#+# #é# ###", "“é” in row 2" },
    { "### #.# ###", "has no door" },
    { "#+# #.. ###", "gap in its outer wall, in row 2, column 3" },
    { "+## #.# ###", "no floor behind it, in row 1, column 1" },
    { "#+### #.#.# #####", "does not lead to, in row 2, column 4" },
    { "#+### #.+## #####", "not on its outer edge, in row 2, column 3" },
    { "+.+", "is 3 by 1 tiles" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LwFeature) feature =
          dungeon_of ("method='kit' columns='24' rows='24'", "<wall/><piece name='Odd' rows='%s'/>",
                      cases[i][0]);
      g_autoptr (LwDungeon) plan = make_dungeon (feature);
      const LwFault *fault = find_fault (plan, cases[i][1]);
      assert_playable (plan);
      g_assert_true (fault && fault->is_conflict && strstr (fault->message, "“Odd”"));
      g_assert_true (fault->fix.label && fault->fix.kind == LW_FIX_REMOVE_PART
                     && fault->fix.point == 1);
    }

  g_autoptr (LwFeature) feature =
      dungeon_of ("method='kit' columns='16' rows='16' built-in-pieces='false'",
                  "<piece rows='################## +................+ ##################'/>");
  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  assert_playable (plan);
  g_assert_nonnull (find_fault (plan, "18 by 3 tiles, and no place"));
}

static void
test_a_room_can_be_cut_out_as_a_piece (void)
{
  g_autoptr (LwFeature) feature =
      dungeon_of ("", "<room x='20' y='20' width='7' height='5'/><tile x='22' y='22' type='water'/>"
                      "<tile x='23' y='22' type='rubble'/><tile x='24' y='22' type='water'/><wall "
                      "x='40' y='40' width='6' height='6'/>");
  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  g_autoptr (GError) error = NULL;
  g_autoptr (LwPart) bare = lw_dungeon_cut_piece (plan, (LwRect){ 20, 20, 7, 5 }, &error);
  g_assert_no_error (error);
  g_autoptr (LwPart) walled = lw_dungeon_cut_piece (plan, (LwRect){ 19, 19, 9, 7 }, &error);
  g_assert_no_error (error);
  g_assert_cmpstr (lw_get_text (&bare->settings, "rows"), ==,
                   lw_get_text (&walled->settings, "rows"));

  g_autoptr (LwFeature) kit = dungeon_of ("method='kit'", " ");
  lw_feature_add_part (kit, lw_part_ref (bare));
  g_autoptr (LwDungeon) built = make_dungeon (kit);
  g_assert_cmpuint (built->faults->len, ==, 0);

  g_assert_null (lw_dungeon_cut_piece (plan, (LwRect){ 40, 40, 6, 6 }, &error));
  g_assert_nonnull (strstr (error->message, "has no door"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/dungeons/solver-minds-rock-gates-and-keys",
                   test_solver_minds_rock_gates_and_keys);
  add_property ("/dungeons/every-method-is-playable", 1000 / BATCH, 1000 / BATCH,
                check_every_method_is_playable);
  add_property ("/dungeons/any-parameters-are-playable", 300, 5000,
                check_any_parameters_are_playable);
  g_test_add_func ("/dungeons/every-shape-of-plan-is-filled", test_every_shape_of_plan_is_filled);
  add_property ("/dungeons/corridors-are-single-and-doors-are-in-walls", 60, 2000,
                check_corridors_are_single_and_doors_are_in_walls);
  g_test_add_func ("/dungeons/parameters-do-what-they-say", test_parameters_do_what_they_say);
  g_test_add_func ("/dungeons/every-parameter-of-a-method-changes-its-plan",
                   test_every_parameter_of_a_method_changes_its_plan);
  add_property ("/dungeons/automaton-follows-its-rule", 30, 300, check_automaton_follows_its_rule);
  add_property ("/dungeons/furnishing-follows-the-way", 50, 1000, check_furnishing_follows_the_way);
  g_test_add_func ("/dungeons/side-areas-are-optional-and-rich",
                   test_side_areas_are_optional_and_rich);
  g_test_add_func ("/dungeons/enemies-behind-a-gate-are-harder",
                   test_enemies_behind_a_gate_are_harder_than_those_before_it);
  add_property ("/dungeons/furnishing-leaves-gates-alone", 4, 40,
                check_furnishing_leaves_gates_alone);
  add_property ("/dungeons/own-pieces-extend-the-kit", 12, 300, check_own_pieces_extend_the_kit);
  g_test_add_func ("/dungeons/a-bad-piece-is-a-fault-that-names-the-cause",
                   test_a_bad_piece_is_a_fault_that_names_the_cause);
  g_test_add_func ("/dungeons/a-room-can-be-cut-out-as-a-piece",
                   test_a_room_can_be_cut_out_as_a_piece);
  return g_test_run ();
}
