/* The world is strewn with places for a tree, one somewhere in each small cell, and each with a
 * rank. A place's room is its distance from the nearest that outranks it. Asking for more room
 * picks out fewer places, and evenly spread ones, so great trees stand far apart with small ones
 * between. The places depend on the world's seed alone, so no two forests can crowd each other. */
#include "agents/forests/trees.h"

#include "agents/edits/objects.h"
#include "agents/forests/habitat.h"
#include "agents/locks/contents.h"
#include "agents/noise.h"

#define CELL LW_TREE_CELL
#define MOST_ROOM (2 * CELL) /* as far as the neighbours are searched */
#define ROOM_PER_RADIUS 0.56 /* what a tree needs, for its crown */
#define PARK_ROOM 7.0
#define GARDEN_ROOM 5.0
#define GARDEN_STOCKING 0.3
#define GARDEN_HEIGHT 9.0 /* metres, at most */
#define EDGE_SHRUBS 0.12  /* the stocking of the scrub at a forest's edge */
#define AGE_PATCH 120.0   /* metres across a patch of one age */

#define RIVER_GAP 3.5 /* metres from the water's edge */
#define SHORE_GAP 9.0
#define CROWN_CLEAR 0.75 /* the share of a crown's radius that keeps off roofs and roads */
#define TRUNK_CLEAR 1.5  /* metres, at least */

enum
{
  ROLL_TAKEN,
  ROLL_PLANT,
  ROLL_VARIANT,
  ROLL_SIZE,
  ROLL_ANGLE,
  ROLL_PLANTED,
  ROLL_FELLED
};

typedef struct
{
  const LwPlan *plan;
  LwWindow window;
  LwHabitat *habitats;
  gboolean tended; /* there may be parks or gardens */
  gboolean brushed, rerolled;
} Plot;

/* What is to grow at a place. */
typedef struct
{
  guint groups; /* none, for nothing */
  double room;  /* the least */
  double size, tallest;
} Planting;

static inline LwVec
place_in (guint32 bits, int col, int row)
{
  return (LwVec){ (col + ((bits & 1023) + 0.5) / 1024) * CELL,
                  (row + ((bits >> 10 & 1023) + 0.5) / 1024) * CELL };
}

static inline LwHash
seed_of (const Plot *plot, int col, int row)
{
  LwHash seed = plot->plan->woods->seed;
  return plot->rerolled ? lw_rerolled_seed (plot->plan->rerolls, LW_REROLL_VEGETATION, seed,
                                            (LwVec){ (col + 0.5) * CELL, (row + 0.5) * CELL })
                        : seed;
}

static double
room_at (const Plot *plot, const LwTree *tree)
{
  guint32 own = lw_lattice (seed_of (plot, tree->col, tree->row), tree->col, tree->row);
  double least = MOST_ROOM * MOST_ROOM;
  LwSpan near = { tree->col - 2, tree->row - 2, tree->col + 2, tree->row + 2 };
  LW_FOR_SPAN (near, col, row)
    {
      guint32 bits = lw_lattice (seed_of (plot, col, row), col, row);
      LwVec offset = lw_sub (place_in (bits, col, row), tree->at);
      if (bits > own)
        least = lw_min (least, lw_dot (offset, offset));
    }
  return sqrt (least);
}

static LwHabitat
habitat_at (const Plot *plot, LwVec at)
{
  double x = at.x / LW_HABITAT_CELL, y = at.y / LW_HABITAT_CELL;
  int col = lw_floor (x), row = lw_floor (y);
  const LwHabitat *south = plot->habitats
                           + lw_window_index (&plot->window, col - plot->window.col0,
                                              row - plot->window.row0),
                  *north = south + plot->window.cols;
  LwHabitat low = lw_habitat_between (south, south + 1, x - col),
            high = lw_habitat_between (north, north + 1, x - col);
  return lw_habitat_between (&low, &high, y - row);
}

static Planting
choose_planting (const Plot *plot, const LwHabitat *habitat, LwTree *tree)
{
  const LwWoods *woods = plot->plan->woods;
  const LwClaim *host =
      plot->tended ? lw_claims_spot (plot->plan->claims, LW_USE_TREE, tree->at, 0, -INFINITY).host
                   : NULL;
  double roll = lw_random (tree->hash, ROLL_TAKEN);
  if (host && host->use == LW_USE_PARK)
    return (Planting){ (roll < habitat->soil * lw_park_stocking (woods, tree->at))
                           << LW_GROUP_BROADLEAF,
                       PARK_ROOM, 0.95, INFINITY };
  if (host)
    return (Planting){ (roll < habitat->soil * GARDEN_STOCKING) << LW_GROUP_BROADLEAF, GARDEN_ROOM,
                       1, GARDEN_HEIGHT };

  LwStand stand = lw_stand_at (woods, habitat, tree->at);
  if (stand.forest)
    {
      LwHash hash = lw_hash (tree->hash, stand.forest->seed);
      double own_roll = lw_random (hash, ROLL_TAKEN),
             edge = 4 * stand.presence * (1 - stand.presence);
      if (own_roll < stand.stocking + EDGE_SHRUBS * edge * stand.forest->density)
        {
          tree->forest = stand.forest;
          tree->source = stand.forest->feature->id;
          tree->hash = hash;
          double age = lw_noise (stand.forest->seed + 3, tree->at, AGE_PATCH);
          return (Planting){ own_roll < stand.stocking ? stand.forest->groups
                                                       : 1U << LW_GROUP_SHRUB,
                             LW_TRUNK_GAP, lw_mix (0.8, 1, stand.presence) + 0.14 * age, INFINITY };
        }
    }
  roll /= lw_max (1 - stand.presence, 1e-9);
  if (roll >= habitat->trees + habitat->shrubs)
    return (Planting){ 0 };
  return (Planting){ roll < habitat->trees ? LW_TREE_GROUPS : 1U << LW_GROUP_SHRUB, LW_TRUNK_GAP,
                     0.88, INFINITY };
}

/* Each species runs a race with its weight as its speed. That is a fair draw in which changing one
 * species gives its places to the others, and swaps none among them. */
static const LwPlant *
choose_plant (const LwWoods *woods, guint groups, const LwHabitat *habitat, const LwTree *tree)
{
  const LwPlant *winner = NULL;
  double best = INFINITY;
  LW_FOR_EACH (const LwPlant, plant, woods->plants)
    if (groups >> plant->group & 1)
      {
        double time = (1e-3 - lw_log2 (1 - lw_random (tree->hash ^ plant->seed, ROLL_PLANT)))
                      / lw_plant_weight (plant, tree->forest, habitat, tree->at);
        winner = time < best ? plant : winner;
        best = lw_min (best, time);
      }
  return winner;
}

/* By the pools of wetland and tundra, and where a stroke has let water in, `bank` is only a guess
 * from the height, so there the ground round the trunk is looked at. `tile` is the one sample under
 * it. */
static gboolean
is_by_water (const LwPlan *plan, const LwTile *tile, LwVec at)
{
  if (tile->bank[0] < (isfinite (tile->breadth[0]) ? RIVER_GAP : SHORE_GAP)
      || lw_grid_at (plan->land->shore, at) < SHORE_GAP)
    return TRUE;
  double pools =
      lw_land_ecotope (plan->land, LW_WETLAND, at) + lw_land_ecotope (plan->land, LW_TUNDRA, at);
  if (pools == 0 && tile->guard[0] == 0 && tile->height[0] > SHORE_GAP / 2
      && isnan (tile->water[0]))
    return FALSE;
  g_autoptr (LwTile) round =
      lw_plan_tile (plan, (LwWindow){ at, { LW_TRUNK_GAP / 2, LW_TRUNK_GAP / 2 }, -2, -2, 5, 5 });
  for (gsize i = 0; i < lw_window_count (&round->window); i++)
    if (lw_tile_is_wet (round, i))
      return TRUE;
  return FALSE;
}

/* Sets the tree's ground, too. */
static gboolean
may_stand (const LwPlan *plan, LwTree *tree)
{
  g_autoptr (LwTile) tile = lw_plan_tile (plan, (LwWindow){ tree->at, { 1, 1 }, 0, 0, 1, 1 });
  tree->ground = tile->height[0];
  if (is_by_water (plan, tile, tree->at))
    return FALSE;
  double radius = lw_tree_radius (tree), top = tree->ground + lw_tree_height (tree);
  const LwClaim *blocker =
      lw_claims_spot (plan->claims, LW_USE_TREE, tree->at, lw_max (radius, TRUNK_CLEAR), top)
          .blocker;
  /* A crown may hang over anything but a line of sight, which would be the strongest here. */
  return !blocker
         || (lw_claim_meeting (blocker, LW_USE_TREE) != LW_MEET_DUCK
             && !lw_claims_spot (plan->claims, LW_USE_TREE, tree->at,
                                 lw_max (CROWN_CLEAR * radius, TRUNK_CLEAR), top)
                     .blocker);
}

/* In a lock only a later brush plants anything, and not where a baked tree is. */
static Planting
choose_by_hand (const Plot *plot, const LwHabitat *habitat, LwTree *tree)
{
  const LwPlan *plan = plot->plan;
  const LwLock *lock = lw_locks_at (plan->locks, tree->at);
  LwTint tint = plot->brushed
                    ? lw_strokes_tint_at (plan->strokes, lock ? lock->edits : NULL, tree->at)
                    : (LwTint){ 0 };
  if (tint.planted > 0 && lw_random (tree->hash, ROLL_PLANTED) < tint.planted)
    {
      g_autoptr (GArray) baked = g_array_new (FALSE, FALSE, sizeof (LwTree));
      lw_locked_trees (plan, lw_box_around (tree->at, tree->at, LW_TRUNK_GAP), baked);
      return (Planting){ baked->len ? 0 : lw_forest_groups (tint.trees), LW_TRUNK_GAP, 0.92,
                         INFINITY };
    }
  if (lock || (tint.felled > 0 && lw_random (tree->hash, ROLL_FELLED) < tint.felled))
    return (Planting){ 0 };
  return choose_planting (plot, habitat, tree);
}

static gboolean
grow_tree (const Plot *plot, LwTree *tree)
{
  const LwWoods *woods = plot->plan->woods;
  LwHabitat habitat = habitat_at (plot, tree->at);
  Planting planting = choose_by_hand (plot, &habitat, tree);
  double room = planting.groups ? room_at (plot, tree) : 0;
  if (!planting.groups || room < planting.room)
    return FALSE;
  tree->plant = choose_plant (woods, planting.groups, &habitat, tree);
  if (!tree->plant)
    return FALSE;
  tree->variant = (int) (lw_hash (tree->hash, ROLL_VARIANT) % LW_VARIANTS);
  tree->angle = 360 * lw_random (tree->hash, ROLL_ANGLE);
  double size =
      planting.size * habitat.vigour * lw_mix (0.74, 1.04, lw_ease (LW_TRUNK_GAP, MOST_ROOM, room));
  tree->scale = lw_min (lw_min (size, planting.tallest / tree->plant->height)
                            * lw_mix (0.76, 1.14, lw_random (tree->hash, ROLL_SIZE)),
                        LW_LARGEST_SCALE);
  return room >= lw_min (ROOM_PER_RADIUS * lw_tree_radius (tree), MOST_ROOM)
         && may_stand (plot->plan, tree);
}

static Plot
survey (const LwPlan *plan, LwBox box)
{
  int col0 = lw_floor (box.x0 / LW_HABITAT_CELL), row0 = lw_floor (box.y0 / LW_HABITAT_CELL);
  Plot plot = { plan,
                { { 0, 0 },
                  { LW_HABITAT_CELL, LW_HABITAT_CELL },
                  col0,
                  row0,
                  lw_floor (box.x1 / LW_HABITAT_CELL) - col0 + 2,
                  lw_floor (box.y1 / LW_HABITAT_CELL) - row0 + 2 } };
  g_autoptr (LwTile) tile = lw_plan_tile (plan, lw_window_grow (plot.window, 1));
  plot.habitats = g_new0 (LwHabitat, lw_window_count (&plot.window));
  LwSpan all = lw_window_all (&plot.window);
  LW_FOR_SPAN (all, col, row)
    {
      LwCover cover = lw_cover_at (plan->land, tile, col + 1, row + 1);
      plot.habitats[lw_window_index (&plot.window, col, row)] =
          lw_habitat_at (plan, tile, col + 1, row + 1, &cover);
    }
  plot.brushed = lw_strokes_tend_trees (plan->strokes, box);
  LW_FOR_EACH (const LwReroll, reroll, plan->rerolls)
    plot.rerolled |= lw_boxes_touch (reroll->box, lw_box_grow (box, 3 * CELL));
  g_autoptr (GPtrArray) claims = lw_claims_near (plan->claims, box);
  LW_FOR_EACH (const LwClaim, claim, claims)
    plot.tended |= lw_meeting (LW_USE_TREE, claim->use) == LW_MEET_CLEARING;
  return plot;
}

GArray *
lw_trees_within (const LwPlan *plan, LwBox box)
{
  GArray *trees = g_array_new (FALSE, FALSE, sizeof (LwTree));
  lw_placed_trees (plan, box, trees);
  lw_locked_trees (plan, box, trees);
  box = lw_box_clip (box, plan->land->box);
  if (lw_box_is_empty (box))
    return trees;
  Plot plot = survey (plan, box);
  LwSpan cells = { lw_floor (box.x0 / CELL), lw_floor (box.y0 / CELL), lw_floor (box.x1 / CELL),
                   lw_floor (box.y1 / CELL) };
  LW_FOR_SPAN (cells, col, row)
    {
      LwVec at = place_in (lw_lattice (seed_of (&plot, col, row), col, row), col, row);
      if (at.x < box.x0 || at.y < box.y0 || at.x >= box.x1 || at.y >= box.y1)
        continue;
      LwTree tree = {
        .at = at, .col = col, .row = row, .hash = lw_hash_cell (seed_of (&plot, col, row), col, row)
      };
      if (grow_tree (&plot, &tree))
        g_array_append_val (trees, tree);
    }
  g_free (plot.habitats);
  return trees;
}
