#include "formats/arenas/shapes.h"

#include "layers/geometry/field.h"

#define LEAST_RELIEF 12.0 /* metres that the tints span, so that a plain looks like one */
#define SMOOTHING_ROUNDS 6
#define MOST_SHIFT 0.28 /* cells */
#define SMALL_LOOP 8    /* points; smoothing would shrink it away */

void
lw_tinted_heights (const LwArenaGround *ground, double *lowest, double *highest)
{
  double low = INFINITY, high = -INFINITY;
  for (int i = 0; i < LW_ARENA_CELLS; i++)
    if (ground->cells[i] == LW_CELL_OPEN)
      {
        low = lw_min (low, ground->heights[i]);
        high = lw_max (high, ground->heights[i]);
      }
  double middle = low <= high ? (low + high) / 2 : 0, span = lw_max (high - low, LEAST_RELIEF);
  *lowest = middle - span / 2;
  *highest = middle + span / 2;
}

/* Taubin's smoothing: a step in and a step out, so that stairs go and sizes stay. */
static void
smooth (LwLine *outline)
{
  g_autoptr (LwLine) first = lw_line_copy (outline);
  LwVec *p = lw_points (outline);
  guint n = outline->len;
  for (int pass = 0; pass < 2 * SMOOTHING_ROUNDS; pass++)
    {
      LwVec before = p[n - 1], start = p[0];
      for (guint i = 0; i < n; i++)
        {
          LwVec middle = lw_between (before, i + 1 < n ? p[i + 1] : start, 0.5);
          LwVec home = lw_points (first)[i];
          LwVec shift = lw_sub (lw_between (p[i], middle, pass % 2 ? -0.45 : 0.6), home);
          before = p[i];
          p[i] = lw_step (home, lw_unit (shift), lw_min (lw_length (shift), MOST_SHIFT));
        }
    }
}

/* Catmull and Rom's curve through the points. */
static void
trace_curve (cairo_t *cr, const LwLine *outline)
{
  const LwVec *p = lw_points (outline);
  guint n = outline->len;
  cairo_move_to (cr, p->x, p->y);
  for (guint i = 0; i < n; i++)
    {
      LwVec to = p[(i + 1) % n], out = lw_step (p[i], lw_sub (to, p[(i + n - 1) % n]), 0.19),
            in = lw_step (to, lw_sub (p[i], p[(i + 2) % n]), 0.19);
      cairo_curve_to (cr, out.x, out.y, in.x, in.y, to.x, to.y);
    }
  cairo_close_path (cr);
}

void
lw_trace_cells (cairo_t *cr, const guint8 cells[LW_ARENA_CELLS])
{
  /* The outermost cells go on for a while, so that shapes are not rounded off at the edge. */
  const int rim = 2, last = LW_ARENA_SIDE - 1;
  g_autoptr (LwGrid) field = lw_grid_new (lw_box_grow ((LwBox){ 0, 0, last, last }, rim), 1);
  LW_FOR_CELLS (field, i)
    {
      LwVec at = lw_box_nearest ((LwBox){ 0, 0, last, last }, lw_grid_position_of (field, i));
      field->v[i] = cells[(int) at.y * LW_ARENA_SIDE + (int) at.x] ? 1.F : -1.F;
    }
  g_autoptr (GPtrArray) outlines = lw_field_outlines (field);
  cairo_save (cr);
  cairo_translate (cr, 0.5, 0.5);
  LW_FOR_EACH (LwLine, outline, outlines)
    {
      if (outline->len > SMALL_LOOP)
        smooth (outline);
      trace_curve (cr, outline);
    }
  cairo_restore (cr);
}

void
lw_trace_metres (cairo_t *cr, const LwArenaGround *ground, const LwLine *line)
{
  cairo_new_sub_path (cr);
  for (guint i = 0; i < line->len; i++)
    {
      LwVec at = lw_to_picture (ground, lw_points (line)[i]);
      cairo_line_to (cr, at.x, at.y);
    }
}

void
lw_paint_hatching (cairo_t *cr, LwBox box)
{
  double height = box.y1 - box.y0;
  for (int i = 0; i <= 2 * (box.x1 - box.x0 + height); i++)
    {
      cairo_move_to (cr, box.x0 + i / 2.0, box.y0);
      cairo_rel_line_to (cr, -height, height);
    }
  lw_arena_ink (cr, LW_HATCH_INK, 0.38);
  cairo_set_line_width (cr, 0.09);
  cairo_stroke (cr);
}

void
lw_paint_boulder (cairo_t *cr, LwVec at, double radius, LwHash hash)
{
  enum
  {
    CORNERS = 6
  };
  const LwVec sun = { -0.707, -0.707 };
  LwVec rim[CORNERS], top[CORNERS];
  double grey = 0.56 + 0.1 * lw_random (hash, 20);
  for (int k = 0; k < CORNERS; k++)
    {
      double turn = lw_random (hash, 21) + (k + 0.6 * lw_random (hash, k)) / CORNERS;
      rim[k] = lw_step (at, lw_heading (2 * G_PI * turn),
                        radius * (0.85 + 0.25 * lw_random (hash, CORNERS + k)));
      top[k] = lw_between (lw_step (at, sun, 0.3 * radius), rim[k], 0.5);
      cairo_line_to (cr, rim[k].x, rim[k].y);
    }
  cairo_close_path (cr);
  cairo_set_source_rgba (cr, 0.15, 0.15, 0.17, 0.7);
  cairo_set_line_width (cr, 0.16 * radius);
  cairo_stroke_preserve (cr);
  cairo_set_source_rgb (cr, grey + 0.09, grey + 0.08, grey + 0.06);
  cairo_fill (cr);
  for (int k = 0; k < CORNERS; k++)
    {
      int next = (k + 1) % CORNERS;
      double light = lw_dot (lw_unit (lw_sub (lw_between (rim[k], rim[next], 0.5), at)), sun);
      cairo_move_to (cr, rim[k].x, rim[k].y);
      cairo_line_to (cr, rim[next].x, rim[next].y);
      cairo_line_to (cr, top[next].x, top[next].y);
      cairo_line_to (cr, top[k].x, top[k].y);
      cairo_set_source_rgb (cr, grey + 0.23 * light, grey + 0.21 * light, grey + 0.17 * light);
      cairo_fill (cr);
    }
}
