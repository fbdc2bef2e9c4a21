/* Gated dungeons, judged by the independent solver; and the review and the walker. */
#include "agents/dungeons/digging/carving.h"
#include "agents/dungeons/gates/design.h"
#include "agents/dungeons/gates/search.h"
#include "agents/dungeons/regions.h"
#include "agents/dungeons/stages.h"
#include "agents/dungeons/walk.h"
#include "tests/core/levels.h"

#include <gio/gio.h>

static const LwProp *
find_locked (const LwDungeon *plan, LwPropKind kind, int lock)
{
  const LwProp *found = NULL;
  FOR_PROPS (prop, plan)
    if (prop->kind == kind && prop->lock == lock)
      {
        g_assert_null (found);
        found = prop;
      }
  return found;
}

static gboolean
is_rock (const LwDungeon *plan, LwSquare at, int heading)
{
  return lw_dungeon_tile (plan, lw_square_step (at, heading, 1)) == LW_TILE_SOLID;
}

static void
assert_every_key_is_needed (const LwDungeon *plan, int gates)
{
  assert_playable (plan);
  for (int lock = 1; lock <= gates; lock++)
    {
      const LwProp *gate = find_locked (plan, LW_PROP_GATE, lock);
      const LwProp *key = find_locked (plan, LW_PROP_KEY, lock);
      g_assert_nonnull (gate);
      g_assert_nonnull (key);
      g_assert_cmpint (gate->barrier, ==, key->barrier);
      for (int heading = 0; heading < 3; heading++)
        g_assert_true (is_rock (plan, gate->at, heading) != is_rock (plan, gate->at, heading + 1));
      g_autoptr (LwDungeon) without = lw_dungeon_copy (plan);
      g_array_remove_index (without->props, key - (const LwProp *) plan->props->data);
      g_assert_false (solve_dungeon (without).winnable);
    }
}

/* Each stage holds just the next key, and the last holds the goal. */
static Solution
assert_opens_in_order (const LwDungeon *plan, int gates)
{
  assert_every_key_is_needed (plan, gates);
  Solution solution = solve_dungeon (plan);
  int areas[LW_NO_STAGE + 1] = { 0 };
  for (int i = 0; i < plan->columns * plan->rows; i++)
    areas[plan->stages[i]]++;
  g_assert_cmpint (solution.goal_round, ==, gates);
  for (int stage = 0; stage <= gates; stage++)
    {
      g_assert_cmphex (solution.keys_in_round[stage], ==, stage < gates ? 2U << stage : 0);
      g_assert_cmpint (areas[stage], ==, solution.tiles_in_round[stage]);
    }
  return solution;
}

static void
assert_no_conflict (const LwDungeon *plan)
{
  for (guint i = 0; i < plan->faults->len; i++)
    if (g_array_index (plan->faults, LwFault, i).is_conflict)
      g_error ("%s", g_array_index (plan->faults, LwFault, i).message);
}

static LwFeature *
random_gated (GRand *random, int least, int most, int gates)
{
  LwFeature *feature = random_dungeon (random, least, most);
  lw_set (&feature->settings, "gates", gates);
  return feature;
}

/* Searches, and gives the feature what was found. */
static LwDungeon *
make_and_store (LwFeature *feature)
{
  g_autoptr (LwFeature) copy = lw_feature_copy (feature);
  LwDungeon *plan = make_dungeon (copy);
  g_assert_nonnull (plan->design);
  lw_dungeon_store_design (feature, plan);
  return plan;
}

static LwPart *
add_at (LwFeature *feature, const LwPartKind *kind, LwSquare at, const char *name, int value)
{
  LwPart *part = add_part_over (feature, kind, lw_rect_round (at, 0));
  lw_set (&part->settings, name, value);
  return part;
}

static void
place_locked (LwFeature *feature, LwPropKind kind, LwSquare at, int lock)
{
  lw_set (&add_at (feature, &lw_part_place, at, "kind", kind)->settings, "lock", lock);
}

/* Returns the plan after the fix of the fault with these words. */
static LwDungeon *
make_mended (const LwDungeon *plan, const char *words, LwFixKind kind)
{
  const LwFault *fault = find_fault (plan, words);
  g_assert_nonnull (fault);
  g_assert_true (fault->is_conflict);
  g_assert_nonnull (fault->fix.label);
  g_assert_cmpint (fault->fix.kind, ==, kind);
  g_autoptr (LwFeature) feature = lw_feature_copy (plan->feature);
  if (kind == LW_FIX_SET)
    lw_set (&feature->settings, fault->fix.param, fault->fix.value);
  else
    lw_feature_remove_part (feature, fault->fix.point);
  return make_dungeon (feature);
}

static void
check_three_gates (GRand *random)
{
  g_autoptr (LwFeature) feature = random_gated (random, 64, 64, 3);
  for (int method = 0; method < LW_DUNGEON_METHODS; method++)
    {
      lw_set (&feature->settings, "method", method);
      g_autoptr (LwDungeon) plan = make_dungeon (feature);
      Solution solution = assert_opens_in_order (plan, 3);
      assert_no_conflict (plan);
      for (int stage = 0; stage <= 3; stage++)
        g_assert_cmpfloat_with_epsilon ((double) solution.tiles_in_round[stage] / solution.floor,
                                        0.25, 0.1);
      for (int lock = 1; lock <= 3; lock++)
        {
          g_autofree int *walks = walks_from (plan, find_locked (plan, LW_PROP_GATE, lock)->at);
          g_assert_cmpint (
              walks[lw_dungeon_index (plan, find_locked (plan, LW_PROP_KEY, lock)->at)], >=, 15);
          if (lock == 3)
            g_assert_cmpint (
                walks[lw_dungeon_index (plan, lw_dungeon_find_prop (plan, LW_PROP_GOAL)->at)], >=,
                15);
        }
    }
}

static void
check_any_number_fits_or_is_reported (GRand *random)
{
  int gates = g_rand_int_range (random, 1, LW_MOST_GATES + 1), fit = 0;
  g_autoptr (LwFeature) feature = random_gated (random, 16, 48, gates);
  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  while (find_locked (plan, LW_PROP_GATE, fit + 1))
    fit++;
  assert_opens_in_order (plan, fit);
  const LwFault *fault = find_fault (plan, "Gates that fit");
  g_assert_cmpint (fault ? (int) fault->fix.value : gates, ==, fit);
}

static void
test_one_room_holds_no_gate (void)
{
  g_autoptr (LwFeature) feature =
      dungeon_of ("columns='16' rows='16' gates='8'", "<room x='1' y='1' width='14' height='14'/>");
  g_autoptr (LwDungeon) plan = make_and_store (feature);
  g_autoptr (LwDungeon) loaded = make_dungeon (feature);
  assert_playable (plan);
  g_assert_nonnull (find_fault (plan, "0 of 8"));
  g_autoptr (LwDungeon) mended = make_mended (loaded, "0 of 8", LW_FIX_SET);
  assert_no_conflict (mended);
}

static void
check_stage_sizes (GRand *random)
{
  static const double wanted[] = { 0.1, 0.4, 0.2, 0.3 };
  g_autoptr (LwFeature) feature = random_gated (random, 64, 64, 3);
  lw_set_text (&feature->settings, "stages", "1 4 2 3");
  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  Solution solution = assert_opens_in_order (plan, 3);
  for (int stage = 0; stage <= 3; stage++)
    g_assert_cmpfloat_with_epsilon ((double) solution.tiles_in_round[stage] / solution.floor,
                                    wanted[stage], 0.1);
}

static void
test_stage_sizes_are_read (void)
{
  static const struct
  {
    const char *text;
    gboolean is_good;
    double first, last;
  } cases[] = { { "", TRUE, 1 / 3., 1 / 3. },
                { "1 1 2", TRUE, 0.25, 0.5 },
                { "20%, 30%, 50%", TRUE, 0.2, 0.5 },
                { "1:3", TRUE, 1 / 3., 0.5 },
                { "1e308 1e308 1e308", TRUE, 1 / 3., 1 / 3. },
                { "1", FALSE, 1 / 3., 1 / 3. },
                { "1 0 2", FALSE, 1 / 3., 1 / 3. },
                { "a b c", FALSE, 1 / 3., 1 / 3. },
                { "1 2 3 4 5 6 7 8 9 10", FALSE, 1 / 3., 1 / 3. } };
  g_autoptr (LwFeature) feature = dungeon_of ("columns='32' rows='32' gates='2'", " ");
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      double shares[LW_MOST_GATES + 1];
      lw_set_text (&feature->settings, "stages", cases[i].text);
      g_assert_cmpint (lw_dungeon_wanted_stages (feature, shares), ==, cases[i].is_good);
      g_assert_cmpfloat_with_epsilon (shares[0], cases[i].first, 1e-9);
      g_assert_cmpfloat_with_epsilon (shares[2], cases[i].last, 1e-9);
    }
  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  assert_opens_in_order (plan, 2);
  g_assert_nonnull (find_fault (plan, "give 3 numbers"));
}

static void
check_coevolution_beats_random_designs (GRand *random)
{
  g_autoptr (LwFeature) feature = random_gated (random, 64, 64, 3);
  LwHash seed = g_rand_int (random);
  g_autoptr (LwGateResult) evolved =
      lw_gates_search (feature, seed, &(LwGateOptions){ 0 }, NULL, NULL);
  g_autoptr (LwGateResult) guessed = lw_gates_search (
      feature, seed, &(LwGateOptions){ .strategy = LW_GATES_AT_RANDOM }, NULL, NULL);
  g_assert_cmpint (evolved->evaluations, <=, guessed->evaluations);
  g_assert_cmpfloat (evolved->score, >, guessed->score);
}

typedef struct
{
  double done;
  int reports;
  GCancellable *cancellable; /* cancelled half way, if there is one */
} Watcher;

static void
watch (double done, double score, gpointer data)
{
  Watcher *watcher = data;
  g_assert_true (done >= watcher->done && done <= 1 && score >= 0 && score <= 1);
  watcher->done = done;
  watcher->reports++;
  if (done > 0.5 && watcher->cancellable)
    g_cancellable_cancel (watcher->cancellable);
}

static void
test_progress_and_cancelling (void)
{
  g_autoptr (LwFeature) feature = dungeon_of ("columns='40' rows='40' gates='2'", " ");
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  Watcher whole = { 0 }, stopped = { .cancellable = cancellable };
  g_autoptr (LwDungeon) plan = lw_dungeon_make (feature, 1, NULL, &(LwProgress){ watch, &whole });
  g_assert_cmpfloat (whole.done, ==, 1);
  g_assert_cmpint (whole.reports, >, 20);
  g_assert_null (
      lw_dungeon_make (feature, 1, &(LwJob){ 1, cancellable }, &(LwProgress){ watch, &stopped }));
  g_assert_cmpfloat (stopped.done, <, 0.6);
}

static void
check_stored_design_is_followed (GRand *random)
{
  g_autoptr (LwFeature) feature = random_gated (random, 36, 48, 2);
  g_autoptr (LwDungeon) again = make_dungeon (feature);
  g_autoptr (LwDungeon) found = make_and_store (feature);
  assert_same_level (found, again);

  g_autofree char *xml = lw_feature_format (feature);
  g_autoptr (LwWorld) world = world_of (LAND_WORLD, xml);
  Watcher watcher = { 0 };
  g_autoptr (LwDungeon) loaded =
      lw_dungeon_make (lw_world_find (world, "d", NULL), 1, NULL, &(LwProgress){ watch, &watcher });
  g_assert_cmpint (watcher.reports, ==, 0);
  g_assert_null (loaded->design);
  assert_same_level (found, loaded);

  /* Locking what is there changes nothing. */
  lw_feature_add_part (feature, lw_dungeon_bake_lock (found, (LwRect){ 4, 4, 24, 24 }));
  g_autoptr (LwDungeon) locked = make_dungeon (feature);
  g_assert_null (locked->design);
  g_assert_cmpint (count_changed_tiles (found, locked, lw_rect_of_plan (found), TRUE), ==, 0);
  assert_opens_in_order (locked, 2);
}

static void
test_other_settings_search_again (void)
{
  static const char *const names[] = { "method", "columns",   "rows",  "gates",
                                       "seed",   "gate-seed", "stages" };
  g_autoptr (LwFeature) feature = dungeon_of ("columns='32' rows='32' gates='1'", " ");
  g_autoptr (LwDungeon) first = make_and_store (feature);
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (LwFeature) changed = lw_feature_copy (feature);
      if (g_str_equal (names[i], "stages"))
        lw_set_text (&changed->settings, "stages", "1 2");
      else
        lw_set (&changed->settings, names[i], lw_get (&changed->settings, names[i]) + 1);
      g_autoptr (LwDungeon) plan = make_and_store (changed);
      g_assert_cmpint (changed->parts->len, ==, 1);
      assert_opens_in_order (plan, lw_get_int (&changed->settings, "gates"));
    }
}

static void
test_garbled_genes_are_harmless (void)
{
  g_autoptr (LwFeature) feature =
      dungeon_of ("method='caves' columns='32' rows='32' gates='2'", " ");
  g_autoptr (LwDungeon) first = make_and_store (feature);
  g_autofree char *genes = g_strdup (lw_get_text (&first->design->settings, "genes"));
  lw_set_text (&lw_feature_edit_part (feature, 0)->settings, "genes", "plan=0 start=3,3 tiles=9#");
  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  assert_same_level (first, plan);
  g_assert_nonnull (find_fault (plan, "damaged"));

  static const char *const bad[] = { "",
                                     "plan=-1",
                                     "plan=0 start=32,1",
                                     "plan=0 lock=1,1,2,2,4,0",
                                     "plan=0 tiles=1024#",
                                     "plan=0 tiles=99999999999999#",
                                     "plan=0 tiles=12",
                                     "plan=0 room=30,1,3,3",
                                     "plan=0.5" };
  for (guint i = 0; i < G_N_ELEMENTS (bad); i++)
    g_assert_null (lw_record_parse (bad[i], 32, 32));
  g_autoptr (LwRecord) record = lw_record_parse (genes, 32, 32);
  g_autofree char *again = lw_record_format (record);
  g_assert_cmpstr (again, ==, genes);
}

static void
check_hand_edits_are_reported (GRand *random)
{
  g_autoptr (LwFeature) feature = random_gated (random, 44, 52, 2);
  g_autoptr (LwDungeon) first = make_and_store (feature);
  LwSquare gate = find_locked (first, LW_PROP_GATE, 1)->at;

  g_autoptr (LwFeature) painted = lw_feature_copy (feature);
  LwSquare step = lw_square_step (gate, is_rock (first, gate, 0), 1);
  add_at (painted, &lw_part_tile, step, "type", LW_TILE_SOLID);
  g_autoptr (LwDungeon) blocked = make_dungeon (painted);
  g_assert_null (blocked->design);
  g_assert_false (blocked->winnable);
  g_assert_false (solve_dungeon (blocked).winnable);
  g_assert_cmpint (count_changed_tiles (first, blocked, lw_rect_of_plan (first), TRUE), ==, 1);
  FOR_PROPS (prop, first)
    if (prop->lock || prop->kind <= LW_PROP_GOAL)
      g_assert_true (has_prop (blocked, prop));
  g_autoptr (LwDungeon) cleared =
      make_mended (blocked, "painted rock is in the way", LW_FIX_REMOVE_PART);
  assert_same_level (first, cleared);

  g_autoptr (LwFeature) breached = lw_feature_copy (feature);
  LwSquare post = lw_square_step (gate, !is_rock (first, gate, 0), 1);
  for (int i = -1; i <= 1; i++)
    add_at (breached, &lw_part_tile, lw_square_step (post, is_rock (first, gate, 0), i), "type",
            LW_TILE_FLOOR);
  g_autoptr (LwDungeon) open = make_dungeon (breached);
  g_assert_null (open->design);
  g_assert_true (open->winnable);
  const LwFault *breach = find_fault (open, "Gate 1 can be walked round");
  g_assert_nonnull (breach);
  g_autoptr (LwDungeon) shut = make_mended (open, "Gate 1 can be walked round", breach->fix.kind);
  g_assert_null (find_fault (shut, "Gate 1 can be walked round"));

  g_autoptr (LwFeature) moved = lw_feature_copy (feature);
  LwSquare behind = lw_square_step (gate, is_rock (first, gate, 0), -1);
  place_locked (moved, LW_PROP_KEY, first->stages[lw_dungeon_index (first, step)] ? step : behind,
                1);
  g_autoptr (LwDungeon) stuck = make_dungeon (moved);
  g_assert_null (stuck->design);
  g_assert_false (stuck->winnable);
  g_autoptr (LwDungeon) searched =
      make_mended (stuck, "Key 1 lies behind its own gate", LW_FIX_SET);
  assert_every_key_is_needed (searched, 2);
  g_assert_cmpint (find_locked (searched, LW_PROP_KEY, 1)->part, >=, 0);
}

static void
check_intent_is_honoured (GRand *random)
{
  static const LwRect room = { 22, 22, 9, 7 }, wall = { 34, 14, 3, 22 };
  g_autoptr (LwFeature) feature = random_gated (random, 56, 64, 3);
  add_part_over (feature, &lw_part_room, room);
  add_part_over (feature, &lw_part_wall, wall);
  add_part_over (feature, &lw_part_reroll, (LwRect){ 3, 36, 16, 16 });
  add_at (feature, &lw_part_place, (LwSquare){ 6, 6 }, "kind", LW_PROP_START);
  add_at (feature, &lw_part_place, (LwSquare){ 50, 50 }, "kind", LW_PROP_GOAL);
  place_locked (feature, LW_PROP_KEY, (LwSquare){ 26, 25 }, 2);
  add_at (feature, &lw_part_tile, (LwSquare){ 45, 8 }, "type", LW_TILE_RUBBLE);
  g_autoptr (LwDungeon) plan = make_and_store (feature);
  assert_every_key_is_needed (plan, 3);
  assert_no_conflict (plan);
  LW_FOR_SQUARES (at, room)
    g_assert_cmpint (lw_dungeon_tile (plan, at), !=, LW_TILE_SOLID);
  LW_FOR_SQUARES (at, wall)
    g_assert_cmpint (lw_dungeon_tile (plan, at), ==, LW_TILE_SOLID);
  g_assert_cmpint (lw_dungeon_tile (plan, (LwSquare){ 45, 8 }), ==, LW_TILE_RUBBLE);
  g_assert_true (has_prop (plan, &(LwProp){ .kind = LW_PROP_START, .at = { 6, 6 } }));
  g_assert_true (has_prop (plan, &(LwProp){ .kind = LW_PROP_GOAL, .at = { 50, 50 } }));
  g_assert_true (has_prop (plan, &(LwProp){ .kind = LW_PROP_KEY, .at = { 26, 25 }, .lock = 2 }));
  g_autoptr (LwDungeon) loaded = make_dungeon (feature);
  g_assert_null (loaded->design);
  assert_same_level (plan, loaded);
}

static void
check_new_search_keeps_gate_and_lock (GRand *random)
{
  g_autoptr (LwFeature) feature = random_gated (random, 52, 60, 2);
  g_autoptr (LwDungeon) first = make_and_store (feature);
  LwProp gate = *find_locked (first, LW_PROP_GATE, 1);
  LwRect rect = lw_rect_round (find_locked (first, LW_PROP_GATE, 2)->at, 4);
  rect = lw_rect_shared (rect, lw_rect_inland (first));
  LwPart *part = add_at (feature, &lw_part_place, gate.at, "kind", LW_PROP_GATE);
  lw_set (&part->settings, "barrier", gate.barrier);
  lw_feature_add_part (feature, lw_dungeon_bake_lock (first, rect));
  lw_set (&feature->settings, "gate-seed", 1);
  g_autoptr (LwDungeon) plan = make_and_store (feature);
  assert_every_key_is_needed (plan, 2);
  g_assert_true (has_prop (plan, &gate));
  g_assert_true (has_prop (plan, find_locked (first, LW_PROP_GATE, 2)));
  g_assert_cmpint (count_changed_tiles (first, plan, rect, TRUE), ==, 0);
}

static void
test_gate_in_the_open_gets_a_wall (void)
{
  g_autoptr (LwFeature) feature =
      dungeon_of ("method='caves' columns='48' rows='48' gates='1'", " ");
  g_autoptr (LwDungeon) first = make_and_store (feature);
  LwSquare at = lw_dungeon_find_prop (first, LW_PROP_START)->at;
  g_assert_cmpint (lw_ways_from (first, at), ==, 4);
  place_locked (feature, LW_PROP_GATE, at, 1);
  lw_set (&feature->settings, "gate-seed", 1);
  g_autoptr (LwDungeon) plan = make_dungeon (feature);
  assert_opens_in_order (plan, 1);
  g_assert_true (has_prop (plan, &(LwProp){ .kind = LW_PROP_GATE, .at = at, .lock = 1 }));
}

static void
test_drawing_a_room_moves_few_gates (void)
{
  int kept = 0;
  for (int method = 0; method < LW_DUNGEON_METHODS; method++)
    {
      g_autoptr (LwFeature) feature = dungeon_of ("gates='2'", " ");
      lw_set (&feature->settings, "method", method);
      g_autoptr (LwDungeon) first = make_and_store (feature);
      add_part_over (feature, &lw_part_room, (LwRect){ 3, 3, 5, 5 });
      g_autoptr (LwDungeon) plan = make_and_store (feature);
      assert_opens_in_order (plan, 2);
      for (int lock = 1; lock <= 2; lock++)
        kept += has_prop (plan, find_locked (first, LW_PROP_GATE, lock));
    }
  g_assert_cmpint (kept, >=, 8);
}

/* Digits are gates, and the letters from a their keys. Its rock counts as painted. */
static LwDungeon *
review_row (const char *row)
{
  g_autoptr (LwFeature) feature = dungeon_of ("columns='16' rows='16'", " ");
  LwDungeon *plan = lw_dungeon_new (feature);
  memset (plan->origins, LW_FROM_PAINT, (gsize) plan->columns * plan->rows);
  for (int x = 1; *row; x++, row++)
    {
      LwProp prop = { .at = { x, 1 }, .level = 1, .part = -1 };
      const char *kinds = "SGCE", *kind = strchr (kinds, *row);
      plan->tiles[plan->columns + x] = *row == '#' ? LW_TILE_SOLID : LW_TILE_FLOOR;

      prop.kind = kind                     ? (LwPropKind) (kind - kinds)
                  : g_ascii_isdigit (*row) ? LW_PROP_GATE
                                           : LW_PROP_KEY;
      prop.lock = kind ? 0 : *row - (g_ascii_isdigit (*row) ? '0' : 'a' - 1);
      if (g_ascii_isalnum (*row))
        g_array_append_val (plan->props, prop);
    }
  lw_dungeon_review (plan);
  return plan;
}

static void
test_review_names_the_cause (void)
{
  static const struct
  {
    const char *row, *fault;
    int steps;
  } cases[] = {
    { "a.S.1.G", NULL, 8 },
    { "b1a.S2G", NULL, 10 },
    { "C1.aS.G", NULL, 2 },
    { "S.#.G", "The goal cannot be reached: painted rock", 0 },
    { "S.1.G", "Gate 1 has no key", 0 },
    { "S1a.G", "Key 1 lies behind its own gate", 0 },
    { "a2.S1bG", "Key 1 lies behind gate 2", 0 },
    { "a#S1.G", "Key 1 cannot be reached", 0 },
    { "S.G#..", "2 tiles of floor cannot be reached", 2 },
    { "Sa.G", "Key 1 has no gate", 3 },
    { "1Sa.G", "Gate 1 leads nowhere", 3 },
    { "..G", "There is no start", 0 },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LwDungeon) plan = review_row (cases[i].row);
      g_assert_cmpint (plan->winnable, ==, solve_dungeon (plan).winnable);
      g_assert_cmpint (plan->steps, ==, cases[i].steps);
      const LwFault *fault = cases[i].fault ? find_fault (plan, cases[i].fault) : NULL;
      g_assert_true (fault || !cases[i].fault);
      if (fault)
        g_assert_cmpint (fault->is_conflict, ==, !plan->winnable);
      else
        g_assert_cmpint (plan->faults->len, ==, 0);
    }
}

static void
test_walker_follows_the_rules (void)
{
  static const struct
  {
    LwWalkDirection direction;
    LwStepEvent event;
  } steps[] = { { LW_WALK_NORTH, LW_STEP_HIT_ROCK },   { LW_WALK_EAST, LW_STEP_HIT_GATE },
                { LW_WALK_WEST, LW_STEP_BEAT_ENEMY },  { LW_WALK_WEST, LW_STEP_TOOK_KEY },
                { LW_WALK_EAST, LW_STEP_MOVED },       { LW_WALK_EAST, LW_STEP_MOVED },
                { LW_WALK_EAST, LW_STEP_OPENED_GATE }, { LW_WALK_EAST, LW_STEP_TOOK_CHEST },
                { LW_WALK_EAST, LW_STEP_WON } };
  g_autoptr (LwDungeon) plan = review_row ("aES1CG");
  g_autoptr (LwWalker) walker = lw_walker_new (plan);
  for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
    {
      g_assert_false (walker->won);
      g_assert_cmpint (lw_walker_step (walker, steps[i].direction).event, ==, steps[i].event);
    }
  g_assert_true (walker->won && lw_walker_has_key (walker, 1));
  g_assert_cmpint (walker->steps, ==, plan->steps);
  g_assert_true (walker->gates_opened == 1 && walker->chests_taken == 1
                 && walker->enemies_beaten == 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_property ("/gates/three-need-every-key-in-order", 4, 100, check_three_gates);
  add_property ("/gates/any-number-fits-or-is-reported", 8, 200,
                check_any_number_fits_or_is_reported);
  add_property ("/gates/stages-have-the-sizes-asked-for", 4, 50, check_stage_sizes);
  add_property ("/gates/coevolution-beats-random-designs", 3, 50,
                check_coevolution_beats_random_designs);
  add_property ("/gates/stored-design-is-followed", 4, 50, check_stored_design_is_followed);
  add_property ("/gates/hand-edits-are-reported", 4, 50, check_hand_edits_are_reported);
  add_property ("/gates/intent-is-honoured", 4, 50, check_intent_is_honoured);
  add_property ("/gates/new-search-keeps-gate-and-lock", 3, 50,
                check_new_search_keeps_gate_and_lock);
  g_test_add_func ("/gates/one-room-holds-no-gate", test_one_room_holds_no_gate);
  g_test_add_func ("/gates/gate-in-the-open-gets-a-wall", test_gate_in_the_open_gets_a_wall);
  g_test_add_func ("/gates/drawing-a-room-moves-few-gates", test_drawing_a_room_moves_few_gates);
  g_test_add_func ("/gates/stage-sizes-are-read", test_stage_sizes_are_read);
  g_test_add_func ("/gates/progress-and-cancelling", test_progress_and_cancelling);
  g_test_add_func ("/gates/other-settings-search-again", test_other_settings_search_again);
  g_test_add_func ("/gates/garbled-genes-are-harmless", test_garbled_genes_are_harmless);
  g_test_add_func ("/gates/review-names-the-cause", test_review_names_the_cause);
  g_test_add_func ("/gates/walker-follows-the-rules", test_walker_follows_the_rules);
  return g_test_run ();
}
