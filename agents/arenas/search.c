#include "agents/arenas/baseline.h"
#include "agents/arenas/emoa.h"
#include "agents/arenas/genome.h"
#include "agents/arenas/layout.h"
#include "agents/arenas/stored.h"
#include "layers/each.h"

#define EVEN_ENOUGH 0.97 /* in resource distance, for the default choice */

typedef struct
{
  LwCandidate candidate;
  LwArenaGenome genome;
  LwLayout *layout; /* NULL if it is crowded */
} Map;

/* What the default choice has most of: a weighted geometric mean, so that no aim is given up for
 * another. Any map that starts the players evenly comes before all that do not. */
static double
merit_of (const double *aims)
{
  static const double weights[LW_AIMS] = {
    [LW_AIM_BASE_SPACE] = 0.13,   [LW_AIM_BASE_DISTANCE] = 0.26, [LW_AIM_RESOURCE_DISTANCE] = 0.1,
    [LW_AIM_OWNERSHIP] = 0.12,    [LW_AIM_SAFETY] = 0.05,        [LW_AIM_FAIRNESS] = 0.16,
    [LW_AIM_CHOKE_POINTS] = 0.13, [LW_AIM_PATH_OVERLAP] = 0.05,
  };
  double sum = 0, evenness = aims[LW_AIM_RESOURCE_DISTANCE];
  for (int aim = 0; aim < LW_AIMS; aim++)
    sum += weights[aim] * lw_log2 (0.05 + 0.95 * aims[aim]);
  double balance = lw_min (lw_exp2 (sum), 1);
  return evenness >= EVEN_ENOUGH ? 0.5 + balance / 2 : lw_mix (evenness, balance, 0.05) / 2;
}

static LwCandidate *
breed (const LwCandidate *mother, const LwCandidate *father, LwHash seed, gconstpointer data)
{
  const LwArenaBoard *board = data;
  Map *map = g_new0 (Map, 1);
  if (mother)
    lw_arena_genome_breed (&map->genome, &((const Map *) mother)->genome,
                           &((const Map *) father)->genome, board, seed);
  else
    lw_arena_genome_random (&map->genome, board, seed);
  map->candidate.violation = lw_arena_genome_crowding (&map->genome, board);
  if (map->candidate.violation > 0)
    return &map->candidate;
  map->layout = lw_arena_genome_express (&map->genome, board);
  /* A map that is only cut in two is nearer to being one than any that is crowded. */
  int unreached = lw_layout_measure (map->layout, board->ground);
  for (guint n = 0; n < map->layout->resources->len; n++)
    {
      LwVec at = g_array_index (map->layout->resources, LwResource, n).at;
      unreached +=
          map->layout->cells[lw_spot_cell (lw_spot_at (board->ground, at))] != LW_CELL_OPEN;
    }
  map->candidate.violation = unreached / (unreached + 1.0);
  memcpy (map->candidate.aims, map->layout->aims, sizeof map->layout->aims);
  map->candidate.merit = merit_of (map->layout->aims);
  return &map->candidate;
}

static void
free_map (gpointer data)
{
  g_clear_pointer (&((Map *) data)->layout, lw_layout_unref);
  g_free (data);
}

static int
best_first (gconstpointer a, gconstpointer b)
{
  double first = (*(const LwCandidate *const *) a)->merit,
         second = (*(const LwCandidate *const *) b)->merit;
  return (first < second) - (first > second);
}

static LwFront *
search (const LwArenaGround *ground, LwHash world_seed, const LwJob *job,
        const LwProgress *progress, gboolean randomly)
{
  g_autofree LwArenaBoard *board = lw_arena_board_new (ground);
  LwEvolution evolution = { breed, free_map, board, lw_feature_seed (ground->feature, world_seed),
                            lw_get_int (&ground->feature->settings, "effort") };
  if (board->counts[LW_SITE_BASE] == 0)
    evolution.evaluations = 0;
  g_autoptr (GPtrArray) maps =
      randomly ? lw_emoa_sample (&evolution, job) : lw_emoa_evolve (&evolution, job, progress);
  if (!maps)
    return NULL;
  LwFront *front = g_atomic_rc_box_new0 (LwFront);
  front->layouts = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_layout_unref);
  g_ptr_array_sort (maps, best_first);
  LW_FOR_EACH (const Map, map, maps)
    g_ptr_array_add (front->layouts, lw_layout_ref (map->layout));
  return front;
}

LwFront *
lw_arena_search (const LwArenaGround *ground, LwHash world_seed, const LwJob *job,
                 const LwProgress *progress)
{
  return search (ground, world_seed, job, progress, FALSE);
}

LwFront *
lw_arena_search_randomly (const LwArenaGround *ground, LwHash world_seed, const LwJob *job)
{
  return search (ground, world_seed, job, NULL, TRUE);
}

LwHash
lw_arena_search_key (const LwArenaGround *ground, LwHash world_seed)
{
  static const char *const names[] = { "players",   "minerals",    "gas",    "rocks",
                                       "max-slope", "base-radius", "effort", NULL };
  const LwFeature *feature = ground->feature;
  LwHash key = lw_hash_text (lw_feature_seed (feature, world_seed), "front");
  for (const char *const *name = names; *name; name++)
    key = lw_hash_number (key, lw_get (&feature->settings, *name));
  const LwBox boxes[] = { ground->box, lw_line_box (feature->points) };
  for (int n = 0; n < 2; n++)
    key = lw_hash_point (lw_hash_point (key, (LwVec){ boxes[n].x0, boxes[n].y0 }),
                         (LwVec){ boxes[n].x1, boxes[n].y1 });
  LW_FOR_ARENA (cell)
    key = lw_hash_number (lw_hash_cell (key, ground->cells[cell], ground->traits[cell]),
                          ground->heights[cell]);
  int pins[LW_MOST_PLAYERS];
  lw_arena_find_bases (feature, TRUE, pins);
  for (guint player = 0; player < LW_MOST_PLAYERS; player++)
    if (pins[player] != LW_NO_PART)
      key = lw_hash_point (lw_hash (key, player),
                           lw_part_place_get (feature->parts->pdata[pins[player]]));
  return key;
}

static void
clear (gpointer data)
{
  g_ptr_array_unref (((LwFront *) data)->layouts);
}

LwFront *
lw_front_ref (const LwFront *front)
{
  return g_atomic_rc_box_acquire ((LwFront *) front);
}
void
lw_front_unref (LwFront *front)
{
  g_atomic_rc_box_release_full (front, clear);
}
