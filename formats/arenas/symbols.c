#include "formats/arenas/symbols.h"

#define INK 0x1d2229
#define PAPER 0xffffff

guint32
lw_player_colour (int player)
{
  static const guint32 colours[LW_MOST_PLAYERS] = { 0xd7263d, 0x1c5fd0, 0xd97400, 0x8035b5 };
  return colours[player % LW_MOST_PLAYERS];
}

guint32
lw_resource_colour (LwResourceType type)
{
  return type == LW_MINERALS ? 0x5fdcff : 0xc4f135;
}

void
lw_arena_ink (cairo_t *cr, guint32 colour, double alpha)
{
  cairo_set_source_rgba (cr, (colour >> 16 & 255) / 255.0, (colour >> 8 & 255) / 255.0,
                         (colour & 255) / 255.0, alpha);
}

/* Until it is restored, the sign is the unit circle, with y down the page. */
static void
enter (cairo_t *cr, LwVec at, double radius)
{
  cairo_matrix_t matrix;
  cairo_save (cr);
  cairo_get_matrix (cr, &matrix);
  cairo_translate (cr, at.x, at.y);
  cairo_scale (cr, radius, matrix.yy < 0 ? -radius : radius);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_dash (cr, NULL, 0, 0);
  cairo_new_path (cr);
}

static void
disc (cairo_t *cr, LwVec at, double radius, guint32 colour, double alpha)
{
  cairo_arc (cr, at.x, at.y, radius, 0, 2 * G_PI);
  lw_arena_ink (cr, colour, alpha);
  cairo_fill (cr);
}

static void
trace (cairo_t *cr, const LwVec *points, guint count)
{
  cairo_new_sub_path (cr);
  for (guint i = 0; i < count; i++)
    cairo_line_to (cr, points[i].x, points[i].y);
}
#define TRACE(cr, ...)                                                                             \
  trace (cr, (const LwVec[]){ __VA_ARGS__ }, G_N_ELEMENTS (((const LwVec[]){ __VA_ARGS__ })))

static void
trace_digit (cairo_t *cr, int digit)
{
  switch (digit)
    {
    case 1:
      TRACE (cr, { -0.19, -0.25 }, { 0.06, -0.42 }, { 0.06, 0.42 });
      break;
    case 2:
      cairo_arc (cr, 0, -0.18, 0.24, 1.08 * G_PI, 2.2 * G_PI);
      cairo_line_to (cr, -0.25, 0.41);
      cairo_line_to (cr, 0.26, 0.41);
      break;
    case 3:
      cairo_arc (cr, 0, -0.22, 0.2, 1.13 * G_PI, 2.5 * G_PI);
      cairo_arc (cr, 0, 0.2, 0.225, -0.5 * G_PI, 0.87 * G_PI);
      break;
    default:
      TRACE (cr, { 0.12, 0.41 }, { 0.12, -0.42 }, { -0.33, 0.19 }, { 0.29, 0.19 });
    }
}

void
lw_paint_base (cairo_t *cr, LwVec at, double radius, int player)
{
  const LwVec middle = { 0, 0 };
  enter (cr, at, radius);
  disc (cr, middle, 1, INK, 0.75);
  disc (cr, middle, 0.93, PAPER, 1);
  disc (cr, middle, 0.79, lw_player_colour (player), 1);
  trace_digit (cr, player + 1);
  lw_arena_ink (cr, PAPER, 1);
  cairo_set_line_width (cr, 0.17);
  cairo_stroke (cr);
  cairo_restore (cr);
}

void
lw_paint_base_pin (cairo_t *cr, LwVec at, double radius)
{
  enter (cr, at, radius);
  cairo_translate (cr, 0.9, -0.9);
  cairo_scale (cr, 0.62, 0.62);
  disc (cr, (LwVec){ 0, 0 }, 1, PAPER, 1);
  disc (cr, (LwVec){ 0, 0 }, 0.88, INK, 1);
  cairo_rotate (cr, G_PI / 4);
  lw_arena_ink (cr, PAPER, 1);
  TRACE (cr, { -0.3, -0.58 }, { 0.3, -0.58 }, { 0.18, -0.42 }, { 0.18, -0.12 }, { 0.42, 0.16 },
         { 0.07, 0.16 }, { 0, 0.76 }, { -0.07, 0.16 }, { -0.42, 0.16 }, { -0.18, -0.12 },
         { -0.18, -0.42 });
  cairo_fill (cr);
  cairo_restore (cr);
}

static void
trace_resource (cairo_t *cr, LwResourceType type)
{
  if (type == LW_MINERALS)
    TRACE (cr, { -0.48, -0.68 }, { 0.48, -0.68 }, { 0.88, -0.18 }, { 0, 0.88 }, { -0.88, -0.18 });
  else
    {
      cairo_move_to (cr, 0, -0.9);
      cairo_arc (cr, 0, 0.26, 0.63, -0.18 * G_PI, 1.18 * G_PI);
    }
  cairo_close_path (cr);
}

void
lw_paint_resource (cairo_t *cr, LwVec at, double radius, LwResourceType type)
{
  enter (cr, at, radius);
  trace_resource (cr, type);
  lw_arena_ink (cr, lw_resource_colour (type), 1);
  cairo_fill (cr);
  if (type == LW_MINERALS)
    {
      TRACE (cr, { 0.3, -0.18 }, { 0.88, -0.18 }, { 0, 0.88 });
      lw_arena_ink (cr, 0x1583c4, 0.7);
      cairo_fill (cr);
      TRACE (cr, { -0.48, -0.68 }, { 0.48, -0.68 }, { 0.88, -0.18 }, { -0.88, -0.18 });
      lw_arena_ink (cr, PAPER, 0.65);
      cairo_fill (cr);
    }
  else
    {
      disc (cr, (LwVec){ 0.06, 0.34 }, 0.42, 0x4c9a12, 0.45);
      disc (cr, (LwVec){ -0.2, 0.12 }, 0.16, PAPER, 0.9);
    }
  trace_resource (cr, type);
  lw_arena_ink (cr, INK, 1);
  cairo_set_line_width (cr, 0.17);
  cairo_stroke (cr);
  cairo_restore (cr);
}
