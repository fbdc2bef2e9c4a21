#include "agents/dungeons/gates/design.h"
#include "agents/dungeons/regions.h"
#include "tests/core/levels.h"

#define EDITS 40 /* in one case of a property that counts how often something happens */

/* Inside the border. */
static LwRect
random_rect (GRand *random, const LwFeature *feature, int least, int most)
{
  LwRect rect;
  rect.width = g_rand_int_range (random, least, most + 1);
  rect.height = g_rand_int_range (random, least, most + 1);
  rect.x = g_rand_int_range (random, 1, lw_get_int (&feature->settings, "columns") - rect.width);
  rect.y = g_rand_int_range (random, 1, lw_get_int (&feature->settings, "rows") - rect.height);
  return rect;
}

static LwSquare
corner_of (LwRect rect)
{
  return (LwSquare){ rect.x, rect.y };
}

static void
paint (LwFeature *feature, LwSquare at, LwTileType type)
{
  lw_set (&add_part_over (feature, &lw_part_tile, lw_rect_round (at, 0))->settings, "type", type);
}

static void
place (LwFeature *feature, LwSquare at, LwPropKind kind)
{
  lw_set (&add_part_over (feature, &lw_part_place, lw_rect_round (at, 0))->settings, "kind", kind);
}

static void
dig_anew (GRand *random, LwFeature *feature)
{
  lw_set (&feature->settings, "method", g_rand_int_range (random, 0, LW_DUNGEON_METHODS));
  lw_set (&feature->settings, "seed", g_rand_int (random));
}

static gboolean
has_conflict (const LwDungeon *plan)
{
  for (guint i = 0; i < plan->faults->len; i++)
    if (g_array_index (plan->faults, LwFault, i).is_conflict)
      return TRUE;
  return FALSE;
}

static void
check_methods_build_round_the_sketch (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 28, 44);
  LwRect room = random_rect (random, feature, 2, 12), wall, start, goal;
  do
    {
      wall = random_rect (random, feature, 1, 16);
      start = random_rect (random, feature, 1, 1);
      goal = random_rect (random, feature, 1, 1);
    }
  while (lw_rects_meet (wall, room) || lw_rects_meet (wall, start) || lw_rects_meet (wall, goal)
         || lw_rects_meet (start, goal));
  add_part_over (feature, &lw_part_room, room);
  add_part_over (feature, &lw_part_wall, wall);
  place (feature, corner_of (start), LW_PROP_START);
  place (feature, corner_of (goal), LW_PROP_GOAL);

  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  assert_playable (plan);
  assert_tidy (plan);
  g_assert_cmpuint (plan->faults->len, ==, 0);
  LW_FOR_SQUARES (at, room)
    g_assert_cmpint (lw_dungeon_tile (plan, at), ==, LW_TILE_FLOOR);
  LW_FOR_SQUARES (at, wall)
    g_assert_cmpint (lw_dungeon_tile (plan, at), ==, LW_TILE_SOLID);
  g_assert_true (has_prop (plan, &(LwProp){ LW_PROP_START, corner_of (start) }));
  g_assert_true (has_prop (plan, &(LwProp){ LW_PROP_GOAL, corner_of (goal) }));
}

static void
check_edits_survive_any_reroll (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 24, 40);
  /* Each has a row of its own, and the floor may lie on the border. */
  LwSquare spots[8];
  for (int i = 0; i < 8; i++)
    spots[i] = (LwSquare){ g_rand_int_range (random, i == 0, 24), 3 * i };
  paint (feature, (LwSquare){ 0, 0 }, LW_TILE_FLOOR);
  for (int i = 0; i < LW_TILE_TYPES; i++)
    paint (feature, spots[i], (i + 2) % LW_TILE_TYPES);
  place (feature, spots[6], LW_PROP_CHEST);
  place (feature, spots[7], LW_PROP_ENEMY);

  for (int turn = 0; turn < 3; turn++)
    {
      dig_anew (random, feature);
      if (turn)
        add_part_over (feature, &lw_part_reroll, random_rect (random, feature, 3, 20));
      g_autoptr (LwDungeon) plan = make_dungeon (feature);
      assert_playable (plan);
      for (int i = 0; i < LW_TILE_TYPES; i++)
        g_assert_cmpint (lw_dungeon_tile (plan, spots[i]), ==, (i + 2) % LW_TILE_TYPES);
      g_assert_true (has_prop (plan, &(LwProp){ LW_PROP_CHEST, spots[6] }));
      g_assert_true (has_prop (plan, &(LwProp){ LW_PROP_ENEMY, spots[7] }));
    }
}

static void
check_edits_in_rock_are_joined_to_one_stage (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 36, 44);
  lw_set (&feature->settings, "gates", 2);
  g_autoptr (LwDungeon) before = make_dungeon (feature);
  lw_dungeon_store_design (feature, before);
  LwSquare at = { 0 };
  for (int edit = 0, tries = 0; edit < 4 && tries < 1000; tries++)
    {
      at = corner_of (random_rect (random, feature, 1, 1));
      LwRect near = lw_rect_round (at, 1);
      gboolean is_deep = at.y % 8 == 2 * edit;
      LW_FOR_SQUARES (each, near)
        is_deep = is_deep && !lw_dungeon_tile (before, each);
      if (is_deep && edit++ % 2)
        place (feature, at, LW_PROP_CHEST);
      else if (is_deep)
        paint (feature, at, LW_TILE_FLOOR);
    }
  g_autoptr (LwDungeon) after = make_dungeon (feature);
  assert_playable (after);
  g_assert_cmpint (count_changed_tiles (before, after, (LwRect){ 0 }, FALSE), >=, 4);
  for (int i = 0; i < before->columns * before->rows; i++)
    if (before->tiles[i] != LW_TILE_SOLID)
      g_assert_cmpint (after->stages[i], ==, before->stages[i]);
}

static void
check_placing_moves_nothing_else (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 24, 40);
  g_autoptr (LwDungeon) before = make_dungeon (feature);
  LwRect spot;
  const LwProp *old;
  do
    {
      spot = random_rect (random, feature, 1, 1);
      old = lw_dungeon_prop_at (before, corner_of (spot));
    }
  while (!lw_dungeon_tile (before, corner_of (spot)) || (old && old->kind <= LW_PROP_GOAL));
  place (feature, corner_of (spot), LW_PROP_CHEST);
  const LwProp *cleared = &g_array_index (before->props, LwProp, before->props->len - 1);
  gboolean clears = cleared != old && cleared->kind > LW_PROP_GOAL;
  if (clears)
    place (feature, cleared->at, LW_PROP_NOTHING);

  g_autoptr (LwDungeon) after = make_dungeon (feature);
  g_assert_cmpint (count_changed_tiles (before, after, (LwRect){ 0 }, FALSE), ==, 0);
  g_assert_cmpint (count_changed_props (before, after, spot, FALSE), ==, clears);
  g_assert_true (!clears || !lw_dungeon_prop_at (after, cleared->at));
}

/* A painted tile may open a short cut or close a way, and then the goal rightly moves. */
static void
check_painting_has_small_effects (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 40, 48);
  g_autoptr (LwDungeon) before = make_dungeon (feature);
  int unfelt = 0;
  for (int i = 0; i < EDITS; i++)
    {
      g_autoptr (LwFeature) edited = lw_feature_copy (feature);
      LwSquare at = corner_of (random_rect (random, feature, 1, 1));
      paint (edited, at, lw_dungeon_tile (before, at) ? LW_TILE_SOLID : LW_TILE_FLOOR);
      g_autoptr (LwDungeon) after = make_dungeon (edited);
      g_assert_cmpint (count_changed_tiles (before, after, (LwRect){ 0 }, FALSE), <=, 30);
      g_assert_cmpint (count_changed_props (before, after, lw_rect_round (at, 8), FALSE), <=, 16);
      unfelt += count_changed_props (before, after, lw_rect_round (at, 8), FALSE) == 0;
    }
  g_assert_cmpint (unfelt, >=, EDITS * 7 / 10);
}

static void
check_drawing_a_room_disturbs_little (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 48, 64);
  g_autoptr (LwDungeon) before = make_dungeon (feature);
  LwRect room = random_rect (random, feature, 3, 9);
  add_part_over (feature, &lw_part_room, room);
  g_autoptr (LwDungeon) after = make_dungeon (feature);
  /* A room that it touches may be 13 tiles long. */
  g_assert_cmpint (count_changed_tiles (before, after, lw_rect_grown (room, 14), FALSE), <=, 40);
}

static void
check_a_reroll_changes_only_its_region (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 40, 52);
  g_autoptr (LwDungeon) before = make_dungeon (feature);
  LwRect region = random_rect (random, feature, 1, 30);
  LwPart *reroll = add_part_over (feature, &lw_part_reroll, region);
  g_autoptr (LwDungeon) after = make_dungeon (feature);
  assert_playable (after);
  assert_tidy (after);

  /* Outside it, rock may be dug for a join, and nothing else happens. */
  LwRect whole = lw_rect_of_plan (before);
  LW_FOR_SQUARES (at, whole)
    if (!lw_rect_has (region, at) && lw_dungeon_tile (before, at))
      g_assert_cmpint (lw_dungeon_tile (before, at), ==, lw_dungeon_tile (after, at));
  g_assert_cmpint (count_changed_tiles (before, after, region, FALSE), <=, 8);

  lw_set (&reroll->settings, "seed", 1);
  g_autoptr (LwDungeon) other = make_dungeon (feature);
  if (MIN (region.width, region.height) >= 22)
    {
      g_assert_cmpint (count_changed_tiles (before, after, region, TRUE), >, 40);
      g_assert_cmpint (count_changed_tiles (after, other, region, TRUE), >, 40);
    }
}

static void
check_a_lock_keeps_its_tiles_and_objects (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 32, 44);
  add_part_over (feature, &lw_part_room, random_rect (random, feature, 3, 6));
  paint (feature, corner_of (random_rect (random, feature, 1, 1)), LW_TILE_WATER);
  g_autoptr (LwDungeon) first = make_dungeon (feature);
  LwRect region = random_rect (random, feature, 4, 22);
  lw_feature_add_part (feature, lw_dungeon_bake_lock (first, region));
  g_autoptr (LwDungeon) locked = make_dungeon (feature);
  assert_same_level (first, locked);
  g_assert_cmpuint (first->rooms->len, ==, locked->rooms->len);

  dig_anew (random, feature);
  add_part_over (feature, &lw_part_reroll, random_rect (random, feature, 8, 24));
  lw_set (&feature->settings, "columns", first->columns + g_rand_int_range (random, 0, 9));
  lw_set (&feature->settings, "enemies", 1);
  g_autoptr (LwDungeon) changed = make_dungeon (feature);
  assert_playable (changed);
  g_assert_cmpint (count_changed_tiles (first, changed, region, TRUE), ==, 0);
  g_assert_cmpint (count_changed_props (first, changed, region, TRUE), ==, 0);
}

static void
test_layers_can_be_switched_off (void)
{
  static const char *const layers[][2] = {
    { "use-sketch",
      "<room x='4' y='4' width='9' height='9'/><wall x='20' y='2' width='3' height='20'/>" },
    { "use-tiles", "<tile x='0' y='4' type='water'/><tile x='99' y='4'/>" },
    { "use-objects", "<place kind='goal' x='0' y='9'/>" },
    { "use-regions", "<reroll width='24' height='24'/><lock x='26' y='9' width='2' tiles='~~'/>" },
  };
  g_autoptr (LwFeature) plain = dungeon_of ("columns='32' rows='32'", " ");
  g_autoptr (LwDungeon) before = make_dungeon (plain);
  for (guint i = 0; i < G_N_ELEMENTS (layers); i++)
    {
      g_autoptr (LwFeature) feature = dungeon_of ("columns='32' rows='32'", "%s", layers[i][1]);
      g_autoptr (LwDungeon) on = make_dungeon (feature);
      g_assert_cmpint (count_changed_tiles (before, on, (LwRect){ 0 }, FALSE), >, 0);
      lw_set (&feature->settings, layers[i][0], 0);
      g_autoptr (LwDungeon) off = make_dungeon (feature);
      assert_same_level (before, off);
      g_assert_cmpuint (off->faults->len, ==, 0);
    }
}

static void
test_what_cannot_be_honoured_is_reported_and_fixed (void)
{
  static const char *const cases[][2] = {
    { "<room name='Far' x='40' y='4' width='5' height='5'/>", "Room “Far” at 40,4 lies beyond" },
    { "<place x='4' y='200'/>", "Chest at 4,200 lies beyond" },
    { "<tile x='40' y='4'/><tile x='41' y='4'/>", "2 painted tiles lie beyond" },
    { "<wall x='3' y='3' width='4' height='4'/><place kind='goal' x='4' y='4'/>", "in a wall" },
    { "<wall x='3' y='3' width='4' height='4'/><room x='4' y='4'/>", "wholly under" },
    { "<place kind='start' x='4' y='4'/><place kind='start' x='9' y='4'/>", "Start at 4,4" },
    { "<place x='4' y='4'/><place kind='enemy' x='4' y='4'/>", "a later object" },
    { "<lock x='4' y='4'/>", "has no rows" },
    { "<lock width='3' tiles='..'/>", "is 3 by 1 tiles, but holds 2 by 1" },
    { "<lock tiles='.' objects='chest,0'/>", "“chest,0”" },
    { "<lock tiles='.' objects='chest,0,-9,1'/>", "“chest,0,-9,1”" },
    { "<lock tiles='.' objects='key,0,0,99,door'/>", "“key,0,0,99,door”" },
    { "<lock tiles='.' rooms='room,1,0,5,5'/>", "“room,1,0,5,5”" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *xml = g_strdup_printf (
          "<dungeon id='d' points='9,9' columns='24' rows='24'>%s</dungeon>", cases[i][0]);
      g_autoptr (LwWorld) world = world_of (LAND_WORLD, xml);
      g_autoptr (LwDungeon) plan = make_dungeon (lw_world_find (world, "d", NULL));
      assert_playable (plan);
      const LwFault *fault = find_fault (plan, cases[i][1]);
      g_assert_true (fault && fault->is_conflict && fault->fix.label);
      LwFix fix = fault->fix;
      fix.feature = "d";
      g_autoptr (LwWorld) fixed = lw_fix_apply (&fix, world);
      g_autoptr (LwDungeon) after = make_dungeon (lw_world_find (fixed, "d", NULL));
      g_assert_false (has_conflict (after));
    }
}

static void
test_a_wall_across_the_plan_leaves_one_side_as_rock (void)
{
  g_autoptr (LwFeature) feature = dungeon_of (
      "columns='48' rows='32'", "<wall x='18' height='32'/><place kind='start' x='5' y='5'/>");
  for (int method = 0; method < LW_DUNGEON_METHODS; method++)
    {
      lw_set (&feature->settings, "method", method);
      g_autoptr (LwDungeon) plan = make_dungeon (feature);
      assert_playable (plan);
      g_assert_false (find_fault (plan, "left as rock")->is_conflict);
    }
}

static void
check_unwinnable_edits_are_reported (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 24, 32);
  LwSquare goal = lw_rect_centre (random_rect (random, feature, 5, 5));
  place (feature, goal, LW_PROP_GOAL);
  for (int heading = 0; heading < 4; heading++)
    {
      g_autoptr (LwDungeon) open = make_dungeon (feature);
      assert_playable (open);
      paint (feature, lw_square_step (goal, heading, 1), LW_TILE_SOLID);
    }
  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  g_assert_false (solve_dungeon (plan).winnable);
  g_assert_false (plan->winnable);
  g_assert_true (has_conflict (plan));
}

/* Any number of parts, anywhere, on top of each other and beyond the plan. */
static void
check_any_parts_are_judged_rightly_and_reload (GRand *random)
{
  g_autoptr (LwFeature) feature = random_dungeon (random, 16, 32);
  for (int count = g_rand_int_range (random, 1, 16); count > 0; count--)
    {
      LwRect rect;
      rect.x = g_rand_int_range (random, 0, 28);
      rect.y = g_rand_int_range (random, 0, 28);
      rect.width = g_rand_int_range (random, 1, 24);
      rect.height = g_rand_int_range (random, 1, 24);
      static const LwPartKind *const kinds[] = { &lw_part_room, &lw_part_wall, &lw_part_reroll };
      int which = g_rand_int_range (random, 0, 8);
      if (which < 3)
        add_part_over (feature, kinds[which], rect);
      else if (which < 5)
        paint (feature, corner_of (rect), g_rand_int_range (random, 0, LW_TILE_TYPES));
      else if (which < 7)
        place (feature, corner_of (rect), g_rand_int_range (random, 0, LW_PROP_NOTHING + 1));
      else
        {
          g_autoptr (LwDungeon) so_far = make_dungeon (feature);
          lw_feature_add_part (feature, lw_dungeon_bake_lock (so_far, rect));
          dig_anew (random, feature);
        }
    }
  lw_set (&feature->settings, "rows", g_rand_int_range (random, 16, 33));
  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  Solution solution = solve_dungeon (plan);
  g_assert_cmpint (solution.winnable, ==, plan->winnable);
  g_assert_true (solution.winnable || has_conflict (plan));
  g_assert_true (solution.reached == solution.floor || plan->faults->len);

  g_autofree char *xml = lw_feature_format (feature);
  g_autoptr (LwWorld) world = world_of (LAND_WORLD, xml);
  const LwFeature *loaded = lw_world_find (world, "d", NULL);
  g_autoptr (LwDungeon) again = make_dungeon (loaded);
  assert_same_level (plan, again);
  g_assert_cmpuint (loaded->parts->len, ==, feature->parts->len);
  g_assert_cmpuint (lw_dungeon_key (loaded, 1), ==, lw_dungeon_key (feature, 1));
}

static void
test_the_key_ignores_only_the_entrance (void)
{
  g_autoptr (LwFeature) feature = dungeon_of ("", "<tile x='3' y='3'/>");
  LwHash key = lw_dungeon_key (feature, 1);
  g_assert_cmpuint (lw_dungeon_key (feature, 2), !=, key);
  lw_points (feature->points)->x += 100;
  g_assert_cmpuint (lw_dungeon_key (feature, 1), ==, key);
  lw_set (&lw_feature_edit_part (feature, 0)->settings, "x", 4);
  g_assert_cmpuint (lw_dungeon_key (feature, 1), !=, key);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/dungeon-edits/methods-build-round-the-sketch", 150, 3000,
                check_methods_build_round_the_sketch);
  add_property ("/dungeon-edits/edits-survive-any-reroll", 50, 1000,
                check_edits_survive_any_reroll);
  add_property ("/dungeon-edits/edits-in-rock-are-joined-to-one-stage", 10, 200,
                check_edits_in_rock_are_joined_to_one_stage);
  add_property ("/dungeon-edits/placing-moves-nothing-else", 50, 1000,
                check_placing_moves_nothing_else);
  add_property ("/dungeon-edits/painting-has-small-effects", 8, 100,
                check_painting_has_small_effects);
  add_property ("/dungeon-edits/drawing-a-room-disturbs-little", 30, 1000,
                check_drawing_a_room_disturbs_little);
  add_property ("/dungeon-edits/a-reroll-changes-only-its-region", 60, 1000,
                check_a_reroll_changes_only_its_region);
  add_property ("/dungeon-edits/a-lock-keeps-its-tiles-and-objects", 80, 2000,
                check_a_lock_keeps_its_tiles_and_objects);
  add_property ("/dungeon-edits/unwinnable-edits-are-reported", 20, 300,
                check_unwinnable_edits_are_reported);
  add_property ("/dungeon-edits/any-parts-are-judged-rightly-and-reload", 150, 3000,
                check_any_parts_are_judged_rightly_and_reload);
  g_test_add_func ("/dungeon-edits/layers-can-be-switched-off", test_layers_can_be_switched_off);
  g_test_add_func ("/dungeon-edits/what-cannot-be-honoured-is-reported-and-fixed",
                   test_what_cannot_be_honoured_is_reported_and_fixed);
  g_test_add_func ("/dungeon-edits/a-wall-across-the-plan-leaves-one-side-as-rock",
                   test_a_wall_across_the_plan_leaves_one_side_as_rock);
  g_test_add_func ("/dungeon-edits/the-key-ignores-only-the-entrance",
                   test_the_key_ignores_only_the_entrance);
  return g_test_run ();
}
