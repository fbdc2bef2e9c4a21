#include "agents/arenas/crags.h"

#include "agents/arenas/footing.h"
#include "agents/arenas/layout.h"
#include "agents/arenas/works.h"

#include "agents/noise.h"
#include "layers/each.h"

#define FACES 6
#define MOST_BLOCKS 20000
#define SLIMNESS 0.72    /* of a block across the beds, against its length along them */
#define TORS 0.28        /* of the places along a spine have one */
#define SHOULDERS 0.55   /* likewise */
#define BOULDER 0.28     /* cells, in radius, of the largest that lies in the open */
#define TRUNK 1.5        /* metres from a block to a tree, whose crown may hang over it */
#define USUAL_HEIGHT 1.7 /* cells */
#define SPACING 0.45     /* cells along a spine, between the blocks of its core */
#define SPILL 0.3        /* cells that a block may reach into a free cell beside the rock */
#define SMALLEST 0.14    /* cells, in radius */
#define WARP 0.11        /* cells by which a block's edges stray */
#define APRON 1.5        /* cells of scree round a block */
#define LOWEST_WALL 0.5  /* of the full height, or of a cell if that is less, along every spine */

/* The ground under all of its planes. */
typedef struct
{
  LwVec at;
  double radius, height;
  LwVec normals[FACES]; /* each over the metres from the middle to the foot of that face */
  double slopes[FACES]; /* the height that the face would reach at the middle */
  LwVec dip;
} Block;

struct LwCrags
{
  GArray *blocks;
  LwBuckets *index;
  LwHash seed;
  double cell, height;
};

typedef struct
{
  LwCrags *crags;
  const LwLayout *layout;
  const LwArenaGround *ground;
  double steepest;
  LwVec strike; /* of the beds, which all of an arena's rocks share */
} Quarry;

/* Cells from a spot to the nearest ground that must stay as it is. */
static double
room_at (const Quarry *quarry, LwVec spot, double most)
{
  if (quarry->layout->cells[lw_spot_cell (spot)] != LW_CELL_ROCK)
    return 0;
  LwSpan span = lw_cells_within (lw_box_around (spot, spot, most + 1));
  LW_FOR_SPAN (span, col, row)
    {
      int cell = lw_cell_of (col, row);
      if (quarry->layout->cells[cell] == LW_CELL_ROCK)
        continue;
      LwVec off = { lw_max (fabs (spot.x - col) - 0.5, 0), lw_max (fabs (spot.y - row) - 0.5, 0) };
      gboolean spills = !(quarry->ground->traits[cell] & (LW_TRAIT_HELD | LW_TRAIT_ROUGH));
      most = lw_min (most, lw_length (off) + (spills ? SPILL : 0) - WARP);
    }
  return most;
}

/* Its faces follow the joints, roughly, and its top follows the beds. */
static void
add_block (const Quarry *quarry, LwVec spot, double radius, double height, LwHash hash)
{
  LwCrags *crags = quarry->crags;
  Block block = { lw_spot_place (quarry->ground, spot), radius * crags->cell };
  block.height = lw_min (height, radius * lw_max (crags->height, 1.5 * crags->cell));
  LwVec along = lw_turn (quarry->strike, (0.35 + 0.25 / radius) * (lw_random (hash, 0) - 0.5));
  for (guint k = 0; k < FACES; k++)
    {
      LwVec normal = lw_turn (lw_left (along),
                              (k + 0.55 * (lw_random (hash, 10 + k) - 0.5)) * LW_TURN / FACES);
      double foot =
          block.radius * lw_mix (0.7, 0.92, lw_random (hash, 20 + k)) * (k % 3 == 0 ? SLIMNESS : 1);
      block.normals[k] = lw_scale (normal, 1 / foot);
      block.slopes[k] = lw_max (block.height * lw_mix (1.2, 2.8, lw_random (hash, 30 + k)),
                                2 * quarry->steepest * foot);
    }
  block.dip = lw_scale (lw_turn (lw_left (quarry->strike), 1.4 * (lw_random (hash, 1) - 0.5)),
                        lw_mix (0.15, 0.5, lw_random (hash, 2)) * block.height / block.radius);
  lw_buckets_add (crags->index,
                  lw_box_around (block.at, block.at, block.radius + APRON * crags->cell),
                  crags->blocks->len);
  g_array_append_val (crags->blocks, block);
}

static void
fit_block (const Quarry *quarry, LwVec spot, double radius, double height, LwHash hash)
{
  radius = room_at (quarry, spot, radius);
  if (radius >= SMALLEST)
    add_block (quarry, spot, radius, height, hash);
}

/* A low wall that leaves no way across; tors on it, where it is broad; and shoulders beside them,
 * which step down to the edge. `girths` are to the left and the right. */
static void
heap_at (const Quarry *quarry, LwVec spot, LwVec left, LwVec girths, LwHash hash)
{
  const LwCrags *crags = quarry->crags;
  double girth = (girths.x + girths.y) / 2,
         stature = crags->height * lw_mix (0.35, 1, lw_ease (0.8, 0.8 * LW_ROCK_CELLS, girth));
  fit_block (quarry, lw_step (spot, left, 0.3 * (lw_random (hash, 0) - 0.5)), 0.75,
             LOWEST_WALL * lw_min (crags->height, 1.5 * crags->cell)
                 * lw_mix (1, 1.5, lw_random (hash, 7)),
             lw_hash (hash, 1));
  if (lw_random (hash, 2) < TORS)
    fit_block (
        quarry,
        lw_step (spot, left, (girths.x - girths.y) / 2 + 0.5 * girth * (lw_random (hash, 3) - 0.5)),
        girth * lw_mix (0.75, 1.05, lw_random (hash, 4)),
        stature * lw_mix (0.7, 1, lw_random (hash, 5)), lw_hash (hash, 6));
  for (guint n = 0; n < 4; n++)
    {
      LwHash own = lw_hash (hash, 10 + n);
      double side = n % 2 ? -girths.y : girths.x,
             out = lw_mix (0.3, 0.65, lw_random (own, 50)) + (n < 2 ? 0 : 0.4);
      double radius = fabs (side) * lw_max (1.15 - out, 0.2) * lw_mix (0.5, 1, lw_random (own, 51));
      if (lw_random (own, 54) < SHOULDERS)
        fit_block (quarry, lw_step (spot, lw_turn (left, lw_random (own, 52) - 0.5), out * side),
                   radius, stature * (1.15 - out) * lw_mix (0.5, 0.95, lw_random (own, 53)), own);
    }
}

static LwVec
girths_at (const LwLine *spine, guint point)
{
  return (LwVec){ lw_rock_girth (spine, point, TRUE), lw_rock_girth (spine, point, FALSE) };
}

static void
heap_along (const Quarry *quarry, const LwLine *spine, LwHash seed)
{
  const LwBox board = { -1, -1, LW_ARENA_SIDE, LW_ARENA_SIDE };
  for (guint i = 0; i < spine->len; i++)
    {
      guint next = MIN (i + 1, spine->len - 1);
      LwVec from = lw_spot_at (quarry->ground, lw_points (spine)[i]),
            to = lw_spot_at (quarry->ground, lw_points (spine)[next]),
            heading = lw_line_direction (spine, i);
      int count = (int) lw_clamp (round (lw_distance (from, to) / SPACING), 1, 4 * LW_ARENA_SIDE);
      for (int n = 0; n < count && quarry->crags->blocks->len < MOST_BLOCKS; n++)
        {
          double t = (double) n / count;
          if (lw_box_holds (board, lw_between (from, to, t)))
            heap_at (quarry, lw_between (from, to, t), (LwVec){ -heading.y, -heading.x },
                     lw_between (girths_at (spine, i), girths_at (spine, next), t),
                     lw_hash_cell (seed, (int) i, n));
        }
    }
}

/* How much rock lies round the corner that a cell has to its south-east, in 0..1; or 0 if the
 * ground there is not free for a boulder. */
static double
rock_round (const Quarry *quarry, int cell)
{
  const LwLayout *layout = quarry->layout;
  LwVec corner = lw_add (lw_cell_spot (cell), (LwVec){ 0.5, 0.5 }),
        at = lw_spot_place (quarry->ground, corner);
  LwSpan span = lw_cells_within (lw_box_around (corner, corner, 3));
  double rock = 0;
  LW_FOR_SPAN (span, col, row)
    {
      int other = lw_cell_of (col, row);
      if (lw_distance (corner, (LwVec){ col, row }) < 1 && quarry->ground->traits[other])
        return 0;
      rock += (layout->cells[other] == LW_CELL_ROCK) / 36.0;
    }
  for (int player = 0; player < layout->players && rock > 0; player++)
    if (lw_distance (at, layout->bases[player].at)
        < lw_max (layout->nearest[player][LW_MINERALS], layout->nearest[player][LW_GAS]))
      return 0;
  for (guint n = 0; n < layout->resources->len && rock > 0; n++)
    if (lw_distance (at, g_array_index (layout->resources, LwResource, n).at)
        < LW_RESOURCE_CELLS * quarry->crags->cell)
      return 0;
  return rock;
}

/* Fallen boulders lie in drifts. Each keeps between the middles of four cells, so it closes no way.
 */
static void
strew_boulders (const Quarry *quarry, LwHash seed)
{
  LW_FOR_ARENA (cell)
    {
      LwHash hash = lw_hash (seed, (guint) cell);
      LwVec corner = lw_add (lw_cell_spot (cell), (LwVec){ 0.5, 0.5 });
      double drift = lw_ease (-0.35, 0.45, lw_noise (seed, corner, 6));
      if (quarry->layout->cells[cell] != LW_CELL_OPEN
          || lw_random (hash, 0) >= 2.8 * drift * (rock_round (quarry, cell) - 0.04))
        continue;
      double radius = lw_mix (0.09, BOULDER, lw_square (lw_random (hash, 1)));
      add_block (quarry,
                 lw_step (corner, (LwVec){ lw_random (hash, 2) - 0.5, lw_random (hash, 5) - 0.5 },
                          1 - 2 * radius),
                 radius, radius * quarry->crags->cell * lw_mix (0.8, 1.4, lw_random (hash, 3)),
                 lw_hash (hash, 4));
    }
}

LwCrags *
lw_crags_new (const LwLayout *layout, const LwArenaGround *ground, LwHash seed)
{
  double cell = lw_cell_size (ground), height = lw_get (&ground->feature->settings, "rock-height");
  LwCrags *crags = g_new (LwCrags, 1);
  *crags =
      (LwCrags){ g_array_new (FALSE, FALSE, sizeof (Block)), lw_buckets_new (ground->box, 2 * cell),
                 seed, cell, isnan (height) ? lw_max (USUAL_HEIGHT * cell, 4) : height };
  Quarry quarry = { crags, layout, ground, lw_arena_steepest (ground->feature),
                    lw_heading (lw_random (seed, 0) * LW_TURN) };
  LW_FOR_EACH (const LwLine, spine, layout->rocks)
    heap_along (&quarry, spine, lw_hash (seed, spine_index + 1));
  if (layout->rocks->len > 0)
    strew_boulders (&quarry, seed + 9);
  return crags;
}

void
lw_crags_free (LwCrags *crags)
{
  g_array_unref (crags->blocks);
  lw_buckets_free (crags->index);
  g_free (crags);
}

void
lw_crags_claim (const LwCrags *crags, LwClaim model, GArray *claims)
{
  for (guint n = 0; n < crags->blocks->len; n++)
    {
      const Block *block = &g_array_index (crags->blocks, Block, n);
      model.from = model.to = block->at;
      model.radius = block->radius;
      model.margin = TRUNK;
      g_array_append_val (claims, model);
    }
}

/* Negative beyond its foot. `out` is set to the metres from that, about. */
static double
block_height (const Block *block, LwVec at, double *out)
{
  LwVec off = lw_sub (at, block->at);
  double height = lw_max (block->height + lw_dot (off, block->dip), 0.4 * block->height),
         farthest = lw_length (off) / block->radius;
  height = lw_min (height, 3 * block->height * (1 - farthest));
  for (int k = 0; k < FACES; k++)
    {
      double share = lw_dot (off, block->normals[k]);
      height = lw_min (height, block->slopes[k] * (1 - share));
      farthest = lw_max (farthest, share);
    }
  *out = (farthest - 1) * 0.8 * block->radius;
  return height;
}

typedef struct
{
  LwVec at; /* the sample's place, warped */
  double rise, scree;
  gboolean reached;
} Sample;

static void
shape_sample (const LwCrags *crags, const Sample *sample, LwTile *tile, gsize i, LwVec at)
{
  double spacing = lw_window_spacing (&tile->window), cell = crags->cell, rough = 0;
  for (guint octave = 0; octave < 3; octave++)
    {
      double wavelength = 0.6 * cell / (1 << octave) / (1 + 0.2 * octave);
      rough += lw_resolved (wavelength, spacing) / (1 << octave)
               * (0.3 - fabs (lw_noise (crags->seed + 3 + octave, at, wavelength)));
    }
  double rise = sample->rise + 0.13 * lw_min (sample->rise, 0.6 * cell) * rough;
  double bare =
      lw_max (lw_ease (0, 0.08 * cell, sample->rise),
              0.8
                  * lw_ease (0.35, 1.1,
                             sample->scree
                                 * (0.85 + 0.6 * rough
                                    + 0.75 * lw_noise (crags->seed + 7, at, 2.3 * cell))));
  tile->height[i] += (float) (rise * (1 - tile->guard[i]));
  lw_tint_under (tile, i, LW_ROCK, bare);
  lw_tint_under (tile, i, LW_SCRUB, 0.7 * lw_ease (0.1, 0.7, sample->scree * (0.8 - rough)));
}

void
lw_crags_shape (const LwCrags *crags, LwTile *tile)
{
  const LwWindow *window = &tile->window;
  g_autoptr (GArray) near = lw_buckets_find (crags->index, lw_window_box (window));
  if (near->len == 0)
    return;
  g_autofree Sample *samples = g_new0 (Sample, lw_window_count (window));
  for (guint n = 0; n < near->len; n++)
    {
      const Block *block = &g_array_index (crags->blocks, Block, g_array_index (near, guint, n));
      double apron = lw_min (APRON * crags->cell, 2 * block->radius), reach = block->radius + apron;
      LwSpan span = lw_window_span (window, lw_box_around (block->at, block->at, reach));
      LW_FOR_SPAN (span, col, row)
        {
          Sample *sample = &samples[lw_window_index (window, col, row)];
          LwVec at = lw_window_position (window, col, row);
          double out = 0, distance = lw_distance (at, block->at);
          if (distance >= reach)
            continue;
          if (!sample->reached)
            sample->at = lw_warp (crags->seed + 1, at, 0.7 * crags->cell, WARP * crags->cell);
          sample->reached = TRUE;
          sample->rise = lw_max (sample->rise, block_height (block, sample->at, &out));
          sample->scree =
              lw_max (sample->scree, 1 - lw_max (out, distance - block->radius) / apron);
        }
    }
  LwSpan all = lw_window_all (window);
  LW_FOR_SPAN (all, col, row)
    {
      gsize i = lw_window_index (window, col, row);
      if (samples[i].scree > 0)
        shape_sample (crags, &samples[i], tile, i, lw_window_position (window, col, row));
    }
}
