#include "agents/arenas/pads.h"

#include "agents/arenas/footing.h"
#include "agents/arenas/layout.h"
#include "agents/constraints/constraints.h"
#include "agents/noise.h"

#define BANK 0.55  /* of the steepest slope that can be walked */
#define RISKY 0.75 /* likewise: a cell as steep as this on average may be too steep in places */
#define STEEPEST_BANK 0.35
#define GENTLEST_BANK 0.02
/* In radii. */
#define RAGGED 0.3  /* by which level ground may reach beyond the radius */
#define BROW 0.35   /* over which the bank begins */
#define TOE 0.4     /* over which it is rounded into the land */
#define FADE 1.6    /* beyond the radius, from where it steepens if it has not yet met the land */
#define SLIGHT 0.02 /* of height: earth that need not be moved */

static LwSpan
cells_near (const LwPad *pad, const LwArenaGround *ground, double metres)
{
  LwVec spot = lw_spot_at (ground, pad->at);
  return lw_cells_within (lw_box_around (spot, spot, metres / lw_cell_size (ground)));
}

static double
metres_out (const LwPad *pad, const LwArenaGround *ground, int col, int row)
{
  return lw_distance (pad->at, lw_spot_place (ground, (LwVec){ col, row })) - pad->radius;
}

/* No steeper than it needs to be, or gentle land would show a ring round every base. */
static double
needed_bank (const LwPad *pad, const LwArenaGround *ground)
{
  double needed = GENTLEST_BANK, out = FADE * pad->radius;
  LwVec way = { pad->radius + out, 0 };
  for (int k = 0; k < 16; k++)
    {
      int cell =
          lw_spot_cell (lw_spot_at (ground, lw_add (pad->at, lw_turn (way, k * LW_TURN / 16))));
      if (ground->cells[cell] != LW_CELL_WATER)
        needed = lw_max (needed, fabs (ground->heights[cell] - pad->level)
                                     / (out - (RAGGED + BROW / 2) * pad->radius));
    }
  return lw_min (needed, lw_min (BANK * lw_arena_steepest (ground->feature), STEEPEST_BANK));
}

LwPad
lw_pad_at (const LwArenaGround *ground, LwVec at)
{
  LwPad pad = { at, 0, lw_arena_base_radius (ground) };
  double sum = 0, weight = 0, reach = lw_max (pad.radius, 0.75 * lw_cell_size (ground));
  LwSpan span = cells_near (&pad, ground, reach);
  LW_FOR_SPAN (span, col, row)
    {
      int cell = lw_cell_of (col, row);
      /* It meets a road or a hand edit at that one's level. */
      double say = ground->cells[cell] == LW_CELL_WATER     ? 0.01
                   : ground->traits[cell] & LW_TRAITS_FIXED ? 10
                                                            : 1;
      say *= metres_out (&pad, ground, col, row) + pad.radius <= reach;
      sum += say * ground->heights[cell];
      weight += say;
    }
  pad.level = weight > 0 ? sum / weight : 0;
  pad.bank = needed_bank (&pad, ground);
  return pad;
}

/* The ground is held between two cones, which makes it no steeper than it or they are. `out` is the
 * metres beyond the radius, and `ragged` is in 0..1. */
static double
levelled (const LwPad *pad, double ground, double out, double ragged)
{
  double run = lw_max (out - RAGGED * pad->radius * ragged, 0), brow = BROW * pad->radius;
  double allowed = pad->bank * (run < brow ? run * run / (2 * brow) : run - brow / 2),
         off = fabs (ground - pad->level);
  double kept = lw_soft_min (off, allowed,
                             lw_min (lw_min (allowed, off), TOE * pad->bank * pad->radius) + 1e-9);
  kept = lw_mix (lw_max (kept, 0), off, lw_ease (FADE, LW_PAD_REACH, out / pad->radius));
  return pad->level + copysign (kept, ground - pad->level);
}

double
lw_pad_misfit (const LwPad *pad, const LwArenaGround *ground)
{
  double misfit = 0;
  LwSpan span = cells_near (pad, ground, (1 + LW_PAD_REACH) * pad->radius);
  LW_FOR_SPAN (span, col, row)
    {
      int cell = lw_cell_of (col, row);
      double out = metres_out (pad, ground, col, row), height = ground->heights[cell];
      if (out < lw_cell_size (ground) / 2)
        misfit += ground->cells[cell] != LW_CELL_OPEN
                  || ground->traits[cell] & (LW_TRAIT_ROUGH | LW_TRAIT_BUILT);
      if (ground->traits[cell] & LW_TRAITS_FIXED || out > FADE * pad->radius)
        misfit += lw_max (fabs (levelled (pad, height, out, 1) - height) / pad->radius - SLIGHT, 0);
    }
  return misfit;
}

static double
steepest_step (const float *here)
{
  return lw_length ((LwVec){
      lw_max (fabsf (here[1] - *here), fabsf (here[-1] - *here)),
      lw_max (fabsf (here[LW_ARENA_SIDE] - *here), fabsf (here[-LW_ARENA_SIDE] - *here)) });
}

void
lw_pad_close_banks (const LwPad *pad, const LwArenaGround *ground, guint8 *cells)
{
  float heights[LW_ARENA_CELLS];
  memcpy (heights, ground->heights, sizeof heights);
  LwSpan span = cells_near (pad, ground, (1 + LW_PAD_REACH) * pad->radius);
  LW_FOR_SPAN (span, col, row)
    {
      int cell = lw_cell_of (col, row);
      if (!(ground->traits[cell] & LW_TRAITS_FIXED))
        heights[cell] =
            (float) levelled (pad, heights[cell], metres_out (pad, ground, col, row), 1);
    }
  double risky = RISKY * lw_arena_steepest (ground->feature) * lw_cell_size (ground);
  LW_FOR_SPAN (span, col, row)
    {
      int cell = lw_cell_of (col, row);
      if (cells[cell] == LW_CELL_OPEN && !(ground->traits[cell] & LW_TRAITS_FIXED)
          && steepest_step (heights + cell)
                 > lw_max (risky, 1.01 * steepest_step (ground->heights + cell))
          && metres_out (pad, ground, col, row) > 0)
        cells[cell] = LW_CELL_STEEP;
    }
}

void
lw_pad_shape (const LwPad *pad, LwHash seed, LwTile *tile)
{
  const LwWindow *window = &tile->window;
  LwSpan span =
      lw_window_span (window, lw_box_around (pad->at, pad->at, (1 + LW_PAD_REACH) * pad->radius));
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_window_position (window, col, row);
      gsize i = lw_window_index (window, col, row);
      double out = lw_distance (at, pad->at) - pad->radius;
      if (out < LW_PAD_REACH * pad->radius)
        lw_constrain_sample (
            tile, i,
            levelled (pad, tile->height[i], out,
                      lw_ease (-0.8, 0.8, lw_noise (seed + 11, at, 2.2 * pad->radius))));
    }
}
