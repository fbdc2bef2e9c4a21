/* A gated plan is always made by following a record, be it stored or just found, so that loading
 * gives the same plan. A record changes the *bare* plan, which is dug with no painted tiles, placed
 * objects or locks. Those lie on top, so that they move nothing and need no new search. */
#include "agents/dungeons/gates/blame.h"
#include "agents/dungeons/gates/design.h"
#include "agents/dungeons/gates/search.h"
#include "agents/dungeons/intent/parts.h"
#include "agents/dungeons/stages.h"
#include "layers/each.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define SIZE_TOLERANCE 2 /* a stage is noted if it is this many times too large or too small */

/* A design's `for` is three sums, of eight digits each. */
typedef enum
{
  SUM_OF_GENES,
  SUM_OF_WISH, /* what was asked for */
  SUM_OF_PLAN, /* the bare plan, which stands for all that bears on digging */
  SUMS
} Sum;

static const LwPartKind *const overlays[] = { &lw_part_tile, &lw_part_place, &lw_part_lock, NULL };

static gboolean
is_one_of (const LwPart *part, const LwPartKind *const *kinds)
{
  while (*kinds && *kinds != part->kind)
    kinds++;
  return *kinds != NULL;
}

static gboolean
has_any (const LwFeature *feature, const LwPartKind *const *kinds)
{
  LW_FOR_EACH (const LwPart, part, feature->parts)
    if (is_one_of (part, kinds))
      return TRUE;
  return FALSE;
}

static LwDungeon *
dig_bare (const LwFeature *feature, LwHash seed, int plan)
{
  if (!has_any (feature, overlays))
    return lw_dungeon_dig (feature, lw_plan_seed (seed, plan));
  g_autoptr (LwFeature) bare = lw_feature_copy (feature);
  g_ptr_array_set_size (bare->parts, 0);
  LW_FOR_EACH (const LwPart, part, feature->parts)
    if (!is_one_of (part, overlays))
      lw_feature_add_part (bare, lw_part_ref (part));
  return lw_dungeon_dig (bare, lw_plan_seed (seed, plan));
}

static guint32
sum_wish (const LwFeature *feature, LwHash seed)
{
  static const char *const names[] = { "method", "columns",   "rows",
                                       "gates",  "gate-seed", "power-ups" };
  double shares[LW_MOST_GATES + 1];
  lw_dungeon_wanted_stages (feature, shares);
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    seed = lw_hash_number (seed, lw_get (&feature->settings, names[i]));
  for (int stage = 0; stage <= LW_MOST_GATES; stage++)
    seed = lw_hash_number (seed, shares[stage]);
  return (guint32) seed;
}

static guint32
sum_plan (const LwDungeon *bare)
{
  LwHash hash = 0;
  for (int i = 0; i < bare->columns * bare->rows; i++)
    hash = lw_hash (hash, bare->tiles[i] << 8 | bare->origins[i]);
  return (guint32) hash;
}

static gboolean
has_sum (const LwPart *design, Sum which, guint32 sum)
{
  g_auto (GStrv) sums = g_strsplit (lw_get_text (&design->settings, "for"), "-", 0);
  g_autofree char *digits = g_strdup_printf ("%08x", sum);
  return g_strv_length (sums) == SUMS && g_str_equal (sums[which], digits);
}

static LwPart *
new_design (const LwRecord *record, const LwDungeon *bare, guint32 wish)
{
  LwPart *part = lw_part_new (&lw_part_design);
  g_autofree char *genes = lw_record_format (record);
  g_autofree char *sums =
      g_strdup_printf ("%08x-%08x-%08x", (guint32) lw_hash_text (0, genes), wish, sum_plan (bare));
  lw_set_text (&part->settings, "for", sums);
  lw_set_text (&part->settings, "genes", genes);
  return part;
}

/* What is under a painted tile is left as it was dug, so that rubbing it out brings that back. */
static void
record_changes (LwRecord *record, const LwDungeon *bare, const LwDungeon *built)
{
  for (int i = 0; i < bare->columns * bare->rows; i++)
    if (built->tiles[i] != bare->tiles[i] && built->origins[i] != LW_FROM_PAINT)
      g_array_append_vals (record->changes, &(LwTileChange){ i, built->tiles[i] }, 1);
  gboolean has_same_rooms = built->rooms->len == bare->rooms->len;
  for (guint i = 0; has_same_rooms && i < bare->rooms->len; i++)
    has_same_rooms = !memcmp (&g_array_index (built->rooms, LwRoom, i).rect,
                              &g_array_index (bare->rooms, LwRoom, i).rect, sizeof (LwRect));
  for (guint i = 0; !has_same_rooms && i < built->rooms->len; i++)
    g_array_append_val (record->rooms, g_array_index (built->rooms, LwRoom, i).rect);
}

/* Only the plan that was dug with every part knows the indices of the drawn rooms' parts. */
static void
restore_rooms (LwDungeon *plan, const LwRecord *record, const LwDungeon *bare)
{
  GArray *rooms = g_array_new (FALSE, TRUE, sizeof (LwRoom));
  guint count = record->rooms->len ? record->rooms->len : bare->rooms->len;
  for (guint i = 0; i < count; i++)
    {
      LwRoom room = record->rooms->len
                        ? (LwRoom){ .rect = g_array_index (record->rooms, LwRect, i) }
                        : g_array_index (bare->rooms, LwRoom, i);
      room.part = -1;
      LW_FOR_ROOMS (dug, plan)
        if (!memcmp (&dug->rect, &room.rect, sizeof (LwRect)))
          room = *dug;
      g_array_append_val (rooms, room);
    }
  g_array_unref (plan->rooms);
  plan->rooms = rooms;
}

static gboolean
has_own (const LwDungeon *plan, LwPropKind kind, int lock)
{
  for (guint i = 0; i < plan->props->len; i++)
    {
      const LwProp *prop = &g_array_index (plan->props, LwProp, i);
      if (prop->kind == kind && (!lock || prop->lock == lock))
        return TRUE;
    }
  return FALSE;
}

static gboolean
is_kept_empty (const LwDungeon *plan, LwSquare at)
{
  LW_FOR_EACH (const LwPart, part, plan->feature->parts)
    if (lw_part_is_live (plan->feature, part, &lw_part_place)
        && lw_squares_apart (lw_part_square (part), at) == 0)
      return TRUE;
  return FALSE;
}

/* The designer's start, goal or key takes the place of the design's. A second gate for a lock
 * stands beside the first, since it may be there to stop a gap. */
static void
add_prop (LwDungeon *plan, LwProp prop, gboolean gives_way)
{
  prop.part = -1;
  if (lw_dungeon_holds (plan, prop.at) && !(gives_way && has_own (plan, prop.kind, prop.lock))
      && !lw_dungeon_prop_at (plan, prop.at) && !is_kept_empty (plan, prop.at))
    g_array_append_val (plan->props, prop);
}

static LwDungeon *
follow (const LwFeature *feature, LwHash seed, const LwRecord *record, const LwDungeon *bare)
{
  int count = bare->columns * bare->rows;
  g_autofree guint8 *tiles = g_memdup2 (bare->tiles, count);
  for (guint i = 0; i < record->changes->len; i++)
    {
      LwTileChange change = g_array_index (record->changes, LwTileChange, i);
      tiles[change.index] = change.type;
    }
  LwDungeon *plan = has_any (feature, overlays)
                        ? lw_dungeon_dig (feature, lw_plan_seed (seed, record->plan))
                        : lw_dungeon_copy (bare);
  for (int i = 0; i < count; i++)
    if (plan->origins[i] != LW_FROM_PAINT && plan->origins[i] != LW_FROM_LOCK)
      plan->tiles[i] = tiles[i];
  plan->designed = g_steal_pointer (&tiles);
  restore_rooms (plan, record, bare);

  add_prop (plan, (LwProp){ .kind = LW_PROP_START, .at = record->start }, TRUE);
  add_prop (plan, (LwProp){ .kind = LW_PROP_GOAL, .at = record->goal }, TRUE);
  for (int i = 0; i < record->gates; i++)
    {
      const LwRecordedLock *lock = &record->locks[i];
      LwProp prop = {
        .kind = LW_PROP_GATE, .at = lock->gate, .lock = i + 1, .barrier = lock->barrier
      };
      add_prop (plan, prop, lock->was_placed);
      prop.kind = LW_PROP_KEY;
      prop.at = lock->key;
      add_prop (plan, prop, TRUE);
    }
  return plan;
}

/* Of sizes that were asked for, the one that is worst met. */
static void
check_sizes (LwDungeon *plan, const LwRecord *record, const double *shares)
{
  g_autoptr (LwBoard) board = lw_board_new (plan);
  int areas[LW_MOST_GATES + 1] = { 0 }, worst = -1;
  double most = SIZE_TOLERANCE;
  lw_board_play (board, LW_ALL_LOCKS);
  for (int i = 0; i < board->ended; i++)
    areas[board->stages[board->queue[i]]]++;
  for (int stage = 0; stage <= record->gates; stage++)
    {
      if (areas[stage] == 0)
        return; /* a hand edit broke it, and the review says how */
      double ratio = areas[stage] / (shares[stage] * board->ended);
      worst = MAX (ratio, 1 / ratio) > most ? stage : worst;
      most = MAX (most, MAX (ratio, 1 / ratio));
    }
  if (worst >= 0)
    lw_blame_search (plan,
                     lw_dungeon_add_fault (
                         plan, FALSE, worst ? record->locks[worst - 1].gate : record->start,
                         _ ("Stage %d of %d has %.0f%% of the floor, where %.0f%% was asked for"),
                         worst + 1, record->gates + 1, 100.0 * areas[worst] / board->ended,
                         100 * shares[worst]));
}

static void
check_wish (LwDungeon *plan, const LwRecord *record)
{
  const char *sizes = lw_get_text (&plan->feature->settings, "stages");
  int gates = lw_get_int (&plan->feature->settings, "gates"), fit = record->gates;
  LwSquare middle = lw_rect_centre (lw_rect_of_plan (plan));
  double shares[LW_MOST_GATES + 1];
  if (!lw_dungeon_wanted_stages (plan->feature, shares))
    lw_dungeon_add_fault (plan, TRUE, middle,
                          _ ("The stage sizes “%s” are not used: give %d numbers above 0, one for "
                             "each stage"),
                          sizes, gates + 1);
  else if (*sizes && fit == gates)
    check_sizes (plan, record, shares);

  while (fit < gates && has_own (plan, LW_PROP_GATE, fit + 1)
         && has_own (plan, LW_PROP_KEY, fit + 1))
    fit++;
  if (fit < gates)
    lw_dungeon_add_fault (plan, TRUE, middle,
                          _ ("Gates that fit: %d of %d. Make the plan larger, or leave more of it "
                             "free of hand edits"),
                          fit, gates)
        ->fix = (LwFix){
      .label = _ ("Ask for as many as fit"), .kind = LW_FIX_SET, .param = "gates", .value = fit
    };
}

/* Hand edits were made on one of the method's plans, so a new search keeps to that one. */
static LwGateOptions
choose_options (const LwFeature *feature, const LwRecord *old, gboolean has_same_wish)
{
  static const LwPartKind *const retouches[] = { &lw_part_tile, &lw_part_lock, &lw_part_reroll,
                                                 NULL };
  static const LwPartKind *const sketches[] = { &lw_part_room, &lw_part_wall, &lw_part_place,
                                                NULL };
  gboolean keeps_plan = has_any (feature, retouches) || (old && has_any (feature, sketches));
  return (LwGateOptions){ .keeps_plan = keeps_plan,
                          .plan = keeps_plan && old ? old->plan : 0,
                          .heirloom = keeps_plan && has_same_wish ? old : NULL };
}

LwDungeon *
lw_dungeon_dig_gated (const LwFeature *feature, LwHash seed, const LwJob *job,
                      const LwProgress *progress)
{
  const LwPart *design = lw_feature_find_part (feature, &lw_part_design);
  const char *genes = design ? lw_get_text (&design->settings, "genes") : "";
  guint32 wish = sum_wish (feature, seed);
  gboolean is_whole = design && has_sum (design, SUM_OF_GENES, (guint32) lw_hash_text (0, genes));
  g_autoptr (LwRecord) old =
      is_whole ? lw_record_parse (genes, lw_get_int (&feature->settings, "columns"),
                                  lw_get_int (&feature->settings, "rows"))
               : NULL;
  gboolean has_same_wish = old && has_sum (design, SUM_OF_WISH, wish);
  if (has_same_wish)
    {
      g_autoptr (LwDungeon) bare = dig_bare (feature, seed, old->plan);
      if (has_sum (design, SUM_OF_PLAN, sum_plan (bare)))
        {
          LwDungeon *plan = follow (feature, seed, old, bare);
          check_wish (plan, old);
          return plan;
        }
    }

  LwGateOptions options = choose_options (feature, old, has_same_wish);
  g_autoptr (LwGateResult) result = lw_gates_search (feature, seed, &options, job, progress);
  if (!result)
    return NULL;
  g_autoptr (LwDungeon) bare = dig_bare (feature, seed, result->record->plan);
  record_changes (result->record, bare, result->plan);
  LwDungeon *plan = follow (feature, seed, result->record, bare);
  plan->design = new_design (result->record, bare, wish);
  check_wish (plan, result->record);
  if (design && !is_whole)
    lw_dungeon_add_fault (plan, FALSE, lw_rect_centre (lw_rect_of_plan (plan)),
                          _ ("The stored design is damaged, so the gates were searched for again"));
  return plan;
}
