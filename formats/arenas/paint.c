#include "formats/arenas/shapes.h"

static void
paint_rocks (cairo_t *cr, const LwLayout *layout)
{
  guint8 rocks[LW_ARENA_CELLS];
  for (int i = 0; i < LW_ARENA_CELLS; i++)
    rocks[i] = layout->cells[i] == LW_CELL_ROCK;
  for (int shadow = 1; shadow >= 0; shadow--)
    {
      cairo_save (cr);
      cairo_translate (cr, 0.38 * shadow, 0.38 * shadow);
      lw_trace_cells (cr, rocks);
      lw_arena_ink (cr, shadow ? 0x1b2430 : LW_SCREE_INK, shadow ? 0.3 : 1);
      cairo_fill (cr);
      cairo_restore (cr);
    }
  /* Small ones on every cell, and then great ones where four cells have room for them. */
  for (int great = 0; great < 2; great++)
    for (int i = 0; i < LW_ARENA_CELLS; i++)
      {
        int col = i % LW_ARENA_SIDE, row = i / LW_ARENA_SIDE;
        LwHash hash = lw_hash_cell (great, col, row);
        if (!rocks[i]
            || (great
                && (col == 0 || row == 0 || !rocks[i - 1] || !rocks[i - LW_ARENA_SIDE]
                    || !rocks[i - LW_ARENA_SIDE - 1] || lw_random (hash, 33) > 0.5)))
          continue;
        LwVec at = { col + 0.5 * !great + 0.36 * (lw_random (hash, 30) - 0.5),
                     row + 0.5 * !great + 0.36 * (lw_random (hash, 31) - 0.5) };
        lw_paint_boulder (cr, at, (great ? 1.8 : 1) * (0.42 + 0.2 * lw_random (hash, 32)), hash);
      }
}

static void
paint_yards (cairo_t *cr, const LwArenaGround *ground, const LwLayout *layout)
{
  for (int player = 0; player < layout->players; player++)
    {
      LwVec at = lw_to_picture (ground, layout->bases[player].at);
      cairo_arc (cr, at.x, at.y, layout->base_radius / lw_cell_size (ground), 0, 2 * G_PI);
      lw_arena_ink (cr, 0xffffff, 0.35);
      cairo_fill_preserve (cr);
      lw_arena_ink (cr, lw_player_colour (player), 0.2);
      cairo_fill_preserve (cr);
      lw_arena_ink (cr, lw_player_colour (player), 0.8);
      cairo_set_line_width (cr, 0.12);
      cairo_stroke (cr);
    }
}

/* They are whole lines, since dashes would clutter where several share a way. */
static void
paint_walks (cairo_t *cr, const LwArenaGround *ground, const LwLayout *layout)
{
  g_autoptr (GPtrArray) walks = lw_layout_paths (layout, ground);
  double cell = lw_cell_size (ground);
  LW_FOR_EACH (const LwLine, walk, walks)
    {
      g_autoptr (LwLine) round = lw_line_round (walk, FALSE, 1.2 * cell);
      lw_trace_metres (cr, ground, round);
    }
  lw_arena_ink (cr, 0x3a2f1c, 0.22);
  cairo_set_line_width (cr, 0.38);
  cairo_stroke_preserve (cr);
  lw_arena_ink (cr, 0xffffff, 0.85);
  cairo_set_line_width (cr, 0.17);
  cairo_stroke (cr);
}

void
lw_paint_arena_layout (cairo_t *cr, const LwArenaGround *ground, const LwLayout *layout)
{
  cairo_save (cr);
  cairo_new_path (cr);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  paint_yards (cr, ground, layout);
  paint_rocks (cr, layout);
  paint_walks (cr, ground, layout);
  cairo_restore (cr);
}

void
lw_paint_arena_signs (cairo_t *cr, const LwArenaGround *ground, const LwLayout *layout)
{
  for (guint i = 0; i < layout->resources->len; i++)
    {
      const LwResource *resource = &g_array_index (layout->resources, LwResource, i);
      lw_paint_resource (cr, lw_to_picture (ground, resource->at), LW_RESOURCE_SIGN,
                         resource->type);
    }
  for (int player = 0; player < layout->players; player++)
    {
      LwVec at = lw_to_picture (ground, layout->bases[player].at);
      lw_paint_base (cr, at, LW_BASE_SIGN, player);
      if (layout->bases[player].pinned)
        lw_paint_base_pin (cr, at, LW_BASE_SIGN);
    }
}

void
lw_paint_arena (cairo_t *cr, const LwArenaGround *ground, const LwLayout *layout)
{
  lw_paint_arena_ground (cr, ground);
  lw_paint_arena_layout (cr, ground, layout);
  lw_paint_arena_signs (cr, ground, layout);
}
