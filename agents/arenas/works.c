#include "agents/arenas/works.h"

#include "agents/arenas/crags.h"
#include "agents/arenas/glades.h"
#include "agents/arenas/layout.h"
#include "agents/arenas/pads.h"
#include "agents/plan.h"

struct LwArenaWorks
{
  LwBox reach;
  LwHash seed;
  GArray *pads;
  LwGlades *glades;
  LwCrags *crags;
};

LwArenaWorks *
lw_arena_works_new (const LwLayout *layout, const LwArenaGround *ground, LwPlan *plan)
{
  LwArenaWorks *works = g_new (LwArenaWorks, 1);
  /* Not the world's seed, so that stored rocks keep their looks. */
  LwHash seed = lw_feature_seed (ground->feature, 0);
  *works = (LwArenaWorks){
    lw_box_grow (ground->box, (1 + LW_PAD_REACH) * layout->base_radius + 4 * lw_cell_size (ground)),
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

void
lw_arena_works_shape (const LwArenaWorks *works, LwTile *tile)
{
  if (!lw_boxes_touch (works->reach, lw_window_box (&tile->window)))
    return;
  for (guint n = 0; n < works->pads->len; n++)
    lw_pad_shape (&g_array_index (works->pads, LwPad, n), works->seed, tile);
  lw_crags_shape (works->crags, tile);
  lw_glades_shape (works->glades, tile);
}
