#include "agents/arenas/works.h"

#include "agents/arenas/crags.h"
#include "agents/arenas/footing.h"
#include "agents/arenas/glades.h"
#include "agents/arenas/layout.h"
#include "agents/noise.h"
#include "agents/plan.h"

#define BANK 0.6 /* of the steepest slope that can be walked */
#define GENTLEST_BANK 0.3
#define BANK_REACH 2.0 /* times a base's radius */
#define RAGGED 0.3     /* of its radius, by which level ground may reach beyond that */
#define ROUNDING 0.35  /* of its radius, over which the bank's brow is rounded */

struct LwArenaWorks
{
  LwBox reach;
  LwHash seed;
  GArray *pads;
  LwGlades *glades;
  LwCrags *crags;
};

LwPad
lw_pad_at (const LwArenaGround *ground, LwVec at)
{
  double radius = lw_arena_base_radius (ground), sum = 0, weight = 0,
         cells = lw_max (radius / lw_cell_size (ground), 0.75);
  LwVec spot = lw_spot_at (ground, at);
  LwSpan span = lw_cells_within (lw_box_around (spot, spot, cells));
  LW_FOR_SPAN (span, col, row)
    {
      int cell = lw_cell_of (col, row);
      /* It meets a road or a hand edit at that one's level. */
      double say = ground->cells[cell] == LW_CELL_WATER   ? 0.01
                   : ground->traits[cell] & LW_TRAIT_HELD ? 10
                                                          : 1;
      say *= lw_distance (spot, (LwVec){ col, row }) <= cells;
      sum += say * ground->heights[cell];
      weight += say;
    }
  return (LwPad){ at, weight > 0 ? sum / weight : 0, radius,
                  lw_min (BANK * lw_arena_steepest (ground->feature), GENTLEST_BANK),
                  BANK_REACH * radius };
}

LwArenaWorks *
lw_arena_works_new (const LwLayout *layout, const LwArenaGround *ground, LwPlan *plan)
{
  LwArenaWorks *works = g_new (LwArenaWorks, 1);
  /* Not the world's seed, so that stored rocks keep their looks. */
  LwHash seed = lw_feature_seed (ground->feature, 0);
  *works = (LwArenaWorks){
    lw_box_grow (ground->box, (1 + BANK_REACH) * layout->base_radius + 4 * lw_cell_size (ground)),
    seed, g_array_new (FALSE, FALSE, sizeof (LwPad)), lw_glades_new (layout, ground, seed),
    lw_crags_new (layout, ground, seed)
  };
  for (int player = 0; player < layout->players; player++)
    if (lw_arena_holds (ground, layout->bases[player].at))
      {
        LwPad pad = lw_pad_at (ground, layout->bases[player].at);
        g_array_append_val (works->pads, pad);
      }
  /* The layout is a function of these two. */
  lw_marks_add (
      plan->marks, works->reach,
      lw_hash (lw_feature_hash (ground->feature), lw_arena_search_key (ground, plan->land->seed)));
  g_autoptr (GArray) claims = g_array_new (FALSE, FALSE, sizeof (LwClaim));
  LwClaim model = { LW_USE_ARENA, ground->feature->id, .bars = 1U << LW_USE_TREE };
  lw_crags_claim (works->crags, model, claims);
  lw_glades_claim (works->glades, model, claims);
  lw_plan_claim (plan, claims, 0);
  return works;
}

void
lw_arena_works_free (LwArenaWorks *works)
{
  g_array_unref (works->pads);
  lw_glades_free (works->glades);
  lw_crags_free (works->crags);
  g_free (works);
}

void
lw_tint_under (LwTile *tile, gsize i, LwCoverKind cover, double share)
{
  if (share <= 0 || lw_tile_is_wet (tile, i))
    return;
  lw_tile_need_tints (tile);
  float *covers = tile->tints[i].covers, left = 1;
  for (int kind = 0; kind < LW_COVERS; kind++)
    left -= covers[kind];
  covers[cover] += MAX (left, 0) * (float) lw_min (share, 1);
}

/* The ground is held between two cones, which never makes it steeper than it or they are. They only
 * steepen where the land is too steep for them to meet it. */
static void
level_pad (const LwPad *pad, LwHash seed, LwTile *tile)
{
  const LwWindow *window = &tile->window;
  LwSpan span = lw_window_span (window, lw_box_around (pad->at, pad->at, pad->radius + pad->reach));
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_window_position (window, col, row);
      gsize i = lw_window_index (window, col, row);
      double out = lw_distance (at, pad->at) - pad->radius, brow = ROUNDING * pad->radius;
      if (out >= pad->reach)
        continue;
      double run =
          lw_max (out
                      - RAGGED * pad->radius
                            * lw_ease (-0.6, 0.6, lw_noise (seed + 11, at, 1.7 * pad->radius)),
                  0);
      double allowed = pad->bank * (run < brow ? run * run / (2 * brow) : run - brow / 2),
             off = tile->height[i] - pad->level;
      double kept =
          allowed > 0 ? lw_soft_min (fabs (off), allowed, lw_min (allowed, fabs (off)) + 1e-9) : 0;
      kept = lw_mix (kept, fabs (off), lw_ease (0.55 * pad->reach, pad->reach, out));
      lw_constrain_sample (tile, i, pad->level + copysign (kept, off));
    }
}

void
lw_arena_works_shape (const LwArenaWorks *works, LwTile *tile)
{
  if (!lw_boxes_touch (works->reach, lw_window_box (&tile->window)))
    return;
  for (guint n = 0; n < works->pads->len; n++)
    level_pad (&g_array_index (works->pads, LwPad, n), works->seed, tile);
  lw_crags_shape (works->crags, tile);
  lw_glades_shape (works->glades, tile);
}
