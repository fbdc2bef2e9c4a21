/* What the designer is told of an arena. A layout is checked on the finished ground, with its own
 * rocks and banks, and more finely than the search saw it. */
#include "agents/arenas/arenas.h"
#include "agents/arenas/board.h"
#include "agents/arenas/footing.h"
#include "agents/arenas/stored.h"
#include "agents/offers.h"
#include "agents/plan.h"

#define UNFAIR 0.1 /* by which the walks to the nearest resources may differ */
#define MOST_OF_IT                                                                                 \
  0.5              /* of the outline, below which the designer is told how little is played on */
#define LEVEL 0.04 /* of its radius, by which a base's ground may rise or fall */

typedef struct
{
  const LwArena *arena;
  const LwArenaGround *ground;
  const LwFeature *feature;
  const LwPlan *plan;
  GPtrArray *problems;
} Review;

static void
offer_search (const Review *review)
{
  if (review->arena->is_stored)
    lw_problems_offer (review->problems,
                       (LwFix){ _ ("Search Again"), LW_FIX_SEARCH_AGAIN, review->feature->id });
}

static void
offer_removal (const Review *review, const char *label, int part)
{
  lw_problems_offer (review->problems, (LwFix){ label, LW_FIX_REMOVE_PART, review->feature->id,
                                                .point = (guint) part });
}

static const char *
obstacle_text (LwArenaCell going)
{
  return going == LW_CELL_OUTSIDE ? _ ("it is outside the arena")
         : going == LW_CELL_WATER ? _ ("it is in water")
         : going == LW_CELL_STEEP ? _ ("the ground there is too steep")
         : going == LW_CELL_TAKEN ? _ ("a building or another arena has its ground")
                                  : _ ("water, steep ground or rocks cut it off");
}

static gboolean
check_size (const Review *review, LwBox world)
{
  const LwFeature *feature = review->feature;
  double size = lw_arena_size (feature, world);
  LwVec at = lw_box_nearest (world, lw_feature_middle (feature));
  if (size >= LW_SMALLEST_ARENA && size <= LW_LARGEST_ARENA)
    return TRUE;
  if (size < 0)
    {
      lw_problems_add (review->problems, LW_CONFLICT, feature->id, NULL, at,
                       _ ("This arena lies outside the world."));
      lw_offer_move_in (review->problems, feature, world);
    }
  else
    lw_problems_add (review->problems, LW_CONFLICT, feature->id, NULL, at,
                     size < LW_SMALLEST_ARENA
                         ? _ ("This arena is too small, at %.0f m across. Make it at least %.0f m.")
                         : _ ("This arena is too large, at %.0f m across. Make it at most %.0f m."),
                     size, size < LW_SMALLEST_ARENA ? LW_SMALLEST_ARENA : LW_LARGEST_ARENA);
  lw_offer_deletion (review->problems, feature->id);
  return FALSE;
}

static void
check_parts (const Review *review)
{
  const LwFeature *feature = review->feature;
  int bases[LW_MOST_PLAYERS],
      spare = lw_arena_find_bases (feature, !review->arena->is_stored, bases);
  if (spare != LW_NO_PART)
    {
      lw_problems_add (review->problems, LW_CONFLICT, feature->id, NULL,
                       lw_part_place_get (feature->parts->pdata[spare]),
                       _ ("This arena has more bases than players, so this one is left out."));
      offer_removal (review, _ ("Delete the Base"), spare);
    }
  gboolean is_typed = !lw_feature_find_part (feature, &lw_part_layout);
  LW_FOR_EACH (const LwPart, part, feature->parts)
    {
      g_autoptr (LwLine) spine = part->kind == &lw_part_rock ? lw_part_spine_get (part) : NULL;
      if (part->kind == &lw_part_rock && !spine)
        {
          lw_problems_add (review->problems, LW_CONFLICT, feature->id, NULL,
                           lw_feature_middle (feature),
                           _ ("A rock is left out, because its points are not a list such as "
                              "“100,200 130,210”."));
          offer_removal (review, _ ("Delete the Rock"), (int) part_index);
          return;
        }
      if (part->kind != &lw_part_base && is_typed && !review->arena->is_stored)
        {
          lw_problems_add (review->problems, LW_CONFLICT, feature->id, NULL,
                           lw_feature_middle (feature),
                           _ ("This arena’s own resources and rocks are left out. They only count "
                              "with a base for every player, and at least one resource."));
          return;
        }
    }
}

/* Returns whether the pinned bases are why no layout fits. */
static gboolean
blame_pins (const Review *review)
{
  const LwArenaGround *ground = review->ground;
  int pins[LW_MOST_PLAYERS], first = LW_NO_CELL;
  lw_arena_find_bases (review->feature, TRUE, pins);
  for (int player = 0; player < LW_MOST_PLAYERS; player++)
    {
      if (pins[player] == LW_NO_PART)
        continue;
      LwVec at = lw_part_place_get (review->feature->parts->pdata[pins[player]]);
      int door = lw_cells_door (ground->cells, lw_spot_at (ground, at));
      LwWalks walks;
      first = first ? first : door;
      lw_walks_find (&walks, ground->cells, first);
      if (lw_walks_reach (&walks, door))
        continue;
      lw_problems_add (review->problems, LW_CONFLICT, review->feature->id, NULL, at,
                       _ ("No layout can keep the pinned base of player %d: %s."), player + 1,
                       obstacle_text (door
                                          ? LW_CELL_OPEN
                                          : ground->cells[lw_spot_cell (lw_spot_at (ground, at))]));
      offer_removal (review, _ ("Unpin It"), pins[player]);
      return TRUE;
    }
  return FALSE;
}

static void
check_room (const Review *review)
{
  const LwFeature *feature = review->feature;
  g_autofree LwArenaBoard *board = lw_arena_board_new (review->ground);
  int counts[LW_CELL_ROCK] = { 0 }, pins[LW_MOST_PLAYERS];
  LW_FOR_ARENA (cell)
    counts[review->ground->cells[cell]]++;
  double inside = MAX (LW_ARENA_CELLS - counts[LW_CELL_OUTSIDE], 1);
  LwVec at = lw_box_centre (review->ground->box);
  if (review->arena->layout)
    {
      if (!review->arena->is_stored && board->area < MOST_OF_IT * inside)
        lw_problems_add (review->problems, LW_NOTE, feature->id, NULL, at,
                         _ ("Only %.0f%% of this arena is played on. The rest is water, too steep, "
                            "built on or cut off."),
                         100 * board->area / inside);
      return;
    }
  if (blame_pins (review))
    return;
  lw_problems_add (review->problems, LW_CONFLICT, feature->id, NULL, at,
                   counts[LW_CELL_OPEN] > inside / 2
                       ? _ ("This arena has no room for %d bases and their resources: its open "
                            "ground is too narrow, or too cut up. It is %.0f%% water, %.0f%% too "
                            "steep and %.0f%% taken.")
                       : _ ("This arena has no room for %d bases and their resources. It is %.0f%% "
                            "water, %.0f%% too steep and %.0f%% taken."),
                   board->players, 100 * counts[LW_CELL_WATER] / inside,
                   100 * counts[LW_CELL_STEEP] / inside, 100 * counts[LW_CELL_TAKEN] / inside);
  lw_arena_find_bases (feature, TRUE, pins);
  for (int player = 0; player < board->players; player++)
    if (pins[player] != LW_NO_PART)
      {
        offer_removal (review, _ ("Unpin a Base"), pins[player]);
        break;
      }
  if (board->players > 2 && board->counts[LW_SITE_BASE] > 0)
    lw_offer_setting (review->problems, feature->id, "players", 2, _ ("Try %d Players"), 2);
  lw_offer_deletion (review->problems, feature->id);
}

static LwVec
site_of (const LwLayout *layout, guint n)
{
  return n < (guint) layout->players
             ? layout->bases[n].at
             : g_array_index (layout->resources, LwResource, n - layout->players).at;
}

/* The part of the footing that has most bases. */
static int
main_part (const LwLayout *layout, const LwFooting *footing)
{
  int best = 0, most = 0;
  for (int a = 0; a < layout->players; a++)
    {
      int part = lw_footing_at (footing, layout->bases[a].at)->part, count = 0;
      for (int b = 0; b < layout->players && part; b++)
        count += lw_footing_at (footing, layout->bases[b].at)->part == part;
      best = count > most ? part : best;
      most = MAX (most, count);
    }
  return best;
}

static gboolean
check_ways (const Review *review, const LwFooting *footing)
{
  const LwLayout *layout = review->arena->layout;
  const char *id = review->feature->id;
  int part = main_part (layout, footing);
  for (guint n = 0; n < layout->players + layout->resources->len; n++)
    {
      LwVec at = site_of (layout, n);
      const LwFoothold *foothold = lw_footing_at (footing, at);
      if (foothold->part == part && part != 0)
        continue;
      const char *why = obstacle_text (foothold->going);
      if (n < (guint) layout->players)
        lw_problems_add (review->problems, LW_CONFLICT, id, NULL, at,
                         _ ("The base of player %u cannot be reached: %s."), n + 1, why);
      else
        lw_problems_add (review->problems, LW_CONFLICT, id, NULL, at,
                         _ ("A resource cannot be reached: %s."), why);
      int bases[LW_MOST_PLAYERS];
      lw_arena_find_bases (review->feature, !review->arena->is_stored, bases);
      if (n < (guint) layout->players && layout->bases[n].pinned && foothold->part == 0)
        offer_removal (review, _ ("Unpin It and Search Again"), bases[n]);
      else
        offer_search (review);
      return FALSE;
    }
  if (layout->connected)
    return TRUE;
  lw_problems_add (review->problems, LW_CONFLICT, id, NULL, lw_box_centre (review->ground->box),
                   _ ("Some of this arena’s bases or resources cannot be reached, except by a way "
                      "too narrow to count."));
  offer_search (review);
  return FALSE;
}

static void
check_level (const Review *review, const LwFooting *footing, int player)
{
  const LwLayout *layout = review->arena->layout;
  LwVec at = layout->bases[player].at;
  double level = lw_footing_at (footing, at)->height, worst = 0;
  for (int k = 0; k < 8; k++)
    {
      const LwFoothold *foothold = lw_footing_at (
          footing, lw_step (at, lw_heading (k * LW_TURN / 8), 0.7 * layout->base_radius));
      worst = foothold->going == LW_CELL_OUTSIDE ? worst
                                                 : lw_max (worst, fabs (foothold->height - level));
    }
  if (worst > LEVEL * layout->base_radius)
    lw_problems_add (review->problems, LW_NOTE, review->feature->id, NULL, at,
                     _ ("The base of player %d is not quite level, because water, a road, a hand "
                        "edit or a lock has some of its ground."),
                     player + 1);
}

static void
check_layout (const Review *review, const LwRun *run)
{
  const LwLayout *layout = review->arena->layout;
  const LwFeature *feature = review->feature;
  g_autoptr (LwFooting) footing = lw_footing_new (run, review->plan, feature);
  if (!check_ways (review, footing))
    return;
  for (int player = 0; player < layout->players; player++)
    check_level (review, footing, player);
  LwVec at = lw_box_centre (review->ground->box);
  if (lw_layout_unfairness (layout) >= UNFAIR)
    {
      lw_problems_add (review->problems, LW_NOTE, feature->id, NULL, at,
                       _ ("The players’ walks to their nearest resources differ by %.0f%%."),
                       100 * lw_layout_unfairness (layout));
      offer_search (review);
    }
  if (!memchr (layout->cells, LW_CELL_ROCK, sizeof layout->cells)
      && (review->arena->is_stored ? layout->rocks->len > 0
                                   : lw_get_int (&feature->settings, "rocks") > 0))
    lw_problems_add (
        review->problems, LW_NOTE, feature->id, NULL, at,
        _ ("This arena has no rocks, because they have no free ground. They keep off "
           "bases, resources, water, roads, towns, hand edits, flat areas and locks."));
}

static void
check_overlap (const Review *review)
{
  LW_FOR_EACH (const LwArena, other, review->plan->arenas)
    if (other != review->arena && other->layout
        && lw_claim_touches (&(LwClaim){ .outline = other->ground->feature->points },
                             review->feature->points, 0))
      lw_problems_add (review->problems, LW_NOTE, review->feature->id, other->ground->feature->id,
                       lw_box_centre (lw_box_clip (review->ground->box, other->ground->box)),
                       _ ("This arena overlaps another, and leaves that ground to it."));
}

void
lw_arena_review (const LwArena *arena, const LwRun *run, LwPlan *plan)
{
  const LwFeature *feature = arena->ground->feature;
  Review review = { arena, arena->ground, feature, plan, plan->problems };
  if (!check_size (&review, run->box))
    return;
  check_overlap (&review);
  LwHash key = lw_hash (lw_footing_key (run, plan, feature), lw_feature_hash (feature));
  key = lw_hash (key, lw_arena_search_key (arena->ground, run->seed));
  review.problems = lw_cache_find (run->cache, key);
  if (!review.problems)
    {
      review.problems = lw_cache_keep (run->cache, key, lw_problems_new (), sizeof (LwProblem),
                                       (GDestroyNotify) g_ptr_array_unref);
      check_parts (&review);
      check_room (&review);
      if (arena->layout)
        check_layout (&review, run);
    }
  lw_problems_extend (plan->problems, review.problems);
}
